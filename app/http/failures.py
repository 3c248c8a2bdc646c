"""Answers every exception with a problem document."""

import asyncio
from http import HTTPStatus
from typing import get_type_hints

from fastapi.exceptions import RequestValidationError
from pydantic_core import ErrorDetails
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.intake.parts import FieldAt
from app.intake.places import Place
from app.intake.problems import MEDIA_TYPE, FieldError, ProblemError, busy, field_error, problem_of
from app.intake.validation import invalid
from app.intake.wording import complaint, nearest
from engine import messages


class Failures:
    """Middleware. It lies inside CORS, so that a browser may read the problem too."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started = False

        async def watched_send(message: Message) -> None:
            nonlocal started
            await send(message)
            started = True

        try:
            return await self._app(scope, receive, watched_send)
        except (Exception, asyncio.CancelledError) as error:
            if started or isinstance(error, ClientDisconnect):
                raise
            # uvicorn cancels what is still under way when the time to stop is up.
            response = problem_response(error if isinstance(error, Exception) else busy(1))
        # Sent only here, since the exception's frames hold the whole request.
        await response(scope, receive, send)


async def on_http_error(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    status, detail = HTTPStatus(error.status_code), error.detail
    headers = dict(error.headers or {})
    if status == HTTPStatus.METHOD_NOT_ALLOWED:
        detail = f"This route takes {headers['Allow']}, not {request.method}."
        if headers["Allow"] == "GET":
            headers["Allow"] = "GET, HEAD"
    elif status == HTTPStatus.NOT_FOUND and detail == status.phrase:
        guess = nearest(request.scope["path"], request.app.openapi()["paths"])
        detail = "There is no such route. " + (f"Did you mean {guess}?" if guess else "/docs lists them.")
    return problem_response(ProblemError(status.value, status.name.lower(), detail, headers=headers))


async def on_bad_parameter(request: Request, error: Exception) -> Response:
    """A fault in the path or the query. Its pointer is the parameter's name."""
    assert isinstance(error, RequestValidationError)
    errors = [_parameter_error(request, fault) for fault in error.errors()]
    return problem_response(invalid(errors, len(errors)))


def _parameter_error(request: Request, fault: ErrorDetails) -> FieldError:
    source, name = map(str, fault["loc"])
    place = Place.of_parameter(name, get_type_hints(request.scope["endpoint"]).get(name))
    message = messages.Message(
        "The {source} parameter {name} {said}",
        source=source,
        name=FieldAt(name, place.path),
        said=complaint(fault, place),
    )
    return field_error(message, place)


def problem_response(error: Exception) -> Response:
    problem = problem_of(error)
    headers = error.headers if isinstance(error, ProblemError) else None
    return Response(problem.model_dump_json(), problem.status, headers, MEDIA_TYPE)
