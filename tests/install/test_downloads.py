"""Downloads, from a server on this machine's loopback address."""

import threading
from collections import Counter
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import unquote

import pytest

from taigilex.errors import DataError
from taigilex.install import download
from taigilex.install.manifest import pack_files
from taigilex.install.setup import ensure_data, run_setup

SPOILED = "例句.csv"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name = unquote(self.path).removeprefix("/owner/repo/abc/")
        self.server.requests[name] += 1
        data = self.server.files[name]
        fault = self.server.faults.pop(0) if name == SPOILED and self.server.faults else None
        self.send_response(fault if isinstance(fault, int) else 200)
        self.send_header("Retry-After", self.server.retry_after)
        if fault not in ("short", "long"):
            self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        spoiled = {"cut": data[:9], "short": data[:9], "wrong": data[::-1], "long": data * 9}
        self.wfile.write(spoiled.get(fault, data))

    def log_message(self, *_):
        pass


@pytest.fixture
def server(mirror, tiny_root, monkeypatch):
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        paths = [*mirror.rglob("*.*"), tiny_root / "1.wav"]
        server.files = {path.name: path.read_bytes() for path in paths}
        server.requests, server.faults, server.slept, server.retry_after = Counter(), [], [], "5"
        monkeypatch.setattr(download, "BASE_URL", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setattr(download, "sleep", server.slept.append)
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        thread = threading.Thread(target=server.serve_forever, args=(0.005,))
        thread.start()
        yield server
        server.shutdown()
        thread.join()


def test_packs_download_once_with_rising_progress(server, home):
    shares = []
    report = run_setup(home, progress=lambda _, share: shares.append(share))
    assert report.packs == ("dictionary", "voice")
    assert shares == sorted(shares)
    assert shares[-1] == 1
    run_setup(home)
    assert len(server.requests) == len(pack_files("dictionary")) + 1
    assert set(server.requests.values()) == {1}


@pytest.mark.parametrize("fault", ["cut", "short", "wrong", "long", 429, 503])
def test_a_passing_fault_is_retried(server, home, fault):
    server.faults = [fault, fault]
    assert run_setup(home, ["dictionary"]).packs == ("dictionary",)
    assert server.requests[SPOILED] == 3


@pytest.mark.parametrize(
    ("fault", "cause", "tries"),
    [("cut", "cut short", 4), ("wrong", "checksum", 4), (429, "429", 4), (404, "404", 1)],
)
def test_a_lasting_fault_is_named_and_nothing_is_lost(server, home, fault, cause, tries):
    server.faults = [fault] * tries
    before = ensure_data(home)
    with pytest.raises(DataError, match=f"{SPOILED}.*{cause}"):
        run_setup(home, ["dictionary"])
    assert server.requests[SPOILED] == tries
    assert ensure_data(home) == before
    assert not list(home.sources.rglob(SPOILED + "*"))
    run_setup(home, ["dictionary"])
    assert server.requests["詞目.csv"] == 1  # it went on from where it had stopped


def test_a_429_is_waited_out_as_asked_but_not_for_an_hour(server, home):
    server.faults, server.retry_after = [429], "3600"
    with pytest.raises(DataError, match="429"):
        run_setup(home, ["dictionary"])
    server.faults, server.retry_after = [429], "5"
    run_setup(home, ["dictionary"])
    assert sum(server.slept) == 5


def test_a_server_that_hangs_up_points_to_a_mirror(server, home, monkeypatch):
    monkeypatch.setattr(Handler, "do_GET", lambda self: None)
    with pytest.raises(DataError, match=r"no connection.*--sources"):
        run_setup(home)


def test_a_mirror_is_never_topped_up_by_download(server, home, mirror):
    next(mirror.rglob(SPOILED)).unlink()
    with pytest.raises(DataError, match=SPOILED):
        run_setup(home, ["dictionary"], mirror)
    assert not server.requests
