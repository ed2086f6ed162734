"""Takes the manual's screenshots again, from the GUI tests and the demo: `pictures.py [NAME …]`, by default all."""

from __future__ import annotations

import importlib
import os
import sys
import tempfile
from pathlib import Path

import hosting

IMAGES = hosting.CHECKOUT / "docs/images"
_DEMO = "demo"
# By scenario of tests/gui: each screenshot that the manual uses, with its name there.
_PICTURES = {
    _DEMO: {"shed": "shed"},
    "jobs.shed": {"shed-wind": "shed-wind"},
    "jobs.semi_rigid_frame": {"members": "members", "moments": "moments", "buckling": "buckling"},
    "jobs.space_grid": {"optimise": "optimise"},
    "jobs.ladder_frame": {"stresses": "stresses"},
    "jobs.ifc_frame": {"mezzanine": "mezzanine"},
    "main_job.tutorial": {"one-bar": "one-bar"},
    "generating.truss": {"wind": "generator"},
    "generating.floor_loads_and_combinations": {"area-load": "area-load", "combinations": "combinations"},
    "generating.dxf": {"dxf": "dxf"},
    "design.truss": {"sizing": "sizing", "worked-check": "worked-check"},
    "design.own_sections": {"strips": "strips"},
    "bim.in_and_out": {"ifc-review": "ifc"},
    "portuguese.same_job_as_in_english": {"pt-BR-checked": "portuguese"},
}
# Left, top, right and bottom, of those that show only a panel.
_CROPS = {"strips": (1190, 355, 1600, 826)}


def _shrink(source: Path, target: Path) -> None:
    """A palette makes it a third of the size. Pillow comes with matplotlib."""
    images = importlib.import_module("PIL.Image")
    picture = images.open(source).convert("RGB")
    picture = picture.crop(_CROPS[target.stem]) if target.stem in _CROPS else picture
    picture.quantize(256, images.Quantize.FASTOCTREE, dither=images.Dither.NONE).save(target, optimize=True)


def main(wanted: list[str]) -> None:
    os.environ["STEELWB_SCREEN"] = "1600x900"
    sys.path.insert(0, str(hosting.CHECKOUT / "tests"))
    for scenario, names in _PICTURES.items():
        if wanted and not set(wanted) & set(names.values()):
            continue
        with tempfile.TemporaryDirectory() as scratch:
            if scenario == _DEMO:
                hosting.run_in_gui(hosting.CHECKOUT / "scripts/demo.py", Path(scratch))
            else:
                importlib.import_module("playing").play(scenario, Path(scratch))
            for taken, name in names.items():
                _shrink(Path(scratch, f"{taken}.png"), IMAGES / f"{name}.png")
                print(IMAGES / f"{name}.png", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
