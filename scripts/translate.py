"""Brings the catalogues in steelwb/language up to date with the source, and compiles them for FreeCAD.

    python scripts/translate.py            every language
    python scripts/translate.py es-ES      that one, which may be new

Translations are kept, texts that have left the source are dropped, and new ones are listed and left unfinished.
"""

from __future__ import annotations

import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import hosting
from source_texts import source_texts

sys.path.insert(0, str(hosting.CHECKOUT))

from steelwb.language.catalogue import ENGLISH, languages, messages, path_of

# For the texts that we translate ourselves. The other contexts are FreeCAD's.
OWN_CONTEXT = "steelwb"


def _fields() -> list[Any]:
    from steelwb.document.schema import FIELDS, RESULT_FIELDS

    return [field for table in (FIELDS, RESULT_FIELDS) for of_kind in table.values() for field in of_kind]


def whole_names() -> dict[str, str]:
    """The property editor parts a name before each capital, as in "My_k Nm". The English file puts it right."""
    parted = {re.sub(r"(?<=[^A-Z])(?=[A-Z])", " ", field.name): field.name for field in _fields() if "_" in field.name}
    return {text: name for text, name in parted.items() if text != name}


def freecad_texts() -> dict[str, list[str]]:
    """Inside FreeCAD's GUI: what it translates by itself, under the contexts in which it looks."""
    from steelwb.gui import commands, views

    loose = {text for text, place, _ in source_texts() if place == "gui/workbench.py" and "%" not in text} - {
        "Workbench"
    }
    return {
        "Workbench": [*sorted(loose), *commands.SUBMENUS],
        "App::Property": [*(field.tip for field in _fields()), *views.VIEW_SWITCHES.values()],
        **{name: [command.text, command.tip] for name, command in sorted(commands.COMMANDS.items())},
    }


def inside(_folder: Path) -> str:
    return json.dumps(freecad_texts())


def _wanted() -> dict[str, dict[str, str]]:
    """By context, each text with a note for the translator."""
    with tempfile.TemporaryDirectory() as folder:
        found = json.loads(hosting.run_in_gui(Path(__file__), Path(folder)))
    wanted = {context: dict.fromkeys(filter(None, texts), "") for context, texts in found.items()}
    taken, own = {text for texts in wanted.values() for text in texts}, wanted.setdefault(OWN_CONTEXT, {})
    for text, place, values in source_texts():
        if text not in taken:
            own.setdefault(text, f"{place} {values}".strip())
    # FreeCAD names the group of a page of preferences in this context.
    return wanted | {"QObject": {"Steel": ""}}


def _write(language: str, wanted: dict[str, dict[str, str]]) -> list[str]:
    """Returns the texts that have no translation."""
    path = path_of(language)
    old = list(messages(path)) if path.exists() else []
    anywhere = {source: translation for _, source, translation in old}
    in_context = {(context, source): translation for context, source, translation in old}
    in_context |= {("App::Property", text): name for text, name in whole_names().items()}
    root, missing = (
        ElementTree.Element("TS", version="2.1", language=language.replace("-", "_"), sourcelanguage="en"),
        [],
    )
    for name, texts in wanted.items():
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for text, note in texts.items():
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = text
            if note:
                ElementTree.SubElement(message, "extracomment").text = note
            translation = in_context.get((name, text)) or anywhere.get(text)
            ElementTree.SubElement(
                message, "translation", {} if translation else {"type": "unfinished"}
            ).text = translation
            missing += [] if translation else [text]
    ElementTree.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8", newline="\n")
    return missing


def _lrelease() -> str:
    if not (program := shutil.which("lrelease6", path=Path(sys.executable).parent) or shutil.which("lrelease")):
        raise SystemExit("Qt's lrelease is missing. It comes with the FreeCAD of scripts/setup --host conda.")
    return program


def main() -> None:
    program, wanted = _lrelease(), _wanted()
    for language in sys.argv[1:] or languages():
        texts = {"App::Property": dict.fromkeys(whole_names(), "")} if language == ENGLISH else wanted
        missing, path = _write(language, texts), path_of(language)
        subprocess.run([program, "-silent", "-nounfinished", path, "-qm", path.with_suffix(".qm")], check=True)
        print("\n".join([*missing, f"{path.name}: {len(missing)} texts to translate"]))


if __name__ == "__main__":
    main()
