"""The whole cross-section at one thickness of the flange."""

import math
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from engine.girder.shape.body import BodyOutline
from engine.girder.shape.placement import Casting
from engine.girder.shape.polygon import PlaneFigure, Point, trapezoid


@dataclass(slots=True)
class DeckSection:
    """The section at z. Offsets are to the right of the web, and what the body cannot determine is None.

    Second moments are about the centroid: `I_major` is ∫y² dA, `I_minor` ∫x² dA and `I_product` ∫xy dA.
    """

    z: float
    thickness: float
    flange_area: float
    flange_cg_offset: float
    area: float | None
    cg_offset: float | None
    centroid_height: float | None = None
    I_major: float | None = None
    I_minor: float | None = None
    I_product: float | None = None
    depth: float | None = None
    perimeter: float | None = None
    outline: list[Point] | None = None


def station(casting: Casting, z: float, thickness: float) -> DeckSection:
    flange, body = casting.flange_at(thickness), casting.outline
    section = partial(
        DeckSection, z=z, thickness=thickness, flange_area=flange.area, flange_cg_offset=flange.cg_offset
    )
    if casting.body_area is None:
        # A flange centred on the web leaves the section centred on it, whatever the body.
        return section(area=None, cg_offset=None if flange.cg_offset else 0.0)
    area = flange.area + casting.body_area
    cg_offset = flange.cg_offset * flange.area / area
    if body is None:
        return section(area=area, cg_offset=cg_offset)
    figure = section_figure(casting, body, thickness)
    return section(
        area=area,
        cg_offset=cg_offset,
        centroid_height=figure.y,
        I_major=figure.yy,
        I_minor=figure.xx,
        I_product=figure.xy,
        depth=body.height + thickness + casting.profile.wedge_depth,
        perimeter=_perimeter(casting, body, thickness),
        outline=section_outline(casting, body, thickness),
    )


def section_figure(casting: Casting, body: BodyOutline, thickness: float) -> PlaneFigure:
    profile = casting.profile
    C, D, H = profile.crown, profile.width - profile.crown, thickness + profile.peak
    flange = trapezoid(-C, C, thickness + profile.left, H).joined(
        trapezoid(0.0, D, H, thickness + profile.right)
    )
    flange.x = casting.flange_at(thickness).cg_offset
    flange.y += body.height
    return body.figure.joined(flange)


class FlangeCorners(NamedTuple):
    """A flange of one slope has no `crown`."""

    underside_right: Point
    top_right: Point
    crown: Point | None
    top_left: Point
    underside_left: Point


def flange_corners(casting: Casting, thickness: float, underside: float) -> FlangeCorners:
    profile = casting.profile
    left, right, top = -casting.left_overhang, profile.width - casting.left_overhang, underside + thickness
    return FlangeCorners(
        underside_right=Point(right, underside),
        top_right=Point(right, top + profile.right),
        crown=Point(left + profile.crown, top + profile.peak) if profile.has_break else None,
        top_left=Point(left, top + profile.left),
        underside_left=Point(left, underside),
    )


def flange_outline(casting: Casting, thickness: float, underside: float = 0.0) -> list[Point]:
    """Anticlockwise from the right tip's underside to the left tip's, through the break if there is one."""
    return [corner for corner in flange_corners(casting, thickness, underside) if corner]


def section_outline(casting: Casting, body: BodyOutline, thickness: float) -> list[Point]:
    flange = flange_outline(casting, thickness, body.height)
    # A tip that is flush with the haunch shares its corner.
    if flange[0].x <= body.half_top:
        del flange[0]
    if flange[-1].x >= -body.half_top:
        del flange[-1]
    return [*body.points, *flange]


def _perimeter(casting: Casting, body: BodyOutline, thickness: float) -> float:
    p = casting.profile
    top = math.hypot(p.crown, p.peak - p.left) + math.hypot(p.width - p.crown, p.right - p.peak)
    tips = 2 * thickness + p.left + p.right
    return body.exposed_length + (p.width - 2 * body.half_top) + tips + top
