"""Each kind of file, sound and unsound."""

import datetime as dt
import io

import docx
import pypdf
import pytest
import xlsxwriter
from PIL import Image

from dictamen import limits
from dictamen.dossier.base import Citation
from dictamen.evidence import reading
from dictamen.evidence.citations import judge
from dictamen.evidence.passages import quote_boxes
from dictamen.evidence.pictures import page_image
from evidence_support import OWNER, deed, opened
from plain_pdf import plain_pdf


def rewritten(change):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(deed()))
    change(writer)
    writer.write(output := io.BytesIO())
    return output.getvalue()


def state(contents, value=None, unit="", **citation):
    judgement = judge(contents, Citation(id="document", **citation), value, unit)
    return judgement.fault or judgement.state


def test_a_pdf_s_own_labels_name_its_pages(tmp_path):
    contents = opened(tmp_path, rewritten(lambda pdf: pdf.set_page_label(0, 2, "/r")))
    states = [state(contents, page=page, quote=OWNER) for page in ("ii", "i-iii", "iii", "iv")]
    assert states == ["quoted", "quoted", "elsewhere", "no_section"]


def test_word_paragraphs_tables_and_headers(tmp_path):
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "Oficio 12"
    document.add_heading("3.2 Energía")
    paragraph = document.add_paragraph("El muni")
    paragraph.add_run("cipio cede").bold = True
    paragraph.add_run(" el predio").font.strike = True
    paragraph.add_run(" y el lixiviado").font.hidden = True
    paragraph.add_run(" el gas").font.strike = False
    label, amount = document.add_table(1, 2).rows[0].cells
    label.text, amount.text = "Consumo (kWh)", "7400"
    document.save(saved := io.BytesIO())
    contents = opened(tmp_path, saved.getvalue(), "a.docx")
    assert state(contents, page="3.2") == "located"
    assert state(contents, page="40", quote="el municipio cede el gas") == "quoted"
    assert state(contents, quote="oficio 12") == "quoted"
    assert state(contents, 7.4, "MWh", quote="Consumo (kWh) 7400") == "quoted"


def test_the_cells_of_a_workbook(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.add_worksheet("Portada")
        sheet = book.add_worksheet("Cálculo anual")
        sheet.write("B3", "Total")
        sheet.write_formula("C3", "=3.1+4.3", None, 7.4)
        sheet.write_row("B4", ["Consumo (kWh)", 7432.1])
        sheet.write_row("B5", ["Metano", 0.535, "7,4 MWh"])
        sheet.write("C7", 0.53456, book.add_format({"num_format": "0.0%"}))
        sheet.write_datetime("C6", dt.date(2011, 6, 1), book.add_format({"num_format": "d/m/yy"}))
    contents = reading.read_contents(tmp_path / "a.xlsx")
    cases = [
        ("'Cálculo anual'!$C$3", 7.4, "MWh", "quoted"),
        ("calculo anual!c3", 7.4, "MWh", "quoted"),
        ("C3", 7.0, "MWh", "differs"),
        ("C3", 7.43, "MWh", "differs"),
        ("C4", 7.43, "MWh", "quoted"),
        ("C4", 7432.1, "MWh", "differs"),
        ("C5", 0.535, "", "quoted"),
        ("C5", 53.5, "%", "quoted"),
        ("C7", 0.535, "", "quoted"),
        ("C7", 53.5, "%", "quoted"),
        ("C7", 53.5, "", "differs"),
        ("D5", 7.4, "MWh", "quoted"),
        ("C6", dt.date(2011, 6, 1), "", "quoted"),
        ("C6", dt.date(2011, 1, 6), "", "differs"),
        ("B3", 7.4, "MWh", "differs"),
        ("C3:C5", [7.4, 0.535], "", "quoted"),
        ("C9", 0.0, "", "no_cell"),
        ("Otra!C3", 7.4, "MWh", "no_cell"),
    ]
    assert [(c, v, u, state(contents, v, u, cell=c)) for c, v, u, _ in cases] == cases


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_text_in_any_encoding(tmp_path, encoding):
    contents = opened(tmp_path, "La cesión\r\ndel biogás".encode(encoding), "a.txt")
    assert state(contents, quote="cesión del biogás") == "quoted"


@pytest.mark.parametrize(
    ("name", "content", "fault"),
    [
        ("a.pdf", b"", "damaged"),
        ("a.pdf", deed()[:200], "damaged"),
        ("a.pdf", b"<html>Sign in to download</html>", "damaged"),
        ("a.pdf", rewritten(lambda pdf: pdf.encrypt("secret")), "locked"),
        ("a.docx", b"PK\3\4 cut short", "damaged"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0" + bytes(600), "locked"),
        ("a.dwg", b"AC1027" + bytes(10) + bytes(range(256)), None),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_will_not_open_backs_no_quote(tmp_path, name, content, fault):
    contents = opened(tmp_path, content, name)
    assert (contents.fault, state(contents, quote="sign in")) == (fault, "unreadable")


def test_a_pdf_that_only_forbids_changes_is_read(tmp_path):
    contents = opened(tmp_path, rewritten(lambda pdf: pdf.encrypt("", "owner")))
    assert state(contents, page="2", quote=OWNER) == "quoted"


def test_limits_on_pages_size_and_time(tmp_path, monkeypatch):
    monkeypatch.setenv("DICTAMEN_NO_CACHE", "1")
    many = plain_pdf([[]] * (limits.EVIDENCE_PAGES + 1))
    assert opened(tmp_path, many).fault == "too_many_pages"
    monkeypatch.setattr(limits, "EVIDENCE_SECONDS", 0)
    assert opened(tmp_path, deed(), "slow.pdf").fault == "too_slow"
    monkeypatch.setattr(limits, "EVIDENCE_BYTES", 100)
    assert opened(tmp_path, deed(), "large.pdf").fault == "too_large"


def test_a_document_is_opened_once_whatever_its_name(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.delenv("DICTAMEN_NO_CACHE", raising=False)
    first = opened(tmp_path, deed())
    monkeypatch.delattr(reading, "isolated")
    assert opened(tmp_path, deed(), "copy.pdf").pages == first.pages


def test_no_python_file_beside_the_dossier_is_run(tmp_path, monkeypatch):
    monkeypatch.setenv("DICTAMEN_NO_CACHE", "1")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pypdfium2.py").write_text("raise SystemExit")
    assert len(opened(tmp_path, deed()).pages) == 3


@pytest.mark.parametrize("turn", [0, 90])
def test_a_quote_s_rectangles_lie_on_its_ink(tmp_path, turn):
    contents = opened(tmp_path, rewritten(lambda pdf: pdf.pages[0].rotate(turn)))
    (boxes,) = quote_boxes(contents, [(1, "Contrato sintético de cesión del biogás Documento")])
    image = Image.open(io.BytesIO(page_image(contents, 1, 1000))).convert("L")
    assert len(boxes) == 2
    for _, left, top, right, bottom in boxes:
        wide, high = image.size
        darkest, _ = image.crop((left * wide, top * high, right * wide, bottom * high)).getextrema()
        assert darkest < 100
        assert (right - left) * (bottom - top) < 0.01
    assert page_image(contents, 4) is None
