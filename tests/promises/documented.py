"""The public surface, as the two pages name it. Each name is one line of text, such as

Taigilex.lookup    Taigilex.lookup(limit)    entry.han
taigilex voice import    --speed    .mp3    JSON word.guess
"""

import re
from pathlib import Path

DOCS = Path(__file__).parents[2] / "docs"

_JSON_TABLES = {"key": "line", "key of a word": "word", "key of a syllable": "syllable"}
_KEYS_INSIDE = re.compile(r": ((?:`\w+`(?:, )?)+)$")


def page(name):
    return (DOCS / name).read_text("utf-8")


def _rows(text):
    """Each table row: its table's first heading, its first cell and the rest."""
    for table in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE):
        header, _, *rows = (line.strip("| ").split(" | ", 1) for line in table.splitlines())
        yield from ((header[0], first, rest) for first, rest in rows)


def _words_in_code(text):
    return re.findall(r"`(\w+)`", text)


def library_names():
    names = set()
    for heading, first, rest in _rows(page("library.md")):
        if heading == "record":
            names |= {f"{first}.{field}" for field in _words_in_code(rest) if field != "None"}
            continue
        name, arguments = re.fullmatch(r"`(\w+)(?:\((.*)\))?`", first).groups("")
        if method := re.fullmatch(r"method of `(\w+)`", heading):
            name = f"{method[1]}.{name}"
        names.add(name)
        names |= {f"{name}({each})" for each in re.findall(r"(?:^|, )(\w+)", arguments)}
        names |= {word for word in _words_in_code(rest) if word.endswith("Error")}
    return names


def command_line_names():
    text = page("command-line.md")
    names = set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", text))
    for heading, first, rest in _rows(text):
        if heading == "command":
            names.add(re.match(r"`(taigilex(?: [a-z]+)*)", first)[1])
        elif heading == "ending":
            names.update(re.findall(r"`(\.\w+)`", first))
        elif heading.startswith("key"):
            keys = [f"JSON {_JSON_TABLES[heading]}.{key}" for key in _words_in_code(first)]
            names.update(keys)
            if inside := _KEYS_INSIDE.search(rest):
                names |= {f"{keys[0]}.{key}" for key in _words_in_code(inside[1])}
    (lookup,) = re.findall(r"^`lookup --json`.*?\n\n", text, re.MULTILINE | re.DOTALL)
    return names | {f"JSON entry.{key}" for key in _words_in_code(lookup)}
