"""A Word file with named styles, written a paragraph at a time."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO
from xml.sax.saxutils import escape

TEXT_WIDTH = 9866
"""In twentieths of a point, as Word measures: A4 less the margins."""
_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{_RELATIONS}"'
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_PARTS = ("styles", "footer", "settings")
_SECTION = (
    '<w:sectPr><w:footerReference w:type="default" r:id="footer"/>'
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="900" w:right="1020" w:bottom="1020"'
    ' w:left="1020" w:header="500" w:footer="500" w:gutter="0"/></w:sectPr>'
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
TAB = "<w:r><w:tab/></w:r>"


class DocxBody:
    def __init__(self, file: IO[str]) -> None:
        self.write = file.write
        self.title = ""
        self.footer = ""


@contextmanager
def open_docx(path: Path) -> Iterator[DocxBody]:
    with zipfile.ZipFile(path, "w") as archive:

        def part(name: str) -> io.TextIOWrapper:
            entry = zipfile.ZipInfo(name)  # undated, so that the same text gives the same file
            entry.compress_type = zipfile.ZIP_DEFLATED
            file = io.TextIOWrapper(archive.open(entry, "w"), "utf-8", newline="\n")
            file.write(_DECLARATION)
            return file

        with part("[Content_Types].xml") as file:
            file.write(_content_types())
        with part("word/document.xml") as file:
            file.write(f"<w:document {_NAMESPACES}><w:body>")
            yield (body := DocxBody(file))
            file.write(f"{_SECTION}</w:body></w:document>")
        for name, content in _other_parts(body).items():
            with part(name) as file:
                file.write(content)


def docx_paragraph(style: str, runs: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


def docx_run(text: str, style: str = "", properties: str = "") -> str:
    properties = f'<w:rPr><w:rStyle w:val="{style}"/>{properties}</w:rPr>' if style else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{_as_text(text)}</w:t></w:r>'


def _as_text(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text))


def _content_types() -> str:
    word = "application/vnd.openxmlformats-officedocument.wordprocessingml"
    package = "application/vnd.openxmlformats-package"
    kinds = {f"word/{name}": f"{word}.{name}" for name in _PARTS}
    kinds["word/document"] = f"{word}.document.main"
    kinds["docProps/core"] = f"{package}.core-properties"
    overrides = (f'<Override PartName="/{n}.xml" ContentType="{k}+xml"/>' for n, k in kinds.items())
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{package}.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{"".join(overrides)}</Types>'
    )


def _other_parts(body: DocxBody) -> dict[str, str]:
    number = f'<w:fldSimple w:instr="PAGE">{docx_run("1")}</w:fldSimple>'
    footer = docx_paragraph("Footer", docx_run(body.footer) + TAB + number)
    core = f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties"
    return {
        "_rels/.rels": _relationships(
            ("document", f"{_RELATIONS}/officeDocument", "word/document.xml"),
            ("core", core, "docProps/core.xml"),
        ),
        "word/_rels/document.xml.rels": _relationships(
            *((name, f"{_RELATIONS}/{name}", f"{name}.xml") for name in _PARTS)
        ),
        "word/styles.xml": (Path(__file__).parent / "data" / "styles.xml").read_text("utf-8"),
        "word/footer.xml": f"<w:ftr {_NAMESPACES}>{footer}</w:ftr>",
        "word/settings.xml": f"<w:settings {_NAMESPACES}><w:compat><w:compatSetting"
        ' w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
        "</w:compat></w:settings>",
        "docProps/core.xml": "<cp:coreProperties"
        f' xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties"'
        ' xmlns:dc="http://purl.org/dc/elements/1.1/">'
        f"<dc:title>{_as_text(body.title)}</dc:title></cp:coreProperties>",
    }


def _relationships(*relations: tuple[str, str, str]) -> str:
    listed = "".join(f'<Relationship Id="{i}" Type="{k}" Target="{t}"/>' for i, k, t in relations)
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'
