"""Only NumPy and SciPy are required, and a missing extra is named."""

import pytest
from child_process import run_python


def test_importing_loads_only_numpy_scipy_and_threadpoolctl():
    loaded = "{name.partition('.')[0] for name in sys.modules} - set(sys.stdlib_module_names)"
    result = run_python(
        f"import sys, numpy, scipy.sparse, threadpoolctl; before = {loaded}; "
        f"import corefit; print({loaded} - before)"
    )
    assert result.stdout.strip() == "{'corefit'}", result.stderr


@pytest.mark.parametrize(
    ("module", "extra", "code"),
    [
        ("formulaic", "formula", "corefit.fit('y ~ x', frame)"),
        ("narwhals", "tables", "corefit.gram(frame)"),
        ("tqdm", "progress", "corefit.gram([[1]], progress=True)"),
        ("sklearn", "sklearn", "import corefit.sklearn"),
    ],
)
def test_a_missing_extra_gives_its_install_command(module, extra, code):
    setup = f"import sys, pandas, corefit; sys.modules['{module}'] = None; "
    setup += "frame = pandas.DataFrame(dict(x=[1], y=[1]))"
    assert f"pip install 'corefit[{extra}]'" in run_python(f"{setup}; {code}").stderr
