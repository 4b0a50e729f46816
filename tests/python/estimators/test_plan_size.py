import numpy as np
import pytest
import simulated
from long_tests import long_except

import corefit

METHODS = ["optimal", "uniform", "leverage", "one-pass"]


@pytest.mark.parametrize("error", [1.0, 4.0])
def test_uniform_sampling_has_a_closed_form(rng, error):
    """Under the model the squared error is n / size - 1, or n / size with replacement."""
    X = simulated.correlated(rng, 100_000, 5)
    y = simulated.response(rng, X)
    for sampling, expected in [("poisson", 1 + error**2), ("multinomial", error**2)]:
        size = corefit.plan_size(X, y, error, method="uniform", sampling=sampling)
        assert size == pytest.approx(len(X) / expected, rel=0.03)


@pytest.mark.long
@pytest.mark.parametrize("family", ["gaussian", "binomial"])
@pytest.mark.parametrize(
    ("method", "sampling"),
    [*((method, "poisson") for method in METHODS), *((m, "multinomial") for m in METHODS[:3])],
)
def test_simulation_finds_the_size_within_a_quarter(rng, method, sampling, family):
    X = rng.standard_t(6, (60_000, 15))
    y = simulated.response(rng, X, family)
    model = {"family": family} | ({"sampling": sampling} if method != "one-pass" else {})
    error = 0.25 if method == "one-pass" else 3.0
    size = corefit.plan_size(X, y, error, method=method, **model)
    exact, function = corefit.fit(X, y, family=family), "fit_" + method.replace("-", "_")

    def simulated_error(rows):
        """40 fits of 16 parameters give it to 3%, and a quarter more rows change it by 11%."""
        fits = (
            getattr(corefit, function)(X, y, round(rows), check=False, rng=seed, **model)
            for seed in range(40)
        )
        return np.sqrt(np.mean([((f.params - exact.params) / exact.stderr) ** 2 for f in fits]))

    assert simulated_error(size * 1.25) < error < simulated_error(size / 1.25)


@pytest.mark.parametrize("rare_label", [0, 1])
def test_the_size_makes_it_unlikely_that_a_rare_level_is_separated(rng, rare_label):
    """By the formula alone a fifth of the rows would do, and miss all 6 one time in four."""
    X = np.column_stack([rng.standard_normal((100_000, 9)), np.arange(100_000) < 60])
    y = simulated.response(rng, X, "binomial")
    y[:60] = np.where(np.arange(60) < 6, rare_label, 1 - rare_label)
    size = corefit.plan_size(X, y, 2.0, method="uniform", family="binomial")
    # Separation puts one of 11 coefficients about 20 / 0.45 of its errors off.
    chance, share = (1 - size / len(X)) ** 6, size / len(X)
    assert chance * (20 / 0.45) ** 2 / 11 + 1 / share - 1 == pytest.approx(2.0**2, rel=0.25)


@pytest.mark.parametrize("method", long_except(METHODS, "optimal", "one-pass"))
def test_a_smaller_error_needs_more_rows(rng, method):
    X = simulated.correlated(rng, 40_000, 3)
    y = simulated.response(rng, X, "poisson")
    sizes = [corefit.plan_size(X, y, e, method=method, family="poisson") for e in (1e3, 0.3, 1e-9)]
    assert 40 == sizes[0] < sizes[1] < sizes[2] == len(X)


def test_bad_input(rng):
    X, y = rng.standard_normal((100, 2)), rng.standard_normal(100)
    for error, keywords, message in [
        (0.0, {}, "error must be positive"),
        (np.nan, {}, "error must be positive"),
        (1.0, {"method": "sketch"}, "method must be one of"),
        (1.0, {"family": "quantile"}, "smooth loss"),
        (1.0, {"method": "one-pass", "sampling": "multinomial"}, "Poisson sampling only"),
        (1e-6, {"sampling": "multinomial"}, "no sensible size"),
    ]:
        with pytest.raises(ValueError, match=message):
            corefit.plan_size(X, y, error, **keywords)
