"""Sampling and source tests that change within a period. A day sends 1,200 Nm3 of methane."""

import datetime as dt

import pytest

from car_support import COLUMNS, changed, check, exhibit, spans, steady
from plant_support import meter, sent
from support import figure, status

DAY_TCO2E = 1200 * 0.995 * 0.000717 * 21 * 0.9 * 0.93
ANALYSERS = [
    meter("AT", "methane", ["flare"], portable=False),
    meter("GEM", "methane", ["flare"], portable=True),
]


def with_samples(folder, rows, samples, changes=None, **options):
    lines = ["date,ch4", *(f"{day},{share}" for day, share in samples.items())]
    (folder / "hand.csv").write_text("\n".join(lines), encoding="utf-8")
    table = {"files": ["hand.csv"], "columns": {"date": "date", "methane": COLUMNS["methane"]}}
    return check(
        folder, rows, {"devices.0.log.methane_samples": table} | (changes or {}), **options
    )


def test_samples_stand_in_while_the_analyser_is_away_and_only_they_are_discounted(tmp_path):
    rows = changed(steady(21 * 24), 7 * 24, 14 * 24, ch4=None)
    result = with_samples(tmp_path, rows, {"2012-03-07": 10, "2012-03-14": 40, "2012-03-21": 60})
    assert result.reductions.total_tco2e == pytest.approx(DAY_TCO2E * (7 + 14 * 0.9))
    (reading,) = (found for found in result.readings if found.id == "discount-by-stretch")
    assert reading.alternative_tco2e == pytest.approx(DAY_TCO2E * 21 * 0.9)


def test_each_month_takes_its_own_discount(tmp_path):
    changes = {"devices.0.supplemental_gas": {"volume_nm3": 900, "methane_fraction": 0.9}}
    rows, start = changed(steady(8 * 24), 5 * 24, 72, ch4=None), dt.datetime(2012, 3, 27)
    samples = {f"2012-04-0{day}": 50 for day in (1, 2, 3)}
    plain = with_samples(tmp_path, rows, samples, start=start)
    assert [row[-1] for row in exhibit(plain, "months").rows] == pytest.approx(
        [5 * DAY_TCO2E, 3 * 0.9 * DAY_TCO2E]
    )
    result = with_samples(tmp_path, rows, samples, changes, start=start)
    assert exhibit(result, "months").total[-1] == pytest.approx(result.reductions.total_tco2e)


def test_a_short_gap_in_a_week_with_a_routine_sample_is_still_filled(tmp_path):
    result = with_samples(tmp_path, changed(steady(72), 30, 2, ch4=None), {"2012-03-06": 40})
    assert (spans(result), figure(result, "DF", 2012)) == ([(30, 2, "Methane missing")], 0)


@pytest.mark.parametrize(("instruments", "days"), [(ANALYSERS, 9), (ANALYSERS[:1], 4 + 1 / 24)])
def test_one_reading_in_a_long_outage_is_a_sample_or_nothing_but_never_ends_the_gap(
    tmp_path, instruments, days
):
    rows = changed(changed(steady(14 * 24), 48, 10 * 24, ch4=None), 6 * 24, 1, ch4=50)
    result = check(tmp_path, rows, {"instruments": instruments})
    # With a portable analyser, Wednesday to Sunday are sampled and the next five days are not.
    assert sent(result, "flare") == pytest.approx(1200 * days)


def test_weeks_without_gas_need_no_sample(tmp_path):
    rows = steady(7 * 24, ch4=None) + steady(21 * 24, flow=0, ch4=None) + steady(7 * 24, ch4=None)
    changes = {"devices.0.log.columns.methane": None}
    result = with_samples(tmp_path, rows, {"2012-03-07": 50, "2012-04-04": 50}, changes)
    assert status(result, "car-landfill/methane-frequency") == "pass"
    assert (sent(result, "flare"), spans(result)) == (pytest.approx(14 * 1200), [])


def test_each_source_test_holds_until_the_next(tmp_path):
    tests = [
        {"efficiency": efficiency, "date": date, "tested_by": "accredited"}
        for efficiency, date in ((0.8, "2012-03-07"), (0.9, "2011-04-01"), (0.5, "2010-04-01"))
    ]
    changes = {"devices.0.efficiency_method": "measured", "devices.0.source_tests": tests}
    result = check(tmp_path, steady(5 * 24), changes)
    assert figure(result, "CH4Dest", device="flare") == pytest.approx(1200 * (2 * 0.9 + 3 * 0.8))
    assert figure(result, "DE", device="flare") == pytest.approx(0.84)
