"""Errors whose message is written for the user: one line that names the cause and the remedy."""


class TaigilexError(Exception):
    """The base of every error that Taigilex raises on purpose."""


class InputError(TaigilexError):
    """The text, file or option that the user gave cannot be used."""


class DataError(TaigilexError):
    """Built or stored data is missing, damaged, or could not be fetched or written."""


class PlaybackError(TaigilexError):
    """No sound output works."""
