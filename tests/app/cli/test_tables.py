"""A CSV of girders, as spreadsheets save it."""

import csv
import io
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.app.samples import K
from tests.app.tables.samples import workbook
from tests.serving import ROOT

HEADER = "name,units,width,left_slope,thickness_end"
ROW = "G1,kip-in,100,0.06,6"  # k = K
PLAIN = f"{HEADER}\n{ROW}\n"
GERMAN = PLAIN.replace(",", ";").replace(".", ",")


def rows(text, delimiter=","):
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter))


@pytest.fixture
def solve(run, save):
    return lambda content, *options: run("flange-cg", save("g.csv", content), *options)


def test_the_example(run):
    ran = run("flange-cg", str(ROOT / "examples/flange-cg/girders.csv"))
    assert (ran.status, ran.err) == (0, "5 requests: 5 solved.\n")
    g1, _, g3, g4, g5 = rows(ran.out)
    # Trapezoids: the mean least thicknesses are 7 and 6, and the rises 1.44 and 3.84.
    assert float(g1["k"]) == pytest.approx((7 + 2 * 8.44) / (3 * (7 + 8.44)), rel=1e-11)
    assert float(g4["left_overhang"]) == pytest.approx(96 * (6 + 2 * 9.84) / (3 * (6 + 9.84)), rel=1e-11)
    assert (g1["left_overhang"], g3["right_overhang"], g4["cg_offset"]) == ("37.125", "37.125", "0")
    assert (g5["row"], g5["name"], g5["units"]) == ("6", "G5", "N-mm")


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("\n", ",,,\r\n"),
        PLAIN.replace(",", " , "),
        PLAIN.replace(",", "|"),
        GERMAN,
        f"{HEADER}\n{ROW},\n",
        f"\n,,,\n{HEADER}\n\n ,,,,\n{ROW}\n# as built\n{HEADER}\n\n",
        f'Girders; width, "slope" and so on\nUnits,see below\n\n{PLAIN}',
        f",{HEADER}\n,{ROW}\n",
        f" Name ,UNITS,Width,Left Slope,thickness-end\n{ROW}",
        f'Mark,units,flange.width,"Slope,\nleft",End thickness\n{ROW}',
        f"name,units,W (in),n1,he [in]\n{ROW}",
        f"{HEADER}\nG1, KIP-IN ,1.00E+02,6%,6.\n",
        f'{HEADER}\n"G1" ,kip-in,１００,"6,000 %",+6\n',
        "name,units,width_in,left slope (%),thickness_end\nG1,kip-in,100,6,6",
        "name,units,width,left slope %,thickness_end\nG1,kip-in,100,6%,6",
        f"{HEADER},crown,length\n{ROW}",
        f"{HEADER},h (m)\n{ROW},2",
        f"{HEADER},crown (from web)\n{ROW},0",
    ],
)
def test_ways_of_saving(solve, text):
    (result,) = solve(text, "--json").json["results"]
    assert (result["name"], result["result"]["k"]) == ("G1", pytest.approx(K, rel=1e-14))


@pytest.mark.parametrize(
    ("mark", "encoding", "start", "delimiter", "decimal", "end"),
    [
        ("", "utf-8", "", ",", ".", "\n"),
        ("\ufeff", "utf-8", "", ";", ",", "\r\n"),
        ("\ufeff", "utf-16-le", "", "\t", ",", "\r\n"),
        ("", "utf-16-be", "", "\t", ".", "\n"),
        ("", "cp1252", "sep=;\r\n", ";", ".", "\r\n"),
    ],
)
def test_the_answer_is_in_the_same_dialect(solve, mark, encoding, start, delimiter, decimal, end):
    text = PLAIN.translate(str.maketrans({",": delimiter, ".": decimal, "\n": end})).replace("G1", "Süd €")
    raw = (mark + start + text).encode(encoding)
    expected = (
        "row,name,units,k,left_overhang,right_overhang,crown,cg_offset,volume,weight,warnings,error\n"
        "2,Süd €,kip-in,0.555555555556,55.5555555556,44.4444444444,,0,,,,\n"
    ).translate(str.maketrans({",": delimiter, ".": decimal, "\n": end}))
    assert solve(raw).raw == (mark + start + expected).encode(encoding)
    assert solve(raw, "--output", "out.csv").raw == b""
    assert Path("out.csv").read_bytes() == (mark + start + expected).encode(encoding)


def test_a_table_is_known_by_its_content(run, save):
    assert rows(run("flange-cg", save("g.txt", PLAIN)).out)[0]["name"] == "G1"


def width_read(solve, cell, slope, delimiter, *options):
    text = 'units,width,left_slope,thickness_end\nN-mm,"{}","{}",6'.replace(",", delimiter)
    (entry,) = solve(text.format(cell, slope), "--json", *options).json["results"]
    if "problem" in entry:
        return entry["problem"]["errors"][0]
    return round(entry["result"]["left_overhang"] + entry["result"]["right_overhang"], 6)


@pytest.mark.parametrize(
    ("cell", "slope", "delimiter"),
    [
        ("1,800", "2%", ","),
        ("1.800", "2%", ","),
        ("1,800", "2%", ";"),
        ("1.800", "2%", "\t"),
        ("1,800", "0.02", ","),
        ("1.800", "0,02", ";"),
        ("1.800", "0.02", ";"),
        ("1,800", "0,02", ";"),
        ("1.800", "0.02", ","),
    ],
)
def test_an_ambiguous_number_is_never_guessed(solve, cell, slope, delimiter):
    error = width_read(solve, cell, slope, delimiter)
    assert error["column"] == "width"
    assert "could be 1800 or 1.8" in error["detail"]


@pytest.mark.parametrize(
    ("cell", "slope", "delimiter", "options", "width"),
    [
        ("49.125", "0.02", ",", (), 49.125),
        ("49,125", "−0,02", ";", (), 49.125),
        ("1,800.0", "2%", ",", (), 1800),
        ("1.800,5", "2%", ";", (), 1800.5),
        ("1\u00a0800", "2%", ";", (), 1800),
        ("1'800", "2%", ";", (), 1800),
        ("1800.125", "2%", ";", (), 1800.125),
        ("0,800", "2%", ";", (), 0.8),
        ("1.800E+03", "2%", ";", (), 1800),
        ("1,800", "2%", ",", ("--decimal", "point"), 1800),
        ("1,800", "2%", ",", ("--decimal", "comma"), 1.8),
        ("1.800", "0,02", ";", ("--decimal", "comma"), 1800),
    ],
)
def test_a_number_that_is_settled(solve, cell, slope, delimiter, options, width):
    assert width_read(solve, cell, slope, delimiter, *options) == width


def test_what_could_be_thousands_depends_on_the_quantity_and_the_units(solve):
    text = "units;W;n1;he;L\nkN-m;1,800;0;0,15;30,000\nkip-in;72;0;6,125;1800\n"
    text += "kip-in;72;0;6;1,800\nN-m;1.800;0;1"
    metres, inches, long, other_mark = rows(solve(text).out, ";")
    assert (metres["left_overhang"], inches["left_overhang"]) == ("0,9", "36")
    assert "could be" in long["error"]
    assert "could be" in other_mark["error"]


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("B,kip-in,-1,0.06,6", 'column "Width (in)" must be greater than 0, not -1 in'),
        ("B,kip-in,,0.06,6", 'column "Width (in)" is required'),
        ("B,kip-in,#REF!,0.06,6", 'column "Width (in)" must be a number'),
        ("B,kip-in,10²,0.06,6", "must be a number"),
        ("B,kip-in,1 3/2,0.06,6", "must be a number"),
        ("B,kip-in,50%,0.06,6", "only a slope"),
        ("B,kip-in,100 pcf,0.06,6", '"pcf" is not a unit of length'),
        ("B,kip-in,100,6,6", 'column "left_slope"'),
        ("B,kips,100,0.06,6", 'column "units"'),
        ("B,kip-in,100,0.06,6,WF69", 'column "body"'),
        ("B,kip-in,100,0.06,6,WF69DG,500", "in one way only"),
        ("B,kip-in,100,0.06,6,,,7", "more cells than the header"),
        ("B,kip-in,100,0.06,6,5,,", "more cells than the header"),
        ("B,kip-in,100,0,06", "split at its comma"),
        ("B", "no dimensions"),
    ],
)
def test_a_bad_row_spoils_only_itself(solve, row, said):
    ran = solve(f"Title\nname,units,Width (in),left_slope,thickness_end,body,body_area\n\n{row}\n{ROW}\n")
    bad, good = rows(ran.out)
    assert (ran.status, bad["row"], bad["k"], good["error"]) == (2, "4", "", "")
    assert said in bad["error"]
    assert f"g.csv, row 4 (B): error: {bad['error']}" in ran.err
    assert float(good["k"]) == pytest.approx(K)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (f"{HEADER},rigth_slope\n{ROW},1", "Did you mean `right_slope`?"),
        (f"{HEADER},crwon\n{ROW},1", "Did you mean `crown`?"),
        (f"{HEADER},lenght (ft)\n{ROW},1", "Did you mean `length`?"),
        (f"{HEADER},Thickness of the overlay\n{ROW},1", "is not a field"),
        (f"{HEADER},W\n{ROW},1", "both give `width`"),
        ("units,width,left_slope\nN-m,1,0", "needs a column for `thickness_end`"),
        ("width,left_slope,thickness_end\n1,0,1", "--units"),
        (f'{HEADER}\n"{ROW}\n{ROW}\n', "Row 2 opens a quote"),
        (f'{HEADER},note\n{ROW},"x\n{ROW},\n{ROW},"y"\n', "Row 2 opens a quote"),
        (HEADER, "no girders"),
        (ROW, "No row names the columns"),
        (b"PK\x03\x04", "Save the sheet as CSV"),
        (b"\xff\xfea", "not all text"),
    ],
)
def test_a_fault_of_the_whole_table(solve, content, said):
    ran = solve(content)
    assert (ran.status, ran.out) == (2, "")
    assert said in ran.err


def test_other_columns_are_carried_and_told_of(solve):
    ran = solve(f"{HEADER},Pier,note on slope,k\n{ROW},P2,steep,0.5")
    (row,) = rows(ran.out)
    assert (row["Pier"], row["note on slope"], row["k (given)"]) == ("P2", "steep", "0.5")
    assert '"Pier" is not a field' in ran.err
    assert "note on slope" not in ran.err


def test_an_unknown_column_of_numbers_is_named_in_each_row_that_has_one(solve):
    text = f"{HEADER},Dicke Mitte,note on cost,Pier\n{ROW},4,900,P2\n{ROW},,900,P3"
    ran = solve(text, "--require", "len(warnings)==0")
    first, second = rows(ran.out)
    assert re.fullmatch(r'The column "Dicke Mitte" is not a field[^|]*\[unread_column]', first["warnings"])
    assert (ran.status, second["warnings"], second["requirements"]) == (1, "", "met")
    assert ran.err.count("Dicke Mitte") == 1


@pytest.mark.parametrize(
    ("text", "overhang"),
    [
        # A mean least thickness of 8, and a rise of 4.32; then 6, and a rise of 0.144.
        ("Mark,Width,Left slope,Thickness end,t_mid\nG1,72,0.06,12,6", 24 * (8 + 2 * 12.32) / (8 + 12.32)),
        ("Mark,Width,Left slope,Thickness end\n,in,%,in\nG2,72,0.2,6", 24 * (6 + 2 * 6.144) / (6 + 6.144)),
    ],
)
def test_an_abbreviation_or_a_row_of_units_reaches_the_overhang(solve, text, overhang):
    ran = solve(text, "--units", "kip-in")
    (row,) = rows(ran.out)
    assert (ran.status, float(row["left_overhang"])) == (0, pytest.approx(overhang))


def test_a_workbook_is_answered_with_a_csv(run, save):
    book = save("g.xlsx", workbook([HEADER.split(","), ["Süd", "kip-in", 100, 0.06, 6]]))
    (row,) = rows(run("flange-cg", book).raw.decode("utf-8-sig"))
    assert (row["row"], row["name"], float(row["k"])) == ("2", "Süd", pytest.approx(K))
    ran = run("flange-cg", book, "--output", "out.xlsx")
    assert (ran.status, Path("out.xlsx").exists()) == (2, False)


def test_openpyxl_is_loaded_only_for_a_workbook():
    code = "import sys, app.http.main, app.cli.tables; sys.exit('openpyxl' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0


def test_units_and_each_kind_of_body(solve):
    text = (
        "units,width,n1,he,length,body_area,web_height,web_thickness\n,100,0,6,10,400\nN-mm,100,0,6,10,,50,4"
    )
    assert [(row["units"], row["volume"]) for row in rows(solve(text, "--units", "LB-IN").out)] == [
        ("lb-in", "10000"),
        ("N-mm", "8000"),
    ]


@pytest.mark.parametrize("name", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "＝1"])
def test_formulas_stay_text(solve, name):
    (row,) = rows(solve(PLAIN.replace("G1", f'"{name}"').replace("name", "=B2")).out)
    assert row["'=B2"] == "'" + name.strip()


def test_warnings_requirements_and_sheets_by_row(solve):
    text = f"{HEADER},unit_weight,job\n../up,kip-in,100,0,6,150,J-17\n../up,kip-in,100,0.06,6,,\n"
    ran = solve(text, "--require", "k>0.51", "--report", "sheets")
    first, second = rows(ran.out)
    assert (ran.status, first["requirements"], second["requirements"]) == (
        1,
        "FAILED: k>0.51 (k is 0.5)",
        "met",
    )
    assert first["warnings"].startswith('column "unit_weight" is 150 kip/in^3')
    assert (first["sheet"], second["sheet"]) == ("g-up-flange-cg.html", "g-up-2-flange-cg.html")
    assert "J-17" in Path("sheets", first["sheet"]).read_text(encoding="utf-8")


def test_a_message_calls_each_field_by_its_heading(solve):
    (row,) = rows(solve("units,W,n1,he,L (ft)\nkip-in,72,0,6,150 furlongs\n").out)
    assert row["error"].startswith('column "L (ft)" must be a number, not "150 furlongs"')
    entry = solve("units,W,n1,he\nkip-in,-1,0,6\n", "--json").json["results"][0]
    (error,) = entry["problem"]["errors"]
    assert (error["column"], error["parts"][0]["pointer"]) == ("W", "/flange/width")
    assert error["detail"] == "`flange.width` must be greater than 0, not -1 in."


def test_several_tables_follow_one_another_as_text(run, save):
    out = run("flange-cg", save("a.csv", PLAIN.encode("utf-16")), save("b.csv", GERMAN)).out.splitlines()
    assert [line[:9] for line in out] == [
        "a.csv",
        "row,name,",
        "2,G1,kip-",
        "",
        "b.csv",
        "row;name;",
        "2;G1;kip-",
    ]


def test_utf8_with_a_stray_byte_is_refused_and_not_garbled(solve):
    ran = solve(PLAIN.replace("G1", "Träger Süd ¤").encode().replace("¤".encode(), b"\xe9"))
    assert (ran.status, ran.raw) == (2, b"")
    assert "Save it as CSV UTF-8" in ran.err
