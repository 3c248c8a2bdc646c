"""The element matrices: the energy integrated exactly over each element, in the element's own unknowns.

Problems with the same layout are stacked on a leading axis of cases, and go through every step together. Each
case gets exactly the result that it would get alone. Unstacked, a sweep of a cantilever takes 80% longer.
"""

from collections.abc import Hashable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from engine.buckling.assembly.integrals import products
from engine.buckling.assembly.mesh import Mesh
from engine.buckling.assembly.problem import ALONG, LEFT_END, RIGHT_END, STIFFNESS, Problem
from engine.buckling.polynomials import Array, interpolation, sample_points

_AT_ONCE = 64  # elements


class Elements(NamedTuple):
    problems: Sequence[Problem]  # of each case
    meshes: Sequence[Mesh]
    order: int  # the highest; an element of lower order leaves its last unknowns at 0
    lengths: Array  # [case, element]
    rigidities: Array  # [case, element, derivative, field]: the greatest coefficient of each one's square
    matrices: Array  # [case, STIFFNESS or GEOMETRIC, element, unknown, unknown]

    @property
    def fields(self) -> int:
        return self.problems[0].fields

    @property
    def layout(self) -> Mesh:
        """The first case's mesh, which stands for all in everything but where its elements end."""
        return self.meshes[0]


def layout_key(problem: Problem, mesh: Mesh) -> Hashable:
    """What problems must have in common to be stacked."""
    elements = tuple([(each.interval, each.order, each.starts_substructure) for each in mesh])
    releases, transfers = tuple(problem.releases.items()), tuple(problem.transfers)
    return problem.density.shape, problem.clamped_at_start, elements, releases, transfers


def groups_of(count: int) -> list[slice]:
    """A long model's elements are taken a group at a time, to bound the memory."""
    return [slice(first, first + _AT_ONCE) for first in range(0, count, _AT_ONCE)]


def integrate(problems: Sequence[Problem], meshes: Sequence[Mesh]) -> Elements:
    cases, count, fields, samples = len(problems), len(meshes[0]), problems[0].fields, problems[0].samples
    order = max([element.order for element in meshes[0]])
    per_field = order + 2  # unknowns
    h = np.array([[element.length for element in mesh] for mesh in meshes])
    densities = (
        np.array([problem.density for problem in problems]) if cases > 1 else problems[0].density[None]
    )
    rigidities = np.empty((cases, count, 3, fields))
    matrices = np.empty((cases, 2, count, per_field * fields, per_field * fields))
    for group in groups_of(count):
        # [case, part, element, pair of fields, pair of derivatives, sample]
        density = _on_elements(densities, problems, [mesh[group] for mesh in meshes])
        density = density.reshape(cases, 2, -1, fields**2, 9, samples + 2)
        squares = density[:, STIFFNESS, :, :: fields + 1, :: 3 + 1, ALONG]  # each pair with itself
        np.abs(squares).max(axis=-1, out=rigidities[:, group].mT)
        on_unit_elements = density * h[:, None, group, None, None, None] ** _powers_of_length(samples)
        blocks = on_unit_elements.reshape(cases, -1, 9 * (samples + 2)) @ products(order, samples)
        by_fields = blocks.reshape(cases, 2, -1, fields, fields, per_field, per_field)
        half = by_fields.transpose(0, 1, 2, 5, 3, 6, 4).reshape(matrices[:, :, group].shape)
        np.add(half, half.mT, out=matrices[:, :, group])
    return Elements(problems, meshes, order, h, rigidities, matrices)


def shares_of_intervals(problem: Problem, mesh: Mesh) -> list[tuple[float, float]]:
    """Where each element starts and ends, as shares of the way along its interval."""
    shares = []
    for element in mesh:
        left, right = problem.z[element.interval], problem.z[element.interval + 1]
        shares.append(((element.start - left) / (right - left), (element.end - left) / (right - left)))
    return shares


def _on_elements(densities: Array, problems: Sequence[Problem], meshes: Sequence[Mesh]) -> Array:
    """The densities sampled afresh on each element. What acts at an interval's end stays with that end."""
    samples = problems[0].samples
    shares = np.array(
        [shares_of_intervals(problem, mesh) for problem, mesh in zip(problems, meshes, strict=True)]
    )
    start, end = shares.transpose(2, 0, 1)  # each [case, element]
    points = start[..., None] + (end - start)[..., None] * sample_points(samples)
    resample = np.zeros((*start.shape, samples + 2, samples + 2))
    resample[..., ALONG, ALONG] = interpolation(samples, points)
    resample[..., LEFT_END, LEFT_END] = start == 0
    resample[..., RIGHT_END, RIGHT_END] = end == 1
    density = densities.take([element.interval for element in meshes[0]], axis=2)
    return (density.reshape(*density.shape[:3], -1, samples + 2) @ resample[:, None]).reshape(density.shape)


@cache
def _powers_of_length(samples: int) -> Array:
    """The power of an element's length that each term needs: [pair of derivatives, sample]."""
    derivatives = np.add.outer(range(3), range(3)).reshape(9, 1)
    return np.asarray(np.array([1.0] * samples + [0.0, 0.0]) - derivatives)
