import datetime as dt
import re
from html.parser import HTMLParser

import pytest

import dictamen
from dictamen.exhibits import Chart, Heading, Place, Series, Table
from dictamen.language import Text
from dictamen.render.report.html import render_html
from dictamen.result import model
from support import FIXTURES

HOSTILE = '<img src="x.png"><script>1</script>{{ 7 * 7 }}$\\frac$\x07'


class Tags(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.found = []
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        self.found.append((tag, dict(attrs)))

    def values(self, attribute):
        return [attrs[attribute] for _, attrs in self.found if attribute in attrs]


def test_the_summary_has_the_opinion_the_tonnes_and_what_to_fix(build, read):
    summary = read(build.result(notices=["Rests on a draft."]), end="Contents")
    for expected in (
        "Synthetic landfill",
        "✗ Fail",
        "Claimed 13,000 tCO2e",
        "Recomputed 12,345.6 tCO2e",
        "654 tCO2e (5.3 %) above",
        "Only a dossier that passes earns",
        "Eligibility ✗ Fail",
        "The start rule was broken. Mend the start.",
        "Rests on a draft.",
        "Synthetic data",
        "not the opinion of an accredited",
    ):
        assert expected in summary
    assert "provisional" not in summary


def test_provisional_tonnes_are_marked_with_what_they_lack(build, read):
    result = build.result(reductions=model.Reductions(10.0, {2020: 10.0}, 10, True, ["/fuels"]))
    summary = read(result, end="Contents")
    assert "Recomputed (provisional)" in summary
    assert "until the dossier gives: fuels" in summary


def test_tonnes_that_cannot_be_computed_are_not_shown_as_zero(build, read):
    result = build.result(reductions=None, claim=model.ClaimedReductions(13000))
    summary = read(result, end="Contents")
    assert "Recomputed –" in summary
    assert "cannot be recomputed" in summary


def test_each_dossier_has_the_numbers_and_dates_of_its_own_country(build, read):
    words = read([build.result(country=code, language="es") for code in ("MX", "CO")])
    assert "Recalculado 12,345.6 tCO2e" in words
    assert "Recalculado 12.345,6 tCO2e" in words
    assert "País México Periodo 1 ene 2020" in words


def test_an_open_finding_has_its_clause_values_evidence_place_and_remedy(build, read):
    finding = build.finding(
        evidence=[model.CitedEvidence("permit", "Permit", "4")], places=[Place("flare.csv", 3, 9)]
    )
    words = read(build.result(findings=[finding]), "Findings by test", "Equations")
    for expected in (
        "Synthetic protocol, §3.2",
        "Start date: 1 Jan 2008",
        "permit, p. 4",
        "project.start_date, line 7",
        "flare.csv:3-9",
        "Fix: Mend the start.",
    ):
        assert expected in words
    assert "Does not affect" not in words


def test_a_failure_on_a_spare_branch_is_shown_but_is_not_a_thing_to_fix(build, read):
    conclusions = [
        model.Conclusion("either", "pass", "Additionality", "any", ["money", "barriers"]),
        model.Conclusion("money", "pass", "Investment"),
        model.Conclusion("barriers", "fail", "Barriers", decisive=False),
    ]
    findings = [build.finding("barrier", test="barriers", decisive=False)]
    result = build.result(opinion="pass", conclusions=conclusions, findings=findings)
    summary = read(result, end="Contents")
    assert "Additionality needs one of: ✓ Pass" in summary
    assert "Barriers ✗ Fail *" in summary
    assert "Mend the barrier" not in summary
    assert "Does not affect the opinion" in read(result, "Findings by test", "Mend the barrier")


def test_a_finding_outside_every_conclusion_is_still_listed(build, read):
    result = build.result(findings=[build.finding("stray", test="house", severity="advisory")])
    assert "Mend the stray" in read(result, "Other findings")


def test_only_passes_that_rest_on_statements_are_listed_as_declared(build, read):
    findings = [
        build.finding("title", "pass", basis="declared"),
        build.finding("start", "pass"),
        build.finding("permit", "missing", basis="declared"),
    ]
    clause = model.UncheckedClause(build.source, "Visit the site", "It takes a person")
    result = build.result(findings=findings, not_checked=[clause])
    assert re.findall(r"The (\w+) rule", read(result, "Only declared")) == ["title"]
    assert "§3.2 Visit the site It takes a person" in read(result, "Not checked")


def test_a_checklist_keeps_its_order_and_marks_what_is_unanswered(build, read):
    statuses = ["missing", "pass", "not_applicable", "fail"]
    rows = [model.ChecklistRow(n, f"Punto {n}", s, "declared", []) for n, s in enumerate(statuses)]
    checklist = model.AnsweredChecklist("annex", "Anexo 1", build.source, rows)
    words = read(build.result(language="es", checklists=[checklist]))
    assert re.findall(r"Punto \d . (Cumple|\w+ \w+)", words) == [
        "Sin responder",
        "Cumple",
        "No aplica",
        "No cumple",
    ]


def test_an_equation_is_worked_once_and_every_constant_has_its_source(build, read):
    total = build.figure(None, 4900.0, equation="BE = BE[2020] + BE[2021]", inputs=[])
    figures = [total, build.figure(2020, 2100.0), build.figure(2021, 2800.0, gwp=28.0)]
    words = read(build.result(figures=figures), "Equations")
    assert words.count("BE = ") == 1
    assert "BE = CH4 × GWP BE[2020] = 100 × 21 = 2,100 tCO2e" in words
    assert "GWP Warming potential 21 tCO2e/t §3.2" in words
    assert "Whole period: 4,900 · 2021: 2,800" in words
    assert "Warming potential (tCO2e/t) Synthetic protocol, §3.2 GWP: 28" in words


@pytest.mark.parametrize(
    ("selected", "expected"),
    [
        (False, "Applied Per tonne 100.0 tCO2e Alternative Per kilo 130.0 tCO2e +30.0 tCO2e"),
        (True, "Default Per tonne 100.0 tCO2e −30.0 tCO2e Applied Per kilo 130.0 tCO2e"),
    ],
)
def test_a_reading_has_the_tonnes_under_each_choice(build, read, selected, expected):
    reading = model.AppliedReading(
        "unit", "No unit.", "Per tonne", build.source, "Per kilo", selected, 100.0, 130.0
    )
    assert expected in read(build.result(readings=[reading]))


def test_a_review_shows_both_opinions_its_entries_and_the_requests(build, read):
    def entry(state, remark):
        day = dt.date(2022, 3, 1)
        return model.ReviewEntry(
            "waive", "toy/start", "Agreed.", "Reviewer", day, None, state, remark
        )

    entries = [entry("applied", ""), entry("stale", "The values have changed.")]
    result = build.result(
        opinion="pass",
        findings=[build.finding(review=entries[0], decisive=False)],
        review=model.ReviewSummary("review.yaml", "ef" * 32, "fail", entries),
        request_log=[model.LoggedRequest("CL-1", "clarification", "unsent", 1, "No x.", "Give x.")],
    )
    summary = read(result, end="Contents")
    assert "✓ Pass The dossier passes with findings that the reviewer has waived" in summary
    assert "Opinion before the review: ✗ Fail" in summary
    assert "0 failed" in summary
    assert "1 waived" in summary
    words = read(result)
    assert "Waived by Reviewer on 1 Mar 2022: Agreed." in words
    assert "The values have changed." in words
    assert re.search("CL-1 .* No x. .* Give x.", words)
    assert "ef" * 32 in words


def test_an_invalid_dossier_gets_its_problems_and_hides_no_other(build, read):
    problem = model.InputProblem("broken.json", 3, "/stage", "No such stage.", "Choose another.")
    words = read([model.Result("broken.json", None, "invalid", problems=[problem]), build.result()])
    assert "No such stage. broken.json:3 · stage Fix: Choose another." in words
    assert "Recomputed 12,345.6" in words


def test_ten_thousand_containers_make_a_report_no_longer_than_a_hundred(build, read):
    def crowded(count):
        names = [f"C-{number}" for number in range(count)]
        return build.result(
            findings=[build.finding(subject=name) for name in names],
            figures=[
                build.figure(value=1.0 + number, scope={"container": name})
                for number, name in enumerate(names)
            ],
        )

    many = read(crowded(10_000))
    assert len(many) < 1.1 * len(read(crowded(100)))
    assert "There are 9,966 more; the JSON result holds them all." in many
    assert "C-9999, 2020: 10,000" in many


def test_an_altered_document_is_shown_however_long_the_evidence_list(build, read):
    evidence = [model.EvidenceEntry(f"e{n}", "Sound", "e.pdf", "verified") for n in range(500)]
    evidence.append(model.EvidenceEntry("last", "Changed", "last.pdf", "altered"))
    assert "last.pdf ✗ Hash differs" in read(build.result(evidence=evidence))


def test_the_users_text_stays_text(build, read):
    words = Text(HOSTILE, HOSTILE)
    result = build.result(
        HOSTILE,
        findings=[build.finding(subject=HOSTILE, message=HOSTILE)],
        figures=[build.figure(scope={"device": HOSTILE})],
        evidence=[model.EvidenceEntry(HOSTILE, HOSTILE, HOSTILE, "verified")],
        exhibits=[
            Chart("chart", words, [HOSTILE], [Series(words, HOSTILE, [1.0], "bars")]),
            Table("table", words, [Heading("name", words)], [[HOSTILE]]),
        ],
    )
    page = render_html([result])
    assert not {"img", "script"} & {tag for tag, _ in Tags(page).found}
    assert "\x07" not in page
    assert HOSTILE[:-1] in read(result, end="Contents")


def test_the_file_needs_no_other_and_every_link_has_one_target(build):
    page = render_html([build.result(), build.result()])
    tags = Tags(page)
    assert not tags.values("src")
    assert set(re.findall(r'url\("?(#|\w+:|[^)]*)', page)) == {"data:"}
    anchors = [name for name in tags.values("id") if re.match(r"d\d", name)]
    assert len(anchors) == len(set(anchors))
    assert {link.removeprefix("#") for link in tags.values("href")} <= set(tags.values("id"))


def test_figures_by_device_and_year_are_set_out_as_a_matrix(build, read):
    amounts = {("flare", 2020): 21, ("flare", 2021): 42, ("engine", 2020): 63, ("engine", 2021): 84}
    figures = [build.figure(y, value, scope={"device": d}) for (d, y), value in amounts.items()]
    assert "2020 2021 flare 21 42 engine 63 84" in read(build.result(figures=figures), "Equations")


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(
    "path", sorted(FIXTURES.glob("examples/*/verification/dossier.json")), ids=lambda p: p.parts[-3]
)
def test_nothing_in_a_protocols_result_is_left_out_of_its_report(read, path, language):
    result = dictamen.check(path, lang=language)
    words = read(result)
    parts = (*result.conclusions, *result.findings, *result.figures)
    expected = [
        *(part.title for part in parts),
        *(result.locale.say(exhibit.title) for exhibit in result.exhibits),
        *(reading.reading for reading in result.readings),
        *(clause.reason for clause in result.not_checked),
        *(file.sha256 for file in result.inputs),
        *result.notices,
    ]
    assert [phrase for phrase in expected if " ".join(phrase.split()) not in words] == []
    assert "Text(" not in words


def test_one_absent_field_is_asked_for_once_and_every_rule_that_waits_is_named(read):
    result = dictamen.check(FIXTURES / "bergama/validation.json")
    waiting = [f for f in result.to_fix if [n.pointer for n in f.needs] == ["/ex_ante/years"]]
    assert len(waiting) > 5
    assert read(result, end="Contents").count("Not given: Years of the estimate") == 1
    words = read(result, "Findings by test")
    assert all(finding.rule in words for finding in waiting)
    assert words.count("Not given: Years of the estimate") < len(waiting)


def test_a_pass_shows_its_values_and_an_advisory_that_did_not_arise_only_its_title(build, read):
    quiet = [build.finding(name, "pass", severity="advisory") for name in ("rain", "cover")]
    result = build.result(findings=[build.finding("start", "pass"), *quiet])
    assert (
        "✓ The start rule holds — Start date: 1 Jan 2008 §3.2 "
        "✓ The rain rule holds ✓ The cover rule holds (§3.2)"
    ) in read(result, "Findings by test")
