"""A POST route whose body is read forgivingly and whose work goes through the queue."""

from collections.abc import Callable
from typing import Any

from fastapi import FastAPI, Request, Response

from app.documents import MOST_BYTES, read_document, too_large
from app.schemas.base import RequestModel, example_of
from app.service.queue import Job, WorkQueue
from app.service.spec import reference

_BYTES_PER_WORK = 5000  # of reading and validating
# Many clients send the whole body before they read, and would see a broken pipe in place of the 413.
# So a body that is too large is read and thrown away, up to this size.
_MOST_SKIPPED = 4 * MOST_BYTES


def add_post(
    app: FastAPI,
    path: str,
    model: type[RequestModel],
    prepare: Callable[[object, Request], Job],
    **route: Any,
) -> None:
    """Adds a route that the spec shows as taking `model`. `route` is for `add_api_route`.

    `prepare(document, request)` validates the document and returns the job that solves it. Both run off
    the event loop, and whatever they raise is answered as a problem.
    """
    queue: WorkQueue = app.state.queue

    async def endpoint(request: Request) -> Response:
        body = await _read_body(request)
        reading = Job(len(body) / _BYTES_PER_WORK, lambda: prepare(read_document(body), request))
        return await queue.run(reading, request)

    app.state.request_models.append(model)
    content = {"application/json": {"schema": reference(model), "example": example_of(model)}}
    app.add_api_route(
        path,
        endpoint,
        methods=["POST"],
        tags=[path.split("/")[2]],
        description=model.__doc__ or "",
        response_description="The result. Read its warnings.",
        openapi_extra={"requestBody": {"required": True, "content": content}},
        **route,
    )


async def _read_body(request: Request) -> bytes:
    declared = int(request.headers.get("content-length", 0))
    if declared > MOST_BYTES and (declared > _MOST_SKIPPED or "expect" in request.headers):
        raise too_large()
    chunks, size = [], 0
    async for chunk in request.stream():
        size += len(chunk)
        if size <= MOST_BYTES:
            chunks.append(chunk)
        elif size > _MOST_SKIPPED:
            break
    if size > MOST_BYTES:
        raise too_large()
    return b"".join(chunks)
