"""A hierarchical a posteriori error estimator for each load factor.

Dropping a mode's two highest degrees on every element raises its Rayleigh quotient by their energy. That is
at least the error of a solution two orders lower, and so well above the error of this one.
"""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.buckling.assembly.elements import Elements, groups_of
from engine.buckling.assembly.problem import GEOMETRIC, STIFFNESS, Problem
from engine.buckling.polynomials import Array, Flags
from engine.buckling.solver.eigenmodes import EPSILON, Eigenmodes

_FLOOR = 1e-12  # no estimate claims better than this
# The far end of a boundary layer converges slowly, and there the highest degrees understate the error.
_MARGIN = 3.0


class Estimate(NamedTuple):
    """A mode's Rayleigh quotient without its sign, and the two parts of its relative error."""

    factor: float
    truncation: float
    round_off: float
    mode: int  # its place in the arrays of `Estimates`

    @property
    def error(self) -> float:
        return self.truncation + self.round_off


class Estimates(NamedTuple):
    """Those of one case, lowest first in each direction of loading."""

    forward: list[Estimate]
    reverse: list[Estimate]
    shapes: Array  # [element, element's unknown, mode]
    indicators: Array  # [element, mode]: in proportion to the truncation error that lies there


class _Energies(NamedTuple):
    """Twice the energies of one mode x."""

    elastic: float  # xᵀ·K·x
    geometric: float  # xᵀ·K_G·x
    gross_elastic: float  # the same sums with no cancellation, which bound their round-off
    gross_geometric: float
    in_highest_degrees: float


def estimate_errors(elements: Elements, modes: Eigenmodes) -> list[Estimates]:
    """For each case."""
    shapes, count = modes.shapes, modes.shapes.shape[-1]
    orders = tuple([element.order for element in elements.layout])
    highest_degrees = shapes * _is_highest_degree(orders, elements.fields)
    by_element = _quadratic_forms(elements.matrices, np.concatenate([shapes, highest_degrees], axis=3))
    # Each is [case, STIFFNESS or GEOMETRIC, element, mode].
    of_modes, of_highest = by_element[..., :count], by_element[..., count:]
    net = of_modes.sum(axis=2)
    net[:, STIFFNESS] += modes.spring_energies
    gross = np.zeros(net.shape)
    for group in groups_of(len(elements.layout)):
        magnitudes = _quadratic_forms(np.abs(elements.matrices[:, :, group]), np.abs(shapes[:, group]))
        gross += magnitudes.sum(axis=2)
    factors = np.array(modes.factors)[:, None]
    indicators = np.abs(of_highest[:, STIFFNESS] + factors * of_highest[:, GEOMETRIC])
    energies = np.concatenate([net, gross, indicators.sum(axis=1, keepdims=True)], axis=1).mT.tolist()

    found = []
    for case, problem in enumerate(elements.problems):
        estimates, least_error = Estimates([], [], shapes[case], indicators[case]), _least_error(problem)
        for mode, factor in enumerate(modes.factors[case]):
            if factor:
                other_errors = least_error + modes.iteration_errors[mode]
                estimate = _estimate(mode, factor, _Energies(*energies[case][mode]), other_errors)
                (estimates.forward if factor > 0 else estimates.reverse).append(estimate)
        estimates.forward.sort()
        estimates.reverse.sort()
        found.append(estimates)
    return found


def _estimate(mode: int, factor: float, energies: _Energies, other_errors: float) -> Estimate:
    quotient, elastic = -energies.elastic / energies.geometric, abs(energies.elastic)
    cancellation = 4 * EPSILON * (energies.gross_elastic + abs(quotient) * energies.gross_geometric) / elastic
    round_off = cancellation + abs(quotient / factor - 1) + other_errors
    return Estimate(abs(quotient), _MARGIN * energies.in_highest_degrees / elastic, round_off, mode)


def _quadratic_forms(matrices: Array, vectors: Array) -> Array:
    """xᵀ·A·x on every element: [case, STIFFNESS or GEOMETRIC, element, vector]."""
    x = vectors[:, None]
    return np.asarray(np.vecdot(x.mT, (matrices @ x).mT))


def _least_error(problem: Problem) -> float:
    """Restraints a hair apart act through the small differences of their movements, and so add round-off."""
    z = problem.z
    gap = min([z[right] - z[left] for left, right in pairwise(problem.restraints)], default=z[-1]) / z[-1]
    return 8 * EPSILON / gap + EPSILON**2 / gap**3 + _FLOOR


@lru_cache(maxsize=64)
def _is_highest_degree(orders: tuple[int, ...], fields: int) -> Flags:
    """True on the two highest degrees that each element uses: [element, element's unknown, 1]."""
    degree, order = np.arange(-2, max(orders)).repeat(fields), np.array(orders)[:, None]
    return np.asarray((order - 2 <= degree) & (degree < order))[:, :, None]
