import pytest

import dictamen
from support import FIXTURES, REMOVE, edited, example, load, status

EXAMPLE = example("car-mx-halocarbon@1.0", "verification")


def holdings(result):
    return {(holding.kind, holding.id) for holding in result.holdings}


@pytest.mark.parametrize(
    ("name", "failures"),
    [
        ("destroyed-twice", {("destroyed-once", "C-2"), ("certificate-weight", "CD-2022-014")}),
        ("late-bank", {("bank-cut-off", "C-3"), ("common/claim-within-materiality", None)}),
        ("wet-container", {("moisture", "C-3")}),
    ],
)
def test_failing_fixtures(name, failures):
    result = dictamen.check(FIXTURES / "failing" / f"halocarbon-{name}")
    assert result.opinion == "fail"
    assert {(f.rule.removeprefix("car-halocarbon/"), f.subject) for f in result.to_fix} == failures


def test_a_refilled_cylinder_passes_once_its_filling_is_dated():
    changes = {
        "containers.4.serial_number": "SYN-4101",
        "certificates.1.serial_numbers.0": "syn4101",
    }
    dossier = edited(load(EXAMPLE), changes)
    (finding,) = dictamen.check(dossier, base=EXAMPLE).to_fix
    assert (finding.status, finding.pointers[0]) == ("missing", "/containers/4/filled_date")
    refilled = edited(dossier, {"containers.4.filled_date": "2023-01-20"})
    assert dictamen.check(refilled, base=EXAMPLE).opinion == "pass"


def test_a_repeated_id_fails_and_keeps_its_figures_apart(destroy):
    lot = {"id": "A", "scenario": 6, "composition": "R-22"}
    result = destroy(lot, lot)
    assert result.opinion == "fail"
    assert {figure.container for figure in result.figures} == {"A", "A (#2)", None}


def test_holdings_are_global_whatever_their_spelling(destroy):
    def project(facility, certificate, serial, day):
        lot = {"serial_number": serial, "certificate": certificate, "destruction_date": day}
        return holdings(destroy(lot, certificates=[{"id": certificate, "facility": facility}]))

    first = project("Planta Única, S.A.", "CD-7", "000123", "2022-03-01")
    assert first == {("certificate", "PLANTAUNICASA/CD7"), ("container", "123/2022-03-01")}
    assert project("PLANTA UNICA SA", "cd 7", 123, "1 mar 2022") == first
    assert not project("Otra planta", "CD-7", "000123", "2022-08-01") & first


def test_a_local_id_is_no_holding():
    assert holdings(dictamen.check(FIXTURES / "cases" / "halocarbon")) == set()


@pytest.mark.parametrize(
    ("changes", "failures"),
    [
        (
            {
                "period": {"start": "2022-09-12", "end": "2023-09-11"},
                "project.start_date": "2022-06-01",
                "verification": {"start_date": "2024-09-01", "report_date": "2025-09-01"},
            },
            {"verification-start", "verification-report"},
        ),
        ({"verification.report_date": "2023-01-31"}, {"verification-order"}),
    ],
)
def test_moving_dates_does_not_meet_a_deadline(changes, failures):
    result = dictamen.check(edited(load(EXAMPLE), changes), base=EXAMPLE)
    assert result.opinion == "fail"
    assert {f.rule.removeprefix("car-halocarbon/") for f in result.to_fix} == failures


@pytest.mark.parametrize("name", ["C-1", "other", REMOVE])
@pytest.mark.parametrize(("serial", "opinion"), [("SYN-4102", "pass"), ("SYN-4101", "fail")])
def test_the_serial_number_decides_a_repeat_whatever_the_id(name, serial, opinion):
    changes = {
        "containers.1.id": name,
        "containers.1.serial_number": serial,
        "certificates.0.serial_numbers.1": serial,
    }
    assert dictamen.check(edited(load(EXAMPLE), changes), base=EXAMPLE).opinion == opinion


@pytest.mark.parametrize(
    ("material", "expected"),
    [
        ("Freón 12 (usado)", "pass"),
        ("Mezcla de R-11/12/22", "pass"),
        ("r22 y R500", "pass"),
        ("HFC-134a", "fail"),
        ("HCFC-123, lote 12", "fail"),
        ("Refrigerante, contenedor 12", "not_applicable"),
    ],
)
def test_the_certified_material_is_compared_with_what_is_credited(destroy, material, expected):
    lot = {"scenario": 1, "composition": "CFC-12", "certificate": "CD-1"}
    result = destroy(lot, certificates=[{"id": "CD-1", "material": material}])
    assert status(result, "car-halocarbon/certificate-material") == expected
