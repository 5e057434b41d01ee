"""Finds people's names among Chinese tokens, and spells them for English."""

from collections.abc import Callable, Sequence
from itertools import accumulate

from taigilex.english.tokens.token import NAME, PairToken, Tag
from taigilex.text.names import PersonName, common_surnames, is_usual_given, names_at

_TITLES = {
    "先生": "Mr.", "小姐": "Miss", "太太": "Mrs.", "女士": "Ms.", "醫生": "Dr.", "醫師": "Dr.",
    "教授": "Professor", "老師": "Teacher",
}  # fmt: skip
_INTRODUCERS = ("叫", "叫做", "姓")


def with_person_names(tokens: Sequence[PairToken], spell: Callable[[str], str]) -> list[PairToken]:
    """A name must begin and end where tokens do, and a word of the dictionary is no name."""
    text = "".join(token.key for token in tokens)
    edges = list(accumulate((len(token.key) for token in tokens), initial=0))
    found: list[PairToken] = []
    at = 0
    while at < len(tokens):
        token, after = tokens[at], at + 1
        introduced = at > 0 and tokens[at - 1].key in _INTRODUCERS
        for name in names_at(text, edges[at]):
            title = name.title if name.title in _TITLES else ""
            written = name.prefix + name.surname + name.given + title
            end = edges[at] + len(written)
            is_longer = (
                end in edges and edges.index(end) > at + 1 and len(written) > len(token.text)
            )
            may_start = token.tag != Tag.CLASSIFIER or not at or tokens[at - 1].tag not in "me"
            is_familiar = name.prefix == "阿" and written == token.key and token.tag == Tag.NAME
            if (is_longer or is_familiar) and _is_sure(name, introduced, may_start):
                spelt = _spelt(name, spell)
                token, after = PairToken(NAME, written, Tag.NAME, spelt, spelt), edges.index(end)
        if (
            at
            and tokens[at - 1].key == "姓"
            and len(token.key) == 1
            and token.tag != Tag.PUNCTUATION
        ):
            token = PairToken(NAME, token.text, Tag.NAME, spell(token.key), spell(token.key))
        found.append(token)
        at = after
    return found


def with_titled_names(english: Sequence[PairToken], spell: Callable[[str], str]) -> list[PairToken]:
    """Mr. Wang as one name, 王先生. A surname that is not a common Chinese one stays as it is."""
    titles = {title.rstrip("."): han for han, title in reversed(_TITLES.items())}
    found: list[PairToken] = []
    for token in english:
        title = titles.get(found[-1].text.rstrip(".")) if found else None
        if title and token.text[0].isupper() and token.text != "I":
            surname = next(
                (han for han in common_surnames() if spell(han) == token.text), token.text
            )
            written = f"{found.pop().text} {token.text}"
            token = PairToken(NAME, written, Tag.NAME, surname + title, written)
        found.append(token)
    return found


def _is_sure(name: PersonName, introduced: bool, may_start: bool) -> bool:
    if name.given and not is_usual_given(name.given):
        return False
    return bool(
        name.prefix or name.title in _TITLES or introduced or (len(name.given) == 2 and may_start)
    )


def _spelt(name: PersonName, spell: Callable[[str], str]) -> str:
    if name.prefix:
        return f"{spell(name.prefix)}-{spell(name.surname or name.given)}"
    parts = _TITLES.get(name.title), spell(name.surname), spell(name.given)
    return " ".join(filter(None, parts))
