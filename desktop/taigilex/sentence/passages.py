"""Cutting a passage into sentences, and joining their results again."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from taigilex.sentence.model import EnglishTranslation, Language, Sentence, Word

_CLOSERS = '」』”’）)》〉】"'
# A full stop ends a sentence only before a capital or a Han character: "3.5" and "thô. ê" go on.
_NO_TITLE = r"(?<!\bMr)(?<!\bMrs)(?<!\bMs)(?<!\bDr)"
_SENTENCE_END = re.compile(
    rf"[。！？!?]+[{_CLOSERS}]*\s*|(?<!\.){_NO_TITLE}\.+[{_CLOSERS}]*\s+(?=[^\sa-zà-öø-ž0-9])|\n\s*"
)
_PAUSE = re.compile(r"[，、；：]|[,;:](?![0-9])")
_LONGEST = 400  # characters; a longer stretch is cut, which keeps time linear and memory flat


def sentence_spans(text: str) -> Iterator[tuple[int, int]]:
    """Start and end of each sentence; together they cover `text`."""
    start = 0
    for end in (*(match.end() for match in _SENTENCE_END.finditer(text)), len(text)):
        while end - start > _LONGEST:
            cut = _best_cut(text, start)
            yield start, cut
            start = cut
        if end > start:
            yield start, end
        start = end


def join_sentences(sentences: Sequence[Sentence]) -> Sentence:
    """One Sentence for consecutive ones; its language is that of most of the text."""
    if len(sentences) == 1:
        return sentences[0]
    words: list[Word] = []
    lengths: Counter[Language] = Counter()
    for sentence in sentences:
        offset = lengths.total()
        words += (
            word._replace(spans=tuple((start + offset, end + offset) for start, end in word.spans))
            for word in sentence.words
            if sentence.role.is_spoken
        )
        lengths[sentence.language] += len(sentence.input)
    spoken = [sentence for sentence in sentences if sentence.role.is_spoken]
    translated = any(sentence.mandarin is not None for sentence in sentences)
    examples = sorted(
        {example for sentence in sentences for example in sentence.examples},
        key=lambda example: (-example.similarity, example),
    )
    return Sentence(
        input="".join(sentence.input for sentence in sentences),
        language=lengths.most_common(1)[0][0],
        words=tuple(words),
        accent=sentences[0].accent,
        register=sentences[0].register,
        mandarin="".join(map(_in_characters, spoken)) if translated else None,
        examples=tuple(examples[: max(len(sentence.examples) for sentence in sentences)]),
        mismatches=tuple(each for sentence in sentences for each in sentence.mismatches),
        english=_joined_english([sentence.english for sentence in spoken if sentence.english]),
    )


def _in_characters(sentence: Sentence) -> str:
    return sentence._replace(english=None).text


def _joined_english(parts: Sequence[EnglishTranslation]) -> EnglishTranslation | None:
    if not parts:
        return None
    examples = tuple(dict.fromkeys(example for part in parts for example in part.examples))
    return EnglishTranslation(
        " ".join(filter(None, (part.text for part in parts))),
        all(part.sure for part in parts),
        tuple(gloss for part in parts for gloss in part.glosses),
        examples[: max(len(part.examples) for part in parts)],
        max(part.missing_pack for part in parts),
    )


def _best_cut(text: str, start: int) -> int:
    limit = start + _LONGEST
    pauses = [match.end() for match in _PAUSE.finditer(text, start, limit + 1)]
    if pauses:
        return pauses[-1]
    space = text.rfind(" ", start + 1, limit)
    return space + 1 if space > 0 else limit
