"""Where both frozen programs start."""

import ctypes.util
import multiprocessing
import os
import sys
from pathlib import Path


def _use_bundled_libraries_on_linux() -> None:
    bundle = Path(getattr(sys, "_MEIPASS", "."))
    find_on_system = ctypes.util.find_library

    # sounddevice asks the system's linker cache for PortAudio, which does not list the bundle.
    def find_library(name: str) -> str | None:
        bundled = next(bundle.glob(f"lib{name}.so*"), None)
        return str(bundled) if bundled else find_on_system(name)

    ctypes.util.find_library = find_library


if __name__ == "__main__":
    if sys.platform == "linux":
        _use_bundled_libraries_on_linux()
    # Before NumPy loads. Our matrices are small, and each further thread holds a large buffer.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    multiprocessing.freeze_support()  # the window builds data in a child process
    from taigilex.cli import main

    sys.exit(main())
