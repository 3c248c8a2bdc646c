"""Reduces the springs at a node to independent restraints, by Gaussian elimination.

Two springs on one degree of freedom store the same energy as one spring at their centre of stiffness, plus
the two in series on the difference of their strains. So springs at two heights are one between them, and one
against twist. No stiffness is ever subtracted, so any may be infinite.
"""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from engine.buckling.assembly.problem import SLOPE, VALUE, Restraint
from engine.buckling.energy.fields import Fields, U
from engine.buckling.model.restraints import RIGID
from engine.errors import Path
from engine.refusals import SAME_POINT

Row = dict[int, float]  # a strain, as multiples of a node's degrees of freedom


class Spring(NamedTuple):
    strain: Row
    stiffness: float
    sources: tuple[Path, ...]  # the supports and braces that it stands for


def independent_restraints(springs: Iterable[Spring], fields: Fields, length: float) -> list[Restraint]:
    """The same energy as at most one restraint for each degree of freedom, in the order to build them in."""
    order = _elimination_order(fields)
    by_dependent_dof: dict[int, Spring] = {}
    for spring in springs:
        while spring.strain:
            dof = min(spring.strain, key=order.index)
            spring = _with_unit_factor(spring, dof)
            if dof not in by_dependent_dof:
                by_dependent_dof[dof] = spring
                break
            by_dependent_dof[dof], spring = _combined(by_dependent_dof[dof], spring, dof, fields, length)
    return [
        _restraint(dof, by_dependent_dof[dof], fields) for dof in reversed(order) if dof in by_dependent_dof
    ]


def difference(row: Row, other: Row, dof: int, fields: Fields, length: float) -> Row:
    """One strain less another, without the parts that are only round-off beside a unit value of `dof`."""
    values = [length] + [1.0] * (fields.total - 1)  # the natural size of u, and of the angles
    natural_size = values + [each / length for each in values]
    parts = {each: row.get(each, 0.0) - other.get(each, 0.0) for each in row | other}
    negligible = SAME_POINT * natural_size[dof]
    return {each: part for each, part in parts.items() if abs(part) * natural_size[each] > negligible}


def _with_unit_factor(spring: Spring, dof: int) -> Spring:
    lead = spring.strain[dof]
    if lead == 1.0:
        return spring
    strain = {each: factor / lead for each, factor in spring.strain.items()}
    return Spring(strain, spring.stiffness * lead**2, spring.sources)


def _combined(a: Spring, b: Spring, dof: int, fields: Fields, length: float) -> tuple[Spring, Spring]:
    """Both in parallel at their centre of stiffness, and in series on their difference, without `dof`."""
    stiffer, softer = (a, b) if a.stiffness >= b.stiffness else (b, a)
    apart = difference(softer.strain, stiffer.strain, dof, fields, length)
    if stiffer.stiffness == RIGID:
        share, in_series = 0.0, softer.stiffness
    else:
        share = softer.stiffness / (stiffer.stiffness + softer.stiffness)
        in_series = stiffer.stiffness * share
    centre = {
        each: stiffer.strain.get(each, 0.0) + share * apart.get(each, 0.0) for each in stiffer.strain | apart
    }
    sources = tuple(dict.fromkeys(a.sources + b.sources))
    return Spring(centre, stiffer.stiffness + softer.stiffness, sources), Spring(apart, in_series, sources)


def _restraint(dof: int, spring: Spring, fields: Fields) -> Restraint:
    factors = [0.0] * fields.dofs
    for each, factor in spring.strain.items():
        factors[each] = factor
    factors[dof] = 0.0
    return Restraint(dof, spring.stiffness, tuple(factors), spring.sources)


@cache
def _elimination_order(fields: Fields) -> list[int]:
    """The choice of dependent degree of freedom: slopes before values, and in each u first and φ last."""
    return [
        fields.dof(field, order) for order in (SLOPE, VALUE) for field in (U, *range(fields.total - 1, U, -1))
    ]
