"""Dates and times in every spelling, their order, and daylight saving."""

import datetime as dt
import random
from zoneinfo import ZoneInfo

import pytest

from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Samples
from dictamen.problems import InputError
from dictamen.signals.samples import read_samples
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
    table,
    times,
    values,
    volume,
    workbook,
)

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
    "unix": lambda t: int(t.replace(tzinfo=dt.UTC).timestamp()),
    "unix in milliseconds": lambda t: int(t.replace(tzinfo=dt.UTC).timestamp()) * 1000 + 7,
    "unix with decimals": lambda t: t.replace(tzinfo=dt.UTC).timestamp() + 0.25,
    "javascript": lambda t: f"Sun Mar {t:%d %Y %H:%M:%S} GMT-0600 (hora estándar central)",
    "java": lambda t: f"Sun Mar {t:%d %H:%M:%S} CST 2021",
    "c": lambda t: f"Sun Mar {t:%d %H:%M:%S} 2021",
    "zone's letters": lambda t: f"{t} COT",
    "zone's name": lambda t: f"{t} America/Bogota",
    "zone in brackets": lambda t: f"{t:%Y-%m-%dT%H:%M}-05:00[America/Bogota]",
    "short offset": lambda t: f"{t} GMT-6",
    "time with points": lambda t: f"{t:%d.%m.%Y %H.%M.%S}",
    "short time with a point": lambda t: f"{t:%d/%m/%Y %H.%M}",
    "all hyphens": lambda t: f"{t:%Y-%m-%d_%H-%M-%S}",
    "h": lambda t: f"{t:%d/%m/%Y %Hh%M}",
    "hhmm": lambda t: f"{t:%Y-%m-%d %H%M}",
    "hhmmss": lambda t: f"{t:%d/%m/%Y %H%M%S}",
    "time first": lambda t: f"{t:%H:%M:%S %d/%m/%Y}",
    "thousandths after a colon": lambda t: f"{t}:000",
    "date on the first row": lambda t: t if t == START else f"{t:%H:%M}",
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
        lambda t: (t.date(), f"{t:%H%M}"),
        lambda t: (t.date(), t.hour * 100 + t.minute),
        lambda t: (f"{t:%Y%m%d}", f"{t:%H%M%S}"),
        lambda t: (t.date(), f"{t:%H.%M}"),
        lambda t: (t.date(), f"{t:%H.%M.%S}"),
        lambda t: (t.date(), f"{t:%Hh%M}"),
        lambda t: (t.date(), t.hour + t.minute / 60),
        lambda t: (t.date(), t),
        lambda t: (f"{t:%y%m%d}", t.time()),
        lambda t: (f"{t:%d%m%Y}", t.time()),
        lambda t: (t.date(), f"{t:%H:%M} - {t + dt.timedelta(minutes=15):%H:%M}"),
        lambda t: (t.date() if t == START else "", t.time()),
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
    log = read(tmp_path, table([(t, 100, m) for t, _, m in moved]))
    assert gas(log) == pytest.approx(100 * 10, abs=100 * 24 / 3600)
    assert log.account.used == 600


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
    assert read(tmp_path, text, period=("2021-01-01", "2021-01-31")).account.used == 0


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
    assert log.account.absent.count == 0
    assert times(log) == [row[0] for row in local_day(day, hours)]
    assert gas(log) == pytest.approx(sum(f for _, f, _ in rows) / 4)
    assert log.account.conflicts.count == log.account.duplicates.count == 0
    backwards = read(
        tmp_path, table(rows[::-1] * 2), period=(day, day), timezone=MEXICO, stamp=stamp
    )
    assert values(backwards) == values(log)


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
    assert gas(read(tmp_path, text, **arguments)) == 100 * (24 + 23 + 24)
    volumes = {"flow": {"name": "flow", "unit": "Nm3"}}
    assert gas(read(tmp_path, text, volumes, **arguments)) == pytest.approx(300)


def test_stamps_in_utc_move_to_the_sites_clock(tmp_path):
    text = table([(f"{t + dt.timedelta(hours=5):%Y-%m-%dT%H:%M}Z", f, m) for t, f, m in ROWS])
    assert holds(read(tmp_path, text, timezone="america/bogota"), ROWS)


def test_stamps_in_utc_without_a_zone_are_pointed_out(tmp_path):
    text = table([(f"{t}Z", f, m) for t, f, m in ROWS])
    assert set(notices(read(tmp_path, text))) == {"utc"}
    assert not read(tmp_path, text, timezone="UTC").notices


def test_a_heading_may_say_that_times_are_in_utc(tmp_path):
    text = table([(t + dt.timedelta(hours=5), f, m) for t, f, m in ROWS], "Time (UTC),flow,ch4")
    assert holds(read(tmp_path, text, {"time": "Time (UTC)"}, timezone="America/Bogota"), ROWS)


@pytest.mark.parametrize("zone", [MEXICO, None])
def test_a_stamps_own_offset_tells_the_repeated_hour(tmp_path, zone):
    rows = readings(100, start=dt.datetime(2021, 10, 31, 5, tzinfo=dt.UTC))
    text = table([(t.astimezone(ZoneInfo(MEXICO)).isoformat(), f, m) for t, f, m in rows])
    log = read(tmp_path, text, period=("2021-10-31", "2021-10-31"), timezone=zone)
    assert values(log) == [flow for _, flow, _ in rows]


def test_a_row_for_each_reading_in_the_repeated_hour(tmp_path):
    day, rows = "2021-10-31", local_day("2021-10-31", 25)
    text = table([row for t, f, m in rows for row in ((t, f, ""), (t, "", m))])
    log = read(tmp_path, text, period=(day, day), timezone=MEXICO)
    assert (gas(log), log.account.conflicts.count) == (volume(rows), 0)


@pytest.mark.parametrize(
    ("headings", "spell", "columns"),
    [
        (
            "Date,time,AM/PM",
            lambda t: (t.date(), f"{t:%I:%M}", "AP"[t.hour // 12] + "M"),
            {"date": "Date"},
        ),
        ("time,", lambda t: (f"{t:%d/%m/%Y %I:%M:%S}", "ap"[t.hour // 12] + ".m."), {}),
        ("Año,Mes,Día,time", lambda t: (t.year, t.month, t.day, t.time()), {}),
        ("Año,Mes,Día,time", lambda t: (t.year, "marzo", t.day, t.time()), {"date": "Día"}),
        ("Year,Month,Day,Hour,Minute", lambda t: t.timetuple()[:5], {"time": "Hour"}),
        ("YY,MM,DD,HH,MM", lambda t: (21, *t.timetuple()[1:5]), {"time": "YY"}),
        ("Year,Julian Day,time", lambda t: (t.year, f"{t:%j}", t.hour * 100 + t.minute), {}),
        ("Fecha,time", lambda t: (t.date(), t.time()), {}),
        ("time,Hora", lambda t: (t.date(), t.time()), {}),
        ("", lambda t: (t,), {"time": ""}),
        (",", lambda t: (t.date(), t.time()), {"time": ""}),
    ],
)
def test_a_stamp_in_pieces(tmp_path, headings, spell, columns):
    text = table([(*spell(t), f, m) for t, f, m in ROWS], f"{headings},flow,ch4")
    assert holds(read(tmp_path, text, columns), ROWS)


@pytest.mark.parametrize(("first", "stamp"), [(0, "start"), (1, "start"), (1, "end")])
def test_hours_by_their_number(tmp_path, first, stamp):
    rows = readings(48, 60)
    text = table([(t.date(), t.hour + first, f, m) for t, f, m in rows], "date,time,flow,ch4")
    assert holds(read(tmp_path, text, {"date": "date"}, stamp=stamp), rows)


TWO_DAYS = readings(48, 60)
FIRST, SECOND = ([(t.time(), f, m) for t, f, m in day] for day in (TWO_DAYS[:24], TWO_DAYS[24:]))
HEAD = HEADER.split(",")


@pytest.mark.parametrize(
    "files",
    [
        {"a.xlsx": workbook(**{"14-03-2021": [HEAD, *FIRST], "15 mar 2021": [HEAD, *SECOND]})},
        {
            "a.xlsx": workbook(
                A=[["Fecha:", START.date()], HEAD, *FIRST],
                B=[["Del 15/03/2021, impreso el 02/04/2021"], HEAD, *SECOND],
            )
        },
        {"marzo 2021.xlsx": workbook(**{"14": [HEAD, *FIRST], "Día 15": [HEAD, *SECOND]})},
        {
            "a.xlsx": workbook(
                **{
                    "14-mar": [HEAD, *FIRST],
                    "15-mar": [HEAD, *SECOND],
                    "Form": [HEAD, FIRST[0][:1]],
                }
            )
        },
        {"log_20210314.csv": table(FIRST), "log_2021-03-15.csv": table(SECOND)},
        {"a.csv": f"Fecha: 14/03/2021\n{table(FIRST)}\nFecha: 15/03/2021\n{table(SECOND)}"},
        {"a.csv": table([["2021-03-14"], *FIRST, ["2021-03-15"], *SECOND])},
        {"a.csv": f"Start,2021-03-14\n{table(FIRST + SECOND)}"},
    ],
    ids=[
        "sheets",
        "titles",
        "numbered sheets",
        "no year",
        "files",
        "blocks",
        "lone dates",
        "one start",
    ],
)
def test_the_date_of_rows_that_have_only_a_time(tmp_path, files):
    assert holds(read(tmp_path, files), TWO_DAYS)


def test_a_date_that_is_absent_or_disputed_is_refused(tmp_path):
    assert refusal(tmp_path, table(FIRST)) == ("no_date", 2)
    copied = workbook(**{"15-03-2021": [["Fecha:", START.date()], HEAD, *FIRST]})
    assert refusal(tmp_path, copied) == ("several_days", None)


def swapped(time):
    return time.replace(month=time.day, day=time.month)


MARCH = ("2021-03-01", "2021-03-31")


@pytest.mark.parametrize(("first", "days"), [(11, 4), (12, 2), (1, 12), (4, 2), (1, 365)])
def test_days_that_excel_took_for_months_are_refused(tmp_path, first, days):
    rows = readings(4 * days, 360, dt.datetime(2021, 3 if days < 365 else 1, first))
    cells = [(swapped(t) if t.day <= 12 else f"{t:%d/%m/%Y %H:%M}", f, m) for t, f, m in rows]
    assert refusal(tmp_path, workbook(Data=[HEAD, *cells]), period=YEAR)[0] == "swapped_dates"


@pytest.mark.parametrize("spell", [swapped, lambda t: f"{t:%m/%d/%Y %H:%M}"])
@pytest.mark.parametrize("period", [MARCH, YEAR])
def test_one_file_saved_again_in_another_order_is_refused(tmp_path, spell, period):
    rows = readings(24 * 5, 60, dt.datetime(2021, 3, 10))
    files = {f"{n}.csv": written(rows[n : n + 24], "%d/%m/%Y") for n in range(0, 120, 24)}
    assert holds(read(tmp_path, files, period=period), rows)
    files["24.csv"] = table([(spell(t), f, m) for t, f, m in rows[24:48]])
    found = problem(tmp_path, files, period=period)
    assert (found.code, found.file, found.line) == ("meters.swapped_dates", "24.csv", 2)


def test_a_longer_file_in_another_order_is_read_in_its_own(tmp_path):
    rows = readings(24 * 8, 60, dt.datetime(2021, 3, 10))
    files = {"a.csv": written(rows[:96], "%m/%d/%Y"), "b.csv": written(rows[96:], "%d/%m/%Y")}
    assert holds(read(tmp_path, files, period=YEAR), rows)


def test_a_standbys_lone_days_and_monthly_rows_are_not_taken_for_swapped(tmp_path):
    days = [(1, 4), (2, 8), (3, 15), (4, 19), (5, 3), (6, 21), (9, 2), (10, 18)]
    files = {f"{m}.csv": table(readings(4, start=dt.datetime(2021, m, d))) for m, d in days}
    assert read(tmp_path, files, period=YEAR).account.used == 32
    monthly = table([(dt.date(2021, month, 1), "", 50) for month in range(1, 13)])
    assert read(tmp_path, monthly, {"flow": None}, period=YEAR).account.used == 12


def test_weekly_samples_that_excel_swapped_are_refused(tmp_path):
    rows = [(swapped(t) if t.day <= 12 else t, m) for t, _, m in readings(9, 7 * 1440)]
    (tmp_path / "s.xlsx").write_bytes(workbook(Data=[["time", "ch4"], *rows]))
    columns = {key: COLUMNS[key] for key in ("time", "methane")}
    samples = Samples.model_validate({"files": "s.xlsx", "columns": columns})
    with pytest.raises(InputError, match=r"s\.xlsx:6: Day and month look swapped"):
        read_samples(samples, "", Folder(tmp_path), (START.date(),) * 2)
