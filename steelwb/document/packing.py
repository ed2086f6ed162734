"""An analysis packed into one string property: numbers and JSON only, so that opening it runs nothing."""

from __future__ import annotations

import base64
import io
import json
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ..api import load
from ..model.data import Array, Load, Model
from ..model.errors import Finding, SteelwbError
from ..solver.buckling_results import Buckling, Modes
from ..solver.curves import Curves
from ..solver.laws import has_laws
from ..solver.options import Options
from ..solver.pieces import Pieces
from ..solver.results import Results

# In a linear analysis these are sums of those of the cases.
_ADDITIVE = ("displacements", "reactions", "end_forces", "end_displacements", "node_warping")
_MODES = ("factors", "displacements", "end_displacements", "axial", "shares", "slack")
_PIECES, _CURVES = ("member", "start", "length", "anchors"), ("covered", "movements", "forces")


@dataclass(frozen=True, eq=False)
class Outcome:
    """What an analysis gave: results, or the reason for none with the motion of a mechanism.

    A structure that is loaded past buckling has no results, but may well have its `buckling` factors.
    """

    results: Results | None = None
    failure: Finding | None = None
    motion: Array | None = None
    error: SteelwbError | None = None  # what the solver raised; not saved
    buckling: Buckling | None = None

    @property
    def unsolved(self) -> list[Finding]:
        """About each load that was left out."""
        found = (finding for part in (self.results, self.buckling) if part for finding in part.failures.values())
        return list(dict.fromkeys(found))


class _Packer:
    """Gives JSON, in which each array stands as its name in `arrays`."""

    def __init__(self) -> None:
        self.arrays: dict[str, Array] = {}

    def fields(self, source: Any, names: Iterable[str], rows: slice = slice(None)) -> dict[str, str]:
        keys = {}
        for name in names:
            if (array := getattr(source, name)) is not None:
                keys[name] = f"{name}{len(self.arrays)}"
                self.arrays[keys[name]] = array[rows]
        return keys

    def curves(self, curves: Curves | None) -> Any:
        return curves and {"pieces": self.fields(curves.pieces, _PIECES), "arrays": self.fields(curves, _CURVES)}

    @staticmethod
    def findings(source: Results | Buckling) -> dict[str, Any]:
        failures = {name: asdict(finding) for name, finding in source.failures.items()}
        return {"warnings": [asdict(finding) for finding in source.solver_warnings], "failures": failures}

    def results(self, results: Results | None) -> Any:
        if results is None:
            return None
        count = len(results.model.cases.ids)
        has_cases = np.array_equal([load.factors for load in results.loads[-count:]], np.eye(count))
        adds_up = has_cases and results.options == Options() and not has_laws(results.model)
        return {
            "arrays": self.fields(results, ["imbalance"] if adds_up else ["imbalance", *_ADDITIVE]),
            "of_cases": self.fields(results, _ADDITIVE if adds_up else (), slice(-count, None)),
            "loads": [[it.id, it.factors.tolist(), it.limit_state] for it in results.loads],
            "options": asdict(results.options),
            "curves": self.curves(results.make_curves()),
            "first_order": self.results(results.first_order),
            **self.findings(results),
        }

    def buckling(self, buckling: Buckling | None) -> Any:
        if buckling is None:
            return None
        modes = [[name, self.fields(it, _MODES), self.curves(it.curves)] for name, it in buckling.modes.items()]
        return {"modes": modes, **self.findings(buckling)}


def pack(outcome: Outcome, model_data: dict[str, Any]) -> str:
    packer = _Packer()
    header = {
        "failure": outcome.failure and asdict(outcome.failure),
        "arrays": packer.fields(outcome, ["motion"]),
        "model": model_data if outcome.results or outcome.buckling else None,
        "results": packer.results(outcome.results),
        "buckling": packer.buckling(outcome.buckling),
    }
    buffer = io.BytesIO()
    arrays: dict[str, Any] = {"header": np.frombuffer(json.dumps(header).encode(), dtype=np.uint8), **packer.arrays}
    np.savez_compressed(buffer, **arrays)
    return base64.b64encode(buffer.getvalue()).decode("ascii")


def _finding(fields: dict[str, Any]) -> Finding:
    return Finding(fields["message"], tuple(fields["nodes"]), tuple(fields["members"]), tuple(fields["entry"]))


class _Unpacker:
    def __init__(self, stored: Mapping[str, Array]) -> None:
        self._stored = stored

    def fields(self, keys: Mapping[str, str]) -> dict[str, Any]:
        return {name: self._stored[key] for name, key in keys.items()}

    def curves(self, saved: Any) -> Curves | None:
        return Curves(Pieces(**self.fields(saved["pieces"])), **self.fields(saved["arrays"])) if saved else None

    @staticmethod
    def findings(saved: Any) -> dict[str, Any]:
        failures = {name: _finding(finding) for name, finding in saved["failures"].items()}
        return {"solver_warnings": tuple(map(_finding, saved["warnings"])), "failures": failures}

    def results(self, model: Model, saved: Any) -> Results | None:
        if not saved:
            return None
        curves = self.curves(saved["curves"])
        loads = tuple(Load(name, np.array(factors), state) for name, factors, state in saved["loads"])
        factors = np.array([load.factors for load in loads])
        sums: dict[str, Any] = {
            name: np.tensordot(factors, it, 1) for name, it in self.fields(saved["of_cases"]).items()
        }
        return Results(
            model,
            loads,
            **sums,
            options=Options(**saved["options"]),
            make_curves=lambda: curves,
            first_order=self.results(model, saved["first_order"]),
            **self.fields(saved["arrays"]),
            **self.findings(saved),
        )

    def buckling(self, model: Model, saved: Any) -> Buckling | None:
        if not saved:
            return None
        modes = {name: Modes(curves=self.curves(curves), **self.fields(keys)) for name, keys, curves in saved["modes"]}
        return Buckling(model, modes, **self.findings(saved))


def unpack(text: str) -> Outcome:
    if not text:
        return Outcome()
    try:
        with np.load(io.BytesIO(base64.b64decode(text)), allow_pickle=False) as stored:
            header, unpacker = json.loads(stored["header"].tobytes()), _Unpacker(stored)
            model = header["model"] and load(header["model"])
            return Outcome(
                results=unpacker.results(model, header["results"]),
                failure=header["failure"] and _finding(header["failure"]),
                buckling=unpacker.buckling(model, header["buckling"]),
                **unpacker.fields(header["arrays"]),
            )
    except (ValueError, KeyError, TypeError, OSError, EOFError, zipfile.BadZipFile, zlib.error):
        return Outcome(failure=Finding("The saved results cannot be read. Analyse again."))
