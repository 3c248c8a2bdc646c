"""The body: all that lies below the flange's level underside, symmetric about the web."""

from dataclasses import dataclass, fields
from functools import cached_property, reduce
from itertools import pairwise

from engine.errors import InputError
from engine.girder.shape.polygon import PlaneFigure, Point, path_length, trapezoid
from engine.messages import Message
from engine.refusals import LARGEST, ROUND_OFF, between, sized


@dataclass(frozen=True, kw_only=True, slots=True)
class AreaBody:
    """A body known only by its area: enough for weight and balance, not for section properties."""

    area: float


@dataclass(frozen=True, slots=True)
class BodyOutline:
    """`points` run anticlockwise, from the top of the left haunch to the top of the right one."""

    points: tuple[Point, ...]
    figure: PlaneFigure
    exposed_length: float
    height: float
    half_top: float
    half_bottom: float
    bottom_edge: float


@dataclass(frozen=True, kw_only=True)
class BulbTee:
    """A web with a haunch above and a bottom flange below. Each width is that of one side."""

    web_height: float
    web_thickness: float
    haunch_depth: float = 0.0
    haunch_width: float = 0.0
    top_fillet_depth: float = 0.0
    top_fillet_width: float = 0.0
    bottom_fillet_depth: float = 0.0
    bottom_fillet_width: float = 0.0
    bottom_taper_depth: float = 0.0
    bottom_taper_width: float = 0.0
    bottom_edge_thickness: float = 0.0
    chamfer: float = 0.0

    @cached_property
    def _outline(self) -> BodyOutline:
        """Keeping it saves 30% of the time to balance a flange on a catalogue body."""
        _validate(self)
        side = _right_side(self)
        # Each slice of one side is a trapezoid that stands on the centreline, so its x and y are swapped.
        slices = [
            trapezoid(p.y, q.y - p.y, p.x, q.x) for p, q in pairwise(side) if q.y > p.y and p.x + q.x > 0
        ]
        half = reduce(PlaneFigure.joined, slices)
        figure = PlaneFigure(
            area=2 * half.area,
            x=0.0,
            y=half.x,
            xx=2 * (half.yy + half.area * half.y**2),
            yy=2 * half.xx,
            xy=0.0,
        )
        points = (*(Point(-p.x, p.y) for p in reversed(side)), *side)
        return BodyOutline(
            points=points,
            figure=figure,
            exposed_length=path_length(points),
            height=side[-1].y,
            half_top=side[-1].x,
            half_bottom=_half_bottom(self),
            bottom_edge=self.bottom_edge_thickness,
        )


def outline_of(body: BulbTee) -> BodyOutline:
    """The body's outline and properties, checked and worked out once for each body."""
    return body._outline


def _half_bottom(body: BulbTee) -> float:
    return body.web_thickness / 2 + body.bottom_fillet_width + body.bottom_taper_width


def _right_side(body: BulbTee) -> list[Point]:
    """The corners from the soffit up, with none repeated where a dimension is 0."""
    web = body.web_thickness / 2
    edge = _half_bottom(body)
    steps = (
        (edge - body.chamfer, 0.0),
        (edge, body.chamfer),
        (edge, body.bottom_edge_thickness - body.chamfer),
        (web + body.bottom_fillet_width, body.bottom_taper_depth),
        (web, body.bottom_fillet_depth),
        (web, body.web_height),
        (web + body.top_fillet_width, body.top_fillet_depth),
        (web + body.top_fillet_width + body.haunch_width, body.haunch_depth),
    )
    y = 0.0
    return list(dict.fromkeys([Point(x, y := y + rise) for x, rise in steps]))


def _validate(body: BulbTee) -> None:
    sized(body.web_height, ("body", "web_height"))
    sized(body.web_thickness, ("body", "web_thickness"))
    for field in fields(BulbTee):
        if size := between(getattr(body, field.name), 0.0, LARGEST, ("body", field.name)):
            sized(size, ("body", field.name))
    half_bottom = _half_bottom(body)
    if body.chamfer > min(body.bottom_edge_thickness, half_bottom * (1 - ROUND_OFF)):
        message = Message(
            "The chamfer must fit the bottom flange: at most `bottom_edge_thickness` ({edge:size}), and less "
            "than half its width ({half_bottom:size}).",
            edge=body.bottom_edge_thickness,
            half_bottom=half_bottom,
        )
        raise InputError(message, ("body", "chamfer"))
    # A width with no depth would be a fin of no thickness, counted in the perimeter and as a corner.
    bottom_fillet = body.bottom_edge_thickness + body.bottom_taper_depth + body.bottom_fillet_depth
    for name, width, depth in (
        ("haunch_depth", body.haunch_width, body.haunch_depth),
        ("top_fillet_depth", body.top_fillet_width, body.haunch_depth + body.top_fillet_depth),
        (
            "bottom_edge_thickness",
            body.bottom_taper_width,
            body.bottom_edge_thickness + body.bottom_taper_depth,
        ),
        ("bottom_edge_thickness", body.bottom_fillet_width, bottom_fillet),
    ):
        if width > 0 and depth == 0:
            message = Message(
                "This part has a width of {width:size} but no depth. Give `{name}`.", width=width, name=name
            )
            raise InputError(message, ("body", name))
