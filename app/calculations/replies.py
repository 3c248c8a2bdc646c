"""From an engine's result to a reply. The two use the same names."""

from typing import Any

from app.calculations.calculation import ReplyT
from app.schemas.base import warnings_of


def reply_fields(result: Any, units: str) -> dict[str, object]:
    return {**vars(result), "units": units, "warnings": warnings_of(result.notices)}


def reply_of(reply: type[ReplyT], result: Any, units: str) -> ReplyT:
    return reply.model_validate(reply_fields(result, units), from_attributes=True)
