"""Draws rows by their scores."""

from __future__ import annotations

from .. import _core
from .._core_types import Floats, Keywords
from .._inputs.arrays import as_vector
from .._inputs.options import Options, check_options, required_size
from .._results.sample import Sample
from .._types import DenseLike, Seed


def _keywords(scores: DenseLike, options: Options) -> Keywords:
    vector = as_vector(scores, "scores")
    return {**check_options(options).keywords, "scores": vector}


def inclusion_probabilities(
    scores: DenseLike, size: int, *, n_threads: int | None = None
) -> Floats:
    """``min(1, c * scores)``, with c such that they sum to ``size`` (Wang and Zou 2021, Theorem 4).

    Examples
    --------
    >>> inclusion_probabilities([1, 1, 2, 100], 2)
    array([0.25, 0.25, 0.5 , 1.  ])
    """
    options = Options(size=required_size(size), n_threads=n_threads)
    return _core.inclusion_probabilities(_keywords(scores, options))


def sample_multinomial(
    scores: DenseLike, size: int, *, rng: Seed = None, n_threads: int | None = None
) -> Sample:
    """``size`` draws with replacement, in proportion to the scores. A zero is never drawn.

    Examples
    --------
    >>> sample_multinomial([0, 3, 0], 2).indices
    array([1, 1])
    """
    options = Options(size=required_size(size), rng=rng, n_threads=n_threads)
    return Sample(*_core.sample_multinomial(_keywords(scores, options)))


def sample_poisson(
    scores: DenseLike, size: int, *, rng: Seed = None, n_threads: int | None = None
) -> Sample:
    """Draws each row independently with its `inclusion_probabilities`: ``size`` rows on average.

    A size at or past the number of positive scores takes them all.

    Examples
    --------
    >>> sample_poisson([1, 0, 3], 2).indices
    array([0, 2])
    """
    options = Options(size=required_size(size), rng=rng, n_threads=n_threads)
    return Sample(*_core.sample_poisson(_keywords(scores, options)))
