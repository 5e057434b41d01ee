"""What the listening drills say."""

from textwrap import wrap

from taigilex.gui.dictionary.meaning import own_language_first
from taigilex.gui.i18n import tr
from taigilex.gui.names import tone_name, tone_shape
from taigilex.gui.session import Session
from taigilex.phonology import Syllable, spell
from taigilex.practice.drills import DrillKind, DrillWord, Question

_LINE_OF_A_BUTTON = 26  # characters


def drill_names() -> dict[DrillKind, str]:
    return {
        DrillKind.SYLLABLES: tr("Tones of syllables"),
        DrillKind.WORDS: tr("Tones of real words"),
        DrillKind.PAIRS: tr("Pairs that differ only in tone"),
        DrillKind.CHANGES: tr("Tone change"),
    }


class DrillWording:
    def __init__(self, session: Session) -> None:
        self._session = session

    def spelt(self, syllable: Syllable) -> str:
        return spell(syllable, self._session.settings.spelling, self._session.settings.numbers)

    def task(self, kind: DrillKind) -> str:
        return {
            DrillKind.SYLLABLES: tr("Which tone do you hear?"),
            DrillKind.WORDS: tr("Which tone does the word end on?"),
            DrillKind.PAIRS: tr("Which word do you hear?"),
            DrillKind.CHANGES: tr("Which tone will it change to?"),
        }[kind]

    def advice(self, question: Question | None, answered: bool) -> str:
        if question is None:
            return tr("Press Start, listen, then choose an answer or type its number.")
        if not answered:
            return tr("Choose an answer or type its number. R plays it again.")
        advice = tr("Choose any answer to compare it. Enter goes on.")
        for other in question.right[1:]:
            advice = f"{tr('Another accent says {tone}.').format(tone=tone_name(other))}\n{advice}"
        return advice

    def word_lines(self, word: DrillWord) -> list[str]:
        entry = word.entry
        meaning, _ = own_language_first("、".join(entry.mandarin[:2]), entry.english[0])
        headword = f"{entry.han} {self._session.spell(entry.reading)}"
        return [headword, *wrap(meaning, _LINE_OF_A_BUTTON)]

    def about(self, question: Question, answered: bool) -> str:
        """The word, once that gives nothing away."""
        if question.kind == DrillKind.CHANGES or (question.kind == DrillKind.WORDS and answered):
            headword, *meaning = self.word_lines(question.word)
            text = f"{headword}  ·  {' '.join(meaning)}"
            if answered:
                return text
            first = tr("On its own, {syllable} has {tone}.")
            syllable = question.syllable
            alone = first.format(syllable=self.spelt(syllable), tone=tone_name(syllable.tone))
            return f"{text}\n{alone}"
        return ""

    def verdict(self, question: Question, chosen: int) -> str:
        is_right, syllable = chosen in question.right, question.syllable
        if question.kind == DrillKind.CHANGES:
            tone = chosen if is_right else question.right[0]
            changed = question.in_tone(tone) or syllable
            answer = f"{self.spelt(syllable)} → {self.spelt(changed)}"
        else:
            tone, answer = syllable.tone, self.spelt(syllable)
        wrong = tone_name(chosen)
        if question.kind == DrillKind.PAIRS:
            wrong, answer = (
                self.word_lines(w)[0] for w in (question.words[chosen - 1], question.word)
            )
        right = tr("Right: {answer}, {shape}")
        verdict = right if is_right else tr("Not {chosen}. It was {answer}, {shape}")
        answer = f"{answer}, {tone_name(tone)}"
        return verdict.format(answer=answer, chosen=wrong, shape=tone_shape(tone))
