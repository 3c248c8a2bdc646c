"""The unit and the size that each numeric column can have."""

import re
import unicodedata

from app.cli.tables.columns import SLOPES
from engine import UnitSystem

PERCENT = ("%", "pct", "percent")

_RATIOS = ("ratio", "-", "m/m", "mm/mm", "ft/ft", "in/in")
# A size in SI that no girder comes near, and the powers of force and length.
_BEYOND = {
    "length": (500, 0, 1),
    "body_area": (50, 0, 2),
    "unit_weight": (5e5, 1, -3),
    "stations": (2000, 0, 0),
}
_BEYOND_A_SECTION = (25, 0, 1)


def largest_conceivable(field: str, units: UnitSystem) -> float:
    size, force, length = _BEYOND.get(field, _BEYOND_A_SECTION)
    return 1.0 if field in SLOPES else size / units.in_si(force, length)


def check_unit(unit: str, field: str, units: UnitSystem) -> None:
    """Nothing is converted, so a unit in a heading must be the row's own. Raises ValueError."""
    special = {
        "unit_weight": f"{units.force}/{units.length}3",
        "body_area": f"{units.length}2",
        "stations": "count",
    }
    own = special.get(field, units.length)
    plain = re.sub(r"[\s^.]", "", unicodedata.normalize("NFKC", unit)).lower()
    if plain not in (_RATIOS if field in SLOPES else [own.lower()]):
        expected = "a slope is a ratio or a percentage" if field in SLOPES else f"{units.name} needs {own}"
        raise ValueError(f"The heading says {unit}, but {expected}. Nothing is converted.")
