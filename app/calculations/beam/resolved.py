"""The beam as the solver understood it. Each height is above the shear centre where it acts."""

from typing import Literal

from pydantic import Field

from app.intake.declarations import (
    Area,
    ContinuousLateralStiffness,
    ContinuousTwistStiffness,
    Count,
    Force,
    Moment,
    Rigidity,
    ShearStiffness,
    Size,
    Span,
    Varying,
    WarpingRigidity,
)
from app.intake.schema import Double, ReplyModel
from engine.buckling.model.beam import RigidMovement, SupportType

_START = "Where it begins, from the left end."
_END = "Where it ends, from the left end."
_AT = "From the left end."
_HEIGHT = "Above the shear centre."
_END_HEIGHT = "Above the shear centre, at `end`."


class ResolvedLevels(ReplyModel):
    """Each level's height above the shear centre; null where the section does not say."""

    top_face: Size[Double | None] = Field(None, description=_HEIGHT)
    top_flange: Size[Double | None] = Field(None, description=_HEIGHT)
    shear_centre: Size[Double] = Field(description="Always 0.")
    centroid: Size[Double] = Field(description=_HEIGHT)
    bottom_flange: Size[Double | None] = Field(None, description=_HEIGHT)
    bottom_face: Size[Double | None] = Field(None, description=_HEIGHT)


class ResolvedSection(ReplyModel):
    """A section's constants; null where the request did not determine one."""

    EI_minor: Rigidity[Double] = Field(description="Rigidity in sideways bending.")
    GJ: Rigidity[Double] = Field(description="Rigidity in uniform torsion.")
    EI_warping: WarpingRigidity[Double] = Field(description="Warping rigidity.")
    EI_major: Rigidity[Double | None] = Field(description="Rigidity in vertical bending.")
    beta: Size[Double] = Field(description="Wagner's βx, positive when the top flange is larger.")
    polar_radius: Size[Double | None] = Field(description="About the shear centre.")
    area: Area[Double | None] = Field(description="Of the section.")
    levels: ResolvedLevels = Field(description="The heights of the named levels.")
    shear_centre_rise: Size[Double] = Field(
        description="This shear centre's height above the one at the beam's left end."
    )


class ResolvedSegment(ReplyModel):
    """A stretch of constant or tapering section. A beam with one `section` has one."""

    start: Span[Double] = Field(description=_START)
    end: Span[Double] = Field(description=_END)
    section: ResolvedSection = Field(description="The section at `start`.")
    end_section: ResolvedSection | None = Field(description="The section at `end`; null unless it tapers.")


class ResolvedLoad(ReplyModel):
    """Where a load acts. One at a point has the same start and end."""

    type: Literal["point", "distributed", "moment", "axial", "self_weight"] = Field(
        description="The kind of load."
    )
    scaled: bool = Field(description="Whether the load factor multiplies it.")
    start: Span[Double] = Field(description=_START)
    end: Span[Double] = Field(description=_END)
    height: Size[Double | None] = Field(description="Above the shear centre, at `start`; null for a moment.")
    end_height: Size[Double | None] = Field(description=_END_HEIGHT)


class Hold(ReplyModel):
    """What is done to one freedom."""

    state: Literal["held", "free", "spring"] = Field(description="Held rigidly, left free, or on a spring.")
    stiffness: Varying[Double | None] = Field(
        description="The spring's, in the request's dimension; otherwise null."
    )

    @property
    def shown(self) -> float | str:
        """In a table: a spring's stiffness, or else the state."""
        return self.state if self.stiffness is None else self.stiffness


class ResolvedBrace(ReplyModel):
    """A brace at a point."""

    at: Span[Double] = Field(description=_AT)
    height: Size[Double] = Field(description=_HEIGHT)
    lateral: Hold = Field(description="Sideways movement at that height.")
    twist: Hold = Field(description="Twist.")
    cross_frame: bool = Field(
        False, description="Whether it ties the twist to the other girders, not to the ground."
    )


class ResolvedContinuousBrace(ReplyModel):
    """Restraint along a stretch."""

    start: Span[Double] = Field(description=_START)
    end: Span[Double] = Field(description=_END)
    height: Size[Double] = Field(description="Above the shear centre, at `start`.")
    end_height: Size[Double] = Field(description=_END_HEIGHT)
    lateral_stiffness: ContinuousLateralStiffness[Double] = Field(description="Against sideways movement.")
    shear_stiffness: ShearStiffness[Double] = Field(description="Against slope in plan.")
    twist_stiffness: ContinuousTwistStiffness[Double] = Field(description="Against twist.")
    rigid: list[RigidMovement] = Field(
        default_factory=list,
        description="What it holds rigidly, as given or by a spring that is as good as rigid.",
    )


class ResolvedStiffener(ReplyModel):
    """A pair of plates over the web's full depth."""

    at: Span[Double] = Field(description=_AT)
    thickness: Size[Double] = Field(description="Of each plate.")
    width: Size[Double | None] = Field(description="Overall; null if the section's flanges are not known.")


class ResolvedGirders(ReplyModel):
    """The system of which this beam is one girder."""

    count: Count[int] = Field(description="How many girders it has.")
    spacing: Span[Double] = Field(description="From each web to the next.")


class ResolvedSupport(ReplyModel):
    """A support, with its reactions at buckling, or under the loads as given if they never buckle it."""

    type: SupportType = Field(description="How it holds the beam in the vertical plane.")
    at: Span[Double] = Field(description=_AT)
    height: Size[Double] = Field(description="Of the reaction and the lateral hold, above the shear centre.")
    lateral: Hold = Field(description="Sideways movement.")
    minor_rotation: Hold = Field(description="Rotation in plan.")
    twist: Hold = Field(description="Twist.")
    warping: Hold = Field(description="Warping. Holding it does nothing with no warping rigidity.")
    reaction: Force[Double] = Field(
        description="On the beam, positive upward. Of supports at one point, the first has it all."
    )
    reaction_moment: Moment[Double] = Field(description="On the beam, positive clockwise.")


class ResolvedBeam(ReplyModel):
    """The beam with every default and level turned into numbers. Each list is in the request's order."""

    length: Span[Double] = Field(description="Of the member.")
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
    panels: Count[int] = Field(description="How many panels the solver ended with.")
