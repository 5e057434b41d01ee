"""Describes each edge by numbers, for the scorer."""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from taigilex.translation import context
from taigilex.translation.grammar.tokens import Token
from taigilex.translation.lattice import Edge, Evidence
from taigilex.translation.records import Headword, Origin, Phrases, Rendering, Sense
from taigilex.translation.segmenter import Segment
from taigilex.translation.symbols import Floats

_NO_SENSE = Sense("", 0, 0, 0, 0, 0, "", "")
_NO_RENDERING = Rendering("", 0, 0, b"", 0.0, "")
_NO_PHRASES = Phrases(0, 0, [])
_NO_HEADWORD = Headword("", 0, [])
_TAG_GROUPS = ("nlt", "x", "v", "a", "dpc", "u", "re", "qm")
_TAG_COLUMN = {tag: column for column, tags in enumerate(_TAG_GROUPS) for tag in tags}
_TRUSTED = int(Origin.CORE | Origin.MOE)


def edge_features(
    edges: Sequence[Edge],
    tokens: Sequence[Token],
    evidence: Evidence,
    context_weights: NDArray[np.float16],
    fluency: Floats,
) -> Floats:
    """`fluency` is each target's log probability out of context, under each language model."""
    lengths = np.array([len(edge.target) for edge in edges], np.float32)[:, None]
    columns: list[NDArray[np.floating]] = [
        _shape(edges, tokens),
        _dictionary(edges, evidence),
        _roles(edges, tokens),
        _counts([(evidence.everyday.get(edge.source), edge.everyday) for edge in edges]),
        _counts([(evidence.news.get(edge.source), edge.news) for edge in edges]),
        _context(edges, tokens, evidence, context_weights),
        fluency / np.maximum(lengths, 1) / 5,
    ]
    return np.concatenate(columns, axis=1, dtype=np.float32)


def _shape(edges: Sequence[Edge], tokens: Sequence[Token]) -> Floats:
    rows = [
        (
            edge.start,
            edge.end,
            len(edge.target),
            edge.source == edge.target,
            sum(map(edge.target.__contains__, edge.source)),
            edge.rule_rank,
        )
        for edge in edges
    ]
    start, end, length, copies, shared, rule_rank = np.array(rows).T
    size = end - start
    word_number = np.repeat(np.arange(len(tokens)), [len(token.text) for token in tokens])
    divides = np.zeros(len(word_number) + 1, bool)
    divides[list(accumulate((len(token.text) for token in tokens), initial=0))] = True
    words = word_number[end - 1] - word_number[start] + 1
    whole = divides[start] & divides[end]
    tags = np.array([_TAG_COLUMN.get(token.tag, -1) for token in tokens])[word_number[start]]
    return np.stack(
        [
            size / 2,
            length / 2,
            size == 1,
            size == 2,
            length == 0,
            np.maximum(length - size, 0),
            copies,
            copies * size / 2,
            shared / size,
            ~divides[start],
            ~divides[end],
            whole & (words == 1),
            ~whole & (words > 1),
            words / 2,
            rule_rank == 1,
            rule_rank == 2,
            rule_rank > 2,
            *((tags == column) & (words == 1) for column in range(len(_TAG_GROUPS))),
        ],
        axis=1,
        dtype=np.float32,
    )


def _dictionary(edges: Sequence[Edge], evidence: Evidence) -> Floats:
    sources = {
        source: _headword(evidence.headwords.get(source, _NO_HEADWORD))
        for source in {edge.source for edge in edges}
    }
    rows = [(*sources[edge.source], *(edge.sense or _NO_SENSE)[1:6]) for edge in edges]
    source_origin, senses, rivals, cores, origin, core_rank, gloss_rank, target_origin, reverse = (
        np.array(rows).T
    )
    return np.concatenate(
        [
            _bits(origin, 0, 1, 2, 3, 4, 5),
            _bits(source_origin, 0, 1, 2, 6, 7),
            _bits(target_origin, 0, 1, 2, 3, 6, 7),
            np.stack(
                [
                    origin > 0,
                    core_rank == 1,
                    core_rank == 2,
                    np.log1p(gloss_rank * (gloss_rank < 9)),
                    np.log1p(senses),
                    np.log1p(rivals),
                    np.log1p(cores),
                    np.log1p(reverse),
                ],
                axis=1,
            ),
        ],
        axis=1,
        dtype=np.float32,
    )


def _roles(edges: Sequence[Edge], tokens: Sequence[Token]) -> Floats:
    """Whether a sense's part of speech suits its place, as 工作 is a verb after 要."""
    starts = list(accumulate((len(token.text) for token in tokens), initial=0))
    roles = {(starts[at], starts[at + 1]): token.role for at, token in enumerate(tokens)}
    features = np.zeros((len(edges), 2), np.float32)
    for index, edge in enumerate(edges):
        if edge.sense and edge.sense.tags and (role := roles.get((edge.start, edge.end))):
            features[index, int(set(role).isdisjoint(edge.sense.tags))] = 1
    return features


def _headword(headword: Headword) -> tuple[int, int, int, int]:
    senses = headword.senses
    trusted = sum([bool(sense.origin & _TRUSTED) for sense in senses])
    return headword.origin, len(senses), trusted, sum([sense.core_rank > 0 for sense in senses])


def _bits(flags: NDArray[np.intp], *bits: int) -> NDArray[np.intp]:
    return np.asarray(flags[:, None] >> np.array(bits) & 1, np.intp)


def _counts(pairs: Sequence[tuple[Phrases | None, Rendering | None]]) -> Floats:
    rows = []
    for phrases, found in pairs:
        occurrences, changed, _ = phrases or _NO_PHRASES
        _, times, target_times, cuts, weakest, _ = found or _NO_RENDERING
        rows.append((occurrences, changed, times, target_times, len(cuts) // 2, weakest))
    total, changes, count, target_count, units, lowest = np.array(rows, np.float32).T
    return np.stack(
        [
            count > 0,
            count == 1,
            np.log1p(count) / 2,
            np.log1p(total) / 3,
            np.log((count + 0.2) / (total + 0.6)) * (total > 0) / 2,
            count / (total + 0.5),
            np.log((count + 0.3) / (target_count + 0.3)) / 2,
            changes / (total + 0.5),
            units > 1,
            lowest / 3,
        ],
        axis=1,
        dtype=np.float32,
    )


def _context(
    edges: Sequence[Edge], tokens: Sequence[Token], evidence: Evidence, weights: NDArray[np.float16]
) -> Floats:
    """The context model's view of each edge, with and without the chance of NO_UNIT."""
    features = np.zeros((len(edges), 5), np.float32)
    chosen = [index for index, edge in enumerate(edges) if _is_modelled(edge, evidence)]
    if not chosen:
        return features
    spans: dict[tuple[int, int, str], int] = {}
    groups = np.array([spans.setdefault(_span(edges[index]), len(spans)) for index in chosen])
    starts, ends = np.array([span[:2] for span in spans]).T
    around = context.surroundings([Segment(t.text, t.tags) for t in tokens], starts, ends)
    outcomes = [(edges[index].source, edges[index].target) for index in chosen]
    outcomes += [(span[2], context.NO_UNIT) for span in spans]
    all_groups = np.append(groups, np.arange(len(spans)))
    slots = context.slots(context.pair_keys(outcomes), around[all_groups])
    logits = weights[slots].sum(axis=1, dtype=np.float32)
    overall = context.log_softmax(logits, all_groups)[: len(chosen)]
    among = context.log_softmax(logits[: len(chosen)], groups)
    features[chosen] = np.stack(
        [np.ones_like(among), overall / 2, np.exp(overall), among / 2, np.exp(among)], axis=1
    )
    return features


def _span(edge: Edge) -> tuple[int, int, str]:
    return edge.start, edge.end, edge.source


def _is_modelled(edge: Edge, evidence: Evidence) -> bool:
    if evidence.everyday:
        return bool(edge.everyday) and context.is_modelled(
            edge.source, evidence.everyday[edge.source]
        )
    headword = evidence.headwords.get(edge.source)
    return headword is not None and context.is_core(edge.source, headword)
