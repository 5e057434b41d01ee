"""Name the rule of grammar behind each label. The keys are those of `reasons.EXPLANATIONS`."""

from taigilex.phonology import Sandhi
from taigilex.sentence.model import SpokenSyllable
from taigilex.sentence.surface import is_said_aloud
from taigilex.tones.slots import ToneSlot

_RUNS_ON = {
    "Nh": "pronoun",
    "DE": "linking_e",
    "SHI": "verb",
    "Di": "verb",
    "VH": "inside_group",
    "A": "modifier",
    "Dk": "inside_group",
    **dict.fromkeys(["VA", "VAC", "VB", "VC", "VCL", "VD", "VE", "VF", "VG", "VHC"], "verb"),
    **dict.fromkeys(["VI", "VJ", "VK", "VL"], "verb"),
    **dict.fromkeys(["D", "Da", "Dfa"], "adverb"),
    **dict.fromkeys(["P", "Caa", "Cbb", "Comp"], "linking_word"),
    **dict.fromkeys(["Neu", "Nf", "Nep", "Neqa", "Nes"], "counting"),
}
_NOUNS = frozenset(["Na", "Nb", "Nc", "Ncd", "Nd"])
_TIME_OR_PLACE = frozenset(["Nd", "Ncd", "Ng"])


def why_changed(slot: ToneSlot, syllable: SpokenSyllable, following: ToneSlot | None) -> str:
    if syllable.citation and syllable.citation.tone == 9:
        return "tone_nine"
    if syllable.pinned is Sandhi.CHANGED:
        return "chosen_changed"
    if not slot.ends_word:
        return "inside_word"
    tag = slot.word.pos
    if tag in _NOUNS and following and following.word.pos in _NOUNS:
        return "modifier"
    if tag == "DE" and syllable.han != "的":
        return "inside_group"
    return _RUNS_ON.get(tag, "inside_group")


def why_kept(slot: ToneSlot, syllable: SpokenSyllable, following: ToneSlot | None) -> str:
    """For a citation tone that no neutral tone follows."""
    if syllable.pinned is Sandhi.CITATION:
        return "chosen_citation"
    if following is None or not (following.syllable or is_said_aloud(following.word)):
        return "before_pause"
    if following.syllable and following.syllable.han == "的":
        return "before_e"
    if not slot.ends_word:
        return "compound"
    tag = slot.word.pos
    if tag in _TIME_OR_PLACE:
        return "time_or_place"
    if tag.startswith("N"):
        return "noun_end"
    return "verb_end" if tag.startswith("V") else "group_end"


def why_neutral(syllable: SpokenSyllable) -> str:
    is_particle = syllable.han and syllable.han in "啦喔呢啊乎嘛吧哦囉喲唷呀諾"
    return "neutral_particle" if is_particle else "neutral"
