"""Which points and straight segments lie near which others."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from .data import Array
from .errors import ModelError
from .limits import CLOSE_PAIRS, NEIGHBOURS

# So many candidates are looked at together, at some 200 bytes each.
_BATCH = 500_000


def graph_of(count: int, pairs: Array) -> csr_matrix:
    """With an edge each way for each pair."""
    both = np.concatenate([pairs, pairs[:, ::-1]]).astype(np.int32)
    return csr_matrix((np.ones(len(both)), both.T), shape=(count, count))


def components(count: int, pairs: Array) -> Array:
    """For each of `count` items, the number of the group that `pairs` join it to."""
    return np.asarray(connected_components(graph_of(count, pairs), connection="strong")[1])


def close_pairs(points: Array, distance: float) -> Array:
    tree, count = cKDTree(points), len(points)
    # The tree counts each point with itself, and each pair both ways.
    if count**2 > CLOSE_PAIRS and (tree.count_neighbors(tree, distance) - count) // 2 > CLOSE_PAIRS:
        raise ModelError(
            f"Over {CLOSE_PAIRS:,} pairs of points lie within the tolerance of each other, which is the limit. "
            "Are the tolerance and the units right?"
        )
    return np.asarray(tree.query_pairs(distance, output_type="ndarray")).reshape(-1, 2)


def first_of_cluster(points: Array, distance: float) -> Array:
    """For each point, the earliest point that it reaches by steps of at most `distance`."""
    labels = components(len(points), close_pairs(points, distance))
    return np.asarray(np.unique(labels, return_index=True)[1][labels])


def _count_within_reach(tree: cKDTree, centres: Array, radii: Array) -> Array:
    """For each centre, how many points lie within its radius. It stops as soon as they are too many in all."""
    counts, total = np.zeros(len(centres), dtype=np.int64), 0
    step = max(NEIGHBOURS // max(tree.n, 1), 1)
    for first in range(0, len(centres), step):
        part = slice(first, first + step)
        counts[part] = tree.query_ball_point(centres[part], radii[part], return_length=True)
        total += int(counts[part].sum())
        if total > NEIGHBOURS:
            raise ModelError(
                f"Too many long lines pass too many points: the limit is {NEIGHBOURS:,} such pairs. "
                "Leave out the lines that are no bars."
            )
    return counts


def _within_reach(points: Array, centres: Array, radii: Array) -> Iterator[tuple[Array, Array]]:
    """The numbers of each centre and of each point within its radius, in one or more batches."""
    tree = cKDTree(points)
    batch_ends: Array = np.zeros(0, dtype=np.int64)
    if len(points) * len(centres) > _BATCH:
        batch_ends = np.flatnonzero(np.diff(np.cumsum(_count_within_reach(tree, centres, radii)) // _BATCH)) + 1
    for batch in np.split(np.arange(len(centres)), batch_ends):
        found = tree.query_ball_point(centres[batch], radii[batch]) if len(batch) else []
        owners = np.repeat(batch, [len(hits) for hits in found])
        yield owners, np.fromiter(chain.from_iterable(found), dtype=np.int64, count=len(owners))


def points_on_segments(points: Array, ends: Array, distance: float) -> tuple[Array, Array, Array]:
    """Segment, point and fraction along it, for each point near a segment but clear of both its ends."""
    chords = ends[:, 1] - ends[:, 0]
    lengths = np.linalg.norm(chords, axis=1)
    found = []
    for segment, point in _within_reach(points, ends.mean(axis=1), lengths / 2):
        arms, length = points[point] - ends[segment, 0], lengths[segment]
        is_near = np.linalg.norm(np.cross(arms, chords[segment]), axis=1) / length <= distance
        segment, point, arms, length = segment[is_near], point[is_near], arms[is_near], length[is_near]
        along = np.einsum("ij,ij->i", arms, chords[segment]) / length
        to_ends = np.linalg.norm(points[point, None] - ends[segment], axis=2).min(axis=1)
        is_clear = to_ends > np.maximum(distance, 1e-9 * length)
        found.append((segment[is_clear], point[is_clear], (along / length)[is_clear]))
        _refuse_too_many_meetings(found)
    segment, point, fraction = map(np.concatenate, zip(*found))
    return segment, point, fraction


def _refuse_too_many_meetings(found: Sequence[tuple[Array, ...]]) -> None:
    if sum(len(batch[0]) for batch in found) > CLOSE_PAIRS:
        raise ModelError(f"The lines overlap or meet in over {CLOSE_PAIRS:,} places, which is the limit.")


def crossings(ends: Array, distance: float) -> tuple[Array, Array]:
    """The pairs of segments that pass within `distance` of each other, clear of their ends; and where."""
    middles = ends.mean(axis=1)
    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    found = []
    # Two segments that cross have their middles within the longer one's length.
    for candidates in _within_reach(middles, middles, lengths):
        found.append(_crossing(ends, np.sort(np.column_stack(candidates), axis=1), distance))
        _refuse_too_many_meetings(found)
    pairs, places = map(np.concatenate, zip(*found))
    pairs, first = np.unique(pairs, axis=0, return_index=True)
    return pairs, places[first]


def _crossing(ends: Array, pairs: Array, distance: float) -> tuple[Array, Array]:
    """Those of these pairs of segments that cross, and where."""
    chords = ends[:, 1] - ends[:, 0]
    lengths = np.linalg.norm(chords, axis=1)
    normals = np.cross(chords[pairs[:, 0]], chords[pairs[:, 1]])
    squares = np.einsum("ij,ij->i", normals, normals)
    skew = squares > 1e-12 * lengths[pairs].prod(axis=1) ** 2
    pairs, normals, squares = pairs[skew], normals[skew], squares[skew]
    gaps = ends[pairs[:, 1], 0] - ends[pairs[:, 0], 0]
    fractions = np.einsum("nkj,nj->nk", np.cross(gaps[:, None], chords[pairs[:, ::-1]]), normals) / squares[:, None]
    nearest = ends[pairs, 0] + fractions[:, :, None] * chords[pairs]
    inside = (np.minimum(fractions, 1 - fractions) * lengths[pairs] > distance).all(axis=1)
    meet = inside & (np.linalg.norm(nearest[:, 0] - nearest[:, 1], axis=1) <= distance)
    return pairs[meet], nearest[meet].mean(axis=1)
