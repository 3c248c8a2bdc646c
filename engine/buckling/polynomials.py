"""Chebyshev interpolation: a smooth quantity on an interval is stored as its values at a few sample points.

The points run from 0 to 1, crowded towards the ends as Chebyshev's are, so that the polynomial
through the values is exact for a polynomial quantity and converges fast for any other.
"""

from functools import cache
from typing import TypeVar

import numpy as np
from numpy.polynomial import chebyshev, legendre
from numpy.typing import NDArray

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]
OneOrMany = TypeVar("OneOrMany", float, Array)


@cache
def gauss_rule(count: int) -> tuple[Array, Array]:
    """Gauss points and weights on 0 to 1."""
    points, weights = legendre.leggauss(count)
    return (points + 1) / 2, weights / 2


@cache
def sample_points(count: int) -> Array:
    return np.asarray((1 - np.cos(np.linspace(0.0, np.pi, count))) / 2)


def interpolation(count: int, points: Array) -> Array:
    """What each sample adds to the value at other points from 0 to 1: [..., sample, point]."""
    angles = np.arccos(np.minimum(np.maximum(2 * points - 1, -1.0), 1.0))
    return _to_series(count) @ np.cos(np.arange(count)[:, None] * angles[..., None, :])


@cache
def differentiation(count: int) -> Array:
    """What each sample adds to the slope at each sample point: [sample, point]."""
    slopes = chebyshev.chebder(_to_series(count).T, scl=2)
    return np.asarray(chebyshev.chebval(2 * sample_points(count) - 1, slopes))


@cache
def _to_series(count: int) -> Array:
    """From samples to Chebyshev coefficients: [sample, degree]."""
    return np.asarray(np.linalg.inv(chebyshev.chebvander(2 * sample_points(count) - 1, count - 1)).T)
