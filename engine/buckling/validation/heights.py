"""Validates the height at which a load or a restraint acts."""

from engine.buckling.model.beam import Placed
from engine.buckling.model.profile import Profile, how_to_give
from engine.errors import InputError, Path
from engine.messages import Message
from engine.refusals import finite, one_of
from engine.steel.sections import Level


def validate_height(item: Placed, start: float, end: float, profile: Profile, path: Path) -> None:
    """Refuse a level that the sections from `start` to `end` do not give."""
    finite(item.offset, (*path, "offset"))
    if item.level == "shear_centre":  # which every section gives
        return
    one_of(item.level, Level, (*path, "level"))
    for piece in profile.touching(start, end):
        if item.level not in piece.constants.levels:
            message = Message(
                "The section does not say where `{level}` is. {fix}, or give the height above the shear "
                "centre as `offset`.",
                level=item.level,
                fix=how_to_give(item.level, piece),
            )
            raise InputError(message, (*path, "level"))
