"""The `landfill` section: what was buried, in what climate and in what kind of site."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    Choice,
    Flag,
    Fraction,
    Model,
    Number,
    Positive,
    Words,
    about,
    unique,
)
from dictamen.problems import FieldError

# Wide enough for any place on Earth, narrow enough to catch Fahrenheit and kelvin.
AirTemperature = Annotated[Number, Field(ge=-30, le=40)]


class WasteType(Choice):
    FOOD = "food", "Food", "Alimentos"
    GARDEN = "garden", "Garden and park waste", "Residuos de jardín"
    PAPER = "paper", "Paper and cardboard", "Papel y cartón"
    WOOD = "wood", "Wood", "Madera"
    TEXTILES = "textiles", "Textiles", "Textiles"
    NAPPIES = "nappies", "Nappies", "Pañales"
    RUBBER_LEATHER = "rubber_leather", "Rubber and leather", "Caucho y cuero"
    SLUDGE = "sludge", "Sewage sludge", "Lodos de aguas residuales"
    MIXED = "mixed", "Unsorted waste", "Residuos sin clasificar"
    OTHER = "other", "Other degradable waste", "Otros residuos degradables"
    PLASTICS = "plastics", "Plastics", "Plásticos"
    GLASS = "glass", "Glass", "Vidrio"
    METAL = "metal", "Metal", "Metales"
    INERT = "inert", "Inert waste", "Residuos inertes"


class Management(Choice):
    MANAGED_ANAEROBIC = "managed_anaerobic", "Managed, anaerobic", "Gestionado, anaeróbico"
    MANAGED_SEMI_AEROBIC = (
        "managed_semi_aerobic",
        "Managed, semi-aerobic",
        "Gestionado, semiaeróbico",
    )
    POORLY_MANAGED_SEMI_AEROBIC = (
        "poorly_managed_semi_aerobic",
        "Poorly managed, semi-aerobic",
        "Mal gestionado, semiaeróbico",
    )
    MANAGED_AERATED = "managed_aerated", "Managed, aerated", "Gestionado, con aireación activa"
    POORLY_MANAGED_AERATED = (
        "poorly_managed_aerated",
        "Poorly managed, aerated",
        "Mal gestionado, con aireación activa",
    )
    UNMANAGED = "unmanaged", "Unmanaged", "No gestionado"
    UNMANAGED_DEEP = "unmanaged_deep", "Unmanaged, deep", "No gestionado, profundo"
    UNMANAGED_SHALLOW = "unmanaged_shallow", "Unmanaged, shallow", "No gestionado, poco profundo"
    UNCATEGORISED = "uncategorised", "Uncategorised", "Sin categorizar"


_OVERRIDE = (
    "Only to replace the default, or where there is none.",
    "Solo para sustituir el valor predeterminado, o cuando no lo hay.",
)


class WasteShare(Model):
    """One type of waste, with any decay parameters of its own."""

    type: WasteType | None = about("Waste type", "Tipo de residuo")
    fraction: Fraction | None = about("Share of the wet weight", "Fracción del peso húmedo")
    doc: Fraction | None = about(
        "Degradable organic carbon (DOC)", "Carbono orgánico degradable (DOC)", help=_OVERRIDE
    )
    docf: Fraction | None = about(
        "Share of its carbon that decomposes (DOCf)",
        "Fracción de su carbono que se descompone (DOCf)",
        help=_OVERRIDE,
    )
    k: Amount | None = about(
        "Decay rate (k)", "Tasa de descomposición (k)", unit="1/yr", help=_OVERRIDE
    )
    half_life_years: Positive | None = about(
        "Half-life", "Vida media", unit="yr", help=("In place of k.", "En lugar de k.")
    )

    @model_validator(mode="after")
    def _one_rate(self) -> Self:
        if self.k is not None and self.half_life_years is not None:
            raise FieldError("waste.one_of_two", at="/half_life_years", other="k")
        return self


class Climate(Model):
    """Long-term yearly means at the site."""

    mean_temperature_c: AirTemperature | None = about(
        "Mean annual temperature", "Temperatura media anual", unit="°C"
    )
    precipitation_mm: Amount | None = about(
        "Mean annual precipitation", "Precipitación media anual", unit="mm"
    )
    evapotranspiration_mm: Positive | None = about(
        "Potential evapotranspiration",
        "Evapotranspiración potencial",
        unit="mm",
        help=(
            "Per year. Needed where the mean temperature is 20 °C or less.",
            "Anual. Se necesita si la temperatura media es de 20 °C o menos.",
        ),
    )


class Landfill(Model):
    """The waste in a disposal site and the conditions it decays in."""

    name: Words | None = about("Name of the landfill", "Nombre del relleno sanitario")
    waste_by_year_t: AmountByYear | None = about(
        "Waste deposited by year",
        "Residuos depositados por año",
        unit="t",
        help=(
            "Wet weight in every year from opening, past and expected. Write 0 for an idle year.",
            "Peso húmedo de cada año desde la apertura, pasado o previsto. Si no hubo, escriba 0.",
        ),
    )
    composition: Annotated[list[WasteShare], unique("type")] | None = about(
        "Waste composition",
        "Composición de los residuos",
        help=(
            "The shares add up to 1, inert waste included.",
            "Las fracciones suman 1, incluidos los residuos inertes.",
        ),
    )
    climate: Climate = about("Climate", "Clima", factory=Climate)
    management: Management | None = about(
        "Type of site",
        "Tipo de sitio",
        help=(
            "Managed means controlled tipping, with cover, compaction or levelling.",
            "Gestionado significa descarga controlada, con cobertura, compactación o nivelación.",
        ),
    )
    depth_m: Positive | None = about("Depth of the waste", "Profundidad de los residuos", unit="m")
    high_water_table: Flag | None = about(
        "Water table near ground level", "Nivel freático cercano a la superficie"
    )
    oxidising_cover: Flag | None = about(
        "Covered with soil or compost", "Cubierto con suelo o composta"
    )
    oxidation: Fraction | None = about(
        "Oxidation factor (OX)",
        "Factor de oxidación (OX)",
        help=(
            "The share of methane oxidised in the cover: 0.1 under soil or compost, else 0.",
            "Fracción del metano oxidada en la cobertura: 0.1 bajo suelo o composta; si no, 0.",
        ),
    )
    mcf: Fraction | None = about(
        "Methane correction factor (MCF)", "Factor de corrección de metano (MCF)", help=_OVERRIDE
    )
    docf: Fraction | None = about(
        "Share of the carbon that decomposes (DOCf)",
        "Fracción del carbono que se descompone (DOCf)",
        help=_OVERRIDE,
    )
    methane_fraction: Fraction | None = about(
        "Methane in the gas generated (F)", "Metano en el biogás generado (F)", help=_OVERRIDE
    )
    half_life_years: Positive | None = about(
        "Half-life of the waste as a whole",
        "Vida media del conjunto de los residuos",
        unit="yr",
        help=(
            "Replaces the default decay rate of every waste type.",
            "Sustituye la tasa de descomposición predeterminada de todos los tipos de residuo.",
        ),
    )
    parameter_evidence: Citations | None = about(
        "Evidence for the site's own decay parameters",
        "Evidencia de los parámetros de descomposición propios del sitio",
    )


def landfill_section(model: type[Landfill] = Landfill) -> Any:
    """The field `landfill` of a dossier."""
    return about("Landfill", "Relleno sanitario", factory=model)
