"""Downloads, from a server on this machine's loopback address."""

import shutil
import ssl
import subprocess
import sys
import threading
from collections import Counter
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import unquote, urlsplit

import pytest

from taigilex.errors import DataError
from taigilex.install import download
from taigilex.install.manifest import pack_files
from taigilex.install.pacing import asked_wait, countdown_in
from taigilex.install.setup import ensure_data, run_setup

SPOILED = "例句.csv"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name = unquote(urlsplit(self.path).path).removeprefix("/owner/repo/abc/")
        self.server.requests[name] += 1
        data = self.server.files[name]
        fault = self.server.faults.pop(0) if name == SPOILED and self.server.faults else None
        self.send_response(fault if isinstance(fault, int) else 200)
        if self.server.retry_after:
            self.send_header("Retry-After", self.server.retry_after)
        if fault not in ("short", "long"):
            self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        spoiled = {"cut": data[:9], "short": data[:9], "wrong": data[::-1], "long": data * 9}
        self.wfile.write(spoiled.get(fault, data))

    def log_message(self, *_):
        pass


@pytest.fixture
def server(mirror, tiny_root, monkeypatch, slept):
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        paths = [*mirror.rglob("*.*"), tiny_root / "1.wav"]
        server.files = {path.name: path.read_bytes() for path in paths}
        server.requests, server.faults, server.retry_after = Counter(), [], ""
        monkeypatch.setattr(download, "BASE_URL", f"http://127.0.0.1:{server.server_port}")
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
    [
        ("cut", "cut short", 4),
        ("wrong", "checksum", 4),
        (429, "429", 7),
        (404, "404", 1),
        (403, "403", 1),
        (407, "proxy", 1),
    ],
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


def test_requests_are_spaced_out(server, home, slept):
    run_setup(home, ["dictionary"])
    assert sum(slept) == 0.25 * (server.requests.total() - 1) > 0


@pytest.mark.parametrize(
    ("faults", "retry_after", "first", "seconds"),
    [([429], "1800", "30:00", 1800), ([403], "7", "0:07", 7), ([429, 429], "", "1:00", 180)],
)
def test_a_block_is_counted_down(server, home, faults, retry_after, first, seconds):
    server.faults, server.retry_after, stages = faults[:], retry_after, []
    run_setup(home, ["dictionary"], progress=lambda stage, _: stages.append(stage))
    countdown = [left for stage in stages if (left := countdown_in(stage))]
    assert (countdown[0], countdown[-1], len(countdown)) == (first, "0:01", 4 * seconds)
    assert server.requests[SPOILED] == len(faults) + 1


def test_a_countdown_can_be_cancelled_and_the_next_setup_resumes(server, home, slept):
    def cancel(stage, _):
        if countdown_in(stage) == "29:58":
            raise KeyboardInterrupt

    server.faults, server.retry_after = [429], "1800"
    with pytest.raises(KeyboardInterrupt):
        run_setup(home, ["dictionary"], progress=cancel)
    assert sum(slept) < 10
    assert run_setup(home, ["dictionary"]).packs == ("dictionary",)
    assert server.requests["詞目.csv"] == 1


def test_a_block_of_over_a_day_is_not_waited_for(server, home):
    server.faults, server.retry_after = [429], "9" * 400
    with pytest.raises(DataError, match="429"):
        run_setup(home, ["dictionary"])


@pytest.mark.parametrize(
    ("headers", "seconds"),
    [
        ({"Retry-After": "Thu, 01 Jan 1970 00:02:00 GMT"}, 60),
        ({"X-RateLimit-Remaining": "0", "X-RateLimit-Reset": "100"}, 40),
        ({"X-RateLimit-Remaining": "9", "X-RateLimit-Reset": "100"}, None),
        ({"Retry-After": "soon"}, None),
        ({"Retry-After": "-5"}, None),
    ],
)
def test_a_wait_is_reckoned_by_the_servers_clock(headers, seconds):
    assert asked_wait(headers | {"Date": "Thu, 01 Jan 1970 00:01:00 GMT"}) == seconds


def test_the_systems_proxy_is_used(server, home, monkeypatch):
    asked, answer = [], Handler.do_GET
    monkeypatch.setattr(Handler, "do_GET", lambda self: asked.append(self.path) or answer(self))
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("http_proxy", download.BASE_URL)  # the server is its own proxy
    run_setup(home, ["dictionary"])
    assert asked[0].startswith(download.BASE_URL)  # only a proxy is sent the whole address


@pytest.mark.skipif(
    sys.platform != "linux" or not shutil.which("openssl"), reason="needs OpenSSL's trust store"
)
def test_a_certificate_is_accepted_only_if_the_system_trusts_it(
    server, home, monkeypatch, tmp_path
):
    key, certificate = tmp_path / "key.pem", tmp_path / "school.pem"
    request = "openssl req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1"
    request += " -subj /CN=school -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*request.split(), "-keyout", key, "-out", certificate], check=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    server.socket = context.wrap_socket(server.socket, server_side=True)
    monkeypatch.setattr(download, "BASE_URL", download.BASE_URL.replace("http", "https"))
    with pytest.raises(DataError, match="certificate"):
        run_setup(home, ["dictionary"])
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    assert run_setup(home, ["dictionary"]).packs == ("dictionary",)


def test_a_server_that_hangs_up_points_to_a_mirror(server, home, monkeypatch):
    monkeypatch.setattr(Handler, "do_GET", lambda self: None)
    with pytest.raises(DataError, match=r"no connection.*--sources"):
        run_setup(home)


def test_a_mirror_is_never_topped_up_by_download(server, home, mirror):
    next(mirror.rglob(SPOILED)).unlink()
    with pytest.raises(DataError, match=SPOILED):
        run_setup(home, ["dictionary"], mirror)
    assert not server.requests
