"""Plans each syllable's pitch, length and loudness. It needs no voice."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from taigilex.errors import InputError
from taigilex.phonology import Sandhi, Syllable
from taigilex.sentence.model import Gap, Role, Sentence, SpokenSyllable, Use, WordKind
from taigilex.speech.phones import CATCH, STOP_CODAS, first_sound, last_sound, rhyme_of
from taigilex.speech.tone_model import PhrasePosition, Target, shape_key, tone_key, tone_model

SLOWEST, FASTEST = 0.5, 1.5
# Tuned by trial on the MOE dev sentences, with the recogniser of docs/voice.md as judge.
_SHORTEST_FINAL = 0.085  # seconds
# Chosen, not tuned.
_TEMPO = 1.1  # a teacher's pace: this much longer than the recordings
_LONGEST_CHECKED = 1.2  # of the length of tone 8
_CONSONANTS_ALONE = 1.2  # how much longer they are in a lone syllable
_CONSONANT_STRETCH = 0.7  # a power of the speed: consonants stretch less than vowels
_NEUTRAL_LENGTH = 0.8  # of a changed syllable
_NEUTRAL_GAIN = 0.65
_LINKING = ("a", "e")
_BREATH = 16  # syllables, after which the end of a tone group brings a pause
_LONGEST_PHRASE = 40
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


class Phrase(NamedTuple):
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
    def sounded(self) -> Syllable:
        """A weak syllable is written with its -h but has no glottal stop."""
        final = self.spoken.final
        return self.spoken._replace(final=final.removesuffix("h") if self.weak else final)


def check_speed(speed: float) -> None:
    if not SLOWEST <= speed <= FASTEST:
        raise InputError(f"The speed must be between {SLOWEST} and {FASTEST}, not {speed}.")


def plan_sentence(
    sentence: Sentence, speed: float = 1.0, by_syllable: bool = False
) -> Iterator[Phrase]:
    """With `by_syllable`, each syllable stands alone in its citation tone."""
    check_speed(speed)
    pause = tone_model().pause / speed
    for slots, pauses in _phrases(sentence, by_syllable):
        yield Phrase(_plan_phrase(slots, speed), pauses * pause)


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
    return _plan_phrase([_PhraseSlot(0, 0, syllable, Sandhi.CITATION, True)], 1.0)[0]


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
    places = model.targets[tone_key(slot.spoken, slot.sandhi == Sandhi.CHANGED)]
    semitones, seconds = places[position]
    if slot.weak and position == PhrasePosition.PHRASE_END:
        seconds = model.targets["0"][position].seconds
    elif slot.weak and position != PhrasePosition.ALONE:
        seconds = _NEUTRAL_LENGTH * model.targets["7"][PhrasePosition.INSIDE].seconds
    elif rhyme.coda in STOP_CODAS or (rhyme.glottal and not slot.weak):
        # Tone 9, and loans, may have a long tone on a checked final.
        seconds = min(seconds, _LONGEST_CHECKED * model.targets["8"][position].seconds)
    scale = model.shapes.get(shape_key(rhyme), 1.0) * model.initials[initial].final_scale
    seconds *= math.sqrt(scale) if position == PhrasePosition.ALONE else scale  # all are long alone
    return Target(semitones, max(seconds * _TEMPO, _SHORTEST_FINAL))


def _starts_afresh(slot: _PhraseSlot) -> bool:
    """Particles, 仔 á and 的 ê link to what precedes them; other bare vowels stand apart."""
    return not (slot.spoken.initial or slot.weak or slot.spoken.final in _LINKING)


def _plan_phrase(slots: Sequence[_PhraseSlot], speed: float) -> tuple[Plan, ...]:
    model = tone_model()
    fall = model.declination * min(1.0, len(slots) / _FULL_DECLINATION)
    sounds = [slot.spoken[:2] for slot in slots]
    befores = ["", *(last_sound(*sound) for sound in sounds[:-1])]
    afters = [*(first_sound(*sound) for sound in sounds[1:]), ""]
    for at in range(1, len(slots)):
        if _starts_afresh(slots[at]):
            afters[at - 1] = befores[at] = CATCH
    plans: list[Plan] = []
    for at, slot in enumerate(slots):
        position = _position(slots, at)
        target = _target(slot, position)
        shift = fall * (0.5 - (at + 0.5) / len(slots))
        gap = plans[-1].semitones[-1] - target.semitones[0] - shift if plans else 0.0
        semitones = tuple(
            value + shift + share * gap
            for value, share in zip(target.semitones, model.carry_over, strict=True)
        )
        care = _CONSONANTS_ALONE if position == PhrasePosition.ALONE else 1.0
        pace = care * _TEMPO / math.pow(speed, _CONSONANT_STRETCH)
        plan = Plan(
            slot.word, slot.number, slot.sounded, semitones, target.seconds / speed, position
        )
        gain = _NEUTRAL_GAIN if slot.weak else 1.0
        plan = plan._replace(before=befores[at], after=afters[at])
        plans.append(plan._replace(gain=gain, pace=pace, speed=speed))
    return tuple(plans)
