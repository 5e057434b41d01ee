"""The survey's prose, a sentence at a time, beside what its romanisation says of the tones."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from taigilex.phonology import scan
from taigilex.text.cleaning import clean_text
from taigilex.text.han import HAN, has_han
from training.corpora.survey import read_survey

# Songs, ballads, proverbs and riddles are left out: verse is grouped by its metre.
_PROSE = (
    "binkan kousu01", "hikiok", "iankang_hongtam", "kauchai", "kitha kauchai", "lunbun",
    "poto_bunhak", "Sanbun", "siosoat",
)  # fmt: skip
_SENTENCE = re.compile(r"[^。！？.!?]+[。！？.!?]*[」』”]*")
_SYLLABLE = re.compile(f"[{HAN}]|[A-Za-z]+[0-9]?")
_NOT_PLAIN = re.compile(r"[\[\]()（）〈〉]|(?<![A-Za-z])[0-9]")
_SHORTEST, _LONGEST = 5, 90  # syllables
# The MOE's characters for grammar words that the survey writes otherwise. Model-written.
_RESPELT = {
    ("互", "hoo7"): "予", ("乎", "hoo7"): "予", ("給", "hoo7"): "予", ("給", "ka7"): "共",
    ("不", "m7"): "毋", ("呣", "m7"): "毋", ("在", "ti7"): "佇", ("於", "ti7"): "佇",
    ("在", "teh4"): "咧", ("要", "beh4"): "欲", ("卜", "beh4"): "欲", ("汝", "li2"): "你",
    ("汝", "lu2"): "你", ("個", "e5"): "个", ("兮", "e5"): "的", ("佫", "koh4"): "閣",
    ("擱", "koh4"): "閣", ("復", "koh4"): "閣", ("及", "kap4"): "佮", ("甲", "kap4"): "佮",
    ("此", "tsit4"): "這", ("那", "hit4"): "彼", ("返", "tng2"): "轉", ("昧", "be7"): "袂",
    ("未", "be7"): "袂", ("多", "tse7"): "濟", ("多", "tsue7"): "濟", ("吃", "tsiah8"): "食",
}  # fmt: skip


def prose_sentences(sources: Path) -> list[tuple[str, str]]:
    """Each distinct sentence that has as many syllables as its romanisation."""
    found: dict[str, str] = {}
    for text in read_survey(sources):
        if text.genre in _PROSE:
            for hanlo, romanisation in text.paragraphs:
                found.update(_paired(clean_text(hanlo), romanisation))
    return list(found.items())


def _paired(hanlo: str, romanisation: str) -> Iterator[tuple[str, str]]:
    ours, theirs = _SENTENCE.findall(hanlo.strip()), _SENTENCE.findall(romanisation.strip())
    if len(ours) != len(theirs):
        return
    for written, spelt in zip(ours, theirs, strict=True):
        if has_han(spelt) or _NOT_PLAIN.search(written):
            continue
        sounds = [typed.syllable.numbered for run in scan(spelt) for typed in run.syllables]
        if _SHORTEST <= len(sounds) == len(_SYLLABLE.findall(written)) <= _LONGEST:
            yield _respelt(written.strip(), sounds), spelt


def _respelt(written: str, sounds: Sequence[str]) -> str:
    each = iter(sounds)
    return _SYLLABLE.sub(lambda match: _RESPELT.get((match[0], next(each)), match[0]), written)
