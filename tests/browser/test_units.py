"""Units on every field, and what a change of system does to the numbers."""

import pytest
from playwright.sync_api import expect

from app.calculations.beam.request import CriticalLoadRequest
from app.intake.places import Place
from app.intake.problems import field_error
from engine import UNIT_SYSTEMS
from engine.messages import SAME_UNIT, Message
from tests.browser.calculator import FOUR_FIGURES, SI, US

_DIMENSIONS = """async () => {
  const { calculationsIn } = await import("./page/request/calculations.js");
  const found = {};
  const walk = (shape, name) => {
    if (shape.kind === "number") found[name] = shape.quantity ?? null;
    if (shape.item) walk(shape.item, name);
    for (const variant of shape.variants?.values() ?? []) walk(variant, name);
    for (const [key, field] of shape.fields ?? []) walk(field, `${shape.model}.${key}`);
  };
  for (const { shape } of calculationsIn(await (await fetch("openapi.json")).json())) walk(shape, "");
  return found;
}"""
_READ = """async (cases) => {
  const { valueFrom } = await import("./page/request/numbers.js");
  const { quantityOf } = await import("./page/request/quantities.js");
  return cases.map(([quantity, text]) => valueFrom(text, quantityOf(quantity), "kip-in"));
}"""
_WORDED = """async (messages) => {
  const { plainText } = await import("./page/dom.js");
  const { calculationsIn } = await import("./page/request/calculations.js");
  const { Slot } = await import("./page/request/slot.js");
  const { worded } = await import("./page/request/wording.js");
  const calculations = calculationsIn(await (await fetch("openapi.json")).json());
  const { shape } = calculations.find(({ name }) => name === "critical-load");
  const slot = Slot.of(shape, { length: 360, loads: [{ type: "point", at: 540 }] }).at("/loads/0/at");
  return messages.map((parts) => plainText(worded(parts, slot, "kip-in")));
}"""


def test_every_number_in_the_api_has_a_dimension(calculator):
    found = calculator.page.evaluate(_DIMENSIONS)
    assert [name for name, dimension in found.items() if dimension is None] == []
    powers = {name: (dimension["force"], dimension["length"]) for name, dimension in found.items()}
    expected = {
        "Flange.left_slope": (0, 0),
        "LiftingReportRequest.cable_angle_deg": (0, 0),
        "SelfWeight.unit_weight": (1, -3),
        "PropertiesSection.I_warping": (0, 6),
        "RigiditiesSection.EI_warping": (1, 4),
        "Brace.twist_stiffness": (1, 1),
        "ContinuousBrace.lateral_stiffness": (1, -2),
        "ContinuousBrace.shear_stiffness": (1, 0),
        "ContinuousBrace.twist_stiffness": (1, 0),
        "Support.warping_stiffness": (1, 3),
    }
    assert {name: powers[name] for name in expected} == expected


def test_numbers_are_read_as_engineers_type_them(calculator):
    inches = {"30": 360, "30.5 ft": 366, "30'-6\"": 366, "30 ft 6 1/2 in": 366.5, "-2'6": -30, "254 mm": 10}
    cases = [("span", *case) for case in inches.items()]
    cases += [
        ("size", "1 1/4", 1.25),
        ("size", '1-1/4"', 1.25),
        ("size", "3/8", 0.375),
        ("size", "−.5", -0.5),
    ]
    cases += [("ratio", "-2%", -0.02), ("stress", "50 ksi", 50), ("moment", "1e2", 1200)]
    cases += [("pressure", "144", 0.001), ("unit_weight", "1728", 0.001), ("speed", "10", 176)]
    cases += [("inertia", "83 560 000", 83_560_000)]
    unclear = [
        "1,5",
        "1,500",
        "11/2",
        "1/0",
        "30-6",
        "1 5",
        "1 500",
        "2%",
        "5 kip",
        "1e999",
        "--1",
        "-",
        "1.2.3",
        "in",
    ]
    cases += [("size", text, text) for text in unclear] + [("stress", "50 MPa", "50 MPa")]
    read = calculator.page.evaluate(_READ, cases)
    assert read == [expected for _, _, expected in cases]


def test_a_messages_parts_are_printed_in_the_pages_units_and_labels(calculator):
    printed = {
        Message("`at` is {at:own}, beyond `length`, {length:span}.", at=540.0, length=360.0): (
            "Load 1, Position is 45 ft, beyond Length, 30 ft."
        ),
        Message(
            "At {z:span} it lifts, at {factor:ratio}.", z=180.0, factor=2.5
        ): "At 15 ft it lifts, at 2.5.",
        Message("It needs {M:moment}, by 6.3.2.2.", M=1200.0): "It needs 100 kip·ft, by 6.3.2.2.",
        Message("It needs {k:twist_stiffness}.", k=4e7): "It needs 4×10⁷ kip·in/rad.",
        Message("The flanges are {h:size.3} apart.", h=0.28912): "The flanges are 0.289 in apart.",
        Message("{end:span} is not {length:span.2}.", end=359.999, length=360.0): "29.9999 ft is not 30 ft.",
        Message("{z:span} is beyond {limit:span.2}.", z=364.0, limit=362.4): "30.333 ft is beyond 30.2 ft.",
        Message("See `braces[1].at` and `offset`."): "See Brace 2, Position and Offset above the level.",
        Message("Set `web_thickness`, or use `top_flange`."): "Set Web thickness, or use top flange.",
        Message("Check that it is in {unit}.", unit=SAME_UNIT): "Check that it is in the unit shown.",
        Message("{typed} stays.", typed="`length` 360"): "`length` 360 stays.",
    }
    request = {"units": "kip-in", "loads": [{"type": "point"}]}
    place = Place.root_of(request, CriticalLoadRequest).at(("loads", 0, "at"))
    messages = [field_error(message, place).model_dump()["parts"] for message in printed]
    found = calculator.page.evaluate(_WORDED, messages)
    assert [text.replace("\xa0", " ") for text in found] == list(printed.values())


def test_the_form_is_in_customary_units_and_the_file_in_one_system(calculator):
    calculator.go("Critical load").press("Simple span").choose("/section/type", "plates")
    calculator.fill("/section", depth=36, web_thickness="3/8", top_width=12, top_thickness=1)
    request = calculator.type("/loads/0/value", 1.2).solved().saved()
    assert (request["units"], request["length"], request["loads"][0]["value"]) == ("kip-in", 360, 0.1)
    assert (request["section"]["E"], request["section"]["G"]) == (29000, 11200)
    factor, moment = calculator.figure("load_factor"), calculator.figure("critical_moment")
    assert moment == pytest.approx(factor * 1.2 * 30**2 / 8, rel=2 * FOUR_FIGURES)
    expect(calculator.shown("critical_moment")).to_contain_text("kip·ft")

    calculator.press(SI).solved()
    for label, text in {"Length (m)": "9.144", "Depth (mm)": "914.4", "Intensity (kN/m)": "17.513"}.items():
        expect(calculator.page.get_by_label(label).first).to_have_value(text)
    assert calculator.figure("load_factor") == factor
    assert calculator.figure("critical_moment") == pytest.approx(1.35582 * moment, rel=2 * FOUR_FIGURES)
    expect(calculator.shown("critical_moment")).to_contain_text("kN·m")
    assert calculator.press(US).saved() == request


def test_a_file_is_saved_in_any_system_and_the_numbers_come_back(calculator):
    request = calculator.open("Critical load").unfold().saved()
    for name, units in reversed(UNIT_SYSTEMS.items()):
        rigidity = calculator.choose("/units", name).saved()["section"]["EI_minor"]
        assert rigidity == pytest.approx(1040 / units.in_si(1, 2), rel=1e-10)
    assert calculator.saved() == request


def test_a_stiffness_has_the_unit_of_its_brace(calculator):
    expect(calculator.open("Brace stiffness").shown("stiffness")).to_contain_text("kN/m")
    calculator.choose("/brace/type", "twist").solved()
    expect(calculator.shown("stiffness")).to_contain_text("kN·m/rad")


def test_keeping_the_numbers_takes_a_second_step(calculator):
    expect(calculator.press(SI).field("/flange/width")).to_have_value("1828.8")
    calculator.press("Keep the numbers instead")
    expect(calculator.page.get_by_label("Width W (mm)")).to_have_value("72")
    expect(calculator.page.get_by_label("Length (m)")).to_have_value("150")

    request = calculator.saved()
    calculator.unfold().choose("/units", "kip-ft").press("Keep the numbers instead")
    assert calculator.saved() == request | {"units": "kip-ft"}


def test_nothing_is_converted_unless_all_can_be(calculator):
    request = calculator.type("/flange/width", "72,5").saved()
    expect(calculator.press(SI).note).to_contain_text("Flange, Width W cannot be converted")
    expect(calculator.page.get_by_role("button", name=US)).to_have_attribute("aria-pressed", "true")
    assert calculator.saved() == request


def test_an_earlier_type_does_not_come_back_in_other_units(calculator):
    calculator.open("Critical load").choose("/section/type", "plates").press(US)
    calculator.choose("/section/type", "rigidities")
    expect(calculator.field("/section/EI_minor")).to_have_value("")
