"""Moduli that are legal, but do not suit the section or each other."""

from collections.abc import Iterator

from engine.errors import Notice, Path
from engine.messages import Message, Text
from engine.plausibility import SHEAR_MODULUS, YOUNGS_MODULUS, check_si_range, request_units
from engine.steel.catalogue import SteelShape
from engine.steel.constants import CrossSection
from engine.steel.sections import CatalogueSection, Plates, Properties
from engine.units import UnitSystem, size_of

_CODE = "implausible_modulus"

_STEEL = (190e9, 216e9)  # E in pascals, from stainless to the highest that a code uses
_STEELS_RATIO = (2.45, 2.7)  # E/G, clear of concrete's 2.4
_ANY_METALS_RATIO = (2.2, 3.1)
# A shape's E may be lowered on purpose, as the 0.8 of a direct analysis does.
_OF_A_SHAPES_MODULUS = (0.75, 1.1)
_PLASTIC = 2e9  # pascals; no girder is softer
_THIN_WALLED = 0.08  # J/I_minor, below which a section is too thin to be of concrete or timber
_HANDBOOK_UNITS = ("ksi", "psi", "MPa", "kN/cm²", "kgf/cm²")


def check_moduli(section: CrossSection, units: UnitSystem | None, path: Path) -> Iterator[Notice]:
    given, constants = section.given, section.constants
    if isinstance(given, CatalogueSection) and section.shape:
        yield from _check_against_the_shape(given, section.shape, path)
    elif isinstance(given, Plates | Properties):
        impossible = list(_check_against_any_material(given.E, given.G, units, path))
        yield from impossible
        if units and not impossible:
            is_thin_walled = _THIN_WALLED * constants.EI_minor / given.E > constants.GJ / given.G
            yield from _check_against_steel(given.E, given.G, is_thin_walled, units, path)


def _check_against_any_material(E: float, G: float, units: UnitSystem | None, path: Path) -> Iterator[Notice]:
    out_of_range = [
        *check_si_range(E, YOUNGS_MODULUS, (*path, "E"), units),
        *check_si_range(G, SHEAR_MODULUS, (*path, "G"), units),
    ]
    yield from out_of_range
    if G >= E and not out_of_range:
        message = "G is not below E, as it is in every structural material. Check that they are not swapped."
        yield Notice(_CODE, message, (*path, "G"))


def _check_against_steel(
    E: float, G: float, is_thin_walled: bool, units: UnitSystem, path: Path
) -> Iterator[Notice]:
    """Steel's E with another material's G, or both of steel's moduli copied from a handbook in its units."""
    pascals_per_unit = units.in_si(force=1, length=-2)
    if _within(E * pascals_per_unit, _STEEL):
        if not _within(E / G, _ANY_METALS_RATIO):
            message = Message(
                "E is that of steel, whose G is about {steels:stress.4}, not {G:stress}. Give G in {units}.",
                steels=E / 2.6,
                G=G,
                units=request_units(units),
            )
            yield Notice(_CODE, message, (*path, "G"))
        return
    must_be_steel = _within(E / G, _STEELS_RATIO) and (is_thin_walled or E * pascals_per_unit < _PLASTIC)
    copied_in = next((unit for unit in _HANDBOOK_UNITS if _within(E * size_of(unit), _STEEL)), None)
    if must_be_steel and copied_in:
        scale = size_of(copied_in) / pascals_per_unit
        cause = Text(
            f"E and G look like steel's in {copied_in}, but every number must be in {units.name}.",
            in_a_form="E and G are in the ratio of steel's, but are not of its size.",
        )
        message = Message(
            "{cause} Steel has about {E:stress.4} and {G:stress.4}. Check the section's units too.",
            cause=cause,
            E=E * scale,
            G=G * scale,
        )
        yield Notice(_CODE, message, (*path, "E"))


def _check_against_the_shape(section: CatalogueSection, shape: SteelShape, path: Path) -> Iterator[Notice]:
    """The moduli that a request gives a catalogue shape in place of steel's."""
    unlike_steel = [
        (name, given, steels)
        for name, given, steels in (("E", section.E, shape.E), ("G", section.G, shape.G))
        if given is not None and not _within(given / steels, _OF_A_SHAPES_MODULUS)
    ]
    for name, given, steels in unlike_steel:
        message = Message(
            "{shape} is a steel shape, but `{name}` is {times:ratio.3} times steel's {steels:stress}. Check "
            "its unit, or leave it out.",
            shape=shape.name,
            name=name,
            times=given / steels,
            steels=steels,
        )
        yield Notice(_CODE, message, (*path, name))
    only_E_is_lowered = section.G is None and section.E is not None and section.E < 0.9 * shape.E
    if only_E_is_lowered and not unlike_steel:
        message = Message(
            "E is not that of steel, but G is left at steel's {G:stress}. Give `G` too.", G=shape.G
        )
        yield Notice(_CODE, message, (*path, "E"))


def _within(value: float, limits: tuple[float, float]) -> bool:
    low, high = limits
    return low <= value <= high
