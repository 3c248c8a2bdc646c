"""Where the nodes go, and the cubic that each element carries.

Nodal Hermite unknowns put 1/h³ in the matrices, and round-off then swamps a graded mesh. So each element
holds its cubic as four Taylor coefficients, and constraints join value and slope at the nodes. The
functions are the same, and so is the answer.
"""

import numpy as np

from tests.finite_elements.sections import sample, segments_of

_points, _weights = np.polynomial.legendre.leggauss(4)
GAUSS, WEIGHTS = (_points + 1) / 2, _weights / 2
SAME_POINT = 1e-10  # of the length
LEAST_SHARE = 1 / 8  # of `elements`, for each bay however short: it may hold the whole buckle
GRADING = 0.08  # of `elements`, for each e-fold of distance out of a boundary layer


class Mesh:
    """Nodes at every point of interest, graded towards each, with the sections sampled on them."""

    def __init__(self, request, elements, split=1):
        self.length = request["length"]
        points = _points_of_interest(request)
        bays = sample(request, np.column_stack([points[:-1], points[1:]]))
        layers = np.sqrt(bays["EI_warping"] / bays["GJ"]).min(axis=1)
        inner = [
            start + _divide(size, layer, self.length, elements, split)
            for start, size, layer in zip(points[:-1], np.diff(points), layers, strict=True)
        ]
        self.nodes = np.concatenate([*inner, points[-1:]])
        self.sizes = np.diff(self.nodes)
        self.count = len(self.sizes)
        offsets = np.outer(self.sizes, [*GAUSS, 0, 1])
        sections = sample(request, self.nodes[:-1, None] + offsets)
        names = [*sections, *(f"{name}_slope" for name in sections)]
        self.z = self.nodes[:-1, None] + offsets[:, :4]
        self.weights = np.outer(self.sizes, WEIGHTS)
        # Sections and cubics at the Gauss points, and at each element's two ends.
        self.inside = {name: sections[name][:, :4] for name in names}
        self.ends = {name: sections[name][:, 4:] for name in names}
        self.cubic, self.end_cubic = _cubic(offsets[:, :4]), _cubic(offsets[:, 4:])

    def node(self, at):
        return int(np.abs(self.nodes - at).argmin())

    def sides(self, node):
        """The (element, end) pairs that meet at a node."""
        return [(e, end) for e, end in ((node, 0), (node - 1, 1)) if 0 <= e < self.count]

    def section_at(self, node):
        """The section at a node: at a step, the mean of the two sides."""
        sides = self.sides(node)
        return {name: sum(values[side] for side in sides) / len(sides) for name, values in self.ends.items()}

    def covered_by(self, item):
        """1 at the Gauss points between an item's start and end, and 0 elsewhere."""
        return 1.0 * ((self.z > item.get("start", 0.0)) & (self.z < item.get("end", self.length)))


def _points_of_interest(request):
    length = request["length"]
    lists = [request.get(name, []) for name in ("loads", "braces", "continuous_braces", "supports")]
    items = [item for group in (*lists, segments_of(request)) for item in group]
    given = [item[name] for item in items for name in ("at", "start", "end") if name in item]
    points = np.unique([0.0, length, *given])
    return points[np.diff(points, prepend=-length) > SAME_POINT * length]


def _divide(size, layer, length, elements, split):
    """Where a bay's elements start: evenly spaced, but shrinking geometrically into both boundary layers."""
    s = np.array([0.0, size])
    share = np.array([0.0, max(size / length, LEAST_SHARE)])
    if 0 < layer < size:
        half = layer * np.expm1(np.linspace(0, np.log1p(size / 2 / layer), 100))
        s = np.concatenate([half, size - half[-2::-1]])
        share = share[1] * s / size + GRADING * (np.log1p(s / layer) - np.log1p((size - s) / layer))
    count = split * int(np.ceil(elements * (share[-1] - share[0])))
    return np.interp(np.linspace(share[0], share[-1], count, endpoint=False), share, s)


def _cubic(s):
    """The value, slope and curvature of 1, s, s²/2 and s³/6, as [derivative, element, point, term]."""
    terms = [np.ones_like(s), s, s**2 / 2, s**3 / 6]
    return np.array([np.stack([0 * s] * order + terms[: 4 - order], axis=-1) for order in range(3)])
