import pytest

from taigilex.lexicon.importers.collection import Collection, Record
from taigilex.lexicon.importers.spoken_tones import in_citation_tones
from taigilex.lexicon.schema import Source


def mended(source, *words):
    collection = Collection()
    for han, reading in [("講話", "kong2-ue7"), ("種", "tsing2"), ("種田", "tsing3-tshan5")]:
        collection.create(han, reading).credit(Source.MOE)
    records = [Record(source, han, [reading]) for han, reading in words]
    return [record.readings[0] for record in in_citation_tones(collection, records)]


@pytest.mark.parametrize(
    ("han", "written", "cited"),
    [
        ("講古", "kong1-koo2", "kong2-koo2"),
        ("種田", "tsing2-tshan5", "tsing3-tshan5"),
        ("種類", "tsing2-lui7", "tsing2-lui7"),  # another reading of the character
        ("開講", "khai1-kong1", "khai1-kong1"),  # a last syllable does not change
    ],
)
def test_a_spoken_tone_becomes_the_citation_tone(han, written, cited):
    assert mended(Source.ITAIGI, (han, written)) == [cited]


def test_an_edited_dictionarys_habitual_reading_stays():
    words = [("講" + second, "kong1-a1") for second in "甲乙丙丁"]
    assert mended(Source.TAIHOA, *words) == ["kong1-a1"] * 4
    assert mended(Source.TAIHOA, words[0]) == ["kong2-a1"]
