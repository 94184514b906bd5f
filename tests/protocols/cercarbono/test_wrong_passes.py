"""Edits of the passing examples that would earn too much, and honest ones that must still pass."""

import pytest
from pytest import approx

import dictamen
from support import REMOVE, copy_dossier, example, figure, findings, status

GAS_GRID = {
    "unit": "m3",
    "ncv_mj_per_unit": 35.8,
    "tco2_per_unit": 0.002,
    "network_loss": 0.02,
    "methane_fraction": 0.9,
}
DRIFTED = [
    {"date": "2021-06-18", "kind": "calibration", "evidence": "calibrations"},
    {"date": "2022-01-05", "kind": "calibration", "drift_percent": 40, "evidence": "calibrations"},
]


def changed(tmp_path, changes, stage="verification"):
    return dictamen.check(copy_dossier(example("cercarbono-de01@1.1", stage), tmp_path, changes))


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"devices.0.specification.temperature_c": [0, 5000]}, "cool-specification"),
        ({"electricity.operating_margin_tco2_per_mwh": 0}, "operating-margin"),
        ({"instruments.0.checks": DRIFTED}, "drift-deducted"),
        ({"instruments.6": REMOVE}, "instruments-listed"),
        ({"project.facility": "expanded"}, "prior-capture-shown"),
        ({"baseline.prior_capture": "improved"}, "earlier-destruction-supported"),
        (
            {"devices.3.type": "pipeline", "gas_grid": {**GAS_GRID, "density_kg_per_m3": 750}},
            "avoided-leaks",
        ),
    ],
)
def test_edit_does_not_pass(tmp_path, changes, rule):
    result = changed(tmp_path, changes)
    assert result.opinion in ("fail", "incomplete")
    assert {f.status for f in findings(result, f"cercarbono/{rule}")} & {"fail", "missing"}


def test_electricity_needs_methane_in_its_own_year(tmp_path):
    result = changed(tmp_path, {"ex_ante.years.0.generated_mwh": 90_000}, "validation")
    judged = findings(result, "cercarbono/generation-possible")
    assert [f.subject for f in judged if f.status == "fail"] == ["2021"]


def test_total_split_by_days_is_judged_over_the_whole_period(device, verify):
    engine = device("lean_burn_engine", rows=2, minutes=1440, start="2021-12-31", running=[0, 1])
    changes = {
        "period": {"start": "2021-12-31", "end": "2022-01-01"},
        "electricity.generated_mwh": 40,
    }
    assert status(verify([engine], changes), "cercarbono/generation-possible") == "pass"


@pytest.mark.parametrize("gwp", [29.8, 30, 34])
def test_higher_ipcc_warming_potential_passes_with_an_advisory(tmp_path, gwp):
    result = changed(tmp_path, {"gwp_methane": gwp})
    assert result.opinion == "pass"
    assert status(result, "cercarbono/gwp-conservative") == "fail"


def test_burner_that_displaces_no_fuel_passes_on_its_methane_alone(tmp_path):
    changes = {"heat": {"tco2_per_unit": 0}, "methane_ncv_mj_per_t": REMOVE}
    result = changed(tmp_path, changes | {"claim": {"total_tco2e": 595}})
    assert result.opinion == "pass"
    assert figure(result, "ELB") == approx(figure(result, "EBLB") + 42.5 * 0.38)


@pytest.mark.parametrize(("first_flow", "expected"), [(0, "pass"), (1, "fail")])
def test_meter_is_calibrated_by_its_devices_first_gas(device, verify, first_flow, expected):
    boiler = device("boiler", rows=2, minutes=1440, flow=[first_flow, 1000], running=1)
    checks = [{"date": "2022-03-02", "kind": "calibration"}]
    meter = {"id": "a", "measures": "flow", "devices": ["boiler"], "checks": checks}
    result = verify([boiler], {"period.end": "2022-03-02", "instruments": [meter]})
    assert status(result, "cercarbono/calibrated") == expected
