"""Puts dev sentences through the steps that the product takes before and after decoding."""

from collections.abc import Iterator
from pathlib import Path

from taigilex.documents.document import Wording
from taigilex.engine.languages import Choices, Languages
from taigilex.english.decoder.features import Route
from taigilex.english.tokens.source_text import SourceText
from taigilex.english.translating.evidence import english_glosses
from taigilex.english.translating.through_mandarin import ThroughMandarin
from taigilex.english.translating.translator import Attempt, PairTranslator
from taigilex.lexicon import Lexicon
from taigilex.sentence import Language, Sentence, sentence_spans
from training.corpora.english_pairs import basic_examples, cantonese_pairs, read_packs, written_dev


def dev_texts(route: Route, sources: Path) -> Iterator[tuple[str, str]]:
    """Each source that is one sentence, with its reference."""
    triples = written_dev("everyday-taiwanese")
    if route == Route.FROM_CANTONESE:
        texts = [pair[1:3] for pair in cantonese_pairs(read_packs(sources), "dev")]
        texts += [(cantonese, english) for cantonese, english in written_dev("everyday-cantonese")]
    elif route == Route.FROM_MANDARIN:
        texts = [(each.romanisation, each.english) for each in basic_examples(sources, "dev")]
        texts += [(taiwanese, english) for taiwanese, _, english in triples]
    else:
        texts = [(english, mandarin) for _, mandarin, english in triples]
    return (each for each in texts if len(list(sentence_spans(each[0]))) == 1)


class DevTranslator:
    """Its Mandarin route starts from Taiwanese, and its English one ends in it."""

    def __init__(self, lexicon: Lexicon, pairs: PairTranslator) -> None:
        self._languages, self._through = Languages(lexicon), ThroughMandarin(pairs, lexicon)

    def source(self, text: str, route: Route) -> SourceText:
        if route == Route.FROM_CANTONESE:
            return self._through.pairs.cantonese_source(text)
        if route == Route.FROM_ENGLISH:
            entries = list(english_glosses(text, self._languages.lexicon))
            return self._through.english_source(text, entries)
        sentence = self._analysed(text, Language.TAIWANESE, Language.MANDARIN)
        return self._through.taiwanese_source(sentence.words, sentence.text)

    def result(self, text: str, route: Route) -> tuple[str, Attempt]:
        attempt = self._through.pairs.attempt(self.source(text, route), route)
        if route == Route.FROM_CANTONESE:
            return attempt.text, attempt
        if route == Route.FROM_ENGLISH:
            said = self._analysed(attempt.text, Language.MANDARIN, Language.TAIWANESE)
            return said.text, self._through.checked(attempt, route, said.words, attempt.text, text)
        read = self._analysed(text, Language.TAIWANESE, Language.MANDARIN)
        checked = self._through.from_taiwanese(read.words, read.text, attempt)
        return checked.text, checked

    def _analysed(self, text: str, language: Language, to: Language) -> Sentence:
        choices = Choices(language, to, glosses=to == Language.MANDARIN)
        return self._languages.analyse(Wording(text), choices)
