"""The beam as the solver understood it. Each height is above the shear centre where it acts."""

from typing import Literal

from pydantic import Field

from app.intake.schema import Double, ReplyModel
from engine.buckling.model.beam import RigidMovement, SupportType

_START = "Where it begins, from the left end (length along z)."
_END = "Where it ends, from the left end (length along z)."
_AT = "From the left end (length along z)."
_HEIGHT = "Above the shear centre (length)."
_END_HEIGHT = "Above the shear centre, at `end` (length)."


class ResolvedLevels(ReplyModel):
    """Each level's height above the shear centre; null where the section does not say."""

    top_face: Double | None = Field(None, description=_HEIGHT)
    top_flange: Double | None = Field(None, description=_HEIGHT)
    shear_centre: Double = Field(description="Always 0 (length).")
    centroid: Double = Field(description=_HEIGHT)
    bottom_flange: Double | None = Field(None, description=_HEIGHT)
    bottom_face: Double | None = Field(None, description=_HEIGHT)


class ResolvedSection(ReplyModel):
    """A section's constants; null where the request did not determine one."""

    EI_minor: Double = Field(description="Rigidity in sideways bending (force·length²).")
    GJ: Double = Field(description="Rigidity in uniform torsion (force·length²).")
    EI_warping: Double = Field(description="Warping rigidity (force·length⁴).")
    EI_major: Double | None = Field(description="Rigidity in vertical bending (force·length²).")
    beta: Double = Field(description="Wagner's βx (length), positive when the top flange is larger.")
    polar_radius: Double | None = Field(description="About the shear centre (length).")
    area: Double | None = Field(description="Of the section (length²).")
    levels: ResolvedLevels = Field(description="The heights of the named levels.")
    shear_centre_rise: Double = Field(
        description="This shear centre's height above the one at the beam's left end (length)."
    )


class ResolvedSegment(ReplyModel):
    """A stretch of constant or tapering section. A beam with one `section` has one."""

    start: Double = Field(description=_START)
    end: Double = Field(description=_END)
    section: ResolvedSection = Field(description="The section at `start`.")
    end_section: ResolvedSection | None = Field(description="The section at `end`; null unless it tapers.")


class ResolvedLoad(ReplyModel):
    """Where a load acts. One at a point has the same start and end."""

    type: Literal["point", "distributed", "moment", "axial", "self_weight"] = Field(
        description="The kind of load."
    )
    scaled: bool = Field(description="Whether the load factor multiplies it.")
    start: Double = Field(description=_START)
    end: Double = Field(description=_END)
    height: Double | None = Field(
        description="Above the shear centre, at `start` (length); null for a moment."
    )
    end_height: Double | None = Field(description=_END_HEIGHT)


class Hold(ReplyModel):
    """What is done to one freedom."""

    state: Literal["held", "free", "spring"] = Field(description="Held rigidly, left free, or on a spring.")
    stiffness: Double | None = Field(description="The spring's, in the request's dimension; otherwise null.")

    @property
    def shown(self) -> float | str:
        """In a table: a spring's stiffness, or else the state."""
        return self.state if self.stiffness is None else self.stiffness


class ResolvedBrace(ReplyModel):
    """A brace at a point."""

    at: Double = Field(description=_AT)
    height: Double = Field(description=_HEIGHT)
    lateral: Hold = Field(description="Sideways movement at that height.")
    twist: Hold = Field(description="Twist.")
    cross_frame: bool = Field(
        False, description="Whether it ties the twist to the other girders, not to the ground."
    )


class ResolvedContinuousBrace(ReplyModel):
    """Restraint along a stretch."""

    start: Double = Field(description=_START)
    end: Double = Field(description=_END)
    height: Double = Field(description="Above the shear centre, at `start` (length).")
    end_height: Double = Field(description=_END_HEIGHT)
    lateral_stiffness: Double = Field(
        description="Against sideways movement (force/length of movement, per length)."
    )
    shear_stiffness: Double = Field(description="Against slope in plan (force per radian).")
    twist_stiffness: Double = Field(description="Against twist (force·length per radian, per length).")
    rigid: list[RigidMovement] = Field(
        default_factory=list,
        description="What it holds rigidly, as given or by a spring that is as good as rigid.",
    )


class ResolvedStiffener(ReplyModel):
    """A pair of plates over the web's full depth."""

    at: Double = Field(description=_AT)
    thickness: Double = Field(description="Of each plate (length).")
    width: Double | None = Field(description="Overall (length); null if the section's flanges are not known.")


class ResolvedGirders(ReplyModel):
    """The system of which this beam is one girder."""

    count: int = Field(description="How many girders it has (count).")
    spacing: Double = Field(description="From each web to the next (length in plan).")


class ResolvedSupport(ReplyModel):
    """A support, with its reactions at buckling, or under the loads as given if they never buckle it."""

    type: SupportType = Field(description="How it holds the beam in the vertical plane.")
    at: Double = Field(description=_AT)
    height: Double = Field(
        description="Of the reaction and the lateral hold, above the shear centre (length)."
    )
    lateral: Hold = Field(description="Sideways movement.")
    minor_rotation: Hold = Field(description="Rotation in plan.")
    twist: Hold = Field(description="Twist.")
    warping: Hold = Field(description="Warping. Holding it does nothing with no warping rigidity.")
    reaction: Double = Field(
        description="On the beam (force), positive upward. Of supports at one point, the first has it all."
    )
    reaction_moment: Double = Field(description="On the beam (force·length), positive clockwise.")


class ResolvedBeam(ReplyModel):
    """The beam with every default and level turned into numbers. Each list is in the request's order."""

    length: Double = Field(description="Of the member (length along z).")
    segments: list[ResolvedSegment] = Field(description="The sections.")
    loads: list[ResolvedLoad] = Field(description="The loads.")
    braces: list[ResolvedBrace] = Field(description="The braces at points.")
    continuous_braces: list[ResolvedContinuousBrace] = Field(description="The continuous braces.")
    supports: list[ResolvedSupport] = Field(description="The supports.")
    stiffeners: list[ResolvedStiffener] = Field(default_factory=list, description="The web stiffeners.")
    girders: ResolvedGirders | None = Field(None, description="Null for a beam on its own.")
    web_distortion: bool = Field(False, description="Whether the web was free to bend.")
    major_axis_curvature: bool = Field(
        description="Whether in-plane bending before buckling was allowed for."
    )
    panels: int = Field(description="How many panels the solver ended with (count).")
