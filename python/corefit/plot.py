"""Pictures of fits, with matplotlib. Each function returns what it drew on."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ._api import exact_fit
from ._api.arguments import DataOrFormula, ResponseOrData
from ._api.scores import leverage_scores
from ._api.subsample_fits import fit_optimal, fit_uniform
from ._core_types import Array, Mask
from ._extras import require
from ._inputs import arrays, views
from ._inputs.fields import Fields, as_vector_of_labels, fetch_named
from ._inputs.tables import as_table, is_table
from ._results.description import parameter_names
from ._results.fit import Fit
from ._results.path import Path
from ._shared_docs import MODEL, NEW_ROWS, with_shared_docs
from ._types import MatrixLike, PerRow
from ._warnings import CorefitWarning

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
else:
    Axes = Any  # For get_type_hints, since matplotlib is optional.

__all__ = ["coefficients", "error_by_size", "path", "subsample"]

#: A column's name is text, even with dollar signs in it.
_PLAIN: dict[str, Any] = {"parse_math": False}


def _new_axes(columns: int = 1, size: tuple[float, float] = (6.4, 4.4)) -> Any:
    pyplot = require("matplotlib.pyplot", "plot")
    return pyplot.subplots(1, columns, figsize=size, layout="constrained")[1]


def _label_plainly(axis: Axis) -> None:
    """For a log scale, whose own labels crowd each other when it spans little."""
    ticker = require("matplotlib.ticker", "plot")
    low, high = axis.get_view_interval()
    axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5) if high < 300 * low else (1,)))
    axis.set_major_formatter("{x:g}")
    axis.set_minor_formatter(ticker.NullFormatter())


def _coefficient_mask(fit: Fit) -> Mask:
    """Shaped as ``params``, and False for the intercepts."""
    mask = np.zeros(fit.params.shape, dtype=bool)
    mask[..., fit.params.shape[-1] - fit.coef.shape[-1] :] = True
    return mask


@with_shared_docs(NEW_ROWS)
def coefficients(fit: Fit, *, level: float = 0.95, ax: Axes | None = None) -> Axes:
    """Each coefficient, with its interval if it has one. Intercepts are left out.

    Parameters
    ----------
    fit : Fit
        One without standard errors, such as a lasso's, gets bare points.
    ax : Axes, optional
        By default a new figure's.
    """
    if not isinstance(fit, Fit):
        cure = ". Pass its best() or at(index)" if isinstance(fit, Path) else ""
        raise TypeError(f"this draws a Fit, not a {type(fit).__name__}{cure}")
    if not (shown := _coefficient_mask(fit)).any():
        raise ValueError("this fit has no coefficients to draw, only an intercept or effects")
    values, names = fit.params[shown], np.array(parameter_names(fit._state))[shown.ravel()]
    limits = None if fit.cov is None else fit.conf_int(level)[shown]
    ax = ax or _new_axes(size=(6.4, min(1.2 + 0.22 * len(values), 40)))
    places, is_aliased = np.arange(len(values)), np.zeros(len(values), dtype=bool)
    ax.axvline(0, color="0.6", linewidth=0.8)
    ax.set(ylim=(len(values) - 0.5, -0.5), xlabel="coefficient")
    if limits is not None:
        lower, upper = limits.T
        is_aliased = np.isnan(lower) & (values == 0)
        ax.hlines(places, lower, upper)
        ax.set(xlabel=f"coefficient, with its {100 * level:g}% interval")
    ax.plot(values[~is_aliased], places[~is_aliased], "o", markersize=4)
    ax.set_yticks(places, np.char.add(names, np.where(is_aliased, " (aliased)", "")), **_PLAIN)
    return ax


def path(path: Path, *, axes: Sequence[Axes] | Array | None = None) -> Sequence[Axes] | Array:
    """Each coefficient against alpha; and beside that, after ``folds``, the held-out loss.

    The legend names the first columns to leave zero. Vertical lines mark the two choices of
    `Path.best`.

    Parameters
    ----------
    path : Path
        From `fit_path`.
    axes : a list of Axes, optional
        One, or after ``folds`` two. By default a new figure's.
    """
    if not isinstance(path, Path):
        raise TypeError(f"this draws the result of fit_path, not a {type(path).__name__}")
    count = 1 if path.cv_loss is None else 2
    axes = np.atleast_1d(_new_axes(count, (5.6 * count, 4.4))) if axes is None else axes
    if np.ndim(axes) != 1 or len(axes) < count:  # type: ignore[arg-type]
        raise ValueError(f"axes must be a list of {count} for this path")
    for ax in axes[:count]:
        ax.set(xscale="log", xlabel="alpha", xlim=(1.3 * path.alphas[0], path.alphas[-1] / 1.3))
    _draw_coefficients(path, axes[0])
    if path.cv_loss is not None and path.cv_stderr is not None:
        loss, error = path.cv_loss, path.cv_stderr
        axes[1].plot(path.alphas, loss, ".-", markersize=3)
        axes[1].fill_between(path.alphas, loss - error, loss + error, alpha=0.2, linewidth=0)
        axes[1].set(ylabel="held-out deviance, with its standard error")
        for rule, style in (("min", "--"), ("1se", ":")):
            alpha = path.alphas[path._best_index(rule)]
            axes[0].axvline(alpha, color="0.4", linestyle=style, linewidth=1)
            axes[1].axvline(
                alpha, color="0.4", linestyle=style, linewidth=1, label=f"{rule}: {alpha:.3g}"
            )
        axes[1].legend()
    return axes


def _draw_coefficients(path: Path, ax: Axes) -> None:
    most_named = 10  # The colours of matplotlib's cycle.
    last = path.at(-1)
    is_shown = _coefficient_mask(last).ravel() & path.params.any(axis=0).ravel()
    values = path.params.reshape(len(path), -1)[:, is_shown]
    names = np.array(parameter_names(last._state))[is_shown]
    order = np.lexsort((-np.abs(values[-1]), (values != 0).argmax(axis=0)))
    style: dict[str, Any] = {"marker": "o"} if len(path) == 1 else {}
    ax.plot(path.alphas, values[:, order[most_named:]], color="0.75", linewidth=0.6, **style)
    lines = ax.plot(path.alphas, values[:, order[:most_named]], **style)
    ax.axhline(0, color="0.6", linewidth=0.8)
    ax.set(ylabel="coefficient")
    if lines:
        for text in ax.legend(lines, names[order[:most_named]], fontsize="small").get_texts():
            text.set(**_PLAIN)


def subsample(
    fit: Fit,
    X: MatrixLike,
    y: PerRow,
    *,
    column: int | str = 0,
    offset: PerRow = None,
    exposure: PerRow = None,
    axes: Sequence[Axes] | Array | None = None,
) -> Sequence[Axes] | Array:
    """The fit's weighted sample, as a stand-in for data too large to plot (Ma and Sun 2015).

    On the left is y against one column, and on the right the residuals against leverage. A
    point's area is the number of rows that it stands for.

    Parameters
    ----------
    fit : Fit
        One that drew rows and has one mean, such as `fit_leverage`'s.
    X, y
        Those that were fitted, in memory. For a formula, pass its table and the response's values
        or column name.
    column : int or str
        The place or name of the coefficient whose column is drawn.
    offset, exposure : a number, (n,) or a column name, optional
        Of all rows, if the fit had them as values.
    axes : two Axes, optional
        By default a new figure's.
    """
    if fit.sample is None or fit.params.ndim > 1:
        raise ValueError("this needs a fit that drew rows and has one mean, such as fit_leverage's")
    rows, weights = fit.sample.indices, fit.sample.weights
    if (count := arrays.given_shape(X)[0]) < max(fit.n_obs, rows[-1] + 1):
        raise ValueError(f"X has only {count} rows. Pass the whole data that was fitted")
    fields: Fields = {"y": y, "offset": offset, "exposure": exposure}
    drawn: Any
    if is_table(X):
        table = as_table(X)
        fields, drawn = fetch_named(fields, table), table.take(rows)
    else:
        drawn = views.as_matrix(views.take_rows(arrays.as_view(X), rows))
    own: dict[str, Any] = {
        name: as_vector_of_labels(values, name).take(rows) if arrays.given_shape(values) else values
        for name, values in fields.items()
    }
    own = {name: getattr(values, "values", values) for name, values in own.items()}
    residuals = fit.residuals(drawn, **own)
    response = residuals + fit.predict(drawn, offset=own["offset"], exposure=own["exposure"])
    matrix = views.as_matrix(fit._new_rows.matrix(drawn))
    # Under the sample's weights, a row's leverage is that of all the rows that it stands for.
    leverage = (
        leverage_scores(matrix, fit_intercept=fit._state["has_intercept"], sample_weight=weights)
        / weights
    )
    names = fit._new_rows.column_names
    if column not in (names if isinstance(column, str) else range(len(names))):
        raise ValueError(f"the fit has no column {column!r}")
    place = names.index(column) if isinstance(column, str) else column

    left, right = axes = _new_axes(2, (10, 4.2)) if axes is None else axes
    style = {"s": np.clip(14 * weights / weights.mean(), 1.5, 200), "alpha": 0.4, "linewidths": 0}
    left.scatter(matrix @ (np.arange(matrix.shape[1]) == place), response, **style)
    left.set_xlabel(names[place], **_PLAIN)
    left.set(ylabel="response", title=f"{len(rows):,} rows that stand for {fit.n_obs:,}")
    right.scatter(leverage, residuals, **style)
    right.axhline(0, color="0.6", linewidth=0.8)
    right.set(xscale="log", xlabel="leverage in the full data", ylabel="residual")
    _label_plainly(right.xaxis)
    return axes


@with_shared_docs(MODEL)
def error_by_size(
    X: DataOrFormula,
    y: ResponseOrData,
    sizes: Sequence[int],
    *,
    methods: Sequence[Callable[..., Fit]] = (fit_uniform, fit_optimal),
    repeats: int = 10,
    ax: Axes | None = None,
    **keywords: Any,
) -> Axes:
    """Each method's distance from the exact fit, in that fit's standard errors.

    The line is the median of the root mean square over the parameters, and the band holds the
    middle half.

    Parameters
    ----------
    sizes : a list of int
        Each method is tried at each.
    methods : a list of functions
        Subsample fits, or partials of them.
    repeats : int
        The seeds for each method and size.
    ax : Axes, optional
        By default a new figure's.
    keywords
        For every fit, such as ``family``.
    """
    if len(sizes) == 0 or repeats < 1:
        raise ValueError("sizes must not be empty, and repeats must be at least 1")
    exact = exact_fit.fit(X, y, **keywords)
    if (stderr := exact.stderr) is None:
        raise ValueError("the exact fit has no standard errors to measure by")
    ax = ax or _new_axes()

    def error(method: Callable[..., Fit], size: int, seed: int) -> float:
        fit = method(X, y, size, **{**keywords, "rng": seed, "cov": None, "check": False})
        return float(np.sqrt(np.nanmean(((fit.params - exact.params) / stderr) ** 2)))

    for method in methods:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", CorefitWarning)  # What they warn of is what is drawn.
            errors = [[error(method, size, seed) for seed in range(repeats)] for size in sizes]
        lower, middle, upper = np.quantile(errors, [0.25, 0.5, 0.75], axis=1)
        (line,) = ax.loglog(sizes, middle, "o-", label=getattr(method, "func", method).__name__)
        ax.fill_between(sizes, lower, upper, color=line.get_color(), alpha=0.2, linewidth=0)
    ax.set(xlabel="size", ylabel="distance from the exact fit, in standard errors")
    _label_plainly(ax.xaxis)
    _label_plainly(ax.yaxis)
    ax.legend()
    return ax
