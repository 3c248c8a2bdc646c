"""Restraints that probably do not act as was meant."""

from collections.abc import Iterator

from engine.buckling.model.beam import Beam, Brace, PointLoad, Support
from engine.buckling.model.profile import Profile
from engine.buckling.model.restraints import ClampingPair, brace_stiffnesses
from engine.errors import Notice, Path
from engine.messages import Message


def check_continuous_braces(beam: Beam) -> Iterator[Notice]:
    for index, brace in enumerate(beam.continuous_braces):
        if not (brace.lateral_stiffness or brace.shear_stiffness or brace.twist_stiffness or brace.rigid):
            message = (
                "This continuous brace has no stiffness, so it does nothing. A missing one is 0, not rigid."
            )
            yield Notice("brace_without_stiffness", message, ("continuous_braces", index))


def check_clamping(pair: ClampingPair | None) -> Iterator[Notice]:
    if pair:
        message = Message(
            "Rigid restraints at {left:span.12} and {right:span.12} are so close as to clamp the beam, which "
            "real ones would not. If they are one restraint, give them the same position.",
            left=pair.left,
            right=pair.right,
        )
        yield Notice("close_restraints", message)


def check_levels_at_steps(beam: Beam, profile: Profile) -> Iterator[Notice]:
    if profile.is_prismatic:
        return
    for name, items in (("supports", beam.supports), ("loads", beam.loads), ("braces", beam.braces)):
        for index, item in enumerate(items):
            if isinstance(item, Support | PointLoad | Brace):
                yield from check_level_at_step(item, profile, (name, index))


def check_level_at_step(item: Support | PointLoad | Brace, profile: Profile, path: Path) -> Iterator[Notice]:
    """Something that acts exactly at a step in the section, at a level that has two heights there."""
    if isinstance(item, Brace) and not brace_stiffnesses(item).lateral:
        return  # its height plays no part
    sides = profile.heights_beside(item.at, item.level)
    if (step := max(sides) - min(sides)) > 1e-6 * profile.length:
        message = Message(
            "`{level}` steps by {step:size.3} at {at:span}, so its mean height is used. To choose a side, "
            "move the position slightly.",
            level=item.level,
            step=step,
            at=item.at,
        )
        yield Notice("level_at_step", message, path)
