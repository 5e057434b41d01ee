"""Makes a worksheet and its key from a lesson or a word list."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from taigilex.errors import Code, InputError
from taigilex.exports.style import Style
from taigilex.exports.worksheets.asking import Asked, numbered
from taigilex.exports.worksheets.cloze import ask_cloze
from taigilex.exports.worksheets.sheet import (
    Compartment,
    Exercise,
    QuestionTable,
    Worksheet,
)
from taigilex.exports.worksheets.terms import Term, best_first, terms_of
from taigilex.exports.worksheets.word_exercises import (
    ask_dictation,
    ask_matching,
    ask_romanisation,
    ask_tones,
)
from taigilex.sentence import (
    Language,
    Role,
    Sentence,
)

USUAL_COUNT = 10
_MOST_NAMED = 30
_CHECK = "請核對 Please check"
_UNSURE = (
    f"{_CHECK}：這題的讀音或用詞是 Taigilex 推測的，或是沒有把握。"
    " Taigilex guessed, translated or is unsure of this word or its reading."
)
_CHARACTERS_CHOSEN = (
    "原文是羅馬字的語詞，漢字由 Taigilex 選字，請核對。"
    " Taigilex chose the characters of words typed in romanisation; please check them."
)


class _Recipe(NamedTuple):
    name: str
    ask: Callable[[Sequence[Term], Style, int], Asked]
    """From the terms, best first, and the most questions wanted."""
    fewest: int
    needs: str


def make_sheet(
    sentences: Sequence[Sentence], exercise: Exercise, style: Style, count: int | None = None
) -> Worksheet:
    """With no `count`, every entry of a word list is asked, or ten words of a lesson."""
    recipe = _RECIPES[exercise]
    terms = list(terms_of(sentences))
    known = best_first([term for term in terms if term.is_known], exercise != Exercise.CLOZE)
    if any(term.sentence.language == Language.TAIWANESE and not term.listed for term in known):
        # The Mandarin among Taiwanese is the teacher's instructions, and no part of the lesson.
        known = [term for term in known if term.sentence.language == Language.TAIWANESE]
    entries = sum(term.listed for term in known)
    if is_list := entries > len({term.line for term in known}) * 0.7:
        known = known if exercise == Exercise.CLOZE or count else known[:entries]
    wanted = count or (len(known) if is_list else USUAL_COUNT)
    asked = recipe.ask(known, style, max(wanted, recipe.fewest))
    if len(asked.answers) < recipe.fewest:
        raise InputError(
            f"there is too little to ask: a {exercise} worksheet needs {recipe.needs},"
            f" and this has {len(asked.answers)}",
            code=Code.TOO_LITTLE_TO_ASK,
        )
    own_title = next((s.han for s in sentences[:1] if s.role == Role.TITLE), "")
    title = f"{style.title or own_title}　{recipe.name}".strip()
    key, remarks = _key(asked, style), tuple(_remarks(asked, terms))
    return Worksheet(title, asked.instructions, asked.bank, asked.tables, key, remarks)


def _key(asked: Asked, style: Style) -> QuestionTable:
    rows = (
        (
            Compartment(f"{before}{term.han}"),
            Compartment(term.reading(style)),
            Compartment(term.meaning),
            Compartment(_CHECK * term.is_unsure),
        )
        for before, term in asked.answers
    )
    return QuestionTable((0.07, 0.22, 0.27, 0.2, 0.24), numbered(rows))


def _remarks(asked: Asked, terms: Sequence[Term]) -> Iterator[str]:
    if any(term.is_unsure for _, term in asked.answers):
        yield _UNSURE
    if any(term.was_romanised for _, term in asked.answers):
        yield _CHARACTERS_CHOSEN
    if unknown := list(dict.fromkeys(term.han for term in terms if not term.is_known)):
        names = "、".join(unknown[:_MOST_NAMED]) + "…" * (len(unknown) > _MOST_NAMED)
        yield f"讀音不明，沒有出題 Not asked, as the reading is unknown：{names}"


_RECIPES = {
    Exercise.CLOZE: _Recipe(
        "填空 Cloze", ask_cloze, 2, "two sentences of three words or more, or two listed words"
    ),
    Exercise.ROMANISE: _Recipe(
        "寫拼音 Romanise", ask_romanisation, 2, "two known words in characters"
    ),
    Exercise.TONES: _Recipe(
        "標聲調 Tones", ask_tones, 2, "two known words with characters or meanings"
    ),
    Exercise.MATCHING: _Recipe(
        "配合題 Matching", ask_matching, 3, "three known words with characters or meanings"
    ),
    Exercise.DICTATION: _Recipe("聽寫 Dictation", ask_dictation, 2, "two known words"),
}
