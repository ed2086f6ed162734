"""What all task panels share: a live preview, messages in place, and one recorded undo step on OK."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ...document.properties import read
from ...document.schema import FIELDS
from ...document.tree import find, kind_of, structure_of, structures
from ...model.errors import ModelError, SteelwbError
from ...model.units import UNIT_SYSTEMS
from .. import framing, icon, selection, settings, window
from ..qt import ALARM_STYLE, Qt, QtCore, QtGui, plain_label, timer
from ..results_panel import results_panel
from ..script import Script
from .keyboard import KeyboardKeeper
from .preview import Preview, set_undo_mode, undo_mode
from .tabs import add_page, narrow_tabs
from .widgets import form_layout, on_change

_PREVIEW_DELAY = 150  # milliseconds
# On a busy computer, the window has not settled by the first look.
_LOOKS_AT_LAYOUT = 3
_PROMPT_STYLE = "QLabel { background: #dcecfb; color: #123a5c; padding: 3px; }"


class Prompt(ModelError):
    """What the user has yet to give. It is an error only once OK is pressed."""


class Panel:
    """A subclass lays out its widgets and turns them into a script, which names its object `obj`.

    The preview runs that script in an open transaction, and takes it back before the next one.
    """

    title = ""
    icon_name = ""
    # Whether OK is refused while the object keeps its structure from being analysed.
    must_be_sound = True

    def __init__(self, structure: Any, obj: Any = None) -> None:
        """`structure` is None where the panel has to create one, and `obj` where it creates its object."""
        self.document, self.structure, self.obj = FreeCAD.ActiveDocument, structure, obj
        # A document that has been closed can no longer be asked for it.
        self._document_name = self.document.Name
        system = structure.Units if structure is not None else settings.get("Units")
        self.units = UNIT_SYSTEMS.get(system, UNIT_SYSTEMS["kN, m"])
        self.values = {} if obj is None else {field.name: read(obj, field.name) for field in FIELDS[str(kind_of(obj))]}
        self.form = QtGui.QWidget()
        is_one_of_several = structure is not None and len(structures(self.document)) > 1
        self.form.setWindowTitle(f"{self.title}: {structure.Label}" if is_one_of_several else self.title)
        self.form.setWindowIcon(QtGui.QIcon(icon(self.icon_name)))
        # FreeCAD does not hand a Python panel back, so scripts that drive it find it here.
        self.form.panel = self
        self.layout = form_layout(self.form)
        self.layout.setContentsMargins(6, 6, 6, 6)
        self.message = plain_label()
        self.message.hide()
        self.layout.addRow(self.message)
        self._timer = timer(self.form, self.preview)
        # A box selection reports its elements one by one.
        self._selection_timer = timer(self.form, self.follow_selection)
        self._layout_timer = timer(self.form, self._share_the_window)
        self._wanted_in_sight: Any = None
        self._looks_left = 0
        self._undo_mode = undo_mode(self.document)
        self._preview = Preview(self.document)
        self._observer: selection.Observer | None = None
        self._is_busy = False
        # True from the press of OK, for what is too slow to preview at every change.
        self.is_accepting = False
        self.tabs: Any = None
        # The field that has the keyboard when the panel opens.
        self.first_field: Any = None
        self.build()
        self._keyboard = KeyboardKeeper(self.form)

    def build(self) -> None:
        raise NotImplementedError

    def prepare(self) -> None:
        """Called before each preview. An error raised here leaves the last one on view."""

    def write(self, script: Script, structure: Any) -> None:
        raise NotImplementedError

    def previewed(self, obj: Any) -> None:
        """The preview's object, which lasts only until the next change."""

    def follow_selection(self) -> None:
        """The selection has changed."""

    def add(self, label: Any, widget: Any, tip: str = "") -> Any:
        self.layout.addRow(*([widget] if label is None else [label, widget]))
        if tip:
            widget.setToolTip(tip)
        on_change(widget, self.changed)
        return widget

    def start_page(self, title: str) -> None:
        """The rows that are added from now on go on a new tab."""
        if self.tabs is None:
            self.tabs = narrow_tabs()
            self.layout.addRow(self.tabs)
        self.layout = add_page(self.tabs, title)

    def free_name(self, kind: str, *suggestions: str) -> str:
        used = {obj.Id for obj in find(self.structure, kind)} if self.structure else set()
        numbered = (f"{suggestions[-1]} {number}" for number in range(2, len(used) + 3))
        return next(name for name in (*suggestions, *numbered) if name not in used)

    def add_name(self, kind: str, *suggestions: str) -> Any:
        self.first_field = QtGui.QLineEdit(self.obj.Id if self.obj else self.free_name(kind, *suggestions))
        self.first_field.selectAll()
        return self.add("Name", self.first_field, "Its name in the tree, the tables and the report")

    def save(self, script: Script, function: str, structure: Any, name: str, **properties: Any) -> None:
        """Create the object by `function`, or change the one that the panel was opened for."""
        if self.obj is None:
            script.call("obj", function, structure, name, **properties)
        else:
            script.call("obj", "edit", self.obj, name=name, **properties)

    def changed(self) -> None:
        self._timer.start(_PREVIEW_DELAY)

    def show(self) -> None:
        # The preview cannot be taken back without undo, which the user may have switched off.
        set_undo_mode(self.document, 1)
        FreeCADGui.Control.showDialog(self)
        self._observer = selection.Observer(self._selection_changed)
        FreeCAD.addDocumentObserver(self)
        self._timer.start(0)
        self._take_keys()
        self.claim_room()
        if self.first_field is not None:
            self.first_field.setFocus()

    def claim_room(self, wanted_in_sight: Any = None) -> None:
        """Once the window has settled, see that the panel, this widget of it, and the structure can all be seen."""
        self._wanted_in_sight, self._looks_left = wanted_in_sight, _LOOKS_AT_LAYOUT
        self._layout_timer.start(window.LAYOUT_DELAY)

    def _share_the_window(self) -> None:
        if not self._is_busy:
            self._looks_left -= 1
            if results_panel().isVisible() and window.is_cramped_over_the_view(self.form):
                results_panel().make_room()
                self._looks_left += 1
            elif self._wanted_in_sight is not None:
                window.scroll_to(self._wanted_in_sight)
            framing.uncover()
        if self._looks_left > 0:
            self._layout_timer.start(window.LAYOUT_DELAY)

    def _take_keys(self) -> None:
        """A click in the 3D view moves the keyboard there, where Escape and Enter would not reach the panel."""
        if (view := window.view_widget()) is not None:
            for key, action in (
                (Qt.Key_Escape, self.reject),
                (Qt.Key_Return, self.accept),
                (Qt.Key_Enter, self.accept),
            ):
                shortcut = QtGui.QShortcut(QtGui.QKeySequence(key), view)
                shortcut.setContext(Qt.WidgetWithChildrenShortcut)
                shortcut.activated.connect(lambda action=action: self._is_busy or self._observer is None or action())
                self.form.destroyed.connect(shortcut.deleteLater)

    def _selection_changed(self) -> None:
        if not self._is_busy:
            self._selection_timer.start(0)

    def script(self) -> Script:
        script = Script()
        structure = script.new_structure(self.document) if self.structure is None else self.structure
        self.write(script, structure)
        return script

    def preview(self) -> bool:
        """Show what OK would do, or why it cannot be done."""
        if self._is_busy:
            # A long recompute lets Qt's events through, and with them the next preview, or a press of OK.
            if self._observer is not None:
                self._timer.start(_PREVIEW_DELAY)
            return False
        self._timer.stop()
        self._is_busy = True
        self.message.setStyleSheet(ALARM_STYLE)
        try:
            problem, is_fatal = self._try_script()
        finally:
            self._is_busy = False
        self.message.setText(problem)
        self.message.setVisible(bool(problem))
        return not is_fatal

    def _try_script(self) -> tuple[str, bool]:
        try:
            self.prepare()
            with self._preview.showing(self.title):
                obj = self.script().try_out().get("obj")
                self.document.recompute()
                self.previewed(obj)
        except SteelwbError as error:
            if isinstance(error, Prompt) and not self.is_accepting:
                self.message.setStyleSheet(_PROMPT_STYLE)
            return str(error), True
        problem = getattr(obj, "Problem", "")
        return problem, bool(problem) and self.must_be_sound

    def accept(self) -> bool:
        self.is_accepting = True
        if not self.preview():
            self.is_accepting = False
            return False
        self._is_busy = True
        self._preview.take_back()
        script, before = self.script(), {obj.Name for obj in self.document.Objects}
        set_undo_mode(self.document, self._undo_mode)
        self._close()
        script.commit(self.document, self.title)
        FreeCADGui.Selection.clearSelection()
        self.committed([obj for obj in self.document.Objects if obj.Name not in before])
        return True

    def committed(self, created: list[Any]) -> None:
        for obj in created[:1]:
            if (structure := structure_of(obj)) is not None:
                selection.activate(structure)
                FreeCADGui.getDocument(self.document.Name).toggleTreeItem(structure, 2)

    def reject(self) -> bool:
        self._is_busy = True
        self._preview.take_back()
        set_undo_mode(self.document, self._undo_mode)
        self._close()
        return True

    def _stop_timers(self) -> None:
        for waiting in (self._timer, self._selection_timer, self._layout_timer):
            waiting.stop()

    def _close(self) -> None:
        self._keyboard.is_on = False
        self._stop_timers()
        if self._observer is not None:
            self._observer.close()
            self._observer = None
            FreeCAD.removeDocumentObserver(self)
            window.close_task_panel(self._document_name)
            window.raise_tree()
            results_panel().come_back()

    def slotDeletedDocument(self, document: Any) -> None:
        if document == self.document:
            self._stop_timers()
            self._is_busy = True
            # An observer cannot remove itself while it is being called.
            QtCore.QTimer.singleShot(0, self._close)

    def slotDeletedObject(self, obj: Any) -> None:
        """The panel may hold what the user has deleted or undone, so it cancels."""
        if not self._is_busy and obj.Document == self.document:
            self._stop_timers()
            self._is_busy = True
            QtCore.QTimer.singleShot(0, self._cancel_if_open)

    def _cancel_if_open(self) -> None:
        if self._observer is not None and self.document in FreeCAD.listDocuments().values():
            self.reject()

    def isAllowedAlterDocument(self) -> bool:
        return False
