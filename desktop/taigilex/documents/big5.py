"""Big5 with its user-defined areas, which Windows and Hong Kong fill differently."""

import codecs
import re
from functools import cache

from taigilex.text.cleaning import clean_text

WINDOWS, HONG_KONG = "cp950", "big5hkscs"
# The first and last code of each area, and the private-use code that Windows gives the first.
_USER_AREAS = (
    (0xFA40, 0xFEFE, 0xE000), (0x8E40, 0xA0FE, 0xE311), (0x8140, 0x8DFE, 0xEEB8),
    (0xC6A1, 0xC8FE, 0xF6B1),
)  # fmt: skip
_PRIVATE_USE = re.compile("[\ue000-\uf848]")


def decode_big5(data: bytes, codec: str) -> str:
    text = data.decode("cp950", errors="taigilex-user-defined").translate(_eten_signs())
    return text.translate(_hong_kong_characters()) if codec == HONG_KONG else text


def likelier_big5(data: bytes) -> str:
    """Hong Kong's if it has every user-defined code in `data`, and none is the MOE's."""
    codes = set(_PRIVATE_USE.findall(decode_big5(data, WINDOWS)))
    fits = all(ord(code) in _hong_kong_characters() and not is_moe_code(code) for code in codes)
    return HONG_KONG if codes and fits else WINDOWS


def is_moe_code(character: str) -> bool:
    return bool(_PRIVATE_USE.match(character)) and clean_text(character) != character


@cache
def _private_use() -> dict[bytes, str]:
    table: dict[bytes, str] = {}
    for first, last, private in _USER_AREAS:
        pairs = (code.to_bytes(2) for code in range(first, last + 1))
        valid = (pair for pair in pairs if 0x40 <= pair[1] <= 0x7E or 0xA1 <= pair[1] <= 0xFE)
        table |= {pair: chr(private + step) for step, pair in enumerate(valid)}
    return table


def _decoded(pair: bytes, codec: str) -> str:
    try:
        return pair.decode(codec)
    except UnicodeError:
        return ""


@cache
def _hong_kong_characters() -> dict[int, str]:
    pairs = _private_use().items()
    return {ord(code): text for pair, code in pairs if (text := _decoded(pair, HONG_KONG))}


@cache
def _eten_signs() -> dict[int, str]:
    """①, ⑴ and kana, which files have in ETEN's order and Python's cp950 has in another."""
    pairs = (pair for pair in _private_use() if 0xC6 <= pair[0] <= 0xC8)
    return {
        ord(_decoded(pair, WINDOWS) or _private_use()[pair]): sign
        for pair in pairs
        if (sign := _decoded(pair, HONG_KONG))
    }


def _user_defined(error: UnicodeError) -> tuple[str, int]:
    if isinstance(error, UnicodeDecodeError):
        end = error.start + 2
        if code := _private_use().get(error.object[error.start : end]):
            return code, end
    raise error


codecs.register_error("taigilex-user-defined", _user_defined)
