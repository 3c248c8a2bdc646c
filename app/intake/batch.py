"""The request and reply of a batch."""

from typing import Any

from pydantic import Field, create_model

from app.intake.declarations import omitted_if_none
from app.intake.problems import Problem
from app.intake.schema import ReplyModel, RequestModel, example_of, with_example

MOST_CASES = 1000


class Envelope(RequestModel):
    """A batch as the service first reads it: its cases are then validated one by one."""

    cases: list[Any] = Field(
        max_length=MOST_CASES, description="Whole requests, each with its own `units`, solved in order."
    )


def batch_request(name: str, request: Any) -> type[RequestModel]:
    """A batch of `request`, as the spec describes it."""
    return create_model(
        f"{name}BatchRequest",
        __base__=RequestModel,
        __doc__="Many cases in one request. A bad case spoils only itself.",
        __config__=with_example({"cases": [example_of(request)]}),
        cases=(list[request], Envelope.model_fields["cases"]),
    )


def batch_reply(name: str, reply: Any) -> type[ReplyModel]:
    outcome = create_model(
        f"{name}Outcome",
        __base__=ReplyModel,
        __doc__="One case's result or its problem, never both.",
        result=(reply | None, omitted_if_none("The reply, if the case was solved.")),
        problem=(Problem | None, omitted_if_none("Why not, if it was not.")),
    )
    return create_model(
        f"{name}BatchReply",
        __base__=ReplyModel,
        __doc__="Each result has its own units and warnings. Pointers start at the batch: `/cases/3/length`.",
        version=(str, Field(description="The release of Girderwise that answered.")),
        results=(list[outcome], Field(description="One for each case, in order.")),
    )
