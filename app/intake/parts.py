"""The `parts` of a warning or an error, from which each reader prints its own units and labels.

The engine's messages know neither the request's units nor its schema. `parts_at` adds both.
"""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass as plain_dataclass
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field
from pydantic.dataclasses import dataclass

from app.intake.declarations import DOUBLE, Count, Declaration, Varying, omitted_if_none, quantity_of
from app.intake.places import Place
from app.intake.pointers import pointer
from engine import UnitSystem
from engine.errors import Path
from engine.messages import Amount, Name, Text, parts_of
from engine.quantities import QUANTITIES

# Numbers that agree to this many figures differ only by round-off.
_MOST_FIGURES = 12
# A name that leads into a list or an object, such as `segments[0].end`, and each of its steps.
_PATH = re.compile(r"\w+(\[[0-9]{1,9}\]|\.\w+)*")
_STEP = re.compile(r"\[(?P<index>[0-9]+)\]|(?P<name>\w+)")

_KIND = "The kind of part."
_TEXT = "This part as the message has it."


# These are dataclasses with slots because a batch of bad cases can hold a great many.
@dataclass(frozen=True, slots=True)
class TextPart:
    """Plain words. They may quote the request, so never read them as markup."""

    type: Literal["text"] = Field(description=_KIND)
    text: str = Field(description=_TEXT)
    form_text: str | None = omitted_if_none(
        "What to say instead in a form whose fields show their own customary units. It may be empty."
    )


@dataclass(frozen=True, slots=True)
class AmountPart:
    """A number with its quantity."""

    type: Literal["amount"] = Field(description=_KIND)
    text: str = Field(description="The number, and its unit if the request's `units` are known.")
    value: Varying[Annotated[float, DOUBLE]] = Field(
        description="Unrounded, in the dimension of `quantity` and the request's units."
    )
    quantity: str = Field(description="A name in this document's `x-quantities`, such as `span` or `stress`.")
    figures: Count[int] = Field(description="The most significant figures that are worth showing.")


@dataclass(frozen=True, slots=True)
class FieldPart:
    """A field of the request, which need not have been given."""

    type: Literal["field"] = Field(description=_KIND)
    text: str = Field(description=_TEXT)
    name: str = Field(description="As the message names it, such as `length` or `loads[0].at`.")
    pointer: str = Field(description="A JSON Pointer to it, in the request as sent.")


@dataclass(frozen=True, slots=True)
class NamePart:
    """One of a field's choices, or a field that has no single place in this request."""

    type: Literal["name"] = Field(description=_KIND)
    text: str = Field(description=_TEXT)
    name: str = Field(description="As a request spells it, such as `top_flange`.")


MessagePart = Annotated[
    TextPart | AmountPart | FieldPart | NamePart,
    Field(discriminator="type"),
    Declaration({"x-union": "MessagePart"}),
]


@plain_dataclass(frozen=True, slots=True)
class FieldAt(Name):
    """In a message: a name whose place is known, even if the schema has no such field."""

    path: Path


def parts_at(message: str, place: Place) -> list[MessagePart]:
    """The parts of a message about `place`."""
    given = [_with_quantity(part, place) if isinstance(part, Amount) else part for part in parts_of(message)]
    amounts = [part for part in given if isinstance(part, Amount)]
    units = place.units if amounts else None
    parts: list[MessagePart] = []
    for part in given:
        if isinstance(part, Text):
            parts.append(TextPart("text", part.text, part.in_a_form))
        elif isinstance(part, Name):
            parts.append(_name_part(part, place))
        else:
            parts.append(_amount_part(part, amounts, units))
    return parts


def text_of(parts: Iterable[MessagePart]) -> str:
    return "".join(part.text for part in parts)


def parts_under(prefix: str, parts: Sequence[MessagePart] | None) -> list[MessagePart]:
    """The same parts, seen from a document that holds the request at the pointer `prefix`."""
    return [
        replace(part, pointer=prefix + part.pointer) if part.type == "field" else part for part in parts or ()
    ]


def figures_among(value: float, others: Iterable[float], least: int) -> int:
    """How many figures tell `value` from each of the others. A limit must not read as what breaks it."""

    def figures_from(other: float) -> int:
        differing = (n for n in range(least, _MOST_FIGURES + 1) if f"{value:.{n}g}" != f"{other:.{n}g}")
        return next(differing, least)

    return max(map(figures_from, others), default=least)


def with_unit(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") else f"{number} {unit}"


def _with_quantity(amount: Amount, place: Place) -> Amount | Text:
    """An amount with no quantity takes that of the field. If the field has none, it is only a number."""
    quantity = amount.quantity or (quantity_of(place.field) if place.field else None)
    if quantity and math.isfinite(amount.value):  # JSON has no number for infinity
        return replace(amount, quantity=quantity)
    return Text(amount.text)


def _amount_part(amount: Amount, amounts: Sequence[Amount], units: UnitSystem | None) -> AmountPart:
    assert amount.quantity
    alike = [other.value for other in amounts if other.quantity == amount.quantity]
    figures = figures_among(amount.value, alike, amount.figures)
    unit = QUANTITIES[amount.quantity].unit_in(units) if units else ""
    text = with_unit(replace(amount, figures=figures).text, unit)
    return AmountPart("amount", text, amount.value, amount.quantity, figures)


def _name_part(name: Name, place: Place) -> FieldPart | NamePart:
    path = name.path if isinstance(name, FieldAt) else _field_in_scope(name.name, place)
    if path is None:
        return NamePart("name", name.text, name.name)
    return FieldPart("field", name.text, name.name, pointer(path))


def _field_in_scope(name: str, place: Place) -> Path | None:
    if name in place.choices or not _PATH.fullmatch(name):
        return None
    steps = tuple(step["name"] or int(step["index"]) for step in _STEP.finditer(name))
    for holder in place.scope():
        if steps[0] in holder.fields and (found := holder.at(steps)).types:
            return found.path
    return None
