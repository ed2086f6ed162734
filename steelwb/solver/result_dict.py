"""Results as the nested dictionaries that docs/model-format.md describes."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from ..model.data import ACTIONS, FORCES, FREEDOMS, NODE_FREEDOMS, Array, Model
from ..model.joints import classification
from .curves import TORSION
from .envelope import Envelope

if TYPE_CHECKING:
    from .results import Results

_STATIONS = ("start", "mid", "end", "min", "max")


def records(values: Array, keys: tuple[str, ...]) -> list[dict[str, float]]:
    # Adding zero turns -0.0 into 0.0.
    return [dict(zip(keys, row)) for row in (values + 0.0).tolist()]


def units_dict(model: Model) -> dict[str, str]:
    return {"length": model.units.length, "force": model.units.force}


def _at_stations(ends: Array, mid: Array, extremes: tuple[Array, Array], load: int) -> dict[str, Array]:
    return dict(zip(_STATIONS, (ends[load, :, 0], mid[load], ends[load, :, 1], extremes[0][load], extremes[1][load])))


def _add_warping(results: Results, load: int, members: list[dict[str, Any]]) -> None:
    warping = results.warping
    chosen = np.flatnonzero(warping.is_warping).tolist()
    for station, values in _at_stations(warping.ends, warping.mid, warping.extremes, load).items():
        for member, record in zip(chosen, records(values[chosen], TORSION)):
            members[member][station] |= record
    for station, values in zip(("min", "max"), warping.stress_extremes):
        for member in np.flatnonzero(np.isfinite(values[load])).tolist():
            members[member][station]["stress"] = float(values[load, member])


def _add_joints(results: Results, load: int, members: list[dict[str, Any]]) -> None:
    joints = results.joints
    values = np.column_stack([joints.rotation[load], joints.moment[load], joints.stiffness])
    for row, record in enumerate(records(values, ("rotation", "moment", "stiffness"))):
        ratio = float(joints.ratios[row])
        end = members[joints.member[row]].setdefault("connections", {}).setdefault(_STATIONS[2 * joints.end[row]], {})
        end[FREEDOMS[joints.slot[row]]] = record | (
            {} if math.isnan(ratio) else {"ratio": ratio, "class": classification(ratio)}
        )


def _load_dict(results: Results, load: int) -> dict[str, Any]:
    model, supported = results.model, results.model.supported_nodes
    stations = _at_stations(results.end_forces, results.mid_forces, results.force_extremes, load)
    columns: dict[str, list[Any]] = {key: records(values, FORCES) for key, values in stations.items()}
    columns["displacement"] = results.largest_displacements[load].tolist()
    columns["deflection"] = results.deflections[load].tolist()
    members = [dict(zip(columns, row)) for row in zip(*columns.values())]
    if results.has_warping:
        _add_warping(results, load, members)
    _add_joints(results, load, members)
    seventh = np.zeros((len(model.node_ids), 2)) if results.node_warping is None else results.node_warping[load]
    displacements = records(np.column_stack([results.displacements[load], seventh[:, 0]]), NODE_FREEDOMS)
    reactions = records(np.column_stack([results.reactions[load], seventh[:, 1]])[supported], (*ACTIONS, "B"))
    found = {
        "displacements": dict(zip(model.node_ids, displacements)),
        "reactions": dict(zip(model.nodes_named(supported), reactions)),
        "members": dict(zip(results.member_ids, members)),
        "imbalance": float(results.imbalance[load]),
    }
    if ratios := results.amplification:
        found["amplification"] = {key: None if np.isnan(it[load]) else float(it[load]) for key, it in ratios.items()}
    return found


def _envelope_dict(results: Results, loads: Array) -> dict[str, Any]:
    load_ids, supported = results.load_ids, results.model.supported_nodes

    def side(values: Array, numbers: Array, keys: tuple[str, ...]) -> list[dict[str, Any]]:
        return [
            {key: {"value": value, "load": load_ids[n]} for key, value, n in zip(keys, *row) if not math.isnan(value)}
            for row in zip((values + 0.0).tolist(), numbers.tolist())
        ]

    def table(names: tuple[str, ...], least: Array, greatest: Array, keys: tuple[str, ...]) -> dict[str, Any]:
        envelope = Envelope.over(loads, least, greatest)
        low = side(envelope.least, envelope.least_load, keys)
        high = side(envelope.greatest, envelope.greatest_load, keys)
        return {name: {"min": row[0], "max": row[1]} for name, *row in zip(names, low, high)}

    (least, greatest), keys = results.force_extremes, tuple[str, ...](FORCES)
    if results.has_warping:
        warping, keys = results.warping, (*FORCES, *TORSION, "stress")
        least, greatest = (
            np.concatenate([forces, np.where(warping.is_warping[:, None], torsion, np.nan), stress[..., None]], axis=2)
            for forces, torsion, stress in zip(results.force_extremes, warping.extremes, warping.stress_extremes)
        )
    reactions = results.reactions[:, supported]
    return {
        "displacements": table(results.node_ids, results.displacements, results.displacements, FREEDOMS),
        "reactions": table(results.model.nodes_named(supported), reactions, reactions, ACTIONS),
        "members": table(results.member_ids, least, greatest, keys),
    }


def results_dict(results: Results) -> dict[str, Any]:
    return {
        "units": units_dict(results.model),
        "order": results.options.order,
        "results": {name: _load_dict(results, number) for number, name in enumerate(results.load_ids)},
        "envelopes": {name: _envelope_dict(results, loads) for name, loads in results.envelope_loads.items()},
        "warnings": list(results.warnings),
    }
