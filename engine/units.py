"""The size of every unit, and the six consistent systems in which a request may be written.

The mechanics works in any consistent units. Catalogues, plausibility checks and printing need their sizes,
and all of them take those from the one table here.
"""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from types import MappingProxyType

GRAVITY = 9.80665  # m/s², standard

_INCH = 0.0254  # metres, exact
_FOOT = 12 * _INCH
_POUND = 4.4482216152605  # newtons, exact
_KIP = 1e3 * _POUND

# Sizes in newtons, metres, seconds and radians. A unit of mass stands for its weight.
LENGTHS: Mapping[str, float] = {
    "mm": 1e-3,
    "cm": 1e-2,
    "m": 1.0,
    "km": 1e3,
    "in": _INCH,
    "ft": _FOOT,
    "yd": 3 * _FOOT,
}
FORCES: Mapping[str, float] = {
    "N": 1.0,
    "kN": 1e3,
    "MN": 1e6,
    "lb": _POUND,
    "kip": _KIP,
    "kg": GRAVITY,
    "kgf": GRAVITY,
    "t": 1e3 * GRAVITY,
}
_SIZES: Mapping[str, float] = {
    **LENGTHS,
    **FORCES,
    "Pa": 1.0,
    "kPa": 1e3,
    "MPa": 1e6,
    "GPa": 1e9,
    "psi": _POUND / _INCH**2,
    "ksi": _KIP / _INCH**2,
    "psf": _POUND / _FOOT**2,
    "ksf": _KIP / _FOOT**2,
    "pcf": _POUND / _FOOT**3,
    "kcf": _KIP / _FOOT**3,
    "s": 1.0,
    "h": 3600.0,
    "mph": 5280 * _FOOT / 3600,
    "rad": 1.0,
}
_POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4, "⁶": 6}


def terms(unit: str) -> Iterator[tuple[str, int]]:
    """The symbols in a compound unit, with their powers: kN/m³ gives ("kN", 1) and ("m", −3)."""
    for divides, symbol, power in re.findall(r"(/?)([A-Za-z]+)([²³⁴⁶]?)", unit):
        yield symbol, -_POWERS[power] if divides else _POWERS[power]


@cache
def size_of(unit: str) -> float:
    """The size in SI of a unit such as `ft`, `ksi` or `kip·in/rad`."""
    return math.prod((_SIZES[symbol] ** power for symbol, power in terms(unit)), start=1.0)


@dataclass(frozen=True, slots=True)
class UnitSystem:
    """A unit of force and a unit of length, with their sizes in SI."""

    force: str
    length: str
    newtons: float
    metres: float

    @property
    def name(self) -> str:
        return f"{self.force}-{self.length}"

    @property
    def is_metric(self) -> bool:
        return self.length in ("m", "mm")

    def in_si(self, force: int = 0, length: int = 0) -> float:
        """The size in SI of this system's unit of force^`force` · length^`length`."""
        return self.newtons**force * self.metres**length


UNIT_SYSTEMS: Mapping[str, UnitSystem] = MappingProxyType(
    {
        f"{force}-{length}": UnitSystem(force, length, FORCES[force], LENGTHS[length])
        for force, length in (
            ("N", "m"),
            ("N", "mm"),
            ("kN", "m"),
            ("kip", "in"),
            ("kip", "ft"),
            ("lb", "in"),
        )
    }
)
