"""Builds this platform's offline installer into dist/, and smoke-tests the app inside it."""

import argparse
import os
import shutil
import subprocess
import sys
from pathlib import Path

from icons import write_icons
from licences import write_licences
from linux_bundle import make_linux_bundle, strip_debug_symbols
from macos_image import make_disk_image
from macos_minimum import check_minimum
from smoke import smoke_test
from taigilex.cli.console import prepare_streams, progress_bar
from taigilex.errors import TaigilexError
from taigilex.install.setup import ensure_data, run_setup
from taigilex.install.words.staging import stage_words
from taigilex.paths import Home
from taigilex.speech.voicebank_writer import write_packed_copy
from windows_installer import make_windows_installer

_HERE = Path(__file__).resolve().parent
_PACKS = ("dictionary", "voice", "words", "english")
_LARGEST_MB = 260


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--sources",
        type=Path,
        default=os.environ.get("TAIGILEX_SOURCES"),
        help="a mirror of the packs; without one they are downloaded",
    )
    parser.add_argument(
        "--home", type=Path, help="a home whose built packs are used; it gains any that it lacks"
    )
    parser.add_argument("--work", type=Path, default=_HERE.parent / "build")
    parser.add_argument("--dist", type=Path, default=_HERE.parent / "dist")
    options = parser.parse_args()
    prepare_streams()
    work, dist = options.work.absolute(), options.dist.absolute()
    stage = work / "stage"
    shutil.rmtree(stage, ignore_errors=True)
    dist.mkdir(parents=True, exist_ok=True)

    home = Home.find(options.home or work / "home")
    _build_packs(home, options.sources, afresh=not options.home)
    _stage_data(home, Home(stage / "data"))
    write_icons(stage)
    write_licences(stage / "licences", home)
    installer = _wrap(_freeze(stage, work), stage, dist)
    megabytes = installer.stat().st_size / 1e6
    print(f"{installer}: {megabytes:.0f} MB")
    if megabytes > _LARGEST_MB:
        raise SystemExit(f"an installer must stay under {_LARGEST_MB} MB")


def _build_packs(home: Home, sources: Path | None, afresh: bool) -> None:
    try:
        with progress_bar() as progress:
            built = () if afresh else ensure_data(home, progress).packs
            if lacking := [pack for pack in _PACKS if pack not in built]:
                run_setup(home, lacking, sources, progress)
    except TaigilexError as error:
        raise SystemExit(str(error)) from None


def _stage_data(home: Home, staged: Home) -> None:
    data = ensure_data(home)
    if set(data.packs) != set(_PACKS):
        raise SystemExit(f"{home.root} holds packs that may not be shipped; delete it")
    # The built-in voice is left out: it is 18 MB to download, and renders when it is first chosen.
    write_packed_copy(data.voices["recorded"], staged.voices / "recorded")
    shutil.copytree(home.fonts, staged.fonts)
    shutil.copyfile(data.lexicon, staged.lexicon)
    shutil.copyfile(home.english, staged.english)
    if lacking := stage_words(home, staged):
        raise SystemExit(f"{len(lacking):,} recordings are missing, such as {lacking[0]}")


def _freeze(stage: Path, work: Path) -> Path:
    frozen = work / "frozen"
    folders = ["--distpath", str(frozen), "--workpath", str(work / "pyinstaller")]
    command = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *folders]
    environment = os.environ | {"TAIGILEX_STAGE": str(stage)}
    subprocess.run([*command, str(_HERE / "taigilex.spec")], check=True, env=environment)
    return frozen


def _wrap(frozen: Path, stage: Path, dist: Path) -> Path:
    if sys.platform == "darwin":
        check_minimum(frozen / "Taigilex.app")
        smoke_test(frozen / "Taigilex.app" / "Contents" / "MacOS" / "taigilex")
        return make_disk_image(frozen / "Taigilex.app", stage, dist)
    bundle = frozen / "Taigilex"
    shutil.copytree(stage / "licences", bundle / "licences")
    if sys.platform == "win32":
        smoke_test(bundle / "taigilex.exe")
        return make_windows_installer(bundle, stage, dist)
    strip_debug_symbols(bundle)
    smoke_test(bundle / "taigilex")
    return make_linux_bundle(bundle, stage, dist)


if __name__ == "__main__":
    main()
