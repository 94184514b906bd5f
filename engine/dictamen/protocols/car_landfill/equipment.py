"""What this protocol asks about devices and instruments, beyond what all protocols do."""

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import Amount, AmountByYear, Choice, Date, Flag, Fraction, Model, about
from dictamen.energy.model import BY_YEAR_HELP, Apportioned
from dictamen.metering.model import Device


class Tester(Choice):
    OFFICIAL = "official", "An official body", "Una fuente oficial"
    ACCREDITED = "accredited", "An accredited provider", "Un proveedor acreditado"
    OTHER = "other", "Someone else", "Otro"


class SourceTest(Model):
    """A measurement of the device's own destruction efficiency."""

    efficiency: Fraction | None = about(
        "Destruction efficiency measured", "Eficiencia de destrucción medida"
    )
    date: Date | None = about("Date of the test", "Fecha de la prueba")
    tested_by: Tester | None = about(
        "Tested by",
        "Prueba realizada por",
        help=(
            "An official result replaces the default even where it is lower.",
            "Un resultado oficial sustituye al valor por defecto aunque sea menor.",
        ),
    )
    evidence: Citations | None = about("Test report", "Informe de la prueba")


class SupplementalGas(Apportioned):
    """Natural gas fed to the device along with the landfill gas. Leave it out of `fuels`."""

    volume_nm3: Amount | None = about(
        "Supplemental natural gas",
        "Gas natural complementario",
        unit="Nm3",
        help=(
            "In the period; 0 if none. Not needed where the log has a supplemental_flow column.",
            "En el periodo; 0 si no hubo. Sobra si el registro tiene la columna supplemental_flow.",
        ),
    )
    volume_nm3_by_year: AmountByYear | None = about(
        "Supplemental natural gas in the year",
        "Gas natural complementario en el año",
        unit="Nm3",
        help=BY_YEAR_HELP,
    )
    methane_fraction: Fraction | None = about(
        "Methane in the natural gas, as its supplier states",
        "Metano en el gas natural, según el proveedor",
    )


class ProjectDevice(Device):
    """A device that the project installed."""

    source_test: SourceTest = about("Source test", "Prueba en la fuente", factory=SourceTest)
    source_tests: list[SourceTest] | None = about(
        "Source tests",
        "Pruebas en la fuente",
        help=(
            "Where there are several. Each holds from its date until the next.",
            "Si hay varias. Cada una rige desde su fecha hasta la siguiente.",
        ),
    )
    supplemental_gas: SupplementalGas = about(
        "Supplemental natural gas", "Gas natural complementario", factory=SupplementalGas
    )


class PreProjectDevice(Device):
    """A device that burnt the site's gas before the project. Its unused capacity is deducted."""

    in_use: Flag | None = about(
        "Received gas in the period",
        "Recibió biogás en el periodo",
        help=(
            "If no, it needs no log and its whole capacity is deducted.",
            "Si no, no necesita registro y se deduce toda su capacidad.",
        ),
    )
