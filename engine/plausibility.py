"""Warnings for material constants that are legal but look like a slip of units."""

from engine.errors import Notice, Path
from engine.units import UnitSystem

# From soft timber and plastics to high-modulus carbon fibre, in pascals.
_YOUNGS_MODULUS = (1e9, 7e11)
_SHEAR_MODULUS = (1e8, 3e11)
# From light timber to a steel girder with a generous allowance for fittings, in N/m³.
_UNIT_WEIGHT = (3e3, 1.2e5)


def youngs_modulus_notices(value: float, units: UnitSystem, path: Path) -> list[Notice]:
    return _outside(value, _YOUNGS_MODULUS, "elastic modulus", -2, units, path, "implausible_modulus")


def shear_modulus_notices(value: float, units: UnitSystem, path: Path) -> list[Notice]:
    return _outside(value, _SHEAR_MODULUS, "shear modulus", -2, units, path, "implausible_modulus")


def unit_weight_notices(value: float, units: UnitSystem, path: Path) -> list[Notice]:
    return _outside(value, _UNIT_WEIGHT, "unit weight", -3, units, path, "implausible_unit_weight")


def _outside(
    value: float,
    si_range: tuple[float, float],
    what: str,
    length_power: int,
    units: UnitSystem,
    path: Path,
    code: str,
) -> list[Notice]:
    size = units.in_si(force=1, length=length_power)
    if si_range[0] <= value * size <= si_range[1]:
        return []
    unit = f"{units.force}/{units.length}{'²' if length_power == -2 else '³'}"
    message = (
        f"The {what} of {value:g} {unit} is outside the range of structural materials, about "
        f"{si_range[0] / size:.3g} to {si_range[1] / size:.3g} {unit}. Check that it is in {units.name}."
    )
    return [Notice(code, message, path)]
