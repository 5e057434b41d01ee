"""A table's cells as lines that can be read aloud."""

import re
from collections.abc import Iterator, Sequence

from taigilex.documents.paragraphs import Paragraph, Ruby
from taigilex.phonology import scan
from taigilex.text.han import HAN, han_characters, has_han, is_han

Cell = list[Paragraph]

_LATIN_SYLLABLE = re.compile(rf"(?:[^\W{HAN}_]|[\u0300-\u036f])+")
_SENTENCE_MARK = re.compile(r"[，。！？]|\w[.!?]$")
_LEADS_IN = re.compile(r"[(（]?[0-9一二三四五六七八九十]{1,3}[.、)）]?|.{1,8}[:：]")
_LONGEST_WORD = 10  # characters


def paragraphs_of_table(table: Sequence[Sequence[Cell]]) -> list[Paragraph]:
    rows = [[_trimmed(cell) for cell in row] for row in table]
    paragraphs = [Paragraph("")]
    index = 0
    while index < len(rows):
        paired = _two_rows(*rows[index : index + 2]) if index + 1 < len(rows) else None
        paragraphs += paired or _stacked_cells(rows[index]) or _one_row(rows[index])
        index += 2 if paired else 1
    return [*paragraphs, Paragraph("")]


def syllables_if_romanised(text: str) -> int:
    """0 unless every word of `text` is a Taiwanese syllable."""
    if has_han(text):
        return 0
    count = sum(len(run.syllables) for run in scan(text))
    return count if count >= len(_LATIN_SYLLABLE.findall(text)) else 0


def joined(paragraphs: Sequence[Paragraph], between: str = "") -> Paragraph:
    ruby: list[Ruby] = []
    offset = 0
    for paragraph in paragraphs:
        ruby += (Ruby(r.start + offset, r.end + offset, r.reading) for r in paragraph.ruby)
        offset += len(paragraph.text) + len(between)
    return Paragraph(between.join(p.text for p in paragraphs), paragraphs[0].role, tuple(ruby))


def _trimmed(cell: Cell) -> Cell:
    filled = [index for index, paragraph in enumerate(cell) if paragraph.text]
    return cell[filled[0] : filled[-1] + 1] if filled else []


def _two_rows(upper: Sequence[Cell], lower: Sequence[Cell]) -> list[Paragraph] | None:
    """A row of readings above or below a row of characters."""
    if len(upper) != len(lower) or any(len(cell) > 1 for cell in (*upper, *lower)):
        return None
    above, below = ([cell[0].text if cell else "" for cell in row] for row in (upper, lower))
    return _with_readings(above, below) or _with_readings(below, above)


def _stacked_cells(row: Sequence[Cell]) -> list[Paragraph] | None:
    """The same, with both in each cell."""
    if any(len(cell) > 2 for cell in row):
        return None
    cells = [[paragraph.text for paragraph in cell] for cell in row if cell]
    return _with_readings(
        [cell[0] if len(cell) > 1 else "" for cell in cells], [cell[-1] for cell in cells]
    ) or _with_readings(
        [cell[1] if len(cell) > 1 else "" for cell in cells], [cell[0] for cell in cells]
    )


def _with_readings(readings: Sequence[str], bases: Sequence[str]) -> list[Paragraph] | None:
    labels = []
    if len(bases) > 2 and has_han(readings[0]):  # the first column names the rows
        labels = [Paragraph(f"{bases[0]} {readings[0]}".strip())]
        readings, bases = readings[1:], bases[1:]
    pairs = [(r, base) for r, base in zip(readings, bases, strict=True) if re.search(r"\w", r)]
    if len(pairs) < 2 or any(has_han(reading) or not has_han(base) for reading, base in pairs):
        return None
    fitting = sum(syllables_if_romanised(r) == len(han_characters(base)) for r, base in pairs)
    if fitting * 3 < len(pairs) * 2:
        return None
    words = [_under(reading, base) for reading, base in zip(readings, bases, strict=True) if base]
    sizes = [len(han_characters(word.text)) for word in words]
    # Words of a list seldom have one character, and are not punctuated.
    is_sentence = max(sizes) <= 4 and (
        sizes.count(1) * 2 >= len(sizes) or any(_SENTENCE_MARK.search(base) for base in bases)
    )
    return labels + ([joined(words)] if is_sentence else words)


def _under(reading: str, base: str) -> Paragraph:
    end = len(base.rstrip("，。！？、；：」』,.!?"))
    reading = reading.strip(" ,.!?")
    return Paragraph(base, None, (Ruby(0, end, reading),) if reading and end else ())


def _one_row(row: Sequence[Cell]) -> Iterator[Paragraph]:
    """A word stays on one line with its reading and meaning. Sentences get a line each."""
    line: list[Paragraph] = []
    for cell in _readings_in_brackets([cell for cell in row if cell]):
        text = cell[0].text
        leads_in = len(line) == 1 and _LEADS_IN.fullmatch(line[0].text)
        is_word = len(cell) == 1 and _is_word(text)
        if line and not (leads_in or (is_word and _is_word(line[-1].text))):
            yield joined(line, " ")
            line = []
        line.append(cell[0])
        if len(cell) > 1:
            yield from (joined(line, " "), *cell[1:])
            line = []
    if line:
        yield joined(line, " ")


def _readings_in_brackets(row: Sequence[Cell]) -> Iterator[Cell]:
    """柑仔(kam-á), which is taken as its reading even where the dictionaries have another."""
    texts = ["", *(cell[0].text if len(cell) == 1 else "" for cell in row), "", ""]

    def is_read_by_next(at: int) -> bool:
        # Of two words before a reading, either may be the Mandarin.
        is_only_word = is_han(texts[at]) and not is_han(texts[at - 1])
        return is_only_word and len(texts[at]) == syllables_if_romanised(texts[at + 1])

    for at, cell in enumerate(row, 1):
        if is_read_by_next(at):
            yield [cell[0]._replace(text=f"{texts[at]}({texts[at + 1]})")]
        elif not is_read_by_next(at - 1):
            yield cell


def _is_word(text: str) -> bool:
    return len(han_characters(text)) <= _LONGEST_WORD and not _SENTENCE_MARK.search(text)
