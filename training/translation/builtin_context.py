"""Trains the context model that ships for built-in data, which has no examples to learn from.

It is hashed weights only: it can choose among the core table's translations, and holds none.
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from taigilex.sentence import Language
from taigilex.translation import context
from taigilex.translation.build.context_training import train_context
from taigilex.translation.build.corpus import AlignedExample
from taigilex.translation.build.dictionary import Headwords
from taigilex.translation.build.phrases import facing
from taigilex.translation.records import Headword
from taigilex.translation.segmenter import segment
from taigilex.translation.weights import CONTEXT_STEP, builtin_context, context_file
from taigilex.translation.word_classes import word_class

_KEPT = 45_000
"""How many of the largest weights ship; chosen."""


def train_builtin_context(
    language: Language, examples: Sequence[AlignedExample], headwords: Headwords, out: Path
) -> None:
    candidates = {
        source: _targets(source, headword, language)
        for source, headword in headwords.items()
        if context.is_core(source, headword)
    }
    sentences = [
        (segment(example.text(language), headwords), facing(example.pairings, language))
        for example in examples
        if example.pairings
    ]
    weights = train_context(sentences, candidates)
    slots = np.sort(np.argsort(-np.abs(weights))[:_KEPT])
    steps = np.round(weights[slots] / CONTEXT_STEP).clip(-127, 127).astype(np.int8)
    gaps = np.diff(slots, prepend=0).astype(np.uint16)
    context_file(language).in_folder(out).save_arrays({"gaps": gaps, "steps": steps})
    builtin_context.cache_clear()


def _targets(source: str, headword: Headword, language: Language) -> list[str]:
    """Its senses, a copy and, if it may be dropped, nothing."""
    targets = [*(sense.target for sense in headword.senses), source]
    if source in word_class(f"{language}-droppable"):
        targets.append("")
    return list(dict.fromkeys(targets))
