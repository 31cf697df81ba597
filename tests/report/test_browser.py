import base64
import shutil
import subprocess
from pathlib import Path

import pytest

from browser import CHROMIUM, Browser
from macroreplica.report.html import render, section
from macroreplica.report.provenance import provenance, record

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs chromium on the PATH")
SIDEWAYS = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    chromium = Browser(tmp_path_factory.mktemp("profile"))
    yield chromium
    chromium.close()


@pytest.fixture
def report(invent, tolerances):
    def write(names="ab", text="plain"):
        papers = [invent(name, text) for name in names]
        origin = provenance(1, [record(page, ["long.csv"], "logs") for page, *_ in papers])
        html = render([section(*paper) for paper in papers], tolerances, provenance=origin)
        path = Path("report.html").absolute()
        path.write_text(html, encoding="utf-8")
        return path

    return write


def test_five_papers_fit_on_the_first_screen_and_nothing_is_fetched(browser, report):
    path = report("abcde")
    browser.open(path)
    assert browser.value("overview.getBoundingClientRect().bottom") <= 800
    rows = browser.visible("#overview .paper:not(.heads)")
    assert len(rows) == 5 and all("Partial" in row and "1\xa0contradicted" in row for row in rows)
    assert browser.value("[...document.images].map(image => image.naturalWidth)") == [1080] * 5
    assert [url for url in browser.requests() if not url.startswith("data:")] == [path.as_uri()]


def test_a_cell_leads_to_its_reason_data_rule_and_file(browser, report):
    browser.open(report())
    assert browser.visible("[popover]") == []
    browser.click("#b .cell.differs")
    (text,) = browser.visible("[popover]")
    for part in ("Mill, Slope", "burned down", "The new vintage", "Rule fit, file fit.csv", "old"):
        assert part in text
    browser.click(":popover-open button")
    assert browser.visible("[popover]") == []


def test_a_filter_keeps_one_verdict_in_one_paper_without_scripts(browser, report):
    browser.open(report())
    assert browser.value("document.scripts.length") == 0
    browser.click('#a [value="contradicted"]')
    assert [text.split("\n") for text in browser.visible("#a .cell")].count(
        ["3.0 ≤ 0.0", "✗\xa0contradicted (implied)"]
    ) == 1
    assert len(browser.visible("#a .numbers tbody tr")) == len(browser.visible("#a .table")) == 1
    assert len(browser.visible("#b .cell")) == 9
    browser.click('#a [value="all"]')
    assert len(browser.visible("#a .cell")) == 9


def test_a_claim_shows_the_primary_outcome_and_folds_the_rest(browser, report):
    browser.open(report("a"))
    (outcome,) = browser.visible(".outcome")
    assert "holds" in outcome and "Seen on new" in outcome
    assert browser.visible(".claim summary") == ["Elsewhere: ✗ fails on old, plain"]


@pytest.mark.parametrize("width", [320, 390, 768])
def test_a_narrow_page_never_scrolls_sideways(browser, report, width):
    browser.open(report(text="a_long_name_" * 8), width)
    browser.value("document.querySelectorAll('details').forEach(d => d.open = true)")
    assert browser.value(SIDEWAYS) == 0
    browser.click("#a .cell.differs")
    box = browser.value("document.querySelector(':popover-open').getBoundingClientRect().toJSON()")
    assert 0 <= box["left"] < box["right"] <= width


def test_print_keeps_the_reasons_and_all_that_is_folded(browser, report, invent):
    browser.open(report("a"), 690, media="print")  # A4 less its margins
    ledger = invent()[2]
    assert {r.strip() for r in ledger.reason[ledger.headline]} == set(
        browser.visible(".reasons li")
    )
    note = int(browser.visible(".cell.differs sup")[0])
    assert "burned down" in browser.visible(".reasons li")[note - 1]
    assert len(browser.visible(".outcome")) == 3 and len(browser.visible(".exhibit table")) == 1
    assert browser.value(SIDEWAYS) == 0


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext, from Poppler")
def test_the_printed_pages_have_the_reasons(browser, report):
    browser.open(report("a"), media="")
    pdf = base64.b64decode(browser.send("Page.printToPDF")["data"])
    text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True).stdout.decode()
    assert "Needs the tax rolls." in text and "Seen on old." in text
