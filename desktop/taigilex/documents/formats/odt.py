"""An OpenDocument text as LibreOffice shows it, with its tracked changes accepted."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from taigilex.documents.archives import Archive, attribute, locked, whole_number
from taigilex.documents.formats.counters import BULLET, bullet, counter, label, style_of_sample
from taigilex.documents.formats.grids import Cell, paragraphs_of_table
from taigilex.documents.formats.spans import Allowance, Span, paragraphs_of_spans, text_of_spans
from taigilex.documents.paragraphs import Paragraph
from taigilex.sentence import Role

_SIGNS = {"tab": "\t", "line-break": "\n"}
_NOT_SHOWN = ("tracked-changes", "annotation", "number", "desc", "binary-data", "forms")
_DRAWINGS = ("frame", "custom-shape", "rect", "ellipse", "g")
_WHITE_SPACE = re.compile("[ \t\r\n]+")
_LONGEST_INHERITANCE = 20
_WIDEST_GAP = 200


def odt_paragraphs(archive: Archive) -> list[Paragraph] | None:
    """None if it is another kind of OpenDocument file."""
    if archive.tree("META-INF/manifest.xml").find(".//encryption-data") is not None:
        raise locked(archive.name)
    body = archive.tree("content.xml").find("body/text")
    return None if body is None else _OpenDocument(archive).paragraphs(body)


class _OpenDocument:
    def __init__(self, archive: Archive) -> None:
        roots = archive.tree("styles.xml"), archive.tree("content.xml")
        self._allowance = Allowance(archive.name)
        self._styles = {
            (style.get("family"), style.get("name")): style
            for root in roots
            for style in root.iter("style")
        }
        self._levels = {
            (style.get("name", ""), whole_number(level.get("level"))): level
            for root in roots
            for style in (*root.iter("list-style"), *root.iter("outline-style"))
            for level in style
        }
        self._outline = attribute(roots[0], ".//outline-style", "name")
        self._counts: dict[str, dict[int, int]] = {}
        """By a list's id, and by the name of its style for the latest list in that style."""
        self._notes: list[Element] = []
        self._drawings: list[Element] = []
        self._opening = ""
        """The number or mark that the next paragraph starts with."""

    def paragraphs(self, body: Element) -> list[Paragraph]:
        paragraphs = list(self._blocks(body))
        paragraphs += [Paragraph("")] * bool(self._notes)
        for number, note in enumerate(self._notes, 1):
            self._opening = f"[{number}] "
            paragraphs += filter(lambda paragraph: paragraph.text, self._blocks(note))
        return paragraphs

    def _blocks(
        self, parent: Element, style: str = "", depth: int = 0, counts: dict[int, int] | None = None
    ) -> Iterator[Paragraph]:
        """The other arguments describe the list that `parent` is an item of."""
        for block in parent:
            if block.tag in ("p", "h"):
                yield from self._paragraph(block)
            elif block.tag == "list":
                yield from self._list(block, block.get("style-name", style), depth + 1, counts)
            elif block.tag == "table":
                yield from paragraphs_of_table(list(self._rows(block)))
            elif block.tag not in _NOT_SHOWN and block.get("display") != "none":
                yield from self._blocks(block)

    def _rows(self, parent: Element) -> Iterator[list[Cell]]:
        for row in parent:
            if row.tag == "table-row":
                yield [list(self._blocks(cell)) for cell in row.findall("table-cell")]
            else:
                yield from self._rows(row)

    def _list(
        self, element: Element, style: str, depth: int, counts: dict[int, int] | None
    ) -> Iterator[Paragraph]:
        if counts is None:
            goes_on = element.get("continue-numbering") == "true"
            counts = self._counts.get(element.get("continue-list", style if goes_on else ""), {})
            for key in filter(None, (style, element.get("id"))):
                self._counts[key] = counts
        for item in element:
            if item.tag == "list-item" and len(item) and item[0].tag != "list":
                own = item.get("style-override", style)
                self._opening = self._next_label(own, depth, counts, item.get("start-value"))
            yield from self._blocks(item, style, depth, counts)

    def _next_label(self, style: str, depth: int, counts: dict[int, int], start: str | None) -> str:
        level = self._levels.get((style, depth))
        if level is None or level.tag.endswith("image"):
            return label(BULLET)
        following = (
            counts[depth] + 1 if depth in counts else whole_number(level.get("start-value"), 1)
        )
        counts[depth] = whole_number(start, following)
        for deeper in [other for other in counts if other > depth]:
            del counts[deeper]
        if level.tag.endswith("bullet"):
            return label(bullet(level.get("bullet-char", BULLET)))

        def number(at: int) -> str:
            sample = self._levels.get((style, at), level).get("num-format", "")
            return counter(counts.setdefault(at, 1), style_of_sample(sample))

        first = max(1, depth + 1 - whole_number(level.get("display-levels"), 1))
        numbers = ".".join(filter(None, map(number, range(first, depth + 1))))
        return label(level.get("num-prefix", "") + numbers + level.get("num-suffix", ""))

    def _paragraph(self, element: Element) -> Iterator[Paragraph]:
        styles = self._chain("paragraph", element)
        opening, self._opening = self._opening, ""
        depth = whole_number(element.get("outline-level"), 1)
        is_counted = element.tag == "h" and element.get("is-list-header") != "true"
        if is_counted and not opening and (self._outline, depth) in self._levels:
            restart = element.get("start-value")
            counts = self._counts.setdefault(self._outline, {})
            opening = self._next_label(self._outline, depth, counts, restart)
        spans = list(self._spans(element, styles))
        drawings, self._drawings = self._drawings, []
        if spans or _property(styles, "display") != "none":
            self._allowance.spend(len(opening))
            yield from paragraphs_of_spans([Span(opening), *spans], _role(element, styles))
        for drawing in drawings:
            yield from self._blocks(drawing)

    def _spans(self, parent: Element, styles: list[Element]) -> Iterator[Span]:
        is_hidden = _property(styles, "display") == "none"
        height = _property(styles, "text-position").partition(" ")[0]
        look = Span(
            "",
            raised=height == "super" or whole_number(re.split("[.%]", height)[0]) > 0,
            underlined=_property(styles, "text-underline-style") not in ("", "none"),
        )

        def shown(text: str) -> Iterator[Span]:
            if text and not is_hidden:
                self._allowance.spend(len(text))
                yield look._replace(text=text)

        yield from shown(_WHITE_SPACE.sub(" ", parent.text or ""))
        for child in parent:
            if child.tag == "s":
                yield from shown(" " * min(whole_number(child.get("c"), 1), _WIDEST_GAP))
            elif child.tag in _SIGNS:
                yield from shown(_SIGNS[child.tag])
            elif child.tag == "ruby":
                base, reading = (
                    text_of_spans(s for e in child.findall(tag) for s in self._spans(e, styles))
                    for tag in ("ruby-base", "ruby-text")
                )
                yield Span(base, reading)
            elif child.tag == "note":
                self._notes += [] if is_hidden else child.findall("note-body")
                yield from shown(f"[{len(self._notes)}]")
            elif child.tag in _DRAWINGS:
                self._drawings.append(child)
            elif child.tag not in _NOT_SHOWN and child.get("is-hidden") != "true":
                yield from self._spans(child, self._chain("text", child) + styles)
            yield from shown(_WHITE_SPACE.sub(" ", child.tail or ""))

    def _chain(self, family: str, element: Element) -> list[Element]:
        """An element's style and those that it is based on."""
        chain: list[Element] = []
        name = element.get("style-name")
        while (family, name) in self._styles and len(chain) < _LONGEST_INHERITANCE:
            chain.append(self._styles[family, name])
            name = chain[-1].get("parent-style-name")
        return chain


def _property(styles: list[Element], name: str) -> str:
    return next(filter(None, (attribute(style, "text-properties", name) for style in styles)), "")


def _role(paragraph: Element, styles: list[Element]) -> Role | None:
    names = {paragraph.get("style-name"), *(style.get("name") for style in styles)}
    if paragraph.tag == "h" or "Subtitle" in names:
        return Role.HEADING
    if "Title" in names:
        return Role.TITLE
    return Role.HEADING if any(style.get("default-outline-level") for style in styles) else None
