"""Drawing all of a structure again, once, after any number of changes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np

from ...design import Checks
from ...document.assembly import assemble
from ...document.schema.loads import LOADS
from ...document.schema.results import BUCKLING_MODE, UTILISATION
from ...document.schema.structure import FAILED, NOT_RUN, OUT_OF_DATE
from ...document.sources import container_placement, matrix_of
from ...document.state import current_outcome
from ...document.tree import find, kind_of, results_of, structure_of, structures
from ...model.data import FREEDOMS, Array
from ...model.units import UNIT_SYSTEMS
from ...report.bands import BANDS
from ...report.tables import view_names
from .. import selection, settings
from ..qt import timer
from ..trials import shown_checks
from ..window import is_3d_view
from . import results as result_pictures
from . import solids, symbols, utilisation
from .loads import LoadPainter
from .modes import mode_picture
from .nodes import group, picture_node, solids_node
from .picture import ALARM, CASE_COLOURS, GREEN, INK, SELECTED, Colour, Labels, LegendRow, Picture
from .stage import DENSE, Stage

# Called after documents have been drawn again, and after the selection has changed.
on_redraw: list[Callable[[], None]] = []
on_selection: list[Callable[[], None]] = []
_pending: set[str] = set()
# By document and structure.
_staged: dict[str, dict[str, Any]] = {}


def _provider(obj: Any) -> Any:
    """The object's view provider, if it is ours and has a place to draw in."""
    proxy = getattr(obj.ViewObject, "Proxy", None)
    return proxy if getattr(proxy, "root", None) is not None else None


def _show(obj: Any, *nodes: Any) -> None:
    if provider := _provider(obj):
        provider.root.removeAllChildren()
        provider.root.addChild(group(*nodes))


def _shown_loads(structure: Any) -> Array | None:
    """The numbers of the loads whose results are on view."""
    holder, results = results_of(structure), current_outcome(structure).results
    return None if results is None or not holder.Visibility else view_names(results).get(holder.Load)


def _shows_mode(structure: Any) -> bool:
    holder, buckling = results_of(structure), current_outcome(structure).buckling
    return bool(
        buckling and holder.Visibility and holder.Quantity == BUCKLING_MODE and holder.BucklingLoad in buckling.modes
    )


def _coloured_checks(structure: Any) -> Checks | None:
    holder = results_of(structure)
    is_shown = holder is not None and holder.Visibility and holder.Quantity == UTILISATION
    return shown_checks(structure) if is_shown else None


class _Painter:
    def __init__(self, structure: Any) -> None:
        self._structure, self._assembly = structure, assemble(structure)
        scale = settings.get("SymbolSize") / 100 * max(structure.ViewObject.SymbolScale, 0.01)
        self.stage = Stage(self._assembly, UNIT_SYSTEMS[structure.Units], scale)
        self.labels: list[Labels] = []
        self.legend: list[LegendRow] = []
        self._checks = _coloured_checks(structure)

    def _draw(self, obj: Any, paint: Callable[[], Picture], *more: Any) -> None:
        if not obj.Visibility:
            _show(obj)
            return
        picture = paint()
        self.labels += picture.labels
        self.legend = picture.legend + self.legend
        node = picture_node(picture, self._assembly.frame, picture.is_on_top)
        if picture.is_on_top:
            # With the structure's own picture it comes before the labels, and leaves them in view.
            _show(obj)
            _provider(self._structure).root.addChild(node)
        else:
            _show(obj, node, *more)

    def paint(self) -> None:
        structure = self._structure
        self._draw(structure, self._overview)
        for member_set in find(structure, "MemberSet"):
            self._member_set(member_set)
        for support in find(structure, "Support"):
            self._support(support)
        if (holder := results_of(structure)) is not None:
            self._draw(holder, lambda: self._results(holder))
        self._loads()

    def _overview(self) -> Picture:
        picture = symbols.overview(self.stage, self._structure.ViewObject)
        if self._structure.ViewObject.ShowMarks:
            utilisation.add_marks(picture, self.stage)
        return picture

    def _solids(self, bars: list[int], colour: Colour) -> Any:
        parts = [(bars, colour)]
        if self._checks is not None:
            bands = utilisation.bands_of(self._checks)
            parts = [([bar for bar in bars if bands[bar] == number], it.rgb) for number, it in enumerate(BANDS)]
        return group(*(solids_node(solids.meshes(self.stage, own), self._assembly.frame, it) for own, it in parts))

    def _member_set(self, obj: Any) -> None:
        stage, bars, provider = self.stage, self._assembly.bars[obj.Name], _provider(obj)
        bodies = []
        if self._structure.ViewObject.ShowSolids and obj.Visibility and provider:
            key = self._assembly, tuple(obj.ViewObject.ShapeColor[:3]), self._checks
            if provider.solids[0] != key:
                provider.solids = key, self._solids(bars, key[1])
            bodies.append(provider.solids[1])
        self._draw(obj, lambda: symbols.member_ends(stage, bars), *bodies)

    def _support(self, obj: Any) -> None:
        modes = [getattr(obj, freedom.capitalize()) for freedom in FREEDOMS]
        self._draw(obj, lambda: symbols.support(self.stage, self._assembly.nodes[obj.Name], modes))

    def _loads(self) -> None:
        """Loads give way to diagrams; with results, the choice "Loads" shows those of the load on view."""
        structure, loads = self._structure, _shown_loads(self._structure)
        cases, results = find(structure, "LoadCase"), current_outcome(structure).results
        wanted, is_asked_for = {case.Id for case in cases}, False
        if (structure.Status == FAILED and current_outcome(structure).motion is not None) or _shows_mode(structure):
            wanted = set()
        elif loads is not None and results is not None:
            is_used = np.any([results.loads[load].factors != 0 for load in loads], axis=0)
            used = {name for name, on in zip(results.model.cases.ids, is_used) if on}
            is_asked_for = results_of(structure).Quantity == "Loads"
            wanted = used if is_asked_for else set()
        colours = {
            load.Name: CASE_COLOURS[number % len(CASE_COLOURS)]
            for number, case in enumerate(cases)
            for load in find(case, *LOADS)
            if case.Id in wanted and (load.Visibility or is_asked_for)
        }
        painter = LoadPainter(self.stage, [self._assembly.loads[name] for name in colours])
        size = self._assembly.units.size_of("kN/m2")
        pressures = {
            obj.Name: size * obj.Pressure_kN_per_m2 for obj in find(structure, "AreaLoad") if obj.Name in colours
        }
        for load in find(structure, *LOADS):
            _show(load)
        for name, colour in colours.items():
            spread = self._assembly.spreads.get(name)
            if spread is None:
                picture = painter.paint(self._assembly.loads[name], colour)
            elif not pressures[name] or not spread.area:
                continue
            elif spread.patches:
                picture = painter.paint_pressure(
                    spread.patches, pressures[name], max(map(abs, pressures.values())), colour
                )
            else:
                picture = painter.paint_strips(spread.strips, colour)
            self.labels += picture.labels
            # The results' own picture takes the loads that it asked for, since hidden objects show nothing.
            owner = results_of(structure) if is_asked_for else structure.Document.getObject(name)
            if provider := _provider(owner):
                provider.root.addChild(picture_node(picture, self._assembly.frame))

    def _results(self, holder: Any) -> Picture:
        stage, status = self.stage, self._structure.Status
        outcome, loads = current_outcome(self._structure), _shown_loads(self._structure)
        if status == NOT_RUN:
            return Picture()
        if status == OUT_OF_DATE and holder.Quantity == UTILISATION:
            return result_pictures.caption(stage, Picture(), "Checks out of date: press Check members", ALARM)
        if status == OUT_OF_DATE:
            return result_pictures.caption(stage, Picture(), "Results out of date: press Analyse", ALARM)
        if outcome.motion is not None and len(outcome.motion) == len(stage.nodes):
            return result_pictures.mechanism(stage, outcome.motion)
        if outcome.buckling is not None and _shows_mode(self._structure):
            load = holder.BucklingLoad
            if not (count := len(outcome.buckling.factors[load])):
                return result_pictures.caption(stage, Picture(), f"{load}: nothing buckles")
            mode = min(max(holder.Mode, 1), count) - 1
            return mode_picture(stage, outcome.buckling, load, mode, holder.Scale, holder.ShowValues, holder.Animate)
        if outcome.results is None or loads is None:
            return result_pictures.caption(stage, Picture(), "No results: see the messages", ALARM)
        if self._checks is not None:
            as_lines = not self._structure.ViewObject.ShowSolids
            return utilisation.utilisation(stage, self._checks, holder.Scale, holder.ShowValues, as_lines)
        if holder.Quantity == UTILISATION:
            return result_pictures.caption(stage, Picture(), "Checks out of date: press Check members", ALARM)
        painter = result_pictures.ResultPainter(
            stage, outcome.results, holder.Load, loads, holder.Scale, holder.ShowValues
        )
        return painter.paint(holder.Quantity)


def _redraw(document: Any) -> None:
    drawn = set()
    for structure in structures(document):
        provider = _provider(structure)
        if provider is None:
            continue
        provider.stage, provider.labels, provider.legend = None, [], []
        if assemble(structure).layout.bar_ids:
            painter = _Painter(structure)
            painter.paint()
            provider.stage, provider.labels, provider.legend = painter.stage, painter.labels, painter.legend
            drawn.add(structure.Name)
            _staged.setdefault(document.Name, {})[structure.Name] = provider
        _highlight(structure)
    for obj in document.Objects:
        if kind_of(obj) and getattr(structure_of(obj), "Name", None) not in drawn:
            _show(obj)


def _highlight(structure: Any) -> None:
    """The selected bars and nodes, over everything else, with a single bar's own results."""
    provider = _provider(structure)
    stage, picture = provider.stage, Picture()
    provider.highlight.removeAllChildren()
    if stage is None or stage.assembly is not assemble(structure):
        provider.label_layer.set([], None)
        return
    chosen = [obj for obj in FreeCADGui.Selection.getSelection() if kind_of(obj) in ("Support", "Joint", *LOADS)]
    picked = selection.selected_bars(structure)
    bars = picked + [bar for obj in chosen for bar in stage.assembly.bars.get(obj.Name, [])]
    nodes = [stage.layout.node_of[name] for name in selection.selected_nodes(structure)]
    nodes += [node for obj in chosen for node in stage.assembly.nodes.get(obj.Name, [])]
    if (coloured := _coloured_checks(structure)) is not None:
        # A halo leaves the colour of a bar's utilisation in view, unless there are very many.
        bars = bars * (len(bars) <= DENSE)
        picture.paths(stage.ends[bars], GREEN, 5 if len(stage.ends) > DENSE else 10)
        utilisation.colour_bars(picture, stage, coloured, np.array(bars, dtype=int), 0.9)
    else:
        picture.paths(stage.ends[bars], GREEN, 5)
    # The arrowhead tells a bar's start from its end.
    heads = stage.ends[bars].transpose(0, 2, 1) @ [0.2, 0.8]
    if coloured is None or len(bars) == 1:
        picture.arrows(heads - 0.6 * stage.symbol * stage.axes[bars, 0], heads, GREEN, 0.4 * stage.symbol)
    picture.points(stage.nodes[nodes], GREEN, 13)
    if len(picked) == 1:
        checks = shown_checks(structure)
        section = checks.section_names[picked[0]] if checks else stage.entries[picked[0]].get("section", "")
        lines = [f"Bar {stage.layout.bar_ids[picked[0]]}, {section}"]
        lines += [utilisation.bar_verdict(checks, picked[0])] if checks else []
        results, loads = current_outcome(structure).results, _shown_loads(structure)
        if results is not None and loads is not None:
            lines.append(result_pictures.bar_summary(stage, results, loads, picked[0]))
        picture.label(stage.ends[picked[0]].mean(axis=0), ["\n".join(lines)], INK, SELECTED)
    provider.highlight.addChild(picture_node(picture, stage.assembly.frame, on_top=True))
    provider.label_layer.set(provider.labels + picture.labels, stage.assembly.frame, provider.legend)


def _drawn_structures() -> list[Any]:
    document = FreeCAD.ActiveDocument
    return [] if document is None or document.Restoring else [s for s in structures(document) if _provider(s)]


def _arrange_labels() -> None:
    view = getattr(FreeCADGui.ActiveDocument, "ActiveView", None)
    if is_3d_view(view):
        ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
        for structure in _drawn_structures():
            # The corner has room for one structure's legend.
            placement, is_active = matrix_of(container_placement(structure)), structure == selection.active_structure()
            _provider(structure).label_layer.arrange(view, placement, ratio, is_active)


def flush() -> None:
    """Draw what is waiting."""
    documents = [document for name, document in FreeCAD.listDocuments().items() if name in _pending]
    if any(document.Restoring or document.Recomputing for document in documents):
        # FreeCAD's progress bar lets timers run in the middle of its work.
        _redraw_timer.start(50)
        return
    _pending.clear()
    for document in documents:
        _redraw(document)
    _arrange_labels()
    for callback in on_redraw:
        callback()


def _follow_selection() -> None:
    for structure in _drawn_structures():
        _highlight(structure)
    _arrange_labels()
    for callback in on_selection:
        callback()


def schedule(document: Any) -> None:
    _pending.add(document.Name)
    _redraw_timer.start(0)


class _DocumentSwitch:
    def slotActivateDocument(self, _document: Any) -> None:
        _redraw_timer.start(0)

    def slotDeletedDocument(self, document: Any) -> None:
        # FreeCAD never frees a closed document's view providers, whose stages hold its whole model.
        for provider in _staged.pop(document.Name, {}).values():
            provider.stage = None
        _redraw_timer.start(0)


_window = FreeCADGui.getMainWindow()
_redraw_timer, _selection_timer = timer(_window, flush), timer(_window, _follow_selection)
# Polling the camera is cheap, and unlike a Coin sensor it cannot outlive its view.
timer(_window, _arrange_labels, once=False).start(200)
selection.Observer(lambda: _selection_timer.start(0))
FreeCAD.addDocumentObserver(_DocumentSwitch())
