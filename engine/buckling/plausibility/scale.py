"""Lengths that are out of scale with one another, as when one was typed in feet and the rest in inches."""

from collections.abc import Iterator, Mapping
from itertools import chain, islice, pairwise
from typing import NamedTuple

from engine.buckling.model.beam import Beam, DistributedLoad, MomentLoad, Placed, PointLoad
from engine.errors import Notice, Path
from engine.messages import SAME_UNIT, Message, Text
from engine.refusals import SAME_POINT
from engine.steel.plausibility.sizes import Depth
from engine.units import LENGTHS

_SHORTEST, _LONGEST = 3, 130  # a span, in depths
_SHORTEST_WITH_END_MOMENTS = 2.5  # since it may be one unbraced length of a longer beam
_CANTILEVER = 1.5  # the span that an overhang counts as, in its own lengths
_GREATEST_STEP = 10  # between the depths of one beam's sections
_FARTHEST = 3  # an offset, in depths
_HUDDLE = 1 / 11  # of the length; positions typed in feet on a length in inches reach 1/12
_LARGER_UNIT = {"in": "ft", "mm": "m"}


class _Position(NamedTuple):
    z: float
    path: Path


def check_scale(beam: Beam, depths: list[Depth]) -> Iterator[Notice]:
    """Only the first finding is told, since one wrong unit sets off several."""
    return islice(chain(_check_span(beam, depths), _check_supports(beam), _check_positions(beam)), 1)


def check_spacing(beam: Beam) -> Iterator[Notice]:
    if beam.girders and beam.girders.spacing > beam.length:
        message = Message(
            "The girders are {spacing:own} apart, which is more than their length. Check the unit.",
            spacing=beam.girders.spacing,
        )
        yield Notice("implausible_spacing", message, ("girders", "spacing"))


def check_offsets(items: Mapping[Path, object], beam: Beam, deepest: Depth | None) -> Iterator[Notice]:
    for path, item in items.items():
        if not (isinstance(item, Placed) and item.offset):
            continue
        if abs(item.offset) > beam.length:
            message = Message(
                "An offset of {offset:size} is more than the beam's length. Check its unit.",
                offset=item.offset,
            )
            yield Notice("implausible_offset", message, (*path, "offset"))
        elif deepest and deepest.value and _is_far_from_the_section(item, beam, deepest):
            message = Message(
                "An offset of {offset:size} is {times:ratio.2} times the section's depth. Check that it is "
                "in {unit}, or name the height as a `level`.",
                offset=item.offset,
                times=abs(item.offset) / deepest.value,
                unit=SAME_UNIT,
            )
            yield Notice("implausible_offset", message, (*path, "offset"))


def _is_far_from_the_section(item: Placed, beam: Beam, depth: Depth) -> bool:
    farthest = _FARTHEST * depth.value if depth.is_certain else max(_FARTHEST * depth.value, beam.length / 8)
    # A beam may hang from slings of any length, and be braced as high as it hangs from.
    slings = max((support.offset for support in beam.supports), default=0.0)
    is_on_the_slings = not isinstance(item, PointLoad | DistributedLoad) and 0 < item.offset <= slings
    return abs(item.offset) > farthest and not is_on_the_slings


def _check_span(beam: Beam, depths: list[Depth]) -> Iterator[Notice]:
    supports = sorted([support.at for support in beam.supports])
    overhang = max(supports[0], beam.length - supports[-1])
    span = max([_CANTILEVER * overhang] + [right - left for left, right in pairwise(supports)])
    deepest, shallowest = max(depths), min(depths)
    if span < _SHORTEST * deepest.value:
        has_end_moments = any(isinstance(load, MomentLoad) for load in beam.loads)
        if span < _SHORTEST_WITH_END_MOMENTS * deepest.value or not has_end_moments:
            yield _out_of_scale(beam, deepest, "too stubby between its supports for beam theory")
    elif shallowest.is_certain and (
        span > _LONGEST * deepest.value or deepest.value > _GREATEST_STEP * shallowest.value
    ):
        yield _out_of_scale(beam, shallowest, "far more slender than real ones are")


def _out_of_scale(beam: Beam, depth: Depth, fault: str) -> Notice:
    message = Message(
        "A beam {length:span} long with a section about {depth:size.3} deep is {fault}. Check that `length`, "
        "the positions and the section are all in {unit}.",
        length=beam.length,
        depth=depth.value,
        fault=fault,
        unit=Text("the same unit", in_a_form="the units shown"),
    )
    return Notice("implausible_span", message, ("length",))


def _check_supports(beam: Beam) -> Iterator[Notice]:
    positions = [support.at for support in beam.supports]
    farthest = max(positions)
    if 0 < farthest < _HUDDLE * beam.length and all(support.type == "pinned" for support in beam.supports):
        message = Message(
            "Every support is within {at:span} of the end of a beam {length:span} long. Check that `at` is "
            "in {unit}. A built-in end is one `fixed` support.",
            at=farthest,
            length=beam.length,
            unit=SAME_UNIT,
        )
        yield Notice("implausible_position", message, ("supports", positions.index(farthest), "at"))


def _check_positions(beam: Beam) -> Iterator[Notice]:
    """Loads or braces placed in feet on a length in inches, or in metres on one in millimetres."""
    if beam.units is None or beam.units.length not in _LARGER_UNIT:
        return
    times = round(LENGTHS[_LARGER_UNIT[beam.units.length]] / beam.units.metres)
    for z, path in chain(_loads_that_stop_short(beam, times), _last_of_each_huddle(beam, times)):
        message = Message(
            "`{field}` is {z:span}, very near the end of a beam {length:span} long. Check that it is in "
            "{unit}: {meant:span} may be meant.",
            field=path[-1],
            z=z,
            length=beam.length,
            unit=SAME_UNIT,
            meant=z * times,
        )
        yield Notice("implausible_position", message, path)


def _loads_that_stop_short(beam: Beam, times: int) -> Iterator[_Position]:
    """Distributed loads that would end exactly at a support, or at the beam's end, in the larger unit."""
    landmarks = {beam.length, *(support.at for support in beam.supports)}
    for index, load in enumerate(beam.loads):
        if (
            isinstance(load, DistributedLoad)
            and load.end
            and load.end not in landmarks
            and load.end * times in landmarks
        ):
            yield _Position(load.end, ("loads", index, "end"))


def _last_of_each_huddle(beam: Beam, times: int) -> Iterator[_Position]:
    """The farthest load, and the farthest of several braces, if it is on the beam in the larger unit too."""
    loads = []
    for index, load in enumerate(beam.loads):
        if isinstance(load, PointLoad):
            loads.append(_Position(load.at, ("loads", index, "at")))
        elif isinstance(load, DistributedLoad):
            loads.append(_Position(load.end or beam.length, ("loads", index, "end")))
    braces = [_Position(brace.at, ("braces", index, "at")) for index, brace in enumerate(beam.braces)]
    for group in (loads, braces if len(braces) > 1 else []):
        if group and 0 < max(group).z * times <= beam.length * (1 + SAME_POINT):
            yield max(group)
