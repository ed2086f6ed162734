"""`steelwb convert`."""

from __future__ import annotations

import argparse
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..api import load
from ..convert import format_of, read_contents, refuse_replacing, write_contents, write_ifc_file
from ..exchange.dxf_reader import UNITS
from ..model.errors import ModelError
from ..model.units import parse_quantity
from ._shared import Commands, add_json_flag, warn

# The formats that each flag is for.
_READING: dict[str, Sequence[str]] = dict.fromkeys(("units", "tolerance"), (".dxf", ".ifc"))
_READING |= dict.fromkeys(("up", "layers", "section", "material"), (".dxf",))
_READING |= dict.fromkeys(
    ("read", "analysis_model", "force_unit", "reach", "shortest", "pinned", "no_offsets"), (".ifc",)
)
_WRITING = {"numbered": (".dxf",)} | dict.fromkeys(("original", "order", "no_results"), (".ifc",))
_IFC_NAMES = {"units": "length_unit", "tolerance": "tolerance_mm", "shortest": "shortest_mm", "read": "source"}


def _given(options: argparse.Namespace, flags: Mapping[str, Sequence[str]], path: Path, use: str) -> dict[str, Any]:
    given = {name: value for name in flags if (value := getattr(options, name)) is not None and value is not False}
    for name in given:
        if format_of(path) not in flags[name]:
            raise ModelError(f"--{name.replace('_', '-')} is for {use} a {' or '.join(flags[name])} file.")
    return given


def _reading_options(options: argparse.Namespace) -> dict[str, Any]:
    given = _given(options, _READING, options.source, "reading")
    for name in given.keys() & {"tolerance", "shortest"}:
        try:
            given[name] = parse_quantity(given[name], "mm")
        except ModelError as error:
            raise ModelError(f"--{name}: {error}") from None
    if "layers" in given:
        given["layers"] = [name.strip() for name in given["layers"].split(",") if name.strip()]
    if format_of(options.source) != ".ifc":
        return given
    given["offsets"] = not given.pop("no_offsets", False)
    return {_IFC_NAMES.get(name, name): value for name, value in given.items()}


def run(options: argparse.Namespace) -> None:
    target = format_of(options.target)
    _given(options, _WRITING, options.target, "writing")
    if target != ".fcstd" and options.original is None:
        # Before the work. A document is examined as it is written, to start FreeCAD only once.
        refuse_replacing(options.target)
    contents = read_contents(options.source, warn, **_reading_options(options))
    model = load(contents.data)
    if target == ".ifc":
        if options.target.exists() and options.target.samefile(options.source):
            raise ModelError(f"That would replace {options.source.name} with only its bars. Choose another name.")
        order = None if options.no_results else options.order or 1
        write_ifc_file(contents, options.target, warn, order, options.original)
    else:
        write_contents(contents, options.target, options.numbered)
    if target == ".dxf":
        warn("A drawing keeps the lines and their groups, but no sections, supports or loads.")
    nodes, members = len(model.node_ids), len(model.members.ids)
    if options.json:
        print(json.dumps({"output": str(options.target), "nodes": nodes, "members": members}))
    else:
        print(f"Wrote {options.target}: {nodes} nodes, {members} members.")


def register(commands: Commands) -> None:
    parser = commands.add_parser("convert", help="between .json, .FCStd, .dxf and .ifc, by the files' extensions")
    parser.add_argument("source", type=Path, metavar="IN")
    parser.add_argument("target", type=Path, metavar="OUT")
    add_json_flag(parser)
    both = parser.add_argument_group("reading a .dxf or an .ifc")
    both.add_argument("--units", help=f"of length, one of {', '.join(UNITS)}; by default those that the file states")
    both.add_argument(
        "--tolerance", help="ends this close are joined: in mm, or with a unit; 1 in a drawing, by section depth in IFC"
    )
    reading = parser.add_argument_group("reading a .dxf")
    reading.add_argument("--up", help="X, Y or Z; by default Y for a flat drawing, else Z")
    reading.add_argument("--layers", metavar="A,B", help="by default all that are neither off nor frozen")
    reading.add_argument("--section", help="a catalogue name for all members; IPE200 by default")
    reading.add_argument("--material", help="a grade for all members; S275 by default")
    writing = parser.add_argument_group("writing a .dxf")
    writing.add_argument("--numbered", action="store_true", help="write the ids of bars and nodes")
    reading = parser.add_argument_group("reading an .ifc")
    reading.add_argument("--read", metavar="MODEL", help="analytical or physical; by default the first that it has")
    reading.add_argument("--analysis-model", metavar="NAME", help="which one, where the file has several")
    reading.add_argument("--force-unit", help="what the file's forces are really in, such as kN")
    reading.add_argument("--reach", help="how far an end may be from the bar it joins, in section depths; 1 by default")
    reading.add_argument("--shortest", help="shorter parts are left out: in mm, or with a unit; 500 by default")
    reading.add_argument("--pinned", action="store_true", help="hinges at the ends of solid beams and braces")
    reading.add_argument("--no-offsets", action="store_true", help="bars run from node to node, without rigid arms")
    writing = parser.add_argument_group("writing an .ifc")
    writing.add_argument("--original", type=Path, metavar="IFC", help="write an updated copy of the imported file")
    writing.add_argument("--order", type=int, choices=(1, 2), help="of the results and checks; 1 by default")
    writing.add_argument("--no-results", action="store_true", help="write the model without analysing it")
    parser.set_defaults(run=run)
