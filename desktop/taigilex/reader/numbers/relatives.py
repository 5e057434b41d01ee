"""Reads a relative's place in the order of birth: 2姊 is the second sister, jī-tsé."""

import re

from taigilex.reader.numbers.numerals import Spoken, joined, label

_TITLES = {
    "姊": "tse2", "姐": "tse2", "哥": "ko1", "兄": "hiann1", "嫂": "so2", "伯": "peh4", "姆": "m2",
    "叔": "tsik4", "嬸": "tsim2", "姑": "koo1", "舅": "ku7", "妗": "kim7", "姨": "i5",
}  # fmt: skip
# 2姊妹 are two sisters, and 2叔公 is a longer title.
RELATIVE = re.compile(f"([2-9])([{''.join(_TITLES)}])(?![妹弟公婆丈夫仔娘])")


def read_relative(match: re.Match[str]) -> Spoken:
    return joined(label(int(match[1])), Spoken(match[2], _TITLES[match[2]]), join="-")
