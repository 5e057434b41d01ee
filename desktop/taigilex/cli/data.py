"""`setup` and `info`."""

from pathlib import Path

import click

from taigilex.cli.console import progress_bar, say, warn
from taigilex.cli.options import PATH, find_home, open_engine
from taigilex.errors import PlaybackError
from taigilex.install.packs import DEFAULT_PACKS, PACKS, credits_beside_the_lexicon
from taigilex.version import __version__


@click.command()
@click.option(
    "--sources",
    type=PATH,
    metavar="PATH",
    envvar="TAIGILEX_SOURCES",
    help="A mirror, or a file from --save, to use in place of downloading; TAIGILEX_SOURCES sets"
    " it too. For the words pack, also a folder or zip of MP3 files from the MOE's site.",
)
@click.option(
    "--pack",
    "packs",
    type=click.Choice(list(PACKS)),
    multiple=True,
    help=f"A pack to add; may be given more than once. By default {' and '.join(DEFAULT_PACKS)},"
    " or all that a file from --save holds.",
)
@click.option(
    "--save",
    type=PATH,
    metavar="FILE",
    help="Save this machine's packs as one .zip file, for others to install from."
    " It first adds the packs that --pack names, and no others.",
)
def setup(sources: Path | None, packs: tuple[str, ...], save: Path | None) -> None:
    """Get the data packs, and build the lexicon and the recorded voice."""
    from taigilex.install.pack_bundle import packs_in_bundle, save_bundle

    if packs or not save:
        _add_packs(sources, packs or packs_in_bundle(sources) or DEFAULT_PACKS)
    if save:
        with progress_bar() as progress:
            saved = save_bundle(find_home(), save, progress)
        say(f"Saved {', '.join(saved)} in {save}: {save.stat().st_size / 1e6:.0f} MB")


def _add_packs(sources: Path | None, packs: tuple[str, ...]) -> None:
    from taigilex.install.setup import run_setup
    from taigilex.speech.recordings import Recordings

    home = find_home()
    with progress_bar() as progress:
        report = run_setup(home, packs, sources, progress)
    for warning in report.warnings:
        warn(warning)
    say(f"Built {report.entries:,} entries in {home.root}; packs: {', '.join(report.packs)}")
    if "words" in packs:
        say(f"Recordings: {Recordings(report.data.words).count():,}")
    say(f"Rejected rows: {sum(reject.count for reject in report.rejects):,}")
    for reject in report.rejects:
        say(f"  {reject.count:>6,}  {reject.file}: {reject.reason}")


@click.command()
def info() -> None:
    """Show which data, voice and sound outputs are in use, and whom they are credited to."""
    from taigilex.lexicon import CREDITS
    from taigilex.speech.voicebank import read_voice_info

    engine = open_engine()
    packs = ", ".join(engine.data.packs) or "none (built-in data; `taigilex setup` adds them)"
    say(f"Taigilex {__version__}")
    say(f"Home:    {engine.home.root}")
    say(f"Packs:   {packs}")
    say(f"Lexicon: {engine.lexicon.count():,} entries in {engine.data.lexicon}")
    say(f"Voice:   {engine.voices[0]} (available: {', '.join(engine.voices)})")
    if engine.data.words:
        say(f"Words:   {engine.recordings.count():,} recordings in {engine.data.words}")
    say(f"Outputs: {_outputs()}")
    say("Credits:")
    others = credits_beside_the_lexicon(engine.data.packs)
    for credit in (*(CREDITS[source] for source in engine.lexicon.sources()), *others):
        say(f"  {credit.title}: {credit.authors} ({credit.licence})")
    for name in engine.voices:
        folder = engine.data.voices[name]
        if folder.exists() and (voice_credit := read_voice_info(folder).credit):
            say(f"  Voice {name}: {voice_credit}")


def _outputs() -> str:
    from taigilex.speech.playback import Player

    player = Player()
    try:
        return ", ".join(player.devices()) or "none that PortAudio can see"
    except PlaybackError as error:
        return str(error)
    finally:
        player.close()
