"""The several forms in which one sentence may reach the tone model."""

from collections.abc import Sequence

from taigilex.phonology import Sandhi, Spelling
from taigilex.sentence import romanise
from taigilex.sentence.model import Language, Sentence, SpokenSyllable, Word
from taigilex.text.han import (
    HAN_CHARACTER,
)


def positions(words: Sequence[Word]) -> list[int | None]:
    """Where each syllable's character stands in the input; None if it was not typed as one."""
    places: list[int | None] = []
    for word in words:
        start = word.spans[0][0] if word.spans else 0
        typed = list(HAN_CHARACTER.finditer(word.source))
        if len(typed) == len(word.syllables):
            places += [start + match.start() for match in typed]
            continue
        for syllable in word.syllables:
            is_next = bool(typed) and typed[0][0] == syllable.han
            places.append(start + typed.pop(0).start() if is_next else None)
    return places


def romanised(words: Sequence[Word], spelling: Spelling) -> str:
    """The words in romanisation, by a writer who does not mark neutral tones."""
    plain = []
    for word in split_at_neutrals(words):
        if any(each.citation is None for each in word.syllables):
            word = word._replace(syllables=())
        elif word.syllables:
            first = word.syllables[0]._replace(join="", sandhi=Sandhi.CITATION)
            word = word._replace(syllables=(first, *word.syllables[1:]))
        plain.append(word)
    return romanise(Sentence("", Language.TAIWANESE, tuple(plain)), spelling)


def split_at_neutrals(words: Sequence[Word]) -> list[Word]:
    """食飽--矣 as two untagged words, which is how the translator would give it."""
    result = []
    for word in words:
        parts: list[list[SpokenSyllable]] = []
        for syllable in word.syllables:
            if not parts or syllable.join.endswith("--"):
                parts.append([])
            parts[-1].append(syllable)
        if len(parts) < 2:
            result.append(word)
            continue
        for part in parts:
            han = "".join(each.han for each in part)
            result.append(Word(han, han, tuple(part)))
    return result


def in_characters(words: Sequence[Word]) -> list[Word]:
    """Han-lo as if its romanised words had been typed in the characters that the reader chose."""
    return [word._replace(source=word.han) if word.syllables else word for word in words]
