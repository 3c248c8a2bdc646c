"""A warning or an error in the units of a sheet or a terminal."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from app.intake.parts import AmountPart, MessagePart, figures_among, with_unit
from app.sheets.numbers import Display
from engine.quantities import QUANTITIES, QuantityName

_USUAL_FIGURES = 6


def in_units(parts: Sequence[MessagePart], show: Display) -> list[MessagePart]:
    """The parts, with each amount's `text` as `show` prints it.

    A later release of the service may send a quantity that this one does not know. That keeps its text.
    """
    amounts = [part for part in parts if part.type == "amount" and part.quantity in QUANTITIES]
    return [
        _restated(part, amounts, show) if part.type == "amount" and part in amounts else part
        for part in parts
    ]


def _restated(amount: AmountPart, amounts: Sequence[AmountPart], show: Display) -> AmountPart:
    quantity = cast(QuantityName, amount.quantity)
    alike = [show.value(other.value, quantity) for other in amounts if other.quantity == quantity]
    figures = figures_among(show.value(amount.value, quantity), alike, min(amount.figures, _USUAL_FIGURES))
    return replace(amount, text=with_unit(show.number(amount.value, quantity, figures), show.unit(quantity)))
