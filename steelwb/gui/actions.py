"""What the commands do."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ..api import load
from ..document import export_model
from ..document.analysis import shown_mode
from ..document.assembly import assemble
from ..document.editable import can_be_made_editable
from ..document.schema.ifc import SOURCE
from ..document.schema.loads import LOADS
from ..document.sources import is_sketch
from ..document.targets import lines_of
from ..document.tree import find, kind_of, structure_of, structures
from ..exchange.dxf_reader import read_sheet
from ..model.errors import ModelError, listing
from ..model.files import read_json
from . import dialogs, ifc_actions, selection, views
from .panels.base import Panel
from .panels.cases import CasePanel, CombinationPanel, CombinationRulePanel
from .panels.definitions import MaterialPanel, StructurePanel
from .panels.dxf import DxfPanel
from .panels.generators import GeneratorPanel
from .panels.joints import JointPanel
from .panels.loads import LoadPanel
from .panels.members import MembersPanel
from .panels.preview import Preview
from .panels.sections import SectionPanel
from .panels.supports import SupportPanel
from .results_panel import results_panel
from .script import Script, undo_step
from .selection import active_structure
from .translation import tr

_PANELS: dict[str, type[Panel]] = {
    "Structure": StructurePanel,
    "MemberSet": MembersPanel,
    "Section": SectionPanel,
    "Material": MaterialPanel,
    "Joint": JointPanel,
    "Support": SupportPanel,
    "LoadCase": CasePanel,
    "Combination": CombinationPanel,
    "CombinationRule": CombinationRulePanel,
    "Generator": GeneratorPanel,
    **dict.fromkeys(LOADS, LoadPanel),
}


def open_panel(panel: type[Panel]) -> None:
    FreeCAD.ActiveDocument.recompute()
    panel(active_structure()).show()


def open_editor(obj: Any) -> None:
    """What a double click does."""
    kind, structure = str(kind_of(obj)), structure_of(obj)
    if FreeCADGui.Control.activeDialog():
        return
    if structure is None:
        dialogs.report(ModelError(f"{obj.Label} is in no structure, so it is not analysed. Drag it into one."))
    elif kind == "Results":
        results_panel().present(structure)
    elif kind == "Lines" and obj.Follows != SOURCE:
        ifc_actions.review(obj)
    elif kind == "Lines" and kind_of(obj.Source) == "Generator":
        open_editor(obj.Source)
    elif kind == "Lines" and obj.Source is not None and is_sketch(obj.Source):
        FreeCADGui.getDocument(obj.Document.Name).setEdit(obj.Source)
    elif kind in _PANELS:
        obj.Document.recompute()
        _PANELS[kind](structure, obj).show()


def run(function: str) -> None:
    script = Script()
    script.call(None, f"steelwb.gui.{function}", active_structure())
    script.run()


def toggle(name: str) -> None:
    structure, script = active_structure(), Script()
    script.set_view(structure, name, not getattr(structure.ViewObject, name))
    if FreeCADGui.Control.activeDialog():
        # An undo step of its own would commit the panel's preview.
        script.run()
    else:
        script.commit(structure.Document, "Change the view")


def _look_at_newest() -> None:
    structure = structures(FreeCAD.ActiveDocument)[-1]
    selection.activate(structure)
    FreeCADGui.ActiveDocument.toggleTreeItem(structure, 2)
    views.introduce(structure)


def open_example(name: str) -> None:
    script = Script()
    script.call("structure", "open_example", name)
    script.run()
    _look_at_newest()


def import_model_file() -> None:
    if path := dialogs.ask_what_to_open("Import a model", "steelwb model", ".json"):
        # A bad file is refused here, before anything changes.
        warnings: list[str] = []
        load(read_json(path, warnings.append))
        document, script = FreeCAD.ActiveDocument or FreeCAD.newDocument(), Script()
        script.call("structure", "import_model", document, str(path))
        with undo_step(document, "Import model"):
            script.run()
            document.recompute()
            _look_at_newest()
        for warning in warnings:
            dialogs.report(ModelError(warning))


def export_model_file() -> None:
    structure = active_structure()
    export_model(structure)
    if path := dialogs.ask_where_to_save(structure, "Export the model", "steelwb model", ".model.json"):
        script = Script()
        script.call(None, "export_model", structure, str(path))
        script.run()


def generate(panel: type[Panel]) -> None:
    if FreeCAD.ActiveDocument is None:
        FreeCAD.newDocument()
    open_panel(panel)


def combine() -> None:
    if rules := find(active_structure(), "CombinationRule"):
        open_editor(rules[0])
    else:
        open_panel(CombinationRulePanel)


def selected_copies() -> list[Any]:
    return [obj for obj in FreeCADGui.Selection.getSelection() if kind_of(obj) is None and obj.OutList]


def add_copies() -> None:
    script, structure = Script(), active_structure()
    for source in selected_copies():
        candidates = (structure, *structures(source.Document))
        owners = (top for top in candidates if any(lines_of(top, obj) for obj in source.OutListRecursive))
        structure = next(owners, structure)
        script.call("obj", "add_copies", structure, source)
    _commit_if_sound(script, "Add copies")
    views.frame(structure)


def editable() -> list[Any]:
    """What is selected; or else the structure's only generator."""
    chosen = [obj for obj in FreeCADGui.Selection.getSelection() if can_be_made_editable(obj)]
    generators = find(structure, "Generator") if (structure := active_structure()) is not None else []
    return chosen[:1] or (generators if len(generators) == 1 else [])


def make_editable() -> None:
    script = Script()
    script.call(None, "make_editable", editable()[0])
    FreeCADGui.Selection.clearSelection()
    _commit_if_sound(script, "Make editable")


def use_effective_lengths() -> None:
    structure, script = active_structure(), Script()
    bar_ids, (load_id, mode) = assemble(structure).layout.bar_ids, shown_mode(structure)
    chosen = [bar_ids[bar] for bar in selection.selected_bars(structure)]
    script.call("bars", "use_effective_lengths", structure, chosen or None, load_id, mode + 1)
    written = _commit_if_sound(script, "Use effective lengths")["bars"]
    selection.select(structure, written)
    FreeCADGui.getMainWindow().statusBar().showMessage(tr(f"Wrote the buckling lengths of {listing('bar', written)}."))


def _commit_if_sound(script: Script, title: str) -> dict[str, Any]:
    """FreeCAD's console would turn an error into a traceback, so the script is tried first."""
    preview = Preview(FreeCAD.ActiveDocument)
    with preview.showing(title):
        variables = script.try_out()
    preview.take_back()
    script.commit(FreeCAD.ActiveDocument, title)
    return variables


def import_dxf() -> None:
    if path := dialogs.ask_what_to_open("Import a drawing", "DXF drawing", ".dxf"):
        sheet = read_sheet(path)
        if not sheet.paths:
            raise ModelError(f"{path.name} has no lines, polylines or arcs.")
        if FreeCAD.ActiveDocument is None:
            FreeCAD.newDocument()
        DxfPanel(path, sheet).show()


def export_dxf(numbered: bool) -> None:
    structure = active_structure()
    export_model(structure)
    if path := dialogs.ask_where_to_save(structure, "Export the lines", "DXF drawing", ".dxf"):
        script = Script()
        script.call(None, "export_dxf", structure, str(path), numbered=numbered)
        script.run()
