import pytest
from playwright.sync_api import sync_playwright

from tests.browser.browsers import launch
from tests.browser.calculator import PATIENCE, CalculatorOnPage
from tests.serving import serving


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def server(site):
    with serving(site) as server:
        yield server


@pytest.fixture
def new_page(browser, server):
    """Opens pages in fresh profiles. A script error, a breach of the policy or a request elsewhere fails the test."""
    contexts, faults = [], []

    def note_console(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def note_request(request):
        if not request.url.startswith((server.url.partition("/some")[0], "blob:", "data:")) or request.post_data:
            faults.append(f"{request.method} {request.url}")

    def open_page(**options):
        context = browser.new_context(base_url=server.url, permissions=["clipboard-read", "clipboard-write"], **options)
        context.set_default_timeout(PATIENCE)
        context.on("request", note_request)
        context.on("console", note_console)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def calculator(page):
    return lambda name, address=None: CalculatorOnPage(page, name).open(address)
