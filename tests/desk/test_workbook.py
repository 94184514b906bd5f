"""The workbook of requests, and its replies read back."""

import re

import openpyxl
import pytest

from desk_support import LATE, UNANSWERED, answer
from dictamen.language import Locale
from dictamen.result.plain import PlainWords
from dictamen.rulebook.pack import load_pack
from support import HALOCARBON, REMOVE, load

REPLY = 'Corrected.\nSee annex "B"; it is =signed.'


@pytest.fixture
def sent(office):
    office.submit(LATE | UNANSWERED | {"containers.1.net_mass_kg": REMOVE})
    office.do("raise", "CAR", "--reason", "=1+1")
    office.do("send", "--lang", "es", "--output", office.book)
    return office


def cells(path):
    rows = openpyxl.load_workbook(path).worksheets[0].iter_rows()
    return [[cell for cell in row if cell.value] for row in rows]


def test_it_is_in_plain_words_gives_no_advice_and_holds_no_formula(sent):
    rows = {row[0].value: row for row in cells(sent.book) if row}
    requests = [cell for name in rows if re.match(r"SAC? \d", name) for cell in rows[name]]
    words = " ".join(cell.value for cell in requests)
    assert re.findall(r"\w_\w|[a-z]\.[a-z]{2}|\[\d", words) == []
    assert "› C-2 › Masa neta" in words
    assert rows["SAC 2"][3].value == "Corrija esto o demuestre que el requisito se cumple."
    assert (rows["SAC 1"][2].value, {cell.data_type for cell in requests}) == ("=1+1", {"s"})


def test_replies_come_back_word_for_word_and_only_once(sent):
    answer(sent.book, {"SAC 2": REPLY, "SA 1": 450}, by="Site manager")
    assert "Replies read: CAR 2, CL 1. Still without one: CAR 1" in sent.do("replies", sent.book)
    assert "no new reply" in sent.do("replies", sent.book)
    assert sent.said("CAR 2") == [("replied", "Site manager", REPLY)]
    assert sent.said("CL 1") == [("replied", "Site manager", "450")]
    sent.do("comment", "CAR 2", "--reason", "Annex B is missing")
    sent.do("send", "--output", sent.book)
    (row,) = (row for row in cells(sent.book) if row and row[0].value == "CAR 2")
    assert "Corrected." in row[-1].value
    assert "Annex B is missing" in row[-1].value
    answer(sent.book, {"CAR 2": REPLY})
    assert "Replies read: CAR 2" in sent.do("replies", sent.book)


@pytest.mark.parametrize(
    ("separator", "encoding"), [(";", "cp1252"), ("\t", "utf-16"), (",", "utf-8-sig")]
)
def test_replies_saved_as_text_in_any_order_are_read_too(sent, separator, encoding):
    rows = [["Respuestas"], [], ["RESPUESTA DEL PROYECTO", "numero"], ['"Sí, ya; está"', " sac-2"]]
    path = sent.folder / "replies.csv"
    path.write_bytes("\r\n".join(map(separator.join, rows)).encode(encoding))
    sent.do("replies", path)
    assert sent.said("CAR 2") == [("replied", "Verifier", "Sí, ya; está")]


def test_one_bad_row_names_its_line_and_nothing_is_taken(sent):
    answer(sent.book, {"SAC 1": "Mended", "SAC 2": "Mended"})
    book = openpyxl.load_workbook(sent.book)
    (cell,) = (row[0] for row in book.active.iter_rows() if row[0].value == "SAC 2")
    cell.value = "SAC 22"
    book.save(sent.book)
    assert f"requests.xlsx:{cell.row}: This dossier has no request CAR 22" in sent.refused(
        "replies", sent.book
    )


@pytest.mark.parametrize(
    "other", [{"project.id": "other"}, {"period": {"start": "2023-09-12", "end": "2024-09-11"}}]
)
def test_the_workbook_of_another_project_or_period_is_refused(sent, other):
    answer(sent.book, {"SAC 1": "Mended"})
    sent.submit(LATE | other)
    sent.do("send")
    assert "another project or period" in sent.refused("replies", sent.book)


@pytest.mark.parametrize("content", [b"", b"a,b\n1,2\n", b"PK\x03\x04broken", b"%PDF-1.4\0\0x"])
def test_any_other_file_is_refused(sent, content):
    sent.book.write_bytes(content)
    assert "requests.xlsx" in sent.refused("replies", sent.book)


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("Needs containers[1].net_mass_kg.", "Needs “Containers › C-2 › Net mass”."),
        ("Give net_mass_kg, or say why.", "Give “Net mass”, or say why."),
        ("See logs/net_mass_kg.csv, project.csv and tank_7.",) * 2,
        ("The project, e.g. its period.",) * 2,
    ],
)
def test_fields_get_labels_and_files_and_ids_keep_their_names(written, plain):
    words = PlainWords(load_pack("car-mx-halocarbon@1.0"), load(HALOCARBON), Locale())
    assert words.sentence(written) == plain
