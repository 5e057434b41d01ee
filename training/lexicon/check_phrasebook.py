"""Check every word of the phrasebook, its characters and its reading, against the MOE data.

    python -m training.lexicon.check_phrasebook --sources DIR [--list characters]

Exits 1 if any word is malformed, unconfirmed or in disagreement with the dictionary.
"""

import sys
from collections.abc import Iterable

from taigilex.lexicon.keys import syllables_of
from taigilex.lexicon.phrasebook import Phrase, phrases
from taigilex.text.han import han_characters
from training.lexicon.check_core import CheckedRow, run_check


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
    return run_check(__doc__, {f"{len(phrases())} phrases": word_rows(phrases())})


if __name__ == "__main__":
    sys.exit(main())
