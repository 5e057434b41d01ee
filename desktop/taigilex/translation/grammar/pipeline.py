"""Divides a sentence into words and runs its language's rules on each clause."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from taigilex.sentence.model import Language
from taigilex.text.han import (
    is_han,
)
from taigilex.translation.grammar import (
    comparisons,
    conditions,
    coverbs,
    from_taiwanese,
    literals,
    negation,
    nouns,
    predicates,
    questions,
    roles,
    senses,
)
from taigilex.translation.grammar.division import mandarin_words
from taigilex.translation.grammar.words import USER, SourceClause, SourceWord, TargetChoice
from taigilex.translation.records import Headword
from taigilex.translation.segmenter import segment
from taigilex.translation.symbols import SENTENCE_ENDS, Symbols

Rule = Callable[[SourceClause], None]


# The first rule to constrain a word wins, so the narrower ones come first.
_RULES: dict[Language, Sequence[Rule]] = {
    Language.MANDARIN: (
        literals.personal_names,
        predicates.brief_actions,
        literals.numbers,
        questions.a_not_a,
        questions.yes_or_no,
        questions.particles,
        conditions.conditions,
        nouns.possessives,
        negation.potentials,
        predicates.complements,
        senses.tell_apart,
        nouns.classifiers,
        nouns.measures,
        nouns.next_and_last,
        negation.modals,
        negation.plain,
        coverbs.disposal_and_passive,
        predicates.completion,
        predicates.ability,
        comparisons.comparison,
        comparisons.a_little_more,
        comparisons.more_or_less,
        comparisons.very,
        coverbs.progressive,
        coverbs.bringing,
        coverbs.addressees,
        coverbs.localisers,
        predicates.aims,
        predicates.particles_without_counterpart,
        literals.opaque_words,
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
    user_words: Mapping[str, Sequence[TargetChoice]],
) -> list[SourceWord]:
    """The sentence's words, ending in a mark; one that had to be supplied has no span."""
    words, done = [], 0
    divide = mandarin_words if language is Language.MANDARIN else segment
    for text, tags in divide(symbols.text, headwords):
        word = SourceWord(text, tags, symbols.spans[done : done + len(text)])
        word.droppable = word.among(f"{language}-droppable")
        if text in user_words:
            word.allow(USER, user_words[text])
        words.append(word)
        done += len(text)
    if words[-1].tag != "w":
        words.append(SourceWord("？" if words[-1].text in "嗎呢" else "。", "w", []))
    prepared = []
    for clause, mark in _clauses(words):
        if clause.words:
            for rule in _RULES[language]:
                rule(clause)
        literals.given_names(clause, headwords)
        senses.keep_others(clause, headwords)
        roles.settle(clause, headwords)
        literals.proper_nouns(clause, headwords)
        negation.set_phrases(clause, headwords)
        _keep_lone_particle(clause)
        prepared += [*clause.words, mark]
    return prepared


def _keep_lone_particle(clause: SourceClause) -> None:
    """A word that is left out needs another to be credited to, so the first Han word stays."""
    first = next((word for word in clause.words if is_han(word.text)), None)
    if first:
        first.droppable = False
        first.choices = tuple(choice for choice in first.choices if choice.target) or first.choices


def _clauses(words: list[SourceWord]) -> Iterator[tuple[SourceClause, SourceWord]]:
    start = 0
    for index, word in enumerate(words):
        is_last = index == len(words) - 1
        if word.tag == "w" and (is_last or word.text not in _QUOTES):
            yield (
                SourceClause(words[start:index], word, is_last or word.text in SENTENCE_ENDS),
                word,
            )
            start = index + 1
