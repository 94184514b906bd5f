import json

import pytest
from jsonschema import Draft202012Validator

from dictamen.dossier.document import read_document
from dictamen.rulebook.pack import protocol_ids
from dictamen.schemas import all_schemas
from support import FIXTURES, ROOT, cli, edited, example, load


def saved(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))


def errors(name, data):
    return [error.message[:200] for error in Draft202012Validator(saved(name)).iter_errors(data)]


def test_the_saved_schemas_are_current():
    """If not, run `make generated`."""
    files = {
        p.name: json.loads(p.read_text(encoding="utf-8")) for p in (ROOT / "schemas").iterdir()
    }
    assert files == all_schemas()


@pytest.mark.parametrize("protocol", protocol_ids())
def test_every_field_explains_itself_in_both_languages(protocol):
    schema = saved(f"dossier-{protocol}")
    Draft202012Validator.check_schema(schema)
    fields = [
        (name, field)
        for model in (schema, *schema["$defs"].values())
        for name, field in model.get("properties", {}).items()
        if name != "$schema"
    ]
    assert [name for name, field in fields if not {"description", "x-title-es"} <= set(field)] == []


@pytest.mark.parametrize(
    "fault",
    [{"project.contry": "MX"}, {"claim.total_tco2e": -1}, {"stage": "done"}, {"statements.x": {}}],
)
def test_the_schema_refuses_what_the_model_refuses(fault):
    protocol = protocol_ids()[0]
    assert errors(f"dossier-{protocol}", edited(load(example(protocol, "validation")), fault))


def test_results_fit_their_schema(tmp_path):
    (tmp_path / "dossier.json").write_text("{}")
    run = cli("check", FIXTURES / "cases", tmp_path, "--format", "json", "--jobs", 1)
    assert errors("result", json.loads(run.stdout)) == []


def test_the_built_in_packs_fit_their_schema():
    others = ("drafting", "preparing")
    files = [path for path in (ROOT / "rules").rglob("*.yaml") if path.parent.name not in others]
    assert files
    assert [e for path in files for e in errors("rule-pack", read_document(path).data)] == []
