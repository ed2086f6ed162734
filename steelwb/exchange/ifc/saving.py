"""Saving IFC files, and telling whether the one that is there may be replaced.

Each file that we write has a seal in its header: a checksum of its entities, which any later change breaks.
"""

from __future__ import annotations

import hashlib
import io
import re
import uuid
import zipfile
from pathlib import Path
from typing import Any

from ...model.errors import ModelError
from ...model.libraries import require
from ...model.saving import is_vacant, save_bytes, would_lose
from .files import COMMENT_OR_TEXT, DATA_START, FAULTS, read_text
from .records import Report

_SEAL = "Comment [steelwb {}]"
_FIND_SEAL = re.compile(r"Comment \[steelwb (\w*)\]")
# The class, the GlobalId and the owner history of an entity that has an identity.
_ROOTED = re.compile(r"=\s*(IFC\w+)\s*\(\s*'([0-3][\w$]{21})'\s*,\s*(#\d+|\$)", re.IGNORECASE)
_OUR_APPLICATION = re.compile(r"IFCAPPLICATION\([^;]*'steelwb'\)")
# They start with a name and a reference, and the name may look like a GlobalId.
_UNROOTED = re.compile("IFC(PROPERTYSINGLEVALUE|MATERIAL.*|STRUCTURALLOAD(?!CASE|GROUP).*|BOUNDARY.*)")
# What a viewer or an editor adds without any GlobalId, and we never write.
_ADDITIONS = re.compile(r"=\s*IFC(STYLEDITEM|PRESENTATIONLAYER|MAPCONVERSION|CLASSIFICATION|DOCUMENT)", re.IGNORECASE)
_OUR_UUID_VERSION = 5
_UNKNOWN_CONTENTS = "what it holds now, which cannot be read as IFC"


def _checksum(text: str) -> str:
    """Of all but the header, whatever the line ends."""
    entities = DATA_START.split(text, maxsplit=1)[-1].strip()
    return hashlib.sha256(entities.replace("\r", "").replace("\n", "").encode("utf-8", "replace")).hexdigest()[:20]


def save(file: Any, path: Path) -> None:
    description = file.header.file_description
    kept = [text for text in description.description or () if not _FIND_SEAL.match(text)]
    description.description = (*kept, _SEAL.format(""))
    text = file.to_string()
    contents = text.replace(_SEAL.format(""), _SEAL.format(_checksum(text)), 1).encode("utf-8")
    if path.suffix.lower() == ".ifczip":
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(f"{path.stem}.ifc", contents)
        contents = packed.getvalue()
    save_bytes(path, contents, was_examined=True)


def _is_our_id(global_id: str) -> bool:
    """Ours follow from names. Other programs draw theirs at random, even when they copy one of our entities."""
    try:
        return uuid.UUID(require("ifcopenshell.guid").expand(global_id)).version == _OUR_UUID_VERSION
    except FAULTS:
        return False


def _foreign_classes(text: str) -> list[str]:
    """The class of each entity that another program has made."""
    rooted = [found for found in _ROOTED.findall(text) if not _UNROOTED.fullmatch(found[0].upper())]
    foreign = [kind.upper() for kind, global_id, owner in rooted if owner == "$" or not _is_our_id(global_id)]
    return foreign + [f"IFC{kind.upper()}" for kind in _ADDITIONS.findall(COMMENT_OR_TEXT.sub("", text))]


def refuse_replacing(path: Path, project: str | None = None) -> None:
    """Raise unless the file there, if any, is our own output as we left it.

    An updated copy holds other programs' entities too, so only another update of its `project`, a GlobalId, may
    replace it.
    """
    if is_vacant(path):
        return
    require("ifcopenshell")
    try:
        text = read_text(path, Report())
    except ModelError:
        raise would_lose(path, _UNKNOWN_CONTENTS) from None
    if not DATA_START.search(text):
        raise would_lose(path, _UNKNOWN_CONTENTS)
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            if len(archive.namelist()) > 1:
                raise would_lose(path, "the other files in that archive")
    seal = _FIND_SEAL.search(text)
    is_as_left = seal is not None and seal[1] == _checksum(text)
    if is_as_left and project is not None and f"IFCPROJECT('{project}'" in text:
        return
    foreign = _foreign_classes(text)
    # Every export has an analysis model. The example has none, and stands for an architect's file.
    if foreign or not _OUR_APPLICATION.search(text) or "IFCSTRUCTURALANALYSISMODEL(" not in text:
        examples = ", ".join(list(dict.fromkeys(foreign))[:3]) or "IFCPROJECT"
        raise would_lose(path, f"what another program has put in it ({examples})")
    # The first release set no seal.
    if seal is not None and not is_as_left:
        raise would_lose(path, "the changes that were made to it since it was exported")
