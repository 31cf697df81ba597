"""Every number under a header is in the result, or in a row or column that a note names."""

import random
import re

import pytest

from macroreplica.runtime.errors import InputError
from macroreplica.series.user import inspect

NAMES = ["gdp", "Treasury notes", "status", "code", "Notes", "total", "month", "# firms", "Source"]
STRAYS = ["Total", "Weight", "Note: a", "Annual", "2019r", "2019x", "Mean", "* b", "", "Transform:"]
AXES = [
    [str(year) for year in range(2010, 2016)],
    ["2010r", "2011r", "2012", "2013 (p)", "2014*"],
    [f"1901.{month:02}".rstrip("0") for month in range(7, 13)],
    [f"{1949 + month / 12:.4f}" for month in range(7)],
    ["2010Q3", "2010Q4", "2010", "2011Q1", "2011Q2"],
]
PARTS = [["Q1", "Q2", "Q3", "Q4"], ["Enero", "Febrero", "Marzo", "Abril"]]


def random_table(rng):
    """Rows of text in which every value is different, and ends in .125."""
    periods = list(rng.choice(AXES))
    names = list(rng.choice([*PARTS, *(rng.sample(NAMES, 3) for _ in range(3))]))
    for axis in (periods, names):
        if rng.random() < 0.5 and (stray := rng.choice(STRAYS)) not in axis:
            axis.insert(rng.choice([0, 2, len(axis)]), stray)
    numbers = iter(range(100, 999))

    def cells():
        return [f"{next(numbers)}.125" if rng.random() < 0.9 else "" for _ in names]

    if (shape := rng.choice(["down", "across", "panel"])) == "panel":
        rows = [[key, period, *cells()] for key in "AB" for period in periods]
        return [["country", "date", *names], *rows]
    rows = [[rng.choice(["", "date"]), *names], *([period, *cells()] for period in periods)]
    return rows if shape == "down" else [list(row) for row in zip(*rows, strict=True)]


def is_named(notes, rows, line, at):
    for note in notes:
        listed = note.partition(": ")[2]
        spans = re.findall(r"(\d+)(?:-(\d+))?", listed) if listed.startswith("line") else []
        if any(int(first) <= line <= int(last or first) for first, last in spans):
            return True
        labels = {rows[0][at], *rows[line - 1][:2], f"column{at + 1}", f"line {line}"}
        if labels & set(listed.split(", ")) - {""}:
            return True
    return False


@pytest.mark.parametrize("seed", range(4))
def test_no_number_is_lost_in_silence(tmp_path, seed):
    rng, path, read, noted = random.Random(seed), tmp_path / "mine.csv", 0, 0
    for _ in range(150):
        rows = random_table(rng)
        path.write_text(text := "\n".join(map(",".join, rows)))
        try:
            data = inspect({"path": path, "frequency": "quarterly" if "2010Q3" in text else None})
        except InputError:
            continue
        read += 1
        found = {value for column in data.values.values() for value in column}
        for line, row in enumerate(rows, 1):
            for at, cell in enumerate(row):
                if cell.endswith(".125") and float(cell) not in found:
                    noted += 1
                    assert is_named(data.notes, rows, line, at), (cell, text, data.notes)
    assert read > 90
    assert noted > 50
