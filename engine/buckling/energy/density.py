"""An energy per length, to which the terms are added one by one."""

from collections.abc import Mapping

import numpy as np

from engine.buckling.assembly.problem import ALONG, LEFT_END, RIGHT_END
from engine.buckling.energy.fields import Derivative
from engine.buckling.polynomials import Array

Sampled = float | Array  # one value for the whole beam, or one for each [interval, sample]
Strain = Mapping[Derivative, Sampled]  # a sum of derivatives, each times a factor


class Density:
    """A sum of terms, each a coefficient times two derivatives of the fields."""

    __slots__ = ("terms",)

    def __init__(self, terms: Array) -> None:
        self.terms = terms  # [interval, field, field, derivative, derivative, sample]

    def add(self, a: Derivative, b: Derivative, coefficient: Sampled) -> None:
        """Add coefficient·a·b all along the beam."""
        self.terms[:, a.field, b.field, a.order, b.order, ALONG] += coefficient

    def add_square(self, stiffness: Sampled, strain: Strain) -> None:
        """Add ½·stiffness·strain² all along the beam."""
        parts = list(strain.items())
        for index, (a, factor) in enumerate(parts):
            self.add(a, a, stiffness / 2 * factor * factor)
            for b, other in parts[index + 1 :]:
                self.add(a, b, stiffness * factor * other)

    def at_node(self, node: int) -> Array:
        """The terms that are concentrated at a node: [field, field, derivative, derivative]."""
        is_last = node == len(self.terms)
        return np.asarray(self.terms[-1, ..., RIGHT_END] if is_last else self.terms[node, ..., LEFT_END])

    def add_at_node(self, node: int, a: Derivative, b: Derivative, coefficient: float) -> None:
        self.at_node(node)[a.field, b.field, a.order, b.order] += coefficient
