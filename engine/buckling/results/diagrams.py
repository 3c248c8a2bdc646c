"""The bending moment diagram, as a reply gives it."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from engine.buckling.statics.result import Statics
from engine.refusals import SAME_POINT

_ROUND_OFF = 1e-9  # as a share of the largest moment at a node; a smaller jump is none


@dataclass(frozen=True, slots=True)
class MomentDiagram:
    """Sagging moment at the stations and at every load and support. A jump has two entries at one z."""

    z: list[float]
    value: list[float]


def moment_diagram(statics: Statics, stations: list[float]) -> tuple[list[float], MomentDiagram]:
    """The moment at each station, taken just to its right except at the far end, and the whole diagram."""
    reach = SAME_POINT * statics.z[-1]
    least_jump = _ROUND_OFF * max(abs(moment.c0) for moment in statics.moments)
    at_stations: list[float] = []
    diagram = MomentDiagram([], [])
    for (start, end), moment in zip(pairwise(statics.z), statics.moments, strict=True):
        inside = stations[len(at_stations) : bisect_right(stations, end - reach)]
        values = [moment.value(station - start) for station in inside]
        at_stations += values
        if not diagram.z or abs(moment.c0 - diagram.value[-1]) > least_jump:
            diagram.z.append(start)
            diagram.value.append(moment.c0)
        on_the_node = 1 if inside and inside[0] - start <= reach else 0
        diagram.z.extend([*inside[on_the_node:], end])
        diagram.value.extend([*values[on_the_node:], moment.value(end - start)])
    at_stations += diagram.value[-1:] * (len(stations) - len(at_stations))
    return at_stations, diagram
