import zipfile
from dataclasses import replace

import pytest
import soundfile
from PySide6.QtWidgets import QMessageBox

from taigilex.gui.dialogs.forms import EncodingQuestion
from tests.gui.user import spoken


def test_a_big5_file_opens_and_a_docx_drops(user, tmp_path):
    text = "我們今天一起去學校，老師說大家都很好。"
    (tmp_path / "課文.txt").write_bytes(text.encode("cp950"))
    user.press("Ctrl+O")
    user.name_file(tmp_path / "課文.txt")
    assert user.window.sentences().editor.toPlainText() == text
    assert user.window.windowTitle() == "課文 – Taigilex"
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    body = "<w:body><w:p><w:r><w:t>食飯</w:t></w:r></w:p></w:body>"
    with zipfile.ZipFile(tmp_path / "a.docx", "w") as docx:
        docx.writestr("word/document.xml", f'<w:document xmlns:w="{namespace}">{body}</w:document>')
    user.drop(tmp_path / "a.docx", onto=user.window.sentences().editor.viewport())
    assert spoken(*user.window.sentences().columns.sentences) == "tsia3 png7"


def test_an_ambiguous_encoding_is_asked_about(user, tmp_path):
    (tmp_path / "short.txt").write_bytes("飯".encode("cp950"))
    user.drop(tmp_path / "short.txt")
    user.click(user.dialog(EncodingQuestion).answers["cp950"])
    assert user.window.sentences().editor.toPlainText() == "飯"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.txt", b"{\\rtf1", "is an RTF"),
        ("a.taigi", b"{", "damaged"),
        ("a.txt", b"long " * 20_000, "50,000"),
    ],
    ids=["binary", "lesson", "long"],
)
def test_a_bad_file_is_explained_and_the_text_kept(user, tmp_path, name, content, cause):
    tab = user.write("食飯")
    (tmp_path / name).write_bytes(content)
    user.drop(tmp_path / name)
    assert cause in user.dialog(QMessageBox).text()
    assert tab.editor.toPlainText() == "食飯"


def test_a_lesson_keeps_its_corrections_and_closing_asks_first(user, tmp_path):
    tab = user.write("伊心情真好。")
    user.click_syllable(tab.columns, 0)
    user.press("Ctrl+B")
    assert not user.window.close()
    user.click("Cancel", user.dialog())
    assert user.window.isVisible()
    user.window.close()
    user.click("Save", user.dialog())
    user.name_file(tmp_path / "第 1.2 課")
    assert not user.window.isVisible()
    user.restart()
    user.drop(tmp_path / "第 1.2 課.taigi")
    assert spoken(*user.window.sentences().columns.sentences).startswith("i1 sim7")
    assert user.window.close()


def test_unsaved_text_comes_back_at_the_next_start(user):
    user.write("食飯")
    user.restart()
    assert user.window.sentences().editor.toPlainText() == "食飯"


def test_every_export(user, tmp_path):
    tab = user.write("食飯。")
    for kind, name in (
        ("Handout to print", "a.pdf"),
        ("Handout as a web page", "a.html"),
        ("Audio, small", "a.mp3"),
        ("Audio, uncompressed", "a.wav"),
        ("Subtitles", "a.srt"),
    ):
        user.pick(tab.toolbar.export.menu(), kind)
        user.name_file(tmp_path / name)
        assert user.window.toast.text() == f"Saved {name}"
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert "chia̍h" in (tmp_path / "a.html").read_text(encoding="utf-8").lower()
    assert "食飯" in (tmp_path / "a.srt").read_text(encoding="utf-8")
    assert soundfile.info(tmp_path / "a.mp3").duration > 0.3
    assert soundfile.info(tmp_path / "a.wav").duration > 0.3


def test_with_no_sound_output_a_wav_is_offered(user, tmp_path):
    user.loudspeaker.broken = True
    user.look_up("今天")
    user.press("Return")
    user.until(user.window.banner.isVisible)
    assert "no sound output" in user.window.banner.text.text()
    user.click("Save as WAV…")
    user.name_file(tmp_path / "today.wav")
    assert soundfile.info(tmp_path / "today.wav").duration > 0.3


def test_an_export_names_the_syllables_that_its_voice_lacks(user, monkeypatch, tmp_path):
    engine = user.session.engine
    audio = replace(engine.speak(engine.read("是")), missing=("m",))
    monkeypatch.setattr(engine, "stream", lambda sentences, **_: (audio for _ in sentences))
    user.pick(user.write("毋是。毋是。").toolbar.export.menu(), "Audio, uncompressed")
    user.name_file(tmp_path / "a.wav")
    assert user.dialog(QMessageBox).text().endswith("has no recording for m")


def test_a_hidden_mandarin_row_stays_off_the_handout(user, tmp_path):
    tab = user.write("Góa beh chia̍h-pn̄g.")
    for name in ("shown.html", "hidden.html"):
        user.pick(tab.toolbar.export.menu(), "Handout as a web page")
        user.name_file(tmp_path / name)
        page = (tmp_path / name).read_text(encoding="utf-8")
        assert (tab.columns.sentences[0].mandarin in page) == (name == "shown.html")
        user.pick(tab.toolbar.rows.menu(), "Mandarin")
