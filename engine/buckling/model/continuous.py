"""Continuous braces: springs along a stretch, or a straight line that is held rigidly."""

from itertools import pairwise
from typing import NamedTuple

from engine.buckling.model.beam import Beam, ContinuousBrace, RigidHold
from engine.buckling.model.restraints import (
    FLANGE_AT,
    LATERAL,
    MINOR_ROTATION,
    RIGID,
    Hold,
    support_stiffnesses,
)
from engine.buckling.model.segments import Profile
from engine.errors import InputError, Notice, Path
from engine.refusals import SAME_POINT, extent_on_member, non_negative, one_of

# A spring this many times as stiff as the beam gives over a four-hundredth of the span or less. Beam
# theory cannot tell that from a rigid hold, and round-off soon cannot either.
_AS_GOOD_AS_RIGID = 1e11
# Heights within this share of the depth are one line. Two would hold twist, as no one flange can.
_ONE_LINE = 0.05


class Line(NamedTuple):
    """A straight line along the beam, at height y0 + slope·z."""

    y0: float
    slope: float
    slack: float  # anything this near is on it

    def y(self, z: float) -> float:
        return self.y0 + self.slope * z


class BracedStretch(NamedTuple):
    """A continuous brace from one node to another."""

    first: int
    last: int
    brace: ContinuousBrace
    line: Line | None  # held rigidly sideways, in place of the lateral and shear springs
    holds_twist: bool  # rigidly, in place of the twist spring


def check_continuous(
    brace: ContinuousBrace, profile: Profile, path: Path, notices: list[Notice]
) -> tuple[float, float]:
    """Check a continuous brace, and return where it begins and ends."""
    start, end = extent_on_member(brace.start, brace.end, profile.length, path)
    profile.check(brace, start, end, path, notices)
    names = ("lateral_stiffness", "shear_stiffness", "twist_stiffness")
    if not sum(non_negative(getattr(brace, name), (*path, name)) for name in names) and not brace.rigid:
        message = "This continuous brace has no stiffness, so it does nothing. A missing one is 0, not rigid."
        notices.append(Notice("brace_without_stiffness", message, path))
    for name in brace.rigid:
        one_of(name, RigidHold, (*path, "rigid"))
        if getattr(brace, f"{name}_stiffness"):
            message = f"`rigid` holds `{name}` fully, and `{name}_stiffness` makes it a spring. Keep one."
            raise InputError(message, (*path, f"{name}_stiffness"))
    if "lateral" in brace.rigid and _line(brace, profile) is None:
        raise InputError(
            f"A rigid lateral hold runs along a straight line, and `{brace.level}` does not from {start:g} "
            f"to {end:g}. Give one brace for each straight part, or a `lateral_stiffness`.",
            (*path, "rigid"),
            "unsupported_combination",
        )
    return start, end


def rigid_holds(brace: ContinuousBrace, beam: Beam, profile: Profile) -> list[RigidHold]:
    """What the brace holds rigidly: because it says so, or because its spring is as good as rigid."""
    start, end = _ends(brace, profile)
    at = sorted({0.0, beam.length, *(support.at for support in beam.supports)})
    span = min(
        max(right - left for left, right in pairwise(at) if left < end and right > start), 40 * (end - start)
    )
    sections = [piece.section for piece in profile.touching(start, end)]
    bending = _AS_GOOD_AS_RIGID * max(each.EI_minor for each in sections) / span**2
    twisting = _AS_GOOD_AS_RIGID * max(each.GJ + each.EI_warping / span**2 for each in sections)
    # A shear spring holds only the line's slope, so it also needs a fork to hold the line in place.
    anchored = brace.shear_stiffness > bending and any(
        start <= each.at <= end and support_stiffnesses(each, ())[::2] == [RIGID, RIGID]
        for each in beam.supports
    )
    lateral = "lateral" in brace.rigid or brace.lateral_stiffness * span**2 > bending or anchored
    held: list[RigidHold] = ["lateral"] if lateral and _line(brace, profile) else []
    return [*held, "twist"] if "twist" in brace.rigid or brace.twist_stiffness * span**2 > twisting else held


def braced_stretches(
    beam: Beam, profile: Profile, ends: list[list[int]], z: list[float]
) -> list[BracedStretch]:
    """`ends` has each brace's first and last node."""
    stretches: list[BracedStretch] = []
    for brace, (first, last) in zip(beam.continuous_braces, ends, strict=True):
        rigid = rigid_holds(brace, beam, profile)
        line = _line(brace, profile) if "lateral" in rigid else None
        for other in stretches:
            if (
                line
                and other.line
                and all(_is_on(other.line, z[node], line.y(z[node])) for node in (first, last))
            ):
                line = other.line if other.first <= last and first <= other.last else line
        stretches.append(BracedStretch(first, last, brace, line, "twist" in rigid))
    return stretches


def off_the_lines(holds: list[Hold], stretches: list[BracedStretch], z: list[float], web: bool) -> list[Hold]:
    """The holds that add something. One on a held line, which holds the line's slope too, does not."""

    def repeats(hold: Hold) -> bool:
        along = hold.against == LATERAL or (
            hold.against == MINOR_ROTATION and web and hold.level in FLANGE_AT
        )
        lines = [each.line for each in stretches if each.line and each.first <= hold.node <= each.last]
        return along and any(_is_on(line, z[hold.node], hold.y) for line in lines)

    return [hold for hold in holds if not repeats(hold)]


def _is_on(line: Line, z: float, y: float) -> bool:
    return abs(line.y(z) - y) <= line.slack


def _ends(brace: ContinuousBrace, profile: Profile) -> tuple[float, float]:
    return brace.start, profile.length if brace.end is None else brace.end


def _line(brace: ContinuousBrace, profile: Profile) -> Line | None:
    """The straight line nearest to the brace's level, or None if the level strays too far from it."""
    start, end = _ends(brace, profile)
    pieces = profile.touching(start, end)
    points, depths = [], []
    for piece in pieces:
        left, right = max(start, piece.start), min(end, piece.end)
        for z in (left, (left + right) / 2, right):
            y = piece.heights(piece.at(z))
            points.append((z, y[brace.level] + brace.offset))
            depths.append(y.get("top_flange", 0.0) - y.get("bottom_flange", 0.0))
    slack = max(_ONE_LINE * min(depths), SAME_POINT * profile.length)
    chord = (points[-1][1] - points[0][1]) / (end - start) if any(piece.taper for piece in pieces) else 0.0
    heights = [y - chord * z for z, y in points]
    if max(heights) - min(heights) > 2 * slack:
        return None
    return Line((max(heights) + min(heights)) / 2, chord, slack)
