"""Warnings for moduli that are legal but do not suit the section, or each other."""

from engine.errors import Notice, Path
from engine.plausibility import SHEAR_MODULUS, YOUNGS_MODULUS, check_si_range
from engine.steel.catalogue import SteelShape
from engine.units import UnitSystem, size_of

_STEEL = (190e9, 216e9)  # E in pascals, from stainless to the highest that a code uses
_STEELS_RATIO = (2.45, 2.7)  # E/G, clear of concrete's 2.4
_ANY_METALS_RATIO = (2.2, 3.1)
# A shape's E may be lowered on purpose, as the 0.8 of a direct analysis does.
_OF_A_SHAPES_MODULUS = (0.75, 1.1)
_PLASTIC = 2e9  # pascals; no girder is softer
_HANDBOOK_UNITS = {unit: size_of(unit) for unit in ("ksi", "psi", "MPa", "kN/cm²", "kgf/cm²")}


def moduli_notices(
    E: float, G: float, thin_walled: bool, units: UnitSystem | None, path: Path
) -> list[Notice]:
    notices: list[Notice] = []
    if units is not None:
        notices += check_si_range(E, YOUNGS_MODULUS, (*path, "E"), units)
        notices += check_si_range(G, SHEAR_MODULUS, (*path, "G"), units)
    if G >= E:
        message = "G is not below E, as it is in every structural material. Check that they are not swapped."
        notices.append(_notice(message, path, "G"))
    if notices or units is None:
        return notices

    pascals = E * units.in_si(1, -2)
    if _within(pascals, _STEEL):
        if not _within(E / G, _ANY_METALS_RATIO):
            message = (
                f"E is that of steel, whose G is about {E / 2.6:.4g}, not {G:g}. Give G in {units.name}."
            )
            return [_notice(message, path, "G")]
    elif _within(E / G, _STEELS_RATIO) and (thin_walled or pascals < _PLASTIC):
        for name, size in _HANDBOOK_UNITS.items():
            if _within(E * size, _STEEL):
                scale = size / units.in_si(1, -2)
                message = (
                    f"E and G look like steel's in {name}, but in {units.name} E is {pascals / 1e9:.3g} GPa. "
                    f"For steel give {E * scale:.4g} and {G * scale:.4g}, and check the section's units too."
                )
                return [_notice(message, path, "E")]
    return []


def shape_moduli_notices(
    shape: SteelShape, E: float | None, G: float | None, units: UnitSystem, path: Path
) -> list[Notice]:
    """For the moduli that a request gives a catalogue shape in place of steel's."""
    notices = [
        _notice(
            f"{shape.name} is a steel shape, but `{name}` is {given / steels:.3g} times steel's {steels:g} "
            f"{units.force}/{units.length}². Check its unit, or leave it out.",
            path,
            name,
        )
        for name, given, steels in (("E", E, shape.E), ("G", G, shape.G))
        if given is not None and not _within(given / steels, _OF_A_SHAPES_MODULUS)
    ]
    if not notices and G is None and E is not None and E < 0.9 * shape.E:
        message = f"E is not that of steel, but G is left at steel's {shape.G:g}. Give `G` too."
        notices.append(_notice(message, path, "E"))
    return notices


def _within(value: float, limits: tuple[float, float]) -> bool:
    return limits[0] <= value <= limits[1]


def _notice(message: str, path: Path, field: str) -> Notice:
    return Notice("implausible_modulus", message, (*path, field))
