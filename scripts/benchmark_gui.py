"""Times the workbench in FreeCAD's GUI: `benchmark_gui.py [RUNS]`.

Each step is timed until the 3D view has been rendered. The figures are medians of the runs, three by default.
"""

import importlib
import os
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import hosting

ROOF = hosting.CHECKOUT / "tests/cases/space-trusses/roof-3200-bars.model.json"


class Stopwatch:
    def __init__(self) -> None:
        self._times: dict[str, list[float]] = {}

    def time(self, name: str, step: Callable[[], object]) -> None:
        import FreeCADGui
        from PySide import QtGui

        from steelwb.gui.scene import redraw
        from steelwb.gui.window import view_widget

        start = time.perf_counter()
        step()
        redraw.flush()
        FreeCADGui.ActiveDocument.ActiveView.redraw()
        QtGui.QApplication.processEvents()
        view_widget().viewport().grab()
        self._times.setdefault(name, []).append(time.perf_counter() - start)

    def report(self) -> str:
        return "\n".join(f"| {name} | {statistics.median(runs):.2f} |" for name, runs in self._times.items())


def _peak_megabytes() -> int:
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


def _start_up() -> str:
    """FreeCAD has run the add-on's start-up already, so its modules are dropped and imported again."""
    import FreeCADGui

    for name in [name for name in sys.modules if name.partition(".")[0] == "steelwb"]:
        del sys.modules[name]
    start = time.perf_counter()
    importlib.import_module("steelwb.gui.workbench")
    loaded = time.perf_counter()
    FreeCADGui.activateWorkbench("SteelWorkbench")
    times = {"Added to FreeCAD's start": loaded - start, "First switch to Steel": time.perf_counter() - loaded}
    return "\n".join(f"| {name} | {seconds:.2f} |" for name, seconds in times.items())


def _new(fill: Callable[[Any], Any]) -> None:
    import FreeCAD

    from steelwb.gui import views

    structure = fill(FreeCAD.newDocument())
    structure.Document.recompute()
    views.introduce(structure)


def _grid(modules: tuple[int, int], depth: float, document: Any) -> Any:
    from steelwb import document as steel

    structure = steel.add_structure(document)
    steel.add_generator(
        structure, "space-grid", ModulesX=modules[0], ModulesY=modules[1], Depth=depth, Supports="pyramids"
    )
    return structure


def _change_module(size: float) -> None:
    import FreeCAD

    document = FreeCAD.ActiveDocument
    document.openTransaction("Change")
    document.Generator.ModuleSize = size
    document.recompute()
    document.commitTransaction()
    assert not document.Generator.Problem


def _use(watch: Stopwatch, title: str, saved: str) -> None:
    import FreeCAD
    import FreeCADGui

    watch.time(f"{title}: analyse", lambda: FreeCADGui.runCommand("Steelwb_Analyse"))
    assert FreeCAD.ActiveDocument.Structure.Status == "Up to date"
    watch.time(f"{title}: draw the forces", lambda: setattr(FreeCAD.ActiveDocument.Results, "Quantity", "N"))
    watch.time(f"{title}: save", lambda: FreeCAD.ActiveDocument.saveAs(saved))
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    watch.time(f"{title}: reopen", lambda: FreeCAD.openDocument(saved))
    assert FreeCAD.ActiveDocument.Structure.Status == "Up to date"


def inside(folder: Path) -> str:
    import FreeCAD

    lines = [f"| FreeCAD {'.'.join(FreeCAD.Version()[:3])} | Seconds |\n| --- | --- |", _start_up()]
    watch, saved, runs = Stopwatch(), str(folder / "benchmark.FCStd"), range(int(os.environ["STEELWB_RUNS"]))
    import_model = importlib.import_module("steelwb.document").import_model
    for _ in runs:
        watch.time("Roof, 3,220 bars: import", partial(_new, lambda document: import_model(document, ROOF)))
        _use(watch, "Roof, 3,220 bars", saved)
        FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    peaks = []
    for title, modules, depth in (("Grid, 3,220 bars", (20, 20), 2000.0), ("Grid, 32,276 bars", (64, 63), 3000.0)):
        for run in runs:
            # No two runs have the same sizes, so that none finds its answer cached.
            watch.time(f"{title}: generate", partial(_new, partial(_grid, modules, depth + run)))
            watch.time(f"{title}: regenerate", partial(_change_module, 2600.0 + run))
            _use(watch, title, saved)
            FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
        peaks.append(f"{title}: peak memory {_peak_megabytes()} MB, file {Path(saved).stat().st_size / 1e6:.1f} MB.")
    return "\n".join([*lines, watch.report(), "", *peaks])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(hosting.run_in_gui(Path(__file__), Path(scratch), STEELWB_RUNS=(sys.argv[1:] or ["3"])[0]))
