"""From a request to its load factors, on one mesh or in the limit."""

from dataclasses import dataclass

import numpy as np

from tests.finite_elements.algebra import Pencil
from tests.finite_elements.energy import Energy
from tests.finite_elements.mesh import Mesh
from tests.finite_elements.restraints import tie
from tests.finite_elements.statics import analyse, supports_of

MOST_ELEMENTS = 2500  # `converged` refines no mesh that is already this fine


@dataclass(frozen=True)
class Result:
    load_factors: tuple[float, ...]  # ascending; empty if the scaled loads never buckle the beam
    reversed_load_factor: float | None
    elements: int  # in the (finest) mesh
    uncertainty: float | None = None  # from `converged`: relative, the worst among all the factors

    @property
    def load_factor(self):
        return self.load_factors[0] if self.load_factors else None


def is_scaled(load):
    return load.get("scaled", load["type"] != "self_weight")


def solve(request, elements, *, split=1):
    """Solve with `elements` along the length, plus those that short bays and boundary layers need.

    `split` cuts each of them into that many. Raises ValueError if the held loads alone buckle the beam.
    """
    mesh = Mesh(request, elements, split)
    supports, curvature = supports_of(request), request.get("major_axis_curvature", False)
    energy = Energy(mesh, curvature)
    A = _known(energy.elastic(request.get("continuous_braces", [])))
    ties = tie(mesh, A, supports + request.get("braces", []))
    scaled = analyse(mesh, [load for load in request["loads"] if is_scaled(load)], supports)
    B = _known(energy.geometric(scaled))
    C = energy.quadratic(scaled, scaled) if curvature else None
    if held_loads := [load for load in request["loads"] if not is_scaled(load)]:
        held = analyse(mesh, held_loads, supports)
        linear, square = _known(energy.geometric(held)), energy.quadratic(held, held) if curvature else None
        if any(factor <= 1 for factor in Pencil(ties, A, linear, square).lowest(1)):
            raise ValueError("The held loads alone buckle the beam.")
        A = A + linear
        if curvature:
            A, B = A - square, B - 2 * energy.quadratic(held, scaled)
    pencil = Pencil(ties, A, B, C)
    reverse = pencil.lowest(1, sign=-1)
    return Result(tuple(pencil.lowest(request.get("modes", 1))), reverse[0] if reverse else None, mesh.count)


def converged(request, tolerance=1e-8):
    """Halve the elements and extrapolate (the error goes as h⁴) until two extrapolations agree."""
    elements = 10 + 2 * request.get("modes", 1)
    split, coarse, previous = 1, solve(request, elements), None
    while True:
        split *= 2
        fine = solve(request, elements, split=split)
        limit, uncertainty = _factors(fine), np.inf
        if _found(fine) == _found(coarse):
            limit = limit + (limit - _factors(coarse)) / 15
            if previous is not None:
                # A slower rate than h⁴ would leave more error than the last change shows, hence the 2.
                uncertainty = max(2 * np.abs(limit / previous - 1).max(initial=0.0), 1e-10)
        if uncertainty <= tolerance or (fine.elements > MOST_ELEMENTS and split > 2):
            count, reverses = _found(fine)
            reverse = float(limit[-1]) if reverses else None
            return Result(tuple(limit[:count].tolist()), reverse, fine.elements, float(uncertainty))
        coarse, previous = fine, limit if _found(fine) == _found(coarse) else None


def _found(result):
    return len(result.load_factors), result.reversed_load_factor is not None


def _factors(result):
    return np.array([factor for factor in (*result.load_factors, result.reversed_load_factor) if factor])


def _known(matrices):
    if np.isnan(matrices).any():
        raise ValueError("A level or a load needs something that the section does not give.")
    return matrices
