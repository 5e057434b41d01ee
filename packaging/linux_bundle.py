"""Packs the frozen folder as an archive that runs from wherever it is unpacked."""

import platform
import shutil
import tarfile
from pathlib import Path

from licences import add_system_licences
from taigilex.version import __version__


def make_linux_bundle(bundle: Path, stage: Path, dist: Path) -> Path:
    libraries = (stage / "libraries.txt").read_text("utf-8").splitlines()
    # The freezer copies these from the build machine, and says nothing when they are absent.
    for needed in ("libportaudio", "libxcb-cursor", "libxcb-icccm", "libxkbcommon-x11"):
        if not any(needed in library for library in libraries):
            raise SystemExit(f"{needed} is not installed here; see docs/installers.md")
    add_system_licences(bundle / "licences", libraries)
    shutil.copy(stage / "taigilex.png", bundle)
    shutil.copy(Path(__file__).with_name("add-to-menu.sh"), bundle)
    output = dist / f"Taigilex-{__version__}-linux-{platform.machine()}.tar.xz"
    with tarfile.open(output, "w:xz") as archive:
        archive.add(bundle, bundle.name, filter=_readable_by_all)
    return output


def _readable_by_all(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    member.mode = 0o755 if member.mode & 0o100 else 0o644
    return member
