"""Puts a Mandarin sentence into English order, in training and in translating alike.

Each rule sees one clause as its words and a string of their tags, one letter a word.
"""

import re
from collections.abc import Callable, Sequence
from itertools import groupby, takewhile

from taigilex.english.tokens.token import QUESTION, PairToken, Tag, plain
from taigilex.text.word_sets import word_set

Clause = list[PairToken]

ASKS = "嗎"
_QUESTION_WORDS = re.compile(
    "什麼|哪|誰|怎麼|怎樣|為何|如何|多少|多久|多大|多遠|多長|多高|^幾(?!乎)|何時|幹嘛"
)
_TAKES_A_NOUN = re.compile("^(什麼|什麼樣|哪.?|哪一.|多少|幾.?|誰的)$")
_EITHER_WAY = re.compile(r"(.)[不沒](\1.?)")
_NOUN_PHRASE = re.compile("[remqxtna]*[rqxtnfm](?:u[mqa]*[nx]+)?f?|f")
_COVERBS = word_set("在 跟 和 與 給 從 對 向 用 為 替 幫 往 離 被 為了")
_CLAUSE_ENDINGS = word_set("的時候 時 以後 之後 後 以前 之前 前 的話")
_FINAL_PARTICLES = word_set("了 吧 呢 啊 呀 啦 喔 哦 嘛 的")
_HEARERS = word_set("我 你 他 她 我們 你們 他們")
_TAKES_A_CLAUSE = word_set("知道 告訴 問 記得 明白 忘 忘記 確定 曉得 懂 清楚 不知")


def asks(tokens: Sequence[PairToken]) -> bool:
    """Whether it is a question, going by its words alone."""
    text = "".join(token.key for token in tokens)
    if not _TAKES_A_CLAUSE.isdisjoint(token.key for token in tokens) or re.search("[都也]", text):
        return ASKS in text
    return bool(
        re.search("[嗎呢]", text) or _QUESTION_WORDS.search(text) or _EITHER_WAY.search(text)
    )


def with_plain_questions(tokens: Sequence[PairToken]) -> list[PairToken]:
    """要不要去 and 去了沒 as 要去嗎 and 去了嗎, so that neither is taken for a negation."""
    if not tokens or tokens[-1].key != QUESTION:
        return list(tokens)
    kept: list[PairToken] = []
    for token in tokens[:-1]:
        before = [each.key for each in kept[-2:]]
        if either := _EITHER_WAY.fullmatch(token.key):
            token = plain(either[2], Tag.VERB)
        elif before[1:] in (["不"], ["沒"]) and token.key.startswith(before[0]):
            del kept[-2:]
        elif before and token.key[0] in "不沒" and token.key[1:].startswith(before[-1]):
            token = kept.pop()._replace(key=token.key[1:])
        kept.append(token)
    if len(kept) > 2 and kept[-1].key in ("沒", "沒有"):
        kept.pop()
    changed = [each.key for each in kept] != [each.key for each in tokens[:-1]]
    main = takewhile(lambda word: word not in _TAKES_A_CLAUSE, (each.key for each in kept))
    if changed and not (any(map(_QUESTION_WORDS.search, main)) or kept[-1].key == ASKS):
        while kept and kept[-1].key in ("啊", "呀", "呢"):
            kept.pop()
        kept.append(plain(ASKS, Tag.PARTICLE))
    return [*kept, tokens[-1]]


def with_plain_progressives(tokens: Sequence[PairToken]) -> list[PairToken]:
    """在 between a subject and a verb as 正在, which cannot be taken for "at"."""
    marks = {found.start() + 1 for found in re.finditer("[rnxd]pv", _tags(list(tokens)))}
    return [
        plain("正在", Tag.ADVERB) if at in marks and token.key == "在" else token
        for at, token in enumerate(tokens)
    ]


def in_english_order(tokens: Sequence[PairToken]) -> list[PairToken]:
    """The same token objects, in another order."""
    is_question = bool(tokens) and tokens[-1].key == QUESTION
    ordered: list[PairToken] = []
    for is_mark, group in groupby(tokens, lambda token: token.tag == Tag.PUNCTUATION):
        clause = list(group)
        if not is_mark:
            for rule in _RULES:
                clause = rule(clause)
            clause = _question_first(clause, is_question)
        ordered += clause
    return ordered


def _tags(clause: Clause) -> str:
    return "".join(token.tag or Tag.NOUN for token in clause)


def moved(clause: Clause, start: int, end: int, before: int) -> Clause:
    if before <= start:
        return clause[:before] + clause[start:end] + clause[before:start] + clause[end:]
    return clause[:start] + clause[end:before] + clause[start:end] + clause[before:]


def _end_of_predicate(clause: Clause, start: int) -> int:
    """Before the next conjunction, or the particles that end the clause."""
    end = next((at for at in range(start, len(clause)) if clause[at].tag == "c"), len(clause))
    while end > start + 1 and clause[end - 1].key in _FINAL_PARTICLES | {ASKS}:
        end -= 1
    return end


def _conjunction_first(clause: Clause) -> Clause:
    """吃飯以前要洗手 as 要洗手以前吃飯, "wash before eating"."""
    for at, token in enumerate(clause):
        follows_a_verb = Tag.VERB in _tags(clause[:at]) and (at == len(clause) - 1 or at < 5)
        if token.key == "的話" and any(each.key in ("聽", "相信") for each in clause[:at]):
            continue  # someone's words
        if token.key in _CLAUSE_ENDINGS and follows_a_verb and clause[at - 1].tag != Tag.PRONOUN:
            subject = int(clause[0].tag == Tag.PRONOUN and _tags(clause)[at + 1 :][:1] not in "rx")
            return clause[:subject] + clause[at + 1 :] + [token] + clause[subject:at]
    return clause


def _noun_before_its_clause(clause: Clause) -> Clause:
    """我買的書 as 書的我買, "the book that I bought"."""
    tags = _tags(clause)
    for found in re.finditer("[rx]t?d?o?vu(?=n)|(?<=v)nvu(?=n)", tags):
        start, end = found.span()
        if clause[end - 1].key == "的":
            head = [clause[end], clause[end - 1]]
            return clause[:start] + head + clause[start : end - 1] + clause[end + 1 :]
    return clause


def _position_first(clause: Clause) -> Clause:
    """桌子上 as 上桌子, "on the table"."""
    for found in re.finditer("(?:ru)?[eq]*[nx]+u?f", _tags(clause)):
        clause = moved(clause, found.end() - 1, found.end(), found.start())
    return clause


def _coverbs_last(clause: Clause) -> Clause:
    """在家吃飯 as 吃飯在家, 比我高 as 高比我, and 把門關上 as 關上把門."""
    for at in reversed(range(len(clause))):
        word, tags = clause[at].key, _tags(clause)
        if word not in _COVERBS and word not in ("把", "比"):
            continue
        phrase = _NOUN_PHRASE.match(
            tags, at + 1 + (tags[at + 1 : at + 3] in ("fn", "fx", "fr", "fe"))
        )
        verb = phrase and re.compile("d*[va]").match(tags, phrase.end())
        if not phrase or not verb or (word in "給幫用" and at == 0 and tags[at + 1] != "r"):
            continue
        after = verb.end() if word in ("把", "比") else _end_of_predicate(clause, verb.end() - 1)
        clause = moved(clause, at, phrase.end(), after)
    return clause


def _time_last(clause: Clause) -> Clause:
    """我明天去 as 我去明天."""
    tags = "".join(
        "t" if token.key in ("點", "點鐘") or (token.tag == "m" and after.key[0] == "點") else tag
        for token, after, tag in zip(clause, [*clause[1:], plain(" ")], _tags(clause), strict=True)
    )
    found = re.match("c?(?:[rxne]|ru)*(t+)(?=[rxn]*[dop]*[va])", tags)
    if (
        not found
        or clause[found.end()].key == "是"
        or clause[found.start(1)].key in _CLAUSE_ENDINGS
    ):
        return clause
    return moved(clause, *found.span(1), _end_of_predicate(clause, found.end()))


def _question_first(clause: Clause, is_question: bool) -> Clause:
    """你要什麼 as 什麼你要, and 你要嗎 as 嗎你要, where English has "do" or "are"."""
    first = int(clause[0].tag == Tag.CONJUNCTION or clause[0].key == "請問")
    if is_question and clause[-1].key == ASKS:
        rest = _question_first(clause[:-1], False) if len(clause) > 1 else []
        return [*rest[:first], clause[-1], *rest[first:]]
    for at, token in enumerate(clause):
        if token.key in _TAKES_A_CLAUSE and at + 1 < len(clause):  # 我不知道什麼他要
            has_hearer = token.key in ("告訴", "問") and clause[at + 1].key in _HEARERS
            first, is_question = at + 1 + has_hearer, True
        elif is_question and at >= first and _QUESTION_WORDS.search(token.key):
            noun = re.compile("q?u?n*|").match(_tags(clause), at + 1)
            end = noun.end() if noun and _TAKES_A_NOUN.match(token.key) else at + 1
            end += end == at + 1 and token.key == "幾" and end < len(clause)
            return moved(clause, at, end, first)
    return clause


_RULES: tuple[Callable[[Clause], Clause], ...] = (
    _position_first, _coverbs_last, _noun_before_its_clause, _time_last, _conjunction_first,
)  # fmt: skip
