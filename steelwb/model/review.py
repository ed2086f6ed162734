"""Things that are valid in a model but probably not meant."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .axes import VERTICAL_TOLERANCE
from .data import Array, MemberStyle, Model
from .errors import Finding, listing
from .proximity import close_pairs, components, points_on_segments

# Of the median member's length.
_NEAR, _COINCIDENT = 0.02, 2e-3
# In radians.
_NEARLY_VERTICAL, _NEARLY_FLAT = 2e-3, 3e-3
# The step between neighbouring floating-point numbers, as a part of a member's length.
_BLURRED = 3e-7


def pieces(model: Model) -> Array:
    """For each node, the number of the connected piece that it belongs to."""
    return components(len(model.node_ids), model.members.nodes)


def review(model: Model) -> list[Finding]:
    topics = (_loose_parts, _near_misses, _leaning_columns, _flat_joints, _far_from_origin, _doubtful_cases)
    return [finding for topic in topics for finding in topic(model)]


def _loose_parts(model: Model) -> Iterator[Finding]:
    members = model.members
    if unused := model.nodes_named(np.setdiff1d(np.arange(len(model.node_ids)), members.nodes)):
        yield Finding(f"No member reaches {listing('node', unused)}.", nodes=unused)
    piece = pieces(model)[members.nodes[:, 0]]
    if (count := len(np.unique(piece))) > 1:
        apart = members.named(np.flatnonzero(piece != np.bincount(piece).argmax()))
        yield Finding(
            f"The structure is in {count} separate pieces. Apart from the largest: {listing('member', apart)}.",
            members=apart,
        )


def _near_misses(model: Model) -> Iterator[Finding]:
    members, points = model.members, model.coordinates
    if not members.ids:
        return
    typical = float(np.median(members.lengths))
    # A gap as wide as half a bar that ends there is taken as meant.
    reach = np.full(len(points), np.inf)
    np.minimum.at(reach, members.nodes.ravel(), np.repeat(members.lengths, 2) / 2)
    reach = np.clip(reach, _COINCIDENT * typical, _NEAR * typical)

    def size(gaps: Array) -> str:
        return f"{gaps.max() / model.units.size_of('mm'):.3g} mm"

    pairs = close_pairs(points, _NEAR * typical)
    gaps = np.linalg.norm(points[pairs[:, 0]] - points[pairs[:, 1]], axis=1)
    near = gaps <= reach[pairs].min(axis=1)
    if nodes := model.nodes_named(np.array(list(dict.fromkeys(pairs[near].ravel().tolist())))):
        yield Finding(f"Within {size(gaps[near])} of each other, but not merged: {listing('node', nodes)}.", nodes)

    member, node, _ = points_on_segments(points, members.ends, _NEAR * typical)
    gaps = np.linalg.norm(np.cross(points[node] - members.ends[member, 0], members.axes[member, 0]), axis=1)
    near = (members.nodes[member] != node[:, None]).all(axis=1) & (gaps <= reach[node])
    member, node, gaps = member[near], node[near], gaps[near]
    overlapping = _runs_along(model, member, node) & (gaps <= _COINCIDENT * typical)
    for chosen, words in (
        (overlapping, "Other bars overlap {members}, from {nodes}."),
        (~overlapping, "There is no joint between {members} and {nodes}, which it passes within {gap}."),
    ):
        if chosen.any():
            names, nodes = members.named(np.unique(member[chosen])), model.nodes_named(np.unique(node[chosen]))
            text = words.format(members=listing("member", names), nodes=listing("node", nodes), gap=size(gaps[chosen]))
            yield Finding(text, nodes, names)


def _runs_along(model: Model, member: Array, node: Array) -> Array:
    """For each pair, whether some bar at the node is parallel to the member."""
    members = model.members
    directions: dict[int, list[Array]] = {number: [] for number in node.tolist()}
    for other, end in zip(*np.nonzero(np.isin(members.nodes, node))):
        directions[int(members.nodes[other, end])].append(members.axes[other, 0])
    pairs = zip(members.axes[member, 0], node.tolist())
    return np.array([any(abs(x @ axis) > 1 - 1e-6 for axis in directions[at]) for x, at in pairs], dtype=bool)


def _leaning_columns(model: Model) -> Iterator[Finding]:
    members = model.members
    x = members.axes[:, 0]
    lean = np.hypot(x[:, 0], x[:, 1])
    turned = (lean >= VERTICAL_TOLERANCE) & (lean < _NEARLY_VERTICAL) & (np.abs(x[:, 1]) > 0.01 * lean)
    if names := members.named(np.flatnonzero(turned & members.each(lambda style: style.type != "truss", bool))):
        yield Finding(
            f"Almost but not quite vertical, so that the section turns to face the lean: {listing('member', names)}. "
            "Check the local axes.",
            members=names,
        )


def _is_pin_ended(style: MemberStyle) -> bool:
    return style.type == "truss" or not any(style.end_stiffness[slot] for slot in (4, 5, 10, 11))


def _flat_joints(model: Model) -> Iterator[Finding]:
    """Nodes that are held in some direction only by a slight kink between pin-ended bars."""
    members, x = model.members, model.members.axes[:, 0]
    holds = np.where(members.each(_is_pin_ended, bool)[:, None, None], x[:, :, None] * x[:, None], np.eye(3))
    blocks = ((model.supports[:, :3] > 0) | [False, model.is_plane, False])[:, :, None] * np.eye(3)
    np.add.at(blocks, members.nodes, holds[:, None])
    squares = np.linalg.eigvalsh(blocks)
    if nodes := model.nodes_named(np.flatnonzero(((squares > 1e-11) & (squares < _NEARLY_FLAT**2)).any(axis=1))):
        yield Finding(
            f"The structure is nearly a mechanism at {listing('node', nodes)}: the pin-ended bars there are almost, "
            "but not quite, in line or in one plane. Align them, or add a brace.",
            nodes,
        )


def _far_from_origin(model: Model) -> Iterator[Finding]:
    members = model.members
    blur = np.spacing(np.abs(members.ends).max(axis=(1, 2)))
    if names := members.named(np.flatnonzero(blur > _BLURRED * members.lengths)):
        yield Finding(
            f"The coordinates are so large that round-off changes the shape of {listing('member', names)}, and can "
            "hide a mechanism. Move the structure to the origin.",
            members=names,
        )


def is_loaded(model: Model, case: int) -> bool:
    cases = model.cases
    values = (cases.nodal, cases.bimoments, cases.settlements, cases.temperatures, cases.self_weight)
    return any(array[case].any() for array in values) or bool(cases.spans.values[cases.spans.case == case].any())


def _doubtful_cases(model: Model) -> Iterator[Finding]:
    cases = model.cases
    for number, name in enumerate(cases.ids):
        if not is_loaded(model, number):
            yield Finding(f"Case '{name}' has no load.", entry=("cases", name))
        elif model.combinations and not any(load.factors[number] for load in model.combinations):
            yield Finding(f"Case '{name}' is in no combination.", entry=("cases", name))
    for load in model.combinations:
        if len(weighted := [name for name, on in zip(cases.ids, load.factors * cases.self_weight) if on]) > 1:
            yield Finding(
                f"Combination '{load.id}' counts the self weight in each of {listing('case', weighted)}.",
                entry=("combinations", load.id),
            )
