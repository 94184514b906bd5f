"""Faults that real reviews find, each made in a synthetic dossier that otherwise passes."""

import csv

import pytest
from pytest import approx

import dictamen
from support import FIXTURES, copy_dossier, findings, load

CDM, COLOMBIA = FIXTURES / "cases" / "acm0001-week", FIXTURES / "cases" / "cercarbono-two-days"
CERTIFIED = {"kind": "calibration", "evidence": "calibrations"}


@pytest.fixture
def check(tmp_path):
    """`logs` gives a function for each file to change, from a row to its new cells."""

    def run(case, changes=None, **logs):
        path = copy_dossier(case, tmp_path, changes)
        for name, change in logs.items():
            source = case / "logs" / f"{name.rstrip('2')}.csv"
            rows = csv.DictReader(source.read_text().splitlines())
            rows = [row | cells for row in rows if (cells := change(row)) is not None]
            lines = (",".join(map(str, cells)) for cells in (rows[0], *map(dict.values, rows)))
            (tmp_path / "logs" / f"{name}.csv").write_text("\n".join(lines))
        return dictamen.check(path)

    return run


def during(first, stop, **cells):
    return lambda row: cells if first <= row["time"] < stop else {}


def methane_logged(name):
    rows = csv.DictReader((CDM / "logs" / f"{name}.csv").read_text().splitlines())
    return sum(float(row["flow"] or 0) * float(row["ch4"] or 0) for row in rows)


def leads_to(result, pointer):
    return any(p.startswith(pointer) for f in result.findings if f.is_open for p in f.pointers)


def test_an_analyser_found_20_percent_high_loses_a_sixth_of_the_methane(check):
    result = check(
        CDM, {"instruments.3.checks.1": {"date": "2012-03-07", "drift_percent": 20, **CERTIFIED}}
    )
    assert result.reductions.total_tco2e == approx(719.4 - 674.4 / 6, abs=0.1)
    assert result.opinion == "fail"
    assert leads_to(result, "/instruments/3/checks")


def test_a_late_calibration_passes_with_its_discount(check):
    checks = [
        {"date": "2011-02-20", **CERTIFIED},
        {"date": "2012-03-10", "drift_percent": 0.3, **CERTIFIED},
    ]
    changes = {"instruments.0.checks": checks, "instruments.0.permissible_error_percent": 1}
    result = check(CDM, changes | {"claim.total_tco2e": 700})
    assert result.reductions.total_tco2e == approx(719.4 - 14.312 * 0.01 * 0.95 * 21, abs=0.1)
    assert result.opinion == "pass"


def test_one_spike_does_not_fail_the_week(check):
    result = check(CDM, engine=during("2012-03-03 10:00", "2012-03-03 10:15", flow=600))
    assert result.opinion == "pass"
    assert result.reductions.total_tco2e < 719.4 + 0.25


def test_raw_gas_at_95_percent_methane_is_pointed_out(check):
    def richer(row):
        return {"ch4": round(float(row["ch4"]) + 45, 1)} if row["ch4"] else {}

    result = check(CDM, flare=richer, engine=richer, total=richer)
    assert {f.subject for f in findings(result, "meter-logs/raw-gas") if f.is_open} == {
        "flare",
        "engine",
        "header",
    }


def test_output_in_kw_is_refused_as_a_flag_and_taken_as_power(check):
    def in_kw(row):
        return {"running": 560 * int(row["running"])}

    (problem,) = check(CDM, engine=in_kw).problems
    assert "power" in problem.remedy
    columns = load(CDM)["devices"][1]["log"]["columns"]
    columns["power"] = {"name": columns.pop("running"), "unit": "kW"}
    result = check(CDM, {"devices.1.log.columns": columns}, engine=in_kw)
    assert result.reductions.total_tco2e == approx(719.4, abs=0.05)


def test_a_claim_for_cold_half_hours_fails_and_leads_to_the_flare(check):
    def cold(row):
        return (
            {"stack": 430} if row["time"][:10] == "2012-03-02" and row["time"][-2:] >= "30" else {}
        )

    result = check(CDM, flare=cold)
    assert result.opinion == "fail"
    (finding,) = findings(result, "common/claim-within-materiality")
    assert "/devices/0/log" in finding.pointers
    assert "Flare not hot enough" in finding.message


def test_gas_at_exactly_60_degrees_is_an_advisory(check):
    changes = {"devices.0.log.columns.gas_temperature": {"name": "gas", "unit": "degC"}}
    result = check(CDM, changes, flare=lambda row: {"gas": 60 if "03-03 1" in row["time"] else 41})
    assert result.opinion == "pass"
    assert findings(result, "acm0001/gas-not-moist")[0].status == "fail"


def test_an_outage_filled_with_one_average_does_not_pass(check):
    result = check(CDM, flare=during("2012-03-03 00:00", "2012-03-03 18:00", flow=263.4))
    assert result.opinion == "incomplete"
    assert leads_to(result, "/devices/0/log")


def test_devices_above_the_total_meter_fail_and_lead_to_it(check):
    result = check(CDM, total=lambda row: {"flow": round(float(row["flow"]) / 1.08, 1)})
    assert (result.opinion, leads_to(result, "/total_meter")) == ("fail", True)
    total, flare, engine = (methane_logged(name) for name in ("total", "flare", "engine"))
    short = 1 - total / 1.08 / (flare + engine)
    assert result.reductions.total_tco2e == approx(719.4 - 674.4 * short, abs=0.1)


def test_a_delivery_meter_is_due_from_its_engines_first_gas(check):
    first = [{"date": "2022-01-01", "drift_percent": 0, **CERTIFIED}]
    changes = {
        "instruments.1.checks": first,
        "instruments.5.checks": first,
        "instruments.5.devices": ["engine"],
        "electricity.generated_mwh_by_year": {"2021": 0, "2022": 20.5},
        "claim": {"total_tco2e": 500},
    }
    assert (
        check(COLOMBIA, changes, engine=during("2021", "2022", flow=0, running=0)).opinion == "pass"
    )


@pytest.mark.parametrize(("claimed", "opinion"), [(630, "fail"), (552, "pass")])
def test_drift_is_deducted_whatever_the_statement_says(check, claimed, opinion):
    checks = [
        {"date": "2021-06-18", **CERTIFIED},
        {"date": "2022-01-05", "drift_percent": 30, **CERTIFIED},
    ]
    changes = {
        "instruments.0.checks": checks,
        "statements.drift_deducted": {"answer": "yes", "evidence": "report"},
        "claim": {"total_tco2e": claimed},
    }
    result = check(COLOMBIA, changes)
    assert result.reductions.total_tco2e == approx(631.7 - 343.5 * (1 - 1 / 1.3), abs=0.1)
    assert result.opinion == opinion


@pytest.mark.parametrize("oxygen", [20.9, 0])
def test_an_exhaust_probe_that_reads_air_or_nothing_earns_nothing(check, oxygen):
    changes = {
        "devices.0.efficiency_method": "measured",
        "devices.0.log.columns.exhaust_oxygen": {"name": "o2", "unit": "%"},
        "devices.0.log.columns.exhaust_methane": {"name": "slip", "unit": "ppm"},
    }
    result = check(COLOMBIA, changes, flare=lambda _: {"o2": oxygen, "slip": 0})
    assert result.reductions.total_tco2e < 631.7 - 343.5
    assert findings(result, "meter-logs/true-readings")[0].status == "missing"


def test_one_meter_behind_two_exports_fails(check):
    dossier = load(COLOMBIA)
    engine = dossier["devices"][1]
    twin = engine | {"id": "twin", "log": engine["log"] | {"files": ["logs/engine2.csv"]}}
    changes = {
        "devices": [*dossier["devices"], twin],
        "instruments.1.devices": ["engine", "twin"],
        "instruments.3.devices": ["flare", "engine", "twin", "boiler"],
    }
    result = check(COLOMBIA, changes, engine2=lambda row: {} if row["time"][-2:] == "00" else None)
    assert [f.subject for f in findings(result, "meter-logs/own-meter") if f.status == "fail"] == [
        "engine",
        "twin",
    ]


def test_an_hourly_log_copied_down_each_minute_is_pointed_out(check):
    hours = {}
    result = check(
        COLOMBIA, flare=lambda row: hours.setdefault(row["time"][:13], row) | {"time": row["time"]}
    )
    assert findings(result, "meter-logs/own-step")[0].status == "fail"
