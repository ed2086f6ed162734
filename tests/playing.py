"""Plays a scenario of gui/ in the real FreeCAD GUI under a virtual screen, with the add-on installed in Mod.

Each leaves screenshots in its temporary folder: `--basetemp` chooses where.
"""

import subprocess
from pathlib import Path

import FreeCAD

import hosting

SCENARIOS = Path(__file__).parent / "gui"


def play(scenario, folder, is_quiet=True, **profile):
    """Unless `is_quiet` is off, FreeCAD must not have printed any error."""
    variables = {
        "STEELWB_TEST_FOLDER": str(folder),
        "STEELWB_TEST_SCENARIOS": str(SCENARIOS),
        "STEELWB_TEST_SCENARIO": scenario,
        "STEELWB_TEST_VERSION": ".".join(FreeCAD.Version()[:3]),
    }
    verdict = folder / "verdict.txt"
    verdict.unlink(missing_ok=True)
    command, environment = hosting.gui_command(SCENARIOS / "runner.py", folder / "profile", variables, **profile)
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=300, check=False)
    assert verdict.exists(), done.stderr
    assert verdict.read_text(encoding="utf-8") == "passed", verdict.read_text(encoding="utf-8")
    assert done.returncode == 0 and "SIGSEGV" not in done.stderr, f"FreeCAD crashed at the end:\n{done.stderr}"
    printed = (folder / "report.txt").read_text(encoding="utf-8") + done.stderr
    complaints = ("Traceback", "Error", "Exception", "still touched", "Cannot") if is_quiet else ()
    assert not any(word in printed for word in complaints), printed
