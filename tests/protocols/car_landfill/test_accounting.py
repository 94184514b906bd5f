"""Random logs against a row-by-row calculation that shares no code with the engine."""

import math
import random
from itertools import groupby
from statistics import fmean, stdev

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import stdtrit

from car_support import (
    TCO2E_PER_NM3,
    changed,
    check,
    exhibit,
    instrument,
    steps,
    write_log,
)
from support import figure

HOURS = 12 * 24
FAULTS = [
    {"flow": None},
    {"ch4": None},
    {"flow": None, "ch4": None},
    {"stack": 30},
    {"stack": None},
    {"flow": 41.3},
    {"absent": True},
]
faults = st.tuples(
    st.integers(1, HOURS - 1),
    st.sampled_from([1, 2, 5, 6, 24, 25, 40, 170]),
    st.sampled_from(FAULTS),
)


@st.composite
def logs(draw):
    noise = random.Random(draw(st.integers(0, 99)))
    rows = [
        {
            "flow": round(noise.uniform(90, 110), 1),
            "ch4": round(noise.uniform(45, 55), 2),
            "stack": 800,
        }
        for _ in range(HOURS)
    ]
    for first, count, fault in draw(st.lists(faults, min_size=1, max_size=7)):
        rows = changed(rows, first, count, **fault)
    return [None if "absent" in row else row for row in rows]


def plain_methane_nm3(rows, divisor_of_day):
    blank = {"flow": None, "ch4": None, "stack": None}
    rows = [dict(row or blank) for row in rows]
    for hour, row in enumerate(rows):
        row["flow"] = row["flow"] and row["flow"] / divisor_of_day(hour // 24)
    down = [(row["stack"] or 0) < 500 or row["flow"] is row["ch4"] is None for row in rows]
    up = {hour for hour in range(HOURS) if not any(down[hour : hour + 2])}
    whole = {hour for hour in up if None not in (rows[hour]["flow"], rows[hour]["ch4"])}

    credited, accepted = set(whole), []
    for name, other in (("flow", "ch4"), ("ch4", "flow")):
        for missing, run in groupby(range(HOURS), lambda hour, name=name: rows[hour][name] is None):
            gap = list(run)
            reach, share = (
                (4, None) if len(gap) < 6 else (24, 0.95) if len(gap) <= 24 else (72, 0.975)
            )
            window, wanted = set(range(gap[0] - reach, gap[-1] + reach + 1)), up.intersection(gap)
            if missing and wanted and len(gap) <= 168 and len(window & whole) > bool(share):
                during, usual = (
                    fmean(rows[h][other] for h in hs) for hs in (wanted, window & whole)
                )
                if abs(during / usual - 1) <= 0.2:
                    credited |= wanted
                    accepted.append((name, wanted, window, share))

    final = [dict(row) for row in rows]
    for name, wanted, window, share in accepted:
        values = [rows[hour][name] for hour in window & credited if rows[hour][name] is not None]
        count = len(values)
        margin = stdtrit(count - 1, share) * stdev(values) / math.sqrt(count) if share else 0
        for hour in wanted:
            final[hour][name] = max(fmean(values) - margin, 0)
    days = (list(hours) for _, hours in groupby(sorted(credited), lambda hour: hour // 24))
    return sum(
        sum(final[h]["flow"] for h in day) * fmean(final[h]["ch4"] for h in day) / 100
        for day in days
    )


@settings(max_examples=40)
@given(rows=logs(), drift=st.sampled_from([0, 8]))
def test_every_row_is_credited_as_a_plain_calculation_does(tmp_path, rows, drift):
    meter = instrument("flow", ("2012-03-08", 0), ("2012-03-10", drift), ("2012-03-11", 0))
    result = check(tmp_path, rows, {"instruments": [meter]})
    expected = plain_methane_nm3(rows, lambda day: 1 + drift / 100 if 3 <= day <= 6 else 1)
    assert figure(result, "Q", device="flare") == pytest.approx(expected, rel=1e-9)


EVERYTHING = {
    "instruments": [
        instrument("flow", ("2012-03-07", 0), ("2012-03-09", 8), ("2012-03-10", 0)),
        instrument("methane", ("2012-03-09", 0), ("2012-03-12", 6)),
    ],
    "regulation.non_compliance": [{"start": "2012-03-06", "end": "2012-03-06"}],
    "regulation.mandates": [{"date": "2012-03-16"}],
    "devices.0.supplemental_gas": {"volume_nm3": 500, "methane_fraction": 0.9},
    "pre_project_devices": [{"id": "old", "capacity_nm3_per_h": 30, "in_use": False}],
    "discount_factor": 0.05,
    "electricity": {"consumed_mwh": 3, "grid_tco2_per_mwh": 0.5},
    "fuels": [{"fuel": "diesel", "quantity": 100, "unit": "l"}],
}
OF_SPANS = ("mandate", "non_compliance", "off", "no_record", "no_data", "drift", "filled")


@settings(max_examples=20)
@given(rows=logs())
def test_metered_is_credited_plus_each_named_loss(tmp_path, rows):
    result = check(tmp_path, rows, EVERYTHING)
    metered = (
        sum((row["flow"] or 0) * (row["ch4"] or 0) / 100 for row in rows if row) * TCO2E_PER_NM3
    )
    changes = [step.value for step in exhibit(result, "waterfall").steps if not step.total]
    assert steps(result)["metered"] == pytest.approx(metered)
    assert metered + sum(changes) == pytest.approx(result.reductions.creditable_tco2e, abs=1e-7)
    in_spans = sum(row[5] for row in exhibit(result, "spans").rows)
    assert in_spans == pytest.approx(sum(steps(result).get(name, 0) for name in OF_SPANS))
    assert exhibit(result, "months").total[-1] == pytest.approx(result.reductions.total_tco2e)


@settings(max_examples=10)
@given(rows=logs(), seed=st.integers(0, 99))
def test_row_order_file_splitting_and_units_change_nothing(tmp_path, rows, seed):
    expected = check(tmp_path, rows, EVERYTHING).reductions.total_tco2e

    def converted(row):
        return row | {
            "flow": row["flow"] and row["flow"] * 293.15 / 273.15,
            "ch4": row["ch4"] and row["ch4"] / 100,
        }

    write_log(tmp_path / "whole.txt", [row and converted(row) for row in rows])
    header, *lines = (tmp_path / "whole.txt").read_text().splitlines()
    random.Random(seed).shuffle(lines)
    cut = len(lines) // 2
    for name, part in (("a", lines[: cut + 5]), ("b", lines[cut:])):
        (tmp_path / f"part-{name}.csv").write_text("\n".join([header, *part]))
    log = {
        "devices.0.log.files": ["part-*.csv"],
        "devices.0.log.columns.flow.unit": "Sm3/h",
        "devices.0.log.columns.methane.unit": "fraction",
    }
    assert check(tmp_path, rows, EVERYTHING | log).reductions.total_tco2e == pytest.approx(expected)
