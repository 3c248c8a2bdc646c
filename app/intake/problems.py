"""Problem documents (RFC 9457): the one form in which every refusal and failure is told."""

import logging
from collections.abc import Mapping, Sequence

from pydantic import Field

from app.intake.declarations import Count, omitted_if_none
from app.intake.parts import MessagePart, parts_at, parts_under, text_of
from app.intake.places import NOWHERE, Place
from app.intake.pointers import pointer
from app.intake.schema import ReplyModel
from engine import InputError
from engine.errors import Path

MEDIA_TYPE = "application/problem+json"

_log = logging.getLogger("girderwise")


class FieldError(ReplyModel):
    """One fault in a request."""

    pointer: str = Field(description="A JSON Pointer into the request as sent; empty for the whole request.")
    detail: str = Field(description="What is wrong there, and how to put it right.")
    parts: list[MessagePart] | None = omitted_if_none(
        "`detail` as words, amounts and names, for a client that prints its own units and labels."
    )

    def under(self, prefix: str) -> "FieldError":
        moved = {"pointer": prefix + self.pointer, "parts": parts_under(prefix, self.parts)}
        return self.model_copy(update=moved)


def field_error(message: str, place: Place = NOWHERE) -> FieldError:
    parts = parts_at(message, place)
    return FieldError(pointer=pointer(place.path), detail=text_of(parts), parts=parts)


class Problem(ReplyModel):
    """Why there is no result (RFC 9457)."""

    type: str = Field(description="`code` as a URI. It is a name, not an address.")
    title: str = Field(description="`code` in words.")
    status: Count[int] = Field(
        description="The HTTP status; in a batch, the one that this case would get alone."
    )
    detail: str = Field(description="What went wrong, for a person to read. Its wording may change.")
    code: str = Field(description="A stable name for this kind of problem, for a program to test.")
    errors: list[FieldError] = Field(description="The faults in the request, if they lie in its content.")

    def under(self, prefix: str) -> "Problem":
        """The same problem, seen from a document that holds the request at the pointer `prefix`."""
        return self.model_copy(update={"errors": [error.under(prefix) for error in self.errors]})


class ProblemError(Exception):
    """Raise this anywhere to answer with a problem document."""

    def __init__(
        self,
        status: int,
        code: str,
        detail: str,
        errors: Sequence[FieldError] = (),
        headers: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(detail)
        self.headers = headers
        self.problem = Problem(
            type=f"urn:girderwise:problem:{code}",
            title=code.replace("_", " ").capitalize().replace("json", "JSON"),
            status=status,
            detail=detail,
            code=code,
            errors=list(errors),
        )


def refusal(status: int, code: str, message: str, path: Path = (), request: Place = NOWHERE) -> ProblemError:
    """A problem with a single fault, at `path` in the request."""
    error = field_error(message, request.at(path))
    return ProblemError(status, code, error.detail, [error])


def unsolvable(error: InputError, request: Place) -> ProblemError:
    """The engine's refusal of `request`."""
    return refusal(422, error.code, error.message, error.path, request)


def busy(seconds: int) -> ProblemError:
    detail = f"The service is busy. Send the request again in {seconds} s."
    return ProblemError(503, "busy", detail, headers={"Retry-After": str(seconds)})


def problem_of(error: Exception) -> Problem:
    """The problem to tell for any exception. An unexpected one is logged, and its text is kept back."""
    if isinstance(error, ProblemError):
        return error.problem
    if isinstance(error, InputError):
        return unsolvable(error, NOWHERE).problem
    _log.error("Unexpected exception", exc_info=error)
    detail = "Girderwise failed on this request. The fault is its own: please report it, with the request."
    return ProblemError(500, "internal_error", detail).problem
