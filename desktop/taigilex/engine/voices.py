"""The voices of one home, each opened when first needed."""

import threading
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from taigilex.errors import InputError
from taigilex.install.deferred_voice import ensure_builtin_voice
from taigilex.paths import Home

if TYPE_CHECKING:
    from taigilex.speech.synthesiser import Synthesiser

_BEST_FIRST = ("recorded", "builtin")


class Voices:
    def __init__(self, home: Home, folders: Mapping[str, Path]) -> None:
        self._home = home
        self._folders = dict(folders)
        self._open: dict[str, Synthesiser] = {}
        self._lock = threading.Lock()
        ours = [name for name in _BEST_FIRST if name in folders]
        self.names = (*ours, *sorted(folders.keys() - set(ours)))

    def synthesiser(self, name: str | None) -> "Synthesiser":
        from taigilex.speech.synthesiser import Synthesiser
        from taigilex.speech.voicebank import Voicebank

        name = name or self.names[0]
        if name not in self._folders:
            remedy = "; `taigilex setup` builds it" if name == "recorded" else ""
            raise InputError(
                f"there is no voice named {name}, only {', '.join(self.names)}{remedy}"
            )
        if name == "builtin" and name not in self._open and not self._folders[name].exists():
            self._folders[name] = ensure_builtin_voice(self._home)
        with self._lock:
            if name not in self._open:
                self._open[name] = Synthesiser(Voicebank.open(self._folders[name]))
            return self._open[name]
