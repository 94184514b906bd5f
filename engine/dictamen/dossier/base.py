"""What every protocol's dossier has in common."""

import datetime as dt
import re
from typing import Annotated, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)

from dictamen import limits
from dictamen.dossier import spelling
from dictamen.dossier.fields import (
    Amount,
    Choice,
    Country,
    Date,
    FilePath,
    Flag,
    Integer,
    Model,
    NumberByYear,
    Words,
    about,
    parse_words,
    unique,
)
from dictamen.problems import FieldError

FORMAT = 1


def _known_format(number: int) -> int:
    if number != FORMAT:
        raise FieldError("input.unknown_format", value=number, known=FORMAT)
    return number


def _sha256(digest: str) -> str:
    bare = digest.lower().removeprefix("sha256:")
    if not re.fullmatch("[0-9a-f]{64}", bare):
        raise FieldError("input.not_a_hash")
    return bare


Format = Annotated[Integer, AfterValidator(_known_format), Field(json_schema_extra={"const": 1})]
Sha256 = Annotated[Words, AfterValidator(_sha256)]


class Stage(Choice):
    VALIDATION = "validation", "Validation", "Validación"
    VERIFICATION = "verification", "Verification", "Verificación"


class Answer(Choice):
    YES = "yes", "Yes", "Sí"
    NO = "no", "No", "No"
    NOT_APPLICABLE = "not_applicable", "Not applicable", "No aplica"


def _answer(value: object) -> object:
    word = spelling.fold(str(value)) if isinstance(value, str | int) else ""
    if word in ("n_a", "na"):
        return Answer.NOT_APPLICABLE
    if word in spelling.YES | spelling.NO and "-" not in str(value):
        return Answer.YES if word in spelling.YES else Answer.NO
    return value


class Period(Model):
    """Calendar days, both ends included."""

    start: Date | None = about("First day", "Primer día")
    end: Date | None = about("Last day", "Último día")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.start and self.end and self.end < self.start:
            raise FieldError("input.period_reversed", at="/end", start=self.start, end=self.end)
        self.refuse_beyond(limits.PERIOD_YEARS, "/end")
        return self

    def refuse_beyond(self, years: int, at: str) -> None:
        start, end = self.start, self.end
        if start and end and end.timetuple()[:3] >= (start.year + years, start.month, start.day):
            raise FieldError("input.period_too_long", at, limit=years, start=start, end=end)

    @property
    def days(self) -> tuple[dt.date, dt.date] | None:
        """The first and last day, where both are given."""
        return (self.start, self.end) if self.start and self.end else None


class Evidence(Model):
    """A document that statements and fields can cite."""

    id: Words = about("Document id", "Identificador del documento", default=...)
    title: Words | None = about("Title", "Título")
    path: FilePath | None = about(
        "File",
        "Archivo",
        help=(
            "Where the document is on file, relative to the dossier.",
            "Ruta del documento, relativa al expediente, si se tiene el archivo.",
        ),
    )
    sha256: Sha256 | None = about(
        "SHA-256",
        "SHA-256",
        help=(
            "The file's hash, checked on every run.",
            "Huella del archivo; se comprueba en cada revisión.",
        ),
    )
    date: Date | None = about("Date of the document", "Fecha del documento")


class Citation(Model):
    """A place in one of the dossier's evidence documents."""

    id: Words = about("Document id", "Identificador del documento", default=...)
    page: Words | None = about("Page or section", "Página o sección")
    quote: Words | None = about(
        "Quote",
        "Cita textual",
        help=(
            "The words as they stand there. They are looked for on every run.",
            "Las palabras tal como constan allí. Se buscan en cada revisión.",
        ),
    )
    cell: Words | None = about(
        "Cell",
        "Celda",
        help=("In a workbook, such as Sheet!B4.", "En un libro de Excel, como Hoja!B4."),
    )


def _citations(value: object) -> object:
    items = value if isinstance(value, list) else [value]
    return [{"id": item} if isinstance(item, str) else item for item in items]


Citations = Annotated[list[Citation], BeforeValidator(_citations)]


def _reference(value: object, either: ValidatorFunctionWrapHandler) -> object:
    """Each form is validated alone, so that a fault is reported once and at its own field."""
    if isinstance(value, dict):
        return Citation.model_validate(value)
    return either(value) if isinstance(value, Citation) else parse_words(value)


Reference = Annotated[Words | Citation, WrapValidator(_reference)]


class Statement(Model):
    """The project's answer to something that only a reader can judge."""

    answer: Annotated[Answer, BeforeValidator(_answer)] | None = about("Answer", "Respuesta")
    evidence: Citations | None = about(
        "Evidence",
        "Evidencia",
        help=(
            "The documents behind the answer. A yes without any counts as missing.",
            "Documentos que respaldan la respuesta. Un sí sin evidencia cuenta como faltante.",
        ),
    )
    note: Words | None = about("Explanation", "Explicación")


class Claim(Model):
    """What the project says it earns."""

    total_tco2e: Amount | None = about("Reductions claimed", "Reducciones declaradas", unit="tCO2e")
    by_year: NumberByYear | None = about(
        "Reductions claimed by year", "Reducciones declaradas por año", unit="tCO2e"
    )


class Project(Model):
    """Who and where. A protocol adds its own fields in a subclass."""

    id: Words = about("Project id", "Identificador del proyecto", default=...)
    name: Words | None = about("Project name", "Nombre del proyecto")
    developer: Words | None = about("Project developer", "Desarrollador del proyecto")
    country: Country | None = about(
        "Country", "País", help=("ISO code, such as MX or CO.", "Código ISO, como MX o CO.")
    )
    site_id: Words | None = about(
        "Site id",
        "Identificador del sitio",
        help=(
            "A permit number or other name that every dossier on this site shares.",
            "Número de permiso u otro nombre común a todos los expedientes de este sitio.",
        ),
    )
    start_date: Date | None = about("Project start date", "Fecha de inicio del proyecto")
    submitted_date: Date | None = about(
        "Date submitted to the programme", "Fecha de presentación ante el programa"
    )
    synthetic: Flag | None = about(
        "Synthetic data",
        "Datos sintéticos",
        help=(
            "Marks a made-up example; every report then says so.",
            "Señala un ejemplo inventado; todos los informes lo indicarán.",
        ),
    )


class Versioned(Model):
    """A file that users keep, and that later releases must go on opening."""

    schema_url: str | None = Field(
        None,
        alias="$schema",
        title="Schema",
        description="The JSON Schema that an editor should use for this file.",
    )
    format: Format = about("Format version", "Versión del formato", default=...)


class Dossier(Versioned):
    """The fields of every protocol. Each protocol's model extends this one."""

    protocol: Words = about("Protocol and version", "Protocolo y versión", default=...)
    stage: Stage = about("Stage", "Etapa", default=...)
    project: Project = about("Project", "Proyecto", default=...)
    period: Period = about(
        "Period",
        "Periodo",
        help=(
            "The crediting period at validation, the reporting period at verification.",
            "El periodo de acreditación en la validación; el de reporte en la verificación.",
        ),
        factory=Period,
    )
    validation_dossier: FilePath | None = about(
        "Validation dossier",
        "Expediente de validación",
        help=(
            "A verification is compared with the values that were fixed there.",
            "La verificación se coteja con los valores que se fijaron en él.",
        ),
    )
    claim: Claim = about("Claim", "Reducciones declaradas", factory=Claim)
    evidence: Annotated[list[Evidence], unique("id")] | None = about(
        "Evidence documents", "Documentos de evidencia"
    )
    statements: dict[str, Statement] = about(
        "Statements",
        "Declaraciones",
        help=(
            "Answers to what only a reader can judge, by statement id.",
            "Respuestas a lo que solo un lector puede juzgar, por identificador de declaración.",
        ),
        factory=dict,
    )
    references: dict[str, Reference] | None = about(
        "Where each field comes from",
        "Procedencia de cada campo",
        help=(
            "By a field's pointer, such as /project/start_date: a note, or a citation whose "
            "quote or cell must state the field's value.",
            "Por el puntero de un campo, como /project/start_date: una nota, o una cita cuyo "
            "texto o celda debe indicar el valor del campo.",
        ),
    )

    @model_validator(mode="after")
    def _short_enough_to_monitor(self) -> Self:
        """Equations run over every hour of a reporting period, logged or not."""
        if self.stage is Stage.VERIFICATION:
            self.period.refuse_beyond(limits.REPORTING_PERIOD_YEARS, "/period/end")
        return self
