import pytest

from macroreplica.runtime.errors import InputError
from macroreplica.tables.published import COLUMNS, read_published

GOOD = "table1,a,b,0.10,variance,,,,\n"


@pytest.mark.parametrize(
    ("before", "rows", "message"),
    [
        ("", GOOD + GOOD, "line 3: table1, a, b is listed twice"),
        ("", GOOD.replace("0.10", '"0,10"'), "line 2: '0,10' is not a number"),
        ("", GOOD.replace("table1", "Table 1"), "line 2: table is"),
        ("", GOOD.replace(",a,", ",,"), "line 2: table, row and column"),
        ("", "text,a,b,1,count,,,unsure,\n", "line 2: status"),
        ("# format: 2\n", GOOD, "line 1: format 2"),
    ],
)
def test_faulty_files(tmp_path, before, rows, message):
    path = tmp_path / "paper.csv"
    path.write_text(before + ",".join(COLUMNS) + "\n" + rows)
    with pytest.raises(InputError, match=rf"paper\.csv, {message}"):
        read_published(path)
