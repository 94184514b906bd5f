"""Dropping a document on the page, in real Chromium."""

from playwright.sync_api import expect

from drafting_support import CDM_FORM, CDM_VALUES, as_text, referenced_values
from support import cli, load

DROP = """(text) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "Design <b>.txt"));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


def test_from_a_dropped_document_to_a_cited_statement(visit, folder):
    cli("init", "cdm-acm0001@11", folder / "site")
    page = visit("dossier?file=site/dossier.json#/project")
    page.get_by_label("Project name").fill("My own name")
    page.evaluate(DROP, as_text(CDM_FORM))
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("your value is kept")
    dialog.get_by_label("Project › Country").uncheck()
    dialog.get_by_role("button", name="Fill these in").click()
    expect(page.get_by_role("status")).to_contain_text("Values filled")
    left_out = ("/project/name", "/project/country")
    expected = {at: value for at, value in CDM_VALUES.items() if at not in left_out}
    assert referenced_values(load(folder / "site")) == expected
    assert load(folder / "site")["project"]["name"] == "My own name"

    page.locator('nav a[href="#/references"]').click()
    reference = page.locator('[data-pointer="/references/~1claim~1total_tco2e"]')
    expect(reference.get_by_label("Quote")).to_have_value("Total 670,270 2,520 0 667,750")

    page.locator('nav a[href="#/statements"]').click()
    statement = page.locator('[data-pointer="/statements/comments_summarised"]')
    statement.get_by_role("button", name="Suggest passages").click()
    dialog.get_by_role("button", name="Cite this passage").first.click()
    page.keyboard.press("Control+s")
    expect(page.get_by_role("status")).to_contain_text("Saved.")
    saved = load(folder / "site")["statements"]["comments_summarised"]
    assert saved.get("answer") is None
    assert saved["evidence"][0]["page"] == "E.2"
