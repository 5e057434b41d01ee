import shutil
from pathlib import Path

import pytest

PACKAGING = Path(__file__).parents[2] / "packaging"


@pytest.mark.skipif(not shutil.which("makensis"), reason="needs NSIS")
def test_the_installer_script_compiles_and_removes_only_its_own_files(tmp_path, monkeypatch, qapp):
    pytest.importorskip("PIL")
    monkeypatch.syspath_prepend(PACKAGING)
    monkeypatch.delenv("WINDOWS_CERTIFICATE_FILE", raising=False)
    from icons import write_icons
    from windows_installer import make_windows_installer

    bundle = tmp_path / "Taigilex"
    (bundle / "data").mkdir(parents=True)
    (bundle / "data" / "詞目$1.csv").write_bytes(b"rows")
    write_icons(tmp_path)
    installer = make_windows_installer(bundle, tmp_path, tmp_path).read_bytes()
    assert installer.startswith(b"MZ")
    assert b'level="asInvoker"' in installer
    assert (tmp_path / "removals.nsh").read_text("utf-8").splitlines() == [
        'Delete "$INSTDIR\\data\\詞目$$1.csv"',
        'RMDir "$INSTDIR\\data"',
    ]
