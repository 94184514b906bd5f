import pytest

import dictamen
from dictamen.dossier.base import Stage
from dictamen.rulebook.pack import load_pack
from support import FIXTURES, REMOVE, copy_dossier, example

PROTOCOL = "cercarbono-de01@1.1"
# Criteria by their place in the printed annex, with a rule that no other reading could give them.
LANDMARKS = {
    5: "prior-capture",
    11: "five-years",
    12: "crediting-period",
    18: "additional-under-resolution-1447",
    22: "in-colombia",
    31: "community-agreement",
    38: "baseline-computed",
    46: "baseline-computed",
    50: "co-benefits",
    63: "plan-purpose",
    72: "plan-report",
    73: "calibrated",
    83: "registry-id",
}


def rows(result):
    (checklist,) = result.checklists
    return {row.number: row for row in checklist.rows}


def changed(tmp_path, stage, changes):
    return dictamen.check(copy_dossier(example(PROTOCOL, stage), tmp_path, changes))


@pytest.mark.parametrize("stage", Stage)
def test_all_83_criteria_have_a_requirement_in_order(stage):
    pack = load_pack(PROTOCOL)
    (checklist,) = pack.checklists
    assert [criterion.number for criterion in checklist.criteria] == list(range(1, 84))
    for criterion in checklist.criteria:
        rules = [pack.rules[name] for name in criterion.rules]
        assert any(r.runs_at(stage) and r.severity == "requirement" for r in rules), criterion
    for number, rule in LANDMARKS.items():
        assert f"cercarbono/{rule}" in checklist.criteria[number - 1].rules


def test_only_the_criterion_printed_twice_shares_its_rules():
    criteria = load_pack(PROTOCOL).checklists[0].criteria
    assert len({tuple(criterion.rules) for criterion in criteria}) == 82


def test_no_requirement_but_renare_can_fail_behind_a_clean_checklist():
    pack = load_pack(PROTOCOL)
    listed = {name for criterion in pack.checklists[0].criteria for name in criterion.rules}
    own = (rule for name, rule in pack.rules.items() if name.startswith("cercarbono/"))
    assert {r.id for r in own if r.severity == "requirement"} - listed == {"cercarbono/renare"}


@pytest.mark.parametrize("stage", Stage)
def test_blank_dossier_leaves_every_criterion_unanswered(stage):
    blank = {"format": 1, "protocol": PROTOCOL, "stage": str(stage), "project": {"id": "blank"}}
    result = dictamen.check(blank)
    assert {row.status for row in rows(result).values()} == {"missing"}
    assert result.exit_code == 3


def test_example_answers_every_criterion_and_computes_what_data_decide():
    answered = rows(dictamen.check(example(PROTOCOL, "validation")))
    assert {n: r.status for n, r in answered.items() if r.status != "pass"} == dict.fromkeys(
        (29, 48, 58), "not_applicable"
    )
    computed = {number for number, row in answered.items() if row.basis == "computed"}
    assert computed >= {11, 12, 21, 22, 37, 38, 45, 46, 53, 59, 83}


@pytest.mark.parametrize(
    ("changes", "opened"),
    [
        ({"statements.co_benefits.answer": "no"}, {50: "fail"}),
        ({"statements.participation_conflicts": REMOVE}, {31: "missing"}),
        ({"statements.pdd_risks.evidence": []}, {76: "missing"}),
        ({"instruments.0.recording": "hourly"}, {68: "fail"}),
        ({"project.submitted_date": "2026-07-02"}, {11: "fail"}),
    ],
)
def test_fault_opens_its_own_criterion(tmp_path, changes, opened):
    answered = rows(changed(tmp_path, "validation", changes))
    closed = ("pass", "not_applicable")
    assert {n: row.status for n, row in answered.items() if row.status not in closed} == opened


def test_at_verification_the_design_rests_on_its_validation(tmp_path):
    answered = rows(changed(tmp_path, "verification", {"statements.validated": REMOVE}))
    assert [answered[n].status for n in (13, 35, 63)] == ["missing"] * 3
    assert [answered[n].status for n in (7, 22, 73)] == ["pass"] * 3


@pytest.mark.parametrize(
    ("name", "rule"),
    [
        ("outside-colombia", "in-colombia"),
        ("late-registration", "five-years"),
        ("hourly-flare-log", "log-frequency"),
    ],
)
def test_failing_fixture_fails_its_rule(name, rule):
    result = dictamen.check(FIXTURES / "failing" / f"cercarbono-{name}")
    assert result.opinion == "fail"
    assert [f.rule for f in result.to_fix if f.status != "missing"] == [f"cercarbono/{rule}"]
