"""The request and reply of the search for braces' best positions."""

from typing import Annotated

from pydantic import Field

from app.calculations.beam.bracing import BASE, BracingReply, BracingRequest, PositionCurve
from app.calculations.beam.request import UNBRACED_EXAMPLE
from app.calculations.beam.restraints import TrialBrace
from app.intake.declarations import Count, IfEmpty, Ratio, Span
from app.intake.schema import Double, Integer, Number, with_example
from engine.buckling.bracing.optimum import MOST_BRACES


class BraceOptimumRequest(BracingRequest):
    """A beam, and a brace to place where it does most good."""

    model_config = with_example({"beam": UNBRACED_EXAMPLE, "brace": {"type": "full"}})

    brace: TrialBrace = Field(description="The brace to place.")
    count: Count[Integer] = Field(1, ge=1, le=MOST_BRACES, description="How many such braces to place.")
    start: Span[Number] = Field(0.0, description="The first position allowed, from the left end.")
    end: Annotated[Span[Number | None], IfEmpty("end")] = Field(
        None, description="The last position allowed. The default is the beam's length."
    )


class BraceOptimumReply(BracingReply):
    """The best positions found."""

    at: Span[list[Double]] = Field(description="The braces' positions in ascending order, from the left end.")
    load_factor: Ratio[Double | None] = Field(description="With the braces there; null if it never buckles.")
    ratio: Ratio[Double | None] = Field(description="c, the load factor over `base_load_factor`.")
    base_load_factor: Ratio[Double | None] = Field(description=BASE)
    curve: PositionCurve = Field(
        description="The search's scan of one brace's position, with any others at their best."
    )
