"""What the commands have in common."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable
from pathlib import Path

from ..api import Model, load
from ..convert import read_contents, read_data

Commands = argparse._SubParsersAction
# A command returns its exit status, or nothing for 0.
Run = Callable[[argparse.Namespace], int | None]


def warn(*messages: str) -> None:
    for message in messages:
        print(f"warning: {message}", file=sys.stderr)


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the result as JSON, in the model's units")


def model_command(commands: Commands, name: str, purpose: str, run: Run, *aliases: str) -> argparse.ArgumentParser:
    """A command of the form `steelwb NAME MODEL [--json]`."""
    parser: argparse.ArgumentParser = commands.add_parser(name, aliases=aliases, help=purpose)
    parser.add_argument("model", type=Path, help="a .json model or a .FCStd document")
    add_json_flag(parser)
    parser.set_defaults(run=run)
    return parser


def load_model(options: argparse.Namespace) -> Model:
    return load(read_data(options.model, warn))


def load_whole_model(options: argparse.Namespace) -> Model:
    """For a command that gives a verdict."""
    contents = read_contents(options.model, warn)
    contents.require_whole(options.model)
    return load(contents.data)
