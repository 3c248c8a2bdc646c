"""The route that reads a table of girders for the page."""

import pytest

from tests.app.samples import K
from tests.app.tables.samples import rewritten, workbook

TABLE = "/v1/girders/table"
HEADER = "Mark,Width (ft),n1,he,Pier"


@pytest.mark.parametrize(
    "content",
    [
        f"{HEADER}\nG1,8'-4\",6%,6,2".encode("utf-16"),
        workbook([HEADER.split(","), ["G1", 100 / 12, 0.06, 6, 2]]),
    ],
    ids=["csv", "xlsx"],
)
def test_each_row_becomes_a_request(client, content):
    reply = client.post(TABLE, params={"units": " KIP-in"}, content=content).json()
    (row,) = reply["rows"]
    assert (row["row"], row["name"], row["problem"], reply["warnings"][0]["code"]) == (
        2,
        "G1",
        None,
        "unread_column",
    )
    assert client.post("/v1/girders/flange-cg", json=row["request"]).json()["k"] == pytest.approx(K)


def test_the_page_can_tell_when_to_ask_for_the_units_or_the_decimal_mark(client):
    text = "W;n1;he\n1.800;2%;150"
    problem = client.post(TABLE, content=text).json()
    assert (problem["code"], problem["errors"][0]["pointer"]) == ("unreadable_table", "/units")
    (row,) = client.post(f"{TABLE}?units=N-mm", content=text).json()["rows"]
    assert (row["request"], row["problem"]["code"]) == (None, "ambiguous_number")
    assert row["problem"]["detail"].startswith('W: "1.800" could be')
    (row,) = client.post(f"{TABLE}?units=N-mm&decimal=comma", content=text).json()["rows"]
    assert row["request"]["flange"]["width"] == 1800


def test_a_cell_cannot_pass_for_an_ambiguous_number(client):
    (row,) = client.post(f"{TABLE}?units=N-mm", content="W (?decimal=);n1;he\n1800;2%;150").json()["rows"]
    (error,) = row["problem"]["errors"]
    assert (row["problem"]["code"], "?decimal=" in error["detail"]) == ("invalid_input", True)
    assert "".join(part["text"] for part in error["parts"]) == error["detail"]


@pytest.mark.parametrize(
    ("query", "content", "status"),
    [
        ("units=N-m", "W,n1,he\n" + "1,0,1\n" * 1001, 413),
        ("units=N-m", "W,n1,he" + ",x" * 200 + "\n1,0,1", 413),
        ("units=N-m", "W,n1,he\n1,0,1" + "," * 1_000_000, 413),
        ("units=N-m", "W,n1,he\n1,0,1" + "\n" * 20_000, 413),
        ("units=N-m", rewritten(workbook([[1]]), b"<sheetData>", b"<sheetData>" + b" " * 5_000_000), 413),
        ("units=N-m", b"", 400),
        ("units=N-m", b"PK\x03\x04xl/workbook.xml", 400),
        ("units=N-m", "W,n1,he\n1e999,0,1", 200),
        ("units=mm", "W,n1,he\n1,0,1", 422),
        ("units=N-m&decimal=.", "W,n1,he\n1,0,1", 422),
    ],
    ids=["rows", "columns", "text", "lines", "workbook", "empty", "damaged", "infinite", "units", "decimal"],
)
def test_limits_and_bad_input(client, query, content, status):
    assert client.post(f"{TABLE}?{query}", content=content).status_code == status


def test_it_needs_the_key(client_with):
    assert client_with(api_keys="a-secret-of-some-length").post(TABLE, content="W,n1,he").status_code == 401
