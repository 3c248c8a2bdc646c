"""Requests and sheets going into and out of the page."""

import json
import subprocess

import pytest
from playwright.sync_api import expect

from app.calculations import NAMES
from tests.browser.calculator import FOUR_FIGURES
from tests.serving import ROOT

BEAM = {
    "units": "kN-m",
    "length": 6,
    "section": {"type": "catalogue", "name": "IPE 300"},
    "loads": [{"type": "point", "at": 6, "value": 10, "level": "shear_centre"}],
}
MARKUP = "<img src=x onerror=alert(1)> Brücke 橋 </figure>"


def test_every_example_file_opens_under_its_calculation_and_is_saved_unchanged(calculator):
    paths = sorted((ROOT / "examples").glob("*/*.json"))
    assert paths
    for path in paths:
        calculator.load(path.read_bytes(), f"{path.parent.name}-{path.name}").solved()
        assert calculator.page.locator("[aria-current=page]").get_attribute("href") == f"#{path.parent.name}"
        expect(calculator.page.locator(".kept")).to_have_count(0)
        assert calculator.saved() == json.loads(path.read_bytes())


def test_a_saved_file_finds_its_calculation_again(calculator):
    labels = calculator.page.locator("nav a").all_inner_texts()
    files = {label: calculator.open(label).saved() for label in labels}
    assert len(files) == len(NAMES)
    for label, request in files.items():
        calculator.load(request, f"{label}.json")
        expect(calculator.page.locator('[aria-current="page"]')).to_have_text(label)


def test_no_input_of_a_file_is_out_of_sight(calculator):
    supports = [{"type": "fixed", "at": 0, "warping": False}]
    calculator.load(BEAM | {"supports": supports, "continuous_braces": [{"twist_stiffness": 2}]}).solved()
    expect(calculator.page.get_by_text("Holds warping: no")).to_be_visible()
    expect(calculator.field("/continuous_braces/0/twist_stiffness")).to_be_visible()


def test_what_the_form_lacks_is_kept_shown_and_sent(calculator):
    loads = [*BEAM["loads"], {"type": "thermal", "rise": 30}]
    request = BEAM | {"loads": loads, "bracse": [MARKUP], "a/b~": 1, "__proto__": {"modes": 2}, "modes": True}
    calculator.load(request).failed()
    expect(calculator.note).to_contain_text("The form cannot show")
    expect(calculator.page.locator(".kept")).to_have_count(5)
    expect(calculator.beside("/bracse")).to_contain_text("Did you mean braces?")
    expect(calculator.beside("/a~1b~0")).to_contain_text("not a known field")
    expect(calculator.page.locator("img")).to_have_count(0)
    assert calculator.type("/loads/0/value", 7).type("/loads/0/value", 10).saved() == request

    for _ in range(5):
        calculator.page.locator(".kept button").first.click()
    assert calculator.solved().saved() == BEAM


def test_files_load_in_every_encoding_that_the_service_reads(calculator):
    text = json.dumps(BEAM | {"project": {"name": "Brücke – Süd"}}, ensure_ascii=False)
    files = {name: text.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")}
    for name, raw in (files | {"marked-be": f"\ufeff{text}".encode("utf-16-be")}).items():
        calculator.press("Reset to example").type("/project/name", "").load(raw, f"{name}.json").solved()
        assert calculator.saved() == json.loads(text)


def test_loose_values_load_as_the_service_reads_them(calculator):
    load = {"type": " Point", "at": "6", "value": " 1e1 ", "level": "SHEAR_CENTER"}
    section = {"type": "Catalog", "name": "IPE 300"}
    calculator.load(BEAM | {"units": "kn-M ", "section": section, "loads": [load], "braces": None}).solved()
    assert calculator.saved() == BEAM | {"braces": None}


def test_an_overflowed_number_does_not_become_absent(calculator):
    calculator.load(json.dumps(BEAM | {"tolerance": 7}).replace(": 7", ": 1e999").encode()).failed()
    expect(calculator.beside("/tolerance")).to_contain_text("Infinity")


def test_a_file_that_cannot_be_held_is_refused_with_its_cause(calculator):
    causes = {
        b'{"loads": [{"at": "\\"}"}],\n"lo\\u0061ds": []}': '"loads" on line 2 is a duplicate key',
        b'{"length": 1,}': "trailing comma",
        b'{"length": NaN}': "not JSON",
        b'{"cases": []}': "one or more requests",
        b"[]": "one JSON object",
        b"": "empty",
    }
    before = calculator.saved()
    for index, (raw, cause) in enumerate(causes.items()):
        calculator.load(raw, f"{index}.json")
        expect(calculator.note).to_contain_text("was not loaded")
        expect(calculator.note).to_contain_text(cause)
    assert calculator.saved() == before


def test_the_sheet_has_the_header_as_text_and_the_latest_inputs(calculator):
    calculator.type("/project/name", MARKUP).type("/flange/width", 77.25)
    sheet = calculator.sheet()
    sheet.reload()
    expect(sheet.locator('[data-project="name"]')).to_have_text(MARKUP)
    expect(sheet.locator("body")).to_contain_text("77.25")
    expect(sheet.locator("table").first).to_have_css("border-collapse", "collapse")
    assert "77.25" in calculator.download("Save sheet")


def test_there_is_no_sheet_for_inputs_that_fail(calculator):
    calculator.type("/flange/width", "").press("Open sheet")
    expect(calculator.note).to_contain_text("no sheet")
    assert len(calculator.page.context.pages) == 1


def test_a_fault_in_the_header_spoils_only_the_sheet(calculator):
    calculator.type("/project/job", "x" * 201).solved()
    expect(calculator.beside("/project/job")).to_contain_text("at most 200")
    expect(calculator.page.locator('[data-figure="k"]')).to_be_visible()


def test_the_copied_curl_command_sends_the_request_exactly(calculator):
    request = calculator.saved()
    assert json.loads(calculator.type("/project/job", "J1").copied("Copy JSON")) == request

    def run():
        command = calculator.copied("Copy curl")
        return json.loads(subprocess.run(["sh", "-c", command], capture_output=True, timeout=60).stdout)

    assert run()["k"] == pytest.approx(calculator.solved().figure("k"), rel=FOUR_FIGURES)
    awkward = "6' $HOME $(echo x) ! é"
    calculator.type("/flange/width", awkward)
    assert awkward in run()["detail"]


def test_copying_works_without_the_clipboard_api(visit, live_server):
    calculator = visit(live_server, script="delete Navigator.prototype.clipboard").solved()
    calculator.press("Copy JSON")
    expect(calculator.note).to_contain_text("Copied")
    calculator.field("/project/name").press("ControlOrMeta+V")
    assert json.loads(calculator.field("/project/name").input_value())["flange"]["width"] == 72

    calculator.page.evaluate("() => { document.execCommand = () => false; }")
    calculator.press("Copy curl")
    assert calculator.page.get_by_role("dialog").get_by_role("textbox").input_value().startswith("curl ")


def test_a_dropped_table_is_solved_and_a_row_opens_in_the_form(calculator):
    table = "mark;W;n1;he\nG1;72;0;6\nG2;96;4%;6\nG3;-5;0;6\n"
    calculator.drop(table.encode(), "girders.csv").press("kip and in")
    rows = calculator.page.locator("#cases tbody tr")
    expect(rows).to_have_count(3)
    expect(rows.nth(0)).to_contain_text("36\xa0in")
    # A trapezoid's centroid: 96·(6 + 2·9.84)/(3·(6 + 9.84)) = 51.88 in from its thin edge.
    expect(rows.nth(1)).to_contain_text("51.88\xa0in")
    expect(rows.nth(2)).to_contain_text("must be greater than 0")
    assert calculator.press("Open G2").solved().figure("left_overhang") == 51.88


def test_a_batch_opens_whole(calculator):
    calculator.load({"cases": [BEAM, BEAM | {"length": 5}, BEAM | {"length": 7}]})
    rows = calculator.page.locator("#cases tbody tr")
    expect(rows.nth(1)).to_contain_text("Load 1, Position is 6 m")
    expect(rows.nth(0)).to_contain_text("0\xa0m to 6\xa0m")
    assert calculator.press("Open Case 3").solved().saved() == BEAM | {"length": 7}
    expect(rows.nth(2)).to_contain_text(calculator.shown("load_factor").inner_text())
