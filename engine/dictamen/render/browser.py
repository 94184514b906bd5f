"""Printing HTML through an installed Edge or Chrome, for machines that have no Pango."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from dictamen.problems import InputError, Problem

SETTING = "DICTAMEN_BROWSER"
_SECONDS = 300
_COMMANDS = (
    "msedge",
    "microsoft-edge",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "chromium",
    "chromium-browser",
)
_WINDOWS_FOLDERS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")
_ON_WINDOWS = ("Microsoft/Edge/Application/msedge.exe", "Google/Chrome/Application/chrome.exe")
_ON_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_OFFLINE = (
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-extensions",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
)


def find_browser() -> str | None:
    """The one that `DICTAMEN_BROWSER` names, or else the first that is installed."""
    return os.environ.get(SETTING) or next(_installed(), None)


def _installed() -> Iterator[str]:
    # Windows would also look in the working folder, which may be a project's.
    folders = [Path(folder) for folder in os.get_exec_path() if Path(folder).is_absolute()]
    ending = ".exe" if os.name == "nt" else ""
    paths = [folder / f"{command}{ending}" for command in _COMMANDS for folder in folders]
    homes = filter(None, map(os.environ.get, _WINDOWS_FOLDERS))
    paths += [Path(home, program) for home in homes for program in _ON_WINDOWS]
    paths += [Path("/Applications", f"{name}.app", "Contents/MacOS", name) for name in _ON_MACOS]
    return (str(path) for path in paths if shutil.which(path))


def print_with(browser: str, html: str) -> bytes:
    """In a profile of its own, so that the user's open windows and settings play no part."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        page, printed = Path(scratch, "page.html"), Path(scratch, "page.pdf")
        page.write_text(html, encoding="utf-8")
        command = [browser, "--headless", "--disable-gpu", *_OFFLINE]
        command += [f"--user-data-dir={Path(scratch, 'profile')}", f"--print-to-pdf={printed}"]
        command += ["--no-pdf-header-footer", "--generate-pdf-document-outline"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # Chromium does not start as root with it.
        try:
            done = subprocess.run(
                [*command, page.as_uri()],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_SECONDS,
                check=False,
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            detail = getattr(error, "strerror", None) or f"> {_SECONDS} s"
        else:
            if printed.is_file():
                return printed.read_bytes()
            said = done.stderr.decode(errors="replace").strip().splitlines()
            detail = said[-1][:200] if said else str(done.returncode)
    raise InputError(Problem("report.browser_failed", {"browser": browser, "detail": detail}))
