"""The energy of a thin-walled beam whose sections keep their shape (Vlasov's theory), term by term.

e is the shear centre's height above the reference line. With e = 0 these are the textbook terms;
docs/method.md derives the rest. The digit after a field is the order of its derivative: U2 is u″.
"""

import numpy as np

from engine.buckling.energy.density import Density, Strain
from engine.buckling.energy.fields import PHI0, PHI1, PHI2, PSI, THETA1, THETA2, U1, U2, Fields
from engine.buckling.energy.sampling import Samples
from engine.buckling.model.girders import mean_square_distance
from engine.buckling.model.loads import LoadSet
from engine.buckling.polynomials import Array


def add_strain_energy(density: Density, at: Samples, fields: Fields) -> None:
    density.add(PHI1, PHI1, at.GJ / 2)
    density.add_square(at.EI_minor, _shear_centre_curvature(at))
    density.add_square(at.EI_warping, _warping_strain(at))
    if fields.has_psi:
        density.add(PSI, PSI, 0.5)
    if fields.has_theta and (girders := at.model.beam.girders):
        density.add(THETA2, THETA2, at.EI_major * mean_square_distance(girders) / 2)


def add_loads(density: Density, at: Samples, loads: LoadSet, fields: Fields) -> None:
    """The second-order work of a set of loads, and of the stresses that they cause."""
    M, e = at.moment(loads), at.y["shear_centre"]
    density.add(PHI0, U2, M)
    density.add(PHI1, PHI1, M * (at.beta / 2 - e))  # Wagner's effect
    if loads.axial:
        _add_compression(density, at, loads.axial, fields)
    _add_load_heights(density, at, loads)
    _add_couples(density, at, loads)
    if fields.has_psi:
        _add_major_axis_curvature(density, at, M)


def _add_compression(density: Density, at: Samples, N: float, fields: Fields) -> None:
    e, centroid = at.y["shear_centre"], at.y["centroid"]
    density.add(U1, U1, -N / 2)
    density.add(U1, PHI1, -N * centroid)
    density.add(PHI1, PHI1, -N / 2 * (at.r0**2 - e**2 + 2 * e * centroid))
    # Where the centroid's line slopes, the thrust follows it.
    rise = at.slope["centroid"]
    density.add(U1, PHI0, -N * rise)
    density.add(PHI0, PHI1, -N * centroid * rise)
    density.add(PHI0, PHI0, -N / 2 * rise * rise)
    if fields.has_theta and (girders := at.model.beam.girders):
        density.add(THETA1, THETA1, -N / 2 * mean_square_distance(girders))


def _add_load_heights(density: Density, at: Samples, loads: LoadSet) -> None:
    """A load at height y sinks by y·φ²/2 as the beam twists."""
    if loads.unit_weight:
        density.add(PHI0, PHI0, -loads.unit_weight / 2 * at.area * at.y["centroid"])
    for load in loads.line_loads:
        density.add(PHI0, PHI0, -at.intensity(load) * (at.y[load.level] + load.offset) / 2)
    for force in loads.forces:
        density.add_at_node(force.node, PHI0, PHI0, -force.value * force.y / 2)


def _add_couples(density: Density, at: Samples, loads: LoadSet) -> None:
    profile = at.model.profile
    for couple in loads.couples:
        if couple.applied_as == "flange_forces":
            density.add_at_node(couple.node, PHI0, U1, couple.value)
        else:  # two close forces on the shear centre's line do work ½·M·(e·φ²)′
            z = at.model.z[couple.node]
            density.add_at_node(couple.node, PHI0, PHI1, -couple.value * profile.y(z, "shear_centre"))
            density.add_at_node(couple.node, PHI0, PHI0, -couple.value * profile.shear_centre_slope(z) / 2)


def _add_major_axis_curvature(density: Density, at: Samples, M: Array) -> None:
    r = at.EI_minor / at.EI_major
    for derivative, factor in _shear_centre_curvature(at).items():
        density.add(PHI0, derivative, -r * M * factor)
    # The least of ψ²/2 + c·M·φ·ψ is −(c·M·φ)²/2, so ψ keeps the problem linear in the load.
    density.add(PHI0, PSI, M * np.sqrt(np.maximum(1 - r, 0.0) / at.EI_major))


def _shear_centre_curvature(at: Samples) -> Strain:
    if at.model.profile.is_prismatic:  # the reference line is the shear centre
        return {U2: 1.0}
    if not at.is_tapered:
        return {U2: 1.0, PHI2: at.y["shear_centre"]}
    sizes = at.plates.sizes
    top, bottom = sizes.top_thickness * sizes.top_width**3, sizes.bottom_thickness * sizes.bottom_width**3
    # The flanges' mean slope, weighted by their minor inertias.
    slope = (top * at.slope["top_flange"] + bottom * at.slope["bottom_flange"]) / (top + bottom)
    return {U2: 1.0, PHI2: at.y["shear_centre"], PHI1: 2 * slope}


def _warping_strain(at: Samples) -> Strain:
    if not at.is_tapered:
        return {PHI2: 1.0}
    h = at.y["top_flange"] - at.y["bottom_flange"]
    parting = at.slope["top_flange"] - at.slope["bottom_flange"]  # h′
    return {PHI2: 1.0, PHI1: 2 * parting / np.where(h, h, 1.0)}
