"""The Taiwanese end of a translation that goes through Mandarin."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from taigilex.english.senses import plain_senses
from taigilex.english.store.tables import Tables
from taigilex.english.tokens.chinese import standard
from taigilex.english.tokens.english import spelt_out
from taigilex.english.tokens.hints import HintKind, Hints, WordHint
from taigilex.english.tokens.inflection import stem
from taigilex.english.tokens.negation import denies_in_chinese
from taigilex.english.tokens.word_classes import is_content_word
from taigilex.lexicon import Lexicon
from taigilex.sentence import Word, WordKind

_ASKS_EITHER_WAY = re.compile(r"(.)[不沒毋無袂]\1|[無未袂毋沒]有?[？?]|敢")
_SAID_BY_DENYING = re.compile("袂記得?|拍毋見|無去矣|無閒|無定著|無彩|袂赴")  # forget, lose, busy
_CONTENT_TAGS = ("Na", "Nb", "Nc", "Nd", "Nv", "VA", "VB", "VC", "VD", "VE", "VF", "VG", "VH",
    "VI", "VJ", "VK", "VL", "A")  # fmt: skip
_SENSES = """SELECT language, text FROM glosses WHERE language != 'note' AND entry_id IN
    (SELECT id FROM entries WHERE han = ?1 AND (reading = ?2 OR length(?1) > 1)) ORDER BY rowid"""
# All chosen.
_MOST_SENSES, _MOST_RIVALS, _LONGEST_RUN = 4, 2, 3


def keeps_the_denial(taiwanese: Sequence[Word], mandarin: str) -> bool:
    """Whether both deny something or neither does. 好無？ and 好不好？ only ask."""
    han = "".join(word.han for word in taiwanese)
    ours, theirs = (_ASKS_EITHER_WAY.sub("", text) for text in (han, mandarin))
    readings = ours, _SAID_BY_DENYING.sub("", ours)
    return denies_in_chinese([theirs]) in [denies_in_chinese([each]) for each in readings]


def without_remarks(taiwanese: Sequence[Word]) -> tuple[list[Word], list[Word]]:
    """The words outside round brackets, and those inside, which are no part of the grammar."""
    outside: list[Word] = []
    inside: list[Word] = []
    is_open = False
    for word in taiwanese:
        if word.han in ("(", "（", ")", "）"):
            is_open = word.han in "(（"
        else:
            (inside if is_open else outside).append(word)
    return (outside, inside) if any(word.syllables for word in outside) else (list(taiwanese), [])


class MandarinShare(NamedTuple):
    mandarin: str
    words: list[Word]
    """The Taiwanese that it translates."""


def mandarin_shares(taiwanese: Sequence[Word]) -> list[MandarinShare]:
    """A word with no share of the Mandarin was translated together with the one before it."""
    shares: list[MandarinShare] = []
    for word in taiwanese:
        if word.mandarin or not shares:
            shares.append(MandarinShare(standard(word.mandarin).strip(), []))
        shares[-1].words.append(word)
    return shares


class TaiwaneseSenses:
    """What Taiwanese words mean in English, which no error in their Mandarin can spoil."""

    def __init__(self, lexicon: Lexicon, tables: Tables) -> None:
        self._lexicon, self._tables = lexicon, tables
        self._listed = lru_cache(4096)(self._look_up)

    def hints(self, shares: Sequence[MandarinShare]) -> Hints:
        hints: defaultdict[str, list[WordHint]] = defaultdict(list)
        for start, share in enumerate(shares):
            content = [word for word in share.words if _is_content(word)]
            if len(content) == 1:
                # 去 is not all of 去廁所, nor 合 of 很合.
                mandarin, word = share.mandarin, content[0]
                if len(share.words) > 1 and word.han in mandarin:
                    hints[word.han] += self._of_word(word)
                elif len(mandarin) <= sum(len(each.han) for each in share.words) + 2:
                    hints[mandarin] += self._of_word(word)
            for end in range(start + 1, min(start + _LONGEST_RUN, len(shares)) + 1):
                words = [word for each in shares[start:end] for word in each.words]
                if all(word.syllables for word in words) and (content or _sounds(words).count(" ")):
                    senses = self._tables.basic_senses(_sounds(words))
                    mandarin = "".join(each.mandarin for each in shares[start:end])
                    hints[mandarin] += _ranked(senses, HintKind.READING)
        return {mandarin: found for mandarin, found in hints.items() if found}

    def unmatched(self, taiwanese: Sequence[Word], english: str) -> tuple[int, int]:
        """How many content words of each have nothing of their meaning in the other."""
        said = {stem(word) for word in spelt_out(english)}
        meant: set[str] = set()
        lost = 0
        for word in taiwanese:
            listed, _ = self._listed(word.han, _reading(word))
            senses = (*listed, word.english, *self._tables.basic_senses(_sounds([word])))
            stems = {stem(each) for sense in senses for each in spelt_out(sense)}
            lost += _is_content(word) and not any(map(is_content_word, said & stems))
            meant |= stems | {stem(word.han)}
        return lost, sum(map(is_content_word, said - meant))

    def _of_word(self, word: Word) -> Iterator[WordHint]:
        english, mandarin = self._listed(word.han, _reading(word))
        gloss = [] if "+" in word.english else plain_senses(word.english)[:1]
        yield from _ranked(gloss, HintKind.GLOSS)
        yield from _ranked((each for each in english if each not in gloss), HintKind.SENSE)
        models = map(self._tables.mandarin_word, mandarin[:_MOST_RIVALS])
        rivals = [sense for model in models if model for sense in model.english[:1]]
        for other in word.alternatives[:_MOST_RIVALS]:
            if other.han != word.han:
                rivals += self._listed(other.han, other.reading)[0][:1]
        new = (each for each in dict.fromkeys(rivals) if each not in (*gloss, *english))
        yield from _ranked(new, HintKind.RIVAL)

    def _look_up(self, han: str, reading: str) -> tuple[list[str], list[str]]:
        """Its English senses and its Mandarin equivalents."""
        rows = self._lexicon.query(_SENSES, (han, reading))
        english = (plain_senses(text) for language, text in rows if language == "english")
        mandarin = (text for language, text in rows if language == "mandarin")
        senses = dict.fromkeys(sense for each in english for sense in each)
        return list(senses), list(dict.fromkeys(mandarin))


def _ranked(senses: Iterable[str], kind: HintKind) -> list[WordHint]:
    return [WordHint(sense, kind, rank) for rank, sense in enumerate(senses)][:_MOST_SENSES]


def _is_content(word: Word) -> bool:
    return word.pos.startswith(_CONTENT_TAGS) and word.pos != "Ncd"


def _sounds(words: Sequence[Word]) -> str:
    syllables = (each.citation for word in words for each in word.syllables)
    return " ".join(each.numbered for each in syllables if each)


def _reading(word: Word) -> str:
    return _sounds([word]).replace(" ", "-")


def original_words(text: str) -> tuple[Word, ...]:
    """English that is shown as it was written, and not spoken."""
    return tuple(
        Word(found[0], found[0], kind=WordKind.FOREIGN, spans=(found.span(),))
        for found in re.finditer(r"\S+", text)
    )
