"""AISC 360-22: lateral buckling by F2 to F5, the governing limit state, and F13.2."""

from math import inf, pi, sqrt

import pytest

from engine.design import Aisc360
from tests.engine.design import by_hand
from tests.engine.design.codes.support import (
    CENTRAL_LOAD,
    DEMAND,
    FY_25,
    JUST_OVER,
    JUST_UNDER,
    TWIST_STIFFNESS,
    UNIFORM_LOAD,
    diagram,
    girder_of,
    rate,
    refused_option,
    required,
    rolled,
    straight,
    welded,
)
from tests.engine.design.support import KIP_IN

E, FY = 29_000, FY_25
SECTIONS = {"F2": welded(30, 0.5, 12, 1.25), "F4": welded(60, 0.5, 14, 1.25), "F5": welded(90, 0.5, 18, 1.25)}


def limiting_lengths(chapter):
    """Lp and Lr."""
    s = SECTIONS[chapter]
    rt = s.bfc / sqrt(12 * (1 + s.hw * s.tw / (s.bfc * s.tfc) / 6))  # F4-11
    if chapter == "F5":
        return 1.1 * rt * 25, pi * rt * sqrt(E / (0.7 * FY))  # F4-7, F5-5
    Lp, r = (
        (1.76 * sqrt(s.Iy / s.A) * 25, (s.Iy * s.Cw / s.Sxc**2) ** 0.25)
        if chapter == "F2"
        else (1.1 * rt * 25, rt)
    )  # F2-5, F2-7
    j, strain = s.J / (s.Sxc * (s.hw + s.tfc)), 0.7 * FY / E
    return Lp, 1.95 * r / strain * sqrt(j + sqrt(j**2 + 6.76 * strain**2))  # F2-6, F4-8


@pytest.mark.parametrize("chapter", SECTIONS)
@pytest.mark.parametrize("Cb", [1, 1.2])
def test_lateral_buckling_on_each_side_of_lp_and_lr(chapter, Cb):
    s, (Lp, Lr) = SECTIONS[chapter], limiting_lengths(chapter)
    girder = girder_of(s)
    for Lb in (0.99 * Lp, 1.01 * Lp, 0.99 * Lr, 1.01 * Lr, 3 * Lr):
        rating = rate(Aisc360(Cb=Cb), s, FY, Mcr=Cb * girder.Mcr(Lb, torsion=chapter != "F5"))
        resistance, _, elastic = by_hand.aisc(girder, FY, Lb, Cb)
        assert (rating.working["L_p"], rating.working["L_r"]) == pytest.approx((Lp, Lr))
        assert rating.moment == pytest.approx(min(resistance, Cb * elastic))
        yields = Lb < Lp or (Cb > 1 and Lb < 1.1 * Lp)
        assert rating.governed_by == (
            ("yield", f"{chapter}.1") if yields else ("lateral_torsional_buckling", f"{chapter}.2")
        )


@pytest.mark.parametrize(("chapter", "aw"), [("F2", None), ("F4", 30 / 17.5), ("F5", 45 / 22.5)])
def test_the_working_shows_aw_where_rt_depends_on_it(chapter, aw):
    assert rate(Aisc360(), SECTIONS[chapter], FY).working.get("a_w") == pytest.approx(aw)


def test_the_resistance_is_never_above_the_analysis():
    """F5-4 knows nothing of Cw, so with less of it the formula is above the true critical moment."""
    s = SECTIONS["F5"]
    rating = rate(Aisc360(), s._replace(Cw=s.Cw / 2), FY, Mcr=10_000)
    assert rating.moment == pytest.approx(0.9 * rating.working["R_pg"] * 10_000)


@pytest.mark.parametrize(
    ("sizes", "section_class", "governed_by"),
    [
        ((30, 0.5, 12, 1), "compact flange, compact web", ("yield", "F2.1")),
        ((30, 0.5, 18, 0.75), "noncompact flange, compact web", ("flange_local_buckling", "F3.2")),
        ((60, 0.5, 24, 0.5), "slender flange, noncompact web", ("flange_local_buckling", "F4.3")),
        ((65, 0.5, 14, 1, 12, 1), "compact flange, noncompact web", ("tension_flange_yield", "F4.4")),
        ((90, 0.5, 18, 1), "compact flange, slender web", ("yield", "F5.1")),
        ((90, 0.5, 18, 0.75), "noncompact flange, slender web", ("flange_local_buckling", "F5.3")),
        ((90, 0.5, 18, 1, 12, 1), "compact flange, slender web", ("tension_flange_yield", "F5.4")),
    ],
)
def test_the_limit_state_of_a_braced_section(sizes, section_class, governed_by):
    s = welded(*sizes)
    rating = rate(Aisc360(), s, FY)
    assert (rating.section_class, rating.governed_by) == (section_class, governed_by)
    assert rating.moment == pytest.approx(by_hand.aisc(girder_of(s), FY, Lb=1)[0], rel=1e-5)


def test_lrfd_multiplies_by_phi_and_asd_divides_by_omega():
    s, Mp = rolled("W18x50"), 50 * 101
    assert rate(Aisc360(), s, 50).moment == pytest.approx(0.9 * Mp)
    assert rate(Aisc360(method="asd"), s, 50).moment == pytest.approx(Mp / 1.67)


def test_the_regime_changes_only_where_the_resistance_may_jump():
    def regime(*sizes):
        return rate(Aisc360(), welded(*sizes), FY).regime

    assert regime(30, 0.5, 12, 1) == regime(30, 0.5, 18, 0.75)  # a flange turns noncompact
    assert regime(60, 0.5, 12, 1) == regime(60, 0.5, 12, 1, 13, 1)  # the tension flange grows
    jumps = [
        regime(30, 0.5, 12, 1),
        regime(30, 0.5, 24, 0.5),  # a slender flange
        regime(30, 0.5, 12, 1, 14, 1),  # F4
        regime(30, 0.5, 8, 1, 14, 1),  # F4 with no torsion
        regime(90, 0.5, 12, 1, 14, 1),  # F5
        regime(90, 0.5, 14, 1, 12, 1),  # F5, with the tension flange checked
    ]
    assert len(set(jumps)) == len(jumps)


@pytest.mark.parametrize(
    ("moments", "Cb"),
    [
        (straight(100, 100), 1),
        (straight(100, 0), 12.5 / 7.5),
        (straight(-100, 100), 12.5 / 5.5),
        (UNIFORM_LOAD, 12.5 / 11),
        (CENTRAL_LOAD, 12.5 / 9.5),
        (diagram(0, -70, -100, -30, 20), 12.5 / (2.5 + 3 * 0.7 + 4 + 3 * 0.3)),
    ],
)
def test_cb_by_f1_1(moments, Cb):
    assert Aisc360().supported_factor(moments) == pytest.approx(Cb)


def fault(s, panel=inf, Fy=FY):
    return Aisc360().disproportion(s, Fy, panel, KIP_IN)


@pytest.mark.parametrize(
    ("Fy", "spacing", "most", "words"),
    [
        (FY, 1.5, 12 * 25, "at this spacing"),  # F13-3
        (FY, 1.501, 0.4 * 25**2, "at this spacing"),  # F13-4
        (FY, inf, 0.4 * 25**2, "at this spacing"),
        (36, 3, 0.4 * E / 36, "at this spacing"),
        (36, 3.001, 260, "with no stiffeners"),
    ],
)
def test_the_thinnest_web_for_each_spacing_of_stiffeners_over_depth(Fy, spacing, most, words):
    thickest, thinner = (welded(100, 100 / ratio, 20, 1) for ratio in (most, most * JUST_OVER))
    assert fault(thickest, 100 * spacing, Fy) is None
    assert words in fault(thinner, 100 * spacing, Fy)


def test_aw_is_at_most_10_if_the_web_is_slender():
    assert fault(welded(100, 0.5, 10, 0.5)) is None
    assert fault(welded(100, 0.5, 10 * JUST_UNDER, 0.5)).startswith("aw")
    assert fault(welded(100, 1, 10, 0.5)) is None


@pytest.mark.parametrize(("share", "allowed"), [(0.0999, False), (0.1, True), (0.9, True), (0.9001, False)])
def test_unequal_flanges_keep_iyc_over_iy_from_0_1_to_0_9(share, allowed):
    """F13-2, which is for singly symmetric members only."""
    assert (fault(welded(30, 0.5, 12, 1, 14, 1)._replace(Iy=144 / share)) is None) is allowed
    assert fault(welded(30, 0.5, 12, 1)._replace(Iy=144 / share)) is None


def test_a_rolled_shape_has_no_limits_of_proportion():
    assert fault(welded(100, 0.25, 20, 1)._replace(r=0.5)) is None


@pytest.mark.parametrize(("method", "lateral", "twist"), [("lrfd", 1 / 0.75, 1 / 0.75), ("asd", 2, 3)])
def test_a_braces_stiffness_takes_phi_or_omega_of_appendix_6(method, lateral, twist):
    code = Aisc360(method=method)
    assert required(code.lateral_brace(DEMAND))["lateral_stiffness"] == pytest.approx(
        lateral * 10 * 6000 / (200 * 41)
    )
    assert required(code.twist_brace(DEMAND))["twist_stiffness"] == pytest.approx(twist * TWIST_STIFFNESS)


@pytest.mark.parametrize(
    ("options", "refused"),
    [
        ({"Cb": 0.999}, "Cb"),
        ({"Cb": 1}, None),
        ({"Cb": 3}, None),
        ({"Cb": 3.001}, "Cb"),
        ({"method": "lsd"}, "method"),
    ],
)
def test_options(options, refused):
    assert refused_option(Aisc360(**options)) == refused


def test_the_moduli_in_pascals():
    assert Aisc360.moduli == pytest.approx((29_000 * 6.894757e6, 11_200 * 6.894757e6))


def test_the_standard_names_the_method():
    assert Aisc360(method="asd").standard == "ANSI/AISC 360-22, ASD"
