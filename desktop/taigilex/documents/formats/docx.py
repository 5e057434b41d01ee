"""A Word document as Word shows it, with its tracked changes accepted."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from taigilex.documents.archives import Archive, attribute, whole_number
from taigilex.documents.formats.docx_fields import span_of_field
from taigilex.documents.formats.docx_styles import Lists, Styles, is_on, setting
from taigilex.documents.formats.grids import Cell, paragraphs_of_table
from taigilex.documents.formats.spans import Allowance, Span, paragraphs_of_spans, text_of_spans
from taigilex.documents.paragraphs import Paragraph

_SIGNS = {"br": "\n", "cr": "\n", "tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
_NOT_SHOWN = ("del", "moveFrom", "pPr", "rPr", "sdtPr", "tblPr", "trPr", "tcPr", "sectPr")
# The style of the rows that our own handouts add to the text, such as the tone-changed form.
_OUR_ANNOTATION = "Taigilex Note"
_NOTES = {"footnoteReference": "footnote", "endnoteReference": "endnote"}


def main_part(archive: Archive) -> str | None:
    bodies = (part for part in archive.parts if part.startswith("word/document"))
    return min(bodies, default=None)


def docx_paragraphs(archive: Archive, part: str) -> list[Paragraph]:
    return _WordDocument(archive, part).paragraphs()


@dataclass
class _Field:
    instruction: list[Span] = field(default_factory=list)
    in_result: bool = False
    replaced: bool = False
    """True when its instruction gave its text, so that a stored result would repeat it."""


class _WordDocument:
    def __init__(self, archive: Archive, part: str) -> None:
        def tree(kind: str) -> Element:
            return archive.tree(archive.related_part(part, kind, f"word/{kind}.xml"))

        self._body = archive.tree(part)
        self._allowance = Allowance(archive.name)
        self._styles = Styles(tree("styles"))
        self._lists = Lists(tree("numbering"), self._styles)
        self._notes = {
            (kind, note.get("id")): note for kind in _NOTES.values() for note in tree(kind + "s")
        }
        self._cited: list[Element] = []
        self._fields: list[_Field] = []
        self._boxes: list[Element] = []

    def paragraphs(self) -> list[Paragraph]:
        paragraphs = self._blocks(self._body)
        paragraphs += [Paragraph("")] * bool(self._cited)
        for number, note in enumerate(self._cited, 1):
            paragraphs += filter(lambda p: p.text, self._blocks(note, Span(f"[{number}] ")))
        return paragraphs

    def _blocks(self, container: Element, *opening: Span) -> list[Paragraph]:
        paragraphs: list[Paragraph] = []
        spans = list(opening)
        boxes: list[Element] = []
        for block in _shown(container, ("p", "tbl")):
            if block.tag == "tbl":
                paragraphs += paragraphs_of_table(list(self._rows(block)))
                continue
            styles = self._styles.chain(attribute(block, "pPr/pStyle"))
            if any(attribute(style, "name") == _OUR_ANNOTATION for style in styles):
                continue
            spans += self._spans(block, [block, *styles])
            boxes += self._boxes
            self._boxes = []
            if _runs_on(block, styles):
                continue
            if label := self._lists.next_label(block):
                spans.insert(0, self._counted(Span(label)))
            paragraphs += paragraphs_of_spans(spans, self._styles.role(block))
            for box in boxes:
                paragraphs += self._blocks(box)
            spans, boxes = [], []
        return paragraphs + (paragraphs_of_spans(spans) if spans else [])

    def _rows(self, table: Element) -> Iterator[list[Cell]]:
        for row in _shown(table, ("tr", "tc")):
            if row.find("trPr/del") is None:
                cells = _shown(row, ("tc",)) if row.tag == "tr" else [row]
                yield [self._blocks(cell) for cell in cells]

    def _spans(self, parent: Element, paragraph: list[Element]) -> Iterator[Span]:
        """`paragraph` is the paragraph's element followed by its styles."""
        for element in _shown(parent, ("r", "t", "ruby", "fldSimple")):
            if element.tag == "fldSimple":
                own = span_of_field(element.get("instr", ""))
                yield from [self._counted(own)] if own else self._spans(element, paragraph)
            elif element.tag == "r":
                yield from self._run(element, paragraph)
            else:
                yield from self._content(element, Span(""), paragraph)

    def _run(self, run: Element, paragraph: list[Element]) -> Iterator[Span]:
        sources = [run, *self._styles.chain(attribute(run, "rPr/rStyle")), *paragraph[1:]]
        is_hidden = is_on(setting(sources, "rPr/vanish"))
        look = Span(
            "",
            raised=setting(sources, "rPr/vertAlign") == "superscript"
            or whole_number(setting(sources, "rPr/position")) > 3,
            underlined=is_on(setting(sources, "rPr/u")),
        )
        for element in run:
            if element.tag == "fldChar":
                own = self._step_field(element.get("fldCharType", ""))
                yield from [self._counted(own)] if own and not is_hidden else []
            elif self._fields and not self._fields[-1].in_result:
                if element.tag in ("instrText", "t"):
                    self._fields[-1].instruction.append(look._replace(text=element.text or ""))
            elif not is_hidden and not (self._fields and self._fields[-1].replaced):
                yield from self._content(element, look, paragraph)

    def _content(self, element: Element, look: Span, paragraph: list[Element]) -> Iterator[Span]:
        if element.tag == "t":
            yield self._counted(look._replace(text=element.text or ""))
        elif element.tag in _SIGNS:
            is_ruled = element.tag == "tab" and _has_ruled_tabs(paragraph)
            yield Span(_SIGNS[element.tag], underlined=look.underlined or is_ruled)
        elif element.tag == "ruby":
            base, reading = (
                text_of_spans(s for e in element.findall(tag) for s in self._spans(e, paragraph))
                for tag in ("rubyBase", "rt")
            )
            yield Span(base, reading)
        elif element.tag in _NOTES:
            note = self._notes.pop((_NOTES[element.tag], element.get("id")), None)
            if note is not None:
                self._cited.append(note)
                yield Span(f"[{len(self._cited)}]")
        else:
            self._boxes += _shown([element], ("txbxContent",))

    def _step_field(self, step: str) -> Span | None:
        if step == "begin":
            self._fields.append(_Field())
        if step == "begin" or not self._fields:
            return None
        current = self._fields.pop() if step == "end" else self._fields[-1]
        if current.in_result:
            return None
        own = span_of_field(
            text_of_spans(s._replace(underlined=False) for s in current.instruction)
        )
        current.in_result, current.replaced = True, own is not None
        return own

    def _counted(self, span: Span) -> Span:
        self._allowance.spend(len(span.text) + len(span.ruby))
        return span


def _shown(parent: Element | list[Element], tags: tuple[str, ...]) -> Iterator[Element]:
    """The outermost elements with those tags, through links, insertions and the like."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag == "AlternateContent":  # the same thing, for new programs and for old
            yield from next(filter(None, (list(_shown(form, tags)) for form in child)), [])
        elif child.tag not in _NOT_SHOWN:
            yield from _shown(child, tags)


def _runs_on(paragraph: Element, styles: list[Element]) -> bool:
    """Whether its paragraph mark is deleted or hidden, which joins it to the next."""
    marks = [*paragraph.findall("pPr"), *styles]
    is_deleted = any(paragraph.find(f"pPr/rPr/{tag}") is not None for tag in ("del", "moveFrom"))
    return is_deleted or is_on(setting(marks, "rPr/vanish"))


def _has_ruled_tabs(paragraph: list[Element]) -> bool:
    stops = (stop for source in paragraph for stop in source.findall("pPr/tabs/tab"))
    return any(stop.get("leader") == "underscore" for stop in stops)
