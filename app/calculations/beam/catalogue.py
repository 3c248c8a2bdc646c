"""The replies of the steel section catalogue."""

from pydantic import Field

from app.intake.declarations import (
    Area,
    Inertia,
    KilogramsPerMetre,
    LineLoad,
    SectionModulus,
    Size,
    Stress,
    WarpingConstant,
)
from app.intake.schema import Double, Reply, ReplyModel


class SectionEntry(ReplyModel):
    """A standard steel shape with equal flanges. Its constants include any root fillets."""

    name: str = Field(description="The name to give in a `catalogue` section.")
    family: str = Field(
        description="W, IPE, HEA, HEB, HEM, the British UB and UC, or the Australian UB-AU, UC-AU, WB and WC."
    )
    source: str = Field(description="Where the figures come from.")
    depth: Size[Double] = Field(description="Overall.")
    width: Size[Double] = Field(description="Of each flange.")
    web_thickness: Size[Double] = Field(description="Of the web.")
    flange_thickness: Size[Double] = Field(description="Of each flange.")
    root_radius: Size[Double] = Field(
        description="Of the fillets; 0 for a welded shape. For a W it is AISC's design k less the flange's "
        "thickness."
    )
    area: Area[Double] = Field(description="Of the cross-section.")
    I_major: Inertia[Double] = Field(description="Second moment of area for bending in the web's plane.")
    I_minor: Inertia[Double] = Field(description="Second moment of area for sideways bending.")
    J: Inertia[Double] = Field(description="St Venant's torsion constant.")
    I_warping: WarpingConstant[Double] = Field(description="Warping constant.")
    elastic_section_modulus: SectionModulus[Double] = Field(
        description="About the major axis: Wel, or AISC's S."
    )
    plastic_section_modulus: SectionModulus[Double] = Field(
        description="About the major axis: Wpl, or AISC's Z."
    )
    mass_kg_per_m: KilogramsPerMetre[Double] = Field(description="Mass per length.")
    weight_per_length: LineLoad[Double] = Field(description="That mass under standard gravity.")
    E: Stress[Double] = Field(description="Young's modulus, used unless a request gives its own.")
    G: Stress[Double] = Field(description="Shear modulus, used unless a request gives its own.")


class SectionEntryReply(SectionEntry, Reply):
    """One shape of the catalogue."""


class SectionListReply(Reply):
    """The whole catalogue."""

    sections: list[SectionEntry] = Field(description="By family, and then by size.")
