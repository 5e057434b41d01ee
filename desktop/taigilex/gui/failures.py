"""The lower layers word their errors in English; the Chinese interface explains each common kind.

A kind is known by a phrase of its message, and tests/gui/test_failures.py provokes the real ones.
"""

import re

from taigilex.gui.i18n import locale, tr


def explained(message: str) -> str:
    """`message` for the user. Its English stays below the Chinese, as it names the file or word."""
    sentence = message[:1].upper() + message[1:] if re.match(r"[a-z]+ ", message) else message
    return f"{advice_for(message)}\n{sentence}".strip()


def advice_for(message: str) -> str:
    """Empty in the English interface, where the message says it all, and for a rare kind."""
    kinds = {} if locale() == "en" else _advice()
    return next((text for kind, text in kinds.items() if re.search(kind, message, re.I)), "")


def _advice() -> dict[str, str]:
    """The first that fits is used, so causes come before the actions that they spoil."""
    return {
        "No space left|disk is full": tr("The disk is full. Free some space and try again."),
        "newer Taigilex|later Taigilex": tr("A newer Taigilex made this. Upgrade to open it."),
        "Could not download": tr(
            "The download failed. Check the network and try again, or choose “From a folder…”."
        ),
        "The mirror |wrong checksum": tr(
            "That folder lacks the packs' files, or they are damaged. Copy it again, or download."
        ),
        "Another setup": tr("Another window is installing data. Try again when it has finished."),
        "build was cut short": tr("The build was cut short. Close other programs and try again."),
        "pack's data was damaged": tr("A pack was damaged. Get it again under Data."),
        "notebook was damaged": tr("The notebook was damaged. It is kept, and a new one begun."),
        "cannot use the notebook": tr(
            "The notebook cannot be used just now. Close other Taigilex windows and try again."
        ),
        "not a reading in": tr("That reading is not POJ or Tâi-lô. Type it like tsiah8-png7."),
        "characters, but .* syllables": tr("The characters and the syllables differ in number."),
        "needs its characters|neither characters": tr("A word needs its characters or a reading."),
        "list needs a name|already a list": tr("Give the list a name that no other list has."),
        "row of headings": tr("The first row must name the columns: 漢字, 羅馬字, 華語, 英語."),
        "over the limit|unpacks to": tr("The file is too large. Split it into smaller ones."),
        "not a Taigilex lesson": tr("This is not a Taigilex lesson, or it is damaged."),
        "not text in|copy its text|not a Word doc|is not valid ": tr(
            "This kind of file cannot be read. Save it as .docx or UTF-8 text, or paste its text."
        ),
        "; save it (again|as CSV)|cannot be read:": tr(
            "The file is damaged or locked. Open it in its own program and save it again."
        ),
        "install Taigilex again": tr("A part of Taigilex is missing. Install it again."),
        "`taigilex setup`": tr("The data is damaged. Start Taigilex again to repair it."),
        "cannot write|cannot use": tr(
            "It cannot be saved there. Close the file in other programs, or choose another folder."
        ),
        "cannot read": tr("The file cannot be opened. It may have been moved, or be locked."),
    }
