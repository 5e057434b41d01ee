"""Takes a sentence's number, speaker and blanks out for the analysis, and puts them back."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from taigilex.documents.document import Aside, Wording
from taigilex.phonology import Reading, scan
from taigilex.reader.numbers.numerals import label
from taigilex.sentence import Sentence, Use, Word, WordKind, make_word
from taigilex.sentence.surface import STAND_INS
from taigilex.tones import citation_word

Analyse = Callable[[str], Sentence]


class RunningText(NamedTuple):
    """A sentence without its asides."""

    text: str
    origins: Sequence[int]
    """Where each of its characters stood."""


def with_asides(
    wording: Wording, origins: Sequence[int], sentence: Sentence, read: Analyse
) -> Sentence:
    """`sentence` is of the running text. `read` is for a speaker's name, never translated."""
    if not wording.asides:
        return sentence
    words = [_moved(word, origins) for word in sentence.words]
    for aside in wording.asides:
        added = [word._replace(use=aside.use) for word in _words_of(wording, aside, sentence, read)]
        if sentence.mandarin is not None:
            added = [word._replace(mandarin=word.han) for word in added]
        _insert(words, aside, added)
    mandarin = None if sentence.mandarin is None else _mandarin(wording, sentence.mandarin)
    return sentence._replace(input=wording.text, words=tuple(words), mandarin=mandarin)


def with_readings_in_sources(wording: Wording, words: Sequence[Word]) -> tuple[Word, ...]:
    """A reading is shown once, as its word's own, so the word's source takes in its brackets."""
    result = list(words)
    opens_a_reading = {reading.start for reading in wording.readings}
    for aside in (aside for aside in wording.asides if aside.use == Use.READING):
        at = (
            aside.end
            if aside.end in opens_a_reading and _leads(wording, aside)
            else aside.start - 1
        )
        earlier = [(word.spans[0][0], index) for index, word in enumerate(result) if word.spans]
        _, index = max((place for place in earlier if place[0] <= at), default=(0, -1))
        if index >= 0 and len(result[index].spans) == 1:
            ((start, end),) = result[index].spans
            start, end = min(start, aside.start), max(end, aside.end)
            source = wording.text[start:end]
            result[index] = result[index]._replace(source=source, spans=((start, end),))
    return tuple(result)


def _leads(wording: Wording, aside: Aside) -> bool:
    """The "Tâi-lâm (" of Tâi-lâm (臺南) does; the "(kam)" of 柑(kam)仔(á) does not."""
    return wording.text[aside.end - 1] not in ")）]］】〕"


def running_text(wording: Wording) -> RunningText:
    if not wording.asides:
        return RunningText(wording.text, range(len(wording.text)))
    pieces: list[str] = []
    origins: list[int] = []
    done = 0
    for aside in wording.asides:
        pieces.append(wording.text[done : aside.start])
        origins += range(done, aside.start)
        if aside.use in STAND_INS:
            pieces.append(f" {STAND_INS[aside.use]} ")
            origins += aside.start, aside.start, aside.end - 1
        done = aside.end
    origins += range(done, len(wording.text))
    return RunningText("".join(pieces) + wording.text[done:], origins)


def _moved(word: Word, origins: Sequence[int]) -> Word:
    spans = tuple(
        (origins[start], origins[end - 1] + 1) for start, end in word.spans if end > start
    )
    return word._replace(spans=spans)


def _words_of(wording: Wording, aside: Aside, sentence: Sentence, read: Analyse) -> Iterator[Word]:
    text, spans = wording.text[aside.start : aside.end], ((aside.start, aside.end),)
    if aside.use == Use.SPEAKER:
        yield from (_moved(word, range(aside.start, aside.end)) for word in read(text).words)
    elif aside.use == Use.DRILL:
        syllable = next(scan(text)).syllables[0].syllable
        yield citation_word(make_word(text, text, Reading((syllable,), ("",)), spans=spans))
    elif aside.use == Use.GLOSS:
        yield Word(text, text, kind=WordKind.FOREIGN, spans=spans)
    elif aside.ordinal:
        said = make_word(text, *label(aside.ordinal), spans=spans, pos="Neu")
        yield citation_word(said, sentence.accent)._replace(han=text)
    elif aside.use != Use.READING and (aside.use != Use.MARKUP or text == wording.text):
        yield Word(text, text, kind=WordKind.PUNCTUATION, spans=spans)


def _insert(words: list[Word], aside: Aside, added: Sequence[Word]) -> None:
    """In the place of its stand-in, or else after all that came before it in the input."""
    for index, word in enumerate(words):
        if aside.use in STAND_INS and (aside.start, aside.start + 1) in word.spans:
            words[index : index + 1] = added
            return
    earlier = (
        i + 1 for i, word in enumerate(words) if word.spans and word.spans[0][0] < aside.start
    )
    index = max(earlier, default=0)
    words[index:index] = added


def _mandarin(wording: Wording, translated: str) -> str:
    prefix = ""
    for aside in wording.asides:
        text = wording.text[aside.start : aside.end]
        if aside.use in STAND_INS:
            translated = translated.replace(STAND_INS[aside.use], text, 1)
        elif aside.use in (Use.NUMBER, Use.SPEAKER, Use.DRILL):
            prefix += text + " " * text.isascii()
    return (prefix + translated).strip()
