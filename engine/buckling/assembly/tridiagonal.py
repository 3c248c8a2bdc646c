"""K and K_G of a long model, as a block-tridiagonal system, and its block LDLᵀ factorisation.

Neighbouring substructures share only the values and slopes at the cut between them. So the cost of a
factorisation grows in step with the model's length.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from engine.buckling.assembly.cost import assembling_work, factorising_work
from engine.buckling.assembly.elements import Elements
from engine.buckling.assembly.substructures import BuiltInRestraint, substructures_of
from engine.buckling.polynomials import Array, Indices
from engine.budget import Budget


class Block(NamedTuple):
    """One substructure's matrices. Its last unknowns are the next block's first ones too."""

    start: int  # among the system's unknowns
    K: Array
    K_G: Array


class _FactorisedBlock(NamedTuple):
    rows: slice  # the unknowns that it eliminates
    solve: Callable[[Array], tuple[Array, int]]  # LAPACK's substitution, for those unknowns alone
    coupling: Array  # what they are under a unit value of each unknown that is shared with the next block
    negative_pivots: int


class Factorisation(NamedTuple):
    """Of K + λ·K_G."""

    blocks: list[_FactorisedBlock]

    def solve(self, loads: Array) -> Array:
        """Forward elimination and back substitution, for each column of `loads`."""
        x, last = loads.copy(), self.blocks[-1]
        for block in self.blocks[:-1]:
            x[_shared_rows(block)] -= block.coupling.T @ x[block.rows]
            x[block.rows], _ = block.solve(x[block.rows])
        x[last.rows], _ = last.solve(x[last.rows])
        for block in reversed(self.blocks[:-1]):
            x[block.rows] -= block.coupling @ x[_shared_rows(block)]
        return x


class BlockTridiagonalSystem:
    """It has only one case. All its work is charged to the budget as it is done."""

    def __init__(self, elements: Elements, budget: Budget) -> None:
        self.elements, self.budget, self._shared = elements, budget, 2 * elements.fields
        self.blocks: list[Block] = []
        self._restraints: list[BuiltInRestraint] = []
        to_elements, spring_strains, start = [], [], 0
        for each in substructures_of(elements):
            budget.spend(assembling_work(each.size))
            order = [*np.delete(np.arange(each.size), each.shared_with_next), *each.shared_with_next]
            K, K_G = each.matrices(elements)[0].take(order, axis=1).take(order, axis=2)
            self.blocks.append(Block(start, K, K_G))
            self._restraints += each.restraints_of(0)
            strains = np.pad(each.spring_strains[0], ((0, 0), (0, len(each.bubbles.element))))
            to_elements.append(_nonzero_entries(each.to_elements.reshape(-1, each.size)[:, order], start))
            spring_strains.append(_nonzero_entries(strains[:, order], start))
            start += each.size - self._shared
        self.size = start + self._shared
        self._to_elements = _stacked(to_elements, self.size)
        self._spring_strains = _stacked(spring_strains, self.size)
        self._from_elements, self._from_springs = self._to_elements.T, self._spring_strains.T

    def restraints(self) -> list[BuiltInRestraint]:
        """Those whose strains `spring_strains` gives. Clamps at the first node take away unknowns instead."""
        return self._restraints

    def diagonal_of_K(self) -> Array:
        """As a column."""
        diagonal = np.zeros((self.size, 1))
        for block in self.blocks:
            diagonal[block.start : block.start + len(block.K), 0] += block.K.diagonal()
        return diagonal

    def element_unknowns(self, x: Array) -> Array:
        """From [unknown, vector] to [element, element's unknown, vector]."""
        _, _, count, unknowns, _ = self.elements.matrices.shape
        return np.asarray(self._to_elements @ x).reshape(count, unknowns, x.shape[1])

    def spring_strains(self, x: Array) -> Array:
        """√stiffness times the strain of each restraint: [restraint, vector]."""
        return np.asarray(self._spring_strains @ x)

    def multiply(self, x: Array) -> tuple[Array, Array]:
        """K·x and K_G·x. Going through the elements loses far fewer digits than the blocks would."""
        elastic, geometric = (self.elements.matrices[0] @ self.element_unknowns(x)).reshape(2, -1, x.shape[1])
        K_x = self._from_elements @ elastic + self._from_springs @ self.spring_strains(x)
        return K_x, self._from_elements @ geometric

    def is_positive_definite(self, load_factor: float) -> bool:
        """Whether K + λ·K_G is."""
        return self.factorise(load_factor) is not None

    def factorise(self, load_factor: float, modes_below: int = 0) -> Factorisation | None:
        """A shifted factorisation of K + λ·K_G, or None if over `modes_below` modes lie between 0 and λ.

        Their number is that of the negative pivots: this is the Sturm count, by Sylvester's law of inertia.
        """
        self.budget.spend(sum(factorising_work(len(block.K)) for block in self.blocks))
        shared, factorised = self._shared, []
        negative_pivots, schur_complement = 0, np.zeros((shared, shared))
        for block in self.blocks:
            matrix = block.K + load_factor * block.K_G
            matrix[:shared, :shared] += schur_complement
            is_last = block.start + len(matrix) == self.size
            inner = len(matrix) if is_last else len(matrix) - shared
            own, border = matrix[:inner, :inner].T, matrix[:inner, -shared:]
            rows = slice(block.start, block.start + inner)
            found = _ldl(own, border, rows) if modes_below else _cholesky(own, border, rows)
            if found is None or negative_pivots + found.negative_pivots > modes_below:
                return None
            negative_pivots += found.negative_pivots
            schur_complement = matrix[-shared:, -shared:] - border.T @ found.coupling
            factorised.append(found)
        return Factorisation(factorised)


def _shared_rows(block: _FactorisedBlock) -> slice:
    return slice(block.rows.stop, block.rows.stop + block.coupling.shape[1])


def _cholesky(own: Array, border: Array, rows: slice) -> _FactorisedBlock | None:
    factor, coupling, failed = lapack.dposv(own, border, lower=1)
    return None if failed else _FactorisedBlock(rows, partial(lapack.dpotrs, factor, lower=1), coupling, 0)


def _ldl(own: Array, border: Array, rows: slice) -> _FactorisedBlock | None:
    """Bunch and Kaufman's factorisation of a symmetric matrix that need not be positive."""
    factor, pivoting, coupling, failed = lapack.dsysv(own, border, lower=1)
    # Each two-by-two pivot, which LAPACK marks by a pair of negative entries, has one negative eigenvalue.
    negative = int(((factor.diagonal() < 0) & (pivoting > 0)).sum() + (pivoting < 0).sum() // 2)
    solve = partial(lapack.dsytrs, factor, pivoting, lower=1)
    return None if failed else _FactorisedBlock(rows, solve, coupling, negative)


class _Entries(NamedTuple):
    """A block's entries that are not 0, row by row."""

    values: Array
    columns: Indices
    counts: Indices  # in each row


def _nonzero_entries(block: Array, first_column: int) -> _Entries:
    rows, columns = block.nonzero()
    return _Entries(block[rows, columns], columns + first_column, np.bincount(rows, minlength=len(block)))


def _stacked(blocks: list[_Entries], width: int) -> "sparse.csr_array[np.float64]":
    values = np.concatenate([block.values for block in blocks])
    columns = np.concatenate([block.columns for block in blocks])
    counts = np.concatenate([block.counts for block in blocks])
    return sparse.csr_array((values, columns, np.append(0, counts.cumsum())), shape=(len(counts), width))
