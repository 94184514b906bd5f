"""Expected tonnes are worked from the protocol's tables for 1,000 kg, so a GWP is a tonnage."""

import json

import pytest
from pytest import approx

import dictamen
from support import FIXTURES, example, figure, findings, status

STOCK = {"start_kg": 1250, "end_kg": 1000, "years": 5}
BEFORE, AFTER = {"recovered_date": "2021-06-15"}, {"recovered_date": "2021-06-17"}


def reading(result, name):
    return next((applied for applied in result.readings if applied.id == name), None)


def test_the_case_matches_to_its_last_digit():
    folder = FIXTURES / "cases" / "halocarbon"
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    result = dictamen.check(folder)
    assert result.opinion == "incomplete"
    assert result.reductions.by_year == {2022: approx(expected["total_tco2e"], abs=5e-4)}
    for symbol, value in expected["figures"].items():
        assert figure(result, symbol) == approx(value, abs=5e-5)
    assert "consultation presentation" in result.notices[0]


@pytest.mark.parametrize(
    ("scenario", "species", "extra", "baseline"),
    [
        (1, "CFC-12", {}, 6298.5),  # 10,200 × 0.65 × 0.95
        (2, "CFC-113", {}, 3593.85),  # 5,820 × 0.65 × 0.95
        (3, "CFC-114", {}, 5304.325),  # 8,590 × 0.65 × 0.95
        (4, "CFC-11", {"stock": STOCK}, 1593.72),  # 4,660 × (1 − 0.8²) × 0.95
        (5, "HCFC-22", BEFORE, 1086.8),  # 1,760 × 0.65 × 0.95
        (6, "CFC-12", {}, 9690),  # 10,200 × 0.95
        (7, "HFC-134a", {}, 456.95),  # 1,300 × 0.37 × 0.95
        (8, "HFC-143a", {}, 3784.8),  # 4,800 × 0.83 × 0.95
        (9, "HFC-125", {}, 2108.05),  # 3,170 × 0.70 × 0.95
        (10, "HCFC-22", {}, 367.84),  # 1,760 × 0.22 × 0.95
        (11, "HFC-32", {}, 643.15),  # 677 × 0.95
        (1, "CFC-12", {"stock": STOCK}, 3488.4),  # 10,200 × 0.36 × 0.95
    ],
)
def test_baseline_of_each_scenario(destroy, scenario, species, extra, baseline):
    result = destroy({"scenario": scenario, "composition": {species: 1}, **extra})
    assert figure(result, "BE") == approx(baseline)
    assert figure(result, "BE_i", container="C-1", species=species) == approx(baseline)


@pytest.mark.parametrize(
    ("scenario", "species", "extra", "substitutes"),
    [
        (1, "CFC-12", {}, 178.1),  # 1,300 × 0.137
        (2, "CFC-11", {}, 178.1),
        (3, "CFC-114", {}, 178.1),
        (4, "CFC-11", {"stock": STOCK}, 0),
        (5, "HCFC-22", BEFORE, 0),
        (5, "HFC-125", BEFORE, 0),
        (5, "HCFC-22", AFTER, 391.546),  # 2,858 × 0.137
        (5, "HCFC-22", {"recovered_date": "2021-06-16"}, 391.546),
        (5, "HFC-125", AFTER, 434.29),  # 3,170 × 0.137
        (5, "R-410A", AFTER, 263.5195),  # (677 + 3,170) / 2 × 0.137
        (6, "CFC-12", {}, 0),
        (7, "HCFC-22", {}, 0.54),  # 12 × 0.045
        (8, "HCFC-22", {}, 1.95),
        (9, "HCFC-22", {}, 1.38),
        (10, "HCFC-22", {}, 0.63),
        (8, "HCFC-22", {"stock": {"start_kg": 1250, "end_kg": 1000, "years": 1}}, 2.4),
        (11, "HFC-134a", {}, 0),
    ],
)
def test_each_row_of_the_substitutes_table(destroy, scenario, species, extra, substitutes):
    result = destroy({"scenario": scenario, "composition": {species: 1}, **extra})
    assert figure(result, "Sub_refr") == approx(substitutes)


def test_residue_and_ineligible_material_earn_nothing_but_are_transported(destroy):
    mixture = {"CFC-12": 0.5, "HCFC-22": 0.25, "HCFC-123": 0.25}
    result = destroy({"scenario": 1, "composition": mixture, "high_boiling_residue": 0.2})
    assert figure(result, "Q_refr", container="C-1", species="CFC-12") == approx(400)
    assert figure(result, "Tr_Dest") == approx(7.5)
    assert result.reductions.total_tco2e == approx(2519.4 - 71.24 - 7.5)
    assert status(result, "car-halocarbon/species-outside-source") == "fail"


@pytest.mark.parametrize(
    ("blend", "pure_kg"),
    [
        ("R-404A", {"HFC-125": 440, "HFC-143a": 520, "HFC-134a": 40}),
        ("r407c", {"HFC-32": 230, "HFC-125": 250, "HFC-134a": 520}),
        ("HFC-410A", {"HFC-32": 500, "HFC-125": 500}),
        ("R-507A", {"HFC-125": 500, "HFC-143a": 500}),
        ("R 507", {"HFC-125": 500, "HFC-143a": 500}),
        ("R-500", {"CFC-12": 738}),
        ("R-502", {"HCFC-22": 488}),
        *((name, {"CFC-12": 1000}) for name in ("R-12", "R12", "cfc 12", "Freón 12", "R–12")),
        ("R-134A", {"HFC-134a": 1000}),
        *((name, {}) for name in ("R-134", "HFC-12", "R-114a", "R-499A")),
        ("R-409A", {"HCFC-22": 600}),
        ("R-438A", {"HFC-32": 85, "HFC-125": 450, "HFC-134a": 442}),
    ],
)
def test_blends_and_spellings(destroy, blend, pure_kg):
    result = destroy({"scenario": 6, "composition": {blend: 1}})
    found = {f.scope["species"]: f.value for f in result.figures if f.symbol == "Q_refr"}
    assert found == approx(pure_kg)


def test_a_blend_and_one_of_its_species_add_up(destroy):
    result = destroy({"scenario": 6, "composition": {"R-410A": 0.8, "R-32": 0.2}})
    assert figure(result, "Q_refr", container="C-1", species="HFC-32") == approx(600)


def test_one_species_under_two_spellings_is_refused(destroy):
    result = destroy({"scenario": 6, "composition": {"CFC-12": 0.5, "R12": 0.5}})
    (problem,) = result.problems
    assert problem.pointer == "/containers/0/composition/R12"
    assert "same substance" in problem.cause


def test_a_composition_above_one_fails_and_credits_no_more_than_the_net_mass(destroy):
    result = destroy({"scenario": 6, "composition": {"CFC-12": 0.9, "CFC-11": 0.6}})
    assert status(result, "car-halocarbon/composition-total") == "fail"
    assert figure(result, "Q_refr", container="C-1", species="CFC-12") == approx(600)
    assert figure(result, "Q_refr", container="C-1", species="CFC-11") == approx(400)


def test_a_stock_that_grew_earns_nothing(destroy):
    stock = {"start_kg": 900, "end_kg": 1000, "years": 2}
    assert figure(destroy({"scenario": 4, "composition": "R-11", "stock": stock}), "BE") == 0


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({"net_mass_kg": None}, "net_mass_kg"),
        ({"high_boiling_residue": None}, "high_boiling_residue"),
        ({"composition": None}, "composition"),
        ({"composition": {}}, "composition"),
        ({"scenario": None}, "scenario"),
        ({"scenario": 5}, "recovered_date"),
        ({"scenario": 4, "composition": "R-11"}, "stock"),
        ({"scenario": 9, "retrofit_system": "other"}, "stock"),
        ({"stock": {"start_kg": 1250, "end_kg": 1000}}, "stock/years"),
    ],
)
def test_an_absent_input_leaves_the_total_unknown_and_is_asked_for(destroy, changes, wanted):
    result = destroy({"scenario": 6, "composition": "R-22", **changes})
    assert result.reductions is None
    (finding,) = findings(result, "common/reductions-computed")
    assert (finding.status, finding.pointers) == ("missing", [f"/containers/0/{wanted}"])


def test_chillers_under_both_readings(destroy):
    applied = reading(destroy({"scenario": 10, "composition": "R-22"}), "chiller-rate")
    assert applied.reading_tco2e == approx(367.84 - 0.63 - 7.5)
    assert applied.alternative_tco2e == approx(702.24 - 0.63 - 7.5)


def test_ten_years_of_substitute_leaks_turn_a_recent_bank_negative(destroy):
    result = destroy({"scenario": 5, "composition": "R-22", **AFTER})
    applied = reading(result, "substitute-leak")
    assert applied.reading_tco2e == approx(1086.8 - 391.546 - 7.5)
    assert applied.alternative_tco2e == approx(1086.8 - 2858 * (1 - 0.863**10) - 7.5)
    assert status(result, "car-halocarbon/substitute-outweighs") == "fail"


def test_readings_that_do_not_touch_the_dossier_are_not_listed(destroy):
    result = destroy({"scenario": 6, "composition": "R-22"})
    assert [applied.id for applied in result.readings if applied.alternative] == []


def test_each_alternative_changes_only_the_containers_that_it_touches():
    result = dictamen.check(example("car-mx-halocarbon@1.0", "verification"))
    changes = {
        a.id: a.alternative_tco2e - a.reading_tco2e for a in result.readings if a.alternative
    }
    more_leaks = (
        450 * 0.97 * 0.98 * 1.3 * (1 - 0.863**10 - 0.137)
        + 340 * 0.985 * 0.012 * (1 - 0.8375**10 - 0.1625)
        + 610 * 0.99 * 0.012 * (1 - 0.9475**10 - 0.0525)
    )
    assert changes == {
        "chiller-rate": approx(610 * 0.99 * 1.3 * 0.20),
        "substitute-leak": approx(-more_leaks),
        "vapor-risk-no-row": approx(-610 * 0.99 * 1.3 * 0.22 * 0.05),
    }


def test_tonnes_fall_in_the_year_of_destruction(destroy):
    lot = {"scenario": 6, "composition": "R-134a"}
    result = destroy(
        lot | {"destruction_date": "2022-12-31"},
        lot | {"certificate": "CD-1"},
        lot,
        period={"start": "2022-07-01", "end": "2023-06-30"},
        certificates=[{"id": "CD-1", "end_date": "2022-11-05"}],
    )
    assert result.reductions.by_year == {2022: approx(2 * 1227.5), 2023: approx(1227.5)}


def test_without_any_date_the_figures_stand_but_have_no_vintage(destroy):
    result = destroy({"scenario": 6, "composition": "R-134a"}, period={})
    assert (figure(result, "ER"), result.reductions) == (approx(1227.5), None)


def test_no_containers_earn_nothing_and_absent_ones_are_unknown(destroy):
    assert destroy().reductions.total_tco2e == 0
    assert destroy(containers=None).reductions is None


def test_validation_computes_no_reductions(destroy):
    result = destroy({"scenario": 6, "composition": "R-22"}, stage="validation")
    assert (result.reductions_due, result.figures) == (False, [])


def test_the_exhibits_add_up_to_the_figures():
    result = dictamen.check(FIXTURES / "cases" / "halocarbon")
    exhibits = {exhibit.id: exhibit for exhibit in result.exhibits}
    totals = [7, 3804, 10145.4313, 382.7618, 28.53, 9734.139]
    assert exhibits["by_scenario"].total[1:] == approx(totals)
    assert sum(row[3] for row in exhibits["by_species"].rows) == approx(10145.4313)
    first, *steps, last = exhibits["waterfall"].steps
    assert first.value + sum(s.value for s in steps if not s.total) == approx(9734.139)
    assert last.value == approx(9734.139)
