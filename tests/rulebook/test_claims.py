"""The claim against the recomputed figure, on a case whose total is 9,734.139 t."""

import dataclasses

import pytest

import dictamen
from dictamen.rulebook.pack import load_pack
from support import FIXTURES, HALOCARBON, edited, load, status

CASE = load(FIXTURES / "cases" / "halocarbon")
CULIACAN = load(FIXTURES / "cases" / "culiacan")


@pytest.mark.parametrize(
    ("claimed", "advisory", "requirement"),
    [
        (9000, "pass", "pass"),
        (9735, "pass", "pass"),
        (9736, "fail", "pass"),
        (9831, "fail", "pass"),
        (9832, "not_applicable", "fail"),
    ],
)
def test_rounding_then_the_default_materiality_of_one_percent(claimed, advisory, requirement):
    result = dictamen.check(edited(CASE, {"claim.total_tco2e": claimed}))
    assert status(result, "common/claim-within-rounding") == advisory
    assert status(result, "common/claim-within-materiality") == requirement
    assert result.claim.difference_tco2e == pytest.approx(claimed - 9734.139, abs=0.001)


@pytest.mark.parametrize(("scale", "share"), [(1, 0.02), (9, 0.01), (14, 0.005)])
def test_cdm_materiality_narrows_with_yearly_size(scale, share):
    # Culiacán destroys about 40,500 t a year, and its power adds 3,000 t whatever the scale.
    waste = {year: t * scale for year, t in CULIACAN["landfill"]["waste_by_year_t"].items()}
    result = dictamen.check(edited(CULIACAN, {"landfill.waste_by_year_t": waste}))
    assert result.claim.materiality == share


def test_a_provisional_figure_still_fails_an_overstated_claim():
    result = dictamen.check(edited(CULIACAN, {"claim": {"total_tco2e": 450_000}}))
    assert result.reductions.provisional
    assert (status(result, "common/claim-within-materiality"), result.opinion) == ("fail", "fail")


def test_creditable_tonnes_are_rounded_down_in_each_year():
    assert dictamen.check(CULIACAN).reductions.creditable_tco2e == 438_106


def test_a_crash_in_the_equations_is_never_a_pass(monkeypatch):
    pack = load_pack("car-mx-halocarbon@1.0")
    broken = dataclasses.replace(pack.protocol, quantify=lambda run: 1 / 0)
    monkeypatch.setitem(pack.__dict__, "protocol", broken)
    result = dictamen.check(HALOCARBON)
    assert (result.opinion, result.exit_code, result.reductions) == ("incomplete", 4, None)
    assert status(result, "common/reductions-computed") == "error"
    assert status(result, "car-halocarbon/project-in-mexico") == "pass"
