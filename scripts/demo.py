"""A shed with wind, checked, optimised and reported: `demo.py FOLDER`. With a screen, FreeCAD stays open."""

import os
import sys
from pathlib import Path

import hosting


def inside(folder: Path) -> str:
    import FreeCAD
    import FreeCADGui
    from PySide import QtCore

    from steelwb import gui
    from steelwb.gui import views
    from steelwb.gui.panels.optimizing import OptimizePanel
    from steelwb.gui.results_panel import results_panel
    from steelwb.report.optimum import optimum_text

    def pause() -> None:
        loop = QtCore.QEventLoop()
        QtCore.QTimer.singleShot(500, loop.quit)
        (getattr(loop, "exec", None) or loop.exec_)()

    FreeCADGui.activateWorkbench("SteelWorkbench")
    window = FreeCADGui.getMainWindow()
    FreeCADGui.runCommand("Steelwb_ExampleShed")
    FreeCADGui.runCommand("Steelwb_DesignCheck")
    document = FreeCAD.ActiveDocument
    structure, document.Results.ShowValues = document.Structure, False

    panel = OptimizePanel(structure)
    panel.show()
    panel.start.click()
    while panel.run is not None:
        pause()
    if (optimum := panel.optimum) is None or not optimum.feasible:
        raise RuntimeError(panel.verdict.text())
    window.statusBar().clearMessage()
    results_panel().hide()
    pause()
    views.frame(structure)
    pause()
    window.screen().grabWindow(window.winId()).save(str(folder / "shed.png"))
    panel.accept()
    gui.write_report(structure, folder / "shed.html")
    document.saveAs(str(folder / "shed.FCStd"))
    return optimum_text(optimum)


if __name__ == "__main__":
    output = Path(sys.argv[1]).resolve()
    has_screen = bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
    print("Designing a shed in FreeCAD. That takes about half a minute.\n", flush=True)
    print(hosting.run_in_gui(Path(__file__), output, virtual_screen=not has_screen))
    print(f"\nDocument: {output / 'shed.FCStd'}\nPicture:  {output / 'shed.png'}\nReport:   {output / 'shed.html'}")
