"""The workbench with FreeCAD's language set to Brazilian Portuguese."""

import re

import FreeCAD as App
import FreeCADGui as Gui

from driver import (
    FOLDER,
    Qt,
    QtCore,
    QtGui,
    activate,
    answer_file_dialog,
    choose,
    dock,
    is_enabled,
    labels_shown,
    look,
    panel,
    press,
    screenshot,
    select,
    settle,
    type_in,
    wait,
)
from leftovers import english_in
from optimizing import finish_run
from steelwb import document as steel
from steelwb import gui
from steelwb.document.properties import read
from steelwb.document.schema import FIELDS, RESULT_FIELDS
from steelwb.document.tree import find, kind_of, structures
from steelwb.gui import actions, commands, preferences
from steelwb.gui.worked_panel import worked_panel
from steelwb.sections import catalog
from translate import freecad_texts, whole_names

# Its name differs between versions.
PORTUGUESE = next(name for name, code in Gui.supportedLocales().items() if code == "pt-BR")
HOW_TO_MEND = "Run `python scripts/translate.py`, and see docs/translating.md"


def ok():
    """The driver's own looks for an English word in the tree."""
    assert panel().accept(), panel().message.text()
    wait(0.3)


def _cells(view):
    model = view.model()
    for column in range(model.columnCount(QtCore.QModelIndex()) if view.inherits("QTableView") else 1):
        if view.inherits("QTableView"):
            yield model.headerData(column, Qt.Horizontal)
        painter = view.itemDelegateForColumn(column) or view.itemDelegate()
        for row in range(min(model.rowCount(QtCore.QModelIndex()), 20)):
            yield painter.displayText(model.index(row, column).data() or "", QtCore.QLocale())


def shown_texts(top):
    for widget in (top, *top.findChildren(QtGui.QWidget)):
        yield from (widget.toolTip(), widget.windowTitle())
        if widget.inherits("QLabel") or widget.inherits("QAbstractButton"):
            yield widget.text()
        elif widget.inherits("QComboBox"):
            yield from map(widget.translation(), map(widget.itemText, range(min(widget.count(), 40))))
        elif widget.inherits("QTabBar"):
            yield from map(widget.tabText, range(widget.count()))
        elif widget.inherits("QTextBrowser"):
            yield widget.toPlainText()
        elif widget.inherits("QLineEdit"):
            yield widget.placeholderText()
        elif widget.inherits("QTableView") or widget.inherits("QListWidget"):
            yield from _cells(widget)


def english_texts(texts):
    names = {str(getattr(obj, kind, "")) for obj in App.ActiveDocument.Objects for kind in ("Label", "Id")}
    names.update(catalog.families(), ["mezzanine.ifc"])
    return {line for text in texts for line in str(text or "").splitlines() if english_in(line, names)}


def stored(document):
    """Every property of ours. The packed results hold the time at which they were packed."""
    return {
        (obj.Label, field.name): repr(read(obj, field.name))
        for obj in document.Objects
        for field in (*FIELDS.get(kind_of(obj), ()), *RESULT_FIELDS.get(kind_of(obj), ()))
        if hasattr(obj, field.name) and "Link" not in field.type and field.name not in ("Token", "Origin", "Data")
    }


def design_a_truss(name):
    """Returns what is stored, what a macro would hold, the report, and what was on the screen."""
    console = Gui.getMainWindow().findChild(QtGui.QPlainTextEdit, "Python console")
    App.newDocument("Roof")
    recorded, seen = len(console.toPlainText()), []
    press("Truss")
    choose(panel().kind, "Howe truss")
    settle()
    seen += shown_texts(panel().form)
    ok()
    (structure,) = structures(App.ActiveDocument)
    press("DesignCheck")
    screenshot(f"{name}-checked")
    seen += [*shown_texts(dock()), *labels_shown(structure)]
    press("Optimize")
    choose(panel().method, "Quick resizing")
    panel().start.click()
    finish_run()
    screenshot(f"{name}-optimised")
    seen += shown_texts(panel().form)
    ok()
    macro = [
        line for line in console.toPlainText()[recorded:].splitlines() if "steelwb" in line and "import" not in line
    ]
    for kind in ("HTML", "PDF"):
        press("Report")
        choose(panel().format, kind)
        panel().opens.setChecked(False)
        answer_file_dialog(FOLDER / f"{name}.{kind.lower()}")
        ok()
    assert structure.Verdict == "passes" and (FOLDER / f"{name}.pdf").read_bytes().startswith(b"%PDF")
    outcome = stored(structure.Document), macro, (FOLDER / f"{name}.html").read_text("utf-8"), english_texts(seen), seen
    App.closeDocument(structure.Document.Name)
    return outcome


def same_job_as_in_english():
    Gui.setLocale(PORTUGUESE)
    activate()
    values, macro, report, left, seen = design_a_truss("pt-BR")
    assert not left, (left, HOW_TO_MEND)
    assert {"Treliça Howe", "Aproveitamento", "atende"} <= set(seen) and "Memória de cálculo" in report
    Gui.setLocale("English")
    english_values, english_macro, english_report, *_ = design_a_truss("en")
    assert len(values) > 300 and values == english_values, set(values.items()) ^ set(english_values.items())
    assert macro and macro == english_macro and "Calculation report" in english_report
    numbers, english_numbers = (re.findall(r"[-−]?\d+\.\d+", text) for text in (report, english_report))
    assert len(numbers) > 1000 and numbers == english_numbers


def freecads_own_texts():
    translate = QtCore.QCoreApplication.translate
    activate()
    assert {text: translate("App::Property", text) for text in whole_names()} == whole_names()
    Gui.setLocale(PORTUGUESE)
    wait()
    texts = [translate(context, text) for context, texts in freecad_texts().items() for text in texts]
    assert not (left := [text for text in texts if english_in(text)]), (left, HOW_TO_MEND)
    entries = {action.text() for action in Gui.getMainWindow().findChildren(QtGui.QAction)}
    assert {"Aç&o", "Analisar", "Verificar barras", "Exemplos"} <= entries


def look_at_panel(name):
    settle()
    for tabs in panel().form.findChildren(QtGui.QTabWidget)[:1] or [None]:
        for number in range(tabs.count() if tabs else 1):
            tabs and tabs.setCurrentIndex(number)
            wait(0.1)
            Gui.getMainWindow().screen().grabWindow(0).save(str(FOLDER / f"pt-{name}-{number}.png"))
    left = english_texts(shown_texts(panel().form))
    panel().reject()
    wait()
    return left


def every_panel():
    Gui.setLocale(PORTUGUESE)
    activate()
    structure = steel.open_example("semi-rigid-frame")
    look(structure)
    gui.check_members(structure, DesignCode="NBR8800:2008", BucklingModes=2)
    worked_panel().present()
    left = english_texts([*shown_texts(worked_panel()), *shown_texts(preferences.Page().form)])
    screenshot("pt-worked")
    worked_panel().hide()
    for box in (dock().quantity, dock().table_name):
        for number in range(box.count()):
            box.setCurrentIndex(number)
            left |= english_texts([*labels_shown(structure), *shown_texts(dock())])
    opened = 0
    for name, command in commands.COMMANDS.items():
        select(find(structure, "MemberSet")[-1])
        name = name.removeprefix("Steelwb_")
        opens = getattr(command.action, "func", None) in (actions.open_panel, actions.generate)
        if (opens or name in ("Combinations", "Settings", "Sizing", "Optimize")) and is_enabled(name):
            press(name)
            left, opened = left | look_at_panel(name), opened + 1
    assert opened > 15 and not left, (opened, left, HOW_TO_MEND)


def reviewing_an_import():
    Gui.setLocale(PORTUGUESE)
    activate()
    press("ExampleIfc")
    settle()
    mapping, left = panel().mapping, set()
    mapping.rows.setCurrentItem(mapping.rows.topLevelItem(0).child(0))
    assert (mapping.use.lineEdit().text(), mapping.use.currentText()) == ("Como encontrado", "As found")
    mapping.use.setCurrentIndex(1)
    mapping.use.activated.emit(1)
    assert mapping.use.lineEdit().text() == "Deixar estas barras de fora"
    assert list(mapping.value()["sections"].values()) == [None]
    for title, button in panel().pages.buttons.items():
        button.click()
        screenshot(f"pt-ifc-{title}")
        left |= english_texts(shown_texts(panel().form))
    assert not left, (left, HOW_TO_MEND)


def names_stay_as_typed():
    """Even names that read like words of ours."""
    Gui.setLocale(PORTUGUESE)
    activate()
    structure = steel.open_example("sketched-portal")
    structure.Label = "Structure"
    press("Case")
    type_in(panel().name, "Tension")
    choose(panel().kind, "wind")
    assert panel().kind.translation()("wind") == "vento"
    ok()
    assert [case.Kind for case in find(structure, "LoadCase") if case.Id == "Tension"] == ["wind"]
    press("Analyse")
    assert dock().load.findText("Tension") >= 0 and dock().load.translation()("Tension") == "Tension"
    press("Combination")
    assert panel().factors["Tension"].form_label.text() == "Tension"
    panel().reject()
    wait(0.3)
    assert dock().status.text().startswith("Structure: resultados atualizados")
