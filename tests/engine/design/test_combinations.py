"""Load cases and their factors."""

import pytest

from engine.buckling import AxialLoad, Brace, DistributedLoad, PointLoad, SelfWeight, critical_load
from engine.design import Aisc360, En1993, check_bending
from tests.engine.design.support import CASES, combination, refusal, span


def test_held_loads_are_scaled_too():
    loads = [SelfWeight(unit_weight=2.836e-4), DistributedLoad(value=0.02, scaled=False)]
    check = check_bending(span(loads=loads), Aisc360(), 50)
    total = critical_load(span(load=0.02 + 14.7 * 2.836e-4))
    assert check.load_factor == pytest.approx(total.load_factor, rel=1e-6)


def test_each_combination_is_the_check_of_its_own_factored_loads():
    def loads(dead, wind):
        line = DistributedLoad(value=0.02 * dead, end_value=0.03 * dead, level="top_face", case="Dead")
        return [line, PointLoad(at=100, value=-12 * wind, level="top_face", case="wind")]

    braces = [Brace(type="lateral", at=210, level="top_flange")]
    combinations = [combination("gravity", dead=1.4), combination("uplift", DEAD=0.9, wind=3)]
    check = check_bending(span(loads=loads(1, 1), braces=braces), En1993(), 50, combinations=combinations)
    for found, factors in zip(check.combinations, ((1.4, 0), (0.9, 3)), strict=True):
        alone = check_bending(span(loads=loads(*factors), braces=braces), En1993(), 50)
        assert (found.utilisation, found.load_factor) == pytest.approx((alone.utilisation, alone.load_factor))
    assert (check.combination, check.utilisation) == ("uplift", check.combinations[1].utilisation)
    lifts = [notice for notice in check.notices if notice.code == "support_lifts"]
    assert lifts[0].message.startswith("In uplift:")
    assert lifts[0].path == ("beam", "supports", 0)


@pytest.mark.parametrize(
    ("arguments", "path"),
    [
        ({"beam": span(loads=[DistributedLoad(value=0.1), AxialLoad(value=1)])}, ("beam", "loads", 1)),
        ({"beam": span(loads=[])}, ("beam", "loads")),
        ({"combinations": [combination("D", dead=1.4)]}, ("beam", "loads", 0, "case")),
        (
            {"beam": CASES, "combinations": [combination("D", daed=1)]},
            ("combinations", 0, "factors", 0, "case"),
        ),
        (
            {"beam": CASES, "combinations": [combination("D", dead=1, Dead=1)]},
            ("combinations", 0, "factors", 1, "case"),
        ),
        (
            {"beam": CASES, "combinations": [combination("D", steel=-1)]},
            ("combinations", 0, "factors", 0, "factor"),
        ),
        ({"beam": CASES, "combinations": [combination("D")]}, ("combinations", 0, "factors")),
        ({"beam": CASES, "combinations": [combination("D", dead=1)] * 2}, ("combinations", 1, "name")),
    ],
)
def test_bad_input_is_refused_at_its_field(arguments, path):
    assert refusal(**arguments).path == path
