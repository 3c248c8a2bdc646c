"""The loads on the beam's drawing. Each arrow points the way its load acts, and a dot is where it acts."""

from collections.abc import Iterator, Sequence

from app.calculations.beam.loads import QUANTITIES, DistributedLoad, SelfWeight
from app.calculations.beam.request import CriticalLoadRequest
from app.calculations.beam.resolved import ResolvedBeam, ResolvedLoad
from app.calculations.beam.sheet.elevation import LEFT, Elevation, on_line
from app.sheets.numbers import Display
from app.sheets.svg import BLUE, GREY, Canvas, Point, Scale

Arrow = tuple[Point, float, float, str]  # where it acts, its top, its signed size and its colour

_LANE = 32  # the height that a distributed load and its label take
_MOST_LANES = 3
_CROWD = 20  # beyond so many loads, lines are finer


def headroom(request: CriticalLoadRequest, model: ResolvedBeam) -> float:
    """The height that the loads and their labels need above the beam."""
    lanes = max(_lanes(model).values(), default=-1) + 1
    labelled = sum(load.type in ("point", "moment", "axial") for load in request.loads)
    return 16 + _LANE * lanes + (0 if not labelled else 36 if labelled == 1 else 50)


def draw_loads(
    canvas: Canvas,
    view: Elevation,
    request: CriticalLoadRequest,
    model: ResolvedBeam,
    names: Sequence[str],
    show: Display,
) -> list[Arrow]:
    """Returns the arrows of the distributed loads, which must wait until every label has its place."""
    arrows: list[Arrow] = []
    lanes = _lanes(model)
    tail = view.top - 30 - _LANE * (max(lanes.values(), default=-1) + 1)
    weight = 1.6 if len(request.loads) <= _CROWD else 0.6
    spread = [load for load in request.loads if load.type == "distributed"]
    heaviest = max((max(abs(load.value), abs(load.end_value or 0)) for load in spread), default=0.0)
    labels: list[tuple[list[Point], str, str, str]] = []
    for index, (load, placed, name) in enumerate(zip(request.loads, model.loads, names, strict=True)):
        colour = BLUE if load.scaled else GREY
        x = view.x((placed.start + placed.end) / 2)
        places = [(x, tail - 5), (x, tail - 19)]
        if load.type == "point":
            at = view.at(load.level, load.offset, load.at)
            _force(canvas, at, tail, load.value, colour, weight)
            canvas.circle(at, 1.5 * weight, colour, "none")
        elif load.type == "moment":
            at = view.at("shear_centre", 0, load.at)
            if load.value:
                sweep = 125 if load.value > 0 else -125
                canvas.turn(at, 16, -sweep, sweep, colour, stroke_width=weight)
            canvas.line((x, tail), (x, at[1] - 18), stroke=colour, stroke_dasharray="1 3")
            canvas.keep_clear_of((x, tail), at)
        elif load.type == "axial":
            _thrust(canvas, view, load.value, colour)
            canvas.line(
                (LEFT - 14, tail),
                (LEFT - 14, view.at("centroid", 0, 0)[1] - 4),
                stroke=colour,
                stroke_dasharray="1 3",
            )
            places = [(LEFT - 14, row) for _, row in places]
        else:
            base = view.top - 12 - _LANE * lanes[index]
            arrows += _spread(
                canvas, view, load, placed, base, heaviest, colour, few=len(lanes) <= _MOST_LANES
            )
            places = [
                (x + shift, base - 18)
                for shift in sorted(range(-200, 201, 10), key=abs)
                if abs(shift) < view.x(placed.end) - x
            ]
        if load.type == "self_weight":
            text = f"{name}: self-weight"
        else:
            last = load.end_value if load.type == "distributed" else None
            quantity = QUANTITIES[load.type]
            values = " to ".join(
                show.number(each, quantity) for each in (load.value, last) if each is not None
            )
            text = f"{name} = {values} {show.unit(quantity)}"
        labels.append((places, text + ("" if load.scaled else ", constant"), name, colour))
    for places, text, name, colour in labels:
        if len(labels) > _CROWD or not canvas.label(places, text, fill=colour, size=12):
            canvas.label(places, f" {name} ", fill=colour, size=12)
    return arrows


def draw_clear_of_text(canvas: Canvas, arrows: Sequence[Arrow]) -> None:
    for at, top, size, colour in arrows:
        if not canvas.crosses_text(at, (at[0], top)):
            _force(canvas, at, top, size, colour, 0.6)


def _lanes(model: ResolvedBeam) -> dict[int, int]:
    """A row for each distributed load, by its index, so that few of them overlap."""
    lanes: dict[int, int] = {}
    for index, load in enumerate(model.loads):
        if load.type in ("distributed", "self_weight"):
            taken = [
                lane
                for other, lane in lanes.items()
                if model.loads[other].start < load.end and load.start < model.loads[other].end
            ]
            lanes[index] = min(range(_MOST_LANES), key=taken.count)
    return lanes


def _force(canvas: Canvas, at: Point, top: float, value: float, colour: str, weight: float) -> None:
    above = (at[0], top)
    if value:
        tail, tip = (above, at) if value > 0 else (at, above)
        canvas.arrow(tail, tip, colour, 3.5 + 4 * weight, stroke_width=weight)


def _thrust(canvas: Canvas, view: Elevation, value: float, colour: str) -> None:
    for z, outward in ((0.0, -19), (view.x.high, 19)) if value else ():
        x, y = view.at("centroid", 0, z)
        outside, inside = (x + outward, y), (x, y)
        tail, tip = (outside, inside) if value > 0 else (inside, outside)
        canvas.arrow(tail, tip, colour, 10, stroke_width=2)


def _spread(
    canvas: Canvas,
    view: Elevation,
    load: DistributedLoad | SelfWeight,
    placed: ResolvedLoad,
    base: float,
    heaviest: float,
    colour: str,
    *,
    few: bool,
) -> Iterator[Arrow]:
    """Arrows between a line at the load's height and an outline of its size, which rises from `base`."""
    if load.type == "distributed":
        line = view.along(load.level, load.offset, placed.start, placed.end)
        ends = (load.value, load.value if load.end_value is None else load.end_value)
        first, last = (value / (heaviest or 1.0) for value in ends)
    else:
        line, first, last = view.along("centroid", 0, placed.start, placed.end), 0.7, 0.7
    start, end = line[0][0], line[-1][0]
    size, x = Scale(0, 1, first, last), Scale(0, 1, start, end)
    shares = (0, first / (first - last), 1) if first * last < 0 else (0, 1)
    outline = [(x(share), base - 14 * abs(size(share))) for share in shares]
    canvas.polygon([(start, base), *outline, (end, base)], colour, "none", fill_opacity=0.12)
    canvas.line(*outline, stroke=colour)
    canvas.line(*line, stroke=colour, stroke_width=2 if load.type == "distributed" else 0.6)
    gaps = max(1, round((end - start) / (30 if load.type == "distributed" else 55))) if few else 1
    for share in (i / gaps for i in range(gaps + 1)):
        at = (x(share), on_line(line, x(share)))
        yield at, base - 14 * abs(size(share)), round(size(share), 12), colour
