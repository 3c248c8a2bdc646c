"""The finite integrals of one field on one element, which are its hierarchical shape functions.

The unknowns of an element of order n are the field's curvature at n Gauss points, stored as the n Legendre
coefficients that pass through them, and two constants of integration. Integrating once and twice gives the
slope and the value. On an element of length h the unknowns are, in order,

    the value and h·slope at the left end;  h²·curvature of degree 0, 1, … n − 1.

The first four are interface unknowns: they span the cubic of an ordinary beam element, and fix the values and
slopes at both ends. The rest are bubble unknowns, which move neither end. With several fields, each unknown
is listed for all the fields before the next.
"""

from functools import lru_cache

import numpy as np
from numpy.polynomial import legendre
from scipy.special import eval_legendre

from engine.buckling.assembly.problem import CURVATURE, SLOPE, VALUE
from engine.buckling.polynomials import Array, gauss_rule, interpolation, sample_points

INTERFACE = 4  # the number of a field's interface unknowns
PEAK_POINTS = sample_points(21)  # on a unit element, where a shape's peaks are looked for


@lru_cache(maxsize=32)
def _series(order: int) -> Array:
    """Legendre coefficients on a unit element: [derivative, degree, unknown]."""
    series = np.zeros((3, order + 2, order + 2))
    series[CURVATURE, :order, 2:] = np.eye(order)
    series[SLOPE] = legendre.legint(series[CURVATURE], lbnd=-1, scl=0.5)[:-1]
    series[SLOPE, 0, 1] = 1.0
    series[VALUE] = legendre.legint(series[SLOPE], lbnd=-1, scl=0.5)[:-1]
    series[VALUE, 0, 0] = 1.0
    return series


def integration_matrices(order: int, points: Array, derivatives: int | slice = slice(3)) -> Array:
    """The field at points of a unit element, for each unknown: [derivative, point, unknown]."""
    return np.asarray(
        eval_legendre(np.arange(order + 2), 2 * points[:, None] - 1) @ _series(order)[derivatives]
    )


def along_elements(shape: Array, fields: int) -> Array:
    """From [..., element's unknown] to every field's value at `PEAK_POINTS`: [..., point, field]."""
    by_field = shape.reshape(*shape.shape[:-1], -1, fields)
    return np.asarray(_at_points(by_field.shape[-2] - 2) @ by_field)


@lru_cache(maxsize=32)
def _at_points(order: int) -> Array:
    return integration_matrices(order, PEAK_POINTS, VALUE)


@lru_cache(maxsize=64)
def products(order: int, samples: int) -> Array:
    """∫ coefficient · one field's derivative · another's, over a unit element, exactly.

    It has a row for each pair of derivatives and each sample of the coefficient, as in a density, and a
    column for each pair of unknowns.
    """
    points, weights = gauss_rule(order + 2 + samples // 2)
    inside, ends = integration_matrices(order, points), integration_matrices(order, np.array([0.0, 1.0]))
    ends[np.abs(ends) < 1e-14] = 0.0  # exact zeros, since huge reactions may act there
    along = np.einsum("sp,api,bpj->absij", interpolation(samples, points) * weights, inside, inside)
    at_ends = np.einsum("asi,bsj->absij", ends, ends)
    return np.concatenate([along, at_ends], axis=2).reshape(9 * (samples + 2), -1)
