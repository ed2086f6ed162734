"""Small models for tests, in m and kN, and the reference cases."""

import json
import os
from pathlib import Path

import numpy as np

import steelwb

CASES = Path(__file__).parent / "cases"
# Small files with the faults that users' files have.
INPUTS = Path(__file__).parent / "inputs"
# How many times the usual number of seeds the random tests take.
TIMES = int(os.environ.get("STEELWB_SEEDS", "1"))
E, G = 200e6, 80e6
SECTION = {"A": 0.005, "Iy": 8e-5, "Iz": 2e-5, "J": 1e-5, "Avy": 0.002, "Avz": 0.0015}
EA, EIY, EIZ, GJ = E * SECTION["A"], E * SECTION["Iy"], E * SECTION["Iz"], G * SECTION["J"]


def fixed(freedoms="ux uy uz rx ry rz"):
    return dict.fromkeys(freedoms.split(), "fixed")


def model(nodes, members, supports, plane=False, **case):
    """`members` maps an id to its two nodes and, optionally, more keys. The loads form the case "L"."""
    return {
        "format": "steelwb-model",
        "version": 1,
        "units": {"length": "m", "force": "kN"},
        **({"plane": "XZ"} if plane else {}),
        "materials": {"steel": {"E": E, "G": G, "alpha": 1.2e-5}},
        "sections": {"s": dict(SECTION)},
        "nodes": nodes,
        "members": {
            name: {"nodes": [first, second], "section": "s", "material": "steel", **(more[0] if more else {})}
            for name, (first, second, *more) in members.items()
        },
        "supports": supports,
        "cases": {"L": case},
    }


def beam(length, start, end, loads=(), plane=False, keys=None, **case):
    """One member "m" along X, from node "a" to node "b"."""
    supports = {node: held for node, held in (("a", start), ("b", end)) if held}
    member_loads = [{"member": "m", **load} for load in loads]
    nodes = {"a": [0, 0, 0], "b": [length, 0, 0]}
    return model(nodes, {"m": ("a", "b", keys or {})}, supports, plane, member=member_loads, **case)


def solve(data, order=1, **options):
    return steelwb.analyze(steelwb.load(data), order, **options)


def result(data, order=1, **options):
    return solve(data, order, **options).to_dict()["results"]["L"]


def factors(data, modes=1):
    return steelwb.buckle(steelwb.load(data), modes).factors["L"]


def read(path):
    return json.loads(Path(path).read_text(encoding="utf-8"))


def assert_close(found, expected, tolerance=1e-8):
    """Relative to the largest expected value."""
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance * np.abs(expected).max())


def expectations(*folders):
    return [path for folder in folders for path in sorted((CASES / folder).glob("*.expect.json"))]


def model_file(expect_file):
    return expect_file.with_name(expect_file.name.replace(".expect.", ".model."))


def assert_meets(found, item):
    """Compare with one expectation of a reference case."""
    if item.get("abs"):
        found = abs(found)
    assert item.get("at_least", -np.inf) <= found <= item.get("at_most", np.inf), (item, found)
    if "value" in item:
        wanted = abs(item["value"]) if item.get("abs") else item["value"]
        assert abs(found - wanted) <= item.get("rtol", 1e-6) * abs(wanted) + item.get("atol", 0), (item, found)
