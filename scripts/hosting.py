"""Running FreeCAD's GUI on Linux with a profile of its own, in which this checkout is installed as an add-on."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]

# The start page stays shut, because its web engine aborts when run as root.
_PREFERENCES = """<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
<FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/>
<FCBool Name="FirstStart2024" Value="0"/></FCParamGroup></FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseAutoRotation" Value="0"/><FCBool Name="UseNavigationAnimations" Value="0"/>
<FCBool Name="Gradient" Value="0"/><FCUInt Name="BackgroundColor" Value="4160223231"/></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def fresh_profile(profile: Path) -> None:
    """One that FreeCAD was not shut down from would offer to recover its documents."""
    shutil.rmtree(profile, ignore_errors=True)
    (profile / "Mod").mkdir(parents=True)
    (profile / "Mod" / "steelwb").symlink_to(CHECKOUT)
    # The distribution has no ifcopenshell, so FreeCAD gets the one that this Python has.
    if (library := find_spec("ifcopenshell")) and library.origin:
        (profile / "AdditionalPythonPackages").symlink_to(Path(library.origin).parents[1])
    (profile / "user.cfg").write_text(_PREFERENCES, encoding="utf-8")


def arrange_window() -> None:
    """Inside FreeCAD: fill the virtual screen, with the tree and without the consoles."""
    import FreeCADGui
    from PySide import QtCore, QtGui

    window = FreeCADGui.getMainWindow()
    for dock in window.findChildren(QtGui.QDockWidget):
        # The tasks stay as FreeCAD has them: from 1.1 they float over the 3D view.
        if dock.objectName() != "Tasks" or dock.parentWidget().inherits("Gui::MainWindow"):
            dock.setVisible(dock.objectName() in ("Combo View", "Model"))
            window.resizeDocks([dock], [330], QtCore.Qt.Horizontal)
    window.setGeometry(0, 0, 1366, 768)


def gui_command(
    script: Path, profile: Path, variables: Mapping[str, str], virtual_screen: bool = True
) -> tuple[list[str], dict[str, str]]:
    """The command line and the environment that start FreeCAD on a script."""
    # A conda environment has FreeCAD beside its Python.
    program = shutil.which("freecad", path=Path(sys.executable).parent) or shutil.which("freecad")
    if program is None:
        raise FileNotFoundError("FreeCAD is not installed: run scripts/setup.")
    fresh_profile(profile)
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
    environment |= {"FREECAD_USER_HOME": str(profile), "STEELWB_SCRIPTS": str(CHECKOUT / "scripts"), **variables}
    # FreeCAD's Python takes its libraries from the first python3 on the path.
    environment["PATH"] = os.pathsep.join([str(Path(program).parent), environment["PATH"]])
    # At this resolution Qt's fallback font is as large as a desktop's usual one.
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24 -dpi 75"] if virtual_screen else []
    return [*screen, program, str(script)], environment


def run_in_gui(job: Path, folder: Path, virtual_screen: bool = True, **variables: str) -> str:
    """Call `inside(folder)` of a script in FreeCAD's GUI, and return the text that it returns."""
    answer = folder / "answer.txt"
    folder.mkdir(parents=True, exist_ok=True)
    answer.unlink(missing_ok=True)
    variables |= {"STEELWB_JOB": job.stem, "STEELWB_FOLDER": str(folder), "STEELWB_STAY": "" if virtual_screen else "1"}
    command, environment = gui_command(
        CHECKOUT / "scripts/in_freecad.py", folder / "profile", variables, virtual_screen
    )
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if not answer.exists():
        raise SystemExit(f"FreeCAD did not finish the job:\n{done.stderr}")
    text = answer.read_text(encoding="utf-8")
    answer.unlink()
    return text
