"""The section and the loads at the sample points of every interval."""

from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from engine.buckling.energy.density import Sampled
from engine.buckling.model.build import Model
from engine.buckling.model.loads import LineLoad, LoadSet
from engine.buckling.model.profile import Piece
from engine.buckling.model.taper import TAPER_SAMPLES, from_table
from engine.buckling.polynomials import Array, differentiation, sample_points
from engine.steel.constants import SectionConstants
from engine.steel.plates import PlateSizes
from engine.steel.sections import Level

_QUARTIC = 5  # samples that fix every term exactly where nothing tapers


class SampledPlates(NamedTuple):
    """Each is an array over [interval, sample]."""

    E: Array
    G: Array
    sizes: PlateSizes[Array]


class Samples:
    """A model's coefficients along the beam. `on_a_taper` is the number of samples if the beam tapers."""

    def __init__(self, model: Model, on_a_taper: int = TAPER_SAMPLES) -> None:
        self.model, self.is_tapered = model, model.profile.is_tapered
        self.count = on_a_taper if self.is_tapered else _QUARTIC
        section: SectionConstants[Any] = model.pieces[0].constants
        if not model.profile.is_prismatic:
            section = from_table(np.concatenate([piece.table(z) for piece, z in self._by_piece()], axis=1))
        self.EI_minor: Sampled = section.EI_minor
        self.GJ: Sampled = section.GJ
        self.EI_warping: Sampled = section.EI_warping
        self.beta: Sampled = section.beta
        # Validation has refused whatever would use a constant that is not known.
        self.EI_major: Sampled = 0.0 if section.EI_major is None else section.EI_major
        self.r0: Sampled = 0.0 if section.polar_radius is None else section.polar_radius
        self.area: Sampled = 0.0 if section.area is None else section.area
        self.y: Mapping[Level, Sampled] = model.pieces[0].heights(section)  # above the reference line
        self.slope: Mapping[Level, Sampled] = dict.fromkeys(self.y, 0.0)
        if self.is_tapered:
            self.slope = dict(zip(self.y, self.derivative(np.array(list(self.y.values()))), strict=True))

    @cached_property
    def z(self) -> Array:
        nodes = np.array(self.model.z)[:, None]
        return np.asarray(nodes[:-1] + (nodes[1:] - nodes[:-1]) * sample_points(self.count))

    @cached_property
    def plates(self) -> SampledPlates:
        """A prismatic beam has one sample for all."""
        if self.model.profile.is_prismatic:
            E, G, *sizes = _plate_table(self.model.pieces[0], np.zeros((1, 1)))
        else:
            E, G, *sizes = np.concatenate([_plate_table(piece, z) for piece, z in self._by_piece()], axis=1)
        return SampledPlates(E, G, PlateSizes(*sizes))

    def derivative(self, values: Array) -> Array:
        """The derivative along z of values at [..., interval, sample]."""
        h = np.array([[right - left] for left, right in pairwise(self.model.z)])
        return np.asarray((values - values[..., :1]) @ differentiation(self.count) / h)

    def moment(self, loads: LoadSet) -> Array:
        intervals = zip(loads.statics.moments, pairwise(self.model.z), strict=True)
        quartics = [moment.on_unit_interval(right - left) for moment, (left, right) in intervals]
        return np.asarray(np.array(quartics) @ _powers(self.count))

    def intensity(self, load: LineLoad) -> Array:
        start, end = self.model.z[load.first], self.model.z[load.last]
        q = load.value + (load.end_value - load.value) / (end - start) * (self.z - start)
        return q * self.between(load.first, load.last)

    def between(self, first: int, last: int) -> Array:
        """1 on the intervals from one node to another, and 0 elsewhere."""
        mask = np.zeros((len(self.model.pieces), 1))
        mask[first:last] = 1.0
        return mask

    def _by_piece(self) -> Iterator[tuple[Piece, Array]]:
        """Each piece, with the sample points that lie on it."""
        for first, last in pairwise([0, *self.model.joints, len(self.model.pieces)]):
            yield self.model.pieces[first], self.z[first:last]


def _plate_table(piece: Piece, z: Array) -> Array:
    """E, G and the plates' sizes along a new first axis. They are all 1 for a section that has no plates."""
    plates = piece.section.plates
    if plates is None:
        return np.ones((2 + len(PlateSizes._fields), *z.shape))
    if piece.taper:
        return np.array(
            [np.full(z.shape, plates.E), np.full(z.shape, plates.G), *piece.taper.sizes(piece.share(z))]
        )
    return np.multiply.outer([plates.E, plates.G, *plates.dimensions], np.ones(z.shape))


@cache
def _powers(count: int) -> Array:
    return sample_points(count) ** np.arange(5)[:, None]
