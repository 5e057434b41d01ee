"""A list of the notebook as an Anki deck."""

import os
from collections.abc import Iterable

from taigilex.engine.facade import Taigilex
from taigilex.engine.recordings import headword_recording
from taigilex.exports import Style
from taigilex.notebook import Item


def export_anki(
    engine: Taigilex,
    items: Iterable[Item],
    path: str | os.PathLike[str],
    deck_name: str,
    style: Style | None = None,
    voice: str | None = None,
    accent: str = "common",
) -> None:
    from taigilex.exports.anki import Card, write_anki

    def card(item: Item) -> Card:
        sentence = item.sentence or engine.headword(item.han, item.reading, accent)
        recording = headword_recording(engine, item.han, item.reading, sentence)
        sound = recording or engine.speak(sentence, voice=voice)
        return Card(sentence, item.mandarin, item.english, sound)

    write_anki(map(card, items), path, deck_name, style or Style())
