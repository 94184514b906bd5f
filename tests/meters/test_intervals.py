"""Steps, holes, duplicates and the account of every row."""

import datetime as dt
import random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dictamen.exhibits import Place
from dictamen.language import Locale
from dictamen.meters.account import Tally
from dictamen.meters.exhibit import account_table
from dictamen.problems import InputError
from log_support import HEADER, START, gas, holds, read, readings, refusal, table

ROWS = readings()
NOON = START + dt.timedelta(hours=12)
REUSED_FOLDER = [HealthCheck.function_scoped_fixture]


def volume(rows, minutes):
    return pytest.approx(sum(flow for _, flow, _ in rows) * minutes / 60)


@pytest.mark.parametrize("minutes", [1, 1.5, 2, 5, 8, 15, 60, 240, 1440])
def test_the_step_is_found(tmp_path, minutes):
    rows = readings(int(3 * 1440 / minutes), minutes)
    log = read(tmp_path, table(rows), period=("2021-03-14", "2021-03-16"))
    assert log.step == dt.timedelta(minutes=minutes)
    assert holds(log, rows)


def test_the_last_interval_ends_with_the_period(tmp_path):
    log = read(tmp_path, table([(t, 100, 50) for t, _, _ in readings(300, 7)]))
    assert gas(log) == pytest.approx(2400)


def test_a_hole_is_not_filled(tmp_path):
    rows = ROWS[2:10] + ROWS[30:90]
    log = read(tmp_path, table(rows))
    assert holds(log, rows)
    assert (log.frame.height, gas(log)) == (96, volume(rows, 15))
    assert log.account.absent == Tally(28, tuple(Place("log.csv", n) for n in (2, 9, 69)))


def test_rows_thinned_for_most_of_the_log_are_holes(tmp_path):
    rows = readings(1440, 1)
    rows = rows[:120] + rows[120::2]
    assert gas(read(tmp_path, table(rows))) == volume(rows, 1)


def test_rows_written_at_each_alarm_do_not_set_the_step(tmp_path):
    alarms = [START + dt.timedelta(seconds=s) for s in random.Random(1).sample(range(86_000), 20)]
    times = sorted([time for time, _, _ in ROWS] + alarms)
    assert gas(read(tmp_path, table([(time, 100, 50) for time in times]))) == 2400


def test_rows_dealt_among_files_keep_their_step(tmp_path):
    rows = ROWS[:40] + ROWS[50:]
    log = read(tmp_path, {"a.csv": table(rows[::2]), "b.csv": table(rows[1::2])})
    assert gas(log) == volume(rows, 15)


@pytest.mark.parametrize("stamp", ["start", "end"])
def test_each_file_has_its_own_step(tmp_path, stamp):
    def text(rows, minutes):
        late = dt.timedelta(minutes=minutes * (stamp == "end"))
        return table([(t + late, f, m) for t, f, m in rows])

    coarse, fine = ROWS[:20] + ROWS[22:48], readings(72, 10, NOON)[:-3]
    log = read(tmp_path, {"a.csv": text(coarse, 15), "b.csv": text(fine, 10)}, stamp=stamp)
    assert gas(log) == pytest.approx(sum(r[1] for r in coarse) / 4 + sum(r[1] for r in fine) / 6)
    assert log.longest_step == dt.timedelta(minutes=15)


def test_a_few_rows_at_a_short_step_do_not_stand_for_a_long_one(tmp_path):
    coarse, fine = ROWS[:48] + ROWS[49:], readings(5, 1, NOON)
    log = read(tmp_path, {"a.csv": table(coarse), "b.csv": table(fine)})
    assert gas(log) == pytest.approx(sum(r[1] for r in coarse) / 4 + sum(r[1] for r in fine) / 60)


def test_files_with_different_steps_never_cover_a_moment_twice(tmp_path):
    coarse, fine = (table([(t, 100, 50) for t, _, _ in r]) for r in (ROWS, readings(12, 5, NOON)))
    assert gas(read(tmp_path, {"a.csv": coarse, "b.csv": fine})) <= 2400.000001


def test_a_declared_step_can_only_shorten_a_row(tmp_path):
    assert gas(read(tmp_path, table(ROWS), step_minutes=5)) == volume(ROWS, 5)
    assert refusal(tmp_path, table(ROWS), step_minutes=60) == ("step_too_long", None)
    assert refusal(tmp_path, table(ROWS[:1])) == ("no_step", None)
    assert gas(read(tmp_path, table(ROWS[:1]), step_minutes=15)) == volume(ROWS[:1], 15)
    assert refusal(tmp_path, table(readings(99, 1 / 6))) == ("step_too_short", None)


def test_rows_outside_the_period_are_counted(tmp_path):
    log = read(tmp_path, table(readings(100, start=START - dt.timedelta(minutes=45))))
    assert log.account.outside_period == Tally(4, (Place("log.csv", 2, 4), Place("log.csv", 101)))
    elsewhere = read(tmp_path, table(ROWS), period=("2022-01-01", "2022-01-01"))
    assert (elsewhere.account.absent.count, elsewhere.frame["flow"].count()) == (96, 0)


def test_identical_rows_count_once(tmp_path):
    log = read(tmp_path, {"a.csv": table(ROWS[:60]), "b.csv": table(ROWS[50:])})
    assert holds(log, ROWS)
    assert log.account.duplicates == Tally(10, (Place("b.csv", 2, 11),))
    assert log.account.conflicts.count == 0


@pytest.mark.parametrize("flow", [5000, ""])
@pytest.mark.parametrize("seconds", [0, 2])
def test_conflicting_rows_are_a_missing_reading(tmp_path, flow, seconds):
    time, _, methane = ROWS[3]
    log = read(tmp_path, table([*ROWS, (time + dt.timedelta(seconds=seconds), flow, methane)]))
    assert log.frame.select("flow", "methane").row(3) == (None, pytest.approx(methane / 100))
    assert log.account.conflicts == Tally(2, (Place("log.csv", 5), Place("log.csv", 98)))
    assert log.account.missing["flow"].count == 1


def test_an_extra_row_that_is_off_spoils_its_interval(tmp_path):
    rows = [(t, 100, 50, 1) for t, _, _ in ROWS] + [(START + dt.timedelta(minutes=6), 0, 50, 0)]
    log = read(tmp_path, table(rows, HEADER + ",on"), {"running": "on"})
    assert log.frame.select("flow", "running").rows()[:2] == [(50, False), (100, True)]
    assert (log.account.merged.count, log.account.conflicts.count) == (1, 0)


def test_the_exhibit_shows_what_became_of_the_rows(tmp_path):
    log = read(tmp_path, table(ROWS[:60] + ROWS[50:90]))
    shown = [list(map(Locale("es").show, row[1:])) for row in account_table({"flare": log}).rows]
    assert shown == [
        ["Filas de datos leídas", "100", ""],
        ["Utilizadas, con paso de 15 min", "90", ""],
        ["Idénticas a otra, contadas una vez", "10", "log.csv: 62–71"],
        ["Intervalos sin fila", "6", "log.csv: 101"],
    ]


@settings(max_examples=30, deadline=None, derandomize=True, suppress_health_check=REUSED_FOLDER)
@given(
    seed=st.integers(0, 10**6),
    minutes=st.sampled_from([1, 5, 15, 60]),
    parts=st.integers(1, 5),
    shuffled=st.booleans(),
)
def test_row_order_and_file_splitting_change_nothing(tmp_path, seed, minutes, parts, shuffled):
    draw = random.Random(seed)
    rows = readings(1600 // minutes, minutes, START - dt.timedelta(hours=1), seed)
    rows = [(t, f if draw.random() > 0.1 else "", m) for t, f, m in rows if draw.random() > 0.2]
    rows += draw.sample(rows, 3) + [(t, 1, m) for t, _, m in draw.sample(rows, 3)]
    rows.sort(key=lambda row: row[0])
    whole = read(tmp_path, table(rows))
    if shuffled:
        draw.shuffle(rows)
    cuts = [0, *sorted(draw.sample(range(len(rows)), parts - 1)), None]
    split = read(tmp_path, {f"{n}.csv": table(rows[cuts[n] : cuts[n + 1]]) for n in range(parts)})
    assert split.frame.drop("file", "line").equals(whole.frame.drop("file", "line"))
    account = split.account
    set_aside = (account.outside_period, account.duplicates, account.merged)
    assert account.rows == len(rows) == account.used + sum(tally.count for tally in set_aside)


_PIECES = [*'",;\t\n\r:/- .\0é', "2021-03-14", "24:00", "1e999", "-0", "Total", "1,234", "p. m."]


@settings(max_examples=80, deadline=None, derandomize=True, suppress_health_check=REUSED_FOLDER)
@given(st.lists(st.tuples(st.integers(0, 400), st.integers(0, 9), st.sampled_from(_PIECES))))
def test_a_damaged_file_is_refused_or_read_within_its_period(tmp_path, edits):
    text = table(ROWS[:12])
    for at, length, piece in edits:
        text = text[:at] + piece + text[at + length :]
    try:
        log = read(tmp_path, text)
    except InputError as error:
        assert all(problem.describe(Locale("es")) for problem in error.problems)
    else:
        assert log.frame["hours"].sum() == pytest.approx(24)
