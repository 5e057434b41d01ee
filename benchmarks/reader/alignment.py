"""Measures `taigilex align` on real Han-lo, as it is and with slips planted in it."""

import random
from collections.abc import Sequence

from taigilex.phonology import INITIALS, Syllable, parse_syllable
from taigilex.reader.align import Verdict, align
from taigilex.reader.reader import Reader

_SLIPS = ("wrong tone", "wrong initial", "dropped syllable", "doubled syllable")


def report(reader: Reader, paragraphs: Sequence[Sequence[str]]) -> list[tuple[str, float]]:
    """Percentages. Nobody has marked the real disagreements, so some that it finds are true."""
    chance = random.Random(0)
    verdicts: list[Verdict] = []
    caught: dict[str, list[bool]] = {slip: [] for slip in _SLIPS}
    for index, (hanlo, romanisation) in enumerate(paragraphs):
        pairs = align(reader, hanlo, romanisation)
        verdicts += (pair.verdict for pair in pairs)
        sound = [
            (at, pair.romanisation, syllable)
            for at, pair in enumerate(pairs)
            if pair.verdict == Verdict.AGREE
            and pair.romanisation
            and (syllable := parse_syllable(pair.romanisation.text))
        ]
        if sound:
            slip = _SLIPS[index % len(_SLIPS)]
            at, item, syllable = chance.choice(sound)
            spoilt = _spoil(syllable, slip, chance)
            after = align(
                reader, hanlo, romanisation[: item.start] + spoilt + romanisation[item.end :]
            )
            # Of a repeated syllable, either may be named.
            near = slice(max(0, at - 1), at + 2)
            flags = [
                sum(p.verdict != Verdict.AGREE for p in found[near]) for found in (pairs, after)
            ]
            caught[slip].append(flags[1] > flags[0])
    unpaired = verdicts.count(Verdict.MISSING) + verdicts.count(Verdict.EXTRA)
    return [
        ("align: syllables paired", 100 - 100 * unpaired / len(verdicts)),
        ("align: syllables that agree", 100 * verdicts.count(Verdict.AGREE) / len(verdicts)),
        *((f"align: {slip} found", 100 * sum(hits) / len(hits)) for slip, hits in caught.items()),
    ]


def _spoil(syllable: Syllable, slip: str, chance: random.Random) -> str:
    if slip == "wrong tone":
        tones = (4, 8) if syllable.checked else (1, 2, 3, 5, 7)
        return syllable._replace(
            tone=chance.choice([t for t in tones if t != syllable.tone])
        ).numbered
    if slip == "wrong initial":
        initial = chance.choice([i for i in INITIALS if i != syllable.initial])
        return syllable._replace(initial=initial).numbered
    return " " if slip == "dropped syllable" else f"{syllable.numbered}-{syllable.numbered}"
