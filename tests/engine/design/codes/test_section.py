"""The section's constants, as the codes see them."""

import pytest

from tests.engine.design.codes.support import girder_of, rolled, welded


def test_a_rolled_shape_has_its_tabulated_constants():
    s = rolled("W18x50")
    assert (s.d, s.tw, s.bfc, s.tfc, s.bft, s.tft) == pytest.approx((18, 0.355, 7.5, 0.57, 7.5, 0.57))
    assert (s.A, s.Ix, s.Iy, s.J, s.Cw) == pytest.approx((14.7, 800, 40.1, 1.24, 3040))
    assert (s.Sxc, s.Sxt, s.Zx) == pytest.approx((88.9, 88.9, 101))
    assert (s.yc, s.yp, s.beta) == pytest.approx((9, 9, 0))
    assert s.rolled


def test_the_depths_and_flange_inertias_of_a_welded_girder():
    s = welded(40, 0.5, 12, 0.75, 16, 1.5)
    assert (s.hw, s.ho, s.Iyc, s.Iyt) == pytest.approx((40, 41.125, 108, 512))
    assert (s.r, s.rolled) == (0, False)


@pytest.mark.parametrize(
    ("sizes", "yp"),
    [
        pytest.param((40, 0.5, 12, 1), 21, id="at mid-depth"),
        pytest.param((40, 0.5, 12, 1, 16, 1.5), 1 + (28 - 12) / 0.5, id="in the web"),
        pytest.param((40, 0.5, 20, 2, 10, 1), 35 / 20, id="in the compression flange"),
        pytest.param((40, 0.5, 10, 1, 20, 2), 43 - 35 / 20, id="in the tension flange"),
    ],
)
def test_the_plastic_axis_halves_the_area_and_the_moduli_are_those_of_thin_fibres(sizes, yp):
    s = welded(*sizes)
    fibres = girder_of(s)
    assert s.yp == pytest.approx(yp)
    assert (s.yc, s.Sxc, s.Sxt, s.Zx) == pytest.approx((fibres.yc, fibres.Sc, fibres.St, fibres.Z), rel=1e-5)


@pytest.mark.parametrize(
    ("bft", "tft", "equal"), [(12, 1, True), (12 + 1e-12, 1, True), (13, 1, False), (12, 1.1, False)]
)
def test_flanges_are_equal_only_in_both_width_and_thickness(bft, tft, equal):
    assert welded(40, 0.5, 12, 1, bft, tft).equal_flanges is equal
