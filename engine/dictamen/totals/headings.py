"""What a heading in a developer's table of totals stands for."""

import re

from dictamen.dossier.spelling import fold
from dictamen.dossier.totals import MassUnit, VolumeUnit
from dictamen.tables.units import stated_reference_c

_METHANE = r"t?ch4|methane|metano|w_?ch4"
_RATE_OR_MULTIPLE = re.compile(
    r"/\s*(h|hr|hour|hora|min|s)\b|\b(miles|mil|millones|thousands?|millions?|000s?|kt|gg|mscf)\b"
    r"|10\^?[36]|x\s*1[.,]?000"
)
_DENSITY = re.compile(r"(?i)\b(kg|t)\s*/\s*n?m[3³]")
_DAILY = re.compile(r"/\s*(d|day|d[ií]a)\b")
_VOLUMES = {VolumeUnit.NM3: "nm3(lfg)?|m3_?n", VolumeUnit.SM3: "sm3|m3_?std", VolumeUnit.SCF: "scf"}
_MASSES = {MassUnit.TONNE: "t|tch4|tons?|tonnes?|toneladas?", MassUnit.KILOGRAM: "kg|kgch4"}
# In order: the first that fits is taken.
_DATES = {
    "start": "from|start|desde|inicio|inicial|first_day|primer_dia",
    "end": "to|end|until|hasta|fin|final|last_day|ultimo_dia",
    "date": "date|fecha|day|dia",
    "period": "month|mes|period|periodo",
    "year": "year|ano|vintage",
}
_DATE_WORDS = "|".join([*_DATES.values(), "of|de|del|or|o|the|monitoring|monitoreo|reporte"])


def _has(words: str, heading: str) -> bool:
    return bool(re.search(f"(^|_)({words})(_|$)", fold(heading[:200])))


def stated_volume(heading: str) -> VolumeUnit | None:
    return next((unit for unit, words in _VOLUMES.items() if _has(words, heading)), None)


def stated_mass(heading: str) -> MassUnit | None:
    return next((unit for unit, words in _MASSES.items() if _has(words, heading)), None)


def is_scaled(heading: str) -> bool:
    """It states a rate, or thousands."""
    return bool(_RATE_OR_MULTIPLE.search(heading[:200].lower()))


def is_daily(heading: str) -> bool:
    return bool(_DAILY.search(heading[:200].lower()))


def is_cumulative(heading: str) -> bool:
    return _has("acum|acumulad[oa]|cumulative|accumulated|totalizador|totali[sz]er|ytd", heading)


def needs_converting(heading: str) -> bool:
    """Whatever its unit, its numbers are not simply each row's amount."""
    other_reference = bool(stated_reference_c(heading))
    return other_reference or is_scaled(heading) or is_daily(heading) or is_cumulative(heading)


def meaning(heading: str) -> str | None:
    """A key of `TotalsColumns`, or `date` for a column of single days."""
    if bound := {"del": "start", "al": "end"}.get(fold(heading[:200])):
        return bound
    if re.fullmatch(f"(({_DATE_WORDS})(_|$))+", fold(heading[:200])):
        return next((key for key, words in _DATES.items() if _has(words, heading)), None)
    if _has("t?co2e?q?|density|densidad|gwp|pcg", heading) or _DENSITY.search(heading[:200]):
        return None
    if _has("efficiency|eficiencia|eta|η", heading):
        return "efficiency"
    is_volume = stated_volume(heading) or _has("m3", heading)
    if not _has(_METHANE, heading):
        named = _has("gas|biogas|lfg|volume|volumen", heading) and not re.search("[(%]", heading)
        other = _has("natural|air|aire|temp|temperature|temperatura|pressure|presion", heading)
        return "gas" if (is_volume or named) and not other else None
    # The t of a symbol such as v_CH4,t is a time.
    if stated_mass(heading) and not re.search(r"[(\[]%|%\s*$", heading):
        return None if _has("destroyed|destruido|baseline|base", heading) else "methane"
    return None if is_volume and not _has("fraction|fraccion", heading) else "methane_fraction"
