"""Trains the context weights, and then the two models that learn from the paths those choose."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.context import Script
from taigilex.reader.tables import ReaderWeights
from training.reader.decoding import DecodedSample, decode
from training.reader.doubt import outcomes, train_doubt
from training.reader.field import EdgeBatch, Field, FieldSettings, edge_batches
from training.reader.joins import boundaries, train_joins, without_words
from training.reader.samples import LatticeSample
from training.reader.survey import FOLK_TALES, VERSE

_EPOCHS = 2
_RARE_WORD, _UNCOMMON_WORD = -11.0, -9.5  # scores in nats


def train_weights(samples: Sequence[LatticeSample]) -> ReaderWeights:
    """One set for both dictionaries."""
    batches = edge_batches([sample for sample in samples if not sample.held_out])
    written = [sample for sample in samples if sample.choices.script != Script.ROMANISED]
    unseen = list(_read_by_other_half([s for s in written if not s.held_out], batches))
    field = _trained(batches)
    unseen += decode([s for s in written if s.held_out and not s.author], field.table())
    # The MOE's dev split can teach now, and the MOE has the last word. The survey's stays held out.
    dev = edge_batches([sample for sample in samples if sample.held_out and not sample.author])
    field.epoch(dev)
    field.epoch([*dev, *(batch for batch in batches if not batch.group.is_prose)])
    context = field.table()
    unseen += decode([s for s in written if s.held_out and s.author], context)
    return ReaderWeights(context, *_joins(unseen, context), train_doubt(outcomes(unseen)))


def _trained(batches: Sequence[EdgeBatch]) -> Field:
    field = Field(FieldSettings())
    for _ in range(_EPOCHS):
        field.epoch(batches)
    return field


def _read_by_other_half(
    samples: Sequence[LatticeSample], batches: Sequence[EdgeBatch]
) -> Iterator[DecodedSample]:
    """Weights read what they have learnt from too well, and too surely, to show their mistakes."""
    for half in (0, 1):
        others = [b for b in batches if b.group.fold % 2 != half and not b.group.is_romanised]
        yield from decode([s for s in samples if s.fold % 2 == half], _trained(others).table())


def _joins(
    unseen: Sequence[DecodedSample], context: NDArray[np.int8]
) -> tuple[NDArray[np.int8], NDArray[np.int8]]:
    examples = [d for d in unseen if not d[0].author and d[0].choices.script == Script.CHARACTERS]
    seen = list(decode([sample for sample, _ in examples], context))
    thinned = [
        *decode([*without_words(seen, _RARE_WORD)], context),
        *decode([*without_words(examples, _UNCOMMON_WORD)], np.zeros_like(context)),
    ]
    prose = [
        (sample, found)
        for sample, found in unseen
        if sample.author and not sample.held_out and sample.genre not in (FOLK_TALES, *VERSE)
    ]
    return train_joins(boundaries(examples + seen), boundaries(thinned), boundaries(prose))
