"""Problem documents (RFC 9457): the one form in which every refusal and failure is told."""

import logging
from collections.abc import Mapping, Sequence

from pydantic import Field

from app.intake.declarations import Count
from app.intake.pointers import pointer
from app.intake.schema import ReplyModel
from engine import InputError

MEDIA_TYPE = "application/problem+json"

_log = logging.getLogger("girderwise")


class FieldError(ReplyModel):
    """One fault in a request."""

    pointer: str = Field(description="A JSON Pointer into the request as sent; empty for the whole request.")
    detail: str = Field(description="What is wrong there, and how to put it right.")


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
        errors = [FieldError(pointer=prefix + error.pointer, detail=error.detail) for error in self.errors]
        return self.model_copy(update={"errors": errors})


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


def refusal(status: int, code: str, detail: str, at: str = "") -> ProblemError:
    """A problem with a single fault, at the pointer `at`."""
    return ProblemError(status, code, detail, [FieldError(pointer=at, detail=detail)])


def busy(seconds: int) -> ProblemError:
    detail = f"The service is busy. Send the request again in {seconds} s."
    return ProblemError(503, "busy", detail, headers={"Retry-After": str(seconds)})


def problem_of(error: Exception) -> Problem:
    """The problem to tell for any exception. An unexpected one is logged, and its text is kept back."""
    if isinstance(error, ProblemError):
        return error.problem
    if isinstance(error, InputError):
        return refusal(422, error.code, error.message, pointer(error.path)).problem
    _log.error("Unexpected exception", exc_info=error)
    detail = "Girderwise failed on this request. The fault is its own: please report it, with the request."
    return ProblemError(500, "internal_error", detail).problem
