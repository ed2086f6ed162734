"""Writing a file whole or not at all, and never over what cannot be written again."""

from __future__ import annotations

import errno
import os
import shutil
import uuid
from contextlib import suppress
from pathlib import Path

from .errors import ModelError

_OF_OTHER_PROGRAMS = (".fcstd", ".ifc", ".ifczip", ".dxf")


def save_bytes(path: Path, contents: bytes, was_examined: bool = False) -> None:
    """Write beside the file, read that back, and only then put it in the file's place.

    A document, an IFC file or a drawing is replaced only by a writer that has examined what it holds.
    """
    if path.suffix.lower() in _OF_OTHER_PROGRAMS and not was_examined and not is_vacant(path):
        raise would_lose(path, "what it holds now, which is of another kind")
    target = path.resolve()
    scratch = target.with_name(f".steelwb-{uuid.uuid4().hex[:12]}.part")
    try:
        _require_writable(path, target)
        with scratch.open("xb") as file:
            file.write(contents)
            file.flush()
            # A full disk or a network drive may report its failure no sooner than this.
            os.fsync(file.fileno())
        if scratch.read_bytes() != contents:
            raise ModelError(f"Cannot write {path}: what was saved does not read back the same. Is the disk full?")
        # Not every file system has permissions.
        with suppress(OSError):
            shutil.copymode(target, scratch)
        _replace(path, scratch, target)
    except OSError as error:
        raise ModelError(f"Cannot write {path}: {_cause(error)}.") from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def save_text(path: Path, text: str) -> None:
    save_bytes(path, text.encode("utf-8", "replace"))


def _require_writable(path: Path, target: Path) -> None:
    if target.exists() and not target.is_file():
        raise ModelError(f"Cannot write {path}: it is a folder or a device.")
    # Replacing a file asks only its folder for permission.
    if target.exists() and not os.access(target, os.W_OK):
        raise ModelError(f"Cannot write {path}: it is read-only.")


def _replace(path: Path, scratch: Path, target: Path) -> None:
    try:
        scratch.replace(target)
    except PermissionError:
        # The folder took the scratch file, so the cause is the file itself. Windows locks one that is open.
        raise ModelError(f"Cannot write {path}: it may be open in another program. Close it there.") from None


def _cause(error: OSError) -> str:
    """In the words of POSIX on every system, since those are the ones that are translated."""
    return os.strerror(error.errno or errno.EIO)


def is_vacant(path: Path) -> bool:
    """Whether writing there can lose nothing."""
    try:
        return not path.is_file() or path.stat().st_size == 0
    except OSError:
        # Saving will say what is wrong with the place.
        return True


def would_lose(path: Path, what: str) -> ModelError:
    """The refusal to replace a file that holds more than our own output."""
    return ModelError(f"Writing {path.name} would lose {what}. Choose another name, or delete that file first.")
