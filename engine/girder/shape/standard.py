"""Standard I-girders and bulb tees. standard.csv holds their dimensions, and SOURCES says whose they are."""

import re
from dataclasses import dataclass
from functools import cache, cached_property

from engine.errors import InputError
from engine.girder.shape.body import BulbTee, outline_of
from engine.girder.shape.catalogue import (
    CatalogueGirder,
    catalogue_girder,
    catalogue_girders,
    converted,
    rows_of,
    unknown_name,
)
from engine.girder.shape.outline import Outline
from engine.girder.shape.polygon import Point, rounded
from engine.messages import Message
from engine.names import normalise
from engine.units import LENGTHS, UnitSystem

_WBFL = "dimensions from WSDOT's WBFL library"
SOURCES = {
    "AASHTO": f"AASHTO and PCI; {_WBFL}",
    "PCI BT": f"Precast/Prestressed Concrete Institute; {_WBFL}",
    "WSDOT WF": f"Washington State Department of Transportation; {_WBFL}",
    "WSDOT W": f"Washington State Department of Transportation; {_WBFL}",
    "TxDOT Tx": f"Texas Department of Transportation; {_WBFL}",
    "Florida I": f"Florida Department of Transportation; {_WBFL}",
    "NU": f"University of Nebraska; {_WBFL}, with a chamfer that is fitted to the published area",
}
_NUMERALS = {"I": "1", "II": "2", "III": "3", "IV": "4", "V": "5", "VI": "6"}


@dataclass(frozen=True, kw_only=True)
class StandardGirder:
    """A `body` under a flange as wide as its haunch. The radii round the web's ends and the flanges' tips."""

    name: str
    family: str
    body: BulbTee
    flange_thickness: float
    top_radius: float
    bottom_radius: float
    tip_radius: float
    chords: int  # to each curve

    @cached_property
    def outline(self) -> Outline:
        """The whole section. Keeping it, with its properties, saves 30% of the time to lift an NU girder."""
        side = [point for point in outline_of(self.body).points if point.x > 0]
        side.append(Point(side[-1].x, side[-1].y + self.flange_thickness))
        # From the chamfer's top up. A shape with curves has no straight fillets.
        radii = [0.0, self.tip_radius, self.bottom_radius, self.top_radius, self.tip_radius]
        radii += [0.0] * len(side)
        right = [side[0]]
        for before, corner, after, radius in zip(side, side[1:], side[2:], radii, strict=False):
            right += rounded(before, corner, after, radius, self.chords)
        right.append(side[-1])
        return Outline(points=(*right, *(Point(-p.x, p.y) for p in reversed(right))))


def standard_girders(units: UnitSystem) -> list[StandardGirder]:
    """Every shape, by family and then by depth."""
    return list(_by_key(units.metres).values())


def standard_girder(name: str, units: UnitSystem) -> StandardGirder:
    """The shape of this name, with or without its agency's: `AASHTO Type IV`, `Type 4`, `bt72`."""
    found = any_girder(name, units)
    if isinstance(found, CatalogueGirder):
        message = Message(
            "{name} is a deck girder. Give a `deck_girder` with its `flange`, and this `body`.",
            name=found.name,
        )
        raise InputError(message, ("name",), "unknown_name")
    return found


def deck_body(name: str, units: UnitSystem) -> CatalogueGirder:
    """As `catalogue_girder`, but a standard girder's name is refused with the way to use it."""
    try:
        return catalogue_girder(name, units)
    except InputError:
        if not (whole := _by_key(units.metres).get(_key(name))):
            raise
    message = Message(
        "{name} is a whole girder, not a deck girder's body. Lift or haul it as a `catalogue` girder.",
        name=whole.name,
    )
    raise InputError(message, ("name",), "unknown_name")


def any_girder(name: str, units: UnitSystem) -> StandardGirder | CatalogueGirder:
    """A standard girder or a deck girder's body. A miss is an `unknown_name` with suggestions."""
    if found := _by_key(units.metres).get(_key(name)):
        return found
    decks = {deck.name: deck for deck in catalogue_girders(units)}
    if deck := decks.get(normalise(name)):
        return deck
    raise unknown_name("girder", name, [*(girder.name for girder in standard_girders(units)), *decks])


def _key(name: str) -> str:
    key = re.sub("^(AASHTO|PCI|WSDOT|TXDOT|FDOT|TYPE|/){1,5}", "", normalise(name))
    return _NUMERALS.get(key, key)


@cache
def _by_key(metres: float) -> dict[str, StandardGirder]:
    """The table in one unit of length. Reading it only once halves the time to check a lift."""
    girders = {}
    for row in rows_of("standard.csv"):
        name, family, unit, chords = row.pop("name"), row.pop("family"), row.pop("unit"), row.pop("chords")
        sizes = {key: converted(float(size), LENGTHS[unit] / metres) for key, size in row.items()}
        own = {key: sizes.pop(key) for key in StandardGirder.__dataclass_fields__ if key in sizes}
        girders[_key(name)] = StandardGirder(
            name=name, family=family, body=BulbTee(**sizes), chords=int(chords), **own
        )
    return girders
