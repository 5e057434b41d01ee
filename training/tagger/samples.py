"""Training sentences for the tagger: TAICORP's turns, and general text with partial labels."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from taigilex.lexicon import Lexicon
from taigilex.models.arrays import Float32s
from taigilex.reader.reader import Reader
from taigilex.sentence.model import Word
from taigilex.tagger.features import sentence_features, stem
from taigilex.tagger.likely import LikelyTags
from training.corpora.essays import TRAINING_YEARS, read_essays
from training.corpora.tagged import TaggedTurn
from training.tagger.guesser import TAGS
from training.tones.views import split_at_neutrals

LABELS = sorted([*TAGS, "CIT", "Comp", "DE", "SHI"])

# TAICORP romanises its particles and predates the MOE's characters; users mostly do neither.
_WRITTEN = {
    "a0": "啊", "a0/Di": "矣", "e0/DE": "的", "oo0": "喔", "ne0": "呢", "la0": "啦", "le0": "咧",
    "hoonn0": "乎", "ma0": "嘛", "in1": "𪜶", "tshua7": "𤆬", "gau5": "𠢕", "未/D": "袂",
    "未使": "袂使", "未當": "袂當", "未曉": "袂曉", "擱": "閣", "飲": "啉", "水/VH": "媠",
    "共款": "仝款", "做夥": "做伙", "今仔": "這馬", "誰": "啥人", "足": "真", "a7": "哪",
    "痛": "疼",
}  # fmt: skip
# Where TAICORP's habit would puzzle a learner, written text gets CKIP's usual tag.
_USUAL_TAGS = {"攏": "D", "逐家": "Nh", "了後": "Ng"}
_VERBS = "VA VAC VB VC VCL VD VE VF VG VHC VI VJ VK VL SHI"
_MOE_CLASSES = {
    "名詞": "Na Nb Nc Ncd Nd", "動詞": f"{_VERBS} VH", "形容詞": "VH VHC A Neqa Nes",
    "副詞": "D Da Dfa Dk", "量詞": "Nf", "時間詞": "Nd", "代詞": "Nh Nep Ncd", "方位詞": "Ncd Ng",
    "連詞": "Caa Cbb", "介詞": "P", "助詞": "T Di DE Comp", "數詞": "Neu Neqa", "嘆詞": "I",
}  # fmt: skip
_WELL_ATTESTED = 20


class TagSample(NamedTuple):
    features: list[str]
    allowed: Float32s


def _sample(
    words: Sequence[Word], likely: Sequence[str], tags: Iterable[Iterable[str]]
) -> TagSample:
    allowed = np.zeros((len(words), len(LABELS)), dtype=np.float32)
    for row, own in zip(allowed, tags, strict=True):
        row[[LABELS.index(tag) for tag in own if tag in LABELS] or slice(None)] = 1
    return TagSample(sentence_features(words, likely), allowed)


def spoken_samples(lexicons: list[Lexicon], turns: list[TaggedTurn]) -> list[list[TagSample]]:
    """Each turn as transcribed and as a user might write it, each with any of the lexicons."""
    readers = [(Reader(lexicon), LikelyTags(lexicon)) for lexicon in lexicons]
    samples = []
    for turn in turns:
        written = [
            _WRITTEN.get(f"{word}/{tag}") or _WRITTEN.get(word, word)
            for word, tag in zip(turn.hanlo, turn.tags, strict=True)
        ]
        other = random.choice([turn.tailo, [*written, "。"], [*written, random.choice("，？！")]])
        views = []
        for given in (turn.hanlo, other):
            reader, likely = random.choice(readers)
            words = reader.divide(" ".join(given), segmented=True)
            if len(words) == len(given):
                tags = [[tag] for tag in turn.tags]
                if len(given) > len(tags):
                    pairs = zip(written, turn.tags, strict=True)
                    tags = [*([_USUAL_TAGS.get(word, tag)] for word, tag in pairs), []]
                views.append(_sample(words, likely.of(words), tags))
        if views:
            samples.append(views)
    return samples


def general_samples(
    lexicons: list[Lexicon], turns: list[TaggedTurn], sources: Path
) -> list[TagSample]:
    """The MOE's examples and the essays, in which a word may have any tag known for it.

    An example illustrates one sense of one headword, so that word's class is known in context.
    """
    readers = [(Reader(lexicon), LikelyTags(lexicon)) for lexicon in lexicons]
    attested = _attested_tags(turns)
    classes: dict[str, str] = dict(
        lexicons[0].query("SELECT han, pos FROM entries WHERE pos != '' ORDER BY -id")
    )
    texts = lexicons[0].query(
        """SELECT examples.han, entries.han, senses.pos FROM examples
        JOIN senses ON senses.id = sense_id JOIN entries ON entries.id = examples.entry_id
        WHERE examples.source = 'moe'"""
    )
    texts += [(each.text, "", "") for each in read_essays(sources, TRAINING_YEARS)[::3]]
    samples = []
    for text, headword, sense_class in texts:
        reader, likely = random.choice(readers)
        words = reader.divide(text)
        if random.random() < 0.3:
            words = split_at_neutrals(words)
        allowed = []
        for word, guessed in zip(words, readers[0][1].of(words), strict=True):
            han = "".join(each.han for each in stem(word.syllables))
            tags = attested.get(han) or set(guessed.split())
            if word.pos or han in _USUAL_TAGS:
                tags = {word.pos or _USUAL_TAGS[han]}
            elif han == headword and sense_class in _MOE_CLASSES:
                tags = _within(tags | set(guessed.split()), [sense_class])
            elif han in attested:
                tags = tags | set(guessed.split()[:1])
            elif han in classes:
                tags = _within(tags, classes[han].split(","))
            allowed.append(tags if word.syllables else set())
        if words:
            samples.append(_sample(words, likely.of(words), allowed))
    return samples


def _within(tags: set[str], classes: list[str]) -> set[str]:
    """For each of the MOE's classes, those of `tags` that belong to it, or failing that all."""
    groups = [set(_MOE_CLASSES[each].split()) for each in classes if each in _MOE_CLASSES]
    return {tag for group in groups for tag in (tags & group or group)} or tags


def _attested_tags(turns: list[TaggedTurn]) -> dict[str, set[str]]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for turn in turns:
        for word, tag in zip(turn.hanlo, turn.tags, strict=True):
            for spelling in {word, _WRITTEN.get(f"{word}/{tag}") or _WRITTEN.get(word, word)}:
                counts[spelling][tag] += 1
    return {
        word: {tag for tag, count in own.items() if count * 50 > own.total()}
        for word, own in counts.items()
        if own.total() >= _WELL_ATTESTED
    }
