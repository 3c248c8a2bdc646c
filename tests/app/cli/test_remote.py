"""--url, against the real service and against a stand-in that misbehaves."""

import json
import socket
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest

from app.calculations import every_calculation
from app.calculations.calculation import SOLVED
from app.cli.run.remote import retry_after
from app.intake.schema import example_of
from tests.app.samples import FLANGE_CG, GIRDER, K
from tests.serving import ROOT, serving

KEY = "k3y-S3CRET"
HTML = {"Content-Type": "text/html"}


@pytest.fixture
def pauses(monkeypatch):
    taken = []
    monkeypatch.setattr("app.cli.run.remote.time", SimpleNamespace(sleep=taken.append))
    return taken


@pytest.fixture
def answer(client):
    return 200, {}, client.post(FLANGE_CG, json=GIRDER).content


def sheets():
    return {path.name: path.read_bytes() for path in Path("sheets").iterdir()}


@pytest.mark.parametrize("calculation", every_calculation(), ids=lambda each: each.name)
def test_the_output_is_the_same_either_way(run, save, live_server, calculation):
    example = example_of(calculation.request)
    files = [
        save("header.json", example | {"project": {"name": "橋 <b>"}}),
        save("bad-header.json", example | {"project": {"nmae": "x"}}),
        save("unknown.json", example | {"colour": 1}),
        save("twice.json", '{"beam": 1, "beam": 2, "units": 1, "units": 2}'),
        save("nan.json", '{"length": NaN, "positions": 1e999}'),
        str(ROOT / "examples/flange-cg/girders.csv"),
    ]
    for options in (["--json"], ["--report", "sheets", "--require", "len(warnings)==0"]):
        here = run(calculation.name, *files, *options)
        written = sheets() if "--report" in options else {}
        for name in written:
            Path("sheets", name).unlink()
        assert run(calculation.name, *files, *options, "--url", live_server) == here
    assert sheets() == written
    assert "橋 &lt;b&gt;".encode() in written[f"header-{calculation.name}.html"]


def test_amounts_are_printed_alike_either_way(run, save, live_server):
    files = save("heavy.json", GIRDER | {"unit_weight": 1e8}), save("bad.json", GIRDER | {"length": -2})
    here = run("flange-cg", *files)
    assert "`unit_weight` is 1e8 kip/in³" in here.out  # as the summary writes numbers
    assert "/length: `length` must be greater than 0, not -2 in." in here.err
    assert run("flange-cg", *files, "--url", live_server) == here


@pytest.mark.parametrize(
    "parts",
    [
        {},
        {"parts": [{"type": "amount", "text": "3 K", "value": 3.0, "quantity": "temperature", "figures": 6}]},
    ],
    ids=["earlier", "later"],
)
def test_another_releases_warning_is_printed_as_it_came(run, save, client, stand_in, parts):
    warning = {"code": "cold", "message": "3 K", "pointer": "/flange"} | parts
    reply = client.post(FLANGE_CG, json=GIRDER).json() | {"warnings": [warning]}
    stand_in.answers = [(200, {}, json.dumps(reply).encode())]
    ran = run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url)
    assert (ran.status, "/flange: 3 K [cold]" in ran.out) == (0, True)


def test_keys_and_a_prefix(run, save, monkeypatch):
    command = "flange-cg", save("a.json", GIRDER), "--json", "--url"
    with serving(api_keys=KEY, root_path="/tools/gw") as server:
        url = f"{server.url}/tools/gw/"
        assert "needs an API key" in run(*command, url).err
        wrong = run(*command, url, "--api-key", KEY[1:])
        assert (wrong.status, wrong.json["code"]) == (3, "unauthorized")
        assert KEY[1:] not in wrong.out + wrong.err
        assert run(*command, url, "--api-key", KEY).json["k"] == pytest.approx(K)
        monkeypatch.setenv("GIRDERWISE_CLIENT_KEY", KEY + "\n")
        assert run(*command, url).status == 0
        assert "without /v1" in run(*command, url + "v1").err


def test_the_prefix_and_the_key_are_sent(run, save, stand_in, answer):
    stand_in.answers = [answer]
    run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url + "/a/b", "--api-key", KEY)
    assert [(each.path, each.headers["X-API-Key"]) for each in stand_in.seen] == [("/a/b" + FLANGE_CG, KEY)]


def test_retries_wait_as_they_are_asked(run, save, stand_in, answer, pauses):
    dated = {"Date": "Mon, 01 Jan 2001 00:00:00 GMT", "Retry-After": "Mon, 01 Jan 2001 00:00:07 GMT"}
    stand_in.answers = [None, (502, HTML, b""), (503, {"Retry-After": "3"}, b""), (429, dated, b""), answer]
    ran = run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url, "--retries", "4", "--json")
    assert (ran.status, pauses) == (0, [0.5, 1, 3, 7])
    assert ran.json["k"] == pytest.approx(K)


def test_retry_after_without_the_services_clock():
    def wait(value):
        return retry_after(httpx.Headers({"Retry-After": value}))

    assert 3500 < wait(format_datetime(datetime.now(UTC) + timedelta(hours=1), usegmt=True)) <= 3600
    assert wait("Sun Nov  6 08:49:37 1994") == 0
    assert [wait(value) for value in ("soon", "-5", "nan", "")] == [None] * 4


@pytest.mark.parametrize(
    ("wait", "tries", "said"), [("1", 4, "Tried 4 times"), ("9999", 1, "more than --timeout")]
)
def test_retries_are_bounded_for_the_whole_run(run, save, stand_in, pauses, wait, tries, said):
    stand_in.answers = [(503, {"Retry-After": wait}, b"")]
    ran = run("flange-cg", save("a.json", GIRDER), "a.json", "--url", stand_in.url, "--json")
    assert (ran.status, len(stand_in.seen), len(pauses)) == (3, tries, tries - 1)
    assert said in ran.err
    assert [each["problem"]["code"] for each in ran.json["results"]] == ["busy", "not_sent"]


def test_no_service(run, save, pauses):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{closed.getsockname()[1]}"
        ran = run("flange-cg", save("a.json", GIRDER), "--url", f"http://me:{KEY}@{address}")
    assert ran.status == 3
    assert f"Cannot reach http://{address}: " in ran.err
    assert KEY not in ran.err


def test_a_slow_request_is_not_repeated_and_does_not_stop_the_next(run, save, stand_in, answer):
    stand_in.answers = ["hang", answer]
    ran = run(
        "flange-cg", save("a.json", GIRDER), "a.json", "--url", stand_in.url, "--timeout", "1", "--json"
    )
    first, second = ran.json["results"]
    assert (ran.status, first["problem"]["code"], "result" in second) == (3, "timed_out", True)


@pytest.mark.parametrize(
    ("reply", "said"),
    [
        ((200, HTML, f"<title>Sign in \x1b[2J {KEY}</title>".encode()), 'titled "Sign in \\x1b[2J ***"'),
        ((200, {}, b'{"k": 0.5}'), "is not Girderwise's"),
        ((200, {}, b"[\xff"), "is not Girderwise's"),
        ((200, {}, b'{"version": "9.0", "k": 0.5}'), "version 9.0"),
        ((404, {}, b'{"detail": "Not Found"}'), "with any prefix"),
        ((403, HTML, b""), "sign-in page"),
        ((413, HTML, b""), "proxy"),
        ((302, {"Location": f"/login?key={KEY}"}, b""), "redirects to /login;"),
    ],
)
def test_a_reply_that_is_not_ours(run, save, stand_in, reply, said):
    stand_in.answers = [reply]
    ran = run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url, "--api-key", KEY)
    assert (ran.status, ran.out, len(stand_in.seen)) == (3, "", 1)
    assert said in ran.err
    assert KEY not in ran.err


def test_a_page_that_is_not_a_sheet_is_not_saved(run, save, stand_in, answer):
    stand_in.answers = [(200, HTML, b"<title>Sign in</title>"), answer]
    assert run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url, "--report", "sheets").status == 3
    assert sheets() == {}


def test_a_later_releases_fields_are_passed_on(run, save, stand_in, answer):
    stand_in.answers = [(200, {}, json.dumps(json.loads(answer[2]) | {"new": 1}).encode())]
    assert run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url, "--json").json["new"] == 1


@pytest.mark.parametrize(
    "options",
    [
        ("--apikey", KEY),
        (f"--api-kye={KEY}",),
        (f"-k{KEY}",),
        ("--api-key", f"{KEY}é"),
        ("--api-key", f"{KEY}\nx"),
        ("--url", f"127.0.0.1/{KEY}"),
        ("--url", f"http://127.0.0.1:{KEY}"),
        ("--url", ""),
    ],
)
def test_a_mistake_does_not_print_the_key(run, save, stand_in, options):
    ran = run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url, *options)
    assert (ran.status, stand_in.seen) == (2, [])
    assert KEY not in ran.out + ran.err


def test_a_sheet_and_its_reply_take_one_request(run, save, stand_in, client):
    solved = client.post(f"{FLANGE_CG}/report", json=GIRDER, headers={"Accept": SOLVED})
    stand_in.answers = [(200, {"Content-Type": SOLVED}, solved.content)]
    ran = run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url, "--report", "sheets", "--json")
    assert (ran.json, len(stand_in.seen)) == (solved.json()["reply"], 1)
    assert sheets() == {"a-flange-cg.html": solved.json()["sheet"].encode()}


def test_a_service_that_gives_only_the_sheet_is_asked_for_the_reply_too(run, save, stand_in, answer):
    stand_in.answers = [(200, HTML, b"<p>Girderwise 1.0.0</p>"), answer]
    ran = run("flange-cg", save("a.json", GIRDER), "--url", stand_in.url, "--report", "sheets", "--json")
    assert (ran.json, sheets()) == (json.loads(answer[2]), {"a-flange-cg.html": b"<p>Girderwise 1.0.0</p>"})
