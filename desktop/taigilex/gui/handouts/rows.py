"""Which row of a handout each row of the window becomes."""

from taigilex.exports import rows
from taigilex.gui.columns.style import Row

HANDOUT_ROWS = {
    Row.SOURCE: rows.MANDARIN,
    Row.HAN: rows.CHARACTERS.name,
    Row.CITATION: rows.ROMANISATION.name,
    Row.SPOKEN: rows.AS_SPOKEN.name,
}
