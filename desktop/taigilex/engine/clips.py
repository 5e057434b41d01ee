"""The small Sentences that a click speaks."""

from taigilex.phonology import Sandhi, Syllable
from taigilex.sentence import Language, Sentence, SpokenSyllable, Word


def word_clip(sentence: Sentence, index: int) -> Sentence:
    """One word, in the tones that it has in its sentence."""
    word = sentence.words[index]
    return Sentence(word.source, sentence.language, (word,), sentence.accent)


def syllable_clip(syllable: SpokenSyllable, citation: bool = False) -> Sentence:
    """One syllable as it is spoken in its sentence, or in its citation tone."""
    if citation:
        syllable = SpokenSyllable(
            syllable.han, syllable.citation, syllable.citation, "", Sandhi.CITATION, ends_group=True
        )
    word = Word(syllable.han, syllable.han, (syllable,))
    return Sentence(syllable.han, Language.TAIWANESE, (word,))


def lone_syllable(syllable: Syllable) -> Sentence:
    return syllable_clip(SpokenSyllable("", syllable, syllable), citation=True)
