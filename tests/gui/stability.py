"""Joints, second order, buckling and warping, by the buttons and panels."""

import threading

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
from pivy import coin
from PySide import QtCore, QtGui
from scipy.optimize import brentq

from drawings import move_point
from driver import (
    FOLDER,
    activate,
    add_polyline,
    cancel,
    choose,
    click_at,
    close_panel,
    dock,
    double_click,
    fill,
    is_enabled,
    labelled,
    labels_shown,
    look,
    messages,
    ok,
    panel,
    press,
    screenshot,
    select,
    settle,
    type_in,
    wait,
)
from steelwb import document as steel

E = 210e6


def near(found, expected, rel=1e-6):
    np.testing.assert_allclose(found, expected, rtol=rel)
    return True


def upright_sketch(document, corners):
    sketch = document.addObject("Sketcher::SketchObject", "Frame")
    sketch.Placement.Rotation = App.Rotation(App.Vector(1, 0, 0), 90)
    add_polyline(sketch, corners)
    document.recompute()
    return sketch


def reopened(document, name):
    document.saveAs(str(FOLDER / f"{name}.FCStd"))
    App.closeDocument(document.Name)
    document = App.openDocument(str(FOLDER / f"{name}.FCStd"))
    wait(0.3)
    return document


def shown_frame(structure):
    search = coin.SoSearchAction()
    search.setType(coin.SoBlinker.getClassTypeId())
    search.apply(structure.Document.Results.ViewObject.RootNode)
    return search.getPath() and search.getPath().getTail().whichChild.getValue()


def joints_and_buckling():
    """A pinned portal, 6 by 4 m, with axially rigid members. Its sway mode has x tan x = k L / EI of the column."""
    activate()
    document = App.newDocument()
    sketch = upright_sketch(document, [(0, 0), (0, 4000), (6000, 4000), (6000, 0)])
    structure = steel.add_structure(document)
    for name, catalog in (("Post", "HEB200"), ("Girder", "IPE300")):
        steel.add_section(structure, name, Form="catalog", Catalog=catalog, A_cm2=1e6)
    columns = steel.add_members(structure, [sketch], "Columns", Section="Post", Material="S275")
    steel.add_members(structure, ["2"], "Beam", Section="Girder", Material="S275")
    steel.add_support(structure, ["1", "4"], "Pinned")
    case = steel.add_case(structure, "Load")
    steel.add_load(case, "NodalLoad", ["2", "3"], Fz_kN=-300.0, Fx_kN=5.0)
    steel.add_combination(structure, "ULS", {"Load": 1.0})
    document.recompute()
    look(structure)

    click_at(2000, 0, 4000)
    press("Joint")
    settle()
    assert "2 ends" in panel().facts.text() and "semi-rigid" in panel().facts.text()
    screenshot("joint-end-plate")
    for name in ("Welded", "Double web angle", "Single web angle", "Header plate", "Single plate", "Linear spring"):
        choose(panel().type, name)
        settle()
        assert not panel().message.text() and "2 ends" in panel().facts.text(), name
    choose(panel().type, "Curve by points")
    fill(panel().points, [("4", "40"), ("2", None)])
    assert "the rotation must rise" in ok(refused=True)
    fill(panel().points, [(None, None), ("0,03 rad", "90")])
    ok()
    joint = labelled("Joint")
    assert (joint.Rotations_mrad, joint.Moments_kNm) == ([4, 30], [40, 90])

    press("SecondOrder")
    type_in(panel().ratios["Sway"], "200")
    assert "'sway' must be from 0 to 0.1" in ok(refused=True)
    type_in(panel().ratios["Sway"], "0")
    settle()
    screenshot("second-order-panel")
    ok()
    post, girder = E * 5696e-8, E * 8356e-8
    held = 1 / (1 / 10000 + 6 / (6 * girder))
    x = 4 * np.sqrt(300 / post)
    moment = 5 * 4 / (x / np.tan(x) - 300 * 4 / held)
    assert structure.Status == "Up to date" and structure.Order == "Second order"
    assert near(abs(columns.My_kNm), moment, rel=0.01) and near(abs(columns.My_FirstOrder_kNm), 20, rel=1e-4)
    assert near(structure.MomentAmplification, moment / 20, rel=0.01)
    assert near(abs(joint.JointRotation_mrad), abs(joint.JointMoment_kNm) / 10) and joint.JointClass == "semi-rigid"
    choose(dock().quantity, "My")
    choose(dock().table_name, "First and second order")
    screenshot("second-order")
    assert "My ratio" in dock().model.headings
    double_click(joint)
    settle()
    assert "Dots" in panel().facts.text()
    screenshot("joint-curve")
    cancel()
    assert structure.Status == "Up to date"

    assert not is_enabled("EffectiveLengths")
    press("Buckling")
    root = brentq(lambda x: x * np.tan(x) - held * 4 / post, 0.1, 1.5)
    assert near(structure.CriticalFactor, root**2 * post / 16 / 300, rel=2e-3)
    assert structure.CriticalFactor_Load == "ULS" and len(structure.CriticalFactors) == 3
    assert dock().quantity.currentText() == "Buckling mode" and dock().model.rows[0][1] == structure.CriticalFactor
    frames = set()
    for _ in range(12):
        wait(0.05)
        frames.add(shown_frame(structure))
    assert len(frames) > 2
    dock().animate.setChecked(False)
    choose(dock().table_name, "Effective lengths")
    screenshot("buckling")
    assert shown_frame(structure) is None
    press("EffectiveLengths")
    lengths = steel.export_model(structure)["design"]["members"]
    assert set(lengths) == {"1", "3"} and near(lengths["3"]["KLy"], columns.EffectiveLengthFactor * 4, rel=1e-4)
    assert near(np.mean([it["KLy"] for it in lengths.values()]), np.pi / root * 4, rel=2e-3)
    assert structure.Status == "Up to date"
    document.undo()
    assert "design" not in steel.export_model(structure)

    steel.add_combination(structure, "Too much", {"Load": 3.0})
    press("Analyse")
    assert structure.Status == columns.ResultStatus == "Incomplete" and structure.CriticalFactor < 1
    assert "Under 'Too much' the load is past buckling" in messages()[0] and "% of the load" in messages()[0]
    assert near(abs(columns.My_kNm), moment, rel=0.01)
    dock().mode.setValue(2)
    screenshot("incomplete")
    structure = reopened(document, "stability").Structure
    assert structure.Status == "Incomplete"
    assert any("Too much: buckling mode 2" in text for text in labels_shown(structure))

    steel.remove(labelled("ULS"))
    press("Analyse")
    assert structure.Status == "Failed" and dock().quantity.currentText() == "Buckling mode"
    assert np.isnan(labelled("Columns").My_kNm) and structure.CriticalFactor < 1


def bars_that_vary_or_go_slack():
    activate()
    document = App.newDocument()
    sketch = upright_sketch(document, [(0, 0), (0, 3000), (4000, 3000), (4000, 0), (0, 3000)])
    add_polyline(sketch, [(0, 0), (4000, 3000)])
    document.recompute()
    structure = steel.add_structure(document)
    steel.add_members(structure, [sketch], "Frame", Section="IPE200", Material="S275", MemberType="truss")
    steel.add_support(structure, ["1", "4"], "Pinned")
    steel.add_load(steel.add_case(structure, "Wind"), "NodalLoad", ["2"], Fx_kN=8.0)
    document.recompute()
    look(structure)
    click_at(1000, 0, 750)
    click_at(3000, 0, 750, add=True)
    press("Members")
    type_in(panel().name, "Braces")
    type_in(panel().section.search, "CHS 48.3")
    choose(panel().type, "tension only")
    choose(panel().along.form, "Flattened ends")
    settle()
    screenshot("flattened")
    ok()
    click_at(2000, 0, 3000)
    press("Members")
    type_in(panel().name, "Haunched")
    choose(panel().along.form, "Steps and tapers")
    fill(panel().along.segments, [("0,8", "IPE 400", "IPE200"), (None, "ipe 2000", None)])
    assert "'ipe 2000' is in no catalogue" in panel().message.text()
    fill(panel().along.segments, [(None,) * 3, (None, "IPE200", None)])
    screenshot("segments")
    ok()
    members = steel.export_model(structure)["members"]
    assert members["2"]["segments"] == [{"length": 0.8, "section": "IPE 400", "to": "IPE200"}, {"section": "IPE200"}]
    assert members["4"]["flattened_ends"] == {"flat": 0.05, "transition": 0.15}
    press("Analyse")
    braces = labelled("Braces")
    assert braces.N_min_kN == 0 and near(braces.N_max_kN, 10)


def sketched_profile():
    """A channel cantilever under an end torque: B = -T tanh(λL) / λ, and σ = B ω / Cw at the flange's tip."""
    activate()
    document = App.newDocument()
    profile = document.addObject("Sketcher::SketchObject", "Profile")
    add_polyline(profile, [(80, 100), (0, 100), (0, -100), (80, -100)])
    profile.addGeometry(Part.LineSegment(App.Vector(200, 0, 0), App.Vector(250, 0, 0)))
    line = upright_sketch(document, [(0, 0), (2000, 0)])
    select(profile)
    press("Section")
    type_in(panel().name, "Channel")
    type_in(panel().sizes.editors["Thickness"], "6")
    assert "Channel: wall 4 does not connect" in ok(refused=True)
    screenshot("loose-wall")
    cancel()
    profile.delGeometry(3)
    select(profile)
    press("Section")
    type_in(panel().name, "Channel")
    type_in(panel().sizes.editors["Thickness"], "6")
    settle()
    fill(panel().walls, [(None, None), (None, "4")])
    screenshot("profile")
    for name in ("Sectorial coordinate ω", "Sectorial moment Sω"):
        choose(panel().diagram, name)
        screenshot("profile-omega" if name.endswith(" ω") else "profile-s-omega")
    ok()
    select(line)
    press("Members")
    type_in(panel().section.search, "Channel")
    choose(panel().material, "S275")
    choose(panel().type, "warping")
    settle()
    screenshot("warping-members")
    ok()
    structure, bars = document.Structure, labelled("Bars")
    profile.Visibility = False
    look(structure)
    click_at(0, 0, 0)
    press("Support")
    choose(panel().preset, "Fixed")
    choose(panel().rows.modes[-1], "Fixed")
    ok()
    steel.add_load(steel.add_case(structure, "Torque"), "NodalLoad", ["2"], Mx_kNm=0.2)
    press("Analyse")

    def expected(b, h=0.2, tf=0.006, tw=0.004):
        offset = 3 * b**2 * tf / (6 * b * tf + h * tw)
        warping = tf * b**3 * h**2 * (3 * b * tf + 2 * h * tw) / (12 * (6 * b * tf + h * tw))
        decay = np.sqrt(81e6 * (2 * b * tf**3 + h * tw**3) / 3 / (E * warping))
        bimoment = -0.2 * np.tanh(2 * decay) / decay
        return bimoment, abs(bimoment) * (b - offset) * h / 2 / warping / 1000

    assert near((bars.B_kNm2, abs(bars.Stress_MPa)), expected(0.08), rel=1e-6)
    assert near(labelled("Fixed support").B_kNm2, bars.B_kNm2)
    for name in ("Deflected shape", "B", "Tw", "Normal stress"):
        choose(dock().quantity, name)
        screenshot(name.lower().replace(" ", "-"))
    assert dock().table_name.currentText() == "Warping torsion"
    select((bars, "Edge1"))
    press("Stresses")
    settle()
    assert f"to {expected(0.08)[1]:.0f}" in panel().facts.text()
    for number in range(panel().quantity.count()):
        panel().quantity.setCurrentIndex(number)
        panel().preview()
        assert not panel().message.text()
    screenshot("von-mises")
    close_panel()

    document = reopened(document, "warping")
    assert document.Structure.Status == "Up to date"
    assert any("normal stress" in text for text in labels_shown(document.Structure))
    document.Profile.solve()
    for wall, end, height in ((0, 1, 100), (2, 2, -100)):
        move_point(document.Profile, wall, end, App.Vector(60, height, 0))
    document.recompute()
    assert document.Structure.Status == "Out of date"
    press("Analyse")
    assert near(abs(labelled("Bars").Stress_MPa), expected(0.06)[1], rel=1e-6)


def sections_by_points_and_pairs():
    activate()
    document = App.newDocument()
    press("Section")
    choose(panel().sizes.editors["Form"], "polyline")
    fill(panel().points, [(None,) * 3] * 3 + [("-75", None, None), ("0", "0", None), ("40", "0", "2")])
    screenshot("points")
    ok()
    section = labelled("Section")
    area = 4 * 350 + 2 * 40
    double_click(section)
    settle()
    assert (
        f"A\N{NO-BREAK SPACE}{area / 100:g}\N{NO-BREAK SPACE}cm²" in panel().facts.text()
        and "angle" in panel().facts.text()
    )
    choose(panel().sizes.editors["Form"], "catalog")
    type_in(panel().sizes.editors["Catalog"], "L 60x6")
    choose(panel().sizes.editors["Pair"], "back-to-back")
    type_in(panel().sizes.editors["Gap"], "8")
    settle()
    screenshot("pair")
    ok()
    assert steel.export_model(document.Structure)["sections"]["Section"] == {
        "catalog": "L 60x6",
        "pair": "back-to-back",
        "gap": 0.008,
    }


def cancelling():
    """A long run shows its progress, and Cancel stops the solver and changes nothing."""
    activate()
    press("ExampleBuildingFrame")
    (structure,) = [obj for obj in App.ActiveDocument.Objects if hasattr(obj, "BucklingModes")]
    structure.BucklingModes = 50
    case = next(iter(steel.export_model(structure)["cases"]))
    for number in range(100):
        steel.add_combination(structure, f"C{number}", {case: 1 + number / 100})
    seen = []

    def stop():
        dialog = Gui.getMainWindow().findChild(QtGui.QProgressDialog)
        if dialog is None or "Load " not in dialog.labelText():
            QtCore.QTimer.singleShot(50, stop)
            return
        seen.append(dialog.labelText())
        dialog.findChild(QtGui.QPushButton).click()

    threads = threading.active_count()
    QtCore.QTimer.singleShot(50, stop)
    press("Buckling")
    wait(1)
    assert seen and structure.Status == "Not run" and threading.active_count() == threads
