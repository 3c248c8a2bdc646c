"""The reply of a lifting check."""

from pydantic import Field

from app.calculations.girder.handling.reply import HandlingCase, HandlingReply, SupportedGirder
from app.intake.declarations import Angle, Force, Ratio, Sign, Size
from app.intake.schema import Double
from engine.girder.handling.hanging import Instability


class HangingGirder(SupportedGirder):
    """The whole girder on its loops, without impact or the cables' magnification."""

    loop_forces: Force[list[Double]] = Field(description="The upward force at each loop, in the order of z.")
    cg_offset_from_loops: Size[Double] = Field(description="`cg_offset` less `loop_offset`.")
    roll_axis_level: Size[Double] = Field(
        description="The roll axis above the soffit, at midspan, uncambered."
    )
    roll_arm: Size[Double] = Field(description="yr = `roll_axis_level` − `cg_height` − F·camber.")
    wind_arm: Size[Double] = Field(description="yw, the roll axis above the wind's resultant, with camber.")
    cable_force: Force[Double] = Field(description="H = (W/2)·cot α, compressing the span.")
    buckling_load: Force[Double] = Field(description="π²·E·I′/l².")


class LiftingCase(HandlingCase):
    """One combination. If it is unstable, its factors are 0 and what has no meaning is null."""

    tolerance_sign: Sign[int] = Field(
        description="t: 1 if the tolerances move the CG right, −1 left, 0 for none."
    )
    instability: Instability | None = Field(description="Why it cannot hang; null if it can.")
    magnifier: Ratio[Double | None] = Field(description="g = 1/(1 − m·H/`buckling_load`).")
    initial_eccentricity: Size[Double | None] = Field(description="ei, the CG right of the loops, times g.")
    sideways_sag: Size[Double | None] = Field(description="zo, with impact, times g.")
    wind_sag: Size[Double | None] = Field(description="zw, downwind, times g.")
    wind_eccentricity: Size[Double | None] = Field(description="ew = Ww·yw/(m·W), acting against the wind.")
    eccentricity: Size[Double | None] = Field(description="e = ei + s·(zw − ew), positive to the right.")
    tilt: Angle[Double | None] = Field(description="θ = e/(yr − zo), positive when the right side is low.")


class LiftingReply(HandlingReply):
    """The least factors and the largest tilt, which need not come from the same combination."""

    hanging: HangingGirder = Field(description="What all the combinations share.")
    cases: list[LiftingCase] = Field(description="Every combination of impact, wind and tolerances.")
