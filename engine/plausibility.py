"""Plausibility checks: warnings about input that is legal, but more likely a mistake than a real member.

Every plausibility check in the engine is a generator of notices. It looks at input that is already known to
be valid, it changes nothing, and it runs once, on the request as the user sent it. The commonest check is
here: a value against the range in which real ones lie.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from engine.errors import Notice, Path
from engine.messages import Amount, Message, Text, joined
from engine.quantities import QUANTITIES, QuantityName
from engine.units import UnitSystem, size_of


class UsualRange(NamedTuple):
    """The magnitudes that a quantity has in a real `subject`, and the code of the warning for any other."""

    code: str
    subject: str  # such as "a truck"
    quantity: QuantityName
    low: float
    high: float

    def holds(self, value: float | None) -> bool:
        """A value that is left out or 0 is always meant."""
        return not value or self.low <= abs(value) <= self.high

    def from_si(self, units: UnitSystem) -> "UsualRange":
        """A range that was given in newtons and metres, in another system."""
        return self.in_multiples_of(QUANTITIES[self.quantity].size_in(units))

    def in_multiples_of(self, size: float) -> "UsualRange":
        return self._replace(low=self.low / size, high=self.high / size)


# From soft timber and plastics to high-modulus carbon fibre, in pascals.
YOUNGS_MODULUS = UsualRange("implausible_modulus", "a structural material", "stress", 1e9, 7e11)
SHEAR_MODULUS = UsualRange("implausible_modulus", "a structural material", "stress", 1e8, 3e11)
# From light timber to a steel girder with a generous allowance for fittings, in N/m³.
UNIT_WEIGHT = UsualRange("implausible_unit_weight", "a structural material", "unit_weight", 3e3, 1.2e5)


def check_range(
    value: float | None, usual: UsualRange, path: Path, units: UnitSystem | None, hint: str = ""
) -> Iterator[Notice]:
    """Warn of a value outside a range in the input's units, and name the unit that it was probably typed in.

    `hint` is a sentence about a likely mistake that is not one of units.
    """
    if value is None or usual.holds(value):
        return
    is_too_small = abs(value) < usual.low
    finding = Message(
        "`{field}` is {value}, but {subject} has {bound} about {limit}.",
        field=path[-1],
        value=Amount(value, usual.quantity),
        subject=usual.subject,
        bound="at least" if is_too_small else "at most",
        limit=Amount(usual.low if is_too_small else usual.high, usual.quantity, figures=2),
    )
    advice = [_unit_advice(value, usual, units)] if units else []
    sentences = [each for each in (*advice, hint) if each] or [_check_the_unit(units)]
    yield Notice(usual.code, joined(" ", [finding, *sentences]), path)


def check_si_range(
    value: float | None, usual: UsualRange, path: Path, units: UnitSystem | None, hint: str = ""
) -> Iterator[Notice]:
    """The same for a range in newtons and metres. Without units, nothing can be judged."""
    if value is not None and units is not None:
        yield from check_range(value, usual.from_si(units), path, units, hint)


def request_units(units: UnitSystem | None) -> Text:
    """What follows "Check that it is in"."""
    return Text(units.name if units else "the same units as the rest", in_a_form="the unit shown")


def _check_the_unit(units: UnitSystem | None) -> Message:
    return Message("Check that it is in {units}.", units=request_units(units))


def _unit_advice(value: float, usual: UsualRange, units: UnitSystem) -> str:
    """The unit in which the number would be a usual one, or nothing if there is none.

    The number that was typed is the value itself in a request, but is in the customary unit in a form.
    """
    quantity = QUANTITIES[usual.quantity]
    own_unit, form_unit = quantity.unit_in(units), quantity.customary_unit(units)
    own_size, form_size = quantity.size_in(units), size_of(form_unit)
    usual_in_si = usual.in_multiples_of(1 / own_size)

    def restated(typed: float, unit: str, size: float) -> str:
        return Amount(typed * size_of(unit) / size, usual.quantity, figures=4).text

    in_request = in_form = ""
    if unit := _likeliest_unit(value, usual_in_si, units):
        in_request = (
            f"It may have been typed in {unit}. Every number must be in {units.name}, so that would be "
            f"{restated(value, unit, own_size)} {own_unit}."
        )
    shown = value * own_size / form_size
    if unit := _likeliest_unit(shown, usual_in_si, units):
        in_form = f"If it was meant in {unit}, it is {restated(shown, unit, form_size)} {form_unit}."
    if not (in_request or in_form):
        return ""
    text = in_request or f"Check that it is in {units.name}."
    return Message.of([Text(text, in_a_form=in_form or "Check that it is in the unit shown.")])


def _likeliest_unit(typed: float, usual_in_si: UsualRange, units: UnitSystem) -> str | None:
    """Of the units in which the number would be a usual one, that which puts it nearest to the middle."""
    low, high = usual_in_si.low, usual_in_si.high
    middle = math.sqrt(low * high) if 0 < low * high < math.inf else 10 * low or high / 10
    quantity = QUANTITIES[usual_in_si.quantity]
    metric, us = quantity.typed_in_si, quantity.typed_in_us
    for family in (metric, us) if units.is_metric else (us, metric):
        if fitting := [unit for unit in family if low <= abs(typed) * size_of(unit) <= high]:
            return min(fitting, key=lambda unit: abs(math.log(abs(typed) * size_of(unit) / middle)))
    return None
