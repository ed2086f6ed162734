"""A document on its way through other people's FreeCADs."""

import json
import sys

import FreeCAD as App
import FreeCADGui as Gui

from driver import (
    FOLDER,
    QtCore,
    QtGui,
    activate,
    answer_file_dialog,
    click_at,
    dismiss_message_box,
    labelled,
    labels_shown,
    messages,
    press,
    screenshot,
    selected,
    wait,
)

DOCUMENT, EXPECTED = str(FOLDER / "shared.FCStd"), FOLDER / "expected.json"
RED = (1.0, 0.0, 0.0)


def design():
    from steelwb import document as steel

    activate()
    press("Example")
    structure = App.ActiveDocument.Structure
    steel.check_members(structure, DesignCode="EN1993-1-1:2005")
    labelled("Rafters").ViewObject.LineColor = RED
    wait(0.3)
    EXPECTED.write_text(json.dumps([steel.export_model(structure), structure.Utilisation]), encoding="utf-8")
    App.ActiveDocument.saveAs(DOCUMENT)


def open_and_save_without_the_workbench():
    # The tests' own Python can import it from anywhere.
    sys.modules["steelwb"] = None
    document = App.openDocument(DOCUMENT)
    wait(0.3)
    assert document.Structure.Proxy is None and "SteelWorkbench" not in Gui.listWorkbenches()
    document.addObject("Part::Box", "Footing")
    document.recompute()
    document.save()


def get_it_back():
    assert "steelwb.document" not in sys.modules
    document = App.openDocument(DOCUMENT)
    structure = document.Structure
    model, utilisation = json.loads(EXPECTED.read_text(encoding="utf-8"))
    assert any(f"utilisation {utilisation:.2f}" in text for text in labels_shown(structure))
    assert (structure.CheckStatus, structure.Utilisation) == ("Up to date", utilisation) and document.Footing
    assert tuple(labelled("Rafters").ViewObject.LineColor[:3]) == RED
    screenshot("back")
    from steelwb import document as steel

    assert steel.export_model(structure) == model
    activate()
    click_at(0, 0, 2500)
    assert selected() == [("Columns", "Edge1")]


def saved_without_any_gui():
    structure = App.openDocument(str(FOLDER / "saved-without-workbench.FCStd")).Structure
    assert any("kN/m" in text for text in labels_shown(structure))
    activate()
    press("DesignCheck")
    assert (structure.Verdict, round(structure.Utilisation, 3)) == ("fails", 1.824)


def damaged():
    structure = App.openDocument(str(FOLDER / "one-bit.FCStd")).Structure
    activate()
    press("DesignCheck")
    screenshot("damaged")
    assert "its file was damaged" in messages()[0] and not getattr(structure, "Verdict", "")


def exporting_over_an_architects_file():
    activate()
    press("Example")
    path = FOLDER / "with-wall.ifc"
    before = path.read_bytes()

    def agree_to_replace():
        box = QtGui.QApplication.activeModalWidget()
        if isinstance(box, QtGui.QMessageBox):
            box.button(QtGui.QMessageBox.Yes).click()
        else:
            QtCore.QTimer.singleShot(50, agree_to_replace)

    answer_file_dialog(path)
    agree_to_replace()
    press("ExportIfc")
    assert "would lose what another program has put in it" in dismiss_message_box() and path.read_bytes() == before
