"""Typing in the forms, and what follows."""

import math
import re

import httpx
import pytest
from playwright.sync_api import expect

from tests.browser.calculator import FOUR_FIGURES, SI

_WORDS = """() => [document.querySelector("#form").innerText, document.querySelector("#figures").innerText,
  ...[...document.querySelectorAll("#form [id^=about-]")].map((help) => help.textContent)].join("\\n")"""


def test_each_opens_on_an_example_with_the_sheets_figures_and_drawings(visit, live_server):
    calculator = visit(live_server).solved()
    paths = httpx.get(f"{live_server}/openapi.json", trust_env=False).json()["paths"]
    answers = []
    calculator.page.on("requestfinished", lambda request: request.post_data and answers.append(request))
    for path, operations in reversed(paths.items()):
        if declared := operations.get("post", {}).get("x-calculation"):
            answers.clear()
            calculator.open(declared["title"])
            shown = calculator.page.locator("[data-figure]").all_inner_texts()
            assert [request.url for request in answers] == [f"{live_server}{path}/report"]
            solved = answers[0].response().json()
            assert shown == [f"{each['text']}\xa0{each['unit']}".strip() for each in solved["figures"]]
            drawings = calculator.page.locator("#drawings figure > svg").count()
            assert drawings == solved["sheet"].count("data-drawing=") > 0
            # Nothing that a user reads speaks as the API does.
            words = calculator.page.evaluate(_WORDS)
            assert re.findall(r"\S*(?:GET /|[a-z]{2}_[a-z]{3}|\[\d+\]|`|Dimension:).{0,20}", words) == []


def test_the_result_and_the_drawing_follow_typing(calculator):
    before = calculator.page.locator("#drawings").inner_html()
    calculator.type("/flange/crown", 36).solved()
    assert calculator.figure("k") == 0.5  # by symmetry
    assert calculator.page.locator("#drawings").inner_html() != before


def test_a_cantilever_built_in_the_form_gives_the_classical_load(calculator):
    calculator.open("Critical load").press("Remove Brace 1").choose("/loads/0/level", "shear_centre")
    calculator.type("/loads/0/value", 0.001).type("/section/EI_warping", 0).solved()
    classical = 4.013 * math.sqrt(1040 * 21.15) / 2.5**2  # newtons
    assert calculator.figure("load_factor") == pytest.approx(classical, FOUR_FIGURES)
    assert "braces" not in calculator.saved()


def test_a_decimal_comma_is_refused_beside_its_field(calculator):
    calculator.open("Best position").type("/beam/loads/0/at", "1,5").failed()
    expect(calculator.beside("/beam/loads/0")).to_contain_text("Write a decimal point, not a comma")
    expect(calculator.field("/beam/loads/0/at")).to_have_attribute("aria-invalid", "true")
    expect(calculator.page.locator("[data-figure]")).to_have_count(0)
    expect(calculator.page.locator("#freshness")).to_have_text("Out of date")

    calculator.type("/beam/loads/0/at", "1.5").solved()
    expect(calculator.page.locator("#form .error, [aria-invalid]")).to_have_count(0)


def test_messages_use_the_pages_words_numbering_and_units(calculator):
    calculator.go("Best position").press("Simple span").press("Add segment")
    calculator.type("/beam/segments/1/end", 35).failed()
    expect(calculator.problem).to_contain_text(
        "Segment 2, End is 35 ft, which is off the member. Give a position from 0 to 30 ft, measured from "
        "the left end."
    )
    calculator.problem.get_by_role("button").click()
    expect(calculator.field("/beam/segments/1/end")).to_be_focused()

    calculator.press("Simple span").press(SI).press("Add brace").type("/beam/braces/0/at", 12).failed()
    expect(calculator.problem).to_contain_text("Brace 1, Position is 12 m")
    expect(calculator.problem).to_contain_text("from 0 to 9.144 m")
    assert calculator.type("/beam/braces/0/at", "").wanted() == ["Brace 1, Position"]


def test_the_bar_explains_a_field_with_the_pages_labels(calculator):
    calculator.field("/flange/right_slope").focus()
    bar = calculator.page.locator("#help")
    expect(bar).to_contain_text("The default is Left slope n₁.")
    assert bar.locator("b").all_inner_texts() == ["Flange, Right slope n₂", "Left slope n₁"]
    expect(calculator.field("/flange/right_slope")).to_have_attribute("placeholder", "as left")


def test_typed_backticks_stay_text(calculator):
    calculator.type("/flange/width", "`7`2").failed()
    expect(calculator.problem).to_contain_text('Flange, Width W must be a number, not "`7`2"')


def test_an_error_in_a_folded_field_unfolds_it(calculator):
    calculator.open("Critical load")
    more = calculator.page.locator("summary", has_text="modes")
    more.click()
    calculator.type("/modes", 99)
    more.click()
    expect(calculator.beside("/modes").locator(".error")).to_be_visible()


def test_a_warning_is_above_the_result_and_beside_its_field(calculator):
    calculator.type("/unit_weight", 0.15).solved()
    expect(calculator.page.locator("#warnings")).to_contain_text("1 warning")
    expect(calculator.page.locator("#warnings")).to_contain_text("Unit weight is 0.15 lb/ft³")
    expect(calculator.page.locator("#warnings")).to_contain_text("If it was meant in kcf, it is 150 lb/ft³")
    expect(calculator.page.locator("#status")).to_contain_text("1 warning")
    expect(calculator.beside("/unit_weight").locator(".warning")).to_be_visible()


def test_a_stiffness_out_of_reach_does_not_read_as_none_needed(calculator):
    calculator.open("Brace stiffness").type("/target_load_factor", 100).solved()
    expect(calculator.page.locator('[data-figure="stiffness"]')).to_have_text("none reaches the target")


def test_a_lift_that_fails_says_so(calculator):
    calculator.open("Lifting").type("/sweep", 20).solved()
    expect(calculator.page.locator(".verdict")).to_contain_text("DOES NOT PASS")


def test_a_value_changes_type_only_with_its_dimension(calculator):
    calculator.open("Critical load").choose("/loads/0/type", "distributed")
    assert calculator.saved()["loads"] == [{"type": "distributed", "level": "top_flange"}]
    calculator.choose("/loads/0/type", "point")
    assert calculator.saved()["loads"] == [{"type": "point", "at": 2.5, "value": 100, "level": "top_flange"}]


def test_sections_are_picked_by_searching(calculator):
    calculator.go("Critical load").press("Simple span").type("/section/name", "ipe 33")
    calculator.page.get_by_role("option", name="IPE").click()
    assert calculator.solved().saved()["section"] == {"type": "catalogue", "name": "IPE330"}
