"""Random sites against a plain minute-by-minute account, across the end of a year."""

import datetime as dt
import math
import random
from collections import Counter, defaultdict

import pytest

import dictamen
from support import FIXTURES

START = dt.datetime(2011, 12, 31)
MINUTES = 2 * 24 * 60
TCO2E_PER_M3 = 0.0007168 * 21
SPECIFICATION = {"temperature_c": [600, 1100], "flow_nm3_per_h": [100, 1500]}


def random_rows(chance, step, column, good, bad):
    """Readings with runs of trouble: holes, blanks, and a device that is off or out of range."""
    rows, trouble = [], None
    for index in range(MINUTES // step):
        if chance.random() < step / 40:
            trouble = chance.choice([None] * 6 + ["hole", "flow", "methane", column, "bad", "bad"])
        row = {
            "flow": round(chance.uniform(98, 900), 1),
            "methane": round(chance.uniform(35, 60), 1),
            column: chance.choice(bad if trouble == "bad" else good),
        }
        if trouble in row:
            row[trouble] = None
        rows.append(None if trouble == "hole" and index else row)
    return rows


def by_hour(rows, step):
    minutes = [row or defaultdict(lambda: None) for row in rows for _ in range(step)]
    for first in range(0, len(minutes), 60):
        yield (START + dt.timedelta(minutes=first)).year, minutes[first : first + 60]


def metered(minutes):
    return [m for m in minutes if m["flow"] is not None and m["methane"] is not None]


def enclosed(minutes):
    known = [m["flare_temperature"] for m in minutes if m["flare_temperature"] is not None]
    if sum(t <= 500 for t in known) >= 20:
        return 0, "cold"
    if sum(t > 500 for t in known) <= 40:
        return 0, "no_flare_record"
    steady = len(known) == 60 and all(600 <= t <= 1100 for t in known)
    if steady and all(100 <= (m["flow"] or 0) <= 1500 for m in minutes):
        return 0.9, "unburnt"
    return 0.5, "outside_specification"


def open_air(minutes):
    flames = Counter(m["flame"] for m in minutes)
    if flames[1] >= 40:
        return 0.5, "unburnt"
    return 0, "unlit" if flames[0] > 20 else "no_flare_record"


def flare_account(rows, step, judge):
    """The year, tCO2e metered, tCO2e lost and cause, of each hour."""
    for year, minutes in by_hour(rows, step):
        if gas := metered(minutes):
            m3 = sum(m["flow"] / 60 for m in gas) * sum(m["methane"] / 100 for m in gas) / len(gas)
            efficiency, cause = judge(minutes)
            by_row = sum(m["flow"] / 60 * m["methane"] / 100 for m in gas)
            yield year, by_row * TCO2E_PER_M3, (by_row - m3) * TCO2E_PER_M3, "hourly_means"
            yield year, 0, m3 * 0.000716 * (1 - efficiency) * 21, cause


def engine_account(rows, step):
    for year, minutes in by_hour(rows, step):
        for minute in metered(minutes):
            tco2e = minute["flow"] / 60 * minute["methane"] / 100 * TCO2E_PER_M3
            cause = "no_record" if minute["running"] is None else "off"
            yield year, tco2e, 0 if minute["running"] else tco2e, cause


@pytest.mark.parametrize("seed", range(12))
def test_metered_is_credited_plus_each_named_loss(site, seed):
    chance = random.Random(seed)
    steps = [chance.choice([1, 5, 8, 15, 20, 45, 60]) for _ in range(3)]
    closed = random_rows(chance, steps[0], "flare_temperature", [700, 820], [90, 500, 550, 1200])
    opened = random_rows(chance, steps[1], "flame", [1], [0])
    engine = random_rows(chance, steps[2], "running", [1], [0])
    fields = {"efficiency_method": "default", "specification": SPECIFICATION}
    site.add("closed", "enclosed_flare", closed, fields, step=steps[0], start=START)
    site.add("open", "open_flare", opened, step=steps[1], start=START)
    kind = chance.choice(["lean_burn_engine", "boiler", "pipeline"])
    site.add("use", kind, engine, step=steps[2], start=START)
    factor = chance.choice([0, 0.2])
    result = site.check(
        period={"start": "2011-12-31", "end": "2012-01-01"},
        adjustment_factor=factor,
        electricity={"generated_mwh": 8, "consumed_mwh": 2, "grid_tco2_per_mwh": 0.5},
    )

    expected, destroyed = Counter(), Counter()
    for year, tco2e, lost, cause in [
        *flare_account(closed, steps[0], enclosed),
        *flare_account(opened, steps[1], open_air),
        *engine_account(engine, steps[2]),
    ]:
        expected["metered"] += tco2e
        expected[cause] -= lost
        destroyed[year] += tco2e - lost
    by_year = {year: tco2e * (1 - factor) + (4 - 1.2) / 2 for year, tco2e in destroyed.items()}
    creditable = sum(map(math.floor, by_year.values()))
    losses = {
        cause: -t
        for cause, t in expected.items()
        if t < 0 and cause not in ("unburnt", "hourly_means")
    }
    expected.update(
        baseline=-factor * destroyed.total(),
        electricity=4,
        project_emissions=-1.2,
        reductions=sum(by_year.values()),
        rounding=creditable - sum(by_year.values()),
        creditable=creditable,
    )

    exhibits = {exhibit.id: exhibit for exhibit in result.exhibits}
    found = exhibits["waterfall"].steps
    assert result.reductions.by_year == pytest.approx(by_year)
    assert {s.id: s.value for s in found} == pytest.approx(
        {k: v for k, v in expected.items() if abs(v) > 1e-9}
    )
    changes = math.fsum(step.value for step in found if not step.total)
    assert found[0].value + changes == pytest.approx(result.reductions.creditable_tco2e)
    assert sum(row[5] for row in exhibits["spans"].rows) == pytest.approx(-sum(losses.values()))


def test_spans_give_the_time_cause_and_rows_of_each_loss():
    result = dictamen.check(FIXTURES / "cases" / "acm0001-week")
    exhibits = {exhibit.id: exhibit for exhibit in result.exhibits}
    spans = [
        (device, f"{start:%d %H:%M}", f"{end:%d %H:%M}", cause.en, rows)
        for device, start, end, cause, _, _, _, rows, *_ in exhibits["spans"].rows
    ]
    assert spans == [
        ("flare", "04 03:00", "04 06:00", "Flare not hot enough", "302–313"),
        ("flare", "05 21:00", "06 00:00", "Flare not shown within its specification", "470–481"),
        ("flare", "06 20:00", "06 21:00", "No record of temperature or flame", "562–565"),
        ("engine", "02 08:30", "02 15:00", "Device not operating", "132–157"),
        ("engine", "07 08:30", "07 10:00", "No rows", None),
    ]
    assert [len(exhibits[f"timeline-{name}"].bands) for name in ("flare", "engine")] == [3, 2]
