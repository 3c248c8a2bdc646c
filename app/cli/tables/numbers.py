"""Numbers as spreadsheets write them. One that could be read in two ways is refused."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

# Full-width forms, dashes for the minus sign, and the spaces and apostrophes that group thousands.
_PLAIN = {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
_PLAIN |= {ord(dash): "-" for dash in "−–"} | {ord(gap): " " for gap in "\u00a0\u202f\u2009'’"}
_PARTS = re.compile(r"([+-]?)([0-9., ]*[0-9][.,]?)(?:[eE]([+-]?[0-9]{1,4}))? *(%?)")
_OTHER = {".": ",", ",": "."}
_NAMES = {".": "point", ",": "comma"}


def _form(mark: str) -> re.Pattern[str]:
    grouped = "|".join(f"[1-9][0-9]{{0,2}}(?:[{gap}][0-9]{{3}})+" for gap in (_OTHER[mark], " "))
    return re.compile(f"({grouped}|[0-9]*)(?:[{mark}]([0-9]*))?")


_FORMS = {mark: _form(mark) for mark in _OTHER}


def _readings(cell: str, in_percent: bool = False) -> dict[str, float]:
    """The cell's value under each decimal mark that makes a number of it."""
    parts = _PARTS.fullmatch(cell.translate(_PLAIN).strip())
    if not parts:
        return {}
    sign, digits, exponent, percent = parts.groups()
    in_percent = in_percent or bool(percent)
    power = int(exponent or 0) - 2 * in_percent
    readings = {}
    for mark, form in _FORMS.items():
        # No one groups the thousands of a slope, or of a number with an exponent.
        if (found := form.fullmatch(digits)) and not ((in_percent or exponent) and _OTHER[mark] in digits):
            readings[mark] = float(f"{sign}{re.sub('[^0-9]', '', found[1])}.{found[2] or 0}e{power}")
    return readings


def mark_shown(cells: Iterable[str]) -> str | None:
    """The decimal mark, if some cells can be read with it alone and none needs the other."""
    marks = {next(iter(readings)) for readings in map(_readings, set(cells)) if len(readings) == 1}
    return marks.pop() if len(marks) == 1 else None


@dataclass(frozen=True)
class NumberReader:
    stated: str | None  # the decimal mark that the user gave
    shown: str | None  # the one that the table's own numbers show

    def read(self, cell: str, *, is_slope: bool, in_percent: bool, largest: float) -> float | str:
        """The number, or else the text, for the request's validation to refuse. Raises ValueError.

        `largest` is more than the quantity could ever be.
        """
        readings = _readings(cell, in_percent)
        if not readings:
            return cell
        if not is_slope and cell.translate(_PLAIN).endswith("%"):
            raise ValueError(f'"{cell}" is a percentage, which only a slope can be.')
        if self.stated:
            if self.stated not in readings:
                raise ValueError(
                    f'"{cell}" is not written with a decimal {_NAMES[self.stated]}, as --decimal says.'
                )
            return readings[self.stated]
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        small, large = sorted(readings.values(), key=abs)
        # Tables are pasted together from many sources, so their other cells are not proof enough alone.
        if self.shown and readings[self.shown] == small and abs(large) > largest:
            return small
        raise ValueError(
            f'"{cell}" could be {large:g} or {small:g}. Give --decimal point or --decimal comma, or '
            "write it with no thousands mark, or with more or fewer than three decimals."
        )
