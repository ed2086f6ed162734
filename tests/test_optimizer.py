"""The optimiser, against published designs and against trying every design."""

import json
from functools import reduce
from itertools import product

import numpy as np
import pytest

import steelwb
from models import CASES, assert_meets, expectations, fixed, model_file, read
from steelwb.cli import main
from steelwb.generate import generate
from steelwb.optimizer import capacities, grouping, local_model, problem, proofs, resizing
from steelwb.optimizer.candidates import read_candidates
from steelwb.sections import catalog
from steelwb.sections.section import read_section, sections_of
from steelwb.solver.options import Options


def case(name):
    return read(CASES / "optimization" / f"{name}.model.json")


def optimum(data, **options):
    return steelwb.optimize(steelwb.load(data), **options)


@pytest.mark.parametrize("path", expectations("optimization"), ids=lambda path: path.name[:-12])
@pytest.mark.slow
def test_case(path, capsys):
    for run in read(path)["runs"]:
        assert main([*run["args"], str(model_file(path)), "--json"]) == run.get("exit", 0)
        answer = json.loads(capsys.readouterr().out)
        for item in run.get("expect", []):
            found = reduce(lambda table, key: table[key], item["path"].split("/"), answer)
            if isinstance(item.get("value"), (str, bool)):
                assert found == item["value"]
            else:
                assert_meets(found, item)
        if path.name == "bar200.expect.json":
            # The lightest design that the case's source knows, in pounds.
            assert answer["mass"] / 0.45359237 <= 26996.425


def small(rng, nodes, members, supports, families, loads, design, rows):
    """`members` maps an id to its nodes, its type and its group. Each group has a few rows drawn from a family."""
    tables = {}
    for group, family in families.items():
        names = [row.name for row in catalog.search("", family)][:26]
        tables[group] = {"candidates": rng.choice(names, rows, replace=False).tolist()}
    names = {name for table in tables.values() for name in table["candidates"]}
    return {
        "units": {"length": "m", "force": "kN"},
        "plane": "XZ",
        "materials": {"steel": {"grade": "S275"}},
        "sections": {name: {"catalog": name} for name in sorted(names)},
        "nodes": nodes,
        "members": {
            name: {"nodes": list(name), "type": kind, "group": group, "material": "steel"}
            | {"section": tables[group]["candidates"][0]}
            for name, (kind, group) in members.items()
        },
        "supports": supports,
        "cases": loads,
        "design": design | {"groups": tables},
    }


def small_truss(seed):
    """Two panels with crossed diagonals, held at a wall."""
    rng = np.random.default_rng(seed)
    nodes = {name: [1.5 * (n // 2), 0, n % 2 * rng.uniform(1, 1.6)] for n, name in enumerate("abcdef")}
    bars = ["ac", "ce", "bd", "df", "cd", "ef", "ad", "bc", "cf", "de"]
    groups = rng.permutation(np.arange(len(bars)) % 4)
    loads = {
        name: {"self_weight": 1, "nodal": [{"node": node, "Fx": rng.uniform(-40, 40), "Fz": rng.uniform(-60, 10)}]}
        for name, node in (("A", "e"), ("B", "d"))
    }
    design = {"code": ("NBR8800:2008", "EN1993-1-1:2005", "NBR8800:1986")[seed % 3]}
    design |= (
        {"displacement_limits": [{"node": "*", "dof": "uz", "max": rng.uniform(0.002, 0.005)}]} if seed % 2 else {}
    )
    members = {bar: ("truss", f"g{group}") for bar, group in zip(bars, groups)}
    families = {f"g{number}": ("L", "SHS")[number % 2] for number in range(4)}
    return small(rng, nodes, members, dict.fromkeys("ab", fixed("ux uz")), families, loads, design, 5)


def small_frame(seed):
    """Two storeys of one bay."""
    rng, span = np.random.default_rng(seed), 5 + seed % 3
    nodes = {name: [span * (n % 2), 0, 3.2 * (n // 2)] for n, name in enumerate("abcdef")}
    groups = {"ac": "lower", "bd": "lower", "ce": "upper", "df": "upper", "cd": "floor", "ef": "roof"}
    floors = [{"member": it, "type": "distributed", "direction": "Z", "q": -rng.uniform(8, 30)} for it in ("cd", "ef")]
    wind = [{"node": node, "Fx": rng.uniform(10, 40)} for node in "ce"]
    loads = {"G": {"self_weight": 1, "member": floors}, "W": {"member": floors, "nodal": wind}}
    design = {
        "code": ("AISC360:2022", "EN1993-1-1:2005")[seed % 2],
        "members": {"cd": {"Lb": 1.5}, "ef": {"Lb": 1.5}},
    }
    design |= {"displacement_limits": [{"node": "e", "dof": "ux", "max": rng.uniform(0.008, 0.02)}]} if seed % 3 else {}
    families = {"lower": "HEA", "upper": "HEA", "floor": "IPE", "roof": "IPE"}
    members = {name: ("frame", group) for name, group in groups.items()}
    return small(rng, nodes, members, dict.fromkeys("ab", fixed("ux uz ry")), families, loads, design, 5)


def with_sections(data, sections):
    members = {name: entry | {"section": sections[entry["group"]]} for name, entry in data["members"].items()}
    return data | {"members": members}


def enumerated(data, order):
    """The least mass that passes, by checking every design in turn, the lightest first."""
    model, tables = steelwb.load(data), {name: it["candidates"] for name, it in data["design"]["groups"].items()}
    groups, areas = model.members.each(lambda style: style.group, object), sections_of(model)
    lengths = [model.members.lengths[groups == name].sum() for name in tables]
    for design in sorted(
        product(*tables.values()), key=lambda it: np.dot(lengths, [areas[n].properties["A"] for n in it])
    ):
        try:
            checks = steelwb.check(steelwb.load(with_sections(data, dict(zip(tables, design)))), order)
        except steelwb.NoSolutionError:
            continue
        if checks.passes:
            return checks.mass
    return None


@pytest.mark.parametrize(
    ("make", "seed", "order"),
    [*((small_truss, seed, 1) for seed in (0, 1, 2, 21)), (small_frame, 0, 1), (small_frame, 2, 2)],
)
@pytest.mark.slow
def test_the_search_alone_matches_enumeration(make, seed, order, monkeypatch):
    monkeypatch.setattr(proofs, "by_enumeration", lambda *_: False)
    data = make(seed)
    found, least = optimum(data, order=order), enumerated(data, order)
    assert (found.mass if found.feasible else None) == pytest.approx(least, rel=1e-9)


def test_a_small_problem_is_proven_by_enumeration_and_a_determinate_one_by_statics():
    assert optimum(small_truss(0)).proof == proofs.EXHAUSTED
    determinate = optimum(case("prudente-01"))
    assert (determinate.proof, determinate.analyses) == (proofs.DETERMINATE, 2)
    assert "not proven" in optimum(case("bar10"), effort=0.05).verdict


def test_the_local_model_of_a_truss_is_exact_for_one_group():
    task = problem.Problem(
        steelwb.load(
            case("bar72-record")
            | {
                "design": case("bar72")["design"],
                "sections": case("bar72")["sections"] | case("bar72-record")["sections"],
            }
        ),
        Options(),
    )
    trial = resizing.first_trial(task)
    tables = capacities.Capacities(task, trial)
    rows = local_model.nearby_rows(task, tables.estimates(trial), trial.design, 3)
    near = local_model.local_model(task, tables, trial, rows)
    for move in np.flatnonzero(near.row < near.row[near.present][near.group]):
        moves = near.present.copy()
        moves[near.group[move]] = move
        moved = task.trial(near.design(moves))
        if moved.movement > max(moved.members.utilization.max(), 1):
            assert (near.excess + near.changes[:, move]).max() == pytest.approx(moved.movement - 1, abs=1e-9)
    assert len(task.scores) > 10


def test_a_seed_repeats_and_units_do_not_matter():
    first, again = (optimum(case("bar25"), seed=7, effort=0.1).to_dict() for _ in range(2))
    assert first == again
    data = small_frame(1)
    scaled = json.loads(json.dumps(data)) | {"units": {"length": "mm", "force": "kN"}}
    scaled["nodes"] = {name: [1000 * it for it in place] for name, place in data["nodes"].items()}
    for load in (load for it in scaled["cases"].values() for load in it["member"]):
        load["q"] /= 1000
    scaled["design"]["members"] = {"cd": {"Lb": 1500}, "ef": {"Lb": 1500}}
    scaled["design"]["displacement_limits"][0]["max"] *= 1000
    assert optimum(scaled, effort=0.05).mass == pytest.approx(optimum(data, effort=0.05).mass, rel=1e-9)


@pytest.mark.parametrize(
    ("name", "printed"), [("prudente-01", 3035.79), ("prudente-03", 2659.79), ("prudente-08", 88733.61)]
)
@pytest.mark.slow
def test_the_integer_gradient_gives_the_volumes_of_its_thesis(name, printed):
    found = optimum(case(name), method="gradient")
    assert found.feasible and found.mass / 7850e-6 == pytest.approx(printed, rel=1e-5)


def test_resizing_meets_a_displacement_limit_from_the_lightest_sections():
    data = case("bar10")
    lightest = min(data["sections"], key=lambda name: data["sections"][name]["A"])
    found = optimum(with_sections(data, dict.fromkeys(data["design"]["groups"], lightest)), method="resize")
    assert found.feasible and found.mass > found.mass_before and found.analyses < 20


def test_a_start_that_buckles_and_semi_rigid_joints():
    data = small_frame(0)
    data["sections"]["thin"] = {"catalog": "IPE80"}
    data["connections"] = {"seat": {"type": "multilinear", "points": [[0.004, 60], [0.05, 140]]}}
    for name in ("cd", "ef"):
        data["members"][name] |= {"start": {"ry": "seat"}, "end": {"ry": "seat"}}
    data["design"]["groups"] = {name: {"candidates": {"family": "IPE"}} for name in data["design"]["groups"]}
    data = with_sections(data, dict.fromkeys(data["design"]["groups"], "thin"))
    with pytest.raises(steelwb.NoSolutionError):
        steelwb.check(steelwb.load(data), 2)
    found = optimum(data, order=2, effort=0.1)
    assert found.feasible and found.mass <= optimum(data, order=2, method="resize").mass
    assert steelwb.check(steelwb.load(found.applied_to(data)), 2).utilization == pytest.approx(found.checks.utilization)


def test_designs_that_buckle_are_given_up_early_and_leave_no_proof():
    model = steelwb.load(generate("gable-portal"))
    task = problem.Problem(model, Options(order=2))
    resizing.first_trial(task)
    assert task.trial((0,) * len(task.groups)) is None and task.has_given_up
    assert not proofs.by_enumeration(task, capacities.Capacities(task, task.best), 1.0)


def test_stopping_keeps_the_best_so_far():
    steps = []

    def watch(step):
        steps.append(step)
        if step.analyses == 12:
            raise steelwb.Stop

    found = optimum(case("bar52"), progress=watch)
    assert found.is_stopped and found.feasible and found.mass == pytest.approx(steps[-1].mass)


def test_nothing_feasible_gives_the_least_bad_and_says_why(capsys):
    assert main(["optimize", str(CASES / "optimization/infeasible-struts.model.json")]) == 1
    printed = capsys.readouterr()
    assert "No feasible design" in printed.err and "Group 'struts': compression at" in printed.out
    data = case("infeasible-struts")
    each = [
        steelwb.check(steelwb.load(with_sections(data, dict.fromkeys(data["design"]["groups"], name))))
        for name in data["design"]["groups"]["struts"]["candidates"]
    ]
    assert optimum(data).groups["struts"].utilization == pytest.approx(
        min(it.members.utilization[1:].max() for it in each)
    )


def test_a_section_that_is_not_verified_is_never_chosen():
    data = small_frame(0)
    data["sections"]["bare"] = {"A": 1e-4, "Iy": 1e-3}
    data["design"]["groups"]["roof"]["candidates"].append("bare")
    found = optimum(data, effort=0.2)
    assert found.feasible and found.groups["roof"].section != "bare"


@pytest.mark.parametrize(
    ("candidates", "names"),
    [
        ({"family": "ipe", "depth": [0.2, 0.24]}, ["IPE200", "IPE220", "IPE240"]),
        (["ipe 200", {"names": ["HE 100 A"]}], ["IPE200", "HEA100"]),
        ({"family": "2Prudente-L", "depth": [0, 0.016]}, ["2L5_8x1_8"]),
        ({"names": ["U76x6.1"], "pair": "toe-to-toe", "gap": 0.008}, ["2U76x6.1 toe-to-toe gap 8"]),
    ],
)
def test_candidates(candidates, names):
    assert [it.name for it in read_candidates(steelwb.load(small_frame(0)), "roof", candidates)] == names


@pytest.mark.parametrize(
    ("candidates", "words"),
    [
        ([], "leaves no section"),
        (["IPE 201"], "candidate 'IPE 201'"),
        ({"family": "IPX"}, "'family'"),
        ({"family": "IPE", "depth": [5, 6]}, "leaves no section"),
        ({"famly": "IPE"}, "nearest valid key is 'family'"),
        (7, "group 'roof'"),
        ({"family": "2IPE"}, "only angles and channels"),
    ],
)
def test_bad_candidates_are_named(candidates, words):
    data = small_frame(0)
    data["design"]["groups"]["roof"]["candidates"] = candidates
    with pytest.raises(steelwb.ModelError, match=words):
        optimum(data)


def test_pairs_of_the_thesis_catalogue_agree_with_its_printed_pairs():
    data = case("prudente-08")
    units = steelwb.load(data).units
    errors = [
        [found[key] / printed[key] - 1 for key in ("A", "Iy", "Iz", "J")]
        for name, printed in data["sections"].items()
        if name.startswith("2L")
        for entry in [{"catalog": name[1:].removesuffix("-gap1_4"), "pair": "back-to-back", "gap": 0.635}]
        for found in [read_section(name, entry, units).properties]
    ]
    assert len(errors) == 58 and np.median(np.abs(errors), axis=0).max() < 0.015


def test_splitting_by_force_and_by_symmetry():
    model = steelwb.load(generate("pratt"))
    groups, checks = model.members.each(lambda style: style.group, object), steelwb.check(model)
    diagonals = np.flatnonzero(groups == "Diagonals")
    middles = model.members.ends.mean(axis=1) - model.coordinates.mean(axis=0)
    for part in grouping.by_symmetry(model, diagonals):
        assert len(part) == 2 and middles[part, 0].sum() == pytest.approx(0, abs=1e-6)
    parts = grouping.by_force(checks, diagonals, 3)
    used = [checks.members.utilization[part] for part in parts]
    assert sorted(np.concatenate(parts)) == diagonals.tolist()
    assert len(parts) == 3 and used[0].min() > used[1].max() and used[1].min() > used[2].max()


def test_the_command_splits_takes_a_users_catalogue_and_writes_a_model_that_passes(tmp_path, capsys):
    given, found, table = (str(tmp_path / name) for name in ("given.json", "found.json", "tubes.csv"))
    rows = [f"T{d};pipe;{d};2,5" for d in range(30, 130, 10)]
    (tmp_path / "tubes.csv").write_text("\n".join(["name;shape;d;t", *rows]), encoding="utf-16")
    assert main(["generate", "pratt", "--output", given]) == 0
    masses = []
    for split in ([], ["--split", "2"], ["--split", "symmetry"]):
        capsys.readouterr()
        assert main(["optimize", given, "--catalog", table, *split, "--method", "resize", "-o", found, "--json"]) == 0
        printed = capsys.readouterr()
        answer = json.loads(printed.out)
        assert "analysis 1" in printed.err and all(it["section"][0] == "T" for it in answer["groups"].values())
        checks = steelwb.check(steelwb.load(found))
        assert checks.passes and checks.mass == pytest.approx(answer["mass"])
        masses.append(answer["mass"])
    assert masses[0] > masses[1] >= masses[2]
