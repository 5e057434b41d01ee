"""What a word means, in the reader's own language first, and how far its English can be trusted."""

from html import escape

from PySide6.QtWidgets import QLabel

from taigilex.gui.fonts import legible
from taigilex.gui.i18n import locale, tr
from taigilex.gui.widgets.basics import paragraph
from taigilex.gui.widgets.entry_list import Listed
from taigilex.lexicon import Entry, Match
from taigilex.phonology import parse_reading

_MOST_LISTED = 3


def own_language_first(mandarin: str, english: str) -> tuple[str, str]:
    """The meaning to show first, and the other. Only the second is empty if one is."""
    first, second = (english, mandarin) if locale() == "en" else (mandarin, english)
    return (first, second) if first else (second, "")


def english_origin(entry: Entry) -> str:
    """Empty for a dictionary's or the user's own English."""
    if entry.english and entry.via_mandarin:
        return tr("via Mandarin")
    return tr("model-written") if entry.english and entry.model_written else ""


def english_lines(entry: Entry, scale: float, most: int | None = None) -> list[QLabel]:
    """Its senses, its note, and where they are from."""
    if not entry.english:
        return []
    lines = [paragraph("; ".join(entry.english[:most]), scale=scale)]
    if entry.note:
        lines.append(paragraph(entry.note, scale=0.78 * scale))
    if origin := english_origin(entry):
        lines.append(paragraph(origin, "warning" if entry.via_mandarin else "muted", 0.88))
        borrowed = tr("This is the English of its Mandarin equivalent, and may not all fit.")
        written = tr("A language model wrote this, and no person has checked it.")
        lines[-1].setToolTip(borrowed if entry.via_mandarin else written)
    return lines


def as_listed(entry: Entry, spelt: str) -> Listed:
    english = "; ".join(entry.english[:_MOST_LISTED])
    if english and entry.via_mandarin:
        english += f" ({english_origin(entry)})"
    meanings = own_language_first("、".join(entry.mandarin[: _MOST_LISTED + 1]), english)
    has_characters = entry.han and not parse_reading(entry.han)
    title, reading = (entry.han, spelt) if has_characters else (spelt, "")
    tag = {Match.EAR: tr("sounds like"), Match.NEAR: tr("close to")}.get(entry.match, "")
    return Listed(title, reading, *meanings, tag)


def as_tooltip(entry: Entry, spelt: str) -> str:
    """Rich text, which is the only kind that a tooltip wraps."""
    english = "; ".join(entry.english[:4])
    if origin := english_origin(entry):
        english += f" ({origin})"
    meanings = own_language_first("、".join(entry.mandarin[:4]), english)
    head, *lines = (
        escape(legible(text)) for text in (f"{entry.han} {spelt}", *meanings, entry.note)
    )
    return "<br>".join([f"<big>{head}</big>", *filter(None, lines)])
