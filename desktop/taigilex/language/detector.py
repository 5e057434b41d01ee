"""Tell Mandarin from Taiwanese, by character n-grams, script and the dictionaries."""

import re
from functools import cache, lru_cache

from taigilex.lexicon import Lexicon, to_traditional
from taigilex.models.network import feature_key
from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped
from taigilex.phonology import has_zhuyin, scan, taiwanese_zhuyin
from taigilex.sentence.model import Language
from taigilex.text.han import (
    HAN,
    HAN_RUN,
    has_han,
    is_han,
)

WEIGHTS = WeightsFile(shipped("language") / "language.npz", version=1)
WEIGHT_STEP = 1 / 24
"""Nats a step of a stored weight."""

# Evidence from outside the n-gram model, in nats. These and the threshold were chosen, not tuned.
_TONE_MARK = 8.0  # for each syllable of a romanised word that has one
_BARE_SYLLABLE = 1.5
_LETTER_FOR_E = 6.0  # 我ㄟ朋友
_TRIPLED = 3.0  # 紅紅紅
_SIMPLIFIED = 20.0
_STRAY_SIMPLIFIED = 2.0  # among Traditional characters, a slip of the keyboard
_IN_ONE_DICTIONARY = 4.0
# Text that suits both is safer translated, which leaves shared words as they are.
_THRESHOLD = 1.3

_TRIPLE = re.compile(f"([{HAN}])\\1\\1")
_LONGEST_WORD = 4
_BIG5_RARE = b"\xc9"  # Big5 files Simplified forms such as 气 and 万 among its rare characters
_ALSO_WRITTEN_IN_TAIWAN = frozenset("个担猫疱糍虬庄厘痒却着脚温")


def ngrams(text: str) -> list[str]:
    """Every one, two and three characters of each run of Han, its ends counting as characters."""
    found: list[str] = []
    for run in HAN_RUN.findall(text):
        edged = f"^{run}$"
        found += run
        found += [edged[at : at + 2] for at in range(len(run) + 1)]
        found += [edged[at : at + 3] for at in range(len(run))]
    return found


@cache
def _ngram_weights(weights: WeightsFile) -> dict[int, int]:
    arrays = weights.arrays()
    return dict(zip(arrays["keys"].tolist(), arrays["weights"].tolist(), strict=True))


class LanguageDetector:
    def __init__(self, lexicon: Lexicon, weights: WeightsFile = WEIGHTS) -> None:
        self._weights = weights
        self._lexicon = lexicon

    def detect(self, text: str) -> Language:
        """The language of one sentence. With no Han characters there is nothing to translate."""
        if has_han(text) and self.margin(text) < 0:
            return Language.MANDARIN
        return Language.TAIWANESE

    def margin(self, text: str) -> float:
        """In nats, how far the sentence alone is on the side of being left as it is."""
        return self.evidence(text) - _THRESHOLD

    def evidence(self, text: str) -> float:
        """The log-odds that the text is Taiwanese; near 0 when it could be either."""
        simplified = sum(map(_is_simplified, text))
        might_be_simplified = bool(simplified or "个" in text) and not any(
            map(_is_traditional, text)
        )
        if simplified:
            weight = _SIMPLIFIED if might_be_simplified else _STRAY_SIMPLIFIED
            total = self._wording_evidence(to_traditional(text)) - simplified * weight
        elif might_be_simplified:
            # The MOE's measure word 个 is also the Simplified form of 個.
            total = (
                self._wording_evidence(text) + self._wording_evidence(text.replace("个", "個"))
            ) / 2
        else:
            total = self._wording_evidence(text)
        return total + _romanisation_evidence(text)

    def _wording_evidence(self, text: str) -> float:
        weight_of = _ngram_weights(self._weights).get
        steps = sum([weight_of(feature_key(each), 0) for each in ngrams(text)])
        tripled = _TRIPLED if _TRIPLE.search(text) else 0.0
        return steps * WEIGHT_STEP + tripled + self._dictionary_evidence(text)

    def _dictionary_evidence(self, text: str) -> float:
        """For a lone word, which is too short for n-grams: whether just one language has it."""
        runs = HAN_RUN.findall(text)
        if len(runs) != 1 or len(runs[0]) > _LONGEST_WORD:
            return 0.0
        (word,) = runs
        ((taiwanese, mandarin),) = self._lexicon.query(
            """SELECT EXISTS (SELECT 1 FROM entries WHERE han = ?),
                      EXISTS (SELECT 1 FROM mandarin_words WHERE word = ?)
                      OR EXISTS (SELECT 1 FROM core WHERE mandarin = ?)""",
            (word, word, word),
        )
        return _IN_ONE_DICTIONARY * int(taiwanese - mandarin)


def _romanisation_evidence(text: str) -> float:
    total = 0.0
    if has_zhuyin(text):
        runs, sure = taiwanese_zhuyin(text)
        total += len(runs) * (_TONE_MARK if sure else _BARE_SYLLABLE)
        total += _LETTER_FOR_E * sum(text[run.start] == "ㄟ" for run in runs if run.start)
    for run in scan(text):
        typed = text[run.start : run.end]
        # A4 and K2 are codes; a capital with no tone mark is more often English or a name.
        is_code = typed.isascii() and len(run.syllables) == 1 and len(typed) <= 2
        if any(each.tone_typed for each in run.syllables) and not (is_code and typed.isupper()):
            total += len(run.syllables) * (_BARE_SYLLABLE if is_code else _TONE_MARK)
        elif typed.islower():
            total += len(run.syllables) ** 2 * _BARE_SYLLABLE
    return total


@lru_cache(maxsize=8192)
def _is_simplified(character: str) -> bool:
    """Common on the mainland and not in Taiwan, with a Traditional form of its own."""
    return (
        character not in _ALSO_WRITTEN_IN_TAIWAN
        and bool(character.encode("gb2312", "ignore"))
        and not _is_common_in_big5(character)
        and to_traditional(character) != character
    )


def _is_common_in_big5(character: str) -> bool:
    code = character.encode("cp950", "ignore")
    return bool(code) and code < _BIG5_RARE


def _is_traditional(character: str) -> bool:
    return is_han(character) and not character.encode("gb2312", "ignore")
