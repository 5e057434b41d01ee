"""Which data is in use: the home's own where it is sound, else an installer's."""

from pathlib import Path
from typing import NamedTuple

from taigilex.errors import Code, DataError
from taigilex.install.fonts import font_files
from taigilex.install.health import BUILT_VOICES, Health, built_from, opens
from taigilex.install.packs import PACKS
from taigilex.install.workshop import DataSlot
from taigilex.paths import Home


class Data(NamedTuple):
    lexicon: Path
    voices: dict[str, Path]
    """Folders by name: builtin, recorded, and the user's own. A deferred one is not there yet."""
    fonts: tuple[Path, ...]
    packs: tuple[str, ...]
    warnings: tuple[DataError, ...] = ()
    """What could not be repaired, each with its remedy."""
    words: Path | None = None
    """The folder of the `words` pack's recordings."""
    english: Path | None = None


class Installed:
    """A home as it stands at one moment."""

    def __init__(self, home: Home) -> None:
        self.home = home
        self.health = Health(home)
        self.slots = {
            "lexicon": DataSlot(home, home.lexicon),
            "fonts": DataSlot(home, home.fonts),
            "english": DataSlot(home, home.english),
            "words": DataSlot(home, home.words),
            **{name: DataSlot(home, home.voices / name) for name in BUILT_VOICES},
        }
        bundle = Home.bundled()
        self.bundle = bundle if bundle and bundle.root != home.root else None
        self.stores = [home.sources, *([self.bundle.sources] if self.bundle else [])]
        self.bundled_packs = (
            built_from(self.bundle.lexicon) if self.bundle and opens(self.bundle.lexicon) else None
        )
        """None when there is no bundled lexicon."""
        self.own = {part: slot.current for part, slot in self.slots.items()}
        self.sound = {part for part, path in self.own.items() if self._is_sound(part, path)}

    def _is_sound(self, part: str, path: Path) -> bool:
        if part == "lexicon":
            return self.health.lexicon(path)
        if part == "fonts":
            return self.health.fonts(path)
        if part == "english":
            return self.health.english(path)
        if part == "words":
            return self.health.words(path)
        return self.health.voice(part, path, self.stores, self.bundled(part) is not None)

    @property
    def defers_builtin_voice(self) -> bool:
        """With an installer's voice to speak in, the first start need not wait for another."""
        return self.bundled("recorded") is not None

    def bundled(self, part: str) -> Path | None:
        if not self.bundle or (part == "lexicon" and self.bundled_packs is None):
            return None
        path = self.bundle.root / self.slots[part].place.relative_to(self.home.root)
        return path if path.exists() else None

    def path(self, part: str) -> Path | None:
        if part not in self.sound:
            return self.bundled(part)
        # What pip's first run left in the home must not hide an installer's dictionaries.
        if part == "lexicon" and (self.bundled_packs or set()) - (
            built_from(self.own[part]) or set()
        ):
            return self.bundled(part)
        return self.own[part]

    @property
    def faults(self) -> list[str]:
        """The parts that are damaged or out of date, or needed and not there."""
        needed = ("lexicon",) if self.defers_builtin_voice else ("lexicon", "builtin")
        return [
            part
            for part, path in self.own.items()
            if (part not in self.sound and path.exists())
            or (part in needed and not self.path(part))
        ]

    @property
    def unsettled(self) -> bool:
        return any(self.own[part] != slot.place for part, slot in self.slots.items())

    def data(self, warnings: tuple[DataError, ...] = ()) -> Data:
        if not (lexicon := self.path("lexicon")):
            raise DataError(
                f"{self.home.lexicon} cannot be used; run `taigilex setup`.", code=Code.DATA_DAMAGED
            )
        voices = {name: path for name in BUILT_VOICES if (path := self.path(name))}
        if self.defers_builtin_voice:
            voices.setdefault("builtin", self.own["builtin"])
        for folder in sorted(self.home.voices.glob("[!.]*")):
            if folder.is_dir() and folder.name not in BUILT_VOICES:
                voices[folder.name] = folder
        packs = (built_from(lexicon) or set()) | ({"voice"} if "recorded" in voices else set())
        fonts, words = self.path("fonts"), self.path("words")
        packs |= {"words"} if words else set()
        english = self.path("english")
        packs |= (english and built_from(english)) or set()
        in_order = tuple(name for name in PACKS if name in packs)
        its_fonts = font_files(fonts) if fonts else ()
        return Data(lexicon, voices, its_fonts, in_order, warnings, words, english)
