"""A user's own catalogues. The structure keeps their rows, so its document needs no other file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..model.errors import ModelError, listing
from ..model.place import Place
from ..sections import catalog
from ..sections.user_catalog import read_catalog
from .assembly import assemble
from .entries import catalog_entries, model_units
from .properties import read_record, write_record
from .state import refresh
from .tree import find


def _replace(structure: Any, name: str, rows: dict[str, Any]) -> None:
    """Put these rows in the place of a catalogue's. None that a set uses may go."""
    kept, own = read_record(structure, "Catalogs"), {obj.Id for obj in find(structure, "Section")}
    defined = assemble(structure).data.get("sections", {})
    if used := [it for it in kept.pop(name, {}) if it in defined and it not in rows and it not in own]:
        raise ModelError(f"{name}: member sets still need {listing('section', used)}. Give them others first.")
    for other, taken in kept.items():
        if twice := [it for it in rows if it in taken]:
            raise ModelError(f"{name}: {other} has {listing('section', twice)} too. Remove it, or rename them.")
    write_record(structure, "Catalogs", kept | ({name: rows} if rows else {}))
    refresh(structure)


def add_catalog(structure: Any, path: str | Path, length: str = "mm") -> list[str]:
    """Read a CSV file or an Excel workbook, in place of an earlier one of its name. Returns the warnings.

    Columns whose heading names no unit are in powers of `length`.
    """
    found = read_catalog(path, model_units(structure), length)
    rows = {name: {"family": found.families[name], "entry": entry} for name, entry in found.entries.items()}
    _replace(structure, Path(path).name, rows)
    warnings, standard = list(found.warnings), {row.name for row in catalog.rows()}
    if hiding := [name for name in rows if name in standard]:
        warnings.append(f"In this structure, {listing('row', hiding)} takes the place of the built-in section.")
    if hidden := [obj.Id for obj in find(structure, "Section") if obj.Id in rows]:
        warnings.append(f"The structure's own {listing('section', hidden)} goes before the row of that name.")
    return warnings


def remove_catalog(structure: Any, name: str) -> None:
    """`name` is that of the file which it came from."""
    _replace(structure, Place(structure.Label).choice(name, "catalogue", read_record(structure, "Catalogs")), {})


def catalog_families(structure: Any) -> dict[str, list[str]]:
    """The names in each family of the user's catalogues."""
    families: dict[str, list[str]] = {}
    for rows in read_record(structure, "Catalogs").values():
        for name, row in rows.items():
            families.setdefault(row["family"], []).append(name)
    return families


def own_sections(structure: Any) -> dict[str, Any]:
    """By name, the entries of the structure's section objects and of the user's catalogues."""
    defined = assemble(structure).data.get("sections", {})
    own = {obj.Id: defined[obj.Id] for obj in find(structure, "Section") if obj.Id in defined}
    return own | {name: entry for name, entry in catalog_entries(structure).items() if name not in own}
