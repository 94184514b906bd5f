"""What dossiers have in common that they should not: the facts for the rules across dossiers."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from dictamen.dossier.spelling import fold
from dictamen.quantification.run import Fact, Holding
from dictamen.result.model import Result

_MOST_NAMED = 3
_LOG_FILE = "log_file"


@dataclass(frozen=True, slots=True, eq=False)
class Footprint:
    """All that is kept of a dossier for comparing it with the others."""

    dossier: str
    project: tuple[str | None, str]
    verified: bool
    period: tuple[dt.date, dt.date] | None
    holdings: tuple[Holding, ...]

    def overlap_days(self, other: "Footprint") -> int:
        if not (self.period and other.period):
            return 0
        first, last = max(self.period[0], other.period[0]), min(self.period[1], other.period[1])
        return max(0, (last - first).days + 1)

    def competes_with(self, other: "Footprint") -> bool:
        """A project's validation and its verifications describe the same tonnes, and rightly."""
        both_claim = self.verified and other.verified
        return other is not self and (self.project != other.project or both_claim)


def footprint_of(result: Result) -> Footprint | None:
    project = result.project
    if project is None:
        return None
    holdings = [*result.holdings, Holding("site", f"project {fold(project.id)}", "/period")]
    if project.site_id:
        holdings.append(Holding("site", f"site {fold(project.site_id)}", "/project/site_id"))
    holdings += [Holding(_LOG_FILE, f.sha256, "/period") for f in result.inputs if f.role == "log"]
    start, end = project.period_start, project.period_end
    return Footprint(
        dossier=result.dossier,
        project=(result.protocol, fold(project.id)),
        verified=result.stage == "verification",
        period=(start, end) if start and end else None,
        holdings=tuple(holdings),
    )


class Register:
    """Who holds what, over all the dossiers of a run."""

    def __init__(self, footprints: list[Footprint]) -> None:
        self._holders: dict[tuple[str, str], list[Footprint]] = defaultdict(list)
        self._claims: dict[tuple[str | None, str], list[Footprint]] = defaultdict(list)
        for footprint in footprints:
            for key in dict.fromkeys((held.kind, held.id) for held in footprint.holdings):
                self._holders[key].append(footprint)
            if footprint.verified and footprint.period:
                self._claims[footprint.project].append(footprint)

    def facts(self, own: Footprint) -> dict[str, list[Fact]]:
        """What `own` shares with others, by kind; empty where there is nothing to judge."""
        found = {
            "shared_items": self._shared(own, ("certificate", "container")),
            "shared_sites": self._shared(own, ("site",))[:1],
            # The readings' own fingerprint points at the log, so it is preferred to the file's.
            "shared_logs": self._shared(own, ("log",)) or self._shared(own, (_LOG_FILE,))[:1],
            "overlaps": list(islice(self._overlaps(own), _MOST_NAMED)),
            "gaps": list(self._gap(own)),
        }
        return found if any(found.values()) else {}

    def _shared(self, own: Footprint, kinds: tuple[str, ...]) -> list[Fact]:
        facts = []
        for held in (held for held in own.holdings if held.kind in kinds):
            rivals = (o for o in self._holders[held.kind, held.id] if _rivals(held.kind, own, o))
            if others := [other.dossier for other in islice(rivals, _MOST_NAMED)]:
                name = held.id if held.kind in ("certificate", "container") else others[0]
                facts.append(Fact({"id": name, "other_dossiers": others}, (held.pointer,)))
        return facts

    def _overlaps(self, own: Footprint) -> Iterator[Fact]:
        for other in self._claims[own.project] if own.verified else ():
            if other is not own and (days := own.overlap_days(other)):
                later = own.period and other.period and own.period[0] >= other.period[0]
                pointer = "/period/start" if later else "/period/end"
                yield Fact({"id": other.dossier, "days_in_both": days}, (pointer,))

    def _gap(self, own: Footprint) -> Iterator[Fact]:
        if not (own.verified and own.period):
            return
        start = own.period[0]
        periods = ((other.period, other.dossier) for other in self._claims[own.project])
        earlier: list[Any] = [(p[1], name) for p, name in periods if p and p[0] < start]
        if earlier and (days := (start - max(earlier)[0]).days - 1) > 0:
            yield Fact({"id": max(earlier)[1], "days_in_neither": days}, ("/period/start",))


def _rivals(kind: str, own: Footprint, other: Footprint) -> bool:
    if not own.competes_with(other):
        return False
    concurrent, strangers = own.overlap_days(other) > 0, own.project != other.project
    if kind == "site":
        return concurrent and strangers
    # One long file may serve successive periods; the readings of a period may serve only once.
    return concurrent if kind == _LOG_FILE else True
