"""The checking solver is itself checked: against closed forms, other solvers' values and symmetries."""

import copy
import random
from math import pi, sqrt

import pytest
from scipy.optimize import brentq
from scipy.special import jv

from tests.finite_elements import converged, solve
from tests.finite_elements.mesh import Mesh
from tests.finite_elements.statics import analyse
from tests.random_beams import random_beam, random_cantilever

L, EI, GJ, EIW = 6.0, 1.2e6, 1.6e4, 2.6e4
SECTION = {"type": "rigidities", "EI_minor": EI, "GJ": GJ, "EI_warping": EIW}
FORKS = [{"type": "pinned", "at": 0}, {"type": "pinned", "at": L}]
UNIFORM_BENDING = [{"type": "moment", "at": 0, "value": 1}, {"type": "moment", "at": L, "value": -1}]
EULER = pi**2 * EI / L**2
TORSION = GJ + pi**2 * EIW / L**2


def beam(loads, section=None, **more):
    return {"units": "N-m", "length": L, "section": SECTION | (section or {}), "loads": loads} | more


def span(loads=UNIFORM_BENDING, section=None, **more):
    return beam(loads, section, supports=FORKS, **more)


def exactly(value):
    return pytest.approx(value, rel=1e-8)  # what `converged` aims for


def test_uniform_bending_has_sine_modes():
    modes = [n * sqrt(EULER * (GJ + (n * pi / L) ** 2 * EIW)) for n in (1, 2, 3)]
    assert converged(span(modes=3)).load_factors == exactly(modes)


def test_wagner_effect_helps_one_way_and_harms_the_other():
    result, half = converged(span(section={"beta": 0.15})), EULER * 0.15 / 2
    assert result.load_factor == exactly(sqrt(half**2 + EULER * TORSION) + half)
    assert result.reversed_load_factor == exactly(sqrt(half**2 + EULER * TORSION) - half)


def test_curvature_with_a_held_moment():
    held = [load | {"value": 3e4 * load["value"], "scaled": False} for load in UNIFORM_BENDING]
    result = converged(span(UNIFORM_BENDING + held, {"EI_major": 5 * EI}, major_axis_curvature=True))
    whole = sqrt(EULER * TORSION / (1 - 1 / 5))
    assert (result.load_factor, result.reversed_load_factor) == exactly((whole - 3e4, whole + 3e4))


def test_continuous_braces_of_all_three_kinds():
    b, wave = -0.1, (pi / L) ** 2
    brace = {"offset": b, "lateral_stiffness": 2e4, "shear_stiffness": 5e4, "twist_stiffness": 3e3}
    k = 2e4 / wave + 5e4
    expected = sqrt((EULER + k) * (TORSION + k * b**2 + 3e3 / wave)) + k * b
    assert converged(span(continuous_braces=[brace])).load_factor == exactly(expected)


def test_monosymmetric_column_never_buckles_in_tension():
    result = converged(
        span([{"type": "axial", "value": 1}], {"polar_radius": 0.15, "shear_centre_height": 0.06})
    )
    expected = brentq(lambda N: (EULER - N) * (TORSION - N * 0.15**2) - (N * 0.06) ** 2, 0, EULER)
    assert result.load_factor == exactly(expected)
    assert result.reversed_load_factor is None


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ({"type": "point", "at": L}, 2 * brentq(lambda x: jv(-1 / 4, x), 1, 3) / L**2),
        ({"type": "distributed"}, 6 * brentq(lambda x: jv(-1 / 6, x), 1, 3) / L**3),
        ({"type": "moment", "at": L, "applied_as": "vertical_forces"}, pi / 2 / L),
    ],
)
def test_cantilever_with_no_warping_rigidity(load, expected):
    assert converged(beam([load | {"value": 1}], {"EI_warping": 0})).load_factor == exactly(
        expected * sqrt(EI * GJ)
    )


def test_twist_kinks_at_a_brace_with_no_warping_rigidity():
    tip = {"type": "point", "at": L, "value": 1}
    kinked, thin = (
        converged(beam([tip], {"EI_warping": GJ * (K * L / pi) ** 2}, braces=[{"type": "full", "at": 2}]))
        for K in (0, 1e-6)
    )
    assert thin.load_factor == pytest.approx(kinked.load_factor, rel=1e-5)  # a layer adds a few times K
    assert thin.load_factor > kinked.load_factor


TIP = {"type": "point", "at": L, "value": 1000, "level": "top_flange"}


@pytest.mark.parametrize(
    ("request_", "expected"),
    [
        (span([TIP | {"at": 9}], length=9), 38.39812634),
        (beam([TIP | {"at": 0}], length=4, supports=[{"type": "fixed", "at": 4}]), 32.71559143),
        (
            beam(
                [TIP | {"at": 9}, {"type": "distributed", "value": 300}],
                length=9,
                supports=[FORKS[0], FORKS[1] | {"twist": False, "level": "bottom_flange"}],
            ),
            3.63032882,
        ),
        (
            beam(
                [{"type": "point", "at": 4, "value": 1000}],
                length=4,
                supports=[
                    {"type": "fixed", "at": 0, "warping_stiffness": 2e4, "minor_rotation_stiffness": 1e6}
                ],
            ),
            48.59715489,
        ),
        (
            beam(
                [{"type": "point", "at": 1, "value": 1, "offset": 0.05}],
                {"EI_minor": 1, "GJ": 1, "EI_warping": (0.01 / pi) ** 2},
                length=1,
                braces=[{"type": "full", "at": 0.4}],
            ),
            10.12669838,
        ),
    ],
    ids=["overhang", "root on the right", "seat with no twist hold", "springy root", "thin boundary layer"],
)
def test_values_computed_by_another_solver(request_, expected):
    assert converged(request_).load_factor == exactly(expected)


def test_error_falls_as_the_fourth_power():
    coarse, fine = (solve(span(), 8, split=split).load_factor / sqrt(EULER * TORSION) - 1 for split in (1, 2))
    assert coarse / fine == pytest.approx(16, rel=0.05)  # the next term is of order h⁶


def test_braces_a_hair_apart_clamp_the_beam():
    pair = [{"type": "full", "at": at} for at in (2, 2 + 1e-7)]
    clamped = beam([TIP | {"at": 4}], length=4)
    assert converged(beam([TIP], braces=pair)).load_factor == pytest.approx(
        converged(clamped).load_factor, rel=1e-6
    )  # the gap leaves a flexibility of its own order


def test_stepped_propped_cantilever_has_the_reaction_of_the_unit_load_method():
    halves = [{"end": end, "section": SECTION | {"EI_major": n * EI}} for end, n in ((3, 20), (6, 10))]
    supports = [{"type": "fixed", "at": 0}, {"type": "pinned", "at": L}]
    request = beam(
        [{"type": "distributed", "value": 1}], segments=halves, align="centroid", supports=supports
    )
    prop = analyse(Mesh(request, 4), request["loads"], supports).forces[-1][1]
    assert -prop == exactly((3**4 + (6**4 - 3**4) / 2) / 8 / ((3**3 + (6**3 - 3**3) / 2) / 3))


def test_held_loads_that_buckle_the_beam_are_refused():
    with pytest.raises(ValueError, match="held loads"):
        solve(beam([TIP, TIP | {"value": 1e6, "scaled": False}]), 8)


def mirrored(request):
    request, length = copy.deepcopy(request), request["length"]
    request.setdefault("supports", [{"type": "fixed", "at": 0}])
    for group in ("loads", "braces", "continuous_braces", "supports"):
        for item in request.get(group, []):
            if "at" in item:
                item["at"] = length - item["at"]
            item["start"], item["end"] = length - item.get("end", length), length - item.get("start", 0)
            if "end_value" in item:
                item["value"], item["end_value"] = item["end_value"], item["value"]
            if item.get("type") == "moment":
                item["value"] *= -1
    start = 0.0
    for segment in request.get("segments", []):
        start, segment["end"] = segment["end"], length - start
        if "end_section" in segment:
            segment["section"], segment["end_section"] = segment["end_section"], segment["section"]
    request.get("segments", []).reverse()
    return request


@pytest.mark.parametrize("generate", [random_cantilever, random_beam])
@pytest.mark.parametrize("seed", range(8))
def test_a_mirrored_random_beam_has_the_same_factors(generate, seed):
    request = generate(random.Random(seed))
    one, other = solve(request, 12), solve(mirrored(request), 12)
    assert other.load_factor == exactly(one.load_factor)
    assert other.reversed_load_factor == exactly(one.reversed_load_factor)
