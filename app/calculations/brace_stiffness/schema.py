"""The request and reply of the search for a brace's stiffness."""

from typing import Annotated

from pydantic import Field

from app.calculations.beam.bracing import BASE, FACTORS, BracingReply, BracingRequest
from app.calculations.beam.request import UNBRACED_EXAMPLE
from app.calculations.beam.restraints import Brace
from app.intake.declarations import IfEmpty, Ratio, Varying
from app.intake.schema import Double, Positive, ReplyModel, with_example
from engine.quantities import QuantityName


class BraceStiffnessRequest(BracingRequest):
    """A beam, and a brace to size."""

    model_config = with_example(
        {"beam": UNBRACED_EXAMPLE, "brace": {"type": "lateral", "level": "top_flange", "at": 2.5}}
    )

    brace: Brace = Field(
        description="A `lateral`, `twist` or `cross_frame` brace, with its position and no stiffness."
    )
    target_load_factor: Annotated[Ratio[Positive | None], IfEmpty("95% of the gain")] = Field(
        None, description="The load factor to reach. The default is 95% of the rigid brace's gain."
    )

    def quantity(self) -> QuantityName:
        return "lateral_stiffness" if self.brace.type == "lateral" else "twist_stiffness"


class StiffnessCurve(ReplyModel):
    """The load factor against the brace's stiffness."""

    stiffness: Varying[list[Double]] = Field(
        description="Stiffnesses from 0 upward, in the dimension of `stiffness`."
    )
    load_factor: Ratio[list[Double | None]] = Field(description=FACTORS)


class BraceStiffnessReply(BracingReply):
    """The stiffness that a perfect beam needs. Design codes ask for more, to allow for imperfections."""

    stiffness: Varying[Double | None] = Field(
        description="The least that reaches the target; null, with a warning, if none does. Its dimension is "
        "force/length for a lateral brace, and force·length per radian for any other."
    )
    target_load_factor: Ratio[Double | None] = Field(description="The target used.")
    base_load_factor: Ratio[Double | None] = Field(description=BASE)
    rigid_load_factor: Ratio[Double | None] = Field(
        description="With the brace rigid; null if the beam then never buckles."
    )
    ideal_stiffness: Varying[Double | None] = Field(
        description="The least that gives the rigid result, in the dimension of `stiffness`; null where no "
        "finite one does."
    )
    curve: StiffnessCurve = Field(description="The load factor against stiffness.")
