"""The loads, checked and sorted into those that are held and those that are scaled."""

from typing import NamedTuple

import numpy as np

from engine.buckling.model.beam import (
    AxialLoad,
    Beam,
    DistributedLoad,
    MomentApplication,
    MomentLoad,
    PointLoad,
    SelfWeight,
)
from engine.buckling.model.nodes import Nodes
from engine.buckling.model.segments import Piece, Profile
from engine.buckling.model.statics import Actions, Bending, bend
from engine.buckling.polynomials import Array
from engine.errors import InputError, Notice, Path
from engine.plausibility import UNIT_WEIGHT, check_si_range
from engine.refusals import extent_on_member, finite, on_member, one_of, positive
from engine.steel.sections import Level

_LEAST_LOAD = 1e-100


class LineLoad(NamedTuple):
    """A distributed load from one node to another."""

    first: int
    last: int
    value: float
    end_value: float
    level: Level
    offset: float


class Loading(NamedTuple):
    """Loads that grow together, and what they do in the vertical plane."""

    bending: Bending
    axial: float
    unit_weight: float
    line_loads: list[LineLoad]
    forces: list[tuple[int, float, float]]  # node, downward force and height; the reactions are among them
    couples: list[tuple[int, float, MomentApplication]]  # node, clockwise moment and how it is applied


class Bearing(NamedTuple):
    """A support as the vertical plane sees it."""

    fixed: bool
    y: float


def load_positions(beam: Beam, profile: Profile, notices: list[Notice]) -> list[tuple[float, ...]]:
    """Check every load, and return where each one begins and ends."""
    positions: list[tuple[float, ...]] = []
    for index, load in enumerate(beam.loads):
        path = ("loads", index)
        ends: tuple[float, ...] = ()
        if isinstance(load, SelfWeight):
            positive(load.unit_weight, (*path, "unit_weight"))
            _require(profile, "area", "Self-weight", path)
            if beam.units:
                notices += check_si_range(load.unit_weight, UNIT_WEIGHT, (*path, "unit_weight"), beam.units)
        elif 0 < abs(finite(load.value, (*path, "value"))) < _LEAST_LOAD:
            message = f"A load of {load.value:g} is too small to calculate with. Give 0, or a larger one."
            raise InputError(message, (*path, "value"), "out_of_range")
        if isinstance(load, PointLoad | MomentLoad):
            ends = (on_member(load.at, beam.length, (*path, "at")),)
        if isinstance(load, MomentLoad):
            one_of(load.applied_as, MomentApplication, (*path, "applied_as"))
        elif isinstance(load, DistributedLoad):
            finite(load.end_value or 0.0, (*path, "end_value"))
            ends = extent_on_member(load.start, load.end, beam.length, path)
            profile.check(load, ends[0], ends[1], path, notices)
        elif isinstance(load, AxialLoad):
            _require(profile, "polar_radius", "An axial load", path)
            notices += _crooked_thrust_notices(profile, path)
        positions.append(ends)
    return positions


def loading_of(
    beam: Beam,
    scaled: bool,
    positions: list[tuple[float, ...]],
    profile: Profile,
    nodes: Nodes,
    pieces: list[Piece],
    bearings: dict[int, Bearing],
    notices: list[Notice],
) -> Loading:
    """The scaled or the held loads. `pieces` has the piece under each interval."""
    z = nodes.z
    actions = Actions.none(len(z))
    axial = unit_weight = 0.0
    line_loads: list[LineLoad] = []
    forces: list[tuple[int, float, float]] = []
    couples: list[tuple[int, float, MomentApplication]] = []
    for index, (load, ends) in enumerate(zip(beam.loads, positions, strict=True)):
        if load.scaled != scaled:
            continue
        if isinstance(load, PointLoad):
            node = nodes.index[ends[0]]
            actions.forces[node] += load.value
            forces.append((node, load.value, profile.place(load, ends[0], ("loads", index), notices)))
        elif isinstance(load, MomentLoad):
            node = nodes.index[ends[0]]
            actions.couples[node] += load.value
            couples.append((node, load.value, load.applied_as))
        elif isinstance(load, DistributedLoad):
            line_loads.append(_add_line_load(load, ends, nodes, actions))
        elif isinstance(load, AxialLoad):
            axial += load.value
        else:
            unit_weight += load.unit_weight
    if unit_weight:
        _add_self_weight(unit_weight, z, pieces, actions)

    def flexibility(interval: int, at: Array) -> Array:
        return _flexibility(profile, pieces[interval], at)

    bending = bend(z, actions, {node: bearing.fixed for node, bearing in bearings.items()}, flexibility)
    for node, (force, couple) in bending.reactions.items():
        forces.append((node, -force, bearings[node].y))
        couples.append((node, couple, "flange_forces"))
    return Loading(bending, axial, unit_weight, line_loads, forces, couples)


def _add_line_load(
    load: DistributedLoad, ends: tuple[float, ...], nodes: Nodes, actions: Actions
) -> LineLoad:
    first, last, z = nodes.index[ends[0]], nodes.index[ends[1]], nodes.z
    covered = z[last] - z[first]
    keep_resultant = (ends[1] - ends[0]) / covered  # 1, unless an end was merged with a neighbour
    value = load.value * keep_resultant
    end_value = value if load.end_value is None else load.end_value * keep_resultant
    slope = (end_value - value) / covered
    for i in range(first, last):
        actions.intensities[i][0] += value + slope * (z[i] - z[first])
        actions.intensities[i][1] += slope
    return LineLoad(first, last, value, end_value, load.level, load.offset)


def _add_self_weight(unit_weight: float, z: list[float], pieces: list[Piece], actions: Actions) -> None:
    """The area of tapering plates is quadratic, so three sections of an interval fix its weight."""
    for i, (piece, intensity) in enumerate(zip(pieces, actions.intensities, strict=True)):
        h = z[i + 1] - z[i]
        left, middle, right = (unit_weight * (piece.at(z[i] + h * s).area or 0.0) for s in (0, 0.5, 1))
        intensity[0] += left
        intensity[1] += (4 * (middle - left) - (right - left)) / h
        intensity[2] += 2 * ((right - middle) - (middle - left)) / h**2


def _flexibility(profile: Profile, piece: Piece, z: Array) -> Array:
    if profile.prismatic:
        return np.ones_like(z)
    rigidity = piece.taper.constants(piece.share(z)).EI_major if piece.taper else piece.section.EI_major
    if rigidity is None:
        raise InputError(
            "The supports make this beam statically indeterminate and its section varies, so its moments "
            "depend on the major rigidity. Give `EI_major` (or `I_major`) for every segment.",
            piece.path,
        )
    return np.ones_like(z) / rigidity


def _require(profile: Profile, constant: str, user: str, path: Path) -> None:
    if any(getattr(piece.section, constant) is None for piece in profile.pieces):
        raise InputError(
            f"{user} needs the section's `{constant}`. Add it, or use a `plates` or `catalogue` section.",
            path,
        )


def _crooked_thrust_notices(profile: Profile, path: Path) -> list[Notice]:
    heights = [
        piece.heights(piece.at(z))["centroid"] for piece in profile.pieces for z in (piece.start, piece.end)
    ]
    if max(heights) - min(heights) <= 1e-6 * profile.length:
        return []
    message = (
        f"The centroid's height varies by {max(heights) - min(heights):.3g} along the beam. The axial force "
        "is taken through every section's own centroid; add as loads any moment that its eccentricity causes."
    )
    return [Notice("centroid_not_straight", message, path)]
