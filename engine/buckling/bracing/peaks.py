"""The highest point of a curve that may have kinks and several peaks."""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from engine.buckling.bracing.trials import spaced

Height = Callable[[float], float]

# As shares of the beam's length:
SPACING = 1 / 32  # of a scan
RESOLUTION = 2e-5  # of a position

FINE = 1e-8  # the tolerance that tells the top of a flat peak from its sides

_GOLDEN = (3 - math.sqrt(5)) / 2
_LEVEL = 1e-9  # heights this close, relatively, are equal


def scan_points(edges: Iterable[float], spacing: float) -> list[list[float]]:
    """Points across each stretch between edges: no farther apart than `spacing`, and five at least."""
    return [spaced(a, b, max(5, math.ceil((b - a) / spacing) + 1)) for a, b in pairwise(sorted(set(edges)))]


def highest(curve: Height, runs: list[list[tuple[float, float]]], resolution: float) -> tuple[float, float]:
    """Climb every scanned peak that could be the highest. A run is (x, height) along an unbroken stretch."""
    best = max((point for run in runs for point in run), key=lambda point: point[1])
    hills = []
    for run in runs:
        for i, top in enumerate(run):
            left, right = run[max(i - 1, 0)], run[min(i + 1, len(run) - 1)]
            # Between samples, a curve is taken to rise by no more than twice its steepest step nearby.
            near = [height for _, height in run[max(i - 2, 0) : i + 3]]
            rise = 2 * max((abs(b - a) for a, b in pairwise(near)), default=0.0)
            if top[1] >= max(left[1], right[1]) and rise > _LEVEL * abs(top[1]):
                hills.append((top[1] + rise, left, top, right))
    for reach, left, top, right in sorted(hills, reverse=True):
        if reach > best[1] and math.isfinite(best[1]):
            best = max(best, _climb(curve, left, top, right, resolution), key=lambda point: point[1])
    return best


def _climb(
    curve: Height,
    left: tuple[float, float],
    top: tuple[float, float],
    right: tuple[float, float],
    resolution: float,
) -> tuple[float, float]:
    """Golden-section search, which a kink does not mislead. `top` may be an end of the bracket."""
    a, b = left[0], right[0]
    while b - a > resolution:
        x = top[0] + _GOLDEN * ((b if b - top[0] > top[0] - a else a) - top[0])
        height = curve(x)
        if height > top[1]:
            a, b = (top[0], b) if x > top[0] else (a, top[0])
            top = (x, height)
        else:
            a, b = (a, x) if x > top[0] else (x, b)
    return top
