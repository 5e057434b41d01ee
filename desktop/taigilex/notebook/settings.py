"""The user's remembered choices, in a JSON file."""

import json
from enum import Enum
from pathlib import Path
from typing import Any, TypeVar, cast

from taigilex.documents import replacing, set_aside

_VERSION = 1
_Value = TypeVar("_Value")


class SettingsFile:
    """Keys that it does not know, such as a newer version's or another window's, are kept."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.set_aside: Path | None = None
        """Where a damaged file was moved to."""
        self._values = self._load()

    def get(self, key: str, default: _Value) -> _Value:
        """The stored value, or `default` if there is none of the same type."""
        value = self._values.get(key, default)
        if isinstance(default, Enum):
            return cast(_Value, next((m for m in type(default) if m.value == value), default))
        if isinstance(default, float) and type(value) is int:
            value = float(value)
        return value if type(value) is type(default) else default

    def set(self, key: str, value: object) -> None:
        """Holds the value from now on, even if saving it raises DataError."""
        self._values[key] = value = value.value if isinstance(value, Enum) else value
        stored = {"version": _VERSION} | self._load() | {key: value}
        with replacing(self.path, make_folder=True) as draft:
            draft.write_text(json.dumps(stored, indent=1), encoding="utf-8")

    def _load(self) -> dict[str, Any]:
        try:
            values = json.loads(self.path.read_bytes())
        except (FileNotFoundError, NotADirectoryError):
            return {}
        except (OSError, ValueError, RecursionError):
            values = None
        if isinstance(values, dict):
            return values
        self.set_aside = set_aside(self.path)
        return {}
