import pypdfium2
from PySide6.QtPrintSupport import QPrinter

from taigilex.exports.pdf.pages import Findable
from taigilex.gui.handouts.dialogs import HandoutPreview, WorksheetPreview
from taigilex.gui.handouts.printing import print_pages
from taigilex.notebook import Item


def shown(dialog):
    marks = (mark for page in dialog.view.pages for mark in page if isinstance(mark, Findable))
    return "".join(mark.text for mark in marks)


def test_the_preview_follows_its_ticks_and_saves_and_prints_what_it_shows(user, tmp_path):
    tab = user.write("第一課　食飯\n\n今仔日真寒。")
    user.pick(tab.toolbar.export.menu(), "Preview and print")
    preview = user.dialog(HandoutPreview)
    assert "kīn-a" in shown(preview) and shown(preview).count("第一課 食飯") == 1
    preview.ticks["spoken"].click()
    user.wait()
    assert "kīn-a" not in shown(preview) and "kin-á" in shown(preview)
    user.click("Save as PDF…", preview)
    user.name_file(tmp_path / "a.pdf")
    saved = pypdfium2.PdfDocument((tmp_path / "a.pdf").read_bytes())[0]
    text = saved.get_textpage().get_text_bounded()
    assert "kīn-a" not in text and "kin-á" in text

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    assert print_pages(printer, preview.view.pages, preview.view.face)
    printed = pypdfium2.PdfDocument((tmp_path / "printed.pdf").read_bytes())[0]
    one, other = (p.render(grayscale=True).to_numpy()[:300, :580] < 200 for p in (saved, printed))
    assert (one & other).sum() > 0.6 * one.sum() > 0


def test_a_worksheet_from_a_list_says_when_there_is_too_little(user, tmp_path):
    notebook = user.session.engine.notebook
    items = [Item("柑仔", "kam1-a2", "橘子"), Item("王梨", "ong5-lai5", "鳳梨")]
    notebook.add_items(notebook.add_list("果子"), items)
    tab = user.window.notebook()
    user.wait()
    user.pick(tab.more.menu(), "Make a worksheet")
    preview = user.dialog(WorksheetPreview)
    user.choose(preview.kind, "Matching")
    assert "too little to ask" in preview.status.text()
    assert not user.button("Print…", preview).isEnabled()
    user.choose(preview.kind, "Mark the tones")
    assert "ong-lai" in shown(preview)
    user.click("Save as a web page…", preview)
    user.name_file(tmp_path / "a.html")
    assert "ong-lai" in (tmp_path / "a.html").read_text("utf-8")
