"""Dates and times in every spelling, their order, and daylight saving."""

import datetime as dt
import random
from zoneinfo import ZoneInfo

import pytest

from log_support import START, gas, holds, read, readings, refusal, table

ROWS = readings()
DAY = dt.timedelta(days=1)


def serial(time):
    return (time - dt.datetime(1899, 12, 30)) / DAY


def spanish_clock(time):
    return f"{time.hour % 12 or 12}:{time:%M:%S} {'ap'[time.hour // 12]}.\xa0m."


SPELLINGS = {
    "iso": lambda t: f"{t:%Y-%m-%dT%H:%M:%S}",
    "milliseconds": lambda t: f"{t:%Y/%m/%d %H:%M:%S}.000",
    "offset": lambda t: f"{t:%Y-%m-%dT%H:%M:%S}-06:00",
    "day first": lambda t: f"{t:%d/%m/%Y %H:%M}",
    "points": lambda t: f"{t:%d.%m.%y %H:%M}",
    "month first": lambda t: f"{t.month}/{t.day}/{t:%y %I:%M} {'AP'[t.hour // 12]}M",
    "spanish clock": lambda t: f"{t:%d/%m/%Y} {spanish_clock(t)}",
    "spanish month": lambda t: f"{t:%d}-mar.-{t:%y %H:%M}",
    "spanish words": lambda t: f"domingo, {t.day} de marzo de {t:%Y %H:%M} hrs",
    "english month": lambda t: f"March {t.day}, {t:%Y %H:%M}",
    "serial": serial,
    "short serial": lambda t: f"{serial(t):.4f}".replace(".", ","),
    "compact": lambda t: f"{t:%Y%m%d%H%M}",
    "bare midnight": lambda t: f"{t:%Y-%m-%d %H:%M}".removesuffix(" 00:00"),
    "24:00": lambda t: f"{t - DAY:%d/%m/%Y} 24:00" if t == START else f"{t:%d/%m/%Y %H:%M}",
    "off the quarter hour": lambda t: t + dt.timedelta(minutes=7, seconds=30),
    "jitter": lambda t: t + dt.timedelta(seconds=random.Random(str(t)).randint(-50, 50)),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spellings_of_a_stamp(tmp_path, spelling):
    text = table([(SPELLINGS[spelling](t), f, m) for t, f, m in ROWS], separator=";")
    assert holds(read(tmp_path, text), ROWS)


@pytest.mark.parametrize(
    "spell",
    [
        lambda t: (f"{t:%d-%m-%y}", f"{t:%H:%M:%S}"),
        lambda t: (f"{t.day}/{t.month}/{t:%y}", f"{t.hour}:{t:%M:%S}"),
        lambda t: (f"{t:%Y-%m-%d} 00:00:00", spanish_clock(t)),
        lambda t: (int(serial(t)), serial(t) % 1),
    ],
)
def test_date_and_time_in_two_columns(tmp_path, spell):
    text = table([(*spell(t), f, m) for t, f, m in ROWS], "Fecha,time,flow,ch4")
    assert holds(read(tmp_path, text, {"date": "fecha"}), ROWS)


@pytest.mark.parametrize("phase", [0, 15, 30, 45])
def test_jitter_in_a_minute_log_loses_no_row(tmp_path, phase):
    draw = random.Random(phase)
    rows = readings(600, 1, START + dt.timedelta(hours=1))
    moved = [(t + dt.timedelta(seconds=phase + draw.randint(-12, 12)), f, m) for t, f, m in rows]
    assert gas(read(tmp_path, table(moved))) == pytest.approx(sum(f for _, f, _ in rows) / 60)


def test_stamps_that_end_their_interval(tmp_path):
    text = table([(t + dt.timedelta(minutes=15), f, m) for t, f, m in ROWS])
    assert holds(read(tmp_path, text, stamp="end"), ROWS)
    assert read(tmp_path, text).account.outside_period.count == 1


def written(rows, form):
    return table([(f"{t:{form} %H:%M}", f, m) for t, f, m in rows])


YEAR = ("2021-01-01", "2021-12-31")


@pytest.mark.parametrize("form", ["%d/%m/%Y", "%m/%d/%Y", "%d/%m/%y", "%y-%m-%d"])
def test_continuity_settles_day_against_month(tmp_path, form):
    rows = readings(72, 60, dt.datetime(2021, 3, 4))
    assert holds(read(tmp_path, written(rows, form), period=YEAR), rows)


def test_a_single_day_is_settled_by_the_period_or_the_setting(tmp_path):
    rows = readings(24, 60, dt.datetime(2021, 3, 4))
    text = written(rows, "%d/%m/%Y")
    assert holds(read(tmp_path, text, period=("2021-03-01", "2021-03-31")), rows)
    assert refusal(tmp_path, text, period=YEAR) == ("ambiguous_dates", 2)
    assert holds(read(tmp_path, text, period=YEAR, date_order="DMY"), rows)


def test_daily_files_settle_the_order_together(tmp_path):
    rows = readings(72, 60, dt.datetime(2021, 3, 4))
    files = {f"{n}.csv": written(rows[n : n + 24], "%m/%d/%Y") for n in (0, 24, 48)}
    assert holds(read(tmp_path, files, period=YEAR), rows)


def test_a_march_log_is_not_read_as_january_to_fit_the_period(tmp_path):
    text = written(readings(120, 60, dt.datetime(2021, 3, 1)), "%d/%m/%Y")
    assert gas(read(tmp_path, text, period=("2021-01-01", "2021-01-31"))) == 0


def test_a_date_that_contradicts_the_setting_is_refused(tmp_path):
    assert refusal(tmp_path, written(ROWS, "%d/%m/%Y"), date_order="mdy") == (
        "date_out_of_order",
        2,
    )


MEXICO = "America/Mexico_City"


def local_day(day, hours, minutes=15, ends=False):
    """A logger's rows through a day of `hours` on Mexico City's clock."""
    first = dt.datetime.fromisoformat(day).replace(tzinfo=ZoneInfo(MEXICO)).astimezone(dt.UTC)
    rows = readings(hours * 60 // minutes, minutes, first + dt.timedelta(minutes=minutes * ends))
    return [(t.astimezone(ZoneInfo(MEXICO)).replace(tzinfo=None), f, m) for t, f, m in rows]


@pytest.mark.parametrize("stamp", ["start", "end"])
@pytest.mark.parametrize(("day", "hours"), [("2021-04-04", 23), ("2021-10-31", 25)])
def test_daylight_saving_is_neither_a_gap_nor_a_duplicate(tmp_path, day, hours, stamp):
    rows = local_day(day, hours, ends=stamp == "end")
    log = read(tmp_path, table(rows), period=(day, day), timezone=MEXICO, stamp=stamp)
    assert log.frame["present"].to_list() == [True] * hours * 4
    assert log.frame["instant"].dt.truncate("1h").n_unique() == hours
    assert log.frame["start"].to_list() == [row[0] for row in local_day(day, hours)]
    assert gas(log) == pytest.approx(sum(f for _, f, _ in rows) / 4)
    assert log.account.conflicts.count == log.account.duplicates.count == 0
    backwards = read(
        tmp_path, table(rows[::-1] * 2), period=(day, day), timezone=MEXICO, stamp=stamp
    )
    assert backwards.frame["flow"].equals(log.frame["flow"])


def test_a_steady_reading_counts_twice_in_the_repeated_hour(tmp_path):
    day = "2021-10-31"
    text = table([(t, 100, 50) for t, _, _ in local_day(day, 25)])
    assert gas(read(tmp_path, text, period=(day, day), timezone=MEXICO)) == 2500
    assert gas(read(tmp_path, text, period=(day, day))) == 2400


def test_rows_in_the_skipped_hour_are_counted(tmp_path):
    day = "2021-04-04"
    text = table(readings(start=dt.datetime(2021, 4, 4)))
    assert read(tmp_path, text, period=(day, day), timezone=MEXICO).account.nonexistent.count == 4


def test_a_daily_log_has_a_short_day(tmp_path):
    text = table([(f"2021-04-0{day}", 100, 50) for day in (3, 4, 5)])
    arguments = {"period": ("2021-04-03", "2021-04-05"), "timezone": MEXICO}
    assert read(tmp_path, text, **arguments).frame["hours"].to_list() == [24, 23, 24]
    volumes = {"flow": {"name": "flow", "unit": "Nm3"}}
    assert gas(read(tmp_path, text, volumes, **arguments)) == pytest.approx(300)


def test_stamps_in_utc_move_to_the_sites_clock(tmp_path):
    text = table([(f"{t + dt.timedelta(hours=5):%Y-%m-%dT%H:%M}Z", f, m) for t, f, m in ROWS])
    assert holds(read(tmp_path, text, timezone="america/bogota"), ROWS)
