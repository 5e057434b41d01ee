"""The dictionaries' headwords and examples as sentences, in the readings that they print."""

import re

from taigilex.documents.paragraphs import paragraphs_of_text
from taigilex.documents.structure import plain_document
from taigilex.engine.languages import Choices, Languages
from taigilex.phonology import Accent, Reading, Run, Sandhi, parse_reading, scan
from taigilex.sentence import Language, Sentence, Word, join_sentences, make_word
from taigilex.text.han import HAN

_TOKEN = re.compile(rf"(?P<han>[{HAN}])|[A-Za-z0-9]+|[^\s\-]")


def headword_sentence(languages: Languages, han: str, reading: str, accent: Accent) -> Sentence:
    from taigilex.tones import citation_word

    # A phrase or a proverb may hold several tone groups, which only the model can find.
    if " " in reading or parse_reading(reading) is None:
        return example_sentence(languages, han, reading, accent)
    word = citation_word(make_word(han, han, reading), accent)
    return Sentence(han, Language.TAIWANESE, (word,), accent)


def example_sentence(languages: Languages, han: str, romanisation: str, accent: Accent) -> Sentence:
    from taigilex.tones import apply_tones

    words = paired_words(han, romanisation)
    if words is None:
        return _read(languages, romanisation or han, accent)
    with languages.reader() as reader:
        # In the common accent, so that the readings stay as printed.
        tagged = reader.read_words(words)
    return languages.glossed(Sentence(han, Language.TAIWANESE, apply_tones(tagged, accent), accent))


def _read(languages: Languages, text: str, accent: Accent) -> Sentence:
    told = languages.told(plain_document(paragraphs_of_text(text)), Language.TAIWANESE)
    sentences = list(languages.analyse_all(told, Choices(Language.TAIWANESE, accent=accent)))
    return join_sentences(sentences or [Sentence("", Language.TAIWANESE, ())])


def paired_words(han: str, romanisation: str) -> list[Word] | None:
    """Words divided and read as the romanisation has them; None if the two do not match up.

    What is no Han character comes back as a word without syllables, for the reader to classify.
    """
    tokens = list(_TOKEN.finditer(han))
    runs = list(scan(romanisation))
    if not runs or sum(len(run.syllables) for run in runs) != sum(bool(t["han"]) for t in tokens):
        return None
    words: list[Word] = []
    remaining = iter(runs)
    index = 0
    while index < len(tokens):
        run = next(remaining) if tokens[index]["han"] else None
        taken = tokens[index : index + (len(run.syllables) if run else 1)]
        if run and not all(token["han"] for token in taken):
            return None
        text = "".join(token[0] for token in taken)
        word = _typed_word(text, run) if run else Word(text, text)
        words.append(word._replace(spans=((taken[0].start(), taken[-1].end()),)))
        index += len(taken)
    return words


def _typed_word(han: str, run: Run) -> Word:
    syllables = tuple(typed.syllable for typed in run.syllables)
    word = make_word(han, han, Reading(syllables, tuple(typed.join for typed in run.syllables)))
    return word._replace(
        syllables=tuple(
            syllable._replace(pinned=Sandhi.NEUTRAL) if syllable.join == "--" else syllable
            for syllable in word.syllables
        )
    )
