"""Errors whose message is written for the user: one line that names the cause and the remedy."""

import errno
import sqlite3
from enum import StrEnum, auto

_FULL = (errno.ENOSPC, errno.EDQUOT)


class Code(StrEnum):
    """The kind of an error, by which the window explains it in the user's language."""

    OTHER = auto()
    """The message says it all."""

    # The machine
    DISK_FULL = auto()
    CANNOT_READ = auto()
    CANNOT_WRITE = auto()
    NO_SOUND_OUTPUT = auto()

    # Recording
    NO_MICROPHONE = auto()
    MICROPHONE_REFUSED = auto()
    MICROPHONE_LOST = auto()
    SILENT_RECORDING = auto()
    CLIPPED_RECORDING = auto()
    OTHER_WORDS = auto()
    TOO_LONG_TO_COMPARE = auto()
    NARROW_RANGE = auto()

    # Users' files
    FILE_KIND = auto()
    FILE_DAMAGED = auto()
    FILE_LOCKED = auto()
    NO_TEXT_LAYER = auto()
    FILE_TOO_LARGE = auto()
    NOT_A_LESSON = auto()
    NEWER_FORMAT = auto()
    NO_HEADINGS = auto()
    NOTHING_TO_SPEAK = auto()
    NO_ROWS = auto()
    TOO_LITTLE_TO_ASK = auto()

    # Words and the notebook
    NOT_A_READING = auto()
    SYLLABLE_COUNT = auto()
    EMPTY_WORD = auto()
    LIST_NAME = auto()
    NOTEBOOK_DAMAGED = auto()
    NOTEBOOK_UNAVAILABLE = auto()

    # Shipped and built data
    INSTALLATION_DAMAGED = auto()
    DATA_DAMAGED = auto()
    PACK_LOST = auto()
    PACK_MISSING = auto()
    DOWNLOAD_FAILED = auto()
    BAD_MIRROR = auto()
    NO_PACKS_TO_SAVE = auto()
    SETUP_RUNNING = auto()
    BUILD_CUT_SHORT = auto()


class TaigilexError(Exception):
    """The base of every error that Taigilex raises on purpose."""

    def __init__(self, *message: object, code: Code = Code.OTHER) -> None:
        super().__init__(*message)
        self.code = code


class InputError(TaigilexError):
    """The text, file or option that the user gave cannot be used."""


class DataError(TaigilexError):
    """Built or stored data is missing, damaged, or could not be fetched or written."""


class PlaybackError(TaigilexError):
    """No sound output works."""


class MicrophoneError(TaigilexError):
    """Nothing can be recorded."""


def write_failure(error: Exception, otherwise: Code = Code.CANNOT_WRITE) -> Code:
    """Why the system or SQLite could not write."""
    is_full = getattr(error, "errno", None) in _FULL or (
        getattr(error, "sqlite_errorcode", 0) & 0xFF == sqlite3.SQLITE_FULL
    )
    return Code.DISK_FULL if is_full else otherwise
