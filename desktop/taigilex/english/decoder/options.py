"""The ways to translate each stretch of a sentence: the pairs' phrases, then the dictionary."""

import math
from collections.abc import Iterator, Mapping, Sequence

from taigilex.english.decoder.features import OptionFeatures, Route
from taigilex.english.decoder.search import Option
from taigilex.english.store.records import Corpus, PhraseTarget, Side
from taigilex.english.store.tables import Tables
from taigilex.english.tokens.agreement import Tense, suits_tense, tense_of
from taigilex.english.tokens.chinese import WordModel
from taigilex.english.tokens.inflection import NOUN_FORMS, VERB_FORMS, Form, can_be, inflect, stem
from taigilex.english.tokens.negation import agree_in_negation
from taigilex.english.tokens.token import CONTENT_TAGS, SLOTS, PairToken, Tag
from taigilex.english.tokens.word_classes import english_class, is_content_word

Hints = Mapping[str, str]
"""A translation for a word of the source, from Taigilex's own dictionary."""

_LONGEST = 6  # tokens
_DOMAIN_PRIOR = 2.0  # uses' worth of belief that the domain is like the rest; chosen
_WELL_KNOWN = 30  # uses, after which the dictionary adds nothing; chosen
_MARKS = frozenset(".,?")
_LISTED = OptionFeatures(
    forward=-2,
    backward=-2,
    words_forward=-3,
    words_backward=-3,
    in_domain=-2,
    rarity=1,
    from_dictionary=1,
)

_HINTED = _LISTED._replace(
    forward=-1, backward=-1, words_backward=-2, in_domain=-1, from_dictionary=0
)
"""Our own sense of the Taiwanese word, which no error in its Mandarin can spoil. Chosen."""


class Options:
    def __init__(
        self, tables: Tables, route: Route, tokens: Sequence[PairToken], hints: Hints
    ) -> None:
        self._tables, self._route, self._tokens, self._hints = tables, route, tokens, hints
        self._into_english = route != Route.FROM_ENGLISH
        self._into = Side.ENGLISH if self._into_english else Side.CHINESE
        self._domain = Corpus.CANTONESE if route == Route.FROM_CANTONESE else Corpus.EVERYDAY
        self._tense = (
            tense_of(token.key for token in tokens) if self._into_english else Tense.UNMARKED
        )
        self.model = tables.language_model(self._into)
        self._meanings: dict[str, tuple[bool, set[str]]] = {}
        self.unknown: list[str] = []
        """The words that nothing translates, which are copied."""

    def all(self) -> list[Option]:
        options: list[Option] = []
        for start, token in enumerate(self._tokens):
            for end in range(start + 1, min(start + _LONGEST, len(self._tokens)) + 1):
                found = list(self._for_span(start, end))
                if end == start + 1 and not found and (senses := self._listed(token.key)):
                    found = [self._option(start, end, senses[0].split(), _LISTED)]
                if end == start + 1 and not found:
                    if token.key[0].isalpha():
                        self.unknown.append(token.text)
                    found = [
                        self._option(
                            start, end, [token.key if token.filling else token.text], _LISTED
                        )
                    ]
                options += found
        return options

    def _for_span(self, start: int, end: int) -> Iterator[Option]:
        tokens = self._tokens[start:end]
        keys = [token.key for token in tokens]
        if len(keys) == 1 and (tokens[0].filling or not keys[0][0].isalpha()):
            yield self._option(start, end, keys, OptionFeatures())
        source = ("" if self._into_english else " ").join(keys)
        totals, targets = self._tables.phrase_targets(source, self._into)
        listed = self._listed(source) if len(keys) == 1 or not self._into_english else []
        seen = set()
        hint = self._hints.get(source, "").split() if self._into_english else []
        if (
            hint
            and (len(keys) > 1 or tokens[0].tag in CONTENT_TAGS)
            and self._is_faithful(tokens, hint, 2)
        ):
            yield self._option(start, end, hint, _HINTED)
            yield from self._inflected(start, end, hint, _HINTED, set())
        for target in targets:
            words = target.text.split()
            if self._is_faithful(tokens, words, sum(target.counts)):
                seen.add(target.text)
                features = self._features(target, totals, *self._unexplained(keys, words))
                count = sum(target.counts)
                order = (target.follows + 0.6) / (count + 1), (target.precedes + 0.6) / (count + 1)
                yield self._option(start, end, words, features, *order)
                if len(seen) < 3 and len(words) == 1 and tokens[-1].tag in CONTENT_TAGS:
                    known = {each.text for each in targets}
                    yield from self._inflected(start, end, words, features, known)
        if sum(totals) < _WELL_KNOWN or not any(seen):
            for rank, sense in enumerate(listed):
                features = _LISTED._replace(dictionary_rank=math.log1p(rank))
                if not self._is_faithful(tokens, sense.split(), 2):
                    continue
                if sense not in seen:
                    yield self._option(start, end, sense.split(), features)
                if rank < 2:
                    yield from self._inflected(start, end, sense.split(), features, seen)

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
        hint = self._hints.get(source)
        return list(dict.fromkeys([hint, *senses] if hint else senses))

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

    def _meaning(self, word: str) -> tuple[bool, set[str]]:
        """Whether a Chinese word is a content word, and the stems in its senses."""
        if word not in self._meanings:
            model = self._tables.rewritten_word(word) or WordModel(0, Tag.PARTICLE, ())
            senses = {stem(each) for sense in model.english for each in sense.split()}
            self._meanings[word] = model.tag in CONTENT_TAGS, senses
        return self._meanings[word]

    def _is_faithful(self, tokens: Sequence[PairToken], words: Sequence[str], count: int) -> bool:
        """Whether every slot, mark and negation is on both sides."""
        keys = [token.key for token in tokens]
        slots = sorted(key for key in keys if key in SLOTS)
        if slots != sorted(w for w in words if w in SLOTS) or len(set(slots)) < len(slots):
            return False
        if [k for k in keys if k in _MARKS - {","}] != [w for w in words if w in _MARKS - {","}]:
            return False
        if not words and (tokens[0].tag == Tag.NAME or tokens[0].tag == Tag.NOUN):
            return False
        chinese, english = (keys, words) if self._into_english else (words, keys)
        return agree_in_negation(chinese, english, loosely=count > 1 or len(keys) == 1)

    def _features(
        self, target: PhraseTarget, totals: Sequence[int], unexplained: int, unprompted: int
    ) -> OptionFeatures:
        count = sum(target.counts)
        forward = count / (sum(totals) + 0.5)
        in_domain = (target.counts[self._domain] + _DOMAIN_PRIOR * forward) / (
            totals[self._domain] + _DOMAIN_PRIOR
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
        self, start: int, end: int, words: Sequence[str], features: OptionFeatures, known: set[str]
    ) -> Iterator[Option]:
        """The other forms of a verb or a noun, and the noun with an article."""
        if not self._into_english:
            return
        tag, features = self._tokens[end - 1].tag, features._replace(inflected=1)
        variants: list[list[str]] = []
        if tag == Tag.VERB and can_be(lemma := stem(words[0]), Form.VERB):
            variants = [[inflect(lemma, form), *words[1:]] for form in VERB_FORMS]
        elif tag == Tag.NOUN and can_be(lemma := stem(words[-1]), Form.NOUN):
            variants = [[*words[:-1], inflect(lemma, form)] for form in NOUN_FORMS]
            variants += [["the", *words], ["a", *variants[0]]]
        elif tag == Tag.ADJECTIVE and can_be(words[-1], Form.ADJECTIVE):
            variants = [["is", *words]]
        for text in dict.fromkeys(map(" ".join, variants)):
            if text not in known and text != " ".join(words):
                yield self._option(start, end, text.split(), features)

    def _option(
        self, start: int, end: int, words: Sequence[str], features: OptionFeatures, *order: float
    ) -> Option:
        ids = tuple([self.model.id_of(word, self._class_of) for word in words])
        fillings = {token.key: token.filling for token in self._tokens[start:end] if token.filling}
        features = features._replace(words=len(words), tense=suits_tense(words, self._tense))
        return Option(start, end, tuple([fillings.get(w, w) for w in words]), ids, features, *order)

    def _class_of(self, word: str) -> str:
        if self._into_english:
            return english_class(word)
        return f"<{model.tag if (model := self._tables.mandarin_word(word)) else Tag.NOUN}>"
