"""From loose mid-line segments, as a sketch holds them, to a section's entry."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ..model.errors import ModelError
from ..model.place import Place
from ..model.proximity import first_of_cluster, points_on_segments
from .thin_walls import Walls, check_walls


def polyline_entry(
    name: str,
    segments: Sequence[Sequence[Sequence[float]]],
    thickness: float | Sequence[float],
    numbers: Sequence[int] | None = None,
    tolerance: float | None = None,
) -> dict[str, Any]:
    """The `polyline` entry of section `name`, from pairs of (y, z) points in any order and direction.

    Ends within `tolerance` (1e-4 of the profile's size by default) are joined, and a segment is split where another
    ends on it. Messages call the segments wall 1, 2, ..., or by `numbers`: give all chords of an arc the same one.
    """
    place = Place(f"Section '{name}'", ("sections", name))
    if not len(segments):
        raise place.error("it has no walls.")
    numbers = range(1, len(segments) + 1) if numbers is None else numbers
    given = [thickness] * len(segments) if np.ndim(thickness) == 0 else thickness
    widths = [
        place.inside(f"wall {number}").positive(t, "t")
        for number, t in zip(numbers, place.sequence(given, "t", len(segments)))
    ]
    ends = np.array([(*place.numbers(end, "points", 2), 0.0) for pair in segments for end in pair])
    near = 1e-4 * float(np.ptp(ends, axis=0).max()) if tolerance is None else tolerance
    kept, joined = np.unique(first_of_cluster(ends, near), return_inverse=True)
    points, pairs = ends[kept], joined.reshape(-1, 2)
    for short in np.flatnonzero(pairs[:, 0] == pairs[:, 1]).tolist():
        raise place.error(f"wall {numbers[short]} has no length.")
    stops = [[(0.0, first), (1.0, second)] for first, second in pairs.tolist()]
    for segment, point, fraction in zip(*points_on_segments(points, points[pairs], near)):
        stops[segment].append((fraction, int(point)))
    pieces = [(i, j, segment) for segment, row in enumerate(stops) for (_, i), (_, j) in pairwise(sorted(row))]
    table = np.array(pieces)
    try:
        check_walls(Walls(points[:, :2], table[:, :2], np.take(widths, table[:, 2]), [numbers[s] for *_, s in pieces]))
    except ModelError as error:
        raise place.error(str(error)) from None
    return {"shape": "polyline", "points": points[:, :2].tolist(), "walls": [[i, j, widths[s]] for i, j, s in pieces]}
