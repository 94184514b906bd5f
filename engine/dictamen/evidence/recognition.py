"""Reading scanned pages with Tesseract, where it is installed."""

import contextlib
import os
import shutil
import subprocess
import time
from collections.abc import Iterable
from dataclasses import replace
from functools import cache, partial
from typing import Any

from dictamen import limits
from dictamen.evidence.contents import Box, Contents, Page, Span, Unreadable
from dictamen.evidence.pictures import page_image
from dictamen.evidence.store import stored

# About 250 dots to the inch on a sheet of office paper.
_LONGEST_SIDE = 2900
_PAGE_LEVEL, _WORD_LEVEL = "1", "5"
_FAILURES = (OSError, ValueError, StopIteration, subprocess.SubprocessError, Unreadable)


def tesseract() -> str | None:
    found = None if os.environ.get("DICTAMEN_NO_OCR") else shutil.which("tesseract")
    # Windows looks in the current folder first, which is the one being checked.
    return found if found and os.path.isabs(found) else None  # noqa: PTH117


def recognised(contents: Contents, numbers: Iterable[int] | None = None) -> Contents:
    """The document with text on its scanned pages, or on those among `numbers`, within limits."""
    wanted = None if numbers is None else set(numbers)
    scans = [
        page
        for page in contents.pages
        if page.scanned and not page.recognised and (wanted is None or page.number in wanted)
    ]
    program = tesseract() if scans else None
    if program is None:
        return contents
    pages, deadline = list(contents.pages), time.monotonic() + limits.RECOGNITION_SECONDS
    for page in scans[: limits.RECOGNISED_PAGES]:
        with contextlib.suppress(*_FAILURES):
            name = f"{contents.sha256}-{page.number}-{_languages(program)}"
            if words := stored(name, partial(_words, program, contents, page.number, deadline)):
                pages[page.number - 1] = _with_words(page, words)
    return replace(contents, pages=tuple(pages))


def _run(command: list[str], given: bytes = b"") -> str:
    # Its threads spin while they wait, which is far slower on a busy machine.
    environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
    seconds = limits.EVIDENCE_SECONDS
    done = subprocess.run(
        command, input=given, env=environment, capture_output=True, timeout=seconds, check=True
    )
    return done.stdout.decode(errors="replace")


@cache
def _languages(program: str) -> str:
    installed = _run([program, "--list-langs"]).split()
    return "+".join(language for language in ("spa", "eng") if language in installed)


def _words(program: str, contents: Contents, number: int, deadline: float) -> list[Any]:
    """Each word with its line and its box."""
    if time.monotonic() > deadline:
        raise Unreadable("too_slow")
    image = page_image(contents, number, _LONGEST_SIDE) or b""
    table = _run([program, "stdin", "stdout", "-l", _languages(program), "tsv"], image)
    rows = [line.split("\t") for line in table.splitlines()]
    wide, high = next(map(int, row[8:10]) for row in rows if row[0] == _PAGE_LEVEL)
    words = []
    for row in rows:
        if row[0] == _WORD_LEVEL and row[-1].strip():
            left, top, width, height = map(int, row[6:10])
            box = left / wide, top / high, (left + width) / wide, (top + height) / high
            words.append([row[-1].strip(), row[2:5], box])
    return words


def _with_words(page: Page, words: list[Any]) -> Page:
    # The text that the page had of its own is surer than Tesseract's, so it stays.
    text, placed, last_line = page.text.strip(), [], None
    for word, line, box in words:
        if text:
            text += " " if line == last_line else "\n"
        placed.append((Span(len(text), len(text) + len(word)), Box(page.number, *box)))
        text, last_line = text + word, line
    return replace(page, text=text, recognised=True, words=tuple(placed))
