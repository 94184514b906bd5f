"""What a dossier holds about a monitoring period."""

from typing import Annotated, Self

from pydantic import model_validator

from dictamen.balance.changes import DesignChanges, changes_field
from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    about,
    unique,
)
from dictamen.energy.model import BY_YEAR_HELP, Apportioned
from dictamen.metering.energy_meters import EnergyInstrument
from dictamen.metering.exclusions import Exclusion, exclusions_field
from dictamen.metering.model import Device, TotalMeter
from dictamen.metering.sections import Lines, header_field, lines_field, refuse_contradictions
from dictamen.protocols.acm0001.model import SharedDossier


class Thermal(Apportioned):
    """Heat made from the gas, in place of heat from a fossil fuel."""

    generated_tj: Amount | None = about(
        "Heat generated",
        "Calor generado",
        unit="TJ",
        help=(
            "Produced from the gas in the period; 0 if none is claimed.",
            "Producido con el biogás en el periodo; 0 si no se reclama.",
        ),
    )
    generated_tj_by_year: AmountByYear | None = about(
        "Heat generated in the year", "Calor generado en el año", unit="TJ", help=BY_YEAR_HELP
    )
    baseline_tco2_per_tj: Amount | None = about(
        "Emission factor of the heat displaced",
        "Factor de emisión del calor desplazado",
        unit="tCO2/TJ",
        help=(
            "For each TJ of heat that the fossil fuel boiler or heater would have delivered.",
            "Por cada TJ de calor que habría entregado la caldera o el calentador fósil.",
        ),
    )


class RequiredDestruction(Apportioned):
    """Methane that a regulation or contract obliges the site to destroy, as an amount."""

    methane_t: Amount | None = about(
        "Methane that had to be destroyed",
        "Metano que era obligatorio destruir",
        unit="tCH4",
        help=(
            "In the period, where a regulation or contract sets an amount; 0 if none does.",
            "En el periodo, si una norma o un contrato fija una cantidad; 0 si no es así.",
        ),
    )
    methane_t_by_year: AmountByYear | None = about(
        "Methane that had to be destroyed in the year",
        "Metano que era obligatorio destruir en el año",
        unit="tCH4",
        help=BY_YEAR_HELP,
    )


class VerificationDossier(SharedDossier):
    """The fields that the verification stage reads."""

    devices: Annotated[list[Device], unique("id")] | None = about(
        "Devices",
        "Dispositivos",
        help=(
            "Every flare, engine, boiler or pipeline that received gas.",
            "Cada antorcha, motor, caldera o gasoducto que recibió gas.",
        ),
    )
    lines: Lines | None = lines_field()
    total_meter: TotalMeter = header_field()
    exclusions: list[Exclusion] | None = exclusions_field()
    design_changes: DesignChanges | None = changes_field()
    instruments: Annotated[list[EnergyInstrument], unique("id")] | None = about(
        "Instruments", "Instrumentos"
    )
    thermal: Thermal = about("Heat", "Calor", factory=Thermal)
    required_destruction: RequiredDestruction = about(
        "Destruction required anyway", "Destrucción obligatoria", factory=RequiredDestruction
    )

    @model_validator(mode="after")
    def _ids_agree(self) -> Self:
        refuse_contradictions(self)
        return self
