"""A local Fourier analysis, which finds buckles too short for the elements to show.

An error estimate speaks only of the modes that were found, so these checks ask the energy itself. With every
field varying as exp(ikz) about a point, the energy is a small Hermitian matrix, which must be positive.
"""

import math

import numpy as np

from engine.buckling.assembly.elements import groups_of, shares_of_intervals
from engine.buckling.assembly.mesh import Mesh
from engine.buckling.assembly.problem import ALONG, GEOMETRIC, Problem
from engine.buckling.polynomials import Array, Flags, interpolation, sample_points

_POINTS = 13  # on each element
_RUNG = 1.3  # the ratio of one wavenumber to the next, which misses a least factor by under 4%
_BETWEEN_RUNGS = 1.04

# For each pair of derivatives: the power of k that it brings, and its phase.
_POWER_OF_K = np.add.outer(range(3), range(3)).ravel()
_PHASE = np.outer([1, 1j, -1], [1, -1j, -1]).ravel()
# Terms in values alone are elastic foundations. Leaving them out is safe, and makes a stable wave prove all
# shorter ones stable.
_WITHOUT_FOUNDATIONS = _PHASE.real * (_POWER_OF_K > 0)


def too_long(problem: Problem, mesh: Mesh, load_factor: float) -> Flags:
    """The elements on which this factor could buckle a wave shorter than they resolve."""
    stiffness, geometric = problem.density
    resolved = np.array([[element.order / element.length] for element in mesh])  # the highest wavenumbers
    highest = problem.waves.highest_wavenumber
    k = np.maximum(resolved, highest)[:, :, None]
    unstable = _is_unstable(
        problem, mesh, stiffness + load_factor * geometric, _WITHOUT_FOUNDATIONS * k**_POWER_OF_K
    )
    # Below the highest wavenumber the foundations count, so a ladder of wavenumbers is tried.
    if highest and (rungs := math.ceil(math.log(highest / resolved.min(), _RUNG))) > 0:
        k = np.maximum(resolved, highest / _RUNG ** np.arange(1, rungs + 1))[:, :, None]
        density = stiffness + _BETWEEN_RUNGS * load_factor * geometric
        unstable |= _is_unstable(problem, mesh, density, _PHASE * k**_POWER_OF_K)
    return unstable


def must_buckle(problem: Problem, mesh: Mesh, sign: int) -> Flags:
    """The elements on which some wave buckles if the scaled loads grow far enough in this direction."""
    shortest = np.broadcast_to(_PHASE.real * (_POWER_OF_K == 2), (len(mesh), 1, 9))
    return _is_unstable(problem, mesh, sign * problem.density[GEOMETRIC], shortest, slack=1e-9)


def _is_unstable(problem: Problem, mesh: Mesh, density: Array, waves: Array, slack: float = 0.0) -> Flags:
    """For each element. `waves` has what each pair of derivatives is multiplied by: [element, wave, pair]."""
    fields, samples = problem.fields, problem.samples
    density = density[..., ALONG].reshape(len(density), fields**2, 9, samples)
    largest = np.abs(density[:, :, _POWER_OF_K == 2]).max(axis=(0, 2, 3))[:: fields + 1] if slack else 0.0
    flags = []
    for group in groups_of(len(mesh)):
        elements = mesh[group]
        start, end = np.array(shares_of_intervals(problem, elements)).T[:, :, None]
        resample = interpolation(samples, start + (end - start) * sample_points(_POINTS))[:, None]
        at_points = density.take([element.interval for element in elements], axis=0) @ resample
        half = (
            (waves[group, None] @ at_points).reshape(len(elements), fields, fields, -1).transpose(1, 2, 0, 3)
        )
        matrix = half + half.swapaxes(0, 1).conj()  # [field, field, element, wave and point]
        if slack:  # for round-off, where a term passes through 0 or two cancel
            diagonal = np.einsum("ff...->f...", matrix)
            diagonal += 1e3 * slack * np.abs(diagonal) + slack * np.reshape(largest, (-1, 1, 1))
        flags.append(_is_indefinite(matrix).any(axis=1))
    return np.concatenate(flags)


def _is_indefinite(matrix: Array) -> Flags:
    """Gaussian elimination of many matrices, whose rows and columns are the first two axes."""
    failed: Flags = matrix[0, 0].real < 0
    while len(matrix) > 1:
        pivot, row = matrix[0, 0].real, matrix[0, 1:]
        failed |= (pivot == 0) & row.any(axis=0)
        matrix = matrix[1:, 1:] - matrix[1:, :1] * (row / np.where(pivot > 0, pivot, np.inf))
        failed |= matrix[0, 0].real < 0
    return failed
