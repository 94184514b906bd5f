"""Version 19 at verification: the reference cases, the Bergama report, and each term."""

import json
import math

import pytest

import dictamen
from support import FIXTURES, REMOVE, copy_dossier, example, figure, findings, status

EXAMPLE = example("cdm-acm0001@19", "verification")
BERGAMA = FIXTURES / "bergama"
YEARS = range(2020, 2024)


@pytest.fixture
def changed(tmp_path):
    return lambda changes: dictamen.check(copy_dossier(EXAMPLE, tmp_path, changes))


@pytest.fixture(scope="module")
def plain():
    return dictamen.check(EXAMPLE)


@pytest.fixture(scope="module")
def bergama():
    return dictamen.check(BERGAMA / "dossier.json")


def failed(result):
    return {finding.rule for finding in result.findings if finding.status == "fail"}


def steps(result):
    (waterfall,) = (exhibit for exhibit in result.exhibits if exhibit.id == "waterfall")
    return {step.id: step.value for step in waterfall.steps}


@pytest.mark.parametrize("name", ["acm0001-19-plant", "bergama"])
def test_reference_case(name):
    folder = FIXTURES / "cases" / name
    result, expected = dictamen.check(folder), json.loads((folder / "expected.json").read_text())
    assert result.reductions.total_tco2e == pytest.approx(expected["total_tco2e"], rel=1e-4)
    found = {symbol: figure(result, symbol) for symbol in expected["figures"]}
    assert found == pytest.approx(expected["figures"], rel=1e-4)


def test_bergamas_printed_energy_terms_are_reproduced(bergama):
    assert [math.floor(figure(bergama, "BE_EC", y)) for y in YEARS] == [1035, 12574, 23978, 2447]
    assert [math.ceil(figure(bergama, "PE_EC", y)) for y in YEARS] == [2, 4, 2, 0]
    assert figure(bergama, "PE_FC") == pytest.approx(35.651, abs=0.002)


def test_general_rules_surface_what_does_not_add_up_in_bergama(bergama):
    rows = [f for f in findings(bergama, "totals/multiply-out") if f.status == "fail"]
    assert len(rows) == 5
    assert any("2,857.20 t, but the row prints 1,580.75 t" in row.message for row in rows)
    assert "totals/likely-methane" in failed(bergama)
    assert status(bergama, "vcs/validated-in-time") == "missing"
    assert {f.status for f in findings(bergama, "totals/backed-by-logs")} == {"missing"}


def test_bergamas_late_analyser_is_named_though_totals_cannot_be_corrected(bergama):
    first, second = findings(bergama, "meter-logs/correction-needs-logs")
    assert "3 % from 23 Feb 2021 to 16 Jun 2022" in first.message
    assert "3 % from 17 Dec 2022 to 31 Jan 2023" in second.message


def test_bergamas_design_is_combined_with_another_methodology_and_late_unless_listed_early():
    result = dictamen.check(BERGAMA / "validation.json")
    assert "acm0001/not-combined" in failed(result)
    assert status(result, "vcs/validated-in-time") == "missing"


def test_lines_need_no_total_meter(changed, plain):
    result = changed({"total_meter.log.columns.flow": REMOVE})
    assert result.opinion == "pass"
    assert figure(result, "F_CH4_PJ") == pytest.approx(figure(plain, "F_CH4_PJ"))


def test_the_top_layer_takes_a_tenth_before_the_baseline_comes_off(plain):
    destroyed = figure(plain, "F_CH4_PJ")
    assert figure(plain, "BE_CH4") == pytest.approx((0.9 * destroyed - 0.4) * 28)
    assert steps(plain)["oxidation"] == pytest.approx(-0.1 * destroyed * 28)


def test_under_the_cdm_methane_takes_its_own_warming_potential(changed, plain):
    result = changed({"programme": "cdm", "vcs": REMOVE})
    assert figure(result, "BE_CH4") == pytest.approx(figure(plain, "BE_CH4") * 21 / 28)


def test_heat_earns_its_declared_factor(changed, plain):
    boilers = {"devices.1.type": "boiler", "devices.2.type": "furnace"}
    thermal = {"generated_tj": 0.3, "baseline_tco2_per_tj": 70}
    result = changed({**boilers, "thermal": thermal, "electricity.generated_mwh": 0})
    assert figure(result, "F_CH4_HG") == pytest.approx(figure(plain, "F_CH4_EL"))
    assert figure(result, "BE_HG") == steps(result)["heat"] == pytest.approx(21)


def test_gas_supplied_earns_its_factor_and_bears_its_emissions(changed, plain, tmp_path):
    hours = (f"2023-03-0{day} {hour:02}:00,1" for day in (6, 7, 8) for hour in range(24))
    (tmp_path / "on.csv").write_text("\n".join(["t,on", *hours]))
    log = {"files": ["on.csv"], "columns": {"time": "t", "running": "on"}}
    trucks = {f"devices.{n}.type": "tanker_truck" for n in (1, 2)}
    signs = {f"devices.{n}.log": log for n in (1, 2)}
    supply = {"tco2_per_t_methane": 2.7, "emissions_tco2e": 3}
    result = changed({**trucks, **signs, "gas_supply": supply, "electricity.generated_mwh": 0})
    supplied = figure(result, "F_CH4_NG")
    assert supplied == pytest.approx(figure(plain, "F_CH4_EL"))
    assert figure(result, "BE_NG") == steps(result)["gas_supply"] == pytest.approx(2.7 * supplied)
    assert figure(result, "PE") == pytest.approx(figure(plain, "PE") + 3)


def test_gas_from_elsewhere_explains_electricity_and_earns_no_methane(changed, plain):
    more = {"electricity.generated_mwh": 120}
    assert "acm0001/electricity-from-the-gas" in failed(changed(more))
    result = changed({**more, "electricity.other_methane_t": 18})
    assert status(result, "acm0001/electricity-from-the-gas") == "pass"
    assert figure(result, "F_CH4_PJ") == pytest.approx(figure(plain, "F_CH4_PJ"))


def test_a_flares_totals_are_held_to_its_default(changed):
    row = {"start": "2023-03-06", "end": "2023-03-08", "methane_t": 10, "efficiency": 0.9}
    result = changed({"devices.0.log": REMOVE, "devices.0.totals": [row]})
    assert figure(result, "F_CH4_flared") == pytest.approx(8)
