"""Small Cercarbono dossiers whose figures can be worked by hand."""

import datetime as dt
import json

import pytest

import dictamen
from support import edited

COLUMNS = {
    "flow": {"unit": "Nm3/h"},
    "methane": {"unit": "%"},
    "flare_temperature": {"unit": "degC"},
    "exhaust_oxygen": {"unit": "%"},
    "exhaust_methane": {"unit": "mg/m3"},
    "flame": {},
    "running": {},
}
COMMON = {
    "format": 1,
    "protocol": "cercarbono-de01@1.1",
    "project": {"id": "test", "synthetic": True},
    "gwp_methane": 28,
    "landfill": {"oxidation": 0},
    "baseline": {"methane_destroyed_t": 0},
    "fuels": [],
    "other_sources": [],
}


@pytest.fixture
def device(tmp_path):
    """A device with a log. A column is one reading for every row, or a list of them."""

    def make(kind, rows=24, minutes=60, start="2022-03-01", details=None, **columns):
        columns = {"flow": 1000, "methane": 50, **columns}
        first = dt.datetime.fromisoformat(start)
        lines = [",".join(["time", *columns])]
        for row in range(rows):
            cells = (c[row] if isinstance(c, list) else c for c in columns.values())
            time = first + dt.timedelta(minutes=row * minutes)
            lines.append(",".join([f"{time:%Y-%m-%d %H:%M}", *map(str, cells)]))
        (tmp_path / f"{kind}.csv").write_text("\n".join(lines), encoding="utf-8")
        mapping = {"time": "time", **{name: {"name": name, **COLUMNS[name]} for name in columns}}
        log = {"files": [f"{kind}.csv"], "columns": mapping}
        return {"id": kind, "type": kind, "log": log, **(details or {})}

    return make


@pytest.fixture
def verify(tmp_path):
    """Check one day of some devices, with no electricity bought."""

    def check(devices, changes=None):
        dossier = COMMON | {
            "stage": "verification",
            "period": {"start": "2022-03-01", "end": "2022-03-01"},
            "devices": devices,
            "electricity": {"consumed_mwh": 0},
        }
        path = tmp_path / "dossier.json"
        path.write_text(json.dumps(edited(dossier, changes or {})), encoding="utf-8")
        return dictamen.check(path)

    return check


@pytest.fixture
def validate():
    """Check two years of a landfill where the stock of carbon halves every year."""

    def check(changes=None):
        dossier = COMMON | {
            "stage": "validation",
            "period": {"start": "2022-01-01", "end": "2023-12-31"},
            "landfill": {
                "waste_by_year_t": {"2020": 12_000, "2021": 6000, "2022": 24_000},
                "composition": [
                    {"type": "food", "fraction": 0.4},
                    {"type": "paper", "fraction": 0.35},
                    {"type": "inert", "fraction": 0.25},
                ],
                "management": "managed_anaerobic",
                "half_life_years": 1,
                "docf": 0.5,
                "oxidation": 0,
            },
            "devices": [{"id": "flare", "type": "enclosed_flare"}],
            "ex_ante": {"years": [{"year": year, "consumed_mwh": 0} for year in (2022, 2023)]},
        }
        return dictamen.check(edited(dossier, changes or {}))

    return check
