"""Verdicts and hints in the interface's language."""

from taigilex.gui.i18n import tr
from taigilex.practice.compare.hints import Hint
from taigilex.practice.compare.tone_judge import ToneVerdict


def verdict_names() -> dict[ToneVerdict, str]:
    return {
        ToneVerdict.MATCHES: tr("matches"),
        ToneVerdict.DIFFERS: tr("differs"),
        ToneVerdict.UNCLEAR: tr("unclear"),
    }


def hint_texts() -> dict[Hint, str]:
    return {
        Hint.NONE: "",
        Hint.NO_PITCH: tr("say it a little longer and louder"),
        Hint.LIGHT: tr("say it lightly and briefly"),
        Hint.HIGHER: tr("go higher, and hold it level"),
        Hint.STAY_HIGH: tr("stay high and level, without falling"),
        Hint.FALL: tr("start higher and fall"),
        Hint.FALL_FROM_THERE: tr("start as high, then fall"),
        Hint.LOW: tr("start lower, and let it sink"),
        Hint.RISE: tr("start low, then rise"),
        Hint.RISE_HIGH: tr("rise from the middle to the top"),
        Hint.LOWER_LEVEL: tr("come down to the middle, and hold it level"),
        Hint.MIDDLE: tr("hold it level, in the middle of your voice"),
        Hint.SHORT_LOW: tr("say it lower, and cut it short"),
        Hint.SHORT_HIGH: tr("say it higher, and cut it short"),
    }
