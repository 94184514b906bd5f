"""The developer's job in real Chromium: a new form, a second month, and the result."""

import datetime as dt
import re

import pytest
from playwright.sync_api import expect

from support import HALOCARBON, copy_dossier, example, load

LANDFILL = example("car-mx-landfill@1.0", "verification")
BARE_PLANT = dict.fromkeys(
    ("devices", "lines", "total_meter", "instruments", "exclusions", "references")
)
# Whatever is typed, picked, ticked or uploaded counts once, however many keys it takes.
COUNT_ENTRIES = """() => {
  window.entered = new Set();
  const count = (event) => entered.add(event.target);
  for (const kind of ["input", "change"]) addEventListener(kind, count, true);
}"""


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).first.click()


def choose_files(page, scope, button, paths):
    with page.expect_file_chooser() as chooser:
        press(scope, button)
    chooser.value.set_files(paths)


def go_on(page, heading):
    page.locator("#next").click()
    expect(page.locator("#content h2").first).to_have_text(heading)


def write_logs(folder, first, days):
    """The example's week, over and over, from another day. No two days' readings are alike."""
    folder.mkdir(exist_ok=True)
    for path in sorted((LANDFILL / "logs").iterdir()):
        heading, *rows = path.read_text().splitlines()
        daily = 24 if path.stem == "engines" else 96
        # Its fourth day has both engines at work and nothing amiss.
        day = [row.split(",") for row in rows if row.startswith("2012-01-03")][:daily]
        lines = [heading]
        for number in range(days):
            date = first + dt.timedelta(number)
            for time, value, *rest in day:
                moved = f"{float(value) + date.timetuple().tm_yday / 100:.2f}"
                lines.append(",".join([f"{date}{time[10:]}", moved, *rest]))
        (folder / path.name).write_text("\n".join(lines))
    return sorted(folder.iterdir())


@pytest.fixture
def january(folder):
    instruments = load(LANDFILL)["instruments"]
    for instrument in instruments:
        instrument["checks"].append(
            {"date": "2012-01-10", "kind": "field_check", "drift_percent": 0}
        )
    changes = {
        "period": {"start": "2012-01-01", "end": "2012-01-31"},
        "instruments": [one for one in instruments if one["id"] != "FT-2a"],
        "claim": {"total_tco2e": 3000},
        "regulation.attestation_date": "2012-02-10",
    }
    copy_dossier(LANDFILL, folder / "enero", changes)
    write_logs(folder / "enero/logs", dt.date(2012, 1, 1), 31)


def test_a_second_month_takes_at_most_15_entries(visit, folder, january, tmp_path):
    logs = write_logs(tmp_path / "febrero", dt.date(2012, 2, 1), 29)
    (tmp_path / "Informe de febrero.txt").write_text("Informe sintético de febrero.")
    page = visit()
    page.get_by_role("link", name="Español").click()
    press(page, "Siguiente periodo")
    expect(page.get_by_label("Primer día")).to_have_value("01/02/2012")
    expect(page.get_by_label("Último día")).to_have_value("29/02/2012")
    page.evaluate(COUNT_ENTRIES)

    go_on(page, "Dispositivos de destrucción del proyecto")
    choose_files(page, page, "Subir los registros del periodo…", logs)
    press(page.get_by_role("dialog"), "Usar estos archivos")
    expect(page.get_by_role("status")).to_contain_text("Guardado")
    for index in range(3):
        page.locator(f'[data-control="/devices/{index}/supplemental_gas/volume_nm3"]').fill("0")
    go_on(page, re.compile("exclu", re.IGNORECASE))
    go_on(page, "Electricidad")
    expect(page.locator("#content input:not([type=file])")).to_have_count(1)
    page.get_by_label("Electricidad consumida").fill("30.5")
    go_on(page, re.compile("Combustibles"))
    page.locator('[data-control="/fuels/0/quantity"]').fill("1,200")
    go_on(page, re.compile("Normativa|Regula|Reglament"))
    page.get_by_label("Fecha de la ratificación").fill("5/3/2012")
    page.get_by_label("No hay (lista vacía)").check()
    go_on(page, "Reducciones declaradas")
    page.get_by_label("Reducciones declaradas (tCO2e)").fill("3,088")
    go_on(page, "Lista de comprobación")
    press(page, "Citar un documento en varios…")
    dialog = page.get_by_role("dialog")
    choose_files(page, dialog, "Adjuntar…", tmp_path / "Informe de febrero.txt")
    expect(dialog.get_by_role("combobox")).to_contain_text("Informe de febrero")
    dialog.get_by_label("Todos estos").check()
    press(dialog, "Citarlo y responder que sí")
    go_on(page, "Resultado")

    expect(page.locator("#banner .opinion")).to_have_text("✓ Cumple")
    assert page.evaluate("entered.size") == 11
    saved = load(folder / "example-car-landfill-2012-02-01")
    assert (saved["claim"]["total_tco2e"], saved["fuels"][0]["quantity"]) == (3088, 1200)
    assert saved["regulation"]["attestation_date"] == "2012-03-05"
    assert saved["lines"][0]["log"]["files"] == ["logs/power-line.csv"]
    page.get_by_role("link", name="Todos los expedientes").click()
    expect(page.locator(".project")).to_have_count(1)
    expect(page.locator(".project svg rect.earned")).to_have_count(2)


def test_a_new_form_asks_without_warning_and_offers_fixed_values(visit, folder, axe):
    page = visit()
    page.get_by_label("Project name").fill("Norte")
    page.get_by_label("Mexico Landfill Protocol").check()
    page.get_by_label("Verification").check()
    press(page, "Create the dossier")
    expect(page.locator(".needed").first).to_be_visible()
    expect(page.locator("#content .note, #content .mark, #sections .mark")).to_have_count(0)
    assert axe(page) == []
    page.get_by_label("Country").select_option("MX")
    go_on(page, "Site")
    press(page, "Back")
    expect(page.get_by_label("Country")).to_have_value("MX")

    start = page.locator('[data-pointer="/project/start_date"]')
    press(start, "Pick from a calendar")
    start.locator("[type=date]").fill("2011-06-02")
    expect(page.get_by_label("Project start date")).to_have_value("02/06/2011")
    page.keyboard.press("Escape")
    page.locator('nav a[href="#/regulation"]').click()
    press(page, "Use 7 %")
    press(page, "Save and check")
    expect(page.get_by_role("status")).to_contain_text("Saved.")
    saved = load(folder / "norte")
    assert saved["regulation"]["nom_083_discount"] == 0.07
    assert saved["project"]["start_date"] == "2011-06-02"


def test_next_stays_for_the_questions_that_a_device_brings(visit, folder, tmp_path):
    copy_dossier(example("cercarbono-de01@1.1", "verification"), folder, BARE_PLANT)
    rows = (
        f"15/03/2024 00:{minute:02};9{minute:02},5;50,{minute};87{minute % 9}"
        for minute in range(60)
    )
    log = tmp_path / "Tea 1 - marzo 2024.csv"
    log.write_text("\n".join(["Fecha;Caudal (Nm3/h);CH4 (%);Temperatura tea (°C)", *rows]), "utf-8")
    page = visit("dossier?file=dossier.json&lang=es#/devices")
    choose_files(page, page, "Subir los registros de la planta…", log)
    expect(page.get_by_role("dialog")).to_contain_text("un caudal en m3")
    press(page, "Usar estas señales")
    page.get_by_label("Tipo de dispositivo").select_option("enclosed_flare")
    page.locator("#next").click()
    expect(page.get_by_role("status")).to_contain_text("queda algo por atender aquí")
    flows = page.locator('[data-pointer="/devices/0/specification/flow_nm3_per_h"]')
    flows.get_by_label("Máximo", exact=True).fill("1.500")
    flows.get_by_label("Mínimo", exact=True).fill("200")
    press(page, "Guardar y revisar")
    expect(page.get_by_role("status")).to_contain_text("Guardado. Dictamen")
    (device,) = load(folder)["devices"]
    assert (device["id"], device["specification"]["flow_nm3_per_h"]) == ("Tea 1", [200, 1500])


def test_a_row_without_its_id_holds_back_only_its_section(visit, folder):
    copy_dossier(HALOCARBON, folder)
    page = visit("dossier?file=dossier.json#/project/name")
    page.get_by_label("Project name").fill("Renamed")
    page.locator('nav a[href="#/evidence"]').click()
    press(page, "Add")
    page.get_by_label("Date of the document").fill("3/4/2023")
    press(page, "Save and check")
    expect(page.get_by_role("status")).to_contain_text("All else is saved")
    assert load(folder)["project"]["name"] == "Renamed"
    assert load(folder)["evidence"] == load(HALOCARBON)["evidence"]
    page.keyboard.type("minutes")
    press(page, "Save and check")
    expect(page.get_by_role("status")).to_contain_text("Saved.")
    assert load(folder)["evidence"][-1] == {"date": "2023-04-03", "id": "minutes"}


def test_a_calibration_sheet_goes_to_its_instruments(visit, folder):
    copy_dossier(LANDFILL, folder)
    page = visit("dossier?file=dossier.json&lang=es#/instruments")
    press(page, "Pegar una hoja de calibraciones…")
    page.get_by_role("dialog").get_by_role("textbox").fill(
        "Equipo\tFecha\tTipo\tError (%)\n"
        "ft-1\t18/11/2011\tVerificación en campo\t1,4\n"
        "FT-1\t03/01/2012\tCalibración\t-0,6\n"
        "PT-9\t04/01/2012\tCalibración\t0,2"
    )
    press(page, "Añadir estas comprobaciones")
    expect(page.get_by_role("status")).to_contain_text("Instrumentos nuevos: PT-9")
    press(page, "Guardar y revisar")
    expect(page.get_by_role("status")).to_contain_text("Guardado")
    saved, before = load(folder)["instruments"], load(LANDFILL)["instruments"]
    added = {"date": "2012-01-03", "kind": "calibration", "drift_percent": -0.6}
    assert saved[0]["checks"] == [*before[0]["checks"], added]
    assert (saved[-1]["id"], len(saved[-1]["checks"])) == ("PT-9", 1)


def test_the_result_draws_its_waterfall_and_zooms_its_timelines(visit, folder, axe):
    copy_dossier(LANDFILL, folder, {"project.submitted_date": "2013-01-01"})
    page = visit("dossier?file=dossier.json")
    expect(page.locator("#charts .waterfall")).to_be_visible()
    timeline = page.locator(".timeline").first
    shown = timeline.locator(".range")
    expect(shown).to_have_text("29/12/2011 00:00 – 05/01/2012 00:00")
    press(timeline, "Zoom in")
    expect(shown).to_have_text("30/12/2011 18:00 – 03/01/2012 06:00")
    press(timeline, "Whole period")
    timeline.get_by_role("button", name="04/01/2012 09:00").click()
    expect(shown).to_have_text("04/01/2012 08:00 – 04/01/2012 11:00")
    expect(page.locator("article.fail").first.get_by_role("link")).to_have_count(1)
    assert axe(page) == []


def test_the_list_is_accessible(visit, folder, axe):
    copy_dossier(HALOCARBON, folder / "a")
    copy_dossier(HALOCARBON, folder / "b", {"period": {"start": "2023-09-12", "end": "2024-09-11"}})
    page = visit()
    expect(page.locator(".project svg")).to_be_visible()
    assert axe(page) == []
