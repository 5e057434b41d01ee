"""Prints a translation into or from English, with what can be relied on first."""

from collections.abc import Iterator

from taigilex.phonology import Spelling, convert
from taigilex.sentence import EnglishExample, Language, Sentence, romanise


def english_lines(sentence: Sentence, spelling: Spelling, numbers: bool) -> Iterator[str]:
    """A sure translation from English is left to be printed like any other Taiwanese."""
    translation = sentence.english
    if translation is None or (translation.sure and not translation.text):
        return

    def written(each: EnglishExample) -> str:
        is_taiwanese = each.language == Language.TAIWANESE
        reading = (
            convert(each.reading, Spelling.TAILO, spelling, numbers)
            if is_taiwanese
            else each.reading
        )
        return "  ".join(filter(None, (each.han, reading, each.english)))

    if translation.sure:
        yield from (translation.text, "")
    yield from (f"  {written(gloss)}" for gloss in translation.glosses)
    if translation.examples:
        yield from ("", "Nearest examples:")
        yield from (f"  {written(each)}  ({each.credit})" for each in translation.examples)
    if not (translation.sure or translation.missing_pack):
        is_taiwanese = not translation.text and sentence.mandarin is None
        reading = f"  {romanise(sentence, spelling, numbers)}" if is_taiwanese else ""
        yield from ("", f"Rough guess, which may be wrong: {sentence.text}{reading}")
