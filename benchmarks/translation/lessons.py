"""Model-written sentences of textbooks, classrooms, notices and clinics.

python -m benchmarks.translation.lessons --home HOME [read | more | judged]

With a set's name it prints the translations, with doubted words in ⟦brackets⟧. Without, it adds up
the recorded judgements of `judged`, and counts the translations that have changed since. The rules
were fitted to `read` and `more`. Once a fault of `judged` is mended, a figure needs new sentences.
"""

import argparse
import csv
from collections.abc import Sequence
from pathlib import Path

from benchmarks.translation.doubt import marked_share
from taigilex.lexicon import Lexicon
from taigilex.paths import Home
from taigilex.phonology import Accent
from taigilex.reader.reader import Reader
from taigilex.sentence import Doubt, Register, Sentence, Word, word_reading
from taigilex.translation import Translator

_SETS = ("read", "more", "judged")
_OPEN, _CLOSE = "⟦", "⟧"


def table(name: str) -> list[dict[str, str]]:
    with Path(__file__).with_name(f"lessons-{name}.tsv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def translated(translator: Translator, name: str) -> list[Sentence]:
    texts = [row["mandarin"] for row in table(name)]
    return translator.all_to_taiwanese(texts, Accent.COMMON, Register.COLLOQUIAL)


def with_marks(sentence: Sentence) -> str:
    return "".join(_OPEN + w.han + _CLOSE if _is_doubted(w) else w.han for w in sentence.words)


def _is_doubted(word: Word) -> bool:
    return any(syllable.doubt in (Doubt.WORD, Doubt.READING) for syllable in word.syllables)


def show(sentences: Sequence[Sentence]) -> None:
    for sentence in sentences:
        readings = [found.numbered for found in map(word_reading, sentence.words) if found]
        print(sentence.input, with_marks(sentence), " ".join(readings), sep="\t")


def add_up(build: str, sentences: Sequence[Sentence]) -> None:
    """A judgement lists each correction as wrong>right, the wrong word in brackets if marked."""
    rows = [row for row in table("judgements") if row["data"] == build]
    corrections = [row["corrections"].split() for row in rows]
    caught = [[one.startswith(_OPEN) for one in found] for found in corrections]
    now = {sentence.input: with_marks(sentence) for sentence in sentences}
    print(
        f"{build}: of {len(rows)} sentences, {corrections.count([])} needed no correction and"
        f" {sum(map(all, caught))} none that was unmarked; {sum(map(sum, caught))} of"
        f" {sum(map(len, caught))} mistakes were marked. {marked_share(sentences):.1%} of syllables"
        f" have a word mark. {sum(now[row['mandarin']] != row['taiwanese'] for row in rows)}"
        " translations or marks have changed since they were judged."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--home", type=Path, required=True, help="built-in, or with the packs")
    parser.add_argument("name", nargs="?", choices=_SETS)
    options = parser.parse_args()
    lexicon = Lexicon(Home(options.home).lexicon)
    sentences = translated(Translator(lexicon, Reader(lexicon)), options.name or "judged")
    if options.name:
        show(sentences)
    else:
        add_up("packs" if any(one.examples for one in sentences) else "built-in", sentences)


if __name__ == "__main__":
    main()
