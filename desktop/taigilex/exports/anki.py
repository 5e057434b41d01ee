"""An Anki deck whose cards speak."""

import hashlib
import os
import sqlite3
import tempfile
import zlib
from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import NamedTuple

import genanki

from taigilex.documents import replacing
from taigilex.errors import DataError, write_failure
from taigilex.exports.audio import write_mp3
from taigilex.exports.style import Style
from taigilex.phonology import Spelling
from taigilex.sentence import Sentence, romanise
from taigilex.speech.audio import Audio
from taigilex.speech.recordings import CREDIT, Recording

# Anki knows the note type by this number, so it never changes.
_MODEL_ID = 1_724_531_908
_ANSWER = (
    '<div class="han">{{Han}}</div><div>{{Romanisation}}</div>'
    '<div class="spoken">{{Spoken}}</div>{{Audio}}'
)
_MEANING = "<div>{{Mandarin}}</div><div>{{English}}</div>"
_CSS = (
    '.card{font:24px "Noto Sans","Noto Sans TC",sans-serif;text-align:center;line-height:1.6}'
    ".han{font-size:44px}.spoken{opacity:.65}"
)
# In the sound's own field, since another field would make another note type.
_RECORDING_CREDIT = (
    '<div style="font-size:12px;opacity:.65">'
    f"{CREDIT.title_zh} · {CREDIT.authors} · {CREDIT.licence}</div>"
)


class Card(NamedTuple):
    sentence: Sentence
    mandarin: str
    english: str
    audio: Audio | Recording


def write_anki(
    cards: Iterable[Card], path: str | os.PathLike[str], deck_name: str, style: Style
) -> None:
    """Importing a later export of the same list updates its notes rather than doubling them."""
    deck = genanki.Deck(2**30 + zlib.crc32(deck_name.encode()) % 2**30, deck_name)
    model = _model()
    with replacing(path) as draft, tempfile.TemporaryDirectory() as media:
        for card in cards:
            sentence = card.sentence
            identity = f"{sentence.han} {romanise(sentence, Spelling.TAILO, numbers=True)}"
            texts = (
                sentence.han,
                romanise(sentence, style.spelling, style.numbers),
                romanise(sentence, style.spelling, style.numbers, spoken=True),
                card.mandarin,
                card.english,
            )
            fields = [*map(_as_text, texts), _sound(card, Path(media), style)]
            deck.add_note(genanki.Note(model, fields, guid=genanki.guid_for(identity)))
        try:
            genanki.Package(deck, sorted(map(str, Path(media).iterdir()))).write_to_file(str(draft))
        except sqlite3.Error as error:
            raise DataError(f"cannot write {path}: {error}", code=write_failure(error)) from None


def _model() -> genanki.Model:
    names = ("Han", "Romanisation", "Spoken", "Mandarin", "English", "Audio")
    return genanki.Model(
        _MODEL_ID,
        "Taigilex",
        fields=[{"name": name} for name in names],
        templates=[
            {
                "name": "Read",
                "qfmt": '<div class="han">{{Han}}</div>',
                "afmt": f"{_ANSWER}<hr id=answer>{_MEANING}",
            },
            {"name": "Say", "qfmt": _MEANING, "afmt": f"{_MEANING}<hr id=answer>{_ANSWER}"},
        ],
        css=_CSS,
    )


def _as_text(text: str) -> str:
    """Brackets too are markup to Anki, as in [sound:…] and [latex]."""
    return escape(text).replace("[", "&#91;").replace("\\", "&#92;")


def _sound(card: Card, folder: Path, style: Style) -> str:
    if isinstance(card.audio, Recording):
        name = f"taigilex-{hashlib.sha256(card.audio.mp3).hexdigest()[:20]}.mp3"
        (folder / name).write_bytes(card.audio.mp3)
        return f"[sound:{name}]{_RECORDING_CREDIT}"
    if not card.audio.times:
        return ""
    name = f"taigilex-{hashlib.sha256(card.audio.samples.tobytes()).hexdigest()[:20]}.mp3"
    with write_mp3(folder / name, style) as add:
        add(card.sentence, card.audio)
    return f"[sound:{name}]"
