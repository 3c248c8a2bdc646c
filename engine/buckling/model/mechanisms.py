"""Rigid-body movements that nothing resists, found from the rank of the restraints.

Out of its plane the beam can slide sideways, swing in plan and roll. Any of these makes it a mechanism, with
one exception: a beam that hangs is free to roll, and yet its loads may keep it upright.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.buckling.model.continuous import ContinuousRestraint
from engine.buckling.model.loads import LoadSet
from engine.buckling.model.profile import Profile
from engine.buckling.model.restraints import RIGID, NodalRestraint
from engine.errors import InputError
from engine.messages import Message
from engine.refusals import SAME_POINT

_BALANCED = 1e-5  # a couple, as a share of the forces times the length, that rounded input explains


class FreeRoll(NamedTuple):
    """The rigid-body roll of a beam that hangs."""

    swing: float  # the rotation in plan, u′, as the whole beam rolls by φ = 1
    # The beam may also sway, and spin if no load works on that. Those movements store nothing, so these
    # restraints stop them without carrying any force.
    idle_restraints: list[NodalRestraint]


class _Strain(NamedTuple):
    """How far each rigid-body movement strains one restraint. Lengths are shares of the beam's."""

    slide: float
    swing: float
    roll: float


_AGAINST_SWING = _Strain(slide=0.0, swing=1.0, roll=0.0)
_AGAINST_ROLL = _Strain(slide=0.0, swing=0.0, roll=1.0)


def mechanism(movement: str, check: str) -> InputError:
    """It never advises a restraint, since the real beam may have none."""
    message = Message(
        "The beam is a mechanism: it is free to {movement}. Check {check} against the real beam. If they are "
        "right, it cannot stand.",
        movement=movement,
        check=check,
    )
    return InputError(message, ("supports",), "mechanism")


def rolling_over() -> InputError:
    return mechanism(
        "twist and roll over, as its loads do not hang below its supports",
        Message("the `level` and `offset` of the supports and loads, and the supports' `twist`,"),
    )


def carries_couples(load_sets: list[LoadSet], length: float) -> bool:
    """Whether any couple acts on the beam, as a load or as a reaction."""
    for loads in load_sets:
        negligible = _BALANCED * length * sum(abs(force.value) for force in loads.forces)
        if any(abs(couple.value) > negligible for couple in loads.couples):
            return True
    return False


def is_plainly_restrained(restraints: list[NodalRestraint]) -> bool:
    """Whether twist is resisted, and sideways movement either at two nodes or at one with its rotation."""
    movements = {each.resists for each in restraints}
    lateral_nodes = {each.node for each in restraints if each.resists == "lateral"}
    return "twist" in movements and len(lateral_nodes) + ("minor_rotation" in movements) >= 2


def free_roll(
    restraints: list[NodalRestraint],
    continuous: list[ContinuousRestraint],
    z: list[float],
    profile: Profile,
    load_sets: list[LoadSet],
) -> FreeRoll | None:
    """None if the beam cannot roll freely. Raises InputError if it is a mechanism in any other way."""
    if is_plainly_restrained(restraints):  # a brace sweep takes 15% longer if every rank is worked out
        return None
    strains = list(_nodal_strains(restraints, z))
    for each in continuous:
        strains += _continuous_strains(each, z, profile)
    rank_in_plan = _rank([(each.slide, each.swing) for each in strains])
    rolls = _rank([(each.slide, each.swing, each.roll) for each in strains]) == rank_in_plan
    slides = not any(each.slide for each in strains)
    swings = rank_in_plan < 2 - slides
    _refuse_movement_in_plan(strains, z[-1], load_sets, slides=slides, swings=swings, rolls=rolls)
    if not rolls:
        return None

    idle = [NodalRestraint((), 0, "lateral", RIGID)] if slides else []
    idle += [NodalRestraint((), 0, "minor_rotation", RIGID)] if swings else []
    strains += _nodal_strains(idle, z)
    # The slide and the swing that, with a unit roll, strain no restraint.
    in_plan = np.array([(each.slide, each.swing) for each in strains])
    _, swing = np.linalg.lstsq(in_plan, [-each.roll for each in strains])[0]
    return FreeRoll(float(swing), idle)


def _refuse_movement_in_plan(
    strains: list[_Strain],
    length: float,
    load_sets: list[LoadSet],
    *,
    slides: bool,
    swings: bool,
    rolls: bool,
) -> None:
    """Only a beam that hangs may slide. It may swing too, unless a thrust or a couple works on that."""
    if slides and not rolls:
        raise mechanism("slide sideways", Message("the supports' `lateral`, and the braces,"))
    if swings and (not rolls or any(each.axial for each in load_sets) or carries_couples(load_sets, length)):
        pivot = next((each.swing for each in strains if each.slide), 0.0) * length
        raise mechanism(
            Message("swing sideways about z = {pivot:span}", pivot=pivot),
            Message("the supports' `lateral` and `minor_rotation`"),
        )


def _rank(rows: list[tuple[float, ...]]) -> int:
    return int(np.linalg.matrix_rank(np.array(rows), tol=SAME_POINT / 4)) if rows else 0


def _nodal_strains(restraints: list[NodalRestraint], z: list[float]) -> Iterator[_Strain]:
    for each in restraints:
        if each.resists == "lateral":
            yield _Strain(slide=1.0, swing=z[each.node] / z[-1], roll=each.y / z[-1])
        elif each.resists == "minor_rotation":
            yield _AGAINST_SWING
        elif each.resists_twist:
            yield _AGAINST_ROLL


def _continuous_strains(
    restraint: ContinuousRestraint, z: list[float], profile: Profile
) -> Iterator[_Strain]:
    """Three points under each piece stand for the whole of a continuous restraint."""
    brace, line, start, end = restraint.brace, restraint.rigid_line, z[restraint.first], z[restraint.last]
    for piece in profile.touching(start, end):
        points = [
            _Strain(
                slide=1.0, swing=at / z[-1], roll=(line.y(at) if line else profile.y_of(brace, at)) / z[-1]
            )
            for at in np.linspace(max(piece.start, start), min(piece.end, end), 5)[1:-1].tolist()
        ]
        if line or brace.lateral_stiffness:
            yield from points
        if brace.shear_stiffness:
            for a, b in pairwise(points):
                yield _Strain(slide=0.0, swing=1.0, roll=(b.roll - a.roll) / (b.swing - a.swing))
    if restraint.resists_twist:
        yield _AGAINST_ROLL
