"""Derives Taigilex's fonts from Noto Sans whenever pip or build makes the package.

Their outlines are Noto's, so they are never committed.
"""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class FontHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        for script in ("latin_font.py", "rare_font.py"):
            runpy.run_path(str(root / "packaging" / script))["write"](root / "resources" / "fonts")
