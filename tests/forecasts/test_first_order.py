"""The models `cdm-fod` and `ipcc-fod`."""

import json

import pytest

from dictamen.forecasts import forecast
from dictamen.problems import InputError
from support import FIXTURES, REMOVE, edited

CASES = FIXTURES / "cases" / "forecasts"
DECAY = json.loads((CASES / "decay.json").read_bytes())
METHANE = json.loads((CASES / "expected.json").read_bytes())["decay.json"]["methane_generated_t"]
IPCC = {"model": "ipcc-fod", "parameters.phi": REMOVE}


def run(changes):
    return forecast(edited(DECAY, changes))


def near(values, factor=1):
    return pytest.approx([value * factor for value in values], rel=1e-5)


def test_the_cdm_case_matches():
    result = forecast(CASES / "decay.json")
    rows = result.to_dict()["years"]
    assert [row["year"] for row in rows] == [2001, 2002, 2003]
    assert [row["methane_generated_t"] for row in rows] == near(METHANE)
    assert [row["emissions_tco2e"] for row in rows] == near(METHANE, 21)
    assert result.total_tco2e == pytest.approx(21 * sum(METHANE), rel=1e-5)


def test_the_cdm_model_takes_off_oxidation_and_then_capture():
    years = run({"landfill.oxidation": 0.1, "parameters.captured_fraction": 0.25}).years
    assert [year.methane_uncorrected_t for year in years] == near(METHANE, 1 / 0.9)
    assert [year.methane_generated_t for year in years] == near(METHANE, 0.9)
    assert [year.emissions_tco2e for year in years] == near(METHANE, 0.9 * 0.75 * 21)


def test_the_ipcc_model_starts_a_year_later_and_reports_methane_before_oxidation():
    years = run({**IPCC, "landfill.oxidation": 0.1}).years
    assert [year.methane_generated_t for year in years] == near([0, *METHANE[:2]], 1 / 0.9)
    assert [year.emissions_tco2e for year in years] == near([0, *METHANE[:2]], 21)


def test_defaults_stand_in_for_every_parameter():
    changes = {
        "parameters": REMOVE,
        "years": REMOVE,
        "landfill.composition.0": {"type": "food", "fraction": 0.6},
        "landfill.climate": {"mean_temperature_c": 25, "precipitation_mm": 1000},
        "landfill.management": "managed_anaerobic",
    }
    result = run(changes)
    assert [year.emissions_tco2e for year in result.years[:3]] == near(METHANE, 21)
    assert (result.years[0].year, result.years[-1].year) == (2001, 2031)
    readings = {reading.id: reading for reading in result.readings}
    assert "forecast-gwp" in readings
    # In the dry zone k is 0.085, so 31 years release 1 - e^-2.635 of the 56,700 tCO2e.
    assert readings["decay-climate-boundary"].alternative_tco2e == pytest.approx(52_633.5, abs=1)


def test_a_default_phi_is_shown_beside_that_of_the_later_tool():
    assert "forecast-phi" not in {reading.id for reading in run({}).readings}
    (reading,) = (r for r in run({"parameters.phi": REMOVE}).readings if r.id == "forecast-phi")
    assert [reading.reading_tco2e] == near([sum(METHANE)], 21)
    assert [reading.alternative_tco2e] == near([sum(METHANE)], 21 * 0.75 / 0.9)


@pytest.mark.parametrize(("changes", "said"), [({}, False), ({"parameters.docf": REMOVE}, True)])
def test_the_standing_of_the_ipcc_defaults_is_said_where_one_is_taken(changes, said):
    assert ("decay-ipcc-defaults" in {r.id for r in run(IPCC | changes).readings}) is said


def test_what_is_left_out_is_said():
    result = run({"landfill.composition.1": REMOVE, "landfill.waste_by_year_t.2003": 0})
    assert [year.methane_generated_t for year in result.years] == near(METHANE)
    assert "add up to 60 %" in result.notices[0]
    assert "No waste is listed for 2002" in result.notices[1]


@pytest.mark.parametrize(
    ("changes", "code", "pointer"),
    [
        ({"model": "ipcc-fod"}, "input.unknown_key", "/parameters/phi"),
        ({"model": "cdm"}, "input.unknown_choice", "/model"),
        ({"model": REMOVE}, "forecast.no_model", "/model"),
        ({"model": REMOVE, "protocol": "cdm-acm0001@11"}, "forecast.is_a_dossier", "/model"),
        ({"landfill.oxidation": REMOVE}, "forecast.needed", "/landfill/oxidation"),
        ({"parameters.mcf": REMOVE}, "forecast.needed", "/landfill/management"),
        ({"landfill.mcf": 0.8}, "waste.one_of_two", "/parameters/mcf"),
        (
            {"landfill.composition.1.fraction": 0.5},
            "forecast.shares_above_whole",
            "/landfill/composition",
        ),
        (
            {"landfill.composition.0.half_life_years": 2},
            "waste.one_of_two",
            "/landfill/composition/0/half_life_years",
        ),
    ],
)
def test_unusable_input_is_located(changes, code, pointer):
    with pytest.raises(InputError) as raised:
        run(changes)
    (problem,) = raised.value.problems
    assert (problem.code.removesuffix("_near"), problem.pointer) == (code, pointer)
    assert str(raised.value).startswith(f"<mapping>:{problem.line}: ")
