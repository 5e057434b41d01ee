"""Which files make up each pack, where they are published, and their checksums."""

import hashlib
import unicodedata
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from taigilex.paths import shipped

FOLDER = shipped("install")


class PackFile(NamedTuple):
    pack: str
    repo: str
    commit: str
    path: str
    size: int
    """In bytes, as published."""
    sha256: str
    """Of the file; for a recording, of its 16-bit little-endian samples."""

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def is_recording(self) -> bool:
        return self.path.endswith(".wav")

    def inside(self, mirror: Path) -> Path:
        return mirror / self.repo / self.path

    def copies_in(self, mirror: Path) -> list[Path]:
        """A mirror may hold a recording as FLAC, and one made on a Mac decomposes its names."""
        names = dict.fromkeys([self.path, unicodedata.normalize("NFD", self.path)])
        paths = [mirror / self.repo / name for name in names]
        if self.is_recording:
            paths.append(paths[0].with_suffix(".flac"))
        return [path for path in paths if path.is_file()]

    def matches(self, path: Path) -> bool:
        if self.is_recording:
            return path.stat().st_size <= 2 * self.size and _samples_digest(path) == self.sha256
        if path.stat().st_size != self.size:
            return False
        return hashlib.sha256(path.read_bytes()).hexdigest() == self.sha256


class RepositoryArchive(NamedTuple):
    """A repository whose files are too many to ask for one by one."""

    repo: str
    commit: str
    size: int
    """Of its whole tree, roughly, in bytes."""


WORDS_ARCHIVE = RepositoryArchive(
    "yazelin/mandarin-taigi", "3da6f4849dd93e272d550e32730e5feb9ed86b54", 300_000_000
)


def _samples_digest(path: Path) -> str:
    import soundfile

    try:
        with path.open("rb") as file:
            samples, _ = soundfile.read(file, dtype="int16")
    except (soundfile.SoundFileError, ValueError):
        return ""
    return hashlib.sha256(samples.astype("<i2").tobytes()).hexdigest()


def _rows(name: str) -> list[list[str]]:
    return [line.split("\t") for line in (FOLDER / name).read_text("utf-8").splitlines()[1:]]


def pack_files(pack: str) -> tuple[PackFile, ...]:
    if pack == "voice":
        return _recordings()
    if pack == "words":
        repo, commit, _ = WORDS_ARCHIVE
        return tuple(
            PackFile(pack, repo, commit, f"assets/audio/{name}", int(size), sha256)
            for name, size, sha256, _ in _rows("words.tsv")
        )
    return tuple(
        PackFile(pack, repo, commit, path, int(size), sha256)
        for name, repo, commit, path, size, sha256, _ in _rows("manifest.tsv")
        if name == pack
    )


def common_words() -> set[str]:
    """The names of the recordings that installers carry: lone syllables and the commonest words."""
    return {name for name, _, _, common in _rows("words.tsv") if common == "yes"}


def left_out_words() -> set[str]:
    """The names of the recordings that do not match their headword."""
    return {name for name, _ in _rows("words_left_out.tsv")}


def _recordings() -> tuple[PackFile, ...]:
    """Only those that the voice's unit table cuts from."""
    from taigilex.speech.voices.recorded_voice import needed_clips

    needed = set(needed_clips())
    return tuple(
        PackFile("voice", repo, commit, path, int(size), sha256)
        for repo, commit, path, size, sha256 in _rows("recordings.tsv")
        if PurePosixPath(path).stem in needed
    )
