"""The published packs import whole."""

import pytest

from taigilex.install.manifest import pack_files
from taigilex.install.packs import download_size
from taigilex.lexicon import LOCALITIES, TOPIC_GROUPS


def test_every_clip_of_the_voice_can_be_fetched_within_its_budget():
    from taigilex.speech.voices.recorded_voice import needed_clips

    assert len(pack_files("voice")) == len(needed_clips())
    assert download_size("voice") <= 100_000_000


def test_no_entry_shows_a_private_use_character(lexicon):
    assert lexicon.query("SELECT han FROM entries WHERE han GLOB '*[\ue000-\uf8ff]*'") == []


@pytest.mark.packs
@pytest.mark.parametrize(
    ("table", "least"),
    [
        ("examples WHERE source = 'moe'", 17_696), ("senses WHERE source = 'moe'", 23_000),
        ("spellings WHERE kind = 'variant'", 3_000), ("local_words", 12_200),
        ("relations", 5_000), ("names WHERE kind = 'surname'", 2_500),
        ("entries WHERE sources LIKE '%taihoa%'", 55_000),
    ],
)  # fmt: skip
def test_rows_arrive(packs_lexicon, table, least):
    assert packs_lexicon.query(f"SELECT count(*) FROM {table}")[0][0] >= least


@pytest.mark.packs
def test_an_entry_has_all_its_parts(packs_lexicon):
    hen = packs_lexicon.details(packs_lexicon.search("雞")[0])
    assert {form.locality for form in hen.local_readings} == set(LOCALITIES)
    assert packs_lexicon.details(packs_lexicon.search("食")[0]).senses[0].examples
    assert {"moe", "taihoa"} <= set(hen.entry.sources)
    hospital = packs_lexicon.details(packs_lexicon.search("病院")[0])
    assert {form.locality for form in hospital.local_words[0].forms} == set(LOCALITIES)


@pytest.mark.packs
def test_every_topic_but_the_railway_lines_has_an_english_name(packs_lexicon):
    topics = packs_lexicon.topics()
    assert {topic.group for topic in topics} == set(TOPIC_GROUPS)
    for topic in topics:
        assert topic.english.isascii() or any(word in topic.name for word in "線軌運路")
    assert len(packs_lexicon.in_topic(topics[0].name)) == topics[0].size
