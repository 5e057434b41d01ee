"""Packs of a few made-up rows in the real formats, so that a whole setup takes milliseconds."""

import csv
import gzip
import hashlib
import io
import shutil
import sys
import zipfile
from pathlib import Path
from types import SimpleNamespace
from xml.sax.saxutils import escape

import msgpack

from tests.install import tiny_words

MOE = {
    "詞目.csv": [
        "1|主詞目|跤【替】|kha|生理構造|", "2|主詞目|雞|ke/kue|禽類|", "3|主詞目|水|【白】tsuí||",
        "4|單字不成詞者|水|【文】suí||", "5|主詞目|走|tsáu||", "6|主詞目|行|kiânn||",
        "7|臺華共同詞|學校|ha̍k-hāu||", "8|近反義詞不單列詞目者|傱走|||", "9|主詞目|後日|āu-ji̍t||",
        "10|主詞目|後日|āu--ji̍t||", "11|主詞目|隻|tsiah||", "12|附錄|陳|Tân|全部,十一畫|",
        "13|主詞目|跤尾|kha-bué||", "14|主詞目|跤底|kha-té||", "15|主詞目|跤步|kha-pōo||",
        "16|主詞目|囡仔|gín-á||",
    ],
    "義項.csv": [
        "1|1|名詞|腳。用來站的部位。", "2|2|名詞|家禽名。", "5|3|動詞|跑。", "6|4|動詞|走。",
        "11|5|量詞|計算動物的單位。", "16|6|名詞|小孩。", "99|7|名詞|沒有詞目。",
    ],
    "例句.csv": [
        "5|3|1|雞咧走。|Ke teh tsáu.|雞在跑。|5-3-1",
        "6|4|1|囡仔行路。|Gín-á kiânn-lōo.|小孩走路。|6-4-1",
    ],
    "又唸作.csv": ["7|學校|o̍h-hāu"], "俗唸作.csv": ["15|跤步|kha-phōo"],
    "合音唸作.csv": ["16|囡仔|giá"],
    "異用字.csv": ["1|跤|腳"],
    "語音差異.csv": ["2|雞|kere|kere|kue|ke|ke|ke|kue|kue|kue,ke|"],
    "詞彙比較.csv": ["1|兒童|鹿港偏泉腔|囡仔|kán-á", "1|兒童|臺南混合腔|囡仔|gín-á"],
    "姓.csv": ["陳|Tân|1|"], "名.csv": ["水|suí|1|文", "珺|kùn|1|甘"],
    "漢字羅馬字對應.csv": ["咧|teh|例句", "雞|ke|詞目,例句"],
    "詞目tuì詞目近義.csv": ["5|走|8|傱走"], "詞目tuì詞目反義.csv": ["13|跤尾|14|跤底"],
    "義項tuì詞目近義.csv": ["4|行|走。|15|跤步"], "義項tuì詞目反義.csv": ["3|走|跑。|6|行"],
}  # fmt: skip
MOE["詞目.csv"] = [f"{row}{row.partition('|')[0]}(1)" for row in MOE["詞目.csv"]]  # its recording
TAIHOA = [
    "1|kha||腳|足部|an editor's address", "2|kha-boe2|kha-be2|腳尾|腳尖", "3|kha-te2||腳底|腳掌",
    "4|kha-poo7||腳步|步伐", "5|kha-chhiu2||腳手|手腳", "6|koe||雞|雞", "7|chau2||chau2|跑",
    "8|||無人知的詞|未知", "9|zzz||亂|亂", "10|chiah||脊|背脊",
]  # fmt: skip
ITAIGI = [
    "KipInput|HanLoTaibunKip|HoaBun|DataProvidedBy",
    "hak4-hau7|學校|學校|A Contributor",
    "suan1|旋|跑|B",
]
BASIC = [
    "KipInput|KipInputOthers|HoaBun|EngBun|KaisoehEngbun|LekuPoj|LekuEngbun|LekuHoabun",
    "gin2-na2||小孩|child; kid||Gín-ná lâi./Gín-ná khì."
    "|A child comes.\\A child goes.|小孩來/小孩去",
]
EMBREE = ["header", "ke/*koe|雞|N|chiah||||hen, rooster"]
MARYKNOLL = ["header", "a|kia5*|走|go on foot", "b|::Go2a kia5* lo7+.|我走路。|I walk."]
CEDICT = """走 走 [zou3] /to walk/
跑 跑 [pao3] /to run/
學校 学校 [xue2 xiao4] /school/CL:所[suo3]/
手指 手指 [shou3 zhi3] /finger/
戒指 戒指 [jie4 zhi5] /ring/
"""
TAIBUN_WORDS = {"學校": "ha̍k-hāu", "手指": "tshiú-tsí", "雞卵": "ke-nn̄g", "嘴齒": "tshuì-khí"}


def _csv(rows, header=True):
    text = io.StringIO()
    csv.writer(text).writerows([["header"]] * header + [row.split("|") for row in rows])
    return text.getvalue().encode()


def _xlsx(rows):
    cell = '<c t="inlineStr"><is><t>{}</t></is></c>'
    cells = ["".join(cell.format(escape(each)) for each in row.split("|")) for row in rows]
    relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as book:
        for name, kind, target in (
            ("_rels/.rels", "officeDocument", "xl/workbook.xml"),
            ("xl/_rels/workbook.xml.rels", "worksheet", "sheet.xml"),
        ):
            link = f'<Relationship Id="a" Type="{relations}/{kind}" Target="{target}"/>'
            book.writestr(name, f"<Relationships>{link}</Relationships>")
        sheets = '<sheets><sheet name="s" sheetId="1" r:id="a"/></sheets>'
        book.writestr("xl/workbook.xml", f'<workbook xmlns:r="{relations}">{sheets}</workbook>')
        body = "".join(f"<row>{row}</row>" for row in cells)
        book.writestr("xl/sheet.xml", f"<worksheet><sheetData>{body}</sheetData></worksheet>")
    return data.getvalue()


def _woff():
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    builder, data = FontBuilder(1000, isTTF=True), io.BytesIO()
    builder.setupGlyphOrder([".notdef"])
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph()})
    builder.setupHorizontalMetrics({".notdef": (500, 0)})
    builder.setupHorizontalHeader()
    builder.font.flavor = "woff"
    builder.save(data)
    return data.getvalue()


def _pack_contents():
    return {
        "dictionary": {name: _csv(rows) for name, rows in MOE.items()} | {
            "TaiHoa20170516_fix20201006.xlsx": _xlsx(TAIHOA),
            "ChhoeTaigi_iTaigiHoataiTuichiautian.csv": _csv(ITAIGI, header=False),
            "ChhoeTaigi_TaioanPehoeKichhooGiku.csv": _csv(BASIC, header=False),
            "places_and_address.txt": "雞庄（Ke-tsng）\n".encode(),
            "Tiny.woff": _woff(),
            "LICENSE.txt": b"A licence.",
        },
        "english": {
            "cmn.txt": "The hen ran.\t鸡跑了。\tCC-BY #1 (one) & #2 (two)\n".encode("utf-8-sig"),
        },
        "cantonese": {
            "yue.txt": "The hen ran.\t隻雞走咗。\tCC-BY #1 (one) & #3 (three)\n".encode(),
            "cccanto-webdist.txt": "# A note\n走佬 走佬 [zou3 lao3] {zau2 lou2} /flee/\n".encode(),
            "yue_hk-ud-test.conllu": "# text\n1\t走\t走\tVERB\t_\t_\n".encode(),
            "zh_hk-ud-test.conllu": "# text\n1\t跑\t跑\tVERB\t_\t_\n".encode(),
        },
        "noncommercial": {
            "斷詞華語.txt": "雞 跑\n小孩 走\n".encode(),
            "自動標人工改漢字.txt": "雞 走\n囡仔 行\n".encode(),
            "自動標人工改音標.txt": b"ke1 tsau2\ngin2-a2 kiann5\n",
            "EmbreeTaigiDict20201102.xlsx": _xlsx(EMBREE),
            "Mkdictionary2013_fix20201201.xlsx": _xlsx(MARYKNOLL),
        },
    }  # fmt: skip


def write(root: Path):
    """Makes root/mirror, and in root/resources the manifests and the built-in sources."""
    folder, resources = root / "mirror" / "owner" / "repo", root / "resources"
    folder.mkdir(parents=True)
    (resources / "core").mkdir(parents=True)
    (resources / "english").mkdir()
    manifest = ["header"]
    for pack, files in _pack_contents().items():
        for name, data in files.items():
            (folder / name).write_bytes(data)
            digest = hashlib.sha256(data).hexdigest()
            manifest.append(f"{pack}\towner/repo\tabc\t{name}\t{len(data)}\t{digest}\tCC0")
    tables = {
        "manifest.tsv": "\n".join(manifest),
        "recordings.tsv": "header\n" + _write_recording(root, folder),
        "core/words.tsv": "header\n跑\tVA\t走\ttsau2\n",
        "english/words.tsv": "header\n雞卵\tke1-nng7\tegg\n走\ttsau2\trun\tnot 'walk'\n",
        "false_friends.tsv": "header\n手指\ttshiu2-tsi2\t戒指\n",
    }
    for name, text in tables.items():
        (resources / name).write_text(text, "utf-8")
    (resources / "words.msgpack").write_bytes(msgpack.packb(TAIBUN_WORDS))
    (resources / "prons.msgpack").write_bytes(msgpack.packb({"雞": ["ke/kue"]}))
    (resources / "cedict_1_0_ts_utf-8_mdbg.txt.gz").write_bytes(gzip.compress(CEDICT.encode()))
    _write_voices(root)
    tiny_words.write(root / "mirror", resources)


def _write_recording(root, folder):
    """The mirror has it as FLAC; root/1.wav is how it is published."""
    import numpy as np
    import soundfile

    samples = (np.sin(np.arange(800) / 9) * 9000).astype("<i2")
    soundfile.write(folder / "1.flac", samples, 16000)
    soundfile.write(root / "1.wav", samples, 16000)
    digest = hashlib.sha256(samples.tobytes()).hexdigest()
    return f"owner/repo\tabc\t1.wav\t{(root / '1.wav').stat().st_size}\t{digest}"


def _write_voices(root):
    import numpy as np

    from taigilex.speech.sound import Sound
    from taigilex.speech.voicebank import PitchRange, Take
    from taigilex.speech.voicebank_writer import write_voicebank

    marks = np.arange(80.0, 3200, 80)
    sound = Sound(np.sin(np.arange(3300) / 12.7).astype(np.float32) / 2, marks, marks > 0)
    take = Take(initial="", final="a", start=0, boundary=0, end=3200)
    for name in ("builtin", "recorded"):
        write_voicebank(
            root / name, [(take, sound)], name=name, rate=16000, recipe="tiny",
            pitch=PitchRange(150, 200, 250),
        )  # fmt: skip


def install(root: Path, monkeypatch):
    """Points the builders at what `write` made. The models and voices are others' tests' work."""
    from taigilex.install import download, lexicon_db, manifest
    from taigilex.lexicon.importers import builtin, cedict
    from taigilex.speech import voices as voice_builders

    resources = root / "resources"
    for module in (manifest, builtin):
        monkeypatch.setattr(module, "FOLDER", resources)
    for module in (builtin, cedict):
        monkeypatch.setattr(module, "package_file", lambda _, name: resources / name)
    monkeypatch.setattr(lexicon_db, "add_models", lambda _, progress: progress("Models", 0))
    for address in ("BASE_URL", "ARCHIVE_URL"):
        monkeypatch.setattr(download, address, "unset")  # no scheme, so it cannot be fetched

    def copy_voice(name, target, progress):
        shutil.copytree(root / name, target)
        progress(f"Voice {name}", 0.5)

    def cut(clip_path, target, progress):
        assert clip_path("1").is_file()
        copy_voice("recorded", target, progress)

    voices = {
        "builtin_voice": SimpleNamespace(build=lambda *rest: copy_voice("builtin", *rest)),
        "recorded_voice": SimpleNamespace(build=cut, needed_clips=lambda: ["1"]),
    }
    for name, voice in voices.items():
        voice.recipe = lambda: "tiny"
        monkeypatch.setitem(sys.modules, f"taigilex.speech.voices.{name}", voice)
        monkeypatch.setattr(voice_builders, name, voice, raising=False)
