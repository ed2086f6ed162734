"""`steelwb optimize`."""

from __future__ import annotations

import argparse
import ctypes
import json
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..api import load
from ..convert import read_contents, refuse_replacing, write_contents
from ..design import check
from ..model.errors import ModelError
from ..optimizer import METHODS, Step, Stop, grouping, optimize
from ..optimizer.candidates import selections, with_candidates
from ..report.optimum import optimum_text
from ..sections.user_catalog import read_catalog
from ._shared import Commands, model_command, warn
from .check import add_code_flags


class _Watcher:
    """Prints the progress, and turns the first Ctrl+C into a stop that keeps the best design."""

    def __init__(self) -> None:
        self._printed_at, self._is_interrupted = 0.0, False

    def __call__(self, step: Step) -> None:
        if self._is_interrupted:
            raise Stop
        if time.monotonic() > self._printed_at + 1:
            self._printed_at = time.monotonic()
            state = "passes" if step.feasible else "fails"
            print(f"analysis {step.analyses}: the best design has {step.mass:.1f} kg, and {state}", file=sys.stderr)

    def _interrupt(self, *_: Any) -> None:
        if self._is_interrupted:
            raise KeyboardInterrupt
        self._is_interrupted = True

    @contextmanager
    def listening(self) -> Iterator[None]:
        is_main = threading.current_thread() is threading.main_thread()
        before = signal.signal(signal.SIGINT, self._interrupt) if is_main else None
        try:
            yield
        finally:
            if before is not None:
                signal.signal(signal.SIGINT, before)


@contextmanager
def _output_to_errors() -> Iterator[None]:
    """HiGHS prints to the process's standard output, which must hold the result alone."""
    kept = os.dup(1)
    os.dup2(2, 1)
    try:
        yield
    finally:
        ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)
        os.dup2(kept, 1)
        os.close(kept)


def _split(data: dict[str, Any], options: argparse.Namespace) -> dict[str, Any]:
    model = load(data)
    groups = model.members.each(lambda style: style.group, object)
    members = {name: np.flatnonzero(groups == name) for name in selections(model) if name in groups}
    if options.split == "symmetry":
        parts = {name: grouping.by_symmetry(model, it) for name, it in members.items()}
    elif options.split.isdecimal() and int(options.split) > 0:
        checks = check(model, options.order, options.code)
        parts = {name: grouping.by_force(checks, it, int(options.split)) for name, it in members.items()}
    else:
        raise ModelError(f"--split takes a number of groups or 'symmetry', not '{options.split}'.")
    return grouping.regrouped(data, model, parts)


def _prepared(data: Any, options: argparse.Namespace) -> Any:
    if options.catalog or options.family:
        model, offered = load(data), []
        for path in options.catalog:
            catalog = read_catalog(path, model.units)
            warn(*catalog.warnings)
            offered.append(catalog.entries)
        data = with_candidates(data, model, options.family, offered)
    return _split(data, options) if options.split else data


def run(options: argparse.Namespace) -> int:
    if options.output:
        refuse_replacing(options.output)
    contents = read_contents(options.model, warn)
    contents.require_whole(options.model)
    data, watcher = _prepared(contents.data, options), _Watcher()
    settings = {key: getattr(options, key) for key in ("order", "code", "method", "seed", "effort")}
    with watcher.listening(), _output_to_errors():
        optimum = optimize(load(data), **settings, progress=watcher)
    warn(*optimum.checks.warnings)
    if not optimum.feasible:
        print("\n".join([optimum.verdict, *optimum.violations]), file=sys.stderr)
    if options.output:
        write_contents(replace(contents, data=optimum.applied_to(data)), options.output)
    print(json.dumps(optimum.to_dict()) if options.json else optimum_text(optimum))
    return 0 if optimum.feasible else 1


def register(commands: Commands) -> None:
    parser = model_command(commands, "optimize", "find the lightest sections that pass", run, "optimise")
    add_code_flags(parser)
    add = parser.add_argument
    add("--method", choices=METHODS, default=METHODS[0], help="search (the default), or two quicker but weaker ones")
    add("--seed", type=int, default=1, help="the same seed gives the same answer")
    add("--effort", type=float, default=1.0, help="2 searches about twice as long")
    add("--family", action="append", default=[], help="offer this catalogue family to every group")
    add(
        "--catalog",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="offer your own sections: CSV or .xlsx",
    )
    add("--split", metavar="N|symmetry", help="first split each group into N by force, or by symmetry")
    add("--output", "-o", type=Path, metavar="MODEL", help="write the model with the chosen sections")
