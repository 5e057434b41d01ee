"""Tells titles, headings, list items and verse from running text, by their shapes."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from taigilex.documents.asides import syllable_count
from taigilex.documents.document import Line
from taigilex.documents.numbering import ListNumber
from taigilex.documents.section_names import LESSON, names_a_part
from taigilex.sentence import Role, Use
from taigilex.text.han import HAN_RUN

_WRAPPED = re.compile(r"[〈《【\[＜<][^〈《【\[]+[〉》】\]＞>]")
_ENDS_A_SENTENCE = re.compile(r"[。！？.!?][」』”’）)]*$")
_ENDS_IN_A_MARK = re.compile(r"[。，、；,.;…][」』”’）)]*$")
# In syllables. Chosen from the look of textbooks and songs.
_LONGEST_HEADING = 16
_LONGEST_BARE_HEADING = 10
_LONGEST_VERSE = 24
_SHORTEST_VERSE = 3  # on average; a run of shorter lines is a list of words
_CLASSICAL_METRES = (3, 4, 5, 7)
_FEWEST_CLASSICAL_CLAUSES = 4


class _Looks(NamedTuple):
    at: int
    """Its index among all the lines."""
    line: Line
    number: ListNumber | None
    body: str
    size: int
    """In syllables."""
    starts_block: bool

    @property
    def could_head(self) -> bool:
        is_short = 0 < self.size <= _LONGEST_HEADING
        return is_short and not self.is_exercise and not _ENDS_IN_A_MARK.search(self.body)

    @property
    def is_exercise(self) -> bool:
        return any(map(self.line.wording.has, (Use.BLANK, Use.DRILL, Use.GLOSS)))

    @property
    def is_prose(self) -> bool:
        return self.size > _LONGEST_VERSE or bool(_ENDS_A_SENTENCE.search(self.body))


def with_roles(lines: Sequence[Line], numbers: Sequence[ListNumber | None]) -> list[Line]:
    """A role that a line has already, from a style or a speaker's name, stays."""
    shapes = list(_shapes(lines, numbers))
    roles = [_role(shapes, place) for place in range(len(shapes))]
    if shapes and Role.TITLE not in roles and _is_title(shapes, roles):
        roles[0] = Role.TITLE
    for run in _runs_of_text(shapes, roles):
        if _is_verse([shapes[place] for place in run]):
            roles[run[0] : run[-1] + 1] = [Role.VERSE] * len(run)
    result = list(lines)
    has_title = False
    for shape, role in zip(shapes, roles, strict=True):
        role = Role.HEADING if role == Role.TITLE and has_title else role
        has_title = has_title or role == Role.TITLE
        result[shape.at] = shape.line._replace(role=role, starts_block=shape.starts_block)
    return result


def _shapes(lines: Sequence[Line], numbers: Sequence[ListNumber | None]) -> Iterator[_Looks]:
    """Of the lines that are spoken. One that is not hands on the gap before it."""
    gap = False
    for index, (line, number) in enumerate(zip(lines, numbers, strict=True)):
        gap = gap or line.starts_block
        if line.role.is_spoken:
            yield _Looks(index, line, number, line.wording.body, syllable_count(line.wording), gap)
            gap = False


def _role(shapes: Sequence[_Looks], place: int) -> Role:
    shape = shapes[place]
    if shape.line.role != Role.TEXT:
        return shape.line.role
    if place + 1 < len(shapes) and shape.could_head and _heads(shapes, place):
        return Role.HEADING
    first = shape.line.wording.asides[:1]
    is_note = first and first[0].use == Use.FOOTNOTE and first[0].start == 0
    return Role.ITEM if shape.number or is_note else Role.TEXT


def _heads(shapes: Sequence[_Looks], place: int) -> bool:
    shape, following = shapes[place], shapes[place + 1]
    if shape.number:
        beside = (following, *shapes[max(place - 1, 0) : place])
        in_a_list = any(o.number and o.number.style == shape.number.style for o in beside)
        return shape.number.suits_a_heading and not in_a_list
    if names_a_part(shape.body) or _WRAPPED.fullmatch(shape.body):
        # 練習 and 作業 may as well be two words of a list.
        return len(shape.body) > 2 or shape.starts_block or not _among_words(shapes, place)
    if shape.size > _LONGEST_BARE_HEADING or shape.is_prose:
        return False
    is_practised = following.line.wording.has(Use.DRILL) or following.line.wording.has(Use.GLOSS)
    opens_a_list = following.number or is_practised or following.line.role == Role.SPEECH
    if shape.body.endswith(("：", ":")):
        return bool(opens_a_list) or shape.size <= 2
    follows_a_break = shape.starts_block or shapes[place - 1].is_prose
    return follows_a_break and bool(opens_a_list or following.size > _LONGEST_VERSE)


def _among_words(shapes: Sequence[_Looks], place: int) -> bool:
    beside = (shapes[place - 1], shapes[place + 1])
    return all(shape.size <= _SHORTEST_VERSE and not shape.is_prose for shape in beside)


def _is_title(shapes: Sequence[_Looks], roles: Sequence[Role]) -> bool:
    first = shapes[0]
    if len(shapes) < 2 or first.number or not first.could_head or first.body.endswith(("：", ":")):
        return False
    if first.line.role != Role.TEXT:
        return False
    if roles[0] == Role.HEADING:
        return bool(LESSON.match(first.body)) or not names_a_part(first.body)
    # Text with an empty line after every line has no first line that stands apart.
    spaced_throughout = len(shapes) > 2 and all(
        shape.starts_block and shape.could_head for shape in shapes[:4]
    )
    return (shapes[1].starts_block or roles[1] == Role.HEADING) and not spaced_throughout


def _runs_of_text(shapes: Sequence[_Looks], roles: Sequence[Role]) -> Iterator[list[int]]:
    """Consecutive short lines of a block; where every line is a block, of consecutive blocks."""
    blocks = list(accumulate(shape.starts_block for shape in shapes))
    sizes = Counter(blocks)

    def run_of(place: int) -> int | None:
        if roles[place] != Role.TEXT or shapes[place].size > _LONGEST_VERSE:
            return None
        return blocks[place] if sizes[blocks[place]] > 1 else -1

    return (list(run) for key, run in groupby(range(len(shapes)), run_of) if key is not None)


def _is_verse(run: Sequence[_Looks]) -> bool:
    if len(run) < 2 or sum(shape.size for shape in run) < _SHORTEST_VERSE * len(run):
        return False
    if any(shape.is_exercise for shape in run):
        return False
    mostly_unpunctuated = sum(shape.is_prose for shape in run) * 2 <= len(run)
    return mostly_unpunctuated or is_classical_verse("\n".join(shape.body for shape in run))


def is_classical_verse(text: str) -> bool:
    """Four or more clauses of one length, as in a Tang poem or a Taiwanese ballad."""
    lengths = [len(clause) for clause in HAN_RUN.findall(text)]
    is_even = len(lengths) >= _FEWEST_CLASSICAL_CLAUSES and len(set(lengths)) == 1
    return is_even and lengths[0] in _CLASSICAL_METRES and text.count("。") < len(lengths)
