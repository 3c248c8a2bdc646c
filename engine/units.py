"""The six consistent unit systems. The mechanics never needs them; catalogues and sanity checks do."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

INCH = 0.0254  # metres, exact
POUND = 4.4482216152605  # newtons, exact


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

    def in_si(self, force: int = 0, length: int = 0) -> float:
        """The size in SI of this system's unit of force^`force` · length^`length`."""
        return self.newtons**force * self.metres**length


UNIT_SYSTEMS: Mapping[str, UnitSystem] = MappingProxyType(
    {
        system.name: system
        for system in (
            UnitSystem("N", "m", 1.0, 1.0),
            UnitSystem("N", "mm", 1.0, 1e-3),
            UnitSystem("kN", "m", 1e3, 1.0),
            UnitSystem("kip", "in", 1e3 * POUND, INCH),
            UnitSystem("kip", "ft", 1e3 * POUND, 12 * INCH),
            UnitSystem("lb", "in", POUND, INCH),
        )
    }
)
