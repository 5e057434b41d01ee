"""Writing a syllable in Zhuyin (Taiwanese Phonetic Symbols) and in IPA."""

import re
import unicodedata

from taigilex.phonology.syllable import NEUTRAL_TONE, Syllable

ZHUYIN_LETTERS = "ㄅ-ㄯㆠ-ㆿ"
"""For use inside a regular expression's brackets, as are the tone signs."""
ZHUYIN_TONE_SIGNS = "ˉˋ˪ˊˇ˫˙ˆ\u0307\u0358"

_ZHUYIN_INITIALS = {
    "": "", "p": "ㄅ", "ph": "ㄆ", "b": "ㆠ", "m": "ㄇ", "t": "ㄉ", "th": "ㄊ", "n": "ㄋ",
    "l": "ㄌ", "k": "ㄍ", "kh": "ㄎ", "g": "ㆣ", "ng": "ㄫ", "h": "ㄏ",
    "ts": "ㄗ", "tsh": "ㄘ", "s": "ㄙ", "j": "ㆡ",
}  # fmt: skip
_ZHUYIN_PALATALS = {"ts": "ㄐ", "tsh": "ㄑ", "s": "ㄒ", "j": "ㆢ"}
_ZHUYIN_SOUNDS = {
    "ainn": "ㆮ", "aunn": "ㆯ", "ann": "ㆩ", "enn": "ㆥ", "inn": "ㆪ", "onn": "ㆧ", "unn": "ㆫ",
    "ang": "ㄤ", "ong": "ㆲ", "ing": "ㄧㄥ", "am": "ㆰ", "om": "ㆱ", "an": "ㄢ",
    "ai": "ㄞ", "au": "ㄠ", "oo": "ㆦ", "ok": "ㆦㆶ", "op": "ㆦㆴ", "or": "ㄜ", "er": "ㄜ",
    "ir": "ㆨ", "ee": "ㄝ", "ng": "ㆭ", "a": "ㄚ", "e": "ㆤ", "i": "ㄧ", "o": "ㄜ", "u": "ㄨ",
    "m": "ㆬ", "n": "ㄣ", "p": "ㆴ", "t": "ㆵ", "k": "ㆶ", "h": "ㆷ",
}  # fmt: skip
_ZHUYIN_TONES = {2: "ˋ", 3: "˪", 5: "ˊ", 6: "ˇ", 7: "˫", 8: "˙", 9: "ˆ"}
# Other ways to write the same sounds, each with ours.
_ZHUYIN_HABITS = (
    ("\u0307", "˙"), ("\u0358", "˙"), ("ˉ", ""), ("ㆻ", "ㆶ"), ("ㆳ", "ㆪ"), ("ㄛ", "ㄜ"),
    ("ㄧㆭ", "ㄧㄥ"), ("ㄚㆬ", "ㆰ"), ("ㄚㄣ", "ㄢ"), ("ㄚㆭ", "ㄤ"),
    ("ㆦㆬ", "ㆱ"), ("ㆦㆭ", "ㆲ"),
    ("ㄗㄧ", "ㄐㄧ"), ("ㄘㄧ", "ㄑㄧ"), ("ㄙㄧ", "ㄒㄧ"), ("ㆡㄧ", "ㆢㄧ"),
)  # fmt: skip
# Fonts without the small letters have made people write a closing stop at full size.
_FULL_SIZE_STOP = re.compile("(?<=[ㄚㄧㄨㄜㄞㄠㆤ-ㆯ])[ㄅㄉㄍㄎㄏ](?=˙?$)")
_SMALL_STOPS = dict(zip("ㄅㄉㄍㄎㄏ", "ㆴㆵㆶㆶㆷ", strict=True))

_IPA_INITIALS = {"ph": "pʰ", "th": "tʰ", "kh": "kʰ", "g": "ɡ", "ng": "ŋ", "tsh": "tsʰ", "j": "dz"}
_IPA_PALATALS = {"ts": "tɕ", "tsh": "tɕʰ", "s": "ɕ", "j": "dʑ"}
_IPA_SOUNDS = {
    "ian": "iɛn", "iang": "iaŋ", "iat": "iɛt̚", "ing": "iəŋ", "ik": "iək̚",
    "ong": "ɔŋ", "om": "ɔm", "ok": "ɔk̚", "op": "ɔp̚", "oo": "ɔ", "or": "ɤ", "er": "ə", "ir": "ɨ",
    "ee": "ɛ", "ng": "ŋ", "p": "p̚", "t": "t̚", "k": "k̚", "h": "ʔ",
}  # fmt: skip
_IPA_SYLLABIC = {"m": "m̩", "mh": "m̩ʔ", "ng": "ŋ̍", "ngh": "ŋ̍ʔ"}
_IPA_TONES = {1: "˦˦", 2: "˥˧", 3: "˨˩", 4: "˧˨", 5: "˨˦", 6: "˨˨", 7: "˧˧", 8: "˦", 9: "˧˥"}

TONE_ENDINGS = "".join([*_ZHUYIN_TONES.values(), *_IPA_TONES.values(), "0123456789"])
"""Every character in which either spelling writes a tone after a syllable's letters."""


def write_zhuyin(syllable: Syllable, numbers: bool) -> str:
    initial = _initial(syllable, _ZHUYIN_INITIALS, _ZHUYIN_PALATALS)
    letters = initial + _transcribe(syllable.final, _ZHUYIN_SOUNDS)
    return letters + (str(syllable.tone) if numbers else _ZHUYIN_TONES.get(syllable.tone, ""))


def standard_zhuyin(syllable: str) -> str:
    """One syllable in the letters that `write_zhuyin` uses."""
    for habit, standard in _ZHUYIN_HABITS:
        syllable = syllable.replace(habit, standard)
    return _FULL_SIZE_STOP.sub(lambda stop: _SMALL_STOPS[stop[0]], syllable)


def write_ipa(syllable: Syllable, numbers: bool) -> str:
    letters = _initial(syllable, _IPA_INITIALS, _IPA_PALATALS) + _ipa_final(syllable.final)
    if numbers:
        return f"{letters}{syllable.tone}"
    return letters if syllable.tone == NEUTRAL_TONE else letters + _IPA_TONES[syllable.tone]


def _initial(syllable: Syllable, plain: dict[str, str], palatal: dict[str, str]) -> str:
    before_i = syllable.final.startswith("i") and not syllable.final.startswith("ir")
    if before_i and syllable.initial in palatal:
        return palatal[syllable.initial]
    return plain.get(syllable.initial, syllable.initial)


def _ipa_final(final: str) -> str:
    if final in _IPA_SYLLABIC:
        return _IPA_SYLLABIC[final]
    if "nn" not in final:
        return _transcribe(final, _IPA_SOUNDS)
    oral = _transcribe(final.replace("onn", "oo").replace("nn", ""), _IPA_SOUNDS)
    return unicodedata.normalize("NFC", re.sub("[aeiuɔɨ]", "\\g<0>\u0303", oral))


def _transcribe(final: str, sounds: dict[str, str]) -> str:
    longest_first = "|".join(sorted(sounds, key=len, reverse=True))
    return re.sub(longest_first, lambda found: sounds[found[0]], final)
