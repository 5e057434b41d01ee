"""What the notebook holds. Readings are numbered Tâi-lô."""

import re
from typing import NamedTuple

from taigilex.lexicon import UserWord
from taigilex.sentence import Sentence

_BETWEEN_GLOSSES = re.compile("[、;；]")


class WordListInfo(NamedTuple):
    id: int
    name: str
    size: int


class Item(NamedTuple):
    """A starred word or sentence."""

    han: str
    reading: str
    mandarin: str = ""
    english: str = ""
    sentence: Sentence | None = None
    """The whole analysis of a starred sentence, with the teacher's corrections."""
    id: int = 0
    list_id: int = 0


class OwnWord(NamedTuple):
    """A word that search, reading and translation use. Glosses are parted by 、 or a semicolon."""

    han: str
    reading: str
    mandarin: str = ""
    english: str = ""
    correction: bool = False
    """True when it came from "always use this"."""
    id: int = 0

    def as_user_word(self) -> UserWord:
        mandarin = _glosses(re.sub("[,，]", "、", self.mandarin))
        return UserWord(self.han, self.reading, mandarin, _glosses(self.english))


def _glosses(text: str) -> tuple[str, ...]:
    return tuple(gloss for piece in _BETWEEN_GLOSSES.split(text) if (gloss := piece.strip()))
