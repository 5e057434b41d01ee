"""Finds prose that was pasted with a break at the end of each printed line, and joins it again.

A line break ends a sentence, so the syllable before such a break would wrongly keep its tone.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, starmap

from taigilex.documents.formats.grids import joined
from taigilex.documents.paragraphs import Paragraph
from taigilex.text.han import HAN, has_han, is_alphabetic_script
from taigilex.text.width import display_width

COUNT = "[0-9一二三四五六七八九十]{1,4}"
OPENS_AN_ITEM = re.compile(
    rf"[•●○◎■□▪◆◇★※①-⒛㈠-㈩]|\[[0-9]+\] "
    rf"|[(（]?(?:{COUNT}|[A-Za-z甲乙丙丁壹貳參肆])[.、．)）](?![0-9])"
)
OPENS_A_TURN = re.compile(rf"[{HAN}]{{1,4}}：|[A-Z]\S{{0,12}}: ")
ENDS_A_SENTENCE = re.compile("[。！？.!?：:][」』”’）)]*$")
_HAS_CLAUSES = re.compile(r"[，。；！？]|[,.;!?] ")
_ENDS_IN_A_WORD = re.compile(r"[\w\u0300-\u036f-]$")
_STOPS_INSIDE = re.compile(r"[。！？]\w|\w\w[.!?] \w")
# In columns, of which a Han character takes two.
_NARROWEST_PAGE = 30
_RAGGED_HAN, _RAGGED_LATIN = 5, 16  # how far short of the widest a full line may fall


def wrapped_paragraphs(lines: Sequence[Paragraph]) -> list[range]:
    """The indices of each run of lines that is one paragraph."""
    found: list[range] = []
    start = 0
    while start < len(lines):
        end = start + 1
        widest = display_width(lines[start].text)
        while end < len(lines) and _runs_on(lines[end - 1], lines[end], widest):
            widest = max(widest, display_width(lines[end].text))
            end += 1
        texts = [line.text for line in lines[start:end]]
        if len(texts) > 1 and _is_prose(texts):
            # A full line that ends a sentence may end its paragraph too, so its break stays.
            ends = [at for at, text in enumerate(texts, start + 1) if ENDS_A_SENTENCE.search(text)]
            runs = starmap(range, pairwise([start, *ends, end]))
            found += (run for run in runs if len(run) > 1)
        start = end
    return found


def unwrapped(lines: Sequence[Paragraph]) -> list[Paragraph]:
    result: list[Paragraph] = []
    done = 0
    for run in wrapped_paragraphs(lines):
        result += *lines[done : run.start], one_paragraph(lines[run.start : run.stop])
        done = run.stop
    return [*result, *lines[done:]]


def one_paragraph(lines: Sequence[Paragraph]) -> Paragraph:
    return joined(list(_with_spaces(lines)))


def _with_spaces(lines: Sequence[Paragraph]) -> Iterator[Paragraph]:
    """The lines, with a space where one parted two Latin words. A hyphen joins syllables."""
    yield lines[0]
    for line, following in pairwise(lines):
        is_latin = is_alphabetic_script(line.text[-1]) and is_alphabetic_script(following.text)
        yield Paragraph(" " * (is_latin and not line.text.endswith("-")))
        yield following


def _runs_on(line: Paragraph, following: Paragraph, widest: int) -> bool:
    """Whether `line` is full, and nothing shows that `following` begins something else."""
    text, next_text = line.text, following.text
    if not next_text or line.role or following.role or text.startswith("#"):
        return False
    if OPENS_AN_ITEM.match(next_text) or OPENS_A_TURN.match(next_text):
        return False
    if has_han(text) != has_han(next_text):
        return False  # a line and its reading
    ragged = _RAGGED_LATIN if re.search("[a-z]", text + next_text[:1]) else _RAGGED_HAN
    edge = max(widest, display_width(next_text))
    return display_width(text) >= max(_NARROWEST_PAGE, edge - ragged)


def _is_prose(texts: Sequence[str]) -> bool:
    """A song's lines may be long and even too, but they do not add up to punctuated sentences."""
    *full, last = texts
    if not (any(map(_ENDS_IN_A_WORD.search, full)) and any(map(ENDS_A_SENTENCE.search, texts))):
        return False
    with_clauses = sum(bool(_HAS_CLAUSES.search(text)) for text in full)
    ends_short = display_width(last) < 0.8 * display_width(full[-1])
    stops_inside = any(map(_STOPS_INSIDE.search, texts))
    return 2 * with_clauses >= len(full) and (ends_short or stops_inside)
