"""What the engine refuses, what it warns of, and what it says it assumed."""

import math
from dataclasses import replace

import pytest

from engine import Budget, InputError
from engine.buckling import PointLoad, Rigidities, critical_load
from tests.engine.buckling.support import GIRDER, STEEL, beam, cantilever, codes, refusal, solve, span

TEE = STEEL | {"beta": 0.2}
PROPPED = [{"type": "fixed", "at": 0}, {"type": "pinned", "at": 4}]

STIFFENED = {"stiffeners": [{"at": 4, "thickness": 0.01}]}  # under the tip load, which a bare web cannot take


def point(**changes):
    return [{"type": "point", "at": 4, "value": 1} | changes]


def stepped(first, second, **changes):
    segments = [{"end": 2, "section": first}, {"end": 4, "section": second}]
    return {"section": None, "segments": segments} | changes


def one_segment(**segment):
    return {"section": None, "segments": [{"end": 4, "section": GIRDER} | segment]}


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"section": None}, "section"),
        ({"segments": [{"end": 4, "section": STEEL}]}, "segments"),
        ({"section": STEEL | {"EI_major": 1e6}}, "section/EI_minor"),
        ({"section": STEEL | {"depth": 0.2, "flange_distance": 0.3}}, "section/flange_distance"),
        ({"section": STEEL | {"polar_radius": 0.1, "shear_centre_height": 0.2}}, "section/polar_radius"),
        ({"section": GIRDER | {"top_thickness": 12}}, "section/depth"),
        ({"section": GIRDER | {"web_thickness": 10}}, "section/top_width"),
        ({"section": {"type": "catalogue", "name": "IPE 301"}}, "section/name"),
        ({"loads": point(level="top_face")}, "loads/0/level"),
        ({"loads": point(level="top_flange"), "section": TEE}, "loads/0/level"),
        ({"loads": point(level="top_flange"), "section": STEEL | {"EI_warping": 0}}, "loads/0/level"),
        ({"loads": [{"type": "axial", "value": 1}]}, "loads/0"),
        ({"loads": [*point(), {"type": "self_weight", "unit_weight": 77e3}]}, "loads/1"),
        ({"loads": [{"type": "distributed", "value": 1, "start": 3, "end": 2}]}, "loads/0/end"),
        ({"braces": [{"type": "lateral", "at": 2, "twist_stiffness": 1}]}, "braces/0/twist_stiffness"),
        ({"continuous_braces": [{"end": 5, "twist_stiffness": 1}]}, "continuous_braces/0/end"),
        (
            {"supports": [{"type": "fixed", "at": 0, "twist": False, "twist_stiffness": 1}]},
            "supports/0/twist_stiffness",
        ),
        (
            {"supports": [{"type": "fixed", "at": 0}, {"type": "pinned", "at": 0, "offset": 0.1}]},
            "supports/1/at",
        ),
        ({"major_axis_curvature": True}, "major_axis_curvature"),
        (one_segment(end=3), "segments/0/end"),
        (one_segment(end_section=STEEL), "segments/0/end_section"),
        (one_segment(end_section=GIRDER | {"E": 70e9}), "segments/0/end_section/E"),
        (stepped(STEEL, STEEL | {"GJ": 1e4}), "segments/0/section/depth"),
        (stepped(STEEL, STEEL | {"GJ": 1e4}, align="centroid", supports=PROPPED), "segments/0/section"),
        (stepped(*(STEEL | {"EI_warping": 0, "depth": depth} for depth in (0.3, 0.2))), "segments/1/section"),
    ],
)
def test_refusal_points_at_the_field(changes, pointer):
    assert "/".join(map(str, refusal(cantilever(**changes)).path)) == pointer


@pytest.mark.parametrize(
    ("supports", "movement"),
    [
        ([], "fall"),
        (
            [{"type": "pinned", "at": 1}, {"type": "pinned", "at": 1}],
            "turn about z = 1 in the vertical plane",
        ),
        ([{"type": "fixed", "at": 0, "lateral": False}], "slide sideways"),
        ([{"type": "fixed", "at": 1, "minor_rotation": False}], "swing sideways about z = 1"),
        ([{"type": "fixed", "at": 0, "twist_stiffness": 0}], "twist"),
        ([{"type": "pinned", "at": at, "twist": False, "offset": -at / 20} for at in (0, 1, 3)], "twist"),
    ],
)
def test_mechanism_names_the_free_movement(supports, movement):
    error = refusal(cantilever(supports=supports))
    assert error.code == "mechanism"
    assert f"free to {movement}" in error.message


def test_beam_that_stands_only_by_its_braces_has_no_unbraced_factor():
    supports = [{"type": "fixed", "at": 0, "twist": False}]
    result = solve(
        cantilever(supports=supports, braces=[{"type": "lateral", "at": 2, "level": "top_flange"}])
    )
    assert result.load_factor > 0
    assert (result.unbraced_load_factor, result.bracing_ratio) == (None, None)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"section": GIRDER | {"E": 210e3, "G": 81e3}} | STIFFENED, "implausible_modulus"),
        ({"section": GIRDER | {"E": 81e9, "G": 210e9}}, "implausible_modulus"),
        ({"section": {"type": "catalogue", "name": "IPE300", "E": 100e9}}, "implausible_modulus"),
        ({"section": STEEL | {"EI_warping": 2.6e10}}, "implausible_warping"),
        ({"section": STEEL | {"EI_warping": 2.6e-8}}, "implausible_warping"),
        ({"loads": point(offset=150)}, "implausible_offset"),
        (
            {"section": GIRDER, "loads": [*point(), {"type": "self_weight", "unit_weight": 77}]} | STIFFENED,
            "implausible_unit_weight",
        ),
        ({"braces": [{"type": "lateral", "at": at} for at in (2, 2.0004)]}, "close_restraints"),
        ({"continuous_braces": [{"level": "top_flange"}]}, "brace_without_stiffness"),
        (
            stepped(
                GIRDER,
                GIRDER | {"depth": 0.4},
                loads=point(at=2, level="bottom_face"),
                stiffeners=[{"at": 2, "thickness": 0.01}],
                web_distortion=True,
            ),
            "level_at_step",
        ),
        (
            stepped(GIRDER, GIRDER | {"depth": 0.4}, loads=[{"type": "axial", "value": 1}]),
            "centroid_not_straight",
        ),
        (
            {
                "section": {"type": "catalogue", "name": "HEB200"},
                "loads": [{"type": "axial", "value": 1}],
                "braces": [{"type": "full", "at": at} for at in (2, 4)],
            },
            "in_plane_buckling",
        ),
    ],
)
def test_an_implausible_input_is_warned_of(changes, code):
    assert set(codes(solve(cantilever(**changes)))) == {code}


def test_unequal_flanges_are_placed_by_their_share_of_the_minor_inertia():
    """With 80% on top and 0.5 between them, EI_warping = 0.8·0.2·0.5²·EI_minor."""
    section = TEE | {"EI_warping": 0.04 * 1.2e6, "flange_distance": 0.5, "depth": 0.52}
    result = solve(cantilever(section=section, loads=point(level="bottom_flange", offset=0.05)))
    levels = result.model.segments[0].section.levels
    assert (levels["top_flange"], levels["top_face"]) == pytest.approx((0.1, 0.11))
    assert result.model.loads[0].height == pytest.approx(-0.35)


def test_model_says_what_each_support_holds():
    supports = [
        {"type": "pinned", "at": 0, "warping": True},
        {"type": "pinned", "at": 6, "twist_stiffness": 9e4},
    ]
    left, right = solve(span(supports=supports)).model.supports
    assert [hold.state for hold in (left.lateral, left.minor_rotation, left.warping)] == [
        "held",
        "free",
        "held",
    ]
    assert (right.twist.state, right.twist.stiffness) == ("spring", 9e4)


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"length": math.nan}, ("length",)),
        ({"loads": [PointLoad(at=4, value=math.inf)]}, ("loads", 0, "value")),
        ({"loads": [PointLoad(at=math.nan, value=1)]}, ("loads", 0, "at")),
        ({"loads": [PointLoad(at=4, value=1, level="top")]}, ("loads", 0, "level")),
        ({"section": Rigidities(EI_minor=1, GJ=-1, EI_warping=0)}, ("section", "GJ")),
    ],
)
def test_library_checks_what_the_schemas_would(changes, path):
    with pytest.raises(InputError) as caught:
        critical_load(replace(beam(cantilever()), **changes))
    assert caught.value.path == path


def test_budget_stops_a_solve():
    braces = [{"type": "full", "at": i / 25} for i in range(1, 100)]
    assert refusal(cantilever(braces=braces), budget=Budget(5)).code == "over_budget"
