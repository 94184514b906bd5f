"""A report as the body's own, and as a Word document."""

import html
import json
import re

import docx
import pytest

from desk_support import LATE, issuer_file, word_text
from support import cli


def issue(office, name, *more):
    review = ["--review", office.review] if office.review.exists() else []
    done = cli("check", office.project, *review, "--output", office.folder / name, *more)
    assert done.exit_code in (0, 1, 3), done.output
    return office.folder / name


def words(path):
    page = path.read_text(encoding="utf-8")
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page[page.index("<main>") :])).split())


def test_a_pass_with_an_open_request_is_a_draft_until_that_is_closed(office):
    issuer = issuer_file(office.folder)
    office.submit(LATE)
    office.do("send")
    office.submit()
    draft = words(issue(office, "r.html", "--issuer", issuer))
    assert "Draft Open requests: 1 (CAR 1)" in draft
    assert "passes every test" not in draft
    office.do("close", "CAR 1", "--reason", "Receipt <b>seen</b>", date="2024-03-05")
    final = words(issue(office, "r.html", "--issuer", issuer))
    assert "draft" not in final.lower()
    assert "automated screening" not in final
    for said in ("Date of issue 5 Mar 2024", "Issued by Organismo de Ejemplo", "Revisor técnico"):
        assert said in final
    assert "Closed Verifier, 5 Mar 2024 Receipt <b>seen</b>" in final


def test_an_issuer_without_a_review_still_lists_its_requests(office):
    office.submit(LATE)
    issuer = issuer_file(office.folder, "date: 2024-01-01\n")
    saved = issue(office, "r.json", "--issuer", issuer, "--issued", "2024-06-30")
    result = json.loads(saved.read_text(encoding="utf-8"))["results"][0]
    assert (result["draft"], result["issuer"]["date"]) == (True, "2024-06-30")
    assert "logo" not in result["issuer"]
    assert "CAR 1 Corrective action request" in words(issue(office, "r.html", "--issuer", issuer))


def test_the_word_report_is_text_under_styles_and_always_the_same_bytes(office):
    office.submit({"project.name": "<A & B>"})
    long = "word " * 900 + "\x07end"
    office.do("raise", "FAR", "--reason", long)
    issuer = issuer_file(office.folder)
    first, again = (issue(office, name, "--issuer", issuer) for name in ("a.docx", "b.docx"))
    assert first.read_bytes() == again.read_bytes()
    document, said = docx.Document(str(first)), word_text(first)
    styled = {(p.style.name, " ".join(p.text.split())) for p in document.paragraphs}
    assert {("Title", "<A & B>"), ("Heading 1", "Signatures")} <= styled
    assert said.count("word ") == 900
    assert document.core_properties.author == "Organismo de Ejemplo"
    described = [shape._inline.docPr.get("descr") for shape in document.inline_shapes]
    assert described[0] == "Organismo de Ejemplo"
    assert any("reductions" in name for name in described[1:])
    tonnes = office.check().reductions.total_tco2e
    assert f"{tonnes:,.1f}" in said


def test_an_invalid_dossier_has_a_word_report_too(office):
    office.submit({"period.end": "soon"})
    assert cli("check", office.project, "-o", office.folder / "r.docx").exit_code == 2
    assert "soon" in word_text(office.folder / "r.docx")


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("logo: logo.png\n", "issuer.yaml:1: name"),
        ("name: A\nsignatures: []\n", "signatories"),
        ("name: A\nlogo: absent.png\n", "absent.png"),
        ("name: A\nlogo: issuer.yaml\n", "not a PNG or JPEG"),
    ],
)
def test_a_bad_issuer_file_is_refused(office, content, complaint):
    office.submit()
    issuer_file(office.folder).write_text(content)
    done = cli("check", office.project, "--issuer", office.folder / "issuer.yaml")
    assert (done.exit_code, complaint in done.stderr) == (2, True), done.stderr
