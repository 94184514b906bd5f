"""Files as loggers and spreadsheets save them give the clean file's readings."""

import datetime as dt
import io
import zipfile

import pytest
import xlsxwriter

from dictamen import limits
from dictamen.exhibits import Place
from dictamen.meters import pages
from log_support import HEADER, START, gas, holds, read, readings, refusal, table

ROWS = readings()
CLEAN = table(ROWS)


def spanish(number):
    return f"{number:,}".translate(str.maketrans(",.", ".,"))


def workbook(**sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        dated = book.add_format({"num_format": "dd/mm/yyyy hh:mm"})
        clock = book.add_format({"num_format": "hh:mm"})
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for r, row in enumerate(rows):
                for c, cell in enumerate(row):
                    style = {dt.datetime: dated, dt.date: dated, dt.time: clock}.get(type(cell))
                    sheet.write(r, c, cell, style)
    return content.getvalue()


SEMICOLONS = table([(t, spanish(f), spanish(m)) for t, f, m in ROWS], separator=";")
FORMS = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": table(ROWS, separator="\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252": ("Año de operación\n" + SEMICOLONS).encode("cp1252"),
    "cr": CLEAN.replace("\n", "\r"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "no last line end": CLEAN.rstrip(),
    "blank lines": CLEAN.replace("\n", "\r\n\r\n"),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "padded": CLEAN.replace(",", " , "),
    "all quoted": table([[f'"{cell}"' for cell in row] for row in ROWS]),
    "decimal commas": SEMICOLONS,
    "decimal commas, no groups": table(ROWS, separator=";").replace(".", ","),
    "quoted decimal commas": table([(t, f'"{spanish(f)}"', f'"{spanish(m)}"') for t, f, m in ROWS]),
    "thousands commas": table([(t, f'"{f:,}"', f"{m} %") for t, f, m in ROWS]),
    "thousands spaces": table([(t, f"{f:,}".replace(",", "\xa0"), m) for t, f, m in ROWS]),
    "headings in another case": table(ROWS, " TIME ,Flów,CH 4"),
    "separator line": "sep=;\n" + SEMICOLONS,
    "zeros after a power cut": CLEAN + "\0" * 700,
    "stray quote in a note": table([(*row, '6" pipe') for row in ROWS], HEADER + ",note"),
    "note on two lines": table([(*row, '"a\nb"') for row in ROWS], HEADER + ",note"),
    "workbook": workbook(Data=[HEADER.split(","), *ROWS]),
    "workbook of text": workbook(Data=[line.split(";") for line in SEMICOLONS.splitlines()]),
    "a sheet each": workbook(
        Notes=[["About"]], A=[HEADER.split(","), *ROWS[:40]], B=[HEADER.split(","), *ROWS[40:]]
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_an_ordinary_form_gives_the_clean_readings(tmp_path, form):
    assert holds(read(tmp_path, FORMS[form]), ROWS)


@pytest.mark.parametrize("form", ["cr", "crlf", "utf-16", "windows-1252", "note on two lines"])
def test_where_the_blocks_are_cut_changes_nothing(tmp_path, monkeypatch, form):
    whole = read(tmp_path, FORMS[form]).frame
    monkeypatch.setattr(pages, "BLOCK_BYTES", 701)
    assert read(tmp_path, FORMS[form]).frame.equals(whole)


def test_titles_units_and_totals_are_counted_and_lines_stay_true(tmp_path):
    body = CLEAN.split("\n", 1)[1]
    text = f"Site report, March\n\n{HEADER}\n,Nm3/h,%\n{body}\nPromedio,1100,50\n,26400,\nEnd\n"
    log = read(tmp_path, text)
    assert holds(log, ROWS)
    assert log.frame["line"].to_list() == list(range(5, 101))
    assert log.account.skipped.count == 5
    assert Place("log.csv", 4) in log.account.skipped.places


def test_a_sheet_keeps_its_row_numbers_and_its_times_of_day(tmp_path):
    rows = [("", t.date(), t.time(), f, m) for t, f, m in ROWS]
    book = workbook(Data=[[], [], ["", "date", "time", "flow", "ch4"], *rows])
    log = read(tmp_path, {"log.xlsx": book}, {"date": "date"})
    assert holds(log, ROWS)
    assert log.frame.select("file", "line").row(0) == ("log.xlsx", 4)


def test_a_sheet_can_be_named(tmp_path):
    head = HEADER.split(",")
    book = workbook(Engine=[head, *readings(seed=2)], Quemador=[head, *ROWS])
    assert holds(read(tmp_path, book, sheet="quemador"), ROWS)
    assert refusal(tmp_path, book, sheet="Boiler") == ("no_such_sheet", None)


def test_a_sheets_text_is_grouped_as_its_other_text_is(tmp_path):
    book = workbook(Data=[HEADER.split(","), *[(t, "1.234", "49,5") for t, _, _ in ROWS]])
    assert gas(read(tmp_path, book)) == 1234 * 24


def test_a_sheets_numbers_are_never_regrouped(tmp_path):
    book = workbook(Data=[HEADER.split(","), *[(t, 1.234, "49,5") for t, _, _ in ROWS]])
    assert gas(read(tmp_path, book, decimal="comma")) == pytest.approx(1.234 * 24)


@pytest.mark.parametrize(
    ("flow", "methane", "separator", "settings", "expected"),
    [
        ("1,234", "49,5", ";", {}, 1.234),
        ("1.234", "49,5", ";", {}, 1234),
        ("1,234", "49.5", "\t", {}, 1234),
        ('"1,234"', "49.5", ",", {}, 1234),
        ("1.234", "49.5", ";", {}, 1.234),
        ("1.234", "49", ",", {}, 1.234),
        ("1,234", "49", ";", {"decimal": "."}, 1234),
        ("1.234", "49", ";", {"decimal": "comma"}, 1234),
        ("1,234", "49", ";", {}, None),
        ("1.234", "49", ";", {}, None),
        ('"1,234"', "49", ",", {}, None),
    ],
)
def test_a_lone_group_is_settled_by_the_file_or_refused(
    tmp_path, flow, methane, separator, settings, expected
):
    text = table([(t, flow, methane) for t, _, _ in ROWS], separator=separator)
    if expected is None:
        assert refusal(tmp_path, text) == ("ambiguous_number", 2)
    else:
        assert read(tmp_path, text, **settings).frame["flow"].unique().to_list() == [expected]


def test_a_lone_group_is_settled_by_the_logs_other_files(tmp_path):
    files = {
        "a.csv": table([(t, "1.234", 49) for t, _, _ in ROWS[:48]], separator=";"),
        "b.csv": table([(t, "1.234,0", 49) for t, _, _ in ROWS[48:]], separator=";"),
    }
    assert gas(read(tmp_path, files)) == 1234 * 24


def with_line(number, text):
    lines = CLEAN.splitlines()
    lines[number - 1] = text
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (with_line(7, "2021-03-14 01:15,1000,5,49,5"), ("extra_cells", 7)),
        (with_line(7, '2021-03-14 01:15,"1000,49'), ("open_quote", 7)),
        (with_line(7, "2021-03-14 25:15,1000,49"), ("not_a_stamp", 7)),
        (with_line(7, "2021-02-30 01:15,1000,49"), ("not_a_stamp", 7)),
        (with_line(7, ",1000,49"), ("no_stamp", 7)),
        (with_line(1, "time,flows,ch4"), ("no_column_near", 1)),
        (with_line(1, "time,q,ch4"), ("no_column", 1)),
        (with_line(1, "time,flow,ch4,flow"), ("repeated_column", 1)),
        (table([(t, "high", m) for t, _, m in ROWS]), ("no_numbers", 2)),
        (HEADER, ("no_rows", None)),
        ("", ("no_rows", None)),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(1, 256)), ("not_a_table", None)),
        (b"\xd0\xcf\x11\xe0" + bytes(600), ("not_a_workbook", None)),
        (FORMS["workbook"][:900], ("not_a_workbook", None)),
    ],
    ids=lambda value: value[0] if isinstance(value, tuple) else "",
)
def test_what_cannot_be_read_is_refused_at_its_line(tmp_path, content, expected):
    assert refusal(tmp_path, content) == expected


@pytest.mark.parametrize(
    ("limit", "value", "content", "code"),
    [
        ("TABLE_BYTES", 1000, CLEAN, "too_large"),
        ("TABLE_ROWS", 95, CLEAN, "too_many_rows"),
        ("LOG_INTERVALS", 95, CLEAN, "too_many_intervals"),
        ("WORKBOOK_UNPACKED_BYTES", 10_000, FORMS["workbook"], "workbook_too_large"),
    ],
    ids=["bytes", "rows", "intervals", "workbook"],
)
def test_limits(tmp_path, monkeypatch, limit, value, content, code):
    monkeypatch.setattr(limits, limit, value)
    assert refusal(tmp_path, content) == (code, None)


def test_a_stray_cell_in_the_far_corner_is_refused_before_it_fills_memory(tmp_path):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "time")
        sheet.write("XFD1048576", 1)
    assert refusal(tmp_path, content.getvalue()) == ("workbook_too_large", None)


def test_another_kind_of_archive_is_refused(tmp_path):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("log.csv", CLEAN)
    assert refusal(tmp_path, content.getvalue()) == ("not_a_workbook", None)


def test_a_file_shared_by_devices(tmp_path):
    rows = [(*row, "Quemador 1") for row in ROWS] + [(*row, "Motor") for row in readings(seed=2)]
    text = table(sorted(rows), HEADER + ",Equipo")
    log = read(tmp_path, text, where={"equipo": "quemador 1"})
    assert holds(log, ROWS)
    assert (log.account.rows, log.account.other_devices) == (192, 96)
    assert refusal(tmp_path, text, where={"equipo": "Caldera"}) == ("no_rows_of_device", None)


def test_progress_ends_at_the_size_of_all_the_files(tmp_path):
    calls = []
    files = {"a.csv": table(ROWS[:50]), "b.csv": table(ROWS[50:]), "empty.csv": ""}
    log = read(tmp_path, files, progress=lambda *call: calls.append(call))
    total = sum(map(len, files.values()))
    assert calls[-1][1:] == (total, total)
    assert ("a.csv", len(files["a.csv"]), total) in calls
    assert log.account.skipped.places == (Place("empty.csv"),)
    assert log.frame["start"][0] == START
