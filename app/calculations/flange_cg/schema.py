"""The request and reply of flange CG."""

from typing import Any

from pydantic import ConfigDict, Field
from pydantic.dataclasses import dataclass

from app.calculations.girder.request import Body, PlacedFlange
from app.intake.declarations import (
    Area,
    Count,
    Force,
    Inertia,
    Ratio,
    SectionModulus,
    Size,
    Span,
    UnitWeight,
    Volume,
)
from app.intake.schema import Double, Integer, Positive, Reply, UnitsName
from engine.girder.shape.balance import MOST_STATIONS
from engine.girder.shape.flange import Shape

_EXAMPLE: dict[str, Any] = {
    "units": "kip-in",
    "length": 1800,
    "unit_weight": 8.97e-5,
    "flange": {
        "width": 72,
        "crown": 24,
        "left_slope": 0.02,
        "right_slope": -0.02,
        "thickness_end": 9,
        "thickness_mid": 6,
    },
    "body": {"type": "catalogue", "name": "WF69DG"},
}


class FlangeCgRequest(PlacedFlange):
    """A deck girder to balance. x runs to the right, y up from the soffit and z along the girder."""

    model_config = ConfigDict(json_schema_extra={"examples": [_EXAMPLE]})

    units: UnitsName = Field(description="The force and length of every number in the request and its reply.")
    body: Body | None = Field(
        None, description="All below the flange's level underside, symmetric about the web. Not needed for k."
    )
    length: Span[Positive | None] = Field(
        None, description="L, from end to end. Needed for stations, volume and weight."
    )
    unit_weight: UnitWeight[Positive | None] = Field(None, description="Of the concrete. Needed for weight.")
    stations: Count[Integer] = Field(
        11,
        ge=0,
        le=MOST_STATIONS,
        description="How many equally spaced sections to report, ends included: 0 for none, 1 for midspan.",
    )


# These two are dataclasses with the names of the engine's `Point` and `Station`, so that a reply can hold the
# engine's own objects. Copying them would cost several times as much as the calculation.
@dataclass
class OutlinePoint:
    """A corner of an outline. The corners run anticlockwise, and the first is not repeated."""

    x: Size[Double] = Field(description="To the right of the web's centreline.")
    y: Size[Double] = Field(
        description="Up from the soffit, or in `flange_outline` from the flange's underside."
    )


@dataclass
class GirderStation:
    """One cross-section. From `centroid_height` on, the fields are null unless the body has an outline."""

    z: Span[Double] = Field(description="From the girder's start.")
    thickness: Size[Double] = Field(description="The flange's least thickness here.")
    flange_area: Area[Double] = Field(description="Of the flange alone.")
    flange_cg_offset: Size[Double] = Field(description="The flange's own centroid, right of the web.")
    area: Area[Double | None] = Field(description="Of the whole section; null without a body.")
    cg_offset: Size[Double | None] = Field(
        description="The whole section's centroid, right of the web; null if it depends on a body that was "
        "not given."
    )
    centroid_height: Size[Double | None] = Field(description="Above the soffit.")
    I_major: Inertia[Double | None] = Field(description="∫y² dA about the centroid, for vertical bending.")
    I_minor: Inertia[Double | None] = Field(description="∫x² dA about the centroid, for sideways bending.")
    I_product: Inertia[Double | None] = Field(description="+∫xy dA about the centroid, x right and y up.")
    depth: Size[Double | None] = Field(description="From the soffit to the highest point.")
    perimeter: Size[Double | None] = Field(description="Of the whole outline.")
    outline: list[OutlinePoint] | None = Field(description="The whole section's corners.")


class FlangeCgReply(Reply):
    """`k` and the `balanced_` fields describe the balanced girder, and the rest the girder as it is cast."""

    k: Ratio[Double] = Field(description="The balanced left overhang as a fraction of the width.")
    left_overhang: Size[Double] = Field(description="From the left tip to the web's centreline, as cast.")
    right_overhang: Size[Double] = Field(description="From the web's centreline to the right tip, as cast.")
    crown: Size[Double | None] = Field(description="C, from the left tip, as cast; null if none was given.")
    balanced_left_overhang: Size[Double] = Field(description="kW, from the left tip to the balanced web.")
    balanced_crown: Size[Double | None] = Field(
        description="C with the web at kW. It differs from `crown` only if a break placed from the web "
        "moves with it."
    )
    shape: Shape = Field(description="The form of the top, read from left to right.")
    thinnest_at: Size[Double] = Field(description="From the left tip to the first point of least thickness.")
    mean_thickness: Size[Double] = Field(description="(he + 2·hm)/3, the least thickness averaged along z.")
    left_tip_thickness: Size[Double] = Field(description="At the mean thickness.")
    crown_thickness: Size[Double | None] = Field(description="At C and the mean thickness; null with no C.")
    right_tip_thickness: Size[Double] = Field(description="At the mean thickness.")
    flange_area: Area[Double] = Field(description="The flange's mean area.")
    flange_first_moment: SectionModulus[Double] = Field(description="Of the mean flange, about its left tip.")
    flange_centroid: Size[Double] = Field(description="Of the mean flange as cast, from its left tip.")
    flange_outline: list[OutlinePoint] = Field(description="The mean flange's corners, y from its underside.")
    body_area: Area[Double | None] = Field(description="Below the flange; null without a body.")
    volume: Volume[Double | None] = Field(description="Of the whole girder; needs `length` and `body`.")
    weight: Force[Double | None] = Field(description="Of the whole girder; also needs `unit_weight`.")
    cg_offset: Size[Double | None] = Field(
        description="The whole girder's CG, right of the web; null if it depends on a body that was not "
        "given."
    )
    mean_section: GirderStation | None = Field(
        description="The section at the mean thickness, with z = L(1/2 − √3/6), or 0 without a length; null "
        "unless the body has an outline."
    )
    balance_stations: Span[list[Double] | None] = Field(
        description="The z at which the section's `cg_offset` equals the girder's. Empty when that is so "
        "everywhere; otherwise null without a length."
    )
    stations: list[GirderStation] | None = Field(
        description="Sections along the span; null without a length."
    )
