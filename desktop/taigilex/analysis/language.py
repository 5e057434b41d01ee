"""Tell Mandarin from Taiwanese."""

from taigilex.lexicon import Lexicon
from taigilex.phonology import scan
from taigilex.sentence.model import Language


class LanguageDetector:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def detect(self, text: str) -> Language:
        score = sum(each in "伊阮恁咱𪜶佇咧毋袂欲閣攏佮矣仔啥遮遐彼食嘛" for each in text)
        score -= sum(each in "他她們很嗎沒這那在不吃說了" for each in text)
        score += sum(each.tone_typed for run in scan(text) for each in run.syllables)
        return Language.TAIWANESE if score > 0 else Language.MANDARIN
