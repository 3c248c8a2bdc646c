"""Stability of a girder hanging from its loops, after Mast and PCI CB-02-16."""

from dataclasses import dataclass
from itertools import product

from engine.errors import Notice
from engine.girder.handling.description import impact_factors, validate_impact
from engine.girder.handling.hanging import Hanging, Instability, Lift, LiftingCase, hang, lifting_case
from engine.girder.handling.rating import Trial
from engine.girder.handling.results import HandlingResult, Rating
from engine.girder.handling.slips.girder import check_shape
from engine.girder.handling.slips.supports import lift_notices
from engine.girder.handling.span.statics import SupportedSpan, ValidatedGirder, validate_girder
from engine.girder.handling.span.stresses import LARGEST_TILT
from engine.girder.handling.verdict import verdict
from engine.messages import Message
from engine.refusals import LARGEST, SMALLEST, between, within
from engine.units import UnitSystem

_WHY: dict[Instability, str] = {
    "cg_outside_loops": "its CG is not between the loops, so it tips endwise. Keep each overhang under half "
    "the length.",
    "cable_buckling": "the cables' compression reaches its sideways buckling load. Make the cables steeper.",
    "rolls_over": "its sideways sag zo is not less than the roll arm yr. Move the loops in from the ends, or "
    "raise the roll axis.",
    "excessive_tilt": Message(
        "it would tilt more than {limit:angle}, the limit of the method. Bring the loops over the CG, move "
        "them in from the ends, or raise the roll axis.",
        limit=LARGEST_TILT,
    ),
}


@dataclass(kw_only=True)
class Lifting(HandlingResult):
    hanging: Hanging
    cases: list[LiftingCase]


def lifting(lift: Lift, *, units: UnitSystem | None = None) -> Lifting:
    """Try every combination of impact, wind and tolerances.

    `units` serves for warnings, and for the constants that are worked out from `concrete_strength`.
    """
    trial, rating, hanging, cases = try_lift(lift, validate_lift(lift, units))
    hanging.lateral_camber_estimate = trial.span.sideways_bow()
    result = Lifting(**vars(verdict(trial, rating)), hanging=hanging, cases=cases)
    reasons = dict.fromkeys(case.instability for case in cases if case.instability)
    result.notices += [
        Notice(reason, Message("The girder cannot hang: {why}", why=_WHY[reason])) for reason in reasons
    ]
    result.notices[:0] = check_shape(trial.span.member)
    result.notices += lift_notices(lift, trial, hanging.lateral_camber_estimate, units)
    return result


def validate_lift(lift: Lift, units: UnitSystem | None) -> ValidatedGirder:
    girder = validate_girder(lift, units)
    validate_impact(lift.impact, ("impact",))
    between(lift.wind_pressure, 0.0, LARGEST, ("wind_pressure",))
    between(lift.roll_axis_height, -LARGEST, LARGEST, ("roll_axis_height",))
    between(lift.cable_angle_deg, SMALLEST, 90.0, ("cable_angle_deg",))
    within(lift.loop_offset, *girder.member.top_edges, "flange", ("loop_offset",))
    return girder


def try_lift(lift: Lift, girder: ValidatedGirder) -> tuple[Trial, Rating, Hanging, list[LiftingCase]]:
    span = SupportedSpan(lift, girder, lift.wind_pressure)
    hanging = hang(lift, span)
    winds = (1, -1) if lift.wind_pressure else (0,)
    sides = (1, -1) if lift.sweep or lift.placement_tolerance else (0,)
    cases = [
        lifting_case(lift, hanging, *signs) for signs in product(impact_factors(lift.impact), winds, sides)
    ]
    trial = Trial(span, cases)
    return trial, trial.rating({}), hanging, [case for case, _ in cases]
