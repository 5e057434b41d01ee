"""Writing a syllable in any of the six spellings."""

from enum import StrEnum
from functools import cache

from taigilex.phonology import latin, phonetic
from taigilex.phonology.syllable import Syllable


class Spelling(StrEnum):
    POJ = "poj"
    TAILO = "tailo"
    FORPA = "forpa"
    TLPA = "tlpa"
    ZHUYIN = "zhuyin"
    IPA = "ipa"

    @property
    def has_capitals(self) -> bool:
        return self not in (Spelling.ZHUYIN, Spelling.IPA)


@cache
def spell(
    syllable: Syllable, spelling: Spelling, numbers: bool = False, changed: bool = False
) -> str:
    """The syllable in lower case and NFC. ForPA and TLPA always use digits.

    `changed` says that the tone is a changed one, which only ForPA writes differently.
    """
    match Spelling(spelling):
        case Spelling.POJ:
            return latin.write_poj(syllable, numbers)
        case Spelling.TAILO:
            return latin.write_tailo(syllable, numbers)
        case Spelling.FORPA:
            return latin.write_forpa(syllable, changed)
        case Spelling.TLPA:
            return latin.write_tlpa(syllable)
        case Spelling.ZHUYIN:
            return phonetic.write_zhuyin(syllable, numbers)
        case Spelling.IPA:
            return phonetic.write_ipa(syllable, numbers)


def spell_join(join: str, spelling: Spelling) -> str:
    """What stands between two syllables of a word: Zhuyin parts them with a space."""
    return " " if join == "-" and spelling == Spelling.ZHUYIN else join
