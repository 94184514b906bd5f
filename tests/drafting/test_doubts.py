"""A wrong value is worse than a blank. All the documents here are synthetic."""

import docx
import openpyxl
import pytest

from dictamen.dossier.base import Stage
from dictamen.drafting.patterns import patterns_for
from dictamen.drafting.placing import has_field
from dictamen.drafting.proposal import Drafter
from dictamen.drafting.sources import Source
from dictamen.rulebook.pack import load_pack, protocol_ids
from drafting_support import CDM_ROWS, as_text, parameter, referenced_values
from support import cli, load

PACK = load_pack("cdm-acm0001@11")
PERIOD = "The crediting period is from 15/01/2020 to 14/01/2027."
TITLES = ["Year", "Estimated emission reductions (tCO2e)"]
YEARS = [[str(year), "1,000"] for year in range(2020, 2027)]


@pytest.fixture
def draft(tmp_path):
    def of(*blocks, stage=Stage.VALIDATION, existing=None):
        path = tmp_path / "document.txt"
        path.write_text(as_text(blocks), encoding="utf-8")
        return Drafter(PACK, [Source.read("pdd", path)]).draft(stage, existing or {})

    return of


def doubts(drafted):
    return {d.field: (d.reason, [side.value for side in d.sides]) for d in drafted.doubts}


def test_two_start_dates_fill_nothing_and_both_are_shown(tmp_path):
    (tmp_path / "a.txt").write_text("The project start date is 3 May 2019.")
    (tmp_path / "b.txt").write_text("La fecha de inicio del proyecto es el 4 de mayo de 2019.")
    run = cli("init", PACK.id, tmp_path / "new", "--from", tmp_path / "a.txt", tmp_path / "b.txt")
    assert load(tmp_path / "new")["project"].get("start_date") is None
    assert "3 May 2019 (a): “project start date is 3 May 2019”" in run.output
    assert "4 May 2019 (b)" in run.output


def test_one_year_that_differs_between_two_tables_stays_blank(draft):
    again = [TITLES, *YEARS[:3], ["2023", "1,900"], *YEARS[4:]]
    drafted = draft(PERIOD, [TITLES, *YEARS], "And once more:", again)
    assert list(drafted.parts["/claim/by_year"]) == ["2020", "2021", "2022", "2024", "2025", "2026"]
    assert doubts(drafted) == {"/claim/by_year/2023": ("disagree", [1000, 1900])}


@pytest.mark.parametrize(
    ("total", "sentence", "sides"),
    [
        ("7,700", "", [7700, 7000]),
        (
            "7,000",
            "Total emission reductions over the crediting period are 8,000 tCO2e.",
            [7000, 8000],
        ),
    ],
)
def test_a_total_against_its_rows_or_a_sentence(draft, total, sentence, sides):
    drafted = draft(PERIOD, [TITLES, *YEARS, ["Total", total]], sentence)
    assert "/claim/total_tco2e" not in drafted.parts
    assert doubts(drafted) == {"/claim/total_tco2e": ("disagree", sides)}


@pytest.mark.parametrize(
    "labels",
    [
        [f"15/01/{year} - 14/01/{year + 1}" for year in range(2020, 2027)],
        [f"{year}-{year + 1}" for year in range(2020, 2027)],
        [f"Year {number}" for number in range(1, 8)],
    ],
)
def test_crediting_years_give_a_total_but_no_calendar_years(draft, labels):
    drafted = draft(PERIOD, [TITLES, *([label, "1,000"] for label in labels), ["Total", "7,000"]])
    assert drafted.parts["/claim/total_tco2e"] == 7000
    assert "/claim/by_year" not in drafted.parts


@pytest.mark.parametrize(
    "titles",
    [
        ["Year", "Emission reductions (thousand tCO2e)"],
        ["Year", "Emission reductions from electricity (tCO2e)"],
        ["Year", "Achieved emission reductions (tCO2e)"],
        ["Year", "Baseline emissions (tCO2e)"],
        ["Year", "Waste received (t/day)"],
        ["Year", "Accumulated waste (t)"],
        ["Year", "Food waste (t)"],
    ],
)
def test_tables_of_something_else(draft, titles):
    assert list(draft(PERIOD, [titles, *YEARS, ["Total", "7,000"]]).parts) == ["/period"]


def test_an_estimate_is_not_the_claim_of_a_monitoring_period(draft):
    table = [TITLES, ["2021", "1,000"], ["Total", "1,000"]]
    drafted = draft("Monitoring period: 01/01/2021 to 31/12/2021", table, stage=Stage.VERIFICATION)
    assert drafted.parts == {"/period": {"start": "2021-01-01", "end": "2021-12-31"}}


@pytest.mark.parametrize(
    ("elsewhere", "expected"),
    [("Issued 25/06/2019", "2019-06-05"), ("Issued 06/25/2019", "2019-05-06"), ("", None)],
)
def test_day_and_month_follow_the_rest_of_the_document(draft, elsewhere, expected):
    drafted = draft("Project start date: 05/06/2019", elsewhere)
    assert drafted.parts.get("/project/start_date") == expected
    assert [doubt.reason for doubt in drafted.doubts] == ([] if expected else ["two_readings"])


@pytest.mark.parametrize(
    ("unit", "value", "expected"),
    [
        ("-", "0.1", 0.1),
        ("%", "10", 0.1),
        ("-", "10%", 0.1),
        ("%", "0.1", None),
        ("-", "0.1 if covered, else 0", None),
        ("-", "Less than 0.1", None),
        ("-", "See section B.6.3", None),
        ("-", "10", None),
    ],
)
def test_a_parameter_is_one_plain_number(draft, unit, value, expected):
    table = parameter(CDM_ROWS, "OX", unit, "Oxidation factor", "IPCC", value, "Baseline")
    assert draft(table).parts.get("/landfill/oxidation") == expected


def test_a_composition_must_add_up(draft):
    rows = [["Waste type", "Share (%)"], ["Food", "50"], ["Paper", "20"], ["Wood", "5"]]
    assert draft(rows).parts == {}
    assert len(draft([*rows, ["Inert", "25"]]).parts["/landfill/composition"]) == 4


def test_what_the_user_entered_is_kept(draft):
    own = {"period": {"start": "2021-01-01", "end": "2027-01-14"}}
    drafted = draft(PERIOD, [TITLES, *YEARS, ["Total", "7,000"]], existing=own)
    assert drafted.parts == {}
    assert doubts(drafted) == {"/period/start": ("kept", ["2020-01-15"])}


def test_another_methodology_is_named(draft):
    heading = "B.1. Reference to methodologies and standardized baselines"
    assert draft(heading, "ACM0001, version 11.").methodologies == []
    assert draft(heading, "ACM0001, version 15.0.").methodologies == ["ACM0001 v15.0"]


def test_a_table_inside_a_parameter_of_a_word_file(tmp_path):
    document = docx.Document()
    rows = parameter(CDM_ROWS, "Wx", "t", "Amount of waste disposed in year x", "Scales", "", "-")
    outer = document.add_table(len(rows), 2)
    inner = outer.cell(4, 1).add_table(3, 2)
    for table, cells in ((outer, rows), (inner, [["Year", "Tonnes"], *YEARS[:2]])):
        for row, pair in zip(table.rows, cells, strict=True):
            for cell, words in zip(row.cells, pair, strict=True):
                cell.paragraphs[0].text = words
    document.save(tmp_path / "pdd.docx")
    drafted = Drafter(PACK, [Source.read("pdd", tmp_path / "pdd.docx")]).draft(Stage.VALIDATION, {})
    assert drafted.parts == {"/landfill/waste_by_year_t": {"2020": 1000, "2021": 1000}}


def test_a_workbook_is_cited_by_its_cells(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Residuos"
    for row in [
        [],
        [None, "Año", "Residuos dispuestos (t)"],
        [None, 2018, 345.678],
        [None, 2019, 90_000],
    ]:
        book.active.append(row)
    book.save(tmp_path / "datos.xlsx")
    cli("init", PACK.id, tmp_path / "new", "--from", tmp_path / "datos.xlsx")
    data = load(tmp_path / "new")
    assert list(referenced_values(data).values()) == [345.678, 90_000]
    assert [r["cell"] for r in data["references"].values()] == ["Residuos!C3", "Residuos!C4"]


def test_every_pattern_compiles_and_names_a_field():
    packs = [load_pack(name) for name in protocol_ids()]
    for patterns in map(patterns_for, packs):
        file = patterns.all
        columns = [*file.year_columns.values(), *file.waste_columns.values()]
        wordings = [*file.terms.values(), *file.sections.values()]
        wordings += [words for options in file.choices.values() for words in options.values()]
        for target in (*file.phrases, *file.parameters, *columns):
            for key in ("says", "unless", "symbol", "description", "unit"):
                words = getattr(target, key, None) or []
                wordings += [words] if isinstance(words, str) else words
            for field in filter(None, map(target.pointer, Stage)):
                assert any(has_field(p.protocol.model, field.format(key=1)) for p in packs), field
        named = [*(p.within for p in file.phrases), *(h.sections for h in file.hints.values())]
        named += [column.prefer for column in columns]
        assert {name for names in named for name in names} <= {"cover", "opening", *file.sections}
        for wording in wordings:
            patterns.regex(wording)


SECTION_C = ["C.3.2. Start date of crediting period", "15/01/2020"]
SECTION_C += ["C.3.3. Duration of crediting period", "84 months"]


@pytest.mark.parametrize(
    "aside",
    [
        "The first crediting period ran from 15/01/2013 to 14/01/2020.",
        "The second crediting period will run from 15/01/2027 to 14/01/2034.",
        "Phase 1 is registered apart, with a crediting period from 15/03/2012 to 14/03/2022.",
        "A similar plant has a collection efficiency of 45%.",
        "The collection efficiency is 75% in closed cells and 40% in the open one.",
        [["Version", "Date", "Change"], ["01", "20/05/2018", PERIOD.replace("15/01", "15/02")]],
    ],
)
def test_other_periods_projects_and_versions_are_passed_over(draft, aside):
    drafted = draft(aside, *SECTION_C)
    assert drafted.parts == {"/period": {"start": "2020-01-15", "end": "2027-01-14"}}


def test_a_period_that_overlaps_the_own_one_is_a_disagreement(draft):
    drafted = draft("The first crediting period is from 15/06/2020 to 14/06/2027.", *SECTION_C)
    assert drafted.parts == {}
    assert doubts(drafted)["/period/start"] == ("disagree", ["2020-06-15", "2020-01-15"])


def test_a_renewal_never_takes_the_first_period(draft):
    drafted = draft(
        "A.1. Purpose of the landfill",
        "In the first crediting period (15/01/2013 - 14/01/2020) the gas was flared.",
        "Total emission reductions over the first crediting period are 8,000 tCO2e.",
        "C.3. Crediting period of project activity",
        "The second crediting period follows without a gap.",
    )
    assert drafted.parts == {}


def test_a_report_takes_its_own_periods(draft):
    drafted = draft(
        "Monitoring period number and duration of this monitoring period",
        "Monitoring period #3",
        "15/06/2021 - 31/05/2022",
        "A.5. Crediting period type and duration",
        "The first crediting period was from 15/01/2013 to 14/01/2020.",
        "The second crediting period is from 15/01/2020 to 14/01/2027.",
        stage=Stage.VERIFICATION,
    )
    assert drafted.parts == {
        "/period": {"start": "2021-06-15", "end": "2022-05-31"},
        "/crediting/start": "2020-01-15",
        "/crediting/end": "2027-01-14",
    }


def test_an_earlier_monitoring_period_is_not_the_reported_one(draft):
    earlier = "En el primer periodo de monitoreo (01/10/2020 a 31/12/2021) se quemó el gas."
    blocks = "1.1 Resumen del proyecto", earlier, "Este es el segundo periodo de monitoreo."
    assert draft(*blocks, stage=Stage.VERIFICATION).parts == {}


def test_the_table_of_one_component_is_not_the_claim(draft):
    caption = "Table 8: Emission reductions from electricity displacement"
    assert list(draft(PERIOD, caption, [TITLES, *YEARS, ["Total", "7,000"]]).parts) == ["/period"]


def test_millions_marked_with_an_apostrophe(draft):
    rows = [[str(year), "200.000"] for year in range(2020, 2027)]
    drafted = draft(PERIOD, [TITLES, *rows, ["Total", "1’400.000"]])
    assert drafted.parts["/claim/total_tco2e"] == 1_400_000


def test_a_second_methodology_is_named(draft):
    heading = "B.1. Reference to methodologies and standardized baselines"
    assert draft(heading, "ACM0001, version 11, and ACM0022.").also_applied == ["ACM0022"]


@pytest.mark.parametrize(
    "block",
    [
        "The project lifetime is from 15/06/2019 to 14/06/2044.",
        "The total crediting period is 30 years, 15/06/2019 - 14/06/2049.",
        "Starting date: 15/06/2019\nLength: 21 years (3 x 7 years)",
        "The project start date is 1 January 2002 or later.",
        "Baseline emissions are high, and a total of 4,900 tCO2e over the crediting period.",
        "It will reduce a total of 1,455,000 tCO2e over the 21 year crediting period.",
        "Total emission reductions over the crediting period are 65,000 tCO2e per year.",
        "The average temperature is 25 °C in summer.",
        "Tropical: MAT 20 °C, MAP 1000 mm",
        "MCF = 0.8 for unmanaged deep sites",
        *(
            [["Year", title], *YEARS]
            for title in ("Waste (short tons)", "Waste (t x 1000)", "Waste (t/week)")
        ),
    ],
)
def test_what_only_looks_like_a_value(draft, block):
    assert draft("1.9 Project Crediting Period", block).parts == {}
