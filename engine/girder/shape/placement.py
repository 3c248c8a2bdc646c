"""Where the web goes under the flange: balanced, rounded to a casting increment, or as given."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from engine.errors import InputError
from engine.girder.shape.body import AreaBody, BodyOutline, BulbTee, outline_of
from engine.girder.shape.flange import Flange, FlangeProfile, validate_flange
from engine.girder.shape.root import root
from engine.messages import Message
from engine.refusals import ROUND_OFF, sized, within


@dataclass(frozen=True, kw_only=True, slots=True)
class DeckGirder:
    """A flange on a body. The web is balanced unless `left_overhang` or `round_to` moves it."""

    flange: Flange
    body: AreaBody | BulbTee | None = None
    left_overhang: float | None = None
    round_to: float | None = None


class FlangeSection(NamedTuple):
    """The flange's area, and its centroid to the right of the web."""

    area: float
    cg_offset: float


@dataclass(frozen=True, slots=True)
class Casting:
    """A girder as it is cast. `balanced` is its flange with the web at kW, which `profile` need not be."""

    girder: DeckGirder
    balanced: FlangeProfile
    profile: FlangeProfile
    left_overhang: float
    body_area: float | None
    outline: BodyOutline | None

    def flange_at(self, thickness: float) -> FlangeSection:
        """The flange at one thickness, or at an array of them. An offset that is only round-off is 0."""
        profile = self.profile
        W = profile.width
        area = W * thickness + profile.wedge_area
        offset = W / 2 + profile.wedge_moment / area - self.left_overhang
        return FlangeSection(area, offset * (abs(offset) > 1e-14 * W) + 0.0)


def cast(girder: DeckGirder) -> Casting:
    flange, body = girder.flange, girder.body
    validate_flange(flange)
    outline = outline_of(body) if isinstance(body, BulbTee) else None
    body_area = outline.figure.area if outline else None
    if isinstance(body, AreaBody):
        sized(body.area, ("body", "area"))
        body_area = body.area

    profile = balanced = _balanced_profile(flange)
    left = _left_overhang(girder, balanced.centroid(flange.mean_thickness))
    if flange.crown_from_web is not None:
        _require_crown_on_flange(flange.crown_from_web, left, flange.width)
        if girder.left_overhang is not None or girder.round_to is not None:
            profile = FlangeProfile(flange.width, left + flange.crown_from_web, flange.slopes)
    if outline and min(left, flange.width - left) < outline.half_top * (1 - ROUND_OFF):
        raise _haunch_error(girder, left, outline.half_top)
    return Casting(girder, balanced, profile, left, body_area, outline)


def _balanced_profile(flange: Flange) -> FlangeProfile:
    W, slopes, from_web = flange.width, flange.slopes, flange.crown_from_web
    if from_web is None:
        return FlangeProfile(W, flange.crown or 0.0, slopes)
    h = flange.mean_thickness

    def misfit(fraction: float) -> float:
        return fraction - (FlangeProfile(W, fraction * W, slopes).centroid(h) + from_web) / W

    # Solve C = kW(C) + crown_from_web. A break beyond a tip leaves one slope across the whole flange.
    fraction = 0.0 if misfit(0) >= 0 else 1.0 if misfit(1) <= 0 else root(misfit, 0.0, 1.0)
    return FlangeProfile(W, fraction * W, slopes)


def _left_overhang(girder: DeckGirder, balanced: float) -> float:
    width = girder.flange.width
    if girder.round_to is None:
        if girder.left_overhang is None:
            return balanced
        return within(girder.left_overhang, 0.0, width, "flange", ("left_overhang",))
    if girder.left_overhang is not None:
        message = Message(
            "`round_to` rounds the balanced overhang, and `left_overhang` replaces it. Give one of them."
        )
        raise InputError(message, ("round_to",))
    sized(girder.round_to, ("round_to",))
    left = _rounded(balanced, girder.round_to)
    if not 0 < left < width:
        message = Message(
            "Rounding {balanced:size} to {left:size} leaves no flange on one side. Use a smaller `round_to`.",
            balanced=balanced,
            left=left,
        )
        raise InputError(message, ("round_to",))
    return left


def _rounded(value: float, increment: float | None) -> float:
    """The nearest multiple. A tie goes up in any units, and 372 × 0.1 is 37.2."""
    if increment is None:
        return value
    return float(f"{math.floor(value / increment + 0.5 + 1e-9) * increment:.15g}")


def _require_crown_on_flange(from_web: float, left: float, width: float) -> None:
    if not -ROUND_OFF <= (left + from_web) / width <= 1 + ROUND_OFF:
        message = Message(
            "A slope break {from_web:size} from the web is off the flange, whose tips are at {left:size.7} "
            "and {right:size.7}. For a girder on one side of the crown, give that side's slope alone.",
            from_web=from_web,
            left=-left,
            right=width - left,
        )
        raise InputError(message, ("flange", "crown_from_web"))


def _haunch_error(girder: DeckGirder, left: float, haunch: float) -> InputError:
    width = girder.flange.width
    side, short = ("left", left) if left < width - left else ("right", width - left)
    fault = Message(
        "The {side} overhang of {short:size.7} is short of the haunch, {haunch:size.12} from the web.",
        side=side,
        short=short,
        haunch=haunch,
    )
    path: tuple[str, ...] = ("flange", "width")
    if girder.left_overhang is None:
        least = _least_width(girder, haunch)
        fix = Message("Widen the flange.")
        if least:
            fix = Message("The least width that works is {least:size.12}.", least=least)
    elif left < haunch * (1 - ROUND_OFF):
        path = ("left_overhang",)
        fix = Message(
            "Make it at least {haunch:size.13}; the least width that works is then {least:size.13}.",
            haunch=haunch,
            least=2 * haunch,
        )
    else:
        path = ("left_overhang",) if width >= 2 * haunch else path
        fix = Message(
            "With this `left_overhang`, the least width that works is {least:size.14}.", least=left + haunch
        )
    return InputError(fault + " " + fix, path, "overhang_too_short")


def _least_width(girder: DeckGirder, haunch: float) -> float | None:
    """The least width, to five figures, at which both overhangs cover the haunch with all else as given."""
    flange = girder.flange
    from_web = flange.crown_from_web or 0.0
    need_left, need_right = (max(haunch, reach) * (1 - ROUND_OFF / 2) for reach in (-from_web, from_web))
    start = max(need_left + need_right, flange.crown or 0.0)
    exponent = math.floor(math.log10(start)) - 4

    def width(steps: int) -> float:
        return float(f"{steps}e{exponent}")

    def left(steps: int) -> float:
        balanced = _balanced_profile(replace(flange, width=width(steps)))
        return _rounded(balanced.centroid(flange.mean_thickness), girder.round_to)

    # The left overhang grows with the width, so bisect for the first width at which it is enough.
    low = math.ceil(start / 10.0**exponent) - 1
    steps = 8 * low
    while steps - low > 1:
        middle = (low + steps) // 2
        low, steps = (low, middle) if left(middle) >= need_left else (middle, steps)
    # Rounding makes the right overhang a sawtooth. Adding only its shortfall cannot pass a width that works.
    for _ in range(100):
        overhang = left(steps)
        if width(steps) - overhang >= need_right:
            return width(steps) if overhang >= need_left else None
        steps = max(steps + 1, math.ceil((overhang + need_right) / 10.0**exponent))
    return None
