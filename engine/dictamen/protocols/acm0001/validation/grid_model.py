"""The statistics behind the grid emission factor."""

from typing import Annotated

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import (
    Amount,
    Choice,
    Date,
    Flag,
    Fraction,
    FractionByYear,
    Model,
    Positive,
    Words,
    Year,
    about,
    unique,
)


class GridMethod(Choice):
    SIMPLE = "simple", "Simple", "Simple"
    AVERAGE = "average", "Average", "Promedio"
    SIMPLE_ADJUSTED = "simple_adjusted", "Simple adjusted", "Simple ajustado"
    DISPATCH = "dispatch", "Dispatch data analysis", "Análisis de despacho"


class GridFuel(Model):
    """A fossil fuel burnt by the system's plants in one year. Give one of the two factors."""

    fuel: Words | None = about("Fuel", "Combustible")
    energy_tj: Amount | None = about("Fuel burnt", "Combustible consumido", unit="TJ")
    tco2_per_gj: Amount | None = about("Emission factor", "Factor de emisión", unit="tCO2/GJ")
    carbon_t_per_tj: Amount | None = about("Carbon content", "Contenido de carbono", unit="tC/TJ")


class GridYear(Model):
    """One year of the system's statistics."""

    year: Year = about("Year", "Año", default=...)
    generation_mwh: Positive | None = about(
        "Net generation in the margin",
        "Generación neta en el margen",
        unit="MWh",
        help=(
            "Without low-cost and must-run plants in the simple method; with them in the average.",
            "Sin plantas de bajo costo o de operación obligada en el método simple; con ellas en "
            "el promedio.",
        ),
    )
    imports_mwh: Amount | None = about("Imports", "Importaciones", unit="MWh")
    fuels: list[GridFuel] | None = about("Fuels burnt", "Combustibles consumidos")


class PowerUnit(Model):
    """A recent addition to the system. Leave out retrofits."""

    id: Words = about("Power unit", "Unidad generadora", default=...)
    built: Date | None = about("First supply to the grid", "Primera entrega a la red")
    generation_mwh: Amount | None = about("Net generation", "Generación neta", unit="MWh")
    tco2_per_mwh: Amount | None = about(
        "Emission factor of the unit",
        "Factor de emisión de la unidad",
        unit="tCO2/MWh",
        help=(
            "0 for renewables. Or give the fuel's factor and the efficiency.",
            "0 en las renovables. O indique el factor del combustible y la eficiencia.",
        ),
    )
    tco2_per_gj: Amount | None = about(
        "Emission factor of its fuel", "Factor de emisión de su combustible", unit="tCO2/GJ"
    )
    efficiency: Fraction | None = about("Net efficiency", "Eficiencia neta")
    cdm: Flag | None = about("Registered CDM project", "Proyecto MDL registrado")


class Grid(Model):
    """The data behind the grid emission factor."""

    name: Words | None = about("Electricity system", "Sistema eléctrico")
    method: GridMethod | None = about("Operating margin method", "Método del margen de operación")
    must_run_share_by_year: FractionByYear | None = about(
        "Share of low-cost and must-run generation",
        "Fracción de generación de bajo costo u obligada",
    )
    years: Annotated[list[GridYear], unique("year")] | None = about(
        "Statistics by year",
        "Estadísticas por año",
        help=(
            "The latest three. An empty list takes the operating margin as declared.",
            "Los tres más recientes. Con una lista vacía se toma el margen de operación declarado.",
        ),
    )
    build_units: Annotated[list[PowerUnit], unique("id")] | None = about(
        "Recent power units",
        "Unidades generadoras recientes",
        help=(
            "The sample is drawn from them. An empty list takes the build margin as declared.",
            "De ellas sale la muestra. Con una lista vacía se toma el margen de construcción "
            "declarado.",
        ),
    )
    build_year: Year | None = about("Year of the units' data", "Año de los datos de las unidades")
    system_generation_mwh: Positive | None = about(
        "The system's net generation that year", "Generación neta del sistema ese año", unit="MWh"
    )
    operating_margin_tco2_per_mwh: Amount | None = about(
        "Operating margin declared", "Margen de operación declarado", unit="tCO2/MWh"
    )
    build_margin_tco2_per_mwh: Amount | None = about(
        "Build margin declared", "Margen de construcción declarado", unit="tCO2/MWh"
    )
    operating_weight: Fraction | None = about(
        "Weight of the operating margin",
        "Ponderación del margen de operación",
        help=("Left out, the tool's default applies.", "Si se omite, se aplica la predeterminada."),
    )
    evidence: Citations | None = about("Source of the grid's data", "Fuente de los datos de la red")
    margin_evidence: Citations | None = about(
        "Source of the declared margins",
        "Fuente de los márgenes declarados",
        help=(
            "The spreadsheet or official publication behind a margin that is not recomputed.",
            "La hoja de cálculo o publicación oficial que respalda un margen que no se recalcula.",
        ),
    )
