"""The request and reply of a brace sweep."""

from pydantic import Field
from pydantic.config import JsonDict

from app.calculations.beam.bracing import BASE, BracingReply, BracingRequest, PositionCurve
from app.calculations.beam.request import MOST_POINTS, UNBRACED_EXAMPLE
from app.calculations.beam.restraints import TrialBrace
from app.intake.declarations import Count, LateralStiffness, Ratio, Size, TwistStiffness
from app.intake.schema import Double, Integer, ReplyModel, with_example
from engine.buckling.model.beam import BraceType
from engine.steel.sections import Level

_LATERAL: JsonDict = {"type": "lateral", "level": "top_flange"}


class BraceSweepRequest(BracingRequest):
    """A beam, and braces to try one at a time along it."""

    model_config = with_example(
        {"beam": UNBRACED_EXAMPLE, "braces": [{"type": "full"}, _LATERAL], "positions": 11}
    )

    braces: list[TrialBrace] = Field(min_length=1, max_length=12, description="One curve is drawn for each.")
    positions: Count[Integer] = Field(
        51, ge=2, le=MOST_POINTS, description="How many equally spaced positions to try, ends included."
    )


class SweptBrace(ReplyModel):
    """A trial brace, with its defaults filled in."""

    type: BraceType = Field(description="What it restrains.")
    level: Level = Field(description="Where on the section it acts.")
    offset: Size[Double] = Field(description="Above that level.")
    lateral_stiffness: LateralStiffness[Double | None] = Field(description="As given.")
    twist_stiffness: TwistStiffness[Double | None] = Field(description="As given.")


class SweepCurve(PositionCurve):
    """The load factor against one brace's position."""

    brace: SweptBrace = Field(description="The brace tried.")
    ratio: Ratio[list[Double | None]] = Field(description="c, each load factor over `base_load_factor`.")

    @property
    def peak(self) -> int:
        """The index of the first greatest load factor."""
        return max(range(len(self.at)), key=lambda index: self.load_factor[index] or 0.0)


class BraceSweepReply(BracingReply):
    """The gain from one more brace, against its position."""

    base_load_factor: Ratio[Double | None] = Field(description=BASE)
    curves: list[SweepCurve] = Field(description="One for each trial brace, in the request's order.")

    @property
    def best(self) -> int:
        """The index of the curve with the highest point of all."""
        tops = [curve.load_factor[curve.peak] or 0.0 for curve in self.curves]
        return tops.index(max(tops))
