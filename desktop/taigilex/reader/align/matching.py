"""The cheapest pairing of two sequences, in time that grows with their length, not its square."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from math import inf

IndexPair = tuple[int | None, int | None]
"""An index into each sequence, or None on the side that lacks the item."""

GAP = 1.0
"""The cost of leaving an item unpaired; other costs are relative to it."""

# Both were chosen, not tuned.
_ANCHOR = 4  # items
_BAND = 50  # items on each side of the diagonal between two anchors

# The steps of a path through the table of costs. A tie goes to the earlier.
_PAIRED, _ROW_ALONE, _COLUMN_ALONE = range(3)


def pair_up(
    first: Sequence[str], second: Sequence[str], cost: Callable[[int, int], float]
) -> Iterator[IndexPair]:
    """Runs that occur once in each sequence are paired first, then what lies between them."""
    i = j = 0
    for next_i, next_j in _anchors(first, second):
        yield from _between(range(i, next_i), range(j, next_j), cost)
        yield next_i, next_j
        i, j = next_i + 1, next_j + 1
    yield from _between(range(i, len(first)), range(j, len(second)), cost)


def _unique_runs(items: Sequence[str]) -> dict[tuple[str, ...], int]:
    runs = [tuple(items[start : start + _ANCHOR]) for start in range(len(items) - _ANCHOR + 1)]
    counts = Counter(runs)
    return {run: start + 1 for start, run in enumerate(runs) if counts[run] == 1}


def _anchors(first: Sequence[str], second: Sequence[str]) -> list[tuple[int, int]]:
    """The most unique runs that are in the same order on both sides, by patience sorting."""
    others = _unique_runs(second)
    shared = [(i, others[run]) for run, i in _unique_runs(first).items() if run in others]
    tails: list[int] = []
    last_of_length: list[int] = []
    before: list[int] = []
    for index, (_, j) in enumerate(shared):
        length = bisect_left(tails, j)
        before.append(last_of_length[length - 1] if length else -1)
        tails[length : length + 1] = [j]
        last_of_length[length : length + 1] = [index]
    chain = []
    index = last_of_length[-1] if shared else -1
    while index >= 0:
        chain.append(shared[index])
        index = before[index]
    return chain[::-1]


def _between(rows: range, columns: range, cost: Callable[[int, int], float]) -> list[IndexPair]:
    """Edit distance in a band, which is wide enough for any two rows in turn to overlap."""
    if not rows or not columns:
        return [*((i, None) for i in rows), *((None, j) for j in columns)]
    band = _BAND + len(columns) // len(rows)
    above = {column: column * GAP for column in range(min(band, len(columns)) + 1)}
    steps: list[tuple[int, bytearray]] = [(0, bytearray([_COLUMN_ALONE]) * len(above))]
    for row, i in enumerate(rows, 1):
        middle = row * len(columns) // len(rows)
        low, high = max(0, middle - band), min(len(columns), middle + band)
        costs: dict[int, float] = {}
        steps.append((low, bytearray()))
        for column in range(low, high + 1):
            diagonal = above.get(column - 1)
            costs[column], step = min(
                (inf if diagonal is None else diagonal + cost(i, columns[column - 1]), _PAIRED),
                (above.get(column, inf) + GAP, _ROW_ALONE),
                (costs.get(column - 1, inf) + GAP, _COLUMN_ALONE),
            )
            steps[row][1].append(step)
        above = costs
    return _trace(rows, columns, steps)


def _trace(rows: range, columns: range, steps: list[tuple[int, bytearray]]) -> list[IndexPair]:
    """`steps` has each row's first column in the band, and the best step into each cell."""
    links: list[IndexPair] = []
    row, column = len(rows), len(columns)
    while row or column:
        low, taken = steps[row]
        step = taken[column - low]
        takes_row, takes_column = step != _COLUMN_ALONE, step != _ROW_ALONE
        if takes_row:
            row -= 1
        if takes_column:
            column -= 1
        links.append((rows[row] if takes_row else None, columns[column] if takes_column else None))
    return links[::-1]
