"""Labels that never pile up: for each position of the camera, the most important ones that fit are shown."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from pivy import coin

from ...document.axes import Frame
from ...model.data import Array
from .. import settings
from ..qt import Qt, QtGui
from ..translation import translator
from ..window import view_size
from .legend import legend_image
from .nodes import group, unpickable
from .picture import CAPTION, SELECTED, SYMBOL, VALUE, Colour, Labels, LegendRow

Box = tuple[float, ...]  # left, bottom, right, top
_PADDING = 3
_CELL = 4  # pixels
# More than these would hide the structure. Zooming in brings the others.
_MOST_VALUES, _MOST_LABELS = 30, 250
_STEPS_ASIDE = np.array([(0, 0), (0, 1), (0, -1), (1, 0), (-1, 0), (0, 2), (0, -2)])


def _font(pixels: int, bold: bool) -> Any:
    font = QtGui.QFont()
    font.setPixelSize(pixels)
    font.setBold(bold)
    return font


@lru_cache(maxsize=20000)
def _size(text: str, pixels: int, bold: bool) -> tuple[int, int]:
    size = QtGui.QFontMetrics(_font(pixels, bold)).size(0, text)
    return size.width() + 2 * _PADDING, size.height() + 1


@lru_cache(maxsize=2000)
def _image_node(text: str, colour: Colour, pixels: int, bold: bool) -> Any:
    """Drawn by Qt on a light plate: any script shows, on any background."""
    width, height = _size(text, pixels, bold)
    image = QtGui.QImage(width, height, QtGui.QImage.Format_RGBA8888)
    image.fill(QtGui.QColor(255, 255, 255, 225))
    painter = QtGui.QPainter(image)
    painter.setFont(_font(pixels, bold))
    painter.setPen(QtGui.QColor.fromRgbF(*colour).darker(100 if bold else 150))
    painter.drawText(image.rect(), Qt.AlignCenter, text)
    painter.end()
    return _node_of(image)


def _node_of(image: Any) -> Any:
    flipped = image.mirrored()
    node = coin.SoImage()
    node.image.setValue(coin.SbVec2s(image.width(), image.height()), 4, bytes(flipped.constBits()))
    node.horAlignment, node.vertAlignment = coin.SoImage.CENTER, coin.SoImage.HALF
    return node


def projection(view: Any) -> tuple[Array, int, int]:
    """The matrix that takes row vectors from the document to the view, with the view's size in pixels."""
    width, height = view_size(view)
    volume = view.getCameraNode().getViewVolume(width / height)
    if width < height:
        volume.scale(height / width)
    return np.array(volume.getMatrix().getValue()), width, height


def to_pixels(places: Array, matrix: Array, width: int, height: int) -> Array:
    """From the bottom left corner. What is behind the camera comes out off the screen."""
    clip = np.column_stack([places, np.ones(len(places))]) @ matrix
    in_front = clip[:, 3:] > 0
    return np.asarray(
        np.where(in_front, clip[:, :2] / np.where(in_front, clip[:, 3:], 1.0) + 1, -1) * [width, height] / 2
    )


def _shifted(place: Array, matrix: Array, by: Array) -> tuple[float, ...]:
    """The point that shows `by` further on, in half widths and half heights of the view."""
    clip = np.append(place, 1.0) @ matrix
    clip[:2] += by * clip[3]
    point = np.linalg.solve(matrix.T, clip)
    return tuple((point[:3] / point[3]).tolist())


def _shown_texts(batch: Labels) -> list[str]:
    """Those below the values are the names of nodes and bars."""
    return list(map(translator(), batch.texts)) if batch.ranks[0] >= VALUE else batch.texts


class _Board:
    """Which parts of the screen are taken."""

    def __init__(self, width: int, height: int) -> None:
        self._size = np.array([width, height])
        self._taken = np.zeros(self._size // _CELL + 1, dtype=bool)

    def is_taken(self, x: float, y: float) -> bool:
        return bool(self._taken[int(x) // _CELL, int(y) // _CELL])

    def claim(self, centre: Array, size: Array, gap: int = 0) -> Box | None:
        """Take the room for a label and return its box; None if that room, with `gap` cells around it, is not free."""
        box = (*(centre - size / 2).tolist(), *(centre + size / 2).tolist())
        left, bottom, right, top = (max(int(edge) // _CELL, 0) for edge in box)
        if self._taken[max(left - gap, 0) : right + 1 + gap, max(bottom - gap, 0) : top + 1 + gap].any():
            return None
        self._taken[left : right + 1, bottom : top + 1] = True
        return box

    def claim_nearby(self, centre: Array, size: Array) -> Box | None:
        """For labels that must show: the first free place around the wanted one that is all on the screen."""
        places = (np.clip(centre + step * (size + 2 * _CELL), size / 2, self._size - size / 2) for step in _STEPS_ASIDE)
        return next(filter(None, (self.claim(place, size) for place in places)), None)


class LabelLayer:
    def __init__(self) -> None:
        self.node = group(kind=coin.SoAnnotation)
        self.shown: list[tuple[str, Box]] = []
        self.set([], None)

    def set(self, batches: list[Labels], frame: Frame | None, legend: Sequence[LegendRow] = ()) -> None:
        self.legend = legend
        self._texts = [(text, batch.colour) for batch in batches for text in _shown_texts(batch)]
        self._ranks = np.concatenate([batch.ranks for batch in batches] or [np.zeros(0)])
        places = np.concatenate([batch.places for batch in batches] or [np.zeros((0, 3))])
        self._places = places if frame is None else frame.to_document(places)
        self._arranged_for: Any = None
        if not batches:
            self.node.removeAllChildren()
            self.shown = []

    def arrange(self, view: Any, placement: Array, pixel_ratio: float, with_legend: bool) -> None:
        if not self._texts:
            return
        matrix, width, height = projection(view)
        matrix = placement.T @ matrix
        # The depth column changes with the clipping planes, which follow the labels themselves.
        camera = (matrix[:, [0, 1, 3]].round(9).tobytes(), width, height, with_legend)
        if camera == self._arranged_for:
            return
        self._arranged_for = camera
        self.node.removeAllChildren()
        self.node.addChild(unpickable())
        self.shown = []
        pixels = to_pixels(self._places, matrix, width, height)
        board, font_size = _Board(width, height), round(settings.get("LabelSize") * pixel_ratio)

        def put(node: Any, row: int, centre: Array) -> None:
            position = coin.SoTranslation()
            position.translation = _shifted(self._places[row], matrix, 2 * (centre - pixels[row]) / [width, height])
            self.node.addChild(group(position, node))

        if self.legend and with_legend:
            image = legend_image(self.legend, _font(font_size, False))
            size = np.array([image.width(), image.height()])
            centre = np.array([_CELL, height - _CELL]) + size / [2, -2]
            board.claim(centre, size)
            # It hangs on the label that is nearest to the middle of the view.
            put(_node_of(image), int(np.abs(pixels - [width / 2, height / 2]).sum(axis=1).argmin()), centre)
        for row, box, look in self._fit(pixels, board, width, height, font_size):
            put(_image_node(*self._texts[row], *look), row, np.add(box[:2], box[2:]) / 2)
            self.shown.append((self._texts[row][0], box))

    def _fit(
        self, pixels: Array, board: _Board, width: int, height: int, font_size: int
    ) -> Iterator[tuple[int, Box, tuple[int, bool]]]:
        """The labels that have room, best first, each with its box on the screen and its look."""
        is_wanted = ((pixels >= 0) & (pixels < [width, height])).all(axis=1)
        # A caption comes as the corners of its structure, and goes above them while any of it is in view.
        corners = np.flatnonzero(self._ranks == CAPTION)
        is_wanted[corners] = False
        if len(corners):
            low, high = pixels[corners].min(axis=0), pixels[corners].max(axis=0)
            is_wanted[corners[0]] = (high > 0).all() and (low < [width, height]).all()
        rows = np.flatnonzero(is_wanted)
        count = values = 0
        for row in rows[np.argsort(-self._ranks[rows], kind="stable")].tolist():
            rank, look = self._ranks[row], (font_size, bool(self._ranks[row] == CAPTION))
            is_value = VALUE <= rank < SYMBOL
            if rank < SELECTED and (board.is_taken(*pixels[row]) or (is_value and values >= _MOST_VALUES)):
                continue
            size = np.array(_size(self._texts[row][0], *look))
            if rank == CAPTION:
                box = board.claim_nearby(np.array([(low[0] + high[0]) / 2, high[1]]), size)
            elif rank >= SELECTED:
                # A selected bar stays in sight beside its label.
                box = board.claim_nearby(pixels[row] + (size / 2 + 2 * _CELL) * (rank == SELECTED), size)
            else:
                # The more values are shown already, the more room the next one needs.
                box = board.claim(pixels[row], size, values // 8 if is_value else 0)
            if box is not None:
                yield row, box, look
                count, values = count + 1, values + is_value
                if count >= _MOST_LABELS:
                    return
