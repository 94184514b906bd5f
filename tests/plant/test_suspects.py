"""Unit mistakes, frozen sensors, copied stretches and fingerprints."""

import datetime as dt

import pytest

from dictamen.exhibits import Place
from dictamen.plant import suspects
from dictamen.plant.grid import seconds
from signal_support import HEADER, START, read, readings, table

ROWS = readings(96 * 4)
PERIOD = ("2021-03-14", "2021-03-17")


def rows_of(log, quantity):
    return log.signals[quantity].frame


def flowing(log):
    return lambda _: rows_of(log, "flow")["value"] > 0


def mistakes(log):
    found = (
        suspects.unit_mistake(
            kind, sign, rows_of(log, name), log.signals[name].rejected,
            flowing(log) if name == "methane" else None,
        )
        for kind, name, sign in suspects.unit_signs(log.settings, 0.01, 50)
    )  # fmt: skip
    return [(one.kind, one.rows, one.places) for one in found if one]


def held(log, quantity="methane"):
    limits = {"hours": 24, "rows": 12}, {"hours": 4, "rows": 6}
    return suspects.held(rows_of(log, quantity), flowing(log), *limits)


def copied(log, hours, rows):
    flow = log.signals["flow"]
    return suspects.copied(flow.frame, rows_of(log, "methane"), flow.step, hours, rows)


def test_an_honest_log_raises_no_suspicion(tmp_path):
    rows = [(t, 0, 0.3) if t.day == 15 else (t, f, m) for t, f, m in ROWS]
    rows[5] = (rows[5][0], 900, 0.4)
    log = read(tmp_path, table(rows), period=PERIOD)
    assert mistakes(log) == held(log) == copied(log, 6, 24) == []


def test_one_file_of_fractions_declared_as_percent(tmp_path):
    files = {"a.csv": table(ROWS[:96]), "b.csv": table([(t, f, m / 100) for t, f, m in ROWS[96:]])}
    log = read(tmp_path, files, period=PERIOD)
    assert mistakes(log) == [("fraction_as_percent", 288, (Place("b.csv", 2, 289),))]


def test_percent_declared_as_a_fraction(tmp_path):
    log = read(tmp_path, table(ROWS), {"methane": {"name": "ch4", "unit": "fraction"}})
    assert mistakes(log) == [("percent_as_fraction", 96, (Place("log.csv", 2, 97),))]
    assert rows_of(log, "methane")["value"].count() == 0


@pytest.mark.parametrize(
    ("value", "unit", "kinds"),
    [
        (88, "kPa", []),
        (3.5, "kPag", []),
        (3.5, "kPa", ["gauge_as_absolute"]),
        (-1.6, "kPa", ["gauge_as_absolute"]),
        (88, "kPag", ["absolute_as_gauge"]),
    ],
)
def test_gauge_against_absolute(tmp_path, value, unit, kinds):
    text = table([(*row, value) for row in ROWS], HEADER + ",p")
    columns = {"gas_pressure": {"name": "p", "unit": unit}}
    log = read(tmp_path, text, columns, atmospheric_pressure_kpa=78)
    assert [kind for kind, _, _ in mistakes(log)] == kinds


@pytest.mark.parametrize(
    ("length", "kind"), [(15, None), (16, "held"), (95, "held"), (96, "frozen")]
)
def test_a_sensor_that_sticks(tmp_path, length, kind):
    rows = [(t, f, 60 if 10 <= n < 10 + length else m) for n, (t, f, m) in enumerate(ROWS)]
    first = seconds(START + dt.timedelta(minutes=150))
    expected = (kind, first, first + 900 * length, (Place("log.csv", 12, 11 + length),))
    found = held(read(tmp_path, table(rows), period=PERIOD))
    assert [(s.kind, s.start, s.end, s.places) for s in found] == [expected] * bool(kind)


def test_an_analyser_that_writes_whole_percent_may_stay_put_for_hours(tmp_path):
    rows = [(t, f, 48 + n // 29 % 3) for n, (t, f, _) in enumerate(ROWS)]
    assert held(read(tmp_path, table(rows), period=PERIOD)) == []


@pytest.mark.parametrize(("copies", "found"), [(1, 0), (2, 0), (4, 1)])
def test_coarse_readings_copied_down(tmp_path, copies, found):
    rows = [(t, *ROWS[n - n % copies][1:]) for n, (t, _, _) in enumerate(ROWS)]
    log = read(tmp_path, table(rows), period=PERIOD)
    assert len(suspects.repeated(rows_of(log, "flow"), 3)) == found


@pytest.mark.parametrize(("length", "found"), [(23, False), (24, True), (100, True)])
def test_a_copied_stretch(tmp_path, length, found):
    rows = list(ROWS)
    rows[200 : 200 + length] = [(ROWS[200 + n][0], *ROWS[7 + n][1:]) for n in range(length)]
    stretches = copied(read(tmp_path, table(rows), period=PERIOD), 6, 24)
    both = (Place("log.csv", 202, 201 + length), Place("log.csv", 9, 8 + length))
    assert [(s.rows, s.places) for s in stretches] == [(length, both)] * found


def test_a_copy_in_a_minute_log(tmp_path):
    rows = readings(1440 * 4, 1)
    rows[4000:4400] = [(rows[4000 + n][0], *rows[333 + n][1:]) for n in range(400)]
    (suspect,) = copied(read(tmp_path, table(rows), period=PERIOD), 6, 24)
    assert (suspect.start, suspect.rows) == (seconds(rows[4000][0]), 400)


def test_a_fingerprint_survives_saving_again(tmp_path):
    def of(content):
        return suspects.fingerprint(rows_of(read(tmp_path, content, period=PERIOD), "flow"))

    again = table([(f"{t:%d/%m/%Y %H:%M}", f, m) for t, f, m in ROWS[::-1]], separator=";")
    assert of(table(ROWS)) == of({"other.csv": again.replace(".", ",").encode("utf-16")})
    assert of(table(ROWS)) != of(table(readings(96 * 4, seed=2)))
    assert of(table([(t, 100, m) for t, _, m in ROWS])) is None
