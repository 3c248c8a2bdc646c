"""Buckled shapes: their values along the beam, where they are largest, and whether a plate buckles alone."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from engine.buckling.assembly.integrals import PEAK_POINTS, along_elements, integration_matrices
from engine.buckling.assembly.mesh import Mesh
from engine.buckling.assembly.problem import VALUE
from engine.buckling.energy.fields import BOTTOM, PHI, TOP, U, WebFields
from engine.buckling.energy.formulation import Energy
from engine.buckling.energy.restraints import FlangeHeights, lateral_movement
from engine.buckling.model.build import Model
from engine.buckling.polynomials import Array
from engine.buckling.results.solving import Solved
from engine.steel.sections import Level

# A mode is local if its flanges sway by less than this share of h·δ. A web that swings a free flange about a
# restrained one gives 1, and one that buckles between two still flanges gives 0.
_BARELY = 0.3

# The curve that is scaled to a peak of 1, by the field that a mode is mostly made of.
_SCALED_CURVE = {U: "lateral", PHI: "twist", TOP: "top_twist", BOTTOM: "bottom_twist"}

_Heights = Mapping[Level, float] | Mapping[Level, Array]


@dataclass(frozen=True, slots=True)
class Mode:
    """A buckled shape at the stations `z`, scaled to a peak twist of +1, or peak lateral if it has none.

    With a web that bends, `twist` is that of the line between the flanges, and each flange has its own too.
    A local buckle, which barely turns that line, is scaled by a flange's twist.
    """

    load_factor: float
    z: list[float] | None = None
    lateral: list[float] | None = None  # of the shear centre
    twist: list[float] | None = None
    top_lateral: list[float] | None = None
    bottom_lateral: list[float] | None = None
    top_twist: list[float] | None = None
    bottom_twist: list[float] | None = None
    web_lateral: list[float] | None = None  # midway between the flanges


def modes_at(solved: Solved, stations: list[float]) -> list[Mode]:
    """With no stations, a mode has only its load factor."""
    if not stations:
        return [Mode(pair.factor) for pair in solved.forward.pairs]
    z = np.array(stations)
    heights = solved.model.profile.heights_along(z)
    modes = []
    for pair in solved.forward.pairs:
        peaks = np.abs(_at_peak_points(solved.energy, solved.mesh, pair.shape)).max(axis=(0, 1)).tolist()
        leader = _leading_field(solved.model, peaks)
        fields = _at_stations(solved.energy, solved.mesh, pair.shape, z)
        curves = _curves(fields, heights, solved.energy.fields.web, twists=leader != U)
        scale = _scale(curves[_SCALED_CURVE[leader]], peaks[leader])
        scaled = {name: (curve / scale + 0.0).tolist() for name, curve in curves.items()}  # with no −0
        modes.append(Mode(pair.factor, stations, **scaled))
    return modes


def most_twisted_interval(solved: Solved) -> int:
    """The interval in which the lowest mode twists most, or sways most if it has no twist."""
    fields = _at_peak_points(solved.energy, solved.mesh, solved.forward.pairs[0].shape)
    by_element = np.abs(fields).max(axis=1)
    peaks = by_element[:, _leading_field(solved.model, by_element.max(axis=0).tolist())].tolist()
    enough = max(peaks) * (1 - 1e-6)  # of equal peaks, the first
    return next(element.interval for element, peak in zip(solved.mesh, peaks, strict=True) if peak >= enough)


def is_local(model: Model, energy: Energy, mesh: Mesh, shape: Array) -> bool:
    """Whether a mode of a web that bends is a plate's buckle, in which the flanges barely sway."""
    fields = _at_peak_points(energy, mesh, shape).reshape(-1, energy.fields.total).T
    heights = model.profile.heights_along(_peak_positions(mesh).ravel())
    top, bottom = heights["top_flange"], heights["bottom_flange"]
    swaying = np.abs([fields[U] + fields[PHI] * top, fields[U] + fields[PHI] * bottom]).max()
    bending = np.abs((top - bottom) * fields[list(energy.fields.web)]).max()
    return bool(swaying < _BARELY * bending)


def _curves(fields: Array, heights: _Heights, web: WebFields, twists: bool) -> dict[str, Array]:
    """A mode's curves by their names in `Mode`. A twist that is only round-off is given as 0."""
    u, twist = fields[:, U], fields[:, PHI] * twists
    if not web:
        return {"lateral": u + twist * heights["shear_centre"], "twist": twist}
    flanges = FlangeHeights(heights["top_flange"], heights["bottom_flange"])

    def on_the_web(y: float | Array) -> Array:
        movement = lateral_movement(y, "centroid", flanges, web)
        return np.asarray(sum(factor * fields[:, field] for field, factor in movement.items()))

    return {
        "lateral": on_the_web(heights["shear_centre"]),
        "twist": twist,
        "top_lateral": u + twist * flanges.top,
        "bottom_lateral": u + twist * flanges.bottom,
        "top_twist": twist + fields[:, TOP],
        "bottom_twist": twist + fields[:, BOTTOM],
        "web_lateral": on_the_web((flanges.top + flanges.bottom) / 2),
    }


def _scale(curve: Array, true_peak: float) -> float:
    """The curve's largest value at the stations, unless they all fall where the beam is almost at rest."""
    peak = float(curve[np.abs(curve).argmax()])
    return (peak if abs(peak) > 0.01 * true_peak else true_peak) or 1.0


def _leading_field(model: Model, peaks: list[float]) -> int:
    """The field that a mode is mostly made of, given each one's largest value."""
    section = model.pieces[0].constants
    # The lateral movement that stores about as much energy as a unit twist.
    arm = math.sqrt((section.GJ * model.length**2 + 10 * section.EI_warping) / section.EI_minor)
    twist = PHI
    if model.beam.web_distortion:
        flange = TOP if peaks[TOP] >= peaks[BOTTOM] else BOTTOM
        twist = flange if peaks[flange] * _BARELY > peaks[PHI] else PHI
    return twist if peaks[twist] * arm > 1e-6 * peaks[U] else U


def _at_stations(energy: Energy, mesh: Mesh, shape: Array, z: Array) -> Array:
    """Each field at these positions: [station, field]."""
    starts, ends = _ends(mesh)
    elements = starts.searchsorted(z, side="right") - 1
    order = max([element.order for element in mesh])
    shape_functions = integration_matrices(order, (z - starts[elements]) / (ends - starts)[elements], VALUE)
    fields: Array = (shape_functions[:, None] @ shape.reshape(len(mesh), order + 2, -1)[elements])[:, 0]
    for interval, constraint in energy.constraints.items():
        under = np.array([element.interval == interval for element in mesh])[elements]
        fields[under] = np.matvec(constraint.on_values(z[under]), fields[under])
    return fields


def _at_peak_points(energy: Energy, mesh: Mesh, shape: Array) -> Array:
    """Each field at points all along the beam: [element, point, field]."""
    fields = along_elements(shape, energy.fields.total)
    for index, element in enumerate(mesh):
        if constraint := energy.constraints.get(element.interval):
            fields[index] = np.matvec(constraint.on_values(_peak_positions([element])[0]), fields[index])
    return fields


def _peak_positions(mesh: Mesh) -> Array:
    starts, ends = _ends(mesh)
    return np.asarray(starts[:, None] + (ends - starts)[:, None] * PEAK_POINTS)


def _ends(mesh: Mesh) -> tuple[Array, Array]:
    return np.array([element.start for element in mesh]), np.array([element.end for element in mesh])
