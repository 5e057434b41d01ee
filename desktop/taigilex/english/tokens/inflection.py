"""The forms of English words, from LemmInflect's table."""

from collections import defaultdict
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from taigilex.lexicon.importers.files import english_forms_table


class Form(StrEnum):
    VERB = "verb"
    PAST = "past"
    PARTICIPLE = "participle"
    GERUND = "gerund"
    THIRD_PERSON = "third person"
    NOUN = "noun"
    PLURAL = "plural"
    ADJECTIVE = "adjective"
    COMPARATIVE = "comparative"
    SUPERLATIVE = "superlative"
    ADVERB = "adverb"


VERB_FORMS = (Form.VERB, Form.PAST, Form.PARTICIPLE, Form.GERUND, Form.THIRD_PERSON)
NOUN_FORMS = (Form.NOUN, Form.PLURAL)
ADJECTIVE_FORMS = (Form.ADJECTIVE, Form.COMPARATIVE, Form.SUPERLATIVE)
_COLUMNS = {"verb": VERB_FORMS, "noun": NOUN_FORMS, "adj": ADJECTIVE_FORMS, "adv": (Form.ADVERB,)}
_USUAL = {("person", Form.PLURAL): "people", ("get", Form.PARTICIPLE): "got"}
_BE = "be,verb,was/were,been,being,is"


class Inflected(NamedTuple):
    lemma: str
    form: Form


@cache
def _table() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    """Its lines by lemma, and by every word in them. They are parsed only when asked for."""
    by_lemma, by_word = defaultdict(list), defaultdict(list)
    for line in (*english_forms_table().splitlines(), _BE):
        lemma, _, *words = line.replace("/", ",").split(",")
        by_lemma[lemma].append(line)
        for word in {lemma, *words}:
            by_word[word].append(line)
    return dict(by_lemma), dict(by_word)


def _forms(line: str) -> dict[Form, list[str]]:
    lemma, kind, *columns = line.split(",")
    named = zip(_COLUMNS.get(kind, ()), (lemma, *columns), strict=False)
    forms = {form: column.split("/") for form, column in named if column}
    if Form.PAST in forms:
        forms.setdefault(Form.PARTICIPLE, forms[Form.PAST])
    return forms


@cache
def analyses(word: str) -> tuple[Inflected, ...]:
    """Everything that a word in lower case can be."""
    return tuple(
        Inflected(line.partition(",")[0], form)
        for line in _table()[1].get(word, ())
        for form, words in _forms(line).items()
        if word in words
    )


@cache
def can_be(word: str, *forms: Form) -> bool:
    return any(each.form in forms for each in analyses(word))


@cache
def lemma_as(word: str, *forms: Form) -> str | None:
    """Its lemma, if it can have one of these forms."""
    lemmas = [each.lemma for each in analyses(word) if each.form in forms]
    return word if word in lemmas else next(iter(lemmas), None)


@cache
def stem(word: str) -> str:
    """One word for all the forms of a word."""
    word = word.lower()
    if word in ("am", "are"):
        return "be"
    inflected = (Form.PAST, Form.THIRD_PERSON, Form.PLURAL, Form.GERUND, Form.PARTICIPLE)
    return lemma_as(word, *inflected, Form.COMPARATIVE, Form.SUPERLATIVE) or word


@cache
def inflect(lemma: str, form: Form) -> str:
    """The lemma itself, where it has no such form."""
    if usual := _USUAL.get((lemma, form)):
        return usual
    found = (_forms(line).get(form) for line in _table()[0].get(lemma, ()))
    return next((words[0] for words in found if words), lemma)
