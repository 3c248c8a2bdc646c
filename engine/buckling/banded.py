"""The lowest load factors of a long model, at a cost that grows in step with its length.

A small subspace is improved with banded factorisations shifted ever closer to the wanted factor,
which separates clustered modes. A last factorisation just below the answer proves that no lower
mode was missed.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from engine.buckling.bays import Bay
from engine.buckling.dense import FARTHEST, Eigenmodes, NotStanding
from engine.buckling.integrals import Array
from engine.buckling.panels import Panels

_Solve = Callable[[Array], Array]
_EPSILON = float(np.finfo(float).eps)


class _Pencil:
    """The two matrices of a chain of bays, each sharing four unknowns with the next."""

    def __init__(self, panels: Panels, bays: list[Bay]) -> None:
        self.panels = panels
        self.blocks = [bay.matrices(panels) for bay in bays]
        self.size = sum(bay.size - 4 for bay in bays) + 4
        self.width = max(bay.size for bay in bays)
        # Row j of each band holds the matrix's column j, from the diagonal down.
        self.bands = np.zeros((2, self.size, self.width))
        expand, springs, start = [], [], 0
        for bay, block in zip(bays, self.blocks, strict=True):
            # Reading a block in rows one longer than its own lines each column up on the diagonal.
            padded = np.zeros((2, bay.size + 1, 2 * bay.size))
            padded[:, :-1, : bay.size] = block
            skewed = padded.reshape(2, -1)[:, : bay.size * (2 * bay.size + 1)].reshape(2, bay.size, -1)
            self.bands[:, start : start + bay.size, : bay.size] += skewed[:, :, : bay.size]
            expand.append((bay.expand.reshape(-1, bay.size), start))
            springs.append((bay.springs, start))
            start += bay.size - 4
        self.expand, self.springs = _stack(expand, self.size), _stack(springs, self.size)
        self.gather, self.gather_springs = self.expand.T, self.springs.T

    def shapes(self, x: Array) -> Array:
        return np.asarray(self.expand @ x).reshape(*self.panels.own.shape, x.shape[1])

    def times(self, x: Array) -> Array:
        """x and both matrices times x, stacked. Going through the panels loses far fewer digits."""
        forces = (self.panels.matrices @ self.shapes(x)).reshape(2, -1, x.shape[1])
        standing = self.gather @ forces[0]
        if self.springs.shape[0]:
            standing += self.gather_springs @ (self.springs @ x)
        return np.array([x, standing, self.gather @ forces[1]])

    def below(self, factor: float, allowed: int) -> _Solve | None:
        """A solver for the shifted matrix, if no more than `allowed` factors lie between 0 and this one."""
        band = self.bands[1] * factor
        band += self.bands[0]
        if not allowed:
            cholesky, failed = lapack.dpbtrf(band.T, lower=1, overwrite_ab=1)
            return None if failed else lambda x: lapack.dpbtrs(cholesky, x, lower=1)[0]
        if self.count(factor) > allowed:
            return None
        half = self.width - 1
        full = np.zeros((3 * half + 1, self.size), order="F")
        full[2 * half :] = band.T
        for offset in range(1, self.width):
            full[2 * half - offset, offset:] = band[:-offset, offset]
        lu, pivots, failed = lapack.dgbtrf(full, half, half, overwrite_ab=1)
        return None if failed else lambda x: lapack.dgbtrs(lu, half, half, x, pivots)[0]

    def count(self, factor: float) -> int:
        """How many factors lie between 0 and this one: the negative pivots, bay by bay."""
        negative, carried = 0, np.zeros((4, 4))
        for index, (standing, scaled) in enumerate(self.blocks):
            block = standing + factor * scaled
            block[:4, :4] += carried
            inner = len(block) - (4 if index < len(self.blocks) - 1 else 0)
            pivots, kinds, solved, _ = lapack.dsysv(block[:inner, :inner], block[:inner, -4:], lower=1)
            # Each two-by-two pivot, marked by a pair of negative kinds, has one negative eigenvalue.
            negative += int(((pivots.diagonal() < 0) & (kinds > 0)).sum() + (kinds < 0).sum() // 2)
            carried = block[-4:, -4:] - block[-4:, :inner] @ solved
        return negative


def banded_modes(
    panels: Panels, bays: list[Bay], positive: int, negative: int, tolerance: float
) -> Eigenmodes:
    """As `dense_modes`. The last factor of each sign is a spare, and need not have converged."""
    pencil = _Pencil(panels, bays)
    unshifted = pencil.below(0.0, 0)
    if unshifted is None:
        raise NotStanding
    factors: list[float] = []
    errors: list[float] = []
    vectors = []
    for sign, count in ((1, positive), (-1, negative)):
        if count:
            found, x, bounds = _search(pencil, unshifted, sign, count - 1, tolerance)
            factors += [sign * factor for factor in found]
            errors += bounds
            vectors.append(x)
    unknowns = np.hstack(vectors)
    return Eigenmodes(
        factors, pencil.shapes(unknowns), np.square(pencil.springs @ unknowns).sum(axis=0), errors
    )


def _search(
    pencil: _Pencil, solve: _Solve, sign: int, wanted: int, tolerance: float
) -> tuple[list[float], Array, list[float]]:
    """The lowest factors of one sign and a spare, with their vectors and their errors."""
    random, block = np.random.default_rng(0), wanted + 1
    diagonal = pencil.bands[0, :, :1]

    def fresh() -> Array:
        return solve(np.sqrt(diagonal) * random.standard_normal((pencil.size, block)))

    space = np.empty((3, pencil.size, 0))  # vectors, and each matrix times them
    more, shift, ceiling, target, previous = fresh(), 0.0, math.inf, 0, math.inf
    for step in range(60 + 15 * wanted):
        space = _widen(space, more, pencil)
        inverses, mix = np.linalg.eigh(sign * (space[0].T @ space[2]))
        nearest = 1 / max(-inverses[0], inverses[-1], 1e-300)
        inverses = -inverses[:block]
        factors = [1 / each for each in inverses.tolist() if each * nearest * FARTHEST > 1]
        x, standing, scaled = ritz = space @ mix[:, :block]
        if space.shape[2] > 4 * block + 12:
            space = np.concatenate([ritz, space @ mix[:, block : 2 * block + 2]], axis=2)
        residuals = standing * inverses + sign * scaled
        more = solve(residuals)
        errors = (np.abs((residuals * more).sum(axis=0))[: len(factors)] * np.square(factors)).tolist()

        done = next((i for i, error in enumerate(errors) if error > 1e-12), len(errors))
        if done >= wanted:
            round_off = 16 * _EPSILON * float((diagonal * x[:, :wanted] ** 2).sum(axis=0).max())
            proof = factors[wanted - 1] * (1 - min(0.1, max(tolerance / 4, round_off)))
            done = sum(factor < proof for factor in factors)
            if pencil.count(sign * proof) <= done if done else pencil.below(sign * proof, 0):
                return factors, x[:, : len(factors)], errors[:wanted] + [0.0] * (len(factors) - wanted)
            ceiling, target, previous, more = proof, done, 0.0, fresh()
        elif done == len(factors) and step > 1:
            if nearest > 1e290 or pencil.count(sign * nearest * FARTHEST / 10) <= done:
                return factors, x[:, :done], errors
            more = np.hstack([more[:, done:], fresh()])
        else:
            more = more[:, done:]

        if done != target:
            ceiling, target, previous = math.inf, done, math.inf
        error = errors[done] if done < len(errors) else math.inf
        if step > 1 and error >= previous / 300:
            ceiling = min(ceiling, factors[done] if done < len(factors) else nearest * FARTHEST / 10)
            for share in (0.9, 0.5, 0.5, 0.5):
                low = max(shift, nearest / 2)
                trial = math.sqrt(low * ceiling) if ceiling > 10 * low else shift + share * (ceiling - shift)
                if ceiling - shift < 1e-9 * ceiling:
                    break
                if shifted := pencil.below(sign * trial, done):
                    solve, shift = shifted, trial
                    break
                ceiling = trial
        previous = error
    return (
        factors,
        x[:, : len(factors)],
        [max(error, 1 - shift / factor) for error, factor in zip(errors, factors, strict=True)],
    )


def _widen(space: Array, more: Array, pencil: _Pencil) -> Array:
    """Add what is new in `more`, keeping the vectors orthonormal in the standing matrix."""
    more = more / np.maximum(np.abs(more).max(axis=0), 1e-300)
    for _ in range(2):
        more = more - space[0] @ (space[1].T @ more)
    new = pencil.times(more)
    gram = new[0].T @ new[1]
    scale = 1 / np.sqrt(np.maximum(gram.diagonal(), 1e-300))
    sizes, mix = np.linalg.eigh(gram * scale * scale[:, None])
    distinct = sizes > 1e-6
    new = new @ (scale[:, None] * mix[:, distinct] / np.sqrt(sizes[distinct]))
    return np.concatenate([space, new], axis=2)


def _stack(blocks: list[tuple[Array, int]], width: int) -> "sparse.csr_array[np.float64]":
    """Dense blocks one under another, each starting at its own column."""
    rows, columns, values, height = [], [], [], 0
    for block, start in blocks:
        i, j = np.nonzero(block)
        rows.append(i + height)
        columns.append(j + start)
        values.append(block[i, j])
        height += len(block)
    where = (np.concatenate(rows), np.concatenate(columns))
    return sparse.csr_array((np.concatenate(values), where), shape=(height, width))
