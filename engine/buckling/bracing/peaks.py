"""The highest point of a curve that may have kinks and several peaks."""

import math
from collections.abc import Iterable
from itertools import pairwise

from engine.searching import Height, climb, spaced

# As shares of the beam's length:
SPACING = 1 / 32  # of a scan
RESOLUTION = 2e-5  # of a position

FINE = 1e-8  # the tolerance that tells the top of a flat peak from its sides

_LEVEL = 1e-9  # heights this close, relatively, are equal


def scan_points(edges: Iterable[float], spacing: float) -> list[list[float]]:
    """Points across each range between edges: no farther apart than `spacing`, and five at least."""
    return [spaced(a, b, max(5, math.ceil((b - a) / spacing) + 1)) for a, b in pairwise(sorted(set(edges)))]


def highest(curve: Height, runs: list[list[tuple[float, float]]], resolution: float) -> tuple[float, float]:
    """Climb every scanned peak that could be the highest. A run is (x, height) along an unbroken range."""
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
            best = max(best, climb(curve, left[0], top, right[0], resolution), key=lambda point: point[1])
    return best
