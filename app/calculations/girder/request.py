"""A deck girder as a request describes it: a flange on a body."""

from typing import Annotated, Literal

from pydantic import Field

from app.intake.declarations import Area, FromCatalogue, IfEmpty, Ratio, Size
from app.intake.schema import NonNegative, Number, Positive, RequestModel, tagged
from engine import InputError, UnitSystem, girder
from engine.girder.shape.standard import deck_body

_SLOPE = "(at most 0.25 in size), positive when the top rises to the right."


class Flange(RequestModel):
    """The top flange: a level underside, and a top of two straight slopes that break at the crown."""

    width: Size[Positive] = Field(description="W, from tip to tip.")
    left_slope: Ratio[Number] = Field(description=f"n1, the slope left of the break {_SLOPE}")
    right_slope: Annotated[Ratio[Number | None], IfEmpty("as left")] = Field(
        None, description=f"n2, the slope right of the break {_SLOPE} The default is `left_slope`."
    )
    crown: Size[Number | None] = Field(
        None, description="C, from the left tip to the slope break, 0 to W. Needed if the slopes differ."
    )
    crown_from_web: Size[Number | None] = Field(
        None, description="In place of `crown`: the break's distance to the right of the web."
    )
    thickness_end: Size[Positive] = Field(
        description="he, the least thickness across the flange at the ends."
    )
    thickness_mid: Annotated[Size[Positive | None], IfEmpty("as at the ends")] = Field(
        None,
        description="hm, the least thickness at midspan, reached along a parabola. The default is "
        "`thickness_end`.",
    )


class AreaBody(RequestModel):
    """A body known only by its area: enough for weight and balance, not for section properties."""

    type: Literal["area"] = Field(description="The kind of body.")
    area: Area[Positive] = Field(description="The area below the flange's level underside.")


class CatalogueBody(RequestModel):
    """The body of a WSDOT deck girder. The flange is the request's, not the catalogue's."""

    type: Literal["catalogue"] = Field(description="The kind of body.")
    name: Annotated[str, FromCatalogue("/v1/catalogue/girders", "girders")] = Field(
        description="A name from the catalogue, such as WF69DG, in any case or spacing."
    )


# From the top down. The catalogue's entries use the same names and descriptions.
DIMENSIONS = {
    "haunch_depth": "The depth of the haunch, the taper directly under the flange.",
    "haunch_width": "The haunch's width on each side, beyond the top fillet.",
    "top_fillet_depth": "The depth of the fillet between the haunch and the web.",
    "top_fillet_width": "The top fillet's width on each side of the web.",
    "web_height": "The web's clear height between the fillets.",
    "web_thickness": "The web's whole thickness.",
    "bottom_fillet_depth": "The depth of the fillet between the web and the bottom taper.",
    "bottom_fillet_width": "The bottom fillet's width on each side of the web.",
    "bottom_taper_depth": "The depth of the bottom flange's sloping top.",
    "bottom_taper_width": "The bottom taper's width on each side, beyond the bottom fillet.",
    "bottom_edge_thickness": "The height of the bottom flange's edge, chamfer included.",
    "chamfer": "The leg of the 45° chamfer on each corner of the soffit.",
}


class BulbTeeBody(RequestModel):
    """Any other body, by the catalogue's dimensions. A part that is left out has no size."""

    type: Literal["bulb_tee"] = Field(description="The kind of body.")
    haunch_depth: Size[NonNegative] = Field(0.0, description=DIMENSIONS["haunch_depth"])
    haunch_width: Size[NonNegative] = Field(0.0, description=DIMENSIONS["haunch_width"])
    top_fillet_depth: Size[NonNegative] = Field(0.0, description=DIMENSIONS["top_fillet_depth"])
    top_fillet_width: Size[NonNegative] = Field(0.0, description=DIMENSIONS["top_fillet_width"])
    web_height: Size[Positive] = Field(description=DIMENSIONS["web_height"])
    web_thickness: Size[Positive] = Field(description=DIMENSIONS["web_thickness"])
    bottom_fillet_depth: Size[NonNegative] = Field(0.0, description=DIMENSIONS["bottom_fillet_depth"])
    bottom_fillet_width: Size[NonNegative] = Field(0.0, description=DIMENSIONS["bottom_fillet_width"])
    bottom_taper_depth: Size[NonNegative] = Field(0.0, description=DIMENSIONS["bottom_taper_depth"])
    bottom_taper_width: Size[NonNegative] = Field(0.0, description=DIMENSIONS["bottom_taper_width"])
    bottom_edge_thickness: Size[NonNegative] = Field(0.0, description=DIMENSIONS["bottom_edge_thickness"])
    chamfer: Size[NonNegative] = Field(0.0, description=DIMENSIONS["chamfer"])


Body = Annotated[AreaBody | CatalogueBody | BulbTeeBody, *tagged("GirderBody")]
OutlinedBody = Annotated[CatalogueBody | BulbTeeBody, *tagged("OutlinedBody")]


class PlacedFlange(RequestModel):
    """A flange, and where the web goes under it."""

    flange: Flange = Field(description="The top flange.")
    left_overhang: Annotated[Size[Number | None], IfEmpty("balanced")] = Field(
        None,
        description="From the left tip to the web's centreline, to check a given position in place of the "
        "balanced one.",
    )
    round_to: Size[Positive | None] = Field(
        None,
        description="The casting increment to which the balanced left overhang is rounded. Not with "
        "`left_overhang`.",
    )


def deck_girder_of(placed: PlacedFlange, body: Body | None, units: UnitSystem) -> girder.DeckGirder:
    return girder.DeckGirder(
        flange=girder.Flange(**vars(placed.flange)),
        body=body_of(body, units),
        left_overhang=placed.left_overhang,
        round_to=placed.round_to,
    )


def body_of(body: Body | None, units: UnitSystem) -> girder.AreaBody | girder.BulbTee | None:
    if body is None:
        return None
    if body.type == "area":
        return girder.AreaBody(area=body.area)
    if body.type == "bulb_tee":
        return girder.BulbTee(**body.model_dump(exclude={"type"}))
    try:
        return deck_body(body.name, units)
    except InputError as error:
        raise error.under("body") from None
