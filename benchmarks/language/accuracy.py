"""Accuracy of language detection on the MOE test. `benchmarks.reader.reading` prints it."""

from pathlib import Path

from taigilex.language.detector import LanguageDetector
from taigilex.lexicon import Lexicon
from training.corpora.builds import moe_examples
from training.language.accuracy import language_accuracy


def report(lexicon: Lexicon, sources: Path) -> list[tuple[str, float]]:
    pairs = moe_examples("test", sources)
    return [("language", language_accuracy(LanguageDetector(lexicon), pairs))]
