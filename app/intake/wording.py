"""What to say about a field that fails validation. Each phrase follows the field's name."""

import difflib
import functools
from collections.abc import Iterable, Sequence
from types import NoneType
from typing import get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from app.intake.declarations import sentences_of
from app.intake.forgiving import REFUSED, read_number, shown
from app.intake.places import Place
from engine.messages import Message, joined

LONGEST_NAME = 60  # of a name from the request, as much as is compared or repeated

# These two are by pydantic's error type. A phrase's braces take the error's context, and `value`.
_BOUNDS = {
    "greater_than": "greater than",
    "greater_than_equal": "at least",
    "less_than": "less than",
    "less_than_equal": "at most",
}
_PHRASES = {
    REFUSED: "{message}.",
    "too_long": "may hold at most {max_length} items, not {actual_length}.",
    "too_short": "must hold at least {min_length}, not {actual_length}.",
    "string_too_long": "may be at most {max_length} characters long.",
    "string_type": "must be text in double quotes, not {value}.",
    "bool_type": "must be true or false, without quotes, not {value}.",
    "list_type": "must be a list in square brackets, even of one item, not {value}.",
    "model_type": "must be an object in curly brackets, not {value}.",
    "model_attributes_type": "must be an object in curly brackets, with a `type`, not {value}.",
    "missing": "is required.",
    "value_error": "is not valid: {error}",
}


def complaint(fault: ErrorDetails, place: Place) -> Message:
    kind, context = fault["type"], fault.get("ctx", {})
    if kind == "literal_error":
        return one_of(place.choices, fault["input"])
    if kind in _BOUNDS:
        (bound,) = context.values()
        return Message(
            "must be {relation} {bound}, not {value:own.12}.",
            relation=_BOUNDS[kind],
            bound=Message("{bound:own}", bound=bound) if bound else "0",  # which needs no unit
            value=read_number(fault["input"]),
        )
    if kind in _PHRASES:
        return Message(_PHRASES[kind], **context, value=shown(fault["input"]))
    return Message("is not valid: {reason}.", reason=fault["msg"])


def one_of(names: Sequence[str], value: object) -> Message:
    choices = "one of " + listed(names) if len(names) > 1 else listed(names)
    if value is None:
        return Message("is required, and must be {choices}.", choices=choices)
    said = Message("must be {choices}, not {value}.", choices=choices, value=shown(value))
    guess = nearest(value, names) if isinstance(value, str) else None
    return said + Message(" Did you mean `{guess}`?", guess=guess) if guess else said


def unknown_field(place: Place, may_list_fields: bool) -> Message:
    owner = place.parent.model if place.parent else None
    assert owner
    return _unknown_field(str(place.path[-1])[:LONGEST_NAME], owner, may_list_fields)


@functools.lru_cache(maxsize=256)  # a batch tends to repeat its mistake in every case
def _unknown_field(name: str, owner: type[BaseModel], may_list_fields: bool) -> Message:
    fields = owner.model_fields
    if name == "project":
        return Message("is the title block of a sheet, so only a `/report` route takes it.")
    for holder, field in fields.items():
        if any(name in getattr(each, "model_fields", ()) for each in (field.annotation, *_optional(field))):
            return Message("is not a field here. It belongs inside `{holder}`.", holder=holder)
    if guess := nearest(name, fields):
        return Message("is not a known field. Did you mean `{guess}`?", guess=guess)
    if may_list_fields:
        return Message("is not a known field. The fields here are {fields}.", fields=listed(fields))
    return Message("is not a known field.")


def _optional(field: FieldInfo) -> tuple[object, ...]:
    """What a field may hold, if it is one thing or None."""
    return options if NoneType in (options := get_args(field.annotation)) else ()


def missing_field(place: Place) -> Message:
    if place.choices:
        return one_of(place.choices, None)
    assert place.field
    description = Message(place.field.description or "")
    return joined(" ", filter(None, ["is required.", description, *sentences_of(place.field)]))


def nearest(name: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    """The known name that `name` most resembles, whatever its case, if any does."""
    by_key = {each.lower(): each for each in known}
    matches = difflib.get_close_matches(name[:LONGEST_NAME].strip().lower(), by_key, n=1, cutoff=likeness)
    return by_key[matches[0]] if matches else None


def listed(names: Iterable[str]) -> Message:
    return joined(", ", (Message("`{name}`", name=name) for name in names))
