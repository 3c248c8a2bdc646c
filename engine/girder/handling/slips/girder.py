"""Slips in what a lift and a haul share: the concrete, the section, the length and the tolerances."""

from collections.abc import Iterator
from math import inf

from engine.errors import Notice
from engine.girder.handling.description import GirderProperties, Handling
from engine.girder.handling.rating import Trial
from engine.girder.handling.slips.doubts import AREA, INERTIA, LENGTH, LINE_LOAD, STRESS, UNIT_WEIGHT, Doubts
from engine.girder.handling.slips.prestress import doubt_checks, doubt_prestress, doubt_strands
from engine.girder.handling.span.member import PrecastMember
from engine.girder.handling.span.statics import SupportedSpan
from engine.girder.shape.placement import Casting
from engine.girder.shape.plausibility import check_deck_girder, check_outline
from engine.units import UnitSystem

_USUAL_E = 32e9  # Pa
# As a fraction of the length: about a twentieth of a sweep of 1/8 in for each 10 ft.
_NOTABLE_BOW = 5e-5


def check_shape(member: PrecastMember) -> Iterator[Notice]:
    if (shape := member.shape) is not None:
        for notice in check_deck_girder(shape) if isinstance(shape, Casting) else check_outline(shape):
            yield notice.under("girder")


def doubt_girder(doubts: Doubts, trial: Trial, bow: float) -> None:
    """A value that is itself in doubt is not used to judge another."""
    span, handling = trial.span, trial.span.handling
    weighed = doubts.fits_si(
        "implausible_unit_weight", ("unit_weight",), handling.unit_weight, UNIT_WEIGHT, 12e3, 35e3, "concrete"
    )
    E = _doubt_concrete(doubts, span)
    sized = _doubt_section(doubts, span)
    depth = span.member.depth
    usual = f"a girder {doubts.shown(depth, LENGTH, 4)} deep"
    long = doubts.fits("implausible_length", ("length",), span.L, LENGTH, 5 * depth, 60 * depth, usual)
    if sized:
        doubt_prestress(doubts, span, E, carries_itself=weighed and long)
    if long:
        _doubt_tolerances(doubts, handling, depth)
        doubt_strands(doubts, span)
    if weighed and sized and (load := handling.side_load):
        own = handling.unit_weight * span.member.figure.area
        usual = "a load carried on a girder of this size"
        doubts.fits(
            "implausible_side_load", ("side_load", "value"), load.value, LINE_LOAD, own / 2000, own / 2, usual
        )
        reach = 2 * max(depth, *span.member.top_edges)
        doubts.fits("implausible_side_load", ("side_load", "offset"), load.offset, LENGTH, 0, reach, usual)
    if not handling.strands:
        doubt_checks(doubts, trial)
    _doubt_lateral_camber(doubts, handling, bow)


def _doubt_concrete(doubts: Doubts, span: SupportedSpan) -> float:
    """Returns an E that can be trusted. The ranges run from lightweight concrete to UHPC."""
    handling = span.handling
    path, strength = ("concrete_strength",), handling.concrete_strength
    doubts.fits_si("implausible_concrete_strength", path, strength, STRESS, 12e6, 220e6, "concrete")
    slip = "It may be the strands' modulus. Give the concrete's, or only `concrete_strength`."
    doubts.fits_si("implausible_modulus", ("E",), handling.E, STRESS, 8e9, 80e9, "concrete", slip)
    E = span.concrete.E
    if doubts.units and not 8e9 <= E * doubts.size(STRESS) <= 80e9:
        E = _USUAL_E / doubts.size(STRESS)
    # Concrete cracks at a strain of about 1.2e-4, and crushes at ten times that.
    code, fr = "implausible_rupture_modulus", handling.rupture_modulus
    if fr and 4e-4 < fr / E <= 5e-3:
        message = (
            f"`rupture_modulus` is {doubts.shown(fr, STRESS)}, but this concrete cracks at about "
            f"{doubts.shown(1.2e-4 * E, STRESS, 2)}. It may be the compressive strength: give that as "
            "`concrete_strength`, and leave `rupture_modulus` out."
        )
        doubts.note(code, message, "rupture_modulus")
    else:
        doubts.fits(code, ("rupture_modulus",), fr, STRESS, 1e-5 * E, 4e-4 * E, "concrete of this stiffness")
    return E


def _doubt_section(doubts: Doubts, span: SupportedSpan) -> bool:
    g, code, depth = span.handling.girder, "implausible_section", span.member.depth
    if not isinstance(g, GirderProperties):
        if doubts.units and not 0.15 <= depth * doubts.size(LENGTH) <= 6:
            message = f"This `girder` is {doubts.shown(depth, LENGTH)} deep."
            doubts.note(code, f"{message} Check that its sizes are in {doubts.units.length}.", "girder")
            return False
        return True
    if not doubts.fits_si(code, ("girder", "depth"), depth, LENGTH, 0.15, 6, "a precast girder"):
        return False
    # The limits are those of a section with all its material at the edges, or with all of it at the middle.
    width, A = max(g.top_width, g.bottom_width), g.area
    stages = (
        [(name, LENGTH, depth / 12, 10 * depth) for name in ("top_width", "bottom_width")]
        + [("centroid_height", LENGTH, depth / 8, depth)],
        [("area", AREA, depth * width / 30, 1.01 * depth * width)],
        [
            ("I_major", INERTIA, A * depth**2 / 60, A * g.centroid_height * (depth - g.centroid_height)),
            ("I_minor", INERTIA, 0.98 * A**3 / (12 * depth**2), A * width**2 / 4),
        ],
    )
    usual = "a section with these other properties"
    for stage in stages:
        fitting = [
            doubts.fits(code, ("girder", n), getattr(g, n), k, low, high, usual) for n, k, low, high in stage
        ]
        if not all(fitting):
            return False
    return True


def _doubt_tolerances(doubts: Doubts, handling: Handling, depth: float) -> None:
    L = handling.length
    for name, low, high in (
        ("camber", 0, L / 120),
        ("lateral_camber", 0, L / 180),
        ("sweep", L / 15_000, L / 180),
        ("placement_tolerance", depth / 1000, depth / 6),
    ):
        doubts.fits(
            "implausible_length", (name,), getattr(handling, name), LENGTH, low, high, "a girder of this size"
        )


def least_overhang(depth: float, units: UnitSystem | None) -> float:
    """A loop or a bunk needs concrete beyond it."""
    return min(depth / 4, 0.45 / units.metres) if units else 0.0


def doubt_overhangs(doubts: Doubts, span: SupportedSpan, usual: str) -> None:
    """A very short overhang is one in a larger unit."""
    least = least_overhang(span.member.depth, doubts.units)
    if 5 * span.member.depth <= span.L:
        for name in ("overhang", "far_overhang"):
            doubts.fits(
                "implausible_length", (name,), getattr(span.handling, name), LENGTH, least, inf, usual
            )


def _doubt_lateral_camber(doubts: Doubts, handling: Handling, bow: float) -> None:
    given, notable = handling.lateral_camber, _NOTABLE_BOW * handling.length
    how = "from its strands and its weight" if handling.strands else "as it cambers"
    size = doubts.shown(bow, LENGTH, 2)
    bows = f"This unsymmetric section bows sideways {how}, by about {size} (positive to the right)"
    if given == 0 and abs(bow) > notable:
        message = f"{bows}. The result leaves that out: give `lateral_camber` to include it."
        doubts.note("lateral_camber_omitted", message, "lateral_camber")
    elif handling.strands and bow and abs(given - bow) > max(notable, abs(bow) / 4):
        message = (
            f"{bows}, but `lateral_camber` is {doubts.shown(given, LENGTH)}. Check its sign and size, "
            "unless it was measured or allows for creep."
        )
        doubts.note("lateral_camber_disagrees", message, "lateral_camber")
