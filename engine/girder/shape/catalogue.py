"""WSDOT's deck girders. wsdot.csv holds their dimensions in inches, from the PGSuper girder library."""

import csv
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from engine.errors import InputError, Notice
from engine.girder.shape.body import BulbTee
from engine.messages import Message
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
    message = Message(
        "The catalogue has no {what} named {name}. {lead} {suggestions}.",
        what=what,
        name=repr(name[:40]),
        lead="The nearest are" if near else "It has",
        suggestions=", ".join(near or known),
    )
    return InputError(message, ("name",), "unknown_name")


def inferred_notices(girder: CatalogueGirder) -> Iterator[Notice]:
    if girder.inferred:
        message = Message(
            "The dimensions of {name} are inferred: its web height follows the {family} series and was not "
            "seen in WSDOT's library. Check them against the drawings.",
            name=girder.name,
            family=girder.family,
        )
        yield Notice("inferred_dimensions", message)


def rows_of(table: str) -> Iterable[dict[str, str]]:
    return csv.DictReader(files("engine.girder.shape").joinpath(table).read_text("utf-8").splitlines())


def converted(value: float, factor: float) -> float:
    """Fifteen figures drop the conversion's last-bit noise: 69 in is 1752.6 mm."""
    return float(f"{value * factor:.15g}")


@cache
def _by_name(metres: float) -> dict[str, CatalogueGirder]:
    """The table in one unit of length. Reading it only once saves 85% of the time to balance a flange."""
    girders = {}
    for row in rows_of("wsdot.csv"):
        name, family, inferred = row.pop("name"), row.pop("family"), row.pop("inferred") == "true"
        sizes = {key: converted(float(inches), LENGTHS["in"] / metres) for key, inches in row.items()}
        girders[name] = CatalogueGirder(name=name, family=family, inferred=inferred, **sizes)
    return girders
