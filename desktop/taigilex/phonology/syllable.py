"""The one syllable type, and the initials and finals it is made of, in lower-case Tâi-lô."""

from typing import NamedTuple

INITIALS: tuple[str, ...] = (
    "", "p", "ph", "b", "m", "t", "th", "n", "l", "k", "kh", "g", "ng", "h", "ts", "tsh", "s", "j",
)  # fmt: skip

COMMON_FINALS: tuple[str, ...] = (
    "a", "e", "i", "o", "oo", "u", "ai", "au", "ia", "io", "iu", "iau", "ua", "ue", "ui", "uai",
    "ann", "enn", "inn", "onn", "ainn", "aunn", "iann", "iunn", "iaunn", "uann", "uinn", "uainn",
    "m", "am", "im", "om", "iam", "an", "in", "un", "ian", "uan",
    "ng", "ang", "ing", "ong", "iang", "iong", "uang",
    "ap", "ip", "op", "iap", "at", "it", "ut", "iat", "uat", "ak", "ik", "ok", "iak", "iok",
    "ah", "eh", "ih", "oh", "ooh", "uh", "aih", "auh", "iah", "ioh", "iuh", "iauh",
    "uah", "ueh", "uih", "uaih", "mh", "ngh",
    "annh", "ennh", "innh", "onnh", "ainnh", "aunnh", "iannh", "iunnh", "iaunnh", "uainnh",
)  # fmt: skip

# Heard in some localities only, or in a few loans and exclamations.
RARE_FINALS: tuple[str, ...] = (
    "ioo", "iooh", "ionn", "ionnh", "uenn", "uennh", "uannh", "uinnh", "uak", "oi", "oih", "ie",
    "iai", "iaih", "iut",
    "or", "orh", "ior", "iorh", "er", "erh", "ere", "ereh", "erm", "ee", "eeh", "uee",
    "ir", "irh", "irm", "irn", "irng", "irp", "irt", "irk", "irinn",
)  # fmt: skip

FINALS: tuple[str, ...] = COMMON_FINALS + RARE_FINALS

NEUTRAL_TONE = 0


class Syllable(NamedTuple):
    initial: str
    """Empty when the syllable has none."""
    final: str
    """With its nasality and coda, as in "iannh"."""
    tone: int
    """The traditional number, 1 to 9; 0 is the fixed neutral tone."""

    @property
    def toneless(self) -> str:
        return self.initial + self.final

    @property
    def numbered(self) -> str:
        return f"{self.initial}{self.final}{self.tone}"

    @property
    def checked(self) -> bool:
        """Whether it ends in a stop: -p, -t, -k or -h."""
        return self.final[-1] in "ptkh"


def unmarked_tone(final: str) -> int:
    """The tone that POJ and Tâi-lô write with no mark."""
    return 4 if final[-1] in "ptkh" else 1


def tone_fits(final: str, tone: int) -> bool:
    """Tones 4 and 8 need a stop and tone 1 forbids one; loans put the others on either kind."""
    return tone != 1 if final[-1] in "ptkh" else tone not in (4, 8)
