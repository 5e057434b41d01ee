import textwrap

import pytest

from taigilex.documents.paragraphs import paragraphs_of_text
from taigilex.documents.wrapping import unwrapped

HAN = (
    "今仔日天氣真好，阮兜的人欲做伙去公園散步。阿公愛看人行棋，阿媽佮厝邊咧開講，"
    "我佮小弟佇草埔頂放風吹，耍到日頭落山才轉去。"
)
LATIN = (
    "Kin-á-ji̍t thinn-khì tsin hó, guán tau ê lâng beh tsò-hué khì kong-hn̂g sàn-pōo. "
    "A-kong ài khuànn lâng kiânn-kî, a-má kah tshù-pinn leh khai-káng."
)


def joined(text):
    return "\n".join(each.text for each in unwrapped(paragraphs_of_text(text)))


@pytest.mark.parametrize("width", [17, 22, 25, 36])
def test_characters_are_joined_with_nothing_between(width):
    wrapped = "\n".join(textwrap.wrap(HAN, width))
    assert joined(f"第一課\n\n{wrapped}\n{wrapped}\n問題") == f"第一課\n\n{HAN}\n{HAN}\n問題"


@pytest.mark.parametrize("width", [44, 52, 60, 72])
def test_romanisation_is_joined_by_a_space_or_at_its_hyphen(width):
    assert joined(textwrap.fill(LATIN, width)).replace(".\n", ". ") == LATIN


@pytest.mark.parametrize(
    "text",
    [
        "天烏烏，欲落雨\n阿公仔攑鋤頭欲掘芋\n掘著一尾旋鰡鼓。",
        "月娘光光照佇阮兜門口埕，風微微仔吹\n想起細漢的時陣佮你做伙，行過彼條街。",
        "1. 今仔日天氣真好，阮兜的人欲做伙去公園\n2. 阿公愛看人行棋。",
        "阿明：今仔日天氣真好，咱做伙去公園好無\n美玲：好啊。",
        "今仔日天氣真好，阮兜的人欲做伙去公園\nKin-á-ji̍t thinn-khì tsin hó.",
        "今仔日天氣真好，阮兜的人欲做伙去公園。\n阿公愛看人行棋。",
        "",
    ],
)
def test_verse_lists_turns_readings_and_whole_sentences_keep_their_lines(text):
    assert joined(text) == text
