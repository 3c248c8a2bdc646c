"""The lowest load factors of a long model, by a block Davidson method with shift-and-invert corrections.

A small subspace is widened with corrections from factorisations that are shifted ever closer to the wanted
factor, which separates clustered modes. A Sturm count just below the answer then proves that no lower mode
was missed. Within this module a factor has no sign: `sign` gives the direction of loading.
"""

import math
from typing import NamedTuple

import numpy as np

from engine.buckling.assembly.cost import iteration_work
from engine.buckling.assembly.tridiagonal import BlockTridiagonalSystem, Factorisation
from engine.buckling.polynomials import Array
from engine.buckling.solver.eigenmodes import EPSILON, FARTHEST, Eigenmodes

# A subspace is an array over [part, unknown, vector]. Its parts are the vectors, and each matrix times them.
_X, _K_X, _K_G_X = range(3)


class _RitzPairs(NamedTuple):
    """The best approximations to the lowest modes that a subspace holds."""

    factors: list[float]  # those that are within sight, lowest first
    vectors: Array  # [unknown, vector], which may be more than the factors
    residuals: Array
    least_of_either_sign: float


class _Modes(NamedTuple):
    factors: list[float]
    vectors: Array
    errors: list[float]


def subspace_modes(
    system: BlockTridiagonalSystem, positive: int, negative: int, tolerance: float
) -> Eigenmodes:
    """Up to so many load factors of each sign. The last of each sign is a spare, which need not converge."""
    unshifted = system.factorise(0.0)
    factors: list[float] = []
    errors: list[float] = []
    vectors = [np.empty((system.size, 0))]
    for sign, count in ((1, positive), (-1, negative)):
        if count and unshifted:
            found = _lowest_modes(system, _Shift(system, sign, unshifted), count - 1, tolerance)
            factors += [sign * factor for factor in found.factors]
            errors += found.errors
            vectors.append(found.vectors)
    x = np.hstack(vectors)
    spring_energies = np.square(system.spring_strains(x)).sum(axis=0)
    return Eigenmodes(
        [factors], system.element_unknowns(x)[None], spring_energies[None], errors, [bool(unshifted)]
    )


class _Shift:
    """The shift and its factorisation. It moves up towards the lowest mode that has not converged."""

    def __init__(self, system: BlockTridiagonalSystem, sign: int, unshifted: Factorisation) -> None:
        self.system, self.sign = system, sign
        self.value, self.factorisation = 0.0, unshifted
        self.mode = 0  # the one that it aims at
        self.ceiling = math.inf  # a factor that is known to be above that mode's
        self.last_error = math.inf  # that mode's, in the step before

    def factorise(self, factor: float, modes_below: int) -> Factorisation | None:
        return self.system.factorise(self.sign * factor, modes_below)

    def aim_at(self, mode: int, ceiling: float = math.inf, last_error: float = math.inf) -> None:
        self.mode, self.ceiling, self.last_error = mode, ceiling, last_error

    def follow(self, ritz: _RitzPairs, errors: list[float], mode: int, may_move: bool) -> None:
        """Move closer to a mode if its error is not falling fast."""
        if mode != self.mode:
            self.aim_at(mode)
        is_in_sight = mode < len(ritz.factors)
        error = errors[mode] if is_in_sight else math.inf
        if may_move and error >= self.last_error / 300:
            self.ceiling = min(self.ceiling, ritz.factors[mode] if is_in_sight else _horizon(ritz))
            self._bisect(max(self.value, ritz.least_of_either_sign / 2))
        self.last_error = error

    def _bisect(self, floor: float) -> None:
        """Try shifts ever farther below the ceiling, until a Sturm count shows that one is below the mode."""
        for share in (0.9, 0.5, 0.5, 0.5):
            if self.ceiling - self.value < 1e-9 * self.ceiling:
                return
            is_far = self.ceiling > 10 * floor
            trial = (
                math.sqrt(floor * self.ceiling)
                if is_far
                else self.value + share * (self.ceiling - self.value)
            )
            if shifted := self.factorise(trial, self.mode):
                self.value, self.factorisation = trial, shifted
                return
            self.ceiling = trial


def _lowest_modes(system: BlockTridiagonalSystem, shift: _Shift, wanted: int, tolerance: float) -> _Modes:
    """The lowest modes in the shift's direction of loading, and a spare."""
    random, block, diagonal = np.random.default_rng(0), wanted + 1, system.diagonal_of_K()
    small_enough = max(1e-12, 1e-4 * min(tolerance, 1e-6))

    def random_vectors() -> Array:
        return shift.factorisation.solve(np.sqrt(diagonal) * random.standard_normal((system.size, block)))

    subspace, corrections = np.empty((3, system.size, 0)), random_vectors()
    for step in range(60 + 15 * wanted):
        system.budget.spend(iteration_work(system.size, len(system.blocks), block))
        ritz, subspace = _rayleigh_ritz(_widened(subspace, corrections, system), shift.sign, block)
        factors, vectors = ritz.factors, ritz.vectors[:, : len(ritz.factors)]
        corrections = shift.factorisation.solve(ritz.residuals)
        errors = (
            np.abs((ritz.residuals * corrections).sum(axis=0))[: len(factors)] * np.square(factors)
        ).tolist()
        converged = next((index for index, error in enumerate(errors) if error > small_enough), len(errors))

        if converged >= wanted:  # prove that there is no other mode just below the last one wanted
            round_off = 16 * EPSILON * float((diagonal * vectors[:, :wanted] ** 2).sum(axis=0).max())
            just_below = factors[wanted - 1] * (1 - min(0.1, max(tolerance / 4, round_off)))
            converged = sum(factor < just_below for factor in factors)
            if shift.factorise(just_below, converged):
                return _Modes(factors, vectors, errors[:wanted] + [0.0] * (len(factors) - wanted))
            shift.aim_at(converged, ceiling=just_below, last_error=0.0)
            corrections = random_vectors()
        elif converged == len(factors) and step > 1:  # prove that there are no more modes within sight
            if ritz.least_of_either_sign > 1e290 or shift.factorise(_horizon(ritz), converged):
                return _Modes(factors, vectors, errors)
            corrections = np.hstack([corrections[:, converged:], random_vectors()])
        else:
            corrections = corrections[:, converged:]
        shift.follow(ritz, errors, converged, may_move=step > 1)
    # The modes did not converge, but the Sturm counts show that none is below the shift.
    bounds = [max(error, 1 - shift.value / factor) for error, factor in zip(errors, factors, strict=True)]
    return _Modes(factors, vectors, bounds)


def _horizon(ritz: _RitzPairs) -> float:
    """The greatest factor that a Sturm count can be trusted at."""
    return ritz.least_of_either_sign * FARTHEST / 10


def _rayleigh_ritz(subspace: Array, sign: int, block: int) -> tuple[_RitzPairs, Array]:
    """The Ritz pairs, and the subspace, which is restarted from its best vectors once it has grown large."""
    eigenvalues, combinations = np.linalg.eigh(sign * (subspace[_X].T @ subspace[_K_G_X]))
    least_of_either_sign = 1 / max(-eigenvalues[0], eigenvalues[-1], 1e-300)
    reciprocals = -eigenvalues[:block]  # of the load factors
    factors = [1 / each for each in reciprocals.tolist() if each * least_of_either_sign * FARTHEST > 1]
    best = subspace @ combinations[:, :block]
    if subspace.shape[2] > max(20, 3 * block + 2):
        subspace = np.concatenate([best, subspace @ combinations[:, block : 2 * block + 2]], axis=2)
    residuals = best[_K_X] * reciprocals + sign * best[_K_G_X]
    return _RitzPairs(factors, best[_X], residuals, least_of_either_sign), subspace


def _widened(subspace: Array, vectors: Array, system: BlockTridiagonalSystem) -> Array:
    """Add what is new in the vectors. Gram–Schmidt, repeated, keeps the subspace orthonormal in K."""
    vectors = vectors / np.maximum(np.abs(vectors).max(axis=0), 1e-300)
    for _ in range(2):
        vectors = vectors - subspace[_X] @ (subspace[_K_X].T @ vectors)
    new = np.array([vectors, *system.multiply(vectors)])
    energies_before = (new[_X] * new[_K_X]).sum(axis=0)
    new -= subspace @ (subspace[_X].T @ new[_K_X])
    gram = new[_X].T @ new[_K_X]
    # A vector that was still not orthogonal after two passes is round-off.
    is_sound = gram.diagonal() > 0.5 * np.abs(energies_before)
    scale = is_sound / np.sqrt(np.maximum(gram.diagonal(), 1e-300))
    sizes, combinations = np.linalg.eigh(gram * scale * scale[:, None])
    is_distinct = sizes > 1e-6
    new = new @ (scale[:, None] * combinations[:, is_distinct] / np.sqrt(sizes[is_distinct]))
    return np.concatenate([subspace, new], axis=2)
