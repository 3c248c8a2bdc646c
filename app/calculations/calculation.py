"""One calculation, as the routes, the batches, the sheets and the command line all see it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from app.schemas.base import Reply, RequestModel
from engine import Budget

RequestT = TypeVar("RequestT", bound=RequestModel)
ReplyT = TypeVar("ReplyT", bound=Reply)


@dataclass(frozen=True, kw_only=True)
class Calculation(Generic[RequestT, ReplyT]):
    name: str
    path: str
    operation_id: str
    summary: str
    request: type[RequestT]
    reply: type[ReplyT]
    run: Callable[[RequestT, Budget], ReplyT]
    """Solves a request, or raises InputError."""
    work: Callable[[RequestT], float]
    """What `run` is expected to cost, in Budget units, judged without solving."""
    csv: Callable[[ReplyT], str] | None = None
    """The reply as a table, for callers that send `Accept: text/csv`."""
