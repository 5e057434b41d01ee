"""Divides a sentence into words and runs its language's rules on each clause."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise

from taigilex.sentence.model import Language
from taigilex.translation.grammar import (
    from_taiwanese,
    literals,
    negation,
    nouns,
    predicates,
    questions,
)
from taigilex.translation.grammar.tokens import Choice, Clause, Token
from taigilex.translation.records import Headword, Origin
from taigilex.translation.segmenter import Segment, segment
from taigilex.translation.symbols import SENTENCE_ENDS, Symbols
from taigilex.translation.word_classes import word_class

Rule = Callable[[Clause], None]

USER = "user"

# The first rule to constrain a word wins, so the narrower ones come first.
_RULES: dict[Language, Sequence[Rule]] = {
    Language.MANDARIN: (
        literals.personal_names,
        literals.numbers,
        questions.a_not_a,
        questions.yes_or_no,
        questions.particles,
        nouns.possessives,
        nouns.inclusive_we,
        nouns.classifiers,
        nouns.measures,
        negation.potentials,
        negation.modals,
        negation.plain,
        predicates.disposal_and_passive,
        predicates.complements,
        predicates.completion,
        predicates.ability,
        predicates.comparison,
        predicates.a_little_more,
        predicates.more_or_less,
        predicates.coverbs,
    ),
    Language.TAIWANESE: (
        literals.personal_names,
        literals.numbers,
        from_taiwanese.questions,
        from_taiwanese.negation,
        from_taiwanese.possessives,
        from_taiwanese.comparison,
    ),
}
_QUOTES = "「」『』《》〈〉"


def prepare(
    symbols: Symbols,
    language: Language,
    headwords: Mapping[str, Headword],
    user_words: Mapping[str, Sequence[Choice]],
) -> list[Token]:
    """The sentence's tokens, ending in a mark; one that had to be supplied has no span."""
    tokens, done = [], 0
    for text, tags in _words(symbols.text, language, headwords):
        token = Token(text, tags, symbols.spans[done : done + len(text)])
        if text in user_words:
            token.allow(USER, user_words[text])
        tokens.append(token)
        done += len(text)
    if tokens[-1].tag != "w":
        tokens.append(Token("？" if tokens[-1].text in "嗎呢" else "。", "w", []))
    prepared = []
    for clause, mark in _clauses(tokens):
        for rule in _RULES[language] if len(clause) else ():
            rule(clause)
        literals.proper_nouns(clause, headwords)
        prepared += [*clause.tokens, mark]
    return prepared


def _clauses(tokens: list[Token]) -> Iterator[tuple[Clause, Token]]:
    start = 0
    for index, token in enumerate(tokens):
        is_last = index == len(tokens) - 1
        if token.tag == "w" and (is_last or token.text not in _QUOTES):
            yield Clause(tokens[start:index], token, is_last or token.text in SENTENCE_ENDS), token
            start = index + 1


def _words(text: str, language: Language, headwords: Mapping[str, Headword]) -> Iterator[Segment]:
    cuts = {0, len(text)}
    if language is Language.MANDARIN:
        for pattern in _constructions():
            for match in pattern.finditer(text):
                cuts.update(at for span in match.regs[1:] for at in span if at >= 0)
    for start, end in pairwise(sorted(cuts)):
        for word in segment(text[start:end], headwords):
            yield from _opened(word, headwords) if language is Language.MANDARIN else (word,)


@cache
def _constructions() -> tuple[re.Pattern[str], ...]:
    """Each group is cut from its neighbours, though the dictionary may join them."""
    return (
        questions.A_NOT_A,
        re.compile("(嗎)(?![啡])"),
        re.compile("(?<![為除得不])(了)(?:沒有?|嗎)(?![一-龥])"),
        re.compile("(?<![覺記曉懂值難獲取免使贏顯捨])(得)(?:很|真|太|非常|不錯|這麼|那麼|比)"),
    )


def _opened(word: Segment, headwords: Mapping[str, Headword]) -> Sequence[Segment]:
    """Takes apart a dictionary word that is only a regular construction."""
    text = word.text
    if len(text) == 1 or text not in headwords or headwords[text].origin & Origin.USER:
        return (word,)
    first, rest = text[0], text[1:]
    listed = headwords[text].origin & Origin.CORE
    regular = (
        (first in "我你妳他她" and (rest in word_class("kin") or rest == "家"))
        or (first in "這那" and rest == "是")
        or (first in "一兩這那哪每幾" and rest in word_class("sortal") and word.tags[0] != "d")
        or (
            not listed
            and first in "不沒別很太"
            and rest in headwords
            and _is_predicate(headwords[rest])
        )
    )
    if regular:
        return [*segment(first, headwords), *segment(rest, headwords)]
    if not listed and text[-1] == "了" and text[:-1] in headwords and text[-2] != "不":
        return [*segment(text[:-1], headwords), *segment("了", headwords)]
    return (word,)


def _is_predicate(headword: Headword) -> bool:
    return headword.tags[:1] in ("v", "a") and bool(headword.origin & Origin.CORE)
