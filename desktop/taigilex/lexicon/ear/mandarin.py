"""The Pinyin of Zhuyin and of characters that are written for their Mandarin sound."""

import re

from taigilex.lexicon.database import Database
from taigilex.lexicon.sounds import TypedSound, simplest

ZHUYIN_SYLLABLE = (
    "˙?(?=[ㄅ-ㄩ])[ㄅ-ㄙ]?[ㄧㄨㄩ]?[ㄚ-ㄦ]?(?:(?<=[ㄚㄧㄨ])[ㄧㄨ](?![ㄚ-ㄦ]))?[ˉˊˇˋ˙]?"
)
_PINYIN = (
    "ㄅb ㄆp ㄇm ㄈf ㄉd ㄊt ㄋn ㄌl ㄍg ㄎk ㄏh ㄐj ㄑq ㄒx ㄓzh ㄔch ㄕsh ㄖr ㄗz ㄘc ㄙs "
    "ㄚa ㄛo ㄜer ㄝe ㄞai ㄟei ㄠao ㄡou ㄢan ㄣen ㄤang ㄥeng ㄦer ㄧi ㄨu ㄩi ˉ1 ˊ2 ˇ3 ˋ4 ˙5"
)
_LETTERS = {pair[0]: pair[1:] for pair in _PINYIN.split()}
_CONTRACTED = (("ueng", "ong"), ("ieng", "ing"), ("ien", "in"), ("uen", "un"))
_ONLY_AN_INITIAL = re.compile(r"^(zh|ch|sh|[rzcs])(?=\d|$)")
_TAILO_GIVEN = re.compile(r"Tai-lo pr\. \[([^\]]+)\]")
# What people say for characters that they know only from such writing. Model-written.
_POPULAR = {"呷": "jia3", "欸": "ei5", "誒": "ei5", "齁": "hou5", "咧": "lei5", "嘸": "mu3"}

SPOKEN_TONES = {"1": "178", "2": "57", "3": "374", "4": "2348"}
"""The Taiwanese tones, as spoken, for which each Mandarin tone is used."""


def pinyin_of_zhuyin(syllable: str) -> str:
    """With a last digit if it has a tone mark. A few vowels are spelt to be unambiguous."""
    pinyin = "".join(_LETTERS[letter] for letter in syllable.lstrip("˙"))
    for apart, together in _CONTRACTED:
        pinyin = pinyin.replace(apart, together)
    return _ONLY_AN_INITIAL.sub(r"\1u", pinyin)


def pinyin_of_character(database: Database, character: str) -> list[str]:
    rows = database.query("SELECT pinyin FROM mandarin_words WHERE word = ?", (character,))
    readings = [pinyin.lower().replace("u:", "i") for (pinyin,) in rows]
    popular = [_POPULAR[character]] if character in _POPULAR else []
    return list(dict.fromkeys(popular + readings))


def is_plain_mandarin(database: Database, text: str) -> bool:
    """True for a Mandarin word, unless CC-CEDICT says that it comes from Taiwanese."""
    rows = database.query("SELECT english FROM mandarin_words WHERE word = ?", (text,))
    return bool(rows) and not any("Taiwanese" in row[0] or "Tai-lo" in row[0] for row in rows)


def borrowed_sound(database: Database, text: str) -> TypedSound | None:
    """The Taiwanese that a Mandarin word imitates, where CC-CEDICT gives it: ke-pô for 雞婆."""
    rows = database.query("SELECT english FROM mandarin_words WHERE word = ?", (text,))
    given = _TAILO_GIVEN.search(" ".join(english for (english,) in rows))
    return simplest(given[1]) if given else None
