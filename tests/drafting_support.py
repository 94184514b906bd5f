"""Synthetic project documents in the templates' layouts, and the kinds of file they come in.

A document is a list of blocks: "# a heading", a paragraph, or a table as a list of rows.
"""

import html

import docx


def parameter(labels, *cells):
    return [list(row) for row in zip(labels, cells, strict=True)]


CDM_ROWS = (
    "Data/Parameter",
    "Data unit",
    "Description",
    "Source of data",
    "Value(s) applied",
    "Purpose of data",
)
MDL_ROWS = (
    "Dato / Parámetro:",
    "Unidad:",
    "Descripción:",
    "Fuente del dato:",
    "Valor aplicado:",
    "Comentarios:",
)
FILLER = (
    "This synthetic paragraph stands for the prose of a real document, and states nothing. " * 9
)

_BASELINE = [61_200, 84_950, 90_310, 95_020, 99_480, 103_770, 107_640, 27_900]
_YEARS = ["01/04/2021 – 31/12/2021", *map(str, range(2022, 2028)), "01/01/2028 – 31/03/2028"]
_WASTE = {2014: 98_400, 2015: 101_250, 2016: 104_800, 2017: 110_020, 2018: 113_900, 2019: 118_300}

CDM_FORM = [
    "Project design document form (Version 11.0)",
    [
        [
            "Title of the project activity",
            "Synthetic Valley Landfill Gas Capture and Power Generation "
            "Project in the Northern Highlands",
        ],
        ["Scale of the project activity", "Large-scale"],
        ["Version number of the PDD", "04"],
        ["Completion date of the PDD", "18/02/2021"],
        ["Project participants", "Synthetic Gas Ltd."],
        ["Host Party", "Republic of Peru"],
        ["Applied methodologies", "ACM0001 Flaring or use of landfill gas, version 11"],
        ["Estimated amount of annual average GHG emission reductions", "95,393 tCO2e"],
    ],
    "# SECTION A. Description of project activity",
    "# A.1. Purpose and general description of project activity",
    FILLER,
    "The mean annual temperature is 18.5 °C and the mean annual precipitation is 1,120 mm.",
    "# A.5. Public funding of project activity",
    "The project receives no public funding and no official development assistance.",
    "# B.6.2. Data and parameters fixed ex ante",
    parameter(
        CDM_ROWS,
        "OXtop_layer",
        "-",
        "Fraction of methane oxidized in the top layer",
        "Tool",
        "0.1",
        "Baseline",
    ),
    parameter(
        CDM_ROWS,
        "f",
        "-",
        "Fraction of methane captured at the SWDS and flared",
        "Site",
        "0.4",
        "Baseline",
    ),
    parameter(
        CDM_ROWS, "F", "-", "Fraction of methane in the SWDS gas", "IPCC 2006", "0.5", "Baseline"
    ),
    parameter(
        CDM_ROWS, "MCFdefault", "-", "Methane correction factor", "IPCC 2006", "0.8", "Baseline"
    ),
    parameter(
        CDM_ROWS,
        "DOCf,default",
        "-",
        "Fraction of DOC that decomposes",
        "IPCC 2006",
        "0.5 for food and 0.1 for wood",
        "Baseline",
    ),
    parameter(
        CDM_ROWS, "ηPJ", "%", "Efficiency of the LFG capture system", "Design", "65", "Baseline"
    ),
    parameter(
        CDM_ROWS,
        "EFgrid,CM,y",
        "tCO2/MWh",
        "Combined margin emission factor",
        "Ministry",
        "0.452",
        "Baseline",
    ),
    "# B.6.3. Ex ante calculation of emission reductions",
    "Table 4. Waste history",
    [["Year", "Waste disposed (t)", "Accumulated waste (t)"]]
    + [
        [str(y), f"{t:,}", f"{sum(v for k, v in _WASTE.items() if k <= y):,}"]
        for y, t in _WASTE.items()
    ],
    "Table 5. Waste composition",
    [
        ["Waste type", "Composition (%)", "DOCj (% wet waste)", "kj (1/yr)"],
        ["Wood and wood products", "3.5", "43", "0.03"],
        ["Pulp, paper and cardboard (other than sludge)", "14.0", "40", "0.06"],
        ["Food, food waste, beverages and tobacco (other than sludge)", "52.5", "15", "0.185"],
        ["Glass, plastic, metal, other inert waste", "30.0", "0", "0"],
    ],
    FILLER,
    "# B.6.4. Summary of ex ante estimates of emission reductions",
    [
        [
            "Year",
            "Baseline emissions (t CO2e)",
            "Project emissions (t CO2e)",
            "Leakage (t CO2e)",
            "Emission reductions (t CO2e)",
        ]
    ]
    + [[y, f"{b:,}", "315", "0", f"{b - 315:,}"] for y, b in zip(_YEARS, _BASELINE, strict=True)]
    + [
        ["Total", "670,270", "2,520", "0", "667,750"],
        ["Total number of crediting years", "7", "", "", ""],
    ]
    + [["Annual average over the crediting period", "95,753", "360", "0", "95,393"]],
    "# B.7.3. Other elements of monitoring plan",
    "The site manager is responsible for monitoring, and keeps the records for two years.",
    "# C.1. Start date of project activity",
    "23/09/2020, when the flare was ordered.",
    "# C.2. Expected operational lifetime of project activity",
    "21 years and 0 months",
    "# C.3. Crediting period of project activity",
    "# C.3.1. Type of crediting period",
    "Renewable",
    "# C.3.2. Start date of crediting period",
    "01/04/2021 or the date of registration, whichever is later.",
    "# C.3.3. Duration of crediting period",
    "7 years and 0 months",
    "# E.2. Summary of comments received",
    "Neighbours asked about odour and jobs. All the comments of the stakeholders are listed here.",
]
CDM_VALUES = {
    "/project/name": CDM_FORM[1][0][1],
    "/project/country": "PE",
    "/project/start_date": "2020-09-23",
    "/period/start": "2021-04-01",
    "/period/end": "2028-03-31",
    "/crediting/kind": "renewable",
    "/design/lifetime_years": 21,
    "/claim/total_tco2e": 667_750,
    "/landfill/climate/mean_temperature_c": 18.5,
    "/landfill/climate/precipitation_mm": 1120,
    "/landfill/methane_fraction": 0.5,
    "/landfill/mcf": 0.8,
    "/ex_ante/capture_efficiency": 0.65,
    "/electricity/grid_tco2_per_mwh": 0.452,
    **{f"/claim/by_year/{2021 + n}": b - 315 for n, b in enumerate(_BASELINE)},
    **{f"/ex_ante/declared/baseline_tco2e/by_year/{2021 + n}": b for n, b in enumerate(_BASELINE)},
    **{f"/ex_ante/declared/project_tco2e/by_year/{year}": 315 for year in range(2021, 2029)},
    **{f"/landfill/waste_by_year_t/{year}": tonnes for year, tonnes in _WASTE.items()},
    **{
        f"/landfill/composition/{kind}/{name}": value
        for kind, values in {
            "wood": (0.035, 0.43, 0.03),
            "paper": (0.14, 0.4, 0.06),
            "food": (0.525, 0.15, 0.185),
            "inert": (0.3, 0, 0),
        }.items()
        for name, value in zip(("fraction", "doc", "k"), values, strict=True)
    },
}

MDL_FORM = [
    "FORMULARIO DEL DOCUMENTO DE DISEÑO DE PROYECTO (MDL-DDP)",
    "# A.1. Título de la actividad de proyecto:",
    "Captura de biogás en el relleno sintético El Ejemplo",
    "Versión 3",
    "# A.4.1.1. Parte(s) anfitriona(s):",
    "México",
    "# A.4.4. Cantidad estimada de reducciones de emisiones "
    "durante el período de acreditación elegido:",
    [["Años", "Estimación anual de reducciones de emisiones en toneladas de CO2e"]]
    + [[str(2009 + n), f"{40 + n},500"] for n in range(10)]
    + [
        ["Total de reducciones estimadas (toneladas de CO2e)", "450,000"],
        ["Número total de años de acreditación", "10"],
    ],
    "# B.6.2. Datos y parámetros disponibles en la validación:",
    parameter(MDL_ROWS, "OX", "-", "Factor de oxidación", "IPCC 2006", "0.1", "Ninguno"),
    parameter(MDL_ROWS, "AF", "%", "Factor de ajuste", "Contrato", "20 %", "Ninguno"),
    "# C.1.1. Fecha de inicio de la actividad de proyecto:",
    "3 de marzo de 2008",
    "# C.2.1. Período de acreditación renovable",
    "# C.2.1.1. Fecha de inicio del primer período de acreditación:",
    "No aplica",
    "# C.2.1.2. Duración del primer período de acreditación:",
    "No aplica",
    "# C.2.2. Período de acreditación fijo:",
    "# C.2.2.1. Fecha de inicio:",
    "01/01/2009",
    "# C.2.2.2. Duración:",
    "Diez (10) años",
]
MDL_VALUES = {
    "/project/name": MDL_FORM[2],
    "/project/country": "MX",
    "/project/start_date": "2008-03-03",
    "/period/start": "2009-01-01",
    "/period/end": "2018-12-31",
    "/crediting/kind": "fixed",
    "/claim/total_tco2e": 450_000,
    "/landfill/oxidation": 0.1,
    "/adjustment_factor": 0.2,
    **{f"/claim/by_year/{2009 + n}": 40_500 + 1000 * n for n in range(10)},
}

CERCARBONO_FORM = [
    "Documento de Descripción del Proyecto",
    [
        [
            "Nombre del proyecto",
            "Aprovechamiento de biogás en el relleno sanitario sintético La Muestra",
        ],
        ["Titular del proyecto", "Biogás de Ejemplo S.A.S. E.S.P."],
        ["Metodología", "M/MR-ER_DE01, versión 1.1"],
        ["País", "Colombia"],
    ],
    "# 1.4 Ubicación del proyecto",
    "Departamento: Tolima",
    "Municipio: Ibagué",
    "La temperatura media anual es de 24,3 °C y la precipitación media anual es de 1.690 mm.",
    "# 1.8 Fecha de inicio del proyecto",
    "La fecha de inicio del proyecto es el 1 de julio de 2021.",
    "# 1.9 Período de acreditación",
    "El período de acreditación es de 10 años, "
    "desde el 1 de julio de 2021 hasta el 30 de junio de 2031.",
    "# 3.1 Escenario de línea base",
    "Tabla 3. Residuos dispuestos",
    [
        ["Año", "Toneladas", "Año", "Toneladas"],
        ["2016", "201.300", "2019", "219.750"],
        ["2017", "207.410", "2020", "226.080"],
        ["2018", "213.900", "2021", "232.640"],
    ],
    "Tabla 4. Caracterización",
    [
        ["Tipo de residuo", "Porcentaje"],
        ["Residuos de alimentos", "55,2 %"],
        ["Papel y cartón", "11,8 %"],
        ["Plásticos", "17,0 %"],
        ["Textiles", "4,5 %"],
        ["Otros", "11,5 %"],
        ["Total", "100 %"],
    ],
    parameter(
        MDL_ROWS,
        "PCGCH4",
        "tCO2e/tCH4",
        "Potencial de calentamiento global del metano",
        "IPCC AR5",
        "28",
        "Ninguno",
    ),
    parameter(
        MDL_ROWS, "FEred", "tCO2/MWh", "Factor de emisión de la red", "UPME", "0,126", "Ninguno"
    ),
    "# 3.5 Estimación de las reducciones de emisiones de GEI",
    [
        [
            "Año",
            "Emisiones de línea base (tCO2e)",
            "Emisiones del proyecto (tCO2e)",
            "Reducciones netas (tCO2e)",
        ]
    ]
    + [[str(2021 + n), f"{120 + n}.400", "1.150", f"{119 + n}.250"] for n in range(11)]
    + [["Total", "1.379.400", "12.650", "1.366.750"]],
]
CERCARBONO_VALUES = {
    "/project/name": CERCARBONO_FORM[1][0][1],
    "/project/developer": "Biogás de Ejemplo S.A.S. E.S.P.",
    "/project/country": "CO",
    "/project/start_date": "2021-07-01",
    "/site/department": "Tolima",
    "/site/municipality": "Ibagué",
    "/period/start": "2021-07-01",
    "/period/end": "2031-06-30",
    "/gwp_methane": 28,
    "/electricity/grid_tco2_per_mwh": 0.126,
    "/claim/total_tco2e": 1_366_750,
    "/landfill/climate/mean_temperature_c": 24.3,
    "/landfill/climate/precipitation_mm": 1690,
    "/landfill/composition/food/fraction": 0.552,
    "/landfill/composition/paper/fraction": 0.118,
    "/landfill/composition/plastics/fraction": 0.17,
    "/landfill/composition/textiles/fraction": 0.045,
    **{f"/claim/by_year/{2021 + n}": 119_250 + 1000 * n for n in range(11)},
    **{
        f"/landfill/waste_by_year_t/{2016 + n}": t
        for n, t in enumerate((201_300, 207_410, 213_900, 219_750, 226_080, 232_640))
    },
}

VCS_REPORT = [
    "MONITORING REPORT",
    [
        ["Project title", "Synthetic Ridge Landfill Gas Project"],
        ["Project ID", "0000"],
        ["Monitoring period", "01-July-2022 to 31-March-2024"],
        ["Crediting period", "15-May-2019 to 14-May-2029"],
        ["Original date of issue", "02-June-2024"],
    ],
    "# 1.2 Audit History",
    "The previous monitoring period was from 15-May-2019 to 30-June-2022.",
    "# 1.6 Project Start Date",
    [
        ["Project start date", "15-May-2019"],
        ["Justification", "The flare was first lit on that day."],
    ],
    "# 5.4 GHG Emission Reductions and Carbon Dioxide Removals",
    [
        [
            "Vintage period",
            "Baseline emissions (tCO2e)",
            "Project emissions (tCO2e)",
            "Leakage emissions (tCO2e)",
            "Reduction VCUs (tCO2e)",
            "Removal VCUs (tCO2e)",
            "Total VCUs (tCO2e)",
        ],
        ["01-Jul-2022 to 31-Dec-2022", "30,410", "110", "0", "30,300", "0", "30,300"],
        ["01-Jan-2023 to 31-Dec-2023", "64,025", "240", "0", "63,785", "0", "63,785"],
        ["01-Jan-2024 to 31-Mar-2024", "15,870", "55", "0", "15,815", "0", "15,815"],
        ["Total", "110,305", "405", "0", "109,900", "0", "109,900"],
    ],
    "The table below compares them with the estimate.",
    [
        [
            "Vintage period",
            "Ex-ante estimated reductions (tCO2e)",
            "Achieved reductions (tCO2e)",
            "Percent difference",
        ],
        ["01-Jul-2022 to 31-Dec-2022", "35,000", "30,300", "-13%"],
        ["01-Jan-2023 to 31-Dec-2023", "70,000", "63,785", "-9%"],
        ["01-Jan-2024 to 31-Mar-2024", "17,500", "15,815", "-10%"],
        ["Total", "122,500", "109,900", "-10%"],
    ],
]
VCS_VALUES = {
    "/project/name": "Synthetic Ridge Landfill Gas Project",
    "/project/start_date": "2019-05-15",
    "/period/start": "2022-07-01",
    "/period/end": "2024-03-31",
    "/crediting/start": "2019-05-15",
    "/crediting/end": "2029-05-14",
    "/claim/total_tco2e": 109_900,
    "/claim/by_year/2022": 30_300,
    "/claim/by_year/2023": 63_785,
    "/claim/by_year/2024": 15_815,
}

FORMS = {
    "cdm": ("cdm-acm0001@11", CDM_FORM, CDM_VALUES),
    "mdl": ("cdm-acm0001@11", MDL_FORM, MDL_VALUES),
    "cercarbono": ("cercarbono-de01@1.1", CERCARBONO_FORM, CERCARBONO_VALUES),
    "vcs": ("cdm-acm0001@11", VCS_REPORT, VCS_VALUES),
}


def as_text(blocks):
    lines = (
        block.removeprefix("# ") if isinstance(block, str) else "\n".join(map("\t".join, block))
        for block in blocks
    )
    return "\n\n".join(lines) + "\n"


def _markdown(blocks):
    def table(rows):
        head, *body = (f"| {' | '.join(row)} |" for row in rows)
        return "\n".join([head, "|---" * len(rows[0]) + "|", *body])

    return "\n\n".join(block if isinstance(block, str) else table(block) for block in blocks)


def _word(blocks, path):
    document = docx.Document()
    for block in blocks:
        if isinstance(block, list):
            table = document.add_table(len(block), len(block[0]))
            for cells, row in zip(block, table.rows, strict=True):
                for words, cell in zip(cells, row.cells, strict=True):
                    cell.text = words
        elif block.startswith("# "):
            document.add_heading(block[2:], 2)
        else:
            document.add_paragraph(block)
    document.save(path)


def _pdf(blocks, path):
    """Small pages, so that tables run over them, between a running head and a page number."""
    import weasyprint

    def element(block):
        if isinstance(block, str):
            return f"<p>{html.escape(block.removeprefix('# '))}</p>"
        rows = ("".join(f"<td>{html.escape(cell)}</td>" for cell in row) for row in block)
        return f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"

    style = """@page { size: 19cm 13cm; margin: 1.5cm; font-size: 8pt;
        @top-left { content: "Synthetic form, third edition" }
        @bottom-right { content: counter(page) } }
        body { font: 9pt sans-serif } tr { break-inside: avoid }
        table { width: 100%; table-layout: fixed; margin: 1em 0 }
        td { padding: 3px; vertical-align: top }"""
    page = f"<style>{style}</style>{''.join(map(element, blocks))}"
    weasyprint.HTML(string=page).write_pdf(path)


def write(blocks, path):
    """The document as the kind of file that `path` names."""
    if path.suffix == ".docx":
        _word(blocks, path)
    elif path.suffix == ".pdf":
        _pdf(blocks, path)
    else:
        path.write_text((_markdown if path.suffix == ".md" else as_text)(blocks), encoding="utf-8")
    return path


def referenced_values(data):
    """Each value that has a reference, by its pointer; a list's item goes by its first field."""
    values = {}
    for pointer in data.get("references", {}):
        value, named = data, ""
        for key in pointer.split("/")[1:]:
            listed = isinstance(value, list)
            value = value[int(key)] if listed else value[key]
            named += f"/{next(iter(value.values())) if listed else key}"
        values[named] = value
    return values
