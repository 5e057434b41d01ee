"""Speaks a Sentence with any voicebank."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from taigilex.errors import DataError
from taigilex.phonology import Syllable
from taigilex.sentence.model import Sentence
from taigilex.speech.audio import Audio, SyllableTime
from taigilex.speech.inventory import Unit
from taigilex.speech.prosody import Plan, check_speed, plan_alone, plan_sentence
from taigilex.speech.rendering import Rendered, render
from taigilex.speech.selection import Selector
from taigilex.speech.tone_model import tone_model
from taigilex.speech.voicebank import Voicebank


class Synthesiser:
    """Safe to share between threads. The same sentence always gives the same samples."""

    def __init__(self, voicebank: Voicebank) -> None:
        self.voicebank = voicebank
        self.rate = voicebank.rate
        self._selector = Selector(voicebank)

    def speak(self, sentence: Sentence, speed: float = 1.0, by_syllable: bool = False) -> Audio:
        """`speed` is 0.5 to 1.5. With `by_syllable`, each stands alone in its citation tone."""
        return self._speak(sentence, speed, by_syllable, closing_pause=False)

    def stream(
        self, sentences: Iterable[Sentence], speed: float = 1.0, by_syllable: bool = False
    ) -> Iterator[Audio]:
        """One Audio for each sentence, made when it is asked for and ending in its pause."""
        check_speed(speed)
        return (self._speak(one, speed, by_syllable, closing_pause=True) for one in sentences)

    def careful_take(self, syllable: Syllable) -> Unit:
        """The take and sound that this syllable gets alone, spliced if need be."""
        [unit] = self._selector.choose([plan_alone(syllable)])
        if unit is None:
            name = self.voicebank.info.name
            raise DataError(f"The voice {name} lacks the sounds of {syllable.toneless}.")
        return unit

    def render(self, plans: Sequence[Plan]) -> tuple[Rendered, list[Unit | None]]:
        """One phrase with any pitch and lengths, and the units that it was made of."""
        units = self._selector.choose(plans)
        return render(plans, units, self.rate, self._selector.inventory.hertz), units

    def _speak(
        self, sentence: Sentence, speed: float, by_syllable: bool, closing_pause: bool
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
                    times.append(SyllableTime(plan.word, plan.index, start, end))
                else:
                    missing[plan.syllable.toneless] = None
            length += len(chunks[-1]) + len(rendered.samples)
            chunks.append(rendered.samples)
            pause = phrase.pause
        if closing_pause and length:
            pause = max(pause, tone_model().pause / speed)
            chunks.append(np.zeros(round(pause * self.rate), np.float32))
        return Audio(np.concatenate(chunks), self.rate, tuple(times), tuple(missing))
