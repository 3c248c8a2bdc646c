"""Area, centroid and second moments of plane shapes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise


@dataclass(frozen=True, slots=True)
class Point:
    """x is to the right of the web's centreline, and y up from the soffit."""

    x: float
    y: float


@dataclass(slots=True)
class PlaneFigure:
    """A shape's area, its centroid (x, y), and ∫x² dA, ∫y² dA and ∫xy dA about that centroid."""

    area: float
    x: float
    y: float
    xx: float
    yy: float
    xy: float

    def joined(self, other: "PlaneFigure") -> "PlaneFigure":
        """Both shapes as one, by parallel axes."""
        area = self.area + other.area
        share = other.area / area
        dx, dy = other.x - self.x, other.y - self.y
        reduced = self.area * share
        return PlaneFigure(
            area,
            self.x + share * dx,
            self.y + share * dy,
            self.xx + other.xx + reduced * dx * dx,
            self.yy + other.yy + reduced * dy * dy,
            self.xy + other.xy + reduced * dx * dy,
        )


def trapezoid(start: float, run: float, first: float, last: float) -> PlaneFigure:
    """The shape that stands on y = 0 from x = `start`, `first` high at its left and `last` at its right."""
    total, product = first + last, first * last
    area = run * total / 2
    lean = (last - first) / total
    y = (total - product / total) / 3
    return PlaneFigure(
        area,
        start + run * (0.5 + lean / 6),
        y,
        area * run * run * (3 - lean * lean) / 36,
        area * ((first * first + last * last) / 6 - y * y),
        area * run * lean * total * (3 - lean * lean) / 72,
    )


def path_length(points: Sequence[Point]) -> float:
    return sum(math.hypot(q.x - p.x, q.y - p.y) for p, q in pairwise(points))


def polygon(points: Sequence[Point]) -> PlaneFigure:
    """By Green's theorem. The area is negative if the points run clockwise, and 0 leaves nothing else."""
    sides = [(p, q, p.x * q.y - q.x * p.y) for p, q in pairwise([*points, points[0]])]
    area = math.fsum(c for _, _, c in sides) / 2
    if area == 0:
        return PlaneFigure(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    x = math.fsum((p.x + q.x) * c for p, q, c in sides) / (6 * area)
    y = math.fsum((p.y + q.y) * c for p, q, c in sides) / (6 * area)
    xx = math.fsum((p.x * p.x + p.x * q.x + q.x * q.x) * c for p, q, c in sides) / 12
    yy = math.fsum((p.y * p.y + p.y * q.y + q.y * q.y) * c for p, q, c in sides) / 12
    xy = math.fsum((p.x * (2 * p.y + q.y) + q.x * (p.y + 2 * q.y)) * c for p, q, c in sides) / 24
    return PlaneFigure(area, x, y, xx - area * x * x, yy - area * y * y, xy - area * x * y)


def _turn(p: Point, q: Point, r: Point) -> int:
    """1 if the path p, q, r turns left, −1 if right, and 0 if it is straight to within round-off."""
    left, right = (q.x - p.x) * (r.y - p.y), (q.y - p.y) * (r.x - p.x)
    return 0 if abs(left - right) <= 1e-12 * abs(left) else 1 if left > right else -1


def convex_hull(points: Sequence[Point]) -> list[Point]:
    """The outermost corners, anticlockwise from the lowest."""
    rising = sorted(points, key=lambda p: (p.y, p.x))
    hull: list[Point] = []
    for side in (rising, rising[::-1]):
        chain: list[Point] = []
        for point in side:
            while len(chain) > 1 and _turn(chain[-2], chain[-1], point) <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return hull


def crossing(points: Sequence[Point]) -> tuple[int, int] | None:
    """The places of two sides that meet though they are not neighbours, if any do."""
    sides = list(pairwise([*points, points[0]]))
    boxes = sorted((*sorted((p.y, q.y)), *sorted((p.x, q.x)), i) for i, (p, q) in enumerate(sides))
    for place, (_, top, left, right, i) in enumerate(boxes):
        for other_bottom, _, other_left, other_right, j in boxes[place + 1 :]:
            if other_bottom > top:
                break
            if other_left <= right and left <= other_right and abs(i - j) not in (1, len(sides) - 1):
                (p, q), (r, s) = sides[int(i)], sides[int(j)]
                if _turn(p, q, r) * _turn(p, q, s) <= 0 and _turn(r, s, p) * _turn(r, s, q) <= 0:
                    return int(min(i, j)), int(max(i, j))
    return None


def rounded(before: Point, corner: Point, after: Point, radius: float, chords: int) -> list[Point]:
    """The arc that replaces a corner, tangent to both its sides."""
    if not radius:
        return [corner]
    heading = math.atan2(corner.y - before.y, corner.x - before.x)
    turn = math.atan2(after.y - corner.y, after.x - corner.x) - heading
    r = math.copysign(radius, turn)
    back = r * math.tan(turn / 2)
    x = corner.x - back * math.cos(heading) - r * math.sin(heading)
    y = corner.y - back * math.sin(heading) + r * math.cos(heading)
    angles = (heading + turn * chord / chords for chord in range(chords + 1))
    return [Point(x + r * math.sin(angle), y - r * math.cos(angle)) for angle in angles]
