"""A Cantonese sentence with its Jyutping, its glosses and its English."""

import re
from collections.abc import Iterator

from taigilex.english.decoder.features import Route
from taigilex.english.store.records import Corpus
from taigilex.english.tokens.chinese import segment, standard
from taigilex.english.translating.evidence import cantonese_gloss, nearest_examples
from taigilex.english.translating.translator import PairTranslator
from taigilex.sentence import EnglishExample, EnglishTranslation, Language, Sentence, Word, WordKind
from taigilex.text.han import HAN

_NEAREST = 4
_PIECE = re.compile(rf"(?P<han>[{HAN}]+)|\d+(?:[.,:]\d+)*|[^\W_{HAN}]+|\S")


def from_cantonese(pairs: PairTranslator, text: str, body: str, by_examples: bool) -> Sentence:
    """`body` is the text without a list's number or a speaker's name."""
    route = Route.FROM_CANTONESE
    source = pairs.cantonese_source(body)
    attempt = pairs.attempt(source, route, by_examples)
    words = tuple(_words(pairs, text, attempt.shown))
    glosses = tuple(
        EnglishExample(word.han, word.jyutping, word.english, Language.CANTONESE)
        for word in words
        if word.kind != WordKind.PUNCTUATION
    )
    near = pairs.nearest(source.tokens, route, _NEAREST, [Corpus.CANTONESE])
    examples = nearest_examples((), near, attempt.basis)
    result = EnglishTranslation(attempt.shown or text.strip(), attempt.sure, glosses, examples)
    return Sentence(text, Language.CANTONESE, words, english=result)


def _words(pairs: PairTranslator, text: str, translation: str) -> Iterator[Word]:
    """In the characters that were typed. They are foreign to the voice, which is Taiwanese."""
    import ToJyutping  # late, as it takes a second to load

    # Each character of `plain` stands for one of the text, but for the rare ones that expand.
    plain = standard(text)
    typed = text if len(plain) == len(text) else plain
    readings = [reading for _, reading in ToJyutping.get_jyutping_list(typed)]
    for piece in _PIECE.finditer(plain):
        start = piece.start()
        if not piece["han"]:
            kind = WordKind.FOREIGN if piece[0][0].isalnum() else WordKind.PUNCTUATION
            written = typed[start : piece.end()]
            english = written if kind == WordKind.FOREIGN else ""
            yield Word(written, written, kind=kind, spans=(piece.span(),), english=english)
            continue
        for token in segment(piece[0], pairs.tables.cantonese_word):
            end = start + len(token.text)
            yield Word(
                typed[start:end],
                typed[start:end],
                kind=WordKind.FOREIGN,
                spans=((start, end),),
                english=cantonese_gloss(token, pairs.tables, translation),
                jyutping=" ".join(filter(None, readings[start:end])),
            )
            start = end
