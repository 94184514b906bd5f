"""A synthetic plant of one shared line, with round numbers, under the Reserve's protocol.

Its line carries 600 Nm3/h at 50 % to two engines of 400 Nm3/h: an hour sends 300 Nm3 of methane.
"""

import datetime as dt

import dictamen
from car_support import START, write_log
from support import edited, figure

COLUMNS = {
    "flow": {"name": "flow", "unit": "Nm3/h"},
    "methane": {"name": "ch4", "unit": "%"},
    "flare_temperature": {"name": "stack", "unit": "degC"},
}


def log(file, *quantities, **columns):
    named = {quantity: COLUMNS[quantity] for quantity in quantities}
    return {"files": [file], "columns": {"time": "time", **named, **columns}}


def engine(name, **more):
    power = log("engines.csv", power={"name": name, "unit": "kW"})
    return {"id": name, "type": "rich_burn_engine", "capacity_nm3_per_h": 400, "log": power, **more}


def repeated(count, **values):
    return [dict(values) for _ in range(count)]


def check_plant(folder, changes=None, days=1, line=None, header=None, engines=None, **options):
    """`line` has a row every quarter of an hour, `header` every 5 minutes, `engines` every hour."""
    write_log(folder / "line.csv", line or repeated(96 * days, flow=600), minutes=15)
    write_log(folder / "header.csv", header or repeated(288 * days, ch4=50, flow=600), minutes=5)
    write_log(folder / "engines.csv", engines or repeated(24 * days, one=500, two=500))
    end = START + dt.timedelta(days=days - 1)
    dossier = {
        "format": 1,
        "protocol": "car-mx-landfill@1.0",
        "stage": "verification",
        "project": {"id": "synthetic", "start_date": "2008-09-01"},
        "period": {"start": str(START.date()), "end": str(end.date())},
        "site": {"synthetic_cover": False},
        "total_meter": {"id": "header", "logs": [log("header.csv", "methane")]},
        "lines": [{"id": "power", "feeds": ["one", "two"], "logs": [log("line.csv", "flow")]}],
        "devices": [engine("one"), engine("two")],
        "electricity": {"consumed_mwh": 0},
    }
    result = dictamen.check(edited(dossier, changes or {}), base=folder, **options)
    assert not [finding.message for finding in result.findings if finding.status == "error"]
    return result


def sent(result, line="power"):
    """Nm3 of methane credited."""
    return figure(result, "Q", device=line)


def meter(name, measures, serves, *checks, **more):
    """An instrument, from triples of date, kind and drift."""
    listed = [{"date": day, "kind": kind, "drift_percent": drift} for day, kind, drift in checks]
    return {"id": name, "measures": measures, "devices": serves, "checks": listed, **more}


def exclusion(first_hour, hours, **more):
    start = START + dt.timedelta(hours=first_hour)
    end = start + dt.timedelta(hours=hours)
    return {
        "start": f"{start:%Y-%m-%d %H:%M}",
        "end": f"{end:%Y-%m-%d %H:%M}",
        "reason": "Test",
        **more,
    }
