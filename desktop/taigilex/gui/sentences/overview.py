"""The side panel while nothing is selected: the lesson's weak spots, and what the marks mean."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLayout

from taigilex.engine.doubts import open_mismatches
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.remarks import mismatch_remark, silence_remark
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import column, label, paragraph
from taigilex.sentence import Sentence

_MOST_LISTED = 6


def weak_spots(session: Session, sentences: Sequence[Sentence]) -> list[str]:
    mismatches = dict.fromkeys(each for one in sentences for each in open_mismatches(one))
    remarks = [mismatch_remark(each, session.spell) for each in list(mismatches)[:_MOST_LISTED]]
    return list(filter(None, (silence_remark(sentences), *remarks)))


def overview(remarks: Sequence[str]) -> QLayout:
    return column(
        *(paragraph(remark, "warning") for remark in remarks),
        label(tr("Click to hear"), scale=1.2),
        paragraph(tr("A character plays its word, and a reading plays its syllable."), "muted"),
        paragraph(
            tr("This panel then tells why the tone changed, and lets you correct it."), "muted"
        ),
        8,
        label(tr("What the marks mean"), scale=1.2),
        paragraph(tr("Bold and underlined: a changed tone. Dotted: a neutral tone."), "muted"),
        paragraph(tr("A bracket is a tone group: its last full syllable keeps its tone."), "muted"),
        paragraph(
            tr("Dashes and a question mark: a guess, or a reading that is unknown."), "muted"
        ),
        paragraph(tr("A small ring: a doubtful place. F7 plays two versions of it."), "muted"),
        None,
        margin=14,
    )
