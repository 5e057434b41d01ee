"""How many of 100 unseen everyday sentences are sure, and how many of those kept their meaning.

python -m benchmarks.english.sureness --sources MIRROR [--lexicon PATH]

The sentences are model-written, and the judgements in unseen-*.tsv are a model's. A sure result
that differs from the judged one is printed, to be judged anew.
"""

import csv
from pathlib import Path

from benchmarks.english.quality import (
    FROM_CANTONESE,
    FROM_ENGLISH,
    FROM_TAIWANESE,
    held_out_languages,
    translated,
)


def main() -> None:
    languages, _ = held_out_languages(__doc__)
    for choices in (FROM_TAIWANESE, FROM_ENGLISH, FROM_CANTONESE):
        name = choices.language
        with Path(__file__).with_name(f"unseen-{name}.tsv").open(encoding="utf-8") as file:
            rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
        sure = kept = kept_of_all = 0
        for row in rows:
            result = translated(languages, row["input"], choices)
            is_sure = bool(result.english and result.english.sure)
            is_kept = result.text == row["result"] and row["kept its meaning"] == "yes"
            if is_sure and result.text != row["result"]:
                print(f"not judged: {row['input']}\t{result.text}")
            sure, kept, kept_of_all = (
                sure + is_sure,
                kept + (is_sure and is_kept),
                kept_of_all + is_kept,
            )
        print(
            f"from {name}: {sure} of {len(rows)} sure; kept: {kept} of those, {kept_of_all} of all"
        )


if __name__ == "__main__":
    main()
