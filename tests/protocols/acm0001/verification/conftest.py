"""A site whose logs a test writes row by row."""

import datetime as dt
import json

import pytest

import dictamen

UNITS = {
    "flow": "Nm3/h",
    "methane": "%",
    "flare_temperature": "degC",
    "exhaust_oxygen": "%",
    "exhaust_methane": "mg/m3",
    "carbon_dioxide": "%",
    "oxygen": "%",
}


class Site:
    """Its period is 1 June 2011 and nothing is deducted, unless `check` is told otherwise."""

    def __init__(self, folder):
        self.folder = folder
        self.devices = []

    def log(self, name, rows, step=5, start=dt.datetime(2011, 6, 1), **settings):
        """A row is a dict of readings, with a `time` if it is not the next step; None is a hole."""
        names = [key for key in next(row for row in rows if row) if key != "time"]
        lines = [",".join(["time", *names])]
        for index, row in enumerate(rows):
            if row is not None:
                time = row.get("time", start + dt.timedelta(minutes=step * index))
                cells = ("" if row[key] is None else str(row[key]) for key in names)
                lines.append(",".join([f"{time:%Y-%m-%d %H:%M}", *cells]))
        (self.folder / f"{name}.csv").write_text("\n".join(lines) + "\n")
        columns = {key: {"name": key, "unit": UNITS[key]} if key in UNITS else key for key in names}
        return {
            "files": [f"{name}.csv"],
            "columns": {"time": "time", **columns},
            "step_minutes": step,
            **settings,
        }

    def add(self, name, kind, rows, fields=None, **log):
        device = {"id": name, "type": kind, "log": self.log(name, rows, **log), **(fields or {})}
        self.devices.append(device)
        return self

    def check(self, **fields):
        dossier = {
            "format": 1,
            "protocol": "cdm-acm0001@11",
            "stage": "verification",
            "project": {"id": "site", "synthetic": True},
            "period": {"start": "2011-06-01", "end": "2011-06-01"},
            "adjustment_factor": 0,
            "devices": self.devices,
            "electricity": {"generated_mwh": 0, "consumed_mwh": 0, "grid_tco2_per_mwh": 0.5},
            **fields,
        }
        path = self.folder / "dossier.json"
        path.write_text(json.dumps(dossier))
        return dictamen.check(path)


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path)
