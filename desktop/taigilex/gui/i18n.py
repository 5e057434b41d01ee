"""The interface's language. Its Chinese text is in resources/i18n, for Qt Linguist."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from taigilex.paths import RESOURCES

CONTEXT = "Taigilex"
_installed: list[QTranslator] = []


def tr(text: str) -> str:
    """`text` in the interface's language. Pass a literal, so that the catalogue finds it."""
    return QCoreApplication.translate(CONTEXT, text)


def locale() -> str:
    """The language in use: "en" or "zh_TW"."""
    return "zh_TW" if _installed else "en"


def language_for(preferred: list[str]) -> str:
    """The first of the system's languages that we have; Chinese serves all Sinitic ones."""
    for name in preferred:
        language = name.replace("_", "-").split("-")[0]
        if language in ("zh", "nan", "hak", "yue"):
            return "zh_TW"
        if language == "en":
            break
    return "en"


def install_language(choice: str) -> None:
    """Use "en", "zh_TW" or, for anything else, the system's language in widgets made from now."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if choice not in ("en", "zh_TW"):
        choice = language_for(QLocale.system().uiLanguages())
    # Qt's file dialog words its dates, sizes and kinds of file by the locale.
    QLocale.setDefault(QLocale.system() if choice == "en" else QLocale(choice))
    if choice == "en":
        return
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    ours = str(RESOURCES / "i18n")
    for name, folder in (("qtbase", qt_folder), ("qt_additions", ours), ("taigilex", ours)):
        translator = QTranslator()
        if translator.load(f"{name}_{choice}", folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
