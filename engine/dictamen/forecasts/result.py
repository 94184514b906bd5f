"""A finished forecast, worded in one language."""

from dataclasses import dataclass, field
from typing import Any

from pydantic import TypeAdapter

from dictamen.exhibits import Exhibit, Heading
from dictamen.language import Language, Locale
from dictamen.result.model import RESULT_FORMAT, AppliedReading, Figure, Workings


@dataclass(frozen=True, slots=True)
class ForecastYear:
    """One year. What the model does not compute is None; flows are gas at 50 % methane."""

    year: int
    waste_t: float
    methane_generated_t: float
    methane_uncorrected_t: float | None = None
    emissions_tco2e: float | None = None
    waste_in_place_t: float | None = None
    generation_m3_per_h: float | None = None
    generation_cfm: float | None = None
    generation_mmbtu_per_h: float | None = None
    generation_tco2e: float | None = None
    collection_efficiency: float | None = None
    recovery_m3_per_h: float | None = None
    recovery_cfm: float | None = None
    recovery_mmbtu_per_h: float | None = None
    capacity_mw: float | None = None
    actual_recovery_m3_per_h: float | None = None
    baseline_m3_per_h: float | None = None
    reduction_tch4: float | None = None
    reduction_tco2e: float | None = None


@dataclass(slots=True)
class Forecast:
    """`total_tco2e` is the sum of the column `total_of`; `columns` are those the model fills.

    `figures` holds the parameters and, as a worked example, the steps of the peak year. All the
    others are in `workings`. `collection_efficiency` is the estimate from the site questions.
    """

    file: str
    model: str
    model_title: str
    name: str | None
    language: Language
    country: str | None
    synthetic: bool
    total_tco2e: float
    total_of: str
    collection_efficiency: float | None
    peak_year: int
    notices: list[str]
    years: list[ForecastYear]
    columns: list[Heading]
    readings: list[AppliedReading]
    figures: list[Figure]
    exhibits: list[Exhibit]
    sha256: str
    versions: dict[str, str]
    data: dict[str, Any]
    workings: Workings = field(repr=False, compare=False)

    @property
    def locale(self) -> Locale:
        return Locale(self.language, self.country)

    def to_dict(self) -> dict[str, Any]:
        """What `forecast --format json` prints."""
        keys = ["year", *(column.id for column in self.columns)]
        return {
            "format": RESULT_FORMAT,
            **{name: getattr(self, name) for name in _SUMMARY},
            "notices": list(self.notices),
            "years": [{key: getattr(year, key) for key in keys} for year in self.years],
            "readings": TypeAdapter(list[AppliedReading]).dump_python(self.readings, mode="json"),
            "figures": TypeAdapter(list[Figure]).dump_python(self.figures, mode="json"),
            "sha256": self.sha256,
            "versions": dict(self.versions),
        }


_SUMMARY = (
    "file",
    "model",
    "name",
    "language",
    "synthetic",
    "total_tco2e",
    "total_of",
    "collection_efficiency",
    "peak_year",
)
