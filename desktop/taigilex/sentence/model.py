"""The immutable result that the window, the exports and the synthesiser all receive.

Named tuples, because a book makes millions of these and they are the cheapest immutable record.
"""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from taigilex.phonology import Accent, Sandhi, Syllable
from taigilex.text.han import (
    is_alphabetic_script,
)


class Language(StrEnum):
    MANDARIN = "mandarin"
    TAIWANESE = "taiwanese"
    ENGLISH = "english"
    CANTONESE = "cantonese"


MANDARIN_AND_TAIWANESE = (Language.MANDARIN, Language.TAIWANESE)


class Register(StrEnum):
    COLLOQUIAL = "colloquial"
    LITERARY = "literary"


class WordKind(StrEnum):
    WORD = "word"
    PUNCTUATION = "punctuation"
    FOREIGN = "foreign"  # Latin words, emoji and other scripts: shown, marked and not spoken


class Role(StrEnum):
    """What a line is in its document."""

    TEXT = "text"
    TITLE = "title"
    HEADING = "heading"
    ITEM = "item"
    VERSE = "verse"
    SPEECH = "speech"
    READING = "reading"  # it gives another line's reading
    MARKUP = "markup"  # such as a subtitle's number and times

    @property
    def is_spoken(self) -> bool:
        """A line that is not spoken is not shown in the columns or a handout either."""
        return self not in (Role.READING, Role.MARKUP)


class Gap(StrEnum):
    """What parts a sentence from the next one that is spoken."""

    SENTENCE = "sentence"
    LINE = "line"
    BLOCK = "block"  # an empty line, or a heading


class Use(StrEnum):
    """What a word is, when it is not running text."""

    TEXT = ""
    NUMBER = "number"  # of a list item or heading; a bullet too
    SPEAKER = "speaker"  # the name before a turn, and its colon
    BLANK = "blank"  # for an answer
    FOOTNOTE = "footnote"
    DRILL = "drill"  # a syllable that is practised by itself
    PAUSE = "pause"  # a space that parts two phrases, as in a title or a song
    GLOSS = "gloss"  # the meaning that a word list gives after a word and its reading
    MARKUP = "markup"
    READING = "reading"  # the writer's romanisation, which becomes part of its word's source


class Doubt(StrEnum):
    """Why a teacher should check a syllable."""

    WORD = "word"
    READING = "reading"
    TONE = "tone"


class SpokenSyllable(NamedTuple):
    han: str
    """Its character; empty when it was typed in romanisation and no character is known."""
    citation: Syllable | None
    """The dictionary form; None when the character has no known reading."""
    spoken: Syllable | None
    """The form after tone change; tone 0 is the fixed neutral tone."""
    join: str = ""
    """What the romanisation writes before it inside its word: "", "-", "--" or " "."""
    sandhi: Sandhi = Sandhi.CITATION
    reason: str = ""
    """Why its tone changed or did not: a key of `taigilex.tones.reasons.EXPLANATIONS`."""
    ends_group: bool = False
    """True on the last syllable of a tone group, trailing neutral syllables included."""
    pinned: Sandhi | None = None
    """A label that the user chose, which overrules the model."""
    doubt: Doubt | None = None
    given: bool = False
    """True when the writer gave this reading beside the character."""
    rival: Sandhi | None = None
    """The next likeliest label, where its tone is doubted."""
    checked: bool = False
    """True once the teacher has confirmed or corrected its doubted word or reading."""

    @property
    def open_doubt(self) -> Doubt | None:
        """Its doubt, unless that has been settled. Pinning a tone settles a doubt about it."""
        settled = self.checked or (self.doubt == Doubt.TONE and self.pinned)
        return None if settled else self.doubt


class Alternative(NamedTuple):
    """Another word or reading that could stand in a word's place."""

    han: str
    reading: str
    """Numbered Tâi-lô, as `Reading.numbered` writes it; empty when the reader should choose."""


class Word(NamedTuple):
    source: str
    """The input text that it came from."""
    han: str
    syllables: tuple[SpokenSyllable, ...] = ()
    kind: WordKind = WordKind.WORD
    pos: str = ""
    """A CKIP tag; empty when unknown."""
    spans: tuple[tuple[int, int], ...] = ()
    """Start and end of each piece of `Sentence.input` that it came from."""
    alternatives: tuple[Alternative, ...] = ()
    """Best first, without the chosen one."""
    guess: bool = False
    """True when no dictionary or example vouches for this word or reading."""
    mandarin: str = ""
    """Its share of the Mandarin, in a translation into Mandarin."""
    proper: bool = False
    """True when the dictionaries write it with a capital, as they do a place's name."""
    use: Use = Use.TEXT
    english: str = ""
    """A short gloss for the sense that it has here; empty when unknown."""
    jyutping: str = ""
    """The reading of a Cantonese word, which is shown and not spoken."""


class SimilarExample(NamedTuple):
    """A real sentence pair that resembles the input, against which a learner can check."""

    han: str
    reading: str
    mandarin: str
    source: str
    similarity: float


class EnglishExample(NamedTuple):
    """A word or a sentence with its English, against which a translation can be checked."""

    han: str
    reading: str
    """Numbered Tâi-lô for Taiwanese, Jyutping for a Cantonese word, and otherwise empty."""
    english: str
    language: Language = Language.TAIWANESE
    """Of `han`."""
    credit: str = ""
    """Who translated a sentence; "model-written" where no person did."""


class EnglishTranslation(NamedTuple):
    """What a translation into or from English adds to a Sentence."""

    text: str
    """The English, when that is the result."""
    sure: bool
    """False for a rough guess, which should not be shown as if it were right."""
    glosses: tuple[EnglishExample, ...] = ()
    """The input, word by word."""
    examples: tuple[EnglishExample, ...] = ()
    """The nearest sentences: the phrasebook's, then the packs'."""
    missing_pack: str = ""
    """The pack that a whole sentence needs, when it is not there."""


class Mismatch(NamedTuple):
    """A place where the reading that a writer gave disagrees with the dictionaries."""

    verdict: str
    """As `taigilex align` names it."""
    han: str
    """Empty when only the reading has the syllable."""
    expected: str
    """Numbered Tâi-lô."""
    given: str
    """As it was typed; empty when the reading lacks the syllable."""


class Sentence(NamedTuple):
    input: str
    language: Language
    """The input's language. The words are Taiwanese, unless it is Cantonese."""
    words: tuple[Word, ...]
    accent: Accent = Accent.COMMON
    mandarin: str | None = None
    """The result of a translation into Mandarin."""
    examples: tuple[SimilarExample, ...] = ()
    starts_paragraph: bool = False
    """True on the first sentence of each line of a passage."""
    register: Register = Register.COLLOQUIAL
    """How it was read, which its tones must still follow after a correction."""
    role: Role = Role.TEXT
    starts_block: bool = False
    """True on the first sentence after an empty line."""
    gap_after: Gap = Gap.SENTENCE
    mismatches: tuple[Mismatch, ...] = ()
    english: EnglishTranslation | None = None
    """Set by a translation into or from English."""

    @property
    def han(self) -> str:
        """The Taiwanese in Han characters, with spaces only between Latin words and after "1."."""
        pieces: list[str] = []
        after_number = False
        for word in self.words:
            if not (after_number or word.use or is_alphabetic_script(word.han)):
                pieces.append(word.han)
                continue
            between_latin = pieces and _is_latin(pieces[-1][-1:]) and _is_latin(word.han[:1])
            pieces += " " * bool(between_latin or after_number or word.use == Use.GLOSS), word.han
            after_number = word.use == Use.NUMBER and word.han[-1] not in "、．）"
        return "".join(pieces)

    @property
    def text(self) -> str:
        """The result: English or Mandarin after a translation into it, else the Taiwanese."""
        if self.english and self.english.text:
            return self.english.text
        return self.han if self.mandarin is None else self.mandarin

    def syllables(self) -> Iterator[tuple[int, int, SpokenSyllable]]:
        """Each syllable with its word's index and its own index in that word."""
        for word_index, word in enumerate(self.words):
            for index, syllable in enumerate(word.syllables):
                yield word_index, index, syllable


def _is_latin(character: str) -> bool:
    """Letters, digits and tone marks of the alphabets."""
    return is_alphabetic_script(character) and (
        character.isalnum() or "\u0300" <= character <= "\u036f"
    )
