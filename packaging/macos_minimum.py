"""The oldest macOS that the app declares, and a check that every binary in it agrees."""

from collections.abc import Iterator
from pathlib import Path

MINIMUM = (12, 0)
"""Set by Qt and PDFium."""

_MAGIC = (b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe")  # of 64-bit and of universal binaries


def check_minimum(app: Path) -> None:
    """pip takes the wheel for the newest macOS that the build machine can run, and says nothing."""
    for path in app.rglob("*"):
        if (needed := max(_versions_needed(path), default=MINIMUM)) > MINIMUM:
            raise SystemExit(
                f"{path.name} needs macOS {needed[0]}.{needed[1]}; see docs/installers.md"
            )


def _versions_needed(path: Path) -> Iterator[tuple[int, int]]:
    from macholib.MachO import MachO  # comes with PyInstaller on macOS

    if path.is_symlink() or not path.is_file():
        return
    with path.open("rb") as file:
        if file.read(4) not in _MAGIC:
            return
    for header in MachO(str(path), allow_unknown_load_commands=True).headers:
        for load, command, _ in header.commands:
            field = {"LC_BUILD_VERSION": "minos", "LC_VERSION_MIN_MACOSX": "version"}
            if name := field.get(load.get_cmd_name()):
                version = int(getattr(command, name))
                yield version >> 16, version >> 8 & 0xFF
