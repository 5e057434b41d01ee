"""Works out a `Document` from paragraphs. Each step masks what it finds from the later ones."""

from collections.abc import Iterable, Iterator

from taigilex.documents.asides import (
    with_blanks_and_footnotes,
    with_drill,
    with_glosses,
    with_pauses,
    with_speakers,
)
from taigilex.documents.document import Document, GivenReading, Line, Wording
from taigilex.documents.given_readings import (
    Checker,
    usable_ruby,
    with_reading_lines,
    with_readings_on_the_line,
)
from taigilex.documents.markup import is_timed, with_markup
from taigilex.documents.numbering import list_numbers, with_numbers
from taigilex.documents.paragraphs import Paragraph
from taigilex.documents.roles import with_roles
from taigilex.sentence import Role


def plain_document(paragraphs: Iterable[Paragraph]) -> Document:
    lines = (Line(line.number, Wording(line.wording.text)) for line in _lines(paragraphs))
    return Document(tuple(lines), plain=True)


def structured_document(paragraphs: Iterable[Paragraph], checker: Checker) -> Document:
    lines = list(_lines(paragraphs))
    timed = is_timed(lines)
    lines = [with_blanks_and_footnotes(line) for line in with_markup(lines)]
    numbers = [None] * len(lines) if timed else list_numbers(lines)
    lines = [with_numbers(line, number) for line, number in zip(lines, numbers, strict=True)]
    lines = [line._replace(wording=usable_ruby(line.wording, checker)) for line in lines]
    lines = [with_readings_on_the_line(line, checker) for line in lines]
    lines = with_speakers(with_reading_lines(with_glosses(lines), checker))
    lines = [with_drill(line) for line in lines]
    # Subtitles and lyrics are short and unpunctuated throughout, so their shapes say nothing.
    return Document(tuple(map(with_pauses, lines if timed else with_roles(lines, numbers))))


def _lines(paragraphs: Iterable[Paragraph]) -> Iterator[Line]:
    after_gap = True
    for number, (text, role, ruby) in enumerate(paragraphs, 1):
        if text:
            wording = Wording(text, readings=tuple(GivenReading(*each) for each in ruby))
            yield Line(number, wording, role or Role.TEXT, after_gap)
        after_gap = not text
