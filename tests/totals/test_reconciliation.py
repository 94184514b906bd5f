"""Reported totals beside logs. The plant's line sends 300 Nm3 of methane an hour."""

import datetime as dt
import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from car_support import START
from dictamen.render.workbook import render_workbook
from dictamen.totals.reconciliation import Logged, reconcile
from dictamen.totals.row import Row
from plant_support import check_plant, meter, repeated
from support import findings

T_PER_NM3 = 0.717e-3
HOUR_T = 300 * T_PER_NM3
DAY = START.date()


def with_a_stop():
    """Both engines stop for five hours, and the record before them earns nothing either."""
    hours = repeated(48, one=500, two=500)
    hours[10:15] = repeated(5, one=0, two=0)
    return hours


def reconciled(folder, rows, **plant):
    changes = {"lines.0.totals": rows, **plant.pop("changes", {})}
    result = check_plant(folder, changes, days=2, **plant)
    (table,) = (exhibit for exhibit in result.exhibits if exhibit.id == "reconciliation-power")
    ids = [column.id.removeprefix("cause-") for column in table.columns]
    return result, dict(zip(ids[1:], table.total[1:], strict=True))


def both_days(**figures):
    return [{"start": str(DAY), "end": str(DAY + dt.timedelta(1)), **figures}]


def test_totals_change_no_tonne_that_logs_give(tmp_path):
    result, _ = reconciled(tmp_path, both_days(methane_t=500))
    plain = check_plant(tmp_path, days=2)
    assert result.reductions == plain.reductions
    assert findings(result, "totals/backed-by-logs")[0].status == "pass"


def test_each_cause_of_a_difference_has_its_tonnes(tmp_path):
    rows = both_days(gas_nm3=30_000, methane_fraction=0.52, methane_t=12)
    result, tonnes = reconciled(tmp_path, rows, engines=with_a_stop())
    assert tonnes == pytest.approx(
        {
            "theirs": 12,
            "ours": 42 * HOUR_T,
            "difference": 42 * HOUR_T - 12,
            "arithmetic": 30_000 * 0.52 * T_PER_NM3 - 12,
            "gas": (28_800 - 30_000) * 0.52 * T_PER_NM3,
            "methane": 28_800 * (0.5 - 0.52) * T_PER_NM3,
            "off": -6 * HOUR_T,
        }
    )
    (finding,) = findings(result, "totals/agree-with-logs")
    assert finding.status == "fail" and "Device not operating: −1.29 t" in finding.message
    charts = zipfile.ZipFile(io.BytesIO(render_workbook([result]))).namelist()
    assert "xl/charts/chart1.xml" in charts


def test_a_deduction_that_the_report_made_too_is_no_cause(tmp_path):
    drifted = meter("FT", "flow", ["power"], ("2030-01-01", "calibration", 25))
    rows = both_days(gas_nm3=48 * 600 / 1.25, methane_fraction=0.5)
    changes = {"instruments": [drifted]}
    _, tonnes = reconciled(tmp_path, rows, changes=changes)
    assert tonnes == pytest.approx(
        {"theirs": 38.4 * HOUR_T, "ours": 38.4 * HOUR_T, "difference": 0}
    )


@pytest.mark.parametrize(("hours", "lost"), [(48, -6), (42, 0)])
def test_methane_claimed_for_a_gap_is_put_down_to_the_gap(tmp_path, hours, lost):
    """With neither reading for five and three quarter hours, the row before earns nothing too."""
    line, header = repeated(192, flow=600), repeated(576, ch4=50)
    line[41:64], header[123:192] = [None] * 23, [None] * 69
    rows = both_days(gas_nm3=hours * 600, methane_fraction=0.5)
    _, tonnes = reconciled(tmp_path, rows, line=line, header=header)
    assert tonnes["difference"] == pytest.approx(lost * HOUR_T, abs=1e-9)
    assert list(tonnes)[3:] == (["no_data"] if lost else [])


def test_days_that_the_report_leaves_out_are_a_cause(tmp_path):
    _, tonnes = reconciled(tmp_path, [{"period": str(DAY), "methane_t": 24 * HOUR_T}])
    assert tonnes["unreported"] == pytest.approx(24 * HOUR_T) == tonnes["difference"]


def test_with_an_efficiency_the_methane_destroyed_is_compared(tmp_path):
    _, tonnes = reconciled(tmp_path, both_days(methane_t=48 * HOUR_T, efficiency=0.5))
    assert tonnes["theirs"] == pytest.approx(24 * HOUR_T)
    assert tonnes["efficiency"] == pytest.approx(48 * HOUR_T * (0.995 - 0.5))


@given(
    st.lists(
        st.tuples(st.integers(0, 9), st.integers(1, 70), st.floats(1, 99)), min_size=1, max_size=9
    ),
    st.sampled_from([None, 0.8]),
)
def test_months_cover_the_period_once_and_their_causes_add_up(spans, efficiency):
    first, count = dt.date(2021, 1, 20), 150
    methane = [100.0 + day for day in range(count)]
    changes = {"off": [-50.0 * (day % 11 == 0) for day in range(count)]}
    period = first, first + dt.timedelta(count - 1)
    logged = Logged(period, [2 * nm3 for nm3 in methane], methane, methane, changes, [0.9] * count)
    rows, day = [], first
    for skipped, length, tonnes in spans:
        days = day + dt.timedelta(skipped), day + dt.timedelta(skipped + length - 1)
        rows.append(Row(days, 999.0, 0.5, tonnes, efficiency, ""))
        day = days[1] + dt.timedelta(1)
    months = reconcile(rows, logged, 0.001, 0.002)
    for month in months:
        assert month.reported_t + sum(month.causes.values()) == pytest.approx(month.logged_t)
    sent_t = (sum(methane) + sum(changes["off"])) / 1000
    assert sum(month.logged_t for month in months) == pytest.approx(
        sent_t * (0.9 if efficiency else 1)
    )
    assert [row for month in months for row in month.rows] == [
        r for r in rows if r.days[0] <= period[1]
    ]
