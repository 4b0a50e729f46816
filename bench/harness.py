"""Timing, and the rows of the results table."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

import numpy as np

THREADS = 2


def seconds(function: Callable[[], object], repeats: int = 5) -> float:
    """The best of several runs. Slow contestants get fewer."""
    # BLAS and OpenMP threads spin for a moment after their work, and would steal our cores.
    time.sleep(0.3)
    times: list[float] = []
    while len(times) < repeats and (len(times) < 2 or sum(times) < 3) and sum(times) < 20:
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


def seconds_in_turn(*functions: Callable[[], object], repeats: int = 5) -> list[float]:
    """The best of each. They take turns, so that a change in the machine's load meets all alike."""
    rounds = [[seconds(function, 1) for function in functions] for _ in range(repeats)]
    return list(np.min(rounds, axis=0))


def intelex() -> ModuleType | None:
    """scikit-learn-intelex's linear models. It runs on x86-64 only."""
    return import_module("sklearnex.linear_model") if find_spec("sklearnex") else None


def read_seconds(X) -> float:
    """A read: NumPy's or SciPy's X @ v."""
    v = np.ones(X.shape[1], dtype=X.dtype)
    return seconds(lambda: X @ v, 9)


def duration(value: float) -> str:
    return f"{value:.2f} s" if value >= 1 else f"{value * 1e3:.3g} ms"


@dataclass
class Row:
    work: str
    ours: str
    peer: str
    result: str
    target: str = ""
    met: bool | None = None
    #: False for a row that only a developer needs.
    is_published: bool = True

    def markdown(self) -> str:
        """For users, so without the target."""
        return f"| {self.work} | {self.ours} | {self.peer} | {self.result} |"

    def __str__(self) -> str:
        verdict = f" target {self.target}: {'met' if self.met else 'MISSED'}"
        return self.markdown() + (verdict if self.target else "")


def reads(work: str, ours: float, X, most: float | None = None) -> Row:
    read = read_seconds(X)
    row = Row(work, duration(ours), f"a read, {duration(read)}", f"{ours / read:.2f} reads")
    if most is not None:
        row.target, row.met = f"at most {most:g}", bool(ours / read <= most)
    return row


def speedup(work: str, ours: float, name: str, theirs: float, least: float | None = None) -> Row:
    ratio = theirs / ours
    row = Row(
        work,
        duration(ours),
        f"{name}, {duration(theirs)}",
        f"{ratio:.{0 if ratio >= 100 else 2}f}x",
    )
    if least is not None:
        row.target, row.met = f"{least:g}x", bool(ratio >= least)
    return row


def at_most(work: str, ours: str, peer: str, value: float, most: float, form: str) -> Row:
    return Row(
        work, ours, peer, form.format(value), "at most " + form.format(most), bool(value <= most)
    )


def added_memory(function: Callable[[], object]) -> int:
    """The rise in peak resident bytes during the call. Linux only."""
    import ctypes

    def status(field: str) -> int:
        with open("/proc/self/status") as lines:
            return next(int(line.split()[1]) for line in lines if line.startswith(field)) * 1024

    ctypes.CDLL(None).malloc_trim(0)  # Or the call could reuse freed pages unseen.
    with open("/proc/self/clear_refs", "w") as peak:
        peak.write("5")
    before = status("VmRSS")
    function()
    return status("VmHWM") - before
