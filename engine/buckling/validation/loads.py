"""Validates a load."""

from engine.buckling.model.beam import (
    AxialLoad,
    DistributedLoad,
    Load,
    MomentApplication,
    MomentLoad,
    PointLoad,
    SelfWeight,
)
from engine.buckling.model.profile import Profile
from engine.buckling.validation.heights import validate_height
from engine.errors import InputError, Path
from engine.messages import Message
from engine.refusals import extent_on_member, finite, on_member, one_of, positive

_LEAST_LOAD = 1e-100


def validate_load(load: Load, profile: Profile, path: Path) -> None:
    validate_magnitude(load, path)
    match load:
        case PointLoad():
            z = on_member(load.at, profile.length, (*path, "at"))
            validate_height(load, z, z, profile, path)
        case MomentLoad():
            on_member(load.at, profile.length, (*path, "at"))
            one_of(load.applied_as, MomentApplication, (*path, "applied_as"))
        case DistributedLoad():
            start, end = extent_on_member(load.start, load.end, profile.length, path)
            validate_height(load, start, end, profile, path)
        case AxialLoad():
            _require(profile, "polar_radius", "An axial load", path)
        case SelfWeight():
            _require(profile, "area", "Self-weight", path)


def validate_magnitude(load: Load, path: Path) -> None:
    if isinstance(load, SelfWeight):
        positive(load.unit_weight, (*path, "unit_weight"))
        return
    if 0 < abs(finite(load.value, (*path, "value"))) < _LEAST_LOAD:
        message = Message(
            "A load of {value:own} is too small to calculate with. Give 0, or a larger one.", value=load.value
        )
        raise InputError(message, (*path, "value"), "out_of_range")
    if isinstance(load, DistributedLoad) and load.end_value is not None:
        finite(load.end_value, (*path, "end_value"))


def _require(profile: Profile, constant: str, load: str, path: Path) -> None:
    if any(getattr(piece.constants, constant) is None for piece in profile.pieces):
        message = Message(
            "{load} needs the section's `{constant}`. Add it, or use a `plates` or `catalogue` section.",
            load=load,
            constant=constant,
        )
        raise InputError(message, path)
