"""The catalogue of rolled steel shapes."""

from dataclasses import asdict
from typing import Annotated

from fastapi import APIRouter, Depends, Path, Query

from app.calculations.beam.catalogue import SectionEntry, SectionEntryReply, SectionListReply
from app.intake.problems import refusal
from app.intake.schema import UnitsName, warnings_of
from engine import UNIT_SYSTEMS, InputError, Notice
from engine.messages import Message
from engine.steel.catalogue import find_shape, list_shapes

router = APIRouter(prefix="/v1/catalogue/sections", tags=["catalogue"])

_USUAL_UNITS: UnitsName = "N-mm"
_UNITS_ASSUMED = Notice("units_assumed", Message("No `units` were given, so the figures are in N and mm."))
_UNITS = "The units of the dimensions, constants and moduli."


def _shape(name: str, units: UnitsName) -> SectionEntryReply:
    return SectionEntryReply(units=units, **asdict(find_shape(name, UNIT_SYSTEMS[units])))


def _shapes(units: UnitsName | None, most: int | None = None) -> SectionListReply:
    warnings = warnings_of([] if units else [_UNITS_ASSUMED])
    units = units or _USUAL_UNITS
    shapes = list_shapes(UNIT_SYSTEMS[units])[:most]
    sections = [SectionEntry.model_validate(shape, from_attributes=True) for shape in shapes]
    return SectionListReply(units=units, warnings=warnings, sections=sections)


async def _known_shape(
    name: Annotated[str, Path(description="The shape's name, in any case or spacing.", examples=["IPE300"])],
) -> str:
    """As a dependency, so that an unknown name is a 404 whatever the query."""
    try:
        return find_shape(name, UNIT_SYSTEMS[_USUAL_UNITS]).name
    except InputError as error:
        raise refusal(404, error.code, error.message, ("name",)) from None


@router.get(
    "",
    operation_id="listSections",
    summary="List the rolled steel shapes",
    responses={200: {"content": {"application/json": {"example": _shapes("N-mm", most=1).model_dump()}}}},
)
async def list_sections(
    units: Annotated[UnitsName | None, Query(description=_UNITS, examples=["kip-in"])] = None,
) -> SectionListReply:
    """American, European and Australian. Without `units` they are in N-mm, and a warning says so."""
    return _shapes(units)


@router.get(
    "/{name}",
    operation_id="getSection",
    summary="Get one rolled steel shape",
    responses={200: {"content": {"application/json": {"example": _shape("IPE300", "N-mm").model_dump()}}}},
)
async def get_section(
    name: Annotated[str, Depends(_known_shape)],
    units: Annotated[UnitsName, Query(description=_UNITS, examples=["N-mm"])],
) -> SectionEntryReply:
    """Names such as `HE 300 B`, `457x191x67 UB` and `W460x68` are read. A miss is a 404, with advice."""
    return _shape(name, units)
