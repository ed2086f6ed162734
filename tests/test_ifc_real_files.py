"""Other programs' files, against the figures that were measured on them independently (facts.json)."""

import copy
import json
import math
from collections import Counter
from functools import cache

import ifcopenshell
import numpy as np
import pytest

import steelwb
from ifc_files import SHARED, assert_same_results, faults, grounded, messages, needs_real_files, strip
from steelwb.exchange.ifc import ImportOptions, Outcome, read_ifc, update_ifc
from steelwb.sections.section import sections_of

pytestmark = needs_real_files
FOLDER = SHARED / "ifc"
FACTS = json.loads((FOLDER / "facts.json").read_text(encoding="utf-8"))["files"] if FOLDER.is_dir() else {}


@cache
def imported(name):
    return read_ifc(FOLDER / name)


def lengths_by_section(found, elements):
    metre, totals = steelwb.load(found.model).units.size_of("m"), {}
    for element in elements:
        section = found.model["members"][element.members[0]]["section"].split(" (")[0].split(":")[-1]
        totals.setdefault(section, []).append(math.dist(*element.ends) / metre)
    return totals


def applied(model, case):
    spans = model.cases.spans
    rows = (spans.case == case) & ~spans.is_moment
    sizes = spans.values.mean(axis=1) * np.where(spans.end > spans.start, spans.end - spans.start, 1)
    directions = np.einsum("ni,nij->nj", spans.direction, model.members.axes[spans.member])
    return (model.cases.nodal[case, :, :3].sum(axis=0) + sizes[rows] @ directions[rows]) / model.units.size_of("kN")


@pytest.mark.parametrize("name", FACTS)
@pytest.mark.slow
def test_members_lengths_and_profiles(name):
    found, facts = imported(name), FACTS[name].get("analytical") or FACTS[name]["physical"]
    totals = lengths_by_section(found, [one for one in found.link.elements if one.name != "Revolution"])
    if "(unnamed)" in facts["profiles"]:
        totals = {"(unnamed)": totals.popitem()[1]}
    assert totals.keys() == facts["profiles"].keys()
    model = steelwb.load(found.model)
    sections = {key.split(":")[-1]: section for key, section in sections_of(model).items()}
    for key, profile in facts["profiles"].items():
        assert (len(totals[key]), sum(totals[key])) == (profile["count"], pytest.approx(profile["length_m"], abs=2e-3))
        # The meshes of the K tubes are faulty, and Tekla leaves out the fillets.
        if "mesh_area_mm2" in profile and key in sections and not key.startswith(("K90", "K120", "300x300")):
            area = sections[key].properties["A"] / model.units.size_of("mm2")
            assert area == pytest.approx(profile["mesh_area_mm2"], rel=0.05), key
    if "members" in facts:
        assert len(found.link.elements) + len(found.left_out) == sum(facts["members"].values())


@pytest.mark.parametrize("name", [name for name in FACTS if "analytical" in FACTS[name]])
def test_supports_releases_and_loads(name):
    found, facts = imported(name), FACTS[name]["analytical"]
    model = steelwb.load(found.model)
    supports = Counter(json.dumps(entry) for entry in found.model.get("supports", {}).values())
    assert supports == {json.dumps(one["restraints"]): one["count"] for one in facts["supports"]}
    ends = [one[side] for one in found.model["members"].values() for side in ("start", "end") if side in one]
    assert Counter(" ".join(end) for end in ends) == ({} if "three-bar" in name else facts["releases"])
    assert set(model.cases.ids) == set(facts["load_cases"])
    for key, case in facts["load_cases"].items():
        number = model.cases.ids.index(key)
        assert applied(model, number) == pytest.approx(case["force_kN"], abs=1e-4)
        assert model.cases.self_weight[number] == -case.get("self_weight", [0] * 3)[2]
        lost = np.array(found.surface_loads.get(key, [0] * 3)) / model.units.size_of("kN")
        assert lost == pytest.approx(case.get("force_on_surfaces_kN", [0] * 3))
    assert {key: one["factors"] for key, one in found.model.get("combinations", {}).items()} == facts["combinations"]
    if "total_length_node_to_node_m" in facts:
        chains = [
            [found.model["members"][one.members[end]]["nodes"][end] for end in (0, -1)] for one in found.link.elements
        ]
        total = sum(math.dist(*(found.model["nodes"][node] for node in chain)) for chain in chains)
        assert total / model.units.size_of("m") == pytest.approx(facts["total_length_node_to_node_m"])


def test_the_portal_gives_the_independent_reactions():
    (results,) = steelwb.analyze(steelwb.load(imported("bsi-portal.ifc").model)).to_dict()["results"].values()
    for node, expected in FACTS["bsi-portal.ifc"]["independent"]["reactions"].items():
        assert {key: results["reactions"][node][key] for key in expected} == pytest.approx(expected, rel=1e-6)
    assert "E = 29 lbf/in²" in messages(imported("bsi-portal.ifc").findings())


def test_the_truss_gives_its_stored_results():
    name = "ifctruss-three-bar.ifc"
    (results,) = steelwb.analyze(steelwb.load(imported(name).model)).to_dict()["results"].values()
    for stored in FACTS[name]["analytical"]["stored_reactions"]:
        assert [results["reactions"][stored["node"]][key] for key in ("Fx", "Fy", "Fz")] == pytest.approx(
            stored["force_kN"], abs=1e-3
        )
    assert [results["displacements"]["Node 2"][key] for key in ("ux", "uz")] == pytest.approx(
        [214.8148148, -195.8333333]
    )
    assert [one["start"]["N"] for one in results["members"].values()] == pytest.approx(
        [-65277.7778, 53703.7037, 57870.3704]
    )


def test_a_unit_override_makes_the_grillage_plausible():
    assert "implausible" in messages(imported("ifc2ca-grillage.ifc").findings())
    assert not read_ifc(FOLDER / "ifc2ca-grillage.ifc", ImportOptions(force_unit="kN")).materials[0].doubts[1:]


@pytest.mark.parametrize("name", ["tekla-frame.ifc", "revit-steel-building.ifc", "buildingpy-hall.ifc"])
def test_a_physical_frame_carries_its_own_weight(name):
    found = imported(name)
    model = steelwb.load(grounded(found.model))
    areas = model.members.each(lambda style: sections_of(model)[style.section].properties["A"])
    assert len(found.pieces) == 1
    weight = areas @ model.members.lengths * model.units.weight_density(7850)
    assert steelwb.analyze(model).reactions[0, :, 2].sum() == pytest.approx(weight)
    assert len(found.loose) >= FACTS[name]["physical"]["end_gaps"]["over_500mm"]


@pytest.mark.slow
def test_the_tekla_frame_goes_there_and_back(tmp_path):
    original, updated = FOLDER / "tekla-frame.ifc", tmp_path / "updated.ifc"
    data = grounded(copy.deepcopy(imported("tekla-frame.ifc").model))
    data["sections"] = {"HEB220": {"catalog": "HEB220"}, "IPE330": {"catalog": "IPE330"}}
    for name, member in data["members"].items():
        member["section"] = "HEB220" if name.startswith("C") else "IPE330"
    update_ifc(data, original, updated, Outcome(steelwb.analyze(steelwb.load(data))))
    old, new = (ifcopenshell.open(str(path)) for path in (original, updated))
    assert {one.GlobalId for one in old.by_type("IfcRoot")} < {one.GlobalId for one in new.by_type("IfcRoot")}
    for kind in ("IfcPropertySet", "IfcPropertySingleValue", "IfcElementAssembly", "IfcGrid", "IfcUnitAssignment"):
        assert all(str(one) == str(new.by_id(one.id())) for one in old.by_type(kind))
    for kind, name in (("IfcBeam", "IPE330"), ("IfcColumn", "HEB220")):
        solids = [one.Representation.Representations[0].Items[0] for one in new.by_type(kind)]
        assert {one.SweptArea.ProfileName for one in solids} == {one.ObjectType for one in new.by_type(kind)} == {name}
        assert all(one.StyledByItem for one in solids)
    assert len(faults(updated)) <= len(faults(original))
    assert read_ifc(updated).model == data
    strip(updated)
    assert_same_results(data, grounded(read_ifc(updated).model), tolerance=1e-6)


@pytest.mark.slow
def test_the_tekla_frame_is_loaded_optimised_and_updated(tmp_path):
    original, updated = FOLDER / "tekla-frame.ifc", tmp_path / "updated.ifc"
    data = grounded(copy.deepcopy(imported("tekla-frame.ifc").model))
    assert data["units"] == {"length": "mm", "force": "N"}
    floor = [
        {"member": name, "type": "distributed", "direction": "Z", "q": -15} for name in data["members"] if "B" in name
    ]
    data["cases"]["floor"] = {"member": floor}
    data["combinations"] = {"ULS": {"factors": dict.fromkeys(data["cases"], 1.4)}}
    groups = {name: {"candidates": {"family": "HEB" if "UC" in name else "IPE"}} for name in data["sections"]}
    data["design"] = {"code": "EN1993-1-1:2005", "groups": groups}
    for member in data["members"].values():
        member["group"] = member["section"]
    optimum = steelwb.optimize(steelwb.load(data))
    designed = optimum.applied_to(data)
    checks = steelwb.check(steelwb.load(designed))
    assert optimum.feasible and checks.passes and optimum.mass < steelwb.check(steelwb.load(data)).to_dict()["mass"]
    assert update_ifc(designed, original, updated, Outcome.of_checks(checks)).changed
    old, new = (ifcopenshell.open(str(path)) for path in (original, updated))
    assert {one.GlobalId for one in old.by_type("IfcRoot")} < {one.GlobalId for one in new.by_type("IfcRoot")}
    assert read_ifc(updated).model == designed
    strip(updated)
    for before, after in zip(imported("tekla-frame.ifc").link.elements, read_ifc(updated).link.elements, strict=True):
        assert np.array(sorted(after.ends)) == pytest.approx(np.array(sorted(before.ends)), abs=1e-3)
        assert after.sections == [designed["sections"][designed["members"][before.members[0]]["section"]]]


@pytest.mark.parametrize("name", [name for name in FACTS if FACTS[name]["bytes"] < 1e6])
def test_any_file_takes_new_sections(name, tmp_path):
    data = copy.deepcopy(imported(name).model)
    data["sections"] = {key: {"catalog": "UPE240"} for key in data["sections"]}
    update_ifc(data, FOLDER / name, updated := tmp_path / name, link=imported(name).link)
    old, new = (ifcopenshell.open(str(path)) for path in (FOLDER / name, updated))
    assert {one.GlobalId for one in old.by_type("IfcRoot")} <= {one.GlobalId for one in new.by_type("IfcRoot")}
    back = read_ifc(updated)
    assert back.model == data
    for before, after in zip(imported(name).link.elements, back.link.elements, strict=True):
        assert after.sections[0].get("h", 0) == pytest.approx(
            0.24 * steelwb.load(data).units.size_of("m")
        ) or after.sections == [{"catalog": "UPE240"}]
        assert math.dist(*after.ends) == pytest.approx(
            math.dist(*before.ends), rel=0.3 * (before.name == "Revolution") + 1e-6
        )
