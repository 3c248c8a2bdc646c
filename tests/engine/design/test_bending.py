"""The check as a whole: what it refuses, and what must hold under every code."""

import math
import random
from collections import Counter

import pytest

from engine import UNIT_SYSTEMS, InputError
from engine.buckling import (
    CatalogueSection,
    DistributedLoad,
    MomentLoad,
    PointLoad,
    Properties,
    Segment,
    critical_load,
)
from engine.design import Aashto, Aisc360, As4100, BraceStrength, En1993, check_bending
from tests.engine.design import by_hand
from tests.engine.design.support import (
    KIP_IN,
    N_MM,
    W18X50,
    every_code,
    pinned,
    plates,
    refusal,
    span,
    uniform,
    working,
)

CONSTANTS = Properties(E=29000, G=11200, I_minor=40.1, J=1.24, I_warping=3040, depth=18)
BRACED = span(braced_at=[210])


def stepped(last=None):
    last = last or CatalogueSection(name="W18x60")
    return span(section=None, segments=[Segment(end=200, section=W18X50), Segment(end=420, section=last)])


@pytest.mark.parametrize(
    ("arguments", "path"),
    [
        ({"beam": span(section=CONSTANTS)}, ("beam", "section")),
        ({"beam": span(section=None)}, ("beam", "section")),
        ({"beam": stepped(CONSTANTS)}, ("beam", "segments", 1, "section")),
        ({"beam": span(section=CatalogueSection(name="W18x51"))}, ("beam", "section", "name")),
        ({"beam": span(units=None)}, ("beam", "units")),
        ({"beam": span(braced_at=[500])}, ("beam", "braces", 0, "at")),
        ({"tolerance": 0.5}, ("beam", "tolerance")),
        ({"fy": 0}, ("yield_strength",)),
        ({"fy": math.nan}, ("yield_strength",)),
        ({"code": Aisc360(Cb=0.9)}, ("code", "Cb")),
        ({"code": Aisc360(Cb=3.1)}, ("code", "Cb")),
        ({"code": Aisc360(method="lsd")}, ("code", "method")),
        ({"code": Aashto(Cb=2.4, edition=9)}, ("code", "Cb")),
        ({"code": Aashto(edition=8)}, ("code", "edition")),
        ({"code": Aashto(web_yield_strength=-1)}, ("code", "web_yield_strength")),
        ({"code": As4100(alpha_m=2.6)}, ("code", "alpha_m")),
        ({"code": En1993(clause="6.3.2.3", kc=0.5)}, ("code", "kc")),
        ({"code": En1993(clause="6.3.2.3", kc=1.13)}, ("code", "kc")),
        ({"code": En1993(kc=0.9)}, ("code", "kc")),
        ({"code": En1993(gamma_M1=0.9)}, ("code", "gamma_M1")),
        ({"beam": stepped(), "code": Aisc360(Cb=1.1)}, ("code", "Cb")),
        ({"beam": stepped(), "code": As4100(alpha_m=1.1)}, ("code", "alpha_m")),
        ({"beam": stepped(), "code": En1993(clause="6.3.2.3")}, ("code", "clause")),
        ({"brace_strengths": [BraceStrength(brace=0, force=1)]}, ("brace_strengths", 0, "brace")),
        (
            {"beam": BRACED, "brace_strengths": [BraceStrength(brace=0, force=1)] * 2},
            ("brace_strengths", 1, "brace"),
        ),
    ],
)
def test_bad_input_is_refused_at_its_field(arguments, path):
    assert refusal(**arguments).path == path


@every_code
def test_a_beam_turned_over_with_its_loads_has_the_same_check(code):
    def checked(section, sign, level):
        loads = [
            DistributedLoad(value=0.1 * sign, level=level),
            PointLoad(at=700, value=25 * sign, level=level),
        ]
        return check_bending(span(700, section, loads=loads, supports=pinned(0, 550)), code, 50)

    upright = checked(plates(40, 0.4, 12, 0.75, 16, 1), 1, "top_face")
    inverted = checked(plates(40, 0.4, 16, 1, 12, 0.75), -1, "bottom_face")
    assert inverted.utilisation == pytest.approx(upright.utilisation, rel=1e-5)
    assert inverted.combinations[0].compression_flange != upright.combinations[0].compression_flange


@every_code
def test_units_change_nothing(code):
    results = []
    for units in UNIT_SYSTEMS.values():
        inch, kip = 0.0254 / units.metres, 4448.2216152605 / units.newtons
        section = plates(
            *(inch * x for x in (60, 0.45, 14, 0.7)), E=29e3 * kip / inch**2, G=11.2e3 * kip / inch**2
        )
        beam = span(300 * inch, section, 0.5 * kip / inch, units=units)
        results.append(check_bending(beam, code, 50 * kip / inch**2).utilisation)
    assert results == pytest.approx([results[0]] * 6, rel=1e-6)


@every_code
def test_no_resistance_is_above_the_elastic_buckling_moment_or_the_plastic_one(code):
    rng = random.Random(7)
    for _ in range(15):
        length = rng.uniform(200, 900)
        sizes = (36, 0.5, rng.uniform(9, 14), 0.75, rng.uniform(9, 14), 1)
        loads = [
            DistributedLoad(value=rng.uniform(-0.1, 0.2), level="top_face"),
            PointLoad(at=rng.uniform(0, length), value=rng.uniform(-20, 20)),
            MomentLoad(at=rng.uniform(0, length), value=rng.uniform(-2000, 2000)),
        ]
        beam = span(length, plates(*sizes), loads=loads, supports=pinned(0, length * rng.uniform(0.6, 1)))
        check, elastic = check_bending(beam, code, 50), critical_load(beam)
        along = check.combinations[0].along
        assert check.utilisation >= 1 / elastic.load_factor
        assert check.resistance <= 50 * by_hand.Girder(*sizes, 29e3, 11.2e3).Z
        assert max(along.utilisation) == pytest.approx(check.utilisation)
        assert max(map(abs, along.moment)) == pytest.approx(elastic.critical_moment / elastic.load_factor)
        assert along.z == sorted(along.z)


@every_code
def test_a_plain_beam_has_no_warning_but_lists_what_is_left(code):
    check = check_bending(span(load=0.01), code, 50)
    assert check.passes
    assert not check.notices
    for left in ("Shear", "bearing", "lateral flange bending", "Deflection"):
        assert any(left in each for each in check.not_checked)


def random_checks(seed, code_for, units, strengths, E, G):
    """Of girders from stocky to slender, half of them with unequal flanges, sagging or hogging."""
    rng, inch = random.Random(seed), 1 if units is KIP_IN else 25.4
    for _ in range(120):
        depth = rng.uniform(18, 90) * inch
        flanges = []
        for _ in range(2):
            width = depth * rng.uniform(0.2, 0.55)
            flanges.append((width, width / rng.uniform(10, 32 if rng.random() < 0.6 else 50)))
        top, bottom = flanges if rng.random() < 0.5 else (flanges[0], flanges[0])
        web, length = depth / rng.uniform(45, 175), min(top[0], bottom[0]) * 2 ** rng.uniform(1.5, 6)
        fy, sign = rng.choice(strengths), rng.choice((1, -1))
        code = code_for(rng, fy)
        beam = uniform(
            length, plates(depth, web, *top, *bottom, E, G), sign * fy * depth**3 / 1e3, units=units
        )
        try:
            check = check_bending(beam, code, fy)
        except InputError as error:
            if error.code != "outside_proportions":
                raise
            continue
        girder = by_hand.Girder(depth, web, *(top + bottom if sign > 0 else bottom + top), E, G)
        yield check, girder, code, fy, length


def test_random_girders_on_forks_give_the_hand_formula_of_eurocode():
    def code_for(rng, fy):
        return En1993(clause=rng.choice(("6.3.2.2", "6.3.2.3")))

    classes = Counter()
    for check, girder, code, fy, length in random_checks(1, code_for, N_MM, (235, 355, 460), 210e3, 81e3):
        resistance, name = by_hand.eurocode(girder, fy, length, code.clause)
        assert check.resistance == pytest.approx(resistance, rel=1e-5)
        assert check.combinations[0].section_class.startswith(name)
        classes[name] += 1
    assert len(classes) == 4


def test_random_girders_on_forks_give_the_hand_formula_of_aisc():
    chapters, states, capped = Counter(), Counter(), 0
    for check, girder, _, Fy, length in random_checks(
        2, lambda *_: Aisc360(), KIP_IN, (36, 50, 70), 29e3, 11.2e3
    ):
        resistance, chapter, elastic = by_hand.aisc(girder, Fy, length)
        assert check.resistance == pytest.approx(min(resistance, elastic), rel=1e-5)
        assert check.clause.startswith((chapter, "F3" if chapter == "F2" else chapter))
        assert working(check)["L_b"] == pytest.approx(length, rel=1e-5)
        chapters[chapter] += 1
        states[check.limit_state] += 1
        capped += elastic < resistance * (1 - 1e-5)
    assert min(chapters[name] for name in ("F2", "F4", "F5")) >= 10
    assert len(states) == 4
    assert capped <= 0.03 * chapters.total()


def test_random_girders_on_forks_give_the_hand_formula_of_aashto():
    def code_for(rng, fy):
        stage, edition = rng.choice(("strength", "construction")), rng.choice((9, 10))
        return Aashto(stage=stage, edition=edition, web_yield_strength=rng.choice((fy, 0.72 * fy)))

    states = Counter()
    for seed in (3, 4, 5):
        for check, girder, code, Fy, length in random_checks(seed, code_for, KIP_IN, (50, 70), 29e3, 11.2e3):
            building = code.stage == "construction"
            resistance, high = by_hand.aashto(
                girder, Fy, code.web_yield_strength, length, code.edition, building
            )
            assert not high
            assert check.resistance == pytest.approx(resistance, rel=1e-5)
            states[check.limit_state] += 1
    assert len(states) == 5


def test_random_girders_on_forks_give_the_hand_formula_of_as4100():
    classes = Counter()
    for check, girder, _, fy, length in random_checks(
        6, lambda *_: As4100(), N_MM, (250, 300, 400), 200e3, 80e3
    ):
        resistance, name = by_hand.australian(girder, fy, length)
        assert check.resistance == pytest.approx(resistance, rel=1e-5)
        assert check.combinations[0].section_class == name
        classes[name] += 1
    assert len(classes) == 3
