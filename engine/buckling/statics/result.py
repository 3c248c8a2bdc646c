"""The one result of the statics, from which buckling, design and the replies all take their moments."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.buckling.polynomials import Array, OneOrMany
from engine.buckling.statics.deflection import DeflectedShape, Flexibility
from engine.refusals import SAME_POINT


class Quartic(NamedTuple):
    """The bending moment on an interval, c0 + c1·x + … + c4·x⁴, with x from the interval's left end."""

    c0: float
    c1: float
    c2: float
    c3: float
    c4: float

    def value(self, x: OneOrMany) -> OneOrMany:
        c0, c1, c2, c3, c4 = self
        return c0 + x * (c1 + x * (c2 + x * (c3 + x * c4)))

    def slope(self, x: float) -> float:
        return self.c1 + x * (2 * self.c2 + x * (3 * self.c3 + x * 4 * self.c4))

    def on_unit_interval(self, h: float) -> "Quartic":
        """The same moment as a polynomial in x/h."""
        c0, c1, c2, c3, c4 = self
        return Quartic(c0, c1 * h, c2 * h**2, c3 * h**3, c4 * h**4)


class Reaction(NamedTuple):
    force: float  # upward
    couple: float  # clockwise on the beam


class PeakMoment(NamedTuple):
    moment: float
    z: float


@dataclass(frozen=True)
class Statics:
    """A beam in equilibrium under one set of loads. The moments are exact."""

    z: list[float]  # the nodes
    moments: list[Quartic]  # on each interval
    reactions: dict[int, Reaction]  # by node
    is_fixed: Mapping[int, bool]  # for each supported node, whether its rotation is prevented too
    flexibility: Flexibility | None  # None unless the major rigidity is known all along

    def moment(self, interval: int, z: float) -> float:
        return self.moments[interval].value(z - self.z[interval])

    def shear(self, interval: int, z: float) -> float:
        """The slope of the moment diagram, which is the net upward force to the left of z."""
        return self.moments[interval].slope(z - self.z[interval])

    @cached_property
    def deflection(self) -> DeflectedShape | None:
        """By bending alone. It is None unless the major rigidity is known all along."""
        if (flexibility := self.flexibility) is None:
            return None

        def curvature(interval: int, z: Array) -> Array:
            return self.moments[interval].value(z - self.z[interval]) * flexibility(interval, z)

        return DeflectedShape(self.z, curvature, self.is_fixed)

    @property
    def is_bent(self) -> bool:
        return any(map(any, self.moments))

    def nearest_node(self, z: float) -> int:
        after = min(max(1, bisect_left(self.z, z)), len(self.z) - 1)
        return after - 1 if z - self.z[after - 1] < self.z[after] - z else after

    def moment_at(self, z: float) -> float:
        """The moment at a position. Where a couple makes it jump, it is the larger of the two."""
        node = self.z[self.nearest_node(z)]
        z = node if abs(node - z) <= SAME_POINT * self.z[-1] else z
        left = max(1, bisect_left(self.z, z)) - 1
        right = min(len(self.z) - 1, bisect_right(self.z, z)) - 1
        return max(self.moment(left, z), self.moment(right, z), key=abs)

    def zero_shear(self, interval: int) -> list[float]:
        """The positions inside an interval at which the moment may have a peak, from left to right."""
        start, h = self.z[interval], self.z[interval + 1] - self.z[interval]
        moment = self.moments[interval].on_unit_interval(h)
        shear = [4 * moment.c4, 3 * moment.c3, 2 * moment.c2, moment.c1]
        round_off = 1e-12 * max(map(abs, shear))
        cubic, square, linear, constant = [c if abs(c) > round_off else 0.0 for c in shear]
        if cubic or square:
            shares = sorted(np.roots([cubic, square, linear, constant]).real.tolist())
        else:
            shares = [-constant / linear] if linear else []
        return [start + h * share for share in shares if SAME_POINT < share < 1 - SAME_POINT]

    def peak_moment(self, first: int, last: int) -> PeakMoment:
        """The moment of largest magnitude between two nodes, at the first place where it occurs."""
        peak = PeakMoment(0.0, self.z[first])
        for interval in range(first, last):
            for z in (self.z[interval], *self.zero_shear(interval), self.z[interval + 1]):
                moment = self.moment(interval, z)
                if abs(moment) > abs(peak.moment) * (1 + 1e-12):
                    peak = PeakMoment(moment, z)
        return peak

    def times(self, factor: float) -> "Statics":
        """The same beam with every load multiplied."""
        moments = [Quartic(*[factor * c for c in moment]) for moment in self.moments]
        reactions = {
            node: Reaction(0.0 + factor * each.force, 0.0 + factor * each.couple)  # never a negative zero
            for node, each in self.reactions.items()
        }
        return Statics(self.z, moments, reactions, self.is_fixed, self.flexibility)

    def plus(self, other: "Statics") -> "Statics":
        """Superposition of another set of loads on the same beam."""
        moments = [
            Quartic(*[a + b for a, b in zip(mine, theirs, strict=True)])
            for mine, theirs in zip(self.moments, other.moments, strict=True)
        ]
        reactions = {
            node: Reaction(
                each.force + other.reactions[node].force, each.couple + other.reactions[node].couple
            )
            for node, each in self.reactions.items()
        }
        return Statics(self.z, moments, reactions, self.is_fixed, self.flexibility)
