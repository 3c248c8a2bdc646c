"""A girder hanging from its loops in one combination of impact, wind and tolerances.

Everything is signed, positive to the right, so a tilt that the wind reverses needs no formulas of its own.
"""

import math
from dataclasses import dataclass
from typing import Literal

from engine.girder.handling.description import Handling
from engine.girder.handling.rating import SolvedCase
from engine.girder.handling.results import CaseResult
from engine.girder.handling.span.statics import Supported, SupportedSpan
from engine.girder.handling.span.stresses import CRACKED_SOFTENING, LARGEST_TILT, TiltLoading

Instability = Literal["cg_outside_loops", "cable_buckling", "rolls_over", "excessive_tilt"]


@dataclass(frozen=True, kw_only=True, slots=True)
class Lift(Handling):
    """A girder hanging from two loops."""

    roll_axis_height: float = 0.0
    loop_offset: float = 0.0
    impact: float = 0.0
    wind_pressure: float = 0.0
    cable_angle_deg: float = 90.0


@dataclass(kw_only=True)
class Hanging(Supported):
    """The whole girder on its loops. The arms run down from the roll axis."""

    loop_forces: list[float]
    cg_offset_from_loops: float
    roll_axis_level: float
    roll_arm: float
    wind_arm: float
    cable_force: float
    buckling_load: float


@dataclass(kw_only=True)
class LiftingCase(CaseResult):
    """The eccentricity ei and the sags zo and zw are magnified, and zw and ew lack the wind's sign."""

    tolerance_sign: int
    instability: Instability | None = None
    magnifier: float | None = None
    sideways_sag: float | None = None
    wind_sag: float | None = None
    wind_eccentricity: float | None = None
    eccentricity: float | None = None


def hang(lift: Lift, span: SupportedSpan) -> Hanging:
    whole, member, L, a, b = span.whole, span.member, span.L, span.a, span.b
    left, right = member.top_edges
    top = member.top_at(min(max(lift.loop_offset, left), right)) + lift.roll_axis_height
    near, far = (top + member.end_rise * u * u for u in (2 * a / L - 1, 1 - 2 * b / L))
    # The loads are symmetric about midspan, so their mean distance below a sloping axis is taken there.
    axis = near + (far - near) * (L / 2 - a) / whole.span
    return Hanging(
        **vars(whole),
        loop_forces=span.weight.reactions,
        cg_offset_from_loops=whole.cg_offset - lift.loop_offset,
        roll_axis_level=axis,
        roll_arm=axis - whole.cg_height - whole.offset_factor * lift.camber,
        wind_arm=axis - span.wind_level(),
        cable_force=whole.weight / 2 * math.tan(math.radians(90 - lift.cable_angle_deg)),
        buckling_load=math.pi**2 * span.concrete.E * whole.sideways_inertia / whole.span**2,
    )


def lifting_case(lift: Lift, hanging: Hanging, m: float, s: int, t: int) -> SolvedCase[LiftingCase]:
    """m is 1 ± impact. The wind blows towards the side s, and the tolerances put the CG on the side t."""
    case = LiftingCase(impact_factor=m, wind_sign=s, tolerance_sign=t)
    reserve = 1 - m * hanging.cable_force / hanging.buckling_load
    if min(hanging.loop_forces) <= 0 or reserve <= 0:
        case.instability = "cg_outside_loops" if min(hanging.loop_forces) <= 0 else "cable_buckling"
        return SolvedCase(case, [])

    g, yr = 1 / reserve, hanging.roll_arm
    ei = g * (lift.bow_and_misplacement(hanging.offset_factor, t) + hanging.cg_offset_from_loops)
    zo, zw = g * m * hanging.sideways_sag, g * hanging.wind_sag
    ew = hanging.wind_force * hanging.wind_arm / (m * hanging.weight)
    e = ei + s * (zw - ew)
    case.magnifier, case.initial_eccentricity, case.sideways_sag = g, ei, zo
    case.wind_sag, case.wind_eccentricity, case.eccentricity = zw, ew, e
    if yr <= zo or abs(e) / (yr - zo) > LARGEST_TILT:
        case.instability = "rolls_over" if yr <= zo else "excessive_tilt"
        return SolvedCase(case, [])

    case.stable, case.tilt = True, e / (yr - zo)
    case.failure_tilt, case.fs_failure = _failure(yr, zo, e, s * zw)
    loading = TiltLoading(
        m=m,
        s=s,
        tilt=case.tilt,
        direction=math.copysign(1.0, e or 1.0),
        restoring=yr,
        rate=zo,
        overturning=abs(e),
        H=hanging.cable_force,
        arm=yr,
        g=g,
        misplacement=t * lift.placement_tolerance - lift.loop_offset,
        bow=ei + s * zw,
        sag=zo,
    )
    return SolvedCase(case, [loading] if e else [loading, loading._replace(direction=-1.0)])


def _failure(yr: float, zo: float, e: float, wind_sag: float) -> tuple[float, float]:
    """θmax, and yr·θ/[(1 + 2.5·θ)(zo·θ + s·zw) − s·ew + ei], divided through by θ so that it holds at e = 0.

    Cracking cannot help, so the factor is at most yr/zo, that of an uncracked girder that is plumb.
    """
    theta = min(LARGEST_TILT, math.sqrt(abs(e) / (CRACKED_SOFTENING * zo)))
    wind_with_tilt = wind_sag if e > 0 else -wind_sag if e < 0 else abs(wind_sag)
    added = CRACKED_SOFTENING * (zo * theta + wind_with_tilt) + (abs(e) / theta if theta else 0.0)
    return -theta if e < 0 else theta, yr / (zo + max(added, 0.0))
