"""R. Price, "WF-DG Top Flange CG analysis", WSDOT, 2017: the summary formulas, and the two errors."""

import pytest

from engine.girder import DeckGirder, Flange, flange_cg

W, HE, HM = 84, 8.5, 6
T = W**2 * (HE + 2 * HM)


def ours(n1, n2, C):
    flange = Flange(width=W, crown=C, left_slope=n1, right_slope=n2, thickness_end=HE, thickness_mid=HM)
    return flange_cg(DeckGirder(flange=flange)).k


def cases_1a_and_2(n1, n2, C):
    d = n2 - n1
    above = T + d * C**3 - 3 * d * W**2 * C + 2 * n2 * W**3
    return above / (2 * T + 3 * d * W * C**2 - 6 * d * W**2 * C + 3 * n2 * W**3)


def cases_1b_and_3(n1, n2, C):
    d = n2 - n1
    return (T + d * C**3 - n2 * W**3) / (2 * T + 3 * d * W * C**2 - 3 * n2 * W**3)


def case_4(n1, n2, C, as_printed=False):
    d = n2 - n1
    above = T + d * C**3 - 3 * (d if as_printed else n2) * W**2 * C + 2 * n2 * W**3
    return above / (2 * T + 3 * d * W * C**2 - 6 * n2 * W**2 * C + 3 * n2 * W**3)


@pytest.mark.parametrize(
    ("formula", "n1", "n2", "C"),
    [
        (cases_1a_and_2, 0.04, -0.02, 50),
        (cases_1a_and_2, 0.02, 0.05, 30),
        (cases_1b_and_3, 0.02, -0.04, 20),
        (cases_1b_and_3, -0.03, -0.01, 60),
        (case_4, -0.03, 0.015, 55),
        (case_4, -0.01, 0.06, 20),
    ],
)
def test_summary_formulas(formula, n1, n2, C):
    assert ours(n1, n2, C) == pytest.approx(formula(n1, n2, C), rel=1e-14)


def test_case_4_as_printed_unbalances_a_symmetric_valley():
    assert ours(-0.02, 0.02, 42) == 0.5
    assert case_4(-0.02, 0.02, 42, as_printed=True) != pytest.approx(0.5, abs=0.05)


def test_the_printed_choice_between_cases_1a_and_1b_is_reversed():
    n1, n2, C = 0.04, -0.04, 6
    assert n1 * C <= -n2 * (W - C)  # which the sheets send to case 1a
    assert ours(n1, n2, C) == pytest.approx(cases_1b_and_3(n1, n2, C), rel=1e-14)
    assert ours(n1, n2, C) != pytest.approx(cases_1a_and_2(n1, n2, C), abs=0.01)
