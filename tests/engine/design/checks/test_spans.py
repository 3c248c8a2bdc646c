"""The limit on girders that brace only one another."""

import math

import pytest

from engine.design import Aashto, check_bending
from tests.engine.design import by_hand
from tests.engine.design.support import (
    GIRDER,
    twin,
    working,
)


@pytest.mark.parametrize("count", [2, 3])
def test_two_or_three_girders_may_carry_seven_tenths_of_their_system_moment(count):
    g, spacing = by_hand.Girder(*GIRDER, 29e3, 11.2e3), 40
    root = math.sqrt((g.Iyc + (57 - g.yc) / g.yc * g.Iyt) * g.Ix)
    system = 1.1 * math.pi**2 * (count - 1) * spacing * 29e3 * root / 1440**2
    check = check_bending(twin(0.03, 11, count, spacing), Aashto(stage="construction"), 50)
    assert (check.limit_state, check.at) == ("system_buckling", 720)
    assert check.resistance == pytest.approx(0.7 * system / count, rel=1e-5)
    assert {"F_nc", "M_gs"} <= working(check).keys()
    assert working(check)["U"] == check.utilisation
    assert max(check.combinations[0].along.utilisation) == pytest.approx(check.utilisation)


def test_four_girders_have_no_such_limit():
    assert check_bending(twin(0.03, 11, 4, 40), Aashto(), 50).limit_state != "system_buckling"
