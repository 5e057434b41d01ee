"""Puts an English sentence into Mandarin order, in training and in translating alike."""

import re
from collections.abc import Sequence
from itertools import groupby

from taigilex.english.tokens.agreement import AUXILIARIES
from taigilex.english.tokens.inflection import VERB_FORMS, Form, can_be, stem
from taigilex.english.tokens.token import COMMA, NAME, QUESTION, STOP, PairToken
from taigilex.english.tokens.word_order import Clause, moved
from taigilex.text.word_sets import word_set

_DETERMINERS = word_set("a an the my your his her its our their this that these those 's")
_SUBJECTS = frozenset(f"i you he she it we they there everyone {NAME}".split())
_DAYS = "(?:mon|tues|wednes|thurs|fri|satur|sun)days?"
_SPANS = "morning|afternoon|evening|night|day|week|weekend|month|year|time"
_TIME = re.compile(
    rf"(?: (?:today|tomorrow|yesterday|tonight|now|again|lately|recently|together|already|yet|soon"
    rf"|(?:this|last|next|every|all|tomorrow|yesterday) (?:{_SPANS}|{_DAYS})"
    rf"|on {_DAYS}|in the (?:morning|afternoon|evening)|at night"
    r"|in <number>|at <(?:number|clock)>(?: o'clock)?"
    r"|(?:very much|a lot)))+$"
)
_SETTING = word_set("at in with by from near under behind")
_PLACES = word_set("at in on near under behind next inside outside here")
_POSITION = re.compile(" (?:under|behind|beside|near|above|next to|in front of|across from)(?= )")
_CONJUNCTIONS = word_set("when while before after if because")
_REPORTING = word_set("know ask wonder see remember sure be me")
# After these verbs a place is where something ends up, and stays last in Mandarin too.
_PLACING = word_set("be am is are live put sit stand stay leave arrive keep lie hide fall get look")
_GOING = _PLACING | word_set("go come from move")
_ASKED_LAST = re.compile(r" (?:what(?! time)|which|how (?:many|much|long|old|far)|where|who)\b")
_ASKED_BEFORE_VERB = re.compile(r" (?:what time|when|why|how)\b")


def in_mandarin_order(tokens: Sequence[PairToken]) -> list[PairToken]:
    """The same token objects, in another order."""
    is_question = bool(tokens) and tokens[-1].key == QUESTION
    ordered: list[PairToken] = []
    for is_mark, group in groupby(tokens, lambda token: token.key in (COMMA, STOP, QUESTION)):
        clause = list(group)
        ordered += clause if is_mark else _clauses_in_order(clause, is_question)
    return ordered


def _text(clause: Clause) -> str:
    return "".join(f" {token.key}" for token in clause)


def _clauses_in_order(clause: Clause, is_question: bool) -> Clause:
    """Turns "it hurts when I walk" into "I walk when it hurts"."""
    for at, token in enumerate(clause[:-2]):
        before = stem(clause[at - 1].key) if at else ""
        starts_one = clause[at + 1].key in _SUBJECTS or (
            clause[at + 1].key in _DETERMINERS and token.key in ("when", "if", "because")
        )
        if token.key in _CONJUNCTIONS and starts_one and before not in _REPORTING:
            inner = _reordered(clause[at + 1 :], False)
            inner = [token, *inner] if token.key in ("if", "because") else [*inner, token]
            return inner + (_reordered(clause[:at], is_question) if at else [])
    return _reordered(clause, is_question)


def _reordered(clause: Clause, is_question: bool) -> Clause:
    asked: Clause = []
    inverted = next((at for at, token in enumerate(clause[:5]) if token.key in AUXILIARIES), None)
    last, early = _ASKED_LAST.match(_text(clause)), _ASKED_BEFORE_VERB.match(_text(clause))
    is_subject = clause[0].key == "who" and _SUBJECTS.union(_DETERMINERS).isdisjoint(
        t.key for t in clause[2:3]
    )
    if is_question and inverted is not None and not is_subject and (last or early or inverted == 0):
        asked, clause = clause[:inverted], _as_statement(clause[inverted:])
    if (verb := _first_verb(clause)) is None:
        return clause + asked
    if clause[0].key == "the" and verb > 3 and clause[2].key in ("in", "on", "at", "of"):
        clause = moved(clause, 2, verb, 0)  # "in the bathroom the light"
    if time := _TIME.search(_text(clause[verb + 1 :])):
        length = time[0].count(" ")
        clause, verb = moved(clause, len(clause) - length, len(clause), verb), verb + length
    if _text(asked) == " where" and stem(clause[_main_verb(clause, verb)].key) not in _GOING:
        verb, last = _main_verb(clause, verb), None
    clause = _position_last(_comparison_first(_setting_first(clause, verb)))
    return clause + asked if last else [*clause[:verb], *asked, *clause[verb:]]


def _as_statement(clause: Clause) -> Clause:
    """Turns "can you go" into "you can go"."""
    rest = clause[1:]
    end = 1 if rest and rest[0].key in _SUBJECTS else _first_verb(rest)
    if end is None and rest:  # "is the museum far"
        end = 1 + (rest[0].key in _DETERMINERS)
        if len(rest) > 2 and rest[0].key in _DETERMINERS:
            end -= rest[1].key in _DETERMINERS  # "is this your bag"
            end += can_be(rest[1].key, Form.ADJECTIVE) and can_be(rest[2].key, Form.NOUN)
        end = min(len(rest), end)
    return moved(clause, 0, 1, 1 + (end or 0))


def _first_verb(clause: Clause) -> int | None:
    for at, token in enumerate(clause):
        before = clause[at - 1].key if at else ""
        is_verb = can_be(token.key, Form.VERB, Form.PAST, Form.THIRD_PERSON)
        is_in_subject = before in _DETERMINERS - {"this", "that"} or can_be(
            before, Form.ADJECTIVE, Form.COMPARATIVE
        )
        if token.key in AUXILIARIES or (is_verb and not is_in_subject and token.key != "please"):
            return at
    return None


def _main_verb(clause: Clause, verb: int) -> int:
    keys = [token.key for token in clause]
    while verb + 1 < len(keys) and (
        keys[verb] in AUXILIARIES | {"not", "to"}
        or (keys[verb + 1] == "to" and stem(keys[verb]) in ("want", "need", "like", "go"))
    ):
        if keys[verb + 1] not in ("not", "to") and not can_be(keys[verb + 1], *VERB_FORMS):
            break
        verb += 1
    return verb


def _setting_first(clause: Clause, verb: int) -> Clause:
    """Turns "eat at home" into "at home eat", and "there is a cat in here" likewise."""
    keys = [token.key for token in clause]
    if keys[0] == "there":
        place = next((at for at in range(3, len(keys)) if keys[at] in _PLACES), None)
        return moved(clause, place, len(clause), 0) if place else clause
    verb = _main_verb(clause, verb)
    start = next((at for at in range(verb + 1, len(keys)) if _is_setting(keys, at)), None)
    is_placed = (
        start
        and keys[start] != "with"
        and (
            stem(keys[verb]) in _PLACING
            or not can_be(stem(keys[verb]), Form.VERB)
            or keys[verb] in _DETERMINERS
        )
    )
    if (
        not start
        or is_placed
        or len(keys) - start > 5
        or not _SUBJECTS.isdisjoint(keys[start + 2 :])
    ):
        return clause
    return moved(clause, start, len(clause), verb)


def _is_setting(keys: Sequence[str], at: int) -> bool:
    if at + 1 == len(keys):
        is_place = keys[at] in ("here", "there", "outside")
        return is_place and stem(keys[at - 1]) not in _GOING and "to" not in keys
    return keys[at] in _SETTING and keys[at - 1] not in ("far", "different")


def _position_last(clause: Clause) -> Clause:
    """Turns "under the chair" into "the chair under"."""
    if found := _POSITION.search(text := _text(clause)):
        start, middle = (text[:at].count(" ") for at in found.span())
        end = middle + 1 + (clause[middle].key in _DETERMINERS)
        return moved(clause, start, middle, min(end, len(clause)))
    return clause


def _comparison_first(clause: Clause) -> Clause:
    """Turns "taller than me" into "than me taller"."""
    keys = [token.key for token in clause]
    if far := re.search(" (?:very |too )?(?:far from|close to|different from) ", _text(clause)):
        start = _text(clause)[: far.start()].count(" ")
        return moved(clause, start + far[0].count(" ") - 2, len(clause), start)
    if "than" not in keys[1:]:
        return clause
    than = keys.index("than", 1)
    return moved(clause, than, len(clause), than - 1 - (than > 1 and keys[than - 2] == "more"))
