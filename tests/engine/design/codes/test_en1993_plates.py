"""EN 1993-1-1 Table 5.2 and EN 1993-1-5 4.4."""

from math import sqrt

import pytest

from engine.design.codes.en1993_plates import (
    buckling_coefficient,
    classify,
    effective_modulus,
    elastic_web_limit,
    plastic_web_limits,
)
from engine.design.codes.working import Working
from tests.engine.design import by_hand
from tests.engine.design.codes.support import (
    JUST_OVER,
    JUST_UNDER,
    girder_of,
    metric,
    values,
)

ROOT = 15


def with_axes(ratio, yp, yc):
    """A web with this c/t, whose flat part is 1000 deep. The neutral axes are measured from its top."""
    s = metric(1000 + 2 * ROOT, 1000 / ratio, 300, 20)
    return s._replace(r=ROOT, yp=20 + ROOT + yp, yc=20 + ROOT + yc)


def effective(s, eps=1):
    w = Working()
    effective_modulus(w, s, eps)
    return values(w.steps)


@pytest.mark.parametrize(("limit", "number"), [(9, 1), (10, 2), (14, 3)])
@pytest.mark.parametrize("eps", [1, 0.75])
def test_the_class_of_an_outstand(limit, number, eps):
    def flange_class(ratio):
        s = metric(300, 10, 10 + 2 * (ROOT + 20 * ratio), 20)._replace(r=ROOT)
        return classify(Working(), s, eps).flange

    assert [flange_class(limit * eps), flange_class(limit * eps * JUST_OVER)] == [number, number + 1]


def test_a_flange_that_is_all_fillet_has_no_outstand():
    w = Working()
    assert classify(w, metric(300, 10, 30, 20)._replace(r=ROOT), 1).flange == 1
    assert values(w.steps)["c_f"] == 0


@pytest.mark.parametrize(("limit", "number"), [(72, 1), (83, 2), (124, 3)])
@pytest.mark.parametrize("eps", [1, 0.75])
def test_the_class_of_a_web_in_pure_bending(limit, number, eps):
    def web_class(ratio):
        return classify(Working(), metric(10 * ratio + 2 * ROOT, 10, 300, 20)._replace(r=ROOT), eps).web

    assert [web_class(limit * eps), web_class(limit * eps * JUST_OVER)] == [number, number + 1]


@pytest.mark.parametrize(
    ("alpha", "limits"),
    [
        (1, (33, 38)),
        (0.7, (396 / (13 * 0.7 - 1), 456 / (13 * 0.7 - 1))),
        (0.501, (396 / (13 * 0.501 - 1), 456 / (13 * 0.501 - 1))),
        (0.5 + 1e-12, (72, 83)),
        (0.25, (36 / 0.25, 41.5 / 0.25)),
    ],
)
def test_the_limits_of_class_1_and_2_webs(alpha, limits):
    assert plastic_web_limits(alpha) == pytest.approx(limits)


@pytest.mark.parametrize(
    ("psi", "limit"),
    [
        (1, 42),
        (-0.5, 42 / (0.67 - 0.33 * 0.5)),
        (-0.999, 42 / (0.67 - 0.33 * 0.999)),
        (-1 + 1e-12, 124),
        (-4, 62 * (1 + 4) * sqrt(4)),
    ],
)
def test_the_limit_of_a_class_3_web(psi, limit):
    assert elastic_web_limit(psi) == pytest.approx(limit)


@pytest.mark.parametrize(
    ("yp", "yc", "alpha", "psi"), [(700, 625, 0.7, -0.6), (250, 400, 0.25, -1.5), (1020, 1250, 1, 0.2)]
)
def test_alpha_and_psi_are_taken_over_the_flat_of_the_web(yp, yc, alpha, psi):
    w = Working()
    classify(w, with_axes(400, yp, yc), 1)
    assert (values(w.steps)["α"], values(w.steps)["ψ"]) == pytest.approx((alpha, psi))


@pytest.mark.parametrize(
    ("yp", "yc", "number"), [(-5, 400, 1), (0, 400, 1), (200, -5, 3), (200, 0, 3), (200, 400, 4)]
)
def test_a_web_that_is_all_in_tension_does_not_buckle(yp, yc, number):
    assert classify(Working(), with_axes(400, yp, yc), 1).web == number


@pytest.mark.parametrize(
    ("psi", "k"),
    [
        (1, 4),
        (0.5, 8.2 / (1.05 + 0.5)),
        (0.001, 8.2 / (1.05 + 0.001)),
        (0, 7.81),
        (-0.5, 7.81 + 6.29 * 0.5 + 9.78 * 0.5**2),
        (-0.999, 7.81 + 6.29 * 0.999 + 9.78 * 0.999**2),
        (-1 + 1e-12, 23.9),
        (-1, 23.9),
        (-1 - 1e-12, 23.9),
        (-1.001, 5.98 * (1 + 1.001) ** 2),
        (-2.5, 5.98 * (1 + 2.5) ** 2),
        (-3, 5.98 * (1 + 3) ** 2),
        (-5, 5.98 * (1 + 3) ** 2),  # beyond the table
    ],
)
def test_the_buckling_coefficient_of_table_4_1(psi, k):
    assert buckling_coefficient(psi) == pytest.approx(k)


@pytest.mark.parametrize(
    ("lam", "rho"),
    [(0.1, 1), (0.747, 1), (0.7485, 1), (0.75, (0.75 - 0.188) / 0.75**2), (1.5, (1.5 - 0.188) / 1.5**2)],
)
def test_the_effective_share_of_an_outstand(lam, rho):
    """Equation 4.3, which is above 1 from 0.748 to 0.749. The outstand is 200 by 10."""
    working = effective(metric(300, 10, 410, 10), eps=20 / (28.4 * sqrt(0.43) * lam))
    assert (working["λ_pf"], working["A_f"]) == pytest.approx((lam, 2 * (1 - rho) * 200 * 10))
    assert ("ρ_f" in working) is (lam > 0.748)


@pytest.mark.parametrize(("yc", "psi", "k"), [(1250, 0.2, 8.2 / 1.25), (500, -1, 23.9), (200, -3, 5.98 * 16)])
def test_a_web_is_fully_effective_up_to_the_limit_of_equation_4_2(yc, psi, k):
    """The last web has ψ = −4, which is beyond Table 4.1."""

    def at(lam):
        return effective(with_axes(28.4 * sqrt(k) * lam, 500, yc))

    limit = 0.5 + sqrt(0.085 - 0.055 * psi)
    under, lam = at(limit * JUST_UNDER), limit * JUST_OVER
    assert (under["b_0"], under["y_0"]) == (0, 0)
    assert at(lam)["ρ_w"] == pytest.approx((lam - 0.055 * (3 + psi)) / lam**2)


@pytest.mark.parametrize("yc", [-5, 0])
def test_no_web_is_lost_if_none_is_compressed(yc):
    working = effective(with_axes(400, 0, yc))
    assert working["b_0"] == 0
    assert "k_σ" not in working


@pytest.mark.parametrize(
    "sizes",
    [
        pytest.param((300, 10, 600, 12), id="flange alone"),
        pytest.param((1500, 8, 300, 20), id="web alone, psi = -1"),
        pytest.param((1500, 8, 600, 12), id="both, -1 < psi < 0"),
        pytest.param((1500, 6, 400, 30, 300, 15), id="-3 < psi < -1"),
        pytest.param((2000, 4, 600, 40, 100, 10), id="psi < -3"),
        pytest.param((600, 4, 100, 10, 1000, 200), id="psi > 0"),
        pytest.param((600, 4, 1000, 200, 100, 10), id="web in tension"),
    ],
)
@pytest.mark.parametrize("root_radius", [0, ROOT])
def test_the_effective_modulus_is_that_of_the_fibres_that_remain(sizes, root_radius):
    s = metric(*sizes)._replace(r=root_radius)
    expected = by_hand.effective_modulus(girder_of(s), 0.8, root_radius)
    assert effective_modulus(Working(), s, 0.8) == pytest.approx(expected, rel=1e-6)
