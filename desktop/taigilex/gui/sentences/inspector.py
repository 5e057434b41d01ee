"""Beside the columns: the selected syllable's tone, and its word's entry and alternatives."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal

from taigilex.engine.clips import syllable_clip, word_clip
from taigilex.engine.doubts import mark_at, open_mismatches, versions
from taigilex.engine.edits import choose_throughout
from taigilex.gui.columns.arrangement import Place
from taigilex.gui.contours import sentence_contours
from taigilex.gui.dialogs.forms import FormDialog
from taigilex.gui.dictionary.meaning import english_lines
from taigilex.gui.i18n import locale, tr
from taigilex.gui.names import tone_name
from taigilex.gui.sentences.known import Known, look_up, numbered_reading
from taigilex.gui.sentences.open_lesson import Edit, OpenLesson
from taigilex.gui.sentences.overview import overview, weak_spots
from taigilex.gui.sentences.pitch import PitchButton
from taigilex.gui.sentences.remarks import mismatch_remark
from taigilex.gui.sentences.review import Review, VersionsCard
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import (
    BoxContent,
    ScrollPage,
    button,
    column,
    frame,
    heading,
    icon_button,
    paragraph,
    row,
)
from taigilex.gui.widgets.flow import Flow
from taigilex.gui.widgets.star import StarButton
from taigilex.lexicon import Entry
from taigilex.notebook import Item, OwnWord, checked_own_word
from taigilex.phonology import Sandhi
from taigilex.practice.decks import entry_item
from taigilex.sentence import Alternative, Language, Sentence, Word, romanise_syllable
from taigilex.tagger import plain_name
from taigilex.tones.reasons import explain

_LARGEST_PROSE = 1.4  # the panel is narrow
_MOST_SENSES = 4


class Inspector(ScrollPage):
    edited = Signal()
    """Its buttons are about to be replaced, so the focus must go elsewhere."""

    def __init__(self, session: Session, lesson: OpenLesson, review: Review) -> None:
        super().__init__(tr("The selected word"))
        self.place: Place | None = None
        self._source = ""
        self._overview: list[str] | None = None
        self._session, self._lesson, self._review = session, lesson, review
        self._worker = session.worker(self)
        self.show_place(None)

    def show_place(self, place: Place | None) -> None:
        self.place = place
        if place is None:
            self._worker.cancel()
            remarks = weak_spots(self._session, self._lesson.sentences)
            if remarks != self._overview:  # it is asked for at each pause in the typing
                self.set_content(overview(remarks))
            self._overview = remarks
            return
        self._overview = None
        sentence, engine = self._lesson.sentences[place.sentence], self._session.engine
        word, mark = sentence.words[place.word], mark_at(sentence, place.word, place.syllable)
        self._source = word.source

        def work(_: object) -> tuple[Known, list[Sentence]]:
            return look_up(engine.lexicon, word), versions(engine, sentence, mark) if mark else []

        self._worker.run(work, lambda found: self._show(sentence, place, *found))

    def move_boundary(self) -> None:
        def move(sentence: Sentence, place: Place) -> Sentence:
            keeps = sentence.words[place.word].syllables[place.syllable].sandhi == Sandhi.CITATION
            label = Sandhi.CHANGED if keeps else Sandhi.CITATION
            return self._session.engine.pin(sentence, place.word, place.syllable, label)

        if place := self.place:
            self._correct(place, partial(move, place=place))

    def _show(
        self, sentence: Sentence, place: Place, known: Known, offered: list[Sentence]
    ) -> None:
        word = sentence.words[place.word]
        sections = (
            self._doubt(sentence, place, offered),
            self._head(sentence, place, known),
            self._tone(sentence, place),
            self._alternatives(word, sentence, place, known),
            self._entry(word, known),
            self._other_language(sentence, place),
        )
        items = [item for section in sections if section for item in (frame(kind="rule"), *section)]
        self.set_content(column(*items[1:], None, gap=7, margin=12))

    def _doubt(self, sentence: Sentence, place: Place, offered: list[Sentence]) -> list[BoxContent]:
        session, word = self._session, sentence.words[place.word]
        mark = mark_at(sentence, place.word, place.syllable)
        card = [VersionsCard(session, self._review, mark, offered)] if mark else []
        # A syllable that matches no character is told of anywhere in its sentence.
        about_it = [m for m in open_mismatches(sentence) if m.han in word.han + word.source]
        return [*card, *(paragraph(mismatch_remark(each, session.spell)) for each in about_it)]

    def _head(self, sentence: Sentence, place: Place, known: Known) -> list[BoxContent]:
        session, word = self._session, sentence.words[place.word]
        clip = word_clip(sentence, place.word)
        title = row(icon_button("speaker", tr("Play"), partial(session.speaker.say, clip)), gap=0)
        title.insertWidget(0, paragraph(word.han, scale=1.8), 1)
        entry = known.details.entry if known.details else None
        if reading := numbered_reading(word):
            meanings = entry_item(entry)[2:4] if entry else ("", "")
            title.addWidget(StarButton(session, Item(word.han, reading, *meanings)))
        facts = (session.spell(reading), plain_name(word.pos, locale()))
        items: list[BoxContent] = [
            title,
            paragraph("  ·  ".join(filter(None, facts)), "accent", 1.1),
        ]
        if locale() == "en":
            items += self._meaning(word, entry)
        if word.guess and reading:
            doubt = tr("? A guess: no dictionary vouches for this. Check it before you teach it.")
            items.append(paragraph(doubt, "warning"))
        return items

    def _meaning(self, word: Word, entry: Entry | None) -> Sequence[BoxContent]:
        scale = 1.25 * min(self._session.scale, _LARGEST_PROSE)
        if entry and entry.english:
            return english_lines(entry, scale, _MOST_SENSES)
        return [paragraph(word.english, scale=scale)] if word.english else []

    def _tone(self, sentence: Sentence, place: Place) -> list[BoxContent]:
        syllable = sentence.words[place.word].syllables[place.syllable]
        if syllable.citation is None or syllable.spoken is None:
            unknown = tr("? The reading of {han} is unknown, so it is not spoken.")
            return [paragraph(unknown.format(han=syllable.han), "warning")]
        settings, say = self._session.settings, self._session.speaker.say
        pitches = []
        for title, tone, spoken in (
            (tr("On its own"), syllable.citation.tone, False),
            (tr("Here"), syllable.spoken.tone, True),
        ):
            clip = syllable_clip(syllable, citation=not spoken)
            source, at = (sentence, (place.word, place.syllable)) if spoken else (clip, (0, 0))
            written = romanise_syllable(syllable, settings.spelling, settings.numbers, spoken)
            changed = spoken and syllable.sandhi != Sandhi.CITATION
            contour = sentence_contours(source).get(at, ())
            pitches.append(PitchButton(title, f"{written} · {tone_name(tone)}", contour, changed))
            pitches[-1].clicked.connect(lambda _=False, clip=clip: say(clip))
        keeps = syllable.sandhi == Sandhi.CITATION
        move = tr("Join to the next syllable") if keeps else tr("End the tone group here")
        edits = [button(move, self.move_boundary)]
        if syllable.sandhi in (Sandhi.CITATION, Sandhi.CHANGED):
            edits.append(
                button(tr("Make it neutral"), partial(self._pin, place, Sandhi.NEUTRAL), "link")
            )
        if syllable.pinned:
            edits.append(button(tr("Back to automatic"), partial(self._pin, place, None), "link"))
        why = self._prose(explain(syllable.reason, locale()))
        return [row(*pitches, gap=6), why, Flow(edits, 3)]

    def _prose(self, text: str) -> BoxContent:
        return paragraph(text, scale=min(self._session.scale, _LARGEST_PROSE))

    def _alternatives(
        self, word: Word, sentence: Sentence, place: Place, known: Known
    ) -> list[BoxContent]:
        chips = [
            button(
                f"{each.han} {self._session.spell(each.reading)}".strip(),
                partial(self._choose, place, each),
                "chip",
                scale=1.05,
            )
            for each in known.alternatives
        ]
        commands = [button(tr("Type another…"), partial(self._type_another, word, place), "link")]
        if numbered_reading(word):
            remember = partial(self._remember, sentence, place)
            commands.append(button(tr("Always use this"), remember, "link"))
        choices: list[BoxContent] = [Flow(chips, 5)] if chips else []
        return [heading(tr("Use instead")), *choices, Flow(commands, 3)]

    def _entry(self, word: Word, known: Known) -> list[BoxContent]:
        if known.details is None:
            return [paragraph(tr("This word has no entry in the dictionary."), "muted")]
        entry = known.details.entry
        texts = ["、".join(entry.mandarin[:6])]
        texts += [sense.definition for sense in known.details.senses[:3]]
        more = button(tr("Open entry"), partial(self._session.entry_wanted.emit, entry), "link")
        items = [row(heading(tr("Dictionary")), None, more), *map(self._prose, filter(None, texts))]
        return items if locale() == "en" else [*items, *english_lines(entry, 1.0, _MOST_SENSES)]

    def _other_language(self, sentence: Sentence, place: Place) -> list[BoxContent]:
        """The toolbar's choice holds for the whole text, and a handout often mixes the two."""
        if self._lesson.language is not None or len(self._lesson.sentences) < 2:
            return []
        if sentence.language == Language.ENGLISH:  # which is told only when the whole text is
            return []
        other, offer = Language.MANDARIN, tr("This sentence is Mandarin")
        if sentence.language == Language.MANDARIN:
            other, offer = Language.TAIWANESE, tr("This sentence is Taiwanese")
        overrule = partial(self._lesson.overrule_language, place.sentence, other)
        switch = button(offer, self.edited.emit, "link")
        switch.clicked.connect(lambda: overrule())
        return [heading(tr("Wrong language?")), row(switch, None)]

    def _pin(self, place: Place, sandhi: Sandhi | None) -> None:
        pin = partial(self._session.engine.pin, index=place.word, syllable=place.syllable)
        self._correct(place, lambda sentence: pin(sentence, label=sandhi))

    def _correct(self, place: Place, edit: Edit) -> None:
        def if_still_there(sentence: Sentence) -> Sentence:
            """An earlier correction, or new data, may have reshaped the sentence meanwhile."""
            words = sentence.words[place.word :]
            there = words and words[0].source == source and words[0].syllables[place.syllable :]
            return edit(sentence) if there else sentence

        source = self._source
        self.edited.emit()
        self._lesson.correct(place.sentence, if_still_there)

    def _choose(self, place: Place, choice: Alternative) -> None:
        engine = self._session.engine
        self._correct(place, lambda sentence: engine.choose(sentence, place.word, choice))

    def _type_another(self, word: Word, place: Place) -> None:
        shown = self._session.spell_for_typing(numbered_reading(word))

        def submit(han: str, reading: str) -> None:
            if reading.strip() and (reading != shown or han == word.han):
                han, reading = checked_own_word(OwnWord(han, reading))[:2]
            else:  # new characters under the old reading: they are read afresh
                reading = ""
            self._choose(place, Alternative(han, reading))

        advice = tr("Type the reading in POJ or Tâi-lô, or leave it empty to have it looked up.")
        fields = {tr("Characters"): word.han, tr("Reading"): shown}
        FormDialog(self, tr("Another word or reading"), fields, submit, advice)

    def _remember(self, sentence: Sentence, place: Place) -> None:
        session = self._session

        def done(_: None) -> None:
            self._lesson.correct_kept(partial(choose_throughout, sentence, place.word))
            session.own_words_changed()
            session.notice.emit(tr("Remembered. It is in the notebook, under My words."))

        self.edited.emit()
        session.worker(self).run(lambda _: session.engine.remember(sentence, place.word), done)
