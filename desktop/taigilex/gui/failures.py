"""The lower layers word their errors in English; the Chinese interface explains each code."""

import re

from taigilex.errors import Code, TaigilexError
from taigilex.gui.i18n import locale, tr


def explained(error: TaigilexError) -> str:
    """The error for the user. Its English stays below the Chinese, as it names the file or word."""
    message = str(error)
    sentence = message[:1].upper() + message[1:] if re.match(r"[a-z]+ ", message) else message
    return f"{advice_for(error)}\n{sentence}".strip()


def advice_for(error: TaigilexError) -> str:
    """Empty in the English interface, where the message says it all, and for `Code.OTHER`."""
    return "" if locale() == "en" else _advice().get(error.code, "")


def _advice() -> dict[Code, str]:
    return {
        Code.DISK_FULL: tr("The disk is full. Free some space and try again."),
        Code.CANNOT_READ: tr("The file cannot be opened. It may have been moved, or be locked."),
        Code.CANNOT_WRITE: tr(
            "It cannot be saved there. Close the file in other programs, or choose another folder."
        ),
        Code.NO_SOUND_OUTPUT: tr("There is no sound output. Connect a speaker."),
        Code.NO_MICROPHONE: tr("No microphone was found. Connect one and try again."),
        Code.MICROPHONE_REFUSED: tr(
            "The microphone is not allowed, or is muted or busy. See the system's privacy settings."
        ),
        Code.MICROPHONE_LOST: tr("The microphone stopped answering. Plug it in again."),
        Code.SILENT_RECORDING: tr("No voice was heard. Speak up, nearer to the microphone."),
        Code.CLIPPED_RECORDING: tr("That was too loud. Move back, or turn the microphone down."),
        Code.OTHER_WORDS: tr("That sounded like other words. Say just this, once."),
        Code.TOO_LONG_TO_COMPARE: tr("That is too long. Compare a sentence at a time."),
        Code.NARROW_RANGE: tr("Those were all on one pitch. Make high and low further apart."),
        Code.FILE_KIND: tr(
            "This kind of file cannot be read. Save it as .docx or UTF-8 text, or paste its text."
        ),
        Code.FILE_DAMAGED: tr(
            "The file is damaged or locked. Open it in its own program and save it again."
        ),
        Code.FILE_LOCKED: tr("The file is locked with a password. Save a copy without one."),
        Code.NO_TEXT_LAYER: tr(
            "This PDF has no text that can be read. Use the original, or text recognition (OCR)."
        ),
        Code.FILE_TOO_LARGE: tr("The file is too large. Split it into smaller ones."),
        Code.NOT_A_LESSON: tr("This is not a Taigilex lesson, or it is damaged."),
        Code.NEWER_FORMAT: tr("A newer Taigilex made this. Upgrade to open it."),
        Code.NO_HEADINGS: tr("The first row must name the columns: 漢字, 羅馬字, 華語, 英語."),
        Code.NOTHING_TO_SPEAK: tr("This text has no Taiwanese to speak."),
        Code.NO_ROWS: tr("A handout needs the characters or a romanisation."),
        Code.TOO_LITTLE_TO_ASK: tr("There are too few words for this exercise. Try another."),
        Code.NOT_A_READING: tr("That reading is not POJ or Tâi-lô. Type it like tsiah8-png7."),
        Code.SYLLABLE_COUNT: tr("The characters and the syllables differ in number."),
        Code.EMPTY_WORD: tr("A word needs its characters or a reading."),
        Code.LIST_NAME: tr("Give the list a name that no other list has."),
        Code.NOTEBOOK_DAMAGED: tr("The notebook was damaged. It is kept, and a new one begun."),
        Code.NOTEBOOK_UNAVAILABLE: tr(
            "The notebook cannot be used just now. Close other Taigilex windows and try again."
        ),
        Code.INSTALLATION_DAMAGED: tr("A part of Taigilex is missing. Install it again."),
        Code.DATA_DAMAGED: tr("The data is damaged. Start Taigilex again to repair it."),
        Code.PACK_MISSING: tr("This needs another pack. Get it under Data."),
        Code.PACK_LOST: tr("A pack was damaged. Get it again under Data."),
        Code.DOWNLOAD_FAILED: tr(
            "The download failed. Check the network and try again, or choose “From a folder…”."
        ),
        Code.BAD_MIRROR: tr(
            "The packs' files are missing from it, or damaged. Copy it again, or download."
        ),
        Code.NO_PACKS_TO_SAVE: tr(
            "There is no downloaded pack to save. Those that came with Taigilex need no saving."
        ),
        Code.SETUP_RUNNING: tr(
            "Another window is installing data. Try again when it has finished."
        ),
        Code.BUILD_CUT_SHORT: tr("The build was cut short. Close other programs and try again."),
    }
