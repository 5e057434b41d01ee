"""Finds what is in a text only for machines: subtitles' numbers, times and tags, and Markdown."""

import re
from collections.abc import Sequence

from taigilex.documents.document import Aside, GivenReading, Line, Wording
from taigilex.sentence import Role, Use

_TIME = r"(?:\d+:)?\d\d?:\d\d(?:[.,]\d{1,3})?"
_CUE_TIMES = re.compile(rf"{_TIME} ?--+> ?{_TIME}")
_VTT_BLOCK = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)\b")
_CUE_TAG = re.compile(
    rf"</?(?:[biuc]|font|lang|ruby|v)(?:[ .][^<>]{{0,80}})?>|<{_TIME}>|\{{\\[^{{}}]{{0,80}}\}}"
    r"|&(?:nbsp|lrm|rlm);|(?<=&)amp;|^- ?(?!-)",
    re.IGNORECASE,
)
_CUE_RUBY = re.compile(r"([^<>]{1,40})(<rt>([^<>]{0,200})(?:</rt>)?)")
_LRC_TIME = r"\d{1,3}:\d\d(?:[.:]\d{1,3})?"
_LRC_LINE = re.compile(rf"\[{_LRC_TIME}\]")
_LRC_TAG = re.compile(rf"\[{_LRC_TIME}\]|<{_LRC_TIME}>")
_LRC_HEADER = re.compile(r"\[(?:ti|ar|al|au|by|re|ve|tool|length|offset|la|id|#) ?:.*\]", re.I)
_RULE = re.compile(r"([-=*~─━—＝＊]) ?(?:\1 ?){2,}")
_MARKDOWN_HEADING = re.compile(r"(#{1,6}) (?=\S)")
_MARKDOWN_BOLD = re.compile(r"(\*\*)(?=[^\s*])[^*]{1,400}(?<=\S)(\*\*)")


def is_timed(lines: Sequence[Line]) -> bool:
    return _has_cues(lines) or _has_lyric_times(lines)


def with_markup(lines: Sequence[Line]) -> list[Line]:
    if _has_cues(lines):
        return _as_cues(lines)
    return list(map(_as_lyric if _has_lyric_times(lines) else _as_markdown, lines))


def _has_cues(lines: Sequence[Line]) -> bool:
    return any(_CUE_TIMES.match(line.wording.text) for line in lines)


def _has_lyric_times(lines: Sequence[Line]) -> bool:
    timed = sum(bool(_LRC_LINE.match(line.wording.text)) for line in lines)
    return timed > 0 and timed * 4 >= len(lines)


def _as_cues(lines: Sequence[Line]) -> list[Line]:
    """SubRip and WebVTT."""
    is_vtt = lines[0].wording.text.startswith("WEBVTT")
    result = []
    in_note = False
    for index, line in enumerate(lines):
        text = line.wording.text
        if line.starts_block:
            in_note = is_vtt and bool(_VTT_BLOCK.match(text))
        following = lines[index + 1].wording.text if index + 1 < len(lines) else ""
        names_cue = _CUE_TIMES.match(following) and (
            text.isdigit() or (line.starts_block and is_vtt)
        )
        if _CUE_TIMES.match(text):
            in_note = False
            result.append(_all_markup(line))
        elif in_note or names_cue:
            result.append(_all_markup(line))
        else:
            result.append(_without_tags(line._replace(wording=_cue_ruby(line.wording)), _CUE_TAG))
    return result


def _cue_ruby(wording: Wording) -> Wording:
    found = list(_CUE_RUBY.finditer(wording.text)) if "<rt>" in wording.text else []
    readings = tuple(GivenReading(*ruby.span(1), ruby[3]) for ruby in found)
    asides = (Aside(*ruby.span(2), Use.MARKUP) for ruby in found)
    return wording._replace(readings=wording.readings + readings).with_asides(*asides)


def _as_lyric(line: Line) -> Line:
    if _LRC_HEADER.fullmatch(line.wording.text):
        return _all_markup(line)
    return _without_tags(line._replace(role=Role.VERSE), _LRC_TAG)


def _as_markdown(line: Line) -> Line:
    text = line.wording.text
    if _RULE.fullmatch(text):
        return _all_markup(line)._replace(starts_block=True)
    spans = [bold.span(side) for bold in _MARKDOWN_BOLD.finditer(text) for side in (1, 2)]
    if heading := _MARKDOWN_HEADING.match(text):
        spans.append(heading.span())
        line = line._replace(role=Role.TITLE if heading[1] == "#" else Role.HEADING)
    return _hiding(line, spans)


def _without_tags(line: Line, tag: re.Pattern[str]) -> Line:
    line = _hiding(line, [found.span() for found in tag.finditer(line.wording.masked)])
    return line if line.wording.body else _all_markup(line)


def _hiding(line: Line, spans: Sequence[tuple[int, int]]) -> Line:
    asides = (Aside(start, end, Use.MARKUP) for start, end in spans)
    return line._replace(wording=line.wording.with_asides(*asides)) if spans else line


def _all_markup(line: Line) -> Line:
    text = line.wording.text
    return line._replace(
        wording=Wording(text, (Aside(0, len(text), Use.MARKUP),)), role=Role.MARKUP
    )
