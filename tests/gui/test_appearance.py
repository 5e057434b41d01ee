"""Translations, fonts, colours and the columns' layout."""

import re
import unicodedata
from dataclasses import replace
from itertools import pairwise

import pytest
from fontTools.ttLib import TTFont
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage, QTextLayout

from taigilex.exports.fonts import font_files
from taigilex.gui import theme
from taigilex.gui.columns.layout import lay_out
from taigilex.gui.columns.style import ColumnStyle, Metrics
from taigilex.gui.columns.view import ColumnsView
from taigilex.gui.fonts import font, install_fonts, legible
from taigilex.gui.i18n import install_language, language_for, tr
from taigilex.phonology import FINALS, INITIALS, Sandhi, Spelling, Syllable, spell
from taigilex.sentence import Doubt, Language, Sentence, Word, WordKind, make_word
from training.gui.interface_text import read_catalogue, source_texts


@pytest.fixture(autouse=True)
def _fonts(qapp):
    install_fonts()


def test_nothing_is_untranslated_and_the_compiled_file_is_current():
    catalogue = read_catalogue()
    assert list(catalogue) == source_texts()
    install_language("zh_TW")
    compiled = {source: tr(source) for source in catalogue}
    install_language("en")
    assert compiled == catalogue
    for source, translation in catalogue.items():
        assert set(re.findall(r"\{\w+}", source)) == set(re.findall(r"\{\w+}", translation))


@pytest.mark.parametrize(
    ("system", "ours"),
    [
        (["zh-Hant-TW"], "zh_TW"),
        (["en-GB", "zh-TW"], "en"),
        (["ja", "nan-TW"], "zh_TW"),
        ([], "en"),
    ],
)
def test_the_language_follows_the_system(system, ours):
    assert language_for(system) == ours


def glyph_runs(text):
    layout = QTextLayout(text, font())
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return layout.glyphRuns()


def test_our_own_fonts_have_every_built_in_character(engines, builtin_home):
    words = engines(builtin_home).lexicon.query("SELECT han FROM entries")
    characters = {character for (han,) in words for character in han}
    ours = set().union(*(TTFont(file, lazy=True).getBestCmap() for file in font_files()))
    lacking = {character for character in characters if ord(character) not in ours}
    assert {each for each in lacking if unicodedata.category(each) != "Co"} == set()


def test_qt_draws_every_spelling_and_the_rare_characters_from_our_fonts():
    syllables = [Syllable("tsh", final, 8) for final in FINALS]
    syllables += [Syllable(initial, "ioo", tone) for initial in INITIALS for tone in range(1, 10)]
    written = "".join(spell(syllable, spelling) for syllable in syllables for spelling in Spelling)
    for run in glyph_runs("a".join(set(written + "𪜶𠢕𤆬𰣻𣍐𢻷这说们"))):
        assert 0 not in run.glyphIndexes()
        assert run.rawFont().familyName() in font().families()


def test_a_character_that_no_font_has_gets_a_stand_in():
    assert legible("𪜶\U0003fffd好") == "𪜶〓好"


def ink(text):
    (run,) = glyph_runs(text)
    pairs = zip(run.glyphIndexes(), run.positions(), strict=True)
    return [run.rawFont().pathForGlyph(g).boundingRect().translated(at) for g, at in pairs]


def test_marks_sit_where_they_belong():
    a, stroke = ink("a̍")
    assert stroke.bottom() < a.top()
    assert a.left() < stroke.left() < stroke.right() < a.right()
    o, dot = ink("ó͘")
    assert dot.left() >= o.right() - 0.1
    assert dot.center().y() < o.center().y()
    assert ink("i̍")[-1].top() < ink("i")[0].top() - 0.15 * a.height()


def test_the_theme_follows_the_system_unless_one_is_chosen(qapp, monkeypatch):
    monkeypatch.setattr(qapp.styleHints(), "colorScheme", lambda: Qt.ColorScheme.Dark)
    theme.apply_theme("system")
    assert qapp.palette().window().color().name() == theme.DARK.window
    theme.apply_theme("light")
    assert qapp.palette().window().color().name() == theme.LIGHT.window


def luminance(colour):
    parts = QColor(colour).getRgbF()[:3]
    red, green, blue = (c / 12.92 if c < 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in parts)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


@pytest.mark.parametrize("colours", [theme.LIGHT, theme.DARK])
def test_text_has_the_contrast_that_wcag_asks(colours):
    for text in (colours.text, colours.muted, colours.accent, colours.changed, colours.warning):
        for ground in (colours.window, colours.surface, colours.selected, colours.speaking):
            dark, light = sorted(map(luminance, (text, ground)))
            assert (light + 0.05) / (dark + 0.05) >= 4.5, (text, ground)


def test_guesses_doubts_and_changed_tones_are_marked_even_with_one_colour(qtbot, monkeypatch):
    black = dict.fromkeys(("text", "muted", "changed", "warning"), "#000000")
    monkeypatch.setattr(theme, "_current", replace(theme.LIGHT, **black))
    plain = make_word("好", "好", "ho2")
    variants = [plain, plain._replace(guess=True), make_word("好", "好", None)] + [
        plain._replace(syllables=(plain.syllables[0]._replace(sandhi=sandhi),))
        for sandhi in (Sandhi.CHANGED, Sandhi.NEUTRAL)
    ]
    variants.append(plain._replace(syllables=(plain.syllables[0]._replace(doubt=Doubt.TONE),)))
    view = ColumnsView(ColumnStyle(doubts=True))
    qtbot.addWidget(view)
    view.resize(300, 150)
    pictures = set()
    for word in variants:
        view.set_sentences([Sentence("好", Language.TAIWANESE, (word,))])
        grey = view.grab().toImage().convertToFormat(QImage.Format.Format_Grayscale8)
        pictures.add(bytes(grey.constBits()))
    assert len(pictures) == len(variants)


@pytest.mark.parametrize("width", [330, 500, 900])
def test_columns_wrap_like_text(width):
    comma = Word("，", "，", kind=WordKind.PUNCTUATION)
    words = (make_word("今天", "今仔日", "kin1-a2-jit8"), comma) * 9
    block = lay_out(Sentence("", Language.MANDARIN, words), Metrics(ColumnStyle()), width)
    assert len(block.lines) > 1
    for line in block.lines:
        assert line.cells[0].syllable and line.cells[0].index == 0
        assert line.cells[-1].x + line.cells[-1].width <= width
        assert all(a.x + a.width <= b.x + 1e-6 for a, b in pairwise(line.cells))
