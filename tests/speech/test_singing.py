import contextlib

import mido
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.speech.singing import cents_off
from taigilex.errors import InputError
from taigilex.sentence import Language, Sentence, Word, WordKind, make_word
from taigilex.speech.singing import octaves_to_fit, parse_numbered, read_midi, sing, transposed
from taigilex.speech.synthesiser import Synthesiser
from taigilex.speech.voicebank import PitchRange, Voicebank


def lyrics(text):
    words = [
        Word(item, item, kind=WordKind.PUNCTUATION) if item in "~," else make_word(item, "", item)
        for item in text.split()
    ]
    return Sentence(text, Language.TAIWANESE, tuple(words))


@pytest.fixture(scope="module")
def singer(builtin_home):
    return Synthesiser(Voicebank.open(builtin_home.voices / "builtin"))


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("1234567", [60, 62, 64, 65, 67, 69, 71]),
        ("1=G 4/4 5, 1 1'", [62, 67, 79]),
        ("1=bB 1 1=Bb 1 1=F# 1 1=C3 1 1=A4 1", [58, 58, 66, 48, 69]),
        ("1=C3/4 1", [60]),
        ("１＝Ｄ　５，　１’ 5\u0323 1\u0307", [57, 74, 57, 74]),
        ("#4 4 b7", [66, 65, 70]),
        ("#4 4 4' n4 #4 | 4", [66, 66, 77, 65, 66, 65]),
        ("1 |: 2 3 :| 4 % 5 is a comment", [60, 62, 64, 62, 64, 65]),
    ],
)
def test_numbered_pitches(text, keys):
    assert [note.key for note in parse_numbered(text)] == keys


@pytest.mark.parametrize(
    ("text", "spans"),
    [
        ("1 - - 2", [(0, 3), (3, 4)]),
        ("1. 2_ 3__ 4\u0333", [(0, 1.5), (1.5, 2), (2, 2.25), (2.25, 2.5)]),
        ("1 0 - 2", [(0, 1), (3, 4)]),
        ("{1_ 2_ 3_} 4", [(0, 1 / 3), (1 / 3, 2 / 3), (2 / 3, 1), (1, 2)]),
        ("1 bpm=120 2", [(0, 1), (1, 1.5)]),
    ],
)
def test_numbered_lengths(text, spans):
    assert np.allclose([note[1:3] for note in parse_numbered("♩=60 " + text)], spans)


def test_slurs_and_ties_carry_a_syllable_on():
    slurred = [note.slurred for note in parse_numbered("(1 2 3) 5 ~ 5 (0 6 5)")]
    assert slurred == [False, True, True, False, True, False, True]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 2\n3 8", "line 2, column 3: '8'"),
        ("- 1", "must follow a note"),
        ("(1 2", "never closed"),
        ("1 2)", r"has no \("),
        ("0 0", "no notes"),
        ("♩=0 1", "tempo"),
    ],
)
def test_bad_notation_names_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_numbered(text)


@given(st.text("0123458-_.,'#b(){}|:~= C♩/\n", max_size=30))
def test_any_notation_gives_notes_in_order_or_a_clear_error(text):
    with contextlib.suppress(InputError):
        edges = [edge for note in parse_numbered(text) for edge in note[1:3]]
        assert edges == sorted(edges)


def track(*beats, channel=0, name=""):
    """One beat for each chord; the release is a note_on of no velocity, as keyboards send it."""
    messages = [mido.MetaMessage("track_name", name=name)]
    for chord in beats:
        messages += [mido.Message("note_on", note=key, channel=channel) for key in chord]
        for at, key in enumerate(chord):
            time = 0 if at else 480
            messages.append(
                mido.Message("note_on", note=key, velocity=0, channel=channel, time=time)
            )
    return mido.MidiTrack(messages)


def save(folder, *tracks):
    mido.MidiFile(tracks=list(tracks), ticks_per_beat=480).save(folder / "歌.mid")
    return folder / "歌.mid"


def test_midi_gives_the_tune_and_follows_its_tempo(tmp_path):
    tempo = mido.MidiTrack([mido.MetaMessage("set_tempo", tempo=1_000_000, time=480)])
    chords, bass = track((72, 76), (74, 77)), track((40,), (43,))
    path = save(tmp_path, tempo, track((81,), (81,), channel=9), chords, track((64,), (67,)), bass)
    assert [note[:3] for note in read_midi(path)] == [(64, 0, 0.5), (67, 0.5, 1.5)]
    assert [note[:3] for note in read_midi(path, 3, tempo=60)] == [(76, 0, 1), (77, 1, 2)]
    with pytest.raises(InputError, match="These have: 3, 4, 5"):
        read_midi(path, track=2)


def test_a_track_named_as_the_tune_wins(tmp_path):
    name = "主旋律".encode("cp950").decode("latin-1")
    assert read_midi(save(tmp_path, track((80,)), track((55,), name=name)))[0].key == 55


def test_a_cut_off_or_empty_midi_file_is_refused(tmp_path):
    path = save(tmp_path, track((60,), (62,)))
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(InputError, match="damaged"):
        read_midi(path)
    with pytest.raises(InputError, match="no notes"):
        read_midi(save(tmp_path, track()))


def test_every_note_is_within_30_cents_and_rests_are_silent(any_home):
    folder = min(any_home.voices.iterdir(), key=lambda path: path.name != "recorded")
    melody = parse_numbered("♩=120 0 5, 1_ 3_ (5 6) 1' 0 3' 2 1 - - -")
    words = lyrics("tshit4 bo5 sng1 gua2 , iah8 hue1 ~ lam5")
    audio = sing(Synthesiser(Voicebank.open(folder)), words, melody)
    assert cents_off(audio, melody).max() < 30
    assert [time.word for time in audio.times] == [0, 1, 2, 3, 5, 6, 8]
    assert not audio.samples[int(3.05 * audio.rate) : int(3.3 * audio.rate)].any()
    assert audio.duration == pytest.approx(melody[-1].end, abs=0.1)
    assert np.abs(audio.samples).max() < 1


def test_longer_lyrics_are_verses_and_any_other_count_is_an_error(singer):
    melody = parse_numbered("1 2")
    assert len(sing(singer, lyrics("a1 i1 u1 e1"), melody).times) == 4
    for words in ("a1", "a1 i1 u1"):
        with pytest.raises(InputError, match="the melody has 2 notes"):
            sing(singer, lyrics(words), melody)


def test_what_cannot_be_sung_is_named(singer):
    unknown = Sentence("㐀", Language.TAIWANESE, (make_word("㐀", "㐀", None),))
    with pytest.raises(InputError, match="㐀 has no known reading"):
        sing(singer, unknown, parse_numbered("1"))
    with pytest.raises(InputError, match="above C6"):
        sing(singer, lyrics("a1"), transposed(parse_numbered("1"), 30))


def test_a_tune_moves_by_octaves_only_when_out_of_reach():
    melody = parse_numbered("1 3 5 1'")
    assert octaves_to_fit(melody, PitchRange(165, 240, 370)) == 0
    assert octaves_to_fit(melody, PitchRange(85, 110, 150)) == -1
