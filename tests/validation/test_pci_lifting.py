"""PCI CB-02-16 examples 6.1.1 to 6.1.4, as quoted in WSDOT WBFL's PCILiftingExamples.cpp.

WBFL gives three decimals and holds itself to 0.001. It tilts the girder to the left, so its cases are
those with `tolerance_sign` −1 here.
"""

from dataclasses import replace

import pytest

from engine.girder import SideLoad, lifting
from tests.engine.girder.support import BT72, PSF

BRACKETS = {"side_load": SideLoad(value=0.05 / 12, offset=-12)}
WIND = {"wind_pressure": 2.5 * PSF}
CABLES = {**WIND, "cable_angle_deg": 45}


def case(changes, impact_factor=1, wind_sign=0):
    wanted = (impact_factor, wind_sign, -1)
    cases = lifting(replace(BT72, **changes)).cases
    return next(c for c in cases if (c.impact_factor, c.wind_sign, c.tolerance_sign) == wanted)


@pytest.mark.parametrize(
    ("changes", "impact_factor", "wind_sign", "cracking", "failure"),
    [
        pytest.param({}, 1, 0, 1.844, 1.839, id="6.1.1"),
        pytest.param(BRACKETS, 1, 0, 1.235, 1.470, id="6.1.1 with brackets"),
        pytest.param({"impact": 0.2}, 1.2, 0, 1.708, 1.593, id="6.1.2"),
        pytest.param(WIND, 1, 1, 1.578, 1.658, id="6.1.3 wind right"),
        pytest.param(WIND, 1, -1, 2.541, 2.241, id="6.1.3 wind left"),
        pytest.param(CABLES, 1, 1, 1.628, 1.568, id="6.1.4 wind right"),
        pytest.param(CABLES, 1, -1, 2.398, 2.033, id="6.1.4 wind left"),
    ],
)
def test_factors_of_safety(changes, impact_factor, wind_sign, cracking, failure):
    found = case(changes, impact_factor, wind_sign)
    assert (found.fs_cracking, found.fs_failure) == pytest.approx((cracking, failure), abs=0.001)
    assert found.checks[0].corner == "top_left"


@pytest.mark.parametrize(
    ("changes", "top_left", "bottom_right"), [({}, 0.113, -3.290), (BRACKETS, 0.353, -3.412)]
)
def test_corner_stresses_of_example_6_1_1(changes, top_left, bottom_right):
    stress = {corner.name: corner.stress for corner in case(changes).checks[0].corners}
    assert (stress["top_left"], stress["bottom_right"]) == pytest.approx((top_left, bottom_right), abs=0.001)
