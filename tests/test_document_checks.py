"""Design settings and checks in documents."""

import math
from functools import reduce

import numpy as np
import pytest
from pytest import approx

import steelwb
from designs import beams, checked, pavilion, uniform
from drawings import loaded_portal, reopened
from models import assert_meets, expectations, model_file, read
from steelwb import document as steel
from steelwb.design import all_codes
from steelwb.design.settings import read_settings
from steelwb.document.catalogs import add_catalog, catalog_families, remove_catalog
from steelwb.document.design import check_members, current_checks, update_checks
from steelwb.document.editing import set_bar_design
from steelwb.document.reporting import export_report, export_table
from steelwb.document.tree import find

pytestmark = pytest.mark.compatibility
NBR = "NBR8800:2008"
CHECK_RUNS = [
    pytest.param(path, run, id=path.name[:-12])
    for path in expectations("codes", "cold-formed", "space-trusses")
    for run in read(path)["runs"]
    if run["args"][0] == "check" and run["exit"] < 2
]


@pytest.mark.parametrize(("path", "run"), CHECK_RUNS)
@pytest.mark.slow
def test_a_case_checked_in_a_document_and_reopened(document, tmp_path, path, run):
    flags = dict(zip(run["args"][1::2], run["args"][2::2]))
    settings = {"DesignCode": flags["--code"]} if "--code" in flags else {}
    settings |= {"Order": "Second order"} if flags.get("--order") == "2" else {}
    check_members(steel.import_model(document, model_file(path)), **settings)
    structure = reopened(document, tmp_path).Structure
    answer = current_checks(structure).to_dict()
    assert (structure.Verdict == "passes") == (run["exit"] == 0) and structure.Utilisation == approx(
        answer["utilization"]
    )
    for item in run["expect"]:
        assert_meets(reduce(dict.__getitem__, item["path"].split("/"), answer), item)


@pytest.mark.parametrize("seed", range(6))
def test_keys_at_every_level_mean_the_same_after_a_round_trip(document, tmp_path, seed):
    random = np.random.default_rng(seed)
    options = {
        "KLz": [0, 900], "Lb": [1500], "Cb": [1.1, "1,3"], "Ae": [900], "battens": [0, 400], "Ml": [3e7],
        "code": [NBR, "aisc360:2022"], "deflection_ratio": [250, 300], "one_leg": ["planar"], "drift_ratio": [400],
    }  # fmt: skip

    def keys():
        return {key: it[random.integers(len(it))] for key, it in options.items() if random.random() < 0.35}

    data = beams("IPE200", NBR, [3000] * 8, loads=[uniform(-2)])
    data["sections"]["other"] = {"catalog": "IPE300"}
    for number, member in enumerate(data["members"].values()):
        member |= ({"group": "ab"[number % 2]} if number < 5 else {}) | ({"section": "other"} if number == 2 else {})
    data["design"] |= {
        "method": "direct-strength",
        "members": {name: keys() for name in ("*", *data["members"])},
        "groups": {"a": keys() | {"candidates": ["s", "other"]}, "b": keys() | {"candidates": {"family": "IPE"}}},
        "displacement_limits": [{"node": "m1b", "dof": "ry", "max": 0.01}],
    }
    steel.import_model(document, data)
    exported = steel.export_model(reopened(document, tmp_path).Structure)
    before, after = (read_settings(steelwb.load(it), all_codes()) for it in (data, exported))
    assert [before.choices[n] for n in before.choice_numbers] == [after.choices[n] for n in after.choice_numbers]
    for key, values in before.numbers.items():
        assert after.numbers[key] == approx(values, nan_ok=True), key
    assert before.node_limits == after.node_limits
    assert [exported["design"]["groups"][name]["candidates"] for name in "ab"] == [["s", "other"], {"family": "IPE"}]


def test_a_bad_design_leaves_the_document_untouched(document):
    with pytest.raises(steelwb.ModelError, match="'Ct' cannot exceed 1"):
        steel.import_model(document, beams("IPE200", NBR, design={"Ct": 2}))
    assert not document.Objects


def test_properties_and_their_status(document, monkeypatch):
    _, structure, load = loaded_portal(document)
    (bars,) = find(structure, "MemberSet")
    with pytest.raises(steelwb.ModelError, match="no design code"):
        check_members(structure)
    assert (structure.Status, structure.CheckStatus) == ("Not run", "Not run") and not hasattr(bars, "Utilisation")
    found = check_members(structure, DesignCode=NBR).members
    assert bars.BarUtilisations == approx(checked(steel.export_model(structure)).members.utilization)
    assert (bars.Verdict, bars.Utilisation, bars.GoverningLoad, bars.Mark) == (
        "fails",
        found.utilization.max(),
        "G",
        "1",
    )

    # A design setting needs no new analysis, and undoing it brings the checks back.
    document.openTransaction("Brace")
    steel.edit(bars, LbRule="Restrained", KLzRule="Restrained", KLtRule="Restrained")
    document.commitTransaction()
    assert (structure.Status, bars.CheckStatus, current_checks(structure)) == ("Up to date", "Out of date", None)
    document.undo()
    assert current_checks(structure).utilization == found.utilization.max()
    document.redo()
    with monkeypatch.context() as patched:
        patched.setattr("steelwb.document.design.analyze", None)
        assert check_members(structure).utilization < found.utilization.max()
    steel.analyze(structure, BucklingModes=0)
    bars.Candidates = '{"family": "IPE"}'
    document.recompute()
    assert structure.CheckStatus == "Up to date"

    load.Q_kN_per_m = -1
    assert (structure.CheckStatus, bars.CheckStatus) == ("Out of date",) * 2 and update_checks(structure) is None
    steel.analyze(structure)
    assert math.isnan(bars.Utilisation) and bars.Verdict == "" and current_checks(structure) is None
    assert update_checks(structure).passes and structure.Verdict == "passes"
    steel.remove(document.Results)
    document.recompute()
    assert structure.CheckStatus == "Not run" and math.isnan(structure.Utilisation)


def test_single_cases_are_not_checked_beside_combinations(document):
    data = beams("IPE200", NBR, loads=[uniform(-10)])
    data["combinations"] = {"half": {"factors": {"L": 0.5}}}
    checks = check_members(steel.import_model(document, data))
    assert checks.results.load_ids == ("half", "L") and checks.utilization == approx(checked(data).utilization)


def test_what_is_not_verified_has_no_number(document):
    structure = steel.import_model(
        document, beams({"A": 2e3, "Iy": 2e7, "Iz": 2e7, "J": 1e5}, NBR, loads=[uniform(-9)])
    )
    check_members(structure)
    (bars,) = find(structure, "MemberSet")
    assert bars.Verdict == "not verified" and math.isnan(bars.Utilisation) and "walls" in bars.NotVerified[0]


def test_second_order_follows_the_code(document):
    _, structure, _ = loaded_portal(document)
    options = check_members(structure, DesignCode=NBR, Order="Second order").results.options
    assert (options.order, options.notional, options.stiffness_factor) == (2, 0.003, 0.8)
    steel.edit(structure, DesignCode="EN1993-1-1:2005")
    assert structure.Status == "Out of date"
    assert check_members(structure).results.options.sway == approx(1 / 200)
    lenient = check_members(structure, CodeImperfections=False, Sway=0.001)
    assert any("more lenient than the code" in warning for warning in lenient.warnings)


def test_a_generated_structure_takes_the_code_of_its_combinations(document):
    structure = steel.add_structure(document)
    steel.add_generator(structure, "basket-handle")
    for rule, code in (("EN 1990", "EN1993-1-1:2005"), ("ASCE 7-22", "AISC360:2022")):
        steel.edit(find(structure, "CombinationRule")[0], Code=rule)
        assert [it.name for it in check_members(structure).codes] == [code]


def test_a_bar_has_keys_of_its_own(document):
    _, structure, _ = loaded_portal(document)
    (bars,) = find(structure, "MemberSet")
    steel.edit(bars, Cb=1.2, DeflectionRatio=300)
    first, second, third = bars.Bars
    steel.set_bars(structure, [first], KLz=2)
    set_bar_design(structure, [first], Cb=1.5, code=NBR)
    set_bar_design(structure, [second], deflection_ratio=None)
    assert steel.export_model(structure)["design"] == {
        "groups": {"Bars": {"Cb": 1.2}},
        "members": {
            first: {"KLz": 2, "Cb": 1.5, "code": NBR, "deflection_ratio": 300},
            third: {"deflection_ratio": 300},
        },
    }


def test_mixed_codes_and_limits(document):
    structure = steel.import_model(document, pavilion())
    assert check_members(structure).to_dict() == approx_tree(checked(pavilion()).to_dict())


def approx_tree(value):
    if isinstance(value, dict):
        return {key: approx_tree(item) for key, item in value.items()}
    if isinstance(value, list):
        return [approx_tree(item) for item in value]
    return approx(value, abs=1e-6) if isinstance(value, float) else value


def test_a_users_catalogue_travels_with_the_document(document, tmp_path):
    _, structure, _ = loaded_portal(document)
    path = tmp_path / "stock.csv"
    path.write_text("name;shape;d [mm];t [mm]\nT1;pipe;168,3;6,3\nIPE200;pipe;219,1;8\n", encoding="utf-16")
    assert "takes the place of the built-in" in add_catalog(structure, path)[0]
    steel.edit(find(structure, "MemberSet")[0], Section="T1")
    path.unlink()
    structure = reopened(document, tmp_path).Structure
    assert catalog_families(structure) == {"stock": ["T1", "IPE200"]}
    assert check_members(structure, DesignCode=NBR).mass == approx(16 * 7850 * np.pi * 0.162 * 0.0063)
    with pytest.raises(steelwb.ModelError, match="still need section 'T1'"):
        remove_catalog(structure, "stock.csv")
    steel.edit(find(structure, "MemberSet")[0], Section="HEA200")
    remove_catalog(structure, "stock.csv")
    assert not catalog_families(structure)


def test_files_from_a_document(document, tmp_path):
    _, structure, _ = loaded_portal(document)
    export_table(structure, "Bill of material", tmp_path / "bill.csv", decimal_comma=True)
    assert "1;IPE200;S275;3;16;357," in (tmp_path / "bill.csv").read_text(encoding="utf-8-sig")
    export_report(structure, tmp_path / "report.html")
    assert "have not been checked" in (tmp_path / "report.html").read_text(encoding="utf-8")
    with pytest.raises(steelwb.ModelError, match="Check its members first"):
        steel.export_spreadsheet(structure, "Sizing")
    structure.DesignCode = NBR
    export_report(structure, tmp_path / "report.html")
    assert "The structure FAILS" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert steel.export_spreadsheet(structure, "Sizing").get("C2") == approx(structure.Utilisation)
