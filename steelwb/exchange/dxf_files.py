"""Opening and saving DXF files, and telling whether the one that is there may be replaced.

Each drawing that we write has a seal among its custom properties: a checksum of its entities.
"""

from __future__ import annotations

import hashlib
import io
import logging
import re
import struct
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..model.errors import ModelError
from ..model.files import code_page_warning, decode, read_bytes
from ..model.libraries import MissingLibraryError, require
from ..model.limits import DRAWING_CURVES, DRAWING_ENTITIES, DRAWING_NESTING
from ..model.saving import is_vacant, save_bytes, would_lose

_SEAL = "steelwb"
# The first view of a drawing of ours is this much higher than its lines reach.
VIEW_MARGIN = 1.2
_BYTE_ORDER_MARKS = (b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff")


def open_drawing(path: Path, warn: Callable[[str], None]) -> Any:
    ezdxf, recover = require("ezdxf"), require("ezdxf.recover")
    raw = read_bytes(path)
    if raw.startswith(b"AC10"):
        raise ModelError(f"{path.name} is a DWG file. Save it as DXF.")
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        if raw.startswith(b"AutoCAD Binary DXF"):
            return ezdxf.readfile(path)
        drawing, auditor = recover.read(io.BytesIO(_tidied(_readable(raw, path.name, warn), path.name)))
    except ModelError:
        raise
    except (ezdxf.DXFError, ValueError, LookupError, TypeError, AttributeError, StopIteration, struct.error) as error:
        raise ModelError(f"{path.name} is not a DXF file, or is damaged: {str(error) or 'it ends too soon'}") from None
    if faults := len(auditor.errors):
        warn(f"The file is damaged in {faults} places, which were mended or skipped. Check the result.")
    return drawing


def _is_utf8(raw: bytes) -> bool:
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def _readable(raw: bytes, name: str, warn: Callable[[str], None]) -> bytes:
    """A text drawing in which ezdxf will read each letter as it was meant.

    Before AutoCAD 2007 a drawing names its code page, but many programs write UTF-8 whatever it says. Text in a code
    page is almost never valid UTF-8, so that is tried first. DXF's own escapes work in every version.
    """
    is_marked = raw.startswith(_BYTE_ORDER_MARKS) or b"\x00" in raw[:4]
    if is_marked or _is_utf8(raw) or re.search(rb"\$ACADVER\s+1\s+AC10[2-9]", raw):
        text = decode(raw, name, warn)
        return re.sub(r"[^\x00-\x7f]", lambda letter: f"\\U+{min(ord(letter[0]), 0xFFFD):04X}", text).encode()
    if b"$DWGCODEPAGE" not in raw:
        warn(code_page_warning(name))
    return raw


def _tidied(raw: bytes, name: str) -> bytes:
    """A text drawing without what editors and other programs do to it."""
    rows = [row.strip() for row in raw.strip().splitlines()]
    if b"EOF" not in rows:
        raise ModelError(f"{name} is not a DXF file, or is cut short: its end mark is missing.")
    # ezdxf takes a minute over a million entities, before they could be counted there.
    if rows[::2].count(b"0") > 2 * DRAWING_ENTITIES:
        raise _too_many_entities(name)
    for number in range(1, len(rows), 2):
        # ezdxf would cut a number off at a decimal comma.
        if b"," in rows[number] and rows[number - 1].isdigit() and _is_real(int(rows[number - 1])):
            rows[number] = rows[number].replace(b",", b".")
    return b"\n".join(rows)


def _is_real(code: int) -> bool:
    return 10 <= code <= 59 or 110 <= code <= 149 or 210 <= code <= 239


def _too_many_entities(name: str) -> ModelError:
    return ModelError(
        f"{name} has too many entities: the limit is {DRAWING_ENTITIES:,}, and {DRAWING_CURVES:,} curves, "
        "with every copy of a block. Save the structure's layers as a drawing of their own."
    )


def _own_size(entity: Any) -> tuple[int, int]:
    """How many lines and curves it stands for together, and how many of them are curves."""
    kind = entity.dxftype()
    if kind == "LWPOLYLINE":
        return len(entity), sum(bool(bulge) for (bulge,) in entity.get_points("b"))
    if kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline):
        return len(entity), sum(bool(vertex.dxf.bulge) for vertex in entity.vertices)
    return 1, int(kind in ("ARC", "ELLIPSE", "SPLINE"))


def refuse_too_large(drawing: Any, name: str) -> None:
    """Count what blocks and arrays would unfold into, without unfolding them."""
    of_block: dict[str, tuple[int, int]] = {}

    def size(layout: Any, depth: int) -> tuple[int, int]:
        if depth > DRAWING_NESTING:
            raise ModelError(f"{name} has a block that holds itself, or over {DRAWING_NESTING} blocks in each other.")
        entities = curves = 0
        for entity in layout:
            copies, (own, own_curves) = 1, _own_size(entity)
            if entity.dxftype() == "INSERT" and (block := entity.block()) is not None:
                if block.name not in of_block:
                    of_block[block.name] = size(block, depth + 1)
                copies = max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1) if entity.mcount > 1 else 1
                own, own_curves = own + of_block[block.name][0], of_block[block.name][1]
            entities += copies * own
            curves += copies * own_curves
        if entities > DRAWING_ENTITIES or curves > DRAWING_CURVES:
            raise _too_many_entities(name)
        return entities, curves

    size(drawing.modelspace(), 0)


def _entities(drawing: Any) -> Iterator[Any]:
    """Of the model, the sheets and the blocks; but not the arrowheads that ezdxf gives every drawing."""
    for block in drawing.blocks:
        if not block.name.startswith("_"):
            yield from (entity for entity in block if entity.dxftype() != "VIEWPORT")


def _checksum(drawing: Any) -> str:
    """Of what is drawn, so that it outlasts a program that only opens and saves the file."""
    digest = hashlib.sha256()
    for entity in _entities(drawing):
        kind = entity.dxftype()
        places = {"LINE": ("start", "end"), "TEXT": ("insert",)}.get(kind, ())
        numbers = [f"{number + 0.0:.9g}" for place in places for number in entity.dxf.get(place, (0, 0, 0))]
        words = [entity.dxf.layer, entity.dxf.text if kind == "TEXT" else ""] if places else []
        plain = [require("ezdxf").decode_dxf_unicode(word).strip() for word in words]
        # A letter past the first plane of Unicode does not survive reading.
        digest.update(repr([kind, numbers, [re.sub("[\ufffd-\U0010ffff]", "", word) for word in plain]]).encode())
    return digest.hexdigest()[:20]


def save(drawing: Any, path: Path) -> None:
    drawing.header.custom_vars.append(_SEAL, _checksum(drawing))
    text = io.StringIO()
    drawing.write(text)
    save_bytes(path, text.getvalue().encode("utf-8", "replace"), was_examined=True)


def _is_from_first_release(drawing: Any) -> bool:
    """Those have no seal. They are known by their entities, and by a first view that fits their lines exactly."""
    entities = list(_entities(drawing))
    lines = [entity for entity in entities if entity.dxftype() == "LINE"]
    labels = [one for one in entities if one.dxftype() == "TEXT" and one.dxf.layer.endswith(("labels", "Table"))]
    views = drawing.viewports.get("*Active")
    if not lines or len(lines) + len(labels) < len(entities) or len(views) != 1:
        return False
    points = np.array([tuple(end) for line in lines for end in (line.dxf.start, line.dxf.end)])
    low, high = points.min(axis=0), points.max(axis=0)
    wanted = [VIEW_MARGIN * (high - low).max(), *(low + high)[:2] / 2]
    return bool(np.allclose([views[0].dxf.height, *tuple(views[0].dxf.center)[:2]], wanted, rtol=1e-12, atol=1e-12))


def refuse_replacing(path: Path) -> None:
    """Raise unless the drawing there, if any, is our own output as we left it."""
    if is_vacant(path):
        return
    try:
        drawing = open_drawing(path, lambda _warning: None)
    except MissingLibraryError:
        raise
    except ModelError:
        raise would_lose(path, "what it holds now, which cannot be read as DXF") from None
    seal = drawing.header.custom_vars.get(_SEAL)
    if seal is None and not _is_from_first_release(drawing):
        raise would_lose(path, "the drawing that it holds, which another program has made")
    if seal is not None and seal != _checksum(drawing):
        raise would_lose(path, "the changes that were made to it since it was exported")
