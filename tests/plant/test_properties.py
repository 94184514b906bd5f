"""What must hold of any plant, on seeded random logs with outages of every kind."""

import datetime as dt
import math
import random

import pytest

from car_support import START, TCO2E_PER_NM3, changed, check, exhibit, steps, write_log
from dictamen.plant import grid, lines
from plant_support import check_plant, exclusion, log, meter, sent

DAYS = 6
SEEDS = range(8)
FAULTS = [
    {"flow": None},
    {"ch4": None},
    {"flow": None, "ch4": None},
    {"stack": 30},
    {"stack": None},
    {"flow": 3, "ch4": 8},
    {"flow": 0},
    {"flow": 900},
    {"ch4": 66},
]
DRIFT = [
    meter(
        "FT", "flow", ["flare"], ("2012-03-06", "field_check", 0), ("2012-03-08", "calibration", 8)
    ),
    meter(
        "AT",
        "methane",
        ["flare"],
        ("2012-03-07", "field_check", 0),
        ("2012-03-09", "field_check", 6),
    ),
]
FLARE = {"instruments": DRIFT, "devices.0.capacity_nm3_per_h": 150}


def with_faults(draw, rows, faults, lengths):
    for _ in range(draw.randint(3, 7)):
        first = draw.randrange(30, len(rows) - 30)
        rows = changed(rows, first, draw.choice(lengths), **draw.choice(faults))
    return rows


def flare_rows(draw):
    """A row for each quarter of an hour."""
    rows = [
        {
            "flow": round(draw.uniform(90, 110), 1),
            "ch4": round(draw.uniform(45, 55), 2),
            "stack": 800,
        }
        for _ in range(96 * DAYS)
    ]
    return with_faults(draw, rows, FAULTS, [1, 2, 9, 30, 110])


def tonnes(folder, rows, changes=None):
    return check(folder, rows, FLARE | (changes or {}), minutes=15).reductions.total_tco2e


def random_plant(draw):
    line = [{"flow": round(draw.uniform(560, 640), 1)} for _ in range(96 * DAYS)]
    header = [{"ch4": round(draw.uniform(45, 55), 2)} for _ in range(288 * DAYS)]
    engines = [{"one": 500, "two": 500} for _ in range(24 * DAYS)]
    stops = [{"one": 0}, {"two": None}, {"one": 0, "two": 0}]
    return {
        "days": DAYS,
        "line": with_faults(draw, line, [{"flow": None}, {"flow": 2000}, {"flow": 50}], [1, 9, 40]),
        "header": with_faults(draw, header, [{"ch4": None}, {"ch4": 20}], [1, 4, 50, 130]),
        "engines": with_faults(draw, engines, stops, [1, 3, 10]),
    }


def random_exclusions(draw, quantities):
    return [
        exclusion(
            draw.randrange(12 * 24 * DAYS) / 12,
            draw.choice([0.1, 1, 5, 30]),
            quantity=draw.choice(quantities),
        )
        for _ in range(draw.randint(1, 3))
    ]


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_a_log_by_column_changes_nothing(tmp_path, seed):
    rows = flare_rows(random.Random(seed))
    columns = {"flow": "flow", "ch4": "methane", "stack": "flare_temperature"}
    for heading in columns:
        write_log(
            tmp_path / f"{heading}.csv", [{heading: row[heading]} for row in rows], minutes=15
        )
    logs = [log(f"{heading}.csv", quantity) for heading, quantity in columns.items()]
    split = tonnes(tmp_path, rows, {"devices.0.log": None, "devices.0.logs": logs})
    assert split == pytest.approx(tonnes(tmp_path, rows), rel=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_a_log_by_time_changes_nothing(tmp_path, seed):
    draw = random.Random(seed)
    rows = flare_rows(draw)
    cut, overlap = draw.randrange(100, len(rows) - 100), draw.choice([0, 0, 20])
    write_log(tmp_path / "old.csv", rows[: cut + overlap], minutes=15)
    write_log(tmp_path / "new.csv", rows[cut:], START + dt.timedelta(minutes=15 * cut), 15)
    logs = [log(name, "flow", "methane", "flare_temperature") for name in ("new.csv", "old.csv")]
    split = tonnes(tmp_path, rows, {"devices.0.log": None, "devices.0.logs": logs})
    assert split == pytest.approx(tonnes(tmp_path, rows), rel=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_declaring_a_span_bad_never_earns_more(tmp_path, seed):
    draw = random.Random(seed)
    rows = flare_rows(draw)
    as_logged = tonnes(tmp_path, rows)
    odd = [at for at, row in enumerate(rows) if (row["flow"] or 100) < 50 or row["stack"] == 30]
    for _ in range(3):
        spans = random_exclusions(draw, ["flow", "methane", "flare_temperature", None])
        spans = [exclusion(at / 4, 0.25) for at in odd] if draw.random() < 0.3 else spans
        assert tonnes(tmp_path, rows, {"exclusions": spans}) <= as_logged * (1 + 1e-12)


@pytest.mark.parametrize("seed", SEEDS)
def test_metered_is_credited_plus_each_named_loss(tmp_path, seed):
    draw = random.Random(seed)
    plant = random_plant(draw)
    changes = {
        "instruments": [one | {"devices": ["power"]} for one in DRIFT],
        "exclusions": random_exclusions(draw, ["flow", "methane", "power"]),
    }
    result = check_plant(tmp_path, changes, **plant)
    metered = 0.0
    for at, row in enumerate(plant["line"]):
        read = [one["ch4"] for one in plant["header"][3 * at : 3 * at + 3] if one["ch4"]]
        metered += (row["flow"] or 0) / 4 * sum(read) / max(len(read), 1) / 100
    assert steps(result)["metered"] == pytest.approx(metered * TCO2E_PER_NM3)
    table = exhibit(result, "spans")
    effect = [column.id for column in table.columns].index("tonnes")
    named = math.fsum(row[effect] for row in table.rows) + steps(result).get("averaging", 0)
    assert metered * TCO2E_PER_NM3 + named == pytest.approx(sent(result) * TCO2E_PER_NM3)


@pytest.mark.parametrize("seed", SEEDS[:3])
def test_working_through_a_long_log_in_parts_changes_nothing(tmp_path, seed, monkeypatch):
    draw = random.Random(seed)
    plant, changes = random_plant(draw), {"exclusions": random_exclusions(draw, ["methane"])}
    whole = check_plant(tmp_path, changes, **plant)
    for module in (grid, lines):
        monkeypatch.setattr(module, "ROWS_AT_A_TIME", 170)
    parts = check_plant(tmp_path, changes, **plant)
    assert steps(parts) == pytest.approx(steps(whole))
    assert len(exhibit(parts, "spans").rows) == len(exhibit(whole, "spans").rows)
