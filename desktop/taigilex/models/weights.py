"""Loads and saves every file of measured weights.

`config.json` beside the files gives each one's version and checksum, and `CARD.md` says what it
does, what it learnt from and how to make it again.
"""

import gzip
import hashlib
import io
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.errors import Code, DataError

Arrays = Mapping[str, NDArray[Any]]

CONFIG = "config.json"


class WeightsFile(NamedTuple):
    path: Path
    version: int
    """Raise it with any change to the features or the layout, so that old weights are refused."""

    def in_folder(self, folder: Path) -> "WeightsFile":
        """The same file somewhere else, for a training run that leaves the shipped one alone."""
        return self._replace(path=folder / self.path.name)

    def arrays(self) -> Arrays:
        with np.load(io.BytesIO(self.read())) as archive:
            return dict(archive)

    def json(self) -> Any:
        content = self.read()
        return json.loads(gzip.decompress(content) if self.path.suffix == ".gz" else content)

    def read(self) -> bytes:
        """The file's bytes, exactly as training wrote them."""
        try:
            listed = json.loads(self.path.with_name(CONFIG).read_bytes())[self.path.name]
            version, checksum = listed["version"], listed["sha256"]
            content = self.path.read_bytes()
        except (OSError, ValueError, LookupError, TypeError) as error:
            raise self._unusable("is missing or damaged") from error
        if hashlib.sha256(content).hexdigest() != checksum:
            raise self._unusable("is missing or damaged")
        if version != self.version:
            raise self._unusable(f"has version {version}, and this Taigilex needs {self.version}")
        return content

    def save_arrays(self, arrays: Arrays) -> None:
        content = io.BytesIO()
        np.savez_compressed(content, allow_pickle=False, **arrays)
        self.save(content.getvalue())

    def save_json(self, value: object) -> None:
        content = json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
        self.save(gzip.compress(content, mtime=0) if self.path.suffix == ".gz" else content)

    def save(self, content: bytes) -> None:
        """Writes the file, and records its version and checksum."""
        config = self.path.with_name(CONFIG)
        config.parent.mkdir(parents=True, exist_ok=True)
        listed = json.loads(config.read_bytes()) if config.exists() else {}
        checksum = hashlib.sha256(content).hexdigest()
        listed[self.path.name] = {"version": self.version, "sha256": checksum}
        self.path.write_bytes(content)
        config.write_bytes(json.dumps(listed, indent=2, sort_keys=True).encode() + b"\n")

    def _unusable(self, fault: str) -> DataError:
        return DataError(
            f"{self.path} {fault}; install Taigilex again.", code=Code.INSTALLATION_DAMAGED
        )
