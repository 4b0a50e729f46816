"""Rows that a fit is applied to: encoded as its own were, with the fields that it needs of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, cast

import numpy as np

from .. import families
from .._core_types import Floats, Keywords, MatrixView
from .._formula.encoder import Encoder
from .._formula.evaluation import Evaluated
from .._formula.first_format import FirstPlan, encode_by_first_plan
from .._formula.formula import Factor, columns_of
from .._formula.plan import Plan
from .._formula.row_fields import offset_field, response_fields
from .._formula.scope import Scope
from .._inputs.arrays import as_vector, as_view, given_shape
from .._inputs.fields import (
    Fields,
    as_keywords,
    check_alignment,
    fetch_named,
    given,
    named_columns,
)
from .._inputs.files import is_dataset, names_files
from .._inputs.level_codes import LevelFinder, as_objects
from .._inputs.records import as_rows
from .._inputs.responses import ResponseKind, as_events, holds_labels, number_fields
from .._inputs.rows import Rows, check_rows
from .._inputs.tables import Table, is_table, open_table
from .._inputs.views import shape_of
from .effects import FittedEffects
from .fit_state import FitState, Remembered, without_cov

#: One number may stand for the same in every row.
SCALAR_FIELDS = ("offset", "exposure", "sample_weight", "fitted_weight")


def has_names(X: object) -> bool:
    return is_table(X) or names_files(X) or is_dataset(X)


class Request(NamedTuple):
    """What to read beside X."""

    fields: Fields
    #: Those of the formula.
    offsets: Sequence[Factor] = ()
    response: Factor | None = None

    @property
    def factors(self) -> list[Factor]:
        return [*self.offsets, *filter(None, [self.response])]


class Read(NamedTuple):
    """The complete rows."""

    rows: Rows
    #: After a plan: the factors' values, and what their code saw.
    evaluated: tuple[Evaluated, Scope] | None = None


def _spread(fields: Fields, n_rows: int) -> Fields:
    return {
        name: np.full(n_rows, value) if is_scalar_field(name, value) else value
        for name, value in given(fields).items()
    }


def is_scalar_field(name: str, value: object) -> bool:
    is_sized = isinstance(value, str) or hasattr(value, "__dask_graph__")
    return name in SCALAR_FIELDS and not is_sized and not given_shape(value)


class NewRows:
    """It pickles, so workers get a copy."""

    def __init__(self, state: FitState, encoder: Encoder | None) -> None:
        self.state, self.encoder = state, encoder
        self.effects = FittedEffects(state["effects"], state["absorbed"])

    @property
    def plan(self) -> Plan | None:
        return None if self.encoder is None else self.encoder.plan

    @property
    def first_plan(self) -> FirstPlan | None:
        return cast("FirstPlan | None", None if self.encoder else self.state["design"])

    @property
    def n_columns(self) -> int:
        state = self.state
        return len(state["params"]) // state["predictors"] - state["has_intercept"]

    @property
    def column_names(self) -> list[str]:
        """Of X, as the summary shows them."""
        return self.state["feature_names"] or [f"x{j}" for j in range(self.n_columns)]

    def predictor_columns(self) -> list[str] | None:
        """None if the fit had no names, and takes all of a table's in order."""
        if self.plan is not None:
            return columns_of(self.plan["factors"])
        if self.first_plan is not None:
            return self.first_plan["columns"]
        return self.state["feature_names"] or None

    def columns_for(self, request: Request) -> list[str] | None:
        if (columns := self.predictor_columns()) is None:
            return None
        named = named_columns(request.fields).values()
        return list(dict.fromkeys([*columns, *columns_of(request.factors), *named]))

    def is_row_wise(self, request: Request) -> bool:
        """Whether parts of a table give what the whole would."""
        factors = [*(self.plan["factors"] if self.plan else []), *request.factors]
        is_own = all(factor["usage"]["reach"] in ("own", "likely own") for factor in factors)
        return is_own and self.first_plan is None

    def as_rows(self, X: object) -> object:
        takes_array = self.state["design"] is None
        names = self.predictor_columns() or []
        return as_rows(X, names, self.n_columns if takes_array else None)

    def request(self, X: object, arguments: Fields) -> Request:
        """Adds what the fit remembers. `arguments` has a key for each keyword that was offered."""
        fields = {name: value for name, value in arguments.items() if name != "absorb"}
        fields |= self.effects.fields(arguments.get("absorb"), X, has_names(X))
        state = cast("dict[str, Remembered]", self.state)
        offsets = self.plan["offsets"] if self.plan else []
        had = [name for name in ("offset", "exposure") if state[name] is not None]
        # Where the fit had only one of the three, either keyword stands in for it.
        passed = [name for name in ("offset", "exposure") if fields.get(name) is not None]
        if passed and len(had) + bool(offsets) == 1:
            had, offsets = [], []
        if (had or offsets) and (foreign := [name for name in passed if name not in had]):
            raise ValueError(
                f"the fit had no {foreign[0]}, and several other offsets, so it is not clear which "
                "this one replaces. To change one in the formula, change its column"
            )
        for name in had:
            if fields.get(name) is None and not (isinstance(state[name], str) and has_names(X)):
                none = f"{name}={int(name == 'exposure')}"
                raise ValueError(f"the fit had an {name}. Pass one to predict too, or {none}")
            fields[name] = state[name] if fields.get(name) is None else fields[name]
        if "y" not in fields or fields["y"] is not None:
            return Request(fields, offsets)
        if self.plan is not None and self.plan["response"] is not None:
            return Request(fields, offsets, self.plan["response"])
        if state["y"] is None or not has_names(X):
            cause = ", which a fit from an earlier release does not remember"
            raise TypeError("y is missing" + cause * self.state["is_migrated"])
        return Request({**fields, "y": state["y"]}, offsets)

    def _table_for(self, X: object, request: Request) -> Table:
        header = open_table(X)
        columns = self.columns_for(request)
        table = header.loaded(header.names if columns is None else columns)
        check_alignment(request.fields, table.index)
        return table

    def read(self, X: object, request: Request, drop: bool = False) -> Read:
        fields = request.fields
        if self._is_binomial():
            fields = as_events(fields)
        if self.state["design"] is None and not has_names(X) and not named_columns(fields):
            view = as_view(X)
            return Read(check_rows(Rows(view, _spread(fields, shape_of(view)[0])), drop))
        table = self._table_for(X, request)
        fields = _spread(fields, len(table))
        if self.encoder is not None:
            return self._read_by_plan(self.encoder, table, request._replace(fields=fields), drop)
        named = named_columns(fields).values()
        names = self.predictor_columns() or [n for n in table.data_names if n not in named]
        fields = fetch_named(fields, table)
        if (plan := self.first_plan) is None:
            return Read(check_rows(Rows(table.view(names), fields), drop))
        incomplete = np.zeros(len(table))
        for mask in (table.column(name).missing() for name in names):
            incomplete[[] if mask is None else mask] = np.nan
        rows = check_rows(Rows([incomplete], fields), drop)
        table = table if rows.kept is None else table.take(rows.kept)
        return Read(rows._replace(X=encode_by_first_plan(plan, table, self.state["feature_names"])))

    @staticmethod
    def _read_by_plan(encoder: Encoder, table: Table, request: Request, drop: bool) -> Read:
        found, scope = encoder.evaluate(table, request.factors, request.fields, drop)
        n_factors, n_rows, fields = len(encoder.plan["factors"]), len(found.table), found.fields
        if n_rows:
            others = found.learnt[n_factors:]
            fields = {**fields, **offset_field(request.offsets, others[: len(request.offsets)])}
            fields |= response_fields(others[-1]) if request.response else {}
        X = encoder.matrix(found.learnt[:n_factors], n_rows)
        return Read(Rows(X, fields, None, found.kept, len(table) - n_rows), (found, scope))

    def matrix(self, X: object) -> MatrixView:
        return self.read(X, Request({})).rows.X

    def _is_binomial(self) -> bool:
        name = self.state["family"][0]
        return name in (families.Binomial.name, families.QuasiBinomial.name)

    def _class_numbers(self, y: object) -> object:
        """After a binomial fit to labels, y may also be 0 and 1."""
        if (classes := self.state["classes"]) is None:
            return y
        codes = LevelFinder(classes).codes_of(y, "y")
        if (codes >= 0).all():
            return codes
        if self._is_binomial() and not holds_labels(y):
            return y
        row = int(codes.argmin())
        label = as_objects(np.asarray(y)[row : row + 1])[0]
        raise ValueError(f"y has the label {label!r} in row {row}, which the fit never saw")

    def keywords(self, rows: Rows, needs_cov: bool) -> Keywords:
        """For the extension's functions that apply a fit."""
        n_rows, fields = shape_of(rows.X)[0], dict(rows.fields)
        if "y" in fields and n_rows:
            fields["y"] = self._class_numbers(fields["y"])
        kind: ResponseKind = "events" if self._is_binomial() else "numbers"
        arrays = number_fields(fields, kind) if n_rows else {}
        if "y" in arrays:
            arrays["y"] = as_vector(arrays["y"], "y")
        labels = {key: values for key, values in fields.items() if key.startswith("absorb")}
        labels = dict(sorted(labels.items(), key=lambda item: (len(item[0]), item[0])))
        fit: FitState = {**self.state, "subsampling_cov": None, "warnings": []}
        fit["sample_indices"] = np.empty(0, np.int64)
        keywords = cast(Keywords, as_keywords(arrays))
        bare: FitState = {**without_cov(fit), "feature_names": []}
        keywords["fit"] = fit if needs_cov else bare
        keywords["X"], keywords["absorb"] = rows.X, self.effects.codes(labels, n_rows)
        keywords["feature_names"] = self.state["feature_names"]
        return keywords


def with_dropped(result: Floats, rows: Rows) -> Floats:
    """NaN in the place of each row that was dropped."""
    if rows.kept is None:
        return result
    whole = np.full((len(result) + rows.n_dropped, *result.shape[1:]), np.nan)
    whole[rows.kept] = result
    return whole
