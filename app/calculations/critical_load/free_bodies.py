"""The loads and reactions at buckling as forces with lever arms, for a checker to add up.

The solver finds the moments another way, so these sums check it and never feed it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from app.calculations.beam.loads import DistributedLoad, load_names
from app.calculations.beam.request import CriticalLoadRequest, beam_of
from app.calculations.critical_load.reply import CriticalLoadReply
from app.sheets.numbers import Display
from engine.buckling.model.profile import profile_of
from engine.quantities import QuantityName
from engine.refusals import SAME_POINT


@dataclass(frozen=True)
class Action:
    """A downward force and a clockwise couple at z. `working` is the arithmetic of a resultant."""

    name: str
    z: float
    force: float = 0.0
    couple: float = 0.0
    working: str = ""
    reaction: bool = False


@dataclass(frozen=True)
class FreeBody:
    """Actions, with their clockwise moments about `about`."""

    actions: list[Action]
    about: float
    side: str = ""

    def moment_of(self, action: Action) -> float:
        return action.force * (action.z - self.about) + action.couple

    @property
    def force(self) -> float:
        return sum(action.force for action in self.actions)

    @property
    def moment(self) -> float:
        return sum(map(self.moment_of, self.actions))

    @property
    def sizes(self) -> tuple[float, float]:
        """The force and the moment beside which a sum may be only round-off."""
        return sum(abs(each.force) for each in self.actions), sum(
            abs(self.moment_of(a)) for a in self.actions
        )


def whole_beam(
    request: CriticalLoadRequest, reply: CriticalLoadReply, show: Display
) -> tuple[FreeBody, FreeBody]:
    """The loads and the reactions, about the first support."""
    about = reply.model.supports[0].at
    return FreeBody(list(_loads(request, reply, 0, request.length, show)), about), FreeBody(
        _reactions(reply), about
    )


def cut_at(
    request: CriticalLoadRequest, reply: CriticalLoadReply, z: float, moment: float, show: Display
) -> FreeBody:
    """The simpler part of the beam beside z. At a couple, the cut is on the side that has `moment`."""
    bodies: list[FreeBody] = []
    for side, start, end in (("left", 0.0, z), ("right", z, request.length)):
        actions = [*_loads(request, reply, start, end, show), *_reactions(reply)]
        for reach in (0.0, SAME_POINT * request.length):  # the solver may have merged points so close
            inside = [each for each in actions if start - reach <= each.z <= end + reach]
            clear = [each for each in inside if abs(each.z - z) > reach]
            bodies += FreeBody(clear, z, side), FreeBody(inside, z, side)

    def preference(body: FreeBody) -> tuple[float, bool, int]:
        misfit = abs(abs(body.moment) / moment - 1)
        return max(misfit, 1e-7), any(action.reaction for action in body.actions), len(body.actions)

    return min(bodies, key=preference)


def _reactions(reply: CriticalLoadReply) -> list[Action]:
    return [
        Action(f"S{index}", support.at, -support.reaction, support.reaction_moment, reaction=True)
        for index, support in enumerate(reply.model.supports, 1)
    ]


def _loads(
    request: CriticalLoadRequest, reply: CriticalLoadReply, start: float, end: float, show: Display
) -> Iterator[Action]:
    """Every load at a point, and what lies from `start` to `end` of the others."""
    for load, placed, name in zip(request.loads, reply.model.loads, load_names(request.loads), strict=True):
        factor = (reply.load_factor or 1.0) if load.scaled else 1.0
        if load.type == "point":
            yield Action(name, load.at, force=factor * load.value)
        elif load.type == "moment":
            yield Action(name, load.at, couple=factor * load.value)
        elif load.type == "distributed":
            yield from _distributed(
                name, load, factor, placed.end, max(start, load.start), min(end, placed.end), show
            )
        elif load.type == "self_weight":
            yield from _self_weight(name, request, factor * load.unit_weight, start, end, show)


def _distributed(
    name: str, load: DistributedLoad, factor: float, last: float, a: float, b: float, show: Display
) -> Iterator[Action]:
    """The part from a to b, as a rectangle or as two triangles. The whole load ends at `last`."""
    if b <= a:
        return
    slope = 0.0 if load.end_value is None else (load.end_value - load.value) / (last - load.start)
    span = b - a
    first, second = (factor * (load.value + slope * (z - load.start)) for z in (a, b))
    if not slope:
        yield Action(
            name, a + span / 2, first * span, working=_product(show, {"line_load": first, "span": span})
        )
        return
    for q, z in ((first, a + span / 3), (second, b - span / 3)):
        if abs(q) > 1e-12 * abs(first - second):
            yield Action(name, z, q * span / 2, working=_product(show, {"line_load": q, "span": span}) + "/2")


def _self_weight(
    name: str, request: CriticalLoadRequest, weight: float, start: float, end: float, show: Display
) -> Iterator[Action]:
    """A force for each segment. Simpson's rule is exact for a taper's area and its moment."""
    for piece in profile_of(beam_of(request)).pieces:
        a, b = max(start, piece.start), min(end, piece.end)
        if b > a:
            first, middle, last = (piece.constants_at(z).area or 0.0 for z in (a, (a + b) / 2, b))
            area = (first + 4 * middle + last) / 6
            centroid = a + (b - a) * (2 * middle + last) / (6 * area)
            working = _product(show, {"unit_weight": weight, "area": area, "span": b - a})
            yield Action(name, centroid, weight * area * (b - a), working=working)


def _product(show: Display, factors: dict[QuantityName, float]) -> str:
    """Each factor in its customary unit, over what takes it to those of force and span: 18.2/144 for in²."""
    statics = Display(show.units.name, f"{show.unit('force')}-{show.unit('span')}")
    divisors = {quantity: round(show.factor(quantity) / statics.factor(quantity)) for quantity in factors}
    return " × ".join(
        show.number(value, quantity) + (f"/{divisors[quantity]}" if divisors[quantity] > 1 else "")
        for quantity, value in factors.items()
    )
