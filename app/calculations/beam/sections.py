"""The four ways that a request can describe a beam's cross-section."""

from typing import Annotated, Literal

from pydantic import Field

from app.intake.declarations import (
    Area,
    FromCatalogue,
    IfEmpty,
    Inertia,
    Rigidity,
    Size,
    Span,
    Stress,
    WarpingConstant,
    WarpingRigidity,
)
from app.intake.schema import NonNegative, Number, Positive, RequestModel, tagged

_KIND = "How the section is described."


class _Geometry(RequestModel):
    flange_distance: Annotated[Size[Positive | None], IfEmpty("default")] = Field(
        None,
        description="Between the flanges' centroids; it places `top_flange` and `bottom_flange`. For equal "
        "flanges the default is 2√(EI_warping/EI_minor).",
    )
    depth: Size[Positive | None] = Field(None, description="Overall; it places `top_face` and `bottom_face`.")
    beta: Size[Number] = Field(0.0, description="Wagner's βx, positive when the top flange is larger.")
    shear_centre_height: Size[Number] = Field(0.0, description="Of the shear centre, above the centroid.")
    polar_radius: Size[Positive | None] = Field(
        None, description="Polar radius of gyration about the shear centre. Needed for an axial load."
    )
    area: Area[Positive | None] = Field(None, description="Of the section. Needed for self-weight.")


class RigiditiesSection(_Geometry):
    """A section by its rigidities. The minor axis is the one that resists sideways bending."""

    type: Literal["rigidities"] = Field(description=_KIND)
    EI_minor: Rigidity[Positive] = Field(description="Rigidity in sideways bending.")
    GJ: Rigidity[Positive] = Field(description="Rigidity in uniform torsion.")
    EI_warping: WarpingRigidity[NonNegative] = Field(description="Warping rigidity; 0 is allowed.")
    EI_major: Rigidity[Positive | None] = Field(
        None,
        description="Rigidity in vertical bending. Needed for `major_axis_curvature`, and for an "
        "indeterminate beam whose section varies.",
    )


class PropertiesSection(_Geometry):
    """A section by its moduli and constants. With `area` and `I_major`, the polar radius is derived."""

    type: Literal["properties"] = Field(description=_KIND)
    E: Stress[Positive] = Field(description="Elastic modulus.")
    G: Stress[Positive] = Field(description="Shear modulus.")
    I_minor: Inertia[Positive] = Field(description="Second moment of area for sideways bending.")
    J: Inertia[Positive] = Field(description="Torsion constant.")
    I_warping: WarpingConstant[NonNegative] = Field(description="Warping constant; 0 is allowed.")
    I_major: Inertia[Positive | None] = Field(
        None,
        description="Second moment of area for vertical bending. Needed for `major_axis_curvature`, and for "
        "an indeterminate beam whose section varies.",
    )


class PlatesSection(RequestModel):
    """A welded I-section, whose flanges may differ."""

    type: Literal["plates"] = Field(description=_KIND)
    E: Stress[Positive] = Field(description="Elastic modulus.")
    G: Stress[Positive] = Field(description="Shear modulus.")
    depth: Size[Positive] = Field(description="Overall, from face to face.")
    web_thickness: Size[Positive] = Field(description="Of the web.")
    top_width: Size[Positive] = Field(description="Of the top flange.")
    top_thickness: Size[Positive] = Field(description="Of the top flange.")
    bottom_width: Annotated[Size[Positive | None], IfEmpty("as top")] = Field(
        None, description="Of the bottom flange. The default is `top_width`."
    )
    bottom_thickness: Annotated[Size[Positive | None], IfEmpty("as top")] = Field(
        None, description="Of the bottom flange. The default is `top_thickness`."
    )


class CatalogueSection(RequestModel):
    """A rolled steel shape."""

    type: Literal["catalogue"] = Field(description=_KIND)
    name: Annotated[str, FromCatalogue("/v1/catalogue/sections", "sections")] = Field(
        max_length=100, description="A name from the catalogue, such as IPE 300, W18x50 or W460x74."
    )
    E: Annotated[Stress[Positive | None], IfEmpty("default")] = Field(
        None,
        description="Elastic modulus. The default is 29,000 ksi for W shapes, 200 GPa for Australian ones "
        "and 210 GPa for the others.",
    )
    G: Annotated[Stress[Positive | None], IfEmpty("default")] = Field(
        None,
        description="Shear modulus. The default is 11,200 ksi for W shapes, 80 GPa for Australian ones and "
        "81 GPa for the others.",
    )


BeamSection = Annotated[
    RigiditiesSection | PropertiesSection | PlatesSection | CatalogueSection, *tagged("BeamSection")
]


class Segment(RequestModel):
    """The stretch from the previous segment's end, or from 0."""

    end: Span[Number] = Field(description="From the left end. The last one is the beam's length.")
    section: BeamSection = Field(description="The section, or that at the start of a taper.")
    end_section: BeamSection | None = Field(
        None, description="The section at the end of a linear taper. Both sections must be `plates`."
    )
