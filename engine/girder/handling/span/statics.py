"""What the whole girder does on its two supports, before impact and wind are combined."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from engine.girder.handling.concrete import Concrete, concrete_of
from engine.girder.handling.description import Handling, validate_handling
from engine.girder.handling.span.member import PrecastMember, Values, member_of, parabola
from engine.girder.handling.span.strands import Strands, validate_heights
from engine.girder.shape.polygon import Point
from engine.refusals import ROUND_OFF, SAME_POINT
from engine.units import UnitSystem

# Exact for a prismatic girder, whose integrands are polynomials, and to round-off for a thickened one.
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(16)


@dataclass(frozen=True, slots=True)
class ValidatedGirder:
    """What is worked out once from a valid request, since it does not depend on where the supports are."""

    member: PrecastMember
    concrete: Concrete
    strands: Strands


def validate_girder(handling: Handling, units: UnitSystem | None) -> ValidatedGirder:
    validate_handling(handling)
    concrete, member = concrete_of(handling, units), member_of(handling.girder)
    validate_heights(handling, member)
    return ValidatedGirder(member, concrete, Strands(handling.strands, handling.length))


@dataclass(frozen=True, slots=True)
class SpanLoad:
    """A load per length that varies as a parabola, on a girder supported at `a` and `b` from its ends."""

    end: float
    mid: float
    L: float
    a: float
    b: float

    @property
    def total(self) -> float:
        return self.L * (self.mid + (self.end - self.mid) / 3)

    @property
    def reactions(self) -> list[float]:
        span = self.L - self.a - self.b
        return [self.total * (self.L / 2 - self.b) / span, self.total * (self.L / 2 - self.a) / span]

    def moment(self, z: Values) -> Values:
        """Sagging, or bowing the way the load acts. Beyond the far support it is taken from the far end."""
        far = z >= self.L - self.b
        x = np.where(far, self.L - z, z)
        t = x / self.L
        cantilever = x * x * (self.end / 2 - (self.end - self.mid) * t * (2 - t) / 3)
        return np.where(far, 0.0, self.reactions[0] * np.maximum(z - self.a, 0.0)) - cantilever


@dataclass(kw_only=True)
class Supported:
    """Heights are above the soffit of the uncambered girder. Values are without impact or magnification."""

    span: float
    overhangs: list[float]
    weight: float
    weight_per_length: float
    offset_factor: float
    cg_offset: float
    cg_height: float
    sideways_inertia: float
    sideways_sag: float
    wind_force: float
    wind_height: float
    wind_sag: float
    lateral_camber_estimate: float
    outline: list[Point] | None


class SupportedSpan:
    """A girder on its supports, with the loads of its weight and of the wind."""

    def __init__(self, handling: Handling, girder: ValidatedGirder, wind_pressure: float) -> None:
        self.handling = handling
        self.member, self.concrete, self.strands = girder.member, girder.concrete, girder.strands
        self.L, (self.a, self.b) = handling.length, handling.overhangs
        end, mid = self.member.end, self.member.mid
        gamma, side = handling.unit_weight, handling.side_load.value if handling.side_load else 0.0
        supports = (self.L, self.a, self.b)
        self.weight = SpanLoad(gamma * end.figure.area + side, gamma * mid.figure.area + side, *supports)
        self.wind = SpanLoad(wind_pressure * end.depth, wind_pressure * mid.depth, *supports)
        self.whole = self._integrate()

    def bow_factor(self, z: Values) -> Values:
        """Fz: a parabolic bow's offset at z from the line through the supports, for a unit bow at midspan."""
        return 4 * (z - self.a) * (self.L - self.b - z) / (self.L * self.L)

    def between_supports(self, z: Values) -> Values:
        return (self.a <= z) & (z <= self.L - self.b)

    def sides(self, z: float) -> tuple[bool, ...]:
        """Whether z is between the supports. At a support, it is on both sides."""
        inside, slack = min(z - self.a, self.L - self.b - z), ROUND_OFF * self.L
        return (True,) if inside > slack else (False,) if inside < -slack else (False, True)

    def edges(self, count: int = 2, also: Iterable[float] = ()) -> list[float]:
        """The ends of pieces in which the forces vary smoothly, and of `count` equal ones."""
        L, breaks = self.L, self.strands.breaks
        points = {self.a, L - self.b, *breaks, *(L - z for z in breaks), *also}
        points.update(L * (index / count) for index in range(count))
        return [*(z for z, after in pairwise([*sorted(points), L]) if after - z > SAME_POINT * L), L]

    def wind_level(self) -> float:
        """The height of the wind's resultant, with the camber."""
        z, dz = _quadrature([0.0, self.a, self.L - self.b, self.L])
        face = self.member.section_at(2 * z / self.L - 1).depth * dz
        return self.whole.wind_height + float(face / np.sum(face) @ self.bow_factor(z)) * self.handling.camber

    def _integrate(self) -> Supported:
        handling, L, a, b, E = self.handling, self.L, self.a, self.b, self.concrete.E
        span, W = L - a - b, self.weight.total
        z, dz = _quadrature([0.0, a, L - b, L])
        u = 2 * z / L - 1
        section, Fz, Mg = self.member.section_at(u), self.bow_factor(z), self.weight.moment(z)
        share = parabola(self.weight.end, self.weight.mid, u) * dz / W
        # By virtual work, the CG moves ∫ M·Mg/(E·I′) dz / W under the sideways moments M.
        sag_per_moment = Mg / (E * section.sideways_inertia) * dz / W
        face = section.depth * dz / np.sum(section.depth * dz)
        wave = (Fz > 0) * 2 * np.sin(math.pi * (z - a) / span) ** 2 * dz / span

        side, side_offset = (load.value * L, load.offset) if (load := handling.side_load) else (0.0, 0.0)
        return Supported(
            span=span,
            overhangs=[a, b],
            weight=W,
            weight_per_length=W / L,
            offset_factor=float(share @ Fz),
            cg_offset=self.member.cg_offset + side / W * (side_offset - self.member.cg_offset),
            cg_height=float(np.sum(share * section.figure.y)),
            sideways_inertia=1 / float(np.sum(wave / section.sideways_inertia)),
            sideways_sag=float(Mg @ sag_per_moment),
            wind_force=self.wind.total,
            wind_height=float(np.sum(face * section.depth)) / 2,
            wind_sag=float(self.wind.moment(z) @ sag_per_moment) if self.wind.total else 0.0,
            lateral_camber_estimate=self._sideways_bow(),
            outline=self.member.outline,
        )

    def _sideways_bow(self) -> float:
        """The bow of an unsymmetric girder at midspan, from the line through its ends, to the right.

        It comes from strands that miss the centroid, and from I_product as the girder cambers.
        """
        handling, L, E, f = self.handling, self.L, self.concrete.E, self.member.figure
        if not handling.strands:
            P = max(check.prestress or 0.0 for check in handling.checks)
            return (P * self.member.cg_offset * L**2 / (8 * E) - f.xy * handling.camber) / f.xx + 0.0
        if not (f.x or f.xy or self.member.thickened):
            return 0.0
        z, dz = (values[None] for values in _quadrature(self.edges()))
        section, prestress = self.member.section_at(2 * z / L - 1), self.strands.at(z, z)
        f, P = section.figure, prestress.force
        vertical, lateral = self.weight.moment(z) + P * (prestress.height - f.y), P * f.x
        curvature = (lateral + vertical * f.xy / f.yy) / (E * section.sideways_inertia)
        bow = float(np.sum(curvature * np.minimum(z, L - z) / 2 * dz))
        return bow if abs(bow) > ROUND_OFF * L else 0.0


def _quadrature(edges: list[float]) -> tuple[Values, Values]:
    """Each z with its dz."""
    ends = np.array(edges)[:, None]
    half = (ends[1:] - ends[:-1]) / 2
    return (ends[:-1] + half * (1 + _GAUSS_POINTS)).ravel(), (half * _GAUSS_WEIGHTS).ravel()
