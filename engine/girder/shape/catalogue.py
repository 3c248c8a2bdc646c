"""WSDOT's deck girders. wsdot.csv holds their dimensions in inches, from the PGSuper girder library."""

import csv
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from engine.errors import InputError, Notice
from engine.girder.shape.body import BulbTee
from engine.names import nearest, normalise
from engine.units import LENGTHS, UnitSystem


@dataclass(frozen=True, kw_only=True)
class CatalogueGirder(BulbTee):
    """A standard body. `depth` includes the standard `flange_thickness`.

    `inferred` marks a girder that was not seen in WSDOT's library, whose web height follows its series.
    """

    name: str
    family: str
    inferred: bool
    depth: float
    flange_thickness: float
    least_top_width: float
    greatest_top_width: float


def catalogue_girders(units: UnitSystem) -> list[CatalogueGirder]:
    """Every girder, by family and then by depth."""
    return list(_by_name(units.metres).values())


def catalogue_girder(name: str, units: UnitSystem) -> CatalogueGirder:
    """The girder of this name, in any case or spacing. A miss is an `unknown_name` with suggestions."""
    girders = _by_name(units.metres)
    if found := girders.get(name) or girders.get(normalise(name)):
        return found
    raise unknown_name("girder", name, girders)


def unknown_name(what: str, name: str, known: Collection[str]) -> InputError:
    near = nearest(name, known)
    advice = f"The nearest are {', '.join(near)}." if near else f"It has {', '.join(known)}."
    return InputError(f"The catalogue has no {what} named {name[:40]!r}. {advice}", ("name",), "unknown_name")


def inferred_notices(girder: CatalogueGirder) -> list[Notice]:
    if not girder.inferred:
        return []
    message = (
        f"The dimensions of {girder.name} are inferred: its web height follows the {girder.family} series "
        "and was not seen in WSDOT's library. Check them against the drawings."
    )
    return [Notice("inferred_dimensions", message)]


def width_notices(girder: CatalogueGirder, width: float) -> list[Notice]:
    least, greatest = girder.least_top_width, girder.greatest_top_width
    # A limit converted by hand and written to six figures is still the limit.
    if least * (1 - 5e-6) <= width <= greatest * (1 + 5e-6):
        return []
    message = (
        f"A top width of {width:.7g} is outside the {girder.family} range, {least:.7g} to {greatest:.7g}."
    )
    return [Notice("width_outside_family", message, ("flange", "width"))]


def rows_of(table: str) -> Iterable[dict[str, str]]:
    return csv.DictReader(files("engine.girder.shape").joinpath(table).read_text("utf-8").splitlines())


def converted(value: float, factor: float) -> float:
    """Fifteen figures drop the conversion's last-bit noise: 69 in is 1752.6 mm."""
    return float(f"{value * factor:.15g}")


@cache
def _by_name(metres: float) -> dict[str, CatalogueGirder]:
    girders = {}
    for row in rows_of("wsdot.csv"):
        name, family, inferred = row.pop("name"), row.pop("family"), row.pop("inferred") == "true"
        sizes = {key: converted(float(inches), LENGTHS["in"] / metres) for key, inches in row.items()}
        girders[name] = CatalogueGirder(name=name, family=family, inferred=inferred, **sizes)
    return girders
