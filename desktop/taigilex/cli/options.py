"""Options and arguments that several commands share."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from taigilex.cli.console import progress_bar, warn
from taigilex.documents import paragraphs_of, read_paragraphs, read_stream
from taigilex.documents.paragraphs import Paragraph, paragraphs_of_text
from taigilex.errors import InputError
from taigilex.paths import Home
from taigilex.phonology import Accent, Spelling
from taigilex.sentence import Register

if TYPE_CHECKING:
    from taigilex.engine import Taigilex

_Command = TypeVar("_Command", bound=Callable[..., Any])
_HOME = "taigilex.home"

SPELLINGS = click.Choice([spelling.value for spelling in Spelling], case_sensitive=False)
PATH = click.Path(path_type=Path, readable=False)


def _together(*decorators: Callable[[Any], Any]) -> Callable[[_Command], _Command]:
    def decorate(command: _Command) -> _Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def _keep_home(context: click.Context, option: click.Parameter, folder: Path | None) -> None:
    if folder is not None:
        context.meta[_HOME] = folder


home_option = click.option(
    "--home",
    type=PATH,
    metavar="DIR",
    expose_value=False,
    callback=_keep_home,
    help="Folder of built and user data; TAIGILEX_HOME sets it too.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object a line.")
encoding_option = click.option(
    "--encoding", metavar="NAME", help="The file's encoding, such as cp950 (Big5) or gb18030."
)
accent_option = click.option(
    "--accent", type=click.Choice([accent.value for accent in Accent]), default="common"
)
reading_option = click.option(
    "--reading", type=click.Choice([r.value for r in Register]), default="colloquial"
)
device_option = click.option(
    "--device", metavar="NAME", help="The sound output; `taigilex info` lists them."
)
text_options = _together(
    click.argument("text", required=False),
    click.option(
        "--file", type=PATH, help="A document or a lesson in place of TEXT; - is standard input."
    ),
    encoding_option,
)
spelling_options = _together(
    click.option("--spelling", type=SPELLINGS, default="poj", help="The romanisation shown."),
    click.option("--numbers", is_flag=True, help="Write tones as digits."),
)
voice_option = click.option(
    "--voice", metavar="NAME", help="recorded, builtin, or one that you imported."
)
structure_options = _together(
    click.option("--plain", is_flag=True, help="Take every line as text, with no structure."),
    click.option(
        "--join-lines", is_flag=True, help="Join the lines of paragraphs that have breaks in them."
    ),
)
sentence_options = _together(
    text_options,
    structure_options,
    json_option,
    click.option("--english", is_flag=True, help="Put each word's English under it."),
    accent_option,
    reading_option,
    spelling_options,
    click.option(
        "--out",
        type=PATH,
        multiple=True,
        help="Write a .wav, .mp3, .srt, .pdf, .docx or .html file; may be given more than once.",
    ),
    click.option("--title", default="", help="The heading of a handout."),
    click.option(
        "--without",
        multiple=True,
        metavar="ROW",
        help="Leave a row out of a handout: mandarin, characters, romanisation or spoken.",
    ),
    click.option("--speed", type=click.FloatRange(0.5, 1.5), default=1.0),
    voice_option,
    click.option("--by-syllable", is_flag=True, help="Speak each syllable in its citation tone."),
)


def find_home() -> Home:
    return Home.find(click.get_current_context().meta.get(_HOME))


def open_engine() -> "Taigilex":
    """The engine of this command's home, closed when the command ends."""
    from taigilex.engine import Taigilex

    with progress_bar(quiet_for=0) as progress:
        engine = Taigilex(find_home(), progress)
    for warning in engine.warnings:
        warn(warning)
    return click.get_current_context().with_resource(engine)


def given_paragraphs(text: str | None, file: Path | None, encoding: str | None) -> list[Paragraph]:
    """Those of TEXT or of --file."""
    if text is not None and file is not None:
        raise InputError("give TEXT or --file, not both")
    if file is not None and str(file) != "-":
        return read_paragraphs(file, encoding)
    if file is not None and sys.stdin is not None:
        name = "standard input"
        return paragraphs_of(read_stream(sys.stdin.buffer, name), name, encoding)
    if text is None:
        raise InputError("give TEXT, or --file PATH (- for standard input)")
    return paragraphs_of_text(text)


def given_text(text: str | None, file: Path | None, encoding: str | None) -> str:
    return "\n".join(paragraph.text for paragraph in given_paragraphs(text, file, encoding))
