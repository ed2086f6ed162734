"""Structures as FreeCAD objects, with or without the GUI. docs/python.md describes the names in `__all__`."""

from .analysis import analyze, use_effective_lengths
from .bim import add_bim_members
from .bim_writing import write_bim
from .catalogs import add_catalog, remove_catalog
from .checking import check
from .design import check_members, current_checks
from .editable import make_editable
from .editing import (
    add_case,
    add_combination,
    add_combinations,
    add_copies,
    add_joint,
    add_load,
    add_material,
    add_members,
    add_section,
    add_structure,
    add_support,
    edit,
    set_bar_design,
    set_bars,
)
from .examples import open_example
from .exchange import export_dxf, export_model, import_dxf, import_model
from .generators import add_generator, move_generator, reset_generator
from .ifc import export_ifc, import_ifc, revise_ifc, update_ifc
from .objects import start_watching
from .optimizing import optimize, set_sections
from .regrouping import split_sets
from .reporting import export_marked_dxf, export_report, export_table
from .spreadsheet import export_spreadsheet
from .tree import remove

__all__ = [
    "add_bim_members",
    "add_case",
    "add_catalog",
    "add_combination",
    "add_combinations",
    "add_copies",
    "add_generator",
    "add_joint",
    "add_load",
    "add_material",
    "add_members",
    "add_section",
    "add_structure",
    "add_support",
    "analyze",
    "check",
    "check_members",
    "current_checks",
    "edit",
    "export_dxf",
    "export_ifc",
    "export_marked_dxf",
    "export_model",
    "export_report",
    "export_spreadsheet",
    "export_table",
    "import_dxf",
    "import_ifc",
    "import_model",
    "make_editable",
    "move_generator",
    "open_example",
    "optimize",
    "remove",
    "remove_catalog",
    "reset_generator",
    "revise_ifc",
    "set_bar_design",
    "set_bars",
    "set_sections",
    "split_sets",
    "update_ifc",
    "use_effective_lengths",
    "write_bim",
]

start_watching()
