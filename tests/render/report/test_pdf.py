import io
import json
import subprocess
import sys
from dataclasses import replace

import pytest
from pypdf import PdfReader

import dictamen
from dictamen.render.report.pdf import render_pdf
from dictamen.result import model
from support import edited, example, load

# A fresh interpreter in which no library of Pango's can be opened.
WITHOUT_PANGO = """
import cffi
def refuse(*args): raise OSError("cannot load library")
cffi.FFI.dlopen = refuse
from dictamen import InputError, Result
from dictamen.render import printing
printing.find_browser = lambda: None
from dictamen.render.report import html, pdf
results = [Result("a.json", None, "invalid")]
assert "a.json" in html.render_html(results)
try:
    pdf.render_pdf(results)
except InputError as error:
    print(error)
"""


def test_a_crowded_summary_keeps_to_one_page_of_an_archival_pdf(build):
    long = "A sentence that goes on for a while. " * 8
    result = build.result(
        "Relleno sanitario " * 40,
        notices=[long, long],
        conclusions=[model.Conclusion(f"t{n}", "fail", f"Test {n}") for n in range(16)],
        findings=[build.finding(f"r{n}", test="t0", message=long) for n in range(9)],
    )
    reader = PdfReader(io.BytesIO(render_pdf([result])))
    pages = [" ".join(page.extract_text().split()) for page in reader.pages]

    assert "Test 15" in pages[0]
    assert "Mend the r0." in pages[0]
    assert "Mend the r8." not in pages[0]
    assert pages[1].startswith("Contents")
    assert "2020 5,000.2 5,500.0 499.8 10.0" in pages[1]
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1))
    equations = next(n for n, page in enumerate(pages, 1) if "Each equation is worked" in page)
    assert f"Equations{equations}" in pages[1].replace(".", "").replace(" ", "")

    assert reader.outline[0].title.startswith("Relleno sanitario")
    assert "Equations" in str(reader.outline[1])
    assert b'pdfaid:part="3"' in reader.trailer["/Root"]["/Metadata"].get_data()
    assert reader.attachments["dossier.json"] == [result.workings.content]
    assert json.loads(reader.attachments["result.json"][0])["results"] == [result.to_dict()]


def test_dossiers_of_one_name_are_all_attached_and_the_bytes_repeat(build):
    results = [
        replace(build.result(opinion="invalid"), _workings=model.Workings(content))
        for content in (b"one", b"two")
    ]
    pdf = render_pdf(results)
    reader = PdfReader(io.BytesIO(pdf))
    assert len(reader.pages) == 2
    assert [reader.attachments[f"{n}-dossier.json"] for n in (1, 2)] == [[b"one"], [b"two"]]
    assert {file.creation_date.year for file in reader.attachment_list} == {1980}
    assert render_pdf(results) == pdf


def test_without_pango_html_works_and_pdf_says_how_to_install_it():
    run = subprocess.run([sys.executable, "-c", WITHOUT_PANGO], capture_output=True, text=True)
    assert run.stderr == ""
    (line,) = run.stdout.splitlines()
    assert all(command in line for command in ("apt install", "brew install", "pacman -S"))
    assert "cannot load library" in line


def test_without_pango_a_browser_prints_the_report_and_says_so(chromium, tmp_path):
    script = WITHOUT_PANGO.partition("from dictamen")[0] + "from dictamen.cli import main; main()"
    target = tmp_path / "informe nº 1.pdf"
    arguments = ["check", example("car-mx-halocarbon@1.0", "validation"), "--lang=es", "--output"]
    run = subprocess.run(
        [sys.executable, "-c", script, *arguments, target], capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr
    assert "no es PDF/A" in run.stderr
    first = " ".join(PdfReader(target).pages[0].extract_text().split())
    assert "no es PDF/A" in first
    assert "Destrucción de refrigerantes" in first


def test_the_chart_never_pushes_a_lone_failure_off_the_first_page():
    folder = example("car-mx-landfill@1.0", "verification")
    data = edited(load(folder), {"site.bioreactor": True})
    result = dictamen.check(data, base=folder, lang="es")
    first = " ".join(PdfReader(io.BytesIO(render_pdf([result]))).pages[0].extract_text().split())
    assert result.to_fix[0].fix in first


@pytest.mark.parametrize(
    ("protocol", "stage"),
    [("car-mx-landfill@1.0", "verification"), ("cdm-acm0001@11", "validation")],
)
def test_the_chart_of_the_years_does_not_fall_off_the_first_page(protocol, stage):
    result = dictamen.check(example(protocol, stage), lang="es")
    pages = PdfReader(io.BytesIO(render_pdf([result]))).pages
    words = " ".join(" ".join(page.extract_text() for page in pages[:5]).split())
    assert "Reducciones declaradas frente a las recalculadas" in words
