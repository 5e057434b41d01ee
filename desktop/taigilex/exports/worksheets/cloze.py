"""Sentences with a word taken out."""

from collections.abc import Sequence

from taigilex.exports.style import Style
from taigilex.exports.worksheets.asking import Asked, chosen_terms, single_table
from taigilex.exports.worksheets.sheet import (
    Compartment,
)
from taigilex.exports.worksheets.terms import Term, lot
from taigilex.sentence import (
    Doubt,
    Use,
    Word,
    WordKind,
    romanise,
)
from taigilex.text.han import HAN_CHARACTER

_LONGEST_SENTENCE = 60  # syllables


def ask_cloze(terms: Sequence[Term], style: Style, count: int) -> Asked:
    """One blank to a sentence. A list has no sentences, so its words each lose a character."""
    in_context = [term for term in terms if _has_context(term)]
    chosen = chosen_terms(in_context, count, lambda term: term.line, lambda term: term.han)
    if len(chosen) < 2 or len(chosen) * 3 < sum(term.listed for term in terms):
        short = _missing_characters(terms, style, count)
        if len(short.answers) > len(chosen):
            return short
    rows = ((_with_blank(term, style),) for term in chosen)
    instructions = "選出適當的語詞，填入空格。", "Fill each blank with one of these words."
    bank = tuple(sorted((term.han for term in chosen), key=lambda han: lot(f"bank {han}")))
    return Asked(instructions, single_table((0.93,), rows), [("", term) for term in chosen], bank)


def _has_context(term: Term) -> bool:
    words = term.sentence.words
    lengths = [len(word.syllables) for word in words if word.use == Use.TEXT and word.syllables]
    return (
        not term.listed
        and len(lengths) >= 3
        and sum(lengths) <= _LONGEST_SENTENCE
        and all(word.use != Use.BLANK for word in words)
        and all(syllable.citation for word in words for syllable in word.syllables)
        and sum(word.han == term.han for word in words) == 1
    )


def _with_blank(term: Term, style: Style) -> Compartment:
    wide = "（" + "　" * max(4, 2 * term.length) + "）"
    blank = Word(wide, wide, kind=WordKind.PUNCTUATION, use=Use.BLANK)
    words = (
        blank if index in term.indices else word
        for index, word in enumerate(term.sentence.words)
        if word.use not in (Use.NUMBER, Use.FOOTNOTE, Use.GLOSS)
    )
    sentence = term.sentence._replace(words=tuple(words))
    romanised = romanise(sentence, style.spelling, style.numbers)
    if not HAN_CHARACTER.search(sentence.han):
        return Compartment(romanised)
    # A guessed reading elsewhere in the sentence must not reach a pupil unmarked.
    is_sure = not any(_reading_is_unsure(word) for word in sentence.words)
    return Compartment(sentence.han, romanised.replace(wide, "______") * is_sure)


def _reading_is_unsure(word: Word) -> bool:
    return word.guess or any(s.doubt not in (None, Doubt.TONE) for s in word.syllables)


def _missing_characters(terms: Sequence[Term], style: Style, count: int) -> Asked:
    usable = (t for t in terms if t.listed and t.in_characters and len(set(t.han)) > 1)
    chosen = chosen_terms(usable, count, lambda term: term.identity)
    missing = [min(term.han, key=lambda c: (c in "仔阿", lot(term.han + c))) for term in chosen]
    rows = (
        (
            Compartment(term.han.replace(gone, "（　　）"), term.reading(style)),
            Compartment(term.meaning),
        )
        for term, gone in zip(chosen, missing, strict=True)
    )
    instructions = (
        "看讀音，把缺少的字填入空格。",
        "Read each word, and fill in its missing character.",
    )
    answers = [(f"{gone}：", term) for term, gone in zip(chosen, missing, strict=True)]
    return Asked(instructions, single_table((0.55, 0.38), rows), answers)
