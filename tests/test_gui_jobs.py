"""The tutorials, the demo, and how the panels look, in the real FreeCAD GUI."""

import os
import re
import subprocess
import sys

import pytest

import hosting
from playing import play

pytestmark = pytest.mark.gui


@pytest.mark.parametrize("job", ["shed", "semi_rigid_frame", "space_grid", "ladder_frame", "ifc_frame"])
def test_a_tutorial_can_be_followed(job, tmp_path):
    play(f"jobs.{job}", tmp_path)


@pytest.mark.parametrize("scenario", ["light", "dark"])
def test_panels_fit_a_laptop_and_explain_themselves(scenario, tmp_path):
    play(f"looks.{scenario}", tmp_path, docked_tasks=True)


def test_the_demo_leaves_a_document_a_picture_and_a_report(tmp_path):
    environment = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "WAYLAND_DISPLAY")}
    command = [sys.executable, hosting.CHECKOUT / "scripts/demo.py", tmp_path]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0 and "kg, and passes." in done.stdout, done.stderr
    # The figure that docs/tutorials.md quotes.
    assert float(re.search(r"found has ([\d.]+) kg", done.stdout)[1]) == pytest.approx(10400, rel=0.02)
    assert all((tmp_path / f"shed.{suffix}").stat().st_size > 10000 for suffix in ("FCStd", "png", "html"))
