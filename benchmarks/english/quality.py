"""Translation into and from English, on text that the build has not seen.

python -m benchmarks.english.quality --sources MIRROR [--limit N] [--lexicon PATH]
"""

import argparse
import statistics
import time
from collections.abc import Sequence
from pathlib import Path

import sacrebleu

from taigilex.documents.paragraphs import paragraphs_of_text
from taigilex.documents.structure import plain_document
from taigilex.engine.languages import Choices, Languages
from taigilex.lexicon import Lexicon
from taigilex.phonology import Spelling, convert
from taigilex.sentence import Language, Sentence, join_sentences, romanise
from training.corpora.builds import add_arguments, held_out_lexicon
from training.corpora.english_pairs import (
    basic_examples,
    cantonese_pairs,
    held_out_english,
    read_packs,
)

FROM_CANTONESE = Choices(Language.CANTONESE, Language.ENGLISH)
FROM_TAIWANESE = Choices(Language.TAIWANESE, Language.ENGLISH)
FROM_ENGLISH = Choices(Language.ENGLISH, Language.TAIWANESE)


def held_out_languages(description: str | None) -> tuple[Languages, argparse.Namespace]:
    parser = argparse.ArgumentParser(description=description)
    add_arguments(parser)
    parser.add_argument("--lexicon", type=Path, help="by default, one with the dictionary pack")
    parser.add_argument("--limit", type=int, help="at most so many sentences, evenly spaced")
    options = parser.parse_args()
    lexicon = options.lexicon or held_out_lexicon(sources=options.sources, cache=options.cache)
    english = held_out_english(options.sources, cache=options.cache)
    return Languages(Lexicon(lexicon), english), options


def translated(languages: Languages, text: str, choices: Choices) -> Sentence:
    told = languages.told(plain_document(paragraphs_of_text(text)), choices.language)
    return join_sentences(list(languages.analyse_all(told, choices)))


def report(
    name: str, languages: Languages, choices: Choices, pairs: Sequence[tuple[str, str]]
) -> None:
    """Taiwanese is scored in POJ, as the references have no characters."""
    results, seconds = [], []
    for source, _ in pairs:
        start = time.process_time()
        results.append(translated(languages, source, choices))
        seconds.append(time.process_time() - start)
    texts = [each.text for each in results]
    references = [reference for _, reference in pairs]
    if choices.to == Language.TAIWANESE:
        texts = [_syllables(romanise(each, Spelling.POJ)) for each in results]
        references = [_syllables(convert(each, Spelling.POJ, Spelling.POJ)) for each in references]
    bleu = sacrebleu.corpus_bleu(texts, [references]).score
    chrf = sacrebleu.corpus_chrf(texts, [references]).score
    sure = sum(bool(each.english and each.english.sure) for each in results)
    print(
        f"{name}: {len(pairs)} sentences, BLEU {bleu:.1f}, chrF {chrf:.1f}, {sure} sure, "
        f"median {1000 * statistics.median(seconds):.0f} ms, first {seconds[0]:.1f} s",
        flush=True,
    )


def _syllables(poj: str) -> str:
    return " ".join(poj.lower().replace("-", " ").split())


def main() -> None:
    languages, options = held_out_languages(__doc__)
    test = cantonese_pairs(read_packs(options.sources), "test")
    cantonese = [(pair.chinese, pair.english) for pair in test]
    examples = basic_examples(options.sources, "test")
    taiwanese = [(each.romanisation, each.english) for each in examples]
    for name, choices, pairs in (
        ("Cantonese to English", FROM_CANTONESE, cantonese),
        ("by examples alone", FROM_CANTONESE._replace(by_examples=True), cantonese),
        ("Taiwanese to English", FROM_TAIWANESE, taiwanese),
        ("English to Taiwanese", FROM_ENGLISH, [(b, a) for a, b in taiwanese]),
    ):
        step = -(-len(pairs) // (options.limit or len(pairs)))
        report(name, languages, choices, pairs[::step])


if __name__ == "__main__":
    main()
