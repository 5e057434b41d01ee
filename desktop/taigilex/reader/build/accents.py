"""How Zhangzhou and Quanzhou differ from the common accent, as the dictionaries record it."""

import sqlite3
from collections import Counter
from collections.abc import Iterator

from taigilex.phonology import Accent
from taigilex.reader.tables import glyph_folds
from taigilex.reader.tokens import SOUND

_ZHANGZHOU_LOCALITIES = ("宜蘭偏漳腔", "臺中偏漳腔")
_TRUST = {"moe": 0, "taibun": 1, "taihoa": 2}
# The share of a character's words that must change for it to be a rule. Few Zhangzhou readings
# are recorded at all, so fewer are needed. Both were chosen, not tuned.
_QUANZHOU_SHARE, _ZHANGZHOU_SHARE = 0.4, 0.15

Spot = tuple[str, str, str]
"""Characters, accent and the common accent's syllables."""


def accent_rows(connection: sqlite3.Connection) -> Iterator[tuple[str, str, str, str]]:
    """A row for each character that mostly changes, and for each word that changes otherwise."""
    words = _recorded(connection)
    characters = _by_character(connection, words)
    for (han, accent, sounds), (moved, source) in words.items():
        if len(han) > 1:
            pairs = list(zip(han, sounds.split(), strict=True))
            usual = [characters.get((c, accent, sound), sound) for c, sound in pairs]
            # Only the MOE can be relied on to have changed every syllable that it should.
            own = [
                new if new != sound or source == "moe" else regular
                for (_, sound), new, regular in zip(pairs, moved.split(), usual, strict=True)
            ]
            if own != usual:
                yield han, accent, sounds, " ".join(own)
    for spot, moved in characters.items():
        yield *spot, moved


def _recorded(connection: sqlite3.Connection) -> dict[Spot, tuple[str, str]]:
    """The reading in each accent, and its source, for the words that have one."""
    folds = glyph_folds()
    rows = connection.execute(
        "SELECT han, e.reading, r.reading, accent, source, r.kind, e.kind FROM readings r"
        " JOIN entries e ON e.id = entry_id WHERE aligned AND (r.kind = 'accent' OR accent != '')"
    ).fetchall()
    rows.sort(key=_most_trusted_first)
    words: dict[Spot, tuple[str, str]] = {}
    for han, common, moved, accent, source, kind, headword in rows:
        # The MOE's second reading is that of Taipei. Where it gives none, Taipei does not differ.
        accent = accent or (Accent.QUANZHOU if source in ("moe", "taibun") else "")
        overruled = accent == Accent.QUANZHOU and headword in ("main", "shared")
        overruled = overruled and (source != "moe" or kind != "accent")
        sounds, others = SOUND.findall(common), SOUND.findall(moved)
        if accent and source in _TRUST and not overruled and len(sounds) == len(others):
            spot = han.translate(folds), accent, " ".join(sounds)
            words.setdefault(spot, (" ".join(others), source))
    return words


def _most_trusted_first(row: tuple[str, ...]) -> tuple[int, bool]:
    *_, source, kind, _headword = row
    return _TRUST.get(source, len(_TRUST)), kind != "accent"


def _by_character(
    connection: sqlite3.Connection, words: dict[Spot, tuple[str, str]]
) -> dict[Spot, str]:
    votes: Counter[tuple[Spot, str]] = Counter()
    for (han, accent, sounds), (moved, _) in words.items():
        for character, sound, new in zip(han, sounds.split(), moved.split(), strict=True):
            if new != sound:
                votes[(character, accent, sound), new] += 1
    query = "SELECT han, reading, uses FROM characters"
    uses = {(han, reading): count for han, reading, count in connection.execute(query)}
    moves: dict[Spot, str] = {}
    for (spot, new), count in reversed(votes.most_common()):
        character, accent, sound = spot
        share = _ZHANGZHOU_SHARE if accent == Accent.ZHANGZHOU else _QUANZHOU_SHARE
        if count > 1 and count >= share * uses.get((character, sound), 0):
            moves[spot] = new
    query = "SELECT han, accent, variant_of, reading FROM characters WHERE variant_of != ''"
    moves |= {(han, a, common): new for han, a, common, new in connection.execute(query) if a}
    moves |= {spot: moved for spot, (moved, _) in words.items() if len(spot[0]) == 1}
    moves |= _zhangzhou_localities(connection)
    for spot in _changes_of_register(connection, moves):
        del moves[spot]
    # Moving a reading twice must not move it back, or further.
    return {spot: new for spot, new in moves.items() if (*spot[:2], new) not in moves}


def _changes_of_register(connection: sqlite3.Connection, moves: dict[Spot, str]) -> list[Spot]:
    """Some words take 四 as sù in one place and sì in another, which is no rule for 四 itself."""
    query = "SELECT han, reading, register FROM characters WHERE register != '' AND variant_of = ''"
    registers = {(han, reading): register for han, reading, register in connection.execute(query)}
    return [
        (han, accent, old)
        for (han, accent, old), new in moves.items()
        if accent == Accent.ZHANGZHOU
        and (registers.get((han, old)), registers.get((han, new))) == ("literary", "colloquial")
    ]


def _zhangzhou_localities(connection: sqlite3.Connection) -> dict[Spot, str]:
    """Readings on which the MOE's two Zhangzhou-type localities agree against the common one."""
    rows = connection.execute(
        "SELECT han, e.reading, l.reading FROM local_readings l JOIN entries e ON e.id = entry_id"
        " WHERE locality IN (?, ?) AND length(han) = 1",
        _ZHANGZHOU_LOCALITIES,
    ).fetchall()
    heard = Counter(rows)
    return {
        (han, Accent.ZHANGZHOU, common): local
        for (han, common, local), count in heard.items()
        if count > 1 and (han, common, common) not in heard and SOUND.fullmatch(local)
    }
