"""Trying positions along a member: evenly, and then closing in on a peak."""

import math
from collections.abc import Callable

from engine.errors import InputError
from engine.messages import Message

Height = Callable[[float], float]

_GOLDEN = (3 - math.sqrt(5)) / 2


def spaced(start: float, end: float, count: int) -> list[float]:
    """Equally spaced positions, with both ends exact."""
    if count < 2:
        raise InputError(Message("`positions` includes both ends, so give 2 or more."), ("positions",))
    return [start + (end - start) * i / (count - 1) for i in range(count - 1)] + [end]


def climb(
    curve: Height, a: float, top: tuple[float, float], b: float, resolution: float
) -> tuple[float, float]:
    """Golden-section search, which a kink does not mislead. `top` is the best (x, height) so far."""
    while b - a > resolution:
        x = top[0] + _GOLDEN * ((b if b - top[0] > top[0] - a else a) - top[0])
        height = curve(x)
        if height > top[1]:
            a, b = (top[0], b) if x > top[0] else (a, top[0])
            top = (x, height)
        else:
            a, b = (a, x) if x > top[0] else (x, b)
    return top
