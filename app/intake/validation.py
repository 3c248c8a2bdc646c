"""Checks a document against a request's schema, and points at each fault in the request as sent."""

from collections.abc import Sequence
from typing import TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from app.intake.documents import Duplicate
from app.intake.parts import FieldAt
from app.intake.places import Place
from app.intake.problems import FieldError, ProblemError, field_error
from app.intake.wording import LONGEST_NAME, complaint, missing_field, one_of, unknown_field
from engine.errors import Path
from engine.messages import Message

MOST_ERRORS = 20
_MOST_LISTINGS = 3  # faults that may list every field of their object, which takes dozens of parts

ModelT = TypeVar("ModelT", bound=BaseModel)


def validate(model: type[ModelT], document: object) -> ModelT:
    """The request that `document` holds. Raises a 422 ProblemError."""
    try:
        return model.model_validate(document)
    except ValidationError as error:
        faults = error.errors(include_url=False)
    # A misspelt name is often the cause of the other faults, so it is told first.
    faults.sort(key=lambda fault: fault["type"] != "extra_forbidden")
    request = Place.root_of(document, model)
    errors = [
        _field_error(request, fault, may_list_fields=index < _MOST_LISTINGS)
        for index, fault in enumerate(faults[:MOST_ERRORS])
    ]
    raise invalid(errors, len(faults))


def invalid(errors: Sequence[FieldError], total: int) -> ProblemError:
    """The problem for a request with `total` faults, of which `errors` are the first."""
    detail = errors[0].detail
    if total > 1:
        listed = "them" if total == len(errors) else f"the first {len(errors)}"
        detail += f" There are {total} faults in all; `errors` lists {listed}."
    return ProblemError(422, "invalid_input", detail, errors)


def _field_error(request: Place, fault: ErrorDetails, may_list_fields: bool) -> FieldError:
    place, kind = _locate(request, fault["loc"]), fault["type"]
    value = fault["input"]
    if kind.startswith("union_tag") and isinstance(value, dict):
        place, value = place.at(("type",)), value.get("type")
        said = one_of(place.choices, value)
    elif kind == "extra_forbidden":
        said = unknown_field(place, may_list_fields)
    elif kind == "missing":
        said = missing_field(place)
    else:
        said = complaint(fault, place)
    if isinstance(value, Duplicate) and kind != "extra_forbidden":
        said = Message("is a duplicate key: it is given twice in one object. Keep one.")
    return field_error(Message("{field} {said}", field=_named(place.path), said=said), place)


def _locate(request: Place, location: Path) -> Place:
    """Follows pydantic's location, leaving out the tag that it has after each union."""
    place, steps = request, iter(location)
    for step in steps:
        place = place.at((step,))
        if place.is_union:
            next(steps, None)
    return place


def _named(path: Path) -> FieldAt | str:
    """A field as a message names it: `loads[0].at`."""
    name = "".join(f"[{step}]" if isinstance(step, int) else f".{step[:LONGEST_NAME]}" for step in path)
    return FieldAt(name.removeprefix("."), path) if path else "The request"
