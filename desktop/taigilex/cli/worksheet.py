"""`worksheet`: an exercise and its answer key, from a lesson or a word list."""

from collections.abc import Iterable
from pathlib import Path

import click

from taigilex.cli.console import say, warn
from taigilex.cli.lessons import given_lesson, lesson_sentences
from taigilex.cli.notebook import list_items
from taigilex.cli.options import (
    PATH,
    accent_option,
    open_engine,
    reading_option,
    spelling_options,
    structure_options,
    text_options,
)
from taigilex.engine.languages import Choices
from taigilex.engine.listing import listed_sentences, word_list_sentences
from taigilex.errors import InputError
from taigilex.exports import Style
from taigilex.exports.worksheets import Exercise, make_sheet, save_worksheet, worksheet_format
from taigilex.phonology import Accent, Spelling
from taigilex.sentence import Language, Register, Sentence

_WORD_LISTS = (".csv", ".tsv", ".xlsx")


@click.command()
@text_options
@click.option("--list", "list_name", metavar="NAME", help="A list of the notebook.")
@click.option("--kind", type=click.Choice([each.value for each in Exercise]), required=True)
@click.option(
    "--out",
    type=PATH,
    multiple=True,
    required=True,
    help="Write a .pdf, .docx or .html file; may be given more than once.",
)
@click.option("--count", type=click.IntRange(min=2), help="The most questions to ask.")
@click.option("--title", default="", help="The heading, in place of the lesson's own.")
@structure_options
@accent_option
@reading_option
@spelling_options
def worksheet(
    text: str | None,
    file: Path | None,
    encoding: str | None,
    list_name: str | None,
    kind: str,
    out: tuple[Path, ...],
    count: int | None,
    title: str,
    plain: bool,
    join_lines: bool,
    accent: str,
    reading: str,
    spelling: str,
    numbers: bool,
) -> None:
    """Make a worksheet and its answer key from a lesson or a word list."""
    if sum(source is not None for source in (text, file, list_name)) != 1:
        raise InputError("give one of TEXT, --file PATH and --list NAME")
    for path in out:
        worksheet_format(path)
        if file and path.resolve() == file.resolve():
            raise InputError(f"--out would overwrite the input, {file}")
    engine = open_engine()
    sentences: Iterable[Sentence]
    if list_name is not None:
        sentences = listed_sentences(engine, list_items(engine.notebook, list_name), accent)
    elif file is not None and file.suffix.lower() in _WORD_LISTS:
        sentences, remarks = word_list_sentences(engine, file, encoding, accent)
        for found in remarks:
            warn(f"{file.name}: {found}")
    else:
        choices = Choices(None, Language.TAIWANESE, Accent(accent), Register(reading))
        given = given_lesson(text, file, encoding, join_lines)
        sentences = lesson_sentences(engine, given, choices, plain)
    title = title or list_name or ""
    style = Style(Spelling(spelling), numbers, title=title, fonts=engine.data.fonts)
    sheet = make_sheet(list(sentences), Exercise(kind), style, count)
    for path in out:
        save_worksheet(sheet, path, style)
    say(f"Wrote {len(sheet.key.rows):,} questions and their key")
    for remark in sheet.remarks:
        warn(remark)
