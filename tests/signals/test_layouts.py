"""Tables as reports and historians lay them out, and what a file says about its own readings."""

import datetime as dt

import pytest

from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Log
from dictamen.exhibits import Place
from dictamen.signals import rows as row_reader
from dictamen.signals.reading import read_logs
from dictamen.signals.shelf import SHELF
from dictamen.tables import pages
from signal_support import (
    COLUMNS,
    HEADER,
    START,
    gas,
    holds,
    notices,
    problem,
    read,
    readings,
    refusal,
    states,
    table,
    values,
    volume,
    workbook,
    zipped,
)

ROWS, OTHERS = readings(), readings(seed=2)
CLEAN = table(ROWS)
BODY = CLEAN.partition("\n")[2]
HEAD = HEADER.split(",")
TURNED = table([(m, t, f) for t, f, m in ROWS[48:]], "ch4,time,flow")


def named(flow="flow", methane="ch4", unit="Nm3/h", **more):
    return {"flow": {"name": flow, "unit": unit, **more}, "methane": {"name": methane, "unit": "%"}}


LAYOUTS = {
    "columns change": table(ROWS[:48]) + TURNED,
    "columns change and return": table(ROWS[:24])
    + table([(t, m, f) for t, f, m in ROWS[24:48]], "TIME,CH4,FLOW")
    + table(ROWS[48:]),
    "a column is added": table(ROWS[:48])
    + "\nRestarted\n"
    + table([(t, 7, f, m) for t, f, m in ROWS[48:]], "time,o2,flow,ch4"),
    "the separator changes": table(ROWS[:48]) + table(ROWS[48:], separator=";"),
    "merged over two rows": "Report\ntime,Flare,\n,flow,ch4\n" + BODY,
    "merged over three rows": "time,Plant,\n,Flare,\n,flow,ch4\n,Nm3/h,%\n" + BODY,
    "the time is named below": ",flow,ch4\ntime,Nm3/h,%\n" + BODY,
    "units above": ",Nm3/h,%\n" + CLEAN,
    "a recorder's counts": "Ch\t01\t02\tMessage\ntime\tflow\tch4\nUnit\tNm3/h\t%\nData\n"
    + "".join(f"{t}\t{f}\t{m}\t0\n" for t, f, m in ROWS),
    "a trailing count": CLEAN + "Number of records,96\n",
    "statistics": table(
        [(t, "A", f, m) for t, f, m in ROWS[:48]]
        + [("", "Desviación estándar", 9, 1), ("", "MEAN VALUE:", 1100, 50)]
        + [(t, "A", f, m) for t, f, m in ROWS[48:]],
        "time,site,flow,ch4",
    ),
    "a dated total": table(
        [(t, "", f, m) for t, f, m in ROWS] + [(START.date(), "Total del día", 26_400, "")],
        "time,note,flow,ch4",
    ),
    "a summary table below": CLEAN + "\n,flow,ch4\nMax,1300,55\nMin,900,45\n",
    "long": table(
        [row for t, f, m in ROWS for row in ((t, "flow", f), (t, "o2", "n/a"), (t, "CH4", m))],
        "time,Tag,Value",
    ),
    "long, by tag": table(
        [("flow", t, f, "Nm3/h") for t, f, _ in ROWS] + [("ch4", t, m, "%") for t, _, m in ROWS],
        "Señal,time,x,Unidad",
    ),
    "long, a file for each tag": {
        "a.csv": table([(t, "flow", f) for t, f, _ in ROWS], "time,tag,value"),
        "b.csv": table([(t, "ch4", m) for t, _, m in ROWS], "time,tag,value"),
    },
    "daily files with feet": {
        f"{n}.csv": f"Part {n}\n{table(ROWS[n : n + 24])}Total,1,2\n" for n in range(0, 96, 24)
    },
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_gives_the_clean_readings(tmp_path, layout):
    assert holds(read(tmp_path, LAYOUTS[layout]), ROWS)


@pytest.mark.parametrize("size", [300, 701, 1500])
def test_later_headings_reach_into_later_blocks(tmp_path, monkeypatch, size):
    monkeypatch.setattr(pages, "BLOCK_BYTES", size)
    log = read(tmp_path, LAYOUTS["columns change"])
    assert holds(log, ROWS)
    assert log.signals["flow"].frame["line"].to_list() == [*range(2, 50), *range(51, 99)]


@pytest.mark.parametrize("later", ["time,ch4,caudal", "hora,metano,caudal"])
def test_later_headings_that_lack_a_column_are_refused(tmp_path, later):
    text = table(ROWS[:48]) + table([(t, m, f) for t, f, m in ROWS[48:]], later)
    code, line = refusal(tmp_path, text)
    assert (code.removesuffix("_near"), line) == ("no_column", 50)


def test_a_name_that_each_device_has(tmp_path):
    both = [(*a[:1], *b[1:], *a[1:]) for a, b in zip(ROWS, OTHERS, strict=True)]
    text = "time,Motor,,Quemador 1,\n" + table(both, ",flow,ch4,flow,ch4")
    assert holds(read(tmp_path, text, named("Quemador 1 flow", "ch4 / Quemador 1")), ROWS)
    found = problem(tmp_path, text)
    assert (found.code, found.details["known"]) == (
        "meters.several_columns",
        'Motor ch4", "Quemador 1 ch4',
    )


def test_a_heading_over_several_statistics_names_none_of_them(tmp_path):
    text = "time,flow,,ch4\n" + table([(t, f + 40, f, m) for t, f, m in ROWS], ",Max,Avg,")
    assert refusal(tmp_path, text) == ("several_columns", 1)
    assert holds(read(tmp_path, text, named("flow Avg")), ROWS)


def test_a_heading_split_over_two_rows(tmp_path):
    text = "time,Flujo de,Metano en\nlocal,biogás,el gas\n" + BODY
    assert holds(read(tmp_path, text, named("Flujo de biogás", "Metano en el gas")), ROWS)


def test_a_tag_that_is_not_there(tmp_path):
    found = problem(tmp_path, LAYOUTS["long"], columns=named("caudal"))
    assert (found.code, found.details["known"]) == ("meters.no_tag", "CH4, flow, o2")


def heading(text, unit="Nm3/h", quantity="flow"):
    rows = table([(*row, row[1]) for row in ROWS], f'{HEADER},"{text}"'.replace(", ", " "))
    return rows, {quantity: {"name": text, "unit": unit}}


@pytest.mark.parametrize(
    ("text", "unit", "quantity"),
    [
        ("Flow (Sm3/h)", "Nm3/h", "flow"),
        ("Flow [SCFM] avg", "Nm3/h", "flow"),
        ("FLOW_NM3_MIN", "Nm3/h", "flow"),
        ("Caudal kg/h", "Nm3/h", "flow"),
        ("Caudal Nm³/h", "m3/h", "flow"),
        ("Volumen (Nm3)", "Nm3/h", "flow"),
        ("Flow (Nm3/h @ 15 °C)", "Nm3/h", "flow"),
        ("Stack °F", "degC", "flare_temperature"),
        ("FLAME_TEMP_DEGF", "degC", "flare_temperature"),
        ("Temp_F", "degC", "flare_temperature"),
        ("Temp (ºC)", "degF", "flare_temperature"),
        ("CH4 (%LEL)", "%", "methane"),
        ("CH4 % LEL", "%", "methane"),
        ("CH4 ppm", "%", "methane"),
        ("P (psi)", "kPa", "gas_pressure"),
        ("P (kPag)", "kPa", "gas_pressure"),
        ("Output (MW)", "kW", "power"),
    ],
)
def test_a_heading_in_another_unit_is_refused(tmp_path, text, unit, quantity):
    content, columns = heading(text, unit, quantity)
    assert refusal(tmp_path, content, columns=columns) == ("other_unit", 1)


@pytest.mark.parametrize(
    ("text", "unit", "quantity"),
    [
        ("Flow (m³N/h)", "Nm3/h", "flow"),
        ("flow_nm3_h", "Nm3/h", "flow"),
        ("flow_nm3_per_h", "Nm3/h", "flow"),
        ("Flujo M3", "Nm3/h", "flow"),
        ("Flow (Nm3/h at 0 °C)", "Nm3/h", "flow"),
        ("Temp of flare F1 (Â°C)", "degC", "flare_temperature"),
        ("Termopar tipo K", "degC", "flare_temperature"),
        ("Pressure (mbar)", "mbarg", "gas_pressure"),
        ("Pressure (in H2O)", "inH2Og", "gas_pressure"),
        ("Output (kWe)", "kW", "power"),
    ],
)
def test_a_heading_that_agrees_is_read(tmp_path, text, unit, quantity):
    content, columns = heading(text, unit, quantity)
    log = read(tmp_path, content, columns, atmospheric_pressure_kpa=78)
    assert log.has(quantity) and not log.notices


@pytest.mark.parametrize(
    ("content", "line"),
    [
        (f"{HEADER}\n,scfm,%\n{BODY}", 2),
        (f",scfm,%\n{CLEAN}", 1),
        (f"Reloj,Biogás (scfm),Análisis\n{CLEAN}", 1),
        ("time,Gas (scfm),,ch4\n" + table([(t, 0, f, m) for t, f, m in ROWS], ",peak,flow,"), 1),
        (table([*ROWS[:48], ("", "scfm", "%"), *ROWS[48:]]), 50),
        (table(ROWS[:48]) + table([("", "[scfm]", ""), *ROWS[48:]]), 51),
        (table([*ROWS[:9], (ROWS[9][0], "650 scfm", 50), *ROWS[10:]]), 11),
        (
            table(
                [r for t, f, m in ROWS for r in ((t, "ch4", m, "%"), (t, "flow", f, "scfm"))],
                "time,tag,value,unit",
            ),
            3,
        ),
        ({"a.csv": table(ROWS[:48]), "b.csv": table([("", "scfm", "%"), *ROWS[48:]])}, 2),
        (
            {
                "a.csv": "1/3/21\n,Nm3/h,%\n" + table(ROWS[:48]),
                "b.csv": "2/3/21\n,scfm,%\n" + table(ROWS[48:]),
            },
            2,
        ),
        (workbook(A=[HEAD, *ROWS[:48]], B=[HEAD, ["", "Sm3/h"], *ROWS[48:]]), 2),
    ],
    ids=[
        "below",
        "above",
        "group",
        "merged group",
        "later",
        "later headings",
        "cell",
        "long",
        "file",
        "file, above",
        "sheet",
    ],
)
def test_a_unit_stated_anywhere_is_compared(tmp_path, content, line):
    assert refusal(tmp_path, content) == ("other_unit", line)


def test_a_label_that_is_loose_or_wrong_needs_the_dossiers_word(tmp_path):
    loose, wrong = (table(ROWS, f"time,{name},ch4") for name in ("Q m3/h", "Q Sm3/h"))
    assert set(notices(read(tmp_path, loose, named("Q m3/h")))) == {"loose_unit"}
    assert not read(tmp_path, loose, named("Q m3/h", file_unit="m³/h")).notices
    log = read(tmp_path, wrong, named("Q Sm3/h", file_unit="Sm3/h"))
    assert holds(log, ROWS) and set(notices(log)) == {"overruled_unit"}


def test_an_hours_volume_is_its_rate(tmp_path):
    rows = readings(24, 60)
    assert holds(read(tmp_path, table(rows, "time,Q (Nm3),ch4"), named("Q (Nm3)")), rows)


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("Quality", "Good", "Bad"),
        ("Calidad", "Buena", "Mala"),
        ("OPC Quality", 192, 0),
        ("Quality", 192, 68),
        ("quality", 0, 3),
        ("Validity", 1, 0),
        ("Valid", "TRUE", "FALSE"),
        ("Status", "OK", "Comm Fail"),
        ("flow_quality", "Good", "Uncertain"),
        ("FlowStatus", 192, 24),
    ],
)
def test_rows_that_the_logger_calls_bad_are_no_readings(tmp_path, name, good, bad):
    text = table(
        [(*r, bad if 8 <= n < 24 else good) for n, r in enumerate(ROWS)], f"{HEADER},{name}"
    )
    log = read(tmp_path, text)
    assert gas(log) == volume(ROWS[:8] + ROWS[24:])
    assert states(log, "methane").count("bad_quality") == (0 if "flow" in name.lower() else 16)
    found = notices(log)["blanked"].details
    assert (found["rule"], found["line"], found["row"]) == (
        "bad_quality",
        10,
        text.splitlines()[9],
    )


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("Status", (1, 0)),
        ("Estado", ("ON", "Falla")),
        ("Calidad", (50, 51)),
        ("O2 quality", ("Good", "Bad")),
    ],
)
def test_a_column_that_does_not_judge_the_readings(tmp_path, name, cells):
    text = table([(*r, cells[n % 5 == 0]) for n, r in enumerate(ROWS)], f"{HEADER},{name}")
    assert holds(read(tmp_path, text), ROWS)


@pytest.mark.parametrize(("cell", "rule"), [("??", "unreadable"), (-700, "impossible")])
def test_a_rule_that_blanks_over_one_row_in_a_hundred_is_named(tmp_path, cell, rule):
    def with_bad(count):
        rows = readings(200, 5)
        return read(
            tmp_path,
            table([(t, cell if 0 < n <= count else f, m) for n, (t, f, m) in enumerate(rows)]),
        )

    assert not with_bad(2).notices
    found = notices(with_bad(3))["blanked"]
    assert (found.count, found.details["rule"], found.details["percent"]) == (3, rule, 1.5)


def test_rows_that_name_no_device_are_pointed_out(tmp_path):
    text = table(
        [(*row, "" if n > 47 else "Flare") for n, row in enumerate(ROWS)], HEADER + ",unit id"
    )
    found = notices(read(tmp_path, text, where={"unit id": "Flare"}))["blanked"]
    assert (found.count, found.details["rule"]) == (48, "no_device")


def test_a_flow_many_times_its_neighbours_is_pointed_out(tmp_path):
    def flows(changed):
        return read(
            tmp_path, table([(t, changed.get(n, f), m) for n, (t, f, m) in enumerate(ROWS)])
        )

    found = notices(flows({10: 11_500, 11: 11_000}))["spike"]
    assert (found.count, found.places, found.details["peak"]) == (
        2,
        (Place("log.csv", 12, 13),),
        11_500,
    )
    assert not flows({n: 0 for n in range(96) if n % 9}).notices


def test_hidden_sheets_and_rows_are_read_and_pointed_out(tmp_path):
    sheets = {"A": [HEAD, *ROWS[:48]], "B": [HEAD, *ROWS[48:]], "Notes": [["About"]]}
    assert not read(tmp_path, workbook({"Notes": None}, **sheets)).notices
    log = read(tmp_path, {"a.xlsx": workbook({"A": [5, 6], "B": None}, **sheets)})
    assert holds(log, ROWS)
    assert notices(log)["hidden"].places == (Place("a.xlsx [A]", 5, 6), Place("a.xlsx [B]", 2, 49))


@pytest.mark.parametrize("head", [["time", "flows", "ch4"], ["Fecha", "Caudal", "Metano"], None])
@pytest.mark.parametrize("first", [True, False])
def test_a_sheet_of_the_logs_readings_is_never_dropped(tmp_path, head, first):
    sheets = [("A", [HEAD, *ROWS[:48]]), ("B", [head or [], *ROWS[48:]])]
    found = problem(tmp_path, {"a.xlsx": workbook(**dict(sheets[:: 1 if first else -1]))})
    assert found.file == "a.xlsx [B]"


def test_a_file_of_an_archive_is_never_dropped(tmp_path):
    archive = zipped({"a.csv": table(ROWS[:48]), "b.csv": table(ROWS[48:], "time,q,ch4")})
    assert problem(tmp_path, {"a.zip": archive}).file == "a.zip [b.csv]"


def test_another_devices_sheet_is_passed_over(tmp_path):
    engine = [["time", "flow", "kW"], *OTHERS]
    assert not read(tmp_path, workbook(A=[HEAD, *ROWS], B=engine)).notices
    assert set(notices(read(tmp_path, workbook(A=[HEAD, *ROWS[:48]], B=engine)))) == {"other_sheet"}


def test_a_file_that_several_logs_map_is_parsed_once_until_it_changes(tmp_path, monkeypatch):
    text = table([(*a, b[1]) for a, b in zip(ROWS, OTHERS, strict=True)], HEADER + ",kw")
    (tmp_path / "site.csv").write_text(text)
    power = {"time": "time", "power": {"name": "kw", "unit": "kW"}}
    logs = {
        f"/{n}": Log.model_validate({"files": "site.csv", "columns": c})
        for n, c in enumerate((COLUMNS, power))
    }
    parsed, parse = [], row_reader.read_parts
    monkeypatch.setattr(row_reader, "read_parts", lambda *given: parsed.append(1) or parse(*given))

    monkeypatch.setattr(SHELF, "room", 100_000)

    def both():
        return read_logs(logs, Folder(tmp_path), (START.date(),) * 2)

    assert holds(both()["/0"], ROWS)
    assert values(both()["/1"], "power") == [row[1] for row in OTHERS]
    assert len(parsed) == 1
    (tmp_path / "site.csv").write_text(text + f"{START + dt.timedelta(days=1)},1,2,3\n")
    assert both()["/0"].account.rows == 97


def test_a_tag_with_its_own_times_must_keep_to_the_rows(tmp_path):
    def text(late):
        rows = [
            (t, f, t + dt.timedelta(minutes=late * (n > 50)), m) for n, (t, f, m) in enumerate(ROWS)
        ]
        return table(rows, "time,flow,ch4 time,ch4")

    assert holds(read(tmp_path, text(0.1)), ROWS)
    assert refusal(tmp_path, text(15)) == ("own_time", 53)


@pytest.mark.parametrize("slip", [lambda f, m: (f / 1000, m), lambda f, m: (f, m / 100)])
def test_a_stretch_that_lost_its_scale_is_pointed_out(tmp_path, slip):
    rows = [(t, *(slip(f, m) if 20 <= n < 40 else (f, m))) for n, (t, f, m) in enumerate(ROWS)]
    assert set(notices(read(tmp_path, table(rows)))) == {"slipped"}
