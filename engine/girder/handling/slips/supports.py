"""Slips in how a girder is held: its loops and cables, or its truck, its bearings and the road."""

import math

from engine.errors import Notice, Path
from engine.girder.handling.hanging import Lift
from engine.girder.handling.rating import Trial
from engine.girder.handling.seating import Condition, Haul
from engine.girder.handling.slips.doubts import LENGTH, PRESSURE, ROLL_STIFFNESS, SPEED, Doubts
from engine.girder.handling.slips.girder import doubt_girder, doubt_overhangs
from engine.girder.handling.span.statics import SupportedSpan
from engine.units import UnitSystem

_WIND = (5.0, 6e3)  # Pa: from a light breeze to a hurricane


def lift_notices(lift: Lift, trial: Trial, bow: float, units: UnitSystem | None) -> list[Notice]:
    doubts, highest = Doubts(units), 2.5 * trial.span.member.depth
    doubt_girder(doubts, trial, bow)
    doubt_overhangs(doubts, trial.span, "a lifting loop")
    usual = "a yoke on a girder of this depth"
    doubts.fits("implausible_length", ("roll_axis_height",), lift.roll_axis_height, LENGTH, 0, highest, usual)
    doubts.fits_si("implausible_wind", ("wind_pressure",), lift.wind_pressure, PRESSURE, *_WIND, "a wind")
    if lift.cable_angle_deg <= 1.6:
        message = f"`cable_angle_deg` is {lift.cable_angle_deg:g}°. It may be in radians: give degrees."
        doubts.note("implausible_angle", message, "cable_angle_deg")
    return doubts.notices


def haul_notices(haul: Haul, trial: Trial, bow: float, units: UnitSystem | None) -> list[Notice]:
    doubts = Doubts(units)
    doubt_girder(doubts, trial, bow)
    _doubt_support(doubts, haul, trial.span)
    for index, condition in enumerate(haul.conditions):
        _doubt_condition(doubts, condition, ("conditions", index))
    return doubts.notices


def _doubt_support(doubts: Doubts, haul: Haul, span: SupportedSpan) -> None:
    code, seat, metre, soffit = (
        "implausible_support",
        haul.support,
        doubts.size(LENGTH),
        span.member.soffit_width,
    )
    if seat.roll_centre_height > seat.soffit_height:
        message = (
            "`roll_centre_height` is above `soffit_height`, which steadies the girder. They may be "
            "swapped: both are measured up from the road or the seat."
        )
        doubts.note(code, message, "support", "roll_centre_height")
    # Bearings are low, and not much wider than the girder. Anything else is a rig.
    if seat.soffit_height * metre > 0.5 or (seat.width * metre > 1.5 and seat.width > 1.5 * soffit):
        doubt_overhangs(doubts, span, "a truck's bunk")
        for name, kind, low, high in (
            ("roll_stiffness", ROLL_STIFFNESS, 8e5, 3e7),
            ("roll_centre_height", LENGTH, 0.15, 2.5),
            ("soffit_height", LENGTH, 0.5, 4),
            ("width", LENGTH, 1.2, 6.5),
        ):
            doubts.fits_si(code, ("support", name), getattr(seat, name), kind, low, high, "a truck")
    else:
        stiffness, usual = ("support", "roll_stiffness"), "a pair of bearings"
        doubts.fits_si(code, stiffness, seat.roll_stiffness, ROLL_STIFFNESS, 5e4, 5e9, usual)
        usual = "a bearing under this girder"
        doubts.fits(code, ("support", "width"), seat.width, LENGTH, soffit / 4, math.inf, usual)


def _doubt_condition(doubts: Doubts, condition: Condition, path: Path) -> None:
    doubts.fits_si(
        "implausible_wind", (*path, "wind_pressure"), condition.wind_pressure, PRESSURE, *_WIND, "a wind"
    )
    if abs(condition.slope) > 0.15:
        message = f"`slope` is {condition.slope:g}. It may be a percentage: write 0.2% as 0.002."
        doubts.note("implausible_slope", message, *path, "slope")
    if not (condition.speed and condition.turn_radius):
        return
    code, speed, turn = "implausible_turn", condition.speed, condition.turn(doubts.units)
    if doubts.fits_si(code, (*path, "turn_radius"), condition.turn_radius, LENGTH, 8, 2e4, "a truck's turn"):
        # From a turn that cannot be felt to one that no loaded truck could take.
        slowest, fastest = (
            (speed * math.sqrt(share / turn) for share in (1e-3, 0.35)) if turn else (math.inf,) * 2
        )
        slip = "Check that it is a length per second, and the unit of `turn_radius`."
        doubts.fits(code, (*path, "speed"), speed, SPEED, slowest, fastest, "a truck on this radius", slip)
