"""Opening IFC files, and reading entities that may break their schema."""

from __future__ import annotations

import io
import re
import zipfile
from pathlib import Path
from typing import Any

from ...model.errors import ModelError
from ...model.files import ZIP_FAULTS, decode, read_bytes, unpacked_size
from ...model.libraries import require
from ...model.limits import IFC_BYTES, refuse_too_large
from .records import Report

APPLICATION = "steelwb"
# What reading an entity raises when an attribute is missing, dangling or of the wrong type.
FAULTS = (AttributeError, TypeError, ValueError, IndexError, KeyError, RuntimeError, ArithmeticError)
_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
# One that is never closed runs to the end, or the search would start over at each further opening.
COMMENT_OR_TEXT = re.compile(r"/\*.*?(?:\*/|\Z)|'[^']*(?:''[^']*)*(?:'|\Z)", re.DOTALL)
DATA_START = re.compile(r"ENDSEC\s*;(?:\s|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/)*DATA\s*(?:\([^;]*\))?\s*;", re.IGNORECASE)
# With $ in place of each text. ifcopenshell 0.8 refuses any other, and then fails in its own clean-up.
_SOUND_HEADER = re.compile(
    r"ISO-10303-21;\s*HEADER\s*;\s*FILE_DESCRIPTION\s*\([$(),\s]*\)\s*;\s*FILE_NAME\s*\([$(),\s]*\)\s*;"
    r"\s*FILE_SCHEMA\s*\([$(),\s]*\)\s*;.*",
    re.IGNORECASE | re.DOTALL,
)
_BLANK_HEADER = (
    "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA((''));"
)
# What a backslash may start in a text, by ISO 10303-21.
_CODES = r"\\X\\[0-9A-Fa-f]{2}|\\X2\\(?:[0-9A-Fa-f]{4})+\\X0\\|\\X4\\(?:[0-9A-Fa-f]{8})+\\X0\\"
_ESCAPE = re.compile(rf"{_CODES}|\\\\|\\S\\.|\\P[A-I]\\", re.DOTALL)
_CODE_OR_BACKSLASH = re.compile(rf"({_CODES})|\\")


def read_text(path: Path, report: Report) -> str:
    """Of an .ifc file, or of the first one in a zip archive."""
    raw = read_bytes(path, IFC_BYTES)
    if raw.startswith(b"PK\x03\x04"):
        raw = _unpacked(raw, path.name, report)
    return decode(raw, path.name, report.note).strip("\ufeff\x00\x1a \t\r\n")


def _unpacked(raw: bytes, name: str, report: Report) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            # macOS adds a hidden twin of each file.
            parts = [part for part in archive.infolist() if not part.filename.startswith("__MACOSX/")]
            models = [part for part in parts if part.filename.lower().endswith(".ifc")]
            if not models:
                raise ModelError(f"{name} is not an IFC file: it is a zip archive without one.")
            refuse_too_large(f"{name}, unpacked,", unpacked_size(archive), IFC_BYTES)
            if len(models) > 1:
                first, others = label(models[0].filename), ", ".join(label(part.filename) for part in models[1:6])
                report.note(f"{name} holds several IFC files. Only {first} is read, and not {others}.")
            with archive.open(models[0]) as model:
                return model.read(models[0].file_size)
    except ModelError:
        raise
    except ZIP_FAULTS:
        raise ModelError(f"{name} is a damaged or locked zip archive.") from None


def _mended(match: re.Match[str]) -> str:
    """A comment as a space; and a text with its backslashes doubled, if they were left single, as in a Windows path."""
    text = match[0]
    if text.startswith("/*"):
        return " "
    if "\\" not in text or "\\" not in _ESCAPE.sub("", text):
        return text
    return _CODE_OR_BACKSLASH.sub(lambda found: found[1] or "\\\\", text)


def _escaped(match: re.Match[str]) -> str:
    """Letters that a text editor left as they are, in the form that ISO 10303-21 asks for."""
    if ord(match[0]) > 0xFFFF:
        return f"\\X4\\{ord(match[0]):08X}\\X0\\"
    return f"\\X2\\{ord(match[0]):04X}\\X0\\"


def open_file(path: Path, report: Report) -> Any:
    text = read_text(path, report)
    if "ISO-10303-21;" not in text[:4000].upper():
        hint = " It looks like XML: save it as plain .ifc (STEP) text." if text.startswith("<") else ""
        raise ModelError(f"{path.name} is {'not an IFC file' if text else 'empty'}.{hint}")
    if "END-ISO-10303-21" not in text[-4000:].upper():
        raise ModelError(f"{path.name} is truncated: its closing line is missing. Export or copy it again.")
    header, *data = DATA_START.split(text[text[:4000].upper().index("ISO-10303-21;") :].replace("\0", ""), maxsplit=1)
    mended = COMMENT_OR_TEXT.sub(_mended, header)
    declared = _SCHEMA.search(mended) or _SCHEMA.search(header)
    schema = declared[1].upper() if declared else "none"
    if declared is None or not schema.startswith("IFC"):
        raise ModelError(f"{path.name} is not an IFC file: it is a STEP file of the schema {schema}.")
    known = {"IFC2X3": "IFC2X3", "IFC4X3": "IFC4X3_ADD2", "IFC4X1": "IFC4X3_ADD2", "IFC4X2": "IFC4X3_ADD2"}
    nearest = "IFC4" if re.fullmatch(r"IFC4(_.*)?", schema) else known.get(schema[:6])
    if nearest is None:
        raise ModelError(f"{path.name} has the schema {schema}. IFC2X3, IFC4 and IFC4X3 can be read.")
    if schema not in (nearest, "IFC4X3"):
        report.note(f"The schema {schema} is read as {nearest}.")
    if not data:
        raise ModelError(f"{path.name} cannot be read as IFC: it has no section DATA.")
    if not _SOUND_HEADER.fullmatch(COMMENT_OR_TEXT.sub("$", mended)):
        report.note("The file's header is faulty, and is ignored.")
        mended = _BLANK_HEADER
    mended = _SCHEMA.sub(f"FILE_SCHEMA(('{'IFC4X3' if schema == 'IFC4X3' else nearest}'", mended, count=1)
    text = f"{mended}ENDSEC;\nDATA;{COMMENT_OR_TEXT.sub(_mended, data[0])}"
    text = re.sub(r"[^\x01-\x7f]", _escaped, text)
    parser = require("ifcopenshell").file
    try:
        file = parser.from_string(text + "\n")
        known_ids = {entity.id() for entity in file}
    except Exception as error:  # The parser's exceptions have no base in common.
        raise ModelError(f"{path.name} cannot be read as IFC: {str(error).strip()[:200]}") from None
    if lost := {*map(int, re.findall(r"#(\d+)", COMMENT_OR_TEXT.sub("", text)))} - known_ids:
        report.unreadable = len(lost)
        report.note(
            f"The file has errors: {len(lost)} of its entities are missing or unreadable, the first being "
            f"#{min(lost)}. It is read as far as it can be."
        )
    return file


def by_type(file: Any, *classes: str) -> list[Any]:
    """In the file's order. A class that the schema lacks has no entities."""
    found = []
    for name in classes:
        try:
            found += file.by_type(name)
        except RuntimeError:
            continue
    return sorted(found, key=lambda entity: entity.id())


def attribute(entity: Any, name: str) -> Any:
    """None where the entity, its schema or its line in the file lacks it."""
    try:
        return getattr(entity, name)
    except FAULTS:
        return None


def entities(value: Any) -> list[Any]:
    """The entities of a list that may be unset."""
    return [item for item in value if hasattr(item, "is_a")] if isinstance(value, (tuple, list)) else []


def is_a(entity: Any, name: str) -> bool:
    return hasattr(entity, "is_a") and bool(entity.is_a(name))


def plain(value: Any) -> Any:
    """A typed value such as IfcBoolean, or a bare one, as Python's."""
    return value.wrappedValue if hasattr(value, "is_a") and not value.id() else value


def label(value: Any) -> str:
    """Text that a model can hold."""
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", " ", value) if isinstance(value, str) else ""


def is_ours(entity: Any) -> bool:
    application = attribute(attribute(entity, "OwnerHistory"), "OwningApplication")
    return bool(attribute(application, "ApplicationIdentifier") == APPLICATION)
