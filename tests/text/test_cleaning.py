import pytest

from taigilex.text.cleaning import clean_text


@pytest.mark.parametrize("between", ["", "\u200b"])
@pytest.mark.parametrize("marks", ["\u0301\u0323", "\u0f73\u0f75", "\u0344\u0316"])
def test_a_pile_of_marks_is_cut_short(marks, between):
    cleaned = clean_text("a" + (marks + between) * 50_000 + "好")
    assert len(cleaned) < 70
    assert cleaned.endswith("好")


@pytest.mark.parametrize(
    "text", ["─" * 80, "5 - -3", "伊(ㄧ)", "伊ㄧ是ㄒㄧ˫", "ㄧ、ㄨ、ㄩ", "スーパー店", "好ー啊"]
)
def test_what_only_looks_like_a_slip_stays(text):
    assert clean_text(text) == text


def test_look_alikes():
    assert clean_text("ㄧ、⻑⻘第ー課 saᶰ pn͞g") == "一、長青第一課 saⁿ pn̄g"
