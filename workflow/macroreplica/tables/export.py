"""A comparison as a CSV file or as a page."""

from html import escape
from pathlib import Path

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import write_csv
from macroreplica.tables.diff import Finding

_STYLE = (
    "body{font:16px/1.4 sans-serif;margin:2em}table{border-collapse:collapse}"
    "td,th{padding:.3em .8em;border-bottom:1px solid #ccc;text-align:left}"
)


def write_comparison(path: Path, findings: list[Finding], summary: list[str]) -> None:
    import pandas as pd

    table = pd.DataFrame(findings, columns=Finding._fields)
    try:
        if path.suffix.lower() == ".csv":
            write_csv(table, path)
        else:
            head = f"<meta charset=utf-8><title>Comparison</title><style>{_STYLE}</style>"
            text = "".join(f"<p>{escape(line)}</p>" for line in summary)
            body = (
                f"<h1>Comparison</h1>{text}{table.to_html(index=False, border=0, justify='left')}"
            )
            path.write_text(f"<!doctype html><html lang=en>{head}{body}</html>\n", "utf-8")
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror or error}") from None
