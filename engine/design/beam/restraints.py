"""What each restraint resists, as a design code counts it."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.buckling.model.beam import Beam, Brace, ContinuousBrace, Placed, Stiffener, Support
from engine.buckling.model.build import Model
from engine.buckling.model.restraints import FLANGE_AT, brace_stiffnesses, support_stiffnesses
from engine.errors import Path

_AT_THE_BRACE = 1e-4  # of the length: a stiffener this near a restraint is its own


class FlangeRestraint(NamedTuple):
    """A support or a brace that resists twist through one flange alone, so that the web must carry it."""

    path: Path
    is_stiffened: bool


def resists_twist(each: Brace | Support | ContinuousBrace) -> bool:
    if isinstance(each, ContinuousBrace):
        return bool(each.twist_stiffness) or "twist" in each.rigid
    stiffnesses = brace_stiffnesses(each) if isinstance(each, Brace) else support_stiffnesses(each)
    return stiffnesses.twist > 0


def is_on_one_flange(each: Placed) -> bool:
    return each.level in FLANGE_AT


def stiffener_at(beam: Beam, z: float) -> Stiffener | None:
    return next((each for each in beam.stiffeners if abs(each.at - z) <= _AT_THE_BRACE * beam.length), None)


def flange_restraints(beam: Beam) -> list[FlangeRestraint]:
    groups: dict[str, Sequence[Brace | Support | ContinuousBrace]] = {
        "supports": beam.supports,
        "braces": beam.braces,
        "continuous_braces": beam.continuous_braces,
    }

    def is_stiffened(each: Brace | Support | ContinuousBrace) -> bool:
        return not isinstance(each, ContinuousBrace) and stiffener_at(beam, each.at) is not None

    return [
        FlangeRestraint((name, index), is_stiffened(each))
        for name, group in groups.items()
        for index, each in enumerate(group)
        if is_on_one_flange(each) and resists_twist(each)
    ]


def supports_free_to_twist(model: Model) -> list[int]:
    """The indices of the supports at which neither a support nor a point brace resists twist."""
    beam = model.beam
    restraints: list[Support | Brace] = [*beam.supports, *beam.braces]
    nodes = [*model.support_nodes, *model.brace_nodes]
    restrained = {node for each, node in zip(restraints, nodes, strict=True) if resists_twist(each)}
    return [index for index, node in enumerate(model.support_nodes) if node not in restrained]


def longest_panel(beam: Beam, start: float, end: float) -> float:
    """The greatest distance between stiffeners along a length, or at a point; infinite if there are none."""
    if not beam.stiffeners:
        return math.inf
    edges = sorted({0.0, beam.length, *(each.at for each in beam.stiffeners)})
    reach = _AT_THE_BRACE * beam.length
    # A length does not count the panel that it only touches, but a point counts those on both of its sides.
    inward = reach if end - start > 2 * reach else -reach
    return max(
        right - left for left, right in pairwise(edges) if left < end - inward and right > start + inward
    )
