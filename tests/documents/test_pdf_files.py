import zlib

import pytest

from taigilex.documents import archives, paragraphs_of
from taigilex.documents.paragraphs import as_typed
from taigilex.errors import Code, InputError

PROSE = "今仔日透早，阿母去菜市仔買菜。市仔內底有真濟人，有人咧賣魚，有人咧賣肉，嘛有人咧賣果子。"
PICTURE = "q 595 0 0 842 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q "
# Latin letters are half an em wide, and all else one em.
FONT = (
    "<</Subtype/Type0/BaseFont/MSung-Light/Encoding/UniCNS-UTF16-H/DescendantFonts[<<"
    "/Subtype/CIDFontType0/BaseFont/MSung-Light/W[1 98 500]"
    "/CIDSystemInfo<</Registry(Adobe)/Ordering(CNS1)/Supplement 4>>>>]>>"
)
LATIN = "<</Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>"


def text(content, x, y, size=12):
    return f"BT /F {size} Tf {x} {y} Td <{content.encode('utf-16-be').hex()}> Tj ET "


def pdf(*pages, trailer=""):
    kids = " ".join(f"{3 + 2 * index} 0 R" for index in range(len(pages)))
    objects = [b"<</Type/Catalog/Pages 2 0 R>>"]
    objects.append(f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>".encode())
    for page in pages:
        packed = zlib.compress(page.encode())
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents {len(objects) + 2} 0 R"
            f"/Resources<</Font<</F {FONT}/L {LATIN}>>>>>>".encode(),
            b"<</Filter/FlateDecode/Length %d>>\nstream\n%b\nendstream" % (len(packed), packed),
        ]
    body = b"".join(b"%d 0 obj\n%b\nendobj\n" % each for each in enumerate(objects, 1))
    return b"%PDF-1.4\n" + body + f"trailer\n<</Root 1 0 R{trailer}>>\n%%EOF".encode()


def read(*pages, **options):
    return as_typed(paragraphs_of(pdf(*pages, **options), "a.pdf"))


def test_prose_is_rejoined_over_pages_and_verse_keeps_its_lines():
    def furniture(number):
        return text("三年級", 72, 800, 9) + text(f"- {number} -", 280, 30)

    first = text("菜市仔", 72, 730, 20) + text(PROSE[:37], 72, 700)
    lines = [PROSE[37:], "天烏烏", "欲落雨", "", "1. 掘啊掘"]
    second = "".join(text(line, 72, 730 - 18 * index) for index, line in enumerate(lines))
    expected = f"# 菜市仔\n{PROSE}\n天烏烏\n欲落雨\n\n1. 掘啊掘"
    assert read(first + furniture(1), second + furniture(2)) == expected


def test_readings_that_touch_are_parted_over_their_characters():
    assert read(text("我欲", 72, 700) + text("gua2beh4", 72, 712, 6)) == "我(gua2)欲(beh4)"


def test_words_that_are_drawn_with_their_readings_under_them_make_rows():
    words = ((72, "食飯", "tsiah8-png7"), (150, "未", "bue7"))
    page = "".join(text(han, x, 700) + text(reading, x, 684) for x, han, reading in words)
    assert read(page) == "食飯 未\ntsiah8-png7 bue7"


def test_a_loose_accent_and_a_ruled_blank():
    assert read("BT /L 10 Tf 72 700 Td (ka-ki) Tj 6 1 Td (`) Tj ET") == "kà-ki"
    assert read(text("去", 72, 700) + "84 698 36 0.5 re f " + text("買", 120, 700)) == "去＿＿＿買"


def test_a_scanned_page_among_others_is_named():
    assert read(text("你好", 72, 700), PICTURE) == "你好\n[page 2: picture without text]"


def test_each_refusal_names_its_cause(monkeypatch):
    def code(data):
        with pytest.raises(InputError) as raised:
            paragraphs_of(data, "a.pdf")
        return raised.value.code

    lock = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O({'o' * 32})/U({'u' * 32})>>/ID[(a)(a)]"
    assert code(pdf(PICTURE + text("Scanned by a phone", 72, 30))) == Code.NO_TEXT_LAYER
    assert code(pdf(text("你好", 72, 700), trailer=lock)) == Code.FILE_LOCKED
    assert code(b"%PDF-1.7\n") == Code.FILE_DAMAGED
    monkeypatch.setattr(archives, "MOST_UNPACKED_BYTES", 10**6)
    assert code(pdf(" " * 2 * 10**6)) == Code.FILE_TOO_LARGE
