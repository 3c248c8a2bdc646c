"""Joins elements into a substructure, and builds its restraints in by a change of basis.

This is the null-space method for constraints, extended to springs. Each unknown of a substructure is a basis
function: what it alone does to every field along the substructure. At first these are a shift and a tilt of
each field, and a curvature of each degree on each element, which are integrated from left to right. All are
scaled to store about unit energy, so that units cannot matter.

At a restraint, the basis function that strains it most is the pivot. Enough of the pivot is subtracted from
every other function that they leave the restraint unstrained. The pivot is then scaled down until it stores
unit energy again, so that no stiffness, however large, swamps the beam's. For a rigid restraint that scale is
0.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise, zip_longest
from typing import NamedTuple

import numpy as np

from engine.buckling.assembly.elements import Elements
from engine.buckling.assembly.integrals import INTERFACE
from engine.buckling.assembly.problem import STIFFNESS, Problem, Restraint
from engine.buckling.polynomials import Array, Indices


class BuiltInRestraint(NamedTuple):
    """A restraint as part of the matrices. Its `sources` are the supports and braces that it came from."""

    node: int
    restraint: Restraint


class _Bubbles(NamedTuple):
    """Where each bubble unknown of a substructure belongs."""

    element: Indices
    unknown: Indices  # among the element's own


class Substructure(NamedTuple):
    """Some elements in their own unknowns: the basis functions that link them, and then their bubbles."""

    elements: slice
    to_elements: Array  # [case, element, element's unknown, substructure's unknown]
    bubbles: _Bubbles
    # [case, restraint, basis function]: √stiffness times the strain, so that its square is twice the energy.
    spring_strains: Array
    restraints: list[tuple[int, tuple[Restraint, ...]]]  # for each of those rows: its node, and each case's
    # The basis functions that are the next substructure's first ones too. None are, in the last substructure.
    shared_with_next: list[int]

    @property
    def size(self) -> int:
        return int(self.to_elements.shape[-1])

    def restraints_of(self, case: int) -> list[BuiltInRestraint]:
        return [BuiltInRestraint(node, by_case[case]) for node, by_case in self.restraints]

    def matrices(self, elements: Elements) -> Array:
        """K and K_G: [case, STIFFNESS or GEOMETRIC, unknown, unknown]."""
        cases, _, functions = self.spring_strains.shape
        interface = INTERFACE * elements.fields
        forces = elements.matrices[:, :, self.elements] @ self.to_elements[:, None]
        movements = self.to_elements[:, :, :interface, :functions].reshape(cases, 1, -1, functions)
        on_functions = movements.mT @ forces[:, :, :, :interface].reshape(cases, 2, -1, self.size)
        on_functions[:, STIFFNESS, :, :functions] += self.spring_strains.mT @ self.spring_strains
        on_bubbles = forces[:, :, self.bubbles.element, self.bubbles.unknown]
        return np.concatenate([on_functions, on_bubbles], axis=2)


def substructures_of(elements: Elements) -> Iterator[Substructure]:
    """From left to right, one at a time, since a substructure's dense tables are large."""
    mesh = elements.layout
    cuts = [index for index, element in enumerate(mesh) if element.starts_substructure]
    for first, stop in pairwise([0, *cuts, len(mesh)]):
        basis = _ConstrainedBasis(elements, first, stop)
        for index in range(first, stop):
            if index == 0 or mesh[index].interval != mesh[index - 1].interval:
                basis.pass_node(mesh[index].interval)
            basis.cross_element()
        if stop == len(mesh):
            basis.pass_node(mesh[-1].interval + 1)
            yield basis.substructure(shared_with_next=[])
        else:
            yield basis.substructure(shared_with_next=basis.separate_end_dofs())


class _Elimination(NamedTuple):
    """What building in a restraint does to one basis function."""

    pivot_subtracted: float  # how much of the pivot is subtracted from it
    strain_left: float  # the restraint's strain under it afterwards
    spring_strain: float  # √stiffness times that


class _ConstrainedBasis:
    """The basis functions of a substructure, built from its left end to the point that has been reached.

    `table[case, function]` lists each element's interface unknowns; then the values and slopes at the
    substructure's right end; and then each spring's strain.
    """

    def __init__(self, elements: Elements, first: int, stop: int) -> None:
        self.elements, self.extent = elements, slice(first, stop)
        self.fields, self.dofs = elements.fields, 2 * elements.fields
        self.h = elements.lengths[:, self.extent, None, None]
        self.cases = np.arange(len(self.h))
        mesh, problem = elements.layout, elements.problems[0]
        # A cut is never at a node, so a node belongs to the substructure that has the elements beside it.
        nodes = range(mesh[first].interval + (first > 0), mesh[stop - 1].interval + 1 + (stop == len(mesh)))
        self.to_build_in = {node: _restraints_by_case(elements.problems, node) for node in nodes}
        self.built_in: list[tuple[int, tuple[Restraint, ...]]] = []

        starting = _starting_basis(self.dofs, stop - first, problem.clamped_at_start if first == 0 else ())
        self.scales = _unit_energy_scales(self.h, elements.rigidities[:, self.extent], is_first=first == 0)
        self.functions = len(starting.scale)  # so far
        self.element = 0  # the next one to cross
        self.first_spring = self.dofs * (2 * (stop - first) + 1)  # in the table
        releases, springs = len(problem.releases.keys() & nodes), sum(map(len, self.to_build_in.values()))
        self.table = np.zeros((len(self.cases), self.functions + releases, self.first_spring + springs))
        self.table[:, starting.function, starting.entry] = self.scales.take(starting.scale, axis=1)
        factors, powers = _across_an_element(self.fields)
        self.across = factors * self.h**powers
        self.shared = list(range(self.dofs)) if first > 0 else []  # with a neighbour, so never a pivot

    @property
    def here(self) -> Array:
        """Each function's values and slopes at the point that has been reached."""
        start = self.element * INTERFACE * self.fields
        return self.table[:, :, start : start + self.dofs]

    def cross_element(self) -> None:
        count = INTERFACE * self.fields
        interface = self.table[:, :, self.element * count : (self.element + 1) * count]
        self.element += 1
        np.matmul(interface, self.across[:, self.element - 1], out=self.here)

    def pass_node(self, node: int) -> None:
        problems = self.elements.problems
        release = problems[0].releases.get(node)
        if release and release.restrained_on_right:
            self._release_slope(release.field)
        for restraints in self.to_build_in[node]:
            self._build_in(node, restraints)
        if node in problems[0].transfers:
            self.here[:] = self.here @ np.array([problem.transfers[node] for problem in problems]).mT
        if release and not release.restrained_on_right:
            self._release_slope(release.field)

    def separate_end_dofs(self) -> list[int]:
        """Give each degree of freedom here a function of its own, for the next substructure to continue.

        Returns those functions. A model that is cut is never stacked, so there is only one case.
        """
        (table,), pivots = self.table, []
        for dof in range(self.dofs):
            values = self.here[0, :, dof]
            (pivot,) = self._pivots(values[None]).tolist()
            unit = table[pivot] / values[pivot]
            table -= values[:, None] * unit
            table[pivot] = unit
            self.shared.append(pivot)
            pivots.append(pivot)
        return pivots

    def substructure(self, shared_with_next: list[int]) -> Substructure:
        """Adds the bubble unknowns, which move nothing beyond their own element."""
        cases, functions, _ = self.table.shape
        orders = tuple([element.order for element in self.elements.layout[self.extent]])
        bubbles, interface = _bubbles(orders, self.fields), INTERFACE * self.fields
        size = functions + len(bubbles.element)
        to_elements = np.zeros((cases, len(orders), self.fields * (self.elements.order + 2), size))
        by_element = self.table[:, :, : len(orders) * interface].reshape(cases, functions, -1, interface)
        to_elements[:, :, :interface, :functions] = by_element.transpose(0, 2, 3, 1)
        to_elements[:, :, self.fields : self.dofs] *= self.h  # an element's unknown is h·slope
        to_elements[:, bubbles.element, bubbles.unknown, np.arange(functions, size)] = 1.0
        spring_strains = self.table[:, :, self.first_spring :].mT
        return Substructure(
            self.extent, to_elements, bubbles, spring_strains, self.built_in, shared_with_next
        )

    def _build_in(self, node: int, restraints: tuple[Restraint, ...]) -> None:
        """One restraint of each case."""
        cases, here = self.cases, self.here
        dependent = [each.dof for each in restraints]
        others = np.array([each.others for each in restraints])[:, :, None]
        strains = here[cases, :, dependent] + (here @ others)[:, :, 0]  # [case, function]
        pivots = self._pivots(strains)
        coefficients = list(map(_elimination, restraints, strains[cases, pivots].tolist()))
        per_unit_strain, of_pivot = np.array(coefficients).transpose(1, 2, 0)  # each [coefficient, case]
        of_every_function = strains * per_unit_strain[:, :, None]
        of_every_function[:, cases, pivots] = of_pivot
        pivot_subtracted, strain_left, spring_strain = of_every_function
        self.table -= pivot_subtracted[:, :, None] * self.table[cases, pivots, None]
        self.table[:, :, self.first_spring + len(self.built_in)] = spring_strain
        self.built_in.append((node, restraints))
        # Leave no round-off in the strain, since a restraint a hair away acts through it.
        here[cases, :, dependent] = strain_left - (here @ others)[:, :, 0]

    def _release_slope(self, field: int) -> None:
        """Let a slope jump: no earlier function carries it on, and a new one starts with it."""
        slope = self.fields + field
        scale = self.scales[:, self.dofs * (self.element + 1) + slope]
        self.here[:, :, slope] = 0.0
        self.here[:, self.functions, slope] = scale / self.h[:, self.element, 0, 0]
        self.functions += 1

    def _pivots(self, strains: Array) -> Indices:
        """For each case, the function with the largest strain, of those that no neighbour shares."""
        sizes = np.abs(strains)
        if self.shared:
            sizes[:, self.shared] = -1.0
        pivots: Indices = sizes.argmax(axis=1)
        return pivots


def _restraints_by_case(problems: Sequence[Problem], node: int) -> list[tuple[Restraint, ...]]:
    """A node's restraints in turn, each with one from every case. A case that has fewer gets springs of 0.

    Clamps at the first node are left out, since their degrees of freedom get no basis function.
    """
    nothing = Restraint(0, 0.0, (0.0,) * 2 * problems[0].fields)
    by_case = [
        [each for each in problem.restraints.get(node, ()) if node > 0 or not each.is_clamp]
        for problem in problems
    ]
    return list(zip_longest(*by_case, fillvalue=nothing))


def _elimination(restraint: Restraint, pivot_strain: float) -> tuple[_Elimination, _Elimination]:
    """The coefficients for any other function, per unit of its strain; and those for the pivot itself."""
    k = restraint.stiffness
    if k * pivot_strain**2 <= 1:  # soft enough to leave the basis as it is
        of_the_pivot = _Elimination(0.0, pivot_strain, math.sqrt(k) * pivot_strain)
        return _Elimination(0.0, 1.0, math.sqrt(k)), of_the_pivot
    scale = 1 / math.sqrt(1 + k * pivot_strain**2)
    spring_strain = math.copysign(math.sqrt(1 - scale**2), pivot_strain)
    of_the_pivot = _Elimination(1 - scale, scale * pivot_strain, spring_strain)
    return _Elimination(1 / pivot_strain, 0.0, 0.0), of_the_pivot


# The powers of the substructure's length L and of the element's length h, in the energy that a unit starting
# function stores through a foundation, through a tension and through a rigidity.
_SHIFT_AND_TILT_POWERS_OF_L = np.array([[1.0, -1.0, -3.0], [3.0, 1.0, -1.0]])
_CURVATURE_POWERS_OF_L = np.array([[3.0, 1.0, 0.0], [1.0, 0.0, 0.0]])
_CURVATURE_POWERS_OF_H = np.array([[-2.0, -2.0, -3.0], [0.0, -1.0, -3.0]])


def _unit_energy_scales(h: Array, rigidities: Array, is_first: bool) -> Array:
    """About the scale at which each starting function stores unit energy: [case, function].

    A curvature of degree 0 tilts all the rest of the substructure, and one of degree 1 only shifts it. So
    with a foundation k, a tension S and a rigidity B, they store k·L³/h² + S·L/h² + B/h³, and k·L + S/h +
    B/h³. The shift and the tilt are made larger still, so that restraints take them as pivots first. After a
    cut they are the neighbour's too, and so are not scaled.
    """
    L = h.sum(axis=1, keepdims=True)
    shift_and_tilt = (L**_SHIFT_AND_TILT_POWERS_OF_L / 16) @ rigidities[:, :1]
    curvatures = (L**_CURVATURE_POWERS_OF_L * h**_CURVATURE_POWERS_OF_H) @ rigidities
    energies = np.concatenate(
        [shift_and_tilt if is_first else np.ones_like(shift_and_tilt), curvatures], axis=1
    )
    return np.asarray(energies.reshape(len(h), -1) ** -0.5)


@cache
def _across_an_element(fields: int) -> tuple[Array, Array]:
    """From an element's interface unknowns to its right end's values and slopes: factors and powers of h.

    With curvatures c0 and c1, the value gains h·slope + c0/2 − c1/6, and the slope gains c0/h.
    """
    factors = np.array([[1, 0], [1, 1], [1 / 2, 1], [-1 / 6, 0]])
    powers = np.array([[0.0, 0.0], [1.0, 0.0], [0.0, -1.0], [0.0, 0.0]])
    return np.kron(factors, np.eye(fields)), np.kron(powers, np.eye(fields))


class _StartingBasis(NamedTuple):
    """Each starting function is a single entry of the table."""

    function: Indices
    entry: Indices
    scale: Indices  # its place among the scales


@lru_cache(maxsize=64)
def _starting_basis(dofs: int, elements: int, clamped: tuple[int, ...]) -> _StartingBasis:
    """The values and slopes at the left end that are not clamped, and then two curvatures on each element."""
    scale = np.delete(np.arange(dofs * (elements + 1)), list(clamped))
    element = np.maximum(scale // dofs - 1, 0)
    return _StartingBasis(function=np.arange(len(scale)), entry=scale + dofs * element, scale=scale)


@lru_cache(maxsize=256)
def _bubbles(orders: tuple[int, ...], fields: int) -> _Bubbles:
    unknown = np.arange(fields * (max(orders) + 2))
    is_used = unknown < fields * (np.array(orders)[:, None] + 2)
    return _Bubbles(*np.nonzero(is_used & (unknown >= INTERFACE * fields)))
