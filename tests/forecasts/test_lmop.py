"""The LMOP Colombia model against its manual's example and plain calculations."""

import json
import math

import pytest

from dictamen.forecasts import forecast
from dictamen.problems import InputError
from support import FIXTURES, REMOVE, edited

CASES = FIXTURES / "cases" / "forecasts"
ANTANAS = json.loads((CASES / "antanas.json").read_bytes())
FIGURE_7 = json.loads((CASES / "expected.json").read_bytes())["antanas.json"]["generation_m3_per_h"]
TONNAGES = list(ANTANAS["landfill"]["waste_by_year_t"].values())
FIGURE_2 = {
    "landfill.waste_by_year_t": REMOVE,
    "landfill.disposal": {
        "opening_year": 2006,
        "closure_year": 2018,
        "recent_year": 2009,
        "recent_waste_t": 239_400,
        "waste_in_place_t": 576_180,
        "growth": "1.5%",
    },
    "landfill.fire": {"area": 0, "severity": "low"},
}
NARINO = [(0.595, 70), (0.064, 103), (0.113, 161), (0.017, 200)]
WET = [0.34, 0.15, 0.06, 0.03]
MEASURED = "collection.actual_recovery_m3_per_h"


def run(changes=None):
    return forecast(edited(ANTANAS, changes or {}))


def column(result, key):
    return {year.year: getattr(year, key) for year in result.years}


def plain_gas(year, classes=NARINO, rates=WET):
    """The equation of section 1.0, tenth by tenth, in m3/h."""
    gas = sum(
        2 * k * potential * share * tonnes / 10 * math.exp(-k * (year - deposit - 0.5 + tenth / 10))
        for deposit, tonnes in enumerate(TONNAGES, start=2006)
        for (share, potential), k in zip(classes, rates, strict=True)
        for tenth in range(10)
        if deposit < year
    )
    return gas / 8760


@pytest.mark.parametrize("changes", [{}, FIGURE_2], ids=["tonnages", "answers"])
def test_antanas_is_within_one_percent_of_figure_7(changes):
    result = run(changes)
    assert [y.generation_m3_per_h for y in result.years] == pytest.approx(FIGURE_7, rel=0.01)
    assert [y.waste_t for y in result.years[:13]] == pytest.approx(TONNAGES, rel=1e-4)
    assert result.collection_efficiency == 0.66
    assert [y.collection_efficiency for y in result.years] == [0] * 3 + [0.66] * 37


def test_every_column_of_the_peak_year_follows_figure_7():
    year = run().years[13]
    assert (year.year, year.waste_in_place_t) == (2019, 2_898_980)
    # Taken as ratios to the gas, so that the manual's rounded inputs cannot hide a wrong constant.
    scale = 2993 / year.generation_m3_per_h
    printed = {
        "generation_cfm": (1761, 1),
        "generation_mmbtu_per_h": (53.5, 0.05),
        "recovery_m3_per_h": (1975, 1),
        "recovery_cfm": (1163, 1),
        "recovery_mmbtu_per_h": (35.3, 0.05),
        "capacity_mw": (3.3, 0.05),
        "reduction_tch4": (6194, 1.5),
        "methane_generated_t": (6194 / 0.66, 2),
        "reduction_tco2e": (6194 * 21, 30),
    }
    for key, (value, rounding) in printed.items():
        assert getattr(year, key) * scale == pytest.approx(value, abs=rounding), key


def test_a_later_window_of_a_hundred_years_keeps_the_earlier_waste():
    result = run({"years": [2015, 2114]})
    assert column(result, "generation_m3_per_h") == pytest.approx(
        {year: plain_gas(year) for year in range(2015, 2115)}
    )
    assert result.years[0].waste_in_place_t == 2_089_880


@pytest.mark.parametrize(
    ("rain", "rates"),
    [
        (499, [0.1, 0.05, 0.02, 0.01]),
        (500, [0.18, 0.09, 0.036, 0.018]),
        (1000, [0.26, 0.12, 0.048, 0.024]),
        (1999.5, WET),
        (2000, [0.4, 0.17, 0.07, 0.035]),
    ],
)
def test_rainfall_selects_the_decay_rates(rain, rates):
    result = run({"landfill.climate": REMOVE, "landfill.precipitation_mm": rain})
    assert result.years[6].generation_m3_per_h == pytest.approx(plain_gas(2012, rates=rates))


def test_the_sites_own_composition_is_sorted_into_classes():
    shares = {"food": 0.4, "nappies": 0.1, "garden": 0.05, "toilet_paper": 0.05, "paper": 0.1}
    shares |= {"textiles": 0.05, "wood": 0.02, "rubber_leather": 0.01, "plastics": 0.22}
    composition = [{"type": kind, "fraction": share} for kind, share in shares.items()]
    result = run({"landfill.department": "Cauca", "landfill.composition": composition})
    classes = [(1, 0.4 * 70 + 0.02 * 112), (0.1, 103.25), (1, 18.6 + 5.6), (0.03, 200)]
    assert result.years[6].generation_m3_per_h == pytest.approx(plain_gas(2012, classes))


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"landfill.depth_m": 5}, 1),
        ({"landfill.depth_m": 4.9}, 0.8),
        ({"landfill.management": "unmanaged"}, 0.8),
        ({"landfill.management": "semi_aerobic"}, 0.5),
        ({"landfill.management": "unknown", "landfill.depth_m": 3}, 0.4),
        ({"landfill.fire": {"area": 0.3, "severity": "low"}}, 0.9),
        ({"landfill.fire": {"area": 0.3, "severity": "medium"}}, 0.8),
        ({"landfill.fire": {"area": 0.3, "severity": "severe"}}, 0.7),
        ({"landfill.department": " NARINO", "landfill.climate": "Húmedo"}, 1),
    ],
)
def test_management_and_fires_scale_the_gas(changes, factor):
    assert run(changes).years[6].generation_m3_per_h == pytest.approx(factor * plain_gas(2012))


@pytest.mark.parametrize(
    ("changes", "efficiency"),
    [
        ({"landfill.management": "unmanaged"}, 0.56),
        ({"landfill.management": "unknown"}, 0.56),
        ({"landfill.management": "semi_aerobic"}, 0.66),
        ({"landfill.depth_m": 6}, 0.53),
        ({"collection.coverage": 1, "collection.cover": {"final": 0.75}}, 0.80),
        ({"collection.lined": 0.2}, 0.63),
        ({"collection.compacted": False}, 0.64),
        ({"collection.focused_tipping": False}, 0.63),
        ({"collection.leachate_seeps": "after_rain"}, 0.58),
        ({"collection.leachate_seeps": "persistent"}, 0.50),
        ({"collection.leachate_seeps": "persistent", "landfill.climate": "dry"}, 0.63),
        ({"collection.leachate_seeps": "after_rain", "landfill.climate": "very_wet"}, 0.56),
    ],
)
def test_each_site_question_discounts_the_efficiency(changes, efficiency):
    assert run(changes).collection_efficiency == efficiency


def test_disposal_from_a_volume_and_from_growth_alone():
    disposal = {"opening_year": 2006, "closure_year": 2009, "recent_year": 2008, "growth": 0.1}
    changes = {**FIGURE_2, "landfill.disposal": disposal | {"recent_waste_t": 1210}}
    assert [y.waste_t for y in run(changes).years[:5]] == pytest.approx([1000, 1100, 1210, 1331, 0])
    changes["landfill.disposal"] |= {"waste_in_place_m3": 2825, "density_t_per_m3": 0.8}
    assert [y.waste_t for y in run(changes).years[:5]] == pytest.approx([500, 550, 1210, 1331, 0])


def test_a_listed_year_replaces_its_estimate_and_is_held_against_the_waste_in_place():
    result = run({**FIGURE_2, "landfill.waste_by_year_t": {"2007": 50_000}})
    expected = [110_600, 50_000, 113_940]
    assert [y.waste_t for y in result.years[:3]] == pytest.approx(expected, rel=1e-4)
    assert "576,180 t are said to be in place" in result.notices[0]


def test_the_fit_matches_each_measurement_and_carries_the_last_forward():
    result = run({MEASURED: {"2010": 500, "2012": 900}, "collection.efficiency_by_year.2014": 0.7})
    first, last = 500 / plain_gas(2010), 900 / plain_gas(2012)
    fitted = [y.collection_efficiency for y in result.years[2:10]]
    assert fitted == pytest.approx([0, 0.66, first, first, last, last, 0.7, last])
    assert result.years[6].recovery_m3_per_h == pytest.approx(900)
    assert [y.actual_recovery_m3_per_h for y in result.years[4:7]] == [500, None, 900]


def test_the_overall_fit_is_least_squares_over_years_not_shown_too():
    changes = {MEASURED: {"2010": 500, "2012": 900}, "years": [2020, 2021]}
    a, b = plain_gas(2010), plain_gas(2012)
    fitted = run({**changes, "collection.fit": "overall"}).years[0].collection_efficiency
    assert fitted == pytest.approx((500 * a + 900 * b) / (a * a + b * b))
    assert run({**changes, "collection.fit": "none"}).years[0].collection_efficiency == 0.66


def test_the_fit_never_recovers_more_than_is_generated():
    result = run({MEASURED: {"2010": 5000}})
    assert result.years[5].collection_efficiency == 1
    assert "More gas was measured in 2010" in result.notices[0]


def test_measurements_make_the_site_questions_unnecessary():
    result = run({"collection": {"start_year": 2010}, MEASURED: {"2010": 500}})
    assert result.collection_efficiency is None
    assert result.years[4].recovery_m3_per_h == pytest.approx(500)


def test_the_baseline_comes_off_the_reductions_down_to_zero():
    baseline = {"collection.baseline_recovery_m3_per_h": {"2010": 100, "2011": 9000}}
    result = run({**baseline, "years": [2010, 2011], "parameters.gwp_methane": 28})
    expected = (0.66 * plain_gas(2010) - 100) * 0.5 * 8760 * 0.000716 * 28
    assert [y.reduction_tco2e for y in result.years] == pytest.approx([expected, 0])
    assert result.total_tco2e == result.workings.total.value == pytest.approx(expected)


def test_without_collection_recovery_is_unknown_not_zero():
    result = run({"collection": REMOVE, "years": [2012, 2012]})
    assert result.to_dict()["years"][0]["recovery_m3_per_h"] is None
    assert result.total_of == "generation_tco2e"
    assert result.total_tco2e == pytest.approx(plain_gas(2012) * 0.5 * 8760 * 0.000716 * 21)


def disposal(**fields):
    return {**FIGURE_2, "landfill.disposal": FIGURE_2["landfill.disposal"] | fields}


@pytest.mark.parametrize(
    ("changes", "code", "field"),
    [
        ({"landfill.department": "Cauca"}, "no_composition", "landfill/department"),
        ({"landfill.precipitation_mm": 700}, "climate_differs", "landfill/climate"),
        ({"landfill.climate": REMOVE}, "needed", "landfill/climate"),
        ({"landfill.waste_by_year_t": REMOVE}, "needed", "landfill/waste_by_year_t"),
        ({"landfill.fire.area": 0.2}, "needed", "landfill/fire/severity"),
        ({"landfill.fire.severity": "low"}, "needed", "landfill/fire/area"),
        ({"collection.lined": REMOVE}, "needed", "collection/lined"),
        ({"collection.start_year": REMOVE}, "needed", "collection/start_year"),
        ({"collection.cover.final": 0.1}, "shares_above_whole", "collection/cover"),
        ({MEASURED: {"2010": 0}}, "zero_measured", "collection/actual_recovery_m3_per_h/2010"),
        ({MEASURED: {"2008": 90}}, "before", "collection/actual_recovery_m3_per_h/2008"),
        (
            {MEASURED: {"2006": 90}, "collection.start_year": 2006},
            "no_gas_yet",
            "collection/actual_recovery_m3_per_h/2006",
        ),
        ({"years": [2006, 2106]}, "too_many_years", "years"),
        ({"years": [2045, 2006]}, "not_a_span", "years"),
        (disposal(growth=None), "needed", "landfill/disposal/growth"),
        (disposal(closure_year=None), "needed", "landfill/disposal/closure_year"),
        (disposal(closure_year=2008), "before", "landfill/disposal/closure_year"),
        (disposal(waste_in_place_t=9), "too_little_in_place", "landfill/disposal/waste_in_place_t"),
        (
            disposal(waste_in_place_t=None, waste_in_place_m3=9e5),
            "needed",
            "landfill/disposal/density_t_per_m3",
        ),
        (
            {**FIGURE_2, "landfill.waste_by_year_t": {"2019": 1}},
            "closed",
            "landfill/waste_by_year_t/2019",
        ),
    ],
)
def test_unusable_input_is_located(changes, code, field):
    with pytest.raises(InputError) as raised:
        run(changes)
    (problem,) = raised.value.problems
    assert (problem.code, problem.pointer) == (f"forecast.{code}", f"/{field}")
    assert str(raised.value).startswith(f"<mapping>:{problem.line}: ")
