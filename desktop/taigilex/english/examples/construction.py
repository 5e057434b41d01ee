"""Makes an example's English into a template, and fills it with the words that differ."""

from collections.abc import Sequence
from typing import NamedTuple

from taigilex.english.examples.similarity import (
    MISMATCH,
    SAME_KIND,
    SAME_WORD,
    best_matching,
    word_similarity,
)  # fmt: skip
from taigilex.english.store.records import LinkedPair
from taigilex.english.tokens.chinese import Vocabulary
from taigilex.english.tokens.inflection import (
    ADJECTIVE_FORMS,
    NOUN_FORMS,
    VERB_FORMS,
    Form,
    analyses,
    inflect,
)  # fmt: skip
from taigilex.english.tokens.negation import denies_in_chinese, denies_in_english
from taigilex.english.tokens.token import SLOTS, PairToken, Tag, plain
from taigilex.english.tokens.word_classes import is_content_word
from taigilex.english.tokens.word_order import in_english_order
from taigilex.text.word_sets import word_set

_PRONOUNS = {
    "我": ("I", "me", "my", "mine", "myself"),
    "你": ("you", "you", "your", "yours", "yourself"),
    "他": ("he", "him", "his", "his", "himself"),
    "她": ("she", "her", "her", "hers", "herself"),
    "我們": ("we", "us", "our", "ours", "ourselves"),
    "你們": ("you", "you", "your", "yours", "yourselves"),
    "他們": ("they", "them", "their", "theirs", "themselves"),
}
_SUBJECT, _OBJECT, _OWNER = range(3)
_FORMS: dict[str, tuple[Form, ...]] = {
    Tag.VERB: VERB_FORMS, Tag.NOUN: NOUN_FORMS, Tag.ADJECTIVE: ADJECTIVE_FORMS,
}  # fmt: skip
_UNSAID = (Tag.PARTICLE, Tag.CLASSIFIER)

_SELDOM_SAID = word_set("就 都 才 把 一下 正在")


class Constructed(NamedTuple):
    words: list[str]
    replaced: int
    """Words of the example that gave way to one with the same tag."""
    other_changes: int


def example_tokens(example: LinkedPair) -> list[PairToken]:
    return list(map(plain, example.chinese, example.tags))


def construct(
    tokens: Sequence[PairToken], example: LinkedPair, vocabulary: Vocabulary
) -> Constructed:
    theirs = example_tokens(example)
    matched = dict(_corresponding(tokens, theirs, vocabulary))
    linked = [[j for i, j in example.links if i == at] for at in range(len(theirs))]
    same = {
        i: j for i, j in matched.items() if tokens[i].key == theirs[j].key and not tokens[i].filling
    }
    kept = {place for j in same.values() for place in linked[j]}
    variables = {place for places in linked for place in places} - kept
    template = [
        []
        if at in variables or word in SLOTS or (at not in kept and _says_something(word))
        else [word]
        for at, word in enumerate(example.english)
    ]
    place, places = -1, {id(token): at for at, token in enumerate(tokens)}
    opening: list[str] = []
    insertions = 0
    for token in in_english_order(tokens)[:-1]:
        i = places[id(token)]
        own = (
            [at for at in linked[matched[i]] if i in same or at in variables]
            if i in matched
            else []
        )
        if own and i not in same:
            old = [example.english[at] for at in own]
            template[own[-1]] += _in_the_form_of(old, token, vocabulary, is_first=own[0] == 0)
            _follow_pronoun(template, example, theirs[matched[i]].key, token.key, kept | variables)
        elif not own and (i not in same or token.tag != Tag.PRONOUN):
            after, insertions = tokens[i + 1].key, insertions + (i not in same)
            (template[place] if place >= 0 else opening).extend(
                _inserted(token, after, place, vocabulary)
            )
        place = min(own[-1], len(template) - 2) if own else place
    words = [word for words in (opening, *template) for word in words if word not in ".?"]
    replaced = sum(i not in same and tokens[i].tag == theirs[j].tag for i, j in matched.items())
    changes = len(tokens) + len(theirs) - 2 * (len(same) + replaced) + insertions
    return Constructed([*words, tokens[-1].key], replaced, changes)


def _corresponding(
    tokens: Sequence[PairToken], theirs: Sequence[PairToken], vocabulary: Vocabulary
) -> tuple[tuple[int, int], ...]:
    def worth(one: PairToken, other: PairToken) -> float:
        similarity = word_similarity(vocabulary, one, other)
        # A word that both have anchors the rest, so it counts for more than any that is alike.
        return 3 if similarity == SAME_WORD else similarity if similarity >= SAME_KIND else MISMATCH

    return best_matching(tokens, theirs, worth, unmatched=0)[1]


def _says_something(word: str) -> bool:
    return word in SLOTS or is_content_word(word) or bool(denies_in_english([word]))


def _english(token: PairToken, vocabulary: Vocabulary) -> list[str]:
    if token.filling:
        return [token.filling]
    model = vocabulary(token.key)
    words = model.english[0].split() if model and model.english else [token.key]
    is_lost = denies_in_chinese([token.key]) and not denies_in_english(words)
    if is_lost and (len(token.key) == 1 or token.tag in (Tag.MODAL, Tag.ADVERB, Tag.VERB)):
        return ["not", *words] if len(token.key) > 1 else ["not"]
    return words


def _inserted(token: PairToken, after: str, place: int, vocabulary: Vocabulary) -> list[str]:
    if forms := _PRONOUNS.get(token.key):
        return [forms[_OWNER if after == "的" else _OBJECT if place > 0 else _SUBJECT]]
    if token.key == "是":
        return ["is"]
    return [] if token.tag in _UNSAID or token.key in _SELDOM_SAID else _english(token, vocabulary)


def _in_the_form_of(
    old: Sequence[str], token: PairToken, vocabulary: Vocabulary, is_first: bool
) -> list[str]:
    """The token's English, with the case, tense, number or degree of what it replaces."""
    if forms := _PRONOUNS.get(token.key):
        cases = [each.index(old[0]) for each in _PRONOUNS.values() if old[0] in each]
        return [forms[cases[0] if cases else _SUBJECT if is_first else _OBJECT]]
    if token.tag in _UNSAID:
        return []
    words = _english(token, vocabulary)
    at = 0 if token.tag == Tag.VERB else -1
    had = {each.form for word in old for each in analyses(word)}
    if form := next((form for form in _FORMS.get(token.tag, ()) if form in had), None):
        words[at] = inflect(words[at], form)
    return words


def _follow_pronoun(
    template: list[list[str]], example: LinkedPair, old: str, new: str, linked: set[int]
) -> None:
    """Changes the pronouns that only the English has: "his" in "he washed his hands"."""
    if old in _PRONOUNS and new in _PRONOUNS:
        for at, word in enumerate(example.english):
            if at not in linked and word in _PRONOUNS[old] and template[at][:1] == [word]:
                case = _OWNER if word == "her" else _PRONOUNS[old].index(word)
                template[at][0] = _PRONOUNS[new][case]
