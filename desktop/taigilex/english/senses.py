"""Chooses one of an entry's senses, and shortens it to fit under a word."""

import re

from taigilex.lexicon import Entry, Lexicon
from taigilex.lexicon.keys import english_key, sense_terms

_LONGEST = 28  # letters
_MEASURE = "measure word"
_LEADING = re.compile(r"^(to be|to|an?) (?=\w)")
_ASIDE = re.compile(r"\([^()]*\)|\[[^\]]*\]")
_PLAIN = re.compile(r"[A-Za-z-]+( [A-Za-z-]+){0,4}")
_CEDICT = "SELECT english FROM mandarin_words WHERE word = ?"
_MANDARIN_BY_TAG = "SELECT text, pos FROM glosses WHERE entry_id = ? AND source = 'core'"


def choose_sense(lexicon: Lexicon, entry: Entry, tag: str, mandarin: str) -> str:
    """The first sense, unless the word's Mandarin or its tag points to another."""
    senses = entry.english
    if len(senses) == 1:
        return senses[0]
    measures = [sense for sense in senses if _MEASURE in sense]
    if tag == "Nf" and measures:
        return senses[0] if senses[0][0] != "(" and _MEASURE not in senses[1] else measures[0]
    if tag:
        senses = tuple(sense for sense in senses if sense not in measures) or senses
    return (
        _shared_with(lexicon, senses, [mandarin] if mandarin else [])
        or _shared_with(lexicon, senses, _mandarin_tagged(lexicon, entry, tag))
        or senses[0]
    )


def short_gloss(sense: str) -> str:
    """Its first wording, without asides; empty if even that is too long."""
    if sense.startswith("(") and _MEASURE in sense.partition(")")[0]:
        return f"({_MEASURE})"
    terms = sense_terms(sense)
    gloss = _LEADING.sub("", terms[0]) if terms else sense
    if terms and terms[0].startswith(("a little", "a bit", "a lot", "a few", "a mo", "a while")):
        gloss = terms[0]
    return gloss if len(gloss) <= _LONGEST else "" if terms else "(particle)"


def plain_senses(text: str) -> list[str]:
    """The wordings of a sense that could stand in a sentence, without asides, "to" or "a"."""
    wordings = (" ".join(each.split()) for each in re.split("[,;/]", _ASIDE.sub("", text)))
    bare = (_LEADING.sub("", each.rstrip(".!?")) for each in wordings)
    return [each for each in bare if _PLAIN.fullmatch(each)]


def _mandarin_tagged(lexicon: Lexicon, entry: Entry, tag: str) -> list[str]:
    """The core table's Mandarin for it as a noun, a verb and so on, if it has several such uses."""
    rows = lexicon.query(_MANDARIN_BY_TAG, (entry.id,))
    alike = [text for text, pos in rows if _word_class(pos) == _word_class(tag)]
    return alike if len(alike) < len(rows) else []


def _word_class(tag: str) -> str:
    return tag if tag in ("VH", "Nf") else tag[:1]


def _shared_with(lexicon: Lexicon, senses: tuple[str, ...], mandarin: list[str]) -> str:
    """The first of the senses that CC-CEDICT gives one of the Mandarin words too."""
    theirs = {
        english_key(wording)
        for word in mandarin
        for (english,) in lexicon.query(_CEDICT, (word,))
        for wording in re.split("[/;]", english)
    }
    for sense in senses if theirs else ():
        if not theirs.isdisjoint(map(english_key, sense_terms(sense))):
            return sense
    return ""
