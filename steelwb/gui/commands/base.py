"""What a command is, and the usual conditions under which one applies."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import FreeCAD
import FreeCADGui

from ...document.state import current_outcome
from ...document.tree import find
from ...model.errors import SteelwbError
from .. import actions, dialogs, icon
from ..installing import ensure_installed
from ..panels.base import Panel
from ..selection import active_structure


@dataclass(frozen=True)
class Command:
    text: str
    tip: str
    icon_name: str
    action: Callable[[], None]
    applies: Callable[[], bool]
    works_beside_panels: bool = False

    def GetResources(self) -> dict[str, str]:
        resources = {"MenuText": self.text, "ToolTip": self.tip, "Pixmap": icon(self.icon_name)}
        # FreeCAD greys out a command of the default type while a task panel is open.
        return resources | ({"CmdType": "ForEdit"} if self.works_beside_panels else {})

    def IsActive(self) -> bool:
        return (self.works_beside_panels or not FreeCADGui.Control.activeDialog()) and self.applies()

    def Activated(self) -> None:
        try:
            self.action()
        except SteelwbError as error:
            dialogs.report(error)


def always() -> bool:
    return True


def has_document() -> bool:
    return FreeCAD.ActiveDocument is not None


def has(kind: str) -> Callable[[], bool]:
    return lambda: (structure := active_structure()) is not None and bool(find(structure, kind))


def has_outcome(part: str) -> Callable[[], bool]:
    return lambda: (it := active_structure()) is not None and getattr(current_outcome(it), part) is not None


has_members = has("MemberSet")


def panel_command(text: str, tip: str, panel: type[Panel], applies: Callable[[], bool]) -> Command:
    return Command(text, tip, panel.icon_name, partial(actions.open_panel, panel), applies)


def needing(library: str, command: Command) -> Command:
    """Without the library, the command first offers to install it."""

    def action() -> None:
        if ensure_installed(library):
            command.action()

    return replace(command, action=action)
