"""What a request's values may look like: the mistakes that are forgiven, and those refused by name.

Each reader returns clean input at its first line, since it runs for every field of every case.
A refusal's message completes a sentence that starts with the field's name.
"""

import json
import math
import re
from collections.abc import Iterator
from typing import Any, get_args

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, PydanticCustomError, core_schema

from engine import UNIT_SYSTEMS, UnitSystem
from engine.messages import Message

# No quantity comes near these in any unit system, and products of several still fit in a double.
LARGEST = 1e40
SMALLEST = 1e-40

REFUSED = "refused"  # the pydantic error type of the messages below

_DECIMAL = re.compile(r"[+-]?([0-9]++(\.[0-9]*+)?|\.[0-9]++)([eE][+-]?[0-9]++)?")
_US_SPELLINGS = {"shear_center": "shear_centre", "catalog": "catalogue"}
_LONGEST_SHOWN = 40
_TEXT_FAULTS = (
    (r"[+-]?(nan|inf|infinity)", "NaN and Infinity are not accepted"),
    (
        r"[+-]?[0-9.]*,[0-9,.]*(e[+-]?[0-9]+)?",
        "write a decimal point, not a comma, and no thousands separator",
    ),
    (r"[+-]?[0-9]+([\s'’_][0-9]{3})+([.,][0-9]*)?", "leave out the thousands separator"),
    (r".*%", "write a percentage as a ratio, such as 0.02 for 2%"),
    (r"[−–].*", "write the minus sign as a plain hyphen"),
    (
        r"[+-]?[0-9.,]+\s*[^0-9.,\s/].*",
        Message("leave out the unit, and give the value in the request's `units`"),
    ),
    (r"", "give a value, or leave the field out if it is optional"),
)


def shown(value: object) -> str:
    """A value of the request as a message quotes it: short, and in JSON's words."""
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else "a list"
    text = json.dumps(value, ensure_ascii=False, default=str)
    return text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"


def read_number(value: object) -> float:
    if type(value) is float and -LARGEST <= value <= LARGEST:
        return value
    if type(value) is int and -LARGEST <= value <= LARGEST:
        return value
    if isinstance(value, str):
        value = _read_decimal(value)
    if isinstance(value, bool):
        raise _refusal(f"must be a number, not the boolean {shown(value)}")
    if not isinstance(value, int | float):
        raise _refusal(f"must be a number, not {shown(value)}")
    if isinstance(value, float) and not math.isfinite(value):
        raise _refusal(f"must be a finite number, not {shown(value)}")
    if abs(value) > LARGEST:
        raise _refusal(f"must be at most {LARGEST:g} in size: check its exponent")
    return value


def read_positive(value: object) -> float:
    if type(value) is float and SMALLEST <= value <= LARGEST:
        return value
    number = read_number(value)
    if 0 < number < SMALLEST:
        raise _refusal(f"must be at least {SMALLEST:g}: check its exponent")
    return number


def read_integer(value: object) -> int:
    number = read_number(value)
    if number != int(number):
        raise _refusal(f"must be a whole number, not {shown(value)}")
    return int(number)


def read_tag(value: object) -> object:
    """An object whose `type` is in the contract's spelling. Every tag is in lower case."""
    if isinstance(value, dict) and isinstance(tag := value.get("type"), str) and folded(tag) != tag:
        return {**value, "type": folded(tag)}
    return value


class Loose:
    """Annotated metadata that forgives case, outer spaces and US spellings in a Literal or a name."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        known = {folded(name): name for name in _literals(source)}

        def read(value: object) -> object:
            return known.get(folded(value), value.strip()) if isinstance(value, str) else value

        return core_schema.no_info_before_validator_function(read, handler(source))


def _literals(annotation: object) -> Iterator[str]:
    for argument in get_args(annotation):
        yield from [argument] if isinstance(argument, str) else _literals(argument)


def folded(name: str) -> str:
    """The form in which two spellings of a choice are compared."""
    name = name.strip().lower()
    return _US_SPELLINGS.get(name, name)


_UNIT_SYSTEMS = {folded(name): units for name, units in UNIT_SYSTEMS.items()}


def unit_system_named(name: object) -> UnitSystem | None:
    """For a value that has not been validated yet. None unless it spells the name of a system."""
    return _UNIT_SYSTEMS.get(folded(name)) if isinstance(name, str) else None


def _read_decimal(text: str) -> float:
    trimmed = text.strip()
    if _DECIMAL.fullmatch(trimmed):
        return float(trimmed)
    start = trimmed[:_LONGEST_SHOWN].lower()
    fixes = (fix for pattern, fix in _TEXT_FAULTS if re.fullmatch(pattern, start))
    raise _refusal(
        f"must be a number, not {shown(text)}: " + next(fixes, "write a plain decimal, such as 1.5")
    )


def _refusal(message: str) -> PydanticCustomError:
    return PydanticCustomError(REFUSED, "{message}", {"message": message})
