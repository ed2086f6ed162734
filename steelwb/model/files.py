"""Reading text as people save it, and JSON in both directions."""

from __future__ import annotations

import codecs
import json
import warnings
import zipfile
import zlib
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

from .errors import ModelError
from .limits import FILE_BYTES, refuse_too_large
from .saving import save_bytes

# What reading a damaged, cut or locked zip archive raises.
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError)


def code_page_warning(name: str) -> str:
    return f"{name} is read in the Western code page. If its names look wrong, save it as UTF-8."


def decode(raw: bytes, name: str, warn: Callable[[str], None]) -> str:
    """Text from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; else, with a warning, as Western."""
    try:
        return raw.decode(json.detect_encoding(raw))
    except UnicodeDecodeError:
        warn(code_page_warning(name))
        return raw.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")


class _Repeated(dict[str, Any]):
    """An object in which `key` stood more than once."""

    key: str


def _path_to_repeat(value: Any) -> list[str] | None:
    if isinstance(value, _Repeated):
        return [value.key]
    children = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, child in children:
        if (path := _path_to_repeat(child)) is not None:
            return [str(key), *path]
    return None


def _hint(text: str, position: int) -> str:
    """A sentence on the usual slips of a file edited by hand, where the fault at `position` is one of them."""
    around = text[max(0, position - 2) : position + 2]
    if not text.strip():
        return " The file is empty."
    if around[1:2] == "," and around.replace(",", "").isdigit():
        return " Write decimals with a point."
    if text.startswith(("//", "/*", "#"), position):
        return " JSON has no comments."
    if (text[:position].rstrip()[-1:] + text[position:].lstrip(",").lstrip()[:1]) in (",}", ",]"):
        return " Remove the comma after the last entry."
    if text.startswith("\\", position):
        return " Double each backslash, and save the file as UTF-8."
    return ""


def parse_json(text: str, name: str) -> Any:
    """Parse JSON, refusing a repeated key, of which a plain parser would silently keep the last."""
    repeats = []

    def build(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        built = dict(pairs)
        if len(built) == len(pairs):
            return built
        marked = _Repeated(built)
        marked.key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        repeats.append(marked)
        return marked

    try:
        data = json.loads(text, object_pairs_hook=build)
        path = _path_to_repeat(data) if repeats else None
    except json.JSONDecodeError as error:
        hint = _hint(text, error.pos)
        raise ModelError(
            f"{name} is not valid JSON: {error.msg} at line {error.lineno}, column {error.colno}.{hint}"
        ) from None
    except (RecursionError, ValueError):
        raise ModelError(f"{name} is not a model: it is nested too deeply, or a number is far too long.") from None
    if path:
        raise ModelError(f"{name}: the key '{path[-1]}' is repeated in {'/'.join(path[:-1]) or 'the top level'}.")
    return data


def read_bytes(path: Path, most: int = FILE_BYTES) -> bytes:
    """The whole file, unless it has more than `most` bytes."""
    try:
        with path.open("rb") as file:
            refuse_too_large(path.name, path.stat().st_size, most)
            # A pipe or a device has no size to ask for.
            raw = file.read(most + 1)
    except OSError as error:
        raise ModelError(f"Cannot read {path}: {error.strerror}.") from None
    refuse_too_large(path.name, len(raw), most)
    return raw


def unpacked_size(archive: zipfile.ZipFile) -> int:
    """What a zip archive says that it holds. Reading a part never gives more than that."""
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in archive.infolist()):
        # The other methods unpack without any bound.
        raise zipfile.BadZipFile
    return sum(part.file_size for part in archive.infolist())


def read_json(path: Path, warn: Callable[[str], None] = warnings.warn) -> Any:
    return parse_json(decode(read_bytes(path), path.name, warn), path.name)


def _laid_out(value: Any, indent: str = "") -> str:
    """JSON with one node, member or load to a line, so that files can be read and compared."""
    flat = json.dumps(value, ensure_ascii=False, allow_nan=False)
    if not isinstance(value, (dict, list)) or (indent and len(flat) <= 140):
        return flat
    inner = indent + "  "
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + _laid_out(item, inner) for item in value) + f"\n{indent}]"
    rows = (f"{inner}{json.dumps(key, ensure_ascii=False)}: {_laid_out(item, inner)}" for key, item in value.items())
    return "{\n" + ",\n".join(rows) + f"\n{indent}}}"


def write_json(data: Any, path: Path) -> None:
    save_bytes(path, (_laid_out(data) + "\n").encode("utf-8", "backslashreplace"))
