"""What a dossier of version 19 holds beyond one of version 11, and what it no longer does."""

from typing import Annotated, ClassVar, TypeAlias

from pydantic import AfterValidator, Field

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    Choice,
    Date,
    Flag,
    Fraction,
    FractionByYear,
    Integer,
    Model,
    about,
    unique,
)
from dictamen.energy.model import BY_YEAR_HELP, OF_THE_YEAR_HELP, Apportioned
from dictamen.protocols.acm0001 import Acm0001Dossier
from dictamen.protocols.acm0001.energy_model import CdmElectricity
from dictamen.protocols.acm0001.v19.flare_model import FlareDesign, FlaringDevice
from dictamen.protocols.acm0001.v19.practice_model import Additionality, CountedPractice
from dictamen.quantification.run import Run

_DEVELOPMENT_GOALS = 17


class Programme(Choice):
    CDM = "cdm", "Clean Development Mechanism", "Mecanismo para un Desarrollo Limpio"
    VCS = "vcs", "Verified Carbon Standard", "Estándar de Carbono Verificado"


def _once_each(goals: list[int]) -> list[int]:
    return sorted(set(goals))


Goal = Annotated[Integer, Field(ge=1, le=_DEVELOPMENT_GOALS)]


class Vcs(Model):
    """What only the VCS Program asks."""

    validation_date: Date | None = about(
        "Date of the validation report",
        "Fecha del informe de validación",
        help=(
            "That of this crediting period, even under another programme; or the one expected.",
            "La de este periodo de acreditación, aunque sea de otro programa; o la prevista.",
        ),
    )
    listing_date: Date | None = about(
        "Day on which its listing with Verra was requested",
        "Día en que se solicitó su inscripción en Verra",
        help=(
            "On the positive list, this may meet the deadline in place of the validation.",
            "En la lista positiva, puede cumplir el plazo en lugar de la validación.",
        ),
    )
    estimated_yearly_tco2e: Amount | None = about(
        "Average yearly reductions estimated",
        "Reducciones anuales medias estimadas",
        unit="tCO2e",
        help=(
            "From the project description. It sets the project's size, and so materiality.",
            "De la descripción del proyecto. Fija su tamaño y, con él, la materialidad.",
        ),
    )
    registered_elsewhere: Flag | None = about(
        "It was registered under another programme", "Estuvo registrado en otro programa"
    )
    inactive_elsewhere_date: Date | None = about(
        "Day on which it became inactive there", "Día en que quedó inactivo en él"
    )
    crediting_elsewhere_start: Date | None = about(
        "Start of its first crediting period there",
        "Inicio de su primer periodo de acreditación en él",
    )
    crediting_elsewhere_end: Date | None = about(
        "End of all its crediting periods there", "Fin de todos sus periodos de acreditación en él"
    )
    development_goals: Annotated[list[Goal], AfterValidator(_once_each)] | None = about(
        "Sustainable Development Goals served, by number",
        "Objetivos de Desarrollo Sostenible atendidos, por número",
    )
    development_evidence: Citations | None = about(
        "Indicators of those goals", "Indicadores de esos objetivos"
    )


class EarlierGas(Choice):
    VENTED = "vented", "Released, or a new site", "Se liberaba, o el sitio es nuevo"
    FLARED = "flared", "Captured and flared, at least in part", "Se quemaba, al menos en parte"
    USED = "used", "Put to use", "Se aprovechaba"


class Baseline(Apportioned):
    """What would be destroyed without the project. The first two fields give its case, 1 to 4."""

    destruction_required: Flag | None = about(
        "Destruction is required",
        "Es obligatorio destruir metano",
        help=(
            "By a regulation or a contract, or for safety or odour.",
            "Por una norma o un contrato, o por seguridad u olores.",
        ),
    )
    earlier_gas: EarlierGas | None = about(
        "The gas before the project", "El biogás antes del proyecto"
    )
    methane_destroyed_t: Amount | None = about(
        "Methane destroyed in the baseline",
        "Metano destruido en la línea base",
        unit="tCH4",
        help=(
            "Over the whole period; 0 with no requirement and no earlier system.",
            "En todo el periodo; 0 si no hay obligación ni un sistema anterior.",
        ),
    )
    methane_destroyed_t_by_year: AmountByYear | None = about(
        "Methane destroyed in the baseline in the year",
        "Metano destruido en la línea base en el año",
        unit="tCH4",
        help=BY_YEAR_HELP,
    )
    evidence: Citations | None = about("Evidence", "Evidencia")


class Hydro(Choice):
    LITTLE = "little_hydro", "Less than half from hydro", "Menos de la mitad es hidroeléctrica"
    MOSTLY = "mostly_hydro", "Half or more from hydro", "La mitad o más es hidroeléctrica"


class DeliveredElectricity(CdmElectricity):
    """Electricity used and displaced. At validation the amounts go in `ex_ante.years`."""

    transmission_losses_by_year: FractionByYear | None = about(
        "Transmission and distribution losses in the year",
        "Pérdidas de transmisión y distribución en el año",
        help=OF_THE_YEAR_HELP,
    )
    off_grid_share: Fraction | None = about(
        "Share delivered to users off the grid", "Fracción entregada a usuarios fuera de la red"
    )
    default_displaced_factor: Hydro | None = about(
        "Kind of grid, for the default factor of what is displaced",
        "Tipo de red, para el factor predeterminado de lo desplazado",
        help=(
            "Option A2, only in place of the grid's own factor.",
            "Opción A2, solo en lugar del factor propio de la red.",
        ),
    )


class GasSupply(Apportioned):
    """Gas sent to consumers by a natural gas network, a dedicated pipeline or trucks."""

    tco2_per_t_methane: Amount | None = about(
        "Emission factor of the natural gas displaced",
        "Factor de emisión del gas natural desplazado",
        unit="tCO2/tCH4",
        help=(
            "For each tonne of methane supplied; 0 to claim none.",
            "Por cada tonelada de metano suministrada; 0 si no se reclama.",
        ),
    )
    emissions_tco2e: Amount | None = about(
        "Emissions of the trucks and the dedicated pipeline",
        "Emisiones de los camiones y del gasoducto dedicado",
        unit="tCO2e",
        help=(
            "Transport and leaks over the whole period; 0 for a natural gas network.",
            "Transporte y fugas de todo el periodo; 0 para una red de gas natural.",
        ),
    )
    emissions_tco2e_by_year: AmountByYear | None = about(
        "Emissions of the supply in the year",
        "Emisiones del suministro en el año",
        unit="tCO2e",
        help=BY_YEAR_HELP,
    )
    evidence: Citations | None = about("How both were worked out", "Cómo se obtuvieron ambos")


class Acm0001V19Dossier(Acm0001Dossier):
    """A landfill gas project under the CDM or the VCS, at validation or at verification."""

    # `baseline` takes the place of these two, and a class variable is no field.
    adjustment_factor: ClassVar[None] = None  # type: ignore[misc]
    required_destruction: ClassVar[None] = None  # type: ignore[misc, assignment]

    programme: Programme | None = about("Programme", "Programa")
    vcs: Vcs = about("VCS Program", "Programa VCS", factory=Vcs)
    baseline: Baseline = about(  # type: ignore[assignment]
        "Destruction without the project", "Destrucción sin el proyecto", factory=Baseline
    )
    additionality: Additionality = about("Additionality", "Adicionalidad", factory=Additionality)
    common_practice: CountedPractice = about(
        "Common practice", "Práctica común", factory=CountedPractice
    )
    design: FlareDesign = about("Project design", "Diseño del proyecto", factory=FlareDesign)
    devices: Annotated[list[FlaringDevice], unique("id")] | None = about(  # type: ignore[assignment]
        "Devices",
        "Dispositivos",
        help=(
            "Every flare, engine, boiler, pipeline or truck station that received gas.",
            "Cada antorcha, motor, caldera, gasoducto o estación de camiones que recibió gas.",
        ),
    )
    electricity: DeliveredElectricity = about(
        "Electricity", "Electricidad", factory=DeliveredElectricity
    )
    gas_supply: GasSupply = about("Supply of gas", "Suministro de gas", factory=GasSupply)


V19: TypeAlias = Run[Acm0001V19Dossier]
