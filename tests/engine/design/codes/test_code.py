"""What the codes share: moment diagrams, the words for a broken limit, and the governing limit."""

from math import sqrt

import pytest

from engine import InputError
from engine.design import Aashto, Aisc360, As4100, En1993
from engine.design.codes.code import MomentLimit, beyond, least, within
from engine.messages import Amount, Name, Text
from tests.engine.design.codes.support import CENTRAL_LOAD, UNIFORM_LOAD, diagram, metric, straight
from tests.engine.design.support import N_MM


@pytest.mark.parametrize("psi", [1, 0.4, 0, -0.4, -1])
@pytest.mark.parametrize("larger", [80, -80])
def test_a_straight_diagram_has_the_ratio_of_its_end_moments(larger, psi):
    assert straight(larger, psi * larger).end_ratio == pytest.approx(psi)
    assert straight(psi * larger, larger).end_ratio == pytest.approx(psi)


@pytest.mark.parametrize(("point", "on_the_line"), [("A", 85), ("B", 70), ("C", 55)])
def test_a_diagram_is_straight_until_it_bows_by_a_twentieth_of_its_peak(point, on_the_line):
    def end_ratio(bow):
        return straight(100, 40)._replace(**{point: on_the_line + bow}).end_ratio

    assert [end_ratio(4.99), end_ratio(-4.99)] == pytest.approx([0.4, 0.4])
    assert [end_ratio(5), end_ratio(-5)] == [None, None]


@pytest.mark.parametrize(
    ("moments", "expected"),
    [
        (UNIFORM_LOAD, 1.7 / sqrt(0.75**2 + 1 + 0.75**2)),
        (CENTRAL_LOAD, 1.7 / sqrt(0.5**2 + 1 + 0.5**2)),
        (diagram(100, 20, 0, 0, 0), 2.5),
        (diagram(100, 0, 0, 0, 0), 2.5),
    ],
)
def test_the_quarter_point_factor_of_as_4100_stops_at_its_cap(moments, expected):
    assert moments.root_square_factor(most=2.5) == pytest.approx(expected)


def test_an_option_out_of_range_is_refused_with_its_name_and_amounts():
    with pytest.raises(InputError) as raised:
        within(3.5, 1, 3, "Cb", "its usual range")
    error = raised.value
    assert (error.code, error.path) == ("out_of_range", ("Cb",))
    assert error.message == "`Cb` is 3.5; give a value from 1 to 3, its usual range."
    named = [part for part in error.parts if not isinstance(part, Text)]
    assert named == [Name("Cb"), Amount(3.5, "ratio"), Amount(1, "ratio"), Amount(3, "ratio")]


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (12.3456, "b/t is 12.35, and 6.1 allows at most 12"),
        (12.000001, "b/t is 12, and 6.1 allows at most 12"),
        (12 + 1e-12, None),
        (4 - 1e-12, None),
        (3.999999, "b/t is 4, and 6.1 asks for at least 4"),
    ],
)
def test_a_limit_of_proportion_forgives_only_round_off(value, words):
    assert beyond("b/t", value, "6.1", least=4, most=12) == words


def test_a_broken_limit_keeps_its_amounts():
    amounts = [part for part in beyond("b/t", 13, "6.1", most=12).parts if isinstance(part, Amount)]
    assert amounts == [Amount(13, "ratio", 4), Amount(12, "ratio", 4)]


def test_a_ratio_has_no_lower_limit_unless_one_is_given():
    assert beyond("aw", 0, "F13.2", most=10) is None


@pytest.mark.parametrize("moment", [5e8, 0, -5e8])
def test_the_lowest_limit_governs_and_the_first_is_named_if_they_differ_by_round_off(moment):
    first = MomentLimit(moment, "yield", "F2.1")
    lower = MomentLimit(moment - 1, "lateral_torsional_buckling", "F2.2")
    tied = lower._replace(moment=moment - 1e-14 * abs(moment))
    assert least(first, lower) == least(lower, first) == lower
    assert least(first, tied) == first._replace(moment=tied.moment)


@pytest.mark.parametrize(
    ("code", "shares", "may_ignore_torsion", "counts_torsion"),
    [
        (En1993(), (1, 1), False, True),
        (As4100(), (1, 1), False, True),
        (Aisc360(), (0.375, 0.25), True, True),
        (Aashto(), (0.375, 0.25), True, False),
    ],
)
def test_what_each_code_lets_the_buckling_analysis_count_on(code, shares, may_ignore_torsion, counts_torsion):
    assert (code.spring_shares.lateral, code.spring_shares.twist) == pytest.approx(shares)
    assert code.may_ignore_torsion is may_ignore_torsion
    assert code.strength(metric(400, 10, 200, 20), 350, N_MM).counts_torsion is counts_torsion


@pytest.mark.parametrize(
    ("plain", "prismatic_only", "option"),
    [
        (Aisc360(), Aisc360(Cb=1.1), "Cb"),
        (Aashto(), Aashto(Cb=1.1), "Cb"),
        (As4100(), As4100(alpha_m=1.1), "alpha_m"),
        (En1993(), En1993(clause="6.3.2.3"), "clause"),
    ],
)
def test_a_varying_section_takes_no_gain_for_the_moments_shape(plain, prismatic_only, option):
    assert plain.moment_factor == 1
    plain.check_for_a_varying_section()
    with pytest.raises(InputError) as raised:
        prismatic_only.check_for_a_varying_section()
    assert raised.value.path == (option,)
    assert Name(option) in raised.value.parts
