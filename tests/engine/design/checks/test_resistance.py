"""The resistance along the beam, and the point that governs."""

import math

import numpy as np
import pytest

from engine.buckling import (
    ContinuousBrace,
    Segment,
    critical_load,
)
from engine.design import Aashto, Aisc360, As4100, En1993, check_bending
from tests.engine.design import by_hand
from tests.engine.design.support import (
    every_code,
    plates,
    span,
    tapered,
    working,
)


def eurocode_by_brute_force(beam, fy, moment):
    """The station rule at 400 points, each by the hand formula for the length with that critical moment."""
    gamma, worst = critical_load(beam).load_factor, (0, None)
    first, last = beam.segments[0].section, beam.segments[0].end_section
    for share in np.linspace(0.001, 1, 400):
        sizes = [a + (b - a) * share for a, b in zip(first.dimensions, last.dimensions, strict=True)]
        girder, M = by_hand.Girder(*sizes, first.E, first.G), moment(share * beam.length)
        girder.Mcr = lambda length, M=M: gamma * M
        worst = max(worst, (M / by_hand.eurocode(girder, fy, None, "6.3.2.2")[0], share * beam.length))
    return worst


@pytest.mark.parametrize(("depths", "jumps"), [((1000, 1400), False), ((500, 760), True)])
def test_a_taper_is_checked_at_its_worst_point(depths, jumps):
    """In the second the web leaves class 2 just beyond midspan, where the resistance drops."""
    beam = tapered(*depths)
    check = check_bending(beam, En1993(), 355)
    utilisation, at = eurocode_by_brute_force(beam, 355, lambda z: 30 * z * (8000 - z) + 1)
    assert utilisation * (1 - 1e-5) <= check.utilisation <= utilisation * (1.002 if jumps else 1.0001)
    assert check.at == pytest.approx(at, abs=25)
    if jumps:
        depth = 40 + 83 * math.sqrt(235 / 355) * 9
        assert check.at == pytest.approx(8000 * (depth - 500) / 260, rel=1e-5)


@every_code
def test_the_weak_side_of_a_step_governs(code):
    small, large = plates(30, 0.5, 10, 0.75), plates(30, 0.5, 14, 1.5)
    segments = [Segment(end=150, section=small), Segment(end=420, section=large)]
    beam = span(420, None, 0.3, range(30, 420, 30), segments=segments)
    check = check_bending(beam, code, 50)
    assert (check.at, check.moment) == pytest.approx((150, 0.15 * 150 * 270))
    assert working(check)["b_fc"] == 10
    along = check.combinations[0].along
    left, right = (along.resistance[i] for i, z in enumerate(along.z) if z == 150)
    assert right > 2 * left


def test_a_section_is_checked_where_its_moment_is_largest():
    """F4's formula loses on the exact moment as the length grows, so the end bays would seem the worst."""
    check = check_bending(span(2400, plates(30, 0.5, 9, 0.75, 12, 0.75), 0.002, (600, 1800)), Aisc360(), 50)
    assert check.at == 1200


@every_code
def test_a_beam_that_cannot_buckle_has_its_sections_resistance(code):
    held = ContinuousBrace(rigid=["lateral", "twist"])
    check = check_bending(span(continuous_braces=[held]), code, 50)
    expected = {En1993: 50 * 101, Aisc360: 45 * 101, Aashto: 50 * 88.9, As4100: 45 * 101}[type(code)]
    assert (check.load_factor, check.limit_state) == (None, "yield")
    assert check.resistance == pytest.approx(expected)


def test_asd_divides_the_same_nominal_strength_by_omega():
    lrfd, asd = (check_bending(span(), Aisc360(method=method), 50) for method in ("lrfd", "asd"))
    assert asd.resistance * 1.67 == pytest.approx(lrfd.resistance / 0.9)


def test_eurocodes_partial_factors_divide_their_own_resistances():
    slender, stocky = span(), span(braced_at=range(20, 420, 20))
    for beam, factor in ((slender, {"gamma_M1": 1.1}), (stocky, {"gamma_M0": 1.1})):
        plain, divided = (check_bending(beam, En1993(**each), 50).resistance for each in ({}, factor))
        assert divided == pytest.approx(plain / 1.1)


def test_a_users_cb_gives_the_hand_formula_with_that_cb():
    """The analysis has its own gain, so the length is the one whose Cb-fold moment is the analysis's."""
    sizes, Cb = (30, 0.5, 12, 1, 12, 1), 1.14
    check = check_bending(span(260, plates(*sizes), 1.0), Aisc360(Cb=Cb), 50)
    girder, length = by_hand.Girder(*sizes, 29e3, 11.2e3), working(check)["L_b"]
    assert Cb * girder.Mcr(length) == pytest.approx(check.load_factor * check.moment, rel=1e-6)
    assert check.resistance == pytest.approx(by_hand.aisc(girder, 50, length, Cb)[0], rel=1e-5)
    assert length == pytest.approx(260, rel=0.01)
