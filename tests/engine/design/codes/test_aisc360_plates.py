"""AISC 360-22 Table B4.1b, and the limit states of F2 to F5 other than lateral buckling."""

from math import sqrt

import pytest

from engine.design.codes.aisc360_plates import classify_web, flange_limit, plateau_of
from engine.design.codes.working import Working
from tests.engine.design.codes.support import (
    FY_25,
    JUST_OVER,
    JUST_UNDER,
    welded,
)

FY = FY_25
COMPACT_WEB, SLENDER_WEB = 3.76 * 25, 5.7 * 25  # case 15


def web_of(s):
    return classify_web(Working(), s, FY)


def plateau(s):
    return plateau_of(Working(), s, FY, web_of(s))


def flange_of(s):
    return flange_limit(Working(), s, FY, plateau(s))


def case_16(s):
    """λpw of a singly symmetric web, before it is limited to λrw."""
    hc, hp = 2 * (s.yc - s.tfc), 2 * (s.yp - s.tfc)
    Mp, My = FY * min(s.Zx, 1.6 * s.Sxc), FY * min(s.Sxc, s.Sxt)
    return hc / hp * 25 / (0.54 * Mp / My - 0.09) ** 2


@pytest.mark.parametrize(
    ("ratio", "kind", "chapter"),
    [
        (COMPACT_WEB, "compact", "F2"),
        (COMPACT_WEB * JUST_OVER, "noncompact", "F4"),
        (SLENDER_WEB, "noncompact", "F4"),
        (SLENDER_WEB * JUST_OVER, "slender", "F5"),
    ],
)
@pytest.mark.parametrize("fillet", [0, 0.75])
def test_the_class_of_a_web_between_equal_flanges(ratio, kind, chapter, fillet):
    s = welded(0.5 * ratio + 2 * fillet, 0.5, 16, 1)._replace(r=fillet)
    assert (web_of(s).kind, plateau(s).chapter) == (kind, chapter)


@pytest.mark.parametrize(
    ("sizes", "limit"),
    [
        pytest.param((40, 0.5, 12, 1, 16, 1.25), case_16, id="smaller flange compressed"),
        pytest.param((40, 0.5, 14, 1.25, 12, 1.25), case_16, id="larger flange compressed"),
        pytest.param((40, 0.5, 20, 1.5, 12, 1), lambda s: SLENDER_WEB, id="limited to the slender limit"),
        pytest.param((40, 0.5, 16, 2, 12, 1), lambda s: SLENDER_WEB, id="plastic axis at the flange"),
        pytest.param((40, 0.5, 20, 2, 12, 1), lambda s: SLENDER_WEB, id="plastic axis in the flange"),
    ],
)
def test_the_compact_limit_of_a_web_between_unequal_flanges(sizes, limit):
    s = welded(*sizes)
    assert web_of(s).compact_limit == pytest.approx(limit(s))


def test_a_web_that_is_all_in_tension_has_no_slenderness():
    assert web_of(welded(10, 0.25, 30, 4, 4, 0.5)).slenderness == 0


def test_the_plastic_moment_is_at_most_1_6_times_the_yield_moment():
    usual, lopsided = welded(40, 0.5, 12, 1), welded(30, 1, 4, 0.5, 20, 2)
    assert web_of(usual).Mp == pytest.approx(FY * (12 * 41 + 0.5 * 40**2 / 4))
    assert web_of(lopsided).Mp == pytest.approx(1.6 * FY * lopsided.Sxc)


@pytest.mark.parametrize(
    ("sizes", "share", "counts"),
    [
        ((30, 0.5, 12, 1, 16, 1), 0.23, False),
        ((30, 0.5, 12, 1, 16, 1), 0.2301, True),
        ((60, 0.5, 12, 1), 0.23, False),  # a noncompact web, which is F4 too
        ((30, 0.5, 12, 1), 0.23, True),  # F2 has no such rule
        ((80, 0.5, 12, 1), 0.5, False),  # F5 never counts it
    ],
)
def test_torsion_counts_in_f4_only_if_iyc_over_iy_is_above_0_23(sizes, share, counts):
    assert web_of(welded(*sizes)._replace(Iy=144 / share)).counts_torsion is counts


@pytest.mark.parametrize(("ratio", "FL"), [(1.2, 0.7), (0.7, 0.7), (0.6, 0.6), (0.5, 0.5), (0.4, 0.5)])
def test_fl_follows_sxt_over_sxc_in_f4_alone(ratio, FL):
    """F4-6."""
    stocky, slender = welded(30, 0.5, 14, 1, 12, 1), welded(90, 0.5, 14, 1, 12, 1)
    assert pytest.approx(FL * FY) == plateau(stocky._replace(Sxt=ratio * stocky.Sxc)).FL
    assert pytest.approx(0.7 * FY) == plateau(slender._replace(Sxt=ratio * slender.Sxc)).FL


def plastic(s, modulus):
    """F2-1, F4-9a and F4-16a."""
    return FY * s.Zx


def partly_plastic(s, modulus):
    """F4-9b and F4-16b, times the yield moment."""
    Mp, My = FY * s.Zx, FY * modulus
    web, compact = 2 * (s.yc - s.tfc) / s.tw, COMPACT_WEB if s.equal_flanges else case_16(s)
    return min(Mp / My, Mp / My - (Mp / My - 1) * (web - compact) / (SLENDER_WEB - compact)) * My


def elastic(s, modulus):
    """F4-10, F4-17, F5-1 and F5-10."""
    return FY * modulus


@pytest.mark.parametrize(
    ("sizes", "chapter", "moment"),
    [
        ((40, 0.5, 12, 1), "F2", plastic),
        ((30, 0.5, 12, 1, 14, 1), "F4", plastic),
        ((30, 0.5, 14, 1, 12, 1), "F4", plastic),
        ((60, 0.5, 12, 1), "F4", partly_plastic),
        ((60, 0.5, 12, 1, 14, 1), "F4", partly_plastic),
        ((65, 0.5, 14, 1, 12, 1), "F4", partly_plastic),
        ((30, 0.5, 8, 1, 14, 1), "F4", elastic),  # Iyc/Iy is under 0.23
        ((30, 0.5, 7, 2.5, 16, 0.75), "F4", elastic),  # the same, and the tension flange yields first
        ((90, 0.5, 14, 1), "F5", elastic),
        ((90, 0.5, 12, 1, 14, 1), "F5", elastic),
        ((90, 0.5, 14, 1, 12, 1), "F5", elastic),
    ],
)
def test_the_moment_at_which_each_flange_yields(sizes, chapter, moment):
    """The tension flange is checked only if Sxt < Sxc, by F4.4 and F5.4."""
    s = welded(*sizes)
    found = plateau(s)
    assert found.chapter == chapter
    assert (found.Mmax, found.tension) == pytest.approx((moment(s, s.Sxc), moment(s, min(s.Sxc, s.Sxt))))


def test_a_noncompact_web_never_gives_more_than_the_plastic_moment():
    """With a heavy compression flange, Fy·Sxc is above Mp."""
    s = welded(65, 0.5, 14, 1, 12, 1)
    s = s._replace(Sxc=1.1 * s.Zx)
    assert web_of(s).kind == "noncompact"
    assert plateau(s).Mmax == pytest.approx(FY * s.Zx)


def test_only_a_slender_web_sheds_load():
    """F5-6."""
    aw = 90 * 0.5 / (14 * 1.25)
    assert plateau(welded(90, 0.5, 14, 1.25)).Rpg == pytest.approx(
        1 - aw / (1200 + 300 * aw) * (180 - SLENDER_WEB)
    )
    assert plateau(welded(60, 0.5, 14, 1.25)).Rpg == 1


@pytest.mark.parametrize(
    ("fillet", "slender"),
    [
        pytest.param(0.5, 25, id="rolled, case 10"),
        pytest.param(0, 0.95 * 25 * sqrt(0.5 / 0.7), id="welded, case 11"),
    ],
)
def test_the_class_and_strength_of_a_flange(fillet, slender):
    """F3-1 and F3-2. The web's h/tw is 64, so kc is 0.5."""
    compact = 0.38 * 25
    for lam, kind in (
        (compact, "compact"),
        (compact * JUST_OVER, "noncompact"),
        (15, "noncompact"),
        (slender * (1 if fillet else JUST_UNDER), "noncompact"),
        (slender * JUST_OVER, "slender"),
    ):
        s = welded(32 + 2 * fillet, 0.5, 2 * lam * 0.75, 0.75)._replace(r=fillet)
        Mp = FY * s.Zx
        moments = {
            "compact": Mp,
            "noncompact": Mp - (Mp - 0.7 * FY * s.Sxc) * (lam - compact) / (slender - compact),
            "slender": 0.9 * 29_000 * 0.5 * s.Sxc / lam**2,
        }
        assert flange_of(s) == (kind, pytest.approx(moments[kind]))


@pytest.mark.parametrize(("web", "kc"), [(25, 0.76), (36, 4 / 6), (100, 0.4), (144, 0.35)])
def test_kc_is_4_over_the_root_of_the_webs_slenderness_within_bounds(web, kc):
    s = welded(0.5 * web, 0.5, 30, 0.5)
    assert flange_of(s) == ("slender", pytest.approx(0.9 * 29_000 * kc * s.Sxc / 30**2))
