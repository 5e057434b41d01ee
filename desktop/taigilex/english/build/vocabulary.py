"""Each word's frequency, part of speech and English, from the dictionaries and the pairs."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from taigilex.english.build.alignment import align
from taigilex.english.build.sources import Sources, TaggedSentence
from taigilex.english.senses import plain_senses
from taigilex.english.tokens.cantonese import rewritings
from taigilex.english.tokens.chinese import (
    LONGEST_WORD,
    Vocabulary,
    WordModel,
    chinese_tokens,
    numeral_token,
    standard,
    with_usual_variants,
)  # fmt: skip
from taigilex.english.tokens.inflection import Form, can_be
from taigilex.english.tokens.token import Tag
from taigilex.english.tokens.word_lists import read_rows
from taigilex.lexicon.importers.cedict import Cedict
from taigilex.paths import shipped
from taigilex.text.han import is_han
from taigilex.text.numerals import NUMERALS
from taigilex.text.word_sets import word_set

Words = dict[str, WordModel]

_CKIP = {
    "Nb": "x", "Nd": "t", "Ncd": "f", "Ng": "f", "Nh": "r", "Neu": "m", "Ne": "e", "Nf": "q",
    "N": "n", "VH": "a", "V": "v", "SHI": "v", "DE": "u", "Di": "u", "D": "d", "P": "p", "C": "c",
    "T": "u", "I": "u",
}  # fmt: skip
_UNIVERSAL = {
    "NOUN": "n", "VERB": "v", "ADJ": "a", "ADV": "d", "PRON": "r", "DET": "e", "CLF": "q",
    "AUX": "o", "ADP": "p", "PART": "u", "INTJ": "u", "CCONJ": "c", "SCONJ": "c",
}  # fmt: skip
_ASIDE = re.compile(r"\([^()]*\)|\[[^\]]*\]|\b(?:sb|sth|fig|lit|esp)\b(?:'s|\.)?|\d\.|#.*|[!?]")
_NO_SENSE = re.compile(
    r"[^A-Za-z' -]|^(noun|verb|adjective|adverb|phrase|slang|abbr|see|used|i e)\b"
    "|classifier|particle"
)
_COUNTED = re.compile(f"[{NUMERALS.replace('一', '')}]十?[個位天年點次歲本隻塊件種人日號分]")
_GRAMMAR = re.compile(
    "^[呢嗰好咁乜啲我你佢].{1,2}$|^.{1,2}[咩呀啊咗緊嘅都喇啦㗎啲]$|^一[個啲]|.唔|^唔.$"
)
"""CC-Canto lists many short phrases, whose function words are better rewritten apart."""
_PAIRS = word_set(
    "不和 在下 都會 會同 中下 有無 門鎖 要好 在行 好在 人為 要點 要領 想睡 有了 我去 好說 個中 成了"
)
"""The dictionary's, which in a sentence are nearly always two words."""
_PROPER = re.compile(
    "^([A-Z][a-z']+) (?i:district|county|city|township|town|province|prefecture|or)\\b.*"
)
_CLASSIFIER = re.compile(r"(?:^|,)(\w)")
_INSTEAD_OF_GENERAL = frozenset("顆粒隻間本")
_CLASSIFIERS = _INSTEAD_OF_GENERAL | frozenset("張把條件輛臺台支枝棵朵封首座雙頂架塊片家所")
# All chosen.
_MOST_SENSES, _LONGEST_SENSE = 6, 4
_LISTED_FREQUENCY, _EVERYDAY_FREQUENCY, _FUNCTION_FREQUENCY = 60, 80, 2500
_CANTONESE_WEIGHT = 5  # its corpus is a tenth of the size


def core_tags() -> dict[str, str]:
    """Of the Mandarin words in the lexicon's core table, which are the everyday ones."""
    tags: dict[str, str] = {}
    for path in sorted((shipped("lexicon") / "core").glob("*.tsv")):
        for line in path.read_text("utf-8").splitlines()[1:]:
            word, ckip = line.split("\t")[:2]
            tag = next((tag for start, tag in _CKIP.items() if ckip.startswith(start)), "a")
            tags.setdefault(with_usual_variants(word), tag)
    return tags


def _closed_tags() -> dict[str, str]:
    return {word: tag for tag, words in read_rows("closed-words.tsv") for word in words.split()}


def mandarin_words(cedict: Cedict, sentences: Sequence[str], sources: Sources) -> Words:
    closed = _closed_tags()
    tags = _treebank_tags(each for _, each in sources.treebank) | core_tags() | closed
    words: Words = {}
    for written in dict.fromkeys(row[0] for row in cedict.rows):
        word = with_usual_variants(written)
        if _is_word(word) and (word == written or word not in cedict):
            meanings = cedict.meanings(written, proper=False)
            senses = [wording for each in meanings for wording in each[:2]]
            if (model := _model(senses, tags.get(word))).english or word in tags or len(word) == 1:
                words[word] = model
    cantonese = rewritings()
    for word in closed.keys() - words.keys() - cantonese.keys():
        words[word] = WordModel(0, closed[word], ())
    # Or 到了 and 得很, which the dictionary lists, would be counted wherever those characters meet.
    for word in words.keys() & tags.keys():
        is_function_word = closed.get(word, "-") in "urd"
        frequency = _FUNCTION_FREQUENCY if is_function_word else _EVERYDAY_FREQUENCY
        words[word] = words[word]._replace(frequency=frequency)
    counts = _frequencies(sentences, words.get)
    return {
        word: model._replace(frequency=counts[word] + (word in tags))
        for word, model in words.items()
    }


def cantonese_words(mandarin: Words, sentences: Sequence[str], sources: Sources) -> Words:
    """Only those that Mandarin lacks, or that Cantonese uses otherwise or more often."""
    tags = _treebank_tags(each for each, _ in sources.treebank)
    senses: defaultdict[str, list[str]] = defaultdict(list)
    for word, entry in sources.cantonese_entries:
        senses[with_usual_variants(word)] += re.split("[/;]", entry)
    words = {word: _model(each, tags.get(word)) for word, each in senses.items() if _is_word(word)}
    words = {
        word: model for word, model in words.items() if model.english and not _GRAMMAR.search(word)
    }
    for word in words.keys() & mandarin.keys():
        known = mandarin[word]
        english = tuple(dict.fromkeys((*known.english[:2], *words[word].english, *known.english)))
        words[word] = known._replace(tag=tags.get(word, known.tag), english=english[:_MOST_SENSES])
    for word, rewritten in (_learnt_rewritings(mandarin, sources) | rewritings()).items():
        like = (
            mandarin.get(rewritten) or words.get(word) or WordModel(0, tags.get(word, Tag.VERB), ())
        )
        tag = like.tag if rewritten else Tag.PARTICLE
        words[word] = WordModel(_LISTED_FREQUENCY, tag, like.english, rewritten)
    for word, tag in _closed_tags().items():
        if word in words and not (word in mandarin and word in rewritings()):
            words[word] = words[word]._replace(tag=tag)
    counts = _frequencies(sentences, lambda word: words.get(word) or mandarin.get(word))
    counts.update(word for each, _ in sources.treebank for word, _ in each)
    words = {word: mandarin[word] for word in counts.keys() & mandarin.keys()} | words
    return _counted(words, Counter({w: n * _CANTONESE_WEIGHT for w, n in counts.items()}))


def noun_classifiers(cedict: Cedict) -> Iterator[tuple[str, str]]:
    """For the nouns that Taiwanese would not count with its 个."""
    for word, _, english in cedict.rows:
        listed = _CLASSIFIER.findall(english.partition("CL:")[2].partition("/")[0])
        usable = _INSTEAD_OF_GENERAL if "個" in listed else _CLASSIFIERS
        if own := next((each for each in listed if each in usable), None):
            yield word, with_usual_variants(own)


def basic_senses(sources: Sources) -> Iterator[tuple[str, str]]:
    senses: defaultdict[str, list[str]] = defaultdict(list)
    for sounds, english in sources.basic_words:
        senses[sounds] += plain_senses(english)
    return ((sounds, "/".join(dict.fromkeys(each))) for sounds, each in senses.items() if each)


def _is_word(word: str) -> bool:
    """Not a number, alone or with its measure, since numbers are carried in slots."""
    is_number = word[0] in NUMERALS + "第" and (numeral_token(word) or _COUNTED.fullmatch(word))
    return len(word) <= LONGEST_WORD and is_han(word) and not (is_number or word in _PAIRS)


def _model(senses: Sequence[str], tag: str | None) -> WordModel:
    bare = (
        " ".join(_ASIDE.sub("", _PROPER.sub(r"\1", sense)).split(",")[0].split())
        for sense in senses
    )
    kept = [s for s in bare if s and s.count(" ") < _LONGEST_SENSE and not _NO_SENSE.search(s)]
    guessed = _guessed_tag(kept[0] if kept else "")
    english = (re.sub("^(to be|to|a|an|the) ", "", sense) for sense in kept)
    tag = guessed if not tag or (guessed == Tag.NAME and tag == Tag.NOUN) else tag
    return WordModel(0, tag, tuple(dict.fromkeys(english))[:_MOST_SENSES])


def _guessed_tag(sense: str) -> str:
    if sense.startswith("to "):
        return Tag.VERB
    if sense[:1].isupper() and not sense.isupper() and not can_be(sense.split()[0].lower(), *Form):
        return Tag.NAME
    if can_be(sense, Form.NOUN):
        return Tag.NOUN
    return (
        Tag.ADJECTIVE
        if can_be(sense, Form.ADJECTIVE)
        else Tag.ADVERB
        if sense.endswith("ly")
        else Tag.NOUN
    )


def _treebank_tags(sentences: Iterable[TaggedSentence]) -> dict[str, str]:
    """Each word's commonest."""
    counts = Counter(pair for each in sentences for pair in each if pair[1] in _UNIVERSAL)
    return {word: _UNIVERSAL[tag] for (word, tag), _ in reversed(counts.most_common())}


def _frequencies(sentences: Iterable[str], vocabulary: Vocabulary) -> Counter[str]:
    return Counter(token.key for each in sentences for token in chinese_tokens(each, vocabulary))


def _counted(words: Words, counts: Counter[str]) -> Words:
    for word in counts.keys() & words.keys():
        words[word] = words[word]._replace(frequency=words[word].frequency + counts[word])
    return words


def _learnt_rewritings(mandarin: Words, sources: Sources) -> dict[str, str]:
    """For words that Mandarin lacks, what the treebank's translators mostly put in their place."""
    pairs = [
        ([standard(word) for word, _ in one], [standard(word) for word, _ in other])
        for one, other in sources.treebank
    ]
    if not pairs:
        return {}
    uses = Counter(word for one, _ in pairs for word in one)
    links = Counter(
        (one[i], other[j])
        for (one, other), found in zip(pairs, align(pairs, str.__eq__), strict=True)
        for i, j in found.links
    )
    return {
        word: other
        for (word, other), count in reversed(links.most_common())
        if count > max(1, uses[word] / 2)
        and _is_word(word)
        and word not in mandarin
        and other in mandarin
        and not set("唔冇未不沒") & set(word + other)
    }
