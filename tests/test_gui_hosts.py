"""The first steps in the real FreeCAD GUI, and documents that have been elsewhere."""

import shutil
from importlib.util import find_spec

import pytest

from models import INPUTS
from playing import play

pytestmark = pytest.mark.gui


@pytest.mark.compatibility
def test_the_first_steps_by_mouse(tmp_path):
    play("newcomer.first_steps", tmp_path)


@pytest.mark.parametrize(
    "scenario", ["previews_leave_no_trace", "a_click_during_a_preview", "framing_beside_the_panel"]
)
def test_scenario(scenario, tmp_path):
    play(f"newcomer.{scenario}", tmp_path)


@pytest.mark.packaging
@pytest.mark.skipif(not find_spec("pip"), reason="this Python has no pip; that of scripts/test always has")
def test_a_missing_library_is_installed_with_consent(tmp_path):
    play("newcomer.installing_a_library", tmp_path)


@pytest.mark.compatibility
def test_a_document_comes_back_from_a_freecad_without_the_workbench(tmp_path):
    play("colleague.design", tmp_path)
    play("colleague.open_and_save_without_the_workbench", tmp_path, is_quiet=False, with_workbench=False)
    play("colleague.get_it_back", tmp_path)


def test_so_does_one_that_was_saved_without_the_gui(tmp_path):
    shutil.copy(INPUTS / "saved-without-workbench.FCStd", tmp_path)
    play("colleague.saved_without_any_gui", tmp_path)


def test_a_damaged_document_gives_no_verdict(tmp_path):
    shutil.copy(INPUTS / "one-bit.FCStd", tmp_path)
    play("colleague.damaged", tmp_path, is_quiet=False)


def test_an_export_does_not_replace_another_programs_file(tmp_path):
    shutil.copy(INPUTS / "with-wall.ifc", tmp_path)
    play("colleague.exporting_over_an_architects_file", tmp_path)
