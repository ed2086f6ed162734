"""Past a stated limit, the refusal comes before the work, and names the limit."""

import zipfile
from functools import reduce

import ezdxf
import ifcopenshell
import numpy as np
import pytest

import steelwb
from models import INPUTS, beam, fixed, read, solve
from steelwb import document as steel
from steelwb.cli import main
from steelwb.exchange.dxf_reader import Sheet, model_of
from steelwb.exchange.ifc import outcome, read_ifc, write_ifc
from steelwb.exchange.ifc.bodies import body_of
from steelwb.exchange.ifc.example import write_example
from steelwb.model import limits, proximity
from steelwb.model.proximity import crossings, points_on_segments
from steelwb.model.units import parse_quantity
from steelwb.report.calculation import report_html

GOOD = beam(4, fixed(), None, nodal=[{"node": "b", "Fz": -1}])


def test_file_size(tmp_path):
    with (tmp_path / "m.json").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    with pytest.raises(steelwb.ModelError, match="larger than the limit of 200 MB"):
        steelwb.load(tmp_path / "m.json")


@pytest.mark.parametrize("key", ["members", "sections", "cases", "combinations"])
def test_entries(key):
    """The entries are not valid, which would be the complaint had they been read."""
    table = dict.fromkeys(map(str, range(limits.ENTRIES[key] + 1)))
    with pytest.raises(steelwb.ModelError, match=f"entries in '{key}', and the limit is {limits.ENTRIES[key]:,}"):
        steelwb.load(GOOD | {key: table})


def test_size_times_loads():
    members, combinations = (dict.fromkeys(map(str, range(count))) for count in (99_998, 201))
    with pytest.raises(steelwb.ModelError, match="At that size the limit is 200 of them"):
        steelwb.load(GOOD | {"members": members, "combinations": combinations})


@pytest.mark.parametrize("depth", [limits.NESTING + 1, 5000])
def test_nesting(depth):
    nested = reduce(lambda inner, _: [inner], range(depth), 0)
    with pytest.raises(steelwb.ModelError, match="nested too deeply"):
        steelwb.load(GOOD | {"design": {"groups": nested}})
    for changed in ({"members": {"m": GOOD["members"]["m"] | {"roll": nested}}}, {"sections": {"s": {"A": nested}}}):
        with pytest.raises(steelwb.ModelError, match=r"nested too deeply|must be a number"):
            steelwb.load(GOOD | changed)


def test_loads_along_one_member():
    data = beam(4, fixed(), None, [{"type": "point", "direction": "Z", "P": -1, "at": n / 100} for n in range(400)])
    assert solve(data).reactions[0, 0, 2] == pytest.approx(400)
    with pytest.raises(steelwb.ModelError, match="Member 'm' has too many loads"):
        solve(data, 2)


def test_typed_text():
    with pytest.raises(steelwb.ModelError, match="too long for a number"):
        parse_quantity("1" * 100_000 + "..", "m")


def refusal(capsys, *arguments):
    assert main(list(map(str, arguments))) == 2
    return capsys.readouterr().err


def test_an_array_in_a_drawing(tmp_path, capsys):
    assert "the limit is 500,000" in refusal(capsys, "convert", INPUTS / "array.dxf", tmp_path / "a.json")


@pytest.mark.parametrize(("depth", "kind"), [(20, "POINT"), (15, "ARC")])
def test_blocks_that_double_each_other(depth, kind, tmp_path, capsys):
    drawing = ezdxf.new()
    drawing.blocks.new("0").new_entity(kind, {})
    for number in range(1, depth + 1):
        block = drawing.blocks.new(str(number))
        for x in (0, 2**number):
            block.add_blockref(str(number - 1), (x, 0))
    drawing.modelspace().add_blockref(str(depth), (0, 0))
    drawing.saveas(tmp_path / "a.dxf")
    assert "too many entities" in refusal(capsys, "convert", tmp_path / "a.dxf", tmp_path / "a.json")


@pytest.mark.parametrize(("long_line", "words"), [(False, "no line is longer"), (True, "5,000,000 pairs of points")])
def test_a_tolerance_that_merges_everything(long_line, words):
    paths = [np.array([[x, 0, 0], [x, 1.0, 0]]) for x in np.linspace(0, 50, 5000)]
    paths += [np.array([[0, 0, 0], [5000.0, 0, 0]])] * long_line
    with pytest.raises(steelwb.ModelError, match=words):
        model_of(Sheet("a.dxf", "m", {"0": paths}), tolerance=1e6)


def test_so_in_a_document(document):
    structure = steel.add_structure(document)
    steel.add_generator(structure, "space-grid", ModulesX=41, ModulesY=41)
    steel.edit(structure, MergeTolerance=1e6)
    with pytest.raises(steelwb.ModelError, match="Structure: Over 5,000,000 pairs"):
        steel.analyze(structure)


def test_long_lines_that_pass_many_points():
    ends = np.zeros((12_000, 2, 3))
    ends[:, :, 1], ends[:, 1, 0] = np.linspace(0, 1, len(ends))[:, None], 1000
    with pytest.raises(steelwb.ModelError, match="Too many long lines"):
        points_on_segments(ends.mean(axis=1), ends, 1e-6)


def test_batches_do_not_change_what_is_found(monkeypatch):
    grid = np.random.default_rng(1).integers(0, 6, (200, 2, 3)) * [1.0, 1.0, 0.0]
    ends = grid[(grid[:, 0] != grid[:, 1]).any(axis=1)]
    whole = (*points_on_segments(ends[:, 0], ends, 1e-6), *crossings(ends, 1e-6))
    monkeypatch.setattr(proximity, "_BATCH", 100)
    for found, expected in zip((*points_on_segments(ends[:, 0], ends, 1e-6), *crossings(ends, 1e-6)), whole):
        assert len(expected) > 100 and np.array_equal(found, expected)


def test_finite_strips(capsys):
    message = refusal(capsys, "section", INPUTS / "zigzag.model.json", "--strips")
    assert "Section 'z'" in message and f"the limit is {limits.STRIPS}" in message


def test_a_section_past_that_limit_is_not_verified():
    data = read(INPUTS / "beam.model.json")
    data["sections"]["b"] = read(INPUTS / "zigzag.model.json")["sections"]["z"] | {"fabrication": "cold-formed"}
    data["design"] = {"code": "NBR14762:2010", "method": "direct-strength"}
    data["cases"]["G"] = {"nodal": [{"node": "B", "Fx": -0.001}]}
    del data["plane"]
    data["supports"] = {"A": fixed(), "B": fixed("uy uz rx")}
    checks = steelwb.check(steelwb.load(data))
    assert checks.status != "passes" and "finite strips" in " ".join(gap.message for gap in checks.gaps)
    assert "finite strips" in report_html(checks)


def test_walls():
    points = [[number, number % 2] for number in range(limits.WALLS + 2)]
    with pytest.raises(steelwb.ModelError, match="over 1,000 walls"):
        steelwb.load(GOOD | {"sections": {"s": {"shape": "polyline", "t": 0.1, "points": points}}})


@pytest.mark.parametrize(
    ("name", "part", "most"),
    [
        ("a.ifczip", "a.ifc", limits.IFC_BYTES),
        ("a.xlsx", "xl/worksheets/sheet1.xml", limits.CATALOG_BYTES),
        ("a.FCStd", "Document.xml", limits.DOCUMENT_BYTES),
    ],
)
def test_an_archive_is_judged_before_it_is_unpacked(name, part, most, tmp_path, capsys):
    with zipfile.ZipFile(tmp_path / name, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(part, "")
        archive.getinfo(part).file_size = most + 1
    assert f"unpacked, is larger than the limit of {most // 10**6} MB" in refusal(capsys, "section", tmp_path / name)


@pytest.mark.parametrize(
    ("name", "most"), [("a.ifc", limits.IFC_BYTES), ("a.dxf", limits.FILE_BYTES), ("a.csv", limits.CATALOG_BYTES)]
)
def test_every_reader_has_a_size(name, most, tmp_path, capsys):
    with (tmp_path / name).open("wb") as file:
        file.truncate(most + 1)
    assert f"the limit of {most // 10**6} MB" in refusal(capsys, "section", tmp_path / name)


@pytest.mark.parametrize("rows", [10_001, 20_000])
def test_a_catalogue(rows, tmp_path, capsys):
    (tmp_path / "a.csv").write_text("name,shape,d\n" + "".join(f"R{n},rod,20\n" for n in range(rows)))
    assert "more sections than the limit of 10,000" in refusal(capsys, "section", tmp_path / "a.csv")


def test_results_in_an_ifc_file(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(outcome, "IFC_RESULTS", 5)
    source, target = INPUTS / "beam.model.json", tmp_path / "a.ifc"
    assert "is 1 loads. Write it with --no-results" in refusal(capsys, "convert", source, target)
    checks = steelwb.check(steelwb.load(source))
    (finding,) = write_ifc(read(source), target, outcome.Outcome.of_checks(checks))
    text = target.read_text(encoding="utf-8")
    assert "No forces" in finding.message and "'fails'" in text and "IFCSTRUCTURALRESULTGROUP" not in text


def test_an_ifc_shape_that_maps_itself(tmp_path):
    file = ifcopenshell.open(write_example(tmp_path))
    body = body_of(file.by_type("IfcBeam")[0])
    origin = file.by_type("IfcAxis2Placement3D")[0]
    source = file.create_entity("IfcRepresentationMap", origin, body)
    target = file.create_entity("IfcCartesianTransformationOperator3D", LocalOrigin=origin.Location)
    body.Items = [file.create_entity("IfcMappedItem", source, target) for _ in range(5)]
    file.write(str(tmp_path / "a.ifc"))
    assert any("holds itself" in part.reason for part in read_ifc(tmp_path / "a.ifc").left_out)
