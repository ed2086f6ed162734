"""What a document holds beyond a plain import of a model, which is all that the command line can write."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .properties import read, read_record
from .schema import FIELDS, RESULT_FIELDS
from .schema.design import CHECK_FIELDS
from .schema.structure import ANALYSIS_SETTINGS
from .tree import kind_of, structure_of, structures

# A model file holds only what these work out, not the objects themselves.
_RULES = ("Generator", "Copies", "CombinationRule", "AreaLoad")
# FreeCAD's status of a property that was added to one object.
_DYNAMIC = 21


def _has_own_properties(obj: Any) -> bool:
    kind = str(kind_of(obj))
    known = {field.name for table in (FIELDS, RESULT_FIELDS, CHECK_FIELDS) for field in table.get(kind, ())}
    return any(_DYNAMIC in obj.getPropertyStatus(name) for name in set(obj.PropertiesList) - known)


def _has_own_settings(structure: Any) -> bool:
    """Of the analysis or the axes, or catalogues: a model file has none of them."""
    fields = (*ANALYSIS_SETTINGS, *(field for field in FIELDS["Structure"] if field.name in ("Up", "Across")))
    usual = {field.name: field.default or (field.options[0] if field.options else 0) for field in fields}
    return any(read(structure, name) != value for name, value in usual.items()) or bool(
        read_record(structure, "Catalogs")
    )


def users_work(document: Any) -> Iterator[str]:
    """The label of each object that writing a model over this document would lose, or lose a part of."""
    first = next(iter(structures(document)), None)
    for obj in document.Objects:
        is_plain = kind_of(obj) not in (None, *_RULES) and structure_of(obj) == first
        if not is_plain or obj.ExpressionEngine or obj.Label2 or _has_own_properties(obj):
            yield obj.Label
    if first is not None and _has_own_settings(first):
        yield first.Label
    if document.Comment:
        yield document.Label
