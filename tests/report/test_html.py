import math
import re
from pathlib import Path

import pytest

from contract import tags_of
from macroreplica.ledger.printed import Printed
from macroreplica.report.html import render, section
from macroreplica.report.numbers import ours
from macroreplica.report.provenance import provenance, record
from macroreplica.runtime.errors import InputError


@pytest.mark.parametrize(
    ("printed", "computed", "bounds", "shown"),
    [
        ("0.123", 0.12345, None, "0.123"),
        ("0.123", -0.00004, None, "-4e-05"),
        ("0.123", -0.0, None, "0.000"),
        ("1995", 1996.0, None, "1996"),
        ("1", 1.4, None, "1.4"),
        ("5.02E-3", 0.0050234, None, "0.005023"),
        ("0.50", 0.5, (0.495, 0.505), "0.50"),
        ("0.5000", 0.7, (0.699, 0.701), "0.7000"),
        ("-3.62", -3.604, (-3.616, -3.6), "-3.62 to -3.60"),
        ("0.50", 0.6, (0.4, 0.8), "0.40 to 0.80"),
        ("0.50", 0.0, (-math.inf, 0.0), "≤ 0.00"),
        ("0.50", math.nan, (0.7, math.inf), "≥ 0.70"),
        ("0.50", 1.0, (-math.inf, math.inf), "any value"),
        ("0.50", math.inf, None, "∞"),
        ("0.50", math.nan, None, ""),
        ("", 1.23456, None, "1.235"),
    ],
)
def test_ours_is_written_like_the_printed_number(printed, computed, bounds, shown):
    number = Printed(printed, "slope", legible=bool(printed))
    assert ours(computed, *(bounds or (computed, computed)), number) == shown


def test_tables_fall_into_equations_and_matrices(invent):
    equations, matrices, _ = section(*invent())["tables"]
    assert [(b.title, b.rows[0].label) for b in equations.blocks] == [
        ("Farm", "Slope plain"),
        ("Mill", "Slope plain"),
    ]
    assert [(list(b.columns), len(b.rows)) for b in matrices.blocks] == [
        (["state"], 1),
        (["gdp"], 3),
    ]
    assert equations.numbers[0].head.dataset == "new"  # though the ledger has it second


def test_a_ledger_of_other_numbers_is_refused(invent):
    page, published, ledger, _ = invent()
    with pytest.raises(InputError, match=r"toy\.csv: text, rate, value"):
        section(page, published, ledger[ledger.table != "text"])


def test_text_adds_no_markup_anywhere(invent, tolerances):
    def markup(text):
        parts = invent(text=text)
        origin = provenance(1, [record(parts[0], [], "logs") | {"paper": text}])
        reasons = {"slope": tolerances["slope"] | {"reason": text}}
        html = render([section(*parts)] * 2, reasons, title=text, provenance=origin, tables=text)
        return [(tag, list(attributes)) for tag, attributes in tags_of(html)], html

    tags, html = markup('R&D "<i x="1">" </style> {{ 7 * 7 }}')
    assert tags == markup("plain")[0]
    assert "R&amp;D" in html and "R&D" not in html and "{{ 7 * 7 }}" in html


def test_a_page_without_a_ledger_has_no_verdicts_and_shows_its_tables(invent):
    page = {key: invent()[0][key] for key in ("paper", "name", "findings", "figures", "exhibits")}
    html = render([section(page)], {})
    assert not re.search("verdict|AEA|reproduced|Claims", html)
    assert html.count("Finding 4") == 1
    assert all("open" in attributes for tag, attributes in tags_of(html) if tag == "details")
    assert "plain 59<" in html and "plain 60<" not in html
    assert "The first 60 of 100 rows; all are in <code>long.csv</code>" in html


@pytest.mark.parametrize("content", ["\n", "name\n", "name,printed\nNA,0.10\n"])
def test_an_exhibit_may_be_empty_and_keeps_its_text(invent, content):
    page = invent()[0]
    Path("long.csv").write_text(content)
    cells = re.findall(r"<td[^>]*>(.*?)</td>", render([section(page)], {}))
    assert cells == ["NA", "0.10"] * ("NA" in content)


def test_a_user_s_names_are_shown_exactly(invent):
    page = invent()[0] | {"series": ["gdp_us"]}
    Path("long.csv").write_text(
        "term,gdp_us,log_value,kind\n007,1.23456789,2,d(gdp_us)\n1e3,,3,a_b\n"
    )
    html = render([section(page)], {})
    assert re.findall(r"<th[^>]+>(.*?)</th>", html) == ["term", "gdp_us", "log value", "kind"]
    cells = ["007", "1.2346", "2", "d(gdp_us)", "1e3", "", "3", "a b"]
    assert re.findall(r"<td[^>]*>(.*?)</td>", html) == cells
