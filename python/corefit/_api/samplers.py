"""Draws rows by their scores."""

from __future__ import annotations

from .. import _core
from .._core_types import Floats, Keywords
from .._inputs.arrays import as_vector
from .._inputs.options import Options, check_options, required_size
from .._results.sample import Sample
from .._shared_docs import RUNNING, with_shared_docs
from .._types import DenseLike, Seed


def _keywords(scores: DenseLike, options: Options) -> Keywords:
    vector = as_vector(scores, "scores")
    return {**check_options(options).keywords, "scores": vector}


@with_shared_docs(RUNNING)
def inclusion_probabilities(
    scores: DenseLike, size: int, *, n_threads: int | None = None
) -> Floats:
    """``min(1, c * scores)``, with c such that they sum to ``size`` (Wang and Zou 2021, Theorem 4).

    Parameters
    ----------
    scores : (n,)
        Not negative.
    size : int
        At or past the number of positive scores, each of those gets 1.

    Returns
    -------
    (n,) array

    Examples
    --------
    >>> inclusion_probabilities([1, 1, 2, 100], 2)
    array([0.25, 0.25, 0.5 , 1.  ])
    """
    options = Options(size=required_size(size), n_threads=n_threads)
    return _core.inclusion_probabilities(_keywords(scores, options))


@with_shared_docs(RUNNING)
def sample_multinomial(
    scores: DenseLike, size: int, *, rng: Seed = None, n_threads: int | None = None
) -> Sample:
    """Draws rows with replacement, in proportion to their scores.

    Parameters
    ----------
    scores : (n,)
        Not negative. A zero is never drawn.
    size : int
        The number of draws.

    Returns
    -------
    Sample

    Examples
    --------
    >>> sample_multinomial([0, 3, 0], 2).indices
    array([1, 1])
    """
    options = Options(size=required_size(size), rng=rng, n_threads=n_threads)
    return Sample(*_core.sample_multinomial(_keywords(scores, options)))


@with_shared_docs(RUNNING)
def sample_poisson(
    scores: DenseLike, size: int, *, rng: Seed = None, n_threads: int | None = None
) -> Sample:
    """Draws each row independently, for ``size`` rows on average.

    Parameters
    ----------
    scores, size
        As in `inclusion_probabilities`, which gives each row's chance.

    Returns
    -------
    Sample

    Examples
    --------
    >>> sample_poisson([1, 0, 3], 2).indices
    array([0, 2])
    """
    options = Options(size=required_size(size), rng=rng, n_threads=n_threads)
    return Sample(*_core.sample_poisson(_keywords(scores, options)))
