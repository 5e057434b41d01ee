"""Makes Words of chosen tokens: their syllables and alternatives, and which are guesses."""

from taigilex.phonology import Accent
from taigilex.reader.doubt import Risks
from taigilex.reader.lattice import agreement_with, same_sound
from taigilex.reader.marks import MOST_ALTERNATIVES, with_doubts
from taigilex.reader.names import PERSON
from taigilex.reader.parts import (
    WordPart,
    join_spellings,
    part_syllables,
    spelling_of,
    start_of_join,
    word_parts,
)
from taigilex.reader.stretches import Atom, Stretch
from taigilex.reader.tokens import (
    NO_CHARACTER,
    Token,
    TokenOrigin,
    WordClass,
    split_reading,
    with_sounds,
)
from taigilex.reader.varieties import Varieties
from taigilex.reader.vocabulary import Vocabulary
from taigilex.sentence import Alternative, Register, SpokenSyllable, Word, WordKind, make_word
from taigilex.sentence.words import at_span
from taigilex.text.han import (
    is_alphabetic_script,
)

_MOST_PARTS = 12  # a longer run is no word, and its alternatives would take quadratic time
_MOST_REMEMBERED = 20_000
_FULL_WIDTH = dict(zip(",.!?:;", "，。！？：；", strict=True))
_TAGS = {PERSON: "Nb", WordClass.PLACE: "Nc"}


class Assembler:
    """For one accent and register. It remembers the words it makes, since most of them recur."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        varieties: Varieties,
        accent: Accent,
        register: Register,
        with_alternatives: bool,
    ) -> None:
        self._vocabulary = vocabulary
        self._varieties = varieties
        self._accent = accent
        self._with_alternatives = with_alternatives
        self._literary = register == Register.LITERARY
        self._as_listed = accent == Accent.COMMON and not self._literary
        self._made: dict[tuple[object, ...], Word] = {}

    def words(
        self,
        text: str,
        stretch: Stretch,
        tokens: list[Token],
        joins: list[str],
        risks: Risks,
    ) -> list[Word]:
        if len(self._made) > _MOST_REMEMBERED:
            self._made.clear()
        words = []
        first = start = end = 0
        parts: tuple[object, ...] = ()
        for index, (token, join) in enumerate(zip(tokens, joins, strict=True), 1):
            parts += (join, token)
            end += token.size
            if index < len(tokens) and joins[index][0] != " ":
                continue
            left, right = stretch.starts[start], stretch.ends[end - 1]
            if start in stretch.joins and joins[first].endswith("--"):
                left = start_of_join(text, left)
            source = text[left:right]
            key = (source, parts[1:] if joins[first] in ("", " ") else parts)
            word = self._made.get(key)
            if word is None:
                own = word_parts(start, tokens[first:index], joins[first:index])
                word = self._made[key] = self._make(text, source, stretch, own)
            if word.guess or (risks and not risks.keys().isdisjoint(range(start, end))):
                word = with_doubts(word, stretch, start, tokens[first:index], risks, self.move)
            words.append(at_span(word, left, right))
            first, start, parts = index, end, ()
        return words

    def atom(self, text: str, atom: Atom, previous: Word | None) -> Word:
        source, spans = text[atom.start : atom.end], ((atom.start, atom.end),)
        if not atom.readings:
            # Among characters that were filled in, the romanisation's commas look out of place.
            filled = (
                previous
                and is_alphabetic_script(previous.source[-1])
                and not is_alphabetic_script(previous.han[-1])
            )
            han = _FULL_WIDTH.get(source, source) if filled else source
            return Word(source, han, (), atom.kind, "", spans)
        han, reading = atom.readings[0]
        word = make_word(source, han, self.move(han, reading) if atom.pos else reading)
        others = tuple(Alternative(source, self.move(*other)) for other in atom.readings[1:])
        return Word(source, source, word.syllables, WordKind.WORD, atom.pos, spans, others)

    def move(self, han: str, reading: str) -> str:
        """A dictionary reading, in this register and accent."""
        if self._literary:
            reading = self._varieties.literary(han, reading)
        return self._varieties.in_accent(han, reading, self._accent)

    def _reading(self, stretch: Stretch, start: int, token: Token) -> str:
        """The token as it is said here: what the writer typed stays as it is."""
        if self._as_listed or token.origin == TokenOrigin.USER:
            reading = token.reading
        elif token.origin == TokenOrigin.NAME:
            reading = self._varieties.in_accent(token.han, token.reading, self._accent)
        else:
            reading = self.move(token.surface if self._literary else token.han, token.reading)
        if not stretch.joins and not stretch.typed:
            return reading
        sounds = list(split_reading(reading)[1])
        for offset, stored in enumerate(split_reading(token.reading)[1]):
            if typed := stretch.typed.get(start + offset):
                sounds[offset] = typed.syllable.numbered if typed.tone_typed else stored
        return with_sounds(token.reading, sounds)

    def _make(self, text: str, source: str, stretch: Stretch, parts: list[WordPart]) -> Word:
        syllables: list[SpokenSyllable] = []
        spellings, readings = [], []
        guess = False
        for part in parts:
            reading = self._reading(stretch, part.start, part.token)
            syllables += part_syllables(text, stretch, part, reading)
            spellings.append(spelling_of(text, stretch, part.start, part.token))
            readings.append(part.join + reading)
            guess = guess or self._is_guess(stretch, part, reading)
        han = join_spellings(spellings)
        others = []
        is_read = all(part.token.reading for part in parts)
        if self._with_alternatives and len(parts) <= _MOST_PARTS and is_read:
            others = self._alternatives(text, stretch, parts, spellings, readings)
        token = parts[0].token
        pos = "Neu" if token.origin == TokenOrigin.NUMBER else _TAGS.get(token.pos, "")
        return Word(
            source,
            han,
            tuple(syllables),
            pos=pos if len(parts) == 1 else "",
            alternatives=tuple(others),
            guess=guess,
        )

    def _is_guess(self, stretch: Stretch, part: WordPart, reading: str) -> bool:
        token = part.token
        if token.origin in (TokenOrigin.UNKNOWN, TokenOrigin.NAME, TokenOrigin.BORROWED):
            return True
        for offset, sound in enumerate(split_reading(reading)[1]):
            typed = stretch.typed.get(part.start + offset)
            if typed and typed.syllable.numbered != sound and typed.join != "--":
                return True
        if part.start in stretch.typed:
            return token.origin == TokenOrigin.CHARACTER or (token.size == 1 and part.join == "-")
        if token.origin != TokenOrigin.CHARACTER or self._literary:
            return False
        # Outside any known word, nothing says which of a character's readings is meant.
        others = self._vocabulary.same_spelling(token.surface)
        return any(t.reading != token.reading and t.origin != TokenOrigin.ACCENT for t in others)

    def _alternatives(
        self,
        text: str,
        stretch: Stretch,
        parts: list[WordPart],
        spellings: list[str],
        readings: list[str],
    ) -> list[Alternative]:
        """The word with one of its tokens changed; the less the score falls, the better."""
        ranked = []
        for index, (start, join, token) in enumerate(parts):
            changes = [
                (
                    token.score - rival.score,
                    spelling_of(text, stretch, start, rival),
                    self._reading(stretch, start, rival),
                )
                for rival in self._rivals(stretch, start, token)
                if rival is not token
            ]
            if NO_CHARACTER not in token.han and token.han != spellings[index]:
                changes.append((0.0, token.han, readings[index].removeprefix(join)))
            for loss, spelling, reading in changes:
                han = join_spellings([*spellings[:index], spelling, *spellings[index + 1 :]])
                whole = "".join([*readings[:index], join, reading, *readings[index + 1 :]])
                ranked.append((loss, Alternative(han, whole)))
        if not ranked:
            return []
        chosen = Alternative(join_spellings(spellings), "".join(readings))
        best_first = dict.fromkeys(other for _, other in sorted(ranked) if other != chosen)
        return list(best_first)[:MOST_ALTERNATIVES]

    def _rivals(self, stretch: Stretch, start: int, token: Token) -> list[Token]:
        """Other tokens that fit the same syllables of the text."""
        head = self._vocabulary.head(stretch.keys[start])
        if token.size > 1:
            second = stretch.keys[start + 1]
            if stretch.typed or second not in head.seconds:
                listed = head.longer(second)
            else:
                listed = head.continued(second).spelt(
                    "".join(stretch.keys[start : start + token.size])
                )
            return [
                rival
                for rival in listed
                if rival.size == token.size
                and agreement_with(stretch, start, rival, False) is not None
            ]
        typed = stretch.typed.get(start)
        if typed is None or (stretch.untoned and not typed.tone_typed):
            return head.singles[: 2 * MOST_ALTERNATIVES]
        sound = typed.syllable.numbered
        return [t for t in head.singles if same_sound(sound, t.reading)][: 2 * MOST_ALTERNATIVES]
