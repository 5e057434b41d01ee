"""A word list as sentences, from which a handout or a worksheet is made."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from taigilex.engine.facade import Taigilex
from taigilex.engine.importing import completed
from taigilex.errors import InputError
from taigilex.notebook import Item
from taigilex.notebook.word_lists import Remark, import_words
from taigilex.sentence import Gap, Role, Sentence, Use, Word, WordKind


def listed_sentences(engine: Taigilex, items: Iterable[Item], accent: str) -> Iterator[Sentence]:
    """Each is an item of a list, followed by the meaning that the list gives it."""
    for item in items:
        sentence = item.sentence or engine.headword(item.han, item.reading, accent)
        words = tuple(word for word in sentence.words if word.use != Use.NUMBER)
        # A starred sentence has its own Mandarin, which may be the machine's.
        if item.sentence is None and (meaning := item.mandarin or item.english):
            words += (Word(meaning, meaning, kind=WordKind.FOREIGN, use=Use.GLOSS),)
        yield sentence._replace(
            words=words,
            role=Role.ITEM,
            starts_paragraph=True,
            starts_block=False,
            gap_after=Gap.LINE,
        )


def word_list_sentences(
    engine: Taigilex, path: Path, encoding: str | None, accent: str
) -> tuple[list[Sentence], list[Remark]]:
    """Those of a spreadsheet, with what was left out or guessed. The notebook is not touched."""
    rows, remarks = import_words(path, encoding, engine.languages.agreement)
    sentences = []
    for row in rows:
        try:
            item, guess = completed(engine, row)
        except InputError as error:
            remarks.append(Remark.left_out(row.place, error))
            continue
        (sentence,) = listed_sentences(engine, [item], accent)
        if guess:
            remarks.append(guess)
            sentence = sentence._replace(
                words=tuple(w._replace(guess=True) for w in sentence.words)
            )
        sentences.append(sentence)
    return sentences, remarks
