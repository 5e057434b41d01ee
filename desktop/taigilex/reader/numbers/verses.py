"""Reads 3:16 after the name of a book of the Bible as chapter and verse."""

import re
import unicodedata

from taigilex.reader.numbers.numerals import TO, Spoken, joined, label

VERSE = re.compile(r"([0-9]{1,3}):([0-9]{1,3})(?:[-–~]([0-9]{1,3})(?![0-9:]))?(?![0-9])")

# Model-written. Those that are people's names too, such as 約翰, are rarely followed by a time.
_IN_CHARACTERS = """
福音 聖經 經文 創世記 創世紀 出埃及記 利未記 民數記 申命記 約書亞記 士師記 路得記 撒母耳記 列王紀
歷代志 以斯拉記 尼希米記 以斯帖記 約伯記 詩篇 聖詠 箴言 傳道書 雅歌 以賽亞 耶利米 哀歌 以西結 但以理
何西阿 約珥 阿摩司 俄巴底亞 約拿 彌迦 那鴻 哈巴谷 西番雅 哈該 撒迦利亞 瑪拉基 馬太 馬可 路加 約翰
行傳 羅馬書 哥林多 加拉太 以弗所 腓立比 歌羅西 帖撒羅尼迦 提摩太 提多 腓利門 希伯來 雅各 彼得 猶大
啟示錄 默示錄 林前 林後
"""
# Without tones or hyphens.
_IN_LETTERS = """
hokim sengkeng singking chhongseki tshongseki chhutaikip tshutaikip libiki binsoki binsooki
sinbengki sinbingki iokpek iokpik siphian chimgian tsimgian thoanto thuanto isaia ialibi isekiat
taniliu matai mathai makho loka looka iokhan hengtoan hingtuan loma kolimto kaliapthai ihutso
ihutsoo huilippi kolose themothai hipeklai hipiklai ngakok pitek pitik khesiliok beksiliok
genesis exodus leviticus deuteronomy psalm psalms proverbs ecclesiastes isaiah jeremiah matthew mark
luke john acts romans corinthians galatians ephesians philippians colossians hebrews revelation
"""
_AFTER_BOOK = re.compile(
    f"(?:{'|'.join(_IN_CHARACTERS.split())})[前後上下一二三壹貳參]?[書傳]?[》〉」]? ?$"
    f"|(?<![a-z])(?:{'|'.join(_IN_LETTERS.split())})(?: ?(?:su|ki|toan|tuan))? ?$"
)
_ABBREVIATED = re.compile(r"\([創出詩箴賽太可路約徒羅弗腓啟] ?$")
_TONES_AND_HYPHENS = re.compile("[\u0300-\u036f-]|(?<=[a-z])[1-9]")
_REACH = 32  # characters
_CHAPTER, _PSALM, _VERSE = Spoken("章", "tsiunn1"), Spoken("篇", "phinn1"), Spoken("節", "tsat4")


def read_verse(match: re.Match[str]) -> Spoken | None:
    """For a match of VERSE; None when no book is named before it."""
    before = match.string[max(0, match.start() - _REACH) : match.start()]
    plain = _TONES_AND_HYPHENS.sub("", unicodedata.normalize("NFD", before).lower())
    chapter, first, last = match.groups()
    # (約3:30) says "at about half past three".
    is_about = "約" in plain[-2:] and first[-1] == "0"
    book = _AFTER_BOOK.search(plain) or (None if is_about else _ABBREVIATED.search(plain))
    if not book or first[0] == "0" or chapter[0] == "0":
        return None
    unit = _PSALM if re.search("詩|聖詠|siphian|psalm", book[0]) else _CHAPTER
    verses = joined(label(int(first)), TO, label(int(last))) if last else label(int(first))
    return joined(label(int(chapter)), unit, verses, _VERSE)
