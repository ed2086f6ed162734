"""Docked, every panel fits a screen of 1366 × 768 without scrolling, in two themes. Everything has a tooltip."""

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from driver import (
    FOLDER,
    QtGui,
    activate,
    answer_file_dialog,
    choose,
    dock,
    double_click,
    labelled,
    panel,
    press,
    screenshot,
    select,
    settle,
    wait,
)
from steelwb import document as steel
from steelwb.document.schema import FIELDS, RESULT_FIELDS
from steelwb.document.tree import kind_of
from steelwb.gui import commands

_FIELDS = (
    QtGui.QAbstractButton,
    QtGui.QAbstractItemView,
    QtGui.QAbstractSpinBox,
    QtGui.QComboBox,
    QtGui.QLineEdit,
    QtGui.QSlider,
)
_WIDEST = 350  # pixels: a wider panel has pushed its dock open
# These are made of further widgets, which are no fields of ours.
_WHOLES = (*_FIELDS, QtGui.QTabBar)


def without_tooltip(widget, label=""):
    """Hidden fields too. Qt shows a parent's tooltip for a widget that has none."""
    label = (getattr(widget, "form_label", None) and widget.form_label.text()) or label
    if widget.toolTip():
        return []
    if isinstance(widget, _WHOLES):
        return [f"{label} {widget.metaObject().className()} {widget.property('text')}"] * isinstance(widget, _FIELDS)
    return [it for child in widget.children() if child.isWidgetType() for it in without_tooltip(child, label)]


def faults_of_panel(name):
    """It closes the panel."""
    settle()
    form = area = panel().form
    while not isinstance(area, QtGui.QScrollArea):
        area = area.parentWidget()
    faults, tabs = [f"{name}: no tooltip on {it}" for it in without_tooltip(form)], panel().tabs
    for number in range(tabs.count() if tabs else 1):
        if tabs and not tabs.isTabEnabled(number):
            continue
        if tabs:
            tabs.setCurrentIndex(number)
        wait()
        area.grab().save(str(FOLDER / f"{name}-{number}.png"))
        too_wide = max(area.width() - _WIDEST, area.widget().width() - area.viewport().width())
        if tabs:
            too_wide = max(too_wide, tabs.tabBar().sizeHint().width() - tabs.width())
        if too_wide > 0 or area.verticalScrollBar().maximum():
            faults.append(
                f"{name}, page {number}: {too_wide} px too wide, {area.verticalScrollBar().maximum()} too tall"
            )
    panel().reject()
    wait()
    return faults


def all_panels():
    faults = []
    for name in ("Truss", "Frame", "Grid", "ExampleIfc"):
        press(name)
        if name == "Frame":
            choose(panel().kind, "Shed")
        if name == "Grid":
            choose(panel().editors["supports"], "pyramids")
        faults += faults_of_panel(name)
    press("ExampleSemiRigidFrame")
    structure = App.ActiveDocument.Structure
    steel.check_members(structure, DesignCode="EN1993-1-1:2005", BucklingModes=0)
    names = "Members Bars Support Case Load Combination Combinations Section Material Catalog Settings Structure"
    for name in f"SecondOrder Stresses DesignSettings Sizing Optimize Regroup Strips Report {names}".split():
        select(labelled("Beams"))
        press(name)
        faults += faults_of_panel(name)
    double_click(labelled("End plates"))
    faults += faults_of_panel("Joint")
    steel.export_dxf(structure, FOLDER / "frame.dxf")
    answer_file_dialog(FOLDER / "frame.dxf")
    press("ImportDxf")
    faults += faults_of_panel("ImportDxf")
    press("ExampleLadderChassis")
    for label in ("Channel", "Rails", "Fixed support", "Nodal load"):
        double_click(labelled(label))
        faults += faults_of_panel(label)
    return faults + [f"Results: no tooltip on {it}" for it in without_tooltip(dock().widget())]


def light():
    activate()
    window = Gui.getMainWindow()
    for bar in (window.findChild(QtGui.QToolBar, name) for name in ("Steel", "Steel view")):
        assert bar.width() >= bar.sizeHint().width(), "some buttons are folded away"
    menus = {*commands.MENU, *(name for names in commands.SUBMENUS.values() for name in names)}
    assert menus - {"Separator"} == set(commands.COMMANDS) - {"Steelwb_Example"}
    assert all(command.tip and command.tip != command.text for command in commands.COMMANDS.values())
    assert all(field.tip for fields in (*FIELDS.values(), *RESULT_FIELDS.values()) for field in fields)
    assert not (faults := all_panels()), "\n".join(faults)
    for obj in (obj for document in App.listDocuments().values() for obj in document.Objects if kind_of(obj)):
        for holder in (obj, obj.ViewObject):
            # 21 is the status of a property that a script has added.
            own = [name for name in holder.PropertiesList if 21 in holder.getPropertyStatus(name)]
            assert all(map(holder.getDocumentationOfProperty, own)), obj.Label


def dark():
    """FreeCAD's own dark style sheet, and a document that was made on a light background."""
    activate()
    press("Example")
    App.ActiveDocument.saveAs(str(FOLDER / "light.FCStd"))
    App.closeDocument(App.ActiveDocument.Name)
    App.ParamGet("User parameter:BaseApp/Preferences/View").SetUnsigned("BackgroundColor", 0x1F1F1FFF)
    if App.Version()[0] == "0":
        sheet = Path(App.getResourceDir(), "Gui/Stylesheets/ProDark.qss")
        QtGui.QApplication.instance().setStyleSheet(sheet.read_text(encoding="utf-8"))
    else:
        # From 1.1 one style sheet serves all themes.
        is_shared = Path(App.getResourceDir(), "Gui/Stylesheets/FreeCAD.qss").exists()
        settings = App.ParamGet("User parameter:BaseApp/Preferences/MainWindow")
        settings.SetString("Theme", "FreeCAD Dark")
        settings.SetString("StyleSheet", "FreeCAD.qss" if is_shared else "FreeCAD Dark.qss")
        Gui.runCommand("Std_ReloadStyleSheet")
    assert not (faults := all_panels()), "\n".join(faults)
    App.openDocument(str(FOLDER / "light.FCStd"))
    wait(0.3)
    assert min(labelled("Rafters").ViewObject.LineColor[:3]) > 0.9
    screenshot("dark-loads")
    steel.check_members(App.ActiveDocument.Structure, DesignCode="EN1993-1-1:2005")
    select((labelled("Rafters"), "Edge1"))
    press("WorkedCheck")
    press("Sizing")
    screenshot("dark-checks")
    drawing = panel().picker.drawing
    assert drawing.grab().toImage().pixelColor(0, 0).lightness() < 128 < drawing.palette().text().color().lightness()
    panel().reject()
