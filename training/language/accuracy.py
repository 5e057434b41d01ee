"""The detector's score, which training prints for the dev split and the benchmark for the test."""

from collections.abc import Sequence
from statistics import fmean

from taigilex.language.detector import LanguageDetector
from taigilex.sentence.model import Language
from training.corpora.builds import Pair


def language_accuracy(detector: LanguageDetector, pairs: Sequence[Pair]) -> float:
    """The percentage right, on both sides of each pair whose sides differ."""
    return 100 * fmean(
        detector.detect(text) is language
        for pair in pairs
        if pair.mandarin and pair.han != pair.mandarin
        for text, language in ((pair.han, Language.TAIWANESE), (pair.mandarin, Language.MANDARIN))
    )
