"""Solve, estimate the error, and refine until the tolerance is met."""

import math
from dataclasses import dataclass, replace

import numpy as np

from engine.buckling.banded import banded_modes
from engine.buckling.bays import bays_of
from engine.buckling.dense import Eigenmodes, NotStanding, dense_modes
from engine.buckling.integrals import Array, Flags
from engine.buckling.mesh import fields_of, first_mesh, refined, unknowns
from engine.buckling.model import Model
from engine.buckling.panels import Panels, integrate
from engine.buckling.restraints import RIGID, TWIST, Holds, Restraint, least_gap
from engine.buckling.short_waves import must_buckle, prone_to_short_waves, too_long, torsional_limit
from engine.buckling.work import fits_in_memory, pass_work
from engine.budget import Budget
from engine.errors import InputError

_EPSILON = float(np.finfo(float).eps)
_USABLE = 1e-3  # a factor with a greater error than this is not reported at all
_FLOOR = 1e-12  # no estimate claims better than this
_ROUNDS = 40
# The far end of a boundary layer converges slowly, and there the highest degrees understate the error.
_MARGIN = 3.0


@dataclass(frozen=True, slots=True)
class Root:
    """One load factor, as a positive number."""

    factor: float
    error: float
    shape: Array  # [panel, panel's unknown]
    torsional_limit: bool


@dataclass(frozen=True, slots=True)
class Roots:
    """The factors in one direction of loading, lowest first."""

    found: list[Root]
    complete: bool  # false if some that were asked for exist but could not be resolved


@dataclass(frozen=True, slots=True)
class Solution:
    panels: Panels
    forward: Roots
    reverse: Roots


@dataclass(frozen=True, slots=True)
class _Estimates:
    """For each mode: its Rayleigh quotient, and the two parts of its relative error."""

    factors: list[float]
    truncation: list[float]
    round_off: list[float]
    by_panel: Array  # [panel, mode]: where the truncation error lies


def solve(
    model: Model,
    holds: Holds,
    *,
    modes: int,
    reverse: bool,
    tolerance: float,
    budget: Budget | None,
    panels: Panels | None = None,
) -> Solution:
    """The lowest factors under these restraints, starting from `panels` if another solve has made them."""
    if not any(map(any, model.scaled.bending.moments)):
        model, panels = _without_idle_terms(model, holds), None
    directions = [(1, modes), (-1, 1)] if reverse else [(1, modes)]
    guarded = prone_to_short_waves(model)
    limits = [torsional_limit(model, sign) if guarded else math.inf for sign, _ in directions]
    if not limits[0]:
        raise _buckled()
    mesh = panels.mesh if panels else first_mesh(model, holds, tolerance, modes)
    fields = fields_of(model)
    room = 3 * unknowns(mesh, fields) + 4000
    if not fits_in_memory(mesh, fields):
        raise InputError(
            "Too many loads, braces and supports are crowded into a very short stretch of the beam. "
            "Merge those that are almost at the same point.",
            code="too_crowded",
        )
    gap = least_gap(holds, model.z)

    for round_ in range(_ROUNDS):
        if budget:
            budget.spend(pass_work(mesh, fields, modes + reverse))
        if round_ or panels is None:
            panels = integrate(model, mesh)
        eigenmodes = _eigenmodes(model, panels, holds, modes + 1, 2 * reverse, tolerance)
        estimates = _estimate(panels, eigenmodes, gap)
        review = _Review(panels, eigenmodes, estimates, tolerance, guarded)
        roots = [review.roots(*each, limit) for each, limit in zip(directions, limits, strict=True)]
        if review.excess is None and review.too_long is None:
            break
        finer = refined(model, mesh, *review.advice())
        if finer == mesh or unknowns(finer, fields) > room or not fits_in_memory(finer, fields):
            break
        mesh = finer

    assert panels is not None
    if not roots[0].found and not roots[0].complete:
        raise _unresolved()
    return Solution(panels, roots[0], roots[1] if reverse else Roots([], True))


def _without_idle_terms(model: Model, holds: Holds) -> Model:
    """Drop the energy of loads where twist is held: with no moment, its round-off would pass for a mode."""
    held = Restraint(TWIST, RIGID)
    terms = [term for term in model.scaled.point_terms if held not in holds.get(term[1], ())]
    return replace(model, scaled=replace(model.scaled, point_terms=terms))


def _eigenmodes(
    model: Model, panels: Panels, holds: Holds, positive: int, negative: int, tolerance: float
) -> Eigenmodes:
    bays = bays_of(model, panels, holds)
    try:
        if len(bays) == 1:
            return dense_modes(panels, bays[0], positive, negative)
        return banded_modes(panels, bays, positive, negative, tolerance)
    except NotStanding:
        if model.held is None:
            raise _unresolved() from None
    # Blame the held loads only if the beam stands without them.
    unloaded = replace(model, held=None)
    _eigenmodes(unloaded, integrate(unloaded, panels.mesh), holds, 2, 0, _USABLE)
    raise _buckled()


def _estimate(panels: Panels, modes: Eigenmodes, gap: float) -> _Estimates:
    """Measure each mode by its energy, panel by panel.

    Dropping a mode's two highest degrees raises its Rayleigh quotient by their energy. That is at
    least the error of a solution two orders lower, and so well above the error of this one.
    """
    count = len(modes.factors)
    x = np.concatenate([modes.shapes, modes.shapes * panels.tail], axis=2)
    energies = (x * (panels.matrices @ x)).sum(axis=2)
    standing, scaled = energies[:, :, :count].sum(axis=1)
    standing += modes.springs
    factors = -standing / scaled
    by_panel = np.abs(energies[0, :, count:] + factors * energies[1, :, count:]) * (_MARGIN / standing)
    size = np.abs(modes.shapes)
    gross = (size * (np.abs(panels.matrices) @ size)).sum(axis=(1, 2)).T.tolist()
    # Restraints a hair apart act through the small differences of their movements.
    hair = 8 * _EPSILON / gap + _EPSILON**2 / gap**3 + _FLOOR
    quotients = factors.tolist()
    round_off = [
        4 * _EPSILON * (whole + abs(quotient) * loads) / abs(net) + abs(quotient / factor - 1) + error + hair
        for (whole, loads), net, quotient, factor, error in zip(
            gross, standing.tolist(), quotients, modes.factors, modes.errors, strict=True
        )
    ]
    return _Estimates(quotients, by_panel.sum(axis=0).tolist(), round_off, by_panel)


class _Review:
    """Judges one pass, and collects what the next mesh must do better."""

    def __init__(
        self, panels: Panels, modes: Eigenmodes, estimates: _Estimates, tolerance: float, guarded: bool
    ) -> None:
        self.panels, self.modes, self.estimates = panels, modes, estimates
        self.tolerance, self.guarded = tolerance, guarded
        self.excess: Array | None = None
        self.too_long: Flags | None = None

    def roots(self, sign: int, wanted: int, limit: float) -> Roots:
        estimates = self.estimates
        modes = [i for i, factor in enumerate(self.modes.factors) if sign * factor > 0]
        modes.sort(key=lambda i: abs(estimates.factors[i]))
        reported = [i for i in modes[:wanted] if abs(estimates.factors[i]) < limit]
        factors = [abs(estimates.factors[i]) for i in reported]
        errors = [self._error(i, 0.0) for i in reported]
        if len(reported) < wanted and limit < math.inf and modes:
            reported.append(modes[min(len(reported), len(modes) - 1)])
            factors.append(limit)
            errors.append(self.tolerance / 2)
        # A mode just above the last one reported may, when better resolved, turn out to be below it.
        for i in modes if factors else ():
            if i not in reported or abs(estimates.factors[i]) >= limit:
                errors[-1] = max(errors[-1], self._error(i, 1 - factors[-1] / abs(estimates.factors[i])))

        complete = True
        if len(factors) < wanted and limit not in factors:
            complete = not self._split(must_buckle(self.panels, sign))
        if factors and self.guarded:
            stable = [factor * (1 - self.tolerance / 2) for factor in factors]
            if self._split(too_long(self.panels, sign * stable[-1])):
                errors = [
                    math.inf if too_long(self.panels, sign * factor).any() else error
                    for factor, error in zip(stable, errors, strict=True)
                ]
        usable = next((n for n, error in enumerate(errors) if not error <= _USABLE), len(errors))
        found = [
            Root(factor, error, self.modes.shapes[:, :, i], factor == limit)
            for i, factor, error in zip(reported[:usable], factors, errors, strict=False)
        ]
        return Roots(found, complete and usable == len(errors))

    def advice(self) -> tuple[list[float], list[bool]]:
        nothing = np.zeros(len(self.panels.mesh))
        excess = nothing if self.excess is None else self.excess
        return excess.tolist(), ((nothing if self.too_long is None else self.too_long) > 0).tolist()

    def _error(self, mode: int, allowance: float) -> float:
        """A mode's error beyond an allowance, noting the panels to refine if it is too great."""
        truncation, round_off = self.estimates.truncation[mode], self.estimates.round_off[mode]
        goal = max(self.tolerance - round_off, round_off) + allowance
        if truncation > goal:
            shares = self.estimates.by_panel[:, mode]
            # Spread the error evenly over the panels that have any to speak of.
            excess = shares / goal * 2 * (shares > goal / len(shares) / 2).sum()
            self.excess = excess if self.excess is None else np.maximum(self.excess, excess)
        return truncation + round_off - allowance

    def _split(self, panels: Flags) -> bool:
        if not panels.any():
            return False
        self.too_long = panels if self.too_long is None else self.too_long | panels
        return True


def _buckled() -> InputError:
    return InputError(
        "The held loads buckle the beam before any scaled load is applied. Reduce them or add bracing; "
        "to find how much of them it carries, set `scaled` to true on them.",
        ("loads",),
        "buckled_under_fixed_loads",
    )


def _unresolved() -> InputError:
    return InputError(
        "The buckling load cannot be resolved to a useful accuracy. The usual causes are a continuous brace "
        "far stiffer than the beam, a spring so weak that the beam is almost a mechanism, and held loads "
        "that all but buckle it. Bring such values nearer to real ones.",
        code="not_converged",
    )
