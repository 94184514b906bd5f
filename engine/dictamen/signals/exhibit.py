"""The table that says what became of every row of each log."""

from collections.abc import Iterator, Mapping

from dictamen.dossier.fields import field_label
from dictamen.dossier.logs import Columns
from dictamen.exhibits import Cell, Heading, Table
from dictamen.language import Text, text
from dictamen.signals.account import Tally
from dictamen.signals.signal import LogReading

_SHOWN_PLACES = 3
_TALLIES = (
    "outside_period",
    "empty",
    "duplicates",
    "merged",
    "nonexistent",
    "conflicts",
    "absent",
    "resets",
)


def account_table(logs: Mapping[str, LogReading]) -> Table:
    """`logs` by the name of their device."""
    rows: list[list[Cell]] = [
        [device, title, tally.count, _where(tally)]
        for device, log in logs.items()
        for title, tally in _entries(log)
    ]
    columns = [Heading(key, _words(key)) for key in ("log", "item", "count", "where")]
    return Table("log_rows", _words("title"), columns, rows)


def _words(key: str) -> Text:
    return text(f"meters.account.{key}")


def _entries(log: LogReading) -> Iterator[tuple[Text, Tally]]:
    account = log.account
    minutes = sorted({round(signal.step / 60, 2) for signal in log.signals.values()})
    yield _words("rows"), Tally(account.rows)
    yield _words("used").fill(minutes=minutes), Tally(account.used)
    entries = [(_words("other_devices"), Tally(account.other_devices))]
    entries += [(_words(key), getattr(account, key)) for key in (*_TALLIES, "skipped")]
    for key, by_column in (("missing", account.missing), ("impossible", account.impossible)):
        for name, tally in by_column.items():
            entries.append((_words(key).fill(column=field_label(Columns, name)[0]), tally))
    yield from ((title, tally) for title, tally in entries if tally.count)


def _where(tally: Tally) -> str:
    by_file: dict[str, list[str]] = {}
    for place in tally.places[:_SHOWN_PLACES]:
        lines = "–".join(str(line) for line in (place.line, place.last_line) if line)
        by_file.setdefault(place.file, []).extend(filter(None, [lines]))
    shown = "; ".join(f"{name}: {', '.join(at)}" if at else name for name, at in by_file.items())
    return f"{shown}, …" if len(tally.places) > _SHOWN_PLACES else shown
