"""The real design document: its figures, and each inconsistency known in it."""

import json

import pytest

import dictamen
from dictamen.dossier import pointers
from support import FIXTURES, figure, findings, load, status

EXPECTED = json.loads((FIXTURES / "cases/culiacan/expected.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def result():
    return dictamen.check(FIXTURES / "culiacan")


@pytest.mark.parametrize("folder", ["culiacan", "cases/culiacan"])
def test_the_reductions_are_the_independent_ones(folder):
    reductions = dictamen.check(FIXTURES / folder).reductions
    assert reductions.total_tco2e == pytest.approx(EXPECTED["total_tco2e"], rel=1e-6)
    by_year = {str(year): tonnes for year, tonnes in reductions.by_year.items()}
    assert by_year == pytest.approx(EXPECTED["by_year"], abs=0.06)
    assert reductions.creditable_tco2e == 438106


def test_the_published_margins_reproduce(result):
    yearly = [round(figure(result, "EF_OM", year), 3) for year in (2005, 2006, 2007)]
    assert yearly == [0.734, 0.700, 0.672]
    assert figure(result, "CO2_grid", 2005) == pytest.approx(115_777_582, rel=1e-6)
    assert round(figure(result, "EF_OM"), 3) == 0.701
    assert round(figure(result, "EF_CM"), 3) == 0.538


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("acm0001/gas-series-shape", ["0.004", "Nappies", "Rubber and leather", "1.6"]),
        ("common/claim-adds-up", ["427,458", "427,456"]),
        ("acm0001/flaring-implies-efficiency", ["98.4"]),
        ("acm0001/assumed-flare-temperature", ["800", "700"]),
        ("acm0001/assumed-within-specification", ["800", "871"]),
        ("acm0001/irr-recomputed", ["2.3", "declared"]),
        ("acm0001/build-margin-recomputed", ["0.375", "declared"]),
        ("acm0001/estimate-years", ["2019", "14 Jan 2020"]),
        (
            "acm0001/tables-reproduce",
            ["Gas captured (Table 5)", "2.6", "flaring (Table 5)", "20.4"],
        ),
        ("acm0001/tables-agree", ["Methane destroyed: ", "2,414", "2,411"]),
        ("acm0001/input-before-decision", ["Inflation in 2008"]),
    ],
)
def test_each_inconsistency_is_an_advisory(result, rule, words):
    (finding,) = (f for f in findings(result, rule) if f.status == "fail")
    assert finding.severity == "advisory"
    assert [word for word in words if word not in finding.message] == []


def test_the_low_claim_passes_and_the_irr_is_judged_as_declared(result):
    assert status(result, "common/claim-within-materiality") == "pass"
    (finding,) = findings(result, "acm0001/declared-irr")
    assert (finding.status, finding.basis) == ("pass", "declared")


def test_only_what_the_document_leaves_out_is_missing(result):
    open_findings = {
        (f.rule, f.status)
        for f in result.findings
        if f.severity == "requirement" and f.status not in ("pass", "not_applicable")
    }
    assert result.opinion == "incomplete"
    assert open_findings == {
        ("acm0001/host-approval", "missing"),
        ("acm0001/similar-activity-distinct", "missing"),
    }


def test_every_section_has_a_reference_and_every_reference_a_field():
    data = load(FIXTURES / "culiacan")
    references = data.pop("references")
    assert [p for p in references if pointers.resolve(data, p) is None] == []
    plumbing = {"format", "protocol", "stage", "evidence", "statements"}
    assert [name for name in data.keys() - plumbing if f"/{name}" not in references] == []
