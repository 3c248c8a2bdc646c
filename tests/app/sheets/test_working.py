"""A checker with a calculator gets each printed result from the numbers printed before it."""

import math
import random

import pytest

from app.sheets.formulas import PrintedStep, SheetWorking
from app.sheets.numbers import Display, number
from tests.app.sheets.reading import (
    calculator,
    every_case,
    in_units_of,
    numbers_in,
    rows_of,
    sheet_for,
    sheet_of,
    text_of,
    value_of,
)
from tests.app.sheets.samples import BULB_TEE, CANTILEVER, GIRDER, LIFT, PLATES, SPAN
from tests.random_beams import random_beam


def in_si(amount):
    return in_units_of({"units": "N-m"}, value_of(amount), amount.partition(" ")[2])


def check_working(sheet):
    """Returns how many steps it repeated."""
    steps = [
        row
        for table in sheet.of_class("steps")
        for row in table
        if row.find("td/span[@class='numbers']") is not None
    ]
    for row in steps:
        line = text_of(row.find("td/span[@class='numbers']"))
        # Where the result is 0 but for round-off, so is the calculator's.
        noise = 1e-13 * max(map(abs, numbers_in(line)))
        result = text_of(row[-1])
        if (unconverted := row.find("td/span[@class='unit unconverted']")) is not None:
            given = text_of(unconverted).removeprefix("= ")
            assert in_si(given) == pytest.approx(in_si(result), rel=1e-3), text_of(row)
            result = given
        last_figure = 10 ** (math.floor(math.log10(abs(value_of(result)))) - 3) if value_of(result) else 0
        assert abs(calculator(line) - value_of(result)) <= 1.001 * last_figure + noise, text_of(row)
    assert not sheet.of_class("disagrees")
    for table in sheet.of_class("moments"):
        check_moments(rows_of(table))
    return len(steps)


def check_moments(rows):
    """Each number has four figures, and so may be out by 5e-4 of itself."""
    *actions, total = [[value_of(cell) or 0.0 for cell in row[1:]] for row in rows]
    for row, (force, _, arm, couple, moment) in zip(rows, actions, strict=False):
        assert force * arm + couple == pytest.approx(moment, abs=1.5e-3 * (abs(moment) + abs(couple)) + 1e-9)
        if resultant := row[0].partition(": ")[2]:
            assert calculator(resultant) == pytest.approx(force, rel=2e-3)
    for column in (0, 4):
        values = [action[column] for action in actions]
        assert sum(values) == pytest.approx(total[column], abs=1e-3 * sum(map(abs, values)))


def stated(sheet):
    return {row[0]: value_of(row[-1]) for row in sheet.rows("steps")}


@every_case
def test_each_formula_gives_its_result(client, name, case):
    steps = check_working(sheet_for(client, name, case))
    assert steps >= {"flange-cg": 8, "lifting": 8}.get(name, 1)


@pytest.mark.parametrize("seed", range(30))
def test_the_statics_of_random_beams_add_up(client, seed):
    sheet = sheet_of(client, "critical-load", random_beam(random.Random(seed)))
    assert check_working(sheet)
    loads, *others = [rows_of(table) for table in sheet.of_class("moments")]
    for reactions in (rows for rows in others[:1] if "Statics alone" in sheet.html):
        for column in (1, 5):
            size = sum(abs(value_of(row[column]) or 0) for row in (*loads, *reactions))
            assert value_of(reactions[-1][column]) == pytest.approx(
                -value_of(loads[-1][column]), abs=1e-3 * size
            )


def random_girder(rng):
    flange = {"width": rng.uniform(55, 96), "left_slope": rng.uniform(-0.06, 0.06), "thickness_end": 7}
    if place := rng.choice([None, {"crown": rng.uniform(0, 55)}, {"crown_from_web": rng.uniform(-20, 20)}]):
        flange |= place | {"right_slope": rng.uniform(-0.06, 0.06)}
    flange["thickness_mid"] = rng.choice([7, rng.uniform(5, 9)])
    placing = rng.choice([{}, {"round_to": 0.125}, {"left_overhang": flange["width"] / 2}])
    return {"flange": flange, "body": BULB_TEE, **placing}


@pytest.mark.parametrize("seed", range(30))
def test_the_working_of_random_girders_and_lifts_can_be_repeated(client, seed):
    rng = random.Random(seed)
    girder = random_girder(rng)
    assert check_working(sheet_of(client, "flange-cg", GIRDER | girder))
    options = {
        "girder": {"type": "deck_girder", **girder},
        "overhang": rng.uniform(0, 420),
        "far_overhang": rng.uniform(50, 300),
        "impact": rng.uniform(0, 0.3),
        "wind_pressure": 10 ** rng.uniform(-5.5, -3.5),
        "cable_angle_deg": rng.uniform(30, 80),
        "side_load": {"value": 0.003, "offset": rng.uniform(-40, 40)},
        "lateral_camber": rng.uniform(-1, 1),
        "loop_offset": rng.uniform(-1, 1),
        "checks": [{"at": rng.uniform(0, 1632), "prestress": 900, "strand_height": rng.uniform(15, 30)}],
    }
    lift = LIFT | {key: value for key, value in options.items() if rng.random() < 0.6}
    assert check_working(sheet_of(client, "lifting", lift))


def test_a_cantilever_without_warping_shows_the_classical_dimensionless_load(client):
    """4.013 for a tip load at the centroid is Prandtl's result."""
    section, load = {**CANTILEVER["section"], "EI_warping": 0}, {"type": "point", "at": 2.5, "value": 100}
    sheet = sheet_of(client, "critical-load", {**CANTILEVER, "section": section, "loads": [load]})
    assert stated(sheet)["Dimensionless load"] == pytest.approx(4.013, abs=5e-4)
    assert "The section is hogging" in text_of(sheet.root)


def test_a_rolled_beam_in_feet_is_shown_as_the_steel_manual_has_it(client):
    """AISC's W24x62 has J = 1.71 in⁴ and Cw = 4620 in⁶, and its equation F2-4 gives the moment."""
    ends = [{"type": "pinned", "at": z} for z in (0, 30)]
    couples = [{"type": "moment", "at": 0, "value": 50}, {"type": "moment", "at": 30, "value": -50}]
    beam = {
        "length": 30,
        "section": {"type": "catalogue", "name": "W24x62"},
        "supports": ends,
        "loads": couples,
    }
    sheet = sheet_of(client, "critical-load", {"units": "kip-ft", **beam})
    assert {(1.71, "in⁴"), (4620, "in⁶"), (29000, "ksi"), (30, "ft")} <= set(sheet.inputs())
    EI, k = 29000 * 34.5, math.pi / 360
    moment = k * math.sqrt(EI * (11200 * 1.71 + 29000 * 4620 * k**2)) / 12
    assert stated(sheet)["Critical moment"] == pytest.approx(moment, abs=0.05)
    assert "The section is sagging" in text_of(sheet.root)


@pytest.mark.parametrize(
    ("case", "terms"),
    [
        ("braced cantilever", ["Warping", "The moment", "Forces at height a"]),
        ("no depth", ["The moment"]),
        ("column", ["Warping", "Axial force, at y0 below the shear centre"]),
        (
            "continuous plate girder",
            ["Warping", "The moment", "Unequal flanges", "Distributed loads at height a"],
        ),
    ],
)
def test_only_the_energy_terms_that_apply_are_listed(client, case, terms):
    sheet = sheet_for(client, "critical-load", case)
    assert [row[0] for row in sheet.rows("energy")] == ["Sideways bending", "Uniform torsion", *terms]


def test_a_step_that_cannot_be_repeated_says_so(client):
    """Beside a depth of 1e17, the flanges' thicknesses are lost in round-off."""
    sheet = sheet_of(client, "critical-load", {**SPAN, "section": {**PLATES, "depth": 1e17}})
    assert any(
        row[0].startswith("Bottom flange's middle") and "do not give" in row[2] for row in sheet.rows("steps")
    )


def test_each_different_section_of_a_beam_is_worked_once(client):
    sheet = sheet_for(client, "critical-load", "bridge")
    headings = [text_of(each) for each in sheet.root.iter("h3") if text_of(each).startswith("The section")]
    places = ["segment 1", "segment 2 (start)", "segments 2 (end), 3 (start)", "segment 3 (end)"]
    assert headings == [f"The section of {place}" for place in places]
    # 400 × 25 + 14 × 1430 + 550 × 45, and so on.
    assert [value_of(row[-1]) for row in sheet.rows("steps") if row[0] == "Area"] == [
        54770,
        59770,
        67370,
        49170,
    ]


def test_operands_that_cancel_get_more_figures():
    working = SheetWorking(Display("N-m"))
    working.let("a", 35.123456789)
    working.let("b", -35.1234)
    assert working.step("x", "a·b²").numbers == "35.12 × (−35.1234)²"
    assert working.step("x", "a + b").numbers == "35.12345679 + (−35.1234)"


def test_a_step_is_worked_in_one_force_and_length():
    working = SheetWorking(Display("lb-in"))
    working.let("P", 2000, "force")
    working.let("L", 360, "span")
    working.let("e", 6, "size")
    working.let("f", 36000, "stress")
    assert working.step("M", "P·L/4", None, "moment") == PrintedStep(
        "2 × 30/4", pytest.approx(180e3), True, "", ""
    )
    assert working.step("T", "P·e", 12e3, "moment") == PrintedStep("2 × 6", 12e3, True, "", "12 kip·in")
    assert working.step("n", "L/e", 60) == PrintedStep("360/6", 60, True, "kip, in", "")
    assert working.step("ε", "√(235/f)", units="N-mm").numbers == "√(235/248.2)"
    assert not working.step("M", "P·L", 1.0, "moment").agrees


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (-0.0, "0"),
        (100, "100"),
        (0.9999999, "1"),
        (-1234567.8, "−1.235×10⁶"),
        (2.1e8, "210×10⁶"),
        (8.97e-5, "89.7×10⁻⁶"),
        (999999.9, "1×10⁶"),
        (545894, "545900"),
    ],
)
def test_numbers_are_printed_plainly(value, text):
    assert number(value) == text
