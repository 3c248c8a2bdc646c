"""Refusals that many fields share."""

import math
from typing import Any

from engine.errors import InputError, Path
from engine.messages import Message, Text

# Positions closer than this share of the length differ by round-off, and are one point.
SAME_POINT = 1e-9
# Sizes closer than this share differ only by a conversion of units.
ROUND_OFF = 1e-12
# Products and quotients of a few numbers in this range stay inside a double.
SMALLEST, LARGEST = 1e-18, 1e18


_FROM_THE_LEFT_END = Message(
    ", measured from the left end{unit}", unit=Text(" in the same unit as the length", in_a_form="")
)


def finite(value: float, path: Path) -> float:
    if not math.isfinite(value):
        raise _wrong_value(value, "a finite number", path)
    return value


def positive(value: float, path: Path) -> float:
    if not 0 < value < math.inf:
        raise _wrong_value(value, "a finite number above 0", path)
    return value


def non_negative(value: float, path: Path) -> float:
    if not 0 <= value < math.inf:
        raise _wrong_value(value, "a finite number of 0 or more", path)
    return value


def between(value: float, low: float, high: float, path: Path) -> float:
    if not low <= value <= high:
        raise _wrong_value(value, Message("a number from {low:own} to {high:own}", low=low, high=high), path)
    return value


def sized(value: float, path: Path) -> float:
    """Positive, and safe in a closed form that is not scaled first."""
    if SMALLEST <= value <= LARGEST:
        return value
    return between(positive(value, path), SMALLEST, LARGEST, path)


def one_of(value: str, literal: Any, path: Path) -> None:
    if value not in (choices := literal.__args__):
        message = Message(
            "`{field}` is {value}; use one of {choices}.",
            field=path[-1],
            value=repr(value),
            choices=", ".join(choices),
        )
        raise InputError(message, path)


def within(
    value: float, low: float, high: float, what: str, path: Path, slack: float = ROUND_OFF, hint: str = ""
) -> float:
    """The position, drawn onto `what` if only round-off put it outside."""
    if low <= value <= high:
        return value
    if low - slack * (high - low) <= value <= high + slack * (high - low):
        return low if value < low else high
    message = Message(
        "`{field}` is {value:own.12}, which is off the {what}. Give a position from {low:own.12} to "
        "{high:own.12}{hint}.",
        field=path[-1],
        value=value,
        what=what,
        low=low,
        high=high,
        hint=hint,
    )
    raise InputError(message, path)


def on_member(z: float, length: float, path: Path) -> float:
    return within(z, 0.0, length, "member", path, SAME_POINT, _FROM_THE_LEFT_END)


def extent_on_member(start: float, end: float | None, length: float, path: Path) -> tuple[float, float]:
    """The two ends of something that covers part of the member."""
    first = on_member(start, length, (*path, "start"))
    last = length if end is None else on_member(end, length, (*path, "end"))
    if last - first <= 4 * SAME_POINT * length:
        message = Message(
            "The stretch from {first:span.12} to {last:span.12} has no length; put `end` beyond `start`.",
            first=first,
            last=last,
        )
        raise InputError(message, (*path, "start" if end is None else "end"))
    return first, last


def _wrong_value(value: float, wanted: str, path: Path) -> InputError:
    message = Message("`{field}` is {value:own}; give {wanted}.", field=path[-1], value=value, wanted=wanted)
    return InputError(message, path)
