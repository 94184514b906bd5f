"""LibreOffice goes from raw rows to a day's totals by the workbook's formulas alone."""

import datetime as dt
import io
import subprocess

import openpyxl
import pytest

from car_support import START
from dictamen.render.workbook import render_workbook
from plant_support import check_plant, exclusion, log, meter, repeated
from support import cli, example, load

DAY = START.date()
LANDFILL = example("car-mx-landfill@1.0", "verification")


def opened(result, days=(), **options):
    result.workings.days = days
    return openpyxl.load_workbook(io.BytesIO(render_workbook([result])), **options)


def totals(book):
    """Of each day: gas, methane, and their differences from what the calculation took."""
    rows = book["Days re-performed"].iter_rows(min_row=4, values_only=True)
    return [value for row in rows for value in (row[3], row[4], row[9], row[10])]


def changed(book, quantity, row_of_file, value):
    rows = book["Raw rows power"].iter_rows(min_row=4)
    (row,) = (
        r for r in rows if (r[0].value[:5], r[1].value, r[3].value) == (*quantity, row_of_file)
    )
    row[7].value = value
    return book


def test_formulas_give_each_days_totals_and_follow_a_changed_reading(soffice, tmp_path):
    def plant(name, *args, **more):
        (tmp_path / name).mkdir()
        return check_plant(tmp_path / name, *args, **more)

    plain = plant("plain")
    engines = repeated(24, one=500, two=500)
    engines[10:12] = repeated(2, one=0, two=500)
    header = repeated(288, ch4=50)
    header[0:3] = [{"ch4": share} for share in (40, 50, 66)]
    drifted = meter("FT", "flow", ["power"], ("2030-01-01", "calibration", 25))
    faults = {"instruments": [drifted], "exclusions": [exclusion(18, 1, quantity="methane")]}
    counter = log(
        "line.csv",
        flow={"name": "flow", "unit": "m3", "cumulative": True},
        gas_temperature={"name": "t", "unit": "degC"},
        gas_pressure={"name": "p", "unit": "kPa"},
    )
    counts = [{"flow": 5000 + 150 * row, "t": 27.315, "p": 101.325} for row in range(97)]
    books = [
        opened(plain),
        changed(opened(plain), ("Gas f", "power"), 2, 200),
        changed(opened(plain), ("Power", "one"), 5, 0),
        opened(plant("faulty", faults, engines=engines, header=header)),
        opened(plant("counter", {"lines.0.logs": [counter]}, line=counts)),
    ]
    for index, book in enumerate(books):
        book.save(tmp_path / f"{index}.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "out"]
    subprocess.run([*command, *tmp_path.glob("*.xlsx")], check=True, capture_output=True)
    fresh = [
        totals(openpyxl.load_workbook(tmp_path / "out" / f"{index}.xlsx", data_only=True))
        for index in range(len(books))
    ]
    assert fresh[0] == pytest.approx([14_400, 7200, 0, 0])
    assert fresh[1] == pytest.approx([14_300, 7150, -100, -50])
    # With one engine stopped for an hour, the other takes 400 of the 600 Nm3.
    assert fresh[2] == pytest.approx([14_200, 7100, -200, -100])
    # 480 Nm3/h once corrected, and 400 in the two hours of the stop and the one before.
    gas = 21 * 480 + 3 * 400
    assert fresh[3] == pytest.approx([gas, gas / 2 + 120 * 0.02, 0, 0])
    assert fresh[4] == pytest.approx([14_400 / 1.1, 7200 / 1.1, 0, 0])
    assert all(row[14].data_type == "f" for row in books[4]["Raw rows power"].iter_rows(min_row=4))


def days_of(book):
    return [
        row[1].date() for row in book["Days re-performed"].iter_rows(min_row=4, values_only=True)
    ]


def test_a_sample_is_always_the_same_and_has_the_day_most_changed(tmp_path):
    engines = repeated(24 * 9, one=500, two=500)
    engines[24 * 6 + 5] = {"one": 0, "two": 0}
    sampled = days_of(opened(check_plant(tmp_path, days=9, engines=engines)))
    assert len(sampled) == 3 and DAY + dt.timedelta(6) in sampled
    assert days_of(opened(check_plant(tmp_path, days=9, engines=engines))) == sampled


def test_days_are_picked_with_a_flag(tmp_path):
    first = dt.date.fromisoformat(load(LANDFILL)["period"]["start"])
    cli("check", LANDFILL, "--day", first, "-o", tmp_path / "days.xlsx")
    assert set(days_of(openpyxl.load_workbook(tmp_path / "days.xlsx"))) == {first}
    outside = cli("check", LANDFILL, "--day", "1999-01-01", "-o", tmp_path / "none.xlsx")
    assert outside.exit_code == 2 and "not a day of the period" in outside.output
    assert not (tmp_path / "none.xlsx").exists()
    assert "goes with a workbook" in cli("check", LANDFILL, "--day", first).output
