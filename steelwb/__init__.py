"""Analysis of steel structures. docs/python.md describes the public names, which are those in `__all__`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import (
        Buckling,
        Checks,
        MechanismError,
        Model,
        ModelError,
        NoSolutionError,
        Optimum,
        Results,
        SteelwbError,
        Step,
        Stop,
        analyze,
        buckle,
        check,
        load,
        optimize,
    )

__version__ = "0.2.0"
__all__ = [
    "Buckling",
    "Checks",
    "MechanismError",
    "Model",
    "ModelError",
    "NoSolutionError",
    "Optimum",
    "Results",
    "SteelwbError",
    "Step",
    "Stop",
    "analyze",
    "buckle",
    "check",
    "load",
    "optimize",
]


def __getattr__(name: str) -> Any:
    # FreeCAD imports this package at every start, which must not wait for numpy and scipy.
    if name in __all__:
        from . import api

        return getattr(api, name)
    raise AttributeError(f"module 'steelwb' has no attribute '{name}'")
