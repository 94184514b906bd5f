"""Every column that a log can map changes the result, or a finding says that it had no effect."""

import datetime as dt

import pytest

import dictamen
from dictamen.dossier.logs import Columns
from dictamen.rulebook.pack import protocol_ids
from support import findings

LANDFILLS = [name for name in protocol_ids() if "halocarbon" not in name]
# A unit, and a reading that a protocol which uses the column cannot overlook.
TELLING = {
    "flare_temperature": ("degC", 30),
    "running": (None, 0),
    "flame": (None, 0),
    "power": ("kW", 0),
    "hours_run": (None, 0),
    "gas_temperature": ("degC", 75),
    "gas_pressure": ("kPa", 80),
    "supplemental_flow": ("Nm3/h", 80),
    "exhaust_oxygen": ("%", 9),
    "exhaust_methane": ("ppm", 5000),
    "carbon_dioxide": ("%", 40),
    "carbon_monoxide": ("%", 2),
    "oxygen": ("%", 3),
    "hydrogen": ("%", 2),
    "nitrogen": ("%", 5),
}
SOUND = {"flare_temperature": ("degC", 800), "running": (None, 1), "flame": (None, 1)}
SPECIFIED = {"temperature_c": [600, 1000], "flow_nm3_per_h": [100, 900]}
DEVICES = {
    "lean_burn_engine": ({}, ["running"]),
    "open_flare": ({}, ["flame"]),
    "enclosed_flare": (
        {"efficiency_method": "default", "specification": SPECIFIED},
        ["flare_temperature", "flame"],
    ),
}


def outcome(protocol, kind, readings, folder):
    start, values = dt.datetime(2012, 3, 1), ",".join(str(v) for _, v in readings.values())
    rows = (
        f"{start + dt.timedelta(minutes=n)},{400 + n % 7},{50 + n % 3},{values}" for n in range(180)
    )
    (folder / "log.csv").write_text("\n".join([",".join(["time,flow,ch4", *readings]), *rows]))
    columns = {
        "time": "time",
        "flow": {"name": "flow", "unit": "Nm3/h"},
        "methane": {"name": "ch4", "unit": "%"},
        **{
            name: {"name": name, "unit": unit} if unit else name
            for name, (unit, _) in readings.items()
        },
    }
    log = {"files": ["log.csv"], "columns": columns}
    dossier = {
        "format": 1,
        "protocol": protocol,
        "stage": "verification",
        "project": {"id": "columns", "synthetic": True},
        "period": {"start": "2012-03-01", "end": "2012-03-01"},
        "devices": [{"id": "one", "type": kind, "log": log, **DEVICES[kind][0]}],
        "fuels": [],
    }
    result = dictamen.check(dossier, base=folder)
    assert [problem.cause for problem in result.problems] == []
    idle = {
        p.rpartition("/")[2] for f in findings(result, "common/fields-used") for p in f.pointers
    }
    opened = {f.rule for f in result.findings if f.status in ("fail", "missing")}
    figures = [(figure.symbol, figure.value) for figure in result.figures]
    return idle, (opened - {"common/fields-used"}, figures)


def test_every_column_is_tried():
    assert Columns.model_fields.keys() - TELLING.keys() == {"date", "time", "flow", "methane"}


@pytest.mark.parametrize("kind", DEVICES)
@pytest.mark.parametrize("protocol", LANDFILLS)
def test_a_column_counts_or_is_named(protocol, kind, tmp_path):
    sound = {name: SOUND[name] for name in DEVICES[kind][1]}
    _, plain = outcome(protocol, kind, sound, tmp_path)
    named, _ = outcome(protocol, kind, TELLING, tmp_path)
    ignored = [
        name
        for name in TELLING.keys() - named
        if outcome(protocol, kind, sound | {name: TELLING[name]}, tmp_path)[1] == plain
    ]
    assert sorted(ignored) == []
    idle = {name: TELLING[name] for name in named & TELLING.keys()}
    assert outcome(protocol, kind, sound | idle, tmp_path)[1][1] == plain[1]
