import re
import signal
import subprocess
import sys
from queue import Queue

import httpx2
import pytest

from dictamen.web.server import listen
from support import cli


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_it_serves_until_ctrl_c(folder):
    command = ["dictamen", "serve", folder, "--no-browser", "--lang", "es"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}

    def heed_ctrl_c():
        """A test run started in the background hands down an ignored SIGINT."""
        signal.signal(signal.SIGINT, signal.default_int_handler)

    with subprocess.Popen(command, preexec_fn=heed_ctrl_c, **pipes) as server:
        try:
            link = [server.stdout.readline() for _ in range(2)][1].strip()
            page = httpx2.get(link, follow_redirects=True, trust_env=False, timeout=60)
        finally:
            server.send_signal(signal.SIGINT)
        assert (server.stdout.read(), server.wait()) == ("Terminado.\n", 0)
    assert "Esta carpeta aún no tiene expedientes." in page.text


def test_it_opens_the_browser_at_the_link(folder, monkeypatch):
    opened, links = Queue(), []
    monkeypatch.setattr("webbrowser.open", opened.put)
    monkeypatch.setattr("uvicorn.Server.run", lambda *_: links.append(opened.get(timeout=60)))
    done = cli("serve", folder)
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{43}", links[0])
    assert links[0] in done.output


def test_a_busy_port_is_named(folder):
    with listen(0) as taken:
        port = taken.getsockname()[1]
        done = cli("serve", folder, "--port", port, "--no-browser")
    assert done.exit_code == 2 and f"Port {port} is in use" in done.output


def test_unusable_options_stop_it_before_it_listens(folder):
    for arguments in ([folder / "absent"], [folder, "--root", folder.parent]):
        assert cli("serve", *arguments, "--no-browser").exit_code == 2
    (folder.parent / "broken.yaml").write_text("entries: [")
    assert "broken.yaml" in cli("serve", folder, "--review", folder.parent / "broken.yaml").output
