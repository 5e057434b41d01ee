"""Prose in romanisation alone, to teach which characters to fill in."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle, repeat
from operator import add
from typing import NamedTuple

from taigilex.phonology import Sandhi
from taigilex.reader.build.corpus import ExampleClause
from taigilex.reader.context import Candidates, Script
from taigilex.reader.divider import Divider
from taigilex.reader.paths import best_path
from taigilex.reader.stretches import Stretch, cut
from taigilex.reader.tokens import split_reading
from training.corpora.essays import MarkedSentence
from training.reader.samples import ESSAY, FOLDS, LONGEST_CLAUSE, LatticeSample
from training.reader.spellings import MoeCharacters
from training.reader.survey import FOLK_TALES, VERSE, AlignedText

_MOST_OF_ONE_TEXT = 400  # clauses; chosen
_SENTENCES_OF_AN_ESSAY = 27
_NEUTRAL = (Sandhi.NEUTRAL, Sandhi.FOLLOWING)


class SpeltClause(NamedTuple):
    sounds: list[str]
    joins: list[str]
    characters: Sequence[str]
    """For each syllable, those that are right; empty if that is not known."""
    closing: str
    """Its last mark."""
    author: int
    genre: str


def spelt_survey(texts: Iterable[AlignedText], moe: MoeCharacters) -> Iterator[SpeltClause]:
    """Its prose and every third folk tale, in the writers' own accents and hyphens."""
    for author, text in enumerate(texts, 1):
        if text.held_out or text.genre in VERSE or (text.genre == FOLK_TALES and author % 3):
            continue
        clauses = list({clause.text: clause for clause in text.clauses}.values())
        for own, written, sounds, joins in clauses[:_MOST_OF_ONE_TEXT]:
            characters = moe.meant(written, sounds)
            if any(characters):
                yield SpeltClause(sounds, joins, characters, own[-1], author, text.genre)


def spelt_essays(
    sentences: Iterable[MarkedSentence], divider: Divider, first_author: int
) -> Iterator[SpeltClause]:
    """They have the MOE's characters and marks of neutral tones; the dictionary reads them."""
    for number, (text, labels, _) in enumerate(sentences):
        author = first_author + number // _SENTENCES_OF_AN_ESSAY
        for stretch in cut(text, divider.vocabulary.fold, False):
            if not isinstance(stretch, Stretch) or stretch.typed:
                continue
            path = best_path(divider.lattice(stretch), repeat(0.0), divider.opening(stretch)).path
            if all(token.reading for token in path):
                listed, sounds = split_reading(" ".join(token.reading for token in path))
                joins = [
                    "--" if index and labels[at] in _NEUTRAL and not _follows_neutral(labels, at)
                    else join[:1] or " "
                    for index, (at, join) in enumerate(zip(stretch.starts, listed, strict=True))
                ]  # fmt: skip
                han = "".join(token.han for token in path)
                yield SpeltClause(list(sounds), joins, han, stretch.after, author, ESSAY)


def _follows_neutral(labels: Sequence[str], at: int) -> bool:
    return labels[at - 1] in _NEUTRAL


def romanised(
    dividers: Sequence[Divider], clauses: Iterable[SpeltClause]
) -> Iterator[LatticeSample]:
    """Each clause once, from the dictionaries in turn."""
    for clause, divider in zip(clauses, cycle(dividers)):
        sounds, joins, characters, closing, author, genre = clause
        if len(sounds) > LONGEST_CLAUSE:
            continue
        text = "".join(map(add, joins, sounds)).strip() + ("?" if closing in "?？" else "")
        stretch = cut(text, divider.vocabulary.fold, False)[0]
        if isinstance(stretch, Stretch) and len(stretch.keys) == len(sounds):
            choices = Candidates(stretch, divider.lattice(stretch), Script.ROMANISED)
            gold, opening = ExampleClause("", sounds, joins, 0), divider.opening(stretch)
            source = False, author % FOLDS, author, genre
            yield LatticeSample(gold, [], choices, opening, *source, characters)
