"""The dictionaries' own terms, in the interface's language."""

from taigilex.gui.i18n import locale, tr
from taigilex.gui.names import accent_names, register_name
from taigilex.lexicon import LOCALITIES, TOPIC_GROUPS, Credit, EntryDetails, OtherReading
from taigilex.lexicon.topics import described

_PARTS_OF_SPEECH = {
    "名詞": "noun", "動詞": "verb", "形容詞": "adjective", "副詞": "adverb", "熟語": "idiom",
    "量詞": "classifier", "時間詞": "time word", "代詞": "pronoun", "方位詞": "place word",
    "連詞": "conjunction", "介詞": "preposition", "助詞": "particle", "數詞": "number",
    "擬聲詞": "sound word", "疑問詞": "question word", "嘆詞": "interjection",
    "擬態詞": "descriptive word", "助動詞": "helping verb",
}  # fmt: skip


def _either(english: str, chinese: str) -> str:
    return english if locale() == "en" and english else chinese


def part_of_speech(name: str) -> str:
    return _either(_PARTS_OF_SPEECH.get(name, ""), name)


def locality(name: str) -> str:
    return _either(LOCALITIES.get(name, ""), name)


def topic_name(name: str) -> str:
    return _either(described({name: 0})[0].english, name)


def topic_group(key: str) -> str:
    return _either(*TOPIC_GROUPS[key]) if key in TOPIC_GROUPS else tr("Other topics")


def reading_note(other: OtherReading) -> str:
    accents = {str(accent): name for accent, name in accent_names().items()}
    kinds = {"popular": tr("popular"), "fused": tr("run together"), "accent": tr("another accent")}
    kind = accents.get(other.accent) or kinds.get(other.kind, "")
    return ", ".join(dict.fromkeys(filter(None, (register_name(other.register), kind))))


def source_title(source: Credit) -> str:
    return _either(source.title, source.title_zh)


def credit(details: EntryDetails) -> str:
    lines = (
        "  ·  ".join(filter(None, (source_title(source), source.authors, source.licence)))
        for source in details.credits
    )
    return "\n".join(lines)
