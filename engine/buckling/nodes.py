"""The points where something happens on the beam."""

from collections.abc import Iterable

from engine.buckling.checks import SAME_POINT


class Nodes:
    """Sorted positions from 0 to the length, with those that differ by round-off merged."""

    __slots__ = ("index", "z")

    def __init__(self, positions: Iterable[float], length: float) -> None:
        reach = SAME_POINT * length
        self.z = [0.0]
        self.index: dict[float, int] = {}  # of each position given
        for position in sorted({*positions, 0.0, length}):
            if position - self.z[-1] > reach and self.z[-1] < length:
                self.z.append(length if length - position <= reach else position)
            self.index[position] = len(self.z) - 1
