"""Tanks with several sources or runs, ineligible material, and entries that contradict others."""

import pytest
from pytest import approx

import dictamen
from support import HALOCARBON, REMOVE, edited, figure, load

# The example's total, and what 1 kg of its third container earns under scenarios 5 and 6.
TOTAL = 8852.976156
BANK_KG, SCRAP_KG = (0.975 * rate * 1.76 for rate in (0.65, 1))
TANK = load(HALOCARBON)["containers"][2]


def check(changes, *added):
    dossier = edited(load(HALOCARBON), changes)
    dossier["containers"] += added
    return dictamen.check(dossier, base=HALOCARBON)


def faults(result):
    return {(f.rule.partition("/")[2], f.subject) for f in result.to_fix}


def second_source(mass_kg, **changes):
    own = {"id": "C-3b", "scenario": 6, "net_mass_kg": mass_kg, "end_of_life_evidence": "scrapping"}
    return edited(TANK, own | {"recovered_date": REMOVE} | changes)


@pytest.mark.parametrize("fill", [TANK["fill"], REMOVE])
def test_a_tank_with_two_sources_has_one_fill_level(fill):
    result = check({"containers.2.net_mass_kg": 500}, second_source(320, fill=fill))
    assert result.opinion == "pass"
    level = (820 - 0.0385 * 900) / ((1.21 - 0.0385) * 900)
    assert figure(result, "Fill_liquid", container="C-3b") == approx(level)
    assert result.reductions.total_tco2e == approx(TOTAL + 320 * (SCRAP_KG - BANK_KG))


def test_one_certificate_bounds_a_tank_of_unknown_volume():
    changes = {
        "containers.2.net_mass_kg": 500,
        "containers.2.fill": REMOVE,
        "claim": {"total_tco2e": 1},
    }
    assert check(changes, second_source(320, fill=REMOVE)).opinion == "pass"


def test_sources_that_overfill_their_tank_fail():
    result = check({"certificates.0.total_mass_kg": 2380}, second_source(320))
    assert faults(result) == {("destroyed-once", "C-3b")}


def test_a_tank_has_one_volume():
    other = second_source(320, **{"fill.volume_l": 450})
    assert ("destroyed-once", "C-3b") in faults(check({"containers.2.net_mass_kg": 500}, other))


def second_run(**changes):
    run = {"id": "C-3b", "net_mass_kg": 410, "certificate": "CD-2023-003"}
    return edited(TANK, run | {"destruction_date": "2023-03-06"} | changes)


TWO_RUNS = {
    "containers.2.net_mass_kg": 410,
    "certificates.0.total_mass_kg": 1650,
    "certificates.1.total_mass_kg": 1456,
    "certificates.1.serial_numbers": ["SYN-4103", "SYN-4105", "SYN-4106", "SYN-4107"],
    "certificates.1.material": "R-22, R-134a, R-404A, R-410A",
    "claim.by_year": REMOVE,
}


def test_a_tank_fed_in_two_runs_earns_what_it_would_in_one():
    result = check(TWO_RUNS, second_run())
    assert result.opinion == "pass"
    assert result.reductions.total_tco2e == approx(TOTAL)


def test_runs_on_two_certificates_need_a_volume_or_a_refill():
    changes = TWO_RUNS | {"containers.2.fill": REMOVE, "claim.total_tco2e": 1}
    result = check(changes, second_run(fill=REMOVE))
    assert (result.opinion, faults(result)) == ("incomplete", {("destroyed-once", "C-3b")})


def test_splitting_a_tank_by_species_does_not_lift_its_vapour_risk(destroy):
    fill = {"volume_l": 1000, "liquid_density_kg_per_l": 1.1, "vapor_density_kg_per_l": 0.1}
    tank = {"serial_number": "T", "destruction_date": "2022-03-01", "scenario": 6, "fill": fill}
    result = destroy(
        tank | {"net_mass_kg": 100, "composition": "R-11"},
        tank | {"net_mass_kg": 300, "composition": {"R-12": 0.8, "R-290": 0.2}},
    )
    assert figure(result, "w_HP", container="C-1") == approx(60 / 400)
    assert [figure(result, "VR", container=name) for name in ("C-1", "C-2")] == [0.05, 0.05]


@pytest.mark.parametrize(
    ("material", "rule"),
    [
        ({"composition": "R-123"}, None),
        ({"use": "foam_blowing_agent"}, "no-foam"),
        ({"origin_country": "GT"}, "mexican-origin"),
        ({"composition": "R-12", "scenario": 11}, "eligible-source"),
        ({"composition": "R-22", "scenario": 5, "recovered_date": "2022-08-01"}, "bank-cut-off"),
    ],
)
def test_ineligible_material_fails_only_a_claim_that_may_count_it(material, rule):
    changes = {
        "certificates.0.total_mass_kg": 2160,
        "certificates.0.serial_numbers": [f"SYN-410{n}" for n in (1, 2, 3, 4, 8)],
    }
    cylinder = {"id": "C-8", "serial_number": "SYN-4108", "net_mass_kg": 100}
    cylinder |= {"certificate": "CD-2022-014", "destruction_date": "2022-09-12", **material}
    honest = check(changes, cylinder)
    assert honest.opinion == "pass"
    assert honest.reductions.total_tco2e == approx(TOTAL - 0.1 * 7.5)
    greedy = check(changes | {"claim": {"total_tco2e": 8900}}, cylinder)
    assert (rule, "C-8") in faults(greedy) if rule else not faults(greedy)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"certificates.0.material": "HCFC-22"}, "certificate-material"),
        ({"certificates.1.material": "HFC-134a, R-404A"}, "certificate-material"),
        ({"containers.5.scenario": 6}, "scenario-fits"),
        ({"containers.6.scenario": 6}, "scenario-fits"),
        ({"containers.3.fill.liquid_density_kg_per_l": 1090}, "densities-possible"),
        ({"containers.3.fill.volume_l": 600_000}, "fill-has-liquid"),
        ({"containers.1.stock.start_kg": 470_000}, "stock-loss-possible"),
        ({"containers.1.stock.years": 0.5}, "stock-loss-usual"),
        ({"containers.3.fill.liquid_density_kg_per_l": 0.9}, "liquid-density-usual"),
    ],
)
def test_a_contradiction_is_named(changes, rule):
    result = check(changes)
    assert f"car-halocarbon/{rule}" in {f.rule for f in (*result.to_fix, *result.advisories)}


@pytest.mark.parametrize(
    "changes",
    [
        {"containers.6.service_cylinders": 94, "containers.6.high_boiling_residue": 0.04},
        {"certificates.0.total_mass_kg": 2070},
        {
            "containers.0.moisture_of_saturation": REMOVE,
            "containers.0.moisture_ppm": 18,
            "containers.0.moisture_saturation_ppm": 76,
        },
    ],
)
def test_an_honest_entry_passes(changes):
    assert check(changes | {"claim": {"total_tco2e": 8846}}).opinion == "pass"
