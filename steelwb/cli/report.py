"""`steelwb report`."""

from __future__ import annotations

import argparse
import json
from pathlib import Path

from ..api import analyze
from ..convert import refuse_replacing
from ..design import check, names_a_code
from ..language import ENGLISH, languages
from ..model.errors import ModelError
from ..model.units import UNIT_SYSTEMS
from ..report.bill import bill, write_marks_dxf
from ..report.calculation import write_report
from ..report.checks import summary
from ..report.text import write_csv
from ._shared import Commands, load_whole_model, model_command, warn
from .check import add_check_flags

_SYSTEMS = {name.replace(" ", ""): units for name, units in UNIT_SYSTEMS.items()}


def _destination(path: Path, suffixes: tuple[str, ...]) -> Path:
    if path.suffix.casefold() not in suffixes:
        raise ModelError(f"Cannot write {path}: its name must end in {suffixes[0]}.")
    return path


def _language(text: str) -> str:
    """pt_br is pt-BR too."""
    return next((code for code in languages() if code.casefold() == text.casefold().replace("_", "-")), text)


def run(options: argparse.Namespace) -> int:
    default = options.model.with_name(options.model.stem.removesuffix(".model") + ".html")
    files = {"report": _destination(options.output or default, (".html", ".htm"))}
    files |= {"bill": _destination(options.bill, (".csv",))} if options.bill else {}
    files |= {"dxf": _destination(options.dxf, (".dxf",))} if options.dxf else {}
    if options.dxf:
        refuse_replacing(options.dxf)
    model, units = load_whole_model(options), _SYSTEMS.get(options.units)
    checks = (
        check(model, options.order, options.code) if options.code or options.member or names_a_code(model) else None
    )
    source = checks or analyze(model, options.order)
    warn(
        *source.warnings,
        *([it.message for it in checks.gaps] if checks else ["No design code is named: nothing is checked."]),
    )
    write_report(source, files["report"], units, options.member, options.full, language=options.language)
    if options.bill:
        write_csv(bill(model, units), options.bill, options.decimal_comma)
    if options.dxf:
        write_marks_dxf(model, options.dxf, units)
    if options.json:
        print(json.dumps({key: str(path) for key, path in files.items()} | {"status": checks and checks.status}))
    else:
        print("\n".join([*([summary(checks)] if checks else []), *(f"Wrote {path}" for path in files.values())]))
    return 0 if checks is None or checks.passes else 1


def register(commands: Commands) -> None:
    parser = model_command(commands, "report", "write the calculation report, as one HTML file", run)
    add_check_flags(parser)
    parser.add_argument("--output", "-o", type=Path, metavar="FILE.html", help="by default beside the model")
    parser.add_argument("--bill", type=Path, metavar="FILE.csv", help="write the bill of material too")
    parser.add_argument("--dxf", type=Path, metavar="FILE.dxf", help="write the marks and their table too")
    parser.add_argument("--decimal-comma", action="store_true", help="in the bill, with semicolons between cells")
    parser.add_argument("--units", choices=_SYSTEMS, metavar="FORCE,LENGTH", help=f"one of {' '.join(_SYSTEMS)}")
    parser.add_argument("--language", type=_language, choices=languages(), default=ENGLISH, help="of the report")
    parser.add_argument("--full", action="store_true", help="every row of long tables, and every set's worked check")
