"""Stability of a girder on a truck or on bearings, after Mast and PCI CB-02-16."""

from dataclasses import dataclass
from itertools import product

from engine.errors import InputError, Notice, Path
from engine.girder.handling.description import impact_factors, validate_impact
from engine.girder.handling.rating import Trial
from engine.girder.handling.results import HandlingResult, Rating
from engine.girder.handling.seating import Condition, Haul, HaulingCase, Seated, Unseating, hauling_case, seat
from engine.girder.handling.slips.girder import check_shape
from engine.girder.handling.slips.supports import haul_notices
from engine.girder.handling.span.statics import SupportedSpan, ValidatedGirder, validate_girder
from engine.girder.handling.span.stresses import LARGEST_TILT
from engine.girder.handling.verdict import verdict
from engine.girder.shape.flange import validate_slope
from engine.messages import Message
from engine.refusals import LARGEST, between, sized
from engine.units import UnitSystem

MOST_CONDITIONS = 12

_WHY: dict[Unseating, str] = {
    "cg_outside_supports": "its CG is not between the supports, so it tips endwise. Keep each overhang under "
    "half the length.",
    "support_too_soft": "the roll stiffness is not above m·W·(yr + m·zo), so any tilt grows. Use a stiffer "
    "or lower support, or move the supports in from the ends.",
    "excessive_tilt": Message(
        "it would tilt more than {limit:angle}, the limit of the method. Use a stiffer or lower support, or "
        "move the supports in from the ends.",
        limit=LARGEST_TILT,
    ),
    "overturns": "one side of the support lifts before the tilt comes to rest. Use a wider or stiffer "
    "support, or brace the girder.",
}


@dataclass(kw_only=True)
class Hauling(HandlingResult):
    fs_rollover: float
    rollover_case: int
    seated: Seated
    cases: list[HaulingCase]


def hauling(haul: Haul, *, units: UnitSystem | None = None) -> Hauling:
    """Try each condition with its impact up and down, its wind from both sides and its slope both ways.

    `units` serves for warnings, for gravity in a turn, and for the constants from `concrete_strength`.
    """
    trial, rating, seated, cases = try_haul(haul, validate_haul(haul, units), units)
    seated.lateral_camber_estimate = trial.span.sideways_bow()
    rolls = min(range(len(cases)), key=lambda i: (cases[i].tilt is not None, cases[i].fs_rollover))
    result = Hauling(
        **vars(verdict(trial, rating)),
        fs_rollover=cases[rolls].fs_rollover,
        rollover_case=rolls,
        seated=seated,
        cases=cases,
    )
    reasons = {case.instability: case.condition for case in reversed(cases) if case.instability}
    for reason, index in reasons.items():
        result.notices.append(
            Notice(reason, Message("The girder cannot stand: {why}", why=_WHY[reason]), ("conditions", index))
        )
    result.notices[:0] = check_shape(trial.span.member)
    result.notices += haul_notices(haul, trial, seated.lateral_camber_estimate, units)
    return result


def validate_haul(haul: Haul, units: UnitSystem | None) -> ValidatedGirder:
    girder = validate_girder(haul, units)
    sized(haul.required_fs_rollover, ("required_fs_rollover",))
    for name in ("roll_stiffness", "width"):
        sized(getattr(haul.support, name), ("support", name))
    for name in ("roll_centre_height", "soffit_height"):
        between(getattr(haul.support, name), 0.0, LARGEST, ("support", name))
    if not 1 <= len(haul.conditions) <= MOST_CONDITIONS:
        message = Message("Give from 1 to {most:count} `conditions`.", most=MOST_CONDITIONS)
        raise InputError(message, ("conditions",))
    for index, condition in enumerate(haul.conditions):
        _validate_condition(condition, units, ("conditions", index))
    return girder


def _validate_condition(condition: Condition, units: UnitSystem | None, path: Path) -> None:
    validate_slope(condition.slope, (*path, "slope"))
    validate_impact(condition.impact, (*path, "impact"))
    between(condition.wind_pressure, 0.0, LARGEST, (*path, "wind_pressure"))
    speed = between(condition.speed or 0.0, 0.0, LARGEST, (*path, "speed"))
    if condition.turn_radius is not None:
        sized(condition.turn_radius, (*path, "turn_radius"))
    if (speed and condition.turn_radius is None) or (condition.turn_radius and condition.speed is None):
        message = Message("A turn needs both `speed` and `turn_radius`. On a straight road, leave both out.")
        raise InputError(message, (*path, "turn_radius" if speed else "speed"))
    if speed and not units:
        raise InputError(Message("A turn needs gravity, so give `units`."), (*path, "speed"))


def try_haul(
    haul: Haul, girder: ValidatedGirder, units: UnitSystem | None
) -> tuple[Trial, Rating, Seated, list[HaulingCase]]:
    strongest = max(condition.wind_pressure for condition in haul.conditions)
    span = SupportedSpan(haul, girder, strongest)
    seated = seat(haul, span)
    cases = []
    for index, condition in enumerate(haul.conditions):
        wind, turn = condition.wind_pressure / (strongest or 1.0), condition.turn(units)
        winds = (wind, -wind) if wind else (0.0,)
        sides = (1, -1) if condition.slope or turn or haul.sweep or haul.placement_tolerance else (0,)
        for m, s, side in product(impact_factors(condition.impact), winds, sides):
            cases.append(hauling_case(haul, seated, index, m, s, turn, side))
    trial = Trial(span, cases)
    rollover = min(case.fs_rollover for case, _ in cases) / haul.required_fs_rollover
    return trial, trial.rating({"rollover": rollover}), seated, [case for case, _ in cases]
