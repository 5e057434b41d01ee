"""The stored form of a Sentence, which lessons and starred sentences keep whole.

Later versions must read what this one wrote, so a new field needs a default here.
"""

from typing import Any

from taigilex.phonology import FINALS, INITIALS, Accent, Sandhi, Syllable
from taigilex.sentence import (
    Alternative,
    Doubt,
    EnglishExample,
    EnglishTranslation,
    Gap,
    Language,
    Mismatch,
    Register,
    Role,
    Sentence,
    SimilarExample,
    SpokenSyllable,
    Use,
    Word,
    WordKind,
)

MALFORMED = (KeyError, TypeError, ValueError, AttributeError, RecursionError, OverflowError)
"""What `load_sentence` raises for a record that `dump_sentence` did not write."""


def dump_sentence(sentence: Sentence) -> dict[str, Any]:
    return sentence._asdict() | {
        "words": [
            word._asdict() | {"syllables": [syllable._asdict() for syllable in word.syllables]}
            for word in sentence.words
        ]
    }


def load_sentence(record: dict[str, Any]) -> Sentence:
    return Sentence(
        input=_text(record["input"]),
        language=Language(record["language"]),
        words=tuple(map(_word, record["words"])),
        accent=Accent(record["accent"]),
        mandarin=None if record["mandarin"] is None else _text(record["mandarin"]),
        examples=tuple(
            SimilarExample(_text(han), _text(reading), _text(mandarin), _text(source), float(score))
            for han, reading, mandarin, source, score in record["examples"]
        ),
        starts_paragraph=bool(record["starts_paragraph"]),
        register=Register(record["register"]),
        role=Role(record.get("role", Role.TEXT)),
        starts_block=bool(record.get("starts_block")),
        gap_after=Gap(record.get("gap_after", Gap.SENTENCE)),
        mismatches=tuple(Mismatch(*map(_text, each)) for each in record.get("mismatches", ())),
        english=_english(*record["english"]) if record.get("english") else None,
    )


def _english(text: Any, sure: Any, glosses: Any, examples: Any, pack: Any) -> EnglishTranslation:
    def loaded(rows: Any) -> tuple[EnglishExample, ...]:
        return tuple(
            EnglishExample(_text(han), _text(reading), _text(english), Language(of), _text(credit))
            for han, reading, english, of, credit in rows
        )

    return EnglishTranslation(
        _text(text), bool(sure), loaded(glosses), loaded(examples), _text(pack)
    )


def _word(record: dict[str, Any]) -> Word:
    return Word(
        source=_text(record["source"]),
        han=_text(record["han"]),
        syllables=tuple(map(_spoken_syllable, record["syllables"])),
        kind=WordKind(record["kind"]),
        pos=_text(record["pos"]),
        spans=tuple((int(start), int(end)) for start, end in record["spans"]),
        alternatives=tuple(
            Alternative(_text(han), _text(reading)) for han, reading in record["alternatives"]
        ),
        guess=bool(record["guess"]),
        mandarin=_text(record["mandarin"]),
        proper=bool(record["proper"]),
        use=Use(record.get("use", Use.TEXT)),
        english=_text(record.get("english", "")),
        jyutping=_text(record.get("jyutping", "")),
    )


def _spoken_syllable(record: dict[str, Any]) -> SpokenSyllable:
    return SpokenSyllable(
        han=_text(record["han"]),
        citation=_syllable(record["citation"]),
        spoken=_syllable(record["spoken"]),
        join=_text(record["join"]),
        sandhi=Sandhi(record["sandhi"]),
        reason=_text(record["reason"]),
        ends_group=bool(record["ends_group"]),
        pinned=None if record["pinned"] is None else Sandhi(record["pinned"]),
        doubt=Doubt(record["doubt"]) if record.get("doubt") else None,
        given=bool(record.get("given")),
        rival=Sandhi(record["rival"]) if record.get("rival") else None,
        checked=bool(record.get("checked")),
    )


def _syllable(parts: list[Any] | None) -> Syllable | None:
    if parts is None:
        return None
    initial, final, tone = parts
    if initial not in INITIALS or final not in FINALS or tone not in range(10):
        raise ValueError(f"{parts} is no syllable")
    return Syllable(initial, final, int(tone))


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{value!r} is not text")
    return value
