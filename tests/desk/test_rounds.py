"""Requests over several submissions, from the command line."""

import json
import shutil

import pytest
import yaml

from desk_support import FOREIGN, LATE, SUBMISSION, UNANSWERED
from support import REMOVE, cli, example

ORIGIN = "car-halocarbon/mexican-origin"


def numbers(result):
    return {request.rule: request.number for request in result.requests}


def test_a_request_keeps_its_number_and_no_other_takes_it(office):
    office.submit(LATE)
    office.do("send")
    office.submit(FOREIGN)
    result = office.check()
    assert [(r.number, r.rule, r.state) for r in result.request_log][:2] == [
        ("CAR 1", SUBMISSION, "resolved"),
        ("CAR 2", ORIGIN, "unsent"),
    ]
    assert SUBMISSION not in numbers(result)


def test_a_repeated_send_makes_no_empty_round(office):
    office.submit(LATE)
    office.do("send")
    office.do("send", "--output", office.book)
    assert len(office.check().rounds) == 1 and office.book.exists()
    office.do("send", date="2024-03-01")
    assert len(office.check().rounds) == 2


def test_nothing_is_said_on_a_request_before_it_was_raised(office):
    office.submit(LATE)
    office.do("send")
    assert "raised later" in office.refused("reply", "CAR-1", "--reason", "Done", date="2023-02-09")
    assert "needs --reason" in office.refused("raise", "CL", "--reason", " ")


def test_a_mistyped_review_file_is_not_taken_for_a_clean_review(office):
    office.submit()
    assert "does not exist yet" in office.run("status").stderr


def test_a_request_starts_with_what_is_wrong(office):
    office.submit(UNANSWERED)
    office.do("reject", "monitoring_plan", "--reason", "Unsigned")
    said = [request.finding.splitlines() for request in office.check().request_log]
    assert [lines[0].split()[0] for lines in said] == ["Rejected", "Not"]
    assert all(lines[1].startswith("Requirement: ") for lines in said)


def test_a_corrective_action_does_not_turn_into_a_clarification(office):
    office.submit()
    office.do("reject", "monitoring_plan", "--reason", "Unsigned")
    office.do("send")
    office.submit({"statements.monitoring_plan.note": "Signed now"})
    result = office.check(lang="es")
    assert result.opinion == "incomplete"
    assert [(r.number, r.kind) for r in result.requests] == [("SAC 1", "corrective_action")]
    assert "statements" not in result.request_log[0].now


def test_a_clarification_stays_one_when_its_answer_is_no(office):
    office.submit(UNANSWERED)
    office.do("send")
    office.submit({"statements.plan_record_keeping": {"answer": "no"}})
    (request,) = office.check().request_log
    assert (request.number, "Not answered" in request.finding) == ("CL 1", True)
    assert request.has_moved


def test_the_file_only_grows_and_keeps_objection_reply_and_closure(office):
    office.submit()
    seen = {}
    for action, *more in [
        ("reject", "monitoring_plan", "--reason", "Unsigned"),
        ("send",),
        ("reply", "sac-01", "--reason", "Signed on page 3"),
        ("accept", "monitoring_plan", "--reason", "Signature seen"),
    ]:
        office.do(action, *more, name="Project" if action == "reply" else "Verifier")
        now = yaml.safe_load(office.review.read_text(encoding="utf-8"))
        lists = (name for name in seen if name != "format")
        assert all(now[name][: len(seen[name])] == seen[name] for name in lists)
        seen = now
    result = office.check()
    assert (result.opinion, result.draft, result.requests) == ("pass", False, [])
    assert "Unsigned" in result.request_log[0].finding
    assert office.said("CAR 1") == [
        ("replied", "Project", "Signed on page 3"),
        ("closed", "Verifier", "Accepted: Signature seen"),
    ]


def test_a_correction_leaves_a_draft_until_the_verifier_closes_it(office):
    office.submit(LATE)
    office.do("send")
    office.submit()
    assert (office.check().opinion, office.check().draft) == ("pass", True)
    office.do("send", date="2024-03-01")
    assert (office.states(), office.check().draft) == ({"CAR 1": "closed"}, False)
    office.submit(LATE)
    assert (office.states(), office.check().draft) == ({"CAR 1": "reopened"}, True)
    office.do("send", date="2024-04-01")
    assert [event for event, _, _ in office.said("CAR 1")] == ["closed", "reopened"]


def test_a_standing_finding_is_closed_only_by_a_waiver_or_as_unresolved(office):
    office.submit(LATE)
    office.do("send")
    assert "still stands" in office.refused("close", "CAR 1", "--reason", "Tired of it")
    office.do("close", "CAR 1", "--unresolved", "--reason", "It cannot be mended")
    assert (office.check().opinion, office.check().draft) == ("fail", False)
    office.do("waive", SUBMISSION, "--reason", "Variance granted")
    assert (office.check().opinion, office.states()) == ("pass", {"CAR 1": "closed"})
    office.submit({"project.submitted_date": "2023-07-01"})
    assert (office.check().opinion, office.states()) == ("fail", {"CAR 1": "reopened"})


def test_a_house_rule_that_is_left_off_the_command_resolves_nothing(office):
    rule = {"id": "acme/own", "title": "Own", "source": {"section": "1"}, "fix": "Fix."}
    rules = office.folder / "house.json"
    rules.write_text(json.dumps({"format": 1, "rules": [rule | {"require": "1 > 2"}]}))
    office.submit()
    office.do("send", "--rules", rules)
    office.do("send")
    assert (office.states(), office.check().draft) == ({"CAR 1": "sent"}, True)


def test_a_new_id_for_a_rejected_container_does_not_close_the_objection(office):
    office.submit()
    office.do("reject", ORIGIN, "--subject", "C-1", "--reason", "The customs form says otherwise")
    office.do("send")
    office.submit({"containers.0.id": "C-1b"})
    office.do("send")
    assert (office.states()["CAR 1"], office.check().draft) == ("sent", True)


@pytest.mark.parametrize(
    ("kind", "opinion", "code", "draft"),
    [("CAR", "fail", 1, True), ("sa", "incomplete", 3, True), ("far", "pass", 0, False)],
)
def test_the_verifiers_own_findings_weigh_by_their_kind(office, kind, opinion, code, draft):
    office.submit()
    office.do("raise", kind, "--reason", "A leak was seen on site", "--clause", "6.1")
    office.do("send")
    result = office.check()
    assert (result.opinion, result.exit_code, result.draft) == (opinion, code, draft)
    junit = cli("check", office.project, "--review", office.review, "--format", "junit")
    assert ("A leak was seen" in junit.stdout) == draft
    office.do("close", result.request_log[0].number, "--reason", "Repair seen")
    assert (office.check().opinion, office.check().draft) == ("pass", False)


def test_an_own_finding_counts_once_among_dossiers_that_clash(office):
    office.submit()
    shutil.copytree(office.project, office.folder / "twin")
    office.do("raise", "CAR", "--reason", "A leak")
    both = [office.project, office.folder / "twin"]
    done = cli("check", *both, "--review", office.review, "--format", "json", "--jobs", "1")
    rules = [request["rule"] for request in json.loads(done.stdout)["results"][0]["requests"]]
    assert (rules[0], rules.count(rules[0]), len(rules) > 1) == ("review/own-finding", 1, True)


def test_a_question_holds_the_opinion_until_its_item_is_accepted(office):
    office.submit()
    assert "CL 1" in office.do("ask", "monitoring_plan", "--reason", "Who approved it?")
    assert "CL 1" in office.do("ask", "monitoring_plan", "--reason", "And when?")
    office.do("send")
    assert (office.check().opinion, office.states()) == ("incomplete", {"CL 1": "sent"})
    office.do("accept", "monitoring_plan", "--reason", "Minutes seen")
    assert (office.check().opinion, office.states()) == ("pass", {"CL 1": "closed"})


def test_a_forward_action_follows_the_project_into_its_next_period(office):
    base = example("car-mx-halocarbon@1.0", "validation")
    same = {"project.id": "halocarbon-example"}
    office.submit(same, base)
    office.do("raise", "FAR", "--reason", "Label the cylinders")
    office.do("raise", "CL", "--reason", "Only for the validation")
    office.submit()
    result = office.check()
    assert [(r.number, r.carried) for r in result.request_log] == [("FAR 1", True)]
    assert (result.opinion, result.draft) == ("incomplete", True)
    office.do("close", "FAR 1", "--reason", "Labels seen")
    assert "FAR 2" in office.do("raise", "FAR", "--reason", "Keep the tickets")
    assert (office.check().opinion, office.check().draft) == ("pass", False)
    office.submit({"period": {"start": "2023-09-12", "end": "2024-09-11"}})
    assert [r.number for r in office.check().request_log if r.carried] == ["FAR 2"]
    office.submit(same, base)
    assert office.states() == {"CL 1": "unsent", "FAR 1": "unsent"}


@pytest.mark.parametrize(
    "change", [{"project.id": "Halocarbon-Example"}, {"period.start": "2022-09-13"}]
)
def test_a_request_is_not_shed_by_respelling_the_id_or_moving_the_period(office, change):
    office.submit()
    office.do("raise", "CAR", "--reason", "A leak")
    office.submit(change)
    assert office.states()["CAR 1"] == "unsent"


def test_status_says_what_a_submission_changed_and_reopened(office):
    office.submit(LATE)
    office.do("accept", "monitoring_plan", "--reason", "Read")
    office.do("accept", "plan_data_frequency", "--reason", "Read")
    office.do("send")
    assert "is the one that round 1 was sent on" in office.do("status")
    office.submit({"statements.monitoring_plan.note": "Second edition"})
    said = office.do("status")
    assert "To judge again (2)" in said
    assert "  monitoring_plan: " in said.partition("To judge again")[2].partition("Still to")[0]
    assert "plan_data_frequency" not in said
    assert "project.submitted_date: 2023-06-01 → 2022-11-30" in said
    shutil.rmtree(office.review.with_name("review.rounds"))
    assert "no longer beside the review file" in office.do("status")


def test_show_opens_a_quote_a_figure_and_a_span(office):
    office.submit(base=example("car-mx-landfill@1.0", "verification"))
    assert "> An explicit title shows" in office.do("show", "explicit_title")
    assert "ER = ER[2011] + ER[2012]" in office.do("show", "ER")
    marked = [line.split() for line in office.do("show", "span:1").splitlines() if " > " in line]
    log = (office.project / "logs/flare.csv").read_text().splitlines()
    assert marked
    assert all(log[int(line[1]) - 1].startswith(f"{line[2]} {line[3]}") for line in marked)
    assert not office.review.exists()


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (("close", "CAR 9", "--reason", "x"), "no request CAR 9"),
        (("close", "nine", "--reason", "x"), "not the number of a request"),
        (("raise", "urgent", "--reason", "x"), "not a kind of request"),
        (("raise", "CAR", "--reason", " "), "needs --reason"),
        (("raise", "CAR"), "needs --reason"),
        (("send", "--subject", "C-1"), "takes no --subject"),
        (("send", "--output", "requests.pdf"), ".xlsx"),
        (("reply", "CAR 1", "--reason", "x"), "has not been sent"),
        (("ask", ORIGIN, "--reason", "x"), "--subject"),
    ],
)
def test_what_cannot_be_done_says_why_and_writes_nothing(office, words, complaint):
    office.submit(LATE)
    assert complaint in office.refused(*words)


def test_a_round_cannot_be_dated_before_the_last(office):
    office.submit(LATE)
    office.do("send")
    assert "1 Feb 2024" in office.refused("send", date="2024-01-31")


def test_a_step_whose_request_was_cut_out_is_refused_at_its_line(office):
    office.submit({**LATE, "claim": REMOVE})
    office.do("send")
    office.do("comment", "CAR 1", "--reason", "Still waiting")
    data = yaml.safe_load(office.review.read_text(encoding="utf-8"))
    office.review.write_text(yaml.safe_dump(data | {"requests": data["requests"][-1:]}))
    (problem,) = office.check().problems
    assert (problem.pointer, "not raised" in problem.cause) == ("/requests/0/request", True)


def test_a_review_file_in_the_projects_folder_is_warned_of(office):
    office.submit()
    assert "project's own folder" not in office.run("send").stderr
    office.review = office.project / "review.json"
    assert "project's own folder" in office.run("send").stderr
