"""The plug-in protocol of the maketables package, by which its `ETable` shows fits side by side."""

from __future__ import annotations

import numpy as np

from .. import _core
from .description import parameter_names, predictor_labels
from .fit_state import FitState, without_cov
from .stored import StoredResult
from .summary import DataFrame, frame_of


class PaperTables(StoredResult[FitState]):
    @property
    def _is_least_squares(self) -> bool:
        return self._state["family"][:2] == ("gaussian", "identity")

    @property
    def __maketables_coef_table__(self) -> DataFrame:
        state = self._state
        names = parameter_names(state)
        if state["predictors"] > 1 or predictor_labels(state):  # A colon would be an interaction.
            names = ["{2} ({0})".format(*name.partition(": ")) for name in names]
        elif state["has_intercept"]:
            names[0] = "Intercept"  # Other packages' fits then share its row.
        columns = dict.fromkeys(("se", "t", "p"), np.full(len(names), np.nan))
        estimates = state["params"]
        if state["cov"] is not None:
            errors = _core.standard_errors(state)
            # An aliased column has no estimate, and a table must not show its 0 as one.
            estimates = np.where(np.isnan(errors) & (estimates == 0), np.nan, estimates)
            with np.errstate(all="ignore"):
                columns = {"se": errors, "t": estimates / errors, "p": _core.p_values(state)}
            for percent in (95, 90):
                bounds = _core.conf_int(state, percent / 100)
                columns[f"ci{percent}l"], columns[f"ci{percent}u"] = bounds.T
        return frame_of({"b": estimates, **columns}, names)

    def _adjusted_r_squared(self) -> float | None:
        """Only for least squares with an intercept or effects."""
        state = self._state
        has_constant = state["has_intercept"] or state["effects"]
        r_squared, left = state["r_squared"], state["n_obs"] - state["rank"]
        if r_squared is None or not (self._is_least_squares and has_constant and left > 0):
            return None
        return 1 - (1 - r_squared) * (state["n_obs"] - 1) / left

    def __maketables_stat__(self, key: str) -> object:
        state = self._state
        return {
            "N": state["n_obs"],
            "r2" if self._is_least_squares else "pseudo_r2": state["r_squared"],
            "adj_r2": self._adjusted_r_squared(),
            "r2_within": state["within_r_squared"],
            "ll": state["log_likelihood"],
            "aic": state["aic"],
            "bic": _core.bic(without_cov(state)),
            "deviance": state["deviance"],
            "null_deviance": state["null_deviance"],
            "df_resid": state["n_obs"] - state["rank"],
            "n_clusters": min(state["cluster_counts"], default=None),
        }.get(key)

    @property
    def __maketables_default_stat_keys__(self) -> list[str]:
        return ["N", "r2" if self._is_least_squares else "pseudo_r2"]

    @property
    def __maketables_depvar__(self) -> str:
        return self._state["response"] or "y"

    @property
    def __maketables_fixef_string__(self) -> str | None:
        """An interaction is spelt as pyfixest spells it."""
        return "+".join(each["name"].replace(":", "^") for each in self._state["effects"]) or None

    @property
    def __maketables_vcov_info__(self) -> dict[str, object]:
        state = self._state
        return {"vcov_type": state["cov_type"], "clustervar": state["cluster_names"] or None}
