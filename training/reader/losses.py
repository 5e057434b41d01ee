"""How wrong each edge of a sample's lattice is, where a wrong syllable is 1."""

from taigilex.reader.tokens import Token, split_reading
from training.reader.accents import is_among
from training.reader.samples import LatticeSample

# Chosen, not tuned.
_WRONG_JOIN, _CUT_WORD = 0.5, 0.35
_ASTRIDE = 0.5


def edge_losses(sample: LatticeSample) -> list[float]:
    loss = _survey_loss if sample.author else _example_loss
    lattice = sample.choices.lattice
    return [loss(sample, start, token) for start, edges in enumerate(lattice) for token, _ in edges]


def _example_loss(sample: LatticeSample, start: int, token: Token) -> float:
    """The MOE's readings, characters and hyphens are the standard."""
    gold, typed = sample.gold, sample.choices.stretch.typed
    joins, sounds = split_reading(token.reading)
    loss = _CUT_WORD if start and gold.joins[start] == "-" else 0.0
    for offset, sound in enumerate(sounds):
        index = start + offset
        wrong_character = index in typed and token.han[offset] != gold.han[index]
        loss += sound != gold.sounds[index] or wrong_character
        if offset and (join := joins[offset]) != gold.joins[index]:
            loss += _WRONG_JOIN if " " in (join, gold.joins[index]) else _WRONG_JOIN / 2
    return loss if sounds else 1.0


def _survey_loss(sample: LatticeSample, start: int, token: Token) -> float:
    """The survey's accents and hyphens are its writers' own: a token may be part of one of their
    words or several whole ones, but not stand astride two."""
    end = start + token.size
    joins = sample.gold.joins
    if sample.characters:
        pairs = zip(token.han, sample.characters[start:end], strict=True)
        loss: float = sum(ours not in right for ours, right in pairs if right)
    elif token.size == 1:
        return not is_among(token.reading, sample.accepted[start])
    else:
        sounds = split_reading(token.reading)[1]
        loss = token.size - sum(map(is_among, sounds, sample.accepted[start:end]))
    is_inside_word = (start and joins[start] == "-") or "-" in joins[end : end + 1]
    return loss + _ASTRIDE if is_inside_word and " " in joins[start + 1 : end] else loss
