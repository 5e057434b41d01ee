"""Writing words and sentences in romanisation, in citation tones or as spoken."""

from functools import cache, partial
from operator import attrgetter

from taigilex.memo import Memo
from taigilex.phonology import Sandhi, Spelling, spell, spell_join
from taigilex.sentence.model import Sentence, SpokenSyllable, Use, Word, WordKind
from taigilex.text.han import HAN_RUN

UNKNOWN = "?"

_LATIN_PUNCTUATION = str.maketrans(
    {
        "，": ",", "。": ".", "、": ",", "！": "!", "？": "?", "：": ":", "；": ";", "．": ".",
        "（": "(", "）": ")", "「": "“", "」": "”", "『": "‘", "』": "’", "《": "“", "》": "”",
        "〈": "‘", "〉": "’", "【": "[", "】": "]", "～": "~", "／": "/",
    }
)  # fmt: skip
_OPENING = "([{“‘"
_UNSPACED = "/-—–─"
_SENTENCE_ENDS = frozenset(".!?。！？．")
_SYLLABLES = attrgetter("syllables")


def romanise_syllable(
    syllable: SpokenSyllable, spelling: Spelling, numbers: bool = False, spoken: bool = False
) -> str:
    """One syllable, without its join; a question mark when its reading is unknown."""
    form = syllable.spoken if spoken else syllable.citation
    if form is None:
        return UNKNOWN
    return spell(form, spelling, numbers, spoken and syllable.sandhi == Sandhi.CHANGED)


def romanise_word(
    word: Word, spelling: Spelling, numbers: bool = False, spoken: bool = False
) -> str:
    """The word in lower case. An unknown character stands in brackets, so that none is lost."""
    return _spelt(spelling, numbers, spoken)[word.syllables] or _unspoken(word)


@cache
def _spelt(
    spelling: Spelling, numbers: bool, spoken: bool
) -> Memo[tuple[SpokenSyllable, ...], str]:
    return Memo(partial(_spell_syllables, spelling, numbers, spoken))


def _spell_syllables(
    spelling: Spelling, numbers: bool, spoken: bool, syllables: tuple[SpokenSyllable, ...]
) -> str:
    written = ""
    for syllable in syllables:
        if syllable.join:
            written += spell_join(syllable.join, spelling)
        if syllable.citation:
            written += romanise_syllable(syllable, spelling, numbers, spoken)
        else:
            written += f"[{syllable.han or UNKNOWN}]"
    return written


def _unspoken(word: Word) -> str:
    return word.han.translate(_LATIN_PUNCTUATION) if _is_mark(word) else word.han


def _is_mark(word: Word) -> bool:
    return word.kind == WordKind.PUNCTUATION and word.use != Use.BLANK


def romanise(
    sentence: Sentence, spelling: Spelling, numbers: bool = False, spoken: bool = False
) -> str:
    """The sentence as running text, spaced and punctuated as Latin script is.

    With tone marks, names and the first word of a punctuated sentence take capitals.
    """
    spelling = Spelling(spelling)
    capitals = spelling in (Spelling.POJ, Spelling.TAILO) and not numbers and not spoken
    at_start = any(map(_ends_sentence, reversed(sentence.words)))
    pieces: list[str] = []
    glued = True
    in_quotes = after_syllables = False
    spelt = _spelt(spelling, numbers, spoken).each(map(_SYLLABLES, sentence.words))
    for word, said in zip(sentence.words, spelt, strict=True):
        written = said or _unspoken(word)
        if not written.strip():
            continue
        if word.use and word.use == Use.NUMBER:
            pieces.append(" " * (not glued) + _as_list_number(word, written))
            glued = False
        elif not said and _is_mark(word):
            in_quotes ^= written == '"'
            opening = written[0] in _OPENING or (written == '"' and in_quotes)
            pieces.append(" " + written if opening and not glued else written)
            glued = opening or written[-1] in _UNSPACED
            speech_begins = opening and "".join(pieces[-2:]).lstrip().startswith(":")
            at_start = at_start or speech_begins or _ends_sentence(word) or word.use == Use.SPEAKER
        else:
            if capitals and said and (at_start or _is_name(word)):
                written = written[0].upper() + written[1:]
            leans = after_syllables and written.startswith("--")
            pieces.append(written if glued or leans else " " + written)
            glued = at_start = False
        after_syllables = bool(said)
    return "".join(pieces)


def _as_list_number(word: Word, written: str) -> str:
    """Figures stay figures, and 一、 becomes "it,"."""
    spelt = HAN_RUN.sub(written, word.han) if word.syllables else word.han
    return spelt.translate(_LATIN_PUNCTUATION)


def _ends_sentence(word: Word) -> bool:
    return not _SENTENCE_ENDS.isdisjoint(word.han) and _is_mark(word) and not word.use


def _is_name(word: Word) -> bool:
    typed_capital = word.source[:1].isupper() and "$" not in word.source  # NT$5 is no name
    return word.proper or word.pos == "Nb" or typed_capital
