"""A number in the wrong unit, or a load case left out, is named beside the verdict."""

import copy
import json

import pytest

import steelwb
from models import CASES, INPUTS, read
from steelwb import document as steel
from steelwb.cli import main
from steelwb.design import all_codes, names_a_code
from steelwb.design.settings import read_settings
from steelwb.design.slips import slips_of
from steelwb.exchange.ifc import Outcome
from steelwb.report.calculation import report_html


def beam(**changes):
    """One that passes. A change such as materials__s__fu sets that key."""
    data = read(INPUTS / "beam.model.json")
    data["cases"]["G"]["member"][0]["q"] = -2
    for path, value in changes.items():
        *parents, key = path.replace("ALL", "*").split("__")
        entry = data
        for parent in parents:
            entry = entry[parent]
        entry[key] = copy.deepcopy(value)
    return data


def checked(**changes):
    return steelwb.check(steelwb.load(beam(**changes)))


@pytest.mark.parametrize(
    ("name", "words", "status"),
    [
        ("inertia-in-cm4", "Section 'b': 'Iy' is 100000000 times", 1),
        ("sizes-in-mm", "Section 'b': it measures 200 m", 1),
        ("ratio-as-fraction", "'deflection_ratio' is 0.004", 1),
        ("case-in-service-only", "Case 'Q' is in no ultimate combination", 0),
    ],
)
def test_on_the_command_line(name, words, status, tmp_path, capsys):
    path = str(INPUTS / f"{name}.model.json")
    for command in (["check"], ["check", "--member", "1"], ["report", "-o", str(tmp_path / "report.html")]):
        assert main([*command, path]) == status
        printed = capsys.readouterr()
        assert f"warning: {words}" in printed.err and words in printed.out.split("\n\n")[-1]
    main(["check", path, "--json"])
    assert words in json.loads(capsys.readouterr().out)["slips"][0]


@pytest.mark.parametrize(
    ("changes", "words", "status"),
    [
        ({"sections__b__A": 28.5}, "'A' is 10007 times", "fails"),
        ({"sections__b__Wply": 221}, "'Wply' is", "not verified"),
        ({"sections__b__J": 6.98}, "'J' is", "not verified"),
        ({"sections__b__Cw": 12990}, "'Cw' is", "not verified"),
        ({"sections__b__Iz": 1.42e-10}, "'Iz' is 9.97e-05 times", None),
        ({"sections__b": {"A": 28.5, "Iy": 1943}}, "'A' is 28.5 m²", "not verified"),
        ({"sections__b": {"A": 0.00285, "Iy": 1943}}, "'Iy' is far too large", "not verified"),
        ({"sections__b": {"A": 2.85, "Iy": 1.9e-5, "Iz": 1.4e-6}}, "'A' is far too large", None),
        ({"sections__b": {"shape": "I", "h": 7.87, "b": 3.94, "tw": 0.22, "tf": 0.6}}, "7.87 m", "not verified"),
        ({"materials__s__fu": 430e6}, "'fu' is 430000 MPa", "not verified"),
        ({"materials__s__fu": 200e3}, "'fu' is below 'fy'", "not verified"),
        ({"materials__s__E": 210e9}, "'E' is 210000000 MPa", "not verified"),
        ({"materials__s__G": 81e9}, "'G' is", "not verified"),
        ({"materials__s__density": 78.5}, "'density' is 78.5", "passes"),
        ({"materials__s__density": 7.85}, "'density' is 7.85", "passes"),
        ({"materials__s__alpha": 12}, "'alpha' is 12", "passes"),
        ({"design__members": {"1": {"Lb": 0, "drift_ratio": 0.003}}}, "'drift_ratio' is 0.003", "not verified"),
        ({"design__displacement_limits": [{"node": "*", "dof": "uz", "max": 24}]}, "limit of 24 on uz", "passes"),
        ({"design__members__ALL__Lb": 0.006}, "'Lb' is only 6 mm", "passes"),
        ({"design__tension": 1000}, "The limit 'tension' is not checked", "passes"),
        ({"design__members__ALL__compression": 1000}, "The limit 'compression' is not checked", "passes"),
        ({"combinations__ULS__limit_state": "service"}, "no ultimate combination", "passes"),
        ({"cases__Q": {"nodal": [{"node": "B", "Fx": 1}]}}, "Case 'Q' is in no ultimate", "passes"),
    ],
)
def test_each_kind(changes, words, status):
    checks = checked(**changes)
    assert any(words in slip.message for slip in checks.slips), checks.slips
    assert {slip.message for slip in checks.slips} <= set(checks.warnings) and status in (None, checks.status)


def test_metres_in_a_model_in_millimetres():
    checks = checked(units={"length": "mm", "force": "N"})
    assert "measures only 6 mm" in checks.slips[0].message and checks.status == "not verified"


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"sections__b__Iy": 3 * 1943e-8},  # composite with its slab
        {"sections__b__J": 0, "sections__b__Cw": 0},
        {"sections__b__J": 5e-6},  # boxed in with plates
        {"materials__s__density": 0},
        {"materials__s__density": 9000},  # with an allowance for joints
        {"cases__Empty": {}},
    ],
)
def test_what_engineers_mean_is_no_slip(changes):
    assert not checked(**changes).slips


def test_no_reference_case_has_a_slip_of_unit():
    models = [
        steelwb.load(path) for path in CASES.rglob("*.model.json") if "design" in read(path) and "bad" not in path.name
    ]
    models = [model for model in models if names_a_code(model)]
    found = [slip.finding.message for model in models for slip in slips_of(model, read_settings(model, all_codes()))]
    assert len(models) > 30 and all("in no ultimate combination" in message for message in found)


def test_it_reaches_the_report_ifc_the_optimiser_and_the_document(document):
    data = beam(design__members__ALL__deflection_ratio=0.004)
    checks = steelwb.check(steelwb.load(data))
    verdict = report_html(checks).split("verdict alarm")[1].split("</p>")[0]
    assert "NOT VERIFIED" in verdict and "limits nothing" in verdict
    assert Outcome.of_checks(checks).verdict(["1"])["Status"] == "not verified"
    optimum = steelwb.optimize(steelwb.load(data), method="resize")
    assert not optimum.feasible and "limits nothing" in optimum.verdict
    structure = steel.import_model(document, data)
    steel.check_members(structure)
    assert structure.Verdict == "not verified" and "limits nothing" in structure.VerdictDoubts[0]


def test_another_section_ends_a_sections_slip():
    checks = checked(sections__b__Iy=1943)
    assert checks.recheck(["1"], {"catalog": "IPE240"}).passes.all() and not checks.recheck(["1"], "b").passes.any()


def test_a_structure_that_weighs_nothing_cannot_be_made_lighter(capsys):
    assert main(["optimize", str(INPUTS / "weightless.model.json")]) == 2
    assert "Give its material a 'density'" in capsys.readouterr().err


@pytest.mark.parametrize("method", ["search", "resize", "gradient"])
def test_but_a_part_of_it_may(method):
    data = beam(materials__light={"grade": "S275", "density": 0}, nodes__C=[9, 0, 0], supports__C={"uz": "fixed"})
    data["members"]["2"] = {"nodes": ["B", "C"], "section": "b", "material": "light", "group": "h"}
    assert steelwb.optimize(steelwb.load(data), method=method).feasible
