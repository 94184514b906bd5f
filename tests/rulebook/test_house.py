import pytest

import dictamen
from support import HALOCARBON, cli, copy_dossier, line_with, status

RULES = """\
format: 1
protocols: [car-mx-halocarbon@1.0]
constants:
  largest_claim_tco2e: {value: 5000, title: Largest claim, source: {section: "4"}}
rules:
  - id: acme/small-claim
    title: The claim is small enough for a desk review
    source: {section: "4"}
    require: claim.total_tco2e <= constants.largest_claim_tco2e
    fix: Visit the site.
    examples:
      - {expect: pass, set: {claim.total_tco2e: 5000}}
      - {expect: fail, set: {claim.total_tco2e: 5000.5}}
      - {expect: missing, set: {claim: {}}}
"""
CONDITION = "claim.total_tco2e <= constants.largest_claim_tco2e"


@pytest.fixture
def write(tmp_path):
    def write_rules(old="", new=""):
        (tmp_path / "rules").mkdir(exist_ok=True)
        (tmp_path / "rules/acme.yaml").write_text(RULES.replace(old, new), encoding="utf-8")
        return tmp_path / "rules"

    return write_rules


def test_a_house_rule_adds_a_requirement_and_leaves_later_checks_alone(write):
    result = dictamen.check(HALOCARBON, rules=write())
    assert (status(result, "acme/small-claim"), result.opinion) == ("fail", "fail")
    assert dictamen.check(HALOCARBON).opinion == "pass"


def test_house_rules_are_tested_by_their_examples(write):
    assert cli("rules", "test", "--rules", write(), "--mutate").exit_code == 0
    wrong = cli("rules", "test", "--rules", write("5000.5", "4000"))
    assert wrong.exit_code == 1
    assert "acme/small-claim: example 2 expects fail but gives pass" in wrong.output


def test_a_house_rule_cannot_join_a_built_in_test(write):
    result = dictamen.check(
        HALOCARBON, rules=write("    fix:", "    test: additionality\n    fix:")
    )
    assert [f.test for f in result.findings if f.rule == "acme/small-claim"] == ["house-rules"]


def test_a_house_statement_does_not_spoil_the_dossier_for_others(write, tmp_path):
    rules = write(f"require: {CONDITION}", "statement: acme/site_visit")
    answer = {"statements.acme/site_visit": {"answer": "yes", "evidence": ["plan"]}}
    path = copy_dossier(HALOCARBON, tmp_path / "project", answer)
    assert dictamen.check(HALOCARBON, rules=rules).opinion == "incomplete"
    assert dictamen.check(path, rules=rules).opinion == dictamen.check(path).opinion == "pass"


@pytest.mark.parametrize(
    ("old", "new", "mark", "cause"),
    [
        ("acme/small-claim", "common/claim-within-materiality", "id:", "already defined"),
        ("acme/small-claim", "acm0001/new", "id:", "built-in"),
        ("largest_claim_tco2e", "rounding_tco2e", "rounding_tco2e:", "already defined"),
        ("largest_claim_tco2e", "materiality", "materiality:", "already defined"),
        ("rules:", "decisions: []\nrules:", "decisions", "not a field"),
        ("    fix:", "    severty: advisory\n    fix:", "severty", "not a field"),
        ("    title: The claim is small enough for a desk review\n", "", "id:", "required"),
        ("require: claim.total_tco2e", "require: claim.total", "require", "not a field"),
        ("<= constants.largest", "<= constants.larger", "require", "not a field"),
        (CONDITION, "__import__('os').getpid() > 0", "require", "not a function"),
        (CONDITION, "9 ** 9 ** 9 > 0", "require", "not allowed"),
        (CONDITION, "!!python/object/apply:os.getpid []", "require", "Text is expected"),
        ("halocarbon@1.0", "halocarbon", "protocols", "not a protocol"),
    ],
)
def test_faulty_and_weakening_rules_are_refused_on_their_line(write, old, new, mark, cause):
    folder = write(old, new)
    result = cli("check", HALOCARBON, "--rules", folder)
    assert result.exit_code == 2
    assert f"acme.yaml:{line_with(folder / 'acme.yaml', mark)}:" in result.stderr
    assert cause in result.stderr


def test_a_rule_that_would_run_for_ever_is_an_error(write):
    loops = " ".join(f"for {name} in containers" for name in "abcdefghijklmnopqrstuvwx")
    result = dictamen.check(HALOCARBON, rules=write(CONDITION, f"all(true {loops})"))
    assert (status(result, "acme/small-claim"), result.exit_code) == ("error", 4)
    assert result.opinion != "pass"


def test_rules_are_found_in_json_and_in_linked_folders_but_once(write, tmp_path):
    rules = write()
    (tmp_path / "more").mkdir()
    rule = '{"id": "acme/two", "title": "Two", "source": {"section": "2"}, "statement": "acme/two"}'
    (tmp_path / "more/two.json").write_text(f'{{"format": 1, "rules": [{rule}]}}')
    (rules / "schema.json").write_text('{"type": "object"}')
    (rules / ".editor.yaml").write_text("theme: dark")
    (rules / "more").symlink_to(tmp_path / "more")
    (rules / "again").symlink_to(".")
    result = dictamen.check(HALOCARBON, rules=rules)
    assert {f.rule for f in result.to_fix} == {"acme/small-claim", "acme/two"}
