"""Each template's synthetic document, in each kind of file, gives its values and no others."""

import json

import pytest

import dictamen
from drafting_support import FORMS, referenced_values, write
from support import cli, load


@pytest.mark.parametrize("suffix", ["txt", "md", "docx", "pdf"])
@pytest.mark.parametrize("form", FORMS)
def test_a_draft_has_the_values_that_the_document_states(form, suffix, tmp_path):
    protocol, blocks, expected = FORMS[form]
    cli("init", protocol, tmp_path / "new", "--from", write(blocks, tmp_path / f"doc.{suffix}"))
    assert referenced_values(load(tmp_path / "new")) == expected


def test_a_check_holds_each_drafted_value_to_its_page(tmp_path):
    protocol, blocks, _ = FORMS["mdl"]
    cli("init", protocol, tmp_path / "new", "--from", write(blocks, tmp_path / "Diseño 3.pdf"))
    data = load(tmp_path / "new")
    assert data["evidence"][0]["path"] == "evidence/diseno-3.pdf"
    assert all(
        reference["page"] and reference["quote"] for reference in data["references"].values()
    )
    assert all(statement.get("answer") is None for statement in data["statements"].values())

    def blamed():
        result = dictamen.check(tmp_path / "new")
        assert not result.problems
        unproved = (f for f in result.to_fix if f.status == "fail" and "diseno-3" in f.message)
        return [finding.pointers[0] for finding in unproved]

    assert blamed() == []
    data["claim"]["by_year"]["2012"] += 1000
    (tmp_path / "new/dossier.json").write_text(json.dumps(data), encoding="utf-8")
    assert blamed() == ["/claim/by_year/2012"]
