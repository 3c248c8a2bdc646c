"""The catalogues of precast girders and of trucks."""

from dataclasses import asdict
from functools import cache
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query

from app.calculations.girder.catalogue import GirderEntry, GirderEntryReply, GirderListReply, TruckListReply
from app.intake.places import Place
from app.intake.problems import refusal
from app.intake.schema import Reply, RequestModel, UnitsName, warnings_of
from engine import UNIT_SYSTEMS, InputError, Notice
from engine.girder import CatalogueGirder, StandardGirder, catalogue_girders, standard_girders, trucks
from engine.girder.shape.catalogue import inferred_notices
from engine.girder.shape.outline import section_of
from engine.girder.shape.standard import SOURCES, any_girder
from engine.messages import Message

router = APIRouter(prefix="/v1/catalogue", tags=["catalogue"])

_SOURCE = "Washington State Department of Transportation, PGSuper girder library and templates"
_TRUCKS_SOURCE = "Washington State Department of Transportation, standard hauling configurations"
_OWN_UNITS: UnitsName = "kip-in"
_UNITS_ASSUMED = Notice("units_assumed", Message("No `units` were given, so the dimensions are in inches."))
_UNITS = "The units of the dimensions."
_Units = Annotated[UnitsName | None, Query(description=_UNITS, examples=["N-mm"])]


class _Query(RequestModel):
    """The request that an entry's warnings are about."""

    units: UnitsName


@cache
def _listed(girder: CatalogueGirder | StandardGirder) -> GirderEntry:
    if isinstance(girder, CatalogueGirder):
        return GirderEntry(kind="body", section=None, **asdict(girder))
    whole = section_of(girder.outline)
    f, width = whole.figure, 2 * whole.points[len(whole.points) // 2 - 1].x
    section = {
        "area": f.area,
        "centroid_height": f.y,
        "I_major": f.yy,
        "I_minor": f.xx,
        "outline": whole.points,
    }
    fields = {"kind": "girder", "inferred": False, "section": section | {"source": SOURCES[girder.family]}}
    sizes = {"depth": whole.depth, "least_top_width": width, "greatest_top_width": width}
    return GirderEntry.model_validate(
        vars(girder) | asdict(girder.body) | fields | sizes, from_attributes=True
    )


def _entry(name: str, units: UnitsName) -> GirderEntryReply:
    girder = any_girder(name, UNIT_SYSTEMS[units])
    notices = inferred_notices(girder) if isinstance(girder, CatalogueGirder) else []
    warnings = warnings_of(notices, Place.root_of(_Query(units=units)))
    entry = _listed(girder)
    source = entry.section.source if entry.section else _SOURCE
    return GirderEntryReply(units=units, source=source, warnings=warnings, **vars(entry))


def _listing(units: UnitsName | None, most: int | None = None) -> GirderListReply:
    system = UNIT_SYSTEMS[units or _OWN_UNITS]
    return GirderListReply(
        **_in_units(units),
        source=_SOURCE,
        girders=list(map(_listed, catalogue_girders(system)[:most])),
        standard_girders=list(map(_listed, standard_girders(system)[:most])),
    )


def _trucks(units: UnitsName | None) -> TruckListReply:
    fields = {
        "source": _TRUCKS_SOURCE,
        "trucks": list(map(asdict, trucks(UNIT_SYSTEMS[units or _OWN_UNITS]))),
    }
    return TruckListReply.model_validate(_in_units(units) | fields)


def _in_units(units: UnitsName | None) -> dict[str, Any]:
    return {"units": units or _OWN_UNITS, "warnings": warnings_of([] if units else [_UNITS_ASSUMED])}


def _example(reply: Reply) -> dict[int | str, dict[str, Any]]:
    return {200: {"content": {"application/json": {"example": reply.model_dump()}}}}


async def _known_name(
    name: Annotated[str, Path(description="The girder's name, in any case or spacing.", examples=["WF69DG"])],
) -> str:
    """As a dependency, so that an unknown name is a 404 whatever the query."""
    try:
        return any_girder(name, UNIT_SYSTEMS[_OWN_UNITS]).name
    except InputError as error:
        raise refusal(404, error.code, error.message, ("name",)) from None


@router.get(
    "/girders",
    operation_id="listGirders",
    summary="List the deck girders and the standard girders",
    responses=_example(_listing(_OWN_UNITS, most=1)),
)
async def list_girders(units: _Units = None) -> GirderListReply:
    """Without `units`, the dimensions are in the catalogue's own inches, and a warning says so."""
    return _listing(units)


@router.get(
    "/girders/{name}",
    operation_id="getGirder",
    summary="Get one deck girder or standard girder",
    responses=_example(_entry("WF69DG", _OWN_UNITS)),
)
async def get_girder(
    name: Annotated[str, Depends(_known_name)],
    units: Annotated[UnitsName, Query(description=_UNITS, examples=["kip-in"])],
) -> GirderEntryReply:
    """An unknown name is a 404 that suggests the nearest."""
    return _entry(name, units)


@router.get(
    "/trucks",
    operation_id="listTrucks",
    summary="List WSDOT's trucks",
    responses=_example(_trucks(_OWN_UNITS)),
)
async def list_trucks(units: _Units = None) -> TruckListReply:
    """Without `units`, the figures are in the catalogue's own kips and inches, and a warning says so."""
    return _trucks(units)
