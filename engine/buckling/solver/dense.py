"""The lowest load factors of small models, by Cholesky's reduction to a standard symmetric eigenproblem."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import lapack

from engine.buckling.assembly.system import DenseSystem
from engine.buckling.polynomials import Array
from engine.buckling.solver.eigenmodes import FARTHEST, Eigenmodes


def dense_modes(system: DenseSystem, positive: int, negative: int) -> Eigenmodes:
    """Up to so many load factors λ of each sign, for which K + λ·K_G is singular."""
    cases, size, _ = system.K.shape
    # With K = L·Lᵀ, these are the inverses of Lᵀ.
    inverses, is_positive_definite = np.zeros((cases, size, size)), []
    for case in range(cases):
        cholesky, failed = lapack.dpotrf(system.K[case].T, lower=1)
        is_positive_definite.append(not failed)
        if not failed:
            inverses[case] = lapack.dtrtri(cholesky, lower=1, overwrite_c=1)[0].T
    # The eigenvalues of these are −1/λ, so the two ends of one spectrum answer both directions of loading.
    reduced = inverses.mT @ system.K_G @ inverses
    wanted = positive + negative
    vectors, factors = np.zeros((cases, wanted, size)), []
    for case in range(cases):
        values = _ends_of_spectrum(reduced[case], positive, negative, out=vectors[case].T)
        factors.append([-1 / value for value in values] + [0.0] * (wanted - len(values)))
    x = inverses @ vectors.mT
    spring_energies = np.square(system.spring_strains(x)).sum(axis=1)
    return Eigenmodes(
        factors, system.element_unknowns(x), spring_energies, [0.0] * wanted, is_positive_definite
    )


def _ends_of_spectrum(matrix: Array, lowest: int, highest: int, out: Array) -> list[float]:
    """Some of the most negative and most positive eigenvalues. Their vectors go in the columns of `out`.

    The matrix is made tridiagonal, and only these few vectors are found, by inverse iteration. A batch of
    cantilevers takes 16% longer if all are found.
    """
    reflectors, diagonal, off_diagonal, tau, _ = lapack.dsytrd(matrix.T, lower=1)
    spectrum = lapack.dsterf(diagonal, off_diagonal)[0].tolist()
    least_visible = max(-spectrum[0], spectrum[-1]) / FARTHEST
    values = [value for value in spectrum[:lowest] if value < -least_visible]
    values += [value for value in spectrum[-highest:] if value > least_visible] if highest else []
    if not values:
        return values
    vectors, failed = lapack.dstein(diagonal, off_diagonal, values, *_as_one_block(len(spectrum)))
    # Inverse iteration can stall in a tight cluster, and it overflows without saying so.
    if failed or not 1e-120 < least_visible < 1e120:
        out[:, : len(values)] = np.linalg.eigh(matrix).eigenvectors[:, _places(values, len(spectrum))]
    else:
        reflected, _, _ = lapack.dormqr("L", "N", reflectors[1:, :-1], tau, vectors[1:], len(values))
        out[0, : len(values)] = vectors[0]
        out[1:, : len(values)] = reflected
    return values


def _places(values: list[float], size: int) -> list[int]:
    """Where these ends of a spectrum lie in the whole of it."""
    return [index if value < 0 else size - len(values) + index for index, value in enumerate(values)]


@lru_cache(maxsize=256)
def _as_one_block(size: int) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """How `dstein` is told that a matrix is not split into blocks."""
    return np.ones(size, dtype=np.int32), np.full(size, size, dtype=np.int32)
