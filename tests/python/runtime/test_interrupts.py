"""Ctrl-C stops a fit, and leaves the library usable."""

import pytest
from child_process import output_of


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
