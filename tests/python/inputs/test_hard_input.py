"""Corrupt codes, and sizes far beyond the usual. Each works, or is refused by a stated limit.

What could hang or fill the memory runs in a child process, which has a cap and a timeout.
"""

import re
import sys
from string import ascii_lowercase

import formulaic
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from child_process import output_of
from containers import chunks_of
from long_tests import long_except

import corefit

needs_memory_cap = pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_AS and /proc")
ROWS = 300
#: Of address space. A million levels take a third of it, and threads reserve some of the rest.
SPARE_MEGABYTES = 3000


def codes_with(code):
    return np.where(np.arange(ROWS) == 7, code, np.arange(ROWS) % 3).astype(np.int32)


def dictionary(code, levels=("a", "b", "c"), mask=None):
    return pa.DictionaryArray.from_arrays(pa.array(codes_with(code), mask=mask), levels, safe=False)


#: From a code to a column of three levels that has it.
CODED = {
    "pandas": lambda code: pd.Series(
        pd.Categorical.from_codes(codes_with(code), list("abc"), validate=False)
    ),
    "arrow": dictionary,
    "arrow with a null": lambda code: dictionary(code, mask=np.arange(ROWS) == 0),
    "arrow with a repeated level": lambda code: dictionary(code, [1, 1, 2]),
    "arrow in pieces": lambda code: pa.chunked_array(
        [dictionary(code)[:100], dictionary(0, list("xyz"))[100:]]
    ),
}
#: Of a table whose column g is that.
USES = {
    "term": lambda t: corefit.fit("y ~ g", t),
    "dropped": lambda t: corefit.fit("y ~ g", t, missing="drop"),
    "interaction": lambda t: corefit.fit("y ~ g:C(x > 0)", t),
    "code": lambda t: corefit.fit("y ~ I(g == 'a')", t),
    "listed levels": lambda t: corefit.fit("y ~ C(g, levels=['c', 'b', 'a'])", t),
    "no formula": lambda t: corefit.fit(t, "y"),
    "absorbed": lambda t: corefit.fit("y ~ x | g", t),
    "groups": lambda t: corefit.fit("y ~ x", t, groups="g"),
    "source": lambda t: corefit.fit("y ~ x | g", chunks_of(t)),
    "absorbed vector": lambda t: corefit.fit(np.c_[t["x"]], t["y"], absorb=t["g"]),
    "groups vector": lambda t: corefit.fit(np.c_[t["x"]], t["y"], groups=t["g"]),
    "folds vector": lambda t: corefit.fit_path(np.c_[t["x"]], t["y"], folds=t["g"]),
    "classes": lambda t: corefit.fit(np.c_[t["x"]], t["g"], family="multinomial"),
    "events": lambda t: corefit.fit(np.c_[t["x"]], t["g"], family="binomial"),
    "entity": lambda t: corefit.fit_panel(np.c_[t["x"]], t["y"], entity=t["g"], time=range(ROWS)),
    "predict": lambda t: corefit.fit("y ~ g", {"y": t["y"], "g": list("abc") * 100}).predict(t),
}


@pytest.mark.parametrize("code", [3, 127, -2])
@pytest.mark.parametrize("use", USES)
@pytest.mark.parametrize("kind", CODED)
def test_a_code_out_of_range_is_refused(rng, kind, use, code):
    columns = {"x": rng.normal(size=ROWS), "y": rng.normal(size=ROWS), "g": CODED[kind](code)}
    table = pd.DataFrame(columns) if kind == "pandas" else pa.table(columns)
    with pytest.raises(ValueError, match=f"is corrupt: it has the code {code}, but 3 levels"):
        USES[use](table)


SETUP = """
    import pandas, warnings
    from corefit import fit, fit_one_pass, fit_path
    from pyarrow import parquet, table
    warnings.simplefilter("ignore")

    def pairs(levels):
        '''Each level of g has two rows, and h renames it. y has a slope of 2.'''
        g, x = np.arange(2 * levels) // 2, rng.standard_normal(2 * levels)
        y = 2 * x + rng.standard_normal(2 * levels)
        return pandas.DataFrame({"g": g, "h": rng.permutation(levels)[g], "x": x, "y": y})

    def chunks(frame):
        return corefit.Chunks(lambda: [frame[: len(frame) // 2], frame[len(frame) // 2 :]])

    def stored(frame):
        parquet.write_table(table(frame), folder + "/rows.parquet", row_group_size=len(frame) // 2)
        return folder

    letters = pandas.DataFrame(rng.standard_normal((50, 26))).add_prefix("a")
    labels = (letters > 0).astype("category").assign(y=letters.a0)
    letters["y"] = letters.sum(axis=1)
    unread = corefit.Chunks(lambda: 1 / 0)

    def joined(operator, count):
        return operator.join(letters.columns[:count])
"""


def outcomes(calls, folder):
    """For each, its value or its error."""
    code = f"""{SETUP}
    folder = {str(folder)!r}
    cap({SPARE_MEGABYTES})
    for call in {list(calls)!r}:
        try:
            print(eval(call), "@")
        except ValueError as error:
            print(error, "@")
    """
    return [each.strip() for each in " ".join(output_of(code)).split("@")[:-1]]


def assert_outcomes(expected, folder):
    for (call, pattern), found in zip(expected.items(), outcomes(expected, folder), strict=True):
        assert re.search(pattern, found), (call, found)


#: The slope's standard error is below 0.005, so it rounds to this.
SLOPE = r"^2\.0$"
TOO_WIDE = "limit is 5000 columns"
MILLION_LEVELS = {
    "term": ("fit('y ~ x + C(g)', pairs(10**6)).coef[0].round(1)", SLOPE),
    "absorbed": ("fit('y ~ x | g', pairs(10**6)).coef[0].round(1)", SLOPE),
    "text": ("fit('y ~ x | g', pairs(10**6).astype({'g': str})).coef[0].round(1)", SLOPE),
    "groups": ("fit('y ~ x', pairs(10**6), groups='g').coef[0].round(1)", SLOPE),
    "term with groups": ("fit('y ~ x + C(g)', pairs(10**6), groups='h')", TOO_WIDE),
    "path": (
        "fit_path('y ~ x + C(g)', pairs(10**6), alphas=[1, 0.01]).params[1, 1].round(1)",
        SLOPE,
    ),
    "long path": ("fit_path('y ~ x + C(g)', pairs(10**6), alphas=1000)", "would take over 2 GiB"),
    "folds": ("fit_path('y ~ x', pairs(10**6), folds='g')", "the limit is 1000"),
    "one pass": ("fit_one_pass('y ~ x + C(g)', pairs(10**6))", TOO_WIDE),
    "one read": ("fit_one_pass('y ~ x + C(g)', stored(pairs(10**6)))", TOO_WIDE),
    "term on a source": ("fit('y ~ x + C(g)', chunks(pairs(10**6))).coef[0].round(1)", SLOPE),
    "absorbed on a source": (
        "fit('y ~ x | g', chunks(pairs(10**6)), groups='h').coef[0].round(1)",
        SLOPE,
    ),
    "path on a source": ("fit_path('y ~ x + C(g)', chunks(pairs(10**6)))", TOO_WIDE),
}


@needs_memory_cap
@pytest.mark.parametrize("use", long_except(list(MILLION_LEVELS), "absorbed"))
def test_a_million_levels(use, tmp_path):
    assert_outcomes(dict([MILLION_LEVELS[use]]), tmp_path)


@needs_memory_cap
@pytest.mark.parametrize("contain", long_except(["", "chunks", "stored"], ""))
def test_an_interaction_with_more_than_2_to_the_32_possible_levels(contain, tmp_path):
    """Those that occur are the levels of g alone."""
    data = f"{contain}(frame := pairs(70_000))"
    same = "np.allclose({}.conf_int(), {}.conf_int(), rtol=0, atol=1e-8)".format  # 2e-6 errors.
    expected = {
        f"fit('y ~ C(g):C(h)', {data})": "X may have 10000000",
        f"fit_one_pass('y ~ C(g):C(h)', {data})": "X may have 10000000",
        same(f"fit('y ~ x | g:h', {data})", "fit('y ~ x | g', frame)"): "True",
        same(f"fit('y ~ x', {data}, groups='g:h')", "fit('y ~ x', frame, groups='g')"): "True",
        same(f"fit('y ~ x', {data}, groups='g + h')", "fit('y ~ x', frame, groups='g')"): "True",
        f"fit('y ~ x | g:h:x:y', {data})": "too many possible combinations",
    }
    assert_outcomes(expected, tmp_path)


@needs_memory_cap
def test_a_formula_that_would_grow_too_large(tmp_path):
    terms, basis = "more than 250000 terms", "columns is 1000000, and the limit is 5000"
    expected = {
        "fit('y ~ ' + joined('*', 26), letters)": terms,
        "fit(f'y ~ ({joined(\"+\", 26)}) ** 12', letters)": terms,
        "fit('y ~ . ** 1000000', letters)": terms,
        "fit('y ~ (. ** 3):(. ** 3):(. ** 3)', letters)": terms,
        "fit('y ~ a0 | ' + joined('*', 26), unread)": terms,
        "len(fit(f'y ~ ({joined(\"+\", 8)}) ** 1000000', letters, alpha=1).coef)": "^255$",
        "fit('y ~ ' + joined(':', 26), labels)": "multiplies 26 categories. The limit is 9",
        "fit('y ~ ' + joined('*', 13), labels)": "multiplies 13 categories",
        "fit('y ~ poly(a0, 10**6)', letters)": basis,
        "fit('y ~ poly(a0, 10**6)', chunks(letters))": basis,
        "fit('y ~ bs(a0, df=10**6)', letters)": basis,
        "fit('y ~ cr(a0, 10**6)', letters)": basis,
        "fit('y ~ cc(a0, knots=np.arange(10**6))', letters)": basis,
        "fit('y ~ bs(a0, degree=4000)', letters)": "degree is 4000, and the limit is 100",
        "fit('y ~ hashed(a0, levels=10**9)', letters)": "the limit is 10000000",
        "fit('y ~ C(g, contr.helmert)', pairs(20_000))": "limit for such contrasts is 5000",
        "fit('y ~ C(g, contr.poly())', pairs(20_000))": "limit for such contrasts is 5000",
    }
    assert_outcomes(expected, tmp_path)


def test_interactions_that_would_pass_the_memory(rng, monkeypatch):
    monkeypatch.setattr("os.sysconf", lambda name: 1000)  # So many pages of so many bytes.
    frame = pd.DataFrame(rng.normal(size=(1000, 3)), columns=[*"xzy"])
    corefit.fit("y ~ bs(x, df=20) + bs(z, df=20)", frame)
    for terms in ("bs(x, df=20):bs(z, df=20)", "bs(x, df=400)"):
        with pytest.raises(ValueError, match="the limit is this machine's memory"):
            corefit.fit(f"y ~ {terms}", frame)


@pytest.mark.parametrize(
    "terms",
    [
        "(c + a + b) ** 2",
        "(c + a + b) ** 5",
        "(d:a + b + a + c:b) ^ 3",
        "(a + b + c + d) ** 3 - a:b",
    ],
)
def test_a_power_has_formulaics_terms_in_its_order(rng, terms):
    frame = pd.DataFrame(rng.normal(size=(50, 5)), columns=[*"abcdy"])
    names = formulaic.model_matrix(terms, frame).columns[1:]
    assert corefit.fit(f"y ~ {terms}", frame).feature_names == tuple(names)


def test_terms_that_are_subtracted_do_not_count_against_the_limit(rng):
    frame = pd.DataFrame(rng.normal(size=(50, 201))).add_prefix("a")
    others = " - ".join(frame.columns[4:])
    fit = corefit.fit(f"a0 ~ (. - {others}) ** 3", frame)
    assert fit.feature_names == corefit.fit("a0 ~ a1 * a2 * a3", frame).feature_names


def test_a_long_term_is_found_in_any_order(rng):
    """Its factors have 10^12 orders."""
    names = list(ascii_lowercase[:15])
    frame = pd.DataFrame(rng.uniform(1, 2, (50, 16)), columns=[*names, "y"])
    weights = {":".join(reversed(names)): 0}
    fit = corefit.fit("y ~ " + ":".join(names), frame, alpha=1e9, penalty_weights=weights)
    assert fit.coef == pytest.approx(corefit.fit("y ~ " + ":".join(names), frame).coef)


@needs_memory_cap
def test_very_many_folds_or_alphas(tmp_path):
    expected = {
        "fit_path('y ~ x', unread, folds=10**30)": "folds must be between 2 and 1000",
        "fit_path('y ~ x', unread, alphas=10**12)": "from 1 to 10000 alphas",
        "fit_path('y ~ x', unread, alphas=np.arange(1, 10**6))": "from 1 to 10000 alphas",
        "fit_path('y ~ x', unread, folds=1000, alphas=10_000)": "The limit is 1000000",
        "fit_path('y ~ x', pairs(1000), folds='g', alphas=1001)": "1000 folds times 1001 alphas",
        "fit_path('y ~ x', chunks(pairs(5000)), folds='g')": "the limit is 1000",
        "fit_path('y ~ C(g)', chunks(pairs(3000)), folds=1000)": "may take 1 GiB",
        "len(fit_path('y ~ x', pairs(5000), folds=1000, alphas=20).cv_loss)": "^20$",
        "len(fit_path('y ~ x', pairs(5000), folds=2, alphas=10_000).cv_loss)": "^10000$",
    }
    assert_outcomes(expected, tmp_path)
