"""Mends the English that a translator has put together: tense, agreement, plurals, questions."""

from collections.abc import Iterable, Sequence
from enum import Enum, auto

from taigilex.english.numbers import parse_number
from taigilex.english.tokens.inflection import (
    ADJECTIVE_FORMS,
    NOUN_FORMS,
    Form,
    can_be,
    inflect,
    lemma_as,
    stem,
)  # fmt: skip
from taigilex.text.word_sets import word_set


class Tense(Enum):
    UNMARKED = auto()
    PAST = auto()
    FUTURE = auto()


_PAST_WORDS = (
    "昨",
    "前天",
    "去年",
    "前年",
    "上週",
    "上星期",
    "上禮拜",
    "上個",
    "剛",
    "小時候",
    "當時",
    "那天",
    "上次",
)
_FUTURE_WORDS = (
    "明天",
    "明晚",
    "明早",
    "後天",
    "明年",
    "下週",
    "下星期",
    "下禮拜",
    "下個",
    "待會",
    "將來",
    "下次",
)
MODALS = word_set("can could will would shall should may might must")
_BE = word_set("am is are was were")
AUXILIARIES = MODALS | _BE | {"do", "does", "did", "have", "has", "had"}
_SUBJECTS = word_set("I you he she it we they")
_SINGULAR = word_set("he she it")
_TAKES_PLAIN_VERB = MODALS | {"do", "does", "did", "let", "make", "made", "help", "to"}
_BETWEEN = word_set("always often never usually also really still just already only")
_QUESTION_WORDS = word_set("what where why when how which who")
_AGREEING = _BE | {"do", "does", "have", "has"}
_DETERMINERS = word_set("my your his her our their the this that these those")
_PLURALS = word_set("people children men women feet teeth mice police clothes")
_EITHER_NUMBER = word_set("fish sheep staff news one way time morning year kind")
_COMMON_VERBS = word_set("like have has want need go know say take make look")
_NOT_COUNTED = word_set("o'clock percent am pm in at on to of or and past a the is")
_IN_THE_PAST = {"am": "was", "is": "was", "are": "were", "can": "could"}


def tense_of(chinese: Iterable[str]) -> Tense:
    text = "".join(chinese).replace("剛好", "")
    past, future = (any(word in text for word in words) for words in (_PAST_WORDS, _FUTURE_WORDS))
    return Tense.UNMARKED if past == future else Tense.PAST if past else Tense.FUTURE


def suits_tense(words: Iterable[str], tense: Tense) -> int:
    """1 when a verb among them has the tense, and -1 when it has another."""
    for word in words if tense != Tense.UNMARKED else ():
        if word == "will" or (can_be(word, Form.PAST) and not can_be(word, Form.VERB)):
            return 1 if (word == "will") == (tense == Tense.FUTURE) else -1
        if tense == Tense.PAST and word in ("am", "is", "are", "does", "has"):
            return -1
    return 0


def mended(words: Sequence[str], tense: Tense, names: Iterable[str] = ()) -> list[str]:
    """`names` are the words that name a person."""
    mending = _with_plurals(
        [
            w
            for w, last in zip(words, ["", *words], strict=False)
            if w != last or w in names or not w.isalpha()
        ]
    )
    singular = _SINGULAR | set(names)
    for at in reversed(range(1, len(mending) - 2)):
        if mending[at] in _BE and mending[at + 1 : at + 3] in (["like", "to"], ["want", "to"]):
            verb = mending[at + 1]
            mending[at : at + 2] = [
                inflect(verb, Form.THIRD_PERSON) if mending[at] == "is" else verb
            ]
    for at in reversed(range(len(mending) - 1)):
        is_subject = mending[at] in _SUBJECTS or (at == 0 and mending[0] in singular)
        if is_subject and (mending[at] not in ("you", "it") or _starts_clause(mending, at)):
            _agree(mending, at, mending[at] in singular, tense)
    _agree_with_noun(mending, tense)
    return _as_question(mending, singular) if mending[-1:] == ["?"] else mending


def _agree_with_noun(words: list[str], tense: Tense) -> None:
    """Only for a plain subject at the start, such as "my younger sister"."""
    is_inverted = words[-1:] == ["?"] and words[0] in _AGREEING
    if len(words) < 4 + is_inverted or words[is_inverted] not in _DETERMINERS:
        return
    noun = is_inverted + 1
    while noun + 2 < len(words) and can_be(words[noun], *ADJECTIVE_FORMS):
        if words[noun + 1] in AUXILIARIES or not can_be(words[noun + 1], *NOUN_FORMS):
            break
        noun += 1
    subject, after = words[noun], noun + 1
    after += words[after] in _BETWEEN and after + 1 < len(words)
    plural = subject in _PLURALS or stem(subject) != subject
    is_clear = can_be(subject, *NOUN_FORMS) and subject not in _EITHER_NUMBER | AUXILIARIES
    if not is_clear or (plural and not subject.endswith("s") and subject not in _PLURALS):
        return
    verb = 0 if is_inverted else after
    is_only_a_verb = can_be(words[after], Form.VERB, Form.THIRD_PERSON) and (
        not can_be(words[after], *NOUN_FORMS, *ADJECTIVE_FORMS) or words[after] in _COMMON_VERBS
    )
    if is_inverted:
        if words[after] != "and" and (is_only_a_verb or not can_be(words[after], *NOUN_FORMS)):
            words[0] = _finite(words[0], subject, not plural, Tense.UNMARKED)
            if words[0] in ("do", "does") and is_only_a_verb:
                words[after] = stem(words[after])
    elif words[verb] in _AGREEING or (is_only_a_verb and words[verb] not in AUXILIARIES):
        words[verb] = _finite(words[verb], subject, not plural, tense)


def _starts_clause(words: Sequence[str], at: int) -> bool:
    return at == 0 or words[at - 1] in (",", "but", "if", "because", "so", *_BE, "do", "does")


def _agree(words: list[str], subject: int, singular: bool, tense: Tense) -> None:
    before = words[subject - 1] if subject else ""
    if before in _BE | {"do", "does", "have", "has"} and words[-1] == "?":
        words[subject - 1] = _finite(before, words[subject], singular, tense)
        before = words[subject - 1]
    verb = subject + 1 + (words[subject + 1] in _BETWEEN and subject + 2 < len(words))
    lemma = lemma_as(words[verb], Form.VERB, Form.THIRD_PERSON, Form.PAST)
    if before in _TAKES_PLAIN_VERB:
        words[verb] = lemma if lemma and words[verb] not in _BE | MODALS else words[verb]
    elif before in AUXILIARIES or before == "not" or (before == "and" and subject < 4):
        return
    elif words[verb] == "not":
        follows = words[verb + 1] if verb + 1 < len(words) else ""
        helper = (
            "do"
            if can_be(follows, Form.VERB)
            and not can_be(inflect(follows, Form.COMPARATIVE), Form.COMPARATIVE)
            else "is"
        )
        words.insert(verb, _finite(helper, words[subject], singular, tense))
    elif (lemma or words[verb] in AUXILIARIES) and words[verb] not in _BETWEEN:
        words[verb] = _finite(words[verb], words[subject], singular, tense)


def _finite(verb: str, subject: str, singular: bool, tense: Tense) -> str:
    if verb in _BE or verb == "be":
        if verb in ("was", "were") or tense == Tense.PAST:
            return "was" if singular or subject == "I" else "were"
        return "is" if singular else "am" if subject == "I" else "are"
    if verb in MODALS or can_be(verb, Form.PAST):
        return _IN_THE_PAST.get(verb, verb) if tense == Tense.PAST else verb
    lemma = lemma_as(verb, Form.VERB, Form.THIRD_PERSON) or verb
    if tense == Tense.PAST and lemma not in ("have", "think", "know", "hope", "hear"):
        return inflect(lemma, Form.PAST)
    return inflect(lemma, Form.THIRD_PERSON) if singular else lemma


def _with_plurals(words: list[str]) -> list[str]:
    for at, word in enumerate(words[:-1]):
        number = parse_number(word)
        if (
            not number
            or number.ordinal
            or not 1 < number.value < 1900
            or words[at - 1] in ("a", "at", "bus")
        ):
            continue
        noun = at + 1 + (can_be(words[at + 1], *ADJECTIVE_FORMS) and at + 2 < len(words))
        is_last = (
            noun + 1 == len(words)
            or words[noun + 1] in _NOT_COUNTED
            or not can_be(words[noun + 1], *NOUN_FORMS)
        )
        if is_last and words[noun] not in _NOT_COUNTED and not can_be(words[noun], Form.PLURAL):
            words[noun] = inflect(words[noun], Form.PLURAL)
    return words


def _as_question(words: list[str], singular: frozenset[str]) -> list[str]:
    """Turns "where you live?" into "where do you live?"."""
    first = int(words[0] in _QUESTION_WORDS)
    first += first and words[1] in ("time", "much", "long", "many", "old", "far")
    if "," in words or len(words) < first + 3 or words[first] not in _SUBJECTS | singular:
        return words
    subject, verb, *rest = words[first:]
    is_perfect = verb in ("have", "has") and can_be(rest[0], Form.PARTICIPLE)
    if verb in _BE | MODALS or is_perfect or (verb in AUXILIARIES and rest[0] == "not"):
        return [*words[:first], verb, subject, *rest]
    if not (lemma := lemma_as(verb, Form.VERB, Form.THIRD_PERSON, Form.PAST)):
        return words
    is_past = verb != lemma and can_be(verb, Form.PAST)
    helper = "did" if is_past else "does" if subject in singular else "do"
    return [*words[:first], helper, subject, lemma, *rest]
