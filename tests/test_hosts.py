"""What differs between FreeCAD's versions, and how the workbench is installed."""

import subprocess
import sys
from xml.etree import ElementTree

import FreeCAD
import pytest
import Sketcher

import hosting
import steelwb
from drawings import element_at, move_point, reopened, sketch_of, vector
from steelwb import document as steel
from steelwb.document import host
from steelwb.document.schema import FIELDS, RESULT_FIELDS
from steelwb.document.schema.design import CHECK_FIELDS
from steelwb.model import libraries

pytestmark = pytest.mark.compatibility
GABLE = [((0, 0), (0, 4)), ((0, 4), (4, 5)), ((4, 5), (8, 4)), ((8, 4), (8, 0))]
with_projections = pytest.mark.skipif(host.version() < (1, 0), reason="projected edges came with FreeCAD 1.0")


def project(sketch, other, is_defining=True):
    sketch.addExternal(other.Name, "Edge1")
    geometries = sketch.ExternalGeo
    facade = Sketcher.ExternalGeometryFacade(geometries[-1])
    facade.setFlag("Defining", is_defining)
    sketch.ExternalGeo = [*geometries[:-1], facade.Geometry]
    sketch.Document.recompute()


def tied_gable(document, is_defining=True):
    tie, frame = sketch_of(document, [((0, 4), (8, 4))]), sketch_of(document, GABLE)
    project(frame, tie, is_defining)
    structure = steel.add_structure(document)
    bars = steel.add_members(structure, [frame], Section="IPE300", Material="S275")
    steel.add_support(structure, [element_at(frame, "Vertex", x, 0, 0) for x in (0, 8)], "Pinned")
    steel.add_load(steel.add_case(structure, "G"), "DistributedLoad", [bars], Q_kN_per_m=-10)
    return structure, tie, frame


@with_projections
@pytest.mark.parametrize("is_defining", [True, False])
def test_a_projected_line_is_a_bar_if_it_is_an_edge_of_the_sketch(is_defining, document):
    structure, *_ = tied_gable(document, is_defining)
    # By statics: 10 kN/m on every bar.
    length = 2 * 4 + 2 * 17**0.5 + 8 * is_defining
    assert steel.analyze(structure).reactions[0, :, 2].sum() == pytest.approx(10 * length)
    assert any("projected geometry counts as bar '5'" in it.text for it in steel.check(structure)) == is_defining


@with_projections
def test_a_projected_line_can_be_picked_and_keeps_its_load(document, tmp_path):
    *_, frame = tied_gable(document)
    steel.add_load(document.LoadCase, "PointLoad", [element_at(frame, "Edge", 4, 0, 4)], P_kN=-5, At=1000)
    document = reopened(document, tmp_path)
    for end, x in ((1, 0), (2, 8)):
        move_point(document.Sketch, 0, end, vector(x, 3, 0))
    document.recompute()
    model = steel.export_model(document.Structure)
    ends = [model["nodes"][node] for node in model["members"][document.PointLoad.Bars[0]]["nodes"]]
    assert ends == [[0, 0, 3], [8, 0, 3]]


@with_projections
def test_a_projected_wall_of_a_section(document):
    flange, web = sketch_of(document, [((0, 0), (0.1, 0))], False), sketch_of(document, [((0, 0), (0, 0.1))], False)
    project(web, flange)
    structure, *_ = tied_gable(document)
    steel.add_section(structure, "Angle", Form="sketch", Sketch=web, Thickness=5.0)
    assert len(steel.export_model(structure)["sections"]["Angle"]["points"]) == 3
    assert any("among its walls" in message.text for message in steel.check(structure))


def test_a_document_with_a_projected_line_never_loses_it_silently(document):
    structure = FreeCAD.openDocument(str(hosting.CHECKOUT / "tests/saved/projected-freecad-1.1.FCStd")).Structure
    if host.version() >= (1, 0):
        assert len(steel.export_model(structure)["members"]) == 5
    else:
        with pytest.raises(steelwb.ModelError, match="projected lines, which need FreeCAD 1"):
            steel.analyze(structure)


def test_every_property_can_be_read_by_an_expression(document):
    names = {field.name for table in (FIELDS, RESULT_FIELDS, CHECK_FIELDS) for row in table.values() for field in row}
    holder = document.addObject("App::FeaturePython", "Holder")
    for name in names - {"W"}:
        holder.addProperty("App::PropertyFloat", name)
        setattr(holder, name, 7.5)
        assert holder.evalExpression(f"Holder.{name}") == 7.5, name


def test_warping_stands_in_for_w(document, tmp_path):
    structure = steel.open_example("ladder-chassis")
    support = structure.Document.Support
    assert (support.W, support.Warping) == ("Fixed", "Fixed")
    steel.analyze(structure)
    support.Warping = "Free"
    assert support.W == "Free" and structure.Status == "Out of date"
    support.W = "Fixed"
    support.removeProperty("Warping")
    assert reopened(structure.Document, tmp_path).Support.Warping == "Fixed"


def test_a_label_in_use_stays_readable(document):
    labels = [
        [steel.add_case(structure, name).Label for name in ("Dead", "Internal 1")]
        for structure in (steel.add_structure(document), steel.add_structure(document))
    ]
    assert labels == [["Dead", "Internal 1"], ["Dead001", "Internal 1 (2)"]]


def test_the_manifest_names_no_address_and_every_library():
    path = hosting.CHECKOUT / "package.xml"
    manifest = FreeCAD.Metadata(str(path))
    assert not manifest.Urls and ".example" not in path.read_text(encoding="utf-8")
    listed = {entry.text for entry in ElementTree.parse(path).iterfind(".//{*}depend")}
    # The Addon Manager may not install ifcopenshell.
    assert listed == {"numpy", "scipy", *libraries._PURPOSES} - {"ifcopenshell"}


def test_the_advice_on_a_missing_library_names_freecads_own_python(monkeypatch):
    version = "{}.{}".format(*sys.version_info)
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    monkeypatch.setattr(sys, "executable", "/opt/FreeCAD/bin/freecad")
    with pytest.raises(steelwb.ModelError, match=r"-m pip install ezdxf .* --target \S*AdditionalPythonPackages.py3"):
        libraries.require("ezdxf")
    python = libraries.install_command("ezdxf")[0]
    assert f" {version}." in subprocess.run([python, "--version"], capture_output=True, text=True, check=True).stdout
