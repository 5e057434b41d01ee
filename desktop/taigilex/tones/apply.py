"""From labels to spoken tones."""

import re
from collections.abc import Mapping, Sequence

from taigilex.phonology import (
    Accent,
    ChangeTable,
    Sandhi,
    Syllable,
    change_tone,
    following_tone,
    neutral_tone,
)
from taigilex.sentence.model import Doubt, Register, SpokenSyllable, Word
from taigilex.sentence.surface import is_romanised
from taigilex.tones.decoding import RivalLabel, decode, find_triples
from taigilex.tones.scoring import headword_scores, running_scores
from taigilex.tones.slots import (
    CHANGED,
    CITATION,
    FOLLOWING,
    LABELS,
    NEUTRAL,
    UNSTRESSED,
    Scores,
    ToneSlot,
    lay_out,
)
from taigilex.tones.why import why_changed, why_kept, why_neutral

_DIRECTION = re.compile("[出入起落過轉倒][來去]")
_RULED_OUT = -500.0  # below any score, above any rule
_A = Syllable("", "a", 2)
# Once stressed, these are no longer hyphenated to the word before.
_OWN_WORDS = frozenset("的我你伊阮咱恁𪜶無未袂咧")


def apply_tones(
    words: Sequence[Word], accent: Accent = Accent.COMMON, register: Register = Register.COLLOQUIAL
) -> tuple[Word, ...]:
    """Give every syllable its label, spoken tone, reason, group boundary and doubt.

    `words` are tagged and include their punctuation. A pinned label always wins; a `--` that is
    not pinned is only evidence, and is rewritten to match what is spoken. The literary register
    has no neutral tones but pinned ones.
    """
    return apply_tones_to_all([words], accent, register)[0]


def apply_tones_to_all(
    texts: Sequence[Sequence[Word]], accent: Accent, register: Register
) -> list[tuple[Word, ...]]:
    """What `apply_tones` gives for each text, in less time."""
    results = []
    for words, scores in zip(texts, running_scores(texts), strict=True):
        if register == Register.LITERARY:
            # A syllable that would be unstressed in speech still ends its group.
            stressed = [[changed, max(kept), _RULED_OUT, _RULED_OUT] for changed, *kept in scores]
            results.append(_realise(words, stressed, accent))
        elif len(words) == 1:
            word = _as_said_alone(words[0])
            results.append(_realise([word], headword_scores(word), accent))
        else:
            results.append(_realise(words, scores, accent))
    return results


def citation_word(word: Word, accent: Accent = Accent.COMMON) -> Word:
    """A dictionary headword as it is said on its own, with its `--` as the dictionary has it."""
    return _realise([word], headword_scores(word), accent, doubting=False)[0]


def _as_said_alone(word: Word) -> Word:
    """The dictionary has both 出來 and 出--來; with nothing after it, the direction is neutral."""
    if is_romanised(word) or len(word.syllables) != 2 or not _DIRECTION.fullmatch(word.han):
        return word
    return word._replace(syllables=(word.syllables[0], word.syllables[1]._replace(join="--")))


def _realise(
    words: Sequence[Word], scores: Scores, accent: Accent, doubting: bool = True
) -> tuple[Word, ...]:
    slots = lay_out(words)
    triples = find_triples(slots)
    labels, close_calls = decode(slots, scores, triples)
    spoken = _speak(slots, labels, close_calls if doubting else {}, frozenset(triples), accent)
    result = []
    start = 0
    for word in words:
        end = start + len(word.syllables)
        result.append(word._replace(syllables=tuple(spoken[start:end])) if end > start else word)
        start = end
    return tuple(result)


def _speak(
    slots: list[ToneSlot],
    labels: list[int],
    close_calls: Mapping[int, list[RivalLabel]],
    triples: frozenset[int],
    accent: Accent,
) -> list[SpokenSyllable]:
    syllables: list[SpokenSyllable] = []
    previous: Syllable | None = None
    last = len(slots) - 1
    for at, slot in enumerate(slots):
        syllable = slot.syllable
        if syllable is None:
            continue
        label, citation = labels[at], syllable.citation
        following = slots[at + 1] if at < last else None
        before_unstressed = at < last and labels[at + 1] in UNSTRESSED
        sound: Syllable | None
        if citation is None:
            sound, reason = None, "unknown"
        elif label == CHANGED:
            sound, reason = _change(slot, syllable, citation, following, at in triples, accent)
        elif label == CITATION:
            sound = citation
            if before_unstressed:
                reason = "before_neutral"
            elif at == last == len(slot.word.syllables) - 1 and not syllable.pinned:
                reason = "alone"
            else:
                reason = why_kept(slot, syllable, following)
        elif label == FOLLOWING and previous is not None:
            sound, reason = following_tone(citation, previous), "following"
        else:
            label, sound, reason = NEUTRAL, neutral_tone(citation), why_neutral(syllable)
        join = syllable.join
        if label in UNSTRESSED or join.endswith("--"):
            join = _join(
                slot, syllable, label in UNSTRESSED, at > 0 and labels[at - 1] in UNSTRESSED
            )
        ends_group = label != CHANGED and not before_unstressed
        rival = None
        if at in close_calls and citation and not _is_settled(slot, syllable):
            changed, _ = _change(slot, syllable, citation, following, at in triples, accent)
            rival = _audible_rival(close_calls[at], sound, changed, citation, previous)
        doubt = syllable.doubt
        if doubt is None or doubt is Doubt.TONE:
            doubt = Doubt.TONE if rival else None
        syllables.append(
            SpokenSyllable(
                syllable.han, citation, sound, join, LABELS[label], reason, ends_group,
                syllable.pinned, doubt, syllable.given, rival, syllable.checked,
            )
        )  # fmt: skip
        previous = sound
    return syllables


def _is_settled(slot: ToneSlot, syllable: SpokenSyllable) -> bool:
    return bool(syllable.pinned) or syllable.checked or slot.is_recited


def _audible_rival(
    rivals: Sequence[RivalLabel],
    sound: Syllable | None,
    changed: Syllable,
    citation: Syllable,
    previous: Syllable | None,
) -> Sandhi | None:
    """The nearest rival that would not sound the same."""
    sounds = {CHANGED: changed, CITATION: citation, NEUTRAL: neutral_tone(citation)}
    if previous:
        sounds[FOLLOWING] = following_tone(citation, previous)
    audible = (label for _, label in rivals if sounds.get(label, sound) != sound)
    return next((LABELS[label] for label in audible), None)


def _change(
    slot: ToneSlot,
    syllable: SpokenSyllable,
    citation: Syllable,
    following: ToneSlot | None,
    starts_triple: bool,
    accent: Accent,
) -> tuple[Syllable, str]:
    if citation.tone != 9:
        if starts_triple:
            return change_tone(citation, accent, ChangeTable.TRIPLED), "tripled"
        if following and following.syllable and _is_suffix_a(following.syllable):
            return change_tone(citation, accent, ChangeTable.BEFORE_A), "before_a"
    sound = change_tone(citation, accent, ChangeTable.GENERAL)
    return sound, why_changed(slot, syllable, following)


def _is_suffix_a(syllable: SpokenSyllable) -> bool:
    return syllable.citation == _A and (syllable.han == "仔" or syllable.join == "-")


def _join(
    slot: ToneSlot, syllable: SpokenSyllable, unstressed: bool, after_unstressed: bool
) -> str:
    """The join that shows what is spoken. Hyphens that the writer typed stay as they are."""
    join = syllable.join
    if is_romanised(slot.word) or (unstressed and join.endswith("--")):
        return join
    if unstressed:
        return "-" if after_unstressed and slot.place else "--"
    if slot.place == 0:
        return ""
    return " " if syllable.han in _OWN_WORDS or join == " --" else "-"
