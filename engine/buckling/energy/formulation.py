"""Writes a model's whole energy and its restraints as the problem that is assembled and solved."""

import math
from typing import NamedTuple

import numpy as np

from engine.buckling.assembly.cost import too_crowded
from engine.buckling.assembly.problem import (
    GEOMETRIC,
    SLOPE,
    STIFFNESS,
    VALUE,
    Problem,
    Restraint,
    SlopeRelease,
    Waves,
    empty_density,
)
from engine.buckling.energy import rigid
from engine.buckling.energy.constraints import (
    MultiPointConstraint,
    constraints_of,
    eliminate_from_energy,
    eliminate_from_nodes,
)
from engine.buckling.energy.density import Density
from engine.buckling.energy.fields import LAST, PHI, QUARTIC_WEB, RIGID_WEB, Fields, WebFields, fields_of
from engine.buckling.energy.restraints import add_continuous_springs, nodal_springs
from engine.buckling.energy.sampling import Samples
from engine.buckling.energy.springs import independent_restraints
from engine.buckling.energy.torsional_limit import torsional_limit
from engine.buckling.energy.web.loads import add_web_loads
from engine.buckling.energy.web.section import WebSection
from engine.buckling.energy.web.stiffness import add_web_strain_energy, web_waves
from engine.buckling.model.build import Model
from engine.buckling.model.loads import LoadSet
from engine.buckling.model.taper import TAPER_SAMPLES
from engine.buckling.polynomials import Array

_MOST_SAMPLED = 250_000  # pairs of fields at all sample points, which bounds the memory of adding them up


class Energy(NamedTuple):
    """The problem, and what is needed to read its solution as movements of the beam."""

    problem: Problem
    fields: Fields
    constraints: dict[int, MultiPointConstraint]  # by interval


def energy_of(model: Model, web_fields: WebFields | None = None, samples: int = TAPER_SAMPLES) -> Energy:
    """A rough model may choose how the web bends, and take fewer samples along a taper."""
    if web_fields is None:
        web_fields = QUARTIC_WEB if model.beam.web_distortion else RIGID_WEB
    fields, at = fields_of(model, web_fields), Samples(model, samples)
    if len(model.pieces) * at.count * fields.total**2 > _MOST_SAMPLED:
        raise too_crowded()
    web = WebSection(at, fields) if fields.web else None

    constraints = constraints_of(model, fields)
    restraints, transfers = _nodal_conditions(model, fields, web, constraints)
    scaled_loads = _without_idle_loads(model.scaled, restraints, fields)
    density = _density(at, web, fields, scaled_loads)
    eliminate_from_energy(density, at, constraints)

    without_warping = _intervals_without_warping(model, constraints)
    waves = web_waves(web) if web else _rigid_section_waves(at)
    problem = Problem(model.z, density, restraints, _slope_releases(model, without_warping), transfers, waves)
    if without_warping and not web and waves.may_be_short:
        problem = problem._replace(
            forward_limit=torsional_limit(model, without_warping, 1),
            reverse_limit=torsional_limit(model, without_warping, -1),
        )
    return Energy(problem, fields, constraints)


def _density(at: Samples, web: WebSection | None, fields: Fields, scaled_loads: LoadSet) -> Array:
    """K has the strain energy and the work of the constant loads. K_G has the work of the scaled loads."""
    model = at.model
    density = empty_density(len(model.pieces), fields.total, at.count)
    stiffness, geometric = Density(density[STIFFNESS]), Density(density[GEOMETRIC])
    rigid.add_strain_energy(stiffness, at, fields)
    if web:
        add_web_strain_energy(stiffness, web)
    for restraint in model.continuous:
        add_continuous_springs(stiffness, at, restraint, fields.web)
    for part, loads in ((stiffness, model.constant), (geometric, scaled_loads)):
        if loads:
            rigid.add_loads(part, at, loads, fields)
        if loads and web:
            add_web_loads(part, web, loads)
    return density


def _nodal_conditions(
    model: Model, fields: Fields, web: WebSection | None, constraints: dict[int, MultiPointConstraint]
) -> tuple[dict[int, list[Restraint]], dict[int, Array]]:
    """A problem's restraints and its transfers."""
    springs = nodal_springs(model, fields)
    transfers = web.transfers_at_corners() if web else {}
    eliminate_from_nodes(model, constraints, springs, transfers, fields)
    if fields.has_psi:  # only the field's curvature matters, so its integrals start afresh at every node
        restarted = [fields.dof(LAST, VALUE), fields.dof(LAST, SLOPE)]
        for node in range(1, len(model.pieces)):
            transfers.setdefault(node, np.eye(fields.dofs))[restarted] = 0.0
    restraints = {
        node: independent
        for node in sorted(springs)
        if (independent := independent_restraints(springs[node], fields, model.length))
    }
    return restraints, transfers


def _intervals_without_warping(model: Model, constraints: dict[int, MultiPointConstraint]) -> list[int]:
    """Those on which nothing resists a curvature of the twist."""
    return [
        interval
        for interval, piece in enumerate(model.pieces)
        if not piece.constants.EI_warping
        and not (interval in constraints and constraints[interval].keeps_twist_smooth)
    ]


def _slope_releases(model: Model, without_warping: list[int]) -> dict[int, SlopeRelease]:
    """At the ends of such an interval φ′ may jump, and a restraint against warping acts on the other side."""
    releases = {interval: SlopeRelease(PHI, restrained_on_right=False) for interval in without_warping}
    releases |= {interval + 1: SlopeRelease(PHI, restrained_on_right=True) for interval in without_warping}
    return {node: release for node, release in releases.items() if 0 < node < len(model.pieces)}


def _rigid_section_waves(at: Samples) -> Waves:
    """Twist has a boundary layer of width √(EI_warping/GJ) at each node.

    A long wave buckles first unless a thrust, Wagner's effect, a foundation or a change of section acts.
    """
    model, squares = at.model, at.EI_warping / at.GJ
    by_interval = (
        squares[:, -1].tolist() if isinstance(squares, np.ndarray) else [squares] * len(model.pieces)
    )
    has_thrust = model.scaled.axial or (model.constant and model.constant.axial)
    is_plain = model.profile.is_prismatic and not (has_thrust or model.continuous or at.beta)
    return Waves([[math.sqrt(square)] if square else [] for square in by_interval], may_be_short=not is_plain)


def _without_idle_loads(loads: LoadSet, restraints: dict[int, list[Restraint]], fields: Fields) -> LoadSet:
    """If the loads cause no moment, drop those that act where the section cannot twist.

    They do no work, and their round-off would pass for a mode.
    """
    if loads.statics.is_bent:
        return loads

    def can_twist(node: int) -> bool:
        prevented = {each.dof for each in restraints.get(node, ()) if each.is_clamp}
        return not prevented >= {PHI, *fields.web}

    return loads._replace(
        forces=[each for each in loads.forces if can_twist(each.node)],
        couples=[each for each in loads.couples if can_twist(each.node)],
    )
