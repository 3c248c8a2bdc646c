"""One beam and one girder through every calculation, with no verdict on what was entered for another."""

import pytest
from playwright.sync_api import expect

from tests.browser.calculator import FOUR_FIGURES, SI

LIFT = {"concrete_strength": 7, "overhang": 6, "camber": 3, "sweep": "7/8", "placement_tolerance": "1/4"}


def has_no_verdict(calculator):
    shown = calculator.page.locator(".verdict, [data-figure], #drawings figure")
    return shown.count() == 0 and "Passes" not in calculator.page.locator("#status").inner_text()


def lifted(calculator):
    calculator.fill("", **LIFT).press("Add strand group")
    return calculator.fill("/strands/0", prestress=1100, height=5, end_height=25, harp_at=50).solved()


def test_one_beam_goes_through_buckling_bracing_and_design(calculator):
    calculator.go("Critical load").press("Simple span").type("/loads/0/value", 2).solved()
    beam, factor = calculator.saved(), calculator.figure("load_factor")
    assert calculator.go("Brace stiffness").wanted() == ["Brace to design, Position"]
    assert calculator.type("/brace/at", 15).solved().figure("Load factor as given") == factor

    # Nothing of the worked example's code or steel is left.
    assert calculator.go("Design check").wanted() == ["Design code", "Yield strength"]
    calculator.choose("/code/type", "aisc360").type("/yield_strength", 50).space(9, "braces").solved()
    assert calculator.figure("moment") == 2 * 30**2 / 8
    assert calculator.figure("resistance") == pytest.approx(0.9 * 50 * 153 / 12, rel=FOUR_FIGURES)  # φ·Fy·Zx
    expect(calculator.page.locator(".verdict.good + .not-checked")).to_contain_text("hear")

    request = calculator.open("Critical load").saved()
    assert (len(request.pop("braces")), request) == (9, beam)
    calculator.type("/section/name", "W12x26")
    assert calculator.go("Design check").leftover() == ["Yield strength"]
    assert has_no_verdict(calculator)
    expect(calculator.type("/yield_strength", 36).solved().page.locator(".verdict.bad")).to_be_visible()


def test_the_lightest_section_becomes_the_beams(calculator):
    calculator.go("Critical load").press("Simple span").type("/loads/0/value", 2).space(9, "braces")
    calculator.go("Lightest section").choose("/code/type", "aisc360").choose("/family", "W")
    # 225 kip·ft needs a Zx of 60 in³. W18x35 has 66.5, and no lighter shape more than 54.6.
    calculator.type("/yield_strength", 50).solved().press("Use W18x35 for this beam")
    # The code and the steel go with it.
    assert calculator.open("Design check").figure("utilisation") == pytest.approx(60 / 66.5, rel=FOUR_FIGURES)
    assert calculator.open("Critical load").saved()["section"] == {"type": "catalogue", "name": "W18x35"}


def test_combinations_have_a_column_for_each_load_case(calculator):
    calculator.go("Design check").press("Simple span").choose("/code/type", "aisc360").type(
        "/yield_strength", 50
    )
    calculator.fill("/beam/loads/0", value=1, case="Dead").press("Add load").fill(
        "/beam/loads/1", value=10, case="Live"
    )
    calculator.press("Add combination").type("/combinations/0/name", "Strength")
    for case, factor in {"Dead": "1.2", "Live": "1.6"}.items():
        calculator.page.get_by_label(f"Combination 1, {case}").fill(factor)
    assert calculator.solved().figure("moment") == 1.2 * 30**2 / 8 + 1.6 * 10 * 30 / 4

    calculator.press("Add brace").press("Add brace").press("Add brace strength")
    calculator.fill("/brace_strengths/0", brace=1, force=20)
    assert calculator.saved()["brace_strengths"] == [{"brace": 0, "force": 20}]
    assert calculator.press("Remove Brace 1").leftover() == ["Brace strengths"]


def test_one_girder_goes_through_cg_lifting_and_hauling(calculator):
    girder = calculator.type("/flange/width", 60).type("/length", 130).solved().saved()
    assert calculator.go("Lifting").wanted() == ["Overhang", "Camber", "Sweep", "Placement tolerance"]
    assert calculator.saved().keys() == {"units", "length", "unit_weight", "girder"}
    lift = lifted(calculator).saved()
    assert (lift["girder"]["flange"], lift["length"]) == (girder["flange"], 130 * 12)

    assert calculator.go("Hauling").leftover() == ["Strand groups"]
    calculator.type("/strands/0/prestress", 1000).press("They suit this girder").fill("", **LIFT)
    calculator.choose("/support/type", "truck").type("/support/name", "HT60-96").press("WSDOT's two").solved()
    haul = calculator.saved()
    assert (haul["girder"], haul["strands"]) == (lift["girder"], [lift["strands"][0] | {"prestress": 1000}])

    # The sweep holds each stage's own inputs, and each stage keeps its own prestress.
    assert calculator.open("Best overhang").saved() == {"hauling": haul}
    assert calculator.press("Lifting").solved().saved() == {"lifting": lift}
    calculator.type("/lifting/overhang", 9)
    assert calculator.open("Lifting").saved() == lift | {"overhang": 108}
    assert calculator.type("/strands/0/prestress", 1400).go("Hauling").leftover() == ["Strand groups"]


def test_no_verdict_rests_on_what_was_entered_for_another_girder(calculator, visit):
    lifted(calculator.type("/length", 130).go("Lifting"))
    calculator.go("Flange CG").press(SI).go("Lifting").solved()  # the same girder, in other units

    calculator.go("Flange CG").type("/body/name", "WF45DG")
    left = calculator.go("Lifting").leftover()
    assert left == ["Concrete strength f′c", "Overhang", "Camber", "Sweep", "Strand groups"]
    assert has_no_verdict(calculator)
    expect(calculator.press("Open sheet").note).to_contain_text("no sheet")
    assert calculator.go("Best overhang").leftover() == left
    assert visit(calculator.copied("Copy link")).leftover() == left
    calculator.go("Lifting").page.reload()
    assert calculator.type("/camber", 60).leftover() == [name for name in left if name != "Camber"]
    assert calculator.press("Clear them").wanted() == ["Overhang", "Sweep"]


def test_the_worked_examples_values_do_not_pass_for_a_changed_girders(calculator):
    calculator.open("Lifting").type("/length", 130)
    assert "Camber" in calculator.leftover()
    calculator.press("They suit this girder").solved()

    calculator.press("Standard girder").press("Clear them").type("/girder/name", "BT-72").type("/length", 120)
    lifted(calculator).go("Flange CG")
    expect(calculator.note).to_contain_text("this is another one")
    assert "Strand groups" in calculator.go("Lifting").solved().type("/girder/name", "BT-54").leftover()
