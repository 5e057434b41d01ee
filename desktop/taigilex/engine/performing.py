"""The one path from sentences to sound and files, for the window, the command line and exports."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from itertools import repeat, tee
from typing import TYPE_CHECKING

from taigilex.errors import Code, InputError
from taigilex.exports import Style, open_export
from taigilex.sentence import Sentence, silent_parts

if TYPE_CHECKING:
    from taigilex.speech.audio import Audio

Stream = Callable[[Iterable[Sentence]], Iterator["Audio"]]

_MOST_NAMED = 12


def perform(
    sentences: Iterable[Sentence],
    stream: Stream | None,
    paths: Sequence[str | os.PathLike[str]],
    style: Style,
) -> Iterator[tuple[Sentence, "Audio | None"]]:
    """Writes each sentence to every file, then yields it with its audio, pause included.

    The files appear when the last has been taken. Speech with no syllable in it is an error.
    """
    shown, spoken = tee(sentences) if stream else (iter(sentences), iter(()))
    sounds: Iterator[Audio | None] = stream(spoken) if stream else repeat(None)
    silent: dict[str, None] = {}
    has_syllables = False
    with ExitStack() as stack:
        exports = [stack.enter_context(open_export(path, style)) for path in paths]
        for sentence, audio in zip(shown, sounds, strict=False):
            for add in exports:
                add(sentence, audio)
            has_syllables = has_syllables or bool(audio and (audio.times or audio.missing))
            if not has_syllables and len(silent) < _MOST_NAMED:
                silent |= dict.fromkeys(silent_parts(sentence))
            yield sentence, audio
        if stream and not has_syllables:
            raise _nothing_to_speak(list(silent)[:_MOST_NAMED])


def _nothing_to_speak(silent: Sequence[str]) -> InputError:
    cause = f"there is no Taiwanese sound for {' '.join(silent)}" if silent else "it has no words"
    return InputError(f"the text has nothing to speak: {cause}", code=Code.NOTHING_TO_SPEAK)
