"""What the interface calls spellings, accents and tones."""

from taigilex.gui.i18n import locale, tr
from taigilex.install.pacing import countdown_in
from taigilex.phonology import Accent, Spelling


def spelling_names() -> dict[Spelling, str]:
    return {
        Spelling.POJ: tr("POJ"),
        Spelling.TAILO: tr("Tâi-lô"),
        Spelling.FORPA: "ForPA",
        Spelling.TLPA: "TLPA",
        Spelling.ZHUYIN: tr("Zhuyin"),
        Spelling.IPA: tr("IPA"),
    }


def accent_names() -> dict[Accent, str]:
    return {
        Accent.COMMON: tr("Common accent"),
        Accent.ZHANGZHOU: tr("Zhangzhou accent"),
        Accent.QUANZHOU: tr("Quanzhou accent"),
    }


def register_name(register: str) -> str:
    names = {"literary": tr("literary"), "colloquial": tr("colloquial"), "popular": tr("popular")}
    return names.get(register, "")


def voice_name(voice: str) -> str:
    return {"builtin": tr("Built-in voice"), "recorded": tr("Recorded voice")}.get(voice, voice)


def tone_name(tone: int) -> str:
    return tr("tone {number}").format(number=tone) if tone else tr("neutral tone")


def tone_shape(tone: int) -> str:
    return {
        0: tr("low and weak"),
        1: tr("high level"),
        2: tr("high falling"),
        3: tr("low falling"),
        4: tr("mid, short"),
        5: tr("rising"),
        6: tr("low level"),
        7: tr("mid level"),
        8: tr("high, short"),
        9: tr("high rising"),
    }[tone]


def stage_name(stage: str) -> str:
    """The builders name their stages in English, and more finely than a translation follows."""
    if locale() == "en":
        return stage
    if left := countdown_in(stage):
        return tr("The server asks for a pause; going on in {time}").format(time=left)
    for word, name in (
        ("Download", tr("Downloading")),
        ("Copying", tr("Copying the files")),
        ("Checking", tr("Checking the files")),
        ("Waiting", tr("Waiting for another setup")),
        ("voice", tr("Making the voice")),
        ("Learning", tr("Learning readings and translations")),
    ):
        if word in stage:
            return name
    return tr("Building the dictionary")
