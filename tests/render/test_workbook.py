"""LibreOffice recalculates each workbook from its formulas alone."""

import io
import subprocess

import openpyxl
import pytest

import dictamen
from dictamen.dossier.pointers import dotted
from dictamen.render.workbook import render_workbook
from support import FIXTURES, HALOCARBON, REMOVE, cli, copy_dossier, edited, example, load

CASES = FIXTURES / "cases"
# A dossier, and an input to change both in it and in its workbook.
CHANGES = [
    (CASES / "culiacan", "landfill/waste_by_year_t/2005", 400_000),
    (CASES / "acm0001-monitored", "adjustment_factor", 0.2),
    (CASES / "car-landfill", "fuels/0/quantity", 90_000),
    (CASES / "cercarbono", "gwp_methane", 21),
    (CASES / "halocarbon", "containers/5/fill/volume_l", 1500),
    (example("cdm-acm0001@11", "validation"), "ex_ante/capture_efficiency", 0.3),
    (example("cdm-acm0001@11", "verification"), "electricity/generated_mwh", 1),
    (example("cdm-acm0001@19", "validation"), "baseline/methane_destroyed_t", 900),
    (example("cdm-acm0001@19", "verification"), "electricity/transmission_loss", 0.05),
    (CASES / "bergama", "electricity/grid_tco2_per_mwh", 0.4),
    (example("car-mx-landfill@1.0", "verification"), "electricity/consumed_mwh", 900),
    (example("cercarbono-de01@1.1", "validation"), "gwp_methane", 21),
    (example("cercarbono-de01@1.1", "verification"), "gwp_methane", 21),
    (HALOCARBON, "containers/1/stock/end_kg", 400),
]


def opened(result, **options):
    """Without the re-performed days, which are most of its cells and have their own tests."""
    if result.workings:
        result.workings.reperform = None
    return openpyxl.load_workbook(io.BytesIO(render_workbook([result])), **options)


def total(book):
    ((sheet, cell),) = book.defined_names["total_tco2e"].destinations
    return book[sheet][cell.replace("$", "")].value


def recalculated(books, soffice, folder):
    """Saving through openpyxl drops every cached value."""
    for index, book in enumerate(books):
        book.save(folder / f"{index}.xlsx")
    assert total(openpyxl.load_workbook(folder / "0.xlsx", data_only=True)) is None
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=600)
    paths = (folder / "out" / f"{index}.xlsx" for index in range(len(books)))
    return [openpyxl.load_workbook(path, data_only=True) for path in paths]


def figures(book):
    return [row[2] for row in book["Calculation"].iter_rows(min_row=4, values_only=True)]


def test_formulas_give_the_engines_figures_before_and_after_a_change(soffice, tmp_path):
    books, cached, totals = [], [], []
    for folder, field, value in CHANGES:
        result = dictamen.check(folder)
        changed = dictamen.check(
            edited(load(folder), {field.replace("/", "."): value}), base=folder
        )
        assert changed.reductions.total_tco2e != pytest.approx(result.reductions.total_tco2e)
        book = opened(result)
        (row,) = (r for r in book["Inputs"].iter_rows() if r[4].value == dotted(f"/{field}"))
        row[2].value = value
        books += [opened(result), book]
        cached.append(opened(result, data_only=True))
        totals += [result.reductions, changed.reductions]
    fresh = recalculated(books, soffice, tmp_path)
    assert [total(book) for book in fresh] == pytest.approx(
        [r.total_tco2e for r in totals], rel=1e-9
    )
    for before, after in zip(cached, fresh[::2], strict=True):
        assert figures(after) == pytest.approx(figures(before), rel=1e-9, abs=1e-9)
    for book, reductions in zip(fresh, totals, strict=True):
        summary = {row[0]: row[1] for row in book["Summary"].iter_rows(values_only=True)}
        assert summary["In whole tonnes by vintage, tCO2e"] == reductions.creditable_tco2e


def test_a_missing_input_is_not_zero_and_many_containers_fit_in_formulas(soffice, tmp_path):
    case = load(CASES / "halocarbon")
    lacking = dictamen.check(edited(case, {"containers.0.net_mass_kg": REMOVE}))
    many = [{**c, "id": f"{c['id']}-{n}"} for n in range(60) for c in case["containers"]]
    large = opened(dictamen.check(edited(case, {"containers": many})))
    formulas = [cell for cell in figures(large) if isinstance(cell, str)]
    assert max(map(len, formulas)) < 8192
    assert max(formula.count(",") for formula in formulas) < 255
    first, second = recalculated([opened(lacking), large], soffice, tmp_path)
    assert total(first) == "#N/A"
    assert total(second) == pytest.approx(60 * 9734.139, rel=1e-6)


def test_text_never_becomes_a_formula(tmp_path):
    attack = '=HYPERLINK("http://a.test")'
    changes = {"project.name": attack, "devices.0.id": attack}
    path = copy_dossier(CASES / "cercarbono", tmp_path, changes)
    cli("check", path, "--lang", "es", "--output", tmp_path / "libro.xlsx")
    book = openpyxl.load_workbook(tmp_path / "libro.xlsx")
    cells = [
        c for sheet in book for row in sheet.iter_rows() for c in row if attack in str(c.value)
    ]
    assert {cell.data_type for cell in cells} == {"s"}
    assert {"Resumen", "Datos", "Constantes", "Cálculo", "Hallazgos"} <= set(book.sheetnames)


def test_the_same_dossier_gives_the_same_bytes():
    assert len({render_workbook([dictamen.check(HALOCARBON)]) for _ in range(2)}) == 1


@pytest.mark.parametrize("model", ["lmop-colombia", "cdm-fod", "ipcc-fod"])
def test_a_forecasts_workbook_is_live(model, soffice, tmp_path):
    source = FIXTURES / "examples" / "forecasts" / f"{model}.json"
    cli("forecast", source, "--output", tmp_path / "made" / "forecast.xlsx")
    book = openpyxl.load_workbook(tmp_path / "made" / "forecast.xlsx")
    (fresh,) = recalculated([book], soffice, tmp_path)
    assert total(fresh) == pytest.approx(dictamen.forecast(source).workings.total.value, rel=1e-9)


def test_sheets_are_readable_as_opened():
    book = opened(dictamen.check(example("car-mx-landfill@1.0", "verification"), lang="es"))
    assert "Destino de las filas" in book.sheetnames
    assert book["Resultados por mes"]["G4"].number_format == "#,##0.00"
    findings = book["Hallazgos"]
    longest = max(findings["E"][3:], key=lambda cell: len(cell.value))
    assert findings.row_dimensions[longest.row].height >= 30
    assert any(cell.value for cell in findings["H"][3:])
