"""A section's sizes: whether they can all be true, and how deep they make it."""

import math
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from engine.errors import Notice, Path
from engine.messages import SAME_UNIT, Message
from engine.steel.constants import CrossSection
from engine.steel.plausibility.outline import METAL, outline_of
from engine.steel.plausibility.stated import contradictions
from engine.steel.sections import Plates, Properties, Rigidities, Section
from engine.units import UnitSystem

_THICKEST_PLATE = 0.25  # metres, in metal
_MOST_SLENDER = 1000  # a plate's width over its thickness
_FLANGED = 0.4  # J/I_minor, below which the warping constant measures the depth


class Depth(NamedTuple):
    """A section's depth. If it is not certain, the section is at least that deep."""

    value: float
    is_certain: bool


def check_sizes(section: Section, length: float, units: UnitSystem | None, path: Path) -> Iterator[Notice]:
    """Only the first contradiction is told, since the others mostly follow from it."""
    if isinstance(section, Plates):
        yield from islice(_impossible_plates(section, units, path), 1)
    elif isinstance(section, Rigidities | Properties):
        yield from islice(contradictions(section, length, units, path), 1)


def likely_depth(section: CrossSection, units: UnitSystem | None, may_infer: bool) -> Depth:
    """The depth that is given, or else that which the constants imply, if `may_infer` trusts them."""
    given, levels = section.given, section.constants.levels
    if not isinstance(given, Rigidities | Properties):
        return Depth(levels["top_face"] - levels["bottom_face"], is_certain=True)
    if stated := given.depth or given.flange_distance:
        return Depth(stated, is_certain=True)
    outline = outline_of(given, units) if may_infer else None
    if outline is None:
        return Depth(0.0, is_certain=False)
    if outline.symmetric and outline.flange_distance and outline.torsion_ratio < _FLANGED:
        # Rigidities often stand for a range of beams, with the warping rigidity as a parameter.
        return Depth(outline.flange_distance + outline.flange_thickness, isinstance(given, Properties))
    return Depth(max(outline.flange_distance, outline.least_size), is_certain=False)


def _impossible_plates(section: Plates, units: UnitSystem | None, path: Path) -> Iterator[Notice]:
    sizes, thickest = section.dimensions, math.inf
    if units and section.E * units.in_si(force=1, length=-2) >= METAL:
        thickest = _THICKEST_PLATE / units.metres
    for field, thickness, width in (
        ("web_thickness", sizes.web_thickness, sizes.depth),
        ("top_thickness", sizes.top_thickness, sizes.top_width),
        ("bottom_thickness", sizes.bottom_thickness, sizes.bottom_width),
    ):
        if width > _MOST_SLENDER * thickness or thickness > thickest:
            message = Message(
                "`{field}` makes a plate {width:size} by {thickness:size}, which no girder has. Check that "
                "every dimension is in {unit}.",
                field=field,
                width=width,
                thickness=thickness,
                unit=SAME_UNIT,
            )
            yield Notice("implausible_section", message, (*path, field))
