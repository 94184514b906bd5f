"""Small synthetic projects under the Reserve's landfill protocol, with round numbers."""

import datetime as dt

import dictamen
from support import edited

START = dt.datetime(2012, 3, 5)  # A Monday.
TCO2E_PER_NM3 = 0.717 / 1000 * 21
COLUMNS = {
    "time": "time",
    "flow": {"name": "flow", "unit": "Nm3/h"},
    "methane": {"name": "ch4", "unit": "%"},
    "flare_temperature": {"name": "stack", "unit": "degC"},
}


def steady(hours, flow=100, ch4=50, **more):
    return [{"flow": flow, "ch4": ch4, "stack": 800, **more} for _ in range(hours)]


def changed(rows, first, count, **values):
    """The rows, with these values in `count` of them from `first`. None is a blank cell."""
    return [row | values if first <= at < first + count else row for at, row in enumerate(rows)]


def write_log(path, rows, start=START, minutes=60):
    """A row that is None is absent from the file."""
    names = list(next(row for row in rows if row))
    lines = [",".join(["time", *names])]
    for index, row in enumerate(rows):
        if row:
            cells = ("" if row[name] is None else str(row[name]) for name in names)
            time = start + dt.timedelta(minutes=minutes * index)
            lines.append(",".join([f"{time:%Y-%m-%d %H:%M}", *cells]))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def check(folder, rows, changes=None, start=START, minutes=60, **options):
    """Check a project with one enclosed flare, whose period is that of the rows."""
    write_log(folder / "flare.csv", rows, start, minutes)
    end = start + dt.timedelta(minutes=minutes * (len(rows) - 1))
    log = {"files": ["flare.csv"], "columns": COLUMNS, "step_minutes": minutes}
    dossier = {
        "format": 1,
        "protocol": "car-mx-landfill@1.0",
        "stage": "verification",
        "project": {"id": "synthetic", "start_date": "2008-09-01"},
        "period": {"start": str(start.date()), "end": str(end.date())},
        "site": {"synthetic_cover": False},
        "devices": [{"id": "flare", "type": "enclosed_flare", "log": log}],
        "electricity": {"consumed_mwh": 0},
    }
    result = dictamen.check(edited(dossier, changes or {}), base=folder, **options)
    assert not [finding.message for finding in result.findings if finding.status == "error"]
    return result


def instrument(measures, *checks, **more):
    """An instrument of the flare, from pairs of date and drift."""
    listed = [{"date": day, "kind": "field_check", "drift_percent": drift} for day, drift in checks]
    return {"id": measures, "measures": measures, "devices": ["flare"], "checks": listed, **more}


def exhibit(result, name):
    return next((found for found in result.exhibits if found.id == name), None)


def spans(result):
    """Each span as its first hour from START, its length in hours, and its cause."""
    hour, table = dt.timedelta(hours=1), exhibit(result, "spans")
    rows = table.rows if table else []
    return [((row[1] - START) / hour, (row[2] - row[1]) / hour, row[3].en) for row in rows]


def steps(result):
    return {step.id: step.value for step in exhibit(result, "waterfall").steps}
