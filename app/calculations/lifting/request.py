"""The request for a lifting check."""

from pydantic import Field

from app.calculations.girder.handling.request import (
    EXAMPLE_GIRDER,
    HandlingRequest,
    combinations,
    handling_of,
)
from app.intake.declarations import Degrees, Pressure, Ratio, Size
from app.intake.schema import NonNegative, Number, Positive, with_example
from engine.girder import Lift

_EXAMPLE = EXAMPLE_GIRDER | {
    "concrete_strength": 5.5,
    "overhang": 108,
    "sweep": 0.85,
    "placement_tolerance": 0.25,
}


class LiftingRequest(HandlingRequest):
    """A girder hanging from two loops. x runs to the right, y up from the soffit and z along the girder."""

    model_config = with_example(_EXAMPLE)

    roll_axis_height: Size[Number] = Field(
        0.0, description="Above the girder's top surface at the loops, for a rigid lifting yoke."
    )
    loop_offset: Size[Number] = Field(0.0, description="The loops' distance to the right of the web.")
    impact: Ratio[NonNegative] = Field(
        0.0, description="A fraction of the weight (below 1), tried up and down."
    )
    wind_pressure: Pressure[NonNegative] = Field(
        0.0, description="On the girder's whole depth, tried from both sides."
    )
    cable_angle_deg: Degrees[Positive] = Field(
        90.0, le=90, description="The cables' angle from horizontal, leaning towards midspan."
    )

    def described(self) -> Lift:
        return Lift(**handling_of(self))

    def case_count(self) -> int:
        return combinations(self.impact, self.wind_pressure)
