"""What a Word document's styles and list definitions say of its paragraphs and runs."""

import re
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from taigilex.documents.archives import attribute, whole_number
from taigilex.documents.formats.counters import (
    DEEPEST_LEVEL,
    bullet,
    counter,
    label,
    style_of_sample,
)
from taigilex.sentence import Role

_LONGEST_INHERITANCE = 20
_LONGEST_LABEL = 100


def setting(sources: Sequence[Element], path: str) -> str | None:
    """From the first source that has it. A switch with no value is on."""
    for source in sources:
        if (found := source.find(path)) is not None:
            return found.get("val", "on")
    return None


def is_on(value: str | None) -> bool:
    return value not in (None, "0", "false", "off", "none")


class Styles:
    def __init__(self, root: Element) -> None:
        self._styles = {style.get("styleId", ""): style for style in root.findall("style")}

    def chain(self, name: str) -> list[Element]:
        """A style and those that it is based on."""
        chain: list[Element] = []
        while name in self._styles and len(chain) < _LONGEST_INHERITANCE:
            chain.append(self._styles[name])
            name = attribute(chain[-1], "basedOn")
        return chain

    def role(self, paragraph: Element) -> Role | None:
        style = attribute(paragraph, "pPr/pStyle")
        chain = self.chain(style)
        names = [attribute(each, "name").lower() for each in chain] or [style.lower()]
        if "title" in names[:1]:
            return Role.TITLE
        level = setting([paragraph, *chain], "pPr/outlineLvl")
        if level is not None:
            return Role.HEADING if whole_number(level) < DEEPEST_LEVEL else None
        is_heading = re.fullmatch(r"heading ?[1-9]|subtitle", names[0])
        return Role.HEADING if is_heading else Role.TITLE if "title" in names else None


class Lists:
    """Counts the numbered paragraphs, which must be given in order."""

    def __init__(self, root: Element, styles: Styles) -> None:
        self._styles = styles
        self._definitions = {d.get("abstractNumId", ""): d for d in root.findall("abstractNum")}
        self._lists = {each.get("numId", ""): each for each in root.findall("num")}
        self._counts: dict[str, dict[int, int]] = {}
        self._restarted: set[tuple[str, int]] = set()

    def next_label(self, paragraph: Element) -> str:
        chain = self._styles.chain(attribute(paragraph, "pPr/pStyle"))
        list_id = setting([paragraph, *chain], "pPr/numPr/numId") or ""
        if list_id not in self._lists:
            return ""
        definition = self._definition_id(list_id)
        levels = dict(self._levels(list_id, definition))
        given = setting([paragraph, *chain], "pPr/numPr/ilvl")
        style_ids = {style.get("styleId") for style in chain}
        by_style = (n for n, level in levels.items() if attribute(level, "pStyle") in style_ids)
        depth = whole_number(given) if given else next(by_style, 0)
        if depth not in levels:
            return ""
        counts = self._count(list_id, definition, levels, depth)
        pattern = attribute(levels[depth], "lvlText")[:_LONGEST_LABEL]
        if _style(levels[depth]) == "bullet":
            return label(bullet(pattern))
        in_digits = is_on(setting([levels[depth]], "isLgl"))

        def number(place: re.Match[str]) -> str:
            at = int(place[1]) - 1
            return counter(counts.get(at, 1), "decimal" if in_digits else _style(levels.get(at)))

        return label(re.sub("%([1-9])", number, pattern))

    def _count(
        self, list_id: str, definition: str, levels: dict[int, Element], depth: int
    ) -> dict[int, int]:
        """Lists of one definition count on together, unless one says where it starts."""
        counts = self._counts.setdefault(definition, {})
        restart = attribute(self._lists[list_id], f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart and (list_id, depth) not in self._restarted:
            self._restarted.add((list_id, depth))
            counts.pop(depth, None)
        if depth in counts:
            counts[depth] += 1
        else:
            counts[depth] = whole_number(restart or attribute(levels[depth], "start"))
        for other, level in levels.items():
            if other < depth:
                counts.setdefault(other, whole_number(attribute(level, "start")))
            elif other > depth and depth < whole_number(attribute(level, "lvlRestart"), other):
                counts.pop(other, None)
        return counts

    def _definition_id(self, list_id: str) -> str:
        definition = attribute(self._lists[list_id], "abstractNumId")
        link = attribute(self._definitions.get(definition), "numStyleLink")
        linked = setting(self._styles.chain(link), "pPr/numPr/numId") or ""
        return attribute(self._lists.get(linked), "abstractNumId") or definition

    def _levels(self, list_id: str, definition: str) -> Iterator[tuple[int, Element]]:
        for source in (self._definitions.get(definition, Element("")), self._lists[list_id]):
            for _, level in zip(range(DEEPEST_LEVEL), source.iter("lvl"), strict=False):
                yield whole_number(level.get("ilvl")), level


def _style(level: Element | None) -> str:
    sample = attribute(level, ".//numFmt", "format")
    return style_of_sample(sample) if sample else attribute(level, ".//numFmt")
