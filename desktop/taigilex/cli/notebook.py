"""`notebook`: word lists in and out, without the window."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from taigilex.cli.console import say, warn
from taigilex.cli.options import (
    PATH,
    accent_option,
    encoding_option,
    open_engine,
    spelling_options,
    voice_option,
)
from taigilex.errors import InputError
from taigilex.phonology import Spelling

if TYPE_CHECKING:
    from taigilex.notebook import Item, Notebook

_list_option = click.option(
    "--list",
    "list_name",
    metavar="NAME",
    help="A list of starred words, in place of your own words.",
)


@click.group()
def notebook() -> None:
    """Import, export and show your own words and your lists."""


@notebook.command("import")
@click.argument("file", type=PATH)
@_list_option
@encoding_option
def import_file(file: Path, list_name: str | None, encoding: str | None) -> None:
    """Add the words of a CSV, TSV or .xlsx file."""
    from taigilex.engine.importing import import_word_list

    imported = import_word_list(open_engine(), file, list_name, encoding)
    for remark in imported.remarks:
        warn(f"{file.name}: {remark}")
    if imported.remarks and not imported.added:
        raise InputError(f"{file.name}: no row could be imported")
    guesses = f"; guessed a part of {imported.guessed:,}" if imported.guessed else ""
    say(f"Imported {imported.added:,} words; left out {imported.left_out:,} rows{guesses}")


@notebook.command("export")
@click.argument("file", type=PATH)
@_list_option
@spelling_options
@accent_option
@voice_option
def export_file(
    file: Path, list_name: str | None, spelling: str, numbers: bool, accent: str, voice: str | None
) -> None:
    """Write a .csv file, or an Anki deck (.apkg) with audio."""
    from taigilex.engine.decks import export_anki
    from taigilex.exports import Style
    from taigilex.notebook.word_lists import export_words

    if file.suffix.lower() not in (".csv", ".apkg"):
        raise InputError(f"cannot write {file}: its name must end in .csv or .apkg")
    engine = open_engine()
    items = list_items(engine.notebook, list_name)
    if file.suffix.lower() == ".csv":
        export_words(items, file)
    else:
        style = Style(Spelling(spelling), numbers)
        export_anki(engine, items, file, list_name or "Taigilex", style, voice, accent)


@notebook.command("show")
@_list_option
def show(list_name: str | None) -> None:
    """Print the words, one a line."""
    for item in list_items(open_engine().notebook, list_name):
        say("\t".join(" ".join(cell.split()) for cell in item[:4]))


def list_items(book: "Notebook", list_name: str | None) -> list["Item"]:
    from taigilex.notebook import Item

    if list_name is None:
        return [Item(*word[:4]) for word in reversed(book.own_words())]
    lists = {info.name: info.id for info in book.lists()}
    if list_name not in lists:
        raise InputError(f"there is no list named {list_name}; lists: {', '.join(lists) or 'none'}")
    return book.items(lists[list_name])
