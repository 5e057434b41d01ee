"""Check every word of the phrasebook, its characters and its reading, against the MOE data.

    python -m training.lexicon.check_phrasebook --sources DIR [--list characters]

Exits 1 if any word is malformed, unconfirmed or in disagreement with the dictionary.
"""

import argparse
import sys
from collections.abc import Iterable

from taigilex.lexicon.keys import syllables_of
from taigilex.lexicon.phrasebook import Phrase, phrases
from taigilex.text.han import han_characters
from training.corpora.options import add_sources
from training.lexicon.check_core import MOE_FOLDER, CheckedRow, Confirmation, Dictionary, report


def word_rows(checked: Iterable[Phrase]) -> list[CheckedRow]:
    """Each different word once, under the first phrase that has it."""
    rows: dict[tuple[str, str], CheckedRow] = {}
    for phrase in checked:
        rest = "".join(han_characters(phrase.han))
        words = phrase.reading.split()
        for number, word in enumerate(words, 1):
            # The last word takes all that is left, so that a character too many is a fault.
            size = len(syllables_of(word)) if number < len(words) else len(rest)
            han, rest = rest[:size], rest[size:]
            row = CheckedRow(phrase.topic, f"{han} {word} in {phrase.han}", han, word)
            rows.setdefault((han, word), row)
    return list(rows.values())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add_sources(parser)
    parser.add_argument(
        "--list", choices=list(Confirmation), help="print the words with this evidence"
    )
    options = parser.parse_args()
    folder = options.sources / MOE_FOLDER
    if not folder.is_dir():
        parser.error(f"the MOE dictionary is not in {folder}; give --sources")
    name = f"{len(phrases())} phrases"
    return 1 if report(name, word_rows(phrases()), Dictionary(folder), options.list) else 0


if __name__ == "__main__":
    sys.exit(main())
