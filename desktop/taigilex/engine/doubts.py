"""The marks that a teacher should check, and the two versions that she chooses between."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from taigilex.sentence import Doubt, Mismatch, Sentence, Word

if TYPE_CHECKING:
    from taigilex.engine.facade import Taigilex

_SYLLABLES_AROUND = 3  # on each side, rounded up to whole words: enough to hear a tone group end


class Mark(NamedTuple):
    """One thing to check in a sentence: a syllable's tone, or a whole word or its reading."""

    word: int
    syllable: int
    doubt: Doubt


def marks(sentence: Sentence) -> Iterator[Mark]:
    """Those that are still unchecked, in order."""
    for index, word in enumerate(sentence.words) if sentence.role.is_spoken else ():
        word_is_marked = False
        for place, syllable in enumerate(word.syllables):
            doubt = syllable.open_doubt
            if doubt == Doubt.TONE or (doubt and not word_is_marked):
                yield Mark(index, place, doubt)
                word_is_marked = word_is_marked or doubt != Doubt.TONE


def count_unchecked(sentences: Iterable[Sentence]) -> int:
    return sum(1 for sentence in sentences for _ in marks(sentence))


def mark_at(sentence: Sentence, word: int, syllable: int) -> Mark | None:
    """This syllable's own mark, or else its word's."""
    in_word = [mark for mark in marks(sentence) if mark.word == word]
    own = [mark for mark in in_word if mark.syllable == syllable]
    return next(iter(own or [mark for mark in in_word if mark.doubt != Doubt.TONE]), None)


def versions(engine: "Taigilex", sentence: Sentence, mark: Mark) -> list[Sentence]:
    """The sentence with the mark checked: as it stands, then the next likeliest way, if any."""
    word = sentence.words[mark.word]
    if mark.doubt == Doubt.TONE:
        syllable = word.syllables[mark.syllable]
        # Pinned even as it stands, or a later correction nearby could change it unmarked.
        labels = dict.fromkeys(filter(None, (syllable.sandhi, syllable.rival)))
        return [engine.pin(sentence, mark.word, mark.syllable, label) for label in labels]
    words = (*sentence.words[: mark.word], _confirmed(word), *sentence.words[mark.word + 1 :])
    others = [engine.choose(sentence, mark.word, other) for other in word.alternatives[:1]]
    return [sentence._replace(words=words), *others]


def stretch_around(sentence: Sentence, mark: Mark) -> Sentence:
    """A few words around the mark, within its clause and in the tones that they have there."""
    words = sentence.words
    start = mark.word - _words_to_hear(reversed(words[: mark.word]))
    end = mark.word + 1 + _words_to_hear(words[mark.word + 1 :])
    heard = words[start:end]
    return Sentence("".join(w.source for w in heard), sentence.language, heard, sentence.accent)


def open_mismatches(sentence: Sentence) -> list[Mismatch]:
    """Without those of the characters that the teacher has since checked or corrected."""
    if not sentence.mismatches:
        return []
    syllables = [syllable for *_, syllable in sentence.syllables()]
    settled = {s.han for s in syllables if s.checked} - {s.han for s in syllables if s.open_doubt}
    return [each for each in sentence.mismatches if not (each.han and each.han in settled)]


def _confirmed(word: Word) -> Word:
    syllables = tuple(
        each._replace(checked=True) if each.doubt in (Doubt.WORD, Doubt.READING) else each
        for each in word.syllables
    )
    return word._replace(syllables=syllables, guess=False)


def _words_to_hear(outwards: Iterable[Word]) -> int:
    words = syllables = 0
    for word in outwards:
        if syllables >= _SYLLABLES_AROUND or not word.syllables or word.use:
            break
        words, syllables = words + 1, syllables + len(word.syllables)
    return words
