"""What a beam's templates need besides the request and the reply."""

from collections.abc import Sequence

from app.calculations.beam.loads import QUANTITIES, PointLoad, load_names
from app.calculations.beam.request import CriticalLoadRequest, beam_of
from app.calculations.beam.resolved import ResolvedBeam, ResolvedSection
from app.calculations.beam.restraints import Brace
from app.calculations.beam.sections import BeamSection, CatalogueSection
from app.calculations.beam.sheet.drawing import beam_drawing
from app.sheets.chart import Curve, Level, Marker, chart
from app.sheets.numbers import Display, number
from engine.buckling.model.profile import profile_of
from engine.buckling.results.assumptions import resolved_model
from engine.steel.catalogue import find_shape

Contents = dict[str, object]


def beam_contents(request: CriticalLoadRequest, model: ResolvedBeam, show: Display) -> Contents:
    sections = [request.section, *(segment.section for segment in request.segments or ())]
    names = [section.name for section in sections if isinstance(section, CatalogueSection)]
    return {
        "beam": request,
        "model": model,
        "load_names": load_names(request.loads),
        "load_quantities": QUANTITIES,
        "sections": _sections(request, model),
        "shapes": {name: find_shape(name, show.units) for name in names},
    }


def _sections(
    request: CriticalLoadRequest, model: ResolvedBeam
) -> list[tuple[list[str], BeamSection, ResolvedSection]]:
    """Each different section: the segments that have it, how it was given, and its constants."""
    if request.section:
        return [([], request.section, model.segments[0].section)]
    found: dict[str, tuple[list[str], BeamSection, ResolvedSection]] = {}
    for count, (given, used) in enumerate(zip(request.segments or (), model.segments, strict=True), 1):
        ends = [(f"{count}", given.section, used.section)]
        if given.end_section and used.end_section:
            ends = [
                (f"{count} (start)", given.section, used.section),
                (f"{count} (end)", given.end_section, used.end_section),
            ]
        for place, section, constants in ends:
            found.setdefault(section.model_dump_json(), ([], section, constants))[0].append(place)
    return list(found.values())


def model_of(request: CriticalLoadRequest) -> ResolvedBeam:
    """The beam's constants and heights, for a reply that leaves them out. Nothing is solved."""
    beam = beam_of(request)
    return ResolvedBeam.model_validate(resolved_model(beam, profile_of(beam)), from_attributes=True)


def search_contents(
    given: CriticalLoadRequest,
    show: Display,
    curve: str,
    braces: Sequence[Brace] = (),
    wheels: dict[str, PointLoad] | None = None,
) -> Contents:
    """The contents for a beam with trial braces or wheels on it."""
    wheels = wheels or {}
    added = {"braces": [*(given.braces or ()), *braces], "loads": [*given.loads, *wheels.values()]}
    whole = given.model_copy(update=added)
    model = model_of(whole)
    drawing = beam_drawing(whole, model, show, trial_braces=len(braces), wheels=list(wheels))
    return beam_contents(given, model, show) | {"drawings": {"curve": curve, "beam": drawing}}


def position_chart(
    moved: str,
    curves: Sequence[Curve],
    peak: tuple[float, float | None],
    length: float,
    show: Display,
    *,
    y_label: str = "load factor λ",
    others: Sequence[float] = (),
    levels: Sequence[Level] = (),
    log_y: bool = False,
) -> str:
    """Curves against the position of a brace or a wheel, with the answer and any `others` marked."""
    z, top = peak
    markers = [Marker(z, top, f"{number(top)} at {show(z, 'span')}")] if top else []
    return chart(
        curves,
        title=f"The {y_label} against the {moved}'s position",
        x_label=f"{moved}'s position z ({show.unit('span')})",
        y_label=y_label,
        markers=markers + [Marker(at, 0.0, f"{moved} at {show(at, 'span')}") for at in others],
        levels=levels,
        x_includes=(0.0, length),
        scales=(show.factor("span"), 1.0),
        log_y=log_y,
        height=240,
    )


def factor_levels(factors: dict[str, float | None]) -> list[Level]:
    return [Level(factor, f"{name} {number(factor)}") for name, factor in factors.items() if factor]
