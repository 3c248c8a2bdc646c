"""The force (flexibility) method for a continuous beam.

The released structure is a row of simple spans, with an overhang at each end. The redundants are the moments
over the supports, and they take the values that make the complementary energy least. Each overhang is summed
from its free end, and each span towards both supports, so that no moment is the small difference of large
ones.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.buckling.polynomials import Array, gauss_rule
from engine.buckling.statics.deflection import GAUSS_POINTS, Flexibility
from engine.buckling.statics.result import Quartic, Reaction, Statics


@dataclass(slots=True)
class Intensity:
    """The load per length on an interval, q0 + q1·x + q2·x², with x from its left end."""

    q0: float = 0.0
    q1: float = 0.0
    q2: float = 0.0

    def resultant(self, h: float) -> float:
        return h * (self.q0 + h * (self.q1 / 2 + h * self.q2 / 3))

    def moment_about_left_end(self, h: float) -> float:
        return h * h * (self.q0 / 2 + h * (self.q1 / 3 + h * self.q2 / 4))

    def bending_moment(self, M: float, V: float) -> Quartic:
        """Along the interval, given the moment and the shear at its left end."""
        return Quartic(M, V, -self.q0 / 2, -self.q1 / 6, -self.q2 / 12)


class Actions(NamedTuple):
    """The loads on a beam whose nodes are at z."""

    z: list[float]
    forces: list[float]  # at each node
    couples: list[float]
    intensities: list[Intensity]  # on each interval

    @staticmethod
    def none(z: list[float]) -> "Actions":
        return Actions(z, [0.0] * len(z), [0.0] * len(z), [Intensity() for _ in z[1:]])

    def length(self, interval: int) -> float:
        return self.z[interval + 1] - self.z[interval]


class _Span(NamedTuple):
    """From one supported node to the next."""

    first: int
    last: int


def solve_statics(
    actions: Actions, is_fixed: Mapping[int, bool], flexibility: Flexibility, *, is_to_scale: bool
) -> Statics:
    """Solve a beam whose supports are the nodes in `is_fixed`.

    The moments need `flexibility` only to a common scale, and only if the beam is indeterminate. The result
    has a deflection if it `is_to_scale`.
    """
    supports = sorted(is_fixed)
    spans = [_Span(first, last) for first, last in pairwise(supports)]
    moments = _left_overhang(actions, supports[0])
    for span in spans:
        moments += _simple_span(actions, span)
    moments += _right_overhang(actions, supports[-1])
    if spans:
        end_moments = _end_moments(actions, spans, is_fixed, moments, flexibility)
        for span, (left, right) in zip(spans, end_moments, strict=True):
            moments[span.first : span.last] = _with_end_moments(actions.z, span, moments, left, right)
    reactions = {node: _reaction(actions, moments, node, is_fixed[node]) for node in supports}
    return Statics(actions.z, moments, reactions, is_fixed, flexibility if is_to_scale else None)


def _left_overhang(actions: Actions, support: int) -> list[Quartic]:
    moments = []
    M = V = 0.0
    for i in range(support):
        load, h = actions.intensities[i], actions.length(i)
        M, V = M + actions.couples[i], V - actions.forces[i]
        moments.append(load.bending_moment(M, V))
        V -= load.resultant(h)
        M += V * h + load.moment_about_left_end(h)
    return moments


def _right_overhang(actions: Actions, support: int) -> list[Quartic]:
    moments = []
    M = V = 0.0
    for i in reversed(range(support, len(actions.intensities))):
        load, h = actions.intensities[i], actions.length(i)
        M, V = M - actions.couples[i + 1], V + actions.forces[i + 1]
        M -= V * h + load.moment_about_left_end(h)
        V += load.resultant(h)
        moments.append(load.bending_moment(M, V))
    return moments[::-1]


def _simple_span(actions: Actions, span: _Span) -> list[Quartic]:
    """At each node, the moment of the loads on its left about the left support, and the same on its right."""
    z, (first, last) = actions.z, span
    about_left, total = {}, 0.0
    for i in range(first, last):
        load, h = actions.intensities[i], actions.length(i)
        if i > first:
            total += actions.forces[i] * (z[i] - z[first]) + actions.couples[i]
        about_left[i] = total
        total += load.resultant(h) * (z[i] - z[first]) + load.moment_about_left_end(h)

    moments, about_right, length = [], 0.0, z[last] - z[first]
    for i in reversed(range(first, last)):
        load, h = actions.intensities[i], actions.length(i)
        if i + 1 < last:
            about_right += actions.forces[i + 1] * (z[last] - z[i + 1]) - actions.couples[i + 1]
        about_right += load.resultant(h) * (z[last] - z[i]) - load.moment_about_left_end(h)
        M = about_left[i] * (z[last] - z[i]) / length + about_right * (z[i] - z[first]) / length
        V = about_right / length - about_left[i] / length
        moments.append(load.bending_moment(M, V))
    return moments[::-1]


def _end_moments(
    actions: Actions,
    spans: list[_Span],
    is_fixed: Mapping[int, bool],
    released: list[Quartic],
    flexibility: Flexibility,
) -> list[list[float]]:
    """The moments at the left and the right end of each span."""
    known = np.zeros((len(spans), 2))  # what equilibrium alone gives
    redundants: list[list[int]] = []  # for each, the span ends that it acts on, counted along the beam
    for index, span in enumerate(spans):
        left_end, right_end = 2 * index, 2 * index + 1
        if is_fixed[span.first]:
            redundants.append([left_end])
        elif index > 0:  # the moment is continuous over a pinned support, but for a couple applied there
            known[index, 0] = actions.couples[span.first]
            redundants.append([left_end - 1, left_end])
        else:
            known[index, 0] = _moment_left_of(actions, released, span.first) + actions.couples[span.first]
        if is_fixed[span.last]:
            redundants.append([right_end])
        elif index == len(spans) - 1:
            known[index, 1] = _moment_right_of(released, span.last) - actions.couples[span.last]
    if redundants:
        known += _redundant_moments(actions.z, spans, released, flexibility, known.ravel(), redundants)
    end_moments: list[list[float]] = known.tolist()
    return end_moments


def _redundant_moments(
    z: list[float],
    spans: list[_Span],
    released: list[Quartic],
    flexibility: Flexibility,
    known: Array,
    redundants: list[list[int]],
) -> Array:
    """Solve the equations of compatibility, by which no redundant does work: [span, left or right end]."""
    points, weights = gauss_rule(GAUSS_POINTS)
    matrix = np.zeros((len(known), len(known)))  # the rotation of each span end under a unit moment at each
    rotations = np.zeros(len(known))  # the same under the loads
    for index, (first, last) in enumerate(spans):
        ends = slice(2 * index, 2 * index + 2)
        for i in range(first, last):
            h = z[i + 1] - z[i]
            x = points * h
            share = (z[i] - z[first] + x) / (z[last] - z[first])
            unit_moments = np.array([1 - share, share])
            weighted = unit_moments * (weights * h * flexibility(i, z[i] + x))
            matrix[ends, ends] += weighted @ unit_moments.T
            rotations[ends] += weighted @ released[i].value(x)
    acts_on = np.zeros((len(known), len(redundants)))
    for redundant, span_ends in enumerate(redundants):
        acts_on[span_ends, redundant] = 1.0
    values = -np.linalg.solve(acts_on.T @ matrix @ acts_on, acts_on.T @ (matrix @ known + rotations))
    return np.asarray(acts_on @ values).reshape(-1, 2)


def _with_end_moments(
    z: list[float], span: _Span, released: list[Quartic], left: float, right: float
) -> list[Quartic]:
    shear = (right - left) / (z[span.last] - z[span.first])
    return [
        moment._replace(c0=moment.c0 + (left + shear * (z[i] - z[span.first])), c1=moment.c1 + shear)
        for i, moment in enumerate(released[span.first : span.last], span.first)
    ]


def _reaction(actions: Actions, moments: list[Quartic], node: int, is_fixed: bool) -> Reaction:
    """From the jumps in shear and moment across a support."""
    V_left = V_right = 0.0
    if node > 0:
        V_left = moments[node - 1].c1 - actions.intensities[node - 1].resultant(actions.length(node - 1))
    if node < len(moments):
        V_right = moments[node].c1
    jump = _moment_right_of(moments, node) - _moment_left_of(actions, moments, node)
    return Reaction(
        V_right - V_left + actions.forces[node], jump - actions.couples[node] if is_fixed else 0.0
    )


def _moment_left_of(actions: Actions, moments: list[Quartic], node: int) -> float:
    return moments[node - 1].value(actions.length(node - 1)) if node > 0 else 0.0


def _moment_right_of(moments: list[Quartic], node: int) -> float:
    return moments[node].c0 if node < len(moments) else 0.0
