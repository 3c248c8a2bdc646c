"""Sections for the codes' tests: in kip and inches for the US codes, and in N and mm for the others."""

import math
import random
from typing import NamedTuple

import pytest

from engine import InputError
from engine.design import Aashto, Aisc360, check_bending
from engine.design.codes.code import BraceDemand, Diagram, Span
from engine.design.codes.section import from_plates, from_shape
from engine.design.codes.working import Working
from engine.steel.catalogue import find_shape
from tests.engine.design import by_hand
from tests.engine.design.support import KIP_IN, N_MM, plates, uniform

GIRDERS = 120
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
    span=Span(length=1000, twist_braces=4, Ix=15_000, girders=3, spacing=90),
    nearest_inflection=False,
    through_web=False,
    stiffener=(0, 0),
    between_girders=False,
)
# AISC A-6-11 for that brace, before φ or Ω.
TWIST_STIFFNESS = 3.6 * 1000 / (4 * 29_000 * (2 * 14**3 + 40 * 0.5**3) / 12) * (6000 / 1.2) ** 2


def required(needs):
    return {need.kind: need.required for need in needs}


def random_checks(seed, code_for, units, strengths, E, G):
    """Of girders from stocky to slender, half of them with unequal flanges, sagging or hogging."""
    rng, inch = random.Random(seed), 1 if units is KIP_IN else 25.4
    for _ in range(GIRDERS):
        depth = rng.uniform(18, 90) * inch
        flanges = []
        for _ in range(2):
            width = depth * rng.uniform(0.2, 0.55)
            flanges.append((width, width / rng.uniform(10, 32 if rng.random() < 0.6 else 50)))
        top, bottom = flanges if rng.random() < 0.5 else (flanges[0], flanges[0])
        web, length = depth / rng.uniform(45, 175), min(top[0], bottom[0]) * 2 ** rng.uniform(1.5, 6)
        fy, sign = rng.choice(strengths), rng.choice((1, -1))
        code = code_for(rng, fy)
        beam = uniform(
            length, plates(depth, web, *top, *bottom, E, G), sign * fy * depth**3 / 1e3, units=units
        )
        try:
            check = check_bending(beam, code, fy)
        except InputError as error:
            if error.code != "outside_proportions":
                raise
            continue
        girder = by_hand.Girder(depth, web, *(top + bottom if sign > 0 else bottom + top), E, G)
        yield check, girder, code, fy, length
