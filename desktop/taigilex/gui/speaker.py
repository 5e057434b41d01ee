"""The window's one audio queue: a new sound stops the old."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence

from PySide6.QtCore import QObject, Qt, Signal

from taigilex.errors import PlaybackError, TaigilexError
from taigilex.gui.columns.arrangement import Place
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio
from taigilex.speech.playback import Player, Position
from taigilex.speech.recordings import Recording

Follower = Callable[[Place | None], object]
"""Told which syllable is being spoken, and None at the end."""
Render = Callable[[Sequence[Sentence], float | None, Recording | None], Iterator[Audio]]
"""Gives one Audio for each sentence, at the given speed or else the user's.

A recording of the one sentence takes the voice's place, unless it would have to be altered.
"""


class Speaker(QObject):
    playing_changed = Signal(bool)
    no_output = Signal(object, object)
    """Why nothing could be heard, and the sentences that were to be."""
    failed = Signal(object)
    _moved = Signal(int, object)
    _ended = Signal(int, object)

    def __init__(self, parent: QObject, player: Player, render: Render) -> None:
        super().__init__(parent)
        self.player = player
        self.playing = False
        self.follower: Follower | None = None
        self._render = render
        self._turn = 0
        self._sentences: Sequence[Sentence] = ()
        self._moved.connect(self._follow, Qt.ConnectionType.QueuedConnection)
        self._ended.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    def say(self, sentence: Sentence, follower: Follower | None = None) -> None:
        self.speak([sentence], follower)

    def speak(
        self,
        sentences: Sequence[Sentence],
        follower: Follower | None = None,
        speed: float | None = None,
        recording: Recording | None = None,
    ) -> None:
        self._start(self._render(sentences, speed, recording), sentences, follower)

    def play(self, audios: Iterable[Audio]) -> None:
        """Any sound, such as a learner's recording. It is drawn on the player's thread."""
        self._start(audios, (), None)

    def _start(
        self, audios: Iterable[Audio], sentences: Sequence[Sentence], follower: Follower | None
    ) -> None:
        self._release()
        turn = self._turn
        self.follower, self._sentences, self.playing = follower, sentences, True
        self.player.play(
            audios,
            on_position=lambda position: self._moved.emit(turn, position),
            on_end=lambda error: self._ended.emit(turn, error),
        )
        self.playing_changed.emit(True)

    def stop(self) -> None:
        self.player.stop()
        self._release()
        self.playing_changed.emit(False)

    def _release(self) -> None:
        self._turn += 1
        self._tell(None)
        self.follower, self.playing = None, False

    def _tell(self, place: Place | None) -> None:
        if self.follower is not None:
            self.follower(place)

    def _follow(self, turn: int, position: Position) -> None:
        # Through a pause the last syllable stays marked, which is calmer than a blink.
        if turn == self._turn and position.time is not None:
            self._tell(Place(position.index, position.time.word, position.time.syllable))

    def _finish(self, turn: int, error: BaseException | None) -> None:
        if turn != self._turn:
            return
        self._release()
        self.playing_changed.emit(False)
        if isinstance(error, PlaybackError):
            self.no_output.emit(error, self._sentences)
        elif isinstance(error, TaigilexError):
            self.failed.emit(error)
        elif error is not None:
            sys.excepthook(type(error), error, error.__traceback__)
