"""The OpenAPI document: FastAPI's, with the request bodies, problems and keys that it cannot see."""

import json
from collections.abc import Iterator
from typing import Any

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from app.calculations.calculation import SOLVED, Calculation
from app.http.keys import GUARDED, KEY_HEADER
from app.intake.declarations import SENTENCE
from app.intake.problems import MEDIA_TYPE, Problem
from engine import UNIT_SYSTEMS
from engine.messages import Message, Name
from engine.quantities import QUANTITIES
from engine.units import LENGTHS, size_of

Json = dict[str, Any]

_SCHEMAS = "#/components/schemas/"
_PROBLEMS = {
    400: "The body is not readable JSON.",
    401: "The service needs an API key, and none or a wrong one was sent.",
    404: "There is no such route or catalogue entry.",
    405: "The route does not take this method.",
    408: "The request was incomplete, and no more of it came for 30 s.",
    413: "The body is larger than 5 MB.",
    422: "The request is invalid, has no solution, or is over the work budget or the time limit.",
    431: "The address and the headers are larger than 64 kB.",
    500: "A fault in Girderwise.",
    503: "The service is busy. Send the request again after Retry-After.",
}
_RETRY_AFTER = {"Retry-After": {"description": "Seconds to wait.", "schema": {"type": "integer"}}}
_KEY_SCHEME = {
    "type": "apiKey",
    "in": "header",
    "name": KEY_HEADER,
    "description": "Needed only where the service was started with GIRDERWISE_API_KEYS.",
}
# pydantic leaves its own names on the bounds of an optional field that has a validator.
_BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}


def reference(model: type[BaseModel]) -> dict[str, str]:
    return {"$ref": _SCHEMAS + model.__name__}


def build_spec(app: FastAPI) -> Json:
    spec = get_openapi(title=app.title, version=app.version, description=app.description, routes=app.routes)
    _, extra = models_json_schema(
        [(model, "validation") for model in app.state.request_models],
        ref_template=_SCHEMAS + "{model}",
    )
    schemas = spec["components"]["schemas"]
    for name in ("HTTPValidationError", "ValidationError"):
        schemas.pop(name, None)
    if clashes := schemas.keys() & extra["$defs"].keys():
        raise TypeError(f"A request's model and a reply's share a name: {sorted(clashes)}")
    for request in extra["$defs"].values():
        for described_part in (request, *request["properties"].values()):
            _add_help(described_part)
    schemas |= extra["$defs"]
    for schema in list(schemas.values()):
        for field in schema.get("properties", {}).values():
            _tidy(field)
            schemas |= _name_unions(field)
    spec["components"] = {
        "schemas": dict(sorted(schemas.items())),
        "securitySchemes": {"apiKey": _KEY_SCHEME},
    }
    for path, operations in spec["paths"].items():
        for method, operation in operations.items():
            _add_problems(operation, guarded=path.startswith(GUARDED), has_body=method == "post")
    return spec | _units()


def described(calculation: Calculation[Any, Any]) -> Json:
    """All that the page knows of a calculation, besides its schemas."""
    return {
        **{name: getattr(calculation, name) for name in ("name", "title", "group", "scope")},
        "subject": vars(calculation.subject),
        "headline": [
            vars(each) | ({"quantity": None} if callable(each.quantity) else {})
            for each in calculation.headline
        ],
        "table": calculation.table is not None,
        "solved": SOLVED,
    }


def _units() -> Json:
    """What it takes to show a number of any `x-quantity` in customary units, and to read a typed length."""
    quantities = {
        name: {
            "force": each.power_of("F"),
            "length": each.power_of("L"),
            "us": {"unit": each.us, "size": size_of(each.us)},
            "si": {"unit": each.si, "size": size_of(each.si)},
        }
        for name, each in QUANTITIES.items()
    }
    systems = {
        name: {
            "newtons": units.newtons,
            "metres": units.metres,
            "customary": "si" if units.is_metric else "us",
        }
        for name, units in UNIT_SYSTEMS.items()
    }
    return {"x-quantities": quantities, "x-unit-systems": systems, "x-lengths": dict(LENGTHS)}


def spec_text(spec: Json) -> str:
    """The spec as openapi/openapi.json holds it."""
    return json.dumps(spec, indent=2, ensure_ascii=False) + "\n"


def parts(schema: Json) -> Iterator[Json]:
    """A field's schema, and those of its alternatives and items."""
    yield schema
    items = [schema["items"]] if "items" in schema else []
    for part in (*schema.get("anyOf", ()), *schema.get("oneOf", ()), *items):
        yield from parts(part)


def _add_help(schema: Json) -> None:
    """What a form shows in place of a description that holds names, or that will gain a sentence.

    A description is written as a message's template is. Its help is a list of words and of `{"name": …}`.
    """
    words = Message(schema.get("description", "")).parts
    if SENTENCE in schema or any(isinstance(each, Name) for each in words):
        schema["x-help"] = [{"name": each.name} if isinstance(each, Name) else each.text for each in words]


def _tidy(field: Json) -> None:
    if sentence := field.pop(SENTENCE, None):
        field["description"] += f" {sentence}"
    # Generators name classes after titles, and those that pydantic makes up for fields collide.
    field.pop("title", None)
    # A default of null says nothing, and makes TypeScript's generator think the field required.
    if field.get("default", ...) is None:
        del field["default"]
    for part in parts(field):
        for name in _BOUNDS.keys() & part.keys():
            part[_BOUNDS[name]] = part.pop(name)


def _name_unions(field: Json) -> Json:
    """Puts a reference in place of each union in a field, and returns the unions by name.

    Left inline, a union becomes a new class of a generated client at every use.
    """
    unions = {}
    for part in list(parts(field)):
        if "oneOf" in part:
            name = part.pop("x-union")
            unions[name] = {key: part.pop(key) for key in ("oneOf", "discriminator")}
            part["$ref"] = _SCHEMAS + name
    return unions


def _add_problems(operation: Json, *, guarded: bool, has_body: bool) -> None:
    statuses = [
        404,
        405,
        408,
        431,
        500,
        503,
        *([401, 422] if guarded else []),
        *([400, 413] if has_body else []),
    ]
    responses = {"200": operation["responses"]["200"]}
    for status in sorted(statuses):
        content = {MEDIA_TYPE: {"schema": reference(Problem)}}
        headers = {"headers": _RETRY_AFTER} if status == 503 else {}
        responses[str(status)] = {"description": _PROBLEMS[status], **headers, "content": content}
    operation["responses"] = responses
    if guarded:
        operation["security"] = [{}, {"apiKey": []}]
