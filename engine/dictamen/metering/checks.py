"""How long an instrument went without a check."""

from collections.abc import Collection
from typing import Any

from dictamen.dossier import pointers
from dictamen.plant.instruments import Upkeep
from dictamen.quantification.run import Fact, Run


def wait_fact(
    run: Run[Any],
    upkeep: Upkeep,
    kinds: Collection[str],
    months: int = 0,
    *,
    quarterly: bool = False,
) -> Fact:
    """The instrument's worst wait for a check of these kinds, due every so many `months`.

    A rule then requires `x.checked_before_use and not x.overdue`, and can name `unchecked_since`
    and `unchecked_until`. It is unknown without the checks, their dates and kinds, and for a spare.
    """
    pointer = upkeep.gauge.pointer
    checks = pointers.resolve(run.dossier, f"{pointer}/checks")
    if run.dossier.period.days is None:
        return Fact(None, ("/period",))
    if not isinstance(checks, list):
        return Fact(None, (f"{pointer}/checks",))
    gaps = tuple(
        f"{pointer}/checks/{index}/{name}"
        for index, check in enumerate(checks)
        for name in ("date", "kind")
        if getattr(check, name) is None
    )
    wait = upkeep.wait(kinds, months, quarterly=quarterly)
    if gaps or wait is None:
        return Fact(None, gaps or (f"{pointer}/in_service",))
    details = {
        "checked_before_use": wait.checked_before_use,
        "unchecked_since": wait.since,
        "unchecked_until": wait.until,
        "overdue": wait.overdue,
    }
    return Fact(details, (f"{pointer}/checks",))
