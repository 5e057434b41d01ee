"""The models of one lexicon, each loaded when first needed and used by one thread at a time."""

import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache, partial
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from taigilex.documents.document import Document, Utterance, Wording
from taigilex.engine.proper_nouns import ProperNouns
from taigilex.language.context import with_languages
from taigilex.language.english import is_in_english
from taigilex.lexicon import Lexicon, UserWord
from taigilex.phonology import Accent
from taigilex.sentence import MANDARIN_AND_TAIWANESE, Language, Register, Sentence

if TYPE_CHECKING:
    from taigilex.engine.english import EnglishBridge
    from taigilex.english.glosser import Glosser
    from taigilex.language.detector import LanguageDetector
    from taigilex.reader.reader import Reader
    from taigilex.translation import Translator

SHORT_BATCH, LONG_BATCH = 1000, 5000
"""In characters. The long one is a little quicker, but keeps playback and other threads waiting."""


class Choices(NamedTuple):
    """How a text is to be analysed."""

    language: Language | None = None
    """None to tell it for each sentence."""
    to: Language = Language.TAIWANESE
    accent: Accent = Accent.COMMON
    register: Register = Register.COLLOQUIAL
    segmented: bool = False
    by_examples: bool = False
    """Into English, with Wu and Liu's engine alone."""
    glosses: bool = True
    """False saves finding each word's English, where nothing would show it."""
    largest_batch: int = SHORT_BATCH
    second_thoughts: bool = True
    """False saves finding the alternatives and the doubted readings of Taiwanese, likewise."""


def placed(sentence: Sentence, utterance: Utterance) -> Sentence:
    """The sentence with its place in the document."""
    line, first = utterance.line, utterance.start == 0
    return sentence._replace(
        input=utterance.wording.text,
        role=line.role,
        starts_paragraph=first,
        starts_block=first and line.starts_block,
        gap_after=utterance.gap_after,
    )


def _growing_batches(utterances: Iterable[Utterance], largest: int) -> Iterator[list[Utterance]]:
    """The first sentence comes alone, and so at once; each batch then matches all before it."""
    batch: list[Utterance] = []
    done = waiting = 0
    for utterance in utterances:
        batch.append(utterance)
        waiting += len(utterance.wording.text)
        if waiting >= min(done, largest):
            yield batch
            batch, done, waiting = [], done + waiting, 0
    if batch:
        yield batch


class Languages:
    def __init__(self, lexicon: Lexicon, english_db: Path | None = None) -> None:
        self.lexicon = lexicon
        self._english_db = english_db
        self._lock = threading.RLock()
        self._user_words: Sequence[UserWord] = ()
        # The window asks about every sentence of a lesson at each pause in the typing.
        self._evidence = lru_cache(maxsize=8192)(self._measure_evidence)
        self._agreements = lru_cache(maxsize=8192)(self._measure_agreement)
        self._proper_nouns = ProperNouns(lexicon)

    def set_user_words(self, words: Sequence[UserWord]) -> None:
        with self._lock:
            self._user_words = words
            self.lexicon.set_user_words(words)
            for loaded in vars(self).keys() & {"_reader", "_translator", "_glosser"}:
                getattr(self, loaded).set_user_words(words)

    @contextmanager
    def reader(self) -> Iterator["Reader"]:
        with self._lock:
            yield self._reader

    def agreement(self, hanlo: str, romanisation: str) -> float:
        """The share of syllables that could be readings of their characters, tones aside."""
        return self._agreements(hanlo, romanisation)

    def is_english(self, word: str) -> bool:
        from taigilex.reader.latin import is_english

        return is_english(word)

    def told(
        self, document: Document, chosen: Language | None
    ) -> Iterator[tuple[Utterance, Language]]:
        """Each sentence with its language: the chosen one, or as the whole document tells it."""
        if chosen:
            return (
                (utterance, chosen if utterance.line.role.is_spoken else Language.TAIWANESE)
                for utterance in document.utterances()
            )
        if is_in_english(document):
            return self.told(document, Language.ENGLISH)
        return with_languages(document, self._evidence)

    def analyse(self, wording: Wording, choices: Choices) -> Sentence:
        """One sentence, in the language that `choices` names."""
        return self.analyse_each([wording], choices)[0]

    def analyse_each(self, wordings: Sequence[Wording], choices: Choices) -> list[Sentence]:
        """What `analyse` gives for each, in less time."""
        if choices.language == Language.CANTONESE:
            with self._lock:
                return [self._english.from_cantonese(w, choices.by_examples) for w in wordings]
        if choices.to == Language.ENGLISH and choices.language != Language.ENGLISH:
            by_mandarin = choices._replace(to=Language.MANDARIN, glosses=True)
            sentences = self._analysed(wordings, by_mandarin)
            return [self.in_english(sentence, choices.by_examples) for sentence in sentences]
        return self._analysed(wordings, choices)

    def in_english(self, sentence: Sentence, by_examples: bool = False) -> Sentence:
        """A sentence that has its Mandarin, with its English too."""
        with self._lock:
            return self._english.into_english(sentence, by_examples)

    def close(self) -> None:
        self.lexicon.close()
        if "_english" in vars(self):
            self._english.close()

    def analyse_all(
        self, told: Iterable[tuple[Utterance, Language]], choices: Choices
    ) -> Iterator[Sentence]:
        """Each sentence in its place. Whatever becomes Taiwanese is done a batch at a time."""
        for language, run in groupby(told, key=itemgetter(1)):
            chosen = choices._replace(language=language)
            utterances = map(itemgetter(0), run)
            is_batched = language in MANDARIN_AND_TAIWANESE and choices.to in (
                language,
                Language.TAIWANESE,
            )
            for batch in _growing_batches(utterances, choices.largest_batch if is_batched else 0):
                sentences = self.analyse_each([each.wording for each in batch], chosen)
                yield from map(placed, sentences, batch)

    def _analysed(self, wordings: Sequence[Wording], choices: Choices) -> list[Sentence]:
        from taigilex.engine.asides import running_text, with_asides

        as_name = choices._replace(language=Language.TAIWANESE, to=Language.TAIWANESE)
        read_name = partial(self._running_text, as_name)
        texts, origins = zip(*map(running_text, wordings), strict=True)
        with self._lock:
            analysed = self._running_texts(choices, texts)
            whole = map(partial(with_asides, read=read_name), wordings, origins, analysed)
            given = map(self._with_given_readings, wordings, whole)
            sentences = list(map(self._proper_nouns.marked, given))
            return list(map(self.glossed, sentences)) if choices.glosses else sentences

    def _with_given_readings(self, wording: Wording, sentence: Sentence) -> Sentence:
        if not wording.readings:
            return sentence
        from taigilex.engine.asides import with_readings_in_sources
        from taigilex.engine.given_readings import with_given_readings

        sentence = with_given_readings(self._reader, wording, sentence)
        return sentence._replace(words=with_readings_in_sources(wording, sentence.words))

    def glossed(self, sentence: Sentence, keep: bool = False) -> Sentence:
        """The sentence with English for its words; with `keep`, only for those that have none."""
        with self._lock:
            return self._glosser.glossed(sentence, keep)

    def _running_text(self, choices: Choices, text: str) -> Sentence:
        return self._running_texts(choices, [text])[0]

    def _running_texts(self, choices: Choices, texts: Sequence[str]) -> list[Sentence]:
        language, to, accent, register, segmented, *_ = choices
        if language == Language.ENGLISH:
            sentences = [self._english.from_english(text, to, accent, register) for text in texts]
        elif language == Language.MANDARIN:
            sentences = self._translator.all_to_taiwanese(texts, accent, register)
        elif to == Language.MANDARIN:
            sentences = [self._translator.to_mandarin(text, accent, register) for text in texts]
        else:
            sentences = self._reader.read_all(
                texts, accent, register, segmented, choices.second_thoughts
            )
        return [sentence._replace(register=register) for sentence in sentences]

    def _measure_evidence(self, sentence: str) -> float:
        with self._lock:
            return self._detector.margin(sentence)

    def _measure_agreement(self, hanlo: str, romanisation: str) -> float:
        from taigilex.engine.given_readings import agreement

        with self._lock:
            return agreement(self._reader, hanlo, romanisation)

    @cached_property
    def _reader(self) -> "Reader":
        from taigilex.reader.reader import Reader

        reader = Reader(self.lexicon)
        reader.set_user_words(self._user_words)
        return reader

    @cached_property
    def _translator(self) -> "Translator":
        from taigilex.translation import Translator

        translator = Translator(self.lexicon, self._reader)
        translator.set_user_words(self._user_words)
        return translator

    @cached_property
    def _english(self) -> "EnglishBridge":
        from taigilex.engine.english import EnglishBridge

        return EnglishBridge(
            self.lexicon, self._english_db, lambda: self._reader, self._running_text
        )

    @cached_property
    def _glosser(self) -> "Glosser":
        from taigilex.english.glosser import Glosser

        glosser = Glosser(self.lexicon)
        glosser.set_user_words(self._user_words)
        return glosser

    @cached_property
    def _detector(self) -> "LanguageDetector":
        from taigilex.language.detector import LanguageDetector

        return LanguageDetector(self.lexicon)
