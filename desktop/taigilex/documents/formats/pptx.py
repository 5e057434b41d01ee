"""A PowerPoint presentation: the slides that are shown, each from its title downwards."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from taigilex.documents.archives import Archive, attribute, whole_number
from taigilex.documents.formats.counters import BULLET, bullet, counter, label
from taigilex.documents.formats.grids import paragraphs_of_table
from taigilex.documents.formats.spans import Allowance, Span, paragraphs_of_spans
from taigilex.documents.paragraphs import Paragraph
from taigilex.sentence import Role

PRESENTATION = "ppt/presentation.xml"
_ROLES = {"ctrTitle": Role.TITLE, "title": Role.HEADING}
_FURNITURE = ("sldNum", "dt", "ftr", "hdr")
_BULLET_KINDS = ("buNone", "buChar", "buBlip", "buAutoNum")
_COUNTER_STYLES = {
    "alphaLc": "lowerLetter", "alphaUc": "upperLetter", "romanLc": "lowerRoman",
    "romanUc": "upperRoman", "circleNum": "decimalEnclosedCircle", "ea1": "taiwaneseCounting",
}  # fmt: skip
_COUNTER_FRAMES = {"ParenBoth": "({})", "ParenR": "{})", "Period": "{}."}
_SAME_ROW = 180_000  # half a centimetre, in the format's units


class _Shape(NamedTuple):
    top: float
    left: float
    paragraphs: list[Paragraph]


class _Placement(NamedTuple):
    """How one axis of a group's coordinates lies on the slide."""

    offset: float = 0
    scale: float = 1

    def of(self, place: str) -> float:
        return self.offset + self.scale * whole_number(place)

    def inside(self, group: Element, axis: str) -> "_Placement":
        outer, inner = (
            whole_number(attribute(group, f"grpSpPr/xfrm/{tag}", "c" + axis))
            for tag in ("ext", "chExt")
        )
        scale = self.scale * (outer / inner if inner else 1)
        origin = whole_number(attribute(group, "grpSpPr/xfrm/chOff", axis))
        return _Placement(
            self.of(attribute(group, "grpSpPr/xfrm/off", axis)) - origin * scale, scale
        )


def pptx_paragraphs(archive: Archive) -> list[Paragraph]:
    parts = archive.related(PRESENTATION, "slide")
    listed = archive.tree(PRESENTATION).findall("sldIdLst/sldId")
    allowance = Allowance(archive.name)
    paragraphs: list[Paragraph] = []
    for part in dict.fromkeys(parts.get(slide.get("r:id", ""), "") for slide in listed):
        if archive.tree(part).get("show") not in ("0", "false"):
            paragraphs += [*_Slide(archive, part, allowance).paragraphs(), Paragraph("")]
    return paragraphs


class _Slide:
    def __init__(self, archive: Archive, part: str, allowance: Allowance) -> None:
        layout = archive.related_part(part, "slideLayout")
        self._archive, self._part, self._allowance = archive, part, allowance
        self._layout = archive.tree(layout)
        self._master = archive.tree(archive.related_part(layout, "slideMaster"))

    def paragraphs(self) -> Iterator[Paragraph]:
        found = self._shapes(self._archive.tree(self._part), _Placement(), _Placement())
        rows: list[list[_Shape]] = []
        for shape in sorted(found, key=lambda shape: shape.top):
            if rows and shape.top - rows[-1][0].top < _SAME_ROW:
                rows[-1].append(shape)
            else:
                rows.append([shape])
        shapes = [shape for row in rows for shape in sorted(row, key=lambda shape: shape.left)]
        for shape in sorted(shapes, key=lambda shape: shape.paragraphs[0].role is None):
            yield from shape.paragraphs
            yield from [Paragraph("")] * (len(shape.paragraphs) > 1)
        for diagram in set(self._archive.related(self._part, "diagramData").values()):
            for body in self._archive.tree(diagram).findall("ptLst/pt/t"):
                yield from (paragraph for paragraph in self._text(body) if paragraph.text)

    def _shapes(self, parent: Element, across: _Placement, down: _Placement) -> Iterator[_Shape]:
        for shape in parent[:1] if parent.tag == "AlternateContent" else parent:
            if attribute(shape, "*/cNvPr", "hidden") in ("1", "true"):
                continue
            if shape.tag == "grpSp":
                yield from self._shapes(shape, across.inside(shape, "x"), down.inside(shape, "y"))
            elif shape.tag not in ("sp", "graphicFrame"):
                yield from self._shapes(shape, across, down)
            elif (kind := attribute(shape, "*/nvPr/ph", "type")) not in _FURNITURE:
                models = self._models(shape)
                paragraphs = self._content(shape, models, _ROLES.get(kind))
                placed = next((s for s in (shape, *models) if attribute(s, ".//off", "y")), None)
                if any(paragraph.text for paragraph in paragraphs):
                    top, left = (attribute(placed, ".//off", axis) for axis in "yx")
                    yield _Shape(down.of(top), across.of(left), paragraphs)

    def _models(self, shape: Element) -> list[Element]:
        """What a placeholder takes its place and bullets from, in the layout and the master."""
        holder = shape.find("*/nvPr/ph")
        if holder is None:
            return []
        kind = holder.get("type", "body")

        def matching(root: Element, key: str, value: str) -> list[Element]:
            return [
                model
                for model in root.iter("sp")
                if (other := model.find("*/nvPr/ph")) is not None and other.get(key, "") == value
            ][:1]

        models = matching(self._layout, "idx", holder.get("idx", ""))
        models += matching(self._master, "type", kind)
        return models + self._master.findall("txStyles/bodyStyle") * (kind in ("body", "obj"))

    def _content(self, shape: Element, models: list[Element], role: Role | None) -> list[Paragraph]:
        if (table := shape.find(".//tbl")) is not None:
            rows = (row.findall("tc/txBody") for row in table.findall("tr"))
            return paragraphs_of_table([[list(self._text(cell)) for cell in row] for row in rows])
        return [p for body in shape.findall("txBody") for p in self._text(body, models, role)]

    def _text(
        self, body: Element, models: Sequence[Element] = (), role: Role | None = None
    ) -> Iterator[Paragraph]:
        counts: dict[int, tuple[dict[str, str], int]] = {}
        for paragraph in body.findall("p"):
            spans = [_span(run) for run in paragraph if run.tag in ("r", "fld", "br")]
            self._allowance.spend(sum(len(span.text) for span in spans))
            if any(span.text.strip() for span in spans):
                depth = whole_number(attribute(paragraph, "pPr", "lvl"))
                inherited = (m.find(f".//lvl{depth + 1}pPr") for m in (*body[:2], *models))
                sources = [s for s in (paragraph.find("pPr"), *inherited) if s is not None]
                spans.insert(0, Span(_next_label(sources, depth, counts)))
            yield from paragraphs_of_spans(spans, role)


def _span(run: Element) -> Span:
    return Span(
        "\n" if run.tag == "br" else run.findtext("t", ""),
        raised=whole_number(attribute(run, "rPr", "baseline").rstrip("%")) > 0,
        underlined=attribute(run, "rPr", "u") not in ("", "none"),
    )


def _next_label(
    sources: list[Element], depth: int, counts: dict[int, tuple[dict[str, str], int]]
) -> str:
    """A list counts on until a paragraph of its level has another kind of number, or none."""
    marks = (mark for source in sources for mark in source if mark.tag in _BULLET_KINDS)
    mark = next(marks, Element("buNone"))
    before = counts.get(depth)
    for ended in [other for other in counts if other >= depth]:
        del counts[ended]
    if mark.tag != "buAutoNum":
        return "" if mark.tag == "buNone" else label(bullet(mark.get("char", BULLET)))
    goes_on = before and before[0] == mark.attrib
    value = before[1] + 1 if before and goes_on else whole_number(mark.get("startAt"), 1)
    counts[depth] = mark.attrib, value
    scheme = mark.get("type", "")
    style = next((s for key, s in _COUNTER_STYLES.items() if scheme.startswith(key)), "decimal")
    frame = next((f for key, f in _COUNTER_FRAMES.items() if scheme.endswith(key)), "{}")
    return label(re.sub(r"(?<=[^\x00-\x7f])\.", "、", frame.format(counter(value, style))))
