"""AS 4100, section 5. At 250 MPa a plate's slenderness is simply its b/t."""

from math import inf, sqrt

import pytest

from engine import UNIT_SYSTEMS
from engine.design import As4100
from engine.messages import Name
from tests.engine.design.codes.support import (
    DEMAND,
    JUST_OVER,
    UNIFORM_LOAD,
    diagram,
    metric,
    rate,
    refused_option,
    required,
    rolled,
    straight,
    values,
    welded,
)
from tests.engine.design.support import N_MM

# Table 5.2, for a flat plate with one edge supported, in uniform compression: λep and λey.
OUTSTANDS = [
    ("stress_relieved", 10, 16),
    ("hot_rolled", 9, 16),
    ("lightly_welded", 8, 15),
    ("heavily_welded", 8, 14),
]


def section(flange=5, web=30):
    """With these ratios of width to thickness."""
    return metric(10 * web, 10, 10 + 2 * 20 * flange, 20)


def classes_about(limits, rated):
    """The class at each limit, and just over it."""
    return [rated(limit * share).section_class for limit in limits for share in (1, JUST_OVER)]


@pytest.mark.parametrize(("residual_stresses", "plastic", "elastic"), OUTSTANDS)
def test_a_flange_is_classed_by_table_5_2(residual_stresses, plastic, elastic):
    code = As4100(residual_stresses=residual_stresses)
    found = classes_about((plastic, elastic), lambda ratio: rate(code, section(flange=ratio), 250))
    assert found == ["compact", "non-compact", "non-compact", "slender"]


def test_a_web_is_classed_by_table_5_2():
    found = classes_about((82, 115), lambda ratio: rate(As4100(), section(web=ratio), 250))
    assert found == ["compact", "non-compact", "non-compact", "slender"]


@pytest.mark.parametrize(("s", "limits"), [(section(), (8, 14)), (rolled("HEA300", N_MM), (9, 16))])
def test_by_default_a_welded_section_is_heavily_welded_and_a_rolled_one_hot_rolled(s, limits):
    working = rate(As4100(), s, 250).working
    assert (working["λ_sp"], working["λ_sy"]) == limits


def test_slenderness_grows_with_the_root_of_the_yield_strength():
    working = rate(As4100(), section(flange=5, web=30), 360).working
    assert (working["λ_ef"], working["λ_ew"]) == pytest.approx((5 * 1.2, 30 * 1.2))


def test_the_reference_strength_is_250_mpa_in_any_units():
    steps = As4100().strength(section(), 36, UNIT_SYSTEMS["kip-in"]).steps
    assert values(steps)["f_250"] == pytest.approx(250 / 6.894757)


def test_the_plate_that_is_nearer_its_yield_limit_governs():
    """5.2.2. The flange is at 7/14 of its limit, and so is a web of 57.5."""
    tied, over = (As4100().strength(section(flange=7, web=web), 250, N_MM) for web in (57.5, 57.6))
    stated = [next(step for step in each.steps if step.symbol == "λ_s") for each in (tied, over)]
    assert [step.value for step in stated] == pytest.approx([7, 57.6])
    assert "the heavily welded flange is" in stated[0].label
    assert "the web is" in stated[1].label
    assert tied.regime != over.regime


@pytest.mark.parametrize(
    ("s", "Ze", "governed_by"),
    [
        (section(), lambda Z, S: S, ("yield", "5.2.3")),
        (metric(300, 10, 60, 10, 300, 30), lambda Z, S: 1.5 * Z, ("yield", "5.2.3")),
        (
            section(flange=10),
            lambda Z, S: Z + (14 - 10) / (14 - 8) * (S - Z),
            ("flange_local_buckling", "5.2.4"),
        ),
        (
            section(web=90),
            lambda Z, S: Z + (115 - 90) / (115 - 82) * (S - Z),
            ("web_local_buckling", "5.2.4"),
        ),
        (section(flange=20), lambda Z, S: Z * 14 / 20, ("flange_local_buckling", "5.2.5")),
        (section(web=150), lambda Z, S: Z * 115 / 150, ("web_local_buckling", "5.2.5")),
    ],
)
def test_the_section_capacity(s, Ze, governed_by):
    rating = rate(As4100(), s, 250)
    assert rating.moment == pytest.approx(0.9 * 250 * Ze(min(s.Sxc, s.Sxt), s.Zx))
    assert rating.governed_by == governed_by


@pytest.mark.parametrize(("compressed", "stretched"), [(300, 200), (200, 300)])
def test_the_elastic_modulus_is_that_of_the_smaller_flange(compressed, stretched):
    s = metric(600, 10, compressed, 20, stretched, 20)
    to_the_smaller_flange = s.Sxc if compressed < stretched else s.Sxt
    assert rate(As4100(), s, 250).working["Z"] == pytest.approx(to_the_smaller_flange)


@pytest.mark.parametrize(
    ("alpha_m", "Ms_over_Moa", "buckles"),
    [(1, 0.05, False), (1, 0.1, True), (1, 1, True), (1, 20, True), (1.5, 0.7, False), (1.5, 1, True)],
)
def test_the_member_capacity_by_5_6_4(alpha_m, Ms_over_Moa, buckles):
    Ms = 250 * section().Zx
    alpha_s = 0.6 * (sqrt(Ms_over_Moa**2 + 3) - Ms_over_Moa)
    rating = rate(As4100(alpha_m=alpha_m), section(), 250, Mcr=alpha_m * Ms / Ms_over_Moa)
    assert rating.moment == pytest.approx(0.9 * (alpha_m * alpha_s * Ms if buckles else Ms))
    assert rating.governed_by == (("lateral_torsional_buckling", "5.6.4") if buckles else ("yield", "5.2.3"))


@pytest.mark.parametrize(
    ("moments", "alpha_m"),
    [
        # 5.6.1.1(a)(ii): 1.75 + 1.05·βm + 0.3·βm² ≤ 2.5, with βm positive in double curvature
        (straight(100, 100), 1),
        (straight(100, 60), 1.75 - 1.05 * 0.6 + 0.3 * 0.6**2),
        (straight(100, -100), 2.5),
        # (iii): 1.7·Mm/√(M2² + M3² + M4²) ≤ 2.5
        (straight(100, 0), 1.7 / sqrt(0.75**2 + 0.5**2 + 0.25**2)),
        (UNIFORM_LOAD, 1.7 / sqrt(0.75**2 + 1 + 0.75**2)),
        (diagram(100, 20, 0, 0, 0), 2.5),
        (diagram(0, 100, 100, 100, 0), 1),  # where the formula gives 0.98
    ],
)
def test_alpha_m_is_the_greater_of_the_codes_two_formulas(moments, alpha_m):
    assert As4100().supported_factor(moments) == pytest.approx(alpha_m)


@pytest.mark.parametrize(
    ("spacing", "most", "clause"),
    [
        (inf, 180, "5.10.1"),
        (3.001, 180, "5.10.1"),
        (3, 200, "5.10.4"),
        (1, 200, "5.10.4"),
        (0.8, 200 / 0.8, "5.10.4"),
        (0.741, 200 / 0.741, "5.10.4"),
        (0.74, 270, "5.10.4"),
        (0.5, 270, "5.10.4"),
    ],
)
def test_the_thinnest_web_for_each_spacing_of_stiffeners_over_depth(spacing, most, clause):
    def fault(ratio):
        return As4100().disproportion(metric(1000, 1000 / ratio, 400, 30), 250, spacing * 1000, N_MM)

    assert fault(most) is None
    assert clause in fault(most * JUST_OVER)


def test_a_rolled_web_is_never_too_thin():
    assert As4100().disproportion(section(web=300)._replace(r=10), 250, inf, N_MM) is None


def test_a_restraint_takes_a_fortieth_of_the_flanges_force():
    """5.4.3. In a taper the shallower section gives the greater force."""
    shallow = welded(29, 0.5, 12, 1)
    for demand in (DEMAND._replace(at_peak=shallow), DEMAND._replace(at_brace=shallow)):
        assert required(As4100().lateral_brace(demand)) == pytest.approx({"force": 0.025 * 6000 / 30})
    assert required(As4100().twist_brace(DEMAND)) == pytest.approx({"moment": 0.025 * 6000})


def test_only_a_welded_section_that_is_called_hot_rolled_is_warned_of():
    code = As4100(residual_stresses="hot_rolled")
    (notice,) = code.notices(section())
    assert notice.code == "favourable_residual_stresses"
    assert Name("residual_stresses") in notice.parts
    assert code.notices(rolled("IPE330", N_MM)) == []
    assert As4100(residual_stresses="stress_relieved").notices(section()) == []


@pytest.mark.parametrize(
    ("options", "refused"),
    [
        ({"alpha_m": 0.999}, "alpha_m"),
        ({"alpha_m": 1}, None),
        ({"alpha_m": 2.5}, None),
        ({"alpha_m": 2.501}, "alpha_m"),
        ({"residual_stresses": "lightly_welded"}, None),
        ({"residual_stresses": "cold_formed"}, "residual_stresses"),
    ],
)
def test_options(options, refused):
    assert refused_option(As4100(**options)) == refused


def test_the_moduli_in_pascals():
    assert As4100.moduli == (200e9, 80e9)
