"""The survey's clauses in romanisation alone, to teach which characters to fill in."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle
from operator import add

from taigilex.reader.context import Candidates, Script
from taigilex.reader.divider import Divider
from taigilex.reader.paths import best_path
from taigilex.reader.stretches import Stretch, cut
from taigilex.reader.tokens import NO_CHARACTER
from training.reader.losses import edge_losses
from training.reader.samples import LatticeSample

_ONLY_LOSS_COUNTS = -1000.0


def romanised(
    dividers: Sequence[Divider], samples: Iterable[LatticeSample]
) -> Iterator[LatticeSample]:
    """The right characters are the MOE's for the words that the writer's characters spell."""
    for sample, divider in zip(samples, cycle(dividers)):
        original, lattice, _ = sample.choices
        penalties = [_ONLY_LOSS_COUNTS * loss for loss in edge_losses(sample)]
        han = "".join(token.han for token in best_path(lattice, penalties, sample.opening).path)
        han = "".join(NO_CHARACTER if i in original.typed else c for i, c in enumerate(han))
        text = "".join(map(add, sample.gold.joins, sample.gold.sounds)).strip()
        stretch = cut(text, divider.vocabulary.fold, False)[0]
        if isinstance(stretch, Stretch) and len(stretch.keys) == len(han):
            stretch.after = original.after
            choices = Candidates(stretch, divider.lattice(stretch), Script.ROMANISED)
            gold = sample.gold._replace(han=han)
            yield sample._replace(gold=gold, choices=choices, opening=divider.opening(stretch))
