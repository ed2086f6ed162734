"""Running FreeCAD's GUI on Linux with a profile of its own, in which this checkout is installed as an add-on."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Mapping
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]

# The start page stays shut, because its web engine aborts when run as root.
_PREFERENCES = """<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">{docks}<FCParamGroup Name="Preferences">{theme}
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
<FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/>
<FCBool Name="FirstStart2024" Value="0"/></FCParamGroup></FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseAutoRotation" Value="0"/><FCBool Name="UseNavigationAnimations" Value="0"/>
<FCBool Name="Gradient" Value="0"/><FCUInt Name="BackgroundColor" Value="4160223231"/></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


# What FreeCAD 1.1 chooses at its first start, which it does not do in a profile that has preferences already.
_THEME = """<FCParamGroup Name="MainWindow"><FCText Name="Theme">FreeCAD Light</FCText>
<FCText Name="StyleSheet">FreeCAD.qss</FCText><FCText Name="QtStyle">FreeCAD</FCText>
<FCText Name="OverlayActiveStyleSheet">Freecad Overlay.qss</FCText></FCParamGroup>
<FCParamGroup Name="Themes">
<FCUInt Name="ThemeAccentColor1" Value="1252392959"/>
<FCUInt Name="ThemeAccentColor2" Value="3027763199"/>
<FCUInt Name="ThemeAccentColor3" Value="1434171135"/>
</FCParamGroup>"""
# From 1.1 the task panel floats over the 3D view, unless its user has docked it like this.
_DOCKED_TASKS = """<FCParamGroup Name="MainWindow"><FCParamGroup Name="DockWindows"><FCParamGroup Name="OverlayRight">
<FCText Name="Widgets">None,</FCText></FCParamGroup></FCParamGroup></FCParamGroup>"""


def screen_size() -> tuple[int, int]:
    """A small laptop's, unless STEELWB_SCREEN gives another, such as 1600x900."""
    width, height = os.environ.get("STEELWB_SCREEN", "1366x768").split("x")
    return int(width), int(height)


def fresh_profile(profile: Path, with_workbench: bool = True, docked_tasks: bool = False) -> None:
    """One that FreeCAD was not shut down from would offer to recover its documents."""
    shutil.rmtree(profile, ignore_errors=True)
    (profile / "Mod").mkdir(parents=True)
    (profile / "tmp").mkdir()
    if with_workbench:
        (profile / "Mod" / "steelwb").symlink_to(CHECKOUT)
    shared = Path(program("freecad")).parents[1] / "share"
    has_theme = any((folder / "Gui/Stylesheets/FreeCAD.qss").exists() for folder in (shared, shared / "freecad"))
    preferences = _PREFERENCES.format(docks=_DOCKED_TASKS * docked_tasks, theme=_THEME * has_theme)
    (profile / "user.cfg").write_text(preferences, encoding="utf-8")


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
    window.setGeometry(0, 0, *screen_size())


def program(name: str) -> str:
    """One of the programs of this Python's FreeCAD: installed with that Python, or else the first on the path."""
    found = shutil.which(name, path=Path(sys.base_prefix, "bin")) or shutil.which(name)
    if found is None:
        raise FileNotFoundError("FreeCAD is not installed: run scripts/setup.")
    return found


def gui_command(
    script: Path, profile: Path, variables: Mapping[str, str], virtual_screen: bool = True, **options: bool
) -> tuple[list[str], dict[str, str]]:
    """The command line and the environment that start FreeCAD on a script. `options` go to `fresh_profile`."""
    freecad = program("freecad")
    fresh_profile(profile, **options)
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
    # FreeCADs that share a temporary folder wait for one lock on their preferences, and may give up on them.
    environment |= dict.fromkeys(("TMPDIR", "FREECAD_USER_TEMP"), str(profile / "tmp"))
    environment |= {"FREECAD_USER_HOME": str(profile), "STEELWB_SCRIPTS": str(CHECKOUT / "scripts"), **variables}
    # FreeCAD's Python takes its libraries from the first python3 on the path.
    environment["PATH"] = os.pathsep.join([str(Path(freecad).parent), environment["PATH"]])
    command = [freecad, str(script)]
    # The distribution has no ifcopenshell, so its FreeCAD gets the packages of this virtual environment.
    if sys.prefix != sys.base_prefix:
        command += ["--python-path", sysconfig.get_path("purelib")]
    if virtual_screen:
        # At this resolution Qt 5's fallback font is as large as a desktop's usual one.
        screen = "--server-args=-screen 0 {}x{}x24 -dpi 75".format(*screen_size())
        command = ["xvfb-run", "--auto-servernum", screen, *command]
        # On a Wayland desktop, Qt would open its window there.
        environment["QT_QPA_PLATFORM"] = "xcb"
    return command, environment


def run_in_gui(
    job: Path, folder: Path, virtual_screen: bool = True, docked_tasks: bool = False, **variables: str
) -> str:
    """Call `inside(folder)` of a script in FreeCAD's GUI, and return the text that it returns."""
    answer = folder / "answer.txt"
    folder.mkdir(parents=True, exist_ok=True)
    answer.unlink(missing_ok=True)
    variables |= {"STEELWB_JOB": job.stem, "STEELWB_FOLDER": str(folder), "STEELWB_STAY": "" if virtual_screen else "1"}
    command, environment = gui_command(
        CHECKOUT / "scripts/in_freecad.py", folder / "profile", variables, virtual_screen, docked_tasks=docked_tasks
    )
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if not answer.exists():
        raise SystemExit(f"FreeCAD did not finish the job:\n{done.stderr}")
    text = answer.read_text(encoding="utf-8")
    answer.unlink()
    return text
