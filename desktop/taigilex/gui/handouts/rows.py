"""Which row of a handout each row of the window becomes."""

from collections.abc import Container

from taigilex.exports import Style, rows
from taigilex.gui.columns.style import Row

HANDOUT_ROWS = {
    Row.SOURCE: rows.MANDARIN,
    Row.HAN: rows.CHARACTERS.name,
    Row.CITATION: rows.ROMANISATION.name,
    Row.SPOKEN: rows.AS_SPOKEN.name,
    Row.ENGLISH: rows.ENGLISH.name,
}


def with_rows(style: Style, shown: Container[Row]) -> Style:
    hidden = frozenset(name for row, name in HANDOUT_ROWS.items() if row not in shown)
    return style._replace(left_out=hidden, glossed=Row.ENGLISH in shown)
