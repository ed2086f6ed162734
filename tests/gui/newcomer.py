"""What a newcomer meets first, with a real mouse and keyboard and with FreeCAD's own layout of the window."""

import sys
import time
from importlib.machinery import PathFinder
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

import mouse
from driver import (
    FOLDER,
    QtCore,
    QtGui,
    activate,
    answer_file_dialog,
    cancel,
    choose,
    dialog_button,
    dock,
    labelled,
    labels_shown,
    ok,
    panel,
    press,
    screenshot,
    select,
    settle,
    type_in,
    wait,
    wait_until,
)


def assert_in_sight(structure):
    """Qt itself says which widget is on top where each node shows."""
    from driver import _on_screen
    from steelwb.gui.window import view_widget

    wait(0.8)
    stage = structure.ViewObject.Proxy.stage
    for place in stage.assembly.frame.to_document(stage.nodes).tolist():
        on_screen = view_widget().viewport().mapToGlobal(_on_screen(*place).toPoint())
        in_window = Gui.getMainWindow().mapFromGlobal(on_screen)
        assert view_widget().isAncestorOf(Gui.getMainWindow().childAt(in_window)), f"{place} is covered"


def first_steps():
    """The README's, then a report, and save, close and reopen. The runner quits."""
    wait(0.5)
    mouse.choose_workbench("Steel")
    wait_until(lambda: Gui.activeWorkbench().name() == "SteelWorkbench")
    wait(0.5)
    mouse.click_command("Truss")
    wait_until(lambda: App.ActiveDocument and App.ActiveDocument.getObject("Structure"))
    assert_in_sight(App.ActiveDocument.Structure)
    screenshot("truss")
    mouse.click_ok()
    wait_until(lambda: not Gui.Control.activeDialog())
    structure = App.ActiveDocument.Structure

    mouse.click_command("Optimize")
    wait(0.5)
    mouse.click(panel().start)
    optimum = wait_until(lambda: panel().optimum, 200)
    assert_in_sight(structure)
    assert panel().table.visibleRegion().boundingRect().height() > 0.8 * panel().table.height()
    assert dialog_button(QtGui.QDialogButtonBox.Ok).text() == "Apply"
    screenshot("optimised")
    mouse.click_ok()
    wait_until(lambda: not Gui.Control.activeDialog())
    assert optimum.mass < optimum.mass_before and structure.Verdict == "passes" and dock().isVisible()
    assert_in_sight(structure)

    mouse.click_command("Report")
    wait(0.6)
    mouse.click(panel().opens, QtCore.QPoint(8, panel().opens.height() // 2))
    assert not panel().opens.isChecked()
    mouse.type_into_file_dialog(FOLDER / "truss.pdf")
    mouse.click_ok()
    wait_until((FOLDER / "truss.pdf").exists)
    assert (FOLDER / "truss.pdf").read_bytes().startswith(b"%PDF")

    mouse.type_into_file_dialog(FOLDER / "truss.FCStd")
    mouse.press_keys("ctrl+s")
    wait_until((FOLDER / "truss.FCStd").exists)
    Gui.runCommand("Std_CloseActiveWindow")
    wait_until(lambda: not App.listDocuments())
    mouse.type_into_file_dialog(FOLDER / "truss.FCStd")
    mouse.press_keys("ctrl+o")
    structure = wait_until(lambda: App.ActiveDocument and App.ActiveDocument.getObject("Structure"))
    assert (structure.Verdict, structure.CheckStatus) == ("passes", "Up to date")
    assert abs(structure.Mass_kg - optimum.mass) < 1e-6 and any("passes" in text for text in labels_shown(structure))
    screenshot("reopened")


def previews_leave_no_trace():
    activate()
    press("Frame")
    choose(panel().kind, "Shed")
    for span in ("18", "19", "20"):
        type_in(panel().editors["span"], span)
        settle()
    ok()
    document = App.ActiveDocument
    labels = [obj.Label for obj in document.Objects]
    assert {"Structure", "Shed", "Lines of Shed", "Dead", "Internal 1", "Internal 2"} <= set(labels)
    assert all(obj.Label == obj.Id for obj in document.Objects if hasattr(obj, "Id"))

    press("Case")
    for name in ("Crane", "Crane 1", "Crane"):
        type_in(panel().name, name)
        settle()
    cancel()
    assert [obj.Label for obj in document.Objects] == labels
    # In the tree, a name that only a preview has had is free.
    labelled("Live").Label = "Crane"
    assert labelled("Crane").Id == "Crane"
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Document")
    assert not {"CanAbortRecompute", "DuplicateLabels"} & set(preferences.GetBools())


def a_click_during_a_preview():
    """The click and the keys arrive in the middle of a slow recompute."""
    from steelwb.document import state

    activate()
    press("Example")
    select((labelled("Rafters"), "Edge1"))
    mouse.focus(Gui.getMainWindow())
    press("Members")
    wait(0.8)
    search, refresh, sent = panel().section.search, state.refresh, []

    def slow_refresh(structure):
        if structure.Document.Recomputing and not sent:
            sent.append(True)
            mouse.send(*mouse.clicking(search))
            # FreeCAD's progress bar handles events when it finds that a step took long.
            time.sleep(2.5)
        return refresh(structure)

    state.refresh = slow_refresh
    mouse.send("type", "Tie")
    wait_until(lambda: sent)
    wait(0.3)
    mouse.send("type", "HEA 140")
    wait(0.6)
    state.refresh = refresh
    assert (panel().name.text(), search.text()) == ("Tie", "HEA 140")
    ok()
    assert labelled("Tie").Section == "HEA140"


def framing_beside_the_panel():
    from steelwb import document as steel
    from steelwb.document import host

    activate()
    for example in ("ExampleSpaceGrid", "ExampleRoofTruss"):
        press(example)
        structure = App.ActiveDocument.Structure
        assert_in_sight(structure)
        press("Analyse")
        assert_in_sight(structure)
    Gui.ActiveDocument.ActiveView.setCameraType("Perspective")
    wait(0.3)
    Gui.ActiveDocument.ActiveView.fitAll()
    wait(0.5)
    press("Load")
    assert_in_sight(structure)
    screenshot("perspective")
    cancel()
    assert dock().isVisible()

    steel.check_members(structure, DesignCode="EN1993-1-1:2005")
    press("Sizing")
    wait(1)
    # Only a floating panel is cut short by the results below the view.
    assert dock().isHidden() == (host.version() >= (1, 1))
    press("Results")
    wait(1)
    assert dock().isVisible()
    cancel()


class _Without:
    """Finds modules as Python does, but this one only in FreeCAD's folder for packages."""

    def __init__(self, library):
        self._library = library

    def find_spec(self, name, path=None, target=None):
        if name == self._library:
            path = [folder for folder in sys.path if "AdditionalPythonPackages" in folder]
        return PathFinder.find_spec(name, path, target)

    def __getattr__(self, name):
        return getattr(PathFinder, name)


def installing_a_library():
    sys.meta_path[sys.meta_path.index(PathFinder)] = _Without("ezdxf")
    activate()
    press("Example")
    folder = Path(App.getUserAppDataDir(), "AdditionalPythonPackages", "py{}{}".format(*sys.version_info))
    shown = []

    def answer(button):
        dialog = wait_until(QtGui.QApplication.activeModalWidget)
        shown.append(dialog.command.toPlainText())
        screenshot("install")
        if button == "install":
            dialog.accepted.connect(lambda: answer_file_dialog(FOLDER / "portal.dxf"))
        getattr(dialog, button).click()

    QtCore.QTimer.singleShot(100, lambda: answer("cancel"))
    press("ExportDxf")
    assert (
        " -m pip install ezdxf numpy==" in shown[0] and shown[0].endswith(f" --target {folder}") and not folder.exists()
    )
    QtCore.QTimer.singleShot(100, lambda: answer("install"))
    press("ExportDxf")
    assert Path(sys.modules["ezdxf"].__file__).is_relative_to(folder)
    assert "LINE" in (FOLDER / "portal.dxf").read_text(encoding="utf-8")
