"""Packs the frozen folder as an archive that runs from wherever it is unpacked."""

import platform
import shutil
import subprocess
import tarfile
from pathlib import Path

from licences import add_system_licences
from taigilex.version import __version__


def strip_debug_symbols(bundle: Path) -> None:
    """Not from every library: stripping breaks those that a wheel's build has patched."""
    patterns = ("libpython*", "python3*/lib-dynload/*.so", "fontTools/**/*.so")
    files = [file for pattern in patterns for file in (bundle / "_internal").glob(pattern)]
    if files:
        subprocess.run(["strip", "--strip-debug", *files], check=True)


def make_linux_bundle(bundle: Path, stage: Path, dist: Path) -> Path:
    libraries = (stage / "libraries.txt").read_text("utf-8").splitlines()
    # The freezer copies these from the build machine, and says nothing when they are absent.
    for needed in ("libportaudio", "libxcb-cursor", "libxcb-icccm", "libxkbcommon-x11"):
        if not any(needed in library for library in libraries):
            raise SystemExit(f"{needed} is not installed here; see docs/installers.md")
    add_system_licences(bundle / "licences", libraries)
    shutil.copy(stage / "taigilex.png", bundle)
    shutil.copy(Path(__file__).with_name("add-to-menu.sh"), bundle)
    packed = dist / f"Taigilex-{__version__}-linux-{platform.machine()}.tar"
    with tarfile.open(packed, "w") as archive:
        archive.add(bundle, bundle.name, filter=_readable_by_all)
    subprocess.run(["xz", "--force", "--threads=0", "-8", packed], check=True)
    return packed.with_suffix(".tar.xz")


def _readable_by_all(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    member.mode = 0o755 if member.mode & 0o100 else 0o644
    return member
