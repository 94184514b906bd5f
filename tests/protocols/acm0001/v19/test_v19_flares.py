"""Each option of the flaring tool v4, against a plain calculation minute by minute."""

import datetime as dt
import json
import random

import pytest

import dictamen
from support import figure, status

T_PER_M3, GWP = 0.000716, 28
UNITS = {
    "flow": "Nm3/h",
    "methane": "%",
    "carbon_dioxide": "%",
    "flare_temperature": "degC",
    "exhaust_oxygen": "%",
    "exhaust_methane": "mg/m3",
}
ENCLOSED = {
    "type": "enclosed_flare",
    "efficiency_method": "default",
    "low_height": False,
    "specification": {"temperature_c": [700, 1100], "flow_nm3_per_h": [100, 900]},
}
MEASURED = ENCLOSED | {"efficiency_method": "measured"}
NEW_YEARS_EVE = dt.datetime(2022, 12, 31)


def restless(seed, count=2880):
    """Two days in which each condition fails now and then, and meets the ends of its range."""
    pick = random.Random(seed)
    return [
        {
            "flow": pick.choice([99, 100, 900, 901, *(pick.randint(200, 800) for _ in range(16))]),
            "methane": round(pick.uniform(40, 56), 1),
            "carbon_dioxide": round(pick.uniform(30, 40), 1),
            "flare_temperature": pick.choice([699, 700, 1100, 1101, None, *[850] * 15]),
            "flame": pick.choice([0, None, *[1] * 18]),
            "exhaust_oxygen": round(pick.uniform(5, 14), 1),
            "exhaust_methane": pick.choice([None, *(pick.randint(0, 3000) for _ in range(9))]),
        }
        for _ in range(count)
    ]


def steady(days):
    return [{"flow": 500, "methane": 50, "flare_temperature": 850, "flame": 1}] * 24 * days


def at_work(row):
    hot = 700 <= (row["flare_temperature"] or 0) <= 1100
    return row["flame"] == 1 and hot and 100 <= row["flow"] <= 900


def tonnes(rows, efficiency, minutes=1):
    per_row = (r["flow"] / 60 * minutes * r["methane"] / 100 * efficiency(r) for r in rows)
    return sum(per_row) * T_PER_M3


def from_exhaust(row):
    """Equations 2 to 14, as the tool prints them."""
    ch4, co2, o2 = row["methane"] / 100, row["carbon_dioxide"] / 100, row["exhaust_oxygen"] / 100
    n2, volume = 1 - ch4 - co2, row["flow"] / 60
    molar = 16.04 * ch4 + 44.01 * co2 + 28.02 * n2
    mass = 101325 / (8314.472 / molar * 273.15) * volume
    c, h = 12 * (ch4 + co2) / molar, 1.01 * 4 * ch4 / molar
    o, n = 16 * 2 * co2 / molar, 14.01 * 2 * n2 / molar
    needed = c / 12 + h / (4 * 1.01) - o / (2 * 16)
    spare = o2 / (1 - o2 / 0.21) * (c / 12 + n / (2 * 14.01) + 0.79 / 0.21 * needed)
    exhaust = 22.4 * (c / 12 + spare + n / (2 * 14.01) + 0.79 / 0.21 * (needed + spare))
    return 1 - exhaust * mass * row["exhaust_methane"] * 1e-6 / (volume * ch4 * 0.716)


@pytest.fixture
def check(tmp_path):
    def log(name, rows, step, start):
        times = (start + dt.timedelta(minutes=step * n) for n in range(len(rows)))
        cells = (("" if v is None else str(v) for v in row.values()) for row in rows)
        lines = (",".join([f"{t:%F %R}", *row]) for t, row in zip(times, cells, strict=True))
        (tmp_path / f"{name}.csv").write_text("\n".join([",".join(["time", *rows[0]]), *lines]))
        columns = {k: {"name": k, "unit": UNITS[k]} if k in UNITS else k for k in rows[0]}
        return {"files": [f"{name}.csv"], "columns": {"time": "time", **columns}}

    def run(flare, rows, step=1, start=NEW_YEARS_EVE, beside=None):
        """`beside` is another device and its rows, on a line that it shares with the flare."""
        last = start + dt.timedelta(minutes=step * (len(rows) - 1))
        plant = {"devices": [{"id": "flare", **flare, "log": log("flare", rows, step, start)}]}
        if beside:
            gas = [{k: row[k] for k in ("flow", "methane", "carbon_dioxide")} for row in rows]
            own = [{k: v for k, v in row.items() if k not in gas[0]} for row in rows]
            plant["devices"][0]["log"] = log("flare", own, step, start)
            other = {"id": "other", **beside[0], "log": log("other", beside[1], step, start)}
            plant["devices"].append(other)
            line = {"id": "line", "feeds": ["flare", "other"], "log": log("line", gas, step, start)}
            plant["lines"] = [line]
        dossier = {
            "format": 1,
            "protocol": "cdm-acm0001@19",
            "stage": "verification",
            "programme": "vcs",
            "project": {"id": "site", "synthetic": True},
            "period": {"start": f"{start:%F}", "end": f"{last:%F}"},
            "baseline": {"methane_destroyed_t": 0},
            "electricity": {"generated_mwh": 0, "consumed_mwh": 0},
            "fuels": [],
            **plant,
        }
        (tmp_path / "dossier.json").write_text(json.dumps(dossier))
        return dictamen.check(tmp_path / "dossier.json")

    return run


def flared(result, year=None):
    return figure(result, "F_CH4_flared", year)


def a_test(date, exhaust_kg, **fields):
    flows = {"flow_nm3_per_h": 600, "usual_flow_nm3_per_h": 500}
    amounts = {"minutes": 60, "inlet_methane_kg": 200, "exhaust_methane_kg": exhaust_kg}
    return {"date": date, **amounts, **flows, **fields}


TESTS = [a_test("2022-12-31", 2), a_test("2023-01-01", 6)]
OPTIONS = {
    "open": ({"type": "open_flare"}, lambda row: 0.5 * (row["flame"] == 1)),
    "A": (ENCLOSED, lambda row: 0.9 * at_work(row)),
    "A, low": (ENCLOSED | {"low_height": True}, lambda row: 0.8 * at_work(row)),
    "B.1": (MEASURED | {"efficiency_tests": TESTS}, lambda row: 0.93 * at_work(row)),
    "B.1, low": (
        MEASURED | {"efficiency_tests": TESTS, "low_height": True},
        lambda row: 0.83 * at_work(row),
    ),
    "B.1, one test": (MEASURED | {"efficiency_tests": TESTS[:1]}, lambda row: 0),
    "B.1, backup": (
        MEASURED | {"efficiency_tests": TESTS[:1], "default_as_backup": True},
        lambda row: 0.9 * at_work(row),
    ),
    "B.2": (
        MEASURED,
        lambda row: at_work(row) and row["exhaust_methane"] is not None and from_exhaust(row),
    ),
    "B.2, low, backup": (
        MEASURED | {"low_height": True, "default_as_backup": True},
        lambda r: at_work(r) * ((0.9 if r["exhaust_methane"] is None else from_exhaust(r)) - 0.1),
    ),
}


@pytest.mark.parametrize("option", OPTIONS)
def test_each_option_matches_a_plain_calculation(check, option):
    (flare, efficiency), rows = OPTIONS[option], restless(option)
    result = check(flare, rows)
    destroyed, sent = tonnes(rows, efficiency), tonnes(rows, lambda row: 1)
    assert flared(result) == pytest.approx(destroyed, rel=1e-9, abs=1e-9)
    assert flared(result, 2022) == pytest.approx(tonnes(rows[:1440], efficiency), abs=1e-9)
    assert figure(result, "PE_flare") == pytest.approx((sent - destroyed) * GWP)
    assert result.reductions.total_tco2e == pytest.approx(0.9 * destroyed * GWP, abs=1e-6)
    assert any(exhibit.id == "waterfall" for exhibit in result.exhibits)


def test_a_flare_without_its_ranges_earns_nothing_yet(check):
    result = check(ENCLOSED | {"specification": {"temperature_c": [700, 1100]}}, restless(1))
    assert flared(result) == pytest.approx(0, abs=1e-9)
    assert status(result, "acm0001/flare-specification") == "missing"


def test_hourly_rows_give_a_figure_and_fail_the_tool(check):
    result = check(ENCLOSED, steady(1), step=60)
    assert flared(result) == pytest.approx(tonnes(steady(1), lambda row: 0.9, 60))
    assert status(result, "acm0001/flare-by-the-minute") == "fail"


@pytest.mark.parametrize(
    ("dates", "first_year", "rest"),
    [
        (["2022-02-01", "2022-08-01", "2023-02-01"], 0.935, 0.925),
        (["2022-02-01", "2022-07-31", "2023-02-01"], 0, 0.925),
        (["2022-02-01", "2022-08-01"], 0.935, 0),
    ],
)
def test_each_year_takes_its_own_tests(check, dates, first_year, rest):
    tests = [a_test(date, 2 * number) for number, date in enumerate(dates, 1)]
    rows, start = steady(365 + 59), dt.datetime(2022, 1, 1)
    result = check(MEASURED | {"efficiency_tests": tests}, rows, 60, start)
    a_day = tonnes(steady(1), lambda row: 1, 60)
    assert flared(result, 2022) == pytest.approx(365 * a_day * first_year, abs=1e-9)
    assert flared(result, 2023) == pytest.approx(59 * a_day * rest, abs=1e-9)
    assert status(result, "acm0001/flare-tested") == ("pass" if first_year and rest else "fail")


def test_a_shared_line_takes_the_lowest_efficiency_of_its_devices(check):
    rows = [row | {"flame": 1, "flare_temperature": 850, "flow": 500} for row in restless(2)]
    other = {"type": "open_flare", "in_service": {"start": "2023-01-01"}}
    capacity = {"capacity_nm3_per_h": 900}
    result = check(ENCLOSED | capacity, rows, beside=(other | capacity, [{"flame": 1}] * 2880))
    assert flared(result, 2022) == pytest.approx(tonnes(rows[:1440], lambda row: 0.5))
    assert flared(result, 2023) == pytest.approx(tonnes(rows[1440:], lambda row: 0.5))


def test_an_analysed_flare_that_is_out_leaves_its_line_the_default(check):
    usual = {"flare_temperature": 850, "flow": 500, "exhaust_methane": 900}
    rows = [row | usual | {"flame": row["flame"] or 0} for row in restless(3)]
    capacity = {"capacity_nm3_per_h": 900}
    engine = {"type": "lean_burn_engine", **capacity}, [{"running": 1}] * 2880
    result = check(MEASURED | capacity, rows, beside=engine)
    expected = tonnes(rows, lambda row: from_exhaust(row) if row["flame"] else 0.9)
    assert flared(result) == pytest.approx(expected)


def test_an_analysed_flare_needs_the_gass_methane_by_the_minute(check, tmp_path):
    def by_the_minute(flare):
        check(flare, rows)
        path = tmp_path / "dossier.json"
        dossier = json.loads(path.read_text())
        hours = (f"2022-12-31 {hour:02}:00,50" for hour in range(24))
        (tmp_path / "header.csv").write_text("\n".join(["time,ch4", *hours]))
        columns = {"time": "time", "methane": {"name": "ch4", "unit": "%"}}
        dossier["total_meter"] = {"log": {"files": ["header.csv"], "columns": columns}}
        path.write_text(json.dumps(dossier))
        return status(dictamen.check(path), "acm0001/flare-by-the-minute")

    rows = [{k: v for k, v in row.items() if k != "methane"} for row in restless(4, 1440)]
    assert (by_the_minute(ENCLOSED), by_the_minute(MEASURED)) == ("pass", "fail")


@pytest.mark.parametrize(("sign", "minutes_lost"), [("flame", 120), ("running", 2)])
def test_a_boilers_flame_must_last_the_whole_hour(check, sign, minutes_lost):
    rows = [{"flow": 500, "methane": 50, sign: int(n not in (60, 359))} for n in range(1440)]
    result = check({"type": "boiler"}, rows)
    expected = tonnes(rows[minutes_lost:], lambda row: 1)
    assert figure(result, "F_CH4_HG") == pytest.approx(expected)
