"""Draws the pictures of docs/generators.md with the workbench: `gallery.py [FOLDER]`, by default docs/images."""

import os
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import hosting

Tile = tuple[str, str, dict[str, Any]]  # caption, kind, properties
_COLOURS = {"Bottom": (0.0, 0.45, 0.7), "Web": (0.68, 0.7, 0.72), "Purlins": (0.68, 0.7, 0.72)}
_GRID = {"ModulesX": 5, "ModulesY": 5, "Dead_kN_per_m2": 0.0}


def _sheets() -> dict[str, tuple[int, list[Tile]]]:
    """By file name: the height of a picture, and the pictures."""
    from steelwb.generate.parameters import ARCHES, LAYOUTS, TRUSSES

    trusses: list[Tile] = [(kind, kind, {"Span": 14000.0}) for kind in TRUSSES if kind not in ARCHES]
    trusses += [(kind, kind, {}) for kind in ARCHES]
    trusses += [(f"{kind} hinges=3", kind, {"Hinges": "3"}) for kind in ARCHES[::2]]
    frames: list[Tile] = [
        ("trussed-portal", "trussed-portal", {}),
        ("circular-arch columns=lattice", "circular-arch", {"Columns": "lattice"}),
        ("lattice-column lacing=V", "lattice-column", {"Lacing": "V", "BaseWidth": 1500.0}),
        ("gable-portal", "gable-portal", {}),
        ("storey-frame", "storey-frame", {}),
        ("building", "building", {"FloorDead_kN_per_m2": 0.0}),
        ("shed", "shed", {"Bays": 4, "Dead_kN_per_m2": 0.0}),
        ("shed frame=solid-web", "shed", {"Bays": 4, "Frame": "solid-web", "Dead_kN_per_m2": 0.0}),
        (
            "shed frame=circular-arch",
            "shed",
            {"Bays": 3, "Frame": "circular-arch", "Depth": 800.0, "Dead_kN_per_m2": 0.0},
        ),
    ]
    grids: list[Tile] = [
        (f"layout={name}", "space-grid", _GRID | {"Layout": name, "Sliding": False}) for name in LAYOUTS
    ]
    on_columns = _GRID | {"ModulesX": 7, "ModulesY": 7, "Overhang": 1}
    grids += [
        ("supports=pyramids", "space-grid", on_columns | {"Supports": "pyramids"}),
        (
            "supports=columns-to-top drainage=10",
            "space-grid",
            on_columns | {"Supports": "columns-to-top", "Drainage": 10.0},
        ),
        ("camber=cylindrical", "space-grid", _GRID | {"ModulesX": 8, "Camber": "cylindrical", "CamberRise": 2500.0}),
    ]
    return {"gallery-trusses": (170, trusses), "gallery-frames": (290, frames), "gallery-grids": (270, grids)}


def _picture(kind: str, properties: dict[str, Any], width: int, height: int) -> Any:
    import FreeCAD
    import FreeCADGui
    from PySide import QtCore, QtGui

    from steelwb import document as steel
    from steelwb.gui import views
    from steelwb.gui.scene import redraw

    document = FreeCAD.newDocument()
    structure = steel.add_structure(document)
    steel.add_generator(structure, kind, **properties)
    document.recompute()
    for obj in document.Objects:
        if obj.Name.startswith("MemberSet"):
            obj.ViewObject.LineWidth, obj.ViewObject.PointSize = 1.5, 2
            obj.ViewObject.LineColor = _COLOURS.get(obj.Label.split()[0], (0.15, 0.2, 0.25))
    view, window = FreeCADGui.ActiveDocument.ActiveView, FreeCADGui.getMainWindow().findChild(QtGui.QMdiArea)
    window.currentSubWindow().widget().setFixedSize(width, height)
    structure.ViewObject.SymbolScale = 0.5 if kind in ("shed", "space-grid") else 1.0
    if "Layout" in properties:
        view.getCameraNode().orientation = FreeCAD.Rotation(0, 14, 22).Q
    for _ in range(5):
        views.frame(structure, turn="Layout" not in properties)
        redraw.flush()
        view.redraw()
        time.sleep(0.03)
        QtGui.QApplication.processEvents()
    corner = window.currentSubWindow().widget().mapToGlobal(QtCore.QPoint())
    picture = window.screen().grabWindow(0, corner.x(), corner.y(), width, height).toImage()
    FreeCAD.closeDocument(document.Name)
    QtGui.QApplication.processEvents()
    return picture


def inside(_folder: Path) -> str:
    import FreeCAD
    import FreeCADGui
    from PySide import QtCore, QtGui

    for ornament in ("CornerCoordSystem", "ShowNaviCube"):
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").SetBool(ornament, False)
    FreeCADGui.activateWorkbench("SteelWorkbench")
    width, caption, written = 400, 22, []
    for name, (height, tiles) in _sheets().items():
        sheet = QtGui.QImage(3 * width, len(tiles) // 3 * (height + caption), QtGui.QImage.Format_RGB32)
        pictures = [_picture(kind, properties, width, height) for _, kind, properties in tiles]
        sheet.fill(pictures[0].pixelColor(3, 3))
        painter = QtGui.QPainter(sheet)
        for number, ((text, _, _), picture) in enumerate(zip(tiles, pictures)):
            x, y = number % 3 * width, number // 3 * (height + caption)
            painter.drawImage(x, y + caption, picture)
            painter.drawText(QtCore.QRect(x, y, width, caption), QtCore.Qt.AlignCenter, text)
        painter.end()
        written.append(str(Path(os.environ["STEELWB_IMAGES"]) / f"{name}.png"))
        sheet.save(written[-1])
    return "\n".join(written)


if __name__ == "__main__":
    images = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else hosting.CHECKOUT / "docs/images"
    with tempfile.TemporaryDirectory() as scratch:
        print(hosting.run_in_gui(Path(__file__), Path(scratch), docked_tasks=True, STEELWB_IMAGES=str(images)))
