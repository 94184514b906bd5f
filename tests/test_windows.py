"""What differs on Windows and on network drives, as far as another system can show it."""

import ntpath
import os
from types import SimpleNamespace

import pytest

import dictamen
from dictamen import InputError, files
from support import cli, git


def test_files_whose_inode_is_zero_are_told_apart_by_name(tmp_path, monkeypatch):
    report, dossier = tmp_path / "report.json", tmp_path / "dossier.json"
    report.touch()
    dossier.touch()
    network = SimpleNamespace(path=os.path, stat=lambda _: SimpleNamespace(st_dev=7, st_ino=0))
    monkeypatch.setattr(files, "os", network)
    files.refuse_overwriting([report], [dossier])
    with pytest.raises(InputError):
        files.refuse_overwriting([dossier], [tmp_path / "." / "dossier.json"])


def test_a_path_on_another_drive_stays_whole(monkeypatch):
    monkeypatch.setattr(files, "os", SimpleNamespace(path=ntpath, sep="\\"))
    assert files.path_from(r"C:\work\out\a.html", r"C:\work") == "out/a.html"
    assert files.path_from(r"D:\out\a.html", r"C:\work") == "D:/out/a.html"


def test_a_clone_that_converts_line_ends_keeps_the_files_as_they_are(tmp_path):
    origin, clone = tmp_path / "origin", tmp_path / "clone"
    cli("init", "car-mx-landfill@1.0", origin, "--example")
    for command in (["init"], ["add", "."], ["commit", "-m", "Add a dossier"]):
        git(origin, *command)
    git(tmp_path, "clone", "-c", "core.autocrlf=true", origin, clone)
    assert dictamen.check(clone).inputs == dictamen.check(origin).inputs


def test_attributes_that_are_there_are_kept(tmp_path):
    (tmp_path / ".gitattributes").write_text("*.py text")
    cli("init", "car-mx-halocarbon@1.0", tmp_path)
    lines = (tmp_path / ".gitattributes").read_text().splitlines()
    assert (lines[0], lines[-2:]) == ("*.py text", ["/evidence/** -text", "/logs/** -text"])
