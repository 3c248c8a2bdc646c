"""The strands' force and height along the girder, and the points at which either changes its law."""

from collections.abc import Sequence

import numpy as np

from engine.girder.handling.description import Handling, StrandGroup
from engine.girder.handling.span.member import PrecastMember, Values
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


class Strands:
    """`breaks` are the distances from each end at which a group is harped, or its transfer starts or ends."""

    def __init__(self, groups: Sequence[StrandGroup], length: float) -> None:
        self.length = length
        rows = [
            (
                g.prestress,
                g.height,
                0.0 if g.end_height is None else g.end_height - g.height,
                max(g.harp_at or length / 2, SAME_POINT * length),
                g.debond_length,
                g.debond_length + g.transfer_length,
            )
            for g in groups
        ]
        self.breaks = {distance for row in rows for distance in row[3:] if distance <= length / 2}
        self._groups = np.array(rows).reshape(-1, 6).T[:, :, None, None]

    def at(self, z: Values, side: Values) -> tuple[Values, Values]:
        """The force, and the height of its centroid. A force that steps at z is taken towards `side`."""
        prestress, height, lift, harp, start, full = self._groups
        from_end, side_from_end = np.minimum(z, self.length - z), np.minimum(side, self.length - side)
        bonded = np.minimum(np.maximum(from_end, start), full) - start
        forces = prestress * np.where(
            side_from_end >= full, 1.0, bonded / np.where(full > start, full - start, 1.0)
        )
        heights = height + lift * np.maximum(harp - from_end, 0.0) / harp
        force = forces.sum(axis=0)
        return force, (forces * heights).sum(axis=0) / np.where(force > 0, force, 1.0)
