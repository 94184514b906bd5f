"""Quotes, places and values, on short texts whose right answer can be seen."""

import datetime as dt

import pytest

from dictamen.dossier.base import Citation, Period, Stage
from dictamen.evidence.citations import judge
from dictamen.evidence.quotes import find_quote
from evidence_support import opened


def judged(folder, text, value=None, unit="", year=None, **citation):
    contents = opened(folder, text, "document.txt")
    return judge(contents, Citation(id="document", **citation), value, unit, year)


@pytest.mark.parametrize(
    ("printed", "quote", "found"),
    [
        ("La CESIÓN del biogás", "la cesion del BIOGAS", True),
        ("La cesio\u0301n", "cesión", True),
        ("the e\ufb03ciency is \ufb01xed", "the efficiency is fixed", True),
        ("two\u00a0 words\r\n apart", "twowords apart", True),
        ("las re-\nducciones", "las reducciones", True),
        ("las re\u00adducciones", "las reducciones", True),
        ("the ex-\nante estimate", "the ex-ante estimate", True),
        ("las reducciones", "las re-\nducciones", True),
        ("the owner’s “title”", 'the owner\'s "title"', True),
        ("500 m³ of CH₄ at 20 ºC", "500 m3 of CH4 at 20 °C", True),
        ("they re-sign it", "they resign it", False),
        ("they resign it", "they re-sign it", False),
        ("from 2010-\n2012", "from 20102012", False),
        ("it is not required", "it is required", False),
        ("it is not required", "it is … required", False),
        ("used 7,4 MWh", "used 74 MWh", False),
        ("used 7,4 MWh", "4 MWh", False),
        ("used 7,4 MWh", "used 7", False),
        ("kept 110 days", "10 days", False),
        ("an error of 5 %", "-5 %", False),
        ("la quema es ilegal aquí", "legal aquí", False),
        ("any text", "- -", False),
    ],
)
def test_what_matching_ignores(tmp_path, printed, quote, found):
    assert bool(find_quote(opened(tmp_path, printed, "a.txt"), quote)) is found


REPORT = "\f".join(
    f"Synthetic report\n{body}\n{label}"
    for label, body in [
        ("", "Contents\nB.5 Additionality ........ 11\nZ.1 Removed ........ 12"),
        ("11", "B.5 Additionality\nThe rate is too\nTable 2 Costs"),
        ("12", "More on the costs. The flare is"),
        ("13", "enclosed and new.\nB.6 Reductions\nThey are estimated."),
        ("14", "Annex 3 Baseline data\nWaste is weighed."),
    ]
)


@pytest.mark.parametrize(
    "page",
    [
        *("3", "p. 3", "Pág. 3", "page 3 of 5", "2-4", "pp. 2–3", "2 a 4", "1, 3", "1 y 3", "12"),
        "foja 3",
        *(
            "11-13",
            "B.5",
            "b.5",
            "§ B.5",
            "sección B.5",
            "B.5, Table 2",
            "B.5 (p. 3)",
            "B",
            "B.5-B.6",
        ),
        *("Additionality", "Table 2"),
    ],
)
def test_ways_to_name_a_place(tmp_path, page):
    assert judged(tmp_path, REPORT, page=page).state == "located"
    assert judged(tmp_path, REPORT, page=page, quote="more on the costs").state == "quoted"


@pytest.mark.parametrize(
    ("page", "fault"),
    [
        *((page, "no_page") for page in ("6", "0", "999", "p. 15", "4-9", "3, 99", "B.5, p. 99")),
        *((page, "no_section") for page in ("B.9", "section 7", "Annex 9", "Table 8", "xiv")),
        *((page, "elsewhere") for page in ("2", "4-5", "B.6", "Anexo 3")),
    ],
)
def test_a_place_that_is_absent_or_wrong(tmp_path, page, fault):
    assert judged(tmp_path, REPORT, page=page, quote="more on the costs").fault == fault


def test_a_quote_may_run_over_a_page_s_head_and_foot(tmp_path):
    assert judged(tmp_path, REPORT, page="3", quote="The flare is enclosed").state == "quoted"
    assert judged(tmp_path, REPORT, page="3", quote="The flare is new").fault == "no_quote"


def test_a_file_without_pages_is_judged_by_its_quote_alone(tmp_path):
    assert judged(tmp_path, "One page.", page="999").fault is None
    assert judged(tmp_path, "One page.", page="999", quote="one page").state == "quoted"
    assert judged(tmp_path, "One page.", page="1", quote="two pages").fault == "no_quote"


DAY = dt.date(2011, 6, 1)


@pytest.mark.parametrize(
    ("printed", "unit", "right", "wrong"),
    [
        ("consumió 7,4 MWh", "MWh", [7.4, 7.44, 7.35], [0.74, 74, 7.46, 7400, -7.4]),
        ("used 7.42 MWh", "MWh", [7.42], [7.4]),
        ("used 7,400.0 kWh", "MWh", [7.4], [7400]),
        ("consumió 7 400 kWh", "MWh", [7.4], [0.4, 7]),
        ("0,0074 GWh al año", "MWh", [7.4], [0.0074]),
        ("Consumption (kWh): 7400", "MWh", [7.4], [7400]),
        ("an engine of 7.4 MW", "MWh", [], [7.4]),
        ("2 engines used 7.4 MWh", "MWh", [7.4], [2]),
        ("On 1 June 2011 the meter read 7.4", "MWh", [7.4], [0.74, 1, 2011]),
        ("Meter 1 read 7.4", "", [7.4], [0.74]),
        ("1.234.567,8 t", "t", [1234567.8], [1234.5678]),
        ("2.86 million tons", "t", [2_857_000], [2.86, 2_800_000]),
        ("1,5 millones de toneladas", "t", [1_500_000], [1.5]),
        ("52.3 ktCO2e", "tCO2e", [52_300], [52.3, 2]),
        ("3.2 × 10^4 t", "t", [32_000], [3.2]),
        ("538 kg CO2/MWh", "tCO2/MWh", [0.538], [538]),
        ("0.538 kgCO2e/kWh", "tCO2/MWh", [0.538], [0.000538]),
        ("0.538 tCO2/MWh", "tCO2e", [], [0.538]),
        ("methane is 53,5 %", "", [0.535], [53.5, 0.0535]),
        ("a drift of -2.1 per cent", "%", [-2.1], [2.1, -0.021]),
        ("Share (%)\nWood 43", "", [0.43], [0.043]),
        ("from 500-800 °C", "°C", [500, 800], [-800]),
        ("a flow of 600 scfm", "Nm3/h", [], [600]),
        ("12 ppm of water", "ppm", [12], [0.000012]),
        ("at 24°52'30\" N, 107°22'12\" W", "°", [24.875, -107.37], [107.37, 24.52]),
        ("for ten years", "yr", [10], [10.4]),
        ("0 t were burnt", "t", [0], [0.4]),
        ("2010 222 50,639 0 50,417", "tCO2e", [222, 50417], [50418]),
        ("el 1 de junio de 2011", "", [DAY, 2011], [dt.date(2011, 1, 6), dt.date(2011, 6, 2)]),
        ("el primero de junio de dos mil once", "", [DAY], [dt.date(2000, 6, 1)]),
        ("al primer (1) día del mes de junio del año 2011", "", [DAY], [dt.date(2011, 6, 2)]),
        ("treinta y uno de mayo de dos mil dieciséis", "", [dt.date(2016, 5, 31)], [DAY]),
        ("7 400 kW·h", "MWh", [7.4], [7400]),
        ("cargó 100 galones", "l", [378.5], [100]),
        ("June 1st, 2011", "", [DAY], [dt.date(2012, 6, 1)]),
        ("2011-06-01", "", [DAY], [dt.date(2011, 1, 6)]),
        ("01-Jun-11", "", [DAY], []),
        ("from 01/06/2011 to 31/05/2012", "", [DAY], [dt.date(2011, 1, 6)]),
        ("del 1 al 7 de junio de 2011", "", [DAY], [dt.date(2011, 6, 3)]),
        ("02/06/2004. Length: 7y-0m", "", [DAY], [dt.date(2011, 6, 2)]),
        ("Relleno Sanitario Norte", "", ["relleno sanitario norte"], ["Relleno Sur"]),
        ("Host Party: México", "country", ["MX"], ["CO"]),
    ],
)
def test_values_are_compared_by_value(tmp_path, printed, unit, right, wrong):
    for value in right:
        assert judged(tmp_path, printed, value, unit, quote=printed).state == "quoted", value
    for value in wrong:
        assert judged(tmp_path, printed, value, unit, quote=printed).fault == "differs", value


def test_a_number_is_read_from_the_document_and_not_from_the_quote(tmp_path):
    assert judged(tmp_path, "used 7,4 GWh", 7.4, "MWh", quote="used 7,4").fault == "differs"
    assert judged(tmp_path, "used 74 MWh", 4, "MWh", quote="used 7 4 MWh").fault == "differs"
    assert judged(tmp_path, "drift: -3 %", 3, "%", quote="3 %").fault == "differs"


@pytest.mark.parametrize(
    ("elsewhere", "right", "wrong"), [("7,4 MWh", 1234, 1.234), ("7.4 MWh", 1.234, 1234)]
)
def test_a_document_s_own_decimal_mark_settles_a_doubtful_number(tmp_path, elsewhere, right, wrong):
    text = f"Used {elsewhere}. Burnt 1.234 t."
    assert judged(tmp_path, text, right, "t", quote="1.234 t").state == "quoted"
    assert judged(tmp_path, text, wrong, "t", quote="1.234 t").fault == "differs"


def test_a_row_takes_the_unit_of_its_column(tmp_path):
    rows = [
        ("Mes", "Consumo (kWh)", "Entrega (MWh)"),
        ("Mayo", "9100", "88"),
        ("Junio", "7400", "92"),
    ]

    def agrees(value, gap):
        table = "\n".join(map(gap.join, rows))
        return not judged(tmp_path, table, value, "MWh", quote="Junio 7400 92").fault

    assert [agrees(value, "\t") for value in (7.4, 92, 7400, 0.092)] == [True, True, False, False]
    assert [agrees(value, " ") for value in (7.4, 92, 9.1)] == [True, True, False]


def test_a_year_s_value_must_stand_in_that_year_s_row(tmp_path):
    table = "Year Tonnes\n2010 1500\n2011 2500"
    assert judged(tmp_path, table, 2500, "t", 2011, quote=table).state == "quoted"
    assert judged(tmp_path, table, 1500, "t", 2011, quote=table).fault == "differs"
    assert judged(tmp_path, table, {2010: 1500, 2011: 2500}, "t", quote=table).state == "quoted"
    assert judged(tmp_path, table, {2010: 2500, 2011: 1500}, "t", quote=table).fault == "differs"


def test_a_group_needs_all_its_values_and_a_yes_cannot_be_compared(tmp_path):
    text = "Verification of 1 June 2011 to 30 June 2011"
    period = Period(start=DAY, end="2011-06-30")
    assert judged(tmp_path, text, period, quote=text).state == "quoted"
    assert judged(tmp_path, text, period, quote="1 June 2011").fault == "differs"
    assert judged(tmp_path, text, Stage.VERIFICATION, quote=text).state == "quoted"
    flag = judged(tmp_path, text, True, quote=text)
    assert (flag.state, flag.fault) == ("located", None)
