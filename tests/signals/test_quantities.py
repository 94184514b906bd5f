"""Units, missing readings, totalisers and portable samples."""

import datetime as dt
import itertools

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from dictamen.dossier import logs
from dictamen.dossier.folder import Folder
from dictamen.exhibits import Place
from dictamen.signals.conditions import at_normal_conditions
from dictamen.signals.samples import Sample, read_samples
from dictamen.signals.wanting import wanting
from signal_support import (
    COLUMNS,
    HEADER,
    START,
    gas,
    holds,
    read,
    readings,
    refusal,
    states,
    table,
    times,
    values,
    volume,
)

ROWS = readings()
# How many of each unit make 1 Nm3/h, over 15 minutes, for gas at 35 °C and 88 kPa.
ACTUAL = 308.15 / 273.15 * 101.325 / 88
STANDARD_FEET = 35.3146667 * 288.705556 / 273.15
PER_NM3_PER_H = {
    "Nm3/h": 1,
    "Nm3/min": 1 / 60,
    "Nm3/d": 24,
    "Nm3": 1 / 4,
    "Sm3/h": 293.15 / 273.15,
    "Sm3/min": 293.15 / 273.15 / 60,
    "Sm3/d": 293.15 / 273.15 * 24,
    "Sm3": 293.15 / 273.15 / 4,
    "scfm": STANDARD_FEET / 60,
    "scfh": STANDARD_FEET,
    "scf": STANDARD_FEET / 4,
    "m3/h": ACTUAL,
    "m3/min": ACTUAL / 60,
    "m3/d": ACTUAL * 24,
    "m3": ACTUAL / 4,
    "acfm": ACTUAL * 35.3146667 / 60,
    "acf": ACTUAL * 35.3146667 / 4,
}
PER_PERCENT = {"%": 1, "fraction": 0.01, "ppm": 10_000}
AT_35_C = {"degC": 35, "degF": 95, "K": 308.15}
# Gauge readings are over an atmosphere of 78 kPa.
AT_88_KPA = {
    **{"kPa": 88, "Pa": 88_000, "hPa": 880, "mbar": 880, "bar": 0.88, "atm": 0.86849248},
    **{"psi": 12.763321, "mmHg": 660.05428, "inHg": 25.986389},
    **{"kPag": 10, "Pag": 10_000, "mbarg": 100, "barg": 0.1, "psig": 1.4503774},
    **{"inH2Og": 40.146308, "mmH2Og": 1019.7162},
}


def in_units(folder, flow="m3/h", share="%", heat="degC", pressure="kPa"):
    rows = [
        (t, f * PER_NM3_PER_H[flow], m * PER_PERCENT[share], AT_35_C[heat], AT_88_KPA[pressure])
        for t, f, m in ROWS
    ]
    columns = {
        "flow": {"name": "flow", "unit": flow},
        "methane": {"name": "ch4", "unit": share},
        "gas_temperature": {"name": "t", "unit": heat},
        "gas_pressure": {"name": "p", "unit": pressure},
    }
    return read(folder, table(rows, HEADER + ",t,p"), columns, atmospheric_pressure_kpa=78)


@pytest.mark.parametrize("unit", list(logs.FlowUnit))
def test_each_unit_of_flow(tmp_path, unit):
    assert holds(in_units(tmp_path, flow=unit), ROWS)


@pytest.mark.parametrize("unit", list(logs.PressureUnit))
def test_each_unit_of_pressure(tmp_path, unit):
    assert holds(in_units(tmp_path, pressure=unit), ROWS)


@settings(
    max_examples=20,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    st.tuples(*(st.sampled_from(list(u)) for u in (PER_NM3_PER_H, PER_PERCENT, AT_35_C, AT_88_KPA)))
)
def test_equivalent_units_change_nothing(tmp_path, units):
    assert holds(in_units(tmp_path, *units), ROWS)


@pytest.mark.parametrize(
    ("kind", "spellings", "unit"),
    [
        (logs.FlowUnit, ["Nm³/h", "nm3/hr", "m3N/h", "Nm^3 per hour", "NM3_H"], "Nm3/h"),
        (logs.FlowUnit, ["m³/hora", "Am3/h"], "m3/h"),
        (logs.ShareUnit, ["percent", "% vol", "porcentaje"], "%"),
        (logs.TemperatureUnit, ["°C", "ºC", "C", "deg C", "Celsius"], "degC"),
        (logs.PressureUnit, ["KPA", "kPa(a)", "kPa abs"], "kPa"),
        (logs.PressureUnit, ["kPa (g)", "kPa gauge", "kPa manométrica"], "kPag"),
    ],
)
def test_spellings_of_units(kind, spellings, unit):
    assert {kind(spelling) for spelling in spellings} == {unit}


@pytest.mark.parametrize(
    "mapping",
    [
        {"timezone": "../../etc/passwd"},
        {"columns": {"flow": {"name": "q", "unit": "kg/h"}}},
        {"columns": {"flow": {"name": "q", "unit": "Nm3/h", "reference_temperature_c": 15}}},
        {"columns": {"flow": {"name": "q", "unit": "Nm3/h", "cumulative": True}}},
    ],
)
def test_settings_that_mean_nothing_are_refused(mapping):
    with pytest.raises(ValidationError):
        logs.Log.model_validate(mapping)


def test_a_converted_reading_lands_exactly_on_its_threshold(tmp_path):
    text = table([(*row, 932, 10) for row in ROWS], HEADER + ",t,x")
    columns = {
        "flare_temperature": {"name": "t", "unit": "degF"},
        "exhaust_methane": {"name": "x", "unit": "ppmv"},
    }
    log = read(tmp_path, text, columns)
    assert [values(log, quantity)[0] for quantity in columns] == [500, 7.16]


@pytest.mark.parametrize(
    ("cell", "impossible"),
    [(cell, 0) for cell in ("", " ", "-9999", "9999", "NaN", "Bad", "#N/A", "I/O Timeout", "777")]
    + [
        (cell, 0)
        for cell in ("32768", "-32768", "3276.8", "6553.5", "327.67", "4294967295", ">2000")
    ]
    + [(cell, 1) for cell in ("-50", "inf", "3.4e38")],
)
def test_missing_readings_are_null_and_counted(tmp_path, cell, impossible):
    rows = [ROWS[0], (ROWS[1][0], cell, 50), *ROWS[2:]]
    log = read(tmp_path, table(rows), missing_values=[777])
    assert gas(log) == volume([ROWS[0], *ROWS[2:]])
    assert log.account.missing["flow"].places == (Place("log.csv", 3),)
    assert log.account.impossible["flow"].count == impossible


def test_a_column_of_sentinels_is_missing_rather_than_wrong(tmp_path):
    log = read(tmp_path, table([(t, f, "#N/A") for t, f, _ in ROWS]))
    assert log.account.missing["methane"].count == 96


def test_a_flow_that_has_decayed_to_nothing_is_zero(tmp_path):
    cells = ["3.71074e-19", "1.11326e-308", "-2E-20", "4.9e-324", "0.142841"]
    log = read(tmp_path, table([(r[0], cell, 50) for r, cell in zip(ROWS, cells, strict=False)]))
    assert values(log) == [0, 0, 0, 0, 0.142841]


@pytest.mark.parametrize(
    "cell", ["-0.2", "-21", "<1", "< 0,5", "-", "—", "<1 Nm3/h", "OFF", "(0.2)"]
)
def test_a_stopped_flow_is_zero(tmp_path, cell):
    log = read(tmp_path, table([ROWS[0], (ROWS[1][0], cell, 50), *ROWS[2:]], separator=";"))
    assert (values(log)[1], states(log)[1]) == (0, "at_rest")


def test_a_meter_that_rested_nearly_throughout(tmp_path):
    noise = [(t, (-0.3, 0.2)[n % 2], m) for n, (t, _, m) in enumerate(ROWS)]
    assert None not in values(read(tmp_path, table(noise)))


def test_a_true_reading_may_look_like_a_scaled_code(tmp_path):
    rows = [(t, 327.68 if n == 5 else 320 + n % 9, m) for n, (t, _, m) in enumerate(ROWS)]
    assert holds(read(tmp_path, table(rows)), rows)
    stuck = [(t, 327.68 if 5 <= n < 9 else f, m) for n, (t, f, m) in enumerate(rows)]
    assert values(read(tmp_path, table(stuck))).count(None) == 4


def test_states(tmp_path):
    cells = {"Sí": True, "NO": False, " ON": True, "off": False, "1.0": True, "0": False}
    cells |= {"VERDADERO": True, "Apagado": False, "": None, "-1": True, "Bad": None, "-9999": None}
    text = table([(*row, cell) for row, cell in zip(ROWS, cells, strict=False)], HEADER + ",on")
    assert values(read(tmp_path, text, {"running": "on"}), "running") == list(cells.values())
    output = table([(*row, 560 * (n > 3)) for n, row in enumerate(ROWS)], HEADER + ",kw")
    assert refusal(tmp_path, output, columns={"running": "kw"}) == ("not_flags", 6)
    words = table([(*row, "north") for row in ROWS], HEADER + ",site")
    assert refusal(tmp_path, words, columns={"flame": "site"}) == ("no_states", 2)
    assert refusal(tmp_path, output, columns={"flame": "flow"}) == ("shared_column", 1)


def beside(cells, minutes=60):
    rows = zip(readings(len(cells), minutes), cells, strict=True)
    return table([(*row, cell) for row, cell in rows], HEADER + ",x")


def test_power_is_in_kilowatts(tmp_path):
    log = read(tmp_path, beside([1.2, 0, -0.01, "-"]), {"power": {"name": "x", "unit": "MW"}})
    assert values(log, "power") == [1200, 0, -10, 0]


def test_hours_run_never_exceed_their_row(tmp_path):
    log = read(tmp_path, beside([1, 0.5, 1.02, 0, 7, 1]), {"hours_run": "x"})
    assert values(log, "hours_run") == [1, 0.5, 1, 0, None, 1]
    minutes = beside([60, 30, 60])
    assert refusal(tmp_path, minutes, columns={"hours_run": "x"}) == ("hours_beyond_row", None)
    log = read(tmp_path, minutes, {"hours_run": {"name": "x", "unit": "min"}})
    assert values(log, "hours_run") == [1, 0.5, 1]


@pytest.mark.parametrize("minutes", [15, 60])
def test_an_hour_meter_gives_its_hours_however_often_it_is_read(tmp_path, minutes):
    text = beside([3887 + n * minutes // 60 for n in range(24 * 60 // minutes + 1)], minutes)
    log = read(tmp_path, text, {"hours_run": {"name": "x", "cumulative": True}})
    assert values(log, "hours_run") == [1] * 24


@pytest.mark.parametrize(
    ("heading", "stated"), [("flow", 15), ("flow (Sm3/h @ 15 °C)", None), ("flow Sm3/h a 15°C", 15)]
)
def test_a_standard_volume_at_another_temperature(tmp_path, heading, stated):
    text = table([(t, f * 288.15 / 273.15, m) for t, f, m in ROWS], f"time,{heading},ch4")
    column = {"name": heading, "unit": "Sm3/h", "reference_temperature_c": stated}
    assert holds(read(tmp_path, text, {"flow": column}), ROWS)


def test_an_actual_flow_takes_its_conditions_from_slower_or_faster_signals(tmp_path):
    text = table([(t, f * ACTUAL, m) for t, f, m in ROWS])
    flow = read(tmp_path, text, {"flow": {"name": "flow", "unit": "m3/h"}}).signals["flow"]
    heat = read(
        tmp_path, beside([34, 35, 36] * 96, 5), {"gas_temperature": {"name": "x", "unit": "C"}}
    )
    pressure = read(tmp_path, beside([88] * 23), {"gas_pressure": {"name": "x", "unit": "kPa"}})
    normal = at_normal_conditions(
        flow, heat.signals["gas_temperature"], pressure.signals["gas_pressure"]
    )
    assert flow.actual and not normal.actual
    assert normal.frame["value"].to_list() == pytest.approx(
        [f for _, f, _ in ROWS[:92]] + [None] * 4
    )


def test_a_column_that_cannot_be_converted_is_wanting_and_left_out(tmp_path):
    columns = {"flow": {"name": "flow", "unit": "m3/h"}, "methane": "ch4"}
    log = read(tmp_path, table(ROWS), columns | {"gas_pressure": {"name": "p", "unit": "psig"}})
    assert log.signals["flow"].actual
    assert not log.has("gas_pressure") and not log.has("methane")
    assert wanting(log.settings, "/log", "methane") == ("/log/columns/methane/unit",)
    assert wanting(log.settings, "/log", "flow") == (
        "/log/columns/gas_temperature",
        "/log/atmospheric_pressure_kpa",
    )
    assert wanting(logs.Log(), "/log") == ("/log/files", "/log/columns/time")


TOTALISER = {"flow": {"name": "flow", "unit": "Nm3", "cumulative": True}}


def counter(totals):
    rows = zip(readings(len(totals), 60), totals, strict=True)
    return table([(time, total, 50) for (time, _, _), total in rows if total is not None])


@pytest.mark.parametrize("stamp", ["start", "end"])
def test_a_totaliser_gives_the_rise_over_each_interval(tmp_path, stamp):
    rises = [round(flow) for _, flow, _ in ROWS[:24]]
    text = counter(list(itertools.accumulate(rises, initial=9999)))
    assert values(read(tmp_path, text, TOTALISER, stamp=stamp)) == rises


@pytest.mark.parametrize(
    ("totals", "rises"),
    [
        ([900, 910, 920, 8, 18, 28], [10, 10, 8, 10, 10]),
        ([900, 910, 920, 500, 510, 520], [10, 10, None, 10, 10]),
        ([20, 30, 40, 0, 60, 70], [10, 10, 0, None, 10]),
        ([900, 910, 920, 90_000, 940, 950], [10, 10, None, None, 10]),
        ([900, 910, None, 930, 940, 950], [10, None, None, 10, 10]),
        ([900, 910, "", 930, 940, 950], [10, None, None, 10, 10]),
    ],
    ids=["reset", "new meter", "dropout", "spike", "hole", "blank"],
)
def test_a_totaliser_is_never_credited_for_a_jump(tmp_path, totals, rises):
    log = read(tmp_path, counter(totals), TOTALISER)
    found = {time.hour: rise for time, rise in zip(times(log), values(log), strict=True)}
    assert [found.get(hour) for hour in range(5)] == rises


def test_a_totaliser_is_not_taken_for_volumes(tmp_path):
    text = counter(list(range(100, 2500, 100)))
    volumes = {"name": "flow", "unit": "Nm3"}
    assert refusal(tmp_path, text, columns={"flow": volumes}) == ("looks_cumulative", None)
    assert gas(read(tmp_path, text, {"flow": volumes | {"cumulative": False}})) == 30_000


def test_portable_samples(tmp_path):
    text = "Fecha;ch4\n21/03/2021;51,5\n07/03/2021;49\n14/03/2021;150\n07/03/2021;49\n"
    (tmp_path / "samples.csv").write_text(text)
    mapping = {"files": "samples.csv", "columns": {"date": "fecha", "methane": COLUMNS["methane"]}}
    period = (START.date(), START.date())
    assert read_samples(logs.Samples.model_validate(mapping), "", Folder(tmp_path), period) == [
        Sample(dt.datetime(2021, 3, 7), 0.49, Place("samples.csv", 3)),
        Sample(dt.datetime(2021, 3, 14), None, Place("samples.csv", 4)),
        Sample(dt.datetime(2021, 3, 21), 0.515, Place("samples.csv", 2)),
    ]
