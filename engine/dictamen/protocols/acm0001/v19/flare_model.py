"""What the flaring tool v4 asks about a flare, as planned and as built."""

from typing import Annotated, Any

from pydantic import Field

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import Amount, Count, Date, Flag, Model, Positive, about
from dictamen.metering.model import Device
from dictamen.protocols.acm0001.validation.design_model import Design, PlannedFlare


def _low_height() -> Any:
    return about(
        "Low flare",
        "Antorcha baja",
        help=(
            "Its enclosure is between two and ten times as high as it is wide.",
            "Su cámara mide de alto entre dos y diez veces su diámetro.",
        ),
    )


def _maintenance_days() -> Any:
    return about(
        "Most days between maintenance",
        "Máximo de días entre mantenimientos",
        help=(
            "The manufacturer's schedule. Only where the efficiency is measured.",
            "El programa del fabricante. Solo si se mide la eficiencia.",
        ),
    )


Days = Annotated[Count, Field(ge=1)]


class EfficiencyTest(Model):
    """A measurement of an enclosed flare's exhaust by an accredited entity."""

    date: Date | None = about("Date of the test", "Fecha de la prueba")
    minutes: Positive | None = about("Length of the test", "Duración de la prueba", unit="min")
    inlet_methane_kg: Positive | None = about(
        "Methane sent to the flare in the test",
        "Metano enviado a la antorcha en la prueba",
        unit="kg",
    )
    exhaust_methane_kg: Amount | None = about(
        "Methane in the exhaust in the test", "Metano en el escape durante la prueba", unit="kg"
    )
    flow_nm3_per_h: Positive | None = about(
        "Mean flow in the test", "Flujo medio en la prueba", unit="Nm3/h"
    )
    usual_flow_nm3_per_h: Amount | None = about(
        "Mean flow in the six months before", "Flujo medio de los seis meses previos", unit="Nm3/h"
    )
    evidence: Citations | None = about("The test report", "El informe de la prueba")


class FlaringDevice(Device):
    """Something that burns landfill gas or carries it away."""

    low_height: Flag | None = _low_height()
    efficiency_tests: list[EfficiencyTest] | None = about(
        "Tests of the efficiency",
        "Pruebas de eficiencia",
        help=(
            "Option B.1. Without this list, a measured flare is judged by its exhaust log (B.2).",
            "Opción B.1. Sin esta lista, una antorcha medida se evalúa con el registro de su "
            "escape (B.2).",
        ),
    )
    default_as_backup: Flag | None = about(
        "The default efficiency stands in for missing measurements",
        "La eficiencia predeterminada suple las mediciones que falten",
        help=("Only if the design document says so.", "Solo si lo prevé el documento de diseño."),
    )
    maintenance_days: Days | None = _maintenance_days()
    maintenance: list[Date] | None = about(
        "Days on which maintenance was completed",
        "Días en que se concluyó un mantenimiento",
        help=(
            "Those of the period and the last one before it, or else the day of commissioning.",
            "Los del periodo y el último anterior a él o, en su defecto, el de puesta en marcha.",
        ),
    )

    @property
    def analyses_exhaust(self) -> bool:
        return super().analyses_exhaust and self.efficiency_tests is None


class SizedFlare(PlannedFlare):
    """The flare that the estimate assumes."""

    low_height: Flag | None = _low_height()
    tested_twice_a_year: Flag | None = about(
        "Its efficiency will be tested twice a year",
        "Su eficiencia se probará dos veces al año",
        help=(
            "Option B.1, in place of analysers in the exhaust.",
            "Opción B.1, en lugar de analizadores en el escape.",
        ),
    )
    maintenance_days: Days | None = _maintenance_days()


class FlareDesign(Design):
    """The installation."""

    flare: SizedFlare = about("Flare", "Antorcha", factory=SizedFlare)
