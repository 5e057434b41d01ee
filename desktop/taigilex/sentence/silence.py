"""What a listener will not hear of a sentence, so that it can be reported."""

from collections.abc import Iterator

from taigilex.sentence.model import Sentence, WordKind


def silent_parts(sentence: Sentence) -> Iterator[str]:
    """Foreign words, and characters with no known reading. Markup and blanks are meant to be."""
    for word in sentence.words if sentence.role.is_spoken else ():
        if word.kind == WordKind.FOREIGN:
            yield word.han
        yield from (syllable.han or word.han for syllable in word.syllables if not syllable.spoken)
