import datetime
import zipfile

import openpyxl
import pytest

from macroreplica.runtime.errors import InputError
from macroreplica.series.reader import read_series

DATA = [["year", "x"], [1995, 1.234], [1996, 2.345]]


def save(tmp_path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "book.xlsx")
    return tmp_path / "book.xlsx"


def rewrite(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts["xl/worksheets/sheet1.xml"]
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content.replace(old, new))


def test_stored_numbers_are_never_in_doubt(tmp_path):
    path = save(tmp_path, data=DATA)
    assert list(read_series(path).x) == list(read_series(path, decimal=",").x) == [1.234, 2.345]


def test_dates_and_numbers_typed_as_text(tmp_path):
    days = datetime.date(1995, 3, 31), datetime.datetime(1995, 6, 30)
    path = save(tmp_path, data=[["Title"], [], [None, "x"], [days[0], 1.234], [days[1], "2,5"]])
    assert read_series(path).x.rename(str).to_dict() == {"1995Q1": 1.234, "1995Q2": 2.5}


def test_a_sheet_is_chosen_only_if_no_other_has_series(tmp_path):
    assert len(read_series(save(tmp_path, README=[["About"], ["a", "b"]], data=DATA))) == 2
    path = save(tmp_path, old=DATA[:2], new=DATA)
    with pytest.raises(InputError, match=r'old, new.*set sheet: "old".*--sheet old'):
        read_series(path)
    assert len(read_series(path, sheet="NEW")) == 2
    with pytest.raises(InputError, match="no sheet other; found old, new"):
        read_series(path, sheet="other")


def test_a_formula_needs_its_saved_result(tmp_path):
    path = save(tmp_path, data=[*DATA, [1997, "=1+2"]])
    with pytest.raises(InputError, match="cell B4: a formula with no saved result"):
        read_series(path)
    rewrite(path, b"</f><v></v>", b"</f><v>3</v>")
    assert read_series(path).x.iloc[-1] == 3


def test_a_wrong_recorded_size_loses_nothing(tmp_path):
    path = save(tmp_path, data=DATA)
    rewrite(path, b'ref="A1:B3"', b'ref="A1:B2"')
    assert len(read_series(path)) == 2


def test_a_workbook_that_unpacks_too_large_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("macroreplica.series.workbook.MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="limit of 1,000 bytes unpacked"):
        read_series(save(tmp_path, data=DATA))


def test_an_error_is_not_taken_for_an_empty_cell(tmp_path):
    assert read_series(save(tmp_path, data=[*DATA, [1997, "#N/A"]])).x.count() == 2
    with pytest.raises(InputError, match="line 4, column x: '#DIV/0!'"):
        read_series(save(tmp_path, data=[*DATA, [1997, "#DIV/0!"]]))


def test_a_stray_cell_far_away_takes_no_full_grid(tmp_path):
    path = save(tmp_path, data=[*DATA, ["end"]])
    rewrite(path, b'<row r="4"><c r="A4"', b'<row r="90000"><c r="XFD90000"')
    assert len(read_series(path)) == 2


def test_lists_of_contents_are_passed_over(tmp_path):
    structure = [["Dimension", "Position"], ["Geo", "A"], ["Time", 1995], ["Time", 1996]]
    index = [
        ["Description", "Series ID", "Series Start", "No. Obs."],
        *([f"Sales {n}", f"A{n}X", datetime.date(1995, n, 1), 9] for n in (1, 2, 3)),
    ]
    assert list(read_series(save(tmp_path, Index=index, Structure=structure, Data1=DATA))) == ["x"]


def test_a_small_sheet_does_not_stand_in_for_a_faulty_large_one(tmp_path):
    path = save(tmp_path, small=DATA[:2], large=[*DATA, [1997, "oops"]])
    with pytest.raises(InputError, match=r"(?s)sheet large, line 4.*--sheet small"):
        read_series(path)


def test_dates_before_1900(tmp_path):
    rows = [[datetime.date(year, 1, 1), year - 1890] for year in range(1898, 1902)]
    table = read_series(save(tmp_path, data=[["date", "x"], *rows]))
    assert list(table.index.year) == [1898, 1899, 1900, 1901]
    assert list(table.x) == [8, 9, 10, 11]
