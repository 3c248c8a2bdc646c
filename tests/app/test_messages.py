"""The engine's own warnings and refusals, from a request to each reader."""

import copy
import json
import re

import pytest

from app.calculations import NAMES
from app.cli import main
from tests.app.samples import CRITICAL_LOAD
from tests.app.sheets.reading import CASES, PATHS, sheet_of, text_of

# A 35 ft beam. The load on its longer span lifts the far end of the shorter one, 10 ft from the left.
LIFTING_OFF = {
    "units": "kip-in",
    "length": 420,
    "section": {"type": "catalogue", "name": "W18x35"},
    "supports": [{"type": "pinned", "at": at} for at in (120, 180, 420)],
    "loads": [
        {"type": "point", "at": 300, "value": 10},
        {"type": "point", "at": 120, "value": 0.5, "scaled": False},
    ],
}
# What a message holds if its numbers or names were formatted into it, and not given as parts.
_UNSTRUCTURED = re.compile(r"`|\{\w|\d\.\d{3}|\de[+-]\d")


def test_a_position_is_in_the_units_of_each_reader(client, tmp_path, capsys):
    warnings = client.post(CRITICAL_LOAD, json=LIFTING_OFF).json()["warnings"]
    (message,) = [each["message"] for each in warnings if each["code"] == "support_lifts"]
    assert "The support at 120 in starts" in message

    (box,) = sheet_of(client, "critical-load", LIFTING_OFF).of_class("warnings")
    assert "Support 1. The support at 10 ft starts" in text_of(box)

    file = tmp_path / "beam.json"
    file.write_text(json.dumps(LIFTING_OFF))
    assert main(["run", "critical-load", str(file)]) == 0
    assert "The support at 120 in starts" in "".join(capsys.readouterr())


def test_a_sheet_counts_rows_from_one_and_tells_a_trial_brace_from_the_beams_own(client):
    mistyped_brace = {"type": "lateral", "offset": 200}
    beam = LIFTING_OFF | {"braces": [mistyped_brace | {"at": 300}]}
    request = {"beam": beam, "braces": [{"type": "full"}, mistyped_brace], "positions": 3}
    (box,) = sheet_of(client, "brace-sweep", request).of_class("warnings")
    offsets = [text_of(item) for item in box.iter("li") if "implausible_offset" in text_of(item)]
    assert [text.partition(" is ")[0] for text in offsets] == [
        "Brace 1. An offset of 200 in",
        "Trial brace 2. An offset of 200 in",
    ]
    assert all("or name the height as a level." in text for text in offsets)


def test_a_sheet_prints_a_constant_as_its_symbol(client):
    section = {"type": "properties", "E": 29e3, "G": 11.2e3, "I_minor": 15.3, "J": 0.5, "I_warping": 1.14e9}
    html = sheet_of(client, "critical-load", LIFTING_OFF | {"section": section}).html
    assert "<i>I<sub>warping</sub></i> implies flanges" in html


def paths_of_numbers(document, path=()):
    if isinstance(document, dict | list):
        members = document.items() if isinstance(document, dict) else enumerate(document)
        for key, member in members:
            yield from paths_of_numbers(member, (*path, key))
    elif type(document) in (int, float) and document:
        yield path


def mistyped(request):
    """Copies of a request, each with one number in a unit that is a thousand times too large or too small."""
    for *steps, last in paths_of_numbers(request):
        for factor in (1e3, 1e-3):
            holder = changed = copy.deepcopy(request)
            for step in steps:
                holder = holder[step]
            holder[last] *= factor
            yield changed


@pytest.mark.parametrize("name", NAMES)
def test_no_message_hides_an_amount_or_a_name_in_its_words(client, name):
    messages = []
    for request in mistyped(next(iter(CASES[name].values()))):
        response = client.post(PATHS[name], json=request)
        assert response.status_code in (200, 422), request
        reply = response.json()
        messages += reply["warnings"] if response.is_success else reply["errors"]
    assert messages
    for message in messages:
        assert "".join(part["text"] for part in message["parts"]) == message.get(
            "message", message.get("detail")
        )
    parts = [part for message in messages for part in message["parts"]]
    # Advice on what to type in a request is in the request's units for every reader.
    words = {part["text"] for part in parts if part["type"] == "text" and "form_text" not in part}
    # A count that is not a whole number is quoted as it was typed.
    assert [text for text in words if _UNSTRUCTURED.search(text) and "whole number" not in text] == []
