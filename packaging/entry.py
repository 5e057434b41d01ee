"""Where both frozen programs start."""

import ctypes.util
import os
import sys
from pathlib import Path

from taigilex.cli import main


def _use_bundled_libraries_on_linux() -> None:
    bundle = Path(getattr(sys, "_MEIPASS", "."))
    find_on_system = ctypes.util.find_library

    # sounddevice asks the system's linker cache for PortAudio, which does not list the bundle.
    def find_library(name: str) -> str | None:
        bundled = next(bundle.glob(f"lib{name}.so*"), None)
        return str(bundled) if bundled else find_on_system(name)

    ctypes.util.find_library = find_library
    # The loader has read this already; a system player that we start must not inherit it.
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.get("LD_LIBRARY_PATH_ORIG"):
        os.environ["LD_LIBRARY_PATH"] = original


if __name__ == "__main__":
    if sys.platform == "linux":
        _use_bundled_libraries_on_linux()
    sys.exit(main())
