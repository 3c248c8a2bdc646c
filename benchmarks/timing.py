"""Timing against a yardstick that is measured alongside, so that the machine's speed cancels."""

import statistics
import time
from collections.abc import Callable

import numpy as np
import scipy.linalg


def seconds(task: Callable[[], object], repeats: int = 1) -> float:
    """The median time of a task."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        task()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def yardstick() -> float:
    """Y: the median time of a random symmetric 200 × 200 generalised eigenproblem, with vectors."""
    a, b = np.random.default_rng(0).standard_normal((2, 200, 200))
    a, b = a + a.T, b @ b.T + 200 * np.eye(200)
    return seconds(lambda: scipy.linalg.eigh(a, b), 15)


def ratio(measure: Callable[[], float], against: Callable[[], float] = yardstick, rounds: int = 7) -> float:
    """The median ratio of two measures, taken in turn after a round to warm up."""
    return statistics.median([measure() / against() for _ in range(rounds + 1)][1:])


def report(
    measure: str, figure: float, unit: str, most: float | None = None, least: float | None = None
) -> None:
    target = ""
    if most is not None:
        target = f"at most {most:g}: {'met' if figure <= most else 'MISSED'}"
    if least is not None:
        target = f"at least {least:g}: {'met' if figure >= least else 'MISSED'}"
    print(f"{measure:<66}{figure:>8.3g} {unit:<7}{target}".rstrip(), flush=True)
