"""`steelwb section`."""

from __future__ import annotations

import argparse
import json
from typing import Any

import numpy as np

from ..api import Model, load
from ..model.errors import ModelError
from ..model.units import METRES, Units
from ..report.sections import critical_loads_table, section_text, signatures
from ..report.text import table_text
from ..sections.catalog_files import CATALOG_SUFFIXES
from ..sections.finite_strips import Signature
from ..sections.section import sections_of
from ..sections.user_catalog import read_catalog
from ._shared import Commands, load_model, model_command, warn


def _load(options: argparse.Namespace) -> Model:
    if options.model.suffix.casefold() not in CATALOG_SUFFIXES:
        return load_model(options)
    catalog = read_catalog(options.model, Units(options.length, "N"), options.length)
    warn(*catalog.warnings)
    return load({"units": {"length": options.length, "force": "N"}, "sections": catalog.entries})


def _curve_dict(curve: Signature) -> dict[str, Any]:
    modes = {"local": curve.local, "distortional": curve.distortional}
    return {
        "half_wavelengths": curve.half_wavelengths.tolist(),
        "values": [float(value) if np.isfinite(value) else None for value in curve.factors],
        **{
            key: mode and {"value": mode.factor, "half_wavelength": mode.half_wavelength} for key, mode in modes.items()
        },
    }


def run(options: argparse.Namespace) -> None:
    model = _load(options)
    if not (sections := sections_of(model)):
        raise ModelError("The model has no sections.")
    curves = {name: signatures(model, name) for name in sections if options.strips}
    if options.json:
        found: dict[str, dict[str, Any]] = {name: section.to_dict() for name, section in sections.items()}
        for name, by_action in curves.items():
            found[name]["strips"] = {action: _curve_dict(curve) for action, curve in by_action.items()}
        print(json.dumps({"sections": found, "entries": dict(model.sections)}))
        return
    blocks = []
    for name, section in sections.items():
        blocks.append(section_text(name, section, model.units))
        if curves.get(name):
            blocks.append(table_text(critical_loads_table(name, curves[name], model.units)))
    print("\n\n".join(blocks))


def register(commands: Commands) -> None:
    parser = model_command(
        commands, "section", "the properties of each section of a model, or a .csv or .xlsx catalogue", run
    )
    parser.add_argument("--strips", action="store_true", help="add local and distortional buckling, by finite strips")
    parser.add_argument("--length", choices=METRES, default="mm", help="of a catalogue's columns that name no unit")
