"""Rewrites the survey's clauses in the MOE's characters, going by their romanisation."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from sqlite_utils import Database

from taigilex.sentence import Language
from taigilex.text.han import is_han
from taigilex.translation.build.corpus import AlignedExample
from taigilex.translation.symbols import BREAK, FOREIGN, symbol_text
from training.reader.survey import SurveyClause

_SYLLABLE = re.compile("[a-z]+[0-9]")
_SPELLINGS = """
    SELECT han, reading FROM entries
    WHERE aligned AND (sources LIKE '%moe%' OR sources LIKE '%core%')
    UNION ALL
    SELECT han, readings.reading FROM readings JOIN entries ON id = entry_id
    WHERE aligned AND source = 'moe'"""
_CHARACTERS = "SELECT han, reading FROM characters WHERE source = 'moe'"


class Respeller:
    def __init__(self, db: Database, examples: Sequence[AlignedExample]) -> None:
        self._spellings: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
        self._uses: Counter[tuple[str, str]] = Counter()
        for han, reading in db.execute(_SPELLINGS):
            self._spellings[tuple(_SYLLABLE.findall(reading))].append(han)
        for example in examples:
            self._uses.update(zip(example.text(Language.TAIWANESE), example.syllables, strict=True))
        self._known = {*self._uses, *db.execute(_CHARACTERS)}
        self._word = cache(self._respelt)

    def clause(self, clause: SurveyClause) -> str:
        """In the translator's symbols, with its closing mark."""
        text, written, sounds, joins = clause
        cuts = [0, *(at for at, join in enumerate(joins) if at and join != "-"), len(joins)]
        words = [self._word(tuple(written[a:b]), tuple(sounds[a:b])) for a, b in pairwise(cuts)]
        respelt = re.sub("(?<=[一兩幾這彼逐])的", "个", "".join(words))
        return respelt + (BREAK if text[-1].isalnum() else symbol_text(text[-1]))

    def _respelt(self, written: tuple[str, ...], sounds: tuple[str, ...]) -> str:
        if len(written) == 1:
            return self._character(written[0], sounds[0])
        listed = self._spellings.get(sounds, [])
        best = max(listed, key=lambda han: sum(map(han.__contains__, written)), default="")
        if best and (not set(best).isdisjoint(written) or not is_han("".join(written))):
            return best
        return "".join(map(self._character, written, sounds))

    def _character(self, written: str, sound: str) -> str:
        """Itself if the MOE reads it so, or else the commonest word with that sound."""
        listed = self._spellings.get((sound,), [])
        if written in listed or (written, sound) in self._known:
            return written
        otherwise = written if len(written) == 1 and is_han(written) else FOREIGN
        return max(listed, key=lambda han: self._uses[han, sound], default=otherwise)
