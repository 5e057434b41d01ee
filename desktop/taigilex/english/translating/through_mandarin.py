"""Taiwanese into English and English into Taiwanese, each checked against the Taiwanese words."""

import re
from collections.abc import Sequence

from taigilex.english.decoder.features import Route
from taigilex.english.senses import plain_senses
from taigilex.english.tokens.hints import HintKind, WordHint
from taigilex.english.tokens.source_text import SourceText
from taigilex.english.translating.pivot import explicit_mandarin
from taigilex.english.translating.taiwanese import (
    TaiwaneseSenses,
    keeps_the_denial,
    mandarin_shares,
    without_remarks,
)
from taigilex.english.translating.translator import DOUBTFUL, Attempt, PairTranslator
from taigilex.lexicon import Entry, Lexicon
from taigilex.sentence import Doubt, Word, WordKind
from taigilex.text.word_sets import word_set

_MANY_SENSED = word_set("共 予 對 甲 著 才 就 較")
_REMARK = re.compile("[(（][^)）]*[)）]?")


class ThroughMandarin:
    def __init__(self, pairs: PairTranslator, lexicon: Lexicon) -> None:
        self.pairs = pairs
        self._senses = TaiwaneseSenses(lexicon, pairs.tables)

    def taiwanese_source(self, words: Sequence[Word], mandarin: str) -> SourceText:
        """`words` have their shares of `mandarin`."""
        outside, remarks = without_remarks(words)
        mandarin = _REMARK.sub("", mandarin) if remarks else mandarin
        outside, mandarin = explicit_mandarin(outside, mandarin)
        shares = mandarin_shares(outside)
        tokens = self.pairs.tokens(mandarin, Route.FROM_MANDARIN, [s.mandarin for s in shares])
        return SourceText(tokens, self._senses.hints(shares))

    def from_taiwanese(self, words: Sequence[Word], mandarin: str, attempt: Attempt) -> Attempt:
        """Checks an attempt. What stood in brackets is added word by word, and so is not sure."""
        _, remarks = without_remarks(words)
        if said := [word for word in remarks if word.kind != WordKind.PUNCTUATION]:
            glosses = " ".join(_gloss(word) for word in said)
            return Attempt(f"{attempt.guess or attempt.text} ({glosses})", DOUBTFUL, attempt.basis)
        return self.checked(attempt, Route.FROM_MANDARIN, words, mandarin, attempt.text)

    def english_source(self, text: str, entries: Sequence[tuple[str, Entry]]) -> SourceText:
        """`entries` are the Taiwanese for its words."""
        hints = {
            word.lower(): [WordHint(entry.mandarin[0], HintKind.GLOSS)]
            for word, entry in entries
            if entry.mandarin
        }
        return SourceText(self.pairs.tokens(text, Route.FROM_ENGLISH), hints)

    def checked(
        self, attempt: Attempt, route: Route, words: Sequence[Word], mandarin: str, english: str
    ) -> Attempt:
        """With its trust weighed again, now that the Taiwanese `words` can be compared too."""
        if any(word.guess for word in words) or not keeps_the_denial(words, mandarin):
            return attempt._replace(trust=DOUBTFUL, evidence=None)
        if attempt.evidence is None:
            return attempt
        ours, theirs = self._senses.unmatched(words, english)
        evidence = attempt.evidence._replace(
            unmatched_taiwanese=ours,
            unmatched_english=theirs,
            doubted=sum(any(each.doubt == Doubt.WORD for each in w.syllables) for w in words),
            many_sensed=sum(word.han in _MANY_SENSED for word in words),
        )
        return attempt._replace(
            trust=evidence.trust(self.pairs.weights(route).trust), evidence=evidence
        )


def _gloss(word: Word) -> str:
    return next(iter(plain_senses(word.english)), word.english or word.source)
