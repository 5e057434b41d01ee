"""A teacher's corrections. Each returns a new Sentence, so that undo is keeping the old one."""

from taigilex.engine.carrying import same_choice
from taigilex.errors import Code, InputError
from taigilex.notebook import OwnWord
from taigilex.phonology import Sandhi, parse_reading
from taigilex.reader.reader import Reader
from taigilex.sentence import (
    Alternative,
    Language,
    Sentence,
    Word,
    make_word,
    word_reading,
)
from taigilex.text.cleaning import clean_text
from taigilex.tones import apply_tones


def choose(reader: Reader, sentence: Sentence, index: int, choice: Alternative) -> Sentence:
    """The sentence with another word or reading in one place; the old one becomes an option."""
    old = sentence.words[index]
    han, typed = clean_text(choice.han).strip() or old.han, clean_text(choice.reading).strip()
    reading = parse_reading(typed)
    if typed and reading is None:
        raise InputError(f"“{typed}” is not a reading in POJ or Tâi-lô", code=Code.NOT_A_READING)
    if reading is None:
        (read,) = reader.read_words([Word(han, han)], sentence.accent, sentence.register)
        word = read._replace(source=old.source)
    else:
        word = make_word(old.source, han, reading)
    return _with_choice(sentence, index, word, choice)


def choose_throughout(model: Sentence, chosen_at: int, sentence: Sentence) -> Sentence:
    """The sentence with that word of `model` wherever the same source became another one word."""
    word = model.words[chosen_at]
    if not word.source or sentence.language != model.language or _shares_source(model, word):
        return sentence
    for index, old in enumerate(sentence.words):
        differs = old.source == word.source and not same_choice(old, word)
        if differs and not _shares_source(sentence, old):
            chosen = make_word(old.source, word.han, word_reading(word))
            sentence = _with_choice(sentence, index, chosen)
    return sentence


def pin(sentence: Sentence, index: int, syllable_index: int, label: Sandhi | None) -> Sentence:
    """The sentence with one syllable's tone decided by the teacher; None gives it back."""
    word = sentence.words[index]
    syllables = list(word.syllables)
    syllables[syllable_index] = syllables[syllable_index]._replace(pinned=label)
    return _with_word(sentence, index, word._replace(syllables=tuple(syllables)))


def as_correction(sentence: Sentence, index: int) -> OwnWord:
    """What the notebook keeps for "always use this"."""
    word, readings = sentence.words[index], []
    # Where one piece of Mandarin became several words, any one of them alone would drop content.
    words = _sharing_source(sentence, word)
    for each in words:
        reading = word_reading(each)
        if reading is None:
            raise InputError(f"{each.han} has no known reading to remember")
        readings.append(reading.numbered)
    mandarin = word.source if sentence.language == Language.MANDARIN else ""
    han = "".join(each.han for each in words)
    return OwnWord(han, " ".join(readings), mandarin, correction=True)


def _shares_source(sentence: Sentence, word: Word) -> bool:
    return len(_sharing_source(sentence, word)) > 1


def _sharing_source(sentence: Sentence, word: Word) -> list[Word]:
    if sentence.language != Language.MANDARIN or not word.spans:
        return [word]
    return [each for each in sentence.words if each.spans == word.spans and each.syllables] or [
        word
    ]


def _as_alternative(word: Word) -> Alternative:
    reading = word_reading(word)
    return Alternative(word.han, reading.numbered if reading else "")


def _with_choice(sentence: Sentence, index: int, word: Word, *taken: Alternative) -> Sentence:
    old = sentence.words[index]
    options = dict.fromkeys((_as_alternative(old), *old.alternatives))
    others = tuple(o for o in options if o not in (*taken, _as_alternative(word)))
    was_marked = any(syllable.doubt or syllable.checked for syllable in old.syllables)
    word = word._replace(
        syllables=tuple(s._replace(doubt=None, checked=was_marked) for s in word.syllables),
        spans=old.spans,
        mandarin=old.mandarin,
        pos=old.pos,
        use=old.use,
        alternatives=others,
        guess=False,
    )
    return _with_word(sentence, index, word)


def _with_word(sentence: Sentence, index: int, word: Word) -> Sentence:
    # Only the tones are worked out again: the reader would move the choice to the accent's form.
    words = (*sentence.words[:index], word, *sentence.words[index + 1 :])
    return sentence._replace(words=apply_tones(words, sentence.accent, sentence.register))
