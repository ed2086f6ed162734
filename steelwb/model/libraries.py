"""Libraries that only some commands need. They are imported on first use, and may be missing."""

from __future__ import annotations

import importlib
import shlex
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from .errors import ModelError

_PURPOSES = {"ezdxf": "DXF files", "ifcopenshell": "IFC files", "shapely": "IFC files", "openpyxl": "Excel workbooks"}
# FreeCAD's own objects for IFC work with no later one.
_VERSIONS_IN_FREECAD = {"ifcopenshell": "==0.8.*"}


class MissingLibraryError(ModelError):
    def __init__(self, library: str) -> None:
        super().__init__(f"{need_for(library)} Install it with this command: {as_typed(install_command(library))}")
        self.library = library


def is_installed(library: str) -> bool:
    return find_spec(library) is not None


def need_for(library: str) -> str:
    return f"{_PURPOSES[library]} need the Python package {library}."


def freecad_package_folder() -> Path | None:
    """Where FreeCAD looks for the packages that its user has added. None outside FreeCAD."""
    freecad = sys.modules.get("FreeCAD")
    if freecad is None:
        return None
    return Path(freecad.getUserAppDataDir(), "AdditionalPythonPackages", "py{}{}".format(*sys.version_info))


def _python_program() -> str:
    """The Python that is running. Inside FreeCAD, `sys.executable` is FreeCAD, and its Python lies near it."""
    running = Path(sys.executable)
    if running.name.lower().startswith("python"):
        return str(running)
    versioned = "python{}.{}".format(*sys.version_info)
    folders = (Path(sys.prefix, "bin"), Path(sys.prefix), running.parent)
    programs = (folder / name for name in (versioned, "python.exe", "python3", "python") for folder in folders)
    return next((str(program) for program in programs if program.is_file()), versioned)


def install_command(library: str) -> list[str]:
    command = [_python_program(), "-m", "pip", "install"]
    if (folder := freecad_package_folder()) is None:
        return [*command, library]
    # pip fills a folder without looking at what is installed, and would bring a numpy that FreeCAD's scipy cannot use.
    wanted = [library + _VERSIONS_IN_FREECAD.get(library, ""), f"numpy=={np.__version__}"]
    return [*command, *wanted, "--target", str(folder)]


def as_typed(command: list[str]) -> str:
    """As this system's terminal takes it."""
    return subprocess.list2cmdline(command) if sys.platform == "win32" else shlex.join(command)


def require(module: str) -> Any:
    """A module such as `ezdxf` or `ifcopenshell.geom`; or an error that says how to get it."""
    try:
        return importlib.import_module(module)
    except ImportError:
        raise MissingLibraryError(module.partition(".")[0]) from None
