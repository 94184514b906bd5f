"""What a log's column holds, judged by its heading and its first cells."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from dictamen.dossier import logs
from dictamen.dossier.spelling import fold
from dictamen.tables.units import stated_unit

_EXHAUST = "exhaust|flue|stack|escape|chimenea|salida|outlet"
_METHANE = "ch4|methane|metano"
_FLOW = "flow|flowrate|flujo|caudal|gasto|q|volume|volumen|totali[sz]er|totalizador"
_TEMPERATURE = "temp|temperature|temperatura|t|tc"
_PRESSURE = "p|press|pressure|presion|kpa|mbar|psi[ag]?"
_FLARE = "flare|flame|stack|combustion|chamber|quemador|antorcha|llama|flama|chimenea|camara|tea"
_RUNNING = "running|run|status|state|estado|operando|operacion|marcha|encendido"
_HOURS = "hr|hrs|hours?|horas|horometro|runtime"
_POWER = "power|potencia|kwe?|mwe?|output"
_TOTAL = "total|totali[sz]er|totalizador|acumulado|volume|volumen"
_NOT_A_READING = (
    "trap|arrest[eo]r|arrestallamas?|ambient|ambiente|setpoint|sp|alarma?|mtd|ytd|quality|calidad"
)
# A column about a reading, and not the reading itself.
_ABOUT = "status|state|estado|flag|valid|validity|time|timestamp|date|fecha|count|std|stdev|sd"
_EXTREME = "max|min|maximum|minimum|maximo|maxima|minimo|minima|peak|pico|high|low"
_MEAN = "avg|average|mean|prom|promedio|media"
_FILLERS = f"{_MEAN}|{_EXTREME}|gas|biogas|lfg|de|del|of|en|in|value|valuey|valor|inst|lvl|pcnt"
_SWITCH = re.compile(r"-?1([.,]0+)?|0([.,]0+)?|[^\d]*")
# No gas pipe is as hot as this, in any unit.
_FLARE_HEAT = 400
_HOURS_PER_DAY = 24


@dataclass(frozen=True)
class Column:
    """`labels` are all the texts that head it, and `position` its place among the file's."""

    heading: str
    labels: tuple[str, ...]
    cells: tuple[str, ...]
    position: int

    @cached_property
    def words(self) -> str:
        """Folded, without what stands in brackets or after the slash of a rate."""
        return words_of(re.sub(r"/\s*(min|hr?|hora|d)\b", "", self.heading))

    def has(self, words: str) -> bool:
        return bool(re.search(f"(^|_)({words})[0-9]*(_|$)", self.words))

    @cached_property
    def numbers(self) -> list[float]:
        """Roughly: either mark is taken for a decimal one."""
        found = (re.match(r"-?\d+([.,]\d+)?", cell.strip()) for cell in self.cells)
        return [float(number[0].replace(",", ".")) for number in found if number]

    @property
    def is_switch(self) -> bool:
        return all(_SWITCH.fullmatch(cell.strip()) for cell in self.cells)

    @property
    def only_rises(self) -> bool:
        """As an hour meter does, far beyond what one row could hold."""
        numbers = self.numbers
        return bool(numbers) and numbers == sorted(numbers) and numbers[0] > _HOURS_PER_DAY

    def unit(self, kind: type[logs.Unit]) -> str | None:
        """As stated, even if it is none of that kind."""
        return stated_unit(kind, *self.labels) or stated_unit(kind, *self.cells[:1])

    def is_in(self, kind: type[logs.Unit]) -> bool:
        return self.unit(kind) in list(kind)


def words_of(heading: str) -> str:
    return fold(re.sub("(?<=[a-z])(?=[A-Z][a-zA-Z])", " ", heading[:200]))


@dataclass(frozen=True, slots=True)
class _Role:
    """A heading has a word of each of `needs`, and none of `never`."""

    key: str
    needs: tuple[str, ...]
    never: str = "-"


UNITS: dict[str, type[logs.Unit]] = {
    "exhaust_methane": logs.ConcentrationUnit,
    "exhaust_oxygen": logs.ShareUnit,
    "methane": logs.ShareUnit,
    "flow": logs.FlowUnit,
    "flare_temperature": logs.TemperatureUnit,
    "power": logs.PowerUnit,
    "hours_run": logs.DurationUnit,
    "gas_temperature": logs.TemperatureUnit,
    "gas_pressure": logs.PressureUnit,
}
OF_FLARES = ("flare_temperature", "flame", "exhaust_methane", "exhaust_oxygen")
OPERATION = ("flare_temperature", "flame", "running", "power", "hours_run")
# Only a flow at actual conditions needs these.
CONDITIONS = ("gas_temperature", "gas_pressure")
_MEASURED = f"{_METHANE}|{_FLOW}|{_TEMPERATURE}|{_PRESSURE}|{_POWER}|o2|co2"
# The first that fits is taken.
_ROLES = (
    _Role("exhaust_methane", (_METHANE, _EXHAUST), _ABOUT),
    _Role("exhaust_oxygen", ("o2|oxygen|oxigeno", _EXHAUST), _ABOUT),
    _Role("methane", (_METHANE,), f"{_FLOW}|{_EXHAUST}|{_ABOUT}|t|kg|n?m3"),
    _Role("flow", (_FLOW,), f"{_METHANE}|air|aire|natural|water|agua|temp|{_ABOUT}"),
    _Role("flare_temperature", (_TEMPERATURE, _FLARE), _ABOUT),
    _Role("flare_temperature", ("stack|thermocouple|termopar",), _ABOUT),
    _Role("power", (_POWER,), f"kwh|mwh|factor|reactive|reactiva|consumo|consumed|{_ABOUT}"),
    _Role("hours_run", (_HOURS,), f"{_MEASURED}|{_FLARE}|humidity|humedad"),
    _Role("flame", ("flame|llama|flama",), _TEMPERATURE),
    _Role("running", (_RUNNING,), f"{_HOURS}|time|tiempo|{_MEASURED}"),
    _Role("gas_temperature", (f"{_TEMPERATURE}|c|degc|f|degf",), f"oil|aceite|water|agua|{_ABOUT}"),
    _Role("gas_pressure", (_PRESSURE,), f"vacuum|vacio|atm\\w*|barometric|diff|oil|{_ABOUT}"),
)
_VOCABULARY = re.compile("|".join([*(words for role in _ROLES for words in role.needs), _FILLERS]))


def role_of(column: Column) -> str | None:
    """A key of a log's `columns`."""
    if column.has(_NOT_A_READING):
        return None
    fitting = (r for r in _ROLES if not column.has(r.never) and all(map(column.has, r.needs)))
    key = next((role.key for role in fitting), None)
    if key in ("running", "flame") and not column.is_switch:
        return None
    if key == "gas_temperature" and max(column.numbers, default=0) > _FLARE_HEAT:
        return None if column.has("gas|biogas|exhaust|escape") else "flare_temperature"
    if key is None and not column.has(f"{_MEASURED}|{_ABOUT}|air|aire|natural|water|agua"):
        # A tag such as FT-101 says what it measures by its unit alone.
        return next((name for name in ("flow", "power") if column.is_in(UNITS[name])), None)
    return key


def ranked(key: str, columns: Iterable[Column]) -> list[Column]:
    """The likeliest first: a mean before an extreme, a rate before a total, a known unit."""

    def doubt(column: Column) -> tuple[bool, ...]:
        stated = column.unit(UNITS[key]) if key in UNITS else None
        foreign = stated is not None and not column.is_in(UNITS[key])
        return foreign, is_extreme(column), column.has(_TOTAL), not column.has(_MEAN), not stated

    return sorted(columns, key=doubt)


def is_extreme(column: Column) -> bool:
    return column.has(_EXTREME)


def own_words(column: Column) -> tuple[str, ...]:
    """What its heading says besides the quantity and the unit, as "north" or "2"."""
    bare = words_of(re.sub(r"[(\[].*[)\]]|\S*[/%°]\S*", "", column.heading))
    return tuple(word for word in bare.split("_") if word and not _VOCABULARY.fullmatch(word))
