"""Speaks a Sentence with any voicebank."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from taigilex.errors import DataError
from taigilex.phonology import Syllable
from taigilex.sentence.model import Sentence
from taigilex.speech.audio import Audio, SyllableTime
from taigilex.speech.inventory import Unit, voiced_end
from taigilex.speech.prosody import Plan, check_speed, closing_pause, plan_alone, plan_sentence
from taigilex.speech.rendering import Rendered, limited, render
from taigilex.speech.room import with_echo, with_room_tone
from taigilex.speech.selection import Selector
from taigilex.speech.stretches.halves import has_halves
from taigilex.speech.stretches.rendering import StretchRenderer
from taigilex.speech.voicebank import Voicebank

# Tuned by trial on the MOE dev sentences, with the recogniser of docs/voice.md as judge.
_MOST_EASE = 1.25


class Synthesiser:
    """Safe to share between threads. The same sentence always gives the same samples."""

    def __init__(self, voicebank: Voicebank) -> None:
        self.voicebank = voicebank
        self.rate = voicebank.rate
        self._stretches = StretchRenderer(voicebank) if has_halves(voicebank) else None

    @cached_property
    def _selector(self) -> Selector:
        return Selector(self.voicebank)

    def speak(self, sentence: Sentence, speed: float = 1.0, by_syllable: bool = False) -> Audio:
        """`speed` is 0.5 to 1.5. With `by_syllable`, each stands alone in its citation tone."""
        return self._speak(sentence, speed, by_syllable, ends_in_pause=False)

    def stream(
        self, sentences: Iterable[Sentence], speed: float = 1.0, by_syllable: bool = False
    ) -> Iterator[Audio]:
        """One Audio for each sentence, made when it is asked for and ending in its pause."""
        check_speed(speed)
        return (self._speak(one, speed, by_syllable, ends_in_pause=True) for one in sentences)

    def careful_take(self, syllable: Syllable) -> Unit:
        """The take and sound that this syllable gets alone, spliced if need be."""
        [unit] = self._selector.choose([plan_alone(syllable)])
        if unit is None:
            name = self.voicebank.info.name
            raise DataError(f"The voice {name} lacks the sounds of {syllable.toneless}.")
        return unit

    def render(
        self, plans: Sequence[Plan], exact: bool = False
    ) -> tuple[Rendered, Sequence[Unit | None]]:
        """One phrase, and its units. Unless `exact`, it leans towards how they were recorded."""
        if self._stretches:
            return self._stretches.render(plans, exact)
        units = self._selector.choose(plans)
        if not exact:
            plans = [self._eased(plan, unit) for plan, unit in zip(plans, units, strict=True)]
        return render(plans, units, self.rate, self._selector.inventory.hertz), units

    def _eased(self, plan: Plan, unit: Unit | None) -> Plan:
        """A long take that is squeezed hard loses its glide, so it gets some of its length back."""
        if unit is None or unit.take.origin < 0 or plan.gain < 1 or plan.to_copy:
            return plan
        own = (voiced_end(unit.take) - unit.take.boundary) / self.rate / plan.speed
        return plan._replace(
            seconds=plan.seconds * min(max(own / plan.seconds, 1) ** 0.5, _MOST_EASE)
        )

    def _speak(
        self, sentence: Sentence, speed: float, by_syllable: bool, ends_in_pause: bool
    ) -> Audio:
        chunks = [np.zeros(0, np.float32)]
        times: list[SyllableTime] = []
        missing: dict[str, None] = {}
        length, pause = 0, 0.0
        for phrase in plan_sentence(sentence, speed, by_syllable):
            chunks.append(np.zeros(round(pause * self.rate), np.float32))
            offset = (length + len(chunks[-1])) / self.rate
            rendered, units = self.render(phrase.plans)
            for plan, unit, at in zip(phrase.plans, units, rendered.timings, strict=True):
                if unit:
                    start, end = offset + at.start, offset + at.end
                    times.append(SyllableTime(plan.word, plan.number, start, end))
                else:
                    missing[plan.syllable.toneless] = None
            samples = limited(with_echo(rendered.samples, self.rate, self.voicebank.info.echo))
            length += len(chunks[-1]) + len(samples)
            chunks.append(samples)
            pause = phrase.pause
        parts = [np.concatenate(chunks)]
        if ends_in_pause and length:
            pause = max(pause, closing_pause(sentence, speed))
            parts.append(np.zeros(round(pause * self.rate), np.float32))
        level = self.voicebank.info.room_tone
        samples = np.concatenate([with_room_tone(part, self.rate, level) for part in parts])
        return Audio(samples, self.rate, tuple(times), tuple(missing))
