"""Translation quality and speed, on text that the measured build has not seen.

python -m benchmarks.translation.quality --sources MIRROR [PART ...]

The parts are moe, news and speed, which run by default; templates, which sets templates against
the decoder on the dev split; and sentences, which prints 60 model-written sentences to read.
"""

import argparse
import csv
import time
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import sacrebleu

from taigilex.lexicon import Lexicon
from taigilex.phonology import Accent
from taigilex.reader.reader import Reader
from taigilex.sentence import MANDARIN_AND_TAIWANESE, Language, Register
from taigilex.text.cleaning import clean_text
from taigilex.translation import Translator
from training.corpora import builds

BUILDS = {
    "built-in": (),
    "packs": ("dictionary",),
    "noncommercial": ("dictionary", "noncommercial"),
}
OWN_SENTENCES = Path(__file__).with_name("sentences.tsv")
_DEFAULT = ("built-in", "packs")
_NEWS_FIRST = 1_500
_THRESHOLDS = (1.01, 0.8)


class Setting(NamedTuple):
    split: builds.Split
    sources: Path
    cache: Path


@cache
def translator_for(build: str, setting: Setting) -> Translator:
    path = builds.held_out_lexicon(
        BUILDS[build], setting.split == "dev", setting.sources, setting.cache
    )
    lexicon = Lexicon(path)
    return Translator(lexicon, Reader(lexicon))


def sides(pairs: Sequence[builds.Pair], language: Language) -> tuple[list[str], list[str]]:
    """Sources in `language` and their references, without spaces."""
    mandarin = [pair.mandarin.replace(" ", "") for pair in pairs]
    taiwanese = [pair.han.replace(" ", "") for pair in pairs]
    return (mandarin, taiwanese) if language is Language.MANDARIN else (taiwanese, mandarin)


def translate(translator: Translator, language: Language, texts: Sequence[str]) -> list[str]:
    cleaned = list(map(clean_text, texts))
    if language is Language.TAIWANESE:
        return [translator.to_mandarin(text).text for text in cleaned]
    sentences = translator.all_to_taiwanese(cleaned, Accent.COMMON, Register.COLLOQUIAL)
    return [sentence.text for sentence in sentences]


def bleu(outputs: Sequence[str], references: Sequence[str]) -> float:
    return float(sacrebleu.corpus_bleu(outputs, [references], tokenize="zh").score)


def show(title: str, outputs: Sequence[str], references: Sequence[str]) -> None:
    chrf = sacrebleu.corpus_chrf(outputs, [references]).score
    print(f"{title:58} BLEU {bleu(outputs, references):5.1f}  chrF {chrf:5.1f}", flush=True)


def score(name: str, pairs: Sequence[builds.Pair], names: Sequence[str], setting: Setting) -> None:
    for language in MANDARIN_AND_TAIWANESE:
        sources, references = sides(pairs, language)
        title = f"{name} ({len(pairs)}), from {language}"
        show(f"{title}, copying", sources, references)
        for build in names:
            outputs = translate(translator_for(build, setting), language, sources)
            show(f"{title}, {build}", outputs, references)


def moe(setting: Setting) -> None:
    score("MOE", builds.moe_examples(setting.split, setting.sources), _DEFAULT, setting)


def news(setting: Setting) -> None:
    pairs = builds.news_clauses(setting.split, setting.sources)
    sources, references = sides(pairs, Language.MANDARIN)
    # The build that the weights were tuned with has seen neither split, and takes long to make.
    translator = translator_for("noncommercial", setting._replace(split="dev"))
    outputs = translate(translator, Language.MANDARIN, sources)
    for count in (_NEWS_FIRST, len(pairs)):
        title = f"news ({count}), from mandarin"
        show(f"{title}, copying", sources[:count], references[:count])
        show(f"{title}, noncommercial", outputs[:count], references[:count])


def own_sentences() -> list[builds.Pair]:
    with OWN_SENTENCES.open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file, delimiter="\t")
        return [builds.Pair(row["taiwanese"], "", row["mandarin"]) for row in rows]


def sentences(setting: Setting) -> None:
    for pair in own_sentences():
        print(pair.mandarin)
        for build in _DEFAULT:
            print(f"  {build:9}{translator_for(build, setting).to_taiwanese(pair.mandarin).text}")
    score("own", own_sentences(), _DEFAULT, setting)


def templates(setting: Setting) -> None:
    """BLEU when an example at least so similar is used as a template; above 1, none is."""
    translator = translator_for("packs", setting._replace(split="dev"))
    groups = {
        "unseen sentences": builds.moe_examples("dev", setting.sources),
        "examples with 他 changed to 你": _variations(translator.lexicon),
    }
    for name, pairs in groups.items():
        for language, direction in translator.directions.items():
            sources, references = sides(pairs, language)
            chosen = direction.least_template_similarity
            for threshold in _THRESHOLDS:
                direction.least_template_similarity = threshold
                outputs = translate(translator, language, sources)
                show(f"{name} ({len(pairs)}), from {language}, at {threshold}", outputs, references)
            direction.least_template_similarity = chosen


def _variations(lexicon: Lexicon) -> list[builds.Pair]:
    """Sentences one word away from an example that the build has, as a learner would make them."""
    rows = lexicon.query(
        "SELECT han, mandarin FROM examples WHERE han LIKE '伊%。' AND mandarin LIKE '他%'"
        " AND mandarin NOT LIKE '他們%' AND mandarin NOT LIKE '他%他%' ORDER BY id"
    )
    return [builds.Pair("你" + han[1:], "", "你" + mandarin[1:]) for han, mandarin in rows[::5]]


def speed(setting: Setting) -> None:
    """The split as a document, from cold caches; single sentences; long unpunctuated text."""
    pairs = builds.moe_examples(setting.split, setting.sources)
    document = sides(pairs, Language.MANDARIN)[0]
    for build in _DEFAULT:
        translator = translator_for.__wrapped__(build, setting)
        _timed(translator, Language.MANDARIN, ["你好。"])  # loads the models
        cpu = _timed(translator, Language.MANDARIN, document)
        print(f"{build}, a document: {1000 * cpu / sum(map(len, document)):.2f} ms a character")
        for language in MANDARIN_AND_TAIWANESE:
            texts = [text for text in sides(pairs, language)[0] if 18 <= len(text) <= 22]
            times = [1000 * _timed(translator, language, [text]) for text in texts]
            print(f"{build}, 20 characters of {language}: median {np.median(times):.1f} ms")
    running = "".join(filter(str.isalpha, "".join(pair.mandarin for pair in pairs)))
    for length in (1_000, 10_000):
        cpu = _timed(translator_for("packs", setting), Language.MANDARIN, [running[:length]])
        print(f"packs, {length} characters with no punctuation: {cpu:.2f} s")


def _timed(translator: Translator, language: Language, texts: Sequence[str]) -> float:
    """In seconds of CPU."""
    start = time.process_time()
    translate(translator, language, texts)
    return time.process_time() - start


PARTS: dict[str, Callable[[Setting], None]] = {
    part.__name__: part for part in (moe, news, speed, templates, sentences)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    parser.add_argument("parts", nargs="*", help=", ".join(PARTS))
    parser.add_argument("--split", choices=("test", "dev"), default="test")
    options = parser.parse_args()
    if unknown := set(options.parts) - PARTS.keys():
        parser.error(f"there is no part called {', '.join(sorted(unknown))}")
    for name in options.parts or ("moe", "news", "speed"):
        PARTS[name](Setting(options.split, options.sources, options.cache))


if __name__ == "__main__":
    main()
