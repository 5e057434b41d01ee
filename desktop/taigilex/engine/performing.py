"""The one path from sentences to sound and files, for the window, the command line and exports."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from itertools import tee
from typing import TYPE_CHECKING

from taigilex.errors import Code, InputError
from taigilex.exports import Style, open_export
from taigilex.exports.formats import MOST_PAGE_SECONDS, speaks_on_a_click
from taigilex.sentence import Sentence, silent_parts

if TYPE_CHECKING:
    from taigilex.speech.audio import Audio

Stream = Callable[[Iterable[Sentence]], Iterator["Audio"]]

_MOST_NAMED = 12


def perform(
    sentences: Iterable[Sentence],
    stream: Stream,
    paths: Sequence[str | os.PathLike[str]],
    style: Style,
    needs_speech: bool,
) -> Iterator[tuple[Sentence, "Audio | None"]]:
    """Writes each sentence to every file, then yields it with its audio, pause included.

    The files appear when the last has been taken. Speech with no syllable in it is an error.
    """
    performed: Iterator[tuple[Sentence, Audio | None]]
    if needs_speech:
        shown, spoken = tee(sentences)
        performed = zip(shown, stream(spoken), strict=False)
    else:
        seconds = MOST_PAGE_SECONDS if any(map(speaks_on_a_click, paths)) else 0
        performed = _spoken_at_first(sentences, stream, seconds)
    silent: dict[str, None] = {}
    has_syllables = False
    with ExitStack() as stack:
        exports = [stack.enter_context(open_export(path, style)) for path in paths]
        for sentence, audio in performed:
            for add in exports:
                add(sentence, audio)
            has_syllables = has_syllables or bool(audio and (audio.times or audio.missing))
            if needs_speech and not has_syllables and len(silent) < _MOST_NAMED:
                silent |= dict.fromkeys(silent_parts(sentence))
            yield sentence, audio
        if needs_speech and not has_syllables:
            raise _nothing_to_speak(list(silent)[:_MOST_NAMED])


def _spoken_at_first(
    sentences: Iterable[Sentence], stream: Stream, seconds: float
) -> Iterator[tuple[Sentence, "Audio | None"]]:
    """With audio until there are that many seconds of it."""
    for sentence in sentences:
        audio = next(stream([sentence]), None) if seconds > 0 else None
        seconds -= audio.duration if audio and sentence.role.is_spoken else 0
        yield sentence, audio


def _nothing_to_speak(silent: Sequence[str]) -> InputError:
    cause = f"there is no Taiwanese sound for {' '.join(silent)}" if silent else "it has no words"
    return InputError(f"the text has nothing to speak: {cause}", code=Code.NOTHING_TO_SPEAK)
