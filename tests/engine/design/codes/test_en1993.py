"""EN 1993-1-1:2005, 6.2.5 and 6.3.2. At 235 MPa, ε is 1."""

from math import inf, sqrt

import pytest

from engine import UNIT_SYSTEMS
from engine.design import En1993
from engine.design.codes.working import Working
from engine.messages import Name
from tests.engine.design import by_hand
from tests.engine.design.codes.support import (
    DEMAND,
    JUST_OVER,
    UNIFORM_LOAD,
    diagram,
    girder_of,
    metric,
    rate,
    refused_option,
    straight,
    values,
)
from tests.engine.design.support import N_MM

IMPERFECTIONS = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # Table 6.3


def section(flange=5, web=30):
    """With these values of c/t."""
    return metric(10 * web, 10, 10 + 2 * 20 * flange, 20)


STOCKY = section()
MPL = 235 * STOCKY.Zx


def at_slenderness(slenderness, **options):
    return rate(En1993(**options), STOCKY, 235, Mcr=MPL / slenderness**2)


def equation_6_56(curve, lam):
    phi = 0.5 * (1 + IMPERFECTIONS[curve] * (lam - 0.2) + lam**2)
    return 1 / (phi + sqrt(phi**2 - lam**2))


def equation_6_57(curve, lam):
    phi = 0.5 * (1 + IMPERFECTIONS[curve] * (lam - 0.4) + 0.75 * lam**2)
    return 1 / (phi + sqrt(phi**2 - 0.75 * lam**2))


def equation_6_58(kc, lam):
    return 1 - 0.5 * (1 - kc) * (1 - 2 * (lam - 0.8) ** 2)


@pytest.mark.parametrize(
    ("s", "section_class", "modulus", "state"),
    [
        (STOCKY, "class 1 (flange 1, web 1)", lambda g: g.Z, "yield"),
        (section(flange=9.5), "class 2 (flange 2, web 1)", lambda g: g.Z, "yield"),
        (section(web=100), "class 3 (flange 1, web 3)", lambda g: g.Sc, "yield"),
        (metric(300, 10, 250, 10, 300, 20), "class 3 (flange 3, web 1)", lambda g: g.Sc, "yield"),
        (metric(300, 10, 490, 20, 300, 20), "class 3 (flange 3, web 1)", lambda g: g.St, "yield"),
        (
            section(flange=20),
            "class 4 (flange 4, web 1)",
            lambda g: by_hand.effective_modulus(g, 1),
            "flange_local_buckling",
        ),
        (
            section(12, 150),
            "class 4 (flange 3, web 4)",
            lambda g: by_hand.effective_modulus(g, 1),
            "web_local_buckling",
        ),
    ],
)
def test_the_class_chooses_the_modulus(s, section_class, modulus, state):
    rating = rate(En1993(gamma_M0=1.05), s, 235)
    assert rating.section_class == section_class
    assert rating.moment == pytest.approx(modulus(girder_of(s)) * 235 / 1.05, rel=1e-5)
    assert rating.governed_by == (state, "6.2.5")


def test_the_resistance_jumps_between_classes_except_1_and_2_and_between_curves():
    one, two, three, four = (rate(En1993(), section(flange), 235).regime for flange in (9, 10, 14, 15))
    assert one == two
    assert len({two, three, four, rate(En1993(), section(web=60), 235).regime}) == 4


def test_epsilon_is_relative_to_235_mpa_in_any_units():
    steps = En1993().strength(STOCKY, 50, UNIT_SYSTEMS["kip-in"]).steps
    assert values(steps)["ε"] == pytest.approx(sqrt(235 / (50 * 6.894757)))


@pytest.mark.parametrize(
    ("clause", "root_radius", "up_to_2", "over_2"),
    [
        ("6.3.2.2", 10, "a", "b"),
        ("6.3.2.2", 0, "c", "d"),
        ("6.3.2.3", 10, "b", "c"),
        ("6.3.2.3", 0, "c", "d"),
    ],
)
@pytest.mark.parametrize("flanges", [(200, 20), (200, 20, 300, 20), (300, 20, 200, 20)])
def test_tables_6_4_and_6_5_choose_the_curve_by_depth_over_the_narrower_flange(
    clause, root_radius, up_to_2, over_2, flanges
):
    for depth, curve in ((400, up_to_2), (400 + 1e-10, up_to_2), (400.01, over_2)):
        s = metric(depth - 40, 10, *flanges)._replace(r=root_radius)
        assert rate(En1993(clause=clause), s, 235, Mcr=MPL).working["α_LT"] == IMPERFECTIONS[curve]


@pytest.mark.parametrize("curve", IMPERFECTIONS)
@pytest.mark.parametrize("lam", [0.21, 0.9, 3])
def test_the_general_curves(curve, lam):
    rating = at_slenderness(lam, curve=curve)
    assert rating.moment == pytest.approx(equation_6_56(curve, lam) * MPL)
    assert rating.governed_by == ("lateral_torsional_buckling", "6.3.2.2")


@pytest.mark.parametrize("curve", IMPERFECTIONS)
@pytest.mark.parametrize("lam", [0.41, 0.9])
def test_the_curves_for_rolled_sections(curve, lam):
    rating = at_slenderness(lam, clause="6.3.2.3", curve=curve)
    assert rating.moment == pytest.approx(equation_6_57(curve, lam) * MPL)
    assert rating.governed_by == ("lateral_torsional_buckling", "6.3.2.3")


@pytest.mark.parametrize(("clause", "lam"), [("6.3.2.2", 0.19), ("6.3.2.3", 0.39)])
def test_a_beam_on_the_plateau_yields(clause, lam):
    rating = at_slenderness(lam, clause=clause)
    assert (rating.working["χ_LT"], rating.moment) == pytest.approx((1, MPL))
    assert rating.governed_by == ("yield", "6.2.5")


@pytest.mark.parametrize(
    ("curve", "lam", "chi", "f", "modified"),
    [
        ("c", 0.3, 1, equation_6_58(0.6, 0.3), 1),
        ("c", 0.6, equation_6_57("c", 0.6), equation_6_58(0.6, 0.6), 1),
        (
            "c",
            1.1,
            equation_6_57("c", 1.1),
            equation_6_58(0.6, 1.1),
            equation_6_57("c", 1.1) / equation_6_58(0.6, 1.1),
        ),
        ("a", 1.3, equation_6_57("a", 1.3), equation_6_58(0.6, 1.3), 1 / 1.3**2),
        ("c", 1.6, equation_6_57("c", 1.6), 1, equation_6_57("c", 1.6)),
        ("b", 3, 1 / 3**2, 1, 1 / 3**2),
    ],
)
def test_each_bound_on_the_modified_reduction_factor(curve, lam, chi, f, modified):
    working = at_slenderness(lam, clause="6.3.2.3", curve=curve, kc=0.6).working
    assert (working["χ_0"], working["f"], working["χ_LT"]) == pytest.approx((chi, f, modified))


def test_each_partial_factor_divides_its_own_resistance():
    chi = equation_6_56("c", 0.3)
    assert at_slenderness(0.3, gamma_M1=1.1).moment == pytest.approx(chi * MPL / 1.1)
    assert at_slenderness(0.3, gamma_M0=1.1).moment == pytest.approx(MPL / 1.1)


@pytest.mark.parametrize(
    ("moments", "kc"),
    [
        *((straight(100, 100 * psi), 1 / (1.33 - 0.33 * psi)) for psi in (1, 0.5, 0, -1)),  # Table 6.6
        # 1/√C1, kept within the table's range
        (UNIFORM_LOAD, (1.7 / sqrt(0.75**2 + 1 + 0.75**2)) ** -0.5),
        (diagram(0, 100, 100, 100, 0), 1),
        (diagram(100, 20, 0, 0, 0), 0.6),
    ],
)
def test_kc(moments, kc):
    assert En1993().supported_factor(moments) == pytest.approx(kc)


def test_a_welded_web_must_not_let_the_flange_buckle_into_it():
    """EN 1993-1-5 8(1): hw/tw ≤ 0.55·(E/fy)·√(Aw/Afc). Here hw/tw is 200 and Aw/Afc is 1/4."""
    s, fy = metric(1000, 5, 500, 40, 300, 20), 0.55 * 210_000 * 0.5 / 200
    assert En1993().disproportion(s, fy, inf, N_MM) is None
    assert "EN 1993-1-5 8(1)" in En1993().disproportion(s, fy * JUST_OVER, inf, N_MM)
    assert En1993().disproportion(s._replace(r=10), 2 * fy, inf, N_MM) is None


def test_only_a_curve_above_the_tabulated_one_is_warned_of():
    (notice,) = En1993(curve="b").notices(STOCKY)
    assert notice.code == "favourable_curve"
    assert notice.message.startswith("`curve` b is more favourable than curve c")
    assert Name("curve") in notice.parts
    assert [En1993(curve=curve).notices(STOCKY) for curve in ("c", "d", None)] == [[], [], []]


@pytest.mark.parametrize(
    ("options", "refused"),
    [
        ({}, None),
        ({"clause": "6.3.4"}, "clause"),
        ({"curve": "d"}, None),
        ({"curve": "a0"}, "curve"),
        ({"kc": 0.9}, "kc"),
        ({"clause": "6.3.2.3", "kc": 0.599}, "kc"),
        ({"clause": "6.3.2.3", "kc": 0.6}, None),
        ({"clause": "6.3.2.3", "kc": 1}, None),
        ({"clause": "6.3.2.3", "kc": 1.001}, "kc"),
        ({"gamma_M0": 0.999}, "gamma_M0"),
        ({"gamma_M0": 2, "gamma_M1": 2}, None),
        ({"gamma_M1": 2.001}, "gamma_M1"),
    ],
)
def test_options(options, refused):
    assert refused_option(En1993(**options)) == refused


def test_the_moduli_in_pascals():
    assert En1993.moduli == (210e9, 81e9)


def test_there_is_no_rule_for_braces_or_for_girders_together():
    assert En1993().lateral_brace(DEMAND) == En1993().twist_brace(DEMAND) == []
    assert En1993().system_limit(Working(), DEMAND.span, 450, 29_000, continuous=False) is None
