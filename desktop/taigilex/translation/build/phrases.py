"""Counts the phrase pairs of aligned text, in one direction."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from math import log

from taigilex.sentence.model import Language
from taigilex.text.han import (
    is_han,
)
from taigilex.translation.build.aligner import LinkKind, Pairing
from taigilex.translation.records import Phrases, Rendering, other
from taigilex.translation.word_classes import word_class

# Both were chosen.
_MOST_RENDERINGS = 8
_UNSEEN_LOG_CHANCE = -5.0

PairingRun = tuple[int, int, int, str, str]
"""Offset in the source, first and last pairing, source and target of consecutive pairings."""


def facing(pairings: Sequence[Pairing], language: Language) -> list[Pairing]:
    """Mandarin-to-Taiwanese pairings turned to start from `language`, none with an empty source.

    Only function words may be added or dropped; an added one joins the neighbour it leans on.
    """
    goal = other(language)
    droppable, addable = word_class(f"{language}-light"), word_class(f"{goal}-light")
    leaning_right = word_class(f"{goal}-leaning-right")
    turned: list[Pairing] = []
    pending = ""
    for source, target, link in pairings:
        if language is Language.TAIWANESE:
            source, target = target, source
        if not (source or addable.issuperset(target)) or not (
            target or droppable.issuperset(source)
        ):
            link = LinkKind.BROKEN
        if source or link is LinkKind.BROKEN:
            link = LinkKind.BROKEN if pending and not is_han(source) else link
            turned.append(Pairing(source, pending + target, link))
            pending = ""
        elif target[-1] in leaning_right or not (turned and is_han(turned[-1].source)):
            pending += target
        else:
            turned[-1] = turned[-1]._replace(target=turned[-1].target + target)
    return [*turned, Pairing("", pending, LinkKind.BROKEN)] if pending else turned


def runs(pairings: Sequence[Pairing], longest: int) -> Iterator[PairingRun]:
    """Each stretch of sound pairings within a clause."""
    sound = [link is not LinkKind.BROKEN and is_han(source) for source, _, link in pairings]
    offsets = accumulate((len(pairing.source) for pairing in pairings), initial=0)
    for first, offset in zip(range(len(pairings)), offsets, strict=False):
        source = target = ""
        for last in range(first, len(pairings)):
            source += pairings[last].source
            if not sound[last] or len(source) > longest:
                break
            target += pairings[last].target
            yield offset, first, last, source, target


def count_phrases(
    sentences: Sequence[Sequence[Pairing]],
    readings: Mapping[tuple[str, str], str],
    longest: int,
    least: int,
) -> dict[str, Phrases]:
    """Phrases of several pairings are kept if seen `least` times."""
    counts: dict[tuple[str, str], int] = {}
    first_seen: dict[tuple[str, str], Sequence[Pairing]] = {}
    for pairings in sentences:
        for _, first, last, source, target in runs(pairings, longest):
            pair = source, target
            times = counts[pair] = counts.get(pair, 0) + 1
            if times == least or (times == 1 and first == last):
                first_seen[pair] = pairings[first : last + 1]
    occurrences = _occurrences(sentences, {source for source, _ in first_seen}, longest)
    target_times: Counter[str] = Counter()
    changed: Counter[str] = Counter()
    for (source, target), times in counts.items():
        target_times[target] += times
        if source != target:
            changed[source] += times
    chances = {pair: log(counts[pair] / occurrences[pair[0]]) for pair in first_seen}
    renderings = defaultdict(list)
    for pair, pairings in first_seen.items():
        weakest = min(
            [chances.get((source, target), _UNSEEN_LOG_CHANCE) for source, target, _ in pairings]
        )
        renderings[pair[0]].append(
            Rendering(
                pair[1],
                counts[pair],
                target_times[pair[1]],
                cuts_of(pairings),
                weakest,
                readings.get(pair, ""),
            )
        )
    return {
        source: Phrases(occurrences[source], changed[source], _commonest(found))
        for source, found in renderings.items()
    }


def cuts_of(pairings: Sequence[Pairing]) -> bytes:
    return bytes([len(side) for source, target, _ in pairings for side in (source, target)])


def _commonest(renderings: list[Rendering]) -> list[Rendering]:
    if len(renderings) > 1:
        renderings.sort(key=lambda rendering: (-rendering.times, -rendering.weakest))
    return renderings[:_MOST_RENDERINGS]


def _occurrences(
    sentences: Sequence[Sequence[Pairing]], strings: set[str], longest: int
) -> Counter[str]:
    """Counts each string wherever it stands, so that a chance sequence gets a low probability."""
    text = "\n".join(["".join([pairing.source for pairing in pairings]) for pairings in sentences])
    counts: Counter[str] = Counter()
    for length in range(1, longest + 1):
        stretches = map("".join, zip(*(text[skip:] for skip in range(length)), strict=False))
        counts.update(filter(strings.__contains__, stretches))
    return counts
