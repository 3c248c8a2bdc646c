"""A prismatic girder of any outline: its checks, its properties and its outermost corners."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from engine.errors import InputError
from engine.girder.shape.polygon import PlaneFigure, Point, convex_hull, crossing, polygon
from engine.messages import Message
from engine.refusals import LARGEST, SAME_POINT, SMALLEST, between

MOST_POINTS = 200
_SOFFIT = 0.01  # of the depth: corners this near the lowest one belong to the soffit


@dataclass(frozen=True, slots=True)
class OutlinedSection:
    """`points` and `hull` run anticlockwise, measured from the middle of the soffit.

    `web_x` is where the middle of the soffit was among the points as they were given.
    """

    points: list[Point]
    hull: list[Point]
    figure: PlaneFigure
    depth: float
    web_x: float

    def top_at(self, x: float) -> float:
        """The height of the top surface, or the whole depth over the hollow of a trough."""
        top = max(
            p.y + (q.y - p.y) * (x - p.x) / (q.x - p.x)
            for p, q in pairwise([*self.points, self.points[0]])
            if q.x <= x <= p.x and q.x < p.x
        )
        return top if top > self.figure.y else self.depth


@dataclass(frozen=True, kw_only=True)
class Outline:
    """A simple polygon in either direction, from any origin. The web is over the middle of its soffit."""

    points: Sequence[Point]

    @cached_property
    def _section(self) -> OutlinedSection:
        """Keeping it saves 30% of the time to lift an NU girder, whose curves have many points."""
        return _measured(_corners(self.points))


def section_of(outline: Outline) -> OutlinedSection:
    """Checked and worked out once for each outline."""
    return outline._section


def _corners(points: Sequence[Point]) -> list[Point]:
    """The corners, without any that repeats the next, as the last does in a closed outline."""
    for index, point in enumerate(points):
        between(point.x, -LARGEST, LARGEST, ("points", index, "x"))
        between(point.y, -LARGEST, LARGEST, ("points", index, "y"))
    same = SAME_POINT * max((abs(p.x - points[0].x) + abs(p.y - points[0].y) for p in points), default=0.0)
    kept = [
        index
        for index, (p, q) in enumerate(pairwise([*points, *points[:1]]))
        if math.hypot(q.x - p.x, q.y - p.y) > max(same, SMALLEST)
    ]
    if not 3 <= len(kept) <= MOST_POINTS:
        message = Message(
            "Give from 3 to {most:count} different corners, not {given:count}.",
            most=MOST_POINTS,
            given=len(kept),
        )
        raise InputError(message, ("points",))
    corners = [points[index] for index in kept]
    if sides := crossing(corners):
        first, second = sides
        message = Message(
            "The outline crosses or touches itself: the side that starts at {first} meets the side that "
            "starts at {second}. List the corners in order around the section.",
            first=_coordinates(corners[first]),
            second=_coordinates(corners[second]),
        )
        raise InputError(message, ("points", kept[second]))
    return corners


def _coordinates(point: Point) -> Message:
    return Message("({x:size}, {y:size})", x=point.x, y=point.y)


def _middle_of_soffit(corners: list[Point], lowest: float, depth: float) -> float:
    soffit = [p.x for p in corners if p.y <= lowest + _SOFFIT * depth]
    return (min(soffit) + max(soffit)) / 2


def _measured(corners: list[Point]) -> OutlinedSection:
    lowest = min(p.y for p in corners)
    depth = max(p.y for p in corners) - lowest
    web = _middle_of_soffit(corners, lowest, depth)
    points = [Point(p.x - web, p.y - lowest) for p in corners]
    width, figure = max(abs(p.x) for p in points), polygon(points)
    if figure.area < 0:
        points.reverse()
        figure = polygon(points)
    if not (figure.area > 1e-6 * width * depth and min(figure.xx, figure.yy) > 0):
        message = Message("The outline encloses no area. List the corners around the section.")
        raise InputError(message, ("points",))
    if abs(figure.x) <= SAME_POINT * width and abs(figure.xy) <= SAME_POINT * figure.area * width * depth:
        figure.x = figure.xy = 0.0
    return OutlinedSection(points=points, hull=convex_hull(points), figure=figure, depth=depth, web_x=web)
