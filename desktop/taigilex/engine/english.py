"""Sentences into and from English: by the phrasebook, or else through Mandarin."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import takewhile
from pathlib import Path

from taigilex.documents.document import Wording
from taigilex.engine.examples import paired_words
from taigilex.engine.languages import Choices
from taigilex.english.decoder.features import Route
from taigilex.english.tokens.source_text import SourceText
from taigilex.english.translating.cantonese import from_cantonese
from taigilex.english.translating.evidence import english_glosses, nearest_examples
from taigilex.english.translating.taiwanese import original_words
from taigilex.english.translating.through_mandarin import ThroughMandarin
from taigilex.english.translating.translator import PairTranslator
from taigilex.errors import Code, DataError
from taigilex.install.health import built_from
from taigilex.lexicon import Lexicon
from taigilex.lexicon.phrasebook import (
    ClosePhrase,
    Phrase,
    closest_to_english,
    closest_to_mandarin,
    closest_to_taiwanese,
)  # fmt: skip
from taigilex.phonology import Accent
from taigilex.reader.reader import Reader
from taigilex.sentence import (
    EnglishExample,
    EnglishTranslation,
    Language,
    Register,
    Sentence,
    Use,
    Word,
    WordKind,
    word_reading,
)  # fmt: skip

_NEAREST = 4


class EnglishBridge:
    """`path` is english.db, or None without the pack. `analyse` is for Mandarin and Taiwanese."""

    def __init__(
        self,
        lexicon: Lexicon,
        path: Path | None,
        reader: Callable[[], Reader],
        analyse: Callable[[Choices, str], Sentence],
    ) -> None:
        self._lexicon, self._path, self._analyse = lexicon, path, analyse
        self._reader = reader
        self._has_cantonese = "cantonese" in ((path and built_from(path)) or ())

    @cached_property
    def _pairs(self) -> PairTranslator | None:
        return PairTranslator(self._path) if self._path else None

    @cached_property
    def _through(self) -> ThroughMandarin | None:
        return ThroughMandarin(self._pairs, self._lexicon) if self._pairs else None

    def close(self) -> None:
        if pairs := vars(self).get("_pairs"):
            pairs.tables.close()

    def from_cantonese(self, wording: Wording, by_examples: bool) -> Sentence:
        if not (self._has_cantonese and self._pairs):
            raise DataError(
                "Cantonese needs the cantonese pack; run `taigilex setup --pack cantonese`.",
                code=Code.PACK_MISSING,
            )
        return from_cantonese(self._pairs, wording.text, wording.body, by_examples)

    def into_english(self, sentence: Sentence, by_examples: bool) -> Sentence:
        """`sentence` is Mandarin, or Taiwanese that has been translated into Mandarin."""
        if not sentence.role.is_spoken:
            return sentence
        is_mandarin = sentence.language == Language.MANDARIN
        leading = list(
            takewhile(lambda word: word.use in (Use.NUMBER, Use.SPEAKER), sentence.words)
        )
        words, lead = sentence.words[len(leading) :], "".join(word.han for word in leading)
        mandarin = (sentence.input if is_mandarin else sentence.text).strip().removeprefix(lead)
        han = "".join(word.han for word in words)
        phrases = closest_to_mandarin(mandarin) if is_mandarin else closest_to_taiwanese(han)
        glosses = tuple(_gloss(word) for word in words if word.kind != WordKind.PUNCTUATION)
        result = EnglishTranslation("", False, glosses, nearest_examples(phrases, ()))
        if not by_examples and (phrase := _same(phrases, han)):
            result = result._replace(text=phrase.english[0], sure=True)
        elif not self._through or not glosses:
            word_by_word = " / ".join(gloss.english or gloss.han for gloss in glosses)
            result = result._replace(
                text=word_by_word or han, missing_pack="" if self._pairs else "english"
            )
        else:
            route, pairs = Route.FROM_MANDARIN, self._through.pairs
            if is_mandarin:
                source = SourceText(pairs.tokens(mandarin, route), {})
                attempt = pairs.attempt(source, route, by_examples)
            else:
                source = self._through.taiwanese_source(words, mandarin)
                attempt = pairs.attempt(source, route, by_examples)
                attempt = self._through.from_taiwanese(words, mandarin, attempt)
            near = pairs.nearest_by_people(source.tokens, route, _NEAREST)
            examples = nearest_examples(phrases, near, attempt.basis)
            result = EnglishTranslation(attempt.shown, attempt.sure, glosses, examples)
        return sentence._replace(english=result._replace(text=f"{lead} {result.text}".strip()))

    def from_english(self, text: str, to: Language, accent: Accent, register: Register) -> Sentence:
        phrases = closest_to_english(text)
        entries = list(english_glosses(text, self._lexicon))
        glosses = tuple(EnglishExample(entry.han, entry.reading, word) for word, entry in entries)
        result = EnglishTranslation("", False, glosses, nearest_examples(phrases, ()))
        choices = Choices(Language.MANDARIN, Language.TAIWANESE, accent, register)
        words, mandarin = original_words(text), text
        if to == Language.ENGLISH or not any(map(str.isalpha, text)):
            result = EnglishTranslation(text.strip() if to == Language.ENGLISH else "", sure=True)
        elif phrase := _same(phrases, text):
            words, mandarin = self._said(phrase, choices), phrase.mandarin
            result = result._replace(sure=True)
        elif not self._through:
            result = result._replace(missing_pack="english")
        else:
            route, pairs = Route.FROM_ENGLISH, self._through.pairs
            source = self._through.english_source(text, entries)
            attempt = pairs.attempt(source, route)
            mandarin = attempt.text
            words = self._analyse(choices, mandarin).words
            attempt = self._through.checked(attempt, route, words, mandarin, text)
            near = pairs.nearest_by_people(source.tokens, route, _NEAREST)
            examples = nearest_examples(phrases, near, attempt.basis)
            result = EnglishTranslation("", attempt.sure, glosses, examples)
        placed = tuple(_placed_in(text, word) for word in words)
        shown = mandarin if to == Language.MANDARIN else None
        return Sentence(text, Language.ENGLISH, placed, accent, shown, english=result)

    def _said(self, phrase: Phrase, choices: Choices) -> tuple[Word, ...]:
        paired = paired_words(phrase.han, phrase.reading)
        if paired is None:
            return self._analyse(choices._replace(language=Language.TAIWANESE), phrase.han).words
        words = self._reader().read_words(paired, choices.accent, choices.register)
        return tuple(word._replace(source="") for word in words)


def _same(phrases: Sequence[ClosePhrase], text: str) -> Phrase | None:
    """The phrase with the very same words, unless only the text is a question."""
    asks = text.rstrip().endswith(("?", "？"))
    same = (each.phrase for each in phrases if each.similarity == 1)
    return next((phrase for phrase in same if not asks or "？" in phrase.han), None)


def _gloss(word: Word) -> EnglishExample:
    reading = word_reading(word)
    return EnglishExample(word.han, reading.numbered if reading else "", word.english)


def _placed_in(text: str, word: Word) -> Word:
    """A name or a blank keeps its place. Any other word comes from the sentence as a whole."""
    at = text.find(word.source) if word.source else -1
    return word._replace(spans=((at, at + len(word.source)) if at >= 0 else (0, len(text)),))
