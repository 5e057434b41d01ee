"""The wordings for a phrase, whatever its sentence: the pairs', the dictionary's and hints."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from taigilex.english.decoder.features import OptionFeatures, Route
from taigilex.english.store.records import PhraseTarget, Side
from taigilex.english.store.tables import Tables
from taigilex.english.tokens.chinese import WordModel
from taigilex.english.tokens.hints import WordHint
from taigilex.english.tokens.inflection import NOUN_FORMS, VERB_FORMS, Form, can_be, inflect, stem
from taigilex.english.tokens.negation import agree_in_negation
from taigilex.english.tokens.token import CONTENT_TAGS, SLOTS, Tag
from taigilex.english.tokens.word_classes import english_class, is_content_word

_DOMAIN_PRIOR = 2.0  # uses' worth of belief that the domain is like the rest; chosen
_WELL_KNOWN = 30  # uses, after which the dictionary adds nothing; chosen
_REMEMBERED = 4000
_ENDINGS = frozenset(".?")
_UNCOUNTED = OptionFeatures(
    forward=-2, backward=-2, words_forward=-3, words_backward=-3, in_domain=-2, rarity=1
)
"""Stands in for the counts of a wording that no pair has."""
_LISTED = _UNCOUNTED._replace(from_dictionary=1)


class SourcePhrase(NamedTuple):
    keys: tuple[str, ...]
    tags: tuple[str, ...]


class PhraseWording(NamedTuple):
    words: tuple[str, ...]
    """With slots unfilled."""
    ids: tuple[int, ...]
    stems: frozenset[str]
    """Of its content words."""
    features: OptionFeatures
    follows: tuple[float, float]
    precedes: tuple[float, float]
    """As an `Option` has them."""


class Phrasing:
    def __init__(self, tables: Tables, route: Route) -> None:
        self._tables, self.route = tables, route
        self._into_english = route.into == Side.ENGLISH
        self.model = tables.language_model(route.into)
        self.wordings = lru_cache(_REMEMBERED)(self._wordings)
        self._meaning = lru_cache(_REMEMBERED)(self._look_up_meaning)

    def text_of(self, phrase: SourcePhrase) -> str:
        return ("" if self._into_english else " ").join(phrase.keys)

    def hinted(self, phrase: SourcePhrase, hints: Sequence[WordHint]) -> Iterator[PhraseWording]:
        uses = self._tables.phrase_uses(self.text_of(phrase), self.route.into)
        for hint in hints:
            if self._is_faithful(phrase, words := hint.text.split(), 2):
                features = _UNCOUNTED._replace(
                    dictionary_rank=math.log1p(hint.rank),
                    overrules=math.log1p(uses),
                    **{f"from_{hint.kind}": 1},
                )
                yield self.wording(words, features)
                if hint.rank == 0:
                    yield from self._inflected(phrase, words, features, set())

    def last_resort(self, key: str) -> PhraseWording | None:
        """The dictionary's first sense, even if it seems to add or lose a negation."""
        senses = self._listed(key)
        return self.wording(senses[0].split()) if senses else None

    def wording(
        self,
        words: Sequence[str],
        features: OptionFeatures = _LISTED,
        order: Sequence[float] = (0.6, 0.6),
    ) -> PhraseWording:
        ids = tuple([self.model.id_of(word, self._class_of) for word in words])
        if self._into_english:
            stems = frozenset([stem(word) for word in words if is_content_word(word)])
        else:
            stems = frozenset([word for word in words if self._meaning(word)[0]])
        letters = sum(len(word) for word in words if word not in SLOTS)
        features = features._replace(
            words=len(words),
            content_words=len(stems),
            letters=letters * (1 if self._into_english else 3) / 5,
        )
        follows, precedes = ((math.log(1 - chance), math.log(chance)) for chance in order)
        return PhraseWording(tuple(words), ids, stems, features, follows, precedes)

    def _wordings(self, phrase: SourcePhrase) -> list[PhraseWording]:
        keys, source = phrase.keys, self.text_of(phrase)
        found = []
        if len(keys) == 1 and not source[0].isalpha():  # a slot or a mark
            found.append(self.wording(keys, OptionFeatures()))
        totals, targets = self._tables.phrase_targets(source, self.route.into)
        known, seen = {each.text for each in targets}, set()
        for target in targets:
            words, count = target.text.split(), sum(target.counts)
            if self._is_faithful(phrase, words, count):
                seen.add(target.text)
                features = self._features(target, totals, *self._unexplained(keys, words))
                order = (target.follows + 0.6) / (count + 1), (target.precedes + 0.6) / (count + 1)
                found.append(self.wording(words, features, order))
                if len(seen) < 3 and len(words) == 1:
                    found += self._inflected(phrase, words, features, known)
        may_be_listed = len(keys) == 1 or not self._into_english
        if may_be_listed and (sum(totals) < _WELL_KNOWN or not any(seen)):
            for rank, sense in enumerate(self._listed(source)):
                features = _LISTED._replace(dictionary_rank=math.log1p(rank))
                if self._is_faithful(phrase, sense.split(), 2):
                    found += [] if sense in seen else [self.wording(sense.split(), features)]
                    found += self._inflected(phrase, sense.split(), features, seen) * (rank < 2)
        return found

    def _listed(self, source: str) -> list[str]:
        if self._into_english:
            look_up = self._tables.rewritten_word
            senses = list(model.english) if (model := look_up(source)) else []
            if senses and not any(
                agree_in_negation([source], each.split(), True) for each in senses
            ):
                senses = self._denied(source, senses)
        else:
            first, *rest = source.split()
            lemmas = (
                " ".join([stem(first), *rest]),
                " ".join([first, *rest[:-1], *map(stem, rest[-1:])]),
            )
            senses = next(filter(None, map(self._tables.mandarin_for, (source, *lemmas))), [])
            senses = senses if any(map(is_content_word, source.split())) else []
        return senses

    def _denied(self, word: str, senses: list[str]) -> list[str]:
        """聽不到 as "can not hear", and 不甘 as "not willing". 無花果 stays a fig."""
        before, mark, after = word.partition("不")
        for affirmed in (before + after, before) if mark else ():
            if (model := self._tables.rewritten_word(affirmed)) and model.english:
                return [f"{'can not' if before else 'not'} {each}" for each in model.english[:2]]
        return senses

    def _unexplained(self, keys: Sequence[str], words: Sequence[str]) -> tuple[int, int]:
        """Of the source's content words and of the target's, those that no dictionary pairs off."""
        chinese, english = (keys, words) if self._into_english else (words, keys)
        stems = {stem(word) for word in english}
        meanings = [self._meaning(word) for word in chinese]
        lost = sum(is_content and stems.isdisjoint(senses) for is_content, senses in meanings)
        unmatched = {stem(word) for word in english if is_content_word(word)}
        made_up = len(unmatched.difference(*(senses for _, senses in meanings)))
        return (lost, made_up) if self._into_english else (made_up, lost)

    def _look_up_meaning(self, word: str) -> tuple[bool, set[str]]:
        """Whether a Chinese word is a content word, and the stems in its senses."""
        model = self._tables.rewritten_word(word) or WordModel(0, Tag.PARTICLE, ())
        senses = {stem(each) for sense in model.english for each in sense.split()}
        return model.tag in CONTENT_TAGS, senses

    def _is_faithful(self, phrase: SourcePhrase, words: Sequence[str], count: int) -> bool:
        """Whether every slot, mark and negation is on both sides."""
        keys = phrase.keys
        slots = sorted(key for key in keys if key in SLOTS)
        if slots != sorted(w for w in words if w in SLOTS) or len(set(slots)) < len(slots):
            return False
        if [k for k in keys if k in _ENDINGS] != [w for w in words if w in _ENDINGS]:
            return False
        if "half" in words and "半" not in "".join(keys):  # 點 is no "half past"
            return False
        if not words and phrase.tags[0] in (Tag.NAME, Tag.NOUN):
            return False
        chinese, english = (keys, words) if self._into_english else (words, keys)
        return agree_in_negation(chinese, english, loosely=count > 1 or len(keys) == 1)

    def _features(
        self, target: PhraseTarget, totals: Sequence[int], unexplained: int, unprompted: int
    ) -> OptionFeatures:
        count = sum(target.counts)
        forward = count / (sum(totals) + 0.5)
        in_domain = (target.counts[self.route.domain] + _DOMAIN_PRIOR * forward) / (
            totals[self.route.domain] + _DOMAIN_PRIOR
        )
        return OptionFeatures(
            forward=math.log(forward),
            backward=math.log(count / (target.target_count + 0.5)),
            words_forward=target.words_forward,
            words_backward=target.words_backward,
            in_domain=math.log(in_domain),
            rarity=1 / count,
            dropped=target.dropped,
            added=target.added,
            unexplained=unexplained,
            unprompted=unprompted,
            empty=not target.text,
        )

    def _inflected(
        self, phrase: SourcePhrase, words: Sequence[str], features: OptionFeatures, known: set[str]
    ) -> list[PhraseWording]:
        """The other forms of a verb or a noun, and the noun with an article."""
        if not self._into_english:
            return []
        tag, features = phrase.tags[-1], features._replace(inflected=1)
        variants: list[list[str]] = []
        if tag == Tag.VERB and can_be(lemma := stem(words[0]), Form.VERB):
            variants = [[inflect(lemma, form), *words[1:]] for form in VERB_FORMS]
        elif tag == Tag.NOUN and can_be(lemma := stem(words[-1]), Form.NOUN):
            variants = [[*words[:-1], inflect(lemma, form)] for form in NOUN_FORMS]
            variants += [["the", *words], ["a", *variants[0]]]
        elif tag == Tag.ADJECTIVE and can_be(words[-1], Form.ADJECTIVE):
            variants = [["is", *words]]
        new = (text for text in dict.fromkeys(map(" ".join, variants)) if text not in known)
        return [self.wording(text.split(), features) for text in new if text != " ".join(words)]

    def _class_of(self, word: str) -> str:
        if self._into_english:
            return english_class(word)
        return f"<{model.tag if (model := self._tables.mandarin_word(word)) else Tag.NOUN}>"
