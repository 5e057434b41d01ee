"""Text to words with their readings: everything but tags and tones."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import islice

import numpy as np

from taigilex.phonology import Accent, has_zhuyin, taiwanese_zhuyin
from taigilex.reader.assembly import Assembler
from taigilex.reader.context import Candidates, context_scores, script_of
from taigilex.reader.directions import with_own_tones
from taigilex.reader.doubt import Risks, chances, risks
from taigilex.reader.edges import EdgeTable
from taigilex.reader.joins import as_typed, choose_joins
from taigilex.reader.lattice import Lattice, find_edges
from taigilex.reader.names import Names
from taigilex.reader.numbers.characters import firsts_of_months, han_numbers, numbered_places
from taigilex.reader.paths import BestPath, best_paths
from taigilex.reader.pronouns import keep_pronouns
from taigilex.reader.stretches import Atom, Stretch, cut
from taigilex.reader.tables import ReaderWeights
from taigilex.reader.tokens import Token, TokenOrigin, WordClass
from taigilex.reader.user_words import UserTokens
from taigilex.reader.varieties import Varieties
from taigilex.reader.vocabulary import SqlQuery, Vocabulary
from taigilex.sentence import Register, Word, WordKind

_MEASURES = frozenset("號箍个歲元位")
_STRETCHES_AT_ONCE = 500  # which keeps memory flat over a book
_SURE_NUMBER, _LIKELY_NUMBER = 2.0, -9.0  # scores in nats; chosen, not tuned


class Divider:
    def __init__(self, query: SqlQuery, weights: ReaderWeights) -> None:
        self.vocabulary = Vocabulary(query)
        self._weights = weights
        self.varieties = Varieties(query)
        self.names = Names(query, self.varieties)
        self.user_words = UserTokens((), self.vocabulary)
        self._assembler = cache(partial(Assembler, self.vocabulary, self.varieties))

    def divide(self, text: str, accent: Accent, register: Register, segmented: bool) -> list[Word]:
        return self.divide_all([text], accent, register, segmented)[0]

    def divide_all(
        self,
        texts: Sequence[str],
        accent: Accent,
        register: Register,
        segmented: bool,
        second_thoughts: bool = True,
    ) -> list[list[Word]]:
        """As `divide` of each, but quicker, since the models then weigh them all at once."""
        assembler = self._assembler(accent, register, second_thoughts)
        cuts = [self._cut(text, segmented) for text in texts]
        is_literary = register == Register.LITERARY
        batch = [c for chunks in cuts for c in self._choices(chunks, segmented, not is_literary)]
        read = iter(self._read(batch, segmented, is_literary, second_thoughts) if batch else ())
        divided = []
        for text, chunks in zip(texts, cuts, strict=True):
            words: list[Word] = []
            for chunk in chunks:
                if isinstance(chunk, Stretch):
                    words += assembler.words(text, chunk, *next(read))
                else:
                    words.append(assembler.atom(text, chunk, words[-1] if words else None))
            if has_zhuyin(text) and not taiwanese_zhuyin(text).sure:
                words = [
                    w._replace(guess=True) if w.syllables and has_zhuyin(w.source) else w
                    for w in words
                ]
            divided.append(_between_spaces(text, words) if segmented else words)
        return divided

    def decode(self, stretches: Iterable[Stretch]) -> Iterator[tuple[Lattice, list[Token]]]:
        """The lattice and the best path of each, as if it stood alone."""
        waiting = (choices for stretch in stretches for choices in self._choices([stretch]))
        while batch := list(islice(waiting, _STRETCHES_AT_ONCE)):
            for choices, found in zip(batch, self._decode(batch, doubting=False), strict=True):
                yield choices.lattice, found.path

    def chances(self, text: str) -> dict[int, float]:
        """By its offset in `text`, the chance that each syllable is misread."""
        batch = self._choices(self._cut(text, False))
        if not batch:
            return {}
        found = chances([*zip(batch, self._decode(batch), strict=True)], self._weights.doubt)
        offsets = (start for choices in batch for start in choices.stretch.starts)
        return dict(zip(offsets, found.tolist(), strict=True))

    def _cut(self, text: str, segmented: bool) -> list[Stretch | Atom]:
        known = self.user_words.atoms(text)
        return cut(text, self.vocabulary.fold, segmented, known, self.vocabulary.is_word)

    def _choices(
        self, chunks: Sequence[Stretch | Atom], segmented: bool = False, names: bool = True
    ) -> list[Candidates]:
        stretches = [chunk for chunk in chunks if isinstance(chunk, Stretch)]
        script = script_of(stretches)
        batch = [Candidates(s, self.lattice(s, segmented, names), script) for s in stretches]
        for stretch, lattice, _ in batch:
            self.user_words.add_edges(stretch, lattice, segmented)
        return batch

    def _decode(
        self, batch: list[Candidates], segmented: bool = False, doubting: bool = True
    ) -> list[BestPath]:
        edges = EdgeTable([choices.lattice for choices in batch])
        context = context_scores(batch, edges, self._weights.context)
        stretches = [choices.stretch for choices in batch]
        # A character that is looked up has no context.
        is_alone = np.array([each.starts == [0] and not each.typed for each in stretches])
        context[is_alone[edges.owners[edges.starts]]] = 0.0
        found = best_paths(edges, context, [*map(self.opening, stretches)], doubting)
        return [
            BestPath(self.user_words.overrule(stretch, path, segmented), rivals)
            for stretch, (path, rivals) in zip(stretches, found, strict=True)
        ]

    def _read(
        self, batch: list[Candidates], segmented: bool, is_literary: bool, doubting: bool
    ) -> list[tuple[list[Token], list[str], Risks]]:
        """For each stretch, its tokens, the join before each, and the syllables at risk."""
        decoded = list(zip(batch, self._decode(batch, segmented, doubting), strict=True))
        typed = [(c, as_typed(c.stretch, found.path, segmented)) for c, found in decoded]
        tokens = [path.tokens for _, path in typed]
        joins = choose_joins(typed, self._weights, segmented)
        if is_literary:  # whose readings do not come from the path
            return [
                (own, _in_verse(choices.stretch, own, between, segmented), {})
                for choices, own, between in zip(batch, tokens, joins, strict=True)
            ]
        tokens = [*map(with_own_tones, (choices.stretch for choices in batch), tokens, joins)]
        at_risk = risks(decoded, self._weights.doubt) if doubting else [{} for _ in batch]
        return list(zip(tokens, joins, at_risk, strict=True))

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
        for at in firsts_of_months(han):
            lattice[at] = [e for e in lattice[at] if e[0].reading == "it4"] or lattice[at]
        keep_pronouns(han, stretch.after, lattice)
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
