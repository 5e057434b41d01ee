import io
import random
import unicodedata
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.documents import (
    AmbiguousEncoding,
    archives,
    read_text,
    reading,
    replacing,
    safe_file_name,
    text_of,
)
from taigilex.errors import DataError, InputError
from taigilex.text.cleaning import clean_text

TRADITIONAL = "今天天氣很好，我們去學校。\n老師說：「大家早！」\n"
SIMPLIFIED = "今天天气很好，我们去学校。\n"


def docx(body, prologue=""):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        xml = f'{prologue}<w:document xmlns:w="w"><w:body>{body}</w:body></w:document>'
        archive.writestr("word/document.xml", xml)
    return packed.getvalue()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp950", "gb18030"]
)
def test_every_encoding_gives_the_same_text(encoding, line_end):
    assert text_of(TRADITIONAL.replace("\n", line_end).encode(encoding), "a.txt") == TRADITIONAL


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (SIMPLIFIED, "gb18030"),
        ("𪜶欲去tsia̍h-pn̄g，你敢欲去？\n", "gb18030"),
        ("今仔日真好，咱來去散步。", "utf-16-le"),
        ("Lí hó, góa sì Tâi-oân lâng.\n", "cp1252"),
        ("li2 ho2\n", "utf-16-be"),
    ],
)
def test_other_texts_are_told_apart(text, encoding):
    assert text_of(text.encode(encoding), "a.txt") == text


def test_an_ambiguous_encoding_is_asked_about_not_guessed():
    data = "學".encode("cp950")
    with pytest.raises(AmbiguousEncoding, match="--encoding cp950") as caught:
        text_of(data, "a.txt")
    assert caught.value.previews["cp950"] == "學"
    assert text_of(data, "a.txt", "big5") == "學"


def test_damaged_utf8_names_its_line():
    with pytest.raises(InputError, match="line 3 is not valid utf-8"):
        text_of(TRADITIONAL.encode() + b"\xe4\xb8", "a.txt")


@pytest.mark.parametrize("encoding", ["klingon", "hex", "\0"])
def test_an_unknown_encoding_is_refused(encoding):
    with pytest.raises(InputError, match="not an encoding"):
        text_of(b"a", "a.txt", encoding)


@pytest.mark.parametrize("seed", range(20))
def test_binary_files_are_refused(seed):
    with pytest.raises(InputError, match="is not text"):
        text_of(random.Random(seed).randbytes(2000), "a.bin")


def test_big5_has_the_characters_that_windows_and_hong_kong_add():
    plain = TRADITIONAL.encode("cp950")
    assert text_of(b"\x94\xa4" + plain, "a.txt") == "𪜶" + TRADITIONAL
    assert text_of(b"\x94\xa4" + "欲去。".encode("cp950"), "a.txt") == "𪜶欲去。"
    assert text_of("①嘅".encode("big5hkscs") + plain, "a.txt") == "①嘅" + TRADITIONAL
    assert text_of("嘅".encode("big5hkscs"), "a.txt", "hkscs") == "嘅"
    corners = bytes.fromhex("fa40 fefe 8e40 a0fe 8140 8dfe")
    assert text_of(corners, "a.txt", "big5") == "\ue000\ue310\ue311\ueeb7\ueeb8\uf6b0"


def test_other_formats_are_named():
    with pytest.raises(InputError, match="is an RTF"):
        text_of(b"{\\rtf1", "a.rtf")


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("ｔｓｉａｈ８－ｐｎｇ７", "tsiah8-png7"),
        ("kuè\u2011\u2011lâi\u00a0ah", "kuè--lâi ah"),
        ("今\u200b仔\ufeff日\u200d好\u00ad", "今仔日好"),
        (unicodedata.normalize("NFD", "Tâi-gí"), "Tâi-gí"),
        ("\uf967\u2f08", "不人"),
        ("３．５％，好！", "3.5%，好！"),
        ("葛\U000e0100", "葛"),
        ("👨\u200d👩\u200d👧 ❤\ufe0f", "👨\u200d👩\u200d👧 ❤\ufe0f"),
        ("saⁿ", "saⁿ"),
        ("\ue701兜", "𪜶兜"),
    ],
)
def test_cleaning(typed, clean):
    assert clean_text(typed) == clean


@given(st.text(st.characters(codec=None)))
def test_clean_text_can_always_be_stored(text):
    assert b"\0" not in clean_text(text).encode("utf-8")


def test_a_word_document_gives_its_running_text():
    body = (
        "<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>a</w:t><w:noBreakHyphen/>"
        "<w:t>má</w:t></w:r><w:del><w:r><w:delText>刪</w:delText></w:r></w:del></w:p>"
        "<w:tbl><w:tc><w:p><w:ruby><w:rt><w:t>hó</w:t></w:rt><w:rubyBase><w:t>好</w:t>"
        "</w:rubyBase></w:ruby></w:p></w:tc></w:tbl>"
    )
    assert text_of(docx(body), "a.docx") == "a-má\n\n好\n"


def test_bad_word_documents_are_refused(monkeypatch):
    with pytest.raises(InputError, match="damaged"):
        text_of(docx("<w:p/>")[:-30], "a.docx")
    with pytest.raises(InputError, match="declares XML entities"):
        text_of(docx("&a;", '<!DOCTYPE d [<!ENTITY a "aaaa">]>'), "a.docx")
    monkeypatch.setattr(archives, "MOST_UNPACKED_BYTES", 10**6)
    with pytest.raises(InputError, match="unpacks to 3 MB"):
        text_of(docx(" " * 3 * 10**6), "a.docx")


def test_a_file_past_the_limit_or_missing_is_refused(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="cannot read"):
        read_text(tmp_path / "none.txt")
    monkeypatch.setattr(reading, "MOST_BYTES", 10)
    (tmp_path / "big.txt").write_bytes(b"a" * 11)
    with pytest.raises(InputError, match="over the limit"):
        read_text(tmp_path / "big.txt")


def test_a_failed_save_keeps_the_old_file(tmp_path):
    path = tmp_path / "課文.txt"
    path.write_bytes(b"old")
    with pytest.raises(DataError, match="No space left"), replacing(path) as draft:
        draft.write_bytes(b"ne")
        raise OSError(28, "No space left on device")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize(
    ("text", "name"), [("../a:b?", "_a_b_"), ("CON", "_CON"), (" . ", "taigilex"), ("食飯", "食飯")]
)
def test_file_names(text, name):
    assert safe_file_name(text) == name
