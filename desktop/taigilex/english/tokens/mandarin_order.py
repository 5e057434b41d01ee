"""Puts an English sentence into Mandarin order, in training and in translating alike."""

import re
from collections.abc import Sequence
from itertools import groupby

from taigilex.english.tokens.agreement import AUXILIARIES
from taigilex.english.tokens.inflection import Form, can_be, stem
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
_SETTING = word_set("at in with by from near")
# After these verbs a place is where something ends up, and stays last in Mandarin too.
_PLACING = word_set("be am is are live put sit stand stay leave arrive keep lie hide fall get look")
_ASKED_LAST = re.compile(r" (?:what(?! time)|which|how (?:many|much|long|old|far)|where|who)\b")
_ASKED_BEFORE_VERB = re.compile(r" (?:what time|when|why|how)\b")


def in_mandarin_order(tokens: Sequence[PairToken]) -> list[PairToken]:
    """The same token objects, in another order."""
    is_question = bool(tokens) and tokens[-1].key == QUESTION
    ordered: list[PairToken] = []
    for is_mark, group in groupby(tokens, lambda token: token.key in (COMMA, STOP, QUESTION)):
        clause = list(group)
        ordered += clause if is_mark else _reordered(clause, is_question)
    return ordered


def _text(clause: Clause) -> str:
    return "".join(f" {token.key}" for token in clause)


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
    if time := _TIME.search(_text(clause[verb + 1 :])):
        length = time[0].count(" ")
        clause, verb = moved(clause, len(clause) - length, len(clause), verb), verb + length
    clause = _comparison_first(_setting_first(clause, verb))
    return clause + asked if last else [*clause[:verb], *asked, *clause[verb:]]


def _as_statement(clause: Clause) -> Clause:
    """Turns "can you go" into "you can go"."""
    rest = clause[1:]
    end = 1 if rest and rest[0].key in _SUBJECTS else _first_verb(rest)
    if end is None and rest:  # "is the museum far"
        end = min(len(rest), 1 + (rest[0].key in _DETERMINERS))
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


def _setting_first(clause: Clause, verb: int) -> Clause:
    """Turns "eat at home" into "at home eat"."""
    keys = [token.key for token in clause]
    while verb + 1 < len(keys) and (
        keys[verb] in AUXILIARIES | {"not", "to"}
        or (keys[verb + 1] == "to" and stem(keys[verb]) in ("want", "need", "like"))
    ):
        verb += 1
    start = next((at for at in range(verb + 1, len(keys) - 1) if keys[at] in _SETTING), None)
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


def _comparison_first(clause: Clause) -> Clause:
    """Turns "taller than me" into "than me taller"."""
    keys = [token.key for token in clause]
    if "than" not in keys[1:]:
        return clause
    than = keys.index("than", 1)
    return moved(clause, than, len(clause), than - 1 - (than > 1 and keys[than - 2] == "more"))
