"""What the window says of a lesson's weak spots: silence, doubts and the writer's readings."""

from collections.abc import Callable, Iterable

from taigilex.engine.doubts import count_unchecked
from taigilex.gui.i18n import tr
from taigilex.sentence import Mismatch, Sentence, silent_parts

_MOST_NAMED = 12


def silence_remark(sentences: Iterable[Sentence]) -> str:
    """Empty when everything is spoken."""
    parts = list(dict.fromkeys(part for each in sentences for part in silent_parts(each)))
    named = " ".join(parts[:_MOST_NAMED]) + " …" * (len(parts) > _MOST_NAMED)
    return tr("Shown but not spoken: {parts}").format(parts=named) if parts else ""


def unchecked_warning(sentences: Iterable[Sentence]) -> str:
    """For an export; empty when nothing is left to check."""
    count = count_unchecked(sentences)
    warning = tr("Doubtful places not yet checked: {count}. F7 steps through them.")
    return warning.format(count=count) if count else ""


def mismatch_remark(mismatch: Mismatch, spell: Callable[[str], str]) -> str:
    remarks = {
        "word": tr("The text gives {given} for {han}, but in this word it is {expected}."),
        "tone": tr("The text gives {given} for {han}; the dictionary's tone is {expected}."),
        "missing": tr("The text's romanisation leaves out {han} ({expected})."),
        "extra": tr("The text's romanisation has {given}, which matches no character."),
    }
    other = tr("The text gives {given} for {han}; the dictionary has {expected}.")
    return remarks.get(mismatch.verdict, other).format(
        han=mismatch.han, given=mismatch.given, expected=spell(mismatch.expected)
    )
