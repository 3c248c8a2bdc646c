"""The concrete's constants, as given or from its strength by AASHTO LRFD's formulas."""

import math
from dataclasses import dataclass

from engine.errors import InputError
from engine.girder.handling.description import Handling
from engine.messages import Message
from engine.refusals import LARGEST, SMALLEST, sized
from engine.units import UNIT_SYSTEMS, UnitSystem


@dataclass(frozen=True, kw_only=True, slots=True)
class Concrete:
    """The values that are used. Without a `strength` there are no compression limits."""

    E: float
    rupture_modulus: float
    strength: float | None


def concrete_of(handling: Handling, units: UnitSystem | None) -> Concrete:
    strength = handling.concrete_strength
    constants: dict[str, float] = {}
    if strength is not None:
        sized(strength, ("concrete_strength",))
        constants = _from_strength(strength, handling.unit_weight, units) if units else {}
    for name in ("E", "rupture_modulus"):
        if (given := getattr(handling, name)) is not None:
            constants[name] = sized(given, (name,))
        elif name not in constants:
            message = Message(
                "Give `{name}`, or give `{source}` so that it can be worked out.",
                name=name,
                source="units" if strength else "concrete_strength",
            )
            raise InputError(message, (name,))
        elif not SMALLEST <= constants[name] <= LARGEST:
            message = Message(
                "`concrete_strength` and `unit_weight` give an `{name}` of {value:stress}. Check them.",
                name=name,
                value=constants[name],
            )
            raise InputError(message, ("unit_weight",))
    return Concrete(strength=strength, **constants)


def _from_strength(strength: float, unit_weight: float, units: UnitSystem) -> dict[str, float]:
    ksi = UNIT_SYSTEMS["kip-in"].in_si(force=1, length=-2) / units.in_si(force=1, length=-2)
    kcf = UNIT_SYSTEMS["kip-ft"].in_si(force=1, length=-3) / units.in_si(force=1, length=-3)
    fc, wc = strength / ksi, unit_weight / kcf
    return {"E": 120_000 * wc**2 * fc**0.33 * ksi, "rupture_modulus": 0.24 * math.sqrt(fc) * ksi}
