"""Sparse solves and eigenvalues for element matrices that are tied together by constraints."""

from functools import partial

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import ArpackNoConvergence, LinearOperator, eigs, splu

NEVER = 1e7  # a factor this many times the lowest one in either direction is taken as no buckling


def integral(weight, left, right=None):
    """Each element's matrix for ½∫weight·left², or for ∫weight·left·right."""
    product = np.swapaxes(weight[..., None] * left, 1, 2) @ (left if right is None else right)
    return product if right is None else product + np.swapaxes(product, 1, 2)


class Ties:
    """Linear constraints and springs on the elements' unknowns, which are first multiplied by `scale`."""

    def __init__(self, scale):
        self.scale = scale
        self.count = 0
        self._entries = []
        self._compliances = []

    def add(self, *terms, compliance=0.0):
        """Hold at zero the sum of some (elements, coefficients) terms: one tie for each element listed."""
        width = self.scale.shape[1]
        values = np.hstack([np.reshape(row * self.scale[e], (-1, width)) for e, row in terms])
        columns = np.hstack([np.reshape(e, (-1, 1)) * width + np.arange(width) for e, _ in terms])
        size = np.abs(values).max(axis=1)
        rows, places = values.nonzero()
        self._entries.append((values[rows, places] / size[rows], self.count + rows, columns[rows, places]))
        self._compliances.append(compliance / size**2)
        self.count += len(size)
        return size

    def matrix(self, blocks):
        """Element matrices as one sparse matrix in the scaled unknowns."""
        scaled = blocks * self.scale[:, :, None] * self.scale[:, None, :]
        index = np.arange(len(blocks) + 1)
        return sparse.bsr_array((scaled, index[:-1], index))

    def factorise(self, matrix):
        """A function from forces to the scaled unknowns, followed by the ties' multipliers."""
        size, entries = matrix.shape[0], matrix.tocoo()
        values, rows, columns = map(np.concatenate, zip(*self._entries, strict=True))
        own = size + np.arange(self.count)
        whole = sparse.csc_array((
            np.concatenate([entries.data, values, values, -np.concatenate(self._compliances)]),
            (
                np.concatenate([entries.row, size + rows, columns, own]),
                np.concatenate([entries.col, columns, size + rows, own]),
            ),
        ))  # fmt: skip
        whole.eliminate_zeros()
        factors = splu(whole)

        def solve(forces, refinements):
            known = np.concatenate([forces, np.zeros(self.count)])
            answer = factors.solve(known)
            for _ in range(refinements):
                answer += factors.solve(known - whole @ answer)
            return answer

        # Unlucky pivots can cost several digits. Iterative refinement wins them back, where a trial needs it.
        plain, refined = (solve(np.cos(np.arange(size)), refinements)[:size] for refinements in (0, 1))
        loss = np.linalg.norm(plain - refined) / np.linalg.norm(refined)
        return partial(solve, refinements=int(loss > 1e-12) + int(loss > 1e-7))


class Pencil:
    """The energy A + λB − λ²C, with A positive under the ties, and C positive or None."""

    def __init__(self, ties, A, B, C):
        self.ties, self.A, self.B = ties, ties.matrix(A), ties.matrix(B)
        self.C = None if C is None else ties.matrix(C)
        self._unshifted = ties.factorise(self.A)
        # The size of the answer, from a few steps of the power method. It only sets the scale.
        self.unit = 1.0
        for _ in range(1 if C is None else 3):
            operator = self._operator(1, 0.0)
            vector = _start(operator)
            for _ in range(2):
                vector = operator.matvec(vector)
                vector /= np.linalg.norm(vector) or 1.0
            growth = np.sqrt(np.linalg.norm(operator.matvec(operator.matvec(vector))))
            self.unit = self.unit / growth if growth else np.inf
            if not growth:
                break

    def lowest(self, count, sign=1):
        """Up to `count` of the lowest positive λ that make the energy singular, with the loads times `sign`.

        When Arnoldi's method stalls, behind the other sign's roots or in a cluster, the origin moves up by
        less than the distance to the nearest root, so that none can be stepped over.
        """
        if self.unit == np.inf:
            return []
        shift, step = 0.0, self.unit
        while shift < NEVER * self.unit:
            operator = self._operator(sign, shift)
            # Close to the root, a rough eigenvalue gives a precise λ. Higher modes can only wait it out.
            closeness = max(1.0, shift / step)
            last_try = count > 1 and closeness > 100
            try:
                roots = _eigenvalues(operator, count, "LR", 1e-11 * closeness, 1000 if last_try else 6)
            except ArpackNoConvergence:
                if last_try:
                    raise
                step = 0.8 * self.unit / abs(_eigenvalues(operator, 1, "LM", 1e-2, 100)[0])
                shift += step
                continue
            return sorted(float(shift + self.unit / root) for root in roots if root * NEVER > 1)
        return []

    def _operator(self, sign, shift):
        """An operator whose eigenvalues are unit / (λ − shift). A quadratic pencil doubles its size."""
        size, B, C = self.A.shape[0], sign * self.B, self.C
        solve = self._unshifted
        if shift:
            solve = self.ties.factorise(self.A + shift * B - (0 * B if C is None else shift**2 * C))
        if C is None:
            B = -self.unit * B
            return LinearOperator((size, size), lambda x: solve(B @ x)[:size], dtype=float)
        both = sparse.hstack([self.unit * (2 * shift * C - B), self.unit**2 * C], format="csr")
        return LinearOperator(
            (2 * size, 2 * size), lambda x: np.concatenate([solve(both @ x)[:size], x[:size]]), dtype=float
        )


def _start(operator):
    return np.random.default_rng(0).standard_normal(operator.shape[0])


def _eigenvalues(operator, count, which, tolerance, restarts):
    vectors = min(operator.shape[0], 12 + 4 * count)
    options = {"ncv": vectors, "maxiter": restarts, "tol": tolerance, "return_eigenvectors": False}
    return eigs(operator, count, which=which, v0=operator.matvec(_start(operator)), **options).real
