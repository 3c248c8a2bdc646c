"""Sections for the codes' tests: in kip and inches for the US codes, and in N and mm for the others."""

import math
from typing import NamedTuple

import pytest

from engine import InputError
from engine.design import Aashto, Aisc360
from engine.design.codes.code import BraceDemand, BracedSpan, Diagram, StiffenerPlates
from engine.design.codes.section import from_plates, from_shape
from engine.design.codes.working import Working
from engine.steel.catalogue import find_shape
from tests.engine.design import by_hand
from tests.engine.design.support import KIP_IN, N_MM

US_STEEL, METRIC_STEEL = (29_000, 11_200), (210_000, 81_000)
FY_25 = 46.4  # ksi. It makes √(E/Fy) exactly 25, so that a plate can be put exactly on a limit
JUST_OVER, JUST_UNDER = 1.0001, 0.9999


def welded(hw, tw, bfc, tfc, bft=None, tft=None, steel=US_STEEL):
    """The web's clear depth comes first, and the compression flange before the other."""
    bft, tft = bft or bfc, tft or tfc
    return from_plates(*steel, hw + tfc + tft, tw, bfc, tfc, bft, tft)


def metric(*sizes):
    return welded(*sizes, steel=METRIC_STEEL)


def rolled(name, units=KIP_IN):
    return from_shape(find_shape(name, units), *(US_STEEL if units is KIP_IN else METRIC_STEEL))


def girder_of(s):
    """The same plates, for the formulas in `by_hand`."""
    return by_hand.Girder(s.d, s.tw, s.bfc, s.tfc, s.bft, s.tft, s.E, s.G)


def values(steps):
    return {step.symbol: step.value for step in steps}


class Rating(NamedTuple):
    moment: float
    governed_by: tuple[str, str]  # the limit state and its clause
    section_class: str
    regime: object
    working: dict[str, float]


def rate(code, section, fy, Mcr=math.inf):
    """The section's factored resistance, which must also be the working's."""
    strength, w = (
        code.strength(section, fy, KIP_IN if isinstance(code, Aisc360 | Aashto) else N_MM),
        Working(),
    )
    limit = strength.resistance(w, Mcr, code.moment_factor)
    working = values(strength.steps + w.steps)
    assert working["M_R"] == pytest.approx(limit.moment)
    return Rating(limit.moment, (limit.state, limit.clause), strength.section_class, strength.regime, working)


def refused_option(code):
    """The option that the code refuses, or None if it accepts them all."""
    try:
        code.check()
    except InputError as error:
        return error.path[0]
    return None


def diagram(*moments):
    """From the moments at the start, the three quarter points and the end."""
    return Diagram(*moments, peak=max(map(abs, moments)))


def straight(start, end):
    return diagram(*(start + (end - start) * quarter / 4 for quarter in range(5)))


UNIFORM_LOAD = diagram(0, 75, 100, 75, 0)
CENTRAL_LOAD = diagram(0, 50, 100, 50, 0)

# A rigid brace that holds the whole section to the ground. The flanges' centroids are 41 apart.
DEMAND = BraceDemand(
    Mr=6000,
    Lbr=200,
    moment_factor=1.2,
    at_peak=welded(40, 0.5, 14, 1),
    at_brace=welded(40, 0.5, 12, 1),
    span=BracedSpan(length=1000, twist_braces=4, Ix=15_000, girders=3, spacing=90),
    nearest_inflection=False,
    through_web=False,
    stiffener=StiffenerPlates(0, 0),
    between_girders=False,
)
# AISC A-6-11 for that brace, before φ or Ω.
TWIST_STIFFNESS = 3.6 * 1000 / (4 * 29_000 * (2 * 14**3 + 40 * 0.5**3) / 12) * (6000 / 1.2) ** 2


def required(needs):
    return {need.kind: need.required for need in needs}
