"""Assembly: the one step from problems and their meshes to K and K_G, with every restraint built in.

A small model gives dense matrices, and a long one gives block-tridiagonal ones. Either kind of system can say
whether K + λ·K_G is positive definite, turn its unknowns into those of the elements, and tell which support
or brace each of its restraints came from. Nothing here is particular to an eigenproblem.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from engine.buckling.assembly.elements import Elements, integrate
from engine.buckling.assembly.mesh import Mesh, is_long
from engine.buckling.assembly.problem import GEOMETRIC, STIFFNESS, Problem
from engine.buckling.assembly.substructures import BuiltInRestraint, Substructure, substructures_of
from engine.buckling.assembly.tridiagonal import BlockTridiagonalSystem
from engine.buckling.polynomials import Array
from engine.budget import Budget


class DenseSystem(NamedTuple):
    """A stack of models that are each small enough to be one substructure."""

    elements: Elements
    substructure: Substructure
    K: Array  # [case, unknown, unknown]
    K_G: Array

    def restraints(self, case: int = 0) -> list[BuiltInRestraint]:
        """Those whose strains `spring_strains` gives. Clamps at the first node take away unknowns instead."""
        return self.substructure.restraints_of(case)

    def is_positive_definite(self, load_factor: float, case: int = 0) -> bool:
        """Whether K + λ·K_G is, by Cholesky's factorisation."""
        _, failed = lapack.dpotrf((self.K[case] + load_factor * self.K_G[case]).T, lower=1)
        return not failed

    def element_unknowns(self, x: Array) -> Array:
        """From [case, unknown, vector] to [case, element, element's unknown, vector]."""
        return np.asarray(self.substructure.to_elements @ x[:, None])

    def spring_strains(self, x: Array) -> Array:
        """√stiffness times the strain of each restraint: [case, restraint, vector]."""
        strains = self.substructure.spring_strains
        return np.asarray(strains @ x[:, : strains.shape[2]])


System = DenseSystem | BlockTridiagonalSystem


def assemble(problems: Sequence[Problem], meshes: Sequence[Mesh], budget: Budget) -> System:
    """Several problems must have the same `layout_key`, and must not be long."""
    elements = integrate(problems, meshes)
    if is_long(elements.layout):
        return BlockTridiagonalSystem(elements, budget)
    (substructure,) = substructures_of(elements)
    matrices = substructure.matrices(elements)
    return DenseSystem(elements, substructure, K=matrices[:, STIFFNESS], K_G=matrices[:, GEOMETRIC])
