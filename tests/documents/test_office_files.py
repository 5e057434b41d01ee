import io
import zipfile

import pytest

from taigilex.documents import archives, paragraphs_of
from taigilex.documents.formats import spans
from taigilex.documents.formats.counters import counter
from taigilex.documents.paragraphs import as_typed
from taigilex.errors import Code, InputError


def typed(parts):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, f"<root>{content}</root>")
    return as_typed(paragraphs_of(packed.getvalue(), "a"))


def word(body, **parts):
    return typed({f"word/{name}.xml": xml for name, xml in {"document": body, **parts}.items()})


def writer(body, styles=""):
    return typed({"content.xml": f"{styles}<body><text>{body}</text></body>"})


def run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


def p(content, look=""):
    return f"<w:p><w:pPr>{look}</w:pPr>{content if '<' in content else run(content)}</w:p>"


def table(*rows):
    cells = ("".join(f"<w:tc>{p(cell)}</w:tc>" for cell in row.split("|")) for row in rows)
    return "<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in cells) + "</w:tbl>"


def field(*instruction, result=""):
    step = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    pieces = "".join(f"<w:r><w:instrText>{piece}</w:instrText></w:r>" for piece in instruction)
    return step("begin") + pieces + step("separate") + run(result) + step("end")


RAISED, UNDERLINED = '<w:vertAlign w:val="superscript"/>', '<w:u w:val="single"/>'
EQ = r"EQ \* jc2 \* hps12 \o\ad(\s\up 11(kam-á),柑仔)"
BOX = f"<w:txbxContent>{p('框')}</w:txbxContent>"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (p(field(EQ[:30], EQ[30:], result="柑仔")), "柑仔(kam-á)"),
        (p(f'<w:fldSimple w:instr="{EQ}"/>'), "柑仔(kam-á)"),
        (p(field("HYPERLINK x", result="連結")), "連結"),
        (p(run("thi") + run("n", RAISED) + run(" li") + run("2", RAISED)), "thiⁿ li2"),
        (p(run("天") + run("2", RAISED)), "天²"),
        (p(run("去") + run("      ", UNDERLINED) + run("買")), "去＿＿＿買"),
        (p(run("a b", UNDERLINED)), "a b"),
        (p(run("有") + run("無", "<w:vanish/>") + run("矣", '<w:vanish w:val="0"/>')), "有矣"),
        (p(f"<w:ins>{run('新')}</w:ins><w:moveFrom>{run('舊')}</w:moveFrom>"), "新"),
        (p("一", "<w:rPr><w:del/></w:rPr>") + p("句"), "一句"),
        (
            p(
                f"{run('頭')}<w:r><mc:AlternateContent><mc:Choice>{BOX}</mc:Choice>"
                f"<mc:Fallback>{BOX}</mc:Fallback></mc:AlternateContent></w:r>{run('尾')}"
            ),
            "頭尾\n框",
        ),
        (p("課文", '<w:outlineLvl w:val="0"/>'), "## 課文"),
        (table("柑仔|kam-á|橘子", "貓|niau|貓"), "柑仔(kam-á) 橘子\n貓(niau) 貓"),
        (table("guá|bué|kue|", "我|買|雞|。"), "我(guá)買(bué)雞(kue)。"),
        (table("柑仔|貓仔", "kam-á|niau-á"), "柑仔(kam-á)\n貓仔(niau-á)"),
        (table("柑仔|貓仔", "orange|cat"), "柑仔 貓仔\norange cat"),
        (table("1.|食飽未？|吃飽了嗎？"), "1. 食飽未？\n吃飽了嗎？"),
    ],
)
def test_word(body, expected):
    assert word(body) == expected


def test_word_numbers_lists_by_level_style_and_restart():
    level = '<lvl ilvl="{}"><start val="1"/><numFmt val="{}"/><lvlText val="{}"/></lvl>'.format
    numbering = (
        f'<abstractNum abstractNumId="7">{level(0, "taiwaneseCountingThousand", "%1、")}'
        f"{level(1, 'decimal', '(%2)')}</abstractNum>"
        '<num numId="1"><abstractNumId val="7"/></num><num numId="2"><abstractNumId val="7"/>'
        '<lvlOverride ilvl="0"><startOverride val="1"/></lvlOverride></num>'
    )
    item = '<numPr><ilvl val="{}"/><numId val="{}"/></numPr>'.format
    styles = f'<style styleId="a"><pPr>{item(0, 1)}</pPr></style>'
    styles += '<style styleId="b"><basedOn val="a"/></style>'
    looks = ['<pStyle val="b"/>', item(1, 1), item(1, 1), item(0, 1), item(1, 1), item(0, 2)]
    looks += [item(0, 2), '<pStyle val="b"/>' + item(0, 0)]
    text = word("".join(p("字", look) for look in looks), numbering=numbering, styles=styles)
    assert text == "一、字\n(1) 字\n(2) 字\n二、字\n(1) 字\n一、字\n二、字\n字"


def test_word_notes_and_a_hidden_style():
    body = p(run("阿公") + run("答", '<rStyle val="h"/>') + '<r><endnoteReference id="5"/></r>')
    styles = '<style styleId="h"><rPr><vanish/></rPr></style>'
    notes = f'<endnote id="5">{p("祖父")}</endnote>'
    assert word(body, styles=styles, endnotes=notes) == "阿公[1]\n\n[1] 祖父"


@pytest.mark.parametrize(
    ("value", "style", "expected"),
    [
        (12, "taiwaneseCountingThousand", "十二"),
        (105, "chineseCounting", "一百零五"),
        (23, "ideographLegalTraditional", "貳拾參"),
        (3, "ideographTraditional", "丙"),
        (28, "upperLetter", "BB"),
        (14, "lowerRoman", "xiv"),
        (21, "decimalEnclosedCircle", "21"),
    ],
)
def test_counters(value, style, expected):
    assert counter(value, style) == expected


def test_open_document():
    style = '<style family="text" name="{}"><text-properties {}/></style>'.format
    styles = (
        style("up", 'text-position="super 58%"')
        + style("line", 'text-underline-style="solid"')
        + style("gone", 'display="none"')
        + '<list-style name="L"><number level="1" num-format="甲, 乙" num-suffix="、"/>'
        + "</list-style>"
    )
    body = (
        "<tracked-changes><p>刪</p></tracked-changes><h>課文</h>"
        '<p>thi<span style-name="up">n</span><span style-name="line"><s c="4"/></span>'
        '<span style-name="gone">答</span><note><note-body><p>註</p></note-body></note></p>'
        '<list style-name="L"><list-item><p><ruby><ruby-base>雞</ruby-base>'
        "<ruby-text>kue</ruby-text></ruby></p></list-item></list>"
        '<list style-name="L" continue-numbering="true"><list-item><p>鴨</p></list-item></list>'
    )
    assert writer(body, styles) == "## 課文\nthiⁿ＿＿[1]\n甲、雞(kue)\n乙、鴨\n\n[1] 註"


def test_slides_come_in_their_order_and_shapes_in_theirs():
    def shape(top, text, kind="", look=""):
        holder = f'<nvSpPr><nvPr><ph type="{kind}"/></nvPr></nvSpPr>' * bool(kind)
        lines = "".join(f"<p><pPr>{look}</pPr><r><t>{line}</t></r></p>" for line in text)
        return f'<sp>{holder}<spPr><off x="0" y="{top}000000"/></spPr><txBody>{lines}</txBody></sp>'

    link = '<Relationship Id="{0}" Type="x/slide" Target="slides/{0}.xml"/>'.format
    numbered = shape(2, "貓狗", look='<buAutoNum type="ea1ChtPeriod"/>')
    parts = {
        "ppt/presentation.xml": '<sldIdLst><sldId r:id="b"/><sldId r:id="a"/></sldIdLst>',
        "ppt/_rels/presentation.xml.rels": link("a") + link("b"),
        "ppt/slides/a.xml": shape(1, "尾") + shape(9, "2", "sldNum"),
        "ppt/slides/b.xml": shape(3, "下") + numbered + shape(5, "題", "title"),
    }
    assert typed(parts) == "## 題\n一、貓\n二、狗\n\n下\n\n尾"


def test_what_would_exhaust_the_machine_is_refused(monkeypatch):
    monkeypatch.setattr(spans, "MOST_CHARACTERS", 500)
    with pytest.raises(InputError, match="500 characters"):
        writer("<p>" + '<s c="999999999"/>' * 3 + "</p>")
    with pytest.raises(InputError, match="damaged"):
        word("<a>" * 2000 + "</a>" * 2000)
    monkeypatch.setattr(archives, "MOST_ELEMENTS", 100)
    with pytest.raises(InputError, match="100 XML elements"):
        word("<a/>" * 101)


def test_a_password_is_named():
    with pytest.raises(InputError) as raised:
        typed({"META-INF/manifest.xml": "<encryption-data/>", "content.xml": "<"})
    assert raised.value.code == Code.FILE_LOCKED
