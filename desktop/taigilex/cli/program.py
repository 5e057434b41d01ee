"""The `taigilex` command: its subcommands, and how it ends."""

import errno
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

import click

from taigilex.cli.console import prepare_streams, warn
from taigilex.cli.options import find_home, home_option
from taigilex.errors import Code, InputError, TaigilexError
from taigilex.phonology import parse_syllable
from taigilex.text.han import (
    HAN,
)
from taigilex.version import __version__

_MODULE_OF = {
    "lookup": "dictionary", "convert": "dictionary",
    "read": "sentences", "translate": "sentences", "say": "sentences",
    "align": "align", "sing": "sing", "voice": "voice", "notebook": "notebook",
    "worksheet": "worksheet", "compare": "compare", "setup": "data", "info": "data",
}  # fmt: skip
_MISTAKE, _FAULT, _INTERRUPTED, _PIPE_CLOSED = 2, 1, 130, 141


class _Commands(click.Group):
    """Loads only the subcommand that is run, so that each starts quickly."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULE_OF)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULE_OF:
            return None
        module = import_module(f"taigilex.cli.{_MODULE_OF[cmd_name]}")
        return _taking_home(getattr(module, cmd_name))

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        word = Path(args[0])
        is_file = bool(word.suffix or len(word.parts) > 1 or os.path.isfile(word))  # noqa: PTH113
        if is_file and args[0] not in _MODULE_OF:
            return "FILE", _taking_home(_open_file), args
        return super().resolve_command(ctx, args)


@click.command()
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@click.pass_context
def _open_file(context: click.Context, file: Path) -> None:
    """Open a lesson or a text in the window."""
    if not file.is_file():
        raise InputError(f"cannot read {file}: there is no such file", code=Code.CANNOT_READ)
    from taigilex.gui.launch import run

    context.exit(run(find_home(), file.absolute()))


def _taking_home(command: click.Command) -> click.Command:
    """--home is accepted after any command, as well as before it."""
    if not any(parameter.name == "home" for parameter in command.params):
        home_option(command)
    if isinstance(command, click.Group):
        command.no_args_is_help = False
        for subcommand in command.commands.values():
            _taking_home(subcommand)
    return command


@click.group(
    cls=_Commands,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, prog_name="Taigilex")
@home_option
@click.pass_context
def taigilex(context: click.Context) -> None:
    """An offline talking dictionary and translator for Taiwanese.

    Alone, or with the FILE of a lesson or a text in place of a command, it opens the window.
    """
    if context.invoked_subcommand is None:
        from taigilex.gui.launch import run

        context.exit(run(find_home()))


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs a command and returns its exit status. Every failure is one line, never a traceback."""
    prepare_streams()
    try:
        status = _invoke(_neutral_tones_as_text(sys.argv[1:] if arguments is None else arguments))
        sys.stdout.flush()
    except TaigilexError as error:
        return _fail(str(error), _MISTAKE, error)
    except click.ClickException as error:
        return _fail(error.format_message(), _MISTAKE)
    except (KeyboardInterrupt, click.Abort):
        return _fail("interrupted", _INTERRUPTED)
    except OSError as error:
        return _output_failure(error)
    except Exception as error:
        if os.environ.get("TAIGILEX_DEBUG"):
            raise
        return _fail(f"unexpected error: {error!r}; TAIGILEX_DEBUG=1 shows where", _FAULT, error)
    return status


def _invoke(arguments: list[str]) -> int:
    # Not `taigilex.main`, which on Windows would expand the * of a search as a file pattern.
    try:
        with taigilex.make_context("taigilex", arguments) as context:
            taigilex.invoke(context)
    except click.exceptions.Exit as exit_:
        return exit_.exit_code
    return 0


def _neutral_tones_as_text(arguments: Sequence[str]) -> list[str]:
    """Keeps a TEXT such as `--ah` from being taken for an option.

    It gets a zero-width space in front, which cleaning the text removes again.
    """
    return ["\u200b" + word if _starts_neutral(word) else word for word in arguments]


def _starts_neutral(argument: str) -> bool:
    first = re.match(rf"--(?:([{HAN}])|([^\s\-,.!?;:=]+))", argument)
    if first is None or argument.partition("=")[0] == "--to":
        return False
    return bool(first[1] or parse_syllable(first[2]))


def _output_failure(error: OSError) -> int:
    # Windows reports a closed pipe as an invalid argument.
    closed = error.errno == errno.EPIPE or (os.name == "nt" and error.errno == errno.EINVAL)
    if error.filename is None:
        _discard_output()
    if closed:
        return _PIPE_CLOSED
    return _fail(f"{error.filename or 'cannot write'}: {error.strerror or error}", _MISTAKE, error)


def _discard_output() -> None:
    """Python flushes standard output as it exits, which would fail again, with a traceback."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: str, status: int, error: Exception | None = None) -> int:
    from taigilex.gui.system_alert import is_windowed, show_alert

    warn(message)
    if is_windowed():
        show_alert("\n\n".join([message, *getattr(error, "__notes__", ())]))
    return status
