"""Commands that check and size the members, and write what is handed in."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ...document import export_model
from ...document.checking import prepare
from ...document.design import current_checks, has_code
from ...document.spreadsheet import BILL
from .. import actions, dialogs, views
from ..panels.catalogs import CatalogPanel
from ..panels.design import DesignPanel
from ..panels.report import ReportPanel
from ..panels.sizing import SizingPanel
from ..panels.strips import StripsPanel
from ..results_panel import results_panel
from ..script import Script
from ..selection import active_structure
from ..worked_panel import worked_panel
from .base import Command, has_document, has_members, needing, panel_command


def _check(then: Callable[[], None] | None = None) -> None:
    """Ask for a code if there is none. With something to do afterwards, checks that are up to date will do."""
    structure = active_structure()
    assembly, _ = prepare(structure)
    if assembly.model is not None and not has_code(structure):
        DesignPanel(structure, afterwards=partial(_check, then)).show()
        return
    if then is None or current_checks(structure) is None:
        actions.run("check_members")
    # The document may have been closed meanwhile.
    if then is not None and active_structure() is structure and current_checks(structure) is not None:
        then()


def _show_worked_check() -> None:
    worked_panel().present()


def _show_bill() -> None:
    structure = active_structure()
    export_model(structure)
    results_panel().present(structure, table=BILL)


def _export_marked_dxf() -> None:
    structure = active_structure()
    export_model(structure)
    if path := dialogs.ask_where_to_save(structure, "Export the marks", "DXF drawing", ".dxf"):
        script = Script()
        script.call(None, "steelwb.document.reporting.export_marked_dxf", structure, str(path))
        script.run()


COMMANDS = {
    "DesignCheck": Command(
        "Check members",
        "Check every member to the design code, after an analysis if one is needed",
        "design-check",
        _check,
        has_members,
    ),
    "Sizing": Command(
        "Sizing",
        "Try other sections: each is checked at once, and the total mass follows",
        SizingPanel.icon_name,
        partial(_check, partial(actions.open_panel, SizingPanel)),
        has_members,
    ),
    "WorkedCheck": Command(
        "Worked check",
        "Follow the selected bar's check line by line, with clauses, formulas and numbers",
        "worked-check",
        partial(_check, _show_worked_check),
        has_members,
    ),
    "DesignSettings": panel_command(
        "Design settings", "The design code and the limits, for the structure, a set or bars", DesignPanel, has_members
    ),
    "Report": panel_command("Report", "Write the calculation report, as HTML or PDF", ReportPanel, has_members),
    "Strips": panel_command(
        "Finite strips",
        "Plot a thin-walled section's signature curve, with its local and distortional modes",
        StripsPanel,
        has_document,
    ),
    "Catalog": panel_command(
        "My catalogues",
        "Add your own catalogue of sections, from a CSV file or an Excel workbook",
        CatalogPanel,
        has_document,
    ),
    "Bill": Command(
        "Bill of material",
        "Mark, section, count, length and mass, ready for a spreadsheet or a CSV file",
        "bill",
        _show_bill,
        has_members,
    ),
    "Marks": Command(
        "Position marks",
        views.VIEW_SWITCHES["ShowMarks"],
        "marks",
        partial(actions.toggle, "ShowMarks"),
        has_members,
        True,
    ),
    "ExportMarkedDxf": needing(
        "ezdxf",
        Command(
            "Export DXF with marks",
            "Write the bars with their position marks and the bill of material",
            "dxf",
            _export_marked_dxf,
            has_members,
        ),
    ),
}
