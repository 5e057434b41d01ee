"""What each pack holds and under which terms, for whoever asks the user to accept it."""

from collections.abc import Iterable
from typing import NamedTuple

from taigilex.errors import InputError
from taigilex.install.manifest import WORDS_ARCHIVE, RepositoryArchive, pack_files
from taigilex.lexicon.entries import Credit
from taigilex.lexicon.names import CREDITS
from taigilex.lexicon.schema import Source
from taigilex.speech import recordings


class Pack(NamedTuple):
    name: str
    title: str
    title_zh: str
    summary: str
    summary_zh: str
    credits: tuple[Credit, ...]
    needs: tuple[str, ...] = ()
    """Packs that setup adds with it, if they are not there."""
    archive: RepositoryArchive | None = None
    """Set for a pack that comes as one download, and of which a home may hold any part."""

    @property
    def licences(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(credit.licence for credit in self.credits))


def _credits(*sources: Source) -> tuple[Credit, ...]:
    return tuple(CREDITS[source] for source in sources)


_FONT = Credit("Tauhu Oo font", "豆腐烏字型", "Tauhu", "OFL 1.1")
_RECORDINGS = Credit("SuíSiann", "台灣媠聲", "Ông Siù-iông (voice), ÌTHUÂN", "CC BY-SA 4.0")
_TATOEBA = Credit("Tatoeba", "Tatoeba 例句", "Tatoeba's contributors", "CC BY 2.0 FR")
_CC_CANTO = Credit("CC-Canto", "CC-Canto 粵語辭典", "Pleco Software", "CC BY-SA 3.0")
_TREEBANKS = Credit(
    "UD Cantonese-HK and Chinese-HK",
    "UD 粵語與華語樹庫",
    "City University of Hong Kong",
    "CC BY-SA 4.0",
)

PACKS = {
    pack.name: pack
    for pack in (
        Pack(
            "dictionary",
            "Dictionaries",
            "辭典",
            "Definitions, examples and local accents, better translation, and a font with the "
            "rare characters.",
            "釋義、例句與各地腔調，翻譯更準確，並附收錄罕用字的字型。",
            (
                *_credits(Source.MOE, Source.TAIHOA, Source.ITAIGI, Source.BASIC, Source.PLACES),
                _FONT,
            ),
        ),
        Pack(
            "voice",
            "Recorded voice",
            "真人錄音語音",
            "A voice made from one speaker's recordings, in place of the built-in one.",
            "以真人錄音製作的語音，取代內建語音。",
            (_RECORDINGS,),
        ),
        Pack(
            "words",
            "Recorded words",
            "詞目錄音",
            "The Ministry of Education's own recordings of its headwords. Needs the dictionaries.",
            "教育部辭典詞目的真人錄音。需要辭典資料包。",
            (recordings.CREDIT,),
            needs=("dictionary",),
            archive=WORDS_ARCHIVE,
        ),
        Pack(
            "noncommercial",
            "Non-commercial extras",
            "非商業用途資料",
            "Two English dictionaries, and news text to translate by. Not for commercial use.",
            "兩部台英辭典，以及改善翻譯的新聞語料。不得用於商業用途。",
            _credits(Source.EMBREE, Source.MARYKNOLL, Source.ICORPUS),
        ),
        Pack(
            "english",
            "English",
            "英語",
            "Sentence pairs by which to translate between Taiwanese and English.",
            "華英對照例句，用來做台語與英語之間的翻譯。",
            (_TATOEBA, *_credits(Source.BASIC)),
        ),
        Pack(
            "cantonese",
            "Cantonese",
            "粵語",
            "Translates Cantonese into English, with Jyutping. Brings the English pack with it.",
            "把粵語翻譯成英語，並標注粵拼。會一併安裝英語資料包。",
            (_TATOEBA, _CC_CANTO, _TREEBANKS),
            needs=("english",),
        ),
    )
}
DEFAULT_PACKS = ("dictionary", "voice")
LEXICON_PACKS = ("dictionary", "noncommercial")
ENGLISH_PACKS = ("english", "cantonese")
"""Both are built into english.db."""


def credits_beside_the_lexicon(installed: Iterable[str]) -> list[Credit]:
    """Of the packs that neither the lexicon nor a voice credits."""
    packs = (PACKS[name] for name in installed if name in ("words", *ENGLISH_PACKS))
    return list(dict.fromkeys(credit for pack in packs for credit in pack.credits))


def download_size(name: str) -> int:
    """In bytes."""
    if archive := PACKS[name].archive:
        return archive.size
    return sum(file.size for file in pack_files(name))


def known_packs(names: Iterable[str]) -> set[str]:
    wanted = {names} if isinstance(names, str) else set(names)
    if unknown := sorted(wanted - PACKS.keys()):
        raise InputError(f"There is no pack {unknown[0]!r}; the packs are {', '.join(PACKS)}.")
    return wanted
