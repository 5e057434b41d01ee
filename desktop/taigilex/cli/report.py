"""Tells on standard error what stayed silent, and what should be checked."""

from typing import TYPE_CHECKING

from taigilex.cli.console import warn
from taigilex.phonology import Spelling, parse_syllable, spell
from taigilex.sentence import Mismatch, Sentence, silent_parts

if TYPE_CHECKING:
    from taigilex.speech.audio import Audio

_FINDINGS = {
    "word": "{han} is {expected} in this word, not {given}",
    "tone": "{han} is {expected}; {given} has another tone",
    "different": "{han} is {expected}, not {given}",
    "unknown": "{han} has no known reading to check {given} against",
    "missing": "{han} ({expected}) is missing from the romanisation",
    "extra": "{given} is only in the romanisation",
}
_MOST_NAMED = 40


def finding(mismatch: Mismatch, spelling: Spelling, numbers: bool) -> str:
    syllable = parse_syllable(mismatch.expected) if mismatch.expected[-1:].isdigit() else None
    expected = spell(syllable, spelling, numbers) if syllable else mismatch.han
    return _FINDINGS[mismatch.verdict].format(
        han=mismatch.han, expected=expected, given=mismatch.given
    )


class Report:
    def __init__(self, spelling: Spelling, numbers: bool, exporting: bool) -> None:
        self._exporting, self._unchecked = exporting, 0
        self._spelling, self._numbers = spelling, numbers
        self._unreadable: dict[str, None] = {}
        self._unrecorded: set[str] = set()
        self._missing_pack, self._rough_guesses = "", 0

    def add(self, sentence: Sentence, audio: "Audio | None") -> None:
        from taigilex.engine.doubts import count_unchecked, open_mismatches

        self._unchecked += count_unchecked([sentence]) if self._exporting else 0
        if english := sentence.english:
            self._missing_pack = english.missing_pack or self._missing_pack
            is_used = (audio or self._exporting) and not (english.sure or english.missing_pack)
            self._rough_guesses += bool(is_used)
        for mismatch in open_mismatches(sentence):
            found = finding(mismatch, self._spelling, self._numbers)
            warn(f"check the reading given for {sentence.han}: {found}")
        if audio is not None:
            self._unrecorded.update(audio.missing)
            if len(self._unreadable) <= _MOST_NAMED:
                self._unreadable |= dict.fromkeys(silent_parts(sentence))

    def finish(self) -> None:
        if pack := self._missing_pack:
            warn(f"whole sentences need the {pack} pack; run `taigilex setup --pack {pack}`")
        if self._rough_guesses:
            warn(f"sentences that are only a rough guess: {self._rough_guesses:,}")
        if names := list(self._unreadable):
            listed = " ".join(names[:_MOST_NAMED]) + " and more" * (len(names) > _MOST_NAMED)
            warn(f"left silent, as they have no Taiwanese reading: {listed}")
        if self._unrecorded:
            listed = " ".join(sorted(self._unrecorded))
            warn(f"left silent, as the voice has no sound for them: {listed}")
        if self._unchecked:
            warn(
                f"doubtful words, readings or tones left unchecked: {self._unchecked:,}; "
                "F7 in the window steps through them"
            )
