"""Seeded plants under ACM0001 v11 and Cercarbono, whose flares each protocol judges its own way."""

import math
import random

import pytest
from pytest import approx

from car_support import write_log
from plant_support import check_plant, engine, exclusion, log, meter
from support import REMOVE

FIELDS = {
    "cdm-acm0001@11": {"adjustment_factor": 0.1},
    "cercarbono-de01@1.1": {
        "gwp_methane": 28,
        "baseline": {"methane_destroyed_t": 0},
        "landfill": {"oxidation": 0.1},
    },
}
EXHAUST = {
    "exhaust_oxygen": {"name": "o2", "unit": "%"},
    "exhaust_methane": {"name": "slip", "unit": "mg/m3"},
}
each_plant = pytest.mark.parametrize(
    ("protocol", "seed"), [(protocol, seed) for protocol in FIELDS for seed in (0, 15)]
)


def troubled(chance, count, **columns):
    """Each column gives its usual range and its bad value. Trouble comes in runs."""
    rows = [{n: round(chance.uniform(*c[0]), 1) for n, c in columns.items()} for _ in range(count)]
    for _ in range(6):
        name, first = chance.choice(list(columns)), chance.randrange(count)
        value = chance.choice([None, columns[name][1]])
        for row in rows[first : first + chance.randint(1, count // 10)]:
            row[name] = value
    return rows


class Site:
    def __init__(self, folder, protocol, seed):
        self.folder, self.chance = folder, random.Random(seed)
        rows = troubled(
            self.chance,
            288,
            flow=((300, 500), 60),
            stack=((750, 900), 90),
            lit=((1, 1), 0),
            o2=((6, 9), 20.9),
            slip=((50, 400), 9000),
        )
        write_log(folder / "flare.csv", rows, minutes=5)
        write_log(folder / "early.csv", rows[:130], minutes=5)
        write_log(folder / "late.csv", [None] * 130 + rows[130:], minutes=5)
        self.logs = {
            "line": troubled(self.chance, 96, flow=((500, 790), 3000)),
            "header": troubled(self.chance, 288, ch4=((45, 55), 20), flow=((900, 1150), 200)),
            "engines": troubled(self.chance, 24, one=((400, 500), 0), two=((400, 500), 0)),
        }
        self.signs = {"flame": "lit", **(EXHAUST if seed % 2 else {})}
        flare = {
            "id": "flare",
            "type": "enclosed_flare",
            "efficiency_method": "measured" if seed % 2 else "default",
            "specification": {"temperature_c": [700, 1100], "flow_nm3_per_h": [100, 900]},
            "logs": [log("flare.csv", "flow", "flare_temperature", **self.signs)],
        }
        self.fields = {
            "protocol": protocol,
            "site": REMOVE,
            "electricity.generated_mwh": 0,
            "devices": [flare, engine("one"), engine("two")],
            "total_meter.logs": [log("header.csv", "flow", "methane")],
            "instruments": [meter("FT", "flow", ["flare"], ("2030-01-01", "calibration", 9))],
            **FIELDS[protocol],
        }

    def check(self, changes=None):
        return check_plant(self.folder, self.fields | (changes or {}), **self.logs)

    def tonnes(self, changes=None):
        return self.check(changes).reductions.total_tco2e


@each_plant
def test_splitting_a_log_by_column_or_by_time_changes_nothing(tmp_path, protocol, seed):
    site = Site(tmp_path, protocol, seed)
    by_column = [log("flare.csv", "flow"), log("flare.csv", "flare_temperature", **site.signs)]
    by_time = [log(f, "flow", "flare_temperature", **site.signs) for f in ("early.csv", "late.csv")]
    split = [site.tonnes({"devices.0.logs": logs}) for logs in (by_column, by_time)]
    assert split == approx([site.tonnes()] * 2)


@each_plant
def test_declaring_a_span_bad_never_earns_more(tmp_path, protocol, seed):
    site = Site(tmp_path, protocol, seed)
    logged, chance = site.tonnes(), site.chance
    for quantity in (None, "flow", "methane", "flare_temperature", "exhaust_methane", "power"):
        where = chance.choice([None, ["flare"], ["power"], ["header"]])
        span = exclusion(chance.randrange(80) / 4, chance.randint(1, 16) / 4, quantity=quantity)
        assert site.tonnes({"exclusions": [span | {"devices": where}]}) <= logged + 1e-9, span


@each_plant
def test_metered_is_credited_plus_each_named_loss(tmp_path, protocol, seed):
    result = Site(tmp_path, protocol, seed).check({"exclusions": [exclusion(3.25, 2)]})
    (steps,) = (exhibit.steps for exhibit in result.exhibits if exhibit.id == "waterfall")
    changes = math.fsum(step.value for step in steps if not step.total)
    assert steps[0].value + changes == approx(result.reductions.creditable_tco2e)
    assert {"excluded", "drift"} <= {step.id for step in steps}
