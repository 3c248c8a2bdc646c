"""Deflection by double integration of the curvature M/EI, with Gauss's rule on each interval."""

from bisect import bisect_right
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import NamedTuple

from engine.buckling.polynomials import Array, gauss_rule

# 1/EI_major at positions on an interval.
Flexibility = Callable[[int, Array], Array]

# Exact for a prismatic interval, and to about ten figures on a taper in which no dimension more than doubles.
GAUSS_POINTS = 12


class Displacement(NamedTuple):
    deflection: float  # downward
    slope: float


class DeflectedShape:
    """The elastic curve through the supports. `curvature` gives the sagging M/EI along an interval."""

    def __init__(
        self, z: list[float], curvature: Callable[[int, Array], Array], is_fixed: Mapping[int, bool]
    ) -> None:
        self._z, self._curvature = z, curvature
        supports = sorted(is_fixed)
        # Each span starts afresh from its left support, so that errors do not gather along the beam.
        self._nodes = {supports[0]: Displacement(0.0, 0.0)}  # which stands only if it is a lone fixed support
        for first, last in pairwise(supports):
            self._nodes |= self._span(first, last)
        self._nodes |= self._integrate(supports[0], 0, self._nodes[supports[0]])
        self._nodes |= self._integrate(supports[-1], len(z) - 1, self._nodes[supports[-1]])

    def at(self, z: float) -> Displacement:
        interval = min(max(bisect_right(self._z, z) - 1, 0), len(self._z) - 2)
        return self._step(interval, self._z[interval], z, self._nodes[interval])

    def _span(self, first: int, last: int) -> dict[int, Displacement]:
        """Integrate from a level start, and then turn the span until its far end is on its support."""
        level = self._integrate(first, last, Displacement(0.0, 0.0))
        turn = -level[last].deflection / (self._z[last] - self._z[first])
        return {
            node: Displacement(each.deflection + turn * (self._z[node] - self._z[first]), each.slope + turn)
            for node, each in level.items()
        }

    def _integrate(self, first: int, last: int, start: Displacement) -> dict[int, Displacement]:
        """The displacement of each node from `first` to `last`, which may lie on either side of it."""
        found, step = {first: start}, 1 if last > first else -1
        for node in range(first, last, step):
            interval = min(node, node + step)
            found[node + step] = self._step(interval, self._z[node], self._z[node + step], found[node])
        return found

    def _step(self, interval: int, start: float, end: float, at_start: Displacement) -> Displacement:
        """The two moment-area theorems, from one point of an interval to another."""
        points, weights = gauss_rule(GAUSS_POINTS)
        z = start + (end - start) * points
        areas = (end - start) * weights * self._curvature(interval, z)
        deflection = at_start.deflection + at_start.slope * (end - start) - float(areas @ (end - z))
        return Displacement(deflection, at_start.slope - float(areas.sum()))
