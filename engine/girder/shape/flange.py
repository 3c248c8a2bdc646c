"""The top flange: a level underside, and a top of two straight slopes that break at the crown."""

from dataclasses import dataclass
from typing import Literal

from engine.errors import InputError, Path
from engine.messages import Message, Text
from engine.refusals import LARGEST, ROUND_OFF, between, sized, within

STEEPEST_SLOPE = 0.25
Shape = Literal["flat", "rising", "falling", "crown", "valley"]


@dataclass(frozen=True, kw_only=True, slots=True)
class Flange:
    """Slopes are ratios, positive when the top rises to the right.

    The thicknesses are the least across the flange, and vary as a parabola along the girder.
    The break is placed by `crown`, from the left tip, or by `crown_from_web`, to the right of the web.
    """

    width: float
    left_slope: float
    thickness_end: float
    right_slope: float | None = None
    thickness_mid: float | None = None
    crown: float | None = None
    crown_from_web: float | None = None

    @property
    def slopes(self) -> tuple[float, float]:
        return self.left_slope, self.left_slope if self.right_slope is None else self.right_slope

    @property
    def thicknesses(self) -> tuple[float, float]:
        """he and hm."""
        return self.thickness_end, self.thickness_end if self.thickness_mid is None else self.thickness_mid

    @property
    def mean_thickness(self) -> float:
        """(he + 2·hm)/3, written so that it is exact when they are equal."""
        he, hm = self.thicknesses
        return hm + (he - hm) / 3


def percentage_advice(in_a_request: str) -> Text:
    """Advice on a ratio that looks like a percentage. A request cannot hold a % sign, but a form can."""
    return Text(in_a_request, in_a_form="If it is a percentage, type the % sign after it.")


def validate_slope(slope: float, path: Path) -> None:
    if not abs(slope) <= STEEPEST_SLOPE:
        message = Message(
            "A slope of {slope:ratio} is steeper than {steepest:ratio}. {advice}",
            slope=slope,
            steepest=STEEPEST_SLOPE,
            advice=percentage_advice("Slopes are ratios, not percentages: write 2% as 0.02."),
        )
        raise InputError(message, path)


def validate_flange(flange: Flange) -> None:
    sized(flange.width, ("flange", "width"))
    sized(flange.thickness_end, ("flange", "thickness_end"))
    if flange.thickness_mid is not None:
        sized(flange.thickness_mid, ("flange", "thickness_mid"))
    n1, n2 = flange.slopes
    validate_slope(n1, ("flange", "left_slope"))
    validate_slope(n2, ("flange", "right_slope"))
    if flange.crown_from_web is not None:
        between(flange.crown_from_web, -LARGEST, LARGEST, ("flange", "crown_from_web"))
        if flange.crown is not None:
            message = Message("`crown` and `crown_from_web` both place the slope break. Give one of them.")
            raise InputError(message, ("flange", "crown_from_web"))
    elif flange.crown is not None:
        within(flange.crown, 0.0, flange.width, "flange", ("flange", "crown"))
    elif n1 != n2:
        message = Message("The slopes differ, so say where they meet: give `crown` or `crown_from_web`.")
        raise InputError(message, ("flange", "crown"))


class FlangeProfile:
    """The flange's cross-section, as a rectangle of the least thickness under a wedge that never changes.

    x is from the left tip. `left`, `peak` and `right` are the wedge's heights at 0, C and W.
    """

    __slots__ = ("crown", "left", "peak", "right", "slopes", "wedge_area", "wedge_moment", "width")

    def __init__(self, width: float, crown: float, slopes: tuple[float, float]) -> None:
        C = min(max(crown, 0.0), width)
        D = width - C
        n1, n2 = slopes
        lowest = min(0.0, n1 * C, n1 * C + n2 * D)
        A, H, B = 0.0 - lowest, n1 * C - lowest, n1 * C + n2 * D - lowest
        self.width, self.crown, self.left, self.peak, self.right = width, C, A, H, B
        # A slope of no width does not count.
        self.slopes = (n1 if C > 0 else n2, n2 if D > 0 else n1)
        self.wedge_area = ((A + H) * C + (H + B) * D) / 2
        # About mid-width, where the rectangle has no moment and a symmetric wedge has exactly none.
        self.wedge_moment = (C * C * (H - A) - D * D * (H - B) + 3 * C * D * (B - A)) / 12

    def centroid(self, thickness: float) -> float:
        return self.width / 2 + self.wedge_moment / (self.width * thickness + self.wedge_area)

    def wedge_height(self, x: float) -> float:
        return self.peak + self.slopes[x > self.crown] * (x - self.crown)

    @property
    def wedge_depth(self) -> float:
        return max(self.left, self.peak, self.right)

    @property
    def has_break(self) -> bool:
        return self.slopes[0] != self.slopes[1]

    @property
    def shape(self) -> Shape:
        n1, n2 = self.slopes
        if n1 > 0 > n2:
            return "crown"
        if n1 < 0 < n2:
            return "valley"
        return "rising" if n1 + n2 > 0 else "falling" if n1 + n2 < 0 else "flat"

    @property
    def thinnest_at(self) -> float:
        """The leftmost x at which the flange has its least thickness."""
        tie = ROUND_OFF * self.wedge_depth
        return 0.0 if self.left <= tie else self.crown if self.peak <= tie else self.width
