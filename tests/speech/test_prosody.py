import math

import numpy as np
import pytest

from taigilex.errors import InputError
from taigilex.phonology import Sandhi, parse_syllable
from taigilex.sentence import Language, Sentence, SpokenSyllable, Word, WordKind
from taigilex.speech.phones import CATCH
from taigilex.speech.prosody import pitch_contours, plan_alone, plan_sentence


def word(text, sandhi=Sandhi.CHANGED, citation=None):
    spoken = parse_syllable(text)
    syllable = SpokenSyllable(
        "", parse_syllable(citation) if citation else spoken, spoken,
        sandhi=sandhi, ends_group=sandhi != Sandhi.CHANGED,
    )  # fmt: skip
    return Word(text, text, (syllable,))


def kept(text):
    return word(text, Sandhi.CITATION)


def mark(text):
    return Word(text, text, kind=WordKind.PUNCTUATION)


def sentence(*words):
    return Sentence("", Language.TAIWANESE, words)


def plans(*words, **options):
    return [plan for phrase in plan_sentence(sentence(*words), **options) for plan in phrase.plans]


def test_pitch_declines_over_a_phrase_and_resets_after_a_comma():
    phrase = [word("si7")] * 8
    heights = [plan.semitones[2] for plan in plans(*phrase, mark("，"), *phrase)]
    assert heights[0] - heights[7] > 1.5
    assert heights[8] == pytest.approx(heights[0])


def test_a_syllable_lengthens_at_the_end_of_a_group_and_more_at_the_end_of_a_phrase():
    inside, group_end, phrase_end = plans(word("san1"), kept("san1"), kept("san1"))
    assert inside.seconds < group_end.seconds < phrase_end.seconds


@pytest.mark.parametrize("sandhi", [Sandhi.NEUTRAL, Sandhi.FOLLOWING])
def test_a_neutral_syllable_is_short_and_weak(sandhi):
    _, weak, _ = plans(kept("ho2"), word("la3", sandhi), kept("ho2"))
    _, full, _ = plans(kept("ho2"), word("la3"), kept("ho2"))
    assert weak.seconds < 0.9 * full.seconds
    assert weak.gain < full.gain


def test_a_neutral_h_has_no_glottal_stop():
    assert plans(kept("ho2"), word("ah4", Sandhi.NEUTRAL))[1].syllable.final == "a"


def test_a_changed_checked_tone_is_not_the_citation_tone_of_that_number():
    changed = plans(word("lak4"), kept("e5"))[0]
    citation = plans(kept("lak4"), kept("e5"))[0]
    assert np.mean(changed.semitones) < np.mean(citation.semitones) - 1
    assert changed.seconds < citation.seconds


def test_tones_6_and_9_have_contours():
    six, seven, nine = (plan_alone(parse_syllable(f"ang{tone}")) for tone in (6, 7, 9))
    assert six.semitones == seven.semitones
    assert nine.semitones[-1] - nine.semitones[0] > 5


def test_pauses_follow_the_punctuation_and_quotation_marks_make_none():
    words = [kept("a1"), mark("、"), kept("a1"), mark("，"), kept("a1"), mark("。"), mark("」")]
    short, middle, long = (phrase.pause for phrase in plan_sentence(sentence(*words)))
    assert 0 < short < middle < long
    assert len(list(plan_sentence(sentence(word("a1"), mark("「"), kept("a1"))))) == 1


def test_text_without_punctuation_is_given_breaths_at_the_ends_of_groups():
    phrases = list(plan_sentence(sentence(*[word("si7"), word("si7"), kept("si5")] * 30)))
    assert len(phrases) > 3
    assert all(phrase.plans[-1].syllable.tone == 5 for phrase in phrases)
    assert max(len(p.plans) for p in plan_sentence(sentence(*[word("si7")] * 200))) <= 40


def test_a_bare_vowel_stands_apart_but_the_suffix_links():
    _, suffix, bare = plans(word("kin7"), word("a1"), kept("iu5"))
    assert (suffix.before, bare.before) == ("n", CATCH)


def test_by_syllable_gives_each_its_citation_tone_alone():
    words = word("tsia3", citation="tsiah8"), kept("png7")
    first, second = plan_sentence(sentence(*words), by_syllable=True)
    assert first.plans == (plan_alone(parse_syllable("tsiah8")),)
    assert first.pause > 0
    assert second.plans[0].word == 1


def test_a_lone_syllable_is_held_and_falls_as_the_dictionarys_speaker_does():
    level, falling = (plan_alone(parse_syllable(text)) for text in ("sa7", "sa2"))
    assert level.seconds > 0.65
    assert falling.semitones[0] - falling.semitones[-1] > 12


def test_a_word_is_drawn_out_by_itself_and_not_in_running_text():
    name = word("a7"), kept("kong1")
    alone = plans(*name, mark("。"))
    called = plans(*name, mark("，"), word("li1"), word("beh4"), kept("khi3"))[:2]
    assert [plan.to_copy for plan in alone + called] == [True, True, False, False]
    assert all(a.seconds > 1.15 * b.seconds for a, b in zip(alone, called, strict=True))


def test_a_tone_starts_higher_after_a_high_one():
    after_high, after_low = (plans(word(t), word("si7"), kept("si7"))[1] for t in ("si1", "si3"))
    assert after_high.semitones[0] > after_low.semitones[0] + 2


def test_contours_skip_what_is_not_spoken():
    unknown = Word("𠀀", "𠀀", (SpokenSyllable("𠀀", None, None),))
    contours = pitch_contours(sentence(word("a1"), unknown, mark("，"), kept("a2")))
    assert [contour.word for contour in contours] == [0, 3]


@pytest.mark.parametrize("speed", [0.49, 1.51, 0, -1, math.nan, math.inf])
def test_a_speed_out_of_range_is_refused(speed):
    with pytest.raises(InputError, match=r"between 0\.5 and 1\.5"):
        plans(kept("a1"), speed=speed)
