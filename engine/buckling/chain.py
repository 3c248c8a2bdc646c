"""The matrices of a long model: a chain of bays, each sharing four unknowns with the next."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from engine.buckling.bays import Bay
from engine.buckling.integrals import Array
from engine.buckling.panels import Panels

Solver = Callable[[Array], Array]


class Chain:
    """The standing and the scaled matrix, kept as one dense block for each bay."""

    def __init__(self, panels: Panels, bays: list[Bay]) -> None:
        self.panels = panels
        self.blocks = [bay.matrices(panels) for bay in bays]
        self.size = sum(bay.size - 4 for bay in bays) + 4
        self.diagonal = np.zeros((self.size, 1))  # of the standing matrix
        expand, springs, start = [], [], 0
        for bay, block in zip(bays, self.blocks, strict=True):
            self.diagonal[start : start + bay.size, 0] += block[0].diagonal()
            expand.append((bay.expand.reshape(-1, bay.size), start))
            springs.append((bay.springs, start))
            start += bay.size - 4
        self.expand, self.springs = _stack(expand, self.size), _stack(springs, self.size)
        self.gather, self.gather_springs = self.expand.T, self.springs.T

    def shapes(self, x: Array) -> Array:
        return np.asarray(self.expand @ x).reshape(*self.panels.own.shape, x.shape[1])

    def stretches(self, x: Array) -> Array:
        return np.asarray(self.springs @ x)

    def times(self, x: Array) -> Array:
        """x and both matrices times x, stacked. Going through the panels loses far fewer digits."""
        forces = (self.panels.matrices @ self.shapes(x)).reshape(2, -1, x.shape[1])
        standing = self.gather @ forces[0]
        if self.springs.shape[0]:
            standing += self.gather_springs @ self.stretches(x)
        return np.array([x, standing, self.gather @ forces[1]])

    def below(self, factor: float, allowed: int) -> Solver | None:
        """A solver for standing + factor·scaled, if at most `allowed` load factors lie from 0 to this one.

        Their number is that of the negative pivots. With none allowed, this is Cholesky's factorisation.
        """
        steps: list[tuple[slice, tuple[Array, ...], Array]] = []
        negative, start, carried = 0, 0, np.zeros((4, 4))
        for standing, scaled in self.blocks:
            block = standing + factor * scaled
            block[:4, :4] += carried
            inner = len(block) if start + len(block) == self.size else len(block) - 4
            own, shared = block[:inner, :inner].T, block[:inner, -4:]
            if allowed:
                pivots, kinds, coupling, failed = lapack.dsysv(own, shared, lower=1)
                # Each two-by-two pivot, marked by a pair of negative kinds, has one negative eigenvalue.
                negative += int(((pivots.diagonal() < 0) & (kinds > 0)).sum() + (kinds < 0).sum() // 2)
                factors: tuple[Array, ...] = (pivots, kinds)
            else:
                cholesky, coupling, failed = lapack.dposv(own, shared, lower=1)
                factors = (cholesky,)
            if failed or negative > allowed:
                return None
            carried = block[-4:, -4:] - shared.T @ coupling
            steps.append((slice(start, start + inner), factors, coupling))
            start += inner
        substitute: Callable[..., tuple[Array, int]] = lapack.dsytrs if allowed else lapack.dpotrs

        def solve(loads: Array) -> Array:
            x = loads.copy()
            for rows, factors, coupling in steps:
                if rows.stop < self.size:
                    x[rows.stop : rows.stop + 4] -= coupling.T @ x[rows]
                x[rows] = substitute(*factors, x[rows], lower=1)[0]
            for rows, _, coupling in reversed(steps[:-1]):
                x[rows] -= coupling @ x[rows.stop : rows.stop + 4]
            return x

        return solve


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
