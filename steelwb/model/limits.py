"""How large an input may be. Each limit is well above real use, and past it we refuse before doing the work."""

from __future__ import annotations

from .errors import ModelError

# Of a model file or a drawing. The others are as unpacked, where they are zip archives.
FILE_BYTES = 200_000_000
IFC_BYTES = 500_000_000
CATALOG_BYTES = 50_000_000
DOCUMENT_BYTES = 2_000_000_000
# In a drawing, with every block and array counted as often as it is placed. A curve is recorded as 257 points.
DRAWING_ENTITIES, DRAWING_CURVES, DRAWING_NESTING = 500_000, 20_000, 30
# In one IFC element's shape, with every mapped item counted as often as it is placed.
IFC_ITEMS = 20_000
# Nodes and members together, times the loads whose results go into an IFC file. Each takes some five entities.
IFC_RESULTS = 200_000
# Pairs of points within the tolerance of each other; and of a line and a point near enough to need a closer look.
CLOSE_PAIRS, NEIGHBOURS = 5_000_000, 100_000_000
# Of a section's mid-line; and of its mesh of finite strips, whose matrices are full.
WALLS, STRIPS = 1_000, 150
NESTING = 20
# In metres, across a section. Nobody builds with a larger one, so it is in the wrong unit.
SECTION_SIZE = 8.0
# The characters of a typed quantity.
TYPED = 200
ENTRIES = {
    "nodes": 500_000,
    "members": 500_000,
    "supports": 500_000,
    "materials": 10_000,
    "sections": 10_000,
    "connections": 10_000,
    "cases": 1_000,
    "combinations": 10_000,
}
# Nodes and members together, times the cases or the combinations: each such pair takes some hundreds of bytes.
RESULTS = 20_000_000
# The freedoms inside one member, whose matrix is full. A load or a step along it brings from 12 to a few hundred.
INNER_FREEDOMS = 4_000


def refuse_too_large(name: str, size: int, most: int) -> None:
    """`size` and `most` are in bytes."""
    if size > most:
        raise ModelError(f"{name} is larger than the limit of {most // 10**6} MB.")


def refuse_too_many(counts: dict[str, int]) -> None:
    """`counts` has the number of entries in each table of the model."""
    for key, most in ENTRIES.items():
        if counts[key] > most:
            raise ModelError(f"The model has {counts[key]:,} entries in '{key}', and the limit is {most:,}.")
    size, loads = counts["nodes"] + counts["members"], max(counts["cases"], counts["combinations"])
    if size * loads > RESULTS:
        raise ModelError(
            f"The model has {size:,} nodes and members under {loads:,} cases or combinations. "
            f"At that size the limit is {RESULTS // size:,} of them."
        )
