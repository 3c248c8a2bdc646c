"""All that the solver assumed about a beam, as numbers that a checker can compare with the drawings.

Each height is above the shear centre of the section where it acts.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from engine.buckling.model.beam import (
    AxialLoad,
    Beam,
    Brace,
    ContinuousBrace,
    DistributedLoad,
    Girders,
    Load,
    MomentLoad,
    Placed,
    PointLoad,
    RigidMovement,
    Stiffener,
    Support,
    SupportType,
)
from engine.buckling.model.build import Model
from engine.buckling.model.continuous import rigid_movements
from engine.buckling.model.profile import Piece, Profile
from engine.buckling.model.restraints import RIGID, brace_stiffnesses, support_stiffnesses
from engine.buckling.model.stiffeners import with_its_width
from engine.buckling.statics.result import Reaction, Statics
from engine.steel.constants import SectionConstants

_NO_REACTION = Reaction(force=0.0, couple=0.0)


@dataclass(slots=True)
class ResolvedSection:
    EI_minor: float
    GJ: float
    EI_warping: float
    EI_major: float | None
    beta: float
    polar_radius: float | None
    area: float | None
    levels: dict[str, float]
    shear_centre_rise: float  # above that of the beam's left end


@dataclass(slots=True)
class ResolvedSegment:
    start: float
    end: float
    section: ResolvedSection
    end_section: ResolvedSection | None


@dataclass(slots=True)
class ResolvedLoad:
    """A load at a point has the same start and end. A moment has no height."""

    type: Literal["point", "distributed", "moment", "axial", "self_weight"]
    scaled: bool
    start: float
    end: float
    height: float | None
    end_height: float | None


@dataclass(slots=True)
class ResolvedRestraint:
    state: Literal["held", "free", "spring"]
    stiffness: float | None = None


@dataclass(slots=True)
class ResolvedBrace:
    at: float
    height: float
    lateral: ResolvedRestraint
    twist: ResolvedRestraint
    cross_frame: bool  # its twist is resisted by the other girders, and not by the ground


@dataclass(slots=True)
class ResolvedContinuousBrace:
    start: float
    end: float
    height: float
    end_height: float
    lateral_stiffness: float
    shear_stiffness: float
    twist_stiffness: float
    rigid: list[RigidMovement]  # as given, or because the spring is as good as rigid


@dataclass(slots=True)
class ResolvedSupport:
    type: SupportType
    at: float
    height: float
    lateral: ResolvedRestraint
    minor_rotation: ResolvedRestraint
    twist: ResolvedRestraint
    warping: ResolvedRestraint
    reaction: float  # upward, at buckling; the first of several supports at one point has it all
    reaction_moment: float  # clockwise on the beam, at buckling


@dataclass(slots=True)
class ResolvedModel:
    length: float
    segments: list[ResolvedSegment]
    loads: list[ResolvedLoad]
    braces: list[ResolvedBrace]
    continuous_braces: list[ResolvedContinuousBrace]
    supports: list[ResolvedSupport]
    major_axis_curvature: bool
    panels: int  # the number of elements in the final mesh
    web_distortion: bool
    stiffeners: list[Stiffener]  # each with its width, if the flanges are known
    girders: Girders | None


class _Line(NamedTuple):
    """Where something that covers a length of the beam starts and ends, and its height at each end."""

    start: float
    end: float
    height: float
    end_height: float


def resolved_model(
    beam: Beam, profile: Profile, reactions: Sequence[Reaction] = (), elements: int = 0
) -> ResolvedModel:
    """The beam need not stand or carry loads. Its reactions are 0 unless a solve gives them."""
    reactions = reactions or [_NO_REACTION] * len(beam.supports)
    datum = profile.y(0.0)
    return ResolvedModel(
        length=beam.length,
        segments=[_segment(piece, datum) for piece in profile.pieces],
        loads=[_load(load, profile) for load in beam.loads],
        braces=[_brace(brace, profile) for brace in beam.braces],
        continuous_braces=[_continuous_brace(brace, beam, profile) for brace in beam.continuous_braces],
        supports=[
            _support(support, reaction, profile)
            for support, reaction in zip(beam.supports, reactions, strict=True)
        ],
        major_axis_curvature=beam.major_axis_curvature,
        panels=elements,
        web_distortion=beam.web_distortion,
        stiffeners=[with_its_width(stiffener, profile) for stiffener in beam.stiffeners],
        girders=beam.girders,
    )


def support_reactions(model: Model, statics: Statics) -> list[Reaction]:
    """Of each of the beam's supports. The first of several at one point has it all."""
    unclaimed = dict(statics.reactions)
    return [unclaimed.pop(node, _NO_REACTION) for node in model.support_nodes]


def _segment(piece: Piece, datum: float) -> ResolvedSegment:
    end_section = _section(piece, piece.constants_at(piece.end), datum) if piece.taper else None
    return ResolvedSegment(piece.start, piece.end, _section(piece, piece.constants, datum), end_section)


def _section(piece: Piece, section: SectionConstants[float], datum: float) -> ResolvedSection:
    return ResolvedSection(
        EI_minor=section.EI_minor,
        GJ=section.GJ,
        EI_warping=section.EI_warping,
        EI_major=section.EI_major,
        beta=section.beta,
        polar_radius=section.polar_radius,
        area=section.area,
        levels=dict(section.levels.items()),
        shear_centre_rise=piece.heights(section)["shear_centre"] - datum,
    )


def _load(load: Load, profile: Profile) -> ResolvedLoad:
    if isinstance(load, PointLoad):
        height = _height(load, load.at, profile)
        return ResolvedLoad("point", load.scaled, load.at, load.at, height, height)
    if isinstance(load, MomentLoad):
        return ResolvedLoad("moment", load.scaled, load.at, load.at, height=None, end_height=None)
    if isinstance(load, DistributedLoad):
        return ResolvedLoad(
            "distributed", load.scaled, **_line(load, load.start, load.end, profile)._asdict()
        )
    centroid = _line(Placed(level="centroid"), 0.0, profile.length, profile)
    return ResolvedLoad(
        "axial" if isinstance(load, AxialLoad) else "self_weight", load.scaled, **centroid._asdict()
    )


def _brace(brace: Brace, profile: Profile) -> ResolvedBrace:
    stiffnesses = brace_stiffnesses(brace)
    return ResolvedBrace(
        at=brace.at,
        height=_height(brace, brace.at, profile),
        lateral=_restraint(stiffnesses.lateral),
        twist=_restraint(stiffnesses.twist),
        cross_frame=brace.type == "cross_frame",
    )


def _continuous_brace(brace: ContinuousBrace, beam: Beam, profile: Profile) -> ResolvedContinuousBrace:
    return ResolvedContinuousBrace(
        **_line(brace, brace.start, brace.end, profile)._asdict(),
        lateral_stiffness=brace.lateral_stiffness,
        shear_stiffness=brace.shear_stiffness,
        twist_stiffness=brace.twist_stiffness,
        rigid=rigid_movements(brace, beam, profile),
    )


def _support(support: Support, reaction: Reaction, profile: Profile) -> ResolvedSupport:
    stiffnesses = support_stiffnesses(support)
    return ResolvedSupport(
        type=support.type,
        at=support.at,
        height=_height(support, support.at, profile),
        lateral=_restraint(stiffnesses.lateral),
        minor_rotation=_restraint(stiffnesses.minor_rotation),
        twist=_restraint(stiffnesses.twist),
        warping=_restraint(stiffnesses.warping),
        reaction=reaction.force,
        reaction_moment=reaction.couple,
    )


def _height(item: Placed, z: float, profile: Profile) -> float:
    return profile.y(z, item.level) - profile.y(z, "shear_centre") + item.offset


def _line(item: Placed, start: float, end: float | None, profile: Profile) -> _Line:
    end = profile.length if end is None else end
    pieces = profile.touching(start, end)
    first, last = pieces[0].constants_at(start), pieces[-1].constants_at(end)
    return _Line(start, end, first.levels[item.level] + item.offset, last.levels[item.level] + item.offset)


def _restraint(stiffness: float) -> ResolvedRestraint:
    if stiffness == RIGID:
        return ResolvedRestraint("held")
    return ResolvedRestraint("spring", stiffness) if stiffness else ResolvedRestraint("free")
