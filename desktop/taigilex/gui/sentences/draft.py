"""Text that was never saved, kept in a file so that it comes back at the next start."""

from pathlib import Path

from taigilex.documents import replacing
from taigilex.errors import TaigilexError


class Draft:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._ours = ""

    def restore(self) -> str:
        self._ours = self._read()
        return self._ours

    def keep(self, text: str) -> bool:
        """Whether `text` is now safe. Another window's draft is never written over."""
        stored = self._read()
        if stored not in ("", self._ours, text):
            return False
        if stored != text:
            try:
                with replacing(self._path) as draft:
                    draft.write_text(text, encoding="utf-8", errors="replace")
            except TaigilexError:  # a full disk must not interrupt typing; closing asks instead
                return False
        self._ours = self._read()
        return True

    def _read(self) -> str:
        try:
            return self._path.read_text(encoding="utf-8", errors="replace")
        except OSError:
            return ""
