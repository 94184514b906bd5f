"""Known faults of logs in other shapes: each gives the plain file's readings, or its true cause."""

import datetime as dt
import io
import tarfile
import zipfile

import pytest
import xlsxwriter

from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Log
from dictamen.signals.reading import read_logs
from log_forms import open_document
from signal_support import (
    COLUMNS,
    START,
    gas,
    holds,
    notices,
    read,
    readings,
    refusal,
    table,
    values,
    volume,
    workbook,
    zipped,
)

ROWS = readings()


def test_a_table_beside_another_takes_its_own_times(tmp_path):
    hourly = readings(24, minutes=60, seed=2)
    rows = [
        (time, flow, "", *(hourly[i][::2] if i < len(hourly) else ("", "")))
        for i, (time, flow, _) in enumerate(ROWS)
    ]
    text = table(rows, "time,flow,,time,ch4")
    assert refusal(tmp_path, text) == ("own_time", 3)
    logs = {
        name: Log.model_validate(
            {"files": ["log.csv"], "columns": {"time": "time", name: COLUMNS[name]}}
        )
        for name in ("flow", "methane")
    }
    found = read_logs(logs, Folder(tmp_path), (START.date(),) * 2)
    assert gas(found["flow"]) == volume(ROWS)
    assert gas(found["methane"], "methane") == pytest.approx(sum(r[2] for r in hourly) / 100)


def test_tags_side_by_side_with_the_same_times_are_one_log(tmp_path):
    rows = [(time, flow, time, methane) for time, flow, methane in ROWS]
    assert holds(read(tmp_path, table(rows, "time,flow,time,ch4")), ROWS)


def test_neighbouring_times_under_one_heading_are_not_guessed(tmp_path):
    rows = [(row[0] - dt.timedelta(hours=6), *row) for row in ROWS]
    assert refusal(tmp_path, table(rows, "time,time,flow,ch4")) == ("repeated_column", 1)


@pytest.mark.parametrize("unit", ["SCMH", "PCSM", "m³/h std", "sm³·h⁻¹"])
def test_other_spellings_of_a_standard_volume_are_not_normal(tmp_path, unit):
    flow = {"flow": {"name": f"Flow ({unit})", "unit": "Nm3/h"}}
    text = table(ROWS, f"time,Flow ({unit}),ch4")
    assert refusal(tmp_path, text, columns=flow) == ("other_unit", 1)


def test_a_column_of_units_is_compared_in_every_row(tmp_path):
    rows = [(time, flow, "Nm3/h", methane, "%") for time, flow, methane in ROWS]
    header = "time,flow,Unidad,ch4,Unidad"
    assert holds(read(tmp_path, table(rows, header)), ROWS)
    rows[60:] = [(*row[:2], "scfm", *row[3:]) for row in rows[60:]]
    assert refusal(tmp_path, table(rows, header)) == ("other_unit", 62)


def test_a_title_may_state_the_unit(tmp_path):
    assert refusal(tmp_path, "Site 7\nFlow units: SCFM\n" + table(ROWS)) == ("other_unit", 2)
    files = {"a.csv": "Site 7\n" + table(ROWS[:48]), "b.csv": "Units: scfm\n" + table(ROWS[48:])}
    assert refusal(tmp_path, files) == ("other_unit", 1)
    for title in ("Unidades: Nm3/h, °F", "Unit 2 is rated 1000 scfm"):
        assert holds(read(tmp_path, f"{title}\n{table(ROWS)}"), ROWS)


@pytest.mark.parametrize("filler", ["-", "null", "NaN"])
def test_a_filler_in_the_rows_of_another_series_is_blank(tmp_path, filler):
    rows = [
        row
        for time, flow, methane in ROWS
        for row in ((time, flow, filler), (time + dt.timedelta(seconds=20), filler, methane))
    ]
    log = read(tmp_path, table(rows))
    assert holds(log, ROWS)
    assert not log.notices


def test_dashes_between_hourly_flows_are_no_stops(tmp_path):
    rows = [(time, "-" if time.minute else flow, methane) for time, flow, methane in ROWS]
    assert gas(read(tmp_path, table(rows))) == volume(ROWS[::4], minutes=60)


def test_brief_runs_of_a_standby_do_not_last_until_the_next(tmp_path):
    rows = [(time, "-" if i % 8 else flow, methane) for i, (time, flow, methane) in enumerate(ROWS)]
    assert gas(read(tmp_path, table(rows))) == volume(ROWS[::8])


@pytest.mark.parametrize("code", [7999, 27648, 32766, 99999.99])
def test_an_overflow_is_no_flow(tmp_path, code):
    rows = [(t, code if 40 <= i < 80 else flow, ch4) for i, (t, flow, ch4) in enumerate(ROWS)]
    assert gas(read(tmp_path, table(rows))) == volume(ROWS[:40] + ROWS[80:])


def test_a_large_flow_may_equal_an_overflow(tmp_path):
    flows = [7990, 7999, 7999, 7999, 8005]
    rows = [(time, flow, methane) for (time, _, methane), flow in zip(ROWS, flows, strict=False)]
    assert values(read(tmp_path, table(rows))) == flows


@pytest.mark.parametrize(
    ("heading", "good", "bad"),
    [
        ("QC", "G", "B"),
        ("Calidad", "B", "M"),
        ("flow.Q", "Good", "Uncertain"),
        ("Status", "VALID", "CAL"),
        ("Estado", "Medición", "En calibración"),
    ],
)
def test_other_ways_to_call_a_reading_bad(tmp_path, heading, good, bad):
    rows = [(*row, bad if 40 <= i < 56 else good) for i, row in enumerate(ROWS)]
    log = read(tmp_path, table(rows, f"time,flow,ch4,{heading}"))
    assert gas(log) == volume(ROWS[:40] + ROWS[56:])


@pytest.mark.parametrize("zone", ["CST", "COT", "(UTC-05:00) Bogotá", "Hora estándar central"])
def test_a_zone_after_the_time(tmp_path, zone):
    assert holds(read(tmp_path, table([(f"{t} {zone}", *rest) for t, *rest in ROWS])), ROWS)


def test_a_long_table_takes_the_scaled_value(tmp_path):
    rows = [
        (time, tag, round(value * 9), value)
        for time, *own in ROWS
        for tag, value in zip(("flow", "ch4"), own, strict=True)
    ]
    assert holds(read(tmp_path, table(rows, "time,Tag,Raw Value,Scaled Value")), ROWS)


def test_a_days_sheet_with_the_title_of_the_day_before(tmp_path):
    rows = [["Fecha: 13/03/2021"], ["time", "flow", "ch4"], *((t.time(), *r) for t, *r in ROWS)]
    assert refusal(tmp_path, {"log.xlsx": workbook(**{"14 mar": rows})})[0] == "several_days"


def test_a_tar_archive_is_named(tmp_path):
    content = io.BytesIO()
    with tarfile.open(fileobj=content, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("log.csv"))
    assert refusal(tmp_path, {"logs.tgz": content.getvalue()})[0] == "tar_archive"


def hiding_xlsx(rows, column):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.set_column(column, column, None, None, {"hidden": True})
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def hiding_ods(rows, column):
    text = zipfile.ZipFile(io.BytesIO(open_document(rows))).read("content.xml").decode()
    columns = (
        f'<table:table-column table:number-columns-repeated="{column}"/>'
        '<table:table-column table:visibility="collapse"/>'
    )
    return zipped({"content.xml": text.replace('"Log">', f'"Log">{columns}')})


@pytest.mark.parametrize("hiding", [hiding_xlsx, hiding_ods])
@pytest.mark.parametrize(("column", "count"), [(1, 96), (3, None)])
def test_a_hidden_column_is_pointed_out_if_it_is_read(tmp_path, hiding, column, count):
    rows = [["time", "flow", "ch4", "other"], *([str(t), *rest, 1] for t, *rest in ROWS)]
    log = read(tmp_path, {"log.book": hiding(rows, column)})
    assert holds(log, ROWS)
    assert getattr(notices(log).get("hidden"), "count", None) == count
