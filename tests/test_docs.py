"""The manual's commands run as written, and its links lead somewhere."""

import os
import re
import subprocess
import sys

import pytest

from support import ROOT

PAGES = [*ROOT.glob("*.md"), *sorted((ROOT / "docs").rglob("*.md"))]
RUN = [
    "tutorial-verifier",
    "tutorial-verifier.es",
    "ci",
    "reviewing",
    "workbook",
    "tutorial",
    "tutorial.es",
    "dossier",
    "evidence",
]
# A shell block, or a block that follows the name of the file it shows.
BLOCK = re.compile(r"(?:^`([\w./-]+)`:\n\n)?^```(\w+)\n(.*?)^```", re.DOTALL | re.MULTILINE)
AUTHOR = {
    f"GIT_{role}_{part}": value
    for role in ("AUTHOR", "COMMITTER")
    for part, value in (("NAME", "Test"), ("EMAIL", "test@example.invalid"))
}


@pytest.mark.parametrize("page", RUN)
def test_commands(page, tmp_path):
    """A command exits with 0 unless its comment ends in another code."""
    ran = 0
    for name, kind, body in BLOCK.findall((ROOT / f"docs/{page}.md").read_text(encoding="utf-8")):
        if name:
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(body, encoding="utf-8")
        for command in body.replace("\\\n", "").splitlines() if kind == "sh" else ():
            expected = re.search(r"#.* (\d)$", command)
            done = subprocess.run(
                ["bash", "-c", command], cwd=tmp_path, env=os.environ | AUTHOR, capture_output=True
            )
            assert done.returncode == (int(expected[1]) if expected else 0), (command, done)
            ran += 1
    assert ran


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_generated_reference_is_current(tmp_path):
    """If not, run `make generated`."""
    subprocess.run([sys.executable, ROOT / "scripts/reference.py", tmp_path], check=True)
    fresh, saved = (
        {path.name: path.read_bytes() for path in folder.iterdir()}
        for folder in (tmp_path, ROOT / "docs/reference")
    )
    assert fresh == saved
