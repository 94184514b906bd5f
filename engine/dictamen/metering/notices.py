"""The facts of what a station's logs gave notice of while they were read."""

from collections.abc import Mapping
from typing import Any

from dictamen.language import Text
from dictamen.quantification.run import Fact, Run
from dictamen.signals.account import MOST_PLACES, Notice
from dictamen.signals.signal import LogReading

# The field of the log that would settle each doubt.
_DOUBTS = {
    "overruled_unit": "columns",
    "other_sheet": "sheet",
    "irregular": "on_change",
    "utc": "timezone",
    "slipped": "files",
}


def notice_facts(run: Run[Any], readings: Mapping[str, LogReading]) -> dict[str, Fact]:
    """`readings` by the pointers of their logs."""
    found = [(at, notice) for at, reading in readings.items() for notice in reading.notices]
    files = tuple(f"{at}/files" for at in readings)

    def of(*kinds: str) -> tuple[Fact, Fact]:
        """How many rows these kinds concern, and a sentence for each notice."""
        own = [(at, notice) for at, notice in found if notice.kind in kinds]
        fields = (f"{at}/{_DOUBTS.get(notice.kind, 'files')}" for at, notice in own)
        pointers = tuple(dict.fromkeys(fields)) or files
        places = tuple(place for _, notice in own for place in notice.places)[:MOST_PLACES]
        count = Fact(sum(notice.count for _, notice in own), pointers, places)
        worded = [_worded(run, notice) for _, notice in own if notice.kind != "hidden"]
        return count, Fact(worded, pointers)

    loose = tuple(
        f"{at}/columns/{notice.details['quantity']}/file_unit"
        for at, notice in found
        if notice.kind == "loose_unit"
    )
    facts = {"units_confirmed": Fact(None, loose) if loose else Fact(True, files)}
    facts["blanked_rows"], facts["blanking_rules"] = of("blanked")
    facts["hidden_rows"], _ = of("hidden")
    facts["outlying_rows"], facts["highest_outlier"] = of("spike")
    facts["doubts"], facts["doubts_named"] = of(*_DOUBTS)
    return facts


def _worded(run: Run[Any], notice: Notice) -> Text:
    file = notice.places[0].file if notice.places else ""
    details = {"count": notice.count, "file": file, **notice.details}
    if "rule" in details:
        details["rule"] = run.text(f"blanked_{details['rule']}")
    return run.text(f"notice_{notice.kind}").fill(**details)
