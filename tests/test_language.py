"""The translator, its catalogues, and the report in Portuguese."""

import json
import re
import subprocess
import sys
from collections import Counter

import pytest

import steelwb
from designs import beams, pavilion, uniform
from leftovers import english_in
from models import CASES, read
from source_texts import source_texts
from steelwb.cli import main
from steelwb.design import names_a_code
from steelwb.language import Translator, languages
from steelwb.language.catalogue import PLACEHOLDER, messages, path_of
from steelwb.report.calculation import report_html
from test_report import Parsed, run

_NUMBER = re.compile(r"[-−+]?\d+(?:\.\d+)?")
_UNIT = re.compile(r"(?<![\w/'])(?:mm|m|kg|MPa|GPa|kN|rad|mrad|MB)\b|[°%×≤²³]")


@pytest.fixture
def portuguese():
    return Translator("pt-BR", ["Top chord", "Tension", "Roof, left", "Dead to live"])


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("Utilisation", "Aproveitamento"),
        ("Compression", "Compressão"),
        ("up to 0.5 (5)", "até 0.5 (5)"),
        ("Member 'm': unknown material 'wood'.", "Barra 'm': material 'wood' desconhecido."),
        ("Length [m]", "Comprimento [m]"),
        ("Before: -1.5e+03 kg (+2 %).", "Antes: -1.5e+03 kg (+2 %)."),
        ("Span: must be from 1 to 90 m, not -3 m.", "Vão: deve ficar entre 1 e 90 m, não -3 m."),
        ("Second order (P-Δ alone, sway 1/200)", "Segunda ordem (só P-Δ, desaprumo 1/200)"),
        (
            "Select one or more bars.\nSelect one or more nodes.",
            "Selecione uma ou mais barras.\nSelecione um ou mais nós.",
        ),
        (
            "Top chord fails by compression, at a utilisation of 1.20: bars '1', '2' and 3 more.",
            "Top chord não atende em compressão, com aproveitamento de 1.20: barras '1', '2' e mais 3.",
        ),
        ("Tension: it has no section.", "Tension: não tem seção."),
        ("Roof, left: it has no section.", "Roof, left: não tem seção."),
        ("Case Dead to live", "Caso Dead to live"),
        ("Member 'end, start. Frame': it has no section.", "Barra 'end, start. Frame': não tem seção."),
        ("Node '%1 %L2': it has no name.", "Nó '%1 %L2': não tem nome."),
        (
            "Cannot read /home/a to b/end, start.json: Errno 2.",
            "Não é possível ler /home/a to b/end, start.json: Errno 2.",
        ),
        ("Nobody wrote this sentence and its sequel.", "Nobody wrote this sentence and its sequel."),
        ("What to juggle", "What to juggle"),
        ("A juggler drops the bars", "A juggler drops the bars"),
        ("Bar right, flange", "Barra right, flange"),
        ("", ""),
    ],
)
def test_texts(portuguese, text, shown):
    assert portuguese(text) == shown
    assert Translator()(text) == text


def test_a_name_is_not_taken_for_a_word(portuguese):
    assert portuguese("Tension") == "Tração" and portuguese.unless_name("Tension") == "Tension"


def test_a_very_long_text(portuguese):
    assert portuguese(", ".join(["tension only"] * 400)) == ", ".join(["só tração"] * 400)


def test_a_template_round_a_long_list(portuguese):
    nodes = ", ".join(f"node '{number}' (ux, uy, uz)" for number in range(8))
    text = f"The structure is a mechanism. Free to move: {nodes}. Add a support or a brace, or remove a hinge."
    assert not english_in(portuguese(text)) and portuguese(text).count("(ux, uy, uz)") == 8


def test_an_unknown_language():
    with pytest.raises(steelwb.ModelError, match="en, pt-BR"):
        Translator("../xx")


@pytest.mark.parametrize("language", languages())
def test_translations_keep_placeholders_numbers_units_and_keys(language):
    def kept(text):
        words = PLACEHOLDER.sub("", text).replace(",000", "000")
        numbers = sorted(number for _, number in PLACEHOLDER.findall(text))
        return (
            numbers,
            Counter(_UNIT.findall(words)),
            Counter(_NUMBER.findall(words)),
            set(re.findall(r"'(\w+)'", words)),
        )

    pairs = [(source, shown) for _, source, shown in messages(path_of(language)) if source.replace(" ", "") != shown]
    assert not [(source, shown) for source, shown in pairs if kept(source) != kept(shown)]


@pytest.mark.parametrize("language", languages())
def test_each_template_is_found_again(language):
    """With a name in every placeholder, it gives its own translation, and no other entry takes its place."""
    names, wrong = [f"x{number}" for number in range(12)], []
    translate = Translator(language, names)
    for _, *pair in messages(path_of(language)):
        source, shown = (PLACEHOLDER.sub(lambda match: names[int(match[2])], text) for text in pair)
        if source != pair[0] and source != shown and translate(source) != shown:
            wrong.append((source, translate(source), shown))
    assert not wrong


@pytest.mark.parametrize("language", languages()[1:])
def test_every_text_of_the_source_is_translated(language):
    known = {source for _, source, _ in messages(path_of(language))} | {"Workbench"}
    missing = {text: place for text, place, _ in source_texts() if text not in known}
    assert not missing, (
        f"Run `python scripts/translate.py`, translate the unfinished texts, and run it again: {missing}"
    )


@pytest.mark.parametrize("language", languages())
def test_the_compiled_file_matches_its_source(language):
    """Read by the Qt that FreeCAD uses, in a process of its own."""
    code = """import importlib, importlib.util, json, sys
qt = importlib.import_module(("PySide2" if importlib.util.find_spec("PySide2") else "PySide6") + ".QtCore")
compiled = qt.QTranslator()
assert compiled.load(sys.argv[1])
print(json.dumps([compiled.translate(context, source) for context, source, _ in json.load(sys.stdin)]))"""
    entries = list(messages(path_of(language)))
    command = [sys.executable, "-c", code, path_of(language).with_suffix(".qm")]
    found = json.loads(
        subprocess.run(command, input=json.dumps(entries), capture_output=True, text=True, check=True).stdout
    )
    assert found == [shown for *_, shown in entries], "Run `python scripts/translate.py`"


def names_in(data):
    names = [name for table in data.values() if isinstance(table, dict) for name in table]
    return [*names, data.get("title", ""), *(member.get("group", "") for member in data["members"].values())]


def assert_translated(data, source):
    english, page = (Parsed(report_html(source, language=language)) for language in ("en", "pt-BR"))
    texts = [*page.text.split("|")[2:], *page.drawings]
    assert not {text: words for text in texts if "@page" not in text and (words := english_in(text, names_in(data)))}
    for before, after in zip([english.text, *english.drawings], [page.text, *page.drawings], strict=True):
        assert Counter(_NUMBER.findall(before)) == Counter(_NUMBER.findall(after))


_CHECKED = [path for folder in ("codes", "cold-formed") for path in sorted((CASES / folder).glob("*.model.json"))]


@pytest.mark.parametrize("path", [it for it in _CHECKED if names_a_code(steelwb.load(it))], ids=lambda path: path.name)
@pytest.mark.slow
def test_the_report_of_each_code_has_no_english_and_the_same_numbers(path):
    assert_translated(read(path), steelwb.check(steelwb.load(path)))


def test_the_report_of_second_order_with_warping():
    loads = [uniform(-3) | {"offset": [0, 100]}]
    data = beams("UPE200", "EN1993-1-1:2005", member={"type": "warping"}, loads=loads, Fx=-1e4)
    assert_translated(data, steelwb.check(steelwb.load(data), order=2))


def test_the_command_line(tmp_path, capsys):
    data = pavilion()
    status, page = run(tmp_path, data, "--language", "pt_br", "--json")
    assert "Lista de material" in page.text and '<html lang="pt-BR">' in (tmp_path / "roof.html").read_text("utf-8")
    printed = capsys.readouterr().out
    assert run(tmp_path, data, "--json")[0] == status and capsys.readouterr().out == printed
    assert_translated(data, steelwb.check(steelwb.load(data)))
    with pytest.raises(SystemExit):
        main(["report", "roof.model.json", "--language", "fr"])
    assert "pt-BR" in capsys.readouterr().err


def test_names_that_read_like_our_words_stay():
    text = json.dumps(beams("IPE200", "NBR8800:2008", [3000], loads=[uniform(-2)], Fx=-1e3) | {"title": "Structure"})
    for old, new in (("m0", "Frame"), ("m0a", "start"), ("s", "Wall, end"), ("steel", "Model"), ("L", "Wind to snow")):
        text = text.replace(f'"{old}"', f'"{new}"')
    cells = Parsed(report_html(steelwb.check(steelwb.load(json.loads(text))), language="pt-BR")).text
    assert all(f"|{name}|" in cells for name in ("Structure", "Frame", "start", "Wall, end", "Model", "Wind to snow"))
    assert (
        "Barra Frame: Wall, end, Model, NBR" in cells and "Caso Wind to snow" in cells and "sob Wind to snow" in cells
    )
