"""`steelwb analyze`."""

from __future__ import annotations

import argparse
import json

from ..api import analyze
from ..design.slips import section_slips
from ..model.errors import ModelError
from ..report.text import results_text
from ..solver.options import parse_ratio
from ._shared import Commands, load_model, model_command, warn


def _ratio(text: str) -> float:
    try:
        return parse_ratio(text)
    except ModelError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def run(options: argparse.Namespace) -> None:
    keys = ("with_cases", "p_delta_only", "sway", "notional", "stiffness_factor")
    results = analyze(load_model(options), options.order, **{key: getattr(options, key) for key in keys})
    warn(*results.warnings, *(slip.finding.message for slip in section_slips(results.model)))
    print(json.dumps(results.to_dict()) if options.json else results_text(results))


def register(commands: Commands) -> None:
    parser = model_command(commands, "analyze", "forces, reactions and displacements", run, "analyse")
    parser.add_argument("--order", type=int, choices=(1, 2), default=1, help="2 adds P-Δ and P-δ")
    parser.add_argument("--p-delta-only", action="store_true", help="with --order 2: leave out the bowing of members")
    parser.add_argument("--sway", type=_ratio, default=0.0, help="an initial lean, such as 1/200")
    parser.add_argument(
        "--notional", type=_ratio, default=0.0, help="horizontal loads per downward load, such as 0.002"
    )
    parser.add_argument("--stiffness-factor", type=_ratio, default=1.0, help="on all stiffness, such as 0.8")
    parser.add_argument("--with-cases", action="store_true", help="give each load case as well as the combinations")
