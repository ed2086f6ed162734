"""FreeCAD runs this file. It runs one scenario, and leaves a verdict, since FreeCAD's exit status tells nothing.

After a scenario that passes, it closes the documents and quits as a user would, which is where FreeCAD tends to crash.
"""

import faulthandler
import importlib
import os
import sys
import traceback
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui


def run():
    verdict, scenarios = "passed", Path(os.environ["STEELWB_TEST_SCENARIOS"])
    try:
        assert ".".join(App.Version()[:3]) == os.environ["STEELWB_TEST_VERSION"], "another FreeCAD was started"
        sys.path[:0] = [str(scenarios), str(scenarios.parent), os.environ["STEELWB_SCRIPTS"]]
        importlib.import_module("hosting").arrange_window()
        module, function = os.environ["STEELWB_TEST_SCENARIO"].split(".")
        getattr(importlib.import_module(module), function)()
    except BaseException:
        verdict = traceback.format_exc()
    folder = Path(os.environ["STEELWB_TEST_FOLDER"])
    Gui.getMainWindow().screen().grabWindow(0).save(str(folder / "last.png"))
    QtGui.QApplication.processEvents()
    # Errors in callbacks do not reach the scenario; FreeCAD only prints them here.
    report = Gui.getMainWindow().findChild(QtGui.QTextEdit, "Report view")
    (folder / "report.txt").write_text(report.toPlainText(), encoding="utf-8")
    (folder / "verdict.txt").write_text(verdict, encoding="utf-8")
    if verdict != "passed":
        os._exit(0)
    for name in list(App.listDocuments()):
        App.closeDocument(name)
    QtCore.QTimer.singleShot(300, Gui.getMainWindow().close)


faulthandler.enable(file=sys.__stderr__)
faulthandler.dump_traceback_later(int(os.environ.get("STEELWB_PATIENCE", "280")), exit=True, file=sys.__stderr__)
QtCore.QTimer.singleShot(0, run)
