"""Short tables read cell by cell."""

import datetime as dt

import pytest
import xlsxwriter

from dictamen import limits
from dictamen.dossier.logs import DateOrder
from dictamen.problems import InputError
from dictamen.tables.lists import read_table
from signal_support import Percent, workbook

WANTED = {"id": ["contenedor"], "kg": ["peso lleno"], "date": ["fecha"], "share": [], "sealed": []}


def table(folder, text, **settings):
    (folder / "t.csv").write_bytes(text.encode("cp1252"))
    return read_table(folder / "t.csv", "t.csv", WANTED, ["id"], **settings)


def problems(reader):
    with pytest.raises(InputError) as caught:
        reader()
    return [(problem.code.partition(".")[2], problem.line) for problem in caught.value.problems]


def test_a_table_from_spanish_excel(tmp_path):
    found = table(
        tmp_path,
        "Relación de cilindros\r\n\r\nContenedor;PESO  Lleno;Fecha;Share;Sealed;Notas\r\n"
        ";kg;dd/mm/aaaa;%;;\r\nA-1;1.234;05/06/2021;99,5 %;Sí;\r\n"
        'A-2;987,5;25/06/21;0,45;no;"dos\r\nlíneas"\r\nA-3;;3 de julio de 2021;N/A;;\r\n'
        "Total;2.221,5;;;;\r\n",
    )
    assert found.lines == [5, 6, 8]
    assert [place.line for place in found.skipped] == [1, 4, 9]
    assert found.unknown == ["Notas"]
    assert found.texts("id") == ["A-1", "A-2", "A-3"]
    assert found.numbers("kg") == [1234, 987.5, None]
    assert found.fractions("share") == [0.995, 0.45, None]
    assert found.flags("sealed") == [True, False, None]
    assert found.dates("date") == [dt.date(2021, 6, 5), dt.date(2021, 6, 25), dt.date(2021, 7, 3)]


def test_a_workbook(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        book.add_worksheet("Notes").write("A1", "Synthetic")
        sheet = book.add_worksheet("List")
        sheet.write_row("B2", ["id", "kg", "date", "sealed"])
        sheet.write_row("B3", [1001, 1.234, 44_352, True])
    found = read_table(tmp_path / "t.xlsx", "t.xlsx", WANTED, ["id"])
    assert (found.place(0).file, found.lines) == ("t.xlsx [List]", [3])
    assert (found.texts("id"), found.numbers("kg")) == (["1001"], [1.234])
    assert (found.dates("date"), found.flags("sealed")) == ([dt.date(2021, 6, 5)], [True])
    assert found.numbers("share") == [None]


def test_what_has_two_meanings_is_refused_until_a_setting_says(tmp_path):
    text = "id;kg;date\nA;1,234;05/06/2021\nB;x;2021-06-07\n"
    found = table(tmp_path, text)
    assert problems(lambda: found.numbers("kg")) == [("ambiguous_number", 2), ("not_a_number", 3)]
    assert problems(lambda: found.dates("date")) == [("ambiguous_dates", 2)]
    assert table(tmp_path, text, date_order=DateOrder.MDY).dates("date")[0] == dt.date(2021, 5, 6)


@pytest.mark.parametrize("name", ["Total 7", "MAX", "Media", "Tanque norte de R 22", "#12"])
def test_a_row_of_data_is_kept_whatever_its_name(tmp_path, name):
    found = table(tmp_path, f"id,kg,date\n{name},5,2021-06-05\nB,6,2021-06-05\n")
    assert found.texts("id") == [name, "B"]


def test_a_row_with_only_its_name_is_kept(tmp_path):
    assert table(tmp_path, "id,kg\nA,5\n#12,\nB,\n").texts("id") == ["A", "#12", "B"]


def test_refusals(tmp_path, monkeypatch):
    assert problems(lambda: table(tmp_path, "name,kg\nA,1\n")) == [("no_column", 1)]
    assert problems(lambda: table(tmp_path, "id,kg\nA,1,5\n")) == [("extra_cells", 2)]
    wide = "Title\nid" + ",x" * 2000 + "\nA\n"
    assert problems(lambda: table(tmp_path, wide)) == [("too_many_columns", 2)]
    monkeypatch.setattr(limits, "TABLE_ROWS", 7)
    long = "id,kg\n" + "A,1\n" * 4
    assert problems(lambda: table(tmp_path, long)) == [("too_many_cells", None)]
    monkeypatch.setattr(limits, "LIST_ROWS", 2)
    assert problems(lambda: table(tmp_path, "id\nA\nB\nC\n")) == [("too_many_rows", None)]


@pytest.mark.parametrize(
    "text",
    [
        "id,Pesaje,\n,kg,date\nA,5,2021-06-05\nB,6.5,2021-06-25\n",
        "id,kg,date\nA,5,2021-06-05\nDATE,ID,KG\n2021-06-25,B,6.5\n",
        "id   kg     date\nA    5      2021-06-05\nB    6.5    2021-06-25\n",
        '"id;kg;date"\n"A;5;05/06/2021"\n"B;6,5;25/06/2021"\n',
        "<table><tr><th>id<th>kg<th>date<tr><td>A<td>5<td>5/6/21<tr><td>B<td>6.5<td>25/6/21</table>",
    ],
    ids=["stacked", "turned", "aligned", "quoted", "html"],
)
def test_the_forms_of_a_log_suit_a_list(tmp_path, text):
    found = table(tmp_path, text)
    assert (found.texts("id"), found.numbers("kg")) == (["A", "B"], [5, 6.5])
    assert found.dates("date") == [dt.date(2021, 6, 5), dt.date(2021, 6, 25)]


def test_a_row_of_units_joins_the_headings_and_may_not_change(tmp_path):
    assert table(tmp_path, "id,Peso lleno\n,lb\nA,5\n").header.cells == ["id", "Peso lleno (lb)"]
    changed = "id,Peso lleno\n,kg\nA,5\n,lb\nB,11\n"
    assert problems(lambda: table(tmp_path, changed)) == [("other_headings", 4)]


def test_what_excel_does_to_a_list(tmp_path):
    rows = [["id", "kg", "date", "share"], ["A", "1.204", dt.date(2021, 5, 6), Percent(0.995)]]
    (tmp_path / "t.xlsx").write_bytes(workbook(List=[*rows, ["B", 1180.5, "25/06/2021", 0.5]]))
    found = read_table(tmp_path / "t.xlsx", "t.xlsx", WANTED, ["id"])
    assert found.texts("share") == ["99.5%", "0.5"]
    assert problems(lambda: found.numbers("kg")) == [("ambiguous_number", 2)]
    assert problems(lambda: found.dates("date")) == [("swapped_dates", 2)]
