import pytest

from dictamen.language import Locale
from dictamen.rulebook.pack import load_pack
from dictamen.web.pasting import Paste, read_paste
from dictamen.web.shapes import dossier_shape

WASTE = "cdm-acm0001@11", "/landfill/waste_by_year_t"
COMPOSITION = "cdm-acm0001@11", "/landfill/composition"
CASH = "cdm-acm0001@11", "/investment/cash_flow"
CONTAINERS = "car-mx-halocarbon@1.0", "/containers"
SPECIES = "car-mx-halocarbon@1.0", "/containers/0/composition"
SERIALS = "car-mx-halocarbon@1.0", "/certificates/0/serial_numbers"


def paste(where, text, **settled):
    """`|` stands for a tab, as Excel copies."""
    protocol, pointer = where
    shape = dossier_shape(load_pack(protocol), "en").at(pointer)
    pasted = Paste(pointer=pointer, text=text.replace("|", "\t"), **settled)
    return read_paste(pasted, shape, Locale())


@pytest.mark.parametrize(
    "text",
    [
        "2010|240000\n2011|1250.5",
        "Año|Toneladas\r\n2010|240.000\r\n2011|1.250,5\r\n",
        "Year|Waste (t/yr)\n2010|240,000\n2011|1,250.5\n2012|\nTotal|241,250.5",
        "Residuos recibidos|\n\nAño|Residuos (toneladas)\n2010|240 000\n\n2011|1\u00a0250,5",
        "|Tonnes|Year\n|240000|2010\n|1250.5|2011",
        "Año|2010|2011|Total\nResiduos|240000|1250,5|241250,5",
        "2010|2011\n240000|1250,5",
        'sep=;\n"2010";"240000"\n"2011";"1250,5"',
        "year,tonnes\n2010,240000\n2011,1250.5",
        "```csv\nyear;tonnes\n2010.0;240000 t\n2011.0;1250,5\x00\n```",
        "Year    Waste\n2010    240000\n2011    1250.5\n",
        '"year;tonnes"\n"2010;240000"\n"2011;1250,5"',
        "Year|Waste\n2010|240000\nYear|Waste\n2011|1250.5",
        "Year|Waste\n-|t\n2010|240000\n2011|1250.5",
    ],
)
def test_waste_by_year_however_it_is_laid_out(text):
    assert paste(WASTE, text).value == {"2010": 240000, "2011": 1250.5}


@pytest.mark.parametrize(
    ("where", "text", "doubt", "answer", "expected"),
    [
        (WASTE, "2010|240.000", "decimal", ",", {"2010": 240000}),
        (WASTE, "2010|240.000", "decimal", ".", {"2010": 240}),
        (WASTE, "2010|240,000", "decimal", ".", {"2010": 240000}),
        (
            WASTE,
            "2010|1,5\n2011|2.5\n2012|3,000",
            "decimal",
            ",",
            {"2010": 1.5, "2011": 2.5, "2012": 3},
        ),
        (WASTE, "2010| - \n2011|5", "dash", "zero", {"2010": 0, "2011": 5}),
        (WASTE, "2010|-\n2011|5", "dash", "blank", {"2011": 5}),
        (
            CONTAINERS,
            "id|destruction_date\nA|01/02/2022",
            "order",
            "dmy",
            [{"id": "A", "destruction_date": "2022-02-01"}],
        ),
    ],
)
def test_two_readings_are_refused_until_the_user_chooses(where, text, doubt, answer, expected):
    refused = paste(where, text)
    assert (refused.value, refused.doubts) == (None, [doubt])
    assert paste(where, text, **{doubt: answer}).value == expected


@pytest.mark.parametrize(
    ("where", "text", "words"),
    [
        (WASTE, "2010|5\n2010|6", "Row 2, Year"),
        (WASTE, "2010|n/d\n2011|6", "Row 1"),
        (WASTE, "2010|5\n11|6", "not a year"),
        (WASTE, "2010|5 kg", "not a number"),
        (WASTE, "Year|Waste\n|kg\n2010|5", "not a number"),
        (WASTE, "2010|5 %", "not a number"),
        (WASTE, "Year|Waste (kg)\n2010|5", "Units are not converted"),
        (WASTE, "Año|Miles de toneladas\n2010|5", "Units are not converted"),
        (WASTE, "Year|Waste|Cover\n2010|5|6", "Choose a field"),
        (CONTAINERS, "id|Net mass (lb)\nA|5", "Choose a field"),
        (CONTAINERS, "id|Tare\nA|5", "Choose a field"),
        (CONTAINERS, "id|Moisture (%)\nA|0.5", "percentage or a fraction"),
        (CONTAINERS, "id|CFC-12|CFC-12\nA|0.5|0.5", "CFC-12"),
        (SPECIES, "CFC-12|abc\nCFC-11|0.5", "Row 1"),
    ],
)
def test_nothing_is_taken_from_a_table_with_a_fault(where, text, words):
    pasted = paste(where, text)
    assert pasted.value is None and words in " ".join(pasted.problems)


def test_containers_with_spanish_headings_and_a_column_for_each_species():
    text = (
        "Contenedor|Masa neta (kg)|Fecha de destrucción|Uso anterior|"
        "CFC-12 (%)|HCFC-124 (%)|Tara\n"
        "007|1.450,5|01/09/2022|Refrigerante|99,5|0,5|12\n"
        "008|1.200|13/09/2022||100||9\n"
    )
    columns = paste(CONTAINERS, text).columns
    assert columns[-1] == ""
    assert paste(CONTAINERS, text, columns=[*columns[:-1], "-"]).value == [
        {
            "id": "007",
            "net_mass_kg": 1450.5,
            "destruction_date": "2022-09-01",
            "use": "refrigerant",
            "composition": {"CFC-12": 0.995, "HCFC-124": 0.005},
        },
        {
            "id": "008",
            "net_mass_kg": 1200,
            "destruction_date": "2022-09-13",
            "composition": {"CFC-12": 1},
        },
    ]


def test_a_separator_inside_one_cell_does_not_part_the_table():
    pasted = paste(CONTAINERS, 'id,serial_number\nA,"x|y"\nB,z;w\nC,v')
    assert [row["serial_number"] for row in pasted.value] == ["x y", "z;w", "v"]


def test_a_cash_flow_with_its_years_across():
    text = "Flujo (USD)||\n|2011|2012\nInversión|$ 1,100,000|\nloans|$500|($1,200)"
    assert paste(CASH, text).value == [
        {"year": 2011, "investment": 1100000, "loans": 500},
        {"year": 2012, "loans": -1200},
    ]


@pytest.mark.parametrize("text", ["food|45%\npaper|5,5 %", "Residuo|%\nFood|45\nPAPER|5,5"])
def test_waste_composition(text):
    expected = [{"type": "food", "fraction": 0.45}, {"type": "paper", "fraction": 0.055}]
    assert paste(COMPOSITION, text).value == expected


def test_a_composition_by_name_and_a_plain_list():
    assert paste(SPECIES, "Especie|Fracción\nR-12|0,98\nR-22|2%").value == {
        "R-12": 0.98,
        "R-22": 0.02,
    }
    assert paste(SERIALS, "A-1\n0042\n").value == ["A-1", "0042"]
    pairs = paste(CONTAINERS, "id|composition\nA|R-12: 0.97; R-22: 3 %").value
    assert pairs == [{"id": "A", "composition": {"R-12": 0.97, "R-22": 0.03}}]


def test_headings_merged_over_two_rows():
    text = "id|Composition|\n|CFC-12|HCFC-22\nA-1|0.9|0.1\n"
    shares = {"CFC-12": 0.9, "HCFC-22": 0.1}
    assert paste(CONTAINERS, text).value == [{"id": "A-1", "composition": shares}]
