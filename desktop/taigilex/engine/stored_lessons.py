"""Fits the sentences that a lesson stores to its document.

A lesson of format 1 knew no structure, so it cut "1. 阮兜" in two and read the 1 as a quantity.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import groupby

from taigilex.documents.document import Document, Utterance, Wording
from taigilex.engine.languages import Choices, Languages
from taigilex.engine.lessons import CorrectedAnalysis, Corrections, Key, keys_of
from taigilex.sentence import Language, Sentence, Use, Word, join_sentences
from taigilex.text.cleaning import clean_text

Analyse = Callable[[Wording], Sentence]


def stored_sentences(
    languages: Languages, document: Document, choices: Choices, stored: Sequence[Sentence]
) -> Iterator[Sentence]:
    """The lesson as it was saved, but in the accent, register and target that are chosen now."""
    corrections = stored_corrections(languages, document, stored)
    analysis = CorrectedAnalysis(languages, choices, corrections, {}, {})
    told = languages.told(document, choices.language)
    for key, (utterance, language) in zip(keys_of(document.utterances()), told, strict=True):
        sentence = analysis.sentence(key, utterance, language)
        lacks_english = choices.to == Language.ENGLISH and not sentence.english
        yield languages.in_english(sentence, choices.by_examples) if lacks_english else sentence


def stored_corrections(
    languages: Languages, document: Document, stored: Sequence[Sentence]
) -> Corrections:
    """Every stored sentence counts as corrected, so that a lesson opens as it was saved."""
    read = partial(languages.analyse, choices=Choices(Language.TAIWANESE, Language.MANDARIN))
    lines: defaultdict[str, deque[list[Sentence]]] = defaultdict(deque)
    for line in _by_line(stored):
        lines[_squeezed("".join(sentence.input for sentence in line))].append(line)
    utterances = list(document.utterances())
    corrections: dict[Key, Sentence] = {}
    keyed = zip(keys_of(utterances), utterances, strict=True)
    for its_line, group in groupby(keyed, lambda pair: pair[1].line):
        if waiting := lines[_squeezed(its_line.wording.text)]:
            keys, on_line = zip(*group, strict=True)
            corrections.update(zip(keys, _fitted(waiting.popleft(), on_line, read), strict=True))
    return corrections


def _by_line(sentences: Sequence[Sentence]) -> list[list[Sentence]]:
    lines: list[list[Sentence]] = []
    for sentence in sentences:
        if sentence.starts_paragraph or not lines:
            lines.append([])
        lines[-1].append(sentence)
    return lines


def _squeezed(text: str) -> str:
    return "".join(clean_text(text).split())


def _fitted(
    stored: Sequence[Sentence], utterances: Sequence[Utterance], read: Analyse
) -> Iterator[Sentence]:
    whole = join_sentences(stored)
    owners = [sentence for sentence in stored for _ in sentence.words]
    words = list(_with_line_offsets(whole, utterances[0].line.wording.text))
    same_cuts = [s.input.strip() for s in stored] == [u.wording.text.strip() for u in utterances]
    for number, utterance in enumerate(utterances):
        wording, start = utterance.wording, utterance.start
        # A sentence with English was saved by a release that knew structure.
        if same_cuts and (
            not wording.asides
            or stored[number].english
            or any(word.use for word in stored[number].words)
        ):
            yield stored[number]
            continue
        inside = [i for i, (at, _) in enumerate(words) if 0 <= at - start < len(wording.text)]
        own = [(words[i][0] - start, _shifted(words[i][1], -start)) for i in inside]
        longest = max((owners[i] for i in inside), key=lambda s: len(s.input), default=whole)
        fitted = tuple(_with_asides(own, wording, read))
        mandarin = longest.mandarin and "".join(word.mandarin for word in fitted)
        yield longest._replace(input=wording.text, words=fitted, mandarin=mandarin)


def _with_line_offsets(sentence: Sentence, line: str) -> Iterator[tuple[int, Word]]:
    """Each word, and where it starts. The line may differ from the stored input in its spaces."""
    places = iter([at for at, character in enumerate(line) if not character.isspace()])
    moved = [0]
    for character in sentence.input:
        moved.append(moved[-1] if character.isspace() else next(places, len(line) - 1))
    start = 0
    for word in sentence.words:
        spans = tuple(
            (moved[first + 1], moved[end] + 1)
            for first, end in word.spans
            if 0 <= first < end < len(moved)
        )
        start = spans[0][0] if spans else start  # a word that the translator added has none
        yield start, word._replace(spans=spans)


def _shifted(word: Word, by: int) -> Word:
    return word._replace(spans=tuple((start + by, end + by) for start, end in word.spans))


def _with_asides(words: list[tuple[int, Word]], wording: Wording, read: Analyse) -> Iterator[Word]:
    """Numbers, blanks and markup as they are read now; names and drills as they were saved."""
    fresh = read(wording).words if wording.asides else ()
    done = set()
    for start, word in words:
        aside = next((aside for aside in wording.asides if aside.start <= start < aside.end), None)
        was_corrected = any(syllable.pinned for syllable in word.syllables) and word.alternatives
        if aside is None or aside.use == Use.SPEAKER or (was_corrected and aside.use == Use.NUMBER):
            yield word._replace(use=aside.use) if aside else word
        elif aside not in done:
            done.add(aside)
            yield from (w for w in fresh if w.use and aside.start <= w.spans[0][0] < aside.end)
