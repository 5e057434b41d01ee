"""Gathers the licence of everything that an installer carries."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from taigilex.install.packs import credits_beside_the_lexicon
from taigilex.lexicon import CREDITS, Lexicon
from taigilex.paths import RESOURCES, Home
from taigilex.speech.voicebank import read_voice_info

_HERE = Path(__file__).parent
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|^ofl", re.IGNORECASE)
_NOTICE = """\
Taigilex is under the MIT licence (Taigilex.txt). It carries the following.

Qt and PySide6 are used under the GNU LGPL version 3 (LGPL-3.txt, with GPL-3.txt), unchanged and as
shared libraries that you may replace with your own builds. Their source is at
https://download.qt.io/official_releases/ and the notices of the code inside Qt are at
https://doc.qt.io/qt-6/licenses-used-in-qt.html
libsndfile, with LAME and mpg123, is used in the same way under the GNU LGPL (LGPL-2.1.txt); its
source is at https://github.com/libsndfile/libsndfile
PortAudio is under the licence in PortAudio.txt, and OpenSSL under Apache-2.0.txt.

The texts of the Creative Commons licences named below are at https://creativecommons.org/licenses/
The Ministry of Education's text is shown, and its recordings are played, unaltered. The voices are
cut from, or averaged over, the recordings credited with them, and are shared under the same
licence.
"""


def write_licences(folder: Path, data: Home) -> None:
    shutil.copytree(_HERE / "licence_texts", folder)
    shutil.copy(_HERE.parent / "LICENSE", folder / "Taigilex.txt")
    shutil.copy(_HERE.parent / "NOTICE.md", folder / "Taigilex-weights-and-tables.txt")
    shutil.copy(_python_licence(), folder / "Python.txt")
    shutil.copy(RESOURCES / "fonts" / "OFL.txt", folder / "font-Taigilex.txt")
    (font_licence,) = data.sources.glob("tauhu-tw/*/LICENSE.txt")
    shutil.copy(font_licence, folder / "font-Tauhu-Oo.txt")
    lines = [_NOTICE, "Data:", *_data_credits(data), "", "Python packages:"]
    for package in _dependencies("taigilex", {}).values():
        lines.append(f"  {package.name} {package.version}: {_licence_name(package)}")
        if texts := _licence_texts(package):
            (folder / f"{package.name}.txt").write_text("\n\n".join(texts), "utf-8")
    (folder / "README.txt").write_text("\n".join(lines) + "\n", "utf-8")


def add_system_licences(folder: Path, libraries: Iterable[str]) -> None:
    """The notices of the system's libraries in a Linux bundle, from a Debian-like build machine."""
    names = [f"*/{Path(library).name}" for library in libraries if "site-packages" not in library]
    owners = subprocess.run(["dpkg", "-S", *names], capture_output=True, text=True, check=False)
    for package in {line.partition(":")[0] for line in owners.stdout.splitlines()}:
        notice = Path("/usr/share/doc") / package / "copyright"
        if notice.exists():
            shutil.copy(notice, folder / f"{package}.txt")


def _python_licence() -> Path:
    folders = (sysconfig.get_path("stdlib"), sys.base_prefix)
    return next(path for f in folders if (path := Path(f) / "LICENSE.txt").exists())


def _data_credits(data: Home) -> list[str]:
    with Lexicon(data.lexicon) as lexicon:
        credits = [CREDITS[source] for source in lexicon.sources()]
    built = {"words": data.words, "english": data.english}
    credits += credits_beside_the_lexicon(pack for pack, path in built.items() if path.exists())
    voices = [read_voice_info(folder) for folder in sorted(data.voices.iterdir())]
    return [f"  {c.title}: {c.authors} ({c.licence})" for c in credits] + [
        f"  Voice {voice.name}: {voice.credit}" for voice in voices
    ]


def _dependencies(
    name: str, found: dict[str, metadata.Distribution]
) -> dict[str, metadata.Distribution]:
    for requirement in metadata.requires(name) or ():
        if "extra" in requirement.partition(";")[2]:
            continue
        try:
            package = metadata.distribution(re.split(r"[^\w.-]", requirement)[0])
        except metadata.PackageNotFoundError:
            continue  # needed only on another platform
        if package.name not in found:
            found[package.name] = package
            _dependencies(package.name, found)
    return found


def _licence_name(package: metadata.Distribution) -> str:
    about = package.metadata
    classified = [c for c in about.get_all("Classifier") or () if c.startswith("License")]
    names = (
        *(about.get_all("License-Expression") or ()),
        *(classifier.rpartition(" :: ")[2] for classifier in classified),
        *(about.get_all("License") or ()),
        f"see {package.name}.txt",
    )
    return str(names[0]).splitlines()[0]


def _licence_texts(package: metadata.Distribution) -> list[str]:
    return [
        Path(str(file.locate())).read_text("utf-8", errors="replace")
        for file in package.files or ()
        if _LICENCE_FILE.search(file.name) and file.suffix not in (".py", ".pyc")
    ]
