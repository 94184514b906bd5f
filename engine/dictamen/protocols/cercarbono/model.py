"""The dossier of a Cercarbono landfill gas project."""

import math
from typing import Annotated, Self

from pydantic import Field, model_validator

from dictamen import waste
from dictamen.balance.changes import DesignChanges, changes_field
from dictamen.dossier import pointers
from dictamen.dossier.base import Dossier, Project
from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    Choice,
    Count,
    Flag,
    Fraction,
    Model,
    Positive,
    Words,
    about,
    unique,
)
from dictamen.energy.model import BY_YEAR_HELP, Apportioned
from dictamen.metering.energy_meters import EnergyInstrument
from dictamen.metering.exclusions import Exclusion, exclusions_field
from dictamen.metering.model import FLARES, Device, TotalMeter
from dictamen.metering.sections import Lines, header_field, lines_field, refuse_contradictions
from dictamen.problems import FieldError
from dictamen.protocols.cercarbono.energy_model import (
    BurntFuel,
    DedicatedPipeline,
    DisplacedFuel,
    DistributedFuel,
    ProjectElectricity,
    Trucks,
)
from dictamen.protocols.cercarbono.ex_ante_model import ExAnte
from dictamen.protocols.cercarbono.site import Site
from dictamen.quantification.run import Run

# Far above any real value, and low enough for a date moved on by as much to exist.
_LONGEST_LIFE_YEARS = 200
_LONGEST_CALIBRATION_MONTHS = 600


class Facility(Choice):
    NEW = "new", "New", "Nueva"
    REHABILITATED = "rehabilitated", "Rehabilitated", "Rehabilitada"
    MODERNISED = "modernised", "Modernised", "Modernizada"
    REPLACED = "replaced", "Replaced", "Reemplazada"
    EXPANDED = (
        "expanded",
        "Expanded in capacity or efficiency",
        "Ampliada en capacidad o eficiencia",
    )
    UNCHANGED = "unchanged", "Existing and unchanged", "Existente y sin cambios"


class CercarbonoProject(Project):
    """The project. It starts when its equipment enters operation, and is submitted on registry."""

    registry_id: Words | None = about(
        "Project number in EcoRegistry", "Número del proyecto en EcoRegistry"
    )
    facility: Facility | None = about("State of the facility", "Condición de la instalación")
    operating_life_years: Annotated[Positive, Field(le=_LONGEST_LIFE_YEARS)] | None = about(
        "Operating life in years",
        "Vida útil en años",
        help=(
            "That of the main equipment, or of the landfill if that is shorter.",
            "La del equipo principal, o la del relleno sanitario si es menor.",
        ),
    )


class Scenario(Choice):
    RELEASED = "released", "Released to the air", "Liberado a la atmósfera"
    FLARED = "flared", "Flared without use", "Quemado sin aprovechamiento"
    USED = "used", "Put to use", "Aprovechado"


class PriorCapture(Choice):
    NONE = "none", "None", "Ninguno"
    NO_USE = "no_use", "One that allowed no use", "Uno que no permitía aprovechamiento"
    IMPROVED = "improved", "One that the project improved", "Uno que el proyecto mejoró"
    UNIMPROVED = "unimproved", "One fit for use, not improved", "Uno aprovechable, sin mejoras"


class Baseline(Apportioned):
    """What would have become of the gas without the project."""

    scenario: Scenario | None = about(
        "Fate of most of the gas without the project",
        "Destino de la mayor parte del biogás sin el proyecto",
    )
    prior_capture: PriorCapture | None = about(
        "Capture system before the project", "Sistema de captura anterior al proyecto"
    )
    methane_destroyed_t: Amount | None = about(
        "Methane destroyed in the baseline",
        "Metano destruido en la línea base",
        unit="tCH4",
        help=(
            "What the earlier flaring would have burnt over the period; 0 if there was none.",
            "Lo que la quema anterior habría destruido en el periodo; 0 si no la había.",
        ),
    )
    methane_destroyed_t_by_year: AmountByYear | None = about(
        "Methane destroyed in the baseline in the year",
        "Metano destruido en la línea base en el año",
        unit="tCH4",
        help=BY_YEAR_HELP,
    )


class Recording(Choice):
    MINUTE = "minute", "Every minute", "Cada minuto"
    HOURLY = "hourly", "At least hourly", "Al menos cada hora"
    DAILY = "daily", "At least daily", "Al menos cada día"
    MONTHLY = "monthly", "At least monthly", "Al menos cada mes"
    LESS_OFTEN = "less_often", "Less often", "Con menor frecuencia"


class MonitoringInstrument(EnergyInstrument):
    """An instrument, with how often it is read and calibrated."""

    recording: Recording | None = about(
        "How often it is recorded", "Frecuencia con la que se registra"
    )
    calibration_interval_months: (
        Annotated[Count, Field(ge=1, le=_LONGEST_CALIBRATION_MONTHS)] | None
    ) = about(
        "Months between calibrations",
        "Meses entre calibraciones",
        help=(
            "As the plan, the manufacturer, the contract or CREG Resolution 038 sets it.",
            "Según el plan, el fabricante, el contrato o la Resolución CREG 038.",
        ),
    )
    utility_owned: Flag | None = about(
        "Belongs to the electricity distributor", "Pertenece a la empresa de distribución"
    )


class OtherSource(Apportioned):
    """A source of project emissions for which the methodology has no equation."""

    id: Words = about("Source", "Fuente", default=...)
    emissions_tco2e: Amount | None = about(
        "Emissions over the period", "Emisiones en el periodo", unit="tCO2e"
    )
    emissions_tco2e_by_year: AmountByYear | None = about(
        "Emissions in the year", "Emisiones en el año", unit="tCO2e", help=BY_YEAR_HELP
    )
    excluded: Flag | None = about(
        "Left out as not significant",
        "Excluida por no ser significativa",
        help=(
            "Unless this is yes, the source counts among project emissions.",
            "Salvo que se indique sí, la fuente cuenta entre las emisiones del proyecto.",
        ),
    )


class SampledWaste(Model):
    """A class of the waste received in the period, with its laboratory results."""

    type: waste.WasteType | None = about("Type of waste", "Tipo de residuo")
    fraction: Fraction | None = about("Share of the waste", "Proporción en los residuos")
    doc: list[Fraction] | None = about(
        "Degradable organic carbon of each sample", "Carbono orgánico degradable de cada muestra"
    )


class CercarbonoDossier(Dossier):
    """A project under Cercarbono's methodology M/MR-ER_DE01."""

    project: CercarbonoProject = about("Project", "Proyecto", default=...)
    site: Site = about("Location", "Ubicación", factory=Site)
    gwp_methane: Positive | None = about(
        "Global warming potential of methane",
        "Potencial de calentamiento global del metano",
        unit="tCO2e/tCH4",
        help=("An IPCC 100-year value, such as 28.", "Un valor del IPCC a 100 años, como 28."),
    )
    landfill: waste.Landfill = waste.landfill_section()
    waste_samples: list[SampledWaste] | None = about(
        "Waste sampled in the period",
        "Residuos muestreados en el periodo",
        help=(
            "For Equation 23, which is reported and does not change the reductions.",
            "Para la Ecuación 23, que se informa y no modifica las reducciones.",
        ),
    )
    baseline: Baseline = about("Baseline", "Línea base", factory=Baseline)
    ex_ante: ExAnte = about("Ex-ante estimate", "Estimación ex ante", factory=ExAnte)
    devices: Annotated[list[Device], unique("id")] | None = about(
        "Devices that burn or take the gas", "Dispositivos que queman o reciben el biogás"
    )
    lines: Lines | None = lines_field()
    total_meter: TotalMeter = header_field()
    exclusions: list[Exclusion] | None = exclusions_field()
    design_changes: DesignChanges | None = changes_field()
    instruments: Annotated[list[MonitoringInstrument], unique("id")] | None = about(
        "Measuring instruments", "Instrumentos de medición"
    )
    electricity: ProjectElectricity = about(
        "Electricity", "Electricidad", factory=ProjectElectricity
    )
    methane_ncv_mj_per_t: Positive | None = about(
        "Net calorific value of methane",
        "Poder calorífico inferior del metano",
        unit="MJ/t",
        help=(
            "From UPME's FECOC 2016. Needed where the gas displaces a fuel.",
            "Según los FECOC 2016 de la UPME. Se necesita si el biogás desplaza un combustible.",
        ),
    )
    heat: DisplacedFuel | None = about("Heat", "Energía térmica")
    gas_grid: DistributedFuel | None = about("Natural gas grid", "Red de gas natural")
    pipeline: DedicatedPipeline | None = about("Dedicated pipeline", "Tubería dedicada")
    trucks: Trucks | None = about("Tanker trucks", "Carrotanques")
    fuels: list[BurntFuel] | None = about(
        "Fossil fuels",
        "Combustibles fósiles",
        help=(
            "Burnt by the project and its trucks over the whole period; an empty list if none.",
            "Los del proyecto y sus carrotanques en todo el periodo; lista vacía si no hay.",
        ),
    )
    other_sources: Annotated[list[OtherSource], unique("id")] | None = about(
        "Other sources of project emissions",
        "Otras fuentes de emisión del proyecto",
        help=(
            "Those counted and those left out; an empty list if none.",
            "Las contabilizadas y las excluidas; una lista vacía si no hay.",
        ),
    )

    @model_validator(mode="after")
    def _instruments_name_devices(self) -> Self:
        refuse_contradictions(self)
        return self

    @model_validator(mode="after")
    def _shares_name_flares(self) -> Self:
        shares, at = self.ex_ante.flare_shares or {}, "/ex_ante/flare_shares"
        flares = [d.id for d in self.devices or () if d.type in FLARES and d.in_use is not False]
        for name in (name for name in shares if name not in flares):
            raise FieldError("cercarbono.not_a_flare", at=pointers.child(at, name), value=name)
        if (whole := round(math.fsum(shares.values()), 9)) > 1:
            raise FieldError("cercarbono.flare_shares_above_whole", at=at, percent=whole * 100)
        return self


CercarbonoRun = Run[CercarbonoDossier]
