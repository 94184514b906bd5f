"""Holding the unit that a file states against the one that the dossier declares."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from dictamen.dossier.logs import STANDARD_UNITS, FlowColumn, FlowUnit, ShareUnit, Unit
from dictamen.dossier.spelling import identity
from dictamen.exhibits import Place
from dictamen.problems import InputError, Problem
from dictamen.signals.clocks import DAY, HOUR, MINUTE
from dictamen.signals.request import Wanted
from dictamen.signals.units import ACTUAL_FLOW, NORMAL_KELVIN, reference_kelvin
from dictamen.tables.units import stated_reference_c, stated_unit, unit_alone

_SECONDS = {"min": MINUTE, "h": HOUR, "d": DAY}
_PER_PERCENT = {ShareUnit.FRACTION: 0.01, ShareUnit.PPM: 10_000.0}
_SAME_KELVIN = 0.1


@dataclass(frozen=True, slots=True)
class Difference:
    """`kind` is `loose` for plain m3 declared as corrected, `overruled` where the dossier says that
    the file's label is wrong, and `by_step` where the two agree if rows are `step` seconds apart.
    """

    kind: str
    wanted: Wanted
    stated: str
    place: Place
    step: int = 0

    def refusal(self) -> InputError:
        details = {"heading": self.wanted.heading[:60], "stated": self.stated[:60]}
        details["declared"] = _declared(self.wanted)
        return InputError(Problem("meters.other_unit", details, self.place.file, self.place.line))


@dataclass(slots=True)
class UnitCheck:
    """Refuses a contradiction, and keeps the first of each lesser difference."""

    differences: dict[tuple[str, str, str], Difference] = field(default_factory=dict)

    def labels(self, wanted: Wanted, labels: Mapping[str, int], file: str) -> float:
        """The factor that brings a column's numbers to the declared unit."""
        if wanted.unit is None:
            return 1
        for label, line in labels.items():
            if stated := stated_unit(type(wanted.unit), label):
                self._compare(wanted, wanted.unit, stated, Place(file, line))
        column, degrees = wanted.column, stated_reference_c(*labels)
        if degrees is None or not isinstance(column, FlowColumn) or column.unit in ACTUAL_FLOW:
            return 1
        standard = column.unit in STANDARD_UNITS
        assumed = reference_kelvin(column) if standard else NORMAL_KELVIN
        if abs(assumed - NORMAL_KELVIN - degrees) < _SAME_KELVIN:
            return 1
        if standard and column.reference_temperature_c is None:
            return assumed / (NORMAL_KELVIN + degrees)
        self._contradicts(wanted, f"{degrees:g} °C", Place(file, max(labels.values())))
        return 1

    def cell(self, wanted: Wanted, written: str, place: Place) -> float | None:
        """The factor for a number followed by `written`; None if that is no unit."""
        if wanted.unit is None or not (stated := unit_alone(type(wanted.unit), written)):
            return 1 if written == "°" else None
        if stated == "%" and isinstance(wanted.unit, ShareUnit):
            return _PER_PERCENT.get(wanted.unit, 1)
        self._compare(wanted, wanted.unit, stated, place)
        return 1

    def _compare(self, wanted: Wanted, declared: Unit, stated: str, place: Place) -> None:
        # A heading seldom says that a pressure is gauge, or that its per cent is kept as a
        # fraction. The readings themselves give those away.
        gauge = {declared.lower(), declared.lower().replace("h2o", "wc")}
        if (
            stated == declared
            or f"{stated.lower().replace(' ', '')}g" in gauge
            or (stated, declared) == ("%", "fraction")
        ):
            return
        said, meant = _volume_and_time(stated), _volume_and_time(declared)
        if not (said and meant) or _acknowledged(wanted, stated):
            if not (said and meant and said[0] == "m3" and said[1] == meant[1]):
                self._contradicts(wanted, stated, place)
            return
        loose = said[0] != meant[0] and said[0] in ("m3", "cf") and meant[0].endswith(said[0])
        if (said[0] != meant[0] and not loose) or (said[1] != meant[1] and said[1] and meant[1]):
            self._contradicts(wanted, stated, place)
        if loose:
            self._keep(Difference("loose", wanted, stated, place))
        if said[1] != meant[1]:
            self._keep(Difference("by_step", wanted, stated, place, said[1] or meant[1]))

    def _contradicts(self, wanted: Wanted, stated: str, place: Place) -> None:
        difference = Difference("overruled", wanted, stated, place)
        if not _acknowledged(wanted, stated):
            raise difference.refusal()
        self._keep(difference)

    def _keep(self, difference: Difference) -> None:
        key = difference.kind, difference.wanted.log, difference.wanted.quantity
        self.differences.setdefault(key, difference)


def _declared(wanted: Wanted) -> str:
    degrees = getattr(wanted.column, "reference_temperature_c", None)
    return f"{wanted.unit}" if degrees is None else f"{wanted.unit}, {degrees:g} °C"


def _acknowledged(wanted: Wanted, stated: str) -> bool:
    given = getattr(wanted.column, "file_unit", None)
    if not given or wanted.unit is None:
        return False
    return identity(unit_alone(type(wanted.unit), given) or given) == identity(stated)


def _volume_and_time(unit: str) -> tuple[str, int] | None:
    """Of a flow's unit: the volume, and the seconds in which it passes; none for a bare volume."""
    if unit not in list(FlowUnit):
        return None
    feet = {"scfm": "scf/min", "scfh": "scf/h", "acfm": "cf/min", "acf": "cf"}
    volume, _, time = feet.get(unit, unit).partition("/")
    return volume, _SECONDS.get(time, 0)
