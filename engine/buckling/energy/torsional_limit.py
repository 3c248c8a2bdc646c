"""The load factor that cancels GJ where there is no warping rigidity: GJ + M·β − N·r0² = 0."""

import math
from collections.abc import Iterable

import numpy as np
from numpy.polynomial import Polynomial

from engine.buckling.model.build import Model
from engine.buckling.model.loads import LoadSet
from engine.buckling.polynomials import Array


def torsional_limit(model: Model, intervals: Iterable[int], sign: int) -> float:
    """No greater factor is stable on these intervals, though the wave that buckles is infinitely short.

    It is 0 if the constant loads alone do this, and infinite if nothing does.
    """
    return min((_limit_on(model, interval, sign) for interval in intervals), default=math.inf)


def _limit_on(model: Model, interval: int, sign: int) -> float:
    section = model.pieces[interval].constants
    if not (section.beta or section.polar_radius):
        return math.inf
    rigidity = section.GJ + _wagner(model, model.constant, interval)
    for restraint in model.continuous:
        if restraint.covers(interval) and not restraint.rigid_line:
            brace = restraint.brace
            rigidity += brace.shear_stiffness * (section.levels[brace.level] + brace.offset) ** 2
    if min(rigidity(_ends_and_roots(rigidity.deriv()))) <= 0:
        return 0.0
    loss = -sign * _wagner(model, model.scaled, interval)  # per unit load factor
    x = _ends_and_roots(loss.deriv() * rigidity - loss * rigidity.deriv())  # where their ratio may peak
    worst = float(max(loss(x) / rigidity(x)))
    return 1 / worst if worst > 0 else math.inf


def _wagner(model: Model, loads: LoadSet | None, interval: int) -> Polynomial:
    """M·β − N·r0² as a polynomial in the share of the way along an interval."""
    if loads is None:
        return Polynomial([0.0])
    section, h = model.pieces[interval].constants, model.z[interval + 1] - model.z[interval]
    moment = Polynomial(loads.statics.moments[interval].on_unit_interval(h))
    return moment * section.beta - loads.axial * (section.polar_radius or 0.0) ** 2


def _ends_and_roots(slope: Polynomial) -> Array:
    roots = slope.trim(1e-13 * np.abs(slope.coef).max()).roots()
    return np.array([0.0, 1.0, *(root for root in roots.real if 0 < root < 1)])
