"""The report as PDF, by Qt's own rich text: it needs no browser."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..model.errors import ModelError
from ..model.saving import save_bytes
from ..solver.analysis import Progress, no_progress
from .qt import Qt, QtCore, QtGui

# The page is laid out in the pixels of the report's style sheet. Drawings get this many dots for each.
_DPI, _SHARPNESS, _FOOT = 96, 3, 24
# Qt reads only simple style sheets, so this takes the place of the report's own.
_STYLE = """<style>
body, p, li { font-size: 12px; color: #222 } a { color: #222 } p { margin-top: 4px; margin-bottom: 4px }
h2 { margin-top: 22px } .caption { font-weight: bold; font-size: 11px; margin-top: 12px; margin-bottom: 3px }
table { border-collapse: collapse } th { background-color: #eef1f4; text-align: left }
th, td { font-size: 10px; padding: 1px 5px; border-bottom: 1px solid #ddd }
.wide th, .wide td { font-size: 8px; padding: 1px 3px } .worked td { font-size: 9px }
.number { text-align: right } td.number { white-space: nowrap }
.aside { color: #666 } .strong { font-weight: bold } .alarm { color: #b01818; font-weight: bold }
.verdict { font-size: 14px; background-color: #eef1f4 }
</style>"""
_IMAGE = re.compile(r'<img [^>]*src="data:image/svg\+xml;base64,([^"]*)">')
_HEADING = r'(?:<h\d|<p class="caption")'
# The room that a heading takes, and the least of a table or a text that follows it on its page.
_HEADING_ROOM, _MATTER_ROOM = 40, 60


def _reader(svg: bytes) -> Any:
    buffer = QtCore.QBuffer()
    buffer.setData(QtCore.QByteArray(svg))
    reader = QtGui.QImageReader(buffer, b"svg")
    if not reader.canRead():
        raise ModelError("This FreeCAD cannot draw SVG into a PDF. Save the report as HTML, and print that.")
    # The reader does not keep its device alive.
    reader.buffer = buffer
    return reader


def _rendered(svg: bytes) -> Any:
    reader = _reader(svg)
    reader.setScaledSize(reader.size() * _SHARPNESS)
    paper = QtGui.QImage(reader.scaledSize(), QtGui.QImage.Format_RGB32)
    paper.fill(Qt.white)
    painter = QtGui.QPainter(paper)
    painter.drawImage(0, 0, reader.read())
    painter.end()
    return paper


def _pieces(html: str) -> Iterator[str]:
    """Each is some headings and what follows them."""
    piece = ""
    for part in re.split(rf"\n(?={_HEADING})", html[html.index("<body>") + 6 : html.rindex("</body>")]):
        piece += part
        if "\n" in part:
            yield piece
            piece = ""
    yield from filter(None, [piece])


class _Piece:
    """A rich text of its own: Qt cannot keep a heading with its matter, and is slow on one long text."""

    def __init__(self, html: str, writer: Any, page: int, top: float) -> None:
        self._size = QtCore.QSizeF(writer.width(), writer.height() - _FOOT)
        self._drawings: list[bytes] = []
        self._heights: list[int] = []
        html = _IMAGE.sub(self._place_drawing, html)
        room = _HEADING_ROOM * len(re.findall(_HEADING, html)) + max([_MATTER_ROOM, *self._heights[:1]])
        self.first_page, top = (page, top) if top + room < self._size.height() else (page + 1, 0)
        self._text = text = QtGui.QTextDocument()
        text.documentLayout().setPaintDevice(writer)
        text.setDefaultFont(_font(12))
        text.setDocumentMargin(0)
        # A blank image stands for what the page has already.
        text.setHtml(_STYLE + f'<div><img src="blank" width="1" height="{top:.0f}"></div>' * bool(top) + html)
        blank = QtGui.QImage(1, 1, QtGui.QImage.Format_ARGB32)
        blank.fill(Qt.transparent)
        self._add_image("blank", blank)
        text.setPageSize(self._size)
        self.last_page = self.first_page + text.pageCount() - 1
        bottom = text.documentLayout().blockBoundingRect(text.lastBlock()).bottom()
        self.bottom = bottom - (self.last_page - self.first_page) * self._size.height()

    def _place_drawing(self, match: re.Match[str]) -> str:
        self._drawings.append(svg := base64.b64decode(match[1]))
        reader = _reader(svg)
        size = reader.size()
        self._heights.append(size.height())
        return f'<img src="figure{len(self._drawings)}" width="{size.width()}" height="{size.height()}">'

    def _add_image(self, name: str, image: Any) -> None:
        self._text.addResource(QtGui.QTextDocument.ImageResource, QtCore.QUrl(name), image)

    def draw(self, painter: Any, page: int) -> None:
        for number, svg in enumerate(self._drawings if page == self.first_page else (), 1):
            self._add_image(f"figure{number}", _rendered(svg))
        top = (page - self.first_page) * self._size.height()
        painter.save()
        painter.translate(0, -top)
        self._text.drawContents(painter, QtCore.QRectF(QtCore.QPointF(0, top), self._size))
        painter.restore()


def _font(pixels: int) -> Any:
    font = QtGui.QFont()
    font.setPixelSize(pixels)
    return font


def write_pdf(html: str, path: Path, title: str, progress: Progress = no_progress) -> None:
    buffer = QtCore.QBuffer()
    buffer.open(QtCore.QIODevice.WriteOnly)
    writer = QtGui.QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setResolution(_DPI)
    paper, margins = QtGui.QPageSize(QtGui.QPageSize.A4), QtCore.QMarginsF(14, 16, 14, 10)
    writer.setPageLayout(QtGui.QPageLayout(paper, QtGui.QPageLayout.Portrait, margins, QtGui.QPageLayout.Millimeter))
    texts, pieces, end = list(_pieces(html)), list[_Piece](), (0, 0.0)
    for number, text in enumerate(texts):
        progress(number, 2 * len(texts))
        pieces.append(_Piece(text, writer, *end))
        end = pieces[-1].last_page, pieces[-1].bottom
    count, painter = end[0] + 1, QtGui.QPainter(writer)
    try:
        painter.setRenderHint(QtGui.QPainter.LosslessImageRendering)
        for page in range(count):
            progress(count + page, 2 * count)
            if page:
                writer.newPage()
            for piece in (piece for piece in pieces if piece.first_page <= page):
                piece.draw(painter, page)
            pieces = [piece for piece in pieces if piece.last_page > page]
            painter.setFont(_font(10))
            foot = QtCore.QRectF(0, writer.height() - _FOOT, writer.width(), _FOOT)
            painter.drawText(foot, Qt.AlignCenter, f"{page + 1} / {count}")
    finally:
        painter.end()
    save_bytes(path, bytes(buffer.data().data()))
