"""Opening Office files, which are zip archives of XML, within the limits."""

import io
import posixpath
import zipfile
import zlib
from typing import IO
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from taigilex.errors import Code, InputError

MOST_UNPACKED_BYTES = 200_000_000
MOST_ELEMENTS = 3_000_000
_DEEPEST = 150  # elements within elements, which the readers follow by recursion
_UNREADABLE = (
    expat.ExpatError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, LookupError,
    ValueError, OSError,
)  # fmt: skip


def is_archive(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def damaged(name: str) -> InputError:
    return InputError(f"{name} is damaged or cut short; save it again", code=Code.FILE_DAMAGED)


def locked(name: str) -> InputError:
    return InputError(
        f"{name} is locked with a password; save a copy without one", code=Code.FILE_LOCKED
    )


def too_large(name: str, limit: str) -> InputError:
    return InputError(f"{name} is over the limit of {limit}; split it", code=Code.FILE_TOO_LARGE)


class Archive:
    """zipfile never yields more than the sizes that are checked here."""

    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, NotImplementedError, ValueError):
            raise damaged(name) from None
        members = self._zip.infolist()
        unpacked = sum(member.file_size for member in members)
        if unpacked > MOST_UNPACKED_BYTES:
            raise InputError(
                f"{name} unpacks to {unpacked // 10**6:,} MB, and the limit is "
                f"{MOST_UNPACKED_BYTES // 10**6} MB; save it as plain text",
                code=Code.FILE_TOO_LARGE,
            )
        # Office uses no other method, and zipfile unpacks the others without a bound.
        if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
            raise damaged(name)
        self.parts = frozenset(self._zip.namelist())
        self._trees: dict[str, Element] = {}
        self._elements = 0

    def tree(self, part: str) -> Element:
        """A part's XML, or an empty element if there is no such part.

        Names lose their prefixes, except that `r:id` must stay apart from `id`.
        """
        if part not in self.parts:
            return Element("")
        if part not in self._trees:
            try:
                with self._zip.open(part) as file:
                    self._trees[part] = self._parse(file)
            except _UNREADABLE:
                raise damaged(self.name) from None
        return self._trees[part]

    def related(self, part: str, kind: str) -> dict[str, str]:
        """The parts of one kind, such as "slide", that `part` refers to, by their ids."""
        folder, file = posixpath.split(part)
        return {
            link.get("Id", ""): posixpath.normpath(
                posixpath.join(folder, link.get("Target", ""))
            ).lstrip("/")
            for link in self.tree(posixpath.join(folder, "_rels", file + ".rels"))
            if link.get("Type", "").endswith("/" + kind)
        }

    def related_part(self, part: str, kind: str, otherwise: str = "") -> str:
        return next(iter(self.related(part, kind).values()), otherwise)

    def refuse_entities(self) -> None:
        """For an archive whose XML a library will parse."""
        for part in self.parts:
            parser = self._parser()
            parser.StartElementHandler = _stop_at_the_root
            try:
                with self._zip.open(part) as file:
                    parser.ParseFile(file)
            except (StopIteration, *_UNREADABLE):
                continue  # it declares none, or it is a picture

    def _parser(self) -> expat.XMLParserType:
        def refuse(*declaration: object) -> None:
            raise InputError(
                f"{self.name} declares XML entities, which no office program does; save it again",
                code=Code.FILE_DAMAGED,
            )

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
        return parser

    def _parse(self, file: IO[bytes]) -> Element:
        builder = TreeBuilder()
        opened: list[str] = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            self._elements += 1
            if self._elements > MOST_ELEMENTS:
                raise too_large(self.name, f"{MOST_ELEMENTS:,} XML elements")
            if len(opened) > _DEEPEST:
                raise damaged(self.name)
            opened.append(_local(tag))
            builder.start(opened[-1], {_local(key): value for key, value in attributes.items()})

        parser = self._parser()
        parser.StartElementHandler = start
        parser.EndElementHandler = lambda tag: builder.end(opened.pop())
        parser.CharacterDataHandler = builder.data
        # At once, since older expats take quadratic time over a long tag that comes in pieces.
        parser.Parse(file.read(MOST_UNPACKED_BYTES), True)
        return builder.close()


def attribute(element: Element | None, path: str, name: str = "val") -> str:
    """An attribute of the first element at `path`; empty if either is missing."""
    found = None if element is None else element.find(path)
    return "" if found is None else found.get(name, "")


def whole_number(text: str | None, otherwise: int = 0) -> int:
    digits = (text or "").removeprefix("-")
    return int(text or "") if digits.isdecimal() and len(digits) < 16 else otherwise


def _local(name: str) -> str:
    return name if name == "r:id" else name.rpartition(":")[2]


def _stop_at_the_root(*element: object) -> None:
    raise StopIteration
