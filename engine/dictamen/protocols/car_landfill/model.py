"""The dossier of a landfill gas project in Mexico under the Reserve."""

from typing import Annotated, Self

from pydantic import model_validator

from dictamen import waste
from dictamen.balance.changes import DesignChanges, changes_field
from dictamen.dossier.base import Citations, Dossier, Period
from dictamen.dossier.fields import (
    Amount,
    Choice,
    Date,
    Flag,
    Fraction,
    Model,
    Words,
    about,
    unique,
)
from dictamen.energy.model import Electricity
from dictamen.metering.exclusions import Exclusion, exclusions_field
from dictamen.metering.model import Instrument, TotalMeter
from dictamen.metering.sections import Lines, header_field, lines_field, refuse_contradictions
from dictamen.problems import FieldError
from dictamen.protocols.car_landfill.equipment import PreProjectDevice, ProjectDevice
from dictamen.protocols.car_landfill.fuel_model import ListedFuel


class Site(Model):
    """The landfill, as the protocol classes it."""

    synthetic_cover: Flag | None = about(
        "Synthetic final cover",
        "Cubierta final sintética",
        help=(
            "Yes if a synthetic liner is part of the final cover; no methane then oxidises in it.",
            "Sí cuando la cubierta final incluye una capa sintética; en ella no se oxida metano.",
        ),
    )
    bioreactor: Flag | None = about(
        "Run as a bioreactor",
        "Operado como biorreactor",
        help=(
            "Yes if any part is kept at 40 % moisture or more with leachate, or fed other liquids.",
            "Sí si alguna parte llega a 40 % de humedad con lixiviado, o recibe otros líquidos.",
        ),
    )
    passive_venting: Flag | None = about(
        "Had a passive gas control system", "Tenía un sistema pasivo de control del biogás"
    )
    direct_use: Flag | None = about(
        "Gas is piped to another user", "El biogás se entuba hacia otro usuario"
    )


class Mandate(Model):
    """A law, rule or permit, other than NOM-083, that requires the site to control its gas."""

    id: Words | None = about("Law, rule or permit", "Ley, norma o permiso")
    date: Date | None = about(
        "Day from which control is required", "Día desde el que se exige el control"
    )


class BreachCause(Choice):
    ADMINISTRATIVE = "administrative", "Administrative only", "Solo administrativo"
    ACT_OF_NATURE = "act_of_nature", "Act of nature", "Caso fortuito"
    RECURRENT = "recurrent", "Recurrent", "Recurrente"
    NEGLIGENCE = "negligence", "Negligence", "Culposo"
    INTENT = "intent", "Intent", "Doloso"
    OTHER = "other", "Other", "Otro"


class NonCompliance(Period):
    """Days on which the project broke a law or permit, both ends included."""

    id: Words | None = about("Notice or description", "Aviso o descripción")
    cause: BreachCause | None = about("Kind of breach", "Tipo de incumplimiento")
    evidence: Citations | None = about("Evidence of its cause", "Evidencia de su causa")


class Regulation(Model):
    """What the law requires of the site, and how the project has kept to it."""

    nom_083_discount: Fraction | None = about(
        "NOM-083 discount that the project applies",
        "Descuento por la NOM-083 que aplica el proyecto",
    )
    mandates: list[Mandate] | None = about(
        "Legal requirements to control the gas",
        "Obligaciones legales de controlar el biogás",
        help=("An empty list if there are none.", "Una lista vacía si no hay ninguna."),
    )
    non_compliance: list[NonCompliance] | None = about(
        "Periods of non-compliance",
        "Periodos de incumplimiento",
        help=("An empty list if there were none.", "Una lista vacía si no hubo ninguno."),
    )
    attestation_date: Date | None = about(
        "Date of the attestation of regulatory compliance",
        "Fecha de la ratificación del cumplimiento reglamentario",
    )


class Records(Model):
    """How long the project keeps its records."""

    years_from_creation: Amount | None = about(
        "Years kept from their creation", "Años de conservación desde su generación"
    )
    years_from_verification: Amount | None = about(
        "Years kept from the last verification", "Años de conservación desde la última verificación"
    )
    permits_since: Date | None = about(
        "Permits and notices are on file since", "Los permisos y avisos se conservan desde"
    )


class CarLandfillDossier(Dossier):
    """A project that collects and destroys landfill gas in Mexico."""

    site: Site = about("Site", "Sitio", factory=Site)
    landfill: waste.Landfill = waste.landfill_section()
    devices: Annotated[list[ProjectDevice], unique("id")] | None = about(
        "Destruction devices of the project", "Dispositivos de destrucción del proyecto"
    )
    pre_project_devices: Annotated[list[PreProjectDevice], unique("id")] | None = about(
        "Devices from before the project",
        "Dispositivos anteriores al proyecto",
        help=("An empty list if there were none.", "Una lista vacía si no había ninguno."),
    )
    lines: Lines | None = lines_field()
    total_meter: TotalMeter = header_field()
    exclusions: list[Exclusion] | None = exclusions_field()
    design_changes: DesignChanges | None = changes_field()
    instruments: Annotated[list[Instrument], unique("id")] | None = about(
        "Instruments", "Instrumentos"
    )
    discount_factor: Fraction | None = about(
        "Discount for uncertainty (DF)",
        "Factor de descuento por incertidumbre (DF)",
        help=(
            "Only to take a higher listed value than the monitoring method sets.",
            "Solo para tomar un valor de la lista mayor que el que fija el método de monitoreo.",
        ),
    )
    electricity: Electricity = about("Electricity", "Electricidad", factory=Electricity)
    fuels: list[ListedFuel] | None = about(
        "Fossil fuels",
        "Combustibles fósiles",
        help=("An empty list if none were burnt.", "Una lista vacía si no se consumió ninguno."),
    )
    regulation: Regulation = about("Regulation", "Reglamentación", factory=Regulation)
    records: Records = about("Records", "Conservación de registros", factory=Records)
    registered_elsewhere: Flag | None = about(
        "Reductions were registered elsewhere or sold before listing",
        "Hubo reducciones registradas en otro programa o vendidas antes de la inscripción",
    )

    @model_validator(mode="after")
    def _devices_are_known(self) -> Self:
        ids = [device.id for device in self.devices or ()]
        earlier = [device.id for device in self.pre_project_devices or ()]
        for index, name in enumerate(earlier):
            if name in ids:
                at = f"/pre_project_devices/{index}/id"
                raise FieldError("car_landfill.new_and_old", at=at, value=name)
        refuse_contradictions(self, earlier)
        return self
