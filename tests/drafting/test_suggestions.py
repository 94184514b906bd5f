"""`init --from` and `suggest` on the command line."""

import json

import pytest

from drafting_support import CDM_FORM, write
from support import cli, load

PROTOCOL = "cdm-acm0001@11"


@pytest.fixture(scope="module")
def drafted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("drafted")
    cli("init", PROTOCOL, folder, "--from", write(CDM_FORM, folder / "pdd.txt"))
    return folder


def suggested(folder, *names):
    found = json.loads(cli("suggest", folder, *names, "--format", "json").stdout)
    return {entry["pointer"]: entry["passages"] for entry in found}


def test_open_statements_and_fields_get_their_sections(drafted):
    found = suggested(drafted)
    assert found["/statements/comments_summarised"][0]["page"] == "E.2"
    assert found["/statements/monitoring_management"][0]["page"] == "B.7.3"
    assert "no public funding" in found["/public_funding/used"][0]["quote"]
    assert max(map(len, found.values())) == 3
    assert "/period/start" not in found


def test_the_notes_hold_the_passages_and_a_file_in_the_folder_stays_there(drafted):
    assert "pdd, E.2: “" in (drafted / "draft-notes.txt").read_text(encoding="utf-8")
    assert load(drafted)["evidence"][0]["path"] == "pdd.txt"


def test_items_by_name(drafted):
    assert list(suggested(drafted, "comments_answered", "period.start")) == [
        "/statements/comments_answered",
        "/period/start",
    ]
    run = cli("suggest", drafted, "soup", "--lang", "es")
    assert run.exit_code == 2
    assert "no es una declaración" in run.output


def test_a_damaged_file_is_filed_and_said_to_be_so(tmp_path):
    (tmp_path / "broken.pdf").write_bytes(b"not a PDF")
    run = cli("init", PROTOCOL, tmp_path / "new", "--from", tmp_path / "broken.pdf")
    assert run.exit_code == 0
    assert "broken.pdf is filed, but is damaged" in run.output
    assert "references" not in load(tmp_path / "new")
    assert "has text" in cli("suggest", tmp_path / "new").output


@pytest.mark.parametrize("others", [["--from", "absent.pdf"], ["--example", "--from", __file__]])
def test_nothing_is_written_on_a_mistake(tmp_path, others):
    assert cli("init", PROTOCOL, tmp_path / "new", *others).exit_code == 2
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(
    ("monitored", "stage"), [("", "validation"), ("01/02/2020 to 31/12/2020", "verification")]
)
def test_the_stage_of_a_document_that_does_not_name_itself(tmp_path, monitored, stage):
    words = "The crediting period is from 15/01/2020 to 14/01/2030. "
    (tmp_path / "a.txt").write_text(f"{words}The monitoring period is {monitored}.")
    run = cli("init", "car-mx-landfill@1.0", tmp_path, "--from", tmp_path / "a.txt")
    assert load(tmp_path)["stage"] == stage
    assert ("--stage validation" in run.output) == bool(monitored)
