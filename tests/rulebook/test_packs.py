"""What holds for every rule pack."""

import json
import re

import pytest
from jsonschema import Draft202012Validator

import dictamen
from dictamen.language import Text
from dictamen.rulebook.assessment import PORTFOLIO_TEST
from dictamen.rulebook.examples import Examiner
from dictamen.rulebook.format import Example
from dictamen.rulebook.pack import load_pack, protocol_ids
from dictamen.schemas import dossier_schema
from support import cli, example, load

each_protocol = pytest.mark.parametrize("protocol", protocol_ids())
each_stage = pytest.mark.parametrize("stage", ["validation", "verification"])


@each_protocol
def test_examples_hold_and_notice_every_flipped_comparison_and_moved_threshold(protocol):
    result = cli("rules", "test", protocol, "--mutate")
    assert result.exit_code == 0, result.output


def test_the_examiner_notices_wrong_absent_and_loose_examples():
    pack = load_pack("car-mx-halocarbon@1.0")
    rule = pack.rules["common/claim-adds-up"]

    def codes(*examples):
        changed = rule.model_copy(update={"examples": list(examples)})
        return {failure.code for failure in Examiner(pack).failures(changed, mutate=True)}

    loose = [
        Example(expect="pass", set={"claim.total_tco2e": 30}),
        Example(expect="fail", set={"claim.total_tco2e": 99}),
        Example(expect="missing"),
    ]
    assert codes(*loose) == {"survived"}
    assert codes(*loose[:2]) == {"no_example"}
    assert codes(*loose, Example(expect="pass")) == {"wrong"}


@each_protocol
@each_stage
@pytest.mark.parametrize("language", ["en", "es"])
def test_the_complete_example_passes(protocol, stage, language):
    result = dictamen.check(example(protocol, stage), lang=language)
    assert [problem.cause for problem in result.problems] == []
    assert [finding.message for finding in (*result.to_fix, *result.advisories)] == []
    assert result.opinion == "pass"
    assert result.project.synthetic


@each_protocol
@each_stage
def test_the_schema_accepts_the_example(protocol, stage):
    validator = Draft202012Validator(dossier_schema(load_pack(protocol)))
    assert [error.message for error in validator.iter_errors(load(example(protocol, stage)))] == []


@each_protocol
@each_stage
def test_a_blank_dossier_is_incomplete_and_says_what_to_supply(protocol, stage, tmp_path):
    assert cli("init", protocol, tmp_path, "--stage", stage).exit_code == 0
    result = dictamen.check(tmp_path)
    assert result.opinion == "incomplete"
    assert len(result.to_fix) > 10
    assert [finding.rule for finding in result.to_fix if not finding.pointers] == []
    schema = json.loads((tmp_path / "dossier.schema.json").read_text(encoding="utf-8"))
    assert [e.message for e in Draft202012Validator(schema).iter_errors(load(tmp_path))] == []


@each_protocol
def test_every_requirement_of_the_source_is_in_the_coverage_table(protocol):
    pack = load_pack(protocol)
    covered = {rule for clause in pack.coverage for rule in clause.rules}
    requirements = {
        rule.id
        for rule in pack.rules.values()
        if rule.severity == "requirement" and rule.source.document != "dictamen"
    }
    assert requirements - covered == set()
    assert any(clause.verifier for clause in pack.coverage)


@each_protocol
def test_wording_is_translated_with_the_same_placeholders(protocol):
    pack = load_pack(protocol)
    rules = pack.rules.values()
    phrases = [
        text for r in rules for text in (r.title, r.fix, r.message) if isinstance(text, Text)
    ]
    worded = [text for text in phrases if not re.fullmatch(r"\{[^{}]+\}", text.en)]
    assert [text.en for text in worded if text.en == text.es] == []
    for text in phrases:
        en, es = (set(re.findall(r"\{[^{}]+\}", wording)) for wording in (text.en, text.es))
        assert en == es, text.en


def test_rules_across_dossiers_do_not_run_on_one():
    result = dictamen.check(example(protocol_ids()[0], "verification"))
    assert PORTFOLIO_TEST not in {finding.test for finding in result.findings}
