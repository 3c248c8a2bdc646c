"""The nodes: where a load, a restraint or a section starts or ends. All is smooth between them."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator

from engine.buckling.model.beam import Beam, DistributedLoad, MomentLoad, PointLoad
from engine.buckling.model.profile import Profile
from engine.refusals import SAME_POINT

# Two restraints clamp the beam however close they are, so they merge generously. A load that is
# close to another point does no such harm, and stays where it is unless round-off alone parts them.
_SAME_LOAD_POINT = 1e-12


class Nodes:
    """Sorted positions z from 0 to the length, with those that differ by round-off merged."""

    __slots__ = ("_numbers", "_profile", "z")

    def __init__(self, beam: Beam, profile: Profile) -> None:
        self._profile, self.z = profile, [0.0, profile.length]
        restraints = [each.at for each in beam.supports] + [each.at for each in beam.braces]
        stiffeners = [each.at for each in beam.stiffeners]
        segment_ends = [piece.end for piece in profile.pieces]
        merged = self._add_all(restraints + stiffeners + segment_ends, SAME_POINT, already={})
        merged |= self._add_all(_other_positions(beam, profile), _SAME_LOAD_POINT, already=merged)
        numbers = {z: number for number, z in enumerate(self.z)}
        self._numbers = {position: numbers[z] for position, z in merged.items()}

    def at(self, position: float) -> int:
        """The number of the node that stands for one of the beam's positions."""
        return self._numbers[position]

    def _add_all(
        self, positions: Iterable[float], reach: float, already: dict[float, float]
    ) -> dict[float, float]:
        """Returns the node's z for each new position. `reach` is a share of the length."""
        return {
            position: self._add(self._profile.clamped(position), reach * self._profile.length)
            for position in sorted(set(positions) - already.keys())
        }

    def _add(self, position: float, reach: float) -> float:
        after = bisect_left(self.z, position)
        if self.z[after] == position:
            return self.z[after]
        for near in (self.z[after - 1], self.z[after]):
            if abs(near - position) <= reach:
                return near
        self.z.insert(after, position)
        return position


def _other_positions(beam: Beam, profile: Profile) -> Iterator[float]:
    for load in beam.loads:
        if isinstance(load, PointLoad | MomentLoad):
            yield load.at
        elif isinstance(load, DistributedLoad):
            yield from profile.extent(load)
    for brace in beam.continuous_braces:
        yield from profile.extent(brace)
    for piece in profile.pieces:
        if piece.taper:
            yield from (piece.start + (piece.end - piece.start) * s for s in piece.taper.doublings[1:-1])
