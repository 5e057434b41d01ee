"""Counts the dictionaries' words in the survey, each under the MOE's characters and reading."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise

from taigilex.reader.build.listing import Listing, WordKey
from taigilex.reader.build.ngrams import usage_hash
from taigilex.reader.tables import glyph_folds
from taigilex.reader.tokens import SOUND
from training.reader.accents import is_among
from training.reader.survey import AlignedText

_MOST_IN_ONE_TEXT = 10  # so that a story's hero does not become a common word; chosen
_FEWEST = 3

WrittenWord = tuple[str, tuple[str, ...]]
"""Characters and syllables, as the survey has them."""


def _written_words(texts: Iterable[AlignedText]) -> Counter[WrittenWord]:
    folds = glyph_folds()
    counts: Counter[WrittenWord] = Counter()
    for text in texts:
        own: Counter[WrittenWord] = Counter()
        for _, written, sounds, joins in text.clauses:
            cuts = [0, *(i for i, join in enumerate(joins) if i and join != "-"), len(joins)]
            own.update(("".join(written[a:b]), tuple(sounds[a:b])) for a, b in pairwise(cuts))
        for (han, said), count in own.items():
            if len(han) == len(said):
                counts[han.translate(folds), said] += min(count, _MOST_IN_ONE_TEXT)
    return counts


def prose_counts(
    texts: Iterable[AlignedText], listings: Iterable[Listing], usage: Counter[WordKey]
) -> Counter[WordKey]:
    """A later listing's count of a word replaces an earlier one's, so give the fullest last."""
    written = _written_words(texts)
    counts: dict[WordKey, int] = {}
    for listing in listings:
        found = _count(written, listing, usage)
        counts = {key: n for key, n in counts.items() if key not in listing.words} | found
    return Counter({key: count for key, count in counts.items() if count >= _FEWEST})


def hashed(counts: Counter[WordKey]) -> dict[int, str]:
    """As `shipped_counts` reads them."""
    by_count: dict[int, list[str]] = {}
    for key, count in counts.items():
        by_count.setdefault(count, []).append(usage_hash(key))
    return {count: " ".join(sorted(hashes)) for count, hashes in sorted(by_count.items())}


def _count(
    written: Counter[WrittenWord], listing: Listing, usage: Counter[WordKey]
) -> dict[WordKey, int]:
    """Where several words fit, as 甲 and 佮 do 甲 kah, they share as in the examples' `usage`."""
    folds = glyph_folds()
    by_surface: dict[str, list[WordKey]] = {}
    for key in listing.words:
        for han in {han.translate(folds) for han in (key[0], *listing.spellings.get(key, ()))}:
            by_surface.setdefault(han, []).append(key)
    shares: dict[WordKey, float] = {}
    for (han, sounds), count in written.items():
        for keys in _parts(han, sounds, by_surface):
            mains = [m for key in keys if (m := listing.words[key].main or key) in listing.words]
            weights = {key: usage[key] + listing.words[key].prior + 1e-6 for key in mains}
            for key, weight in weights.items():
                shares[key] = shares.get(key, 0.0) + count * weight / sum(weights.values())
    return {key: round(share) for key, share in shares.items()}


def _parts(
    han: str, sounds: tuple[str, ...], by_surface: dict[str, list[WordKey]]
) -> Iterator[list[WordKey]]:
    """The longest listed words that make it up, in this accent or failing that in another."""
    start = 0
    while start < len(han):
        for end in range(len(han), start, -1):
            said = list(sounds[start:end])
            listed = [(key, SOUND.findall(key[1])) for key in by_surface.get(han[start:end], ())]
            keys = [key for key, own in listed if own == said] or [
                key
                for key, own in listed
                if all(is_among(a, {b}) for a, b in zip(said, own, strict=False))
            ]
            if keys:
                yield keys
                break
        start = end
