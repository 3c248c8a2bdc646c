"""Rigid continuous restraint, and springs that are as good as rigid."""

import math

import pytest

from tests.engine.buckling.support import GIRDER, STEEL, W18, codes, factor, plate_span, refusal, solve, span

HELD = {"level": "top_flange", "rigid": ["lateral"]}
FIXED_ENDS = [{"type": "fixed", "at": at, "minor_rotation": False, "warping": False} for at in (0, 9)]
LOADED = {"supports": FIXED_ENDS, "loads": [{"type": "point", "at": 4, "value": 1e3, "level": "top_flange"}]}


@pytest.mark.parametrize("warping", [0.0, STEEL["EI_warping"]])
def test_a_beam_held_on_its_tension_side_turns_about_that_line(warping):
    """At b below the shear centre, M = (GJ + (EI_warping + EI_minor·b²)π²/L²)/2b."""
    b, section = 0.2, STEEL | {"EI_warping": warping}
    expected = (STEEL["GJ"] + (warping + STEEL["EI_minor"] * b**2) * (math.pi / 6) ** 2) / (2 * b)
    result = solve(span(section=section, continuous_braces=[{"offset": -b, "rigid": ["lateral"]}]))
    assert result.load_factor == pytest.approx(expected, rel=1e-6)
    assert (result.reversed_load_factor, codes(result)) == (None, [])
    assert result.modes[0].lateral == pytest.approx([b * twist for twist in result.modes[0].twist])


def test_a_beam_whose_twist_is_held_is_a_column():
    request = span(section=STEEL | {"polar_radius": 9}, loads=[{"type": "axial", "value": 1}])
    request["continuous_braces"] = [{"rigid": ["twist"]}]
    assert factor(request) == pytest.approx(math.pi**2 * STEEL["EI_minor"] / 36, rel=1e-6)


def test_a_held_stretch_clamps_the_rest():
    """The free 4 m is a propped cantilever, which buckles at kl = 4.4934."""
    request = span(section=STEEL | {"polar_radius": 0.01}, loads=[{"type": "axial", "value": 1}])
    request["continuous_braces"] = [{"start": 4, "rigid": ["lateral"]}]
    assert factor(request) == pytest.approx((4.493409457909064 / 4) ** 2 * STEEL["EI_minor"], rel=1e-6)


@pytest.mark.parametrize("web", [False, True])
@pytest.mark.parametrize("name", ["lateral_stiffness", "shear_stiffness"])
@pytest.mark.parametrize("stiffness", [1e13, 1e16, 1e20, 1e30])
def test_a_very_stiff_spring_gives_the_rigid_answer(stiffness, name, web):
    request = plate_span(**LOADED, web_distortion=web)
    rigid = factor(request | {"continuous_braces": [HELD]})
    sprung = request | {"continuous_braces": [{"level": "top_flange", name: stiffness}]}
    assert factor(sprung) == pytest.approx(rigid, rel=1e-4)


def test_a_sloping_line_is_the_limit_of_its_springs():
    segments = [{"end": 9, "section": GIRDER | {"depth": 0.9}, "end_section": GIRDER}]
    request = plate_span(section=None, segments=segments)
    sprung = [{"level": "bottom_face", "lateral_stiffness": 1e12}]
    held = [{"level": "bottom_face", "rigid": ["lateral"]}]
    expected = factor(request | {"continuous_braces": sprung})
    assert factor(request | {"continuous_braces": held}) == pytest.approx(expected, rel=1e-4)


def test_a_line_in_two_parts_with_braces_on_it_is_the_same_line():
    parts = [HELD | {"end": 5}, HELD | {"start": 3}]
    braces = [
        {"type": "lateral", "at": at, "level": level} for at, level in ((2, "top_face"), (6, "top_flange"))
    ]
    expected = factor(plate_span(**LOADED, continuous_braces=[HELD]))
    assert factor(plate_span(**LOADED, continuous_braces=parts, braces=braces)) == pytest.approx(
        expected, rel=1e-6
    )


def test_a_change_of_flange_thickness_does_not_clamp_twist():
    segments = [{"end": 4.5, "section": W18}, {"end": 9, "section": W18 | {"top_thickness": 0.0146}}]
    uniform = plate_span(**LOADED, continuous_braces=[HELD])
    assert factor(uniform | {"section": None, "segments": segments}) == pytest.approx(
        factor(uniform), rel=0.01
    )


def test_two_lines_hold_twist():
    lines = [HELD, HELD | {"level": "bottom_flange"}]
    assert "no_buckling" in codes(solve(span(continuous_braces=lines)))


def test_a_crooked_line_and_a_contradiction_are_refused():
    segments = [{"end": 3, "section": W18 | {"depth": 0.9}, "end_section": W18}, {"end": 9, "section": W18}]
    crooked = plate_span(
        section=None, segments=segments, continuous_braces=[HELD | {"level": "bottom_flange"}]
    )
    assert refusal(crooked).path == ("continuous_braces", 0, "rigid")
    both = span(continuous_braces=[HELD | {"lateral_stiffness": 1}])
    assert refusal(both).path == ("continuous_braces", 0, "lateral_stiffness")
