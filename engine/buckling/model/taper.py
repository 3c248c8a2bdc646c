"""A length of welded plates whose sizes vary linearly."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import get_args

import numpy as np

from engine.buckling.polynomials import Array, interpolation, sample_points
from engine.steel.constants import SectionConstants, welded_constants
from engine.steel.plates import PlateSizes, Size
from engine.steel.sections import Level, Plates

TAPER_SAMPLES = 24  # fix a taper's constants to round-off, where no dimension more than doubles

_CONSTANTS = ("EI_minor", "GJ", "EI_warping", "beta", "EI_major", "polar_radius", "area")
_LEVELS: tuple[Level, ...] = get_args(Level)
TABLE_ENTRIES = len(_CONSTANTS) + len(_LEVELS)


@dataclass(frozen=True)
class Taper:
    """A position on it is a share of the way along, from 0 at `first` to 1 at `last`."""

    first: Plates
    last: Plates

    def sizes(self, share: Size) -> PlateSizes[Size]:
        ends = zip(self.first.dimensions, self.last.dimensions, strict=True)
        return PlateSizes(*[first + (last - first) * share for first, last in ends])

    def constants(self, share: Size) -> SectionConstants[Size]:
        return welded_constants(self.first.E, self.first.G, self.sizes(share))

    @cached_property
    def doublings(self) -> list[float]:
        """Shares from 0 to 1, between which no dimension more than doubles or halves."""
        shares = {0.0, 1.0}
        for a, b in zip(self.first.dimensions, self.last.dimensions, strict=True):
            steps = math.ceil(abs(math.log2(b / a)))
            shares |= {a * ((b / a) ** (step / steps) - 1) / (b - a) for step in range(1, steps)}
        return sorted(shares)

    def table(self, shares: Array) -> Array:
        """`as_table` of the sections at these shares, which are in order: [entry, *shares.shape].

        It interpolates between sections that are worked out once. A brace sweep of a tapered cantilever takes
        a quarter longer if each trial works them out afresh.
        """
        flat, edges = shares.ravel(), self.doublings
        between_doublings = np.split(flat, flat.searchsorted(edges[1:-1]))
        parts = [
            samples @ interpolation(TAPER_SAMPLES, (part - left) / (right - left))
            for samples, part, (left, right) in zip(
                self._samples, between_doublings, pairwise(edges), strict=True
            )
        ]
        return np.concatenate(parts, axis=1).reshape(len(parts[0]), *shares.shape)

    @cached_property
    def _samples(self) -> Array:
        """[length between doublings, entry, sample]"""
        edges = np.array(self.doublings)[:, None]
        shares = edges[:-1] + (edges[1:] - edges[:-1]) * sample_points(TAPER_SAMPLES)
        return as_table(self.constants(shares)).swapaxes(0, 1)


def as_table(section: SectionConstants[Size]) -> Array:
    """A section's constants and levels along a new first axis, to be interpolated or joined all at once.

    What the section leaves open is 0. Validation has refused whatever would use it.
    """
    constants = [getattr(section, name) for name in _CONSTANTS]
    levels = [section.levels.get(level, 0.0) for level in _LEVELS]
    return np.array([0.0 if each is None else each for each in constants] + levels)


def from_table(table: Array) -> SectionConstants[Array]:
    """The inverse of `as_table`."""
    entries = dict(zip(_CONSTANTS + _LEVELS, table, strict=True))
    levels = {level: entries.pop(level) for level in _LEVELS}
    return SectionConstants(**entries, levels=levels)
