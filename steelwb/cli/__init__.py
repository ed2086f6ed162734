"""The command line. Each public module here is one command, which its `register` adds to the parser."""

from __future__ import annotations

import argparse
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout, suppress

from .. import __version__
from ..model.errors import ModelError, NoSolutionError, SteelwbError

BAD_INPUT, NO_SOLUTION = 2, 3


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="steelwb",
        description="Analysis of steel structures.",
        epilog="Exit status: 0 done, 1 a check does not pass or no design is feasible, 2 bad input, 3 no solution.",
    )
    parser.add_argument("--version", action="version", version=f"steelwb {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in pkgutil.iter_modules(__path__):
        if not module.name.startswith("_"):
            importlib.import_module(f"{__name__}.{module.name}").register(commands)
    return parser


def _prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # On Windows a pipe or a file would get the legacy code page. A legacy console cannot show every name.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def _discard_output() -> None:
    """Python would complain again when it closes the stream."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: object, status: int) -> int:
    # There may be no room for the message either.
    with suppress(OSError):
        print(f"error: {message}", file=sys.stderr)
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    _prepare_streams()
    status, output = 0, io.StringIO()
    try:
        try:
            # Held back, so that a reader who stops early cannot keep a failed check from its exit status.
            with redirect_stdout(output):
                options = _parser().parse_args(arguments)
                status = options.run(options) or 0
        finally:
            _print(output.getvalue())
    except SteelwbError as error:
        return _fail(error, NO_SOLUTION if isinstance(error, NoSolutionError) else BAD_INPUT)
    except MemoryError:
        return _fail("There is not enough memory for this job. Try a smaller model, or fewer loads.", NO_SOLUTION)
    except OSError as error:
        return _fail(f"{error.filename or 'Cannot go on'}: {error.strerror or error}.", BAD_INPUT)
    return status


def _print(text: str) -> None:
    try:
        print(text, end="", flush=True)
    except BrokenPipeError:
        # The reader, `head` perhaps, has seen enough.
        _discard_output()
    except OSError as error:
        _discard_output()
        raise ModelError(f"Cannot write the output: {error.strerror}.") from None
