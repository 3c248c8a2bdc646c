"""AISC 360-22 Appendix 6.3, for the brace of `support.DEMAND`."""

import math

import pytest

from engine.design.codes.code import StiffenerPlates
from engine.design.codes.us_bracing import effective_inertia, girder_stiffness, lateral_needs, twist_needs
from tests.engine.design.codes.support import DEMAND, TWIST_STIFFNESS, required, rolled, welded

BARE_WEB = 3.3 * 29_000 / 41 * (1.5 * 41 * 0.5**3 / 12)  # A-6-12
STIFFENED_WEB = BARE_WEB + 3.3 * 29_000 / 41 * (0.375 * 6**3 / 12)
GIRDERS = 24 * (3 - 1) ** 2 / 3 * 90**2 * 29_000 * 15_000 / 1000**3  # AASHTO 6.7.4.2.2


@pytest.mark.parametrize(("nearest_inflection", "Cd"), [(False, 1), (True, 2)])
def test_a_lateral_brace_by_a_6_7_and_a_6_8(nearest_inflection, Cd):
    needs = lateral_needs(DEMAND._replace(nearest_inflection=nearest_inflection), 2, "6.3.1b")
    flange_force = 6000 * Cd / 41
    assert required(needs) == pytest.approx(
        {"force": 0.02 * flange_force, "lateral_stiffness": 2 * 10 * flange_force / 200}
    )


def test_the_effective_inertia_weights_the_tension_flange_by_its_distance():
    s = welded(40, 0.5, 12, 1, 16, 1.5)
    c = (12 * 0.5 + 20 * 21 + 24 * 41.75) / 56
    assert effective_inertia(s) == pytest.approx(144 + (42.5 - c) / c * 512)
    assert effective_inertia(rolled("W18x50")) == pytest.approx(40.1)


@pytest.mark.parametrize(("Lbr", "moment"), [(200, 0.02 * 6000), (1500, TWIST_STIFFNESS * 1500 / (500 * 41))])
def test_a_twist_braces_strength_is_the_greater_term_of_a_6_9(Lbr, moment):
    assert required(twist_needs(DEMAND._replace(Lbr=Lbr), 3, "6.3.2a"))["moment"] == pytest.approx(moment)


@pytest.mark.parametrize(
    ("changes", "in_series"),
    [
        ({}, []),
        ({"through_web": True, "stiffener": StiffenerPlates(0.375, 6)}, [STIFFENED_WEB]),
        ({"between_girders": True}, [GIRDERS]),
        (
            {"through_web": True, "stiffener": StiffenerPlates(0.375, 6), "between_girders": True},
            [STIFFENED_WEB, GIRDERS],
        ),
    ],
)
def test_a_twist_brace_is_in_series_with_the_web_and_the_girders(changes, in_series):
    flexibility = 1 / (3 * TWIST_STIFFNESS) - sum(1 / stiffness for stiffness in in_series)  # A-6-10
    needs = twist_needs(DEMAND._replace(**changes), 3, "6.3.2a")
    assert required(needs)["twist_stiffness"] == pytest.approx(1 / flexibility)


@pytest.mark.parametrize(
    ("share", "stiffness"),
    [(0.99, 99 / (1 / BARE_WEB + 1 / GIRDERS)), (1.01, math.inf)],
    ids=["under", "over"],
)
def test_no_brace_will_do_once_the_web_and_girders_take_all_of_the_flexibility(share, stiffness):
    k = share / (TWIST_STIFFNESS * (1 / BARE_WEB + 1 / GIRDERS))
    needs = twist_needs(DEMAND._replace(through_web=True, between_girders=True), k, "6.3.2a")
    assert required(needs)["twist_stiffness"] == pytest.approx(stiffness)


@pytest.mark.parametrize(("girders", "coefficient"), [(2, 12), (3, 32), (6, 100)])
def test_the_girders_own_stiffness_grows_with_their_number(girders, coefficient):
    span = DEMAND.span._replace(girders=girders)
    assert girder_stiffness(span, 29_000) == pytest.approx(coefficient * 90**2 * 29_000 * 15_000 / 1000**3)


def test_the_working_of_a_strength_stops_before_the_stiffness():
    force, lateral = lateral_needs(DEMAND, 2, "6.3.1b")
    moment, twist = twist_needs(DEMAND, 3, "6.3.2a")
    for need, symbol in ((force, "P_br"), (lateral, "β_br"), (moment, "M_br"), (twist, "β_br")):
        assert (need.steps[-1].symbol, need.steps[-1].value) == (symbol, need.required)
