"""A plant on the page, in real Chromium: its logs, its lists of ids, its drawings and totals."""

import datetime as dt

import openpyxl
from playwright.sync_api import expect

from car_support import write_log
from plant_support import repeated
from support import copy_dossier, example, load

LANDFILL = example("car-mx-landfill@1.0", "verification")


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).first.click()


def save(page):
    page.keyboard.press("Control+s")
    expect(page.get_by_role("status")).to_contain_text("Saved.")


def open_at(page, pointer):
    page.evaluate("(pointer) => { location.hash = pointer; }", pointer)
    return page.locator(f'[data-pointer="{pointer}"]').first


def test_uploaded_logs_become_a_plant_whose_parts_are_then_picked(visit, folder, tmp_path):
    blank = dict.fromkeys(
        ("devices", "lines", "total_meter", "instruments", "exclusions", "period")
    )
    copy_dossier(LANDFILL, folder, blank)
    files = {
        "cabezal.csv": repeated(48, **{"CH4 (%)": 50}),
        "linea motores.csv": repeated(48, Caudal=600),
        "salida.csv": repeated(48, **{"Motor 1 (kW)": 500, "Motor 2 (kW)": 480}),
    }
    for name, rows in files.items():
        write_log(tmp_path / name, rows)
    page = visit("dossier?file=dossier.json#/devices")
    with page.expect_file_chooser() as chooser:
        press(page, "Upload the plant's logs…")
    chooser.value.set_files([tmp_path / name for name in files])
    dialog = page.get_by_role("dialog")
    press(dialog, "Use these signals")
    expect(dialog.get_by_role("alert")).to_contain_text("Caudal")
    dialog.get_by_label("Caudal: Unit").select_option("Nm3/h")
    dialog.get_by_label("Use the log's dates").check()
    press(dialog, "Use these signals")

    press(open_at(page, "/exclusions"), "Add")
    page.get_by_label("From", exact=True).fill("5 Mar 2012 09:00")
    page.get_by_label("Until", exact=True).fill("2012-03-05 10:30")
    page.get_by_role("checkbox", name="motor-2").check()
    page.get_by_role("checkbox", name="cabezal").check()
    open_at(page, "/devices/1/id").get_by_role("textbox").fill("G2")
    open_at(page, "/devices/1/in_service/start").get_by_role("textbox").fill("2012-03-06")
    save(page)

    data = load(folder)
    assert data["period"] == {"start": "2012-03-05", "end": "2012-03-06"}
    assert data["total_meter"]["logs"][0]["columns"]["methane"] == {"name": "CH4 (%)", "unit": "%"}
    assert data["lines"][0]["feeds"] == ["motor-1", "G2"]
    assert data["devices"][1]["in_service"] == {"start": "2012-03-06"}
    span = {"start": "2012-03-05 09:00", "end": "2012-03-05 10:30", "devices": ["G2", "cabezal"]}
    assert data["exclusions"] == [span]


def test_pasted_totals_are_reconciled_and_a_picked_day_is_in_the_workbook(visit, folder):
    copy_dossier(LANDFILL, folder)
    first = dt.date.fromisoformat(load(folder)["period"]["start"])
    page = visit("dossier?file=dossier.json#/lines/0/totals")
    press(page.locator('[data-pointer="/lines/0/totals"]'), "Paste from Excel…")
    dialog = page.get_by_role("dialog")
    table = f"Fecha\tBiogás (Nm3)\tCH4 (%)\n{first:%d %b %Y}\t14000\t51,5\nTotal\t14000\t"
    dialog.get_by_role("textbox").fill(table)
    press(dialog, "Use these rows")
    save(page)
    row = {"period": str(first), "gas_nm3": 14000, "methane_fraction": 0.515}
    assert load(folder)["lines"][0]["totals"] == [row]

    page.get_by_role("link", name="Tables and drawings").click()
    expect(page.get_by_role("img", name="Header, lines")).to_contain_text("engine-1")
    expect(page.get_by_text("Reconciliation: power")).to_be_visible()
    assert page.locator(".waterfall .total .bar").first.bounding_box()["width"] > 100

    press(page, "Excel workbook")
    dialog.get_by_label("Day 1").fill(str(first))
    with page.expect_download() as download:
        press(dialog, "Download")
    with download.value.path().open("rb") as file:
        days = openpyxl.load_workbook(file)["Days re-performed"]
    assert {row[1].date() for row in days.iter_rows(min_row=4, values_only=True)} == {first}
