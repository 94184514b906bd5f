"""Steps, holes, duplicates and the account of every row."""

import datetime as dt
import random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dictamen.exhibits import Place
from dictamen.language import Locale
from dictamen.problems import InputError
from dictamen.signals import sharing
from dictamen.signals.account import Tally
from dictamen.signals.exhibit import account_table
from dictamen.signals.signal import follow
from signal_support import (
    HEADER,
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
)

ROWS = readings()
NOON = START + dt.timedelta(hours=12)
REUSED_FOLDER = [HealthCheck.function_scoped_fixture]


@pytest.mark.parametrize("minutes", [0.25, 0.5, 1, 1.5, 2, 5, 8, 15, 60, 240, 1440])
def test_the_step_is_found(tmp_path, minutes):
    rows = readings(int(3 * 1440 / minutes), minutes)
    log = read(tmp_path, table(rows), period=("2021-03-14", "2021-03-16"))
    assert log.signals["flow"].step == minutes * 60
    assert holds(log, rows)


def test_a_reading_every_second(tmp_path):
    rows = readings(600, 1 / 60)
    assert gas(read(tmp_path, table(rows[:200] + rows[210:]))) == volume(
        rows[:200] + rows[210:], 1 / 60
    )


def test_a_reading_keeps_its_own_time_off_the_round_hours(tmp_path):
    rows = readings(start=START + dt.timedelta(minutes=7, seconds=30))
    assert holds(read(tmp_path, table(rows)), rows)


def test_a_slipping_clock_loses_nothing(tmp_path):
    log = read(tmp_path, table([(t, 100, 50) for t, _, _ in readings(709, 61 / 60)]))
    assert gas(log) == pytest.approx(100 * (708 * 61 + 60) / 3600)


def test_a_hole_is_not_filled(tmp_path):
    rows = ROWS[2:10] + ROWS[30:90]
    log = read(tmp_path, table(rows))
    assert holds(log, rows)
    assert gas(log) == volume(rows, 15)
    assert log.account.absent == Tally(28, tuple(Place("log.csv", n) for n in (2, 9, 69)))


@pytest.mark.parametrize("lost", [0.05, 0.2, 0.35])
def test_rows_lost_at_random_are_holes(tmp_path, lost):
    draw = random.Random(1)
    rows = [row for row in readings(1440, 1) if draw.random() > lost]
    assert gas(read(tmp_path, table(rows))) == volume(rows, 1)


@pytest.mark.parametrize("stamp", ["start", "end"])
@pytest.mark.parametrize("steps", [(1, 2), (15, 1), (1, 15), (15, 60), (10, 15, 5), (60, 0.5, 60)])
def test_a_change_of_step_loses_nothing(tmp_path, steps, stamp):
    hours, rows, expected = 24 // len(steps), [], 0
    for n, minutes in enumerate(steps):
        start = START + dt.timedelta(hours=n * hours, minutes=minutes * (stamp == "end"))
        rows += (stretch := readings(int(hours * 60 / minutes), minutes, start))
        expected += sum(flow for _, flow, _ in stretch) * minutes / 60
    log = read(tmp_path, table(rows), stamp=stamp)
    assert gas(log) == pytest.approx(expected)
    assert set(log.signals["flow"].frame["step"]) == {60 * minutes for minutes in steps}


@pytest.mark.parametrize(
    ("count", "seconds", "every"), [(3, 60, 9), (22, 60, 4), (600, 1, 24), (40, 10, 1)]
)
def test_bursts_of_fast_rows_lose_nothing(tmp_path, count, seconds, every):
    starts = [START + dt.timedelta(hours=hour, minutes=17) for hour in range(1, 22, every)]
    bursts = {t for start in starts for t, _, _ in readings(count, seconds / 60, start)}
    rows = [(time, 100, 50) for time in sorted(bursts | {t for t, _, _ in ROWS})]
    assert gas(read(tmp_path, table(rows))) == pytest.approx(2400)


def test_a_few_rows_in_an_outage_do_not_stand_for_it(tmp_path):
    rows = ROWS[:20] + [ROWS[n] for n in (24, 31, 34, 45, 50, 58, 61, 70)] + ROWS[76:]
    assert gas(read(tmp_path, table(rows))) == volume(rows)


@pytest.mark.parametrize("cells", [("", ""), ("Logger restarted", ""), ("Alarm", "a,b")])
def test_the_row_of_an_event_erases_nothing(tmp_path, cells):
    events = [(START + dt.timedelta(seconds=s), *cells) for s in (0, 33, 9273, 18_000, 44_990)]
    assert holds(read(tmp_path, table(sorted(ROWS + events, key=lambda row: row[0]))), ROWS)


@pytest.mark.parametrize("seconds", [0, 0.01, 2, 20])
def test_a_row_for_each_reading(tmp_path, seconds):
    late = dt.timedelta(seconds=seconds)
    text = table([row for t, f, m in ROWS for row in ((t, f, ""), (t + late, "", m))])
    log = read(tmp_path, text)
    assert holds(log, ROWS)
    assert log.account.missing["methane"].count == 0


def test_a_slower_column_holds_over_its_own_step(tmp_path):
    log = read(tmp_path, table([(t, f, "" if t.minute else 50) for t, f, _ in ROWS]))
    assert (log.signals["methane"].step, gas(log, "methane")) == (3600, 12)
    assert (log.signals["flow"].step, log.account.missing["methane"].count) == (900, 0)


def test_a_few_stray_readings_last_only_the_logs_step(tmp_path):
    rows = [(t, f, 50 if n in (3, 40, 90) else "") for n, (t, f, _) in enumerate(ROWS)]
    log = read(tmp_path, table(rows))
    assert (gas(log, "methane"), log.account.missing["methane"].count) == (3 * 0.5 / 4, 93)


def test_a_log_written_on_change_holds_each_reading_while_the_logger_lives(tmp_path):
    hours = [0, 0.25, 3, 3.1, 9, 20, 70, 71]
    rows = [(START + dt.timedelta(hours=h), 100 + n, "" if n else 50) for n, h in enumerate(hours)]
    log = read(tmp_path, table(rows), on_change=True)
    lasting = [0.25, 2.75, 0.1, 5.9, 11, 0.1, 1, 0.1]
    assert gas(log) == pytest.approx(sum((100 + n) * h for n, h in enumerate(lasting)))
    assert gas(log, "methane") == pytest.approx(0.5 * 20.1)


def test_rows_that_keep_no_step_are_pointed_out(tmp_path):
    moments = sorted(random.Random(1).sample(range(86_000), 200))
    text = table([(START + dt.timedelta(seconds=s), s, 50) for s in moments])
    assert "irregular" in notices(read(tmp_path, text))
    assert "irregular" not in notices(read(tmp_path, text, on_change=True))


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
    assert log.signals["flow"].frame["step"].max() == 900


def test_files_with_different_steps_never_cover_a_moment_twice(tmp_path):
    coarse, fine = (table([(t, 100, 50) for t, _, _ in r]) for r in (ROWS, readings(12, 5, NOON)))
    assert gas(read(tmp_path, {"a.csv": coarse, "b.csv": fine})) <= 2400.000001


def test_a_declared_step_can_only_shorten_a_row(tmp_path):
    assert gas(read(tmp_path, table(ROWS), step_minutes=5)) == volume(ROWS, 5)
    assert refusal(tmp_path, table(ROWS), step_minutes=60) == ("step_too_long", None)
    assert refusal(tmp_path, table(ROWS[:1])) == ("no_step", None)
    assert gas(read(tmp_path, table(ROWS[:1]), step_minutes=15)) == volume(ROWS[:1], 15)


def test_rows_outside_the_period_are_counted(tmp_path):
    log = read(tmp_path, table(readings(100, start=START - dt.timedelta(minutes=45))))
    assert log.account.outside_period == Tally(4, (Place("log.csv", 2, 4), Place("log.csv", 101)))
    elsewhere = read(tmp_path, table(ROWS), period=("2022-01-01", "2022-01-01"))
    assert (elsewhere.account.absent.count, elsewhere.account.used) == (96, 0)


def test_identical_rows_count_once(tmp_path):
    log = read(tmp_path, {"a.csv": table(ROWS[:60]), "b.csv": table(ROWS[50:])})
    assert holds(log, ROWS)
    assert log.account.duplicates == Tally(10, (Place("b.csv", 2, 11),))
    assert log.account.conflicts.count == 0


@pytest.mark.parametrize("seconds", [0, 2])
def test_conflicting_rows_are_a_missing_reading(tmp_path, seconds):
    time, _, methane = ROWS[3]
    log = read(tmp_path, table([*ROWS, (time + dt.timedelta(seconds=seconds), 5000, methane)]))
    assert (values(log)[3], values(log, "methane")[3]) == (None, pytest.approx(methane / 100))
    assert log.account.conflicts == Tally(2, (Place("log.csv", 5), Place("log.csv", 98)))
    assert log.account.missing["flow"].count == 1


def test_an_extra_row_lasts_until_the_next(tmp_path):
    rows = [(t, 100, 50, 1) for t, _, _ in ROWS] + [(START + dt.timedelta(minutes=6), 0, 50, 0)]
    log = read(tmp_path, table(rows, HEADER + ",on"), {"running": "on"})
    assert (gas(log), gas(log, "running")) == pytest.approx((2400 - 15, 24 - 9 / 60))


def test_logs_that_follow_one_another_cover_no_moment_twice(tmp_path):
    old = read(tmp_path, {"old.csv": table([(t, 100, 50) for t, _, _ in ROWS[:50]])})
    new = readings(144, 5, NOON)
    new = read(tmp_path, {"new.csv": table([(t, 7 if t == NOON else 100, 50) for t, _, _ in new])})
    both = follow([old.signals["flow"], new.signals["flow"]]).frame
    assert (both["end"] - both["start"]).sum() == 86_400
    assert both.filter(both["value"].is_null())["state"].to_list() == ["conflict"]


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
    for name, signal in split.signals.items():
        assert signal.frame.drop("file", "line").equals(
            whole.signals[name].frame.drop("file", "line")
        )
    account = split.account
    set_aside = (account.outside_period, account.empty, account.duplicates, account.merged)
    assert account.rows == len(rows) == account.used + sum(tally.count for tally in set_aside)


_PIECES = [*'",;\t\n\r:/- .\0é', "2021-03-14", "24:00", "1e999", "-0", "Total", "1,234", "p. m."]


@settings(max_examples=80, deadline=None, derandomize=True, suppress_health_check=REUSED_FOLDER)
@given(st.lists(st.tuples(st.integers(0, 400), st.integers(0, 9), st.sampled_from(_PIECES))))
def test_a_damaged_file_is_refused_or_covers_no_moment_twice(tmp_path, edits):
    text = table(ROWS[:12])
    for at, length, piece in edits:
        text = text[:at] + piece + text[at + length :]
    try:
        log = read(tmp_path, text)
    except InputError as error:
        assert all(problem.describe(Locale("es")) for problem in error.problems)
    else:
        frame = log.signals["flow"].frame
        assert (frame["start"] >= frame["end"].shift()).all() and (
            frame["end"] > frame["start"]
        ).all()


@pytest.mark.parametrize("late", [0, 3, 15 * 40])
def test_sharing_the_times_of_long_logs_changes_nothing(tmp_path, monkeypatch, late):
    rows = readings(start=START + dt.timedelta(minutes=late))
    logs = [read(tmp_path, table(own)) for own in (ROWS[:30] + ROWS[35:], rows[:9] + rows[50:])]
    monkeypatch.setattr(sharing, "_ROWS_WORTH_SHARING", 10)
    shared = sharing.SharedTimes()
    for signal in (log.signals["flow"] for log in logs):
        thinned = shared.thinned(signal).frame
        assert (thinned.equals(signal.frame), thinned.n_chunks()) == (True, 2)
