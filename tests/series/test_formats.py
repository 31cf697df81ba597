"""Archives, and the files of other programs."""

import gzip
import io
import zipfile

import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.tests import results

from macroreplica.runtime.errors import InputError
from macroreplica.series.reader import read_series

CSV = b"year,x\n1999,1.5\n2000,2.5\n"
GRETL = b"""<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE gretldata SYSTEM "gretldata.dtd">
<gretldata name="t" frequency="1" startobs="1999" endobs="2000" type="time-series">
<variables count="2"><variable name="x"/><variable name="kind"/></variables>
<observations count="2" labels="false"><obs>1.5 1 </obs><obs>2.5 NA </obs></observations>
<string-tables count="1"><valstrings owner="kind" count="1">"a b" </valstrings></string-tables>
</gretldata>"""


def zipped(files):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def written(method, **options):
    table, content = pd.read_csv(io.BytesIO(CSV)), io.BytesIO()
    getattr(table.set_index("year"), method)(content, **options)
    return content.getvalue()


def ods(last='office:value-type="float" office:value="2.5"><text:p>2.5</text:p>'):
    def row(*cells):
        inner = "".join(f"<table:table-cell {cell}</table:table-cell>" for cell in cells)
        return f"<table:table-row>{inner}</table:table-row>"

    word = 'office:value-type="string"><text:p>{}</text:p>'.format
    number = 'office:value-type="float" office:value="{}">'.format
    rows = row(word("year"), word("x")) + row(number(1999), number(1.5)) + row(number(2000), last)
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f'<office:document-content><table:table table:name="a">{rows}'
            "</table:table></office:document-content>",
        }
    )


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "mine").write_bytes(content)
        return read_series(tmp_path / "mine", **options).rename(str).to_dict()

    return read


FORMATS = {
    "gzip": lambda: gzip.compress(CSV),
    "zip": lambda: zipped({"Meta.csv": "code,region\nA,B", "a.pdf": "%PDF", "d/API.csv": CSV}),
    "zip from a Mac": lambda: zipped({"a.csv": CSV, "__MACOSX/._a.csv": b"\0"}),
    "zipped workbook": lambda: zipped({"a.xlsx": written("to_excel")}),
    "ods": ods,
    "Stata 114": lambda: written("to_stata"),
    "Stata 118": lambda: written("to_stata", version=118),
    "gretl": lambda: GRETL,
    "gretl, compressed": lambda: gzip.compress(GRETL),
}


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_gives_the_same_series(read, name):
    assert read(FORMATS[name]()) == {"x": {"1999": 1.5, "2000": 2.5}}


@pytest.mark.parametrize("name", FORMATS)
def test_a_damaged_file_gives_series_or_a_message(read, name):
    content, rng, messages = FORMATS[name](), np.random.default_rng(0), 0
    for at in rng.integers(4, len(content), 10):
        for damaged in (content[:at], content[:at] + b"\xff" + content[at + 1 :]):
            try:
                read(damaged)
            except InputError:
                messages += 1
    assert messages


def test_an_xls_workbook(root):
    assert read_series(root / "tests/series/old.xls").gdp.rename(str).to_dict() == {
        "2020": 1.5,
        "2021": 2.5,
    }


def test_a_file_that_stata_wrote():
    path = f"{results.__path__[0]}/lutkepohl2.dta"
    found, expected = read_series(path), pd.read_stata(path)
    assert (str(found.index[0]), str(found.index[-1])) == ("1960Q1", "1982Q4")
    np.testing.assert_array_equal(found.ln_inv.astype("float32"), expected.ln_inv)


def test_gretl_counts_periods_from_the_first(read):
    content = GRETL.replace(b'"1" startobs="1999"', b'"12" startobs="1999:12"')
    assert read(content) == {"x": {"1999-12": 1.5, "2000-01": 2.5}}


def test_one_of_several_files_in_an_archive_is_named(read):
    content = zipped({"a.csv": CSV.replace(b"x", b"y"), "b.xlsx": written("to_excel")})
    with pytest.raises(InputError, match=r"a\.csv, b\.xlsx/Sheet1 all hold.*--sheet a\.csv"):
        read(content)
    assert list(read(content, sheet="a.csv")) == ["y"]
    assert (
        list(read(content, sheet="b.xlsx/Sheet1")) == list(read(content, sheet="b.xlsx")) == ["x"]
    )


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"a.csv": data})])
def test_the_limit_is_on_the_unpacked_size(read, monkeypatch, pack):
    monkeypatch.setattr("macroreplica.series.archives.MAX_BYTES", 1000)
    with pytest.raises(InputError, match="limit of 1,000 bytes unpacked"):
        read(pack(CSV + b"\n" * 1000))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"New MicroTSP Workfile\0", "an EViews workfile"),
        (b"EViews File V01\0", "an EViews workfile"),
        (GRETL.replace(b'frequency="1"', b'frequency="52"'), "frequency 52"),
        (GRETL.replace(b"2.5 NA", b"2.5"), "line 5: 1 values for 2 variables"),
        (ods('office:value-type="string" office:string-value=""><text:p>#REF!</text:p>'), "#REF!"),
    ],
    ids=["old EViews", "EViews", "weekly", "short row", "error in an ods"],
)
def test_what_cannot_be_read_is_named(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)
