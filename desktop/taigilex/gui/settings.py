"""The choices that the window remembers. Each field is a key of settings.json."""

from dataclasses import dataclass, fields, replace

from taigilex.notebook.settings import SettingsFile
from taigilex.phonology import Accent, Spelling

TEXT_SIZES = (85, 100, 115, 130, 150, 175, 200)
SPEEDS = (0.5, 0.6, 0.7, 0.85, 1.0, 1.15, 1.3, 1.5)
LEAD_INS = (0.0, 0.2, 0.4, 0.6, 1.0)


@dataclass(frozen=True)
class Settings:
    spelling: Spelling = Spelling.POJ
    numbers: bool = False
    accent: Accent = Accent.COMMON
    text_size: int = 100
    """Per cent."""
    hidden_rows: str = "pitch"
    """Names of `columns.style.Row`, parted by spaces; but for English, see below."""
    english_row: str = "auto"
    """Is "shown", "hidden" or, for anything else, shown in the English interface."""
    voice: str = ""
    """Empty for the best that is installed."""
    speed: float = 1.0
    by_syllable: bool = False
    device: str = ""
    """Empty to follow the system's default."""
    lead_in: float = 0.0
    """Seconds."""
    theme: str = "system"
    language: str = "system"
    packs_offered: bool = False
    range_offered: bool = False
    pitch_low: float = 0.0
    """The learner's range in hertz; 0 until it is found."""
    pitch_high: float = 0.0
    own_voice: str = ""
    """The name of the voice that was last made from the window's takes."""
    folder: str = ""
    """Where a file was last opened or saved."""
    geometry: str = ""


def load_settings(file: SettingsFile) -> Settings:
    stored = Settings(**{each.name: file.get(each.name, each.default) for each in fields(Settings)})  # type: ignore[arg-type]
    return replace(
        stored,
        text_size=min(TEXT_SIZES, key=lambda size: abs(size - stored.text_size)),
        speed=min(SPEEDS, key=lambda speed: abs(speed - stored.speed)),
        lead_in=min(LEAD_INS, key=lambda seconds: abs(seconds - stored.lead_in)),
    )
