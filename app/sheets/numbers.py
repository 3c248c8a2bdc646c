"""Numbers and units as a sheet prints them."""

import math

from engine import UNIT_SYSTEMS
from engine.quantities import QUANTITIES, QuantityName
from engine.units import size_of

DIGITS = 4
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def plain(value: float, digits: int = 6) -> str:
    """For a terminal: so many significant figures, in the form that a program can read."""
    if value and not 1e-4 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{_trimmed(mantissa)}e{int(exponent)}"
    return _decimal(value, digits)


def number(value: float, digits: int = DIGITS) -> str:
    """So many significant figures, with a true minus sign, and an engineer's power of ten if it needs one."""
    if not math.isfinite(value):
        return "out of range"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    if -4 <= int(exponent) < 6:
        return _decimal(float(f"{mantissa}e{exponent}"), digits).replace("-", "−")
    rest = int(exponent) % 3 if digits > 2 else 0
    return f"{number(float(f'{mantissa}e{rest}'), digits)}×10{str(int(exponent) - rest).translate(_RAISED)}"


def _decimal(value: float, digits: int) -> str:
    return _trimmed(f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}") if value else "0"


def _trimmed(text: str) -> str:
    return text.rstrip("0").removesuffix(".") if "." in text else text


def as_given(value: float, otherwise: int = 12) -> str:
    """With every figure that a person would type, or `otherwise` so many if it has more."""
    return number(value, 8 if math.isclose(float(f"{value:.8g}"), value, rel_tol=1e-13) else otherwise)


def figures_apart(value: float, limit: float, least: int) -> int:
    """How many figures show on which side of `limit` a value lies."""
    return next((n for n in range(least, 18) if number(value, n) != number(limit, n)), least)


def beside(value: float, limit: float, least: int = DIGITS) -> str:
    return number(value, figures_apart(value, limit, least))


def denoised(value: float, scale: float) -> float:
    """0 for what is only round-off beside `scale`."""
    return value if abs(value) > 1e-11 * abs(scale) else 0.0


class Display:
    """Prints numbers that are in a request's `units`, in the customary unit of their quantity.

    With `system`, it prints them all in that one force and length.
    """

    def __init__(self, units: str, system: str | None = None) -> None:
        self.units = UNIT_SYSTEMS[units]
        self.system = system

    def __call__(self, value: float, quantity: QuantityName = "ratio") -> str:
        return f"{self.number(value, quantity)} {self.unit(quantity)}".rstrip()

    def number(self, value: float, quantity: QuantityName = "ratio", digits: int = DIGITS) -> str:
        return number(self.value(value, quantity), digits)

    def given(self, value: float, quantity: QuantityName = "ratio") -> str:
        """An input. It has six figures if it is not a short number in this unit."""
        return as_given(self.value(value, quantity), 6)

    def value(self, value: float, quantity: QuantityName) -> float:
        return value * self.factor(quantity)

    def factor(self, quantity: QuantityName) -> float:
        return QUANTITIES[quantity].size_in(self.units) / size_of(self.unit(quantity))

    def unit(self, quantity: QuantityName) -> str:
        if self.system:
            return QUANTITIES[quantity].unit_in(UNIT_SYSTEMS[self.system])
        return QUANTITIES[quantity].customary_unit(self.units)


class PlainDisplay(Display):
    """For a terminal: the request's own units, to six figures."""

    def __init__(self, units: str) -> None:
        super().__init__(units, units)

    def number(self, value: float, quantity: QuantityName = "ratio", digits: int = 6) -> str:
        return plain(value, digits)
