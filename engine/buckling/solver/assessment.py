"""Judges one pass: which load factors can be reported, and which elements must be refined."""

import math
from itertools import takewhile
from typing import NamedTuple

from engine.buckling.assembly.mesh import Mesh
from engine.buckling.assembly.problem import Problem
from engine.buckling.polynomials import Array, Flags
from engine.buckling.solver.error_estimate import Estimate, Estimates
from engine.buckling.solver.short_waves import must_buckle, too_long

_USABLE = 1e-3  # a factor with a greater error than this is not reported at all


class Eigenpair(NamedTuple):
    """One load factor, as a positive number, and its mode."""

    factor: float
    error: float  # relative
    shape: Array  # [element, element's unknown]
    is_the_limit: bool = False  # it is the problem's limit, and the shape is only that of the nearest mode


class Spectrum(NamedTuple):
    """The lowest eigenpairs in one direction of loading, in order."""

    pairs: list[Eigenpair]
    is_complete: bool = True  # false if some that were asked for exist but could not be resolved


class PassAssessment(NamedTuple):
    """The mesh is good enough if both lists are empty."""

    spectrum: Spectrum
    # For each mode that is not accurate enough, how many times too great the error of each element is.
    excesses: list[Array]
    too_long: list[Flags]  # for each short wave that may buckle, the elements that cannot show it


def assess(
    problem: Problem, mesh: Mesh, estimates: Estimates, sign: int, wanted: int, tolerance: float
) -> PassAssessment:
    """The lowest factors in the direction of `sign`, none of them above the problem's limit."""
    modes = estimates.forward if sign > 0 else estimates.reverse
    limit = problem.forward_limit if sign > 0 else problem.reverse_limit
    pairs, excesses = _lowest_pairs(modes, estimates, limit, wanted, tolerance)

    is_complete, long_elements = True, []
    if len(pairs) < wanted and not any(pair.is_the_limit for pair in pairs):
        hidden = must_buckle(problem, mesh, sign)
        is_complete = not hidden.any()
        # If no wave can be short, it is round-off that hid them, and no mesh will help.
        if problem.waves.may_be_short and not is_complete:
            long_elements.append(hidden)
    if pairs and problem.waves.may_be_short:
        pairs, unresolved = _checked_for_short_waves(problem, mesh, pairs, sign * (1 - tolerance / 2))
        long_elements += unresolved

    usable = list(takewhile(lambda pair: pair.error <= _USABLE, pairs))
    return PassAssessment(
        Spectrum(usable, is_complete and len(usable) == len(pairs)), excesses, long_elements
    )


def _lowest_pairs(
    modes: list[Estimate], estimates: Estimates, limit: float, wanted: int, tolerance: float
) -> tuple[list[Eigenpair], list[Array]]:
    """The eigenpairs to report, and the excesses of those that are not accurate enough."""
    reported = [mode for mode in modes[:wanted] if mode.factor < limit]
    spares = modes[len(reported) :]
    pairs = [Eigenpair(mode.factor, mode.error, estimates.shapes[:, :, mode.mode]) for mode in reported]
    if len(reported) < wanted and limit < math.inf and modes:
        nearest = spares[0] if spares else modes[-1]
        pairs.append(Eigenpair(limit, tolerance / 2, estimates.shapes[:, :, nearest.mode], is_the_limit=True))
    if not pairs:
        return [], []
    excesses = [_excess(mode, estimates, tolerance, margin=0.0) for mode in reported]
    # A spare mode just above the last one reported may, when better resolved, turn out to be below it.
    for spare in spares:
        margin = spare.factor / pairs[-1].factor - 1
        excesses.append(_excess(spare, estimates, tolerance, margin))
        if spare.error - margin > pairs[-1].error:
            pairs[-1] = pairs[-1]._replace(error=spare.error - margin)
    return pairs, [excess for excess in excesses if excess is not None]


def _excess(mode: Estimate, estimates: Estimates, tolerance: float, margin: float) -> Array | None:
    """How many times too great each element's error is, or None if the mode's whole error is small enough."""
    allowed = max(tolerance - mode.round_off, mode.round_off) + margin
    if not mode.truncation > allowed:
        return None
    indicators = estimates.indicators[:, mode.mode]
    errors = indicators * (mode.truncation / indicators.sum())
    # Half of what is allowed is shared evenly among the elements that have any error to speak of.
    sharing = (errors > allowed / len(errors) / 2).sum()
    excess: Array = errors / allowed * 2 * sharing
    return excess


def _checked_for_short_waves(
    problem: Problem, mesh: Mesh, pairs: list[Eigenpair], just_below: float
) -> tuple[list[Eigenpair], list[Flags]]:
    """A factor is not usable if a wave too short for the mesh could buckle at `just_below` times it."""
    long_elements = too_long(problem, mesh, pairs[-1].factor * just_below)
    if not long_elements.any():
        return pairs, []
    checked = [
        pair._replace(error=math.inf) if too_long(problem, mesh, pair.factor * just_below).any() else pair
        for pair in pairs[:-1]
    ]
    return [*checked, pairs[-1]._replace(error=math.inf)], [long_elements]
