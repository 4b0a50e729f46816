"""maketables shows our fits as it shows statsmodels'."""

import maketables
import pytest
from analysed import both_fits, wages

import corefit


def cells(*fits, **keywords):
    return maketables.ETable(list(fits), **keywords).df.droplevel(0)


def test_a_column_equals_statsmodels():
    _, fit, twin = both_fits("weighted")
    table = cells(
        fit,
        twin,
        coef_fmt="b:.3f* (se:.3f) t:.2f [ci95l:.2f]",
        model_stats=["N", "r2", "adj_r2", "aic", "bic"],
    )
    assert len(table) == 7 + 5
    assert table.iloc[:, 0].tolist() == table.iloc[:, 1].tolist()
    assert table.columns[0] == ("wage", "(1)")


def test_fits_of_each_kind_side_by_side():
    frame = wages()
    with pytest.warns(corefit.RankWarning):
        aliased = corefit.fit("wage ~ education + schooling", frame)
    fits = [
        corefit.fit("wage ~ education | region + smsa:ethnicity", frame, groups="state"),
        corefit.fit("part ~ education", frame, family="binomial", cov="HC1"),
        corefit.fit_one_pass("wage ~ education", frame, cov=None),
        aliased,
    ]
    table = cells(*fits, model_stats=["se_type", "r2_within", "pseudo_r2", "n_clusters"])
    assert table.loc["S.E. type"].tolist() == ["by: state", "HC1", "-", "model-based"]
    assert table.loc["region"].tolist() == table.loc["smsa^ethnicity"].tolist() == list("x---")
    assert float(table.loc["Pseudo R²"].iloc[1]) == pytest.approx(fits[1].r_squared, rel=5e-3)
    assert table.loc["education"].iloc[2].startswith(f"{fits[2].coef[0]:.3f}")
    assert "0.000" not in table.loc["schooling"].iloc[3]
    assert "tabular" in maketables.ETable(fits).make(type="tex")


def test_a_class_is_no_interaction():
    table = cells(corefit.fit("region ~ education", wages(), family="multinomial"))
    assert "education (south)" in table.index
