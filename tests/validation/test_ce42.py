"""Report CE42's conclusions. The exact loads of its Table 1 beams are in tests/cases/cantilever.json."""

from functools import cache
from itertools import product

import pytest

from engine.buckling import brace_optimum, brace_sweep, critical_load
from tests.finite_elements import converged
from tests.validation.ce42 import ASSUMED_MAJOR_RIGIDITY, BRACES, HEIGHTS, TABLE_1, WEIGHT, chart_beam

CHARTS = list(product((0.1, 0.6, 3), ("tip", "uniform"), HEIGHTS))


@cache
def best(chart, brace):
    return brace_optimum(chart_beam(*chart), BRACES[brace])


def test_best_gain_runs_from_about_3_to_about_14():
    gains = {chart: best(chart, "full").ratio for chart in CHARTS}
    assert (round(min(gains.values())), round(max(gains.values()))) == (3, 14)
    assert max(gains, key=gains.get) == (3, "tip", "top_flange")


@pytest.mark.parametrize("chart", CHARTS, ids=str)
def test_full_brace_beats_the_others_and_twist_comes_next(chart):
    full, *others = brace_sweep(chart_beam(*chart), list(BRACES.values()), positions=11).curves
    for other in others:
        assert all(a >= b * (1 - 2e-6) for a, b in zip(full.ratio, other.ratio, strict=True))
    assert sorted(BRACES, key=lambda brace: -best(chart, brace).ratio)[:2] == ["full", "twist"]


@pytest.mark.parametrize("chart", CHARTS, ids=str)
def test_lateral_brace_is_best_on_the_top_flange_near_the_tip(chart):
    winner = max(
        (brace for brace in BRACES if "lateral" in brace), key=lambda brace: best(chart, brace).ratio
    )
    exception = chart == (3, "uniform", "bottom_flange")  # the report's advice is a rule of thumb
    assert winner == ("lateral, shear centre" if exception else "lateral, top flange")
    assert best(chart, winner).at[0] > 0.9


@pytest.mark.parametrize(("load", "printed"), [("tip", (0.5, 0.8)), ("uniform", (0.4, 0.7))])
def test_best_positions_are_within_a_tenth_of_the_printed_range(load, printed):
    positions = [best(chart, "full").at[0] for chart in CHARTS if chart[1] == load]
    assert (min(positions), max(positions)) == pytest.approx(printed, abs=0.1)


@pytest.mark.parametrize("number", range(1, 24))
def test_table_1_with_weight_and_curvature_agrees_with_finite_elements(number):
    specimen = TABLE_1[number - 1]
    plain = specimen.beam()
    section = {"EI_minor": 1040, "GJ": 21.15, "EI_warping": 1.347, "EI_major": ASSUMED_MAJOR_RIGIDITY}
    request = {
        "units": "N-m",
        "length": specimen.length,
        "section": {"type": "rigidities"} | section,
        "loads": [
            {"type": "point"} | vars(plain.loads[0]),
            {"type": "distributed", "value": WEIGHT, "scaled": False},
        ],
        "braces": [{name: value for name, value in vars(plain.braces[0]).items() if value is not None}],
        "major_axis_curvature": True,
    }
    ours = critical_load(specimen.beam_with_weight_and_curvature(), stations=0).load_factor
    assert ours == pytest.approx(converged(request, tolerance=1e-7).load_factor, rel=1e-6)
