"""The strands' force and height along the girder, and the points at which either changes its law."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.girder.handling.description import Handling, StrandGroup
from engine.girder.handling.span.member import PrecastMember, Values, by_item
from engine.refusals import SAME_POINT, within


def validate_heights(handling: Handling, member: PrecastMember) -> None:
    def inside(height: float | None, z: float, *path: str | int) -> None:
        depth = member.depth + member.end_rise * (2 * z / handling.length - 1) ** 2
        within(height or 0.0, 0.0, depth, "section", path, hint=", measured up from the soffit")

    for index, check in enumerate(handling.checks):
        inside(check.strand_height, check.at, "checks", index, "strand_height")
    for index, group in enumerate(handling.strands):
        for z in (0.0 if group.end_height is None else group.harp_at or 0.0, handling.length / 2):
            inside(group.height, z, "strands", index, "height")
        inside(group.end_height, 0.0, "strands", index, "end_height")


class Prestress(NamedTuple):
    """The force in all the strands, and the height of its centroid."""

    force: Values
    height: Values


class Strands:
    """`breaks` are the distances from each end at which a group is harped, or its transfer starts or ends."""

    def __init__(self, groups: Sequence[StrandGroup], length: float) -> None:
        harp_points = [max(group.harp_at or length / 2, SAME_POINT * length) for group in groups]
        bond_starts = [group.debond_length for group in groups]
        transfer_ends = [group.debond_length + group.transfer_length for group in groups]
        self.length = length
        self.breaks = {z for z in (*harp_points, *bond_starts, *transfer_ends) if z <= length / 2}
        self._prestress = by_item([group.prestress for group in groups])
        self._height = by_item([group.height for group in groups])
        self._end_rise = by_item([_end_rise(group) for group in groups])
        self._harp_point = by_item(harp_points)
        self._bond_start, self._transfer_end = by_item(bond_starts), by_item(transfer_ends)

    def at(self, z: Values, side: Values) -> Prestress:
        """A force that steps at z is taken towards `side`."""
        harp, start, full = self._harp_point, self._bond_start, self._transfer_end
        from_end, side_from_end = np.minimum(z, self.length - z), np.minimum(side, self.length - side)
        bonded = np.minimum(np.maximum(from_end, start), full) - start
        forces = self._prestress * np.where(
            side_from_end >= full, 1.0, bonded / np.where(full > start, full - start, 1.0)
        )
        heights = self._height + self._end_rise * np.maximum(harp - from_end, 0.0) / harp
        force = forces.sum(axis=0)
        return Prestress(force, (forces * heights).sum(axis=0) / np.where(force > 0, force, 1.0))


def _end_rise(group: StrandGroup) -> float:
    return 0.0 if group.end_height is None else group.end_height - group.height
