"""The plant that `init --log` proposes from several files."""

import datetime as dt

import openpyxl
import pytest

import dictamen
from car_support import START, write_log
from plant_support import repeated
from support import cli, edited, figure, load

FLOW, METHANE, HEAT = {"Flow (Nm3/h)": 600}, {"CH4 (%)": 50}, {"Stack temp (°C)": 850}


def init(folder, files, **starts):
    """`files` gives the readings that each holds for two days. Gives the dossier and notes."""
    for name, values in files.items():
        if values is not None:
            first = START + dt.timedelta(days=starts.get(name.split(".")[0].replace("-", "_"), 0))
            write_log(folder / name, repeated(48, **values), first)
    logs = [word for name in files for word in ("--log", folder / name)]
    run = cli("init", "car-mx-landfill@1.0", folder / "site", *logs)
    assert run.exit_code == 0, run.output
    return load(folder / "site"), run.output


def signals(data):
    """Each part's quantities."""
    header = [data["total_meter"]] if data.get("total_meter") else []
    return {
        part["id"]: sorted(
            name
            for log in part.get("logs") or [part["log"]]
            for name in log["columns"]
            if name != "time"
        )
        for part in (*header, *data.get("lines", ()), *data["devices"])
    }


def test_a_header_a_line_and_engines_in_one_file_are_checked_as_proposed(tmp_path):
    engines = {"Motor 1 (kW)": 500, "Motor 2 (kW)": 480}
    files = {"analyser.csv": METHANE, "FT-200.csv": FLOW, "output.csv": engines}
    data, notes = init(tmp_path, files | {"flare.csv": FLOW | HEAT})
    assert data["total_meter"]["id"] == "analyser"
    assert [(line["id"], line["feeds"]) for line in data["lines"]] == [
        ("FT-200", ["motor-1", "motor-2"])
    ]
    assert 'taken to feed "motor-1", "motor-2"' in notes
    period = {"period": {"start": "2012-03-05", "end": "2012-03-06"}}
    result = dictamen.check(edited(data, period), base=tmp_path / "site")
    assert figure(result, "Q", device="FT-200") == pytest.approx(48 * 300)


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        (
            {"scada.csv": METHANE | {"Flare flow": 5, "Flare temp": 800, "G1 flow": 5, "G1 kW": 9}},
            {
                "header": ["methane"],
                "flare": ["flare_temperature", "flow"],
                "G1": ["flow", "power"],
            },
        ),
        (
            {"flare flow.csv": FLOW | METHANE, "flare stack.csv": HEAT},
            {"flare": ["flare_temperature", "flow", "methane"]},
        ),
        (
            {"engine-1.csv": FLOW | {"Run": 1}, "engine-2.csv": FLOW | {"Run": 1}},
            {"engine-1": ["flow", "running"], "engine-2": ["flow", "running"]},
        ),
        (
            {"gas.csv": FLOW | METHANE, "engine.csv": {"Horas de operación": 1}},
            {"engine": ["flow", "hours_run", "methane"]},
        ),
        (
            {"log.csv": {"North flow": 5, "North CH4": 50, "South flow": 5, "South CH4": 50}},
            {"north": ["flow", "methane"], "south": ["flow", "methane"]},
        ),
        (
            {"site.csv": FLOW | METHANE | HEAT | {"Blower running": 1, "Inlet temp": 30}},
            {"site": ["flare_temperature", "flow", "methane"]},
        ),
        ({"main.csv": FLOW | METHANE}, {"main": ["flow", "methane"]}),
    ],
)
def test_signals_go_to_the_part_that_their_names_speak_of(tmp_path, files, expected):
    assert signals(init(tmp_path, files)[0]) == expected


def test_files_that_follow_one_another_are_one_log(tmp_path):
    write_log(tmp_path / "flare-b.csv", repeated(48, **FLOW, **HEAT), START + dt.timedelta(days=2))
    write_log(tmp_path / "flare-a.csv", repeated(48, **FLOW, **HEAT))
    (device,) = init(tmp_path, {"flare-?.csv": None})[0]["devices"]
    assert (device["id"], device["log"]["files"]) == (
        "flare",
        ["logs/flare-a.csv", "logs/flare-b.csv"],
    )


def test_a_sheet_or_a_column_may_name_the_device(tmp_path):
    book = openpyxl.Workbook()
    times = [START + dt.timedelta(hours=hour) for hour in range(5)]
    for name in ("Motor 1", "Motor 2"):
        sheet = book.create_sheet(name)
        for row in [["Fecha", "Caudal (Nm3/h)", "Potencia (kW)"], *([t, 300, 500] for t in times)]:
            sheet.append(row)
    book.save(tmp_path / "plant.xlsx")
    rows = "".join(f"{time},{name},300\n" for time in times for name in ("F-1", "F-2"))
    (tmp_path / "both.csv").write_text(f"Time,Device,Flow (scfm)\n{rows}")
    logs = {
        d["id"]: d["log"]
        for d in init(tmp_path, {"plant.xlsx": None, "both.csv": None})[0]["devices"]
    }
    assert [logs[name]["sheet"] for name in ("motor-1", "motor-2")] == ["Motor 1", "Motor 2"]
    assert logs["F-2"]["where"] == {"Device": "F-2"}


@pytest.mark.parametrize(
    ("text", "flow", "methane", "words"),
    [
        (
            "Flow (Nm3/h) Max,Flow (Nm3/h) Avg,CH4 (%) Max,CH4 (%) Avg\n{},9,8,51,50",
            "Flow (Nm3/h) Avg",
            {"name": "CH4 (%) Avg", "unit": "%"},
            "could also be",
        ),
        (
            "Flow Status,Flow (Nm3/h),CH4 Status,CH4 (%)\n{},0,8,0,50",
            "Flow (Nm3/h)",
            {"name": "CH4 (%)", "unit": "%"},
            "quality column",
        ),
        (
            "Flow ValueY,CH4 Time,CH4 ValueY\n{0},8,{0},50",
            "Flow ValueY",
            {"name": "CH4 ValueY"},
            "no unit",
        ),
        ("Flow,CH4 (%LEL)\n{},8,50", "Flow", {"name": "CH4 (%LEL)"}, "lower explosive limit"),
        ("Flow Max,CH4\n{}Z,8,50", "Flow Max", {"name": "CH4"}, "in UTC"),
        ("Tag,Value\n{0},Flow,8\n{0},CH4,50", "Flow", {"name": "CH4"}, "no unit"),
    ],
)
def test_the_reading_itself_is_chosen_and_doubts_are_said(tmp_path, text, flow, methane, words):
    headings, _, row = text.partition("\n")
    rows = (row.format(f"2012-03-05 0{hour}:00:00") for hour in range(4))
    (tmp_path / "log.csv").write_text("\n".join([f"Time,{headings}", *rows, ""]))
    data, notes = init(tmp_path, {"log.csv": None})
    columns = data["devices"][0]["log"]["columns"]
    assert (columns["time"], columns["flow"]["name"], columns["methane"]) == ("Time", flow, methane)
    assert words in notes
