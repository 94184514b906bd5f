"""What a check makes of its documents."""

import json
import re
import shutil

import pypdf
import pytest
import xlsxwriter

import dictamen
from conftest import lacking
from dictamen.render.report.html import render_html
from dictamen.resources import EXAMPLES
from dictamen.rulebook.pack import load_pack, protocol_ids
from dictamen.web.views import checklist_of
from evidence_support import EXAMPLE, OWNER, TITLE_RULE, citing, deed, raised, scan, title_citing
from plain_pdf import plain_pdf
from support import REMOVE, cli, copy_dossier, example, findings, load

MONITORED = example("car-mx-landfill@1.0", "verification")
CONSUMED = "/electricity/consumed_mwh"
UNSEEN = {"statements.explicit_title.evidence": "deed", "evidence": [{"id": "deed"}]}


def title(result):
    (finding,) = findings(result, TITLE_RULE)
    return finding


def unseen(folder):
    listed = [*load(EXAMPLE)["evidence"], {"id": "deed"}]
    return copy_dossier(EXAMPLE, folder, UNSEEN | {"evidence": listed})


@pytest.mark.parametrize(
    ("citation", "state", "rests_on"),
    [
        ({}, "on_file", "declared"),
        ({"page": 2}, "located", "declared"),
        ({"page": "2", "quote": OWNER}, "quoted", "quoted"),
        ({"quote": OWNER}, "quoted", "quoted"),
    ],
)
def test_each_citation_has_a_state(tmp_path, citation, state, rests_on):
    result = title_citing(tmp_path, deed(), **citation)
    assert (result.opinion, raised(result)) == ("pass", {})
    assert (title(result).evidence[0].state, title(result).rests_on) == (state, rests_on)


@pytest.mark.parametrize(
    ("citation", "said"),
    [
        ({"page": "999"}, "no page 999 in deed, whose last page is 3"),
        ({"page": "2", "quote": OWNER.replace("desarrollador", "municipio")}, "is not in deed"),
        ({"page": "3", "quote": OWNER}, "not in deed, page 3, but on page 2"),
        ({"page": "9", "quote": OWNER}, "The quote is on page 2"),
        ({"cell": "A1"}, "the cell A1 does not exist"),
    ],
)
def test_a_false_citation_bars_a_pass_at_its_statement(tmp_path, citation, said):
    result = title_citing(tmp_path, deed(), **citation)
    assert (result.opinion, title(result).status) == ("fail", "missing")
    assert said in title(result).message
    assert title(result).pointers[0] == "/statements/explicit_title/evidence/0"


def test_a_false_citation_that_no_rule_reads_bars_a_pass_too(tmp_path):
    idle = {"answer": "yes", "evidence": {"id": "deed", "page": "999"}}
    result = dictamen.check(citing(tmp_path, deed(), {"statements.transfer_form": idle}))
    assert [(f.rule, f.pointers[0]) for f in result.to_fix] == [
        ("common/citations-hold", "/statements/transfer_form/evidence/0")
    ]


def referring(folder, content, reference, consumed, name="deed.pdf"):
    changes = {"references": {CONSUMED: {"id": "deed", **reference}}, "claim": {"total_tco2e": 1}}
    changes["electricity.consumed_mwh"] = consumed
    return dictamen.check(citing(folder, content, changes, name, MONITORED), lang="es")


def test_a_value_must_be_in_its_quote(tmp_path):
    reference = {"page": "3", "quote": "consumió 7,4 MWh"}
    (right,) = findings(referring(tmp_path, deed(), reference, 7.4), "common/value-in-source")
    assert (right.status, right.rests_on, right.evidence[0].state) == ("pass", "quoted", "quoted")
    (wrong,) = referring(tmp_path, deed(), reference, 0.74).to_fix
    assert (wrong.status, wrong.pointers[0]) == ("fail", CONSUMED)
    assert "indica 0.74 MWh, pero deed, página 3 dice «Consumió 7,4 MWh»" in wrong.message


@pytest.mark.parametrize(("consumed", "opinion"), [(7.4, "pass"), (0.74, "fail")])
def test_a_value_must_be_the_stored_result_of_its_cell(tmp_path, consumed, opinion):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.add_worksheet("Cálculo").write_formula("B4", "=3.1+4.3", None, 7.4)
    content = (tmp_path / "a.xlsx").read_bytes()
    assert (
        referring(tmp_path, content, {"cell": "Cálculo!B4"}, consumed, "a.xlsx").opinion == opinion
    )


@pytest.mark.parametrize(
    "table", ["a,b\nTotal (kWh),7400\n", 'a;b\n"Total; red";7,4\n', "sep=|\na|b\nc|7.4\n"]
)
def test_a_csv_file_has_cells_too(tmp_path, table):
    for consumed, opinion in ((7.4, "pass"), (0.74, "fail")):
        assert (
            referring(tmp_path, table.encode(), {"cell": "B2"}, consumed, "a.csv").opinion
            == opinion
        )


@pytest.mark.parametrize(
    ("pointer", "document"),
    [("/project/nmae", "deed"), ("project.id", "deed"), ("/claim", "deed"), ("/project/id", "x")],
)
def test_a_reference_to_no_field_or_no_document_is_not_ignored(tmp_path, pointer, document):
    references = {pointer: {"id": document, "quote": "Contrato"}}
    (finding,) = dictamen.check(citing(tmp_path, deed(), {"references": references})).to_fix
    assert (finding.rule, finding.status) == ("common/value-in-source", "missing")


def test_a_slip_in_a_reference_is_named_once(tmp_path):
    references = {"/project/id": {"id": "deed", "qoute": "x"}, "/period": ["deed"]}
    problems = dictamen.check(citing(tmp_path, deed(), {"references": references})).problems
    assert [p.pointer for p in problems] == [
        "/references/~1project~1id/qoute",
        "/references/~1period",
    ]
    assert '"quote"' in problems[0].remedy + problems[0].cause


def test_a_document_that_is_not_on_file_passes_unless_it_is_required(tmp_path):
    result = dictamen.check(path := unseen(tmp_path))
    assert (result.opinion, title(result).evidence[0].state) == ("pass", "declared")
    strict = cli("check", path, "--require-evidence", "--format", "json")
    listed = json.loads(strict.stdout)["results"][0]["findings"]
    assert strict.exit_code == 3
    assert [f["rule"] for f in listed if f["status"] == "missing"] == [TITLE_RULE]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*@*/*/dossier.json")), ids=str)
def test_the_examples_quote_all_that_they_cite(path):
    result = dictamen.check(path, require_evidence=True)
    assert result.opinion == "pass"
    assert {cited.state for cited in result.citations} == {"quoted"}
    assert not [finding.message for finding in result.advisories if finding.test == "evidence"]


@pytest.mark.parametrize(("hashed", "kept"), [(b"\n", b"\r\n"), (b"\r\n", b"\n")])
def test_other_line_ends_are_only_an_advisory(tmp_path, hashed, kept):
    path = citing(tmp_path, b"one\ntwo\n".replace(b"\n", hashed), name="deed.txt")
    (tmp_path / "deed.txt").write_bytes(b"one\ntwo\n".replace(b"\n", kept))
    result = dictamen.check(path)
    assert (result.opinion, list(raised(result))) == ("pass", ["common/line-ends"])
    (tmp_path / "deed.txt").write_bytes(b"one\r\nsix\r\n")
    assert dictamen.check(path).opinion == "fail"


def test_a_damaged_file_is_a_finding(tmp_path):
    cited = title_citing(tmp_path, deed()[:200], page="2")
    assert "damaged" in raised(cited)["common/document-legible"].message
    quoted = title_citing(tmp_path, deed()[:200], page="2", quote=OWNER)
    assert (quoted.opinion, "damaged" in title(quoted).message) == ("incomplete", True)


def test_a_scan_backs_no_quote_until_the_verifier_confirms_it(tmp_path, monkeypatch):
    monkeypatch.setenv("DICTAMEN_NO_OCR", "1")
    result = title_citing(tmp_path, scan(tmp_path), page="1", quote=OWNER)
    assert result.opinion == "incomplete"
    assert "is a scan that holds no text" in title(result).message
    review = tmp_path / "review.yaml"
    signed = ["--reason", "Read by eye", "--name", "Verifier", "--date", "2026-01-05"]
    cli("review", "accept", tmp_path, "explicit_title", "--review", review, *signed)
    confirmed = dictamen.check(tmp_path, review=review)
    assert (confirmed.opinion, confirmed.rests_on.confirmed) == ("pass", 1)


def test_what_tesseract_read_is_marked(tmp_path):
    if not shutil.which("tesseract"):
        lacking("Tesseract")
    result = title_citing(tmp_path, scan(tmp_path), page="1", quote=OWNER)
    assert (result.opinion, title(result).evidence[0].recognised) == ("pass", True)
    assert "Tesseract" in raised(result)["common/document-legible"].message


def test_a_soup_recipe_cited_for_everything(tmp_path):
    recipe = plain_pdf([["Sopa de lentejas", "Hierva las lentejas con ajo, cebolla y sal."]])
    changes = {f"statements.{name}.evidence": "deed" for name in load(EXAMPLE)["statements"]}
    result = dictamen.check(citing(tmp_path, recipe, changes))
    assert set(raised(result)) == {"common/page-backs-many", "common/page-on-subject"}
    assert result.rests_on.quoted == 0
    assert f"○&nbsp;0 of {len(result.citations)} quoted" in render_html([result])


@pytest.mark.parametrize(
    ("base", "statement", "said"),
    [
        (MONITORED, "hourly_operation_records", "data show that it is yes"),
        (EXAMPLE, "transfer_form", "does not arise"),
    ],
)
def test_a_no_against_the_data_is_a_finding(tmp_path, base, statement, said):
    path = copy_dossier(base, tmp_path, {f"statements.{statement}": {"answer": "no"}})
    finding = raised(dictamen.check(path))["common/answer-agrees-with-data"]
    assert (finding.pointers[0], said in finding.message) == (
        f"/statements/{statement}/answer",
        True,
    )


def asked(folder, changes):
    result = dictamen.check(copy_dossier(EXAMPLE, folder, changes))
    items = checklist_of(load_pack(result.protocol), result, load(folder), result.locale)
    return {item["id"]: item["title"] for item in items}


def test_a_statement_is_asked_by_its_own_question_and_only_when_needed(tmp_path):
    assert not {"no_earlier_permits", "transfer_form"} & asked(tmp_path, {}).keys()
    assert "no_earlier_permits" not in asked(tmp_path, {"records.permits_since": REMOVE})
    late = asked(tmp_path, {"records.permits_since": load(EXAMPLE)["project"]["start_date"]})
    assert late["no_earlier_permits"].startswith("Is the site so new that it has no permits")


@pytest.mark.parametrize("protocol", protocol_ids())
def test_every_statement_has_a_question_and_cues_in_both_languages(protocol):
    pack = load_pack(protocol)
    assert not pack.statements.keys() - pack.questions.keys()
    for name in pack.statements:
        entry = pack.questions[name]
        assert entry.question.en.endswith("?") and "¿" in entry.question.es, name
        assert entry.cues.en and entry.cues.es, name


def test_the_terminal_and_the_report_say_what_the_passes_rest_on(tmp_path):
    result = dictamen.check(path := unseen(tmp_path))
    passes = [f for f in result.findings if (f.status, f.severity) == ("pass", "requirement")]
    counts = result.rests_on
    assert counts.computed + counts.quoted + counts.declared == len(passes)
    sentence = (
        f"{counts.quoted} quoted from a document, {counts.declared} only declared, 0 confirmed"
    )
    assert sentence in cli("check", path).stdout
    html = render_html([result])
    assert sentence in re.search('class="verdict.*?</div>', html, re.DOTALL)[0]
    assert load(EXAMPLE)["statements"]["plan_roles"]["evidence"][0]["quote"] in html


def test_the_output_folder_gets_annotated_copies(tmp_path):
    title_citing(tmp_path / "project", deed(), page="2", quote=OWNER)
    for name in ("a", "b"):
        cli("check", tmp_path / "project", "--output-dir", tmp_path / name)
    first, second = (tmp_path / n / "dossier.evidence/deed-annotated.pdf" for n in ("a", "b"))
    assert first.read_bytes() == second.read_bytes()
    pages = pypdf.PdfReader(first).pages
    assert ["/Annots" in page for page in pages] == [False, True, False]
    highlight = pages[1]["/Annots"][0].get_object()
    assert (highlight["/Subtype"], len(highlight["/QuadPoints"])) == ("/Highlight", 3 * 8)
    assert highlight["/Contents"].startswith(TITLE_RULE)
    cli("check", tmp_path / "project", "--output-dir", tmp_path / "c", "--no-annotate")
    assert not list((tmp_path / "c").rglob("*.pdf"))
