"""Warnings and errors carry their amounts and names as `parts`, by every way in."""

import math
from dataclasses import replace

import pytest

from app.calculations.brace_sweep.schema import BraceSweepRequest
from app.calculations.calculation import SOLVED
from app.calculations.lifting.request import LiftingRequest
from app.intake.parts import parts_at, text_of
from app.intake.places import Place
from app.intake.schema import example_of
from engine import Notice, girder
from engine.messages import Amount, Message
from tests.app.samples import BEAM, BRACE_SWEEP, CRITICAL_LOAD, FLANGE_CG, GIRDER, LOAD, SECTION

OFF_THE_BEAM = BEAM | {"loads": [LOAD | {"at": 3}]}
TOO_HEAVY = GIRDER | {"unit_weight": 150}
SWEEP = {"beam": BEAM | {"supports": [{"type": "fixed", "at": 0}]}, "braces": [{"type": "full"}]}


def of_type(message, kind, *keys):
    """Those keys of each such part. The parts must add up to the message."""
    assert "".join(part["text"] for part in message["parts"]) == message.get("message", message.get("detail"))
    return [tuple(part[key] for key in keys) for part in message["parts"] if part["type"] == kind]


def error_of(client, path, request):
    return client.post(path, json=request).json()["errors"][0]


def parts_in_a_sweep(message, *path):
    return parts_at(message, Place.root_of(SWEEP, BraceSweepRequest).at(path))


@pytest.mark.parametrize("route", ["", "/report"])
def test_a_refusal_has_the_quantity_of_its_field_and_the_requests_unit(client, route):
    error = error_of(client, CRITICAL_LOAD + route, OFF_THE_BEAM)
    assert of_type(error, "field", "name", "pointer") == [("at", "/loads/0/at")]
    assert of_type(error, "amount", "text", "value", "quantity") == [
        ("3 m", 3, "span"),
        ("0 m", 0, "span"),
        ("2 m", 2, "span"),
    ]
    assert [part["form_text"] for part in error["parts"] if "form_text" in part] == [""]


def test_a_warning_is_the_same_beside_its_sheet(client):
    (warning,) = client.post(FLANGE_CG, json=TOO_HEAVY).json()["warnings"]
    assert of_type(warning, "field", "pointer") == [("/unit_weight",)]
    assert of_type(warning, "amount", "text", "quantity")[0] == ("150 kip/in³", "unit_weight")
    solved = client.post(f"{FLANGE_CG}/report", json=TOO_HEAVY, headers={"Accept": SOLVED}).json()
    assert solved["reply"]["warnings"] == [warning]


def test_a_batch_has_each_cases_units_and_its_own_pointers(client):
    heavy = BEAM | {
        "section": SECTION | {"area": 1},
        "loads": [LOAD, {"type": "self_weight", "unit_weight": 1}],
    }
    cases = [OFF_THE_BEAM, OFF_THE_BEAM | {"units": "kip-ft"}, BEAM | {"length": -1}, heavy]
    metres, feet, invalid, warned = client.post(f"{CRITICAL_LOAD}/batch", json={"cases": cases}).json()[
        "results"
    ]
    errors = [each["problem"]["errors"][0] for each in (metres, feet, invalid)]
    assert [of_type(error, "amount", "text")[0] for error in errors] == [("3 m",), ("3 ft",), ("-1 m",)]
    (warning,) = [each for each in warned["result"]["warnings"] if each["code"] == "implausible_unit_weight"]
    assert [of_type(each, "field", "pointer")[0] for each in (*errors, warning)] == [
        ("/cases/0/loads/0/at",),
        ("/cases/1/loads/0/at",),
        ("/cases/2/length",),
        ("/cases/3/loads/1/unit_weight",),
    ]


def test_a_request_within_a_request_gives_the_units(client):
    error = error_of(
        client, "/v1/buckling/brace-optimum", {"beam": BEAM, "brace": {"type": "full"}, "end": 5}
    )
    assert of_type(error, "amount", "text")[0] == ("5 m",)


def test_an_overhang_sweep_points_into_the_lift_that_it_holds(client, monkeypatch):
    notice = Notice("light", Message("`unit_weight` is {value:own}.", value=1e-7), ("unit_weight",))
    sweep = girder.overhang_sweep

    def warned(*arguments, **options):
        result = sweep(*arguments, **options)
        return replace(result, notices=[notice.under("lifting")], best=replace(result.best, notices=[notice]))

    monkeypatch.setattr(girder, "overhang_sweep", warned)
    request = {"lifting": example_of(LiftingRequest), "positions": 2}
    reply = client.post("/v1/girders/overhang-sweep", json=request).json()
    for (warning,) in (reply["warnings"], reply["lifting"]["warnings"]):
        assert of_type(warning, "field", "pointer") == [("/lifting/unit_weight",)]
        assert of_type(warning, "amount", "text")[0] == ("1e-07 kip/in³",)


@pytest.mark.parametrize(
    ("change", "detail"),
    [
        ({"units": " KIP-in", "length": "-1.5"}, "`length` must be greater than 0, not -1.5 in."),
        ({"units": ["N-m"], "length": -1.5}, "`length` must be greater than 0, not -1.5."),
        ({"cable_angle_deg": 90.0000001}, "`cable_angle_deg` must be at most 90°, not 90.0000001°."),
        ({"stations": 1002}, "`stations` must be at most 1001, not 1002."),
    ],
)
def test_a_bound_has_its_unit_if_the_units_are_known(client, change, detail):
    errors = client.post("/v1/girders/lifting", json=example_of(LiftingRequest) | change).json()["errors"]
    assert errors[-1]["detail"] == detail


def test_a_choice_is_a_name_even_if_a_field_is_called_so(client):
    error = error_of(client, FLANGE_CG, GIRDER | {"body": {"type": "are", "area": 1}})
    assert of_type(error, "field", "pointer") == [("/body/type",)]
    assert of_type(error, "name", "name") == [("area",), ("catalogue",), ("bulb_tee",), ("area",)]


@pytest.mark.parametrize(
    ("change", "choices"),
    [
        ({"supports": [{"type": "?", "at": 0}]}, {"fixed", "pinned"}),
        ({"continuous_braces": [{"rigid": ["?"]}]}, {"lateral", "twist"}),
    ],
)
def test_a_wrong_choice_is_told_the_choices_of_its_field(client, change, choices):
    error = error_of(client, CRITICAL_LOAD, BEAM | change)
    assert choices <= {name for (name,) in of_type(error, "name", "name")}


def test_a_wrong_choice_in_the_query_is_told_its_choices(client):
    (error,) = client.post("/v1/girders/table?decimal=x", content=b"width").json()["errors"]
    assert of_type(error, "name", "name") == [("point",), ("comma",)]


@pytest.mark.parametrize("text", ["`length`", "{length:span}", "`{", "<b>"])
def test_a_users_text_is_never_read_as_a_template(client, text):
    error = error_of(client, CRITICAL_LOAD, BEAM | {"length": text})
    assert [part["type"] for part in error["parts"]] == ["field", "text"]
    assert f'not "{text}"' in error["detail"]
    unknown = error_of(client, CRITICAL_LOAD, BEAM | {text: 1})
    assert of_type(unknown, "field", "name", "pointer")[0] == (text, f"/{text}")


def test_an_unknown_field_is_not_taken_for_one_further_out(client):
    error = error_of(client, CRITICAL_LOAD, BEAM | {"section": SECTION | {"length": 1}})
    assert of_type(error, "field", "name", "pointer")[0] == ("section.length", "/section/length")


def test_only_the_first_unknown_fields_list_the_known_ones(client):
    errors = client.post(CRITICAL_LOAD, json=BEAM | {f"x{n}": 1 for n in range(20)}).json()["errors"]
    assert ["The fields here are" in error["detail"] for error in errors] == [True] * 3 + [False] * 17


def test_the_catalogues_messages_have_parts(client):
    (assumed,) = client.get("/v1/catalogue/sections").json()["warnings"]
    assert of_type(assumed, "name", "name") == [("units",)]
    (error,) = client.get("/v1/catalogue/trucks?units=kNm").json()["errors"]
    assert of_type(error, "field", "pointer") == [("/units",)]
    assert of_type(error, "name", "name")[-1] == ("kN-m",)


@pytest.mark.parametrize(
    ("path", "name", "pointer"),
    [
        (("beam", "section", "GJ"), "EI_minor", "/beam/section/EI_minor"),
        (("beam", "section"), "depth", "/beam/section/depth"),
        (("beam", "loads", 0, "at"), "braces", "/beam/braces"),
        (("braces", 0), "braces", "/braces"),
        (("braces", 0), "length", "/beam/length"),
        ((), "supports[0].at", "/beam/supports/0/at"),
        (("beam", "supports", 0, "at"), "lateral", "/beam/supports/0/lateral"),
        (("braces", 0, "type"), "lateral", None),
        (("beam", "section"), "web_thickness", None),  # a field of another type of section
        (("beam", "loads"), "scaled", None),
        (("beam",), "supports[0].colour", None),
        (("beam", "braces", 7, "colour"), "top_flange", None),
    ],
)
def test_a_name_is_looked_for_outward_and_then_in_the_subject(path, name, pointer):
    (part,) = parts_in_a_sweep(Message("`{name}`", name=name), *path)
    assert (part.type, getattr(part, "pointer", None)) == ("field" if pointer else "name", pointer)


def test_a_limit_gets_the_figures_that_tell_it_from_the_value():
    message = Message(
        "{value:span} > {limit:span.2}; {other:size.2}", value=2.004, limit=2.0031, other=2.0031
    )
    assert text_of(parts_in_a_sweep(message)) == "2.004 m > 2.003 m; 2 m"


def test_a_number_with_no_quantity_or_no_size_is_text():
    for amount in (Amount(1.5, None), Amount(math.inf, "span")):
        assert [part.type for part in parts_in_a_sweep(Message.of([amount]), "beam")] == ["text"]


def test_no_path_or_document_makes_the_search_fail(client):
    for beam in (None, [], {"units": {}, "section": {"type": []}, "loads": [{"type": {}}, 1], "length": -1}):
        assert client.post(BRACE_SWEEP, json={"beam": beam, "braces": [{"offset": []}]}).status_code == 422
