"""Uses all that docs/library.md names. To promise more, add a row to CALLS, VALUES or FIELDS."""

import re
from pathlib import Path

import numpy as np
import pytest
import soundfile

import taigilex
from taigilex import Taigilex, romanise
from tests.promises import documented

keywords = dict  # so that a row reads like the call that it makes


class Given:
    """An argument that can be made only while the test runs, from pytest's `request`."""

    def __init__(self, make):
        self.make = make


def fixture(name):
    return Given(lambda request: request.getfixturevalue(name))


def sentence_of(text):
    return Given(lambda request: request.getfixturevalue("engine").read(text))


MEAL = sentence_of("食飯")
MEALS = Given(
    lambda request: request.getfixturevalue("engine").passage("食飯。食飽。", "taiwanese")
)
STAGES = []


def note_stage(stage, share):
    STAGES.append((stage, share))


def reported_progress():
    return bool(STAGES) and all(stage and 0 <= share <= 1 for stage, share in STAGES)


def tones(sentence):
    return romanise(sentence, "tailo", numbers=True)


def plain_duration():
    """Of MEAL with every option at its default."""
    with Taigilex() as engine:
        return engine.speak(engine.read("食飯")).duration


# The name, its arguments, and what must hold of the result. These run on the built-in data.
CALLS = [
    (
        "convert",
        keywords(text="tsia̍h", source="tailo", target="poj", numbers=True),
        lambda text: text == "chiah8",
    ),
    (
        "romanise",
        keywords(sentence=MEAL, spelling="poj", numbers=True, spoken=True),
        lambda text: text == "chia3-png7",
    ),
    (
        "Taigilex.translate",
        keywords(text="這偌濟錢？", source="taiwanese", to="english", method="phrases"),
        lambda sentence: sentence.text == "How much is this?",
    ),
    ("to_json", keywords(sentence=MEAL), lambda record: record["tailo"] == "tsia̍h-pn̄g"),
    (
        "Taigilex.lookup",
        keywords(query="今天", limit=1),
        lambda found: [e.han for e in found] == ["今仔日"],
    ),
    ("Taigilex.read", keywords(text="雞", accent="quanzhou"), lambda s: tones(s) == "kue1"),
    ("Taigilex.read", keywords(text="山", reading="literary"), lambda s: tones(s) == "san1"),
    ("Taigilex.read", keywords(text="食 飯", segmented=True), lambda s: len(s.words) == 2),
    ("Taigilex.translate", keywords(text="今仔日", to="mandarin"), lambda s: s.text == "今天"),
    (
        "Taigilex.translate",
        keywords(text="雞", accent="quanzhou"),
        lambda s: tones(s).startswith("kue1"),
    ),
    ("Taigilex.translate", keywords(text="山", reading="literary"), lambda s: tones(s) == "san1"),
    ("Taigilex.analyse", keywords(text="他們", language="taiwanese"), lambda s: s.text == "他們"),
    (
        "Taigilex.analyse",
        keywords(text="雞", accent="quanzhou"),
        lambda s: tones(s).startswith("kue1"),
    ),
    ("Taigilex.analyse", keywords(text="山", reading="literary"), lambda s: tones(s) == "san1"),
    (
        "Taigilex.passage",
        keywords(text="今仔日。伊。", language="taiwanese", to="mandarin"),
        lambda each: [s.text for s in each] == ["今天。", "他。"],
    ),
    (
        "Taigilex.passage",
        keywords(text="雞", accent="quanzhou"),
        lambda each: tones(next(each)).startswith("kue1"),
    ),
    (
        "Taigilex.passage",
        keywords(text="山", reading="literary"),
        lambda each: tones(next(each)) == "san1",
    ),
    (
        "Taigilex.passage",
        keywords(text="食 飯", language="taiwanese", segmented=True),
        lambda each: len(next(each).words) == 2,
    ),
    ("Taigilex.passage", keywords(text="1. 山", plain=True), lambda each: len(list(each)) == 2),
    (
        "Taigilex.speak",
        keywords(sentence=MEAL, speed=0.5, voice="builtin"),
        lambda audio: audio.duration > 1.3 * plain_duration(),
    ),
    (
        "Taigilex.speak",
        keywords(sentence=MEAL, by_syllable=True),
        lambda audio: audio.times[1].start - audio.times[0].end > 0.1,
    ),
    (
        "Taigilex.export",
        keywords(sentences=MEALS, path="a.wav", speed=0.5, voice="builtin", by_syllable=True),
        lambda lacking: not lacking and soundfile.info("a.wav").duration > 3 * plain_duration(),
    ),
]

# The same, on a new home and a mirror of tiny packs.
BUILDING_CALLS = [
    (
        "Taigilex",
        keywords(home="new", progress=note_stage),
        lambda engine: (
            engine.close() is None and Path("new/lexicon.db").is_file() and reported_progress()
        ),
    ),
    (
        "Taigilex.setup",
        keywords(packs=["dictionary"], sources=fixture("mirror"), progress=note_stage),
        lambda _: reported_progress() and has_the_dictionary(),
    ),
    ("Taigilex.close", {}, lambda result: result is None),
]


def has_the_dictionary():
    with Taigilex() as engine:
        return "moe" in engine.lookup("跤")[0].sources


def is_our_error(kind):
    return issubclass(kind, taigilex.TaigilexError)


VALUES = {
    "TaigilexError": lambda kind: issubclass(kind, Exception),
    "InputError": is_our_error,
    "DataError": is_our_error,
    "PlaybackError": is_our_error,
    "__version__": lambda version: re.match(r"\d+\.\d+", version),
}

# A path from one of the `records` below, and the value there or a check of it.
FIELDS = {
    "entry.han": "今仔日",
    "entry.reading": "kin1-a2-jit8",
    "entry.mandarin": lambda words: "今天" in words,
    "entry.english": lambda words: "today" in words,
    "entry.match": "exact",
    "entry.note": "",
    "entry.model_written": True,
    "entry.via_mandarin": False,
    "entry.sources": lambda sources: "core" in sources,
    "sentence.input": "今天很冷",
    "sentence.language": "mandarin",
    "sentence.role": "text",
    "sentence.text": lambda text: text.startswith("今仔日"),
    "sentence.words.0.han": "今仔日",
    "sentence.english": None,
    "translation.sure": True,
    "word.source": "今天",
    "word.han": "今仔日",
    "word.pos": "Nd",
    "word.kind": "word",
    "word.english": "today",
    "word.guess": False,
    "word.syllables.2.han": "日",
    "word.alternatives.0.han": lambda han: isinstance(han, str) and han,
    "word.alternatives.0.reading": lambda reading: reading[-1].isdigit(),
    "syllable.han": "今",
    "syllable.sandhi": "changed",
    "syllable.ends_group": False,
    "syllable.citation.initial": "k",
    "syllable.citation.final": "in",
    "syllable.citation.tone": 1,
    "syllable.spoken.numbered": "kin7",
    "audio.samples": lambda samples: samples.dtype == np.float32 and samples.ndim == 1,
    "audio.rate": lambda hertz: 8000 <= hertz <= 48000,
    "audio.duration": lambda seconds: 0.5 < seconds < 3,
    "audio.times.1.word": 0,
    "audio.times.1.syllable": 1,
    "audio.times.1.start": lambda seconds: 0.05 < seconds < 1,
    "audio.times.1.end": lambda seconds: 0.1 < seconds < 1,
}


def find(name, engine):
    owner, _, member = name.rpartition(".")
    return getattr(engine if owner else taigilex, member)


def check_call(row, engine, request):
    name, arguments, holds = row
    made = {k: v.make(request) if isinstance(v, Given) else v for k, v in arguments.items()}
    STAGES.clear()
    assert holds(find(name, engine)(**made))


def label(row):
    return f"{row[0]}({','.join(row[1])})"


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def _builtin_by_default(builtin_home, monkeypatch):
    monkeypatch.setenv("TAIGILEX_HOME", str(builtin_home.root))


@pytest.mark.usefixtures("_builtin_by_default")
@pytest.mark.parametrize("row", CALLS, ids=label)
def test_a_call(row, engine, request):
    check_call(row, engine, request)


@pytest.mark.usefixtures("mirror")
@pytest.mark.parametrize("row", BUILDING_CALLS, ids=label)
def test_a_call_that_builds(row, request):
    with Taigilex() as engine:
        check_call(row, engine, request)


@pytest.mark.parametrize("name", VALUES)
def test_a_value(name):
    assert VALUES[name](getattr(taigilex, name))


@pytest.fixture(scope="module")
def records(engine):
    sentence = engine.translate("今天很冷")
    return {
        "entry": engine.lookup("今天")[0],
        "sentence": sentence,
        "translation": engine.translate("How much is this?", source="english").english,
        "word": sentence.words[0],
        "syllable": sentence.words[0].syllables[0],
        "audio": engine.speak(sentence),
    }


@pytest.mark.parametrize("path", FIELDS)
def test_a_field(records, path):
    record, *steps = path.split(".")
    value = records[record]
    for step in steps:
        value = value[int(step)] if step.isdigit() else getattr(value, step)
    expected = FIELDS[path]
    assert expected(value) if callable(expected) else value == expected


@pytest.mark.usefixtures("_builtin_by_default")
def test_the_pages_example_runs():
    exec(re.search("```python\n(.*?)```", documented.page("library.md"), re.DOTALL)[1], {})
    assert Path("lesson.mp3").stat().st_size > 1000


def test_all_that_the_page_names_is_used_here():
    used = set(VALUES)
    for name, arguments, _ in CALLS + BUILDING_CALLS:
        used |= {name, *(f"{name}({argument})" for argument in arguments)}
    for path in FIELDS:
        record, *steps = path.split(".")
        used |= {f"{record}.{step}" for step in steps}
    assert documented.library_names() - used == set()


def test_all_that_the_package_exports_is_on_the_page():
    assert set(taigilex.__all__) - documented.library_names() == set()
