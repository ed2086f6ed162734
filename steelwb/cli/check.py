"""`steelwb check`."""

from __future__ import annotations

import argparse
import json
from dataclasses import asdict

from ..design import all_codes, check
from ..report.checks import checks_text, shown_units, worked_text
from ._shared import Commands, load_whole_model, model_command, warn


def add_code_flags(parser: argparse.ArgumentParser) -> None:
    names = ", ".join(name + " (withdrawn)" * code.is_withdrawn for name, code in all_codes().items())
    parser.add_argument("--code", help=f"in place of the model's: {names}")
    parser.add_argument("--order", type=int, choices=(1, 2), default=1, help="2 adds the code's imperfections")


def add_check_flags(parser: argparse.ArgumentParser) -> None:
    add_code_flags(parser)
    parser.add_argument("--member", action="append", default=[], metavar="ID", help="work this member's check in full")


def run(options: argparse.Namespace) -> int:
    checks = check(load_whole_model(options), options.order, options.code)
    worked = [checks.worked(member) for member in options.member]
    warn(*checks.warnings, *(finding.message for finding in checks.gaps))
    if options.json:
        lines = json.loads(json.dumps({it.member: asdict(it) for it in worked}), parse_constant=lambda _name: None)
        print(json.dumps(checks.to_dict() | ({"worked": lines} if worked else {})))
    elif worked:
        texts = [worked_text(it, shown_units(checks.model)) for it in worked]
        print("\n\n".join([*texts, *(slip.message for slip in checks.slips)]))
    else:
        print(checks_text(checks))
    return 0 if checks.passes else 1


def register(commands: Commands) -> None:
    add_check_flags(model_command(commands, "check", "check the members to a design code", run))
