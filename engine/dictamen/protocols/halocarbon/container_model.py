"""A container of refrigerant sent for destruction."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import (
    Amount,
    Choice,
    Count,
    Country,
    Date,
    Fraction,
    Integer,
    Model,
    Number,
    Positive,
    Words,
    about,
)
from dictamen.problems import FieldError
from dictamen.protocols.halocarbon.names import refuse_repeated_substances


class Use(Choice):
    REFRIGERANT = "refrigerant", "Refrigerant", "Refrigerante"
    FOAM = "foam_blowing_agent", "Foam blowing agent", "Agente espumante"
    OTHER = "other", "Other", "Otro"


class RetrofitSystem(Choice):
    SELF_CONTAINED = "self_contained", "Self-contained equipment", "Equipo autocontenido"
    COMMERCIAL = "commercial", "Centralised commercial", "Comercial centralizado"
    INDUSTRIAL = "industrial", "Industrial refrigeration", "Refrigeración industrial"
    CHILLER = "chiller", "Chiller", "Enfriador"
    OTHER = "other", "Other", "Otro"


def _each_substance_once(value: object) -> object:
    """A bare name stands for a container of nothing else."""
    if isinstance(value, dict):
        refuse_repeated_substances(map(str, value))
    return {value: 1} if isinstance(value, str) else value


Composition = Annotated[dict[str, Fraction], BeforeValidator(_each_substance_once)]
Scenario = Annotated[Integer, Field(ge=1, le=11, json_schema_extra={"minimum": 1, "maximum": 11})]


class Stock(Model):
    """The measured loss behind a site-specific emission rate."""

    start_kg: Positive | None = about(
        "Stock when seized or sealed", "Reserva al incautarse o sellarse", unit="kg"
    )
    end_kg: Amount | None = about("Stock at destruction", "Reserva al destruirse", unit="kg")
    years: Positive | None = about(
        "Years in storage",
        "Años de almacenamiento",
        help=(
            "From seizure or sealing to destruction.",
            "Desde la incautación o el sellado hasta la destrucción.",
        ),
    )
    sealed_evidence: Citations | None = about(
        "Evidence of sealing",
        "Evidencia del sellado",
        help=(
            "Shows that nothing was added or drawn off after the first weighing.",
            "Demuestra que no se agregó ni se extrajo nada después del primer pesaje.",
        ),
    )
    approval_evidence: Citations | None = about(
        "The Reserve's approval of the rate", "Aprobación de la tasa por la Reserva"
    )


class Fill(Model):
    """What gives the liquid level. Without it the default vapour risk deduction applies."""

    volume_l: Positive | None = about("Container volume", "Volumen del contenedor", unit="L")
    liquid_density_kg_per_l: Positive | None = about(
        "Liquid density", "Densidad del líquido", unit="kg/L"
    )
    vapor_density_kg_per_l: Positive | None = about(
        "Vapour density", "Densidad del vapor", unit="kg/L"
    )
    temperature_c: Number | None = about(
        "Sample temperature",
        "Temperatura de la muestra",
        unit="°C",
        help=(
            "With the thermo extra, it supplies absent densities and cross-checks given ones.",
            "Con el complemento thermo, aporta las densidades ausentes y coteja las indicadas.",
        ),
    )

    @model_validator(mode="after")
    def _liquid_is_denser(self) -> Self:
        liquid, vapor = self.liquid_density_kg_per_l, self.vapor_density_kg_per_l
        if liquid and vapor and liquid <= vapor:
            at = "/vapor_density_kg_per_l"
            raise FieldError("halocarbon.vapor_denser", at=at, liquid=liquid, vapor=vapor)
        return self


class Container(Model):
    """What one source put into a container, or one run drew from it. At validation, a lot."""

    id: Words | None = about("Container id", "Identificador del contenedor")
    serial_number: Words | None = about("Serial number", "Número de serie")
    net_mass_kg: Positive | None = about(
        "Net mass",
        "Masa neta",
        unit="kg",
        help=(
            "All the contents, eligible or not, without the container.",
            "Todo el contenido, elegible o no, sin el contenedor.",
        ),
    )
    high_boiling_residue: Fraction | None = about(
        "High boiling residue",
        "Residuo de alta ebullición",
        help=("As a fraction of the net mass.", "Como fracción de la masa neta."),
    )
    composition: Composition | None = about(
        "Composition",
        "Composición",
        help=(
            "Mass fractions (not mole fractions) by species or blend, such as R-12 or R-410A.",
            "Fracciones en masa (no molares) por especie o mezcla, como R-12 o R-410A.",
        ),
    )
    moisture_of_saturation: Fraction | None = about(
        "Moisture",
        "Humedad",
        help=(
            "Water content as a fraction of the saturation point.",
            "Contenido de agua como fracción del punto de saturación.",
        ),
    )
    moisture_ppm: Amount | None = about(
        "Water content",
        "Contenido de agua",
        unit="ppm",
        help=(
            "By mass. With its saturation point, it stands for the moisture.",
            "En masa. Con su punto de saturación, sustituye a la humedad.",
        ),
    )
    moisture_saturation_ppm: Positive | None = about(
        "Saturation point",
        "Punto de saturación",
        unit="ppm",
        help=(
            "The water content that would saturate the sample, as the laboratory states it.",
            "El contenido de agua que saturaría la muestra, según el laboratorio.",
        ),
    )
    analysis_evidence: Citations | None = about("Laboratory analysis", "Análisis de laboratorio")
    scenario: Scenario | None = about(
        "Scenario",
        "Escenario",
        help=(
            "Row of Table 5.1. CFC stocks: 1 private used, 2 private virgin, 3 government "
            "saleable, 4 government unsaleable. 5 HCFC-22 or HFC bank. 6 end of life. Retrofits: "
            "7 self-contained, 8 commercial, 9 industrial, 10 chillers. 11 service cylinders.",
            "Fila de la Tabla 5.1. Reservas de CFC: 1 privadas usadas, 2 privadas vírgenes, 3 del "
            "gobierno vendibles, 4 del gobierno no vendibles. 5 banco de HCFC-22 o HFC. 6 fin de "
            "vida útil. Modernizaciones: 7 autocontenido, 8 comercial, 9 industrial, "
            "10 enfriadores. 11 cilindros de servicio.",
        ),
    )
    use: Use | None = about("Former use", "Uso anterior")
    origin_country: Country | None = about("Country of origin", "País de origen")
    source_evidence: Citations | None = about(
        "Evidence of origin",
        "Evidencia del origen",
        help=(
            "Shows where the refrigerant came from, and that the scenario describes it.",
            "Demuestra de dónde procede el refrigerante y que el escenario le corresponde.",
        ),
    )
    recovered_date: Date | None = about(
        "Recovery date",
        "Fecha de recuperación",
        help=(
            "For a bank (scenario 5), the last day on which any of it was recovered.",
            "En un banco (escenario 5), el último día en que se recuperó parte de él.",
        ),
    )
    end_of_life_evidence: Citations | None = about(
        "Evidence of end of life", "Evidencia del fin de vida útil"
    )
    retrofit_system: RetrofitSystem | None = about(
        "Retrofitted system",
        "Sistema modernizado",
        help=(
            "For scenarios 7 to 10. Any other kind of system needs a site-specific rate.",
            "En los escenarios 7 a 10. Otros sistemas requieren una tasa específica del sitio.",
        ),
    )
    retrofit_evidence: Citations | None = about(
        "Evidence of the retrofit", "Evidencia de la modernización"
    )
    service_cylinders: Count | None = about(
        "Service cylinders",
        "Cilindros de servicio",
        help=(
            "How many were emptied into this container (scenario 11).",
            "Cuántos se vaciaron en este contenedor (escenario 11).",
        ),
    )
    stock: Stock | None = about(
        "Site-specific rate",
        "Tasa específica del sitio",
        help=(
            "Needed for scenario 4 and unlisted retrofits; elsewhere it replaces the default rate.",
            "Necesaria en el escenario 4 y en modernizaciones no listadas; en los demás casos "
            "sustituye a la tasa predeterminada.",
        ),
    )
    fill: Fill | None = about("Fill data", "Datos de llenado")
    filled_date: Date | None = about(
        "Filling date",
        "Fecha de llenado",
        help=(
            "Needed only where a container was refilled after an earlier destruction.",
            "Solo se necesita si el contenedor se rellenó tras una destrucción anterior.",
        ),
    )
    certificate: Words | None = about(
        "Certificate",
        "Certificado",
        help=(
            "The id of its certificate of destruction.",
            "El identificador de su certificado de destrucción.",
        ),
    )
    destruction_date: Date | None = about(
        "Destruction date",
        "Fecha de destrucción",
        help=(
            "The day on which its destruction ended; it sets the vintage year.",
            "El día en que terminó su destrucción; determina el año de las reducciones.",
        ),
    )
