"""Outlines as people draw them, and the standard shapes by the names that people use."""

import math
import random
from dataclasses import astuple, replace

import pytest

from engine import UNIT_SYSTEMS, InputError
from engine.girder import (
    BulbTee,
    DeckGirder,
    Flange,
    Outline,
    Point,
    flange_cg,
    lifting,
    standard_girder,
    standard_girders,
)
from engine.girder.shape.outline import section_of
from engine.girder.shape.plausibility import check_outline
from tests.engine.girder.support import BT72, HARPED, KIP_IN, corners_of, polygon

TEE = corners_of(standard_girder("BT-72", KIP_IN).outline.points)


def outline(corners):
    return Outline(points=[Point(*corner) for corner in corners])


def factors(girder):
    result = lifting(replace(BT72, girder=girder, checks=[], strands=HARPED, impact=0.2, wind_pressure=2e-5))
    return result.fs_cracking, result.fs_failure, abs(result.tilt), result.required_concrete_strength


@pytest.mark.parametrize(
    "corners",
    [
        pytest.param(TEE[::-1], id="clockwise"),
        pytest.param([*TEE, TEE[0]], id="closed"),
        pytest.param([*TEE[5:], *TEE[:5], TEE[4]], id="repeated"),
        pytest.param([(0, 0), *TEE], id="a point in a side"),
        pytest.param([(x + 21, y - 72) for x, y in TEE], id="from the top left"),
        pytest.param([(x + 512_345.6, y + 98_765.4) for x, y in TEE], id="site coordinates"),
    ],
)
def test_the_way_an_outline_is_written_changes_nothing(corners):
    assert factors(outline(corners)) == pytest.approx(factors(outline(TEE)), rel=1e-9)
    assert list(check_outline(section_of(outline(corners)))) == []


def test_a_deck_girders_outline_is_that_deck_girder():
    body = BulbTee(
        web_height=55, web_thickness=6, bottom_taper_depth=4, bottom_taper_width=12, bottom_edge_thickness=6
    )
    deck = DeckGirder(flange=Flange(width=72, left_slope=0.04, thickness_end=6), body=body, left_overhang=36)
    assert factors(Outline(points=flange_cg(deck).mean_section.outline)) == pytest.approx(
        factors(deck), rel=1e-10
    )


def test_random_stars_have_the_oracles_properties_and_cross_when_two_corners_swap():
    rng = random.Random(0)
    for _ in range(30):
        angles = [2 * math.pi * (index + rng.random() / 2) / 20 for index in range(20)]
        star = [(r * math.cos(angle), r * math.sin(angle)) for angle in angles for r in [rng.uniform(10, 30)]]
        got, want = section_of(outline(star)).figure, polygon(star)
        assert (got.area, got.xx, got.yy, got.xy) == pytest.approx((want.area, want.xx, want.yy, want.xy))
        ring = [(math.cos(angle), math.sin(angle)) for angle in angles]
        i = rng.randrange(19)
        ring[i], ring[i + 1] = ring[i + 1], ring[i]
        with pytest.raises(InputError, match="crosses"):
            section_of(outline(ring))


@pytest.mark.parametrize(
    ("corners", "words"),
    [
        pytest.param([(0, 0), (10, 0), (0, 20), (10, 20)], "crosses", id="bow tie"),
        pytest.param([(0, 0), (10, 0), (5, 10), (10, 20), (0, 20), (5, 10)], "touches", id="pinched"),
        pytest.param([(0, 0), (10, 0), (10, 30), (10, 20), (0, 20)], "touches", id="spike"),
        pytest.param([(0, 0), (9, 0), (9, 9), (0, 9)] * 2, "touches", id="twice round"),
        pytest.param([(0, 0), (5, 5), (10, 10)], "no area", id="a line"),
        pytest.param([(0, 0), (5, 5), (0, 0)], "from 3", id="two corners"),
        pytest.param([(0, 0), (5, math.nan), (0, 5)], "`y`", id="not a number"),
    ],
)
def test_an_outline_that_is_no_simple_polygon_is_refused(corners, words):
    with pytest.raises(InputError, match=words) as caught:
        factors(outline(corners))
    assert caught.value.path[:2] == ("girder", "points")


def test_half_a_section_is_warned_of():
    half = [(0, 0), *(corner for corner in TEE if corner[0] > 0), (0, 72)]
    assert [notice.code for notice in check_outline(section_of(outline(half)))] == ["web_assumed"]


def test_the_loops_of_a_trough_are_at_its_top():
    trough = [(-30, 0), (30, 0), (40, 60), (33, 60), (24, 7), (-24, 7), (-33, 60), (-40, 60)]
    assert lifting(replace(BT72, girder=outline(trough))).hanging.roll_axis_level == 60


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("AASHTO Type IV", ["Type 4", "type iv", "AASHTO IV", "aashto-4", "AASHTO TYPE 4"]),
        ("AASHTO Type I", ["Type 1", "Type I"]),
        ("BT-72", ["bt72", "PCI BT 72", "AASHTO-PCI BT-72", "AASHTO/PCI BT72"]),
        ("Tx54", ["TX-54", "TxDOT Tx54"]),
        ("WF74G", [" wf74g ", "WSDOT WF74G"]),
        ("NU1600", ["NU 1600"]),
    ],
)
def test_a_standard_girder_is_found_by_any_usual_spelling(name, spellings):
    assert {standard_girder(spelling, KIP_IN).name for spelling in spellings} == {name}


@pytest.mark.parametrize(
    ("name", "advice"), [("BT-74", "BT-72"), ("WF69DG", "deck_girder"), ("Type 7", "AASHTO Type")]
)
def test_a_miss_says_what_to_give(name, advice):
    with pytest.raises(InputError, match=advice):
        standard_girder(name, KIP_IN)


def test_all_43_shapes_are_symmetric_and_scale_with_the_units():
    inches, millimetres = standard_girders(KIP_IN), standard_girders(UNIT_SYSTEMS["N-mm"])
    assert len(inches) == 43
    for us, metric in zip(inches, millimetres, strict=True):
        figure = astuple(section_of(us.outline).figure)
        scaled = [value * 25.4**power for value, power in zip(figure, (2, 1, 1, 4, 4, 4), strict=True)]
        assert astuple(section_of(metric.outline).figure) == pytest.approx(scaled, rel=1e-10)
        assert figure[1] == figure[5] == 0
