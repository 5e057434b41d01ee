"""Bring resources/i18n/taigilex_zh_TW.ts up to date with the window's `tr` calls, and compile it.

Run it, translate what is new in Qt Linguist (pyside6-linguist), and run it again:
python -m training.gui.interface_text

lupdate is not used because it files a text under the class around it, and `tr` has one context.
"""

import ast
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import taigilex.gui
from taigilex.gui.i18n import CONTEXT
from taigilex.paths import RESOURCES

CATALOGUE = RESOURCES / "i18n" / "taigilex_zh_TW.ts"


def source_texts() -> list[str]:
    texts = set()
    for path in Path(taigilex.gui.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                texts.add(str(ast.literal_eval(node.args[0])))
    return sorted(texts)


def read_catalogue() -> dict[str, str]:
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(CATALOGUE).iter("message")
    }


def write_catalogue(translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="zh_TW", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        translation = ElementTree.SubElement(message, "translation")
        translation.text = translations.get(source)
        if not translation.text:
            translation.set("type", "unfinished")
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    text = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'
    CATALOGUE.write_text(text, encoding="utf-8", newline="\n")
    subprocess.run(["pyside6-lrelease", str(CATALOGUE)], check=True)


if __name__ == "__main__":
    write_catalogue(read_catalogue())
    subprocess.run(["pyside6-lrelease", str(CATALOGUE.with_stem("qt_additions_zh_TW"))], check=True)
