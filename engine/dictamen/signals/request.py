"""What is wanted from a set of files: the columns of one log, or of several that share them."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from dictamen.dossier.logs import Column, Log, Samples, Unit
from dictamen.signals.signal import FLAGS, FLOWS

STAMPS = ("date", "time")


@dataclass(frozen=True, slots=True)
class Wanted:
    """One quantity of the log at `log`."""

    log: str
    quantity: str
    column: Column

    @property
    def heading(self) -> str:
        return self.column.name or ""

    @property
    def unit(self) -> Unit | None:
        return getattr(self.column, "unit", None)

    @property
    def flag(self) -> bool:
        return self.quantity in FLAGS

    @property
    def rests(self) -> bool:
        """Whether a dash means that it has stopped."""
        counter = getattr(self.column, "cumulative", False)
        return self.quantity in (*FLOWS, "power", "hours_run") and not counter


@dataclass(frozen=True)
class Request:
    """`source` gives the settings, which all the logs share. Readings go by `key_of`."""

    source: Log | Samples
    pointer: str
    readings: dict[str, Wanted]

    @cached_property
    def stamps(self) -> dict[str, list[str]]:
        mapped = {key: getattr(self.source.columns, key) for key in STAMPS}
        return {key: [column.name] for key, column in mapped.items() if column and column.name}

    @cached_property
    def filters(self) -> dict[str, tuple[str, str]]:
        return {f"={name}": (name, value) for name, value in (self.source.where or {}).items()}

    @cached_property
    def frame(self) -> dict[str, list[str]]:
        """The headings that a table must have in long form too."""
        return self.stamps | {key: [heading] for key, (heading, _) in self.filters.items()}

    @cached_property
    def headings(self) -> dict[str, list[str]]:
        readings = {key: [wanted.heading] for key, wanted in self.readings.items()}
        return self.frame | readings


def key_of(pointer: str, quantity: str) -> str:
    return f"{pointer}/columns/{quantity}"


def wanted_of(source: Log | Samples, pointer: str, quantities: Iterable[str]) -> dict[str, Wanted]:
    return {
        key_of(pointer, name): Wanted(pointer, name, getattr(source.columns, name))
        for name in quantities
    }
