"""From words to the same words with their tones: score, decode, then speak."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from taigilex.phonology import Accent
from taigilex.sentence.model import Register, Word
from taigilex.sentence.surface import is_romanised
from taigilex.tones.decoding import decode
from taigilex.tones.scoring import needs_network, running_scores, score_as_headword
from taigilex.tones.slots import CITATION, LABELS, NEUTRAL, ToneSlots
from taigilex.tones.speaking import speak

_DIRECTION = re.compile("[出入起落過轉倒][來去]")
_RULED_OUT = -500.0  # below any score, above any rule


def apply_tones(
    words: Sequence[Word], accent: Accent = Accent.COMMON, register: Register = Register.COLLOQUIAL
) -> tuple[Word, ...]:
    """Give every syllable its label, spoken tone, reason, group boundary and doubt.

    `words` are tagged and include their punctuation. A pinned label always wins; a `--` that is
    not pinned is only evidence, and is rewritten to match what is spoken. The literary register
    has no neutral tones but pinned ones.
    """
    return apply_tones_to_all([words], accent, register)[0]


def apply_tones_to_all(
    texts: Sequence[Sequence[Word]], accent: Accent, register: Register
) -> list[tuple[Word, ...]]:
    """What `apply_tones` gives for each text, in less time."""
    is_literary = register == Register.LITERARY
    if not is_literary:
        texts = [[_as_said_alone(words[0])] if len(words) == 1 else words for words in texts]
    slots = ToneSlots(texts)
    scores = running_scores(slots)
    if is_literary:
        # A syllable that would be unstressed in speech still ends its group.
        scores[:, CITATION] = scores[:, CITATION:].max(axis=1)
        scores[:, NEUTRAL:] = _RULED_OUT
    else:
        for words, edge in zip(texts, slots.edges, strict=False):
            if len(words) == 1:
                score_as_headword(words[0], scores[slots.starts[edge + 1] : slots.starts[edge + 2]])
    return speak(slots, decode(slots, scores, accent), accent)


@lru_cache(maxsize=4096)
def citation_word(word: Word, accent: Accent = Accent.COMMON) -> Word:
    """A dictionary headword as it is said on its own, with its `--` as the dictionary has it."""
    slots = ToneSlots([[word]])
    scores = running_scores(slots) if needs_network(word) else np.zeros((len(slots), len(LABELS)))
    score_as_headword(word, scores[1:-1])
    decoded = decode(slots, scores, accent)
    decoded.margins[:] = np.inf
    return speak(slots, decoded, accent)[0][0]


def _as_said_alone(word: Word) -> Word:
    """The dictionary has both 出來 and 出--來; with nothing after it, the direction is neutral."""
    if is_romanised(word) or len(word.syllables) != 2 or not _DIRECTION.fullmatch(word.han):
        return word
    return word._replace(syllables=(word.syllables[0], word.syllables[1]._replace(join="--")))
