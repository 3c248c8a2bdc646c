"""Validates the supports, the point braces and the continuous braces."""

from collections.abc import Sequence
from itertools import combinations

from engine.buckling.model.beam import (
    Beam,
    BraceType,
    ContinuousBrace,
    RigidMovement,
    Support,
    SupportType,
    TrialBrace,
)
from engine.buckling.model.continuous import straight_line
from engine.buckling.model.profile import Profile
from engine.buckling.model.restraints import acts_laterally, acts_on_twist
from engine.buckling.validation.heights import validate_height
from engine.errors import InputError, Path
from engine.messages import Message
from engine.refusals import SAME_POINT, extent_on_member, non_negative, on_member, one_of


def validate_restraints(beam: Beam, profile: Profile) -> None:
    for index, support in enumerate(beam.supports):
        _validate_support(support, profile, ("supports", index))
    _validate_supports_at_one_point(beam.supports, profile)
    for index, brace in enumerate(beam.braces):
        z = on_member(brace.at, profile.length, ("braces", index, "at"))
        validate_brace(brace, z, z, beam, profile, ("braces", index))
    for index, continuous in enumerate(beam.continuous_braces):
        _validate_continuous_brace(continuous, profile, ("continuous_braces", index))


def validate_brace(
    brace: TrialBrace, start: float, end: float, beam: Beam, profile: Profile, path: Path
) -> None:
    """A point brace that may be anywhere from `start` to `end`."""
    one_of(brace.type, BraceType, (*path, "type"))
    if brace.type == "cross_frame" and beam.girders is None:
        message = Message(
            "A cross-frame joins this girder to others. Give their `count` and `spacing` in `girders`."
        )
        raise InputError(message, (*path, "type"))
    for field, stiffness, acts in (
        ("lateral_stiffness", brace.lateral_stiffness, acts_laterally(brace)),
        ("twist_stiffness", brace.twist_stiffness, acts_on_twist(brace)),
    ):
        if stiffness is not None and not acts:
            raise _idle_stiffness(brace, field, path)
        non_negative(stiffness or 0.0, (*path, field))
    validate_height(brace, start, end, profile, path)


def _idle_stiffness(brace: TrialBrace, field: str, path: Path) -> InputError:
    why = (
        ": the girders sway together"
        if brace.type == "cross_frame"
        else Message(", or make the brace `full`")
    )
    message = Message(
        "A `{type}` brace has no `{field}`. Remove it{why}.", type=brace.type, field=field, why=why
    )
    return InputError(message, (*path, field))


def _validate_support(support: Support, profile: Profile, path: Path) -> None:
    z = on_member(support.at, profile.length, (*path, "at"))
    one_of(support.type, SupportType, (*path, "type"))
    for movement, is_prevented, stiffness in (
        ("lateral", support.lateral, support.lateral_stiffness),
        ("minor_rotation", support.minor_rotation, support.minor_rotation_stiffness),
        ("twist", support.twist, support.twist_stiffness),
        ("warping", support.warping, support.warping_stiffness),
    ):
        if not stiffness:
            continue
        if is_prevented is False:
            message = Message(
                "`{movement}` is false, which frees it, and `{movement}_stiffness` makes it a spring. Keep "
                "one.",
                movement=movement,
            )
            raise InputError(message, (*path, f"{movement}_stiffness"))
        non_negative(stiffness, (*path, f"{movement}_stiffness"))
    validate_height(support, z, z, profile, path)


def _validate_supports_at_one_point(supports: Sequence[Support], profile: Profile) -> None:
    round_off = SAME_POINT * profile.length
    for (_, first), (index, second) in combinations(enumerate(supports), 2):
        coincide = abs(first.at - second.at) <= round_off
        if coincide and abs(profile.y_of(first, first.at) - profile.y_of(second, second.at)) > round_off:
            message = Message(
                "Two supports at {at:span} act at different heights, so the reaction's height is unknown. "
                "Keep one, and make the other a brace.",
                at=second.at,
            )
            raise InputError(message, ("supports", index, "at"))


def _validate_continuous_brace(brace: ContinuousBrace, profile: Profile, path: Path) -> None:
    start, end = extent_on_member(brace.start, brace.end, profile.length, path)
    validate_height(brace, start, end, profile, path)
    for field in ("lateral_stiffness", "shear_stiffness", "twist_stiffness"):
        non_negative(getattr(brace, field), (*path, field))
    for movement in brace.rigid:
        one_of(movement, RigidMovement, (*path, "rigid"))
        if getattr(brace, f"{movement}_stiffness"):
            message = Message(
                "`rigid` holds `{movement}` fully, and `{movement}_stiffness` makes it a spring. Keep one.",
                movement=movement,
            )
            raise InputError(message, (*path, f"{movement}_stiffness"))
    if "lateral" in brace.rigid and straight_line(brace, profile) is None:
        message = Message(
            "A rigid lateral restraint runs along a straight line, and `{level}` does not from {start:span} "
            "to {end:span}. Give one brace for each straight part, or a `lateral_stiffness`.",
            level=brace.level,
            start=start,
            end=end,
        )
        raise InputError(message, (*path, "rigid"), "unsupported_combination")
