"""Text to words with their readings: everything but tags and tones."""

from taigilex.phonology import Accent, has_zhuyin, taiwanese_zhuyin
from taigilex.reader.assembly import Assembler
from taigilex.reader.joins import as_typed, choose_joins
from taigilex.reader.lattice import Lattice, best_path, context_features, find_edges
from taigilex.reader.names import Names
from taigilex.reader.numbers.characters import han_numbers, numbered_places
from taigilex.reader.stretches import Stretch, cut
from taigilex.reader.tables import ReaderWeights
from taigilex.reader.tokens import Token, TokenOrigin, WordClass
from taigilex.reader.user_words import UserTokens
from taigilex.reader.varieties import Varieties
from taigilex.reader.vocabulary import SqlQuery, Vocabulary
from taigilex.sentence import Register, Word, WordKind

_MEASURES = frozenset("號箍个歲元位")
_SURE_NUMBER, _LIKELY_NUMBER = 2.0, -9.0  # scores in nats; chosen, not tuned


class Divider:
    def __init__(self, query: SqlQuery, weights: ReaderWeights) -> None:
        self.vocabulary = Vocabulary(query, weights)
        self.varieties = Varieties(query)
        self.names = Names(query, self.varieties)
        self.user_words = UserTokens((), self.vocabulary)
        self._assemblers = {
            (accent, register): Assembler(self.vocabulary, self.varieties, accent, register)
            for accent in Accent
            for register in Register
        }

    def divide(self, text: str, accent: Accent, register: Register, segmented: bool) -> list[Word]:
        assembler = self._assemblers[accent, register]
        words: list[Word] = []
        for chunk in cut(
            text,
            self.vocabulary.fold,
            segmented,
            self.user_words.atoms(text),
            self.vocabulary.is_word,
        ):
            if not isinstance(chunk, Stretch):
                words.append(assembler.atom(text, chunk, words[-1] if words else None))
                continue
            lattice, path = self.decode(chunk, segmented, names=register != Register.LITERARY)
            tokens, settled = as_typed(chunk, path, segmented)
            weights = self.vocabulary.weights.joins
            joins = choose_joins(chunk, lattice, tokens, settled, weights, segmented)
            if register == Register.LITERARY:
                joins = _in_verse(chunk, tokens, joins, segmented)
            words += assembler.words(text, chunk, tokens, joins)
        if has_zhuyin(text) and not taiwanese_zhuyin(text).sure:
            words = [
                w._replace(guess=True) if w.syllables and has_zhuyin(w.source) else w for w in words
            ]
        return _between_spaces(text, words) if segmented else words

    def decode(
        self, stretch: Stretch, segmented: bool = False, names: bool = True
    ) -> tuple[Lattice, list[Token]]:
        lattice = self.lattice(stretch, segmented, names)
        self.user_words.add_edges(stretch, lattice, segmented)
        path = best_path(lattice, *context_features(stretch, lattice), self.opening(stretch))
        return lattice, self.user_words.overrule(stretch, path, segmented)

    def opening(self, stretch: Stretch) -> Token:
        """What the first token follows: the start of a clause, or a number's last character."""
        if stretch.before.isascii():
            return self.vocabulary.start
        return self.vocabulary.head(stretch.before).edges[0][0]

    def lattice(self, stretch: Stretch, segmented: bool = False, names: bool = True) -> Lattice:
        """The dictionary's edges, and those that rules make for numbers and names."""
        lattice = find_edges(stretch, self.vocabulary, segmented)
        if len(stretch.typed) == len(stretch.keys):
            return lattice
        keys = stretch.keys
        if not stretch.before.isascii() and keys[0] in _MEASURES:
            # 2號做代誌 does not hold the word 號做.
            lattice[0] = [(token, extra) for token, extra in lattice[0] if token.size == 1]
        han = "".join([" " if key.isascii() else key for key in keys] if stretch.typed else keys)
        for at in numbered_places(stretch.before, han):
            lattice[at] = [e for e in lattice[at] if e[0].reading.startswith("ho7")] or lattice[at]
        for start, number, sure in han_numbers(han):
            score = _SURE_NUMBER if sure else _LIKELY_NUMBER
            if " " not in map(stretch.joins.get, range(start + 1, start + len(number.han))):
                lattice[start].append(
                    (Token(*number, score, TokenOrigin.NUMBER, WordClass.NUMBER), 0.0)
                )
        if names:
            self.names.add_edges(han, lattice)
        return lattice


def _in_verse(
    stretch: Stretch, tokens: list[Token], joins: list[str], segmented: bool
) -> list[str]:
    """The literary register has no neutral tones but those that the writer typed."""
    result = []
    start = 0
    for token, join in zip(tokens, joins, strict=True):
        result.append(stretch.joins.get(start, join and ("-" if segmented else " ")))
        start += token.size
    return result


def _between_spaces(text: str, words: list[Word]) -> list[Word]:
    """Makes one word of a number or a Latin word and the characters that touch it."""
    groups: list[list[Word]] = []
    for word in words:
        previous = groups[-1][-1] if groups else None
        if (
            previous is not None
            and WordKind.PUNCTUATION not in (previous.kind, word.kind)
            and not text[previous.spans[0][1] : word.spans[0][0]].strip("-")
        ):
            groups[-1].append(word)
        else:
            groups.append([word])
    return [merged(text, group) for group in groups]


def merged(text: str, words: list[Word]) -> Word:
    """One word of consecutive ones."""
    if len(words) == 1:
        return words[0]
    syllables = [syllable for word in words for syllable in word.syllables]
    syllables[1:] = [s if s.join else s._replace(join=" ") for s in syllables[1:]]
    start, end = words[0].spans[0][0], words[-1].spans[0][1]
    kinds = {word.kind for word in words}
    return Word(
        text[start:end],
        "".join(word.han for word in words),
        tuple(syllables),
        next(kind for kind in (WordKind.WORD, WordKind.FOREIGN, *kinds) if kind in kinds),
        spans=((start, end),),
        guess=any(word.guess for word in words),
    )
