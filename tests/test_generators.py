"""The generators against the source's worked examples, closed forms, and over their ranges."""

import json
import math
import random
from functools import reduce

import numpy as np
import pytest
from scipy.spatial import cKDTree

import steelwb
from models import CASES, assert_meets, read, solve
from steelwb.cli import main
from steelwb.generate import defaults, generate
from steelwb.generate.kinds import KINDS, draw_up
from steelwb.generate.parameters import ARCHES, LAYOUTS, PARAMETERS, TRUSSES
from steelwb.generate.plate import Plate

# Carvalho (1999), section 6.1.
PAVILION = {
    "span": 20, "depth": 2, "end_depth": 0.5, "purlin_spacing": 1.4, "spacing": 5, "dead": 0.17, "live": 0.25,
    "self_weight": False, "wind_pressure": 0.93, "ce_across": "-1.2; -0.4", "cpi_1": 0.55, "cpi_2": -0.15,
    "cpi_use": "paired", "both_sides": False, "code": "NBR 8800:1986",
}  # fmt: skip


def line_loads(data, case):
    """By member: the force per true length, and the member's local axes."""
    model = steelwb.load(data)
    spans, found = model.cases.spans, np.zeros((len(model.members.ids), 3))
    own = spans.case == model.cases.ids.index(case)
    np.add.at(found, spans.member[own], spans.direction[own] * spans.values[own, :1])
    return found, model.members.axes


def total_reactions(results, case):
    return results.reactions[results.load_ids.index(case), :, :3].sum(axis=0)


def test_the_basket_handle_is_the_sources():
    data, source = generate("basket-handle", **PAVILION), read(CASES / "frames/pavilion.model.json")
    assert (len(data["nodes"]), len(data["members"])) == (34, 65)
    for name, place in data["nodes"].items():
        assert np.allclose(100 * np.array(place) + [0, 0, 600], source["nodes"][name], atol=1e-4)
    assert all(entry["nodes"] == source["members"][name]["nodes"] for name, entry in data["members"].items())
    assert list(dict.fromkeys(entry["group"] for entry in data["members"].values())) == [
        "Top chord", "Bottom chord", "Diagonals", "Posts",
    ]  # fmt: skip
    assert data["design"]["members"]["1"] == {"KLz": 1.4} and data["design"]["members"]["17"] == {"KLz": 4.0}


def test_the_six_loads_are_the_sources():
    data = generate("basket-handle", **PAVILION)
    normal = {"Wind across": (5.58, 1.86), "Wind along": (3.72, 3.72), "Internal 1": (2.5575,) * 2}
    normal["Internal 2"] = (-0.6975,) * 2
    assert list(data["cases"]) == ["Dead", "Live", *normal]
    for case, (left, right) in normal.items():
        assert np.allclose(line_loads(data, case)[0], [[0, 0, q] for q in [left] * 8 + [right] * 8 + [0] * 49])
    for case, q in (("Dead", 0.85), ("Live", 1.25 * 10 / math.hypot(10, 1.5))):
        local, axes = line_loads(data, case)
        assert np.allclose(np.einsum("ni,nij->nj", local, axes), [[0, 0, -q]] * 16 + [[0, 0, 0]] * 49)
    factors = [entry["factors"] for entry in data["combinations"].values()]
    assert {"Dead": 1.4, "Live": 1.5} in factors
    assert {"Dead": 0.9, "Wind across": 1.4, "Internal 1": 1.4} in factors
    assert {"Dead": 0.9, "Wind along": 1.4, "Internal 2": 1.4} in factors


def in_centimetres(value, path):
    return value * (100 if path[-1] in ("ux", "uy", "uz", "Mx", "My", "Mz") else 1)


def test_on_its_columns_it_gives_the_pavilions_results():
    source = read(CASES / "frames/pavilion.model.json")
    # The source's listing rounds these loads: 3.26, 2.33, 2.6 and 0.7 kN/m.
    listed = {"ce_walls_across": (3.26 / 4.65, -2.33 / 4.65), "cpi_1": 2.6 / 4.65, "cpi_2": -0.7 / 4.65}
    data = generate("basket-handle", **PAVILION | listed, columns="solid", height=6, clad_ends=False)
    data["materials"] = {"steel": {"E": 2.1e8}}
    data["sections"] = {
        name: {key: value / {"A": 1e4, "Iy": 1e8}[key] for key, value in entry.items()}
        for name, entry in source["sections"].items()
    }
    for name, entry in data["members"].items():
        entry |= {key: source["members"][name][key] for key in ("section", "material")}
    cases = dict(zip(source["cases"], data["cases"]))
    data["combinations"] = {
        name: {"factors": {cases[case]: factor for case, factor in entry["factors"].items()}}
        for name, entry in source["combinations"].items()
    }
    answer, expected = solve(data).to_dict(), read(CASES / "frames/pavilion.expect.json")["runs"][0]["expect"]
    for item in expected:
        path, sign = item["path"].split("/"), 1
        if path[2:4] == ["members", "67"]:
            # The source's right column runs downwards.
            path[4], sign = {"start": "end", "end": "start"}[path[4]], -1 if path[5] == "My" else 1
        assert_meets(sign * in_centimetres(reduce(dict.__getitem__, path, answer), path), item)


def test_the_grid_on_pyramids_gives_the_worked_roofs_gravity_results():
    """Magalhães (1996), chapter 3."""
    source = read(CASES / "space-trusses/roof-3200-bars.model.json")
    data = generate(
        "space-grid", modules_x=20, modules_y=20, module=2.5, depth=2, supports="pyramids", overhang=2, height=4,
        dead=0.35, fascia=0.15, live=0.25, self_weight=False, wind=False,
    )  # fmt: skip
    assert (len(data["nodes"]), len(data["members"])) == (849, 3220)
    gaps, nearest = cKDTree(list(data["nodes"].values())).query(np.array(list(source["nodes"].values())) / 100)
    assert gaps.max() < 1e-9
    names = dict(zip(source["nodes"], np.array(list(data["nodes"]))[nearest].tolist()))
    between = {frozenset(entry["nodes"]): name for name, entry in data["members"].items()}
    for name, entry in source["members"].items():
        names[name] = between[frozenset(names[node] for node in entry["nodes"])]
        data["members"][names[name]] |= {"section": entry["section"], "material": "s"}
    data["materials"] = {"s": {"E": 2.05e8, "G": 7.885e7}}
    powers = {"d": 1, "t": 1, "A": 2, "Iy": 4, "Iz": 4}
    data["sections"] = {
        name: {key: value / 100 ** powers[key] if key in powers else value for key, value in entry.items()}
        for name, entry in source["sections"].items()
    }
    factors = {"G": {"Dead": 1}, "Q": {"Live": 1}, "C1": {"Dead": 1.4, "Live": 1.5}}
    data["combinations"] = {name: {"factors": row} for name, row in factors.items()}
    answer, checked = solve(data).to_dict(), 0
    for item in read(CASES / "space-trusses/roof-3200-bars.expect.json")["runs"][0]["expect"]:
        path = item["path"].split("/")
        if path[1] in factors:
            path[3], checked = names[path[3]], checked + 1
            assert_meets(in_centimetres(reduce(dict.__getitem__, path, answer), path), item)
    assert checked > 70


@pytest.mark.parametrize(
    ("modules", "deflection", "force"), [((8, 8), 0.914, 23.0), ((16, 16), 13.76, 92.5), ((16, 24), 22.68, 155.6)]
)
def test_the_plate_analogy(modules, deflection, force):
    """Series summed independently for Magalhães's grid, in cm and kN."""
    found = Plate(250 * modules[0], 250 * modules[1], 250, 200, 20500, 5.7, 5.7, 5.7).response(0.6e-4)
    assert found[:2] == pytest.approx((deflection, force), rel=2e-3)


def test_the_plate_analogys_web_force_is_a_beams_in_a_long_grid():
    """One way, the shear at the edge is q L / 2."""
    web = Plate(20, 400, 2, 1, 2e8, 1e-3, 1e-3, 1e-3).response(1.0)[2]
    assert web == pytest.approx(10 * 2 / (2 / math.sqrt(3)), rel=1e-2)


def random_values(kind, draw):
    span = draw.uniform(6, 45)
    values = {
        "span": span, "depth": span / draw.uniform(7, 25), "end_depth": draw.choice([0, span / 40]),
        "rise": span / draw.uniform(2.2, 12), "pitch": draw.uniform(0, 45), "purlin_spacing": draw.uniform(0.8, 4),
        "brace_spacing": draw.uniform(1, 8), "spacing": draw.uniform(3, 9), "height": draw.uniform(3, 12),
        "base_width": draw.uniform(0.4, 1.5), "top_width": draw.choice([0, 0.3, 1]),
        "panel_length": draw.uniform(0.5, 2), "bays": draw.randint(1, 3), "bays_x": draw.randint(1, 4),
        "bays_y": draw.randint(1, 3), "storeys": draw.randint(1, 4), "bay_x": draw.uniform(3, 9),
        "bay_y": draw.uniform(3, 9), "dead": draw.uniform(0.1, 1), "live": draw.uniform(0.1, 1),
        "self_weight": False, "wind_pressure": draw.uniform(0.3, 1.5), "code": "none", "sliding": draw.random() < 0.5,
        "ce_across": -0.7, "ce_along": -0.9, "ce_walls_across": (0.7, -0.5), "ce_walls_along": -0.8,
        "ce_gables_across": -0.8, "ce_gables_along": (0.7, -0.3),
    }  # fmt: skip
    for name in ("hinges", "lacing", "bases", "braced_bays", "catalogue", "camber", "supports", "frame", "columns"):
        values[name] = draw.choice(PARAMETERS[name].options[name == "columns" and kind == "shed" :])
    if kind == "space-grid":
        module = draw.uniform(1.5, 4)
        values |= {"module": module, "depth": module * draw.uniform(0.5, 1), "height": draw.uniform(5, 9)}
        values |= {"modules_x": draw.choice([7, 9]), "modules_y": draw.choice([7, 9]), "overhang": draw.randint(0, 2)}
        values |= {"support_step": draw.choice([1, 2, 3, 9]), "drainage": draw.choice([0, 3]), "camber_rise": 0.2}
    return {name: value for name, value in values.items() if name in defaults()[kind]}


def roof_size(kind, data, values):
    """The area in plan, from the parameters; and the true one of a roof that is straight along Y, from its nodes."""
    if kind == "space-grid":
        cell = values["module"] ** 2 * (math.sqrt(3) / 2 if values["layout"] == "triangle" else 1)
        area = cell * values["modules_x"] * values["modules_y"]
        return area, area if values["camber"] == "none" and not values["drainage"] else None
    if kind in ("storey-frame", "building"):
        area = values["bays_x"] * values["bay_x"] * (values.get("spacing") or values["bays_y"] * values["bay_y"])
        return area, None
    roof = [entry["nodes"] for entry in data["members"].values() if entry["group"] in ("Top chord", "Rafters")]
    ends = np.array([[data["nodes"][node] for node in pair] for pair in roof])
    ends, length = ends[ends[:, 0, 1] == 0], values["spacing"] * values.get("bays", 1)
    # A curved arch's top chord overhangs its springings.
    width = np.ptp(ends[:, :, 0]) if values.get("frame", kind) in ARCHES[:2] else values["span"]
    return width * length, np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1).sum() * length


def check_sound(kind, values):
    data = generate(kind, **values)
    # Loading refuses doubled and zero-length bars, and the analysis any mechanism.
    model = steelwb.load(data)
    results = steelwb.analyze(model)
    assert model.members.lengths.min() > 0.019
    assert not [text for text in results.warnings if "overlap" in text or "pieces" in text or "No member" in text]
    if kind == "lattice-column":
        assert total_reactions(results, "Wind across")[0] == pytest.approx(-0.7 * values["spacing"] * values["height"])
        assert total_reactions(results, "Dead")[2] == pytest.approx(20)
        return
    plan, true = roof_size(kind, data, values)
    assert total_reactions(results, "Live") == pytest.approx([0, 0, values["live"] * plan], abs=1e-5 * plan)
    if true is not None:
        assert total_reactions(results, "Dead")[2] == pytest.approx(values["dead"] * true)
    if "storeys" in values:
        floors = total_reactions(results, "Floor live")[2] if "Floor live" in data["cases"] else 0
        assert floors == pytest.approx(2 * plan * (values["storeys"] - 1))
        wall = plan / (values["bays_x"] * values["bay_x"]) * values["storeys"] * 3
        assert total_reactions(results, "Wind across")[0] == pytest.approx(-1.2 * values["wind_pressure"] * wall)
        return
    # A uniform pressure on any roof lifts it by its area in plan.
    for case, coefficient in (("Wind across", 0.7), ("Wind along", 0.9), ("Internal 1", 0.2)):
        assert total_reactions(results, case)[2] == pytest.approx(-coefficient * values["wind_pressure"] * plan)


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "space-grid"])
@pytest.mark.slow
def test_over_its_range_every_generator_is_sound_and_carries_its_area(kind):
    draw = random.Random(kind)
    for number in range(len(TRUSSES) + 1 if kind == "shed" else 8):
        values = random_values(kind, draw)
        check_sound(kind, values | ({"frame": (*TRUSSES, "solid-web")[number]} if kind == "shed" else {}))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_over_its_range_every_grid_is_sound_and_carries_its_area(layout):
    draw = random.Random(layout)
    for supports in ("perimeter", *PARAMETERS["supports"].options):
        values = random_values("space-grid", draw) | {"layout": layout, "supports": supports}
        if supports == "columns-to-top" and "diagonal" in layout:
            # Inside the edge, a column would meet a bottom chord.
            values["overhang"] = 0
        check_sound("space-grid", values)


def test_a_sheds_gables_and_zones_carry_their_areas():
    data = generate("shed", bays=8, wind_pressure=1.0)
    results = steelwb.analyze(steelwb.load(data), with_cases=True)
    # Zone 1 is a quarter of the 40 m, at −0.8; zone 2 takes −0.54 at a slope of 8.53°; the far half −0.2.
    second = 0.4 + 0.2 * (math.degrees(math.atan(0.15)) - 5) / 5
    lift, gable = 20 * (10 * 0.8 + 10 * second + 20 * 0.2), 20 * (6.5 + 0.75)
    assert total_reactions(results, "Wind along") == pytest.approx([0, -(0.7 + 0.3) * gable, -lift], abs=0.02)
    assert total_reactions(results, "Wind along reversed") == pytest.approx([0, gable, -lift], abs=0.02)
    across = total_reactions(results, "Wind across")
    assert total_reactions(results, "Wind across reversed") == pytest.approx(across * [-1, 1, 1], abs=1e-6)


@pytest.mark.parametrize("kind", ARCHES)
def test_a_three_hinged_arch_has_the_thrust_of_statics(kind):
    data = generate(kind, hinges=3, rise=4, code="none", wind=False)
    top, results = max(z for _, _, z in data["nodes"].values()), solve(data)
    half = 10 - min(x for x, _, _ in data["nodes"].values())
    thrust = results.reactions[results.load_ids.index("Live"), :, 0].max()
    assert thrust == pytest.approx(1.25 * half * (10 - half / 2) / top)


def test_which_way_the_diagonals_work():
    for kind, sign in (("pratt", 1), ("howe", -1)):
        data = generate(kind, code="none", wind=False)
        diagonals = [entry["group"] == "Diagonals" for entry in data["members"].values()]
        assert (sign * solve(data).end_forces[1, diagonals, 0, 0] > 0).all()


def test_camber_and_drainage():
    def lifts(**values):
        places = np.array(list(generate("space-grid", modules_x=8, modules_y=8, **values)["nodes"].values()))[:81]
        return (places[:, 2] - 1.5).reshape(9, 9)

    radius = (200 + 0.25) / 1.0
    sphere = lifts(camber="spherical", camber_rise=0.5)
    assert sphere[[4, 0, 0], [4, 0, 4]] == pytest.approx([0.5, 0, math.sqrt(radius**2 - 100) - radius + 0.5], abs=1e-8)
    assert lifts(camber="cylindrical", camber_rise=0.5)[[4, 4, 0], [0, 4, 4]] == pytest.approx([0.5, 0.5, 0], abs=1e-8)
    assert lifts(drainage=3)[:5, 2] == pytest.approx(0.03 * 2.5 * np.arange(5))


def test_the_wind_of_the_sources_pavilion():
    """Carvalho's V0 = 45 m/s, terrain III, class B, z = 7 m, with S2 as the formula gives it and as he rounds it."""
    site = {"wind_speed": 45, "terrain": "III", "wind_height": 7, "columns": "solid"}
    derived = draw_up("basket-handle", site).derived
    assert derived["size_class"] == "B" and derived["s2"] == pytest.approx(0.887, abs=5e-4)
    assert derived["ce_across"] == pytest.approx((-1.11, -0.4), abs=5e-3) and derived["ce_along"] == (-0.8,)
    assert derived["ce_walls_across"] == (0.7, -0.5) and derived["ce_walls_along"] == (-0.8,)
    assert draw_up("basket-handle", site | {"s2": 0.9}).derived["wind_pressure"] == pytest.approx(0.907, abs=5e-4)


def test_a_vault_takes_six_equal_arcs():
    plan = draw_up("circular-arch", {"rise": 4, "depth": 0.8, "height": 10 - 0.8 * math.cos(math.asin(10 / 14.5))})
    assert plan.derived["ce_across"] == pytest.approx((-1.2, -0.7, -0.9, -0.8, -0.3, -0.2), abs=1e-4)
    # On a true circle, an arc between two angles is lifted by its width in plan and pushed by its height.
    data = generate("circular-arch", rise=4, ce_across="-1;0;0;0;0;0", wind_pressure=1, purlin_spacing=0.3, code="none")
    start, end = math.asin(10 / 14.5) * np.array([1, 2 / 3])
    expected = 5 * 15.3 * np.array([math.cos(end) - math.cos(start), 0, math.sin(end) - math.sin(start)])
    assert total_reactions(solve(data), "Wind across") == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("words", "named"),
    [
        ("basket-handle span=-3", "span: must be from"),
        ("basket-handle span=nan", "span"),
        ("basket-handle span=1,500", "ambiguous"),
        ("basket-handle depth=0", "depth"),
        ("basket-handle end_depth=3", "end_depth and depth"),
        ("basket-handle purlin_spacing=0", "purlin_spacing"),
        ("basket-handle span=400 depth=20 purlin_spacing=0.1", "purlin_spacing: is too small"),
        ("basket-handle spam=3", "Did you mean 'span'"),
        ("basket-handle span", "NAME=VALUE"),
        ("basket-handle span=3 span=4", "twice"),
        ("basket-handle span=3kN", "span"),
        ("basket-handel", "Did you mean 'basket-handle'"),
        ("circular-arch rise=11", "rise"),
        ("circular-arch rise=6", "ce_across: give these coefficients yourself"),
        ("gable-portal height=40", "ce_across and ce_along: give"),
        ("gable-portal ce_walls_across=1;2;3", "ce_walls_across"),
        ("shed bays=2.5", "bays: must be a whole number"),
        ("shed columns=none", "columns"),
        ("space-grid layout=square-on-diagonal modules_x=8", "modules_x: must be odd"),
        ("space-grid supports=pyramids overhang=5", "overhang"),
        ("space-grid camber=spherical camber_rise=14", "camber_rise"),
        ("space-grid layout=hexagon", "layout"),
    ],
)
def test_impossible_values_are_named_and_write_nothing(words, named, tmp_path, capsys):
    assert main(["generate", *words.split(), "--output", str(tmp_path / "a.json")]) == 2
    assert named in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_every_kind_is_ready_to_analyse_with_the_listed_defaults(tmp_path, capsys):
    assert main(["generate", "--list", "--json"]) == 0
    listed, path = json.loads(capsys.readouterr().out), tmp_path / "a.model.json"
    assert {"span", "depth", "end_depth", "purlin_spacing"} <= listed["basket-handle"].keys()
    for kind, values in listed.items():
        assert main(["generate", kind, "--output", str(path), *(f"{name}={v}" for name, v in values.items())]) == 0
        assert read(path) == generate(kind)
        results = steelwb.analyze(steelwb.load(path))
        # The starting sections are near enough for the results to mean something.
        assert not results.warnings and np.abs(results.displacements[..., :3]).max() < 0.1


def test_values_as_people_type_them():
    typed = {"span": "2000 cm", "depth": "2,0", "wind": "Yes", "ce_across": "-1,2 -0,4", "code": "en1990"}
    plain = {"ce_across": [-1.2, -0.4], "code": "EN 1990"}
    assert generate("Basket handle", **typed) == generate("basket-handle", **plain)
    assert generate("pratt", ce_across="-1.2,-0.4") == generate("pratt", ce_across=(-1.2, -0.4))
