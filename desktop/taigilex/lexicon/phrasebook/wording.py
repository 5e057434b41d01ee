"""Reduces English to plain words, so that "where's the loo" and "Where is the toilet?" agree."""

import re
from functools import lru_cache

_WORD = re.compile(r"[a-z0-9]+(?:'[a-z]+)?")
_ENDINGS = {"m": "am", "re": "are", "ve": "have", "ll": "will", "d": "would", "s": "is"}
_IRREGULAR = {
    "can't": "can not", "cannot": "can not", "won't": "will not", "let's": "let us",
    "gonna": "going to", "wanna": "want to", "u": "you", "r": "are", "ur": "your",
}  # fmt: skip
# Those that are no other word when the apostrophe is left out, or hardly ever.
_CONTRACTIONS = (
    "i'm i've you're you've you'll they're he's she's it's that's there's here's what's where's "
    "who's how's when's let's don't doesn't didn't can't won't isn't aren't haven't hasn't wasn't"
)
_WITH_APOSTROPHE = {word.replace("'", ""): word for word in _CONTRACTIONS.split()}
_SAME = {
    "toilet": "bathroom restroom washroom loo lavatory wc", "okay": "ok alright",
    "please": "pls plz", "thank": "thx", "mother": "mom mum mommy mummy", "father": "dad daddy",
    "grandma": "grandmother granny", "grandpa": "grandfather granddad", "child": "children kid",
    "photo": "picture pic photograph", "taxi": "cab", "phone": "telephone cellphone",
    "movie": "film", "shop": "store", "bicycle": "bike", "sick": "ill", "trash": "garbage rubbish",
    "medicine": "medication pill", "pharmacy": "drugstore chemist", "luggage": "baggage",
    "can": "could", "someone": "somebody", "anyone": "anybody", "everyone": "everybody",
    "near": "nearby", "very": "really", "do": "does", "have": "has",
}  # fmt: skip
_USUAL = {other: word for word, others in _SAME.items() for other in others.split()}
_ARTICLES = frozenset(["a", "an", "the"])


def plain_words(text: str) -> tuple[str, ...]:
    """Without articles, contractions or regular endings, and with one word for its synonyms."""
    typed = _WORD.findall(text.lower().replace("’", "'"))
    return tuple([word for each in typed for word in _plain(each)])


@lru_cache(maxsize=4096)
def _plain(typed: str) -> tuple[str, ...]:
    words = _spelt_out(_WITH_APOSTROPHE.get(typed, typed)).split()
    return tuple(_stem(word) for word in words if word not in _ARTICLES)


def _spelt_out(word: str) -> str:
    if word in _IRREGULAR:
        return _IRREGULAR[word]
    if word.endswith("n't"):
        return word.removesuffix("n't") + " not"
    first, _, ending = word.partition("'")
    return f"{first} {_ENDINGS[ending]}" if ending in _ENDINGS else first + ending


def _stem(word: str) -> str:
    if len(word) > 3 and word not in _USUAL and not word.endswith(("ss", "is")):
        word = word.removesuffix("s")
    word = _USUAL.get(word, word)
    return word.removesuffix("ing") if len(word) > 6 and "thing" not in word else word
