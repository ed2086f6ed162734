"""Finds English in a text that should be Portuguese: words that the catalogue has only on its English side."""

import re
from functools import cache

from steelwb.language.catalogue import messages, path_of

# Symbols in formulas, and words of both languages.
_ALIKE = {"class", "min", "max", "net", "principal"}
_QUOTED = re.compile(r"(?<!\w)'.*?'(?!\w)")


def _words(text):
    return {word.lower() for word in re.findall(r"\b(?:[^\W\d_]{3,}|to|of|at|by|is|on)\b", _QUOTED.sub("", text))}


@cache
def _english():
    pairs = [(source, shown) for _, source, shown in messages(path_of("pt-BR")) if source != shown]
    english, portuguese = (set().union(*map(_words, side)) for side in zip(*pairs))
    return english - portuguese - _ALIKE


def english_in(text, names=()):
    for name in sorted((name for name in names if name and name in text), key=len, reverse=True):
        text = re.sub(rf"(?<!\w){re.escape(name)}(?!\w)", "", text)
    return _words(text) & _english()
