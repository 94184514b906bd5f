"""Reported totals without logs. Expected tonnes are multiplied out here."""

import datetime as dt

import openpyxl
import pytest

import dictamen
from support import edited, findings, status

CAR = "car-mx-landfill@1.0"
ROWS = [
    {"period": "ene-11", "gas_nm3": 400_000, "methane_fraction": 0.5, "methane_t": 143.4},
    {"period": "2011-02", "gas_nm3": 300_000, "methane_fraction": 0.52, "methane_t": 60},
    {"period": "March 2011", "gas_nm3": 350_000, "methane_fraction": 0.48, "methane_t": 150},
]
# The lower of each row's two figures: the product, the printed tonnes, the product.
LOWER_T = 400_000 * 0.5 * 0.717e-3 + 60 + 350_000 * 0.48 * 0.717e-3


def check(changes=None, base=".", **options):
    dossier = {
        "format": 1,
        "protocol": CAR,
        "stage": "verification",
        "project": {"id": "synthetic", "start_date": "2010-06-01"},
        "period": {"start": "2011-01-01", "end": "2011-03-31"},
        "site": {"synthetic_cover": True},
        "devices": [{"id": "engine", "type": "rich_burn_engine", "totals": ROWS}],
        "electricity": {"consumed_mwh": 0},
    }
    result = dictamen.check(edited(dossier, changes or {}), base=base, **options)
    assert not [finding.message for finding in result.findings if finding.status == "error"]
    return result


def methane_t(result):
    """Back from the Reserve's reductions: 99.5 % destroyed, a GWP of 21, and 7 % for NOM-083."""
    return result.reductions.total_tco2e / (0.995 * 21 * 0.93)


def questioned(result, rule):
    return [f.subject for f in findings(result, f"totals/{rule}") if f.status == "fail"]


def refusal(result):
    assert result.opinion == "invalid"
    (problem,) = result.problems
    return problem


def test_the_lower_figure_of_each_row_is_used_and_cannot_pass():
    result = check()
    assert methane_t(result) == pytest.approx(LOWER_T)
    assert result.reductions.provisional and "/devices/0/log" in result.reductions.left_out
    (finding,) = findings(result, "totals/backed-by-logs")
    assert (finding.status, finding.decisive) == ("missing", True)
    assert "whether the devices ran while gas flowed" in finding.fix


def test_each_row_that_does_not_multiply_out_is_questioned():
    result = check(lang="es")
    assert questioned(result, "multiply-out") == ["engine, 2011-02", "engine, 2011-03"]
    finding = findings(result, "totals/multiply-out")[1]
    assert "111.85" in finding.message and finding.pointers == ["/devices/0/totals/1"]


def test_rounded_digits_are_not_questioned():
    day = {"period": "2011-01-05", "gas_nm3": 12_900, "methane_fraction": 0.5, "methane_t": 5}
    assert questioned(check({"devices.0.totals": [day]}), "multiply-out") == []


def test_a_row_counts_for_its_days_in_the_period_and_in_each_year():
    row = {"start": "2010-12-22", "end": "2011-01-30", "methane_t": 400}
    period = {"start": "2010-12-27", "end": "2011-01-31"}
    result = check({"devices.0.totals": [row], "period": period})
    per_tonne = 0.995 * 21 * 0.93
    assert result.reductions.by_year == pytest.approx({2010: 50 * per_tonne, 2011: 300 * per_tonne})
    assert status(result, "totals/within-service") == "fail"
    assert "2011-01-31" in findings(result, "totals/cover-service")[0].message


def test_a_year_means_the_part_of_it_that_is_reported():
    result = check({"devices.0.totals": [{"period": 2011, "methane_t": 90}]})
    assert methane_t(result) == pytest.approx(90)
    assert status(result, "totals/within-service") == "pass"


def test_two_dates_in_one_cell_are_the_rows_days():
    result = check({"devices.0.totals": [{"period": "22/12/2010 - 10/01/2011", "methane_t": 90}]})
    assert methane_t(result) == pytest.approx(45)


def test_a_standby_needs_no_log_unless_its_totals_show_gas():
    def lacks_a_log(gas):
        row = {"period": 2011, "gas_nm3": gas, "methane_fraction": 0.5}
        standby = {"id": "spare", "type": "open_flare", "in_use": False, "totals": [row]}
        result = check(
            {"devices": [{"id": "engine", "type": "rich_burn_engine", "totals": ROWS}, standby]}
        )
        assert methane_t(result) == pytest.approx(LOWER_T)
        return "spare" in [f.subject for f in findings(result, "totals/backed-by-logs")]

    assert (lacks_a_log(0), lacks_a_log(900)) == (False, True)


def test_days_that_the_protocol_bars_earn_nothing():
    barred = {"regulation.mandates": [{"date": "2011-03-02"}]}
    result = check({"devices.0.totals": [{"period": 2011, "methane_t": 90}], **barred})
    assert methane_t(result) == pytest.approx(60)


def test_a_row_without_its_methane_leaves_the_figure_unknown():
    result = check({"devices.0.totals": [ROWS[0], {"period": "2011-02", "gas_nm3": 5}]})
    assert result.reductions is None
    wanted = findings(result, "totals/rows-complete")[0].pointers
    assert wanted[0] == "/devices/0/totals/1/methane_fraction"


@pytest.mark.parametrize(("stated", "taken"), [(0.9, 0.9), (1, 0.995)])
def test_an_efficiency_is_held_to_the_protocols(stated, taken):
    result = check({"devices.0.totals": [{"period": 2011, "methane_t": 90, "efficiency": stated}]})
    assert result.reductions.total_tco2e == pytest.approx(90 * taken * 21 * 0.93)
    assert bool(questioned(result, "allowed-efficiency")) == (stated > taken)


def test_unlikely_rows_are_questioned():
    rows = [ROWS[0], ROWS[0] | {"period": "2011-02"}, ROWS[2] | {"methane_fraction": 0.8}]
    result = check({"devices.0.totals": rows, "devices.0.capacity_nm3_per_h": 560})
    assert "2011-02" in findings(result, "totals/not-repeated")[0].message
    assert questioned(result, "within-capacity") == ["engine, 2011-02"]
    assert questioned(result, "likely-methane") == ["engine, 2011-03"]


@pytest.mark.parametrize(
    ("changes", "words", "pointer"),
    [
        ({"devices.0.totals.1.period": "2011"}, "count twice", "/devices/0/totals/1"),
        ({"devices.0.totals.1.period": "spring"}, "a month", "/devices/0/totals/1/period"),
        (
            {"devices.0.totals.1.period": "1/2/2011 - 2/3/2011"},
            "2011-01-02",
            "/devices/0/totals/1/period",
        ),
        ({"devices.0.totals.1.end": "2011-03-01"}, "is not in", "/devices/0/totals/1/end"),
        ({"lines": [{"id": "L", "feeds": ["engine"]}]}, "on the line", "/devices/0/totals"),
    ],
)
def test_contradictions_are_refused(changes, words, pointer):
    problem = refusal(check(changes))
    assert words in problem.cause and problem.pointer == pointer


def from_table(folder, table):
    return check({"devices.0.totals": None, "devices.0.totals_table": table}, base=folder)


def workbook(folder, **sheets):
    book = openpyxl.Workbook()
    book.active.append(["Synthetic monitoring report"])
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "report.xlsx")


MONTHS = [
    ["Relleno sintético: resumen mensual"],
    [],
    ["Mes", "Biogás", "CH4", "Metano", "Reducciones"],
    [None, "Nm3", "%", "t", "tCO2e"],
    [dt.date(2011, 1, 1), 400_000, 50, 143.4, 2700],
    [dt.date(2011, 2, 1), 300_000, 52, 60, 1100],
    [dt.date(2011, 3, 1), 350_000, 48, 150, 2800],
    [dt.date(2011, 4, 1)],
    ["Total 2011", 1_050_000, None, 353.4, 6600],
]


def test_a_sheet_of_the_developers_workbook_is_found_and_read(tmp_path):
    workbook(tmp_path, Motores=MONTHS)
    result = from_table(tmp_path, "report.xlsx")
    assert methane_t(result) == pytest.approx(LOWER_T)
    (place,) = findings(result, "totals/multiply-out")[1].places
    assert "Motores" in place.file and place.line == 6
    assert "report.xlsx" in [file.path for file in result.inputs]


@pytest.mark.parametrize(
    "text",
    [
        "Año;Mes;Biogás (Nm³);Metano (%);Metano (t)\n2011;Enero;400.000;50,0;143,4\n"
        ";Febrero;300.000;52,0;60\n;Marzo;350.000;48,0;150\n",
        "From,To,LFG Nm3,Methane fraction,CH4 (kg)\n01/01/2011,31/01/2011,400000,0.5,143400\n"
        "01/02/2011,28/02/2011,300000,0.52,60000\n01/03/2011,31/03/2011,350000,0.48,150000\n",
        "Periodo,Biogás Nm3,CH4,CH4 t\n01/01/2011 - 31/01/2011,400000,50,143.4\n"
        "01/02/2011 al 01/03/2011,300000,52,60\n02/03/2011-31/03/2011,350000,48,150\n",
        "Month\tGas (Nm3)\tCH4\ttCH4\nJan-11\t400000\t50%\t143.4\nFeb-11\t300000\t52%\t60\n"
        "Mar-11\t350000\t48%\t150\n",
        "Informe 2011\n\nMes,Biogás,Metano,Metano\n,Nm3,%,t\nEnero,400000,50,143.4\n"
        "Febrero,300000,52,60\nMarzo,350000,48,150\nPromedio,350000,50,117.8\n,1050000,,353.4\n",
        "Month,LFG,wCH4,MD CH4\n,Nm3,m3CH4/m3LFG,tCH4\n201101,400000,0.5,143.4\n"
        "201102,300000,0.52,60\n201103,350000,0.48,150\n1st quarter,1050000,0.5,353.4\n",
        "Periodo;V_t (Nm3);v_CH4,t (%);F_CH4 (t)\n1 al 31 de enero de 2011;400000;50;143.4\n"
        "1 al 28 de febrero de 2011;300000;52;60\n1 al 31 de marzo de 2011;350000;48;150\n",
        "Del,Al,Gas acumulado (Nm3),CH4 %,CH4 t\n2011-01-01,2011-01-31,400000,50,143.4\n"
        "2011-02-01,2011-02-28,300000,52,60\n2011-03-01,2011-03-31,350000,48,150\n",
    ],
)
def test_other_layouts_give_the_same_tonnes(tmp_path, text):
    (tmp_path / "totals.csv").write_bytes(text.encode("cp1252"))
    assert methane_t(from_table(tmp_path, "totals.csv")) == pytest.approx(LOWER_T)


def test_named_columns_pick_one_line_of_a_wide_sheet(tmp_path):
    days = [[dt.date(2011, 1, day), 900, 1000, 50] for day in (1, 2, 3)]
    workbook(tmp_path, Daily=[["Date", "Flare gas (Sm3)", "Engine gas (Sm3)", "CH4 %"], *days])
    problem = refusal(from_table(tmp_path, "report.xlsx"))
    assert problem.pointer == "/devices/0/totals_table/columns/gas"
    result = from_table(tmp_path, {"path": "report.xlsx", "columns": {"gas": "Engine gas (Sm3)"}})
    assert methane_t(result) == pytest.approx(3000 * 273.15 / 293.15 * 0.5 * 0.717e-3)


@pytest.mark.parametrize(
    ("headings", "row", "words"),
    [
        ("Month,Gas (m3),CH4 %", "2011-01,5,50", "none of these units"),
        ("Month,Gas (miles de Nm3),CH4 %", "2011-01,5,50", "none of these units"),
        ("Month,Gas (Nm3/h),CH4 %", "2011-01,5,50", "none of these units"),
        ("Month,Gas (Nm3/d),CH4 %", "2011-01,5,50", "none of these units"),
        ("Month,Gas (Nm3),CH4 %", "January,5,50", "has no year"),
        ("Report 2011\nMonth,Gas (Nm3),CH4 %", "December,5,50\nJanuary,5,50", "has no year"),
        (
            "Month,Cumulative gas (Nm3),CH4 %",
            "2010-12,5,50\n2011-01,10,50\n2011-02,16,50\n2011-03,20,50",
            "running total",
        ),
        ("Month,Gas (Nm3),Other", "2011-01,5,50", "No column is recognised"),
        ("Month,Gas (Nm3),CH4", "2011-01,5,50\n2011-02,5,0.5", "mixes fractions"),
        ("Month,Gas (Nm3),CH4", "2011-01,5,50\n2011-01,6,50", "count twice"),
        ("Month,Gas (Nm3),CH4", "2011-01,-5,50", "-5"),
    ],
)
def test_a_doubtful_sheet_is_refused(tmp_path, headings, row, words):
    (tmp_path / "totals.csv").write_text(f"{headings}\n{row}\n")
    assert words in refusal(from_table(tmp_path, "totals.csv")).cause


@pytest.mark.parametrize(
    ("unit", "kelvin"),
    [("Sm3 @ 25 °C", 298.15), ("Nm3 a 20 °C", 293.15), ("Nm3 at 0 °C", 273.15), ("Nm3/d", 273.15)],
)
def test_a_headings_own_temperature_counts(tmp_path, unit, kelvin):
    (tmp_path / "totals.csv").write_text(f"Date,Gas ({unit}),CH4 %\n2011-01-14,9000,50\n", "utf-8")
    expected = 9000 * 273.15 / kelvin * 0.5 * 0.717e-3
    assert methane_t(from_table(tmp_path, "totals.csv")) == pytest.approx(expected)


def test_a_glob_reads_a_sheet_for_each_year(tmp_path):
    head = ["Mes", "Biogás (Nm3)", "CH4 %"]
    workbook(tmp_path, **{"2010": [head, ["Dic", 7000, 50]], "2011": [head, ["Ene", 9000, 50]]})
    table = {"path": "report.xlsx", "sheet": "20*"}
    device = {"id": "engine", "type": "rich_burn_engine", "totals_table": table}
    result = check({"devices": [device], "period.start": "2010-12-01"}, base=tmp_path)
    assert methane_t(result) == pytest.approx(16_000 * 0.5 * 0.717e-3)


def test_one_of_several_sheets_must_be_named(tmp_path):
    workbook(tmp_path, Motores=MONTHS, Quemador=MONTHS[:5])
    assert refusal(from_table(tmp_path, "report.xlsx")).pointer.endswith("/sheet")
    result = from_table(tmp_path, {"path": "report.xlsx", "sheet": "Quemador"})
    assert methane_t(result) == pytest.approx(143.4)
