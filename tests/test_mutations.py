"""Seeded mutations of good input: always a result or a named cause. STEELWB_SEEDS=100 tries 100 times as many."""

import copy
import json
import math
import random
from contextlib import suppress
from functools import reduce
from operator import getitem

import pytest

import steelwb
from models import CASES, TIMES, read
from steelwb.design import check
from steelwb.model.units import Units, parse_quantity
from steelwb.report.checks import checks_text
from steelwb.report.sections import section_text
from steelwb.report.text import buckling_text, results_text
from steelwb.sections.section import sections_of
from steelwb.sections.user_catalog import read_catalog
from steelwb.solver.options import parse_ratio

FOLDERS = sorted(path.name for path in CASES.iterdir() if any(path.glob("*.model.json")))
ODDITIES = [
    None, True, "", "x", "free", "fixed", "1,5", [], {}, [[]], [1, 2], {"a": 1}, 0, -1, 1, 1e-25, 1e25, 1e300, 10**400,
    math.nan,
]  # fmt: skip
HINGE = {"ry": "free", "rz": "free"}
MEMBER_KEYS = [
    {"type": "truss"}, {"type": "frame"}, {"type": "warping"}, {"tension_only": True}, {"shear_deformation": True},
    {"roll": 90}, {"roll": 30}, {"start": HINGE}, {"start": HINGE, "end": HINGE}, {"end": {"rx": "free"}},
    {"start": {"ux": "free"}}, {"end": {"uz": 1e-3}}, {"end": {"ry": 1e20}}, {"start": {"w": "fixed"}},
    {"end": {"w": "continuous"}}, {"offsets": [[0, 0, 0.1], [0.1, 0, 0]]},
    {"flattened_ends": {"flat": 0.1, "transition": 0.1}},
]  # fmt: skip
PIECES = [*"0123456789.,;:-−+eE*x/^%\"'[]{}() \t\n\r\0²°٣", "", "kN", "mm", "cm4", "nan", "1e308", "1e-320", "9" * 400]


def places(value, path=()):
    yield path, value
    for key, item in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        yield from places(item, (*path, key))


def mutate(data, rng):
    """Most changes keep the model readable, so that they reach the solver and the checks."""
    found, kind = list(places(data))[1:], rng.random()
    numbers = [(path, value) for path, value in found if type(value) in (int, float) and abs(value) < 1e100]
    members = [value for path, value in found if len(path) == 2 and path[0] == "members" and isinstance(value, dict)]
    if kind < 0.25 and members:
        keys = rng.choice(MEMBER_KEYS)
        for member in members if rng.random() < 0.3 else [rng.choice(members)]:
            member.update(copy.deepcopy(keys))
        return
    (*parents, last), value = rng.choice(numbers if kind < 0.7 else found)
    holder = reduce(getitem, parents, data)
    if kind < 0.7:
        holder[last] = (value or 1) * rng.choice([0, -1, 10 ** rng.uniform(-3, 3), 10 ** rng.uniform(-28, 28)])
    elif kind < 0.8:
        del holder[last]
    else:
        holder[last] = copy.deepcopy(rng.choice(ODDITIES) if kind < 0.95 else rng.choice(found)[1])


def mutated_model(folder, seed):
    rng = random.Random(f"{folder} {seed}")
    data = read(rng.choice([it for it in sorted((CASES / folder).glob("*.model.json")) if it.stat().st_size < 8000]))
    for _ in range(rng.choice([1, 1, 2, 3])):
        mutate(data, rng)
    return data


def mistyped(text, rng):
    for _ in range(rng.choice([1, 1, 2, 4])):
        at = rng.randrange(len(text) + 1)
        text = text[:at] + rng.choice(PIECES) * rng.choice([1, 1, 1, 2, 30]) + text[at + rng.choice([0, 0, 1, 3]) :]
    return text


def show_sections(model):
    for name, section in sections_of(model).items():
        json.dumps(section.to_dict(), allow_nan=False)
        section_text(name, section, model.units)


def show(results, as_text):
    json.dumps(results.to_dict(), allow_nan=False)
    as_text(results)


JOBS = (
    show_sections,
    lambda model: show(steelwb.analyze(model), results_text),
    lambda model: show(steelwb.analyze(model, 2), results_text),
    lambda model: show(steelwb.buckle(model, 2), buckling_text),
    lambda model: show(check(model), checks_text),
)


def results_of(source):
    """How many of the jobs give one."""
    count = 0
    for job in JOBS:
        with suppress(steelwb.SteelwbError):
            job(steelwb.load(source))
            count += 1
    return count


@pytest.mark.parametrize("folder", FOLDERS)
@pytest.mark.slow
def test_models(folder):
    counts = [results_of(mutated_model(folder, seed)) for seed in range(20 * TIMES)]
    assert 0 in counts
    assert any(counts)


def test_the_text_of_a_model_file(tmp_path):
    good, rng, path = json.dumps(read(CASES / "frames/releases.model.json")), random.Random(0), tmp_path / "m.json"
    counts = []
    for _ in range(200 * TIMES):
        raw = mistyped(good, rng).encode(rng.choice(["utf-8", "utf-8", "utf-16", "cp1252"]), "replace")
        path.write_bytes(raw[: rng.randrange(len(raw))] if rng.random() < 0.1 else raw)
        counts.append(results_of(path))
    assert 0 in counts
    assert any(counts)


@pytest.mark.parametrize(
    "good",
    [
        "name,shape,h,b,tw,tf,t,r,Iy [cm4]\nBeam,I,400,200,6.3,9.5,,0,17393.5\nTube,box,100,50,,,2.65,4,\n",
        "Perfil;Tipo;d;t;b;h;pair\n;;mm;mm;mm;mm;\nTubo;pipe;88,9;3,2;;;\nL;angle;;5;50;50;\n",
        "name\tA (cm²)\tIx (cm4)\tIy (cm4)\tJ\nOne\t28.5\t1,943.0\t142\t70000\n",
    ],
    ids=range(3),
)
def test_catalogues(good, tmp_path):
    rng, path, count = random.Random(good), tmp_path / "mine.csv", 0
    for _ in range(200 * TIMES):
        path.write_bytes(mistyped(good, rng).encode(rng.choice(["utf-8", "utf-16", "cp1252"]), "replace"))
        with suppress(steelwb.ModelError):
            entries = read_catalog(path, Units("mm", "N")).entries
            show_sections(steelwb.load({"units": {"length": "mm", "force": "N"}, "sections": entries}))
            count += 1
    assert 0 < count < 200 * TIMES


@pytest.mark.parametrize(
    ("good", "parse"),
    [
        ("-2,5 * 6 tf/m", lambda text: parse_quantity(text, "kN/m", comma_is_decimal=True)),
        ("1.5e3 cm^4", lambda text: parse_quantity(text, "mm⁴")),
        ("1e300 kip·ft/rad", lambda text: parse_quantity(text, "N·mm/rad")),
        ("1/200", parse_ratio),
        ("0,5 %", parse_ratio),
    ],
    ids=range(5),
)
def test_typed_quantities(good, parse):
    rng, values = random.Random(good), []
    for _ in range(1000 * TIMES):
        with suppress(steelwb.ModelError):
            values.append(parse(mistyped(good, rng)))
    assert 0 < len(values) < 1000 * TIMES
    assert all(map(math.isfinite, values))
