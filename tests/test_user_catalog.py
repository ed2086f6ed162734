"""A user's catalogue, as spreadsheets save it."""

import datetime
import json

import openpyxl
import pytest

import steelwb
from models import INPUTS
from steelwb.cli import main
from steelwb.model.units import Units
from steelwb.sections.user_catalog import read_catalog

CLEAN = "name,shape,h,b,tw,tf,t,Iy [cm4]\nViga ação,I,400,200,6.3,9.5,,17393.5\nTubo,box,100,50,,,2.65,\n"
ENTRIES = {
    "Viga ação": {"shape": "I", "h": 400, "b": 200, "tw": 6.3, "tf": 9.5, "Iy": 173_935_000},
    "Tubo": {"shape": "box", "h": 100, "b": 50, "t": 2.65},
}
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


def read(tmp_path, text, encoding="utf-8", units=("mm", "N")):
    path = tmp_path / "mine.csv"
    path.write_bytes(text.encode(encoding))
    return read_catalog(path, Units(*units))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        EUROPEAN,
        "sep=;\r\nOur sections, 2026;;;\r\n;;;\r\n" + EUROPEAN.replace("\n", "\r\n;;;;\r\n"),
        EUROPEAN.replace("17393,5", "17.393,5").replace(";", "\t"),
        CLEAN.replace("17393.5", '"17,393.5"').replace("name,shape,h", " Perfil , SHAPE ,H (mm)").replace("box", "Box"),
        CLEAN.replace("Iy [cm4]\n", "Ix\n,,mm,mm,mm,mm,mm,cm⁴\n".replace("⁴", "4")).replace(",,,", ",-,0,"),
    ],
)
def test_as_people_save_it(text, encoding, tmp_path):
    assert read(tmp_path, text, encoding).entries == ENTRIES


def test_units_axes_and_the_command(tmp_path, capsys):
    found = read(tmp_path, "name;A [cm²];Ix [cm4];Iy [cm4];price\nP;28,5;1943;142;9\n", units=("m", "kN"))
    assert found.entries == {"P": {"A": 28.5e-4, "Iy": 1943e-8, "Iz": 142e-8}}
    assert "price" in found.warnings[0] and found.families == {"P": "mine"}
    assert main(["section", str(tmp_path / "mine.csv"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["sections"]["P"]["A"] == 2850


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no row of headings"),
        (CLEAN.splitlines()[0], "no sections"),
        (CLEAN.replace(" [cm4]", ""), "line 2: 'Iy' is 0.0001 times"),
        (CLEAN.replace("6.3", "6,3"), "line 2: it has more cells"),
        (CLEAN.replace("6.3", "thin"), "line 2: 'tw': 'thin' is not a number"),
        (CLEAN.replace("Tubo", "VIGA AÇÃO"), "line 3: the name .* is on line 2"),
        (CLEAN.replace("400", "10"), "line 2: .*do not fit"),
        (CLEAN.replace("box", ""), "line 3: it needs a 'shape'"),
        (CLEAN.replace("[cm4]", "[cm2]"), "'cm2' cannot be converted"),
        ("name;A\nP;1.250\n", "decimal or a thousands sign"),
    ],
)
def test_what_cannot_be_read_says_where(text, words, tmp_path):
    with pytest.raises(steelwb.ModelError, match=f"mine.csv.*{words}"):
        read(tmp_path, text)


@pytest.mark.parametrize(
    ("name", "entries", "warning"),
    [
        ("gyration", {"Mine": {"A": 2850, "Iy": 1943e4, "Iz": 142e4}}, ""),
        ("h-and-d", {"Meu W": {"shape": "I", "h": 200, "b": 100, "tw": 4.3, "tf": 5.2}}, ""),
        ("hash-names", {n: {"shape": "rod", "d": d} for n, d in (("#4", 12.7), ("#5", 15.9), ("R20", 20))}, ""),
        (
            "some-units",
            {"Mine": {"A": 2850, "Iy": 1943, "Iz": 142}},
            "name no unit, and are taken in powers of mm: Iy, Iz",
        ),
    ],
)
def test_makers_tables(name, entries, warning):
    found = read_catalog(INPUTS / f"{name}.csv", Units("mm", "N"))
    assert found.entries == entries and len(found.warnings) == bool(warning) and warning in "".join(found.warnings)


@pytest.mark.parametrize(
    ("name", "words"), [("quoted-commas", "line 2: 'A': '2,848'"), ("mixed-signs", "3: 'd': '114.300'")]
)
def test_a_number_that_reads_two_ways(name, words):
    with pytest.raises(steelwb.ModelError, match=f"{words} could have a decimal or a thousands sign"):
        read_catalog(INPUTS / f"{name}.csv", Units("mm", "N"))


@pytest.mark.parametrize(
    ("heading", "cell", "value"),
    [
        ("t [in.]", "1/4", 6.35),
        ("t (inch)", "¼", 6.35),
        ("t in", "1-1/4", 31.75),
        ("t [in]", "1½", 38.1),
        ("t [mm]", '1/4"', 6.35),
        ("t", "0.25 in.", 6.35),
    ],
)
def test_inches(heading, cell, value, tmp_path):
    assert read(tmp_path, f"name;shape;d [mm];{heading}\nP;pipe;200;{cell}\n").entries["P"]["t"] == value


@pytest.mark.parametrize("unit", ["10^4 mm4", "×10⁴ mm⁴", "x 10^4 mm^4", "mm4 x 10^4", "1e4 mm4", "10^-8 m4"])
def test_a_power_of_ten_in_a_unit(unit, tmp_path):
    for text in (f"name;A;Iy [{unit}]\nP;2850;1943\n", f"name;A;Iy\n;mm2;{unit}\nP;2850;1943\n"):
        assert read(tmp_path, text).entries["P"]["Iy"] == pytest.approx(1943e4, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "entry"),
    [
        ("name;shape;h;b;tw;tf;d\nP;I;200;100;5,6;8,5;159\n", {"h": 200}),
        ("name;A;Iy;iy\nP;2850;19430000;82,6\n", {"Iy": 1943e4}),
        ("name;A;iy\nP;2850;19430000\n", {"Iy": 1943e4}),
        ("name;A;IX;IY;ix;iy\n;cm2;cm4;cm4;cm;cm\nP;28,5;1943;142;8,26;2,24\n", {"Iy": 1943e4, "Iz": 142e4}),
        ("name;A [cm2];Iy [cm4]\nP;28,5;1.943\n", {"Iy": 1943e4}),
        ('name,shape,h,b,tw,tf,Iy [cm4]\nP,I,200,200,9,15,"5,696"\n', {"Iy": 5696e4}),
        ("name;A;Iy [cm4]\nQ;2.850;1943,2\nP;1.250;318\n", {"A": 1250}),
        ("name;shape;d;t\nP;pipe;114.300;3.6\n", {"d": 114.3}),
    ],
)
def test_columns_and_signs_that_can_be_told_apart(text, entry, tmp_path):
    assert read(tmp_path, text).entries["P"].items() >= entry.items()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name;shape;d;t\nP;pipe;114.300;3,6\n", "'d' is 114.3 m"),
        ("name;shape;d;t\nP;pipe;100;1/4\n", "not in inches"),
        ('name,A [cm2]\nP,1.5\nQ,"2,848"\n', "decimal or a thousands sign"),
    ],
)
def test_and_those_that_cannot(text, words, tmp_path):
    with pytest.raises(steelwb.ModelError, match=words):
        read(tmp_path, text)


def test_a_row_that_is_commented_out_is_told(tmp_path):
    found = read(tmp_path, "name;shape;d [mm]\n# From stock\n#R16;rod;16\nR20;rod;20\n")
    assert list(found.entries) == ["R20"] and found.warnings == (
        "mine.csv, line 3: it starts with #, and is left out as a comment.",
    )


def workbook(tmp_path, sheets, merged=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(tmp_path / "mine.xlsx")
    return tmp_path / "mine.xlsx"


def test_a_workbook(tmp_path, capsys):
    rows = [
        ["Our sections"],
        [],
        ["name", "shape", "d", "t", "A"],
        [None, None, "cm", None, "cm²"],
        ["P114", "pipe", 11.425, 0.36],
        [60, None, "6,03", 0.32, 5.74],
    ]
    sheets = {"Pipes": rows, "Rods": [["name", "shape", "d [mm]"], ["#4", "rod", 12.7]], "Notes": [["Prices of May"]]}
    path = workbook(tmp_path, sheets, ["A3:A4", "B3:B4", "C4:D4", "B5:B6"])
    found = read_catalog(path, Units("mm", "N"))
    assert found.entries == {
        "P114": {"shape": "pipe", "d": 114.25, "t": 3.6},
        "60": {"shape": "pipe", "d": 60.3, "t": 3.2, "A": 574},
        "#4": {"shape": "rod", "d": 12.7},
    }
    assert found.families == {"P114": "Pipes", "60": "Pipes", "#4": "Rods"}
    assert found.warnings == ("mine.xlsx, sheet 'Notes': it has no row of headings, and is left out.",)
    assert main(["section", str(path), "--json"]) == 0 and "P114" in capsys.readouterr().out


@pytest.mark.parametrize(("cell", "words"), [("=2*3", "has no value yet"), (datetime.date(2026, 1, 4), "is a date")])
def test_a_workbooks_cell_that_is_no_number(cell, words, tmp_path):
    path = workbook(tmp_path, {"Angles": [["name", "shape", "h", "b", "t", "r"], ["L", "angle", 50, 50, 5, cell]]})
    with pytest.raises(steelwb.ModelError, match=f"line 2: 'r': .*{words}"):
        read_catalog(path, Units("mm", "N"))


@pytest.mark.parametrize(("name", "words"), [("a.xlsx", "not an Excel workbook"), ("a.ods", "Save it as .xlsx")])
def test_another_kind_of_file(name, words, tmp_path, capsys):
    (tmp_path / name).write_text(CLEAN, encoding="utf-8")
    assert main(["section", str(tmp_path / name)]) == 2 and words in capsys.readouterr().err
