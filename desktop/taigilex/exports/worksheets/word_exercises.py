"""The exercises that ask one word at a time."""

import re
from collections.abc import Sequence
from string import ascii_uppercase

from taigilex.exports.rows import SPELLING_NAMES
from taigilex.exports.style import Style
from taigilex.exports.worksheets.asking import Asked, chosen_terms, numbered, single_table
from taigilex.exports.worksheets.sheet import (
    Compartment,
    QuestionTable,
)
from taigilex.exports.worksheets.terms import Term, lot
from taigilex.phonology import Spelling, spell, spell_join, unmarked_tone
from taigilex.sentence import (
    SpokenSyllable,
    Word,
)

_LONGEST_ROUND = 10  # of matching
_LINE = Compartment(ruled=True)


def ask_romanisation(terms: Sequence[Term], style: Style, count: int) -> Asked:
    chosen = chosen_terms((term for term in terms if term.in_characters), count, _clue)
    rows = ((Compartment(term.han, term.meaning), _LINE) for term in chosen)
    chinese, english = SPELLING_NAMES[style.spelling]
    instructions = (
        f"用{chinese}寫出每個語詞的讀音，並標上本調。",
        f"Write each word in {english}, with its dictionary tones.",
    )
    return Asked(instructions, single_table((0.33, 0.6), rows), [("", term) for term in chosen])


def ask_tones(terms: Sequence[Term], style: Style, count: int) -> Asked:
    # Without characters or a meaning, nothing says which word the bare letters are.
    chosen = chosen_terms((t for t in terms if t.in_characters or t.meaning), count, _clue)
    rows = (
        (
            Compartment(term.han, term.meaning)
            if term.in_characters
            else Compartment(term.meaning),
            Compartment(" ".join(_toneless(word, style) for word in term.words)),
        )
        for term in chosen
    )
    instructions = (
        ("在每個音節後面寫出本調的數字。", "Write the number of each syllable's dictionary tone.")
        if _in_digits(style)
        else (
            "替每個音節標上本調的調號；第 1、4 聲不必標。",
            "Mark each syllable's dictionary tone. Tones 1 and 4 take no mark.",
        )
    )
    return Asked(instructions, single_table((0.33, 0.6), rows), [("", term) for term in chosen])


def ask_dictation(terms: Sequence[Term], style: Style, count: int) -> Asked:
    chosen = chosen_terms(terms, count, lambda term: term.identity[1])
    chinese, english = SPELLING_NAMES[style.spelling]
    if any(term.in_characters for term in chosen):
        instructions = (
            f"聽老師唸，左邊寫漢字，右邊寫{chinese}。",
            f"Listen, then write each word: characters on the left, {english} on the right.",
        )
        table = single_table((0.38, 0.55), [(_LINE, _LINE)] * len(chosen))
    else:
        instructions = (
            f"聽老師唸，用{chinese}寫下來。",
            f"Listen, then write each word in {english}.",
        )
        table = single_table((0.93,), [(_LINE,)] * len(chosen))
    return Asked(instructions, table, [("", term) for term in chosen])


def ask_matching(terms: Sequence[Term], style: Style, count: int) -> Asked:
    """Words with their meanings where the teacher gave most of them, else with their readings."""
    by_meaning = sum(bool(term.meaning) for term in terms[:count]) >= len(terms[:count]) * 0.7

    def partner(term: Term) -> str:
        return term.meaning if by_meaning else term.reading(style)

    usable = (term for term in terms if (term.meaning if by_meaning else term.in_characters))
    chosen = chosen_terms(usable, count, lambda term: term.han, lambda term: partner(term).lower())
    rounds = -(-len(chosen) // _LONGEST_ROUND)
    tables, answers = [], list[tuple[str, Term]]()
    for number in range(rounds):
        left = chosen[len(chosen) * number // rounds : len(chosen) * (number + 1) // rounds]
        right = _deranged(left)
        # They run on from the last round, which may be on the same page.
        letters = [ascii_uppercase[(len(answers) + n) % 26] for n in range(len(left))]
        rows = (
            (
                Compartment("（　　）"),
                Compartment(one.han, one.reading(style) * (by_meaning and one.in_characters)),
                Compartment(f"{letter}."),
                Compartment(partner(other)),
            )
            for one, other, letter in zip(left, right, letters, strict=True)
        )
        questions = numbered(rows, len(answers) + 1)
        tables.append(QuestionTable((0.07, 0.18, 0.33, 0.07, 0.35), questions, on_one_page=True))
        answers += ((f"{letters[right.index(term)]}　", term) for term in left)
    chinese, english = ("意思", "meaning") if by_meaning else ("讀音", "reading")
    instructions = (
        f"找出每個語詞的{chinese}，把代號寫在括號裡。",
        f"Find each word's {english}, and write its letter in the brackets.",
    )
    return Asked(instructions, tuple(tables), answers)


def _clue(term: Term) -> tuple[str, str]:
    return term.han, term.meaning


def _deranged(terms: Sequence[Term]) -> list[Term]:
    """Shuffled so that none is left in its place: each takes that of the next in a ring."""
    ring = sorted(range(len(terms)), key=lambda index: lot(f"match {terms[index].han}"))
    moved = dict(zip(ring, ring[1:] + ring[:1], strict=True))
    return [terms[moved[index]] for index in range(len(terms))]


def _in_digits(style: Style) -> bool:
    return style.numbers or style.spelling in (Spelling.FORPA, Spelling.TLPA, Spelling.IPA)


def _toneless(word: Word, style: Style) -> str:
    def bare(syllable: SpokenSyllable) -> str:
        assert syllable.citation
        form = syllable.citation._replace(tone=unmarked_tone(syllable.citation.final))
        if _in_digits(style):
            return re.sub(r"\d+$", "", spell(form, style.spelling, numbers=True)) + "__"
        return spell(form, style.spelling)

    return "".join(spell_join(s.join, style.spelling) + bare(s) for s in word.syllables)
