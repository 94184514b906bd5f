"""A folder being served, for a client in this process or for a real browser."""

import threading

import pytest
from starlette.testclient import TestClient

from dictamen.checking import Options
from dictamen.web.app import create_app
from dictamen.web.guards import Access
from dictamen.web.server import listen, server_for
from dictamen.web.workspace import Workspace


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "served").mkdir()
    return tmp_path / "served"


@pytest.fixture
def access():
    return Access(8765)


@pytest.fixture
def options():
    """What `dictamen serve` was started with. A test module may override it."""
    return Options()


@pytest.fixture
def stranger(folder, access, options):
    """A client that has not been given the link. It opens no socket."""
    app = create_app(Workspace(folder, options), access)
    return TestClient(app, base_url=f"http://127.0.0.1:{access.port}{access.prefix}/")


@pytest.fixture
def client(stranger, access):
    stranger.get(access.link)
    stranger.headers["Origin"] = f"http://127.0.0.1:{access.port}"
    return stranger


@pytest.fixture(scope="module")
def browser(chromium):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser, folder, options):
    """Opens the link of a real server. A script error or a breach of the policy fails the test."""
    from playwright.sync_api import expect

    expect.set_options(timeout=60_000)
    listener = listen(0)
    access = Access(listener.getsockname()[1])
    server = server_for(Workspace(folder, options), access)
    thread = threading.Thread(target=server.run, args=[[listener]])
    thread.start()
    context = browser.new_context(viewport={"width": 1366, "height": 700})
    context.set_default_timeout(60_000)
    page, errors = context.new_page(), []
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("console", lambda line: "Security Policy" in line.text and errors.append(line.text))

    def go(address=""):
        page.goto(access.link)
        if address:
            page.goto(page.url + address)
            page.locator("#content h2").first.wait_for()
        return page

    yield go
    context.close()
    server.should_exit = True
    thread.join()
    assert errors == []


@pytest.fixture
def axe(axe_source):
    """`axe(page)` lists the serious and critical faults of accessibility on the screen."""

    def faults(page):
        if not page.evaluate("'axe' in window"):
            page.evaluate(axe_source)
        report = page.evaluate("axe.run({preload: false, resultTypes: ['violations']})")
        return [
            (fault["id"], node["html"][:200])
            for fault in report["violations"]
            for node in fault["nodes"]
            if node["impact"] in ("serious", "critical")
        ]

    return faults
