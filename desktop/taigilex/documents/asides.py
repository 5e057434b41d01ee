"""Finds answer blanks, footnote marks, speakers' names, glosses, pauses and syllable drills."""

import re
from collections.abc import Sequence

from taigilex.documents.document import Aside, Line, Wording
from taigilex.documents.section_names import names_a_part
from taigilex.phonology import Syllable, scan
from taigilex.sentence import Role, Use
from taigilex.text.han import HAN, han_characters
from taigilex.text.numerals import NUMERALS

_BLANK = re.compile(
    r"[(（\[［【〔「『][ \u3000_＿]*[)）\]］】〕」』]|[_＿ˍ]{2,}|＿|□{2,}"
    f"|(?<=[{HAN}])[□_](?![A-Za-z0-9])"
)
_FOOTNOTE = re.compile(
    r"[\[［]\^?[0-9]{1,3}[\]］]"
    rf"|[\[［【〔(（] ?[註注] ?[0-9{NUMERALS}]{{0,3}} ?[\]］】〕)）]"
    f"|(?<=[{HAN}，。！？」』,.!?])[¹²³⁰⁴-⁹]{{1,3}}"
)
_SPEAKER = re.compile(
    rf" *(?P<turn>(?P<name>[{HAN}](?: *[{HAN}]){{0,5}}[A-Z0-9]?|[A-Z][^\s:：,.!?]{{0,15}}"
    r"(?: [^\s:：,.!?]{1,15}){0,2}) *(?:[(（][^()（）]{1,12}[)）])? *(?:[：︰]|:(?![0-9/])))"
)
# 伊講： reports speech, and 伊 is no speaker's label.
_REPORTS = re.compile(r".[講說問曰道應喊叫想寫是有]$|.如下$| (?:kóng|kong2|mn̄g|mng7|said)$")
_VISIBLE = re.compile(r"\S+(?: \S+)*")
_MOST_LINES_BETWEEN_TURNS = 3
_GLOSS = re.compile(r"[ :：/／|—–]+([^，。！？]{1,30})")
_SPACE_BETWEEN_PHRASES = re.compile(f"(?<=[{HAN}]) (?=[{HAN}])")
_SHORTEST_PHRASE = 2.5  # syllables, on average
_DRILL_SEPARATORS = re.compile(r"[\s,，、/／;；.。→>~～()（）]*")
_VOWELS = frozenset(("a", "i", "u", "e", "o", "oo", "ir", "er", "m", "ng"))
_STOP_OF = {"m": "p", "n": "t", "ng": "k"}


def with_blanks_and_footnotes(line: Line) -> Line:
    wording = line.wording
    for pattern, use in ((_BLANK, Use.BLANK), (_FOOTNOTE, Use.FOOTNOTE)):
        spans = [found.span() for found in pattern.finditer(wording.masked)]
        # Brackets around something that is already masked only look empty.
        whole = [(start, end) for start, end in spans if pattern.match(wording.text, start)]
        wording = wording.with_asides(*(Aside(start, end, use) for start, end in whole))
    return line._replace(wording=wording)


def with_speakers(lines: Sequence[Line]) -> list[Line]:
    """One line with a colon proves nothing, so a turn needs another near it."""
    turns = {index: turn for index, line in enumerate(lines) if (turn := _turn(line))}
    reach = _MOST_LINES_BETWEEN_TURNS + 1
    result = list(lines)
    for index, turn in turns.items():
        if any(
            other != index and other in turns for other in range(index - reach, index + reach + 1)
        ):
            line = lines[index]
            # In parts, since the name's reading may stand between it and the colon.
            parts = _VISIBLE.finditer(line.wording.masked, *turn)
            wording = line.wording.with_asides(*(Aside(*p.span(), Use.SPEAKER) for p in parts))
            result[index] = line._replace(wording=wording, role=Role.SPEECH)
    return result


def _turn(line: Line) -> tuple[int, int] | None:
    """Where the speaker's name and its colon stand."""
    masked = line.wording.masked
    found = _SPEAKER.match(masked) if line.role == Role.TEXT else None
    if not found or _REPORTS.search(found["name"]) or not masked[found.end() :].strip():
        return None
    return None if names_a_part(found["name"]) else found.span("turn")


def with_glosses(lines: Sequence[Line]) -> list[Line]:
    """Marks the 橘子 of "柑仔 kam-á 橘子", where the line before or after it has that shape too."""
    glosses = [None, *map(_gloss, lines), None]
    return [
        line._replace(wording=line.wording.with_asides(gloss))
        if gloss and (before or after)
        else line
        for line, before, gloss, after in zip(
            lines, glosses, glosses[1:], glosses[2:], strict=False
        )
    ]


def _gloss(line: Line) -> Aside | None:
    wording, masked = line.wording, line.wording.masked
    if len(wording.readings) != 1 or masked[: wording.readings[0].start].strip():
        return None
    written = max((aside.end for aside in wording.asides), default=0)
    found = _GLOSS.fullmatch(wording.text, max(written, wording.readings[0].end))
    return Aside(*found.span(1), Use.GLOSS) if found and wording.has(Use.READING) else None


def with_pauses(line: Line) -> Line:
    """In a title or a song a space parts phrases. Between short words it parts only words."""
    spaces = list(_SPACE_BETWEEN_PHRASES.finditer(line.wording.text))
    if line.role not in (Role.TITLE, Role.HEADING, Role.VERSE) or not spaces:
        return line
    if syllable_count(line.wording) < _SHORTEST_PHRASE * (len(spaces) + 1):
        return line
    masked = line.wording.masked
    free = (
        space.span() for space in spaces if masked[space.start() - 1] != " " != masked[space.end()]
    )
    return line._replace(wording=line.wording.with_asides(*(Aside(*at, Use.PAUSE) for at in free)))


def with_drill(line: Line) -> Line:
    """Marks each syllable of "ka ki ku" or "tong tóng tòng tok", which make no sentence."""
    wording = line.wording
    masked = wording.masked
    start = max(masked.rfind("："), masked.rfind(":")) + 1
    runs = list(scan(masked[start:])) if line.role.is_spoken else []
    if len(runs) < 3 or any(len(run.syllables) > 1 for run in runs):
        return line
    drilled = wording.with_asides(*(Aside(start + r.start, start + r.end, Use.DRILL) for r in runs))
    if not _DRILL_SEPARATORS.fullmatch(drilled.masked, start):
        return line
    is_drill = _vary_one_thing([run.syllables[0].syllable for run in runs])
    return line._replace(wording=drilled) if is_drill else line


def _vary_one_thing(syllables: Sequence[Syllable]) -> bool:
    if len({_without_stop(syllable) for syllable in syllables}) == 1:
        return True
    if len(set(syllables)) < len(syllables) or len({syllable.tone for syllable in syllables}) > 1:
        return False
    initials, finals = {s.initial for s in syllables}, {s.final for s in syllables}
    return len(initials) == 1 or len(finals) == 1 or (finals <= _VOWELS and len(syllables) > 5)


def _without_stop(syllable: Syllable) -> str:
    """Tones 4 and 8 of tong are tok, and those of to are toh."""
    plain = syllable.toneless.removesuffix("h")
    return re.sub("(?:ng|m|n)$", lambda coda: _STOP_OF[coda[0]], plain)


def syllable_count(wording: Wording) -> int:
    """Roughly, from the look of the running text."""
    body = wording.body
    return len(han_characters(body)) + len(re.findall(rf"(?:[^\W{HAN}]|[\u0300-\u036f])+", body))
