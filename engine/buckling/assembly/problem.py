"""What is assembled and solved: a quadratic energy in some fields along a line, and their restraints.

A field is a function of z whose value and slope are continuous, such as a sway or a twist. The energy is a
sum of terms, each a coefficient times two of the fields' values, slopes and curvatures. One part of it gives
the stiffness matrix K. The other gives the geometric stiffness matrix K_G, which the load factor multiplies.
"""

import math
from typing import NamedTuple

import numpy as np

from engine.buckling.polynomials import Array
from engine.errors import Path

VALUE, SLOPE, CURVATURE = range(3)  # the orders of derivative

STIFFNESS, GEOMETRIC = range(2)  # the two parts of a density, and of the matrices that come from it

# A density's last axis has the samples along an interval, and then the energy concentrated at its ends.
ALONG, LEFT_END, RIGHT_END = slice(None, -2), -2, -1


class Restraint(NamedTuple):
    """A spring at a node, which is rigid if its stiffness is infinite.

    A node's degrees of freedom are all the fields' values, and then all their slopes. The spring's strain is
    its dependent degree of freedom `dof`, plus multiples of others on which no later restraint at the node
    depends.
    """

    dof: int
    stiffness: float
    others: tuple[float, ...]  # a multiple for each degree of freedom
    sources: tuple[Path, ...] = ()  # the supports and braces that it came from

    @property
    def is_clamp(self) -> bool:
        """Whether it simply keeps its degree of freedom at 0."""
        return self.stiffness == math.inf and not any(self.others)


class SlopeRelease(NamedTuple):
    """A slope that may jump at a node. The node's restraints act on its right side, or else on its left."""

    field: int
    restrained_on_right: bool


class Waves(NamedTuple):
    """The lengths that a mesh must resolve."""

    layers: list[list[float]]  # on each interval, the widths over which a disturbance from its ends dies away
    may_be_short: bool  # false if a long wave always buckles before a short one
    half_wave: float = math.inf  # the longest that a buckle is expected to be, whatever the nodal restraints
    highest_wavenumber: float = 0.0  # beyond which the terms in values alone no longer matter


class Problem(NamedTuple):
    z: list[float]  # the nodes, between which all is smooth
    density: Array  # [STIFFNESS or GEOMETRIC, interval, field, field, derivative, derivative, sample]
    restraints: dict[int, list[Restraint]]  # by node, from left to right
    releases: dict[int, SlopeRelease]
    transfers: dict[int, Array]  # from a node's degrees of freedom to the next interval's, where they differ
    waves: Waves
    # The load factors that buckle an infinitely short wave, with the scaled loads as they are and reversed.
    forward_limit: float = math.inf
    reverse_limit: float = math.inf

    @property
    def fields(self) -> int:
        return int(self.density.shape[2])

    @property
    def samples(self) -> int:
        """The number along each interval."""
        return int(self.density.shape[-1]) - 2

    @property
    def clamped_at_start(self) -> tuple[int, ...]:
        """The degrees of freedom that are simply 0 at the first node."""
        return tuple([each.dof for each in self.restraints.get(0, ()) if each.is_clamp])

    def preloaded(self, load_factor: float) -> "Problem":
        """The same energy counted from a load factor, so that its own factors are what more it takes."""
        stiffness, geometric = self.density
        density = np.array([stiffness + load_factor * geometric, geometric])
        return self._replace(
            density=density, forward_limit=self.forward_limit - load_factor, reverse_limit=math.inf
        )


def empty_density(intervals: int, fields: int, samples: int) -> Array:
    return np.zeros((2, intervals, fields, fields, 3, 3, samples + 2))
