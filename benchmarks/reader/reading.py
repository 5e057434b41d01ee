"""Every figure for reading Taiwanese, for the built-in data and the packs, beside taibun's.

python -m benchmarks.reader.reading --sources MIRROR --labelled LABELLED
"""

import argparse
import sqlite3
import time
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from statistics import fmean

import taibun

from benchmarks.language import accuracy as language
from benchmarks.reader import alignment, characters, mistakes
from benchmarks.reader.scores import Words, our_words, printed_words, score
from benchmarks.tagger import accuracy as tagger
from benchmarks.tones import accuracy as tones
from taigilex.lexicon import Lexicon
from taigilex.reader.build.listing import list_words
from taigilex.reader.reader import Reader
from taigilex.text.han import (
    han_characters,
    has_han,
)
from training.corpora import builds
from training.corpora.essays import TEST_YEAR, read_essays
from training.corpora.options import add_labelled
from training.reader.accents import OtherAccents
from training.reader.spellings import MoeCharacters
from training.reader.survey import aligned_survey

Figure = tuple[str, float, float | None]
"""Its name, ours and taibun's."""

_PARTS = ("readings", "characters", "doubt", "align", "tones", "tagger", "language", "speed")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    add_labelled(parser)
    parser.add_argument("--iunn", type=Path, help="the text of Iunn et al. (2009), for its Table 3")
    parser.add_argument("--only", choices=_PARTS, action="append", help="measure just this part")
    parser.add_argument("--lexicons", type=Path, nargs=2, help="built-in and held-out, ready built")
    options = parser.parse_args()
    paths = options.lexicons or (
        builds.builtin_lexicon(options.cache),
        builds.held_out_lexicon(sources=options.sources, cache=options.cache),
    )
    with closing(sqlite3.connect(paths[1])) as packs:
        accents, moe = OtherAccents(packs), MoeCharacters(list_words(packs))
    columns = []
    for path in paths:
        with Lexicon(path) as lexicon:
            columns.append(_figures(lexicon, accents, moe, options))
    print(f"{'':52}{'built in':>10}{'packs':>10}{'taibun':>10}")
    for (name, built_in, _), (_, packs, theirs) in zip(*columns, strict=True):
        print(f"{name:52}{built_in:10.2f}{packs:10.2f}" + (f"{theirs:10.2f}" if theirs else ""))


def _figures(
    lexicon: Lexicon, accents: OtherAccents, moe: MoeCharacters, options: argparse.Namespace
) -> list[Figure]:
    sources, labelled, parts = options.sources, options.labelled, options.only or _PARTS
    reader = Reader(lexicon)
    test = builds.moe_examples("test", sources)
    paragraphs = _paragraphs(labelled / "hanlo-pairs.tsv")
    figures: list[Figure] = []
    if "readings" in parts:
        figures += _accuracy("MOE test", reader, test)
        figures += _accuracy("Han-lo", reader, paragraphs)
    if "characters" in parts:
        survey = characters.of_survey(aligned_survey(sources), moe)
        for name, texts in (("MOE test", characters.of_examples(test)), ("Survey", survey)):
            right = characters.share_right(reader, texts)
            figures.append((f"{name}: characters for romanisation", right, None))
    if "doubt" in parts:
        judged = list(mistakes.judge(reader, paragraphs, accents))
        found = mistakes.figures(judged) + mistakes.calibration(judged)
        figures += ((f"Han-lo: {name}", value, None) for name, value in found)
        marked = mistakes.share_marked(reader, read_essays(sources, [TEST_YEAR]))
        figures.append(("Essays: marked for word or reading", marked, None))
    if "align" in parts:
        figures += ((name, value, None) for name, value in alignment.report(reader, paragraphs))
    if "tones" in parts:
        figures += tones.report(reader, sources)
    if "tagger" in parts:
        figures += ((*figure, None) for figure in tagger.report(reader, labelled, options.iunn))
    if "language" in parts:
        figures += ((*figure, None) for figure in language.report(lexicon, sources))
    if "speed" in parts:
        figures += _speed(lexicon, [pair.han for pair in test])
    return figures


def _paragraphs(path: Path) -> list[list[str]]:
    """Every other paragraph: the rest were read to find kinds of failure.

    One whose romanisation keeps some characters, as Mandarin dialogue does, cannot be scored.
    """
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()[1:]]
    return [row for row in rows[1::2] if not has_han(row[1])]


def _accuracy(name: str, reader: Reader, pairs: Sequence[Sequence[str]]) -> list[Figure]:
    converter = taibun.Converter()

    def theirs(text: str) -> Words:
        return printed_words(converter.get(text))

    ours = score(pairs, lambda text: our_words(reader.read(text).words))
    names = (f"{name}: readings", f"{name}: word F")
    return list(zip(names, ours, score(pairs, theirs), strict=True))


def _speed(lexicon: Lexicon, sentences: list[str]) -> list[Figure]:
    """Microseconds a character for the whole pipeline, after loading."""
    reader, converter = Reader(lexicon), taibun.Converter(sandhi="auto")
    reader.read("好")
    unbroken = "".join(han_characters("".join(sentences)))
    first, again = (_side_by_side(reader.read, converter.get, sentences) for _ in range(2))
    figures: list[Figure] = [
        ("µs a character, CPU, nothing yet fetched", first[0], first[2]),
        ("µs a character, CPU", again[0], again[2]),
        ("µs a character, wall", again[1], again[3]),
    ]
    for size in (10_000, 100_000):
        text = (unbroken * (size // len(unbroken) + 1))[:size]
        # taibun's time on one unbroken text grows with the square of its length.
        baseline = _times(converter.get, [text])[0] if size == 10_000 else None
        figures.append(
            (
                f"µs a character, CPU, {size:,} unpunctuated",
                _times(reader.read, [text])[0],
                baseline,
            )
        )
    return figures


def _side_by_side(
    ours: Callable[[str], object], theirs: Callable[[str], object], texts: list[str]
) -> list[float]:
    """CPU and wall time of each. They take turns, so that a busy machine slows both alike."""
    batches = [texts[start : start + 100] for start in range(0, len(texts), 100)]
    rows = [(*_times(ours, batch), *_times(theirs, batch)) for batch in batches]
    sizes = [sum(map(len, batch)) for batch in batches]
    return [fmean(column, sizes) for column in zip(*rows, strict=True)]


def _times(read: Callable[[str], object], texts: list[str]) -> tuple[float, float]:
    cpu, wall = time.process_time(), time.perf_counter()
    for text in texts:
        read(text)
    scale = 1e6 / sum(map(len, texts))
    return (time.process_time() - cpu) * scale, (time.perf_counter() - wall) * scale


if __name__ == "__main__":
    main()
