"""Word's fields that are text in themselves, having no stored result: EQ and check boxes."""

import re

from taigilex.documents.formats.spans import Span

_LONGEST = 2000  # characters of an instruction
_OVERSTRIKE = re.compile(r"\\o(?:\s*\\a[a-z])*\s*\((.*)\)", re.IGNORECASE | re.DOTALL)
_RUBY = re.compile(r"\s*\\s\s*\\(?:up|do)\s*-?\d*\s*\((.*?)(?<!\\)\)\s*[,;](.*)", re.I | re.DOTALL)
_SWITCH = re.compile(r'\\\*\s*(?:"[^"]*"|\S+)|\\[a-z]+\s*-?\d*', re.IGNORECASE)


def span_of_field(instruction: str) -> Span | None:
    keyword, _, rest = instruction.strip()[:_LONGEST].partition(" ")
    if keyword.upper() == "FORMCHECKBOX":
        return Span("□")
    if keyword.upper() != "EQ":
        return None
    overstrike = _OVERSTRIKE.search(rest)
    if overstrike and (ruby := _RUBY.fullmatch(overstrike[1])):
        return Span(_unescaped(ruby[2]), _unescaped(ruby[1]))
    # A character in a circle, two lines in one, or a letter struck with a tone mark.
    text = re.sub(r"(?<!\\)[(),;]", "", _SWITCH.sub("", rest)).strip()
    if overstrike and re.fullmatch("[○□△◇][0-9]+", text):
        return Span(f"({text[1:]})")
    return Span(_unescaped(text.lstrip("○□△◇") if overstrike else text))


def _unescaped(text: str) -> str:
    return re.sub(r"\\([,;()\\])", r"\1", text).strip()
