"""Where shipped, built and user data live."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent
# The wheel carries `resources` inside the package; an editable install has it at the root.
_SHIPPED = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parents[1]

RESOURCES = _SHIPPED / "resources"
"""Fonts, icons and the interface's text, which belong to no one component."""


def shipped(component: str) -> Path:
    """The folder of a component's own tables and weights."""
    return _PACKAGE / component / "data"


def system_environment() -> dict[str, str]:
    """For running a program of the system's, which must not load a frozen app's libraries."""
    environment = dict(os.environ)
    if getattr(sys, "frozen", False):
        environment.pop("LD_LIBRARY_PATH", None)
        if original := environment.get("LD_LIBRARY_PATH_ORIG"):
            environment["LD_LIBRARY_PATH"] = original
    return environment


@dataclass(frozen=True)
class Home:
    """One folder of built and user data."""

    root: Path

    @classmethod
    def find(cls, folder: str | os.PathLike[str] | None = None) -> "Home":
        """`folder`, else `TAIGILEX_HOME`, else the platform's user-data folder."""
        chosen = folder or os.environ.get("TAIGILEX_HOME")
        default = platformdirs.user_data_dir("Taigilex", appauthor=False)
        return cls(Path(chosen or default).expanduser().absolute())

    @classmethod
    def bundled(cls) -> "Home | None":
        """The read-only data that an installer carries, or None when installed by pip."""
        bundle = getattr(sys, "_MEIPASS", None)
        return cls(Path(bundle) / "data") if bundle else None

    @property
    def lexicon(self) -> Path:
        return self.root / "lexicon.db"

    @property
    def english(self) -> Path:
        """What is built from the `english` and `cantonese` packs."""
        return self.root / "english.db"

    @property
    def voices(self) -> Path:
        return self.root / "voices"

    @property
    def takes(self) -> Path:
        """The syllables that the user has recorded for a voice of their own."""
        return self.root / "takes"

    @property
    def fonts(self) -> Path:
        return self.root / "fonts"

    @property
    def words(self) -> Path:
        """The `words` pack's recordings, with their index."""
        return self.root / "words"

    @property
    def sources(self) -> Path:
        """Pack files as fetched, kept so that a rebuild needs no new download."""
        return self.root / "sources"

    @property
    def notebook(self) -> Path:
        return self.root / "notebook.db"

    @property
    def settings(self) -> Path:
        return self.root / "settings.json"

    @property
    def logs(self) -> Path:
        return self.root / "logs"
