"""Columns that speak when clicked, and mark the syllable that is being spoken."""

from collections.abc import Sequence

from shiboken6 import isValid

from taigilex.engine.clips import syllable_clip, word_clip
from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.style import ColumnStyle, Row
from taigilex.gui.columns.view import ColumnsView
from taigilex.gui.speaker import Follower, Speaker
from taigilex.sentence import Sentence
from taigilex.speech.recordings import Recording


class SpokenColumns(ColumnsView):
    def __init__(self, speaker: Speaker, style: ColumnStyle, margin: int = 0) -> None:
        super().__init__(style, margin)
        self.speed: float | None = None
        """In place of the user's usual speed."""
        self.recording: Recording | None = None
        """A person's, of the one sentence shown; it is played for the whole, never for a part."""
        self._speaker = speaker
        self._follower: Follower | None = None
        self.syllable_activated.connect(self._play_syllable)
        self.word_activated.connect(self._play_word)
        self.sentence_activated.connect(self.play_sentence)

    @property
    def playing(self) -> bool:
        return self._follower is not None and self._speaker.follower is self._follower

    def set_sentences(self, sentences: Sequence[Sentence]) -> None:
        if self.playing and sentences is not self.sentences:
            self._speaker.stop()  # what is shown is what is spoken
        super().set_sentences(sentences)

    def play_from(self, first: int = 0) -> None:
        self._play(self.sentences[first:], Place(first, 0, 0), self.recording)

    def play_sentence(self, number: int) -> None:
        self._play(self.sentences[number : number + 1], Place(number, 0, 0), self.recording)

    def play_synthesised(self) -> None:
        self._play(self.sentences, Place(0, 0, 0))

    def _play_word(self, place: Place) -> None:
        word = word_clip(self.sentences[place.sentence], place.word)
        self._play([word], place._replace(syllable=0))

    def _play_syllable(self, place: Place, row: Row) -> None:
        syllable = self.sentences[place.sentence].words[place.word].syllables[place.syllable]
        self._play([syllable_clip(syllable, citation=row == Row.CITATION)], place)

    def _play(
        self, sentences: Sequence[Sentence], origin: Place, recording: Recording | None = None
    ) -> None:
        def follow(place: Place | None) -> None:
            if not isValid(self):  # the page was replaced while it spoke
                return
            if place is not None:
                place = Place(*(a + b for a, b in zip(origin, place, strict=True)))
                if self.shows_selection:
                    self.reveal(place)
            self.set_speaking(place)

        self._follower = follow
        self._speaker.speak(sentences, follow, self.speed, recording)


class HeadwordColumns(SpokenColumns):
    """A click on the characters plays the recording; one on a syllable's spelling, the syllable."""

    def _play_word(self, place: Place) -> None:
        if self.recording and len(self.sentences[0].words) == 1:
            self.play_from(0)
        else:
            super()._play_word(place)

    def _play_syllable(self, place: Place, row: Row) -> None:
        syllables = [each for word in self.sentences[0].words for each in word.syllables]
        is_whole = len(syllables) == 1 and syllables[0].spoken == syllables[0].citation
        if self.recording and (row == Row.HAN or is_whole):
            self.play_from(0)
        else:
            super()._play_syllable(place, row)
