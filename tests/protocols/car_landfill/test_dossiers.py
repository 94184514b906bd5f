"""Whole dossiers: the instructive failures, and the conclusions that a verifier looks for."""

import json

import pytest

import dictamen
from support import FIXTURES, REMOVE, edited, example, findings, load

PROTOCOL = "car-mx-landfill@1.0"


def varied(stage, changes):
    folder = example(PROTOCOL, stage)
    return dictamen.check(edited(load(folder), changes), base=folder)


@pytest.mark.parametrize(
    ("name", "rule"),
    {
        "late-listing": "car-landfill/listing-deadline",
        "overdue-check": "car-landfill/quarterly-field-check",
        "cold-flare": "common/claim-within-materiality",
        "older-flare": "common/claim-within-materiality",
        "wrong-unit": "meter-logs/within-capacity",
    }.items(),
)
def test_each_failing_fixture_fails_for_its_one_reason(name, rule):
    result = dictamen.check(FIXTURES / "failing" / f"car-landfill-{name}")
    assert result.opinion == "fail"
    still_open = [f.rule for f in result.findings if f.status in ("fail", "missing", "error")]
    # A flow above capacity is cut to it, so the claim that rests on a wrong unit fails as well.
    assert still_open == [rule, *["common/claim-within-materiality"] * (name == "wrong-unit")]


@pytest.mark.parametrize("folder", sorted(FIXTURES.glob("faults/car-*")), ids=lambda f: f.name)
def test_ordinary_sites_get_the_answer_that_a_verifier_would_give(folder):
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    result, slack = dictamen.check(folder), expected.get("tolerance", 1e-4)
    total = result.reductions.total_tco2e
    assert result.opinion in expected["opinion"]
    assert total <= expected.get("at_most_tco2e", total) * (1 + slack)
    assert total == pytest.approx(expected.get("total_tco2e", total), rel=slack)


def test_validation_has_no_reductions():
    result = varied("validation", {})
    assert (result.opinion, result.reductions, result.figures) == ("pass", None, [])


@pytest.mark.parametrize(("answer", "expected"), [("yes", "pass"), ("no", "fail")])
def test_an_earlier_device_moves_the_project_to_the_second_scenario(answer, expected):
    changes = {
        "pre_project_devices": [{"id": "old", "type": "open_flare", "capacity_nm3_per_h": 100}],
        "statements.more_than_expansion": {"answer": answer, "evidence": "plan"},
        "statements.earlier_capacity_at_sea_level": {"answer": "yes", "evidence": "plan"},
    }
    conclusions = {c.id: c.status for c in varied("validation", changes).conclusions}
    assert conclusions["first-system"] == "not_applicable"
    assert conclusions["additionality"] == conclusions["eligibility"] == expected


@pytest.mark.parametrize(
    "field",
    ["fuels", "instruments", "pre_project_devices", "regulation.mandates",
     "regulation.non_compliance", "devices.0.supplemental_gas", "instruments.1.checks"],
)  # fmt: skip
def test_an_absent_list_leaves_the_figure_provisional(field):
    result = varied("verification", {field: REMOVE})
    assert (result.opinion, result.reductions.provisional) == ("incomplete", True)


@pytest.mark.parametrize(
    "field",
    ["period", "period.end", "devices", "devices.0.log", "devices.0.type", "devices.0.log.files",
     "lines.0.log.columns.gas_pressure", "devices.1.log", "devices.1.log.columns.power.unit",
     "total_meter.log.columns.methane.unit", "site.synthetic_cover", "electricity"],
)  # fmt: skip
def test_what_the_equations_lack_is_asked_for(field):
    result = varied("verification", {field: REMOVE})
    assert (result.opinion, result.reductions) == ("incomplete", None)
    (finding,) = findings(result, "common/reductions-computed")
    assert any(p.startswith("/" + field.replace(".", "/")) for p in finding.pointers)


def test_an_overdue_check_fails_and_leaves_the_figure_alone():
    result = varied("verification", {"instruments.0.checks.2": REMOVE})
    assert result.opinion == "fail"
    assert result.reductions == varied("verification", {}).reductions


def test_electricity_is_asked_for_before_any_device_is_listed():
    result = varied("verification", {"devices": REMOVE, "electricity": REMOVE})
    (finding,) = findings(result, "car-landfill/electricity-counted")
    assert set(finding.pointers) == {"/electricity/consumed_mwh", "/electricity/grid_tco2_per_mwh"}
