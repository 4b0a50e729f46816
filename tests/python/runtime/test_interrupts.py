"""Ctrl-C stops a fit, and leaves the library usable."""

import pytest
from child_process import output_of
from long_tests import long_except


@pytest.mark.parametrize("data", ["X, y", "corefit.Chunks(lambda: [(X, y)])"])
def test_ctrl_c_stops_a_long_fit(data):
    """Left alone, the first pass would take minutes, and the process would time out."""
    code = f"""
        X = np.zeros((200_000, 5000), np.float32)  # Untouched pages, which take no memory.
        y = rng.random(len(X))
        threading.Timer(1, signal.raise_signal, [signal.SIGINT]).start()
        try:
            corefit.fit({data}, n_threads=1)
        except KeyboardInterrupt:
            print("stopped", corefit.gram([[2]])[0, 0])
    """
    assert output_of(code) == ["stopped", "4.0"]


def test_ctrl_c_stops_the_helper_threads():
    """Left alone, each thread's clustering would take minutes."""
    code = """
        X, y = rng.standard_normal((40_000, 20, 10)), rng.standard_normal((40_000, 20))
        threading.Timer(2, signal.raise_signal, [signal.SIGINT]).start()
        try:
            corefit.fit_panel(X, y, clusters=1000, n_threads=2)
        except KeyboardInterrupt:
            print("stopped")
    """
    assert output_of(code) == ["stopped"]


@pytest.mark.parametrize("shape", [(300, 20_000), (20_000, 60)])
def test_ctrl_c_stops_a_path(shape):
    """Left alone, each would take many minutes."""
    code = f"""
        X, y = rng.standard_normal({shape}), rng.random({shape[0]}) < 0.5
        threading.Timer(1, signal.raise_signal, [signal.SIGINT]).start()
        try:
            corefit.fit_path(X, y, family="binomial", alphas=2000, folds=100)
        except KeyboardInterrupt:
            print("stopped")
    """
    assert output_of(code) == ["stopped"]


TABLES = """
    import pandas, warnings
    from pyarrow import parquet, table
    warnings.simplefilter("ignore")

    def rows(n, p=1, **labels):
        frame = pandas.DataFrame(rng.standard_normal((n, p))).add_prefix("x").assign(**labels)
        return frame.assign(y=rng.poisson(np.exp(0.3 * frame.x0)))

    def crossed(n, p):
        return rows(n, p, **{name: rng.integers(n // 10, size=n) for name in "abc"})

    def chain(n):
        link = np.arange(n) // 8
        return rows(n, a=link, b=link + np.arange(n) % 2, c=rng.permutation(n) // 3)

    def panel(n, p):
        return rows(n, p, entity=np.arange(n) // 10, time=np.arange(n) % 10)

    def stored(frame):
        parquet.write_table(table(frame), folder + "/rows.parquet", row_group_size=len(frame) // 8)
        return folder

    def chunks(frame):
        return corefit.Chunks(lambda: [frame[: len(frame) // 2], frame[len(frame) // 2 :]])

    def fitted(frame):
        return corefit.fit("y ~ x0 * C(a)", frame[:20_000], family="poisson"), frame
"""
_FACTORS, _POISSON = "['a', 'b', 'c']", "family='poisson'"
#: The data, and a call on it that takes about a second, or twenty of the extension's polls.
CALLS = {
    "absorbed least squares": ("crossed(200_000, 20)", f"fit(data, 'y', absorb={_FACTORS}"),
    "absorbed GLM": ("crossed(400_000, 2)", f"fit(data, 'y', absorb={_FACTORS}, {_POISSON}"),
    "absorbed source": ("chunks(crossed(200_000, 20))", f"fit(data, 'y', absorb={_FACTORS}"),
    "thin graph": ("chain(400_000)", f"fit(data, 'y', absorb={_FACTORS}"),
    "absorbed panel": (
        "panel(200_000, 40)",
        "fit_panel(data, 'y', entity='entity', time='time', absorb=['entity', 'time']",
    ),
    "one pass": ("rows(50_000, 300)", f"fit_one_pass(data, 'y', 20_000, {_POISSON}"),
    "one read": ("stored(rows(40_000, 200))", f"fit_one_pass(data, 'y', 20_000, {_POISSON}"),
    "plan_size": ("rows(50_000, 300)", f"plan_size(data, 'y', 1.0, {_POISSON}"),
    "clusters": ("crossed(200_000, 80)", f"fit(data, 'y', groups={_FACTORS}"),
    "marginal effects": (
        "fitted(rows(300_000, a=np.arange(300_000) % 100))",
        "Fit.marginal_effects(*data",
    ),
    "lasso by Grams": ("rows(2000, 40)", "fit_path(data, 'y', alphas=1000, folds=100"),
    "lasso by lanes": ("rows(20_000, 30)", f"fit_path(data, 'y', folds=10, {_POISSON}"),
    "lasso by working sets": ("rows(200, 2000)", "fit_path(data, 'y', folds=3"),
    "lasso on a source": ("chunks(rows(20_000, 30))", f"fit_path(data, 'y', folds=10, {_POISSON}"),
}


@pytest.mark.parametrize("name", long_except(list(CALLS), "absorbed GLM", "lasso by lanes"))
def test_ctrl_c_is_heard_throughout(name, tmp_path):
    """Python runs a handler only when the extension asks, so its runs show when Ctrl-C would act.

    No stretch without one may be half of the call. That is by the processor's time, not the clock.
    """
    data, call = CALLS[name]
    code = f"""{TABLES}
    folder = {str(tmp_path)!r}
    data = {data}

    def run(handler, after, every):
        signal.signal(signal.SIGPROF, handler)
        signal.setitimer(signal.ITIMER_PROF, after, every)
        corefit.{call}, n_threads=1)
        signal.setitimer(signal.ITIMER_PROF, 0)

    heard = [time.process_time()]
    run(lambda *_: heard.append(time.process_time()), 0.005, 0.005)
    gaps = np.diff([*heard, time.process_time()])
    print(gaps.max() / gaps.sum())
    try:
        run(signal.default_int_handler, gaps.sum() / 4, 0)
    except KeyboardInterrupt:
        print("stopped", corefit.gram([[2]])[0, 0])
    """
    deaf_share, *ending = output_of(code)
    assert float(deaf_share) < 0.5
    assert ending == ["stopped", "4.0"]
