"""Installed outside the checkout, Dictamen still has its rules, templates and examples."""

import subprocess
import sys

import pytest

from support import ROOT

pytestmark = pytest.mark.installs


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_it_checks_a_dossier_and_writes_the_pdf(route, tmp_path):
    source = f"git+{ROOT.as_uri()}"
    if route == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path, ROOT, cwd=tmp_path)
        (source,) = tmp_path.glob("*.whl")
    run(sys.executable, "-m", "venv", "env", cwd=tmp_path)
    run("env/bin/pip", "install", "--constraint", ROOT / "constraints.txt", source, cwd=tmp_path)
    run("env/bin/dictamen", "init", "cdm-acm0001@11", "project", "--example", cwd=tmp_path)
    run("env/bin/dictamen", "check", "project", "--output", "report.pdf", cwd=tmp_path)
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    assert list(tmp_path.glob("env/lib/*/site-packages/dictamen/py.typed"))
