"""The check as a whole: what it refuses, and what must hold under every code."""

import math
import random

import pytest

from engine import UNIT_SYSTEMS, Budget, InputError
from engine.buckling import (
    CatalogueSection,
    DistributedLoad,
    MomentLoad,
    PointLoad,
    Properties,
    Segment,
    critical_load,
)
from engine.buckling.results.effort import expected_work
from engine.design import Aashto, Aisc360, As4100, BraceStrength, En1993, check_bending
from engine.design.effort import check_work
from tests.engine.design import by_hand
from tests.engine.design.support import (
    W18X50,
    every_code,
    pinned,
    plates,
    refusal,
    span,
    tapered,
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


@every_code
def test_the_work_is_charged_and_estimated_in_step_with_the_critical_loads(code):
    for beam in (span(), span(braced_at=range(60, 420, 60)), tapered(600, 900)):
        checking, solving = Budget(1e6), Budget(1e6)
        check_bending(beam, code, 50 if beam.section else 345, budget=checking)
        critical_load(beam, budget=solving)
        estimate = check_work(beam, code, 1, 1e-6) / expected_work(beam)
        assert 0.3 <= checking.spent / solving.spent / estimate <= 1.5
    with pytest.raises(InputError) as refusal:
        check_bending(span(), code, 50, budget=Budget(0.6))
    assert refusal.value.code == "over_budget"
