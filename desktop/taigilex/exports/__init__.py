"""Audio, handouts, subtitles and Anki decks."""

from taigilex.exports.formats import FORMATS, export_format, needs_audio, open_export
from taigilex.exports.style import Style

__all__ = ["FORMATS", "Style", "export_format", "needs_audio", "open_export"]
