"""A dossier learns nothing about what lies outside its folder, and its text stays text."""

import json
import os
import re
import sys
from xml.etree import ElementTree

import pytest

import dictamen
from support import HALOCARBON, cli, copy_dossier

HOSTILE = "\x1b[2J\x9b\u202e\n::error::x\r##[group] ]]><b>&x; | [a](http://b) ![c] {0} \0\uffff"
CONTROLS = re.compile("[\0-\t\x0b-\x1f\x7f-\x9f\u202e\uffff]")


@pytest.mark.parametrize(
    "written",
    [
        "../secret/x",
        "../secret/../project/evidence/plan.pdf",
        "l*/x",
        "link/x",
        "../s*/../project/*",
    ],
)
def test_the_answer_is_the_same_whatever_exists_outside(tmp_path, written):
    path = copy_dossier(HALOCARBON, tmp_path / "project", {"evidence.0.path": written})
    (tmp_path / "project/link").symlink_to(tmp_path / "secret")
    before = dictamen.check(path).to_dict()
    (tmp_path / "secret").mkdir()
    (tmp_path / "secret/x").write_text("Secret")
    assert dictamen.check(path).to_dict() == before


@pytest.mark.parametrize("named", ["project", "project/dossier.json"])
def test_a_dossier_that_is_a_link_out_is_not_read(tmp_path, named):
    (tmp_path / "other.json").write_text('{"format": "SECRET"}')
    (tmp_path / "project").mkdir()
    (tmp_path / "project/dossier.json").symlink_to(tmp_path / "other.json")
    for command in (["check"], ["diff", HALOCARBON]):
        run = cli(*command, tmp_path / named)
        assert (run.exit_code, "SECRET" in run.output, "--root" in run.output) == (2, False, True)
    assert "SECRET" in cli("check", tmp_path / named, "--root", tmp_path).output


def test_a_link_to_a_dossier_does_not_hide_it(tmp_path):
    copy_dossier(HALOCARBON, tmp_path / "b")
    (tmp_path / "a").mkdir()
    (tmp_path / "a/dossier.json").symlink_to(tmp_path / "b/dossier.json")
    results = json.loads(cli("check", tmp_path, "--format", "json").stdout)["results"]
    assert [result["opinion"] for result in results] == ["invalid", "pass"]


@pytest.mark.parametrize("written", [".git/config", "table.csv"])
def test_hidden_files_are_out_of_reach(tmp_path, written):
    path = copy_dossier(HALOCARBON, tmp_path, {"container_table": {"path": written}})
    (tmp_path / ".git").mkdir()
    (tmp_path / ".git/config").write_text("SECRET,a\n1,2\n")
    (tmp_path / "table.csv").symlink_to(".git/config")
    (problem,) = dictamen.check(path).problems
    assert "hidden" in problem.cause


@pytest.mark.parametrize("name", ["x" * 5000, "a\0b"], ids=["long", "null"])
def test_a_name_that_no_file_can_have(name):
    assert dictamen.check(name).opinion == "invalid"


@pytest.fixture(params=["finding", "problem"])
def hostile(request, tmp_path):
    changes = dict.fromkeys(["project.id", "project.name", "containers.0.id"], f"x{HOSTILE}")
    changes["containers.0.origin_country"] = "US" if request.param == "finding" else HOSTILE
    folder = "a\x1b[2J\n::b|<i>" if sys.platform != "win32" else "a"
    return copy_dossier(HALOCARBON, tmp_path / folder, changes)


@pytest.mark.parametrize("style", ["text", "github"])
def test_text_drives_no_terminal_or_runner(hostile, style):
    said = cli("check", hostile, HALOCARBON, "--format", style, "--verbose").stdout
    assert "[2J" in said
    assert not CONTROLS.search(said)
    assert "##[" not in said
    assert not re.search(r"^\s*::(?!(error|warning|notice) file=)", said, re.MULTILINE)


def test_text_is_no_markup(hostile, tmp_path):
    markdown, junit, sarif = (tmp_path / f"out.{kind}" for kind in ("md", "xml", "sarif"))
    cli("check", hostile, "-o", markdown, "-o", junit, "-o", sarif)
    unescaped = re.sub(r"\\.", "", markdown.read_text(encoding="utf-8"))
    assert not re.search(r"[<>\[\]&]|://", unescaped)
    assert len({line.count("|") for line in unescaped.splitlines() if "|" in line}) == 1
    assert not ElementTree.parse(junit).findall(".//b")
    results = json.loads(sarif.read_text(encoding="utf-8"))["runs"][0]["results"]
    messages = "".join(result["message"]["text"] for result in results)
    assert ("<b>" in messages, "](" in messages, CONTROLS.search(messages)) == (True, False, None)


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere every name is Unicode")
def test_names_unpacked_from_an_old_windows_archive(tmp_path):
    folder = tmp_path / "project"
    copy_dossier(HALOCARBON, folder, {"evidence.0.path": "evidence/Operación.txt"})
    (folder / "evidence/plan.pdf").rename(folder / os.fsdecode(b"evidence/operaci\xf3n.txt"))
    assert "evidence/operación.txt" in cli("check", folder, "--format", "json").stdout
    folder.rename(tmp_path / os.fsdecode(b"Culiac\xe1n"))
    run = cli("check", tmp_path, "--format", "json")
    assert (run.exit_code, "Rename" in run.stderr) == (2, True)
