"""What an English query matches exactly, in whichever form the word is typed."""

import re
from functools import cache

from taigilex.lexicon.index import Hit, Index, shifted
from taigilex.lexicon.keys import EVERYDAY_ENGLISH, NOUN, VERB, Field, english_key, english_phrase
from taigilex.paths import shipped

# Added to a term's score; chosen, not tuned.
_AS_TYPED, _RIGHT_CLASS, _BEFORE_ROMANISATION = 15, 40, 1000
_MOST_BEFORE_ROMANISATION = 2
_CLASS_AFTER = {"to": VERB, "a": NOUN, "an": NOUN, "the": NOUN}
_ENDINGS = (
    ("s", ""), ("es", ""), ("ies", "y"), ("ed", "e"), ("ed", ""), ("ied", "y"), ("ing", "e"),
    ("ing", ""), ("er", ""), ("er", "e"), ("ier", "y"), ("est", ""), ("est", "e"), ("iest", "y"),
    ("ly", ""), ("ily", "y"),
)  # fmt: skip
_SPELLINGS = (("our", "or"), (r"tre\b", "ter"), (r"is(?=e|ing)", "iz"), ("ll(?=ed|ing|er)", "l"))


def english_hits(index: Index, text: str, is_romanisation: bool) -> list[Hit]:
    """The best everyday words score above any romanisation: sun is 日頭 before it is 順."""
    key, phrase = english_key(text), english_phrase(text)
    hits = index.exact(Field.ENGLISH, key)
    if phrase != key:
        hits += shifted(index.exact(Field.ENGLISH, phrase), _AS_TYPED)
    if not _everyday(hits) and (base := _base_form(index, key, is_romanisation or bool(hits))):
        key = base
        hits += index.exact(Field.ENGLISH, base)
    if word_class := " " in phrase and _CLASS_AFTER.get(phrase.split()[0]):
        hits += shifted(_everyday(index.exact(Field.ENGLISH, key, word_class)), _RIGHT_CLASS)
    best = sorted(_everyday(hits), reverse=True)[:_MOST_BEFORE_ROMANISATION]
    return hits + shifted(best, _BEFORE_ROMANISATION)


def _everyday(hits: list[Hit]) -> list[Hit]:
    return [hit for hit in hits if hit[0] >= EVERYDAY_ENGLISH]


def _base_form(index: Index, key: str, only_everyday: bool) -> str:
    """The form that finds the commonest word; empty when none finds any."""
    best, most = "", EVERYDAY_ENGLISH - 1.0 if only_everyday else -1000.0
    for form in base_forms(key):
        hits = index.exact(Field.ENGLISH, form)
        if hits and (score := max(hits)[0]) > most:
            best, most = form, score
            if score >= EVERYDAY_ENGLISH:
                break
    return best


def base_forms(key: str) -> list[str]:
    """What it may be a plural, a tense, a comparison or a British spelling of, likeliest first."""
    first, space, rest = key.partition(" ")
    forms = _stems(key)
    forms += [stem + space + rest for stem in _stems(first)] if rest else []  # waking up
    respelt = [re.sub(ours, theirs, form) for form in (key, *forms) for ours, theirs in _SPELLINGS]
    return [form for form in dict.fromkeys(forms + respelt) if form != key]


def _stems(word: str) -> list[str]:
    if word in _irregular():
        return [_irregular()[word]]
    stems = [word.removesuffix(end) + stem for end, stem in _ENDINGS if word.endswith(end)]
    stems += [stem[:-1] for stem in stems if stem[-2:-1] == stem[-1:]]  # running, bigger
    return [stem for stem in stems if len(stem) > 2]


@cache
def _irregular() -> dict[str, str]:
    lines = (shipped("lexicon") / "english_forms.txt").read_text("utf-8").splitlines()
    groups = [group.split(":") for line in lines if line[:1] != "#" for group in line.split()]
    return {form: base.replace("_", " ") for base, forms in groups for form in forms.split(",")}
