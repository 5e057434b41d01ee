"""Lesson files: a passage saved with its analysis and the teacher's corrections."""

import json
import os
from pathlib import Path
from typing import NamedTuple

from taigilex.documents import read_bytes, replacing
from taigilex.errors import Code, InputError
from taigilex.notebook.stored_sentences import MALFORMED, dump_sentence, load_sentence
from taigilex.sentence import Language, Register, Sentence

LESSON_SUFFIX = ".taigi"
_FORMAT = "taigilex-lesson"
_VERSION = 2  # 1 had no structure: no `plain`, and no roles in its sentences


class Lesson(NamedTuple):
    title: str
    text: str
    sentences: tuple[Sentence, ...]
    language: Language | None = None
    """The language that the teacher chose; None to tell it for each sentence."""
    reading: Register = Register.COLLOQUIAL
    plain: bool = False
    """True when the teacher turned structure off."""


def save_lesson(lesson: Lesson, path: str | os.PathLike[str]) -> None:
    record = {"format": _FORMAT, "version": _VERSION} | lesson._asdict()
    record["sentences"] = [dump_sentence(sentence) for sentence in lesson.sentences]
    text = json.dumps(record, ensure_ascii=False, separators=(",", ":"))
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8", errors="replace")


def load_lesson(path: str | os.PathLike[str]) -> Lesson:
    name = Path(path).name
    try:
        record = json.loads(read_bytes(path))
        if record["format"] != _FORMAT:
            raise ValueError(record["format"])
        if record["version"] > _VERSION:
            raise InputError(
                f"{name} was saved by a newer Taigilex; upgrade to open it", code=Code.NEWER_FORMAT
            )
        return Lesson(
            title=str(record["title"]),
            text=str(record["text"]),
            sentences=tuple(map(load_sentence, record["sentences"])),
            language=Language(record["language"]) if record["language"] else None,
            reading=Register(record["reading"]),
            plain=bool(record.get("plain")),
        )
    except MALFORMED:
        raise InputError(
            f"{name} is not a Taigilex lesson, or is damaged", code=Code.NOT_A_LESSON
        ) from None
