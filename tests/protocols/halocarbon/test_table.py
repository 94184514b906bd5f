import csv
import datetime as dt
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

import dictamen
from dictamen.protocols.halocarbon.laboratory import split_heading
from support import FIXTURES, edited, example, figure, findings, load

FIXTURE = FIXTURES / "failing" / "halocarbon-wet-container"
HEAD = "id,scenario,net_mass_kg,high_boiling_residue"
# 1,200 kg with 2 % residue, from end-of-life equipment: 90 % CFC-12 and 10 % HCFC-22.
BASELINE = 1200 * 0.98 * (0.9 * 10.2 + 0.1 * 1.76) * 0.95


@pytest.fixture
def tabled(tmp_path):
    def check(content=None, table="table.csv", encoding="utf-8", **changes):
        if content is not None:
            (tmp_path / "table.csv").write_bytes(content.encode(encoding))
        dossier = edited(load(FIXTURE), {"container_table": table, **changes})
        return dictamen.check(dossier, base=tmp_path)

    return check


def test_a_table_gives_what_the_same_containers_give_inline():
    inline = dictamen.check(example("car-mx-halocarbon@1.0", "verification"))
    result = dictamen.check(FIXTURE)
    assert result.reductions.by_year == {2022: approx(inline.reductions.by_year[2022])}
    (finding,) = result.to_fix
    assert [(place.file, place.line) for place in finding.places] == [("containers.csv", 4)]
    assert ("containers.csv", "table") in [(file.path, file.role) for file in result.inputs]


def test_a_workbook_gives_what_its_csv_gives(tabled, tmp_path):
    def typed(cell):
        for parse in (float, dt.date.fromisoformat):
            try:
                return parse(cell)
            except ValueError:
                continue
        return cell or None

    book = openpyxl.Workbook()
    book.active.append(["Contenedores destruidos"])
    for row in csv.reader((FIXTURE / "containers.csv").read_text(encoding="utf-8").splitlines()):
        book.active.append([typed(cell) for cell in row])
    book.save(tmp_path / "table.xlsx")
    result = tabled(table="table.xlsx")
    assert result.reductions == dictamen.check(FIXTURE).reductions
    assert [finding.places[0].line for finding in result.to_fix] == [5]


@pytest.mark.parametrize(
    "content",
    [
        f"{HEAD},R12,r-22,R-11\nA,6,1200,0.02,0.9,0.1,0\n",
        f"{HEAD},composition.CFC-12,composition.HCFC-22\nA,6,1200,2 %,90%,10%\n",
        f"{HEAD},composition\nA,6,1200,0.02,CFC-12: 0.9; R22 = 10 %\n",
        f'{HEAD},composition\nA,6,1200,0.02,"R12: 0,9, R22: 0,1"\n',
        "Inventario\r\n\r\nContenedor;Escenario;Masa neta (kg);Residuo de alta ebullición (%);"
        "R-12 (%);R-22 %\r\nA;6;1.200,0;2,0;90;10\r\nTotal;;1.200,0;;;\r\n",
    ],
)
def test_ways_to_write_one_container(tabled, content):
    result = tabled(content, encoding="cp1252")
    assert figure(result, "BE") == approx(BASELINE)


def test_rows_follow_the_containers_in_the_dossier(tabled):
    inline = [{"id": "first", "scenario": 6}]
    result = tabled(f"{HEAD},composition\nA,6,100,0,R-410A\n", containers=inline)
    assert figure(result, "Q_refr", container="A", species="HFC-32") == 50
    first, second = findings(result, "car-halocarbon/moisture")
    assert (first.places, second.places[0].line) == ([], 2)


def test_a_column_that_is_not_read_is_named(tabled):
    result = tabled(f"{HEAD},R12,Notas\nA,6,100,0,1,abollado\n")
    (finding,) = findings(result, "car-halocarbon/table-columns")
    assert finding.status == "fail"
    assert "Notas" in finding.message


@pytest.mark.parametrize(
    ("content", "line", "column", "cause"),
    [
        (f"{HEAD}\nA,6,100,0\nB,6,heavy,0\n", 3, "net_mass_kg", "heavy"),
        (f"{HEAD}\nA,12,100,0\n", 2, "scenario", "11"),
        (f"{HEAD}\nA,6,-1,0\n", 2, "net_mass_kg", "0"),
        (f"{HEAD},R12\nA,6,100,0,97\n", 2, "R12", "97"),
        (f"{HEAD},R12,CFC-12\nA,6,100,0,0.5,0.5\n", 2, "CFC-12", "same substance"),
        (f"{HEAD},composition\nA,6,100,0,R12: 0.5; R12: 0.5\n", 2, "composition", "same substance"),
        (f"{HEAD},composition\nA,6,100,0,R12; R22\n", 2, "composition", "R12"),
        (f"{HEAD},R12,R12\nA,6,100,0,0.5,0.5\n", 1, None, "More than one column"),
        (f"{HEAD} (%)\nA,6,100,0.04\n", 1, "high_boiling_residue (%)", "percentages or fractions"),
        (f"{HEAD},Volumen del contenedor (L)\nA,6,9,0,0\n", 2, "Volumen del contenedor (L)", "0"),
        (f"{HEAD},destruction_date\nA,6,100,0,05/06/2022\n", 2, "destruction_date", "05/06/2022"),
    ],
)
def test_a_fault_names_its_file_row_and_column(tabled, content, line, column, cause):
    problem = tabled(content).problems[0]
    assert (Path(problem.file).name, problem.line, problem.pointer) == ("table.csv", line, column)
    assert cause in problem.cause


def test_a_setting_settles_ambiguous_dates(tabled):
    content = f"{HEAD},serial_number,destruction_date\nA,6,100,0,S1,05/06/2022\n"
    result = tabled(content, table={"path": "table.csv", "date_order": "dmy"})
    assert "S1/2022-06-05" in [holding.id for holding in result.holdings]


def test_an_absent_table_is_refused(tabled):
    assert [problem.pointer for problem in tabled().problems] == ["/container_table/path"]


def test_many_containers_keep_the_findings_and_summaries_short(tabled):
    serials = [f"S{number}" for number in range(500)]
    rest = "11,10,0,R-134a,20,refrigerant,MX,0.2,origin,laboratory,CD-2022-014,2022-09-13"
    head = (
        "serial_number,scenario,net_mass_kg,HBR,composition,service_cylinders,use,origin_country,"
        "moisture,source_evidence,analysis_evidence,certificate,destruction_date"
    )
    changes = {"certificates.0.serial_numbers": serials, "certificates.0.total_mass_kg": 5000}
    changes["certificates.0.material"] = "R-134a"
    content = "\n".join([head, *(f"{serial},{rest}" for serial in serials)])
    result = tabled(content, claim={"total_tco2e": 6137}, **changes)
    assert result.opinion == "pass"
    assert result.reductions.total_tco2e == approx(5 * (1235 - 7.5))
    seven = dictamen.check(example("car-mx-halocarbon@1.0", "verification"))
    assert len(result.findings) < len(seven.findings)
    long = [e.id for e in result.exhibits if len(getattr(e, "rows", ())) > 11]
    assert long == ["containers"]


def test_the_word_of_in_a_heading_is_no_fahrenheit():
    assert split_heading("Moisture Of Saturation")[1] is None
    assert split_heading("Temperature (oF)")[1] == "°f"


LABORATORY = "Contenedor;Escenario;Peso neto {};HBR {};{};{};R-11 (%)\nA;6;{};{};{};{};{}\n"


@pytest.mark.parametrize(
    "cells",
    [
        ("(kg)", "(%)", "R-12 % p/p", "R-22 % p/p", "1200", "2", "90", "10", "N.D."),
        ("kg", "% p/p", "R-12 (% masa)", "% R-22", "1200", "2,0", "90", "10", "<0,01"),
        ("(t)", "(%)", "CFC-12 wt%", "HCFC-22 (ppm)", "1,2", "<2", "90", "100000", "no detectado"),
        ("", "", "R12", "R22", "1200 kg", "2 %", "90,0 %", "10 % p/p", "< LOD"),
        (
            "(kg)",
            "(%)",
            "Diclorodifluorometano (R-12), %",
            "R-22 [%]",
            "1,2 t",
            "2",
            "90",
            "10",
            "-",
        ),
        (
            "(lb)",
            "(%)",
            "R-12 (% w/w)",
            "R-22 (% en peso)",
            "2645,5471462",
            "2",
            "90",
            "10",
            "trazas",
        ),
    ],
)
def test_a_table_as_a_laboratory_writes_it(tabled, cells):
    result = tabled(LABORATORY.format(*cells))
    assert figure(result, "BE") == approx(BASELINE)
    assert findings(result, "car-halocarbon/table-columns")[0].status == "pass"


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Humedad (ppm)", "57", "pass"),
        ("Humedad", "58 ppm", "fail"),
        ("Agua (mg/kg)", "<10", "pass"),
        ("Humedad (% p/p)", "0.006", "fail"),
    ],
)
def test_moisture_in_ppm_is_held_to_its_saturation_point(tabled, heading, cell, expected):
    result = tabled(f"{HEAD},{heading},Saturación (ppm)\nA,6,100,0,{cell},76\n")
    assert findings(result, "car-halocarbon/moisture-ppm")[0].status == expected


def test_densities_are_converted(tabled):
    head = f"{HEAD},Volumen (m3),Densidad del líquido (kg/m3),Densidad del vapor"
    result = tabled(f"{head}\nA,6,700,0,1,1100,0.1 g/mL\n")
    assert figure(result, "Fill_liquid", container="A") == approx(0.6)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f"{HEAD},R-12 (% mol)\nA,6,100,0,90\n", "by moles"),
        (f"{HEAD}\nA,6,100 L,0\n", "not a unit"),
        (f"{HEAD}\nA,6,<100,0\n", "<100"),
        ("id,scenario\n" + "A,6\n" * 50_001, "50,000"),
    ],
    ids=["moles", "unit", "limit of detection", "rows"],
)
def test_what_a_laboratory_table_cannot_mean_is_refused(tabled, content, cause):
    assert cause in tabled(content).problems[0].cause
