"""A small part of the sweep of real tables, whose judges must also be able to fail."""

import automatic_models
import certificates
import evidence_sweep
import pytest

import corefit

pytestmark = pytest.mark.filterwarnings("ignore::corefit.CorefitWarning")


@pytest.mark.long
def test_no_fit_of_a_formula_is_wrong_and_silent():
    _, tables, fits, refused, warned, wrong = evidence_sweep.exact_fits(most_rows=500, count=12)
    assert tables >= 10
    assert fits > 2 * warned
    assert (refused, wrong) == (0, 0)


def test_the_judge_sees_another_response():
    name, frame, rng = next(automatic_models.tables(100, 500))
    model = next(automatic_models.regressions(name, frame, rng, 5, least_squares=True))
    fit = corefit.fit(model.formula, model.table, **model.keywords)
    assert certificates.judge_fit(fit, model.X, model.y, {}) is None
    assert "from the optimum" in certificates.judge_fit(fit, model.X, model.y + model.y.std(), {})
