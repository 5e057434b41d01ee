"""Turning a file's bytes into text, and asking rather than guessing when two encodings fit."""

import codecs
import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache

from taigilex.documents.big5 import HONG_KONG, WINDOWS, decode_big5, is_moe_code, likelier_big5
from taigilex.errors import Code, InputError
from taigilex.text.cleaning import clean_text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    ("\ufeff".encode("gb18030"), "gb18030"),
)
_UNMARKED = ("gb18030", "utf-16-le", "utf-16-be", "cp1252")
_SAMPLE = 20_000  # characters that are judged
_LEAST_PLAUSIBLE = 0.7  # share of the non-ASCII characters that must be everyday ones
_CLEAR_LEAD = 2  # characters by which the best encoding must beat the next
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_NON_ASCII = re.compile("[^\x00-\x7f]")
_EVERYDAY_SIGNS = frozenset(
    "，。、！？：；「」『』（）《》〈〉…—–～“”‘’·‧\u3000\u00a0"
    "áàâāéèêēíìîīóòôōúùûūńǹḿÁÀÂĀÉÈÊĒÍÌÎĪÓÒÔŌÚÙÛŪⁿ\u0300\u0301\u0302\u0304\u030d\u0358"
)


class AmbiguousEncoding(InputError):
    """More than one encoding gives plausible text."""

    def __init__(self, name: str, previews: dict[str, str]) -> None:
        choices = " or ".join(f"--encoding {key} ({text})" for key, text in previews.items())
        super().__init__(f"{name}: the encoding is ambiguous; give {choices}")
        self.previews = previews
        """How the text begins in each encoding that fits."""


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """The text in `data`. A byte-order mark wins over `encoding`; `name` is for messages."""
    marked = next((codec for mark, codec in _MARKS if data.startswith(mark)), None)
    chosen = marked or (_known_codec(encoding) if encoding else None)
    text = _decode_as(data, name, chosen) if chosen else _detect(data, name)
    if _is_binary(text):
        raise _not_text(name)
    return text


def _known_codec(encoding: str) -> str:
    try:
        codec = codecs.lookup(encoding).name
        "a".encode(codec)
    except (LookupError, ValueError):
        raise InputError(
            f"{encoding!r} is not an encoding; try utf-8, utf-16, cp950 (Big5), hkscs or gb18030"
        ) from None
    # What people call Big5 and GB is what Windows writes, a superset of each.
    return {"big5": "cp950", "gb2312": "gb18030", "gbk": "gb18030"}.get(codec, codec)


def _decoded(data: bytes, codec: str) -> str:
    return decode_big5(data, codec) if codec in (WINDOWS, HONG_KONG) else data.decode(codec)


def _decode_as(data: bytes, name: str, codec: str) -> str:
    try:
        return _decoded(data, codec)
    except UnicodeError as error:
        good = data[: getattr(error, "start", 0)].decode(codec, errors="ignore")
        line = good.count("\n") + 1
        raise InputError(
            f"{name}: line {line} is not valid {codec.removesuffix('-sig')}; "
            "mend it, or name the right --encoding",
            code=Code.FILE_KIND,
        ) from None


def _detect(data: bytes, name: str) -> str:
    as_utf8 = data.decode("utf-8", errors="surrogateescape")
    damaged = len(re.findall("[\udc80-\udcff]", as_utf8[:_SAMPLE]))
    if not _is_binary(as_utf8) and damaged * 10 <= len(_NON_ASCII.findall(as_utf8[:_SAMPLE])):
        return _decode_as(data, name, "utf-8")
    big5 = WINDOWS
    with suppress(UnicodeError):
        big5 = likelier_big5(data)
    texts = {codec: text for codec in (big5, *_UNMARKED) if (text := _attempt(data, codec))}
    shares = {codec: _plausibility(text, codec) for codec, text in texts.items()}
    if not shares or max(shares.values()) < _LEAST_PLAUSIBLE / 2:
        raise _not_text(name)
    best = max(shares, key=shares.__getitem__)
    evidence = max(1, len(_NON_ASCII.findall(texts[best][:_SAMPLE])))
    rivals = [codec for codec in shares if (shares[best] - shares[codec]) * evidence < _CLEAR_LEAD]
    if b"\0" in data:
        rivals = [best]  # only UTF-16 has zero bytes, and they show its byte order
    elif len(rivals) > 1:
        rivals = [codec for codec in rivals if shares[codec] >= _LEAST_PLAUSIBLE / 2]
    if len(rivals) > 1 or shares[best] < _LEAST_PLAUSIBLE:
        raise AmbiguousEncoding(name, {codec: _preview(texts[codec]) for codec in rivals})
    return texts[best]


def _attempt(data: bytes, codec: str) -> str | None:
    try:
        text = _decoded(data, codec)
    except UnicodeError:
        return None
    return None if _is_binary(text) else text


def _plausibility(text: str, codec: str) -> float:
    """The share of the telling characters that people write every day."""
    sample = text[:_SAMPLE]
    # ASCII reads alike in all the others, so it is evidence only for UTF-16.
    telling = list(sample) if codec.startswith("utf-16") else _NON_ASCII.findall(sample)
    everyday: Callable[[str], bool] = _is_everyday
    if codec == "cp1252":
        # Chinese misread this way is long runs of accented letters, which no spelling has.
        telling = re.findall("[^\x00-\x7f]+", sample)
        everyday = _is_everyday_western
    count = sum(map(everyday, telling))
    if codec == WINDOWS:
        count += sum(map(is_moe_code, telling))
    return count / len(telling) if telling else 0.0


def _is_everyday_western(run: str) -> bool:
    return len(run) <= 2 and all(character in _EVERYDAY_SIGNS for character in run)


@lru_cache(maxsize=1 << 14)
def _is_everyday(character: str) -> bool:
    if character.isascii() or character in _EVERYDAY_SIGNS or "０" <= character <= "ｚ":
        return True
    # Both standards keep their few thousand commonest characters in a block of their own.
    big5 = character.encode("cp950", errors="ignore")
    guobiao = character.encode("gb2312", errors="ignore")
    return b"\xa4\x40" <= big5 <= b"\xc6\x7e" or b"\xb0\xa1" <= guobiao <= b"\xd7\xf9"


def _is_binary(text: str) -> bool:
    sample = text.rstrip("\0")[:_SAMPLE]
    return "\0" in sample or len(_CONTROL.findall(sample)) > 2 + len(sample) / 50


def _preview(text: str) -> str:
    first = _NON_ASCII.search(text)
    start = max(0, first.start() - 4) if first else 0
    return " ".join(clean_text(text[start : start + 16]).split())


def _not_text(name: str) -> InputError:
    return InputError(
        f"{name} is not text in UTF-8, UTF-16, Big5 or GB18030; "
        "save it as UTF-8 text or .docx, or give --encoding",
        code=Code.FILE_KIND,
    )
