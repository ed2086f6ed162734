"""Models written as IFC: valid, right on their own, and the same when read back."""

from pathlib import Path

import ifcopenshell
import ifcopenshell.util.element
import numpy as np
import pytest

import steelwb
from ifc_files import assert_same_results, case, faults, mesh, messages, strip
from steelwb.exchange.ifc import ImportOptions, MemberCheck, Outcome, read_ifc, write_ifc
from steelwb.model.units import METRES, NEWTONS
from steelwb.sections.section import sections_of

CASES = Path(__file__).parent / "cases"
# The largest model takes the same path as the others, and is left to the benchmark.
NAMES = sorted(
    f"{path.parent.name}/{path.name.split('.')[0]}"
    for path in CASES.glob("*/*.model.json")
    if path.stat().st_size < 100_000
)
SECTIONS = {
    "I": {"catalog": "IPE200"},
    "channel": {"catalog": "UPE160"},
    "angle": {"shape": "angle", "h": 120, "b": 80, "t": 10, "r": 8},
    "tee": {"shape": "tee", "h": 100, "b": 140, "tw": 8, "tf": 12},
    "box": {"shape": "box", "h": 120, "b": 60, "t": 5, "r": 10},
    "pipe": {"shape": "pipe", "d": 90, "t": 8},
    "lipped": {"shape": "lipped-channel", "h": 150, "b": 60, "t": 3, "lip": 20, "r": 3},
    "zed": {"shape": "zed", "h": 150, "b": 60, "t": 3, "lip": 20, "r": 3},
    "hat": {"shape": "hat", "h": 80, "b": 60, "t": 3, "lip": 30, "r": 3},
    "folded": {"shape": "angle", "h": 60, "b": 100, "t": 4, "r": 4, "fabrication": "cold-formed"},
    "pair": {"catalog": "L80x80x8", "pair": "back-to-back", "gap": 10},
}
FIXED = dict.fromkeys(("ux", "uy", "uz", "rx", "ry", "rz"), "fixed")


def cantilevers(seed=0):
    """One of each shape, in any direction and at any roll, with every kind of load."""
    random = np.random.default_rng(seed)
    data = {"units": {"length": "mm", "force": "N"}, "materials": {"steel": {"grade": "S355"}}, "sections": SECTIONS}
    data |= {"nodes": {}, "members": {}, "supports": {}, "cases": {"G": {"self_weight": 1}, "Q": {"member": []}}}
    for number, name in enumerate(SECTIONS):
        root, chord = np.array([9000.0 * number, 0, 0]), random.normal(size=3) if number != 1 else np.array([0, 0, 1.0])
        data["nodes"] |= {f"{name}0": root.tolist(), f"{name}1": (root + 3000 * chord / np.linalg.norm(chord)).tolist()}
        data["members"][name] = {
            "nodes": [f"{name}0", f"{name}1"], "section": name, "material": "steel", "roll": random.uniform(-180, 180),
            "offsets": random.uniform(-80, 80, (2, 3)).tolist(), "start": {"ry": 5e10},
        }  # fmt: skip
        data["supports"][f"{name}0"] = FIXED | {"ux": 4e5}
        data["cases"]["Q"]["member"] += [
            {"member": name, "type": "distributed", "direction": "Z", "q": [-1, -2], "from": 400, "projected": True},
            {"member": name, "type": "distributed", "direction": "X", "q": 0.5, "to": 2000, "offset": [20, 30]},
            {"member": name, "type": "point", "direction": "y", "P": 300, "at": 1200, "offset": [-10, 40]},
            {"member": name, "type": "moment", "direction": "Y", "M": 2e5, "at": 900},
            {"member": name, "type": "torque", "q": [5, 9]},
            {"member": name, "type": "temperature", "dT": 20},
        ]
    return data | {
        "combinations": {"U": {"factors": {"G": 1.35, "Q": 1.5}}, "S": {"factors": {"Q": 1}, "limit_state": "service"}}
    }


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.slow
def test_a_reference_case_comes_back_whole(name, tmp_path):
    data, path = case(name), tmp_path / "model.ifc"
    try:
        model = steelwb.load(data)
    except steelwb.ModelError:
        with pytest.raises(steelwb.ModelError):
            write_ifc(data, path)
        assert not path.exists()
        return
    write_ifc(data, path)
    back = read_ifc(path).model
    for key in ("units", "plane", "materials", "sections", "connections", "design"):
        assert back.get(key) == (data.get(key) or None)
    if not model.members.ids:
        return
    again = steelwb.load(back).members
    for number in range(len(again.ids)):
        before, after = (vars(members.style(number)) for members in (model.members, again))
        laws = [[item[:2] for item in style["connections"]] for style in (before, after)]
        assert laws[0] == laws[1]
        for key in before.keys() - {"roll", "offsets", "connections", *["end_stiffness"] * (before["type"] == "truss")}:
            assert after[key] == before[key], key
    try:
        steelwb.analyze(model)
    except steelwb.SteelwbError as error:
        with pytest.raises(type(error)):
            steelwb.analyze(steelwb.load(back))
        return
    assert_same_results(data, back)
    if name.startswith(("frames", "pitfalls")) and "shear" not in name:
        strip(path)
        assert_same_results(data, read_ifc(path).model)


@pytest.mark.parametrize("seed", range(2))
def test_every_shape_and_load_survives_without_our_property_sets(seed, tmp_path):
    data = cantilevers(seed)
    write_ifc(data, path := tmp_path / "model.ifc")
    assert_same_results(data, read_ifc(path).model, order=1)
    strip(path)
    back = read_ifc(path).model
    assert_same_results(data, back, tolerance=1e-7)
    assert back["combinations"]["S"]["limit_state"] == "service"
    assert back["sections"]["I"] == {"catalog": "IPE200"} or back["sections"]["I"]["shape"] == "I"


@pytest.mark.parametrize(("length", "force"), list(zip([*METRES, "m"], NEWTONS)))
def test_the_declared_units_are_enough(length, force, tmp_path):
    data = case("frames/settlements-springs") | {"units": {"length": length, "force": force}}
    write_ifc(data, path := tmp_path / "model.ifc")
    strip(path)
    assert read_ifc(path).model["units"] == data["units"]
    other = read_ifc(path, ImportOptions(units={"length": "cm", "force": "N"})).model
    first, second = (steelwb.analyze(steelwb.load(one)) for one in (data, other))
    factors = np.repeat([NEWTONS[force], NEWTONS[force] * METRES[length] * 100], 3)
    np.testing.assert_allclose(second.reactions / factors, first.reactions, atol=1e-8 * np.abs(first.reactions).max())


@pytest.mark.slow
def test_exports_pass_the_schemas_rules(tmp_path):
    data = cantilevers() | {"units": {"length": "in", "force": "kip"}}
    data["sections"] = SECTIONS | {"I": {"A": 9, "Iy": 90, "Iz": 9, "J": 1}}
    data["sections"]["tee"] = case("sections/monosymmetric-i")["sections"].popitem()[1]
    data["members"]["channel"] |= {"type": "warping", "start": {"w": "fixed"}}
    data["supports"]["channel1"] = {"w": 1e6}
    data["cases"]["G"] |= {"nodal": [{"node": "channel1", "B": 5}], "settlements": [{"node": "I0", "uz": 1}]}
    outcome = Outcome(
        steelwb.analyze(steelwb.load(data), with_cases=True), {"I": MemberCheck(0.5, "bending")}, {"I": "B1"}
    )
    assert "stand-in" in messages(write_ifc(data, tmp_path / "all.ifc", outcome))
    assert faults(tmp_path / "all.ifc") == []
    for name in ("semi-rigid/joint-end-plate", "stability/tension-only-braces", "frames/self-weight-us-units"):
        write_ifc(case(name), tmp_path / "one.ifc")
        assert faults(tmp_path / "one.ifc", rules=False) == []


def test_the_solids_lie_on_the_bars_with_the_right_roll(tmp_path):
    data = cantilevers(3)
    write_ifc(data, path := tmp_path / "model.ifc")
    model, file = steelwb.load(data), ifcopenshell.open(str(path))
    members = model.members
    for curve in file.by_type("IfcStructuralCurveMember"):
        (element,) = (one.RelatingProduct for one in curve.HasAssignments if one.is_a("IfcRelAssignsToProduct"))
        number, section = members.ids.index(curve.Name), sections_of(model)[curve.Name]
        points, triangles = mesh(element)
        local = (1000 * points - members.ends[number, 0]) @ members.axes[number].T
        assert [local[:, 0].min(), local[:, 0].max()] == pytest.approx([0, members.lengths[number]], abs=1e-3)
        # The corners of the mesh are on the section's outline, which is about its centroid.
        outline = np.concatenate(section.outline(64))
        assert np.linalg.norm(local[:, None, 1:] - outline, axis=2).min(axis=1).max() < 0.6, curve.Name
        volume = np.linalg.det(local[triangles]).sum() / 6
        assert volume / members.lengths[number] == pytest.approx(section.properties["A"], rel=0.025)


def test_the_solids_alone_give_the_bars_back(tmp_path):
    data = cantilevers(4)
    write_ifc(data, path := tmp_path / "model.ifc")
    first, second = steelwb.load(data), steelwb.load(read_ifc(path, ImportOptions(source="physical")).model)
    for number, name in enumerate(SECTIONS):
        np.testing.assert_allclose(
            *(np.sort(model.members.ends[number], axis=0) for model in (first, second)), atol=0.2
        )
        tensors = []
        for model in (first, second):
            values, axes = sections_of(model)[name].properties, model.members.axes[number, 1:]
            product = values.get("Iyz", 0.0)
            tensors.append(axes.T @ np.array([[values["Iz"], product], [product, values["Iy"]]]) @ axes)
        np.testing.assert_allclose(*tensors, atol=0.02 * np.abs(tensors[0]).max(), err_msg=name)
        assert sections_of(second)[name].shape == (None if name == "pair" else sections_of(first)[name].shape)


def test_results_and_checks_are_where_other_programs_look(tmp_path):
    """A cantilever, 2 m long, with 3 kN down at its tip: statics, and P L³ / 3 E I."""
    data = {
        "units": {"length": "m", "force": "kN"}, "materials": {"s": {"E": 2e8}},
        "sections": {"a": {"A": 1e-3, "Iy": 1e-5, "Iz": 1e-6, "J": 1e-7}}, "nodes": {"1": [0, 0, 0], "2": [2, 0, 0]},
        "members": {"m": {"nodes": ["1", "2"], "section": "a", "material": "s"}}, "supports": {"1": FIXED},
        "cases": {"P": {"nodal": [{"node": "2", "Fz": -3}]}},
    }  # fmt: skip
    results, check = steelwb.analyze(steelwb.load(data)), MemberCheck(0.8, "bending", "P", not_verified=["Torsion."])
    write_ifc(data, path := tmp_path / "model.ifc", Outcome(results, {"m": check}, {"m": "B7"}))
    file = ifcopenshell.open(str(path))
    (group,) = file.by_type("IfcStructuralAnalysisModel")[0].HasResults
    assert (group.ResultForLoadGroup.Name, group.TheoryType, group.IsLinear) == ("P", "FIRST_ORDER_THEORY", True)
    found = {
        (one.AssignedToStructuralItem[0].RelatingElement.Name, one.AppliedLoad.is_a()[17:]): one.AppliedLoad
        for one in group.IsGroupedBy[0].RelatedObjects
    }
    assert (found["1", "SingleForce"].ForceZ, found["1", "SingleForce"].MomentY) == pytest.approx((3, -6))
    assert found["2", "SingleDisplacement"].DisplacementZ == pytest.approx(-3 * 8 / (3 * 2e3))
    start, end = found["m", "Configuration"].Values
    assert (start.ForceZ, start.MomentY, end.ForceZ) == pytest.approx((3, -6, -3))
    values = ifcopenshell.util.element.get_psets(file.by_type("IfcBeam")[0])["Steelwb_Check"]
    keys = ("Utilization", "GoverningCheck", "PositionMark", "Status")
    assert [values[key] for key in keys] == [0.8, "bending", "B7", "not verified"]
    with pytest.raises(steelwb.ModelError, match="another model"):
        write_ifc(data | {"nodes": {"1": [0, 0, 0], "2": [3, 0, 0]}}, path, Outcome(results))


def test_what_another_program_changed_wins_over_our_property_sets(tmp_path):
    data = cantilevers()
    data["connections"] = {"seat": {"type": "multilinear", "points": [[0.01, 1e7], [0.03, 2e7]]}}
    for name in ("I", "tee"):
        data["members"][name]["start"] = {"ry": "seat"}
    data["members"]["box"]["type"] = "warping"
    write_ifc(data, path := tmp_path / "model.ifc")
    file = ifcopenshell.open(str(path))
    curves = {one.Name: one for one in file.by_type("IfcStructuralCurveMember")}
    file.by_type("IfcIShapeProfileDef")[0].OverallDepth = 260.0
    curves["box"].PredefinedType = "PIN_JOINED_MEMBER"
    for relation in curves["I"].ConnectedBy:
        relation.AppliedCondition = None
    next(
        one for one in file.by_type("IfcPropertySingleValue") if one.Name == "YieldStress"
    ).NominalValue = file.create_entity("IfcPressureMeasure", 300.0)
    file.write(str(path))
    back = read_ifc(path).model
    assert back["sections"]["I"] == {"shape": "I", "h": 260, "b": 100, "tw": 5.6, "tf": 8.5, "r": 12}
    assert "start" not in back["members"]["I"]
    assert back["members"]["tee"]["start"] == {"ry": "seat"}
    assert back["members"]["box"]["type"] == "truss"
    assert steelwb.load(back).materials["steel"].fy == 300


def test_text_stays_text_and_global_ids_stay(tmp_path):
    name = 'it\'s \\X2\\00E9\\X0\\ ); #1=Träger 梁 😀 /* "x"\n'
    data = case("frames/releases") | {"title": name}
    data["members"] = {name + key: entry | {"group": name * 300} for key, entry in data["members"].items()}
    data["cases"], ids = {name: {"self_weight": 1}}, []
    data.pop("combinations", None)
    for path in (tmp_path / "a.ifc", tmp_path / "ação.ifc"):
        write_ifc(data, path)
        back = read_ifc(path)
        assert (back.model["title"], list(back.model["cases"])) == (name, [name])
        assert {key: one["group"] for key, one in back.model["members"].items()} == dict.fromkeys(
            data["members"], name * 300
        )
        ids.append([element.global_id for element in back.link.elements])
    assert ids[0] == ids[1]


def test_the_kinds_of_cases_come_back_and_other_programs_get_them_too(tmp_path):
    data = cantilevers()
    data["cases"]["G"]["kind"] = "steel weight"
    data["cases"]["Q"] |= {"kind": "wind", "exclusive": "gusts"}
    data["cases"]["P"] = {"kind": "internal pressure", "with": ["Q"]}
    write_ifc(data, path := tmp_path / "kinds.ifc")
    for name, entry in read_ifc(path).model["cases"].items():
        assert {**entry, "member": 0} == {**data["cases"][name], "member": 0}
    strip(path)
    assert [entry["kind"] for entry in read_ifc(path).model["cases"].values()] == ["permanent", "wind", "wind"]
