"""A family refuses a response, a link or a parameter outside its range."""

import numpy as np
import pytest

import corefit


@pytest.mark.parametrize(
    ("family", "value", "message"),
    [
        ("binomial", 2, "between 0 and 1 for the binomial family, but is 2 in row 7"),
        ("poisson", -1, "at least 0 for the poisson family, but is -1 in row 7"),
        ("gamma", 0, "positive for the gamma family, but is 0 in row 7"),
        ("logistic", 1, "family must be one of"),
        (corefit.families.Binomial("identity"), 0, "link of the binomial family must be"),
        (corefit.families.Tweedie(0.5), 1, "power must be above 1"),
        (corefit.families.NegativeBinomial(0), 1, "nu must be positive"),
        (corefit.families.Quantile(1), 1, "tau must be strictly between"),
        ("binomial", 1, "y is 1 in every row"),
    ],
)
@pytest.mark.parametrize("function", [corefit.fit, corefit.fit_optimal, corefit.fit_uniform])
def test_a_response_outside_the_range(rng, function, family, value, message):
    with pytest.raises(ValueError, match=message):
        function(
            rng.standard_normal((50, 2)), np.where(np.arange(50) == 7, value, 1), family=family
        )
