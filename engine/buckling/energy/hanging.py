"""A beam that hangs free to roll. Its elastic stiffness is singular, and only its loads can steady it."""

import math

import numpy as np

from engine.buckling.assembly.problem import ALONG, SLOPE, VALUE, empty_density
from engine.buckling.energy import rigid
from engine.buckling.energy.density import Density
from engine.buckling.energy.fields import PHI, RIGID_WEB, U, fields_of
from engine.buckling.energy.sampling import Samples
from engine.buckling.model.build import Model
from engine.buckling.model.loads import LoadSet
from engine.buckling.model.mechanisms import rolling_over
from engine.buckling.polynomials import gauss_rule, interpolation
from engine.refusals import SAME_POINT


def preloads(model: Model) -> list[float]:
    """Load factors to try in turn, of which one should steady the beam and yet not buckle it.

    The solver then starts from that load. There are none if the beam does not hang, or if the constant loads
    steady it. Raises InputError if no load does.
    """
    if not model.hangs:
        return []
    at = Samples(model)
    by_constant_loads = _energy_of_a_unit_roll(at, model.constant) if model.constant else 0.0
    if by_constant_loads > 0:
        return []
    by_scaled_loads = _energy_of_a_unit_roll(at, model.scaled)
    if by_constant_loads < 0 or by_scaled_loads <= 0:
        raise rolling_over()
    EI, GJ = float(np.min(at.EI_minor)), float(np.min(at.GJ))
    bending = float(np.abs(at.moment(model.scaled)).max()) / math.sqrt(EI * GJ)
    first = 1 / (model.length * max(bending, by_scaled_loads / GJ))
    return [first / 20**step for step in range(6)]


def _energy_of_a_unit_roll(at: Samples, loads: LoadSet) -> float:
    """What the loads store as the whole beam rolls by φ = 1, or 0 if it is only round-off."""
    model, fields = at.model, fields_of(at.model, RIGID_WEB)
    density = Density(empty_density(len(model.pieces), fields.total, at.count)[0])
    rigid.add_loads(density, at, loads, fields)
    roll = np.zeros((fields.total, 3))  # [field, derivative]
    roll[PHI, VALUE], roll[U, SLOPE] = 1.0, model.roll_swing
    energies = np.einsum("iabdes,ad,be->is", density.terms, roll, roll)  # [interval, sample]
    points, weights = gauss_rule(at.count)
    energies[:, ALONG] *= np.diff(model.z)[:, None] * (interpolation(at.count, points) @ weights)
    forces = sum(abs(force.value) for force in loads.forces) + abs(loads.axial)
    round_off = SAME_POINT * (model.length * forces + sum(abs(couple.value) for couple in loads.couples))
    total = float(energies.sum())
    return total if abs(total) > round_off else 0.0
