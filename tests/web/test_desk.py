"""A review at the desk, in a real browser and in Spanish."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

from desk_support import answer, logo, word_text
from dictamen.checking import Options
from dictamen.review.format import empty_review
from support import copy_dossier, example

LANDFILL = example("car-mx-landfill@1.0", "verification")
TITLE = "Un título explícito establece"


@pytest.fixture
def options(tmp_path):
    return Options("es", review=empty_review(tmp_path / "revision.yaml"))


def settled(page):
    page.locator("body[aria-busy=false] #content:not([inert]) .body").wait_for()
    expect(page.locator("#source:visible[aria-busy=true]")).to_have_count(0)
    return page


def at_desk(visit):
    page = visit()
    page.get_by_role("link", name="Revisar").click()
    return settled(page)


def pick(page, words):
    link = page.locator("#list a", has_text=words).first
    link.click()
    expect(link).to_have_attribute("aria-current", "true")
    settled(page)


def tab(page, name):
    link = page.locator("#head").get_by_role("link", name=name)
    link.click()
    expect(link).to_have_attribute("aria-current", "page")
    settled(page)


def told(page, words):
    expect(page.locator("#message")).to_contain_text(words)
    settled(page)


def write(page, key, words, outcome):
    page.keyboard.press(key)
    page.keyboard.type(words)
    page.keyboard.press("Enter")
    told(page, outcome)


def download(page, button, path):
    with page.expect_download(timeout=180_000) as saving:
        page.get_by_role("button", name=button).click()
    saving.value.save_as(path)
    expect(page.locator("dialog[open]")).to_have_count(0)
    settled(page)
    return path


def send(page, path, replies):
    page.get_by_role("button", name="Enviar ronda").click()
    answer(download(page, "Enviar y descargar", path), replies, "Gerencia del sitio")


def receive(page, path):
    with page.expect_file_chooser() as choosing:
        page.get_by_role("button", name="Leer respuestas").click()
    choosing.value.set_files(path)
    told(page, "Respuestas leídas")


def test_two_rounds_to_an_issued_word_report(visit, folder, tmp_path, soffice, axe):
    copy_dossier(LANDFILL, folder / "relleno", {"claim": {"total_tco2e": 1200}})
    page, book = at_desk(visit), tmp_path / "solicitudes.xlsx"
    expect(page.locator(".progress")).to_contain_text("0 de")

    # The first round: the engine's finding, an acceptance, a rejection and a finding on site.
    page.keyboard.press("s")
    page.get_by_label("Nombre").fill("Verificadora")
    page.get_by_label("Fecha", exact=True).fill("2012-03-01")
    assert axe(page) == []
    page.keyboard.press("Enter")
    told(page, "SAC 1")
    accepted = page.locator("#list [aria-current] .title").inner_text()
    expect(page.locator(".highlight").first).to_be_in_viewport()
    assert axe(page) == []
    page.keyboard.press("a")
    told(page, "Aceptado")
    pick(page, TITLE)
    write(page, "r", "El contrato no tiene firma.", "Rechazado")
    expect(page.locator(".progress")).to_contain_text("3 de")
    page.keyboard.press("h")
    page.get_by_label("acción correctiva").check()
    page.get_by_label("Qué encontró").fill("Fuga antes del medidor.")
    assert axe(page) == []
    page.get_by_role("button", name="Registrar").click()
    told(page, "SAC 2")
    send(page, book, {"SAC 1": "Se corrigió.", "SAC 2": "Se apretó.", "SAC 3": "Ya se firmó."})
    expect(page.locator("#opinion")).to_contain_text("Borrador")

    # The second submission changes what was accepted and what was rejected.
    notes = ("collects_and_destroys", "explicit_title")
    copy_dossier(LANDFILL, folder / "relleno", {f"statements.{n}.note": "Nuevo" for n in notes})
    page = at_desk(visit)
    expect(page.locator("#content h2")).to_contain_text("Nueva entrega desde la ronda 1")
    expect(page.locator(".found").first).to_contain_text(accepted)
    expect(page.locator("del", has_text="1,200").first).to_be_visible()
    assert axe(page) == []
    receive(page, book)
    assert axe(page) == []
    pick(page, "SAC 1")
    write(page, "x", "La cifra ya coincide.", "SAC 1 quedó cerrada")
    pick(page, "SAC 2")
    write(page, "m", "Falta la prueba de hermeticidad.", "SAC 2")
    tab(page, "Puntos")
    pick(page, accepted)
    page.keyboard.press("a")
    told(page, "Aceptado")
    pick(page, TITLE)
    write(page, "a", "Firma vista.", f"Aceptado: {TITLE}")
    send(page, book, {"SAC 2": "Se adjunta la prueba."})
    receive(page, book)
    expect(page.locator("#opinion")).to_have_text(re.compile(r"Borrador.*No cumple"))
    write(page, "x", "Prueba conforme.", "SAC 2 quedó cerrada")
    expect(page.locator("#opinion")).to_have_text(re.compile(r"^\W*Cumple$"))

    page.get_by_role("button", name="Informe", exact=True).click()
    page.get_by_label("Organismo de verificación").fill("Organismo de Ejemplo")
    page.get_by_label("Firmantes").fill("Auditora líder; Verificación")
    picture = {"name": "logo.png", "mimeType": "image/png", "buffer": logo()}
    page.get_by_label("Logotipo").set_input_files(picture)
    assert axe(page) == []
    report = download(page, "Word", tmp_path / "informe.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = [soffice, profile, "--headless", "--convert-to", "txt:Text (encoded):UTF8"]
    subprocess.run([*convert, "--outdir", tmp_path, report], check=True, capture_output=True)
    said = " ".join((tmp_path / "informe.txt").read_text(encoding="utf-8-sig").split())
    story = (
        *("Organismo de Ejemplo", "1 mar 2012", "Cumple", "Auditora líder", "Ronda 2: enviada"),
        *("SAC 1", "1,200", "Se corrigió.", "La cifra ya coincide."),
        *("SAC 2", "Fuga antes", "Se apretó.", "Falta la prueba", "Se adjunta", "Prueba conforme."),
        *("SAC 3", "no tiene firma", "Gerencia del sitio", "Ya se firmó.", "Firma vista."),
    )
    at = 0
    for words in story:
        assert (at := said.find(words, at)) >= 0, words
    assert "borrador" not in word_text(report).lower()


def test_a_figure_opens_its_inputs_and_a_span_its_rows(visit, folder, axe):
    copy_dossier(LANDFILL, folder / "relleno")
    page = at_desk(visit)
    tab(page, "Cifras")
    expect(page.locator(".formula")).to_contain_text("ER = ER[2011] + ER[2012]")
    page.locator("#content").get_by_role("link", name="ER[2011]").click()
    expect(page.locator(".formula")).to_contain_text("GWP")
    assert axe(settled(page)) == []
    tab(page, "Lapsos")
    pick(page, "sin operar")
    line, *cells = page.locator(".inside").first.locator("th, td").all_inner_texts()
    log = (folder / "relleno" / "logs" / "flare.csv").read_text().splitlines()
    assert cells == log[int(line.lstrip("▸ ")) - 1].split(",")
    assert axe(page) == []
    page.keyboard.press("p")
    page.keyboard.type("¿Hubo un paro?")
    page.keyboard.press("Escape")
    page.keyboard.press("j")
    expect(page.locator("#words")).to_have_value("")
    settled(page).keyboard.press("k")
    expect(page.locator("#words")).to_have_value("¿Hubo un paro?")
    tab(page, "Documentos")
    page.keyboard.press("?")
    expect(page.locator("#keys-dialog")).to_be_visible()
    assert axe(page) == []
