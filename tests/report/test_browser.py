"""The page in a real browser."""

import pytest

from repro.reporting.blocks import Outline, Section
from repro.reporting.page import to_page
from tests.report.browser import CHROMIUM, chromium
from tests.report.cards import five_cards

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="needs chromium on the PATH")

PHONE, DESKTOP = 360, 1280


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as opened:
        yield opened


def every(browser, selector, expression):
    return browser.evaluate(f"[...document.querySelectorAll('{selector}')].map(x => {expression})")


def test_the_watch_would_notice_a_request_and_an_error(browser, tmp_path):
    page = tmp_path / "faulty.html"
    page.write_text("<img src='absent.png'><script>console.error('oops')</script>")
    browser.open(page, DESKTOP)
    assert (tmp_path / "absent.png").as_uri() in browser.requests
    assert "oops" in str(browser.console)


def test_the_page_needs_nothing_else_and_logs_nothing(browser, report, tmp_path):
    alone = tmp_path / "report.html"
    alone.write_bytes((report / "report.html").read_bytes())
    browser.open(alone, DESKTOP)
    assert browser.requests == [alone.as_uri()]
    assert browser.console == []
    assert set(every(browser, "img", "x.naturalWidth > 0 && x.alt.length > 0")) == {True}
    assert set(every(browser, "a", "!!document.getElementById(x.hash.slice(1))")) == {True}


@pytest.mark.parametrize("width", [PHONE, 768, DESKTOP])
def test_it_reads_at_any_width(browser, report, width):
    browser.open(report / "report.html", width)
    assert browser.evaluate("document.documentElement.scrollWidth") <= width
    assert browser.evaluate("visualViewport.scale") == 1
    sizes = every(browser, "p, small, code, td, th", "parseFloat(getComputedStyle(x).fontSize)")
    assert min(sizes) >= 12
    assert not any(every(browser, "td, th", "x.scrollWidth > x.clientWidth + 1"))
    assert set(every(browser, "table", "getComputedStyle(x.parentNode).overflowX")) == {"auto"}


def test_a_phone_gets_each_figure_whole_with_its_panels_stacked(browser, report):
    shapes = {}
    for width in (PHONE, DESKTOP):
        browser.open(report / "report.html", width)
        assert max(every(browser, "img", "x.getBoundingClientRect().right")) <= width
        shapes[width] = every(browser, "img", "x.naturalHeight / x.naturalWidth")[0]
    assert shapes[PHONE] > 2 * shapes[DESKTOP]


def test_the_first_screen_holds_five_papers(browser, tmp_path):
    page = tmp_path / "five.html"
    blocks = [Section(1, "Summary", "summary"), *five_cards()]
    page.write_text(to_page(Outline("Test", blocks)), encoding="utf-8")
    browser.open(page, DESKTOP, 800)
    assert max(every(browser, ".card", "x.getBoundingClientRect().bottom")) <= 800


def test_row_labels_stay_in_view_while_a_table_scrolls_on_a_phone(browser, report):
    browser.open(report / "report.html", PHONE)
    box = "document.querySelector('#aghion-table-OA-1 .scroll')"
    left = f"{box}.querySelector('tbody td').getBoundingClientRect().left"
    before = browser.evaluate(left)
    assert browser.evaluate(f"{box}.scrollLeft = 1000, {box}.scrollLeft") > 0
    assert browser.evaluate(left) == pytest.approx(before, abs=1)


def test_each_cell_has_its_sign_and_print_beneath(browser, report, cli):
    browser.open(report / "report.html", DESKTOP)
    rows = every(browser, "#aghion-table-OA-5 tbody tr", "[...x.cells].at(-1).textContent")
    cells = cli("table", "OA-5", "--format", "json").json()["cells"][1::2]
    signs = {"match": "\N{CHECK MARK}", "fitted": "f", "erratum": "e"}
    assert {cell["status"] for cell in cells} == set(signs)
    for ours, printed, cell in zip(rows[::2], rows[1::2], cells, strict=True):
        decimals = len(cell["printed"].partition(".")[2])
        assert ours == f"{cell['value']:.{decimals}f}{signs[cell['status']]}"
        assert printed == cell["printed"]


def test_a_users_text_stays_text(browser, custom_report):
    folder, name = custom_report
    browser.open(folder / "report.html", PHONE)
    assert name in browser.evaluate("document.body.textContent")
    assert every(browser, "code *", "x.tagName") == []
    assert browser.console == []
    assert browser.evaluate("document.documentElement.scrollWidth") <= PHONE
