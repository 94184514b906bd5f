"""A monitored week against its logs and its design, in each landfill protocol. All synthetic.

The engine burns 400 Nm3/h at 50 % methane for 168 h: 24.06 t, or 334 MWh of heat, for 700 kW.
"""

import datetime as dt

import pytest

import dictamen
from dictamen.rulebook.pack import protocol_ids
from support import edited

CAR, CERCARBONO = "car-mx-landfill@1.0", "cercarbono-de01@1.1"
LANDFILLS = [name for name in protocol_ids() if "halocarbon" not in name]
CDM = [name for name in LANDFILLS if name.startswith("cdm")]
each_landfill = pytest.mark.parametrize("protocol", LANDFILLS)
each_estimating = pytest.mark.parametrize("protocol", [*CDM, CERCARBONO])
TOO_MUCH = {"generation-possible", "electricity-from-the-gas"}
COLUMNS = "devices.0.log.columns"
POWER = {f"{COLUMNS}.power": {"name": "kw", "unit": "kW"}}
COFIRED = {f"{COLUMNS}.supplemental_flow": {"name": "ng", "unit": "Nm3/h"}}
SITE = {
    "waste_by_year_t": dict.fromkeys(map(str, range(2000, 2012)), 100_000),
    "composition": [{"type": "food", "fraction": 0.5}, {"type": "inert", "fraction": 0.5}],
    "climate": {"mean_temperature_c": 23, "precipitation_mm": 620},
    "management": "managed_anaerobic",
    "oxidation": 0.1,
}


@pytest.fixture
def week(tmp_path):
    def check(protocol, mwh, changes=None, hours=range(168), stopped=()):
        start = dt.datetime(2012, 3, 1)
        rows = [
            f"{start + dt.timedelta(hours=hour)},"
            + (
                "0,50,0,0,0"
                if hour in stopped
                else f"{399 + hour % 3},{49.9 + hour % 2 / 5},1,700,80"
            )
            for hour in hours
        ]
        (tmp_path / "engine.csv").write_text("\n".join(["time,flow,ch4,on,kw,ng", *rows]))
        columns = {
            "time": "time",
            "flow": {"name": "flow", "unit": "Nm3/h"},
            "methane": {"name": "ch4", "unit": "%"},
            "running": "on",
        }
        log = {"files": ["engine.csv"], "columns": columns}
        data = {
            "format": 1,
            "protocol": protocol,
            "stage": "verification",
            "project": {"id": "week", "start_date": "2011-01-01", "synthetic": True},
            "period": {"start": "2012-03-01", "end": "2012-03-07"},
            "devices": [{"id": "engine", "type": "lean_burn_engine", "log": log}],
            "electricity": {"generated_mwh": mwh},
            "evidence": [{"id": "report"}],
        }
        result = dictamen.check(edited(data, changes or {}), base=tmp_path)
        assert [problem.cause for problem in result.problems] == []
        assert [finding.message for finding in result.findings if finding.status == "error"] == []
        return {f.rule.partition("/")[2]: f for f in result.findings if f.status == "fail"}

    return check


def balances(failed):
    return {name for name, finding in failed.items() if finding.test == "balance"} | (
        TOO_MUCH & failed.keys()
    )


@each_landfill
def test_a_sound_engine_raises_nothing(week, protocol):
    assert balances(week(protocol, 110, POWER | {"devices.0.capacity_mw": 0.8})) == set()


@each_landfill
def test_electricity_against_methane(week, protocol):
    assert TOO_MUCH & week(protocol, 210).keys()
    assert "generation-usual" in week(protocol, 190)
    low = week(protocol, 42.5)["generation-not-too-low"]
    assert ("13" in low.message, low.pointers[0]) == (True, "/electricity/generated_mwh")
    assert "generation-not-too-low" in week(protocol, 0)


@each_landfill
def test_a_hole_in_the_log_does_not_make_the_electricity_impossible(week, protocol):
    hours = [*range(30), *range(138, 168)]
    assert balances(week(protocol, 110, POWER, hours=hours)) == set()


@each_landfill
def test_an_engine_that_stood_makes_none(week, protocol):
    failed = week(protocol, 110, {"devices.0.capacity_mw": 0.8}, stopped=range(24, 144))
    assert TOO_MUCH & failed.keys()
    assert "38.4 MWh" in failed["output-possible"].message


@each_landfill
def test_electricity_against_the_logged_power_and_the_rating(week, protocol):
    assert "117.6 MWh" in week(protocol, 130, POWER)["output-possible"].message
    assert "output-not-too-low" in week(protocol, 80, POWER)
    assert "output-possible" in week(protocol, 110, {"devices.0.capacity_mw": 0.5})
    assert "output-not-too-low" in week(protocol, 110, {"devices.0.capacity_mw": 8})


@each_landfill
@pytest.mark.parametrize("more", [COFIRED, {"electricity.other_methane_t": 9}])
def test_other_gas_makes_room_for_more_electricity(week, protocol, more):
    more = more | ({"devices.0.supplemental_gas.methane_fraction": 0.9} if protocol == CAR else {})
    assert not TOO_MUCH & week(protocol, 210, more).keys()


@each_estimating
def test_logged_fuel_must_be_listed(week, protocol):
    def fuel(name, quantity):
        own = {"ncv_gj_per_unit": 0.036, "tco2_per_gj": 0.0561}
        factors = {"tco2_per_unit": 0.00198} if protocol == CERCARBONO else own
        return COFIRED | {"fuels": [{"fuel": name, "quantity": quantity, "unit": "m3", **factors}]}

    for wrong in (COFIRED | {"fuels": []}, fuel("Diésel", 20_000), fuel("gas natural", 1344)):
        assert "13,440 Nm3" in week(protocol, 140, wrong)["logged-fuel-listed"].message
    assert "logged-fuel-listed" not in week(protocol, 140, fuel("Gas natural", 13_440))


@each_estimating
def test_operation_against_the_estimate(week, protocol):
    def design(capture, mwh):
        year = {"year": 2012, "share_to_power": 1, "generated_mwh": mwh}
        return {"landfill": SITE, "ex_ante": {"capture_efficiency": capture, "years": [year]}}

    failed = week(protocol, 110, design(0.3, 3660))
    assert "/ex_ante/capture_efficiency" in failed["capture-as-designed"].pointers
    assert "70.0 MWh" in failed["generation-as-estimated"].message
    # Version 19 models a sixth less methane than 11 does, so the site must be larger for both.
    larger = SITE | {"waste_by_year_t": dict.fromkeys(SITE["waste_by_year_t"], 130_000)}
    assert balances(week(protocol, 110, design(1, 6000) | {"landfill": larger})) == set()


@each_estimating
def test_a_use_that_the_design_lacks_needs_its_change(week, protocol):
    flare_only = {"ex_ante.years": [{"year": 2012}]}
    flare_only |= {"design.uses": ["flare"]} if protocol in CDM else {}

    def change(day):
        entry = {"id": "Engine", "kind": "use", "date": day, "devices": "engine"}
        return flare_only | {"design_changes": [entry | {"evidence": "report"}]}

    assert balances(week(protocol, 110, flare_only)) == {"departure-declared"}
    assert balances(week(protocol, 110, change("2012-02-01"))) == set()
    assert balances(week(protocol, 110, change("2012-03-04"))) == {"change-before-service"}
    assert "departure-declared" in week(protocol, 110, change("2013-01-01"))


@pytest.mark.parametrize("protocol", CDM)
@pytest.mark.parametrize("built", [{}, {"devices.0.capacity_mw": 0.8}])
def test_more_megawatts_than_registered(week, protocol, built):
    failed = week(protocol, 110, {"design.capacity_mw": 0.5} | built)
    assert ("0.8 MW" if built else "0.655 MW") in failed["departure-declared"].message
