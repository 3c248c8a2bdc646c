"""A warning or an error in the units of a sheet or a terminal, and with the labels of a sheet."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import cast

from markupsafe import Markup, escape

from app.intake.parts import AmountPart, MessagePart, figures_among, with_unit
from app.sheets.formulas import typeset
from app.sheets.numbers import Display
from engine.quantities import QUANTITIES, QuantityName

_USUAL_FIGURES = 6

# What a sheet calls a field, where that is not simply its name in words.
_WORDS = {"at": "position", "harp_at": "harp point", "cable_angle_deg": "cable angle"}
_SYMBOLS = {"alpha_m": "α_m", "beta": "β", "gamma_M0": "γ_M0", "gamma_M1": "γ_M1", "kc": "k_c", "Cb": "C_b"}
_ROWS = {"strands": "strand group", "checks": "checked section", "points": "corner"}
# A search's own lists, which have the same names as those of the beam that it holds.
_ADDED_TO_A_BEAM = {"braces": "trial brace", "loads": "wheel"}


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


def label_of(name: str) -> Markup:
    """A field or a choice as a sheet prints it: `unit_weight` in words, and `I_minor` as a symbol."""
    if name in _SYMBOLS or name[:1].isupper():
        return typeset(_SYMBOLS.get(name, name))
    return escape(_WORDS.get(name, name.replace("_", " ")))


def row_of(pointer: str | None, request_holds_a_beam: bool) -> str:
    """The row of a sheet's inputs that a pointer leads to, counted from 1, or nothing if there is none."""
    steps = (pointer or "").split("/")
    rows = _ROWS | _ADDED_TO_A_BEAM if request_holds_a_beam and "beam" not in steps else _ROWS
    for name, index in pairwise(steps):
        if index.isdigit():
            row = rows.get(name, name.replace("_", " ").removesuffix("s"))
            return f"{row.capitalize()} {int(index) + 1}"
    return ""
