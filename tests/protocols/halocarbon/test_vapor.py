import subprocess
import sys

import pytest
from pytest import approx

from support import example, figure, findings, status

# 1,000 L at these densities hold 100 kg of vapour, and 10 kg more for each 1 % of liquid.
DENSITIES = {"volume_l": 1000, "liquid_density_kg_per_l": 1.1, "vapor_density_kg_per_l": 0.1}
SAMPLED = {"volume_l": 1000, "temperature_c": 20}


def filled(mass_kg, low=0.0, high=0.0, **others):
    composition = {"CFC-11": low, "HC-290": high, **others}
    composition["CFC-12"] = round(1 - sum(composition.values()), 9)
    return {"scenario": 6, "net_mass_kg": mass_kg, "composition": composition, "fill": DENSITIES}


def basis(result):
    (table,) = (exhibit for exhibit in result.exhibits if exhibit.id == "fills")
    return table.rows[0][1].en


@pytest.fixture
def coolprop():
    return pytest.importorskip("CoolProp.CoolProp")


@pytest.mark.parametrize(
    ("mass_kg", "level", "low", "high", "deduction", "matches_a_row"),
    [
        (950, 0.85, 0.2, 0.2, 0, True),
        (801, 0.701, 0.2, 0.2, 0, True),
        (801, 0.701, 0, 0, 0, True),
        (800, 0.70, 0.2, 0.2, 0.02, True),
        (700, 0.60, 0.0101, 0.1001, 0.02, True),
        (700, 0.60, 0.01, 0.2, 0, False),
        (700, 0.60, 0.2, 0.10, 0, False),
        (600, 0.50, 0.2, 0.2, 0.02, True),
        (600, 0.50, 0.2, 0.07, 0, False),
        (599, 0.499, 0.2, 0.2, 0.05, True),
        (400, 0.30, 0.0101, 0.0501, 0.05, True),
        (400, 0.30, 0.01, 0.2, 0, False),
        (400, 0.30, 0.2, 0.05, 0, False),
        (50, -0.05, 0.2, 0.2, 0.05, True),
    ],
)
def test_each_row_and_edge_of_table_5_5(
    destroy, mass_kg, level, low, high, deduction, matches_a_row
):
    result = destroy(filled(mass_kg, low, high))
    undeducted = mass_kg * (low * 4.66 + (1 - low - high) * 10.2)
    assert figure(result, "Fill_liquid", container="C-1") == approx(level)
    assert figure(result, "VR", container="C-1") == deduction
    assert figure(result, "BE") == approx(undeducted * (1 - deduction))
    alternatives = [r.alternative_tco2e for r in result.readings if r.id == "vapor-risk-no-row"]
    assert alternatives == ([] if matches_a_row else [approx(undeducted * 0.95 - mass_kg * 0.0075)])


@pytest.mark.parametrize(
    ("others", "deduction"),
    [
        ({"CFC-113": 0.02, "HCFC-124": 0.2}, 0.02),
        ({"CFC-113": 0.006, "R11": 0.006, "HCFC-124": 0.06, "R-23": 0.06}, 0.02),
        ({"CFC-113": 0.02, "HCFC-124": 0.07, "R-23": 0.03}, 0),
        ({"CFC-113": 0.02, "something else": 0.2}, 0.02),
        ({"CFC-113": 0.02, "R-502": 0.2}, 0.02),
        ({"CFC-113": 0.02, "HCFC-123": 0.2}, 0),
        ({"CFC-113": 0.02, "HCFC-22": 0.2}, 0),
        ({"CFC-114": 0.02, "HCFC-124": 0.2}, 0),
    ],
)
def test_what_counts_as_low_and_high_pressure(destroy, others, deduction):
    composition = others | {"CFC-12": round(1 - sum(others.values()), 9)}
    result = destroy(filled(700) | {"composition": composition})
    assert figure(result, "VR", container="C-1") == deduction


@pytest.mark.parametrize("rest", [{}, {"HCFC-22": 0.15}])
def test_an_unidentified_or_uncredited_share_is_high_pressure(destroy, rest):
    composition = {"CFC-12": 0.8, "CFC-11": 0.05, **rest}
    result = destroy(filled(700) | {"scenario": 1, "composition": composition})
    assert figure(result, "VR", container="C-1") == 0.02


@pytest.mark.parametrize(
    "fill", [None, {}, {"volume_l": 1000}, DENSITIES | {"vapor_density_kg_per_l": None}]
)
def test_without_whole_fill_data_the_deduction_is_5_percent(destroy, fill):
    assert figure(destroy(filled(950) | {"fill": fill}), "VR", container="C-1") == 0.05


def test_swapped_densities_are_refused(destroy):
    fill = {"liquid_density_kg_per_l": 0.1, "vapor_density_kg_per_l": 1.1}
    (problem,) = destroy({"fill": fill}).problems
    assert problem.pointer == "/containers/0/fill/vapor_density_kg_per_l"


def test_coolprop_supplies_absent_densities(destroy, coolprop):
    # Saturated HFC-134a at 20 °C: 1,225.3 and 27.78 kg/m3.
    result = destroy({"scenario": 6, "composition": "R-134a", "fill": SAMPLED})
    level = (1000 - 27.78) / (1225.3 - 27.78)
    assert figure(result, "Fill_liquid", container="C-1") == approx(level, rel=1e-4)
    assert figure(result, "BE") == approx(1300)
    assert basis(result) == "From CoolProp at the sample temperature"


def test_a_mixture_is_modelled_by_mass_not_by_moles(destroy, coolprop):
    # CoolProp's separate equation for R-410A as one fluid. Equal moles would be 5 % denser.
    liquid, vapor = (coolprop.PropsSI("D", "T", 293.15, "Q", q, "R410A") for q in (0, 1))
    result = destroy({"scenario": 6, "composition": {"R32": 0.5, "R125": 0.5}, "fill": SAMPLED})
    level = (1000 - vapor) / (liquid - vapor)
    assert figure(result, "Fill_liquid", container="C-1") == approx(level, rel=5e-3)


@pytest.mark.parametrize(
    ("composition", "temperature_c"),
    [
        ({"R11": 0.5, "R113": 0.5}, 20),
        ({"R12": 0.9, "oil": 0.1}, 20),
        ({"R12": 0.9}, 20),
        ({"R12": 1}, 293),
        ({"R12": 1}, -300),
        ({"R-410A": 1}, 90),
    ],
)
def test_an_unsupported_mixture_takes_5_percent_and_says_so(
    destroy, coolprop, composition, temperature_c
):
    fill = SAMPLED | {"temperature_c": temperature_c}
    result = destroy({"scenario": 6, "composition": composition, "fill": fill})
    assert figure(result, "VR", container="C-1") == 0.05
    (finding,) = findings(result, "car-halocarbon/fill-data-used")
    assert "does not support" in finding.message


@pytest.mark.parametrize(("liquid", "agreement"), [(1.22, "pass"), (1.1, "fail")])
def test_laboratory_densities_are_used_and_cross_checked(destroy, coolprop, liquid, agreement):
    fill = SAMPLED | {"liquid_density_kg_per_l": liquid, "vapor_density_kg_per_l": 0.028}
    result = destroy({"scenario": 6, "composition": "R-134a", "fill": fill})
    assert figure(result, "Fill_liquid", container="C-1") == approx(0.972 / (liquid - 0.028))
    assert status(result, "car-halocarbon/densities-agree") == agreement
    assert basis(result) == "From the laboratory"


def test_one_density_from_each_source(destroy, coolprop):
    fill = SAMPLED | {"liquid_density_kg_per_l": 1.2}
    result = destroy({"scenario": 6, "composition": "R-134a", "fill": fill})
    level = (1000 - 27.78) / (1200 - 27.78)
    assert figure(result, "Fill_liquid", container="C-1") == approx(level, rel=1e-4)
    assert basis(result) == "One from the laboratory and one from CoolProp"


def test_without_coolprop_tonnes_that_need_it_are_not_computed(destroy, monkeypatch):
    monkeypatch.setitem(sys.modules, "CoolProp", None)
    lot = {"scenario": 6, "composition": "R-134a"}
    result = destroy(lot | {"fill": SAMPLED}, lot | {"fill": SAMPLED | DENSITIES})
    assert [figure(result, "VR", container=name) for name in ("C-1", "C-2")] == [None, 0]
    assert result.reductions is None
    (computed,) = findings(result, "common/reductions-computed")
    assert computed.status == "missing"
    assert "/containers/0/fill/liquid_density_kg_per_l" in computed.pointers
    first, second = findings(result, "car-halocarbon/densities-at-hand")
    assert "CoolProp, which is not installed" in first.message
    assert second.status == "pass"


def test_coolprop_is_not_imported_without_a_sample_temperature():
    folder = str(example("car-mx-halocarbon@1.0", "verification"))
    script = f"import sys, dictamen; dictamen.check({folder!r}); print('CoolProp' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"
