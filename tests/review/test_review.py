import csv
import datetime as dt
import hashlib
import json

import pytest

import dictamen
from support import HALOCARBON, REMOVE, cli, copy_dossier, example, findings, status

LATE = {"project.submitted_date": "2023-06-01"}
SUBMISSION = "car-halocarbon/submission"
PLAN = "car-halocarbon/plan"


class Desk:
    """A dossier, and a review file kept apart from it."""

    def __init__(self, folder):
        self.folder, self.review = folder / "project", folder / "review.yaml"

    def submit(self, changes=None):
        return copy_dossier(HALOCARBON, self.folder, changes)

    def judge(self, action, target, *more):
        signature = ["--reason", "Seen on site", "--name", "Verifier", "--date", "2024-02-01"]
        return cli(
            "review", action, self.folder, target, "--review", self.review, *signature, *more
        )

    def check(self, **options):
        return dictamen.check(self.folder, review=self.review, **options)


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def states(result):
    return [entry.state for entry in result.review.entries]


def test_a_waiver_changes_the_opinion_and_never_the_tonnes(desk):
    before = dictamen.check(desk.submit(LATE))
    assert desk.judge("waive", SUBMISSION).exit_code == 0
    after = desk.check()
    assert (after.review.opinion_before, after.opinion) == ("fail", "pass")
    assert after.reductions == before.reductions
    assert status(after, SUBMISSION) == "fail"
    assert [request.number for request in before.requests] == ["CAR 1"]
    assert after.requests == []


def test_a_waiver_is_stale_once_its_values_change_but_not_for_other_edits(desk):
    desk.submit(LATE)
    desk.judge("waive", SUBMISSION)
    desk.submit({**LATE, "project.name": "Renamed"})
    assert desk.check().opinion == "pass"
    desk.submit({"project.submitted_date": "2023-06-02"})
    result = desk.check()
    assert (result.opinion, states(result)) == ("fail", ["stale"])
    assert "project.submitted_date" in result.review.entries[0].remark


def test_an_acceptance_is_stale_once_its_evidence_changes(desk):
    desk.submit()
    desk.judge("accept", "monitoring_plan")
    assert states(desk.check()) == ["applied"]
    desk.submit({"evidence.0.sha256": hashlib.sha256(b"New plan").hexdigest()})
    (desk.folder / "evidence/plan.pdf").write_bytes(b"New plan")
    assert states(desk.check()) == ["stale"]


def test_an_acceptance_stands_in_for_evidence_but_not_for_an_answer(desk):
    desk.submit({"statements.monitoring_plan.evidence": REMOVE})
    desk.judge("accept", "monitoring_plan")
    result = desk.check()
    assert (result.review.opinion_before, result.opinion) == ("incomplete", "pass")
    desk.submit({"statements.monitoring_plan.answer": "no"})
    assert desk.judge("accept", "monitoring_plan").exit_code == 2
    assert desk.check().opinion == "fail"


def test_a_rejected_statement_fails_and_rewording_does_not_restore_it(desk):
    desk.submit()
    desk.judge("reject", "monitoring_plan")
    result = desk.check()
    assert (result.review.opinion_before, result.opinion) == ("pass", "fail")
    assert "Seen on site" in findings(result, PLAN)[0].message
    desk.submit({"statements.monitoring_plan.note": "Truly"})
    assert (desk.check().opinion, states(desk.check())) == ("incomplete", ["stale"])


def test_a_waiver_holds_for_its_subject_alone(desk):
    desk.submit({"containers.0.origin_country": "US", "containers.1.origin_country": "US"})
    desk.judge("waive", "car-halocarbon/mexican-origin", "--subject", "C-1")
    origins = [f for f in desk.check().to_fix if f.rule == "car-halocarbon/mexican-origin"]
    assert [finding.subject for finding in origins] == ["C-2"]


def test_an_expiry_needs_a_date_and_includes_its_last_day(desk):
    desk.submit(LATE)
    desk.judge("waive", SUBMISSION, "--expires", "2024-06-30")
    undated = cli("check", desk.folder, "--review", desk.review)
    assert (undated.exit_code, "--as-of" in undated.stderr) == (2, True)
    assert desk.check(as_of=dt.date(2024, 6, 30)).opinion == "pass"
    assert states(desk.check(as_of=dt.date(2024, 7, 1))) == ["expired"]
    assert desk.check(as_of=dt.date(2024, 7, 1)).opinion == "fail"


def test_an_entry_written_by_hand_is_told_its_fingerprint(desk):
    desk.submit(LATE)
    entry = (
        f"format: 1\nentries:\n- action: Dispensar\n  project: halocarbon-example\n"
        f"  rule: {SUBMISSION}\n  reason: Agreed\n  name: Verifier\n  date: 25/01/2024\n"
    )
    desk.review.write_text(entry, encoding="utf-16")
    result = desk.check()
    assert (result.opinion, states(result)) == ("fail", ["unbound"])
    line = result.review.entries[0].remark.split('"')[1]
    desk.review.write_text(f"{entry}  {line}\n", encoding="utf-16")
    assert desk.check().opinion == "pass"


def test_a_review_in_the_dossiers_folder_is_not_picked_up(desk):
    desk.submit(LATE)
    desk.review = desk.folder / "review.yaml"
    desk.judge("waive", SUBMISSION)
    assert cli("check", desk.folder).exit_code == 1


def test_judging_again_revises_the_entry_and_keeps_it_and_the_comments(desk):
    desk.submit()
    desk.review.write_text("# Engagement 7\nformat: 1\n")
    desk.judge("reject", "monitoring_plan")
    desk.judge("accept", "monitoring_plan")
    assert [entry.action for entry in desk.check().review.entries] == ["accept"]
    assert [entry.action for entry in desk.check().review.revised] == ["reject"]
    assert desk.review.read_text().startswith("# Engagement 7\n")


def test_a_review_sets_materiality_and_chooses_readings(desk):
    plain = dictamen.check(desk.submit({"claim": {"total_tco2e": 9100}}))
    desk.review.write_text("format: 1\nmateriality: 5 %\n")
    assert (plain.opinion, desk.check().opinion) == ("fail", "pass")
    desk.review.write_text("format: 1\nreadings: {chiller-rate: alternative}\n")
    # The one chiller holds 610 kg of HFC-134a (GWP 1,300) with 1 % residue; 42 % for 22 %.
    gain = desk.check().reductions.total_tco2e - plain.reductions.total_tco2e
    assert gain == pytest.approx(610 * 0.99 * (0.42 - 0.22) * 1300 / 1000)


def test_faults_of_a_review_file_come_at_once_with_their_lines(desk):
    desk.submit()
    desk.review.write_text("format: 1\nmateriality: 5\nentries:\n- action: waive\n  rul: a/b\n")
    problems = {(problem.line, problem.pointer) for problem in desk.check().problems}
    assert {(2, "/materiality"), (5, "/entries/0/rul"), (4, "/entries/0/reason")} <= problems


def test_requests_are_exported_numbered_and_as_text(desk, tmp_path):
    faults = {"containers.0.id": "=1+1", "containers.0.moisture_of_saturation": 0.9}
    desk.submit({**faults, "statements.monitoring_plan": REMOVE})
    run = cli("check", desk.folder, "--lang", "es", "-o", tmp_path / "s.csv", "--format", "json")
    with (tmp_path / "s.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["Número"] for row in rows] == ["SAC 1", "SA 1"]
    assert rows[0]["Hallazgo"].startswith("'=1+1")
    assert len(json.loads(run.stdout)["results"][0]["requests"]) == 2


def waive_house_rule(desk, condition):
    rules = desk.folder.parent / "house.yaml"
    rule = {"id": "acme/own", "title": "Own", "source": {"section": "1"}, "fix": "Fix."}
    rules.write_text(json.dumps({"format": 1, "rules": [{**rule, "require": condition}]}))
    assert desk.judge("waive", "acme/own", "--rules", rules).exit_code == 0
    assert states(desk.check(rules=rules)) == ["applied"]
    return rules


def test_a_waiver_does_not_cover_a_second_fault_behind_the_first(desk):
    desk.submit({"containers.0.origin_country": "US"})
    rules = waive_house_rule(desk, "all(c.origin_country == 'MX' for c in containers)")
    desk.submit({"containers.0.origin_country": "US", "containers.2.origin_country": "US"})
    assert states(desk.check(rules=rules)) == ["stale"]


def test_a_waiver_does_not_pass_to_another_container_of_the_same_name(desk):
    desk.submit({"containers.0.origin_country": "US"})
    desk.judge("waive", "car-halocarbon/mexican-origin", "--subject", "C-1")
    desk.submit({"containers.0.origin_country": "US", "containers.0.net_mass_kg": 45_000})
    assert (desk.check().opinion, states(desk.check())) == ("fail", ["stale"])


def test_a_waiver_of_something_computed_is_stale_once_a_log_changes(desk):
    copy_dossier(example("car-mx-landfill@1.0", "verification"), desk.folder)
    rules = waive_house_rule(desk, "not computed.reductions.due")
    log = desk.folder / "logs/flare.csv"
    log.write_bytes(b"".join(log.read_bytes().splitlines(keepends=True)[:-1]))
    (entry,) = desk.check(rules=rules).review.entries
    assert (entry.state, "logs/flare.csv" in entry.remark) == ("stale", True)


def test_a_waiver_of_one_gap_in_the_figures_does_not_cover_another(desk):
    desk.submit({"containers.0.net_mass_kg": REMOVE})
    desk.judge("waive", "common/reductions-computed")
    assert states(desk.check()) == ["applied"]
    desk.submit({"containers.0.net_mass_kg": REMOVE, "containers.1.net_mass_kg": REMOVE})
    assert states(desk.check()) == ["stale"]


@pytest.mark.parametrize(
    "change",
    [
        {"project.id": "other"},
        {"project.id": "Halocarbon-Example"},
        {"project.site_id": "other"},
        {"project.developer": "Other"},
        {"period.end": "2023-09-10"},
    ],
)
def test_a_waiver_excuses_no_other_project_or_period(desk, change):
    desk.submit(LATE)
    desk.judge("waive", SUBMISSION)
    desk.submit(LATE | change)
    assert SUBMISSION in [finding.rule for finding in desk.check().to_fix]


@pytest.mark.parametrize(
    "change", [{"project.id": "Halocarbon-Example"}, {"period.start": "2022-09-13"}]
)
def test_a_rejection_is_not_shed_by_respelling_the_id_or_moving_the_period(desk, change):
    desk.submit()
    desk.judge("reject", "monitoring_plan")
    desk.submit(change)
    assert status(desk.check(), PLAN) == "missing"
    desk.judge("accept", "monitoring_plan")
    assert (status(desk.check(), PLAN), states(desk.check())) == ("pass", ["applied"])
