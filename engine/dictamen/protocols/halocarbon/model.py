"""The dossier of a halocarbon destruction project."""

from typing import Self

from pydantic import model_validator

from dictamen.dossier.base import Citations, Dossier, Project
from dictamen.dossier.fields import Country, Date, FilePath, Model, Positive, Words, about
from dictamen.dossier.logs import DateOrder, DecimalMark
from dictamen.problems import FieldError
from dictamen.protocols.halocarbon.container_model import Container


class HalocarbonProject(Project):
    """Who and where."""

    reductions_owner: Words | None = about(
        "Owner of the reductions", "Propietario de las reducciones"
    )


class Facility(Model):
    """The one facility where everything is destroyed."""

    name: Words | None = about("Destruction facility", "Instalación de destrucción")
    country: Country | None = about("Country of the facility", "País de la instalación")


class Verification(Model):
    """The verification's dates, actual or planned."""

    start_date: Date | None = about("Start of verification", "Inicio de la verificación")
    report_date: Date | None = about(
        "Delivery of the verification report",
        "Entrega del reporte de verificación",
        help=("The actual or planned date.", "La fecha real o la prevista."),
    )


class Certificate(Model):
    """A certificate of destruction, as the facility issued it."""

    id: Words | None = about("Destruction event id", "Identificador del evento de destrucción")
    developer: Words | None = about("Developer named", "Desarrollador indicado")
    facility: Words | None = about("Facility named", "Instalación indicada")
    generator: Words | None = about("Generator", "Generador")
    serial_numbers: list[Words] | None = about(
        "Serial numbers of the containers", "Números de serie de los contenedores"
    )
    start_date: Date | None = about("Start of destruction", "Comienzo de la destrucción")
    end_date: Date | None = about("End of destruction", "Finalización de la destrucción")
    total_mass_kg: Positive | None = about(
        "Total weight destroyed",
        "Peso total destruido",
        unit="kg",
        help=("Eligible and ineligible material.", "Material elegible e inelegible."),
    )
    material: Words | None = about("Type of material", "Tipo de material")
    evidence: Citations | None = about("Copy of the certificate", "Copia del certificado")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        start, end = self.start_date, self.end_date
        if start and end and end < start:
            raise FieldError("input.period_reversed", at="/end_date", start=start, end=end)
        return self


class ContainerTable(Model):
    """A CSV or xlsx table with one container in each row."""

    path: FilePath = about("File", "Archivo", default=...)
    sheet: Words | None = about("Sheet of the workbook", "Hoja del libro")
    decimal: DecimalMark | None = about(
        "Decimal mark",
        "Separador decimal",
        help=("Only where the table does not show it.", "Solo si la tabla no permite deducirlo."),
    )
    date_order: DateOrder | None = about(
        "Order of dates",
        "Orden de las fechas",
        help=("Only where the table does not show it.", "Solo si la tabla no permite deducirlo."),
    )
    # Found on reading the table, so not a field that a dossier can set.
    _unread_columns: tuple[str, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, data: object) -> object:
        return {"path": data} if isinstance(data, str) else data

    @property
    def unread_columns(self) -> list[str]:
        return list(self._unread_columns)

    def without_columns(self, headings: list[str]) -> Self:
        table = self.model_copy()
        table._unread_columns = tuple(dict.fromkeys(headings))
        return table


class HalocarbonDossier(Dossier):
    """Destruction of refrigerants under the Mexico Halocarbon Protocol v1.0."""

    project: HalocarbonProject = about("Project", "Proyecto", default=...)
    facility: Facility = about(
        "Destruction facility", "Instalación de destrucción", factory=Facility
    )
    verification: Verification = about("Verification", "Verificación", factory=Verification)
    containers: list[Container] | None = about("Containers", "Contenedores")
    container_table: ContainerTable | None = about(
        "Table of containers",
        "Tabla de contenedores",
        help=(
            "Its rows are added after any containers listed in the dossier.",
            "Sus filas se agregan después de los contenedores que liste el expediente.",
        ),
    )
    certificates: list[Certificate] | None = about(
        "Certificates of destruction", "Certificados de destrucción"
    )
