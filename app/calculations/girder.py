"""Flange CG and lifting: from a request to the engine, and back to a reply."""

from app.calculations.calculation import Calculation
from app.calculations.replies import reply_fields, reply_of
from app.schemas import deck_girder as schema
from app.schemas.flange_cg import FlangeCgReply, FlangeCgRequest
from app.schemas.lifting import DeckGirder, LiftingRequest
from app.schemas.lifting_reply import LiftingReply
from engine import UNIT_SYSTEMS, Budget, InputError, UnitSystem, girder


def _run_flange_cg(request: FlangeCgRequest, budget: Budget) -> FlangeCgReply:
    budget.spend(_flange_cg_work(request))
    units = UNIT_SYSTEMS[request.units]
    result = girder.flange_cg(
        _deck_girder(request, units),
        length=request.length,
        unit_weight=request.unit_weight,
        stations=request.stations,
        units=units,
    )
    # The stations and outlines are serialised straight from the engine's objects, with no validated copy.
    fields = reply_fields(result, request.units)
    fields.update(flange_outline=[], mean_section=None, stations=None)
    reply = FlangeCgReply.model_validate(fields)
    vars(reply).update(
        flange_outline=result.flange_outline, mean_section=result.mean_section, stations=result.stations
    )
    return reply


def _run_lifting(request: LiftingRequest, budget: Budget) -> LiftingReply:
    budget.spend(_lifting_work(request))
    units = UNIT_SYSTEMS[request.units]
    section: girder.DeckGirder | girder.GirderProperties
    if isinstance(request.girder, DeckGirder):
        try:
            section = _deck_girder(request.girder, units)
        except InputError as error:
            raise error.under("girder") from None
    else:
        section = girder.GirderProperties(**request.girder.model_dump(exclude={"type"}))
    lift = girder.Lift(
        girder=section,
        checks=[girder.Check(**vars(check)) for check in request.checks],
        side_load=girder.SideLoad(**vars(request.side_load)) if request.side_load else None,
        **request.model_dump(exclude={"units", "girder", "checks", "side_load"}),
    )
    result = girder.lifting(lift, units=units)
    return reply_of(LiftingReply, result, request.units)


def _deck_girder(request: FlangeCgRequest | DeckGirder, units: UnitSystem) -> girder.DeckGirder:
    return girder.DeckGirder(
        flange=girder.Flange(**vars(request.flange)),
        body=_body(request.body, units) if request.body else None,
        left_overhang=request.left_overhang,
        round_to=request.round_to,
    )


def _body(body: schema.Body, units: UnitSystem) -> girder.AreaBody | girder.BulbTee:
    if body.type == "area":
        return girder.AreaBody(area=body.area)
    if body.type == "bulb_tee":
        return girder.BulbTee(**body.model_dump(exclude={"type"}))
    try:
        return girder.catalogue_girder(body.name, units)
    except InputError as error:
        raise error.under("body") from None


def _flange_cg_work(request: FlangeCgRequest) -> float:
    has_outline = request.body is not None and request.body.type != "area"
    stations = request.stations if request.length else 0
    return 0.05 + stations * (0.015 if has_outline else 0.003)


def _lifting_work(request: LiftingRequest) -> float:
    return 1.0 + 0.6 * len(request.checks)


FLANGE_CG = Calculation(
    name="flange-cg",
    path="/v1/girders/flange-cg",
    operation_id="flangeCg",
    summary="Place a deck girder's web under its centre of gravity",
    request=FlangeCgRequest,
    reply=FlangeCgReply,
    run=_run_flange_cg,
    work=_flange_cg_work,
)

LIFTING = Calculation(
    name="lifting",
    path="/v1/girders/lifting",
    operation_id="lifting",
    summary="Check a girder hanging from its lifting loops",
    request=LiftingRequest,
    reply=LiftingReply,
    run=_run_lifting,
    work=_lifting_work,
)
