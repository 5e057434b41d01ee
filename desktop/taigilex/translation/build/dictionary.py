"""Gathers every dictionary's word pairs into one headword table for each language."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import reduce
from operator import or_

from sqlite_utils import Database

from taigilex.sentence.model import Language
from taigilex.text.han import (
    is_han,
)
from taigilex.translation.build.definitions import equivalents, mentions, read_definitions
from taigilex.translation.records import (
    LONGEST_STRING,
    UNRANKED_GLOSS,
    Headword,
    TargetSense,
    WordOrigin,
)
from taigilex.translation.symbols import official

Headwords = dict[str, Headword]

# Plain integers, because flag arithmetic is slow and this runs for every word.
_CORE, _MOE, _SAME, _LISTED, _SHARED = map(
    int,
    (
        WordOrigin.CORE,
        WordOrigin.MOE,
        WordOrigin.SAME_SPELLING,
        WordOrigin.WORD_LIST,
        WordOrigin.SHARED,
    ),
)
_DEFINITION = int(WordOrigin.DEFINITION)
# The noncommercial dictionaries are left out, so that their pack changes only how news is put.
_ORIGINS = {
    "core": _CORE,
    "moe": _MOE,
    "taihoa": int(WordOrigin.TAIHOA),
    "itaigi": int(WordOrigin.CROWD),
    "basic": int(WordOrigin.OTHER),
    "places": int(WordOrigin.OTHER),
    "taibun": _LISTED,
}
_MOST_SENSES = 12  # chosen
_AFTER_ALL_CORE_RANKS = 99
_CKIP_TAGS = (
    ("Nh", "r"), ("Neu", "q"), ("Ne", "e"), ("Nf", "m"), ("Nd", "t"), ("Nb", "x"), ("Nc", "l"),
    ("Ng", "l"), ("N", "n"), ("VH", "a"), ("A", "a"), ("V", "v"), ("SHI", "v"), ("DE", "u"),
    ("Di", "u"), ("D", "d"), ("P", "p"), ("C", "c"), ("", "u"),
)  # fmt: skip
_MOE_TAGS = {
    "名詞": "n", "動詞": "v", "形容詞": "a", "副詞": "d", "代詞": "r", "量詞": "m", "數詞": "q",
    "時間詞": "t", "方位詞": "l", "介詞": "p", "連詞": "c", "助詞": "u", "嘆詞": "u",
}  # fmt: skip
_ADJECTIVE = re.compile(r"/?[a-z-]+(?:ful|ous|ive|able|ible|less|ish|ical|ed|[^aeorlt]y)(?:/|;|$)")
_ADVERB = re.compile(r"/?[a-z]+ly(?:/|;|$)")


@dataclass(slots=True)
class _WordPair:
    origin: int = 0
    core_rank: int = 0
    gloss_rank: int = UNRANKED_GLOSS
    tags: str = ""
    readings: list[str] = field(default_factory=list)
    definitions: int = 0


@dataclass
class _WordTable:
    origins: defaultdict[str, int] = field(default_factory=lambda: defaultdict(int))
    tags: dict[str, str] = field(default_factory=dict)

    def add_tags(self, word: str, tags: str) -> None:
        known = self.tags.get(word)
        self.tags[word] = "".join(dict.fromkeys(known + tags)) if known else tags


def read_dictionaries(db: Database) -> dict[Language, Headwords]:
    mandarin, taiwanese = _WordTable(), _WordTable()
    pairs: defaultdict[tuple[str, str], _WordPair] = defaultdict(_WordPair)
    _read_core(db, mandarin, taiwanese, pairs)
    _read_entries(db, taiwanese)
    _read_glosses(db, mandarin, taiwanese, pairs)
    _read_cedict(db, mandarin)
    for word in mandarin.origins.keys() & taiwanese.origins.keys():
        pairs[word, word].origin |= _SAME
    for source, target in pairs:
        if not mandarin.tags.get(source):
            mandarin.tags[source] = taiwanese.tags.get(target, "")
        elif not taiwanese.tags.get(target):
            taiwanese.tags[target] = mandarin.tags[source]
    _read_definitions(db, mandarin, taiwanese, pairs)
    forward, backward = defaultdict(list), defaultdict(list)
    for (source, target), pair in pairs.items():
        forward[source].append((target, pair))
        backward[target].append((source, pair))
    return {
        Language.MANDARIN: _headwords(mandarin, taiwanese, forward, backward, with_readings=True),
        Language.TAIWANESE: _headwords(taiwanese, mandarin, backward, forward, with_readings=False),
    }


def _usable(word: str) -> bool:
    return len(word) <= LONGEST_STRING and is_han(word)


def _read_core(
    db: Database,
    mandarin: _WordTable,
    taiwanese: _WordTable,
    pairs: defaultdict[tuple[str, str], _WordPair],
) -> None:
    ranks: defaultdict[str, int] = defaultdict(int)
    rows = db.execute("SELECT mandarin, pos, han, reading FROM core ORDER BY position")
    for source, pos, han, reading in rows:
        source, target = official(source), official(han.replace(" ", ""))
        if not (_usable(source) and _usable(target)):
            continue
        tag = next(letter for prefix, letter in _CKIP_TAGS if pos.startswith(prefix))
        for vocabulary, word in ((mandarin, source), (taiwanese, target)):
            vocabulary.origins[word] |= _CORE
            vocabulary.add_tags(word, tag)
        ranks[source] += 1
        if " " in han:
            taiwanese.origins[target] |= int(WordOrigin.CHUNK)
            if ranks[source] == 1:
                mandarin.origins[source] |= int(WordOrigin.CHUNK)
        pair = pairs[source, target]
        pair.origin |= _CORE
        pair.core_rank = pair.core_rank or ranks[source]
        pair.tags += tag
        pair.readings.append(reading)


def _read_entries(db: Database, taiwanese: _WordTable) -> None:
    rows = db.execute("SELECT han, kind, pos, proper, sources FROM entries WHERE aligned")
    origins: dict[str, int] = {}
    for spelling, kind, pos, proper, sources in rows:
        han = official(spelling)
        if sources not in origins:
            origins[sources] = reduce(or_, (_ORIGINS.get(name, 0) for name in sources.split(",")))
        if origins[sources] and len(han) <= LONGEST_STRING:
            origin = origins[sources] & ~_MOE if kind == "bound" else origins[sources]
            taiwanese.origins[han] |= origin | (_SHARED if kind == "shared" else 0)
            tags = "".join([_MOE_TAGS.get(name, "") for name in pos.split(",")]) if pos else ""
            taiwanese.add_tags(han, tags or ("x" if proper and len(han) > 1 else ""))


def _read_glosses(
    db: Database,
    mandarin: _WordTable,
    taiwanese: _WordTable,
    pairs: defaultdict[tuple[str, str], _WordPair],
) -> None:
    rows = db.execute(
        "SELECT text, han, reading, source, rank FROM glosses JOIN entries ON id = entry_id"
        " WHERE language = 'mandarin' AND aligned"
        " AND source IN ('moe', 'taihoa', 'itaigi', 'basic', 'places')"
        " ORDER BY source != 'moe', id"
    )
    for gloss, han, reading, name, rank in rows:
        source, target = official(gloss), official(han)
        if not _usable(source) or target not in taiwanese.origins:
            continue
        mandarin.origins[source] |= _ORIGINS[name]
        pair = pairs[source, target]
        better_known = pair.origin & (_CORE if name == "moe" else _CORE | _MOE)
        if not better_known and reading not in pair.readings:
            pair.readings.append(reading)
        pair.origin |= _ORIGINS[name]
        pair.gloss_rank = min(pair.gloss_rank, rank)


def _read_definitions(
    db: Database,
    mandarin: _WordTable,
    taiwanese: _WordTable,
    pairs: defaultdict[tuple[str, str], _WordPair],
) -> None:
    definitions = read_definitions(db)
    listed = {word for word, origin in mandarin.origins.items() if origin & _LISTED}
    for target in [word for word in definitions if word in taiwanese.origins]:
        for definition in definitions[target]:
            for source, rank in equivalents(target, definition, listed):
                is_plain = len(source) == 2 and mandarin.origins.get(source, 0) & _CORE
                is_name = "x" in mandarin.tags.get(source, "")
                if not (is_plain or is_name or (source, target) in pairs):
                    mandarin.origins[source] |= _DEFINITION
                    rank = min(rank, UNRANKED_GLOSS - 1)
                    pairs[source, target] = _WordPair(_DEFINITION, gloss_rank=rank)
    for (source, target), pair in pairs.items():
        if target in definitions:
            pair.origin |= mentions(source, definitions[target])
            pair.definitions = len(definitions[target])


def _read_cedict(db: Database, mandarin: _WordTable) -> None:
    rows = db.execute("SELECT word, pinyin, english FROM mandarin_words ORDER BY rowid DESC")
    for word, pinyin, english in rows:
        if not _usable(word):
            continue
        mandarin.origins[word] |= _LISTED
        if not mandarin.origins[word] & _CORE:
            mandarin.add_tags(word, _english_tags(pinyin, english))


def _english_tags(pinyin: str, english: str) -> str:
    if pinyin[:1].isupper():
        return "x"
    if english.startswith(("to ", "/to ")):
        return "vn" if "CL:" in english else "v"
    if "CL:" in english:
        return "n"
    tag = "d" if _ADVERB.match(english) else "a" if _ADJECTIVE.match(english) else "n"
    return tag + "v" if "/to " in english else tag


def _headwords(
    sources: _WordTable,
    targets: _WordTable,
    forward: dict[str, list[tuple[str, _WordPair]]],
    backward: dict[str, list[tuple[str, _WordPair]]],
    with_readings: bool,
) -> Headwords:
    headwords = {}
    for word, origin in sources.origins.items():
        senses = [
            TargetSense(
                target,
                pair.origin,
                pair.core_rank,
                pair.gloss_rank,
                targets.origins[target],
                len(backward[target]),
                ",".join(pair.readings) if with_readings else "",
                pair.tags,
                pair.definitions,
            )
            for target, pair in forward.get(word, ())
        ]
        if len(senses) > 1:
            senses.sort(key=_trust)
        headwords[word] = Headword(sources.tags.get(word, ""), origin, senses[:_MOST_SENSES])
    return headwords


def _trust(sense: TargetSense) -> tuple[int, bool, bool, bool, bool, int]:
    return (
        sense.core_rank or _AFTER_ALL_CORE_RANKS,
        not sense.origin & _SAME,
        not sense.origin & _MOE,
        not sense.target_origin & _MOE,
        bool(sense.origin & _DEFINITION),
        -sense.target_origin.bit_count(),
    )
