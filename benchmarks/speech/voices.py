"""The voices and sentences that the speech benchmarks share."""

import argparse
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from taigilex.phonology import Accent, Reading, Sandhi, Syllable, parse_reading
from taigilex.sentence import Language, Sentence, Word, WordKind, make_word
from taigilex.speech.synthesiser import Synthesiser
from taigilex.speech.voicebank import Voicebank
from taigilex.speech.voices import builtin_voice, recorded_voice
from taigilex.tones import apply_tones

_CLIPS = "t108318104/speech_taiwanese_hw1/s5/train/wav"
_PUNCTUATION = ',.!?;:"“”()…—'


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--voice",
        type=Path,
        action="append",
        help="a built voice's folder; by default both shipped voices are built afresh",
    )


@contextmanager
def synthesisers(folders: list[Path] | None, sources: Path) -> Iterator[list[Synthesiser]]:
    with tempfile.TemporaryDirectory() as scratch:
        voices = [Voicebank.open(folder) for folder in folders or _build(Path(scratch), sources)]
        try:
            yield [Synthesiser(voice) for voice in voices]
        finally:
            for voice in voices:
                voice.close()


def _build(scratch: Path, sources: Path) -> list[Path]:
    builtin_voice.build(scratch / "builtin")
    if not (sources / _CLIPS).is_dir():
        print(f"No recordings under {sources}: measuring the built-in voice only.")
        return [scratch / "builtin"]
    start = time.process_time()
    recorded_voice.build(lambda clip: next((sources / _CLIPS).glob(f"{clip}.*")), scratch / "cut")
    print(f"Cut the recorded voice in {time.process_time() - start:.1f} s of CPU.")
    return [scratch / "cut", scratch / "builtin"]


def lone(syllable: Syllable) -> Sentence:
    word = make_word(syllable.numbered, "", Reading((syllable,), ("",)))
    return Sentence(syllable.numbered, Language.TAIWANESE, (word,))


def sentence_from(romanisation: str) -> Sentence | None:
    """Exactly these syllables, tone-changed; None if the text is not all Taiwanese."""
    for mark in _PUNCTUATION:
        romanisation = romanisation.replace(mark, f" {mark} ")
    words = []
    for text in romanisation.split():
        if text in _PUNCTUATION:
            words.append(Word(text, text, kind=WordKind.PUNCTUATION))
        elif reading := parse_reading(text):
            word = make_word(text, "", reading)
            typed = (
                s._replace(pinned=Sandhi.NEUTRAL) if "--" in s.join else s for s in word.syllables
            )
            words.append(word._replace(syllables=tuple(typed)))
        else:
            return None
    return Sentence(romanisation, Language.TAIWANESE, apply_tones(words, Accent.COMMON))
