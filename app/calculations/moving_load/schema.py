"""The request and reply of a moving load."""

from pydantic import Field

from app.calculations.beam.bracing import BracingReply, BracingRequest, PositionCurve
from app.calculations.beam.loads import PointLoad
from app.calculations.beam.request import MOST_POINTS, UNBRACED_EXAMPLE
from app.intake.declarations import Count, Ratio, Span
from app.intake.schema import Double, Flag, Integer, with_example


class MovingLoadRequest(BracingRequest):
    """A beam, whose `loads` may be empty, and wheels that travel along it together."""

    model_config = with_example(
        {
            "beam": {**UNBRACED_EXAMPLE, "loads": [], "braces": [{"type": "full", "at": 2.5}]},
            "loads": [{"type": "point", "at": 0, "value": 100, "level": "top_flange"}],
            "positions": 11,
        }
    )

    loads: list[PointLoad] = Field(
        min_length=1,
        max_length=200,
        description="The wheels. Each `at` is measured to the right from the first, whose `at` is 0.",
    )
    positions: Count[Integer] = Field(
        51, ge=2, le=MOST_POINTS, description="How many equally spaced positions the curve has."
    )
    run_off: Flag = Field(
        False,
        description="Whether wheels may roll off the ends, as onto the next span. By default all stay on.",
    )


class MovingLoadReply(BracingReply):
    """The position of the wheels that gives the lowest load factor."""

    worst_at: Span[Double | None] = Field(
        description="The first wheel's worst position, from the left end; null if it never buckles."
    )
    load_factor: Ratio[Double | None] = Field(description="With the wheels there.")
    curve: PositionCurve = Field(description="The load factor against the first wheel's position.")
