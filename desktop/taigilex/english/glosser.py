"""Gives each word of a sentence a short gloss for the sense that it has there."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from taigilex.english.numbers import parse_number
from taigilex.english.rules import Rule, WordInClause, endings, first_that_holds, rules_for
from taigilex.english.senses import choose_sense, short_gloss
from taigilex.lexicon import Entry, Lexicon, UserWord
from taigilex.phonology import Syllable
from taigilex.sentence import Language, Register, Sentence, Use, Word
from taigilex.text.han import has_han
from taigilex.text.names import names_at

NAME = "(name)"

_WORDS_REMEMBERED = 30_000
_LONGEST_COMPOUND = 8  # syllables
_LONGEST_ENDING = 3
_ONLY_WHEN_NEUTRAL = ("無", "未", "袂", "人")  # otherwise they are no endings
_GLOSSED_USES = (Use.TEXT, Use.SPEAKER)
_TITLES = {"先生": "Mr.", "小姐": "Miss", "太太": "Mrs.", "老師": "Teacher", "醫生": "Dr."}
_ENGLISH = """SELECT id, text FROM entries JOIN glosses ON entry_id = id
    WHERE han = ? AND reading = ? AND language = 'english' ORDER BY id, glosses.rowid"""
_ABOUT = re.compile("(.+)[外幾]")


class _Written(NamedTuple):
    """All of a word that its gloss depends on, but for its neighbours."""

    han: str
    syllables: tuple[tuple[Syllable | None, str], ...]
    """Each with its join."""
    tag: str
    mandarin: str
    literary: bool

    @property
    def reading(self) -> str:
        written = "".join(join + each.numbered for each, join in self.syllables if each)
        return written if written.startswith("--") else written.lstrip("- ")

    def part(self, start: int, end: int, tag: str) -> "_Written":
        return _Written(self.han[start:end], self.syllables[start:end], tag, "", self.literary)


class _Meaning(NamedTuple):
    usual: str
    """The gloss where no rule holds."""
    rules: Sequence[Rule] = ()
    ending: str = ""
    """What follows either gloss."""
    is_plain: bool = False
    """True when it is unlikely to mean something else inside a longer word."""


class Glosser:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._own: set[str] = set()
        self._meaning = lru_cache(maxsize=_WORDS_REMEMBERED)(self._work_out)

    def set_user_words(self, words: Sequence[UserWord]) -> None:
        self._own = {word.han for word in words}
        self._meaning.cache_clear()

    def glossed(self, sentence: Sentence, keep: bool = False) -> Sentence:
        """With `keep`, only the words that have no gloss get one."""
        words: list[Word] = []
        for is_spoken, run in groupby(sentence.words, key=lambda word: bool(word.syllables)):
            clause = list(run)
            words += self._glossed(clause, sentence, keep) if is_spoken else clause
        return sentence._replace(words=tuple(words))

    def _glossed(self, clause: list[Word], sentence: Sentence, keep: bool) -> Iterator[Word]:
        translated = sentence.language == Language.MANDARIN
        literary = sentence.register == Register.LITERARY
        for at, word in enumerate(clause):
            if (keep and word.english) or word.use not in _GLOSSED_USES:
                yield word
                continue
            syllables = tuple([(each.citation, each.join) for each in word.syllables])
            mandarin = word.source if translated else word.mandarin
            usual, rules, ending, _ = self._meaning(
                _Written(word.han, syllables, word.pos, mandarin, literary)
            )
            english = (rules and first_that_holds(rules, WordInClause(clause, at))) or usual
            english = english and english + ending
            yield word if english == word.english else word._replace(english=english)

    def _work_out(self, word: _Written) -> _Meaning:
        entries = self._entries(word)
        entry = next((entry for entry in entries if entry.english), None)
        if entry and entry.id < 0:
            return _Meaning(short_gloss(entry.english[0]))
        if word.tag == "Neu" and (number := _number(word.han)):
            return _Meaning(number, _rules(word))
        if word.tag == "Nb" and not (entry and entry.english[0][0].isupper()):
            return _Meaning(_name(word.han))
        if entry:
            sense = choose_sense(self._lexicon, entry, word.tag, word.mandarin)
            return _Meaning(
                short_gloss(sense), _rules(word), "", len(entry.english) == 1 or len(word.han) > 1
            )
        if not entries and (number := _number(word.han)):
            return _Meaning(number, is_plain=True)
        if len(word.han) == len(word.syllables) and 1 < len(word.han) <= _LONGEST_COMPOUND:
            if any(name.text == word.han and name.prefix for name in names_at(word.han, 0)):
                return _Meaning(NAME)
            return self._from_parts(word, is_listed=bool(entries))
        return _Meaning("", _rules(word))

    def _entries(self, word: _Written) -> list[Entry]:
        if any(syllable is None for syllable, _ in word.syllables):
            return []
        if not has_han(word.han):  # one syllable could be any of its homophones
            return self._lexicon.find("", word.reading) if len(word.syllables) > 1 else []
        # Most words are written and read just as their entry is, which one query tells.
        if word.han not in self._own and (
            rows := self._lexicon.query(_ENGLISH, (word.han, word.reading))
        ):
            english = dict.fromkeys(text for number, text in rows if number == rows[0][0])
            return [Entry(rows[0][0], word.han, word.reading, english=tuple(english))]
        # Another reading of one character is another word, unless it is only the literary one.
        strict = not word.literary and len(word.syllables) == 1
        return self._lexicon.find(word.han, word.reading, only_so_read=strict)

    def _from_parts(self, word: _Written, is_listed: bool) -> _Meaning:
        """A listed word means more than its parts (牽猴仔 is a broker), but may take an ending."""
        size = len(word.han)
        for cut in range(max(1, size - _LONGEST_ENDING), size):
            ending, is_neutral = endings().get(word.han[cut:]), word.syllables[cut][1] == "--"
            may_follow = not is_listed or word.tag.startswith("V")
            if ending is not None and (
                is_neutral or (may_follow and word.han[cut:] not in _ONLY_WHEN_NEUTRAL)
            ):
                head = self._meaning(word.part(0, cut, word.tag))
                if head.usual:
                    return head._replace(ending=f"{head.ending} {ending}".rstrip())
        if size % 2 == 0 and word.han[::2] == word.han[1::2]:  # 黃黃, 歡歡喜喜
            return self._meaning(word._replace(han=word.han[::2], syllables=word.syllables[::2]))
        for cut in () if is_listed else range(size - 1, 0, -1):
            parts = [self._meaning(word.part(*span, "")) for span in ((0, cut), (cut, size))]
            if all(part.is_plain and part.usual[:1].isalnum() for part in parts):
                return _Meaning(" + ".join(part.usual + part.ending for part in parts))
        return _Meaning("")


def _rules(word: _Written) -> Sequence[Rule]:
    return rules_for(word.han, " ".join(each.numbered for each, _ in word.syllables if each))


def _number(han: str) -> str:
    """Small numbers in words, the rest in digits; what has digits explains itself."""
    if not has_han(han) and any(map(str.isdigit, han)):
        return han
    if number := parse_number(_in_full(han)):
        return number.words if number.value <= 20 else number.digits
    about = _ABOUT.fullmatch(han)
    return f"over {number.digits}" if about and (number := parse_number(about[1])) else ""


def _in_full(han: str) -> str:
    """A first 一 may be left out (萬五 is 15,000), and a last word may begin with 空."""
    return "一" + han if han[1:] and han[0] in "百千萬" else han.lstrip("空零") or han


def _name(han: str) -> str:
    title = next((english for end, english in _TITLES.items() if han.endswith(end)), "")
    return f"{title} {NAME}".lstrip()
