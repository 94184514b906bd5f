"""How a protocol treats a plant. A pack gives it as its constant `plant_policy`."""

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, Self

Kind = Literal["enclosed_flare", "open_flare", "burner", "delivery"]


@dataclass(frozen=True, slots=True)
class Operation:
    """What shows one kind of device at work. With no `signs`, the plant does not judge it.

    All the `signs` that are logged must show it, or failing any, all those of `otherwise`. Where
    none is logged, `unwatched` decides. `within_specification` adds the maker's two ranges.
    With `hot_above_c`, that temperature decides and not the maker's. `only_shared` leaves a device
    with a line of its own for the protocol to judge. A sign named in `all_hour` must show it
    throughout the clock hour.
    """

    signs: tuple[str, ...] = ()
    otherwise: tuple[str, ...] = ()
    unwatched: Literal["earns", "earns_nothing"] = "earns_nothing"
    within_specification: bool = False
    hot_above_c: float | None = None
    only_shared: bool = False
    all_hour: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Band:
    """Gaps shorter than `under_hours`, or no longer than `up_to_hours`, and how they are filled.

    They take the mean of `window_hours` on each side or, with a `confidence`, its lower limit.
    """

    window_hours: float
    under_hours: float | None = None
    up_to_hours: float | None = None
    confidence: float | None = None

    @property
    def hours(self) -> float:
        return self.under_hours or self.up_to_hours or 0.0


@dataclass(frozen=True, slots=True)
class Sampling:
    """When occasional methane readings stand for whole days, weeks or months."""

    apart_hours: float
    weekly_spacing_days: int
    monthly_ends: dt.date


@dataclass(frozen=True, slots=True)
class Policy:
    """`docs/plant.md` explains each key."""

    enclosed_flare: Operation = Operation()
    open_flare: Operation = Operation()
    burner: Operation = Operation()
    delivery: Operation = Operation()
    operating_c: float | None = None
    reading_before: bool = False
    whole_hours: bool = False

    bands: tuple[Band, ...] = ()
    normal_operation_tolerance: float | None = None
    sampling: Sampling | None = None
    methane_lasts_minutes: float | None = None
    methane_for_use_lasts_minutes: float | None = None
    dry_gas_mg_per_nm3: float | None = None

    renewed_by: tuple[str, ...] = ("calibration",)
    corrected: tuple[str, ...] = ("flow", "methane")
    drift_tolerance_percent: float = 5.0
    own_tolerance: bool = False
    late_calibration: Literal["fails", "corrected"] = "fails"

    needs_header: bool = True
    header_excess: Literal["explained", "deducted"] = "explained"

    @classmethod
    def of(cls, data: Mapping[str, Any], constants: Mapping[str, Any]) -> Self:
        """From a pack's constant, in which `$name` stands for the value of another constant."""
        values = {key: _plain(value, constants) for key, value in data.items()}
        for kind in values.keys() & {"enclosed_flare", "open_flare", "burner", "delivery"}:
            values[kind] = Operation(**values[kind])
        values["bands"] = tuple(Band(**band) for band in values.get("bands", ()))
        if values.get("sampling"):
            values["sampling"] = Sampling(**values["sampling"])
        return cls(**values)

    def operation(self, kind: Kind) -> Operation:
        rule: Operation = getattr(self, kind)
        return rule

    def methane_lasts(self, kinds: Iterable[Kind]) -> float | None:
        """The most seconds for which one methane reading stands, on a line with such devices."""
        flared = any(kind in ("enclosed_flare", "open_flare") for kind in kinds)
        own = None if flared else self.methane_for_use_lasts_minutes
        minutes = own or self.methane_lasts_minutes
        return None if minutes is None else minutes * 60

    @property
    def reach_days(self) -> int:
        """How far beyond the period a reading can still bear on it."""
        hours = max((band.hours + band.window_hours for band in self.bands), default=0)
        return int(hours // 24) + 2 if hours else 0


def _plain(value: Any, constants: Mapping[str, Any]) -> Any:
    if isinstance(value, str) and value.startswith("$"):
        value = constants[value[1:]]
    if isinstance(value, Mapping):
        return {key: _plain(item, constants) for key, item in value.items()}
    return tuple(_plain(item, constants) for item in value) if isinstance(value, list) else value
