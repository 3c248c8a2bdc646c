"""The unbraced lengths, and which of them buckles."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from engine.buckling.model.build import Model
from engine.buckling.results.shapes import most_twisted_interval
from engine.buckling.results.solving import Solved
from engine.buckling.statics.result import Statics


@dataclass(frozen=True, slots=True)
class UnbracedLength:
    """From an end, a support or a point brace to the next. The rest is None if the beam never buckles."""

    start: float
    end: float
    critical_moment: float | None = None  # the largest in magnitude, as the beam buckles
    critical_moment_at: float | None = None
    moment_factor: float | None = None  # over the uniform moment that buckles it on forks, if it is prismatic


def unbraced_lengths(solved: Solved, at_buckling: Statics) -> list[UnbracedLength]:
    model, z = solved.model, solved.model.z
    if not solved.forward.pairs:
        return [UnbracedLength(z[first], z[last]) for first, last in pairwise(_end_nodes(model))]
    lengths = []
    for first, last in pairwise(_end_nodes(model)):
        peak = at_buckling.peak_moment(first, last)
        uniform = _uniform_moment(model, first, last, math.copysign(1.0, peak.moment))
        moment_factor = uniform and abs(peak.moment) / uniform
        lengths.append(UnbracedLength(z[first], z[last], abs(peak.moment), peak.z, moment_factor))
    return lengths


def governing_length(solved: Solved) -> int | None:
    """The index of the unbraced length in which the lowest mode twists most."""
    if not solved.forward.pairs:
        return None
    nodes = _end_nodes(solved.model)
    return bisect_right(nodes, most_twisted_interval(solved)) - 1 if len(nodes) > 2 else 0


def _end_nodes(model: Model) -> list[int]:
    return sorted({0, len(model.z) - 1, *model.support_nodes, *model.brace_nodes})


def _uniform_moment(model: Model, first: int, last: int, sign: float) -> float | None:
    """The uniform moment of this sign that buckles the length on forks, or None if its section varies.

    It is P_y·(β/2 + √((β/2)² + (GJ + π²·EI_warping/L²)/P_y)), where P_y is the Euler load about the minor
    axis.
    """
    section = model.pieces[first].constants
    if not model.profile.is_prismatic and any(
        piece.taper or piece.constants != section for piece in model.pieces[first:last]
    ):
        return None
    wavenumber_squared = (math.pi / (model.z[last] - model.z[first])) ** 2
    euler_load, wagner = section.EI_minor * wavenumber_squared, sign * section.beta / 2
    torsion = (section.GJ + section.EI_warping * wavenumber_squared) / euler_load
    root = math.sqrt(wagner**2 + torsion)
    # The second form is the same sum, written so that a negative Wagner term cancels no digits.
    return euler_load * (root + wagner if wagner > 0 else torsion / (root - wagner))
