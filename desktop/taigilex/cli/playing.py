"""Playing to the end, for the commands that speak or sing."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from taigilex.errors import PlaybackError

if TYPE_CHECKING:
    from taigilex.speech.audio import Audio


def play(audio: Iterable["Audio"], device: str | None, suggested_file: str) -> None:
    from taigilex.speech.playback import Player

    player = Player(device=device)
    try:
        player.play(audio).wait()
    except PlaybackError as error:
        raise PlaybackError(f"{error}; add --out {suggested_file} to save it instead") from None
    finally:
        player.close()
