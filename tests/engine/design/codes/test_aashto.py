"""AASHTO LRFD, 6.10."""

from math import inf, pi, sqrt

import pytest

from engine.design import Aashto
from engine.design.codes.working import Working
from tests.engine.design import by_hand
from tests.engine.design.codes.support import (
    DEMAND,
    FY_25,
    JUST_OVER,
    TWIST_STIFFNESS,
    UNIFORM_LOAD,
    diagram,
    girder_of,
    rate,
    refused_option,
    required,
    rolled,
    welded,
)
from tests.engine.design.support import KIP_IN

E, FY = 29_000, FY_25
STOCKY = welded(40, 0.5, 16, 1.25)
SLENDER = welded(75, 0.5, 15, 1.25)  # awc is 2, and the web's 150 is above its limit of 5.6 × 25
RB = 1 - 2 / (1200 + 300 * 2) * (150 - 140)  # of that section, by 6.10.1.10.2


@pytest.mark.parametrize(
    ("awc", "coefficient"), [(1, 5.7), (1.9, 5.7), (2.5, 3.1 + 5 / 2.5), (3.4, 4.6), (5, 4.6)]
)
def test_the_webs_limit_is_3_1_plus_5_over_awc_within_bounds(awc, coefficient):
    working = rate(Aashto(), welded(60, 0.5, 30 / (awc * 1.25), 1.25), FY).working
    assert (working["a_wc"], working["λ_rw"]) == pytest.approx((awc, coefficient * 25))


def test_only_a_slender_web_sheds_load_and_not_in_construction():
    assert rate(Aashto(), SLENDER, FY).working["R_b"] == pytest.approx(RB)
    assert rate(Aashto(), STOCKY, FY).working["R_b"] == 1
    assert rate(Aashto(stage="construction"), SLENDER, FY).working["R_b"] == 1


@pytest.mark.parametrize(
    ("flange", "web", "section_class"),
    [
        (0.38 * 25, 4.6 * 25, "compact flange, nonslender web"),
        (0.38 * 25 * JUST_OVER, 4.6 * 25, "noncompact flange, nonslender web"),
        (0.38 * 25, 4.6 * 25 * JUST_OVER, "compact flange, slender web"),
    ],
)
def test_the_class_on_each_side_of_its_limits(flange, web, section_class):
    assert rate(Aashto(), welded(web, 1, 2 * flange, 1), FY).section_class == section_class


@pytest.mark.parametrize(
    ("flanges", "Afn"),
    [
        pytest.param((12, 1.25, 18, 1.5), 15, id="compression"),
        pytest.param((18, 1.5, 14, 1.25), 17.5, id="tension"),
    ],
)
def test_the_hybrid_factor_takes_the_flange_on_the_deeper_side_of_the_web(flanges, Afn):
    """6.10.1.10.1."""
    s = welded(40, 0.5, *flanges)
    Dn = 20 + abs(s.yc - s.tfc - 20)
    beta, rho = 2 * Dn * 0.5 / Afn, 36 / 50
    Rh = (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)
    assert rate(Aashto(web_yield_strength=36), s, 50).working["R_h"] == pytest.approx(Rh)


@pytest.mark.parametrize("Fyw", [None, 50, 70])
def test_a_web_that_is_no_weaker_makes_no_hybrid(Fyw):
    working = rate(Aashto(web_yield_strength=Fyw), STOCKY, 50).working
    assert working["R_h"] == 1
    assert "D_n" not in working


@pytest.mark.parametrize(("Fyw", "Fyr"), [(100, 70), (70, 70), (60, 60), (50, 50), (36, 50)])
def test_yielding_starts_at_0_7_fyc_or_at_fyw_but_not_below_half_of_fyc(Fyw, Fyr):
    assert rate(Aashto(web_yield_strength=Fyw), STOCKY, 100).working["F_yr"] == pytest.approx(Fyr)


@pytest.mark.parametrize(
    ("lam", "share"), [(6, 0), (9.5, 0), (12, (12 - 9.5) / (0.56 * 25 / sqrt(0.7) - 9.5))]
)
def test_flange_local_buckling(lam, share):
    """6.10.8.2.2. The share is the flange's place between λpf and λrf. Its area is that of SLENDER's."""
    thickness = sqrt(15 * 1.25 / (2 * lam))
    working = rate(Aashto(), welded(75, 0.5, 2 * lam * thickness, thickness), FY).working
    assert working["F_FLB"] == pytest.approx((1 - (1 - 0.7) * share) * RB * FY)


@pytest.mark.parametrize(
    ("web", "Fyw", "Fcrw"),
    [
        (150, 50, lambda Rh: 0.9 * E * 36 / 150**2),
        (80, 40, lambda Rh: Rh * 50),
        (80, 30, lambda Rh: 30 / 0.7),
    ],
)
def test_web_bend_buckling_and_its_two_caps(web, Fyw, Fcrw):
    """6.10.1.9.1, where equal flanges give k = 36."""
    code = Aashto(stage="construction", web_yield_strength=Fyw)
    working = rate(code, welded(0.5 * web, 0.5, 16, 1.25), 50).working
    assert working["F_crw"] == pytest.approx(Fcrw(working["R_h"]))


def test_a_web_that_is_all_in_tension_does_not_buckle():
    working = rate(Aashto(stage="construction"), welded(10, 0.25, 30, 4, 4, 0.5), FY).working
    assert working["D_c"] == 0
    assert "F_crw" not in working


@pytest.mark.parametrize(
    ("stage", "sizes", "governed_by"),
    [
        ("strength", (75, 0.5, 15, 1.25), ("yield", "6.10.8.1.1")),
        ("strength", (75, 0.5, 18, 0.75), ("flange_local_buckling", "6.10.8.2.2")),
        ("strength", (40, 0.5, 16, 1.25, 12, 1), ("tension_flange_yield", "6.10.8.3")),
        ("construction", (40, 0.5, 16, 1.25), ("yield", "6.10.3.2.1")),
        ("construction", (40, 0.5, 18, 0.75), ("flange_local_buckling", "6.10.8.2.2")),
        ("construction", (75, 0.5, 15, 1.25), ("web_local_buckling", "6.10.1.9.1")),
        ("construction", (40, 0.5, 16, 1.25, 12, 1), ("tension_flange_yield", "6.10.3.2.2")),
    ],
)
def test_the_limit_state_of_a_braced_section(stage, sizes, governed_by):
    s = welded(*sizes)
    rating = rate(Aashto(stage=stage), s, FY)
    resistance, _ = by_hand.aashto(girder_of(s), FY, FY, 1, 10, construction=stage == "construction")
    assert (rating.moment, rating.governed_by) == (pytest.approx(resistance), governed_by)


@pytest.mark.parametrize(("edition", "kp", "Fyr"), [(9, 1, 0.7 * FY), (10, 1.1, 0.5 * FY)])
@pytest.mark.parametrize("Cb", [1, 1.2])
def test_lateral_buckling_on_each_side_of_lp_and_lr(edition, kp, Fyr, Cb):
    """6.10.8.2.3."""
    rt = 15 / sqrt(12 * (1 + 37.5 * 0.5 / (3 * 15 * 1.25)))
    Lp, Lr = kp * rt * 25, pi * rt * sqrt(E / Fyr)

    def inelastic(Lb):
        return Cb * (1 - (1 - Fyr / FY) * (Lb - Lp) / (Lr - Lp)) * RB * FY

    def elastic(Lb):
        return Cb * RB * pi**2 * E / (Lb / rt) ** 2

    for Lb, stress in (
        (0.99 * Lp, RB * FY),
        (1.01 * Lp, inelastic(1.01 * Lp)),
        (0.99 * Lr, inelastic(0.99 * Lr)),
        (1.01 * Lr, elastic(1.01 * Lr)),
    ):
        Mcr = Cb * girder_of(SLENDER).Mcr(Lb, torsion=False)
        rating = rate(Aashto(edition=edition, Cb=Cb), SLENDER, FY, Mcr)
        assert (rating.working["F_LTB"], rating.working["J"]) == pytest.approx((stress, 0))
        assert rating.moment == pytest.approx(min(stress, RB * FY) * SLENDER.Sxc)
        assert (rating.governed_by == ("lateral_torsional_buckling", "6.10.8.2.3")) is (stress < RB * FY)


@pytest.mark.parametrize(
    ("edition", "s", "Fyr", "words"),
    [
        (9, STOCKY, 35, "as above"),
        (9, rolled("W18x50"), 35, "as above"),
        (10, STOCKY, 25, "half of Fyc"),
        (10, rolled("W18x50"), 35, "unconfirmed"),
    ],
)
def test_the_tenth_edition_lowers_fyr_for_the_lateral_buckling_of_welded_girders(edition, s, Fyr, words):
    (step,) = (
        step for step in Aashto(edition=edition).strength(s, 50, KIP_IN).steps if step.symbol == "F_yL"
    )
    assert step.value == pytest.approx(Fyr)
    assert words in step.label


def test_the_resistance_is_never_above_the_analysis():
    """Fe knows nothing of Cw, so with less of it the formula is above the true critical moment."""
    rating = rate(Aashto(Cb=1.2), SLENDER._replace(Cw=SLENDER.Cw / 2), FY, Mcr=10_000)
    assert rating.moment == pytest.approx(RB * 10_000)


@pytest.mark.parametrize(
    ("f2", "fmid", "f0", "Cb"),
    [
        (100, 100, 100, 1),
        (100, 75, 50, 1.75 - 1.05 * 0.5 + 0.3 * 0.5**2),
        (100, 50, 0, 1.75),
        (100, 30, -40, 1.75 + 1.05 * 0.4 + 0.3 * 0.4**2),
        (100, 20, -60, 2.3),
        (100, 40, 20, 1.75 - 1.05 * 0.2 + 0.3 * 0.2**2),  # concave, so f1 = f0
        (100, 80, 20, 1.75 - 1.05 * 0.6 + 0.3 * 0.6**2),  # convex, so f1 = 2·fmid − f2
        (100, 120, 20, 1),  # fmid/f2 > 1
        (100, -100, 20, 1),  # the other flange is as highly compressed at the middle
        (0, 100, 0, 1),  # f2 = 0
        (0, 0, 0, 1),
    ],
)
@pytest.mark.parametrize("sign", [1, -1])
def test_the_ninth_editions_cb(f2, fmid, f0, Cb, sign):
    """6.10.8.2.3: 1.75 − 1.05·(f1/f2) + 0.3·(f1/f2)² ≤ 2.3, whichever end has the larger moment."""
    moments = [sign * f for f in (f2, (f2 + fmid) / 2, fmid, (fmid + f0) / 2, f0)]
    assert Aashto(edition=9).supported_factor(diagram(*moments)) == pytest.approx(Cb)
    assert Aashto(edition=9).supported_factor(diagram(*reversed(moments))) == pytest.approx(Cb)


def test_the_tenth_editions_cb_comes_from_the_quarter_points():
    assert Aashto().supported_factor(UNIFORM_LOAD) == pytest.approx(12.5 / 11)


@pytest.mark.parametrize(
    ("on_the_limit", "beyond_it", "words"),
    [
        ((75, 0.5, 16, 1), (75.01, 0.5, 16, 1), "D/tw"),
        ((40, 0.5, 18, 0.75, 16, 1), (40, 0.5, 18.01, 0.75, 16, 1), "b/2t"),
        ((60, 0.5, 10, 1, 12, 1), (60, 0.5, 9.99, 1, 12, 1), "D over a flange's width"),
        ((30, 0.5, 10, 0.55, 10, 1), (30, 0.5, 10, 0.549, 10, 1), "thickness over the web's"),
        ((30, 0.5, 10, 0.8, 20, 1), (30, 0.5, 10, 0.799, 20, 1), "Iyc/Iyt"),
    ],
)
def test_the_proportions_of_6_10_2_hold_for_either_flange(on_the_limit, beyond_it, words):
    def faults(hw, tw, *flanges):
        s = welded(hw, tw, *flanges)
        turned_over = welded(hw, tw, s.bft, s.tft, s.bfc, s.tfc)
        return [Aashto().disproportion(each, 50, inf, KIP_IN) for each in (s, turned_over)]

    assert faults(*on_the_limit) == [None, None]
    assert all(words in fault for fault in faults(*beyond_it))


def test_only_a_twist_brace_has_a_rule_and_it_takes_phi_as_0_75():
    assert required(Aashto().twist_brace(DEMAND))["twist_stiffness"] == pytest.approx(TWIST_STIFFNESS / 0.75)
    assert Aashto().lateral_brace(DEMAND) == []


@pytest.mark.parametrize(("girders", "width"), [(2, 90), (3, 180)])
@pytest.mark.parametrize(("continuous", "Cbs", "words"), [(False, 1.1, "simple"), (True, 2, "continuous")])
def test_two_or_three_girders_share_seven_tenths_of_their_system_moment(
    girders, width, continuous, Cbs, words
):
    """6.10.3.4.2."""
    Mgs, w = Cbs * pi**2 * width * E / 1000**2 * sqrt(450 * 15_000), Working()
    limit = Aashto().system_limit(w, DEMAND.span._replace(girders=girders), 450, E, continuous)
    assert limit == (pytest.approx(0.7 * Mgs / girders), "system_buckling", "6.10.3.4.2")
    assert any(f"{words} span" in step.label for step in w.steps)


def test_four_girders_have_no_system_limit():
    assert Aashto().system_limit(Working(), DEMAND.span._replace(girders=4), 450, E, False) is None


@pytest.mark.parametrize(
    ("options", "refused"),
    [
        ({"Cb": 0.999}, "Cb"),
        ({"Cb": 1}, None),
        ({"Cb": 3}, None),
        ({"Cb": 3.001}, "Cb"),
        ({"edition": 9, "Cb": 2.3}, None),
        ({"edition": 9, "Cb": 2.301}, "Cb"),
        ({"edition": 8}, "edition"),
        ({"edition": 11}, "edition"),
        ({"stage": "service"}, "stage"),
        ({"web_yield_strength": 36}, None),
        ({"web_yield_strength": 0}, "web_yield_strength"),
    ],
)
def test_options(options, refused):
    assert refused_option(Aashto(**options)) == refused


def test_the_standard_names_the_edition_and_stage():
    assert Aashto().standard == "AASHTO LRFD Bridge Design Specifications, 10th edition, strength"


def test_the_webs_yield_strength_is_offered_for_the_check_of_units():
    assert Aashto().yield_strengths == {}
    assert Aashto(web_yield_strength=36).yield_strengths == {"web_yield_strength": 36}
