"""Modelling and analysis in the real FreeCAD GUI."""

import shutil

import pytest

from playing import SCENARIOS, play
from steelwb.cli import main

pytestmark = pytest.mark.gui


def test_from_a_sketch_to_results_and_on_in_a_new_process(tmp_path):
    play("main_job.build", tmp_path)
    play("main_job.reopen", tmp_path)


@pytest.mark.parametrize(
    "saved", sorted((SCENARIOS.parent / "saved").glob("portal-*.FCStd")), ids=lambda path: path.stem
)
def test_a_document_from_either_freecad_version_carries_on(saved, tmp_path):
    shutil.copy(saved, tmp_path / "portal.FCStd")
    play("main_job.reopen", tmp_path)


def test_a_converted_document_shows_and_analyses(tmp_path):
    assert main(["example", "roof-truss", "--output", str(tmp_path / "converted.FCStd")]) == 0
    play("housekeeping.converted_document", tmp_path)


@pytest.mark.parametrize(
    "scenario",
    [
        pytest.param("main_job.tutorial", marks=pytest.mark.compatibility),
        "panels.loads_and_supports",
        "panels.sections_and_bars",
        "panels.mechanism",
        "generating.truss",
        "generating.composing",
        "generating.floor_loads_and_combinations",
        "generating.dxf",
        "panels.changing_ones_mind",
        "stability.joints_and_buckling",
        "stability.bars_that_vary_or_go_slack",
        "stability.sketched_profile",
        "stability.sections_by_points_and_pairs",
        "stability.cancelling",
        "housekeeping.draft_wire_and_sketcher",
        "housekeeping.examples",
        "housekeeping.model_files",
        "housekeeping.dense_roof",
        "housekeeping.macro",
        "housekeeping.preferences",
        "housekeeping.interruptions",
    ],
)
def test_scenario(scenario, tmp_path):
    play(scenario, tmp_path)
