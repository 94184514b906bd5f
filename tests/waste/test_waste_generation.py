"""Methane by year against the sources' equations, written out here as plain sums."""

import math
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dictamen import waste
from dictamen.calc.terms import Term
from dictamen.dossier.base import Dossier
from dictamen.dossier.folder import Folder
from dictamen.quantification.run import Run
from dictamen.rulebook.pack import load_pack
from dictamen.waste.parameters import Defaults, Parameters
from support import FIXTURES, REMOVE, edited, load

SITE = {
    "waste_by_year_t": {"2001": 1000, "2002": 3000},
    "composition": [
        {"type": "food", "fraction": 0.5},
        {"type": "wood", "fraction": 0.2},
        {"type": "inert", "fraction": 0.3},
    ],
    "climate": {"mean_temperature_c": 25, "precipitation_mm": 1500},
    "management": "unmanaged_deep",
    "oxidation": 0.1,
}


class LandfillDossier(Dossier):
    landfill: waste.Landfill = waste.landfill_section()


def start(changes=None, site=SITE, alternatives=(), **fields):
    data = {"format": 1, "protocol": "any", "stage": "verification", "project": {"id": "test"}}
    data |= {"landfill": edited(site, changes or {}), **fields}
    reference = load_pack("landfill-decay").reference
    dossier = LandfillDossier.model_validate(data)
    return Run(dossier, reference, Folder(Path()), frozenset(alternatives))


def plain_methane(history, types, year, *, mcf, delay):
    """Equation 1 of the CDM tool; `types` holds share, DOC, DOCf and k."""
    carbon = sum(
        tonnes * share * doc * docf * math.exp(-k * (year - delay - x)) * (1 - math.exp(-k))
        for x, tonnes in history.items()
        for share, doc, docf, k in types
        if x <= year - delay
    )
    return carbon * mcf * 0.5 * 16 / 12


@given(
    st.dictionaries(st.integers(1995, 2012), st.floats(0, 1e6), min_size=1),
    st.sets(st.integers(1990, 2030), min_size=1, max_size=4),
    st.sampled_from([(waste.CDM, 0, 0.5, 0.5), (waste.IPCC, 1, 0.7, 0.1)]),
)
def test_the_recursion_equals_the_sum_over_deposits(history, years, form):
    method, delay, food_docf, wood_docf = form
    methane = waste.methane_by_year(start({"waste_by_year_t": history}), method, years)
    types = [(0.5, 0.15, food_docf, 0.40), (0.2, 0.43, wood_docf, 0.035)]
    expected = {y: plain_methane(history, types, y, mcf=0.8, delay=delay) for y in years}
    assert {y: t.value for y, t in methane.items()} == pytest.approx(expected)


def test_one_half_life_gives_the_bulk_equations():
    run = start({"half_life_years": 1, "docf": 0.5, "mcf": 1, "waste_by_year_t": {"2001": 1000}})
    methane = waste.methane_by_year(run, waste.IPCC, [2001, 2002, 2003])
    # DOC is 0.161, so 80.5 tC can decompose, half of what is left each year.
    assert [t.value for t in methane.values()] == pytest.approx([0, 80.5 / 3, 80.5 / 6])


def test_site_emissions_take_the_model_correction_and_oxidation():
    types = [(0.5, 0.15, 0.5, 0.40), (0.2, 0.43, 0.5, 0.035)]
    methane = plain_methane({2001: 1000, 2002: 3000}, types, 2004, mcf=0.8, delay=0)
    emissions = waste.cdm_emissions(start(), {2004: Term(21.0)})
    assert emissions[2004].value == pytest.approx(0.9 * 0.9 * 21 * methane)


def test_culiacan_gives_the_reductions_of_its_first_year():
    run = start(site=load(FIXTURES / "cases" / "culiacan")["landfill"])
    emitted = waste.cdm_emissions(run, {2010: Term(21.0)})[2010].value
    assert emitted * 0.45 * 0.98 - 344 * 0.538 * 1.2 == pytest.approx(51527.6, abs=0.05)


def test_methane_by_type_leaves_out_inert_waste():
    by_type = waste.methane_by_type(start(), waste.CDM, [2001])
    food = plain_methane({2001: 1000}, [(0.5, 0.15, 0.5, 0.40)], 2001, mcf=0.8, delay=0)
    assert list(by_type) == ["food", "wood"]
    assert by_type["food"] == pytest.approx({2001: food})


@pytest.mark.parametrize(
    ("temperature", "rain", "evaporation", "food_k"),
    [
        (20.1, 999.9, None, 0.085),
        (20.1, 1000, None, 0.40),
        (28, 1200, 2000, 0.40),
        (20, 1200, 2000, 0.06),
        (20, 800, 800, 0.06),
        (-2, 801, 800, 0.185),
    ],
)
def test_climate_zones_and_their_boundaries(temperature, rain, evaporation, food_k):
    climate = {
        "mean_temperature_c": temperature,
        "precipitation_mm": rain,
        "evapotranspiration_mm": evaporation,
    }
    defaults = Defaults(start({"climate": climate}), waste.CDM)
    assert defaults.rate_per_year(waste.WasteType.FOOD).value == food_k


def test_a_site_on_the_boundary_can_take_the_other_zone():
    run = start({"climate.precipitation_mm": 1000}, alternatives=["decay-climate-boundary"])
    assert Defaults(run, waste.CDM).zone() == "tropical_dry"
    assert run.readings == ["decay-climate-boundary"]


@pytest.mark.parametrize(
    ("changes", "method", "mcf"),
    [
        ({"management": "managed_anaerobic"}, waste.CDM, 1),
        ({"management": "managed_semi_aerobic"}, waste.CDM, 0.5),
        ({"management": "unmanaged", "depth_m": 5}, waste.CDM, 0.8),
        ({"management": "unmanaged", "depth_m": 4.9}, waste.CDM, 0.4),
        ({"management": "unmanaged", "depth_m": 2, "high_water_table": True}, waste.CDM, 0.8),
        ({"management": "uncategorised"}, waste.IPCC, 0.6),
        ({"management": "uncategorised"}, waste.CDM, None),
        ({"management": REMOVE, "mcf": 0.7}, waste.CDM, 0.7),
    ],
)
def test_methane_correction_by_type_of_site(changes, method, mcf):
    assert Parameters(start(changes), method).mcf().value == mcf


@pytest.mark.parametrize(
    ("changes", "needed"),
    [
        ({"climate.mean_temperature_c": 20}, "climate/evapotranspiration_mm"),
        ({"climate.precipitation_mm": REMOVE}, "climate/precipitation_mm"),
        ({"management": REMOVE}, "management"),
        ({"management": "unmanaged"}, "depth_m"),
        ({"composition": []}, "composition"),
        ({"waste_by_year_t": {}}, "waste_by_year_t"),
        ({"composition.0.fraction": REMOVE}, "composition/0/fraction"),
        ({"composition.0.type": REMOVE}, "composition/0/type"),
        ({"composition.0.type": "nappies"}, "composition/0/k"),
        ({"composition.2.doc": 0.1}, "composition/2/k"),
    ],
)
def test_what_is_absent_is_asked_for(changes, needed):
    methane = waste.methane_by_year(start(changes), waste.CDM, [2003])[2003]
    assert (methane.value, methane.pointers()) == (None, [f"/landfill/{needed}"])


def test_a_hole_in_the_history_makes_the_figure_provisional():
    run = start({"waste_by_year_t.2004": 10})
    waste.methane_by_year(run, waste.CDM, [2005])
    assert run.left_out == ["/landfill/waste_by_year_t/2003"]


FOOD = {
    "waste_by_year_t": {"2010": 100_000},
    "composition": [{"type": "food", "fraction": 1}],
    "climate": SITE["climate"],
    "management": "managed_anaerobic",
}
WINTER = {"start": "2011-12-01", "end": "2012-01-31"}


def food_methane(year):
    return plain_methane({2010: 100_000}, [(1, 0.15, 0.5, 0.4)], year, mcf=1, delay=0)


def compared(run, kind):
    details = run.facts["site_yield"][kind].value
    methane, generated = details["site_methane_t"], details["site_generation_t"]
    return details["yield_span"], methane.value, generated.value


def test_metered_methane_meets_the_forecast_for_its_own_days():
    run = start({"composition.0.doc": 0.9}, FOOD, period=WINTER)
    waste.compare_with_yield(run, Term(21.0), metered_t={2011: Term(80.0), 2012: Term(70.0)})
    # The inflated DOC does not lift the ceiling, and only January is over it.
    assert compared(run, "metered") == ("2012", 70, pytest.approx(food_methane(2012) * 31 / 366))
    (chart,) = run.exhibits
    forecast, metered = (series.values[chart.x.index(2011)] for series in chart.series)
    assert (forecast, metered) == pytest.approx((food_methane(2011), 80 * 365 / 31))


def test_displaced_energy_is_not_counted_as_claimed_methane():
    run = start(site=FOOD, period=WINTER, claim={"total_tco2e": 2500})
    waste.compare_with_yield(run, Term(21.0), energy_tco2e={2011: Term(150.0), 2012: Term(250.0)})
    generated = food_methane(2011) * 31 / 365 + food_methane(2012) * 31 / 366
    assert compared(run, "claimed") == ("2011–2012", 100, pytest.approx(generated))


def test_one_implausible_year_shows_under_a_plausible_total():
    claim = {"total_tco2e": 21_000, "by_year": {"2011": 2100, "2012": 18_900}}
    period = {"start": "2011-01-01", "end": "2012-12-31"}
    run = start(site=FOOD, stage="validation", period=period, claim=claim)
    waste.compare_with_yield(run, Term(21.0))
    assert compared(run, "claimed") == ("2012", 900, pytest.approx(food_methane(2012)))


def test_a_year_that_cannot_be_judged_is_not_hidden_by_one_that_passes():
    run = start(site=FOOD, period=WINTER)
    waste.compare_with_yield(run, Term(21.0), metered_t={2011: Term(1.0), 2012: Term(None)})
    assert compared(run, "metered")[:2] == ("2012", None)


def test_without_a_waste_history_nothing_is_compared():
    run = start(site={}, period=WINTER)
    waste.compare_with_yield(run, Term(21.0), metered_t={2011: Term(1e6)})
    assert (run.facts, run.exhibits) == ({"site_yield": {"has_waste_history": False}}, [])
