"""`voice`: importing and listing voices."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

from taigilex.cli.console import progress_bar, say, warn
from taigilex.cli.options import PATH, find_home, json_option, open_engine
from taigilex.errors import DataError, InputError

if TYPE_CHECKING:
    from taigilex.speech.voices.own_voice import ImportedVoice

_EXAMPLES = 12


@click.group()
def voice() -> None:
    """Import your own voice, and list the voices."""


@voice.command("import")
@click.argument("folder", type=PATH, metavar="DIR")
@click.option("--name", help="What to call the voice; the folder's name by default.")
@click.option("--replace", is_flag=True, help="Replace a voice of that name.")
@json_option
def import_folder(folder: Path, name: str | None, replace: bool, as_json: bool) -> None:
    """Make a voice from recordings of single syllables, named like tsiah8.wav."""
    from taigilex.speech.voicebank import MANIFEST
    from taigilex.speech.voices import own_voice

    name = own_voice.check_name(folder.resolve().name if name is None else name)
    target = find_home().voices / name
    if (target / MANIFEST).exists() and not replace:
        raise InputError(f"there is already a voice named {name}; add --replace, or --name NAME")
    with progress_bar() as progress:
        report = own_voice.build(folder, target, progress)
    for problem in report.skipped:
        warn(f"left out {problem}")
    if as_json:
        say(json.dumps({"name": name, **report._asdict()}, ensure_ascii=False))
    else:
        _describe(name, report)


@voice.command("list")
@json_option
def list_voices(as_json: bool) -> None:
    """Print each voice, the default first."""
    engine = open_engine()
    for name in engine.voices:
        try:
            bank = engine.synthesiser(name).voicebank
        except DataError as error:
            warn(str(error))
            continue
        takes, syllables, (low, _, high) = len(bank), len(bank.syllables), bank.pitch
        if as_json:
            facts = {"name": name, "takes": takes, "syllables": syllables, "pitch": bank.pitch}
            say(json.dumps({**facts, "credit": bank.info.credit}, ensure_ascii=False))
        else:
            say(f"{name}\t{takes:,} takes of {syllables:,} syllables\t{low:.0f}-{high:.0f} Hz")


def _describe(name: str, report: "ImportedVoice") -> None:
    low, _, high = report.pitch
    say(
        f"Imported {name}: {report.takes:,} takes of {report.syllables:,} syllables, "
        f"{low:.0f}-{high:.0f} Hz; left out {len(report.skipped):,} files"
    )
    say(f"Missing initials: {' '.join(report.missing_initials) or 'none'}")
    say(f"Missing finals: {' '.join(report.missing_finals) or 'none'}")
    say(f"{len(report.joined):,} more syllables can be joined from parts of these")
    if report.silent:
        spread = report.silent[:: len(report.silent) // _EXAMPLES + 1]
        say(f"{len(report.silent):,} cannot be said, such as {' '.join(spread)}; --json lists all")
    say(f'Use it with --voice "{name}"')
