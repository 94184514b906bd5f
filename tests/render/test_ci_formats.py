import json
from dataclasses import replace
from xml.etree import ElementTree

import jsonschema
import pytest
from junitparser import Error, Failure, JUnitXml
from markdown_it import MarkdownIt

import dictamen
from dictamen.exhibits import Place
from dictamen.render.ci.markdown import render_markdown
from dictamen.render.ci.sarif import render_sarif
from support import FIXTURES, HALOCARBON, REMOVE, cli, copy_dossier, line_with

HOSTILE = "::stop-commands::x\n::error::100% <b>[a](http://a.test)</b> | {0} \x1b[2J ##[error]"
FOLDER = "año 1, b: x"


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Every format in one run, over a failing dossier with hostile text and a broken one."""
    top = tmp_path_factory.mktemp("formats")
    faults = {
        "project.name": HOSTILE,
        "containers.0.id": HOSTILE,
        "containers.0.moisture_of_saturation": 0.9,
        "project.submitted_date": "2023-06-01",
        "facility.country": REMOVE,
    }
    path = copy_dossier(HALOCARBON, top / "in" / FOLDER, faults)
    (top / "in/dossier.json").write_text('{"format": 1,\n "protocol": "x@1"}')
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(top)
        signed = ["--reason", "Agreed", "--name", "Verifier", "--date", "2024-02-01"]
        cli("review", "waive", path, "car-halocarbon/submission", "--review", "r.yaml", *signed)
        outputs = [f"--output=out.{kind}" for kind in ("sarif", "xml", "md", "json")]
        github = cli("check", "in", "--review", "r.yaml", "--format", "github", *outputs)
        text = cli("check", "in", "--verbose")
    files = {p.suffix: p.read_text(encoding="utf-8") for p in top.glob("out.*")}
    return {"github": github.stdout, "text": text.stdout, "path": path, **files}


def test_sarif_validates_against_the_official_schema(run, sarif_schema):
    schema = json.loads(sarif_schema.read_text(encoding="utf-8"))
    errors = jsonschema.Draft7Validator(schema).iter_errors(json.loads(run[".sarif"]))
    assert [error.message for error in errors] == []


def test_sarif_points_at_the_field_and_explains_the_rule(run):
    (log,) = json.loads(run[".sarif"])["runs"]
    by_rule = {result["ruleId"]: result for result in log["results"]}
    moisture = by_rule["car-halocarbon/moisture"]
    place = moisture["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == "in/a%C3%B1o%201%2C%20b%3A%20x/dossier.json"
    assert place["region"]["startLine"] == line_with(run["path"], 'saturation": 0.9')
    assert "Fix:" in log["tool"]["driver"]["rules"][moisture["ruleIndex"]]["help"]["text"]
    assert "{{0}}" in moisture["message"]["text"]
    assert "car-halocarbon/submission" not in by_rule
    (waiver,) = log["invocations"][0]["toolExecutionNotifications"]
    assert waiver["associatedRule"]["id"] == "car-halocarbon/submission"
    assert "Agreed" in waiver["message"]["text"]
    hashes = [r["partialFingerprints"]["primaryLocationLineHash"] for r in log["results"]]
    assert len(set(hashes)) == len(hashes)
    assert by_rule["dictamen/invalid-input"]["level"] == "error"


def test_junit_has_unique_names_and_true_counts(run):
    suites = list(JUnitXml.fromstring(run[".xml"].encode()))
    cases = [case for suite in suites for case in suite]
    assert len({(case.classname, case.name) for case in cases}) == len(cases)
    outcomes = [type(outcome) for case in cases for outcome in case.result]
    assert (outcomes.count(Failure), outcomes.count(Error)) == (2, 3)
    declared = ElementTree.fromstring(run[".xml"].encode()).findall("testsuite")
    assert sum(int(suite.get("failures")) for suite in declared) == 2
    assert sum(int(suite.get("tests")) for suite in declared) == len(cases)


def test_annotations_are_escaped(run):
    commands = [line for line in run["github"].splitlines() if line.lstrip().startswith("::")]
    assert len(commands) == 5
    assert all(line.startswith(("::error file=", "::warning file=")) for line in commands)
    assert "file=in/año 1%2C b%3A x/dossier.json," in run["github"]
    assert "100%25" in run["github"]


@pytest.mark.parametrize("output", ["text", "github", ".json"])
def test_no_output_can_command_a_runner_or_a_terminal(run, output):
    assert "##[" not in run[output]
    assert "\x1b" not in run[output]
    assert not any(line.lstrip().startswith("::stop") for line in run[output].splitlines())


def test_json_keeps_the_text_as_it_was(run):
    names = [r["project"]["name"] for r in json.loads(run[".json"])["results"] if r["project"]]
    assert names == [HOSTILE]


def test_markdown_keeps_text_as_text(run):
    page = MarkdownIt("commonmark").enable("table").render(run[".md"])
    assert "&lt;b&gt;[a](http://a.test)&lt;/b&gt; |" in page
    assert "<b>" not in page
    assert "<a " not in page
    assert page.count("<tr>") == 4


@pytest.fixture(scope="module")
def wet():
    return dictamen.check(FIXTURES / "failing" / "halocarbon-wet-container")


def located(result):
    (entry,) = json.loads(render_sarif([result]))["runs"][0]["results"]
    place = entry["locations"][0]["physicalLocation"]
    file = place["artifactLocation"]["uri"].rpartition("/")[2]
    return file, place["region"]["startLine"], entry["message"]["text"]


def test_a_finding_on_a_table_stands_at_its_row(wet):
    assert located(wet)[:2] == ("containers.csv", 4)
    in_sheet = replace(wet.to_fix[0], places=[Place("tanks.xlsx [2022]", 9)])
    file, line, message = located(replace(wet, findings=[in_sheet]))
    assert (file, line) == ("tanks.xlsx", 9)
    assert message.startswith("tanks.xlsx [2022]:9: ")


def test_a_flood_of_findings_is_cut_to_what_github_takes(wet, tmp_path):
    (finding,) = wet.to_fix
    flood = [replace(finding, subject=f"C-{number}") for number in range(25_100)]
    last = replace(finding, rule="car-halocarbon/analysis", decisive=False)
    crowded = replace(wet, findings=[*flood, last], requests=wet.requests * 25_100)
    results = json.loads(render_sarif([crowded]))["runs"][0]["results"]
    assert len(results) < 25_000
    assert "5101" in results[0]["message"]["text"]
    assert last.rule in {entry["ruleId"] for entry in results}
    for several in ([crowded], [replace(wet, dossier=f"{n:0200}") for n in range(5000)]):
        summary = render_markdown(several, tmp_path)
        assert len(summary.encode()) < 2**20
        assert "Lines left out" in summary
