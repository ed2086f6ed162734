"""Optimising and splitting the sets of a document."""

import FreeCAD
import pytest

import steelwb
from drawings import reopened
from steelwb import document as steel
from steelwb.document.tree import find

pytestmark = pytest.mark.compatibility


def sets(structure):
    return {obj.Id: obj for obj in find(structure, "MemberSet")}


def but_for_groups(structure):
    data = steel.export_model(structure)
    return {name: entry | {"group": None} for name, entry in data["members"].items()}, data["design"].get("members")


@pytest.mark.usefixtures("document")
def test_joints_follow_the_sections_during_the_search():
    structure = steel.open_example("semi-rigid-frame")
    steel.add_members(structure, ["5"], "Roof", Section="IPE330", Material="S275")
    before = steel.export_model(structure)["connections"]
    optimum = steel.optimize(structure, "resize", DesignCode="EN1993-1-1:2005")
    assert optimum.feasible and steel.export_model(structure)["connections"] != before
    # The document is analysed anew, with the joints of the chosen sections.
    assert structure.Utilisation == pytest.approx(optimum.checks.utilization, rel=1e-7)


@pytest.mark.usefixtures("document")
def test_an_infeasible_design_is_not_applied():
    structure = steel.open_example()
    steel.edit(sets(structure)["Rafters"], Candidates=["IPE80", "IPE100"])
    optimum = steel.optimize(structure, DesignCode="EN1993-1-1:2005")
    assert not optimum.feasible and list(optimum.groups) == ["Rafters"]
    assert sets(structure)["Rafters"].Section == "IPE330"


@pytest.mark.parametrize("into", [3, "symmetry"])
def test_split_sets_are_the_same_structure_and_follow_their_generator(document, into, tmp_path):
    structures = [steel.add_structure(it) for it in (document, FreeCAD.newDocument("Whole"))]
    generators = [steel.add_generator(structure, "pratt") for structure in structures]
    assert len(steel.split_sets(structures[0], into=into)) >= 4
    assert but_for_groups(structures[0]) == but_for_groups(structures[1])
    again = reopened(document, tmp_path)
    structures[0], split, whole = again.Structure, again.Generator, generators[1]
    for generator in (split, whole):
        steel.edit(generator, Span=generator.Span.Value * 0.98, Depth=generator.Depth.Value + 300)
    assert but_for_groups(structures[0]) == but_for_groups(structures[1])
    steel.reset_generator(split)
    assert sets(structures[0]).keys() == {f"{name} 1" for name in sets(structures[1])}
    assert but_for_groups(structures[0]) == but_for_groups(structures[1])


@pytest.mark.usefixtures("document")
def test_a_line_with_hinges_stays_in_one_set_and_one_without_is_shared():
    structure = steel.open_example("semi-rigid-frame")
    steel.edit(structure, DesignCode="EN1993-1-1:2005")
    steel.edit(sets(structure)["Columns"], StartJoint="Pinned about y")
    before = but_for_groups(structure)
    steel.split_sets(structure, into=6)
    assert but_for_groups(structure) == before
    counts = {name: len(obj.Bars) for name, obj in sets(structure).items()}
    assert {count for name, count in counts.items() if name.startswith("Columns")} == {2}
    assert {count for name, count in counts.items() if name.startswith("Beams")} == {1}
    with pytest.raises(steelwb.ModelError, match="number of sets"):
        steel.split_sets(structure, into=0)
