"""The page in real Chromium, used as a person would: by labels, links and keys."""

import hashlib
import re

import pypdf
from playwright.sync_api import expect

from support import HALOCARBON, copy_dossier, example, load

LANDFILL = example("car-mx-landfill@1.0", "verification")
UNLABELLED = """() => [...document.querySelectorAll("input:not([hidden]), select, textarea")]
    .filter((control) => !control.labels.length && !control.ariaLabel)
    .map((control) => control.outerHTML)"""


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).first.click()


def go_to(page, section):
    page.get_by_role("navigation").get_by_role("link", name=section).first.click()
    expect(page.locator("[aria-current]")).to_contain_text(section)


def choose_file(page, scope, button, path):
    with page.expect_file_chooser() as chooser:
        press(scope, button)
    chooser.value.set_files(path)


def save(page, expected="Saved."):
    page.keyboard.press("Control+s")
    expect(page.get_by_role("status")).to_contain_text(expected)


def at(page, pointer):
    return page.locator(f'[data-pointer="{pointer}"]')


def test_from_an_empty_folder_to_a_report(visit, folder):
    page = visit()
    page.get_by_label("Project name").fill("Relleno Peñón")
    page.get_by_label("Mexico Landfill Protocol").check()
    page.get_by_label("Verification").check()
    press(page, "Create the dossier")
    page.get_by_label("Project start date").fill("14/08/2008")

    page.locator('nav a[href="#/devices"]').click()
    press(page, "Add")
    page.keyboard.type("flare")
    at(page, "/devices/0/type").get_by_role("combobox").select_option("enclosed_flare")
    choose_file(page, page, "Upload a log…", LANDFILL / "logs/flare.csv")
    dialog = page.get_by_role("dialog")
    expect(dialog.get_by_label("Gas flow: Column heading")).to_have_value("flow")
    assert page.evaluate(UNLABELLED) == []
    press(dialog, "Use these columns")
    expect(dialog.get_by_role("alert")).to_contain_text("Choose the unit")
    dialog.get_by_label("Gas flow: Unit", exact=True).select_option("Nm3/h")
    dialog.get_by_label("Methane in the gas: Unit", exact=True).select_option("%")
    dialog.get_by_label("Flare temperature: Unit", exact=True).select_option("degC")
    dialog.get_by_label("Use the log's dates").check()
    press(dialog, "Use these columns")
    save(page, "Saved. Opinion: Fail.")
    home = folder / "relleno-penon"
    assert (home / "logs/flare.csv").read_bytes() == (LANDFILL / "logs/flare.csv").read_bytes()
    assert load(home)["devices"][0]["log"]["columns"]["flow"] == {"name": "flow", "unit": "Nm3/h"}

    go_to(page, "Result")
    expect(page.get_by_text("The calculation needs")).to_contain_text("Electricity")
    finding = page.locator("article.fail", has_text="15 August 2008")
    rule = finding.get_attribute("data-rule")
    finding.get_by_role("link", name="Project start date").click()
    expect(page.get_by_label("Project start date")).to_be_focused()
    page.get_by_label("Project start date").fill("2011-06-01")
    save(page, "Now passes")
    go_to(page, "Result")
    expect(page.locator(f'tr[data-rule="{rule}"]')).to_contain_text("Pass")

    with page.expect_download() as download:
        press(page, "PDF report")
    assert download.value.suggested_filename == "relleno-penon-dossier.pdf"
    assert "Relleno Peñón" in pypdf.PdfReader(download.value.path()).pages[0].extract_text()


def test_errors_and_conflicts_keep_what_was_typed(visit, folder):
    markup = "<img src=x onerror=alert(1)>"
    dossier = copy_dossier(HALOCARBON, folder, {"containers.0.id": markup})
    page = visit("dossier?file=dossier.json#/containers/0/net_mass_kg")
    mass = page.get_by_label("Net mass (kg)")
    mass.fill("mucho")
    go_to(page, "Project")
    page.get_by_label("Project name").fill(markup)
    save(page, "All else is saved")
    assert load(folder)["project"]["name"] == markup
    assert load(folder)["containers"][0]["net_mass_kg"] == 450
    expect(mass).to_be_focused()
    expect(mass).to_have_value("mucho")
    expect(mass).to_have_accessible_description(re.compile("not a number"))
    mass.fill("450")
    save(page)
    expect(page.get_by_role("heading", level=1)).to_have_text(markup)
    assert page.locator("img").count() == 0

    dossier.write_bytes(dossier.read_bytes() + b"\n")
    mass.fill("451")
    save(page, "The file has changed")
    expect(mass).to_have_value("451")


def test_a_checklist_item_is_answered_with_a_new_document(visit, folder, tmp_path):
    name = next(iter(load(HALOCARBON)["statements"]))
    copy_dossier(HALOCARBON, folder, {f"statements.{name}": {}})
    (tmp_path / "Acta de año.pdf").write_bytes(b"acta")
    page = visit("dossier?file=dossier.json&lang=es#/statements")
    item = page.locator("fieldset")
    item.get_by_label("Sí").check()
    choose_file(page, item, "Adjuntar y citar…", tmp_path / "Acta de año.pdf")
    item.get_by_label("Página o sección").fill("3")
    save(page, "Guardado. Dictamen: Cumple.")
    data = load(folder)
    cited = [{"id": "acta-de-ano", "page": "3"}]
    assert data["statements"][name] == {"answer": "yes", "evidence": cited}
    assert data["evidence"][-1]["sha256"] == hashlib.sha256(b"acta").hexdigest()
    assert (folder / data["evidence"][-1]["path"]).read_bytes() == b"acta"


def test_lists_grow_shrink_and_take_a_pasted_table(visit, folder):
    copy_dossier(example("car-mx-landfill@1.0", "validation"), folder, {"fuels": None})
    page = visit("dossier?file=dossier.json#/fuels")
    press(page, "Add")
    save(page)
    assert load(folder).get("fuels") is None
    page.get_by_label("There are none").check()
    save(page)
    assert load(folder)["fuels"] == []

    page.goto(page.url.replace("#/fuels", "#/landfill/waste_by_year_t"))
    waste = at(page, "/landfill/waste_by_year_t")
    press(waste, "Paste from Excel…")
    dialog = page.get_by_role("dialog")
    dialog.get_by_role("textbox").fill("Año\tToneladas\n2008\t240.000\n2009\t251.500")
    expect(dialog.locator(".primary")).to_be_disabled()
    dialog.get_by_label("Decimal mark").select_option(",")
    dialog.get_by_role("button", name=re.compile("Replace|Use these")).click()
    press(waste, "Add")
    page.keyboard.type("7")
    press(waste, "Remove 2008")
    save(page)
    assert load(folder)["landfill"]["waste_by_year_t"] == {"2009": 251500, "2010": 7}


def test_a_finding_leads_to_an_absent_field_deep_in_a_long_list(visit, folder):
    first = load(HALOCARBON)["containers"][0]
    containers = [first | {"id": f"C-{n}", "serial_number": f"S-{n}"} for n in range(300)]
    del containers[271]["net_mass_kg"]
    copy_dossier(HALOCARBON, folder, {"containers": containers})
    page = visit("dossier?file=dossier.json")
    page.get_by_role("link", name="C-271 › Net mass").first.click()
    expect(page.get_by_label("Net mass (kg)")).to_be_focused()
    expect(page.get_by_label("Net mass (kg)")).to_be_in_viewport()
    assert page.locator(".card").count() < 50
    page.keyboard.type("12,5")
    page.get_by_label("Search the list").fill('C-5"')
    page.locator(".card summary").click()
    press(page, "Remove Containers 6")
    save(page)
    saved = load(folder)["containers"]
    assert (len(saved), saved[5]["id"], saved[270]["net_mass_kg"]) == (299, "C-6", 12.5)


def test_cells_pasted_into_one_field_go_to_its_list(visit, folder):
    copy_dossier(HALOCARBON, folder)
    page = visit("dossier?file=dossier.json#/containers/0/composition/CFC-12")
    page.evaluate("""() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "R-12\\t97 %\\nR-22\\t3 %");
      const event = new ClipboardEvent("paste", {clipboardData, bubbles: true});
      document.activeElement.dispatchEvent(event);
    }""")
    press(page, "Replace all current rows (2)")
    save(page)
    assert load(folder)["containers"][0]["composition"] == {"R-12": 0.97, "R-22": 0.03}


def test_an_invalid_dossier_opens_and_is_mended(visit, folder):
    sound = load(HALOCARBON)
    faults = {"facility": {"nombre": "Planta", "country": "MX"}, "containers.0.stock": 5}
    copy_dossier(HALOCARBON, folder, faults)
    page = visit("dossier?file=dossier.json")
    page.get_by_role("link", name="nombre").click()
    page.get_by_label("nombre: Move to the field…").select_option("name")
    press(page, "Move")
    go_to(page, "Result")
    page.get_by_role("link", name="C-1").click()
    press(page, "Remove stock")
    save(page)
    assert load(folder) == sound | {"facility": {"name": "Planta", "country": "MX"}}


def test_every_field_of_every_section_has_a_label(visit, folder):
    copy_dossier(example("car-mx-landfill@1.0", "validation"), folder)
    page = visit("dossier?file=dossier.json")
    walk = f"""async () => {{
      const found = [];
      for (const {{href}} of [...document.querySelectorAll("nav a")].slice(1)) {{
        await new Promise((done) => {{ onhashchange = done; location = href; }});
        const closed = () => document.querySelector("main details:not([open]) summary");
        for (let i = 0; i < 12; i++) closed()?.click();
        found.push(...({UNLABELLED})());
      }}
      return found;
    }}"""
    assert page.evaluate(walk) == []
