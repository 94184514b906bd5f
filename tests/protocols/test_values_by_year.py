"""Warming potentials and grid factors that change with the year, and years that lose tonnes."""

import datetime as dt
import json

import pytest

import dictamen
from support import REMOVE, copy_dossier, example, figure, findings

ENGINE = "time,flow,ch4,on\n"
ESTIMATE = example("cdm-acm0001@11", "validation")
# 1,000 Nm3/h at 50 % for a day.
CDM_DAY_T = 1000 * 24 * 0.5 * 0.0007168


@pytest.fixture
def new_year(tmp_path):
    """Check an engine that runs on the last day of a year and the first of the next."""

    def check(protocol, year, **fields):
        first = dt.datetime(year, 12, 31)
        rows = (f"{first + dt.timedelta(minutes=15 * n)},1000,50,1\n" for n in range(192))
        (tmp_path / "engine.csv").write_text(ENGINE + "".join(rows))
        columns = {
            "time": "time",
            "flow": {"name": "flow", "unit": "Nm3/h"},
            "methane": {"name": "ch4", "unit": "%"},
            "running": "on",
        }
        log = {"files": ["engine.csv"], "columns": columns}
        dossier = {
            "format": 1,
            "protocol": protocol,
            "stage": "verification",
            "project": {"id": "site", "synthetic": True},
            "period": {"start": f"{year}-12-31", "end": f"{year + 1}-01-01"},
            "devices": [{"id": "engine", "type": "lean_burn_engine", "log": log}],
            "electricity": {"generated_mwh": 0, "consumed_mwh": 0},
            "fuels": [],
            **({"adjustment_factor": 0} if protocol.startswith("cdm") else {}),
        }
        (tmp_path / "dossier.json").write_text(json.dumps(dossier | fields))
        return dictamen.check(tmp_path)

    return check


@pytest.mark.parametrize(
    ("year", "before", "after"), [(2011, 21, 21), (2012, 21, 25), (2019, 25, 25), (2020, 25, 21)]
)
def test_the_cdm_credits_each_day_at_the_potential_in_force(new_year, year, before, after):
    by_year = new_year("cdm-acm0001@11", year).reductions.by_year
    assert by_year == pytest.approx({year: CDM_DAY_T * before, year + 1: CDM_DAY_T * after})


def test_a_stated_potential_above_the_one_in_force_fails_and_earns_nothing_more(new_year):
    result = new_year("cdm-acm0001@11", 2012, gwp_methane=25)
    assert [f.status for f in findings(result, "cdm/gwp-in-force")] == ["fail", "pass"]
    assert result.reductions.total_tco2e == pytest.approx(CDM_DAY_T * 46)


def test_a_lower_stated_potential_is_used_and_pointed_out(new_year):
    result = new_year("cdm-acm0001@11", 2012, gwp_methane_by_year={2012: 21, 2013: 21})
    assert [f.status for f in findings(result, "cdm/gwp-not-outdated")] == ["pass", "fail"]
    assert result.reductions.total_tco2e == pytest.approx(CDM_DAY_T * 42)


def test_an_estimate_keeps_the_potential_of_its_submission(tmp_path):
    def potential(submitted):
        changes = {"project.submitted_date": submitted}
        result = dictamen.check(copy_dossier(ESTIMATE, tmp_path, changes))
        return figure(result, "BE_CH4_SWDS", 2014) / figure(result, "CH4_expected", 2014)

    assert potential("2013-01-01") / potential("2012-12-31") == pytest.approx(25 / 21)
    assert potential(REMOVE) == potential("2012-12-31")


@pytest.mark.parametrize(
    ("protocol", "symbol", "amounts", "each_year"),
    [
        ("cdm-acm0001@11", "BE_electricity", {"generated_mwh": 20, "consumed_mwh": 0}, 10),
        ("cdm-acm0001@11", "PE_EC", {"generated_mwh": 0, "consumed_mwh": 20}, 10 * 1.2),
        ("car-mx-landfill@1.0", "ELCO2", {"consumed_mwh": 20}, 10),
        ("cercarbono-de01@1.1", "EELB", {"generated_mwh": 20, "consumed_mwh": 0}, 10),
    ],
)
def test_a_year_takes_its_own_grid_factor(new_year, protocol, symbol, amounts, each_year):
    factors = {"grid_tco2_per_mwh": 0.5, "grid_factors_by_year": {2012: 0.4}}
    result = new_year(protocol, 2011, electricity=amounts | factors)
    assert figure(result, symbol, 2011) == pytest.approx(each_year * 0.5)
    assert figure(result, symbol, 2012) == pytest.approx(each_year * 0.4)


def test_a_year_without_any_factor_is_asked_for(new_year):
    electricity = {"generated_mwh": 20, "consumed_mwh": 0, "grid_factors_by_year": {2012: 0.4}}
    result = new_year("cdm-acm0001@11", 2011, electricity=electricity)
    (finding,) = findings(result, "common/reductions-computed")
    assert finding.pointers == ["/electricity/grid_factors_by_year/2011"]


def test_a_negative_year_is_set_against_the_others(new_year):
    baseline = {"methane_destroyed_t_by_year": {2021: 12, 2022: 0}}
    result = new_year("cercarbono-de01@1.1", 2021, gwp_methane=28, baseline=baseline)
    # 8.592 t a day: (8.592 - 12) x 28 = -95.4 in 2021, and 240.6 in 2022.
    assert result.reductions.total_tco2e == pytest.approx(145.152)
    assert result.reductions.creditable_tco2e == 145
