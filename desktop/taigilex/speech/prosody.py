"""Plans each syllable's pitch, length and loudness. It needs no voice."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from taigilex.errors import InputError
from taigilex.phonology import Sandhi, Syllable
from taigilex.sentence.model import Gap, Role, Sentence, SpokenSyllable, Use, WordKind
from taigilex.speech.phones import CATCH, STOP_CODAS, first_sound, last_sound, rhyme_of
from taigilex.speech.tone_model import (
    PAUSE_TONE,
    PhrasePosition,
    Target,
    shape_key,
    tone_key,
    tone_model,
)

SLOWEST, FASTEST = 0.5, 1.5
# Tuned by trial on the MOE dev sentences, with the recogniser of docs/voice.md as judge.
_SHORTEST_FINAL = 0.085  # seconds
# Chosen, not tuned.
_TEMPO = 1.1  # a teacher's pace: this much longer than the recordings
_LONGEST_CHECKED = 1.2  # of the length of tone 8
_CONSONANTS_ALONE = 1.2  # how much longer they are in a dictionary form
_CONSONANT_STRETCH = 0.7  # a power of the speed: consonants stretch less than vowels
_NEUTRAL_LENGTH = 0.8  # of a changed syllable
_NEUTRAL_GAIN = 0.65
_LINKING = ("a", "e")
_BREATH = 16  # syllables, after which the end of a tone group brings a pause
_LONGEST_PHRASE = 40
_LONGEST_FORM = 2  # syllables
_FULL_DECLINATION = 8  # syllables; shorter phrases fall less
# In units of the measured pause between phrases.
_PAUSES = {
    **dict.fromkeys("。.！!？?…\n", 1.6),
    **dict.fromkeys("；;：:—─", 1.2),
    **dict.fromkeys("，,", 1.0),
    **dict.fromkeys("、（）()/／", 0.6),
}
_BREATH_PAUSE = 0.6
_UNSPOKEN_PAUSE = 0.7
_SYLLABLE_PAUSE = 0.9
_PAUSE_AFTER = {Use.NUMBER: 1.0, Use.PAUSE: 0.8, Use.DRILL: 1.4, Use.BLANK: 2.6, Use.FOOTNOTE: 0.0}
_GAP_PAUSES = {Gap.SENTENCE: 1.0, Gap.LINE: 2.2, Gap.BLOCK: 3.4}
_VERSE_PAUSE = 1.6
_HEADING_PAUSE = 3.0


class Plan(NamedTuple):
    """How one syllable is to be spoken."""

    word: int
    number: int
    """Which syllable of that word it is."""
    syllable: Syllable
    semitones: tuple[float, ...]
    """At `CONTOUR_POINTS` of the final, from the middle of the voice's range."""
    seconds: float
    """The length of the final, without a closure."""
    position: PhrasePosition
    before: str = ""
    """The neighbouring sound; empty for a pause."""
    after: str = ""
    gain: float = 1.0
    pace: float = 1.0
    """How much longer than usual its consonants are."""
    speed: float = 1.0
    """Already applied to `seconds` and `pace`. Takes are chosen as for a speed of 1."""
    to_copy: bool = False
    """A dictionary form, which learners copy: it gets just this pitch and length from any take."""

    @property
    def is_closed(self) -> bool:
        """Whether it ends in a closure: -p, -t, -k or a glottal stop."""
        rhyme = rhyme_of(*self.syllable[:2])
        return rhyme.glottal or rhyme.coda in STOP_CODAS

    @property
    def is_held(self) -> bool:
        """Whether it is drawn out, which a speaker does by reaching its last sound and staying."""
        return self.to_copy and not self.after and not self.is_closed


class BreathGroup(NamedTuple):
    """Syllables spoken in one breath."""

    plans: tuple[Plan, ...]
    pause: float
    """Seconds of silence after it."""


class PlannedContour(NamedTuple):
    word: int
    syllable: int
    semitones: tuple[float, ...]
    """Evenly spaced over the syllable, from the middle of the voice's range; within ±10."""
    seconds: float


class _PhraseSlot(NamedTuple):
    word: int
    number: int
    spoken: Syllable
    sandhi: Sandhi
    ends_group: bool

    @property
    def weak(self) -> bool:
        return self.sandhi in (Sandhi.NEUTRAL, Sandhi.FOLLOWING) or self.spoken.tone == 0

    @property
    def tone(self) -> str:
        return tone_key(self.spoken, self.sandhi == Sandhi.CHANGED)

    @property
    def sounded(self) -> Syllable:
        """A weak syllable is written with its -h but has no glottal stop."""
        final = self.spoken.final
        return self.spoken._replace(final=final.removesuffix("h") if self.weak else final)


def check_speed(speed: float) -> None:
    if not SLOWEST <= speed <= FASTEST:
        raise InputError(f"The speed must be between {SLOWEST} and {FASTEST}, not {speed}.")


def consonant_pace(speed: float) -> float:
    """How much longer consonants are than at a speed of 1."""
    return math.pow(speed, -_CONSONANT_STRETCH)


def plan_sentence(
    sentence: Sentence, speed: float = 1.0, by_syllable: bool = False
) -> Iterator[BreathGroup]:
    """With `by_syllable`, each syllable stands alone in its citation tone."""
    check_speed(speed)
    pause = tone_model().pause / speed
    phrases = list(_phrases(sentence, by_syllable))
    # In running text a short phrase is not drawn out as a headword is.
    only_words = all(len(slots) <= _LONGEST_FORM for slots, _ in phrases)
    for slots, pauses in phrases:
        to_copy = only_words or sentence.words[slots[0].word].use == Use.DRILL
        yield BreathGroup(_plan_phrase(slots, speed, to_copy), pauses * pause)


def closing_pause(sentence: Sentence, speed: float) -> float:
    """The least silence before the next sentence, in seconds. Its last mark may ask for more."""
    pauses = _GAP_PAUSES[sentence.gap_after]
    if sentence.gap_after == Gap.LINE and sentence.role == Role.VERSE:
        pauses = _VERSE_PAUSE
    elif sentence.gap_after == Gap.LINE and sentence.role in (Role.TITLE, Role.HEADING):
        pauses = _HEADING_PAUSE
    return pauses * tone_model().pause / speed


def plan_alone(syllable: Syllable) -> Plan:
    """One syllable as a teacher would say it by itself."""
    return _plan_phrase([_PhraseSlot(0, 0, syllable, Sandhi.CITATION, True)], 1.0, True)[0]


def pitch_contours(sentence: Sentence) -> list[PlannedContour]:
    """The pitch that each spoken syllable is given, for drawing."""
    return [
        PlannedContour(plan.word, plan.number, plan.semitones, plan.seconds)
        for phrase in plan_sentence(sentence)
        for plan in phrase.plans
    ]


def _slot(word: int, index: int, syllable: SpokenSyllable, by_syllable: bool) -> _PhraseSlot | None:
    spoken = (syllable.citation if by_syllable else None) or syllable.spoken
    sandhi = Sandhi.CITATION if by_syllable else syllable.sandhi
    return _PhraseSlot(word, index, spoken, sandhi, syllable.ends_group) if spoken else None


def _slots_and_pauses(sentence: Sentence, by_syllable: bool) -> Iterator[_PhraseSlot | float]:
    for number, word in enumerate(sentence.words if sentence.role.is_spoken else ()):
        if word.use in _PAUSE_AFTER and not word.syllables:
            yield _PAUSE_AFTER[word.use]
        elif word.kind == WordKind.PUNCTUATION:
            yield max((_PAUSES.get(mark, 0.0) for mark in word.han), default=0.0)
        elif not word.syllables and word.han.strip():
            yield _UNSPOKEN_PAUSE
        for index, syllable in enumerate(word.syllables):
            yield _slot(number, index, syllable, by_syllable) or _UNSPOKEN_PAUSE
            if by_syllable:
                yield _SYLLABLE_PAUSE
        if word.use in _PAUSE_AFTER:
            yield _PAUSE_AFTER[word.use]


def _phrases(sentence: Sentence, by_syllable: bool) -> Iterator[tuple[list[_PhraseSlot], float]]:
    slots: list[_PhraseSlot] = []
    pause = 0.0
    for item in _slots_and_pauses(sentence, by_syllable):
        if not isinstance(item, _PhraseSlot):
            pause = max(pause, item)
            continue
        if len(slots) >= _LONGEST_PHRASE or (len(slots) >= _BREATH and slots[-1].ends_group):
            pause = max(pause, 0 if item.weak and len(slots) < _LONGEST_PHRASE else _BREATH_PAUSE)
        if slots and pause:
            yield slots, pause
            slots = []
        slots.append(item)
        pause = 0.0
    if slots:
        yield slots, pause


def _position(slots: Sequence[_PhraseSlot], at: int) -> PhrasePosition:
    if len(slots) == 1:
        return PhrasePosition.ALONE
    if slots[at].sandhi == Sandhi.CHANGED:
        return PhrasePosition.INSIDE
    return PhrasePosition.PHRASE_END if at == len(slots) - 1 else PhrasePosition.GROUP_END


def _target(slot: _PhraseSlot, position: PhrasePosition) -> Target:
    model = tone_model()
    initial, final, _ = slot.spoken
    rhyme = rhyme_of(initial, final)
    if position == PhrasePosition.ALONE:
        position = PhrasePosition.PHRASE_END
    semitones, seconds = model.targets[slot.tone][position]
    if slot.weak and position == PhrasePosition.PHRASE_END:
        seconds = model.targets["0"][position].seconds
    elif slot.weak:
        seconds = _NEUTRAL_LENGTH * model.targets["7"][PhrasePosition.INSIDE].seconds
    elif rhyme.coda in STOP_CODAS or (rhyme.glottal and not slot.weak):
        # Tone 9, and loans, may have a long tone on a checked final.
        seconds = min(seconds, _LONGEST_CHECKED * model.targets["8"][position].seconds)
    seconds *= model.shapes.get(shape_key(rhyme), 1.0) * model.initials[initial].final_scale
    return Target(semitones, max(seconds * _TEMPO, _SHORTEST_FINAL))


def _running_targets(slots: Sequence[_PhraseSlot]) -> Iterator[Target]:
    """Each tone's contour for its place, moved by the phrase's fall and the neighbouring tones."""
    model = tone_model()
    fall = model.declination * min(1.0, len(slots) / _FULL_DECLINATION)
    tones = [PAUSE_TONE, *(slot.tone for slot in slots), PAUSE_TONE]
    for at, slot in enumerate(slots):
        target = _target(slot, _position(slots, at))
        semitones = np.add(target.semitones, fall * (0.5 - (at + 0.5) / len(slots)))
        semitones += model.after_tone.get(f"{slot.tone} {tones[at]}", 0.0)
        semitones += model.before_tone.get(f"{slot.tone} {tones[at + 2]}", 0.0)
        yield target._replace(semitones=tuple(semitones.tolist()))


def _dictionary_targets(slots: Sequence[_PhraseSlot]) -> list[Target]:
    """Empty for tones that were not measured so, such as a neutral one."""
    forms = tone_model().dictionary
    if any(slot.weak or (slot.spoken.checked and slot.spoken.tone not in (4, 8)) for slot in slots):
        return []
    targets = forms.targets.get(" ".join(slot.tone for slot in slots), ())
    scales = (forms.shapes.get(shape_key(rhyme_of(*slot.spoken[:2])), 1.0) for slot in slots)
    return [
        Target(semitones, max(seconds * scale, _SHORTEST_FINAL))
        for (semitones, seconds), scale in zip(targets, scales, strict=False)
    ]


def _starts_afresh(slot: _PhraseSlot) -> bool:
    """Particles, 仔 á and 的 ê link to what precedes them; other bare vowels stand apart."""
    return not (slot.spoken.initial or slot.weak or slot.spoken.final in _LINKING)


def _plan_phrase(slots: Sequence[_PhraseSlot], speed: float, to_copy: bool) -> tuple[Plan, ...]:
    forms = _dictionary_targets(slots) if to_copy else []
    sounds = [slot.spoken[:2] for slot in slots]
    befores = ["", *(last_sound(*sound) for sound in sounds[:-1])]
    afters = [*(first_sound(*sound) for sound in sounds[1:]), ""]
    for at in range(1, len(slots)):
        if _starts_afresh(slots[at]):
            afters[at - 1] = befores[at] = CATCH
    care = _CONSONANTS_ALONE if forms else 1.0
    pace = care * _TEMPO * consonant_pace(speed)
    return tuple(
        Plan(
            slot.word,
            slot.number,
            slot.sounded,
            target.semitones,
            target.seconds / speed,
            _position(slots, at),
            befores[at],
            afters[at],
            gain=_NEUTRAL_GAIN if slot.weak else 1.0,
            pace=pace,
            speed=speed,
            to_copy=bool(forms),
        )
        for at, (slot, target) in enumerate(
            zip(slots, forms or _running_targets(slots), strict=True)
        )
    )
