"""Files as loggers and spreadsheets save them give the clean file's readings."""

import gzip
import io

import pytest
import xlsxwriter

from dictamen import limits
from dictamen.exhibits import Place
from dictamen.tables import pages
from log_forms import aligned, old_xml, open_document, web_page, wrapped
from signal_support import (
    HEADER,
    START,
    Percent,
    gas,
    holds,
    read,
    readings,
    refusal,
    table,
    times,
    values,
    workbook,
    zipped,
)

ROWS = readings()
CLEAN = table(ROWS)
TABLE = [HEADER.split(","), *ROWS]


def spanish(number):
    return f"{number:,}".translate(str.maketrans(",.", ".,"))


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
    "lines in quotes": wrapped(CLEAN),
    "quoted cells in lines in quotes": wrapped(table([(f'"{t}"', f, m) for t, f, m in ROWS]), ";;"),
    "lines in a sheet's first column": workbook(Data=[[line] for line in SEMICOLONS.splitlines()]),
    "aligned to the left": aligned(TABLE, "<"),
    "aligned to the right": "Analyser 7 report\n" + aligned(TABLE, ">").replace(".", ","),
    "the later lines in quotes": table(ROWS[:60]) + wrapped(table(ROWS[60:]).partition("\n")[2]),
    "aligned, with words and an empty column": aligned(
        [["time", "State", "flow", "ch4", "Note"], *[(t, "RUN OK", f, m, "") for t, f, m in ROWS]],
        "<",
    ),
    "spaces and quotes": table([(f'"{t}"', f, m) for t, f, m in ROWS], '"time","flow","ch4"', " "),
    "comments": f"# logger 7\n{CLEAN}# the end\n",
    "a space after the sign": table([(t, f"+ {f}", m) for t, f, m in ROWS]),
    "numbered columns": table([(1, 2, 3), *ROWS]),
    "a count ends each row": table([(*row, 0) for row in ROWS]),
    "single spaces": table(ROWS, separator=" "),
    "units in cells": table([(t, f"{f} Nm³/h", f"{m}%") for t, f, m in ROWS]),
    "units in cells, decimal commas": table(
        [(t, f"{spanish(f)}nm3/hr", spanish(m)) for t, f, m in ROWS], separator=";"
    ),
    "percent formats": workbook(
        Data=[*TABLE[:40], *[(t, f, Percent(m / 100)) for t, f, m in ROWS[39:]]]
    ),
    "web page": web_page([["Report"], *TABLE]),
    "web page in utf-16": web_page(TABLE).encode("utf-16"),
    "xml spreadsheet": old_xml(TABLE),
    "open document": open_document([TABLE[0], *[(t, f, Percent(m / 100)) for t, f, m in ROWS]]),
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
    "zip": zipped(
        {
            "b/2.csv": table(ROWS[40:]),
            "1.xlsx": workbook(A=TABLE[:41]),
            "readme.txt": "Logs",
            "__MACOSX/._1": b"\0\5",
        }
    ),
    "a sheet each": workbook(
        Notes=[["About"]], A=[HEADER.split(","), *ROWS[:40]], B=[HEADER.split(","), *ROWS[40:]]
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_an_ordinary_form_gives_the_clean_readings(tmp_path, form):
    assert holds(read(tmp_path, FORMS[form]), ROWS)


@pytest.mark.parametrize("form", ["cr", "crlf", "utf-16", "windows-1252", "note on two lines"])
def test_where_the_blocks_are_cut_changes_nothing(tmp_path, monkeypatch, form):
    whole = read(tmp_path, FORMS[form]).signals["flow"].frame
    monkeypatch.setattr(pages, "BLOCK_BYTES", 701)
    assert read(tmp_path, FORMS[form]).signals["flow"].frame.equals(whole)


def test_titles_units_and_totals_are_counted_and_lines_stay_true(tmp_path):
    body = CLEAN.split("\n", 1)[1]
    text = f"Site report, March\n\n{HEADER}\n,Nm3/h,%\n{body}\nPromedio,1100,50\n,26400,\nEnd\n"
    log = read(tmp_path, text)
    assert holds(log, ROWS)
    assert log.signals["flow"].frame["line"].to_list() == list(range(5, 101))
    assert log.account.skipped.count == 5
    assert Place("log.csv", 4) in log.account.skipped.places


def test_a_sheet_keeps_its_row_numbers_and_its_times_of_day(tmp_path):
    rows = [("", t.date(), t.time(), f, m) for t, f, m in ROWS]
    book = workbook(Data=[[], [], ["", "date", "time", "flow", "ch4"], *rows])
    log = read(tmp_path, {"log.xlsx": book}, {"date": "date"})
    assert holds(log, ROWS)
    assert log.signals["flow"].frame.select("file", "line").row(0) == ("log.xlsx", 4)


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
        assert set(values(read(tmp_path, text, **settings))) == {expected}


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
        (with_line(7, "2021-03-14 01:15;1000;49"), ("other_separator", 7)),
        (table([(t, f"{f + 1000:,}", m) for t, f, m in ROWS]), ("extra_cells", 2)),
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
        ("TABLE_BYTES", 2500, zipped({"a.csv": CLEAN}), "too_large"),
        ("TABLE_BYTES", 2500, gzip.compress(CLEAN.encode()), "too_large"),
        ("ARCHIVE_FILES", 1, zipped({"a.csv": CLEAN, "b.csv": CLEAN}), "too_many_members"),
        ("SHEET_CELLS", 200, web_page(TABLE), "sheet_too_large"),
        ("SHEET_CELLS", 200, open_document(TABLE), "sheet_too_large"),
        ("WORKBOOK_UNPACKED_BYTES", 10_000, FORMS["workbook"], "workbook_too_large"),
    ],
    ids=["bytes", "rows", "zip", "gzip", "members", "html", "ods", "workbook"],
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


def test_a_file_of_an_archive_can_be_named(tmp_path):
    archive = {
        "logs.zip": zipped({"x/flare-1.csv": CLEAN, "x/engine.csv": table(readings(seed=2))})
    }
    log = read(tmp_path, archive, sheet="flare-*")
    assert holds(log, ROWS)
    assert log.signals["flow"].frame.select("file", "line").row(0) == (
        "logs.zip [x/flare-1.csv]",
        2,
    )
    assert refusal(tmp_path, archive, sheet="boiler") == ("no_such_sheet", None)


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (zipped({"log.csv": CLEAN})[:-40], "damaged_archive"),
        (gzip.compress(CLEAN.encode())[:-40], "damaged_archive"),
        (zipped({"inner.zip": zipped({"log.csv": CLEAN})}), "archive_in_archive"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), "not_a_workbook"),
        ("<html><body><p>Session expired</p></body></html>", "not_a_table"),
    ],
    ids=["zip", "gzip", "nested", "document", "page"],
)
def test_what_holds_no_logs_is_refused_by_its_cause(tmp_path, content, code):
    assert refusal(tmp_path, {"logs.zip": content}) == (code, None)


def test_an_empty_cell_among_aligned_columns_shifts_nothing(tmp_path):
    rows = [*TABLE[:5], (ROWS[4][0], "", 51.5), *TABLE[6:]]
    log = read(tmp_path, aligned(rows, ">"))
    assert (values(log)[4], values(log, "methane")[4]) == (None, 0.515)
    assert refusal(tmp_path, table(rows[1:], separator=" ")) == ("unaligned", 6)


def test_a_percent_format_is_a_fraction_too(tmp_path):
    book = workbook(
        Data=[["time", "flow", "CH4 %"], *[(t, f, Percent(m / 100)) for t, f, m in ROWS]]
    )
    assert holds(read(tmp_path, book, {"methane": {"name": "CH4 %", "unit": "fraction"}}), ROWS)


@pytest.mark.parametrize(("text", "flow"), [("1.204", 1204), ("1,204", 1204), ("1 204", 1204)])
def test_a_sheets_text_is_read_as_the_numbers_of_its_column(tmp_path, text, flow):
    book = workbook(Data=[*TABLE[:49], *[(t, text, m) for t, _, m in ROWS[48:]]])
    assert set(values(read(tmp_path, book))[48:]) == {flow}


def test_a_sheets_numbers_do_not_settle_another_columns_text(tmp_path):
    book = workbook(Data=[TABLE[0], *[(t, "1.204", m) for t, _, m in ROWS]])
    assert refusal(tmp_path, book) == ("ambiguous_number", 2)
    assert gas(read(tmp_path, book, decimal="comma")) == 1204 * 24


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
    assert times(log)[0] == START


def test_the_unit_that_a_number_format_shows_is_compared(tmp_path):
    def formatted(code):
        content = io.BytesIO()
        with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
            sheet = book.add_worksheet()
            sheet.set_column(1, 1, None, book.add_format({"num_format": code}))
            for number, row in enumerate(TABLE):
                sheet.write_row(number, 0, [str(row[0]), *row[1:]])
        return content.getvalue()

    assert holds(read(tmp_path, formatted('#,##0.0 "Nm³/h"')), ROWS)
    assert refusal(tmp_path, formatted('0.0" scfm"')) == ("other_unit", 2)
