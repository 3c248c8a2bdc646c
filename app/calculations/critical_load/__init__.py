"""The critical load: the factor on a beam's loads at which it buckles sideways."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from operator import attrgetter

from app.calculations.beam import GROUP
from app.calculations.beam.request import CriticalLoadRequest, beam_of
from app.calculations.beam.summary import SCOPE
from app.calculations.calculation import Calculation, Subject, reply_of
from app.calculations.critical_load.reply import CriticalLoadReply
from app.calculations.critical_load.summary import HEADLINE, details, verdict
from engine import Budget, InputError, buckling
from engine.buckling.results.effort import expected_work


def _work(request: CriticalLoadRequest) -> float:
    solving = expected_work(beam_of(request), modes=request.modes, tolerance=request.tolerance)
    return solving + request.modes * request.stations / 500


def _run(request: CriticalLoadRequest, budget: Budget) -> CriticalLoadReply:
    result = buckling.critical_load(
        beam_of(request),
        modes=request.modes,
        stations=request.stations,
        tolerance=request.tolerance,
        budget=budget,
    )
    return reply_of(CriticalLoadReply, result, request)


def _run_many(
    requests: Sequence[CriticalLoadRequest], budget: Budget
) -> Iterator[CriticalLoadReply | InputError]:
    """The engine solves together the beams that ask for the same modes, stations and tolerance."""
    options = attrgetter("modes", "stations", "tolerance")
    beams = defaultdict(list)
    for request in requests:
        beams[options(request)].append(beam_of(request))
    results = {
        (modes, stations, tolerance): buckling.critical_loads(
            alike, modes=modes, stations=stations, tolerance=tolerance, budget=budget
        )
        for (modes, stations, tolerance), alike in beams.items()
    }
    for request in requests:
        result = next(results[options(request)])
        yield result if isinstance(result, InputError) else reply_of(CriticalLoadReply, result, request)


CALCULATION = Calculation(
    name="critical-load",
    path="/v1/buckling/critical-load",
    operation_id="criticalLoad",
    title="Critical load",
    summary="The load at which a beam buckles sideways",
    subject=Subject("beam"),
    group=GROUP,
    scope=SCOPE,
    request=CriticalLoadRequest,
    reply=CriticalLoadReply,
    run=_run,
    run_many=_run_many,
    work=_work,
    headline=HEADLINE,
    details=details,
    verdict=verdict,
    batched=True,
)
