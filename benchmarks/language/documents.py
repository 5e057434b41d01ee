"""How many lines of whole documents get the wrong language, told alone and told in context.

python -m benchmarks.language.documents --sources MIRROR [--split dev]
"""

import argparse
import random
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from taigilex.documents.paragraphs import paragraphs_of_text
from taigilex.documents.structure import structured_document
from taigilex.engine.languages import Languages
from taigilex.lexicon import Lexicon
from taigilex.sentence import Language
from training.corpora import builds
from training.language.prose import survey_split

Labelled = list[tuple[str, Language | None]]
"""A document's lines, each with its language if it is to be scored."""

_TEXTS = 60  # of each kind
_LINES = 24


def documents(split: builds.Split, sources: Path) -> Iterator[tuple[str, list[Labelled]]]:
    chance = random.Random(0)
    survey = survey_split(split, sources)
    chance.shuffle(survey)
    pairs = builds.moe_examples(split, sources)
    mandarin = [pair.mandarin for pair in pairs if pair.mandarin != pair.han]
    taiwanese = [pair.han for pair in pairs if pair.mandarin != pair.han]

    def texts(*genres: str) -> list[list[str]]:
        chosen = [[p[0] for p in t.paragraphs] for t in survey if t.genre in genres]
        return [text for text in chosen if len("".join(text)) > 60][:_TEXTS]

    def drawn(lines: Sequence[str], count: int, language: Language | None) -> Labelled:
        return [(line, language) for line in chance.sample(lines, count)]

    def shuffled(*parts: Labelled) -> Labelled:
        lines = [line for part in parts for line in part]
        return chance.sample(lines, len(lines))

    poems = [_as_verse(text) for text in texts("liuhengkoa", "ginakoa")]
    prose = [_as_prose(text) for text in texts("kauchai", "kitha kauchai", "Sanbun")]
    runs = range(_TEXTS)
    yield "Taiwanese songs, a phrase to a line", poems
    yield "Taiwanese textbooks and essays", prose
    unscored = [[(line, None) for line, _ in text] for text in prose]
    yield (
        "Mandarin lines among those",
        [shuffled([*text], drawn(mandarin, 2, Language.MANDARIN)) for text in unscored],
    )
    yield "Mandarin sentences", [drawn(mandarin, _LINES, Language.MANDARIN) for _ in runs]
    yield (
        "Mandarin, a phrase to a line",
        [
            [(line, Language.MANDARIN) for line, _ in _as_verse(chance.sample(mandarin, 8))]
            for _ in runs
        ],
    )
    yield (
        "half and half",
        [
            shuffled(
                drawn(mandarin, 12, Language.MANDARIN), drawn(taiwanese, 12, Language.TAIWANESE)
            )
            for _ in runs
        ],
    )


def _as_verse(paragraphs: Sequence[str]) -> Labelled:
    phrases = re.findall(r"[^，。；！？,;\n]{2,}", "\n".join(paragraphs))[:_LINES]
    return [(phrase, Language.TAIWANESE) for phrase in phrases]


def _as_prose(paragraphs: Sequence[str]) -> Labelled:
    sentences = re.findall(r"[^。！？\n]{2,}[。！？」]*", "\n".join(paragraphs))[:_LINES]
    return [(sentence, Language.TAIWANESE) for sentence in sentences]


def wrong_lines(languages: Languages, lines: Labelled, alone: bool) -> set[int]:
    """By their index."""
    if alone:
        return {i for i, line in enumerate(lines) if wrong_lines(languages, [line], False)}
    text = "\n".join(line for line, _ in lines)
    told = languages.told(structured_document(paragraphs_of_text(text), languages), None)
    places = ((utterance.line.number - 1, language) for utterance, language in told)
    return {index for index, language in places if lines[index][1] not in (None, language)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    parser.add_argument("--split", choices=("test", "dev"), default="test")
    parser.add_argument("--lexicon", type=Path, help="a ready-built one, in place of the built-in")
    options = parser.parse_args()
    languages = Languages(Lexicon(options.lexicon or builds.builtin_lexicon(options.cache)))
    print(f"{'% of lines with the wrong language':40}{'lines':>8}{'alone':>8}{'context':>8}")
    for name, texts in documents(options.split, options.sources):
        total = sum(language is not None for text in texts for _, language in text)
        shares = (
            100 * sum(len(wrong_lines(languages, text, alone)) for text in texts) / total
            for alone in (True, False)
        )
        print(f"{name:40}{total:8}" + "".join(f"{share:8.1f}" for share in shares))


if __name__ == "__main__":
    main()
