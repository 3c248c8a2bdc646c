"""The points along the beam at which one combination's moment is checked."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from engine.buckling.model.build import Model

_ALONG_THE_BEAM = 40  # spaces between stations
_ALONG_A_TAPER = 12
_ROUND_OFF = 1e-9  # of the largest moment


class Station(NamedTuple):
    z: float
    moment: float  # positive in sagging; exactly 0 if it is only round-off
    interval: int  # between the model's nodes
    piece: int  # of the beam's profile


class Stations:
    """Both ends of every interval, and so both sides of each step and jump; every peak; and even spaces."""

    def __init__(self, model: Model) -> None:
        self._statics = model.scaled.statics
        stations = [each for interval in range(len(model.pieces)) for each in _in_interval(model, interval)]
        self.largest_moment = max(abs(station.moment) for station in stations)
        self._stations = [self._without_round_off(station) for station in stations]
        self._z = [station.z for station in stations]

    def between(self, start: float, end: float) -> list[Station]:
        """From one node to another. Of the two stations at each of those nodes, it has the inner one."""
        return self._stations[bisect_right(self._z, start) - 1 : bisect_left(self._z, end) + 1]

    def peak_between(self, start: float, end: float) -> Station:
        return max(self.between(start, end), key=lambda station: abs(station.moment))

    def halfway(self, left: Station, right: Station) -> Station:
        """A new station between two neighbours in one interval."""
        z = (left.z + right.z) / 2
        return self._without_round_off(left._replace(z=z, moment=self._statics.moment(left.interval, z)))

    def inflections(self) -> list[float]:
        """The positions at which the moment changes its sign."""
        bent = [station for station in self._stations if station.moment]
        return [
            left.z + (right.z - left.z) * left.moment / (left.moment - right.moment)
            for left, right in pairwise(bent)
            if (left.moment > 0) != (right.moment > 0)
        ]

    def is_round_off(self, moment: float) -> bool:
        return abs(moment) <= _ROUND_OFF * self.largest_moment

    def _without_round_off(self, station: Station) -> Station:
        return station._replace(moment=0.0) if self.is_round_off(station.moment) else station


def _in_interval(model: Model, interval: int) -> Iterator[Station]:
    statics, piece = model.scaled.statics, model.pieces[interval]
    start, end = model.z[interval], model.z[interval + 1]
    spacing = model.beam.length / _ALONG_THE_BEAM
    if piece.taper:
        spacing = min(spacing, (piece.end - piece.start) / _ALONG_A_TAPER)
    spaces = max(1, round((end - start) / spacing))
    inside = {start + (end - start) * i / spaces for i in range(1, spaces)} | {*statics.zero_shear(interval)}
    piece_index = bisect_right(model.joints, interval)
    for z in (start, *sorted(inside), end):
        yield Station(z, statics.moment(interval, z), interval, piece_index)
