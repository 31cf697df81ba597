"""A refit's results in the shape of the paper's tables, with the rows of the published file."""

from typing import Any

import pandas as pd

from macroreplica.papers.extremadura.layout import EQUATIONS, FORMS, SECTORS, VARIABLES
from macroreplica.papers.extremadura.tables import forecast_counts, order, rejecting, stars


def _frame(rows: dict[str, dict[str, Any]], columns: list[str]) -> pd.DataFrame:
    return pd.DataFrame(list(rows.values()), pd.Index(rows, name="row"), columns)


def _table1(roots: pd.DataFrame) -> pd.DataFrame:
    rows: dict[str, dict[str, Any]] = {}
    for test in roots.to_dict("records"):
        name, form = test["variable"], test["form"]
        critical = test[f"critical_{100 * VARIABLES[name][FORMS.index(form)].size:.0f}"]
        row = rows.setdefault(name, {})
        row |= {f"{form}_t": test["statistic"], f"{form}_critical": critical}
        if len(row) == 4:
            rejects = (row[f"{form}_t"] < row[f"{form}_critical"] for form in reversed(FORMS))
            row["order"] = order(*rejects)
    return _frame(
        rows, [*(f"{form}_{part}" for form in FORMS for part in ("t", "critical")), "order"]
    )


def _equations(tables: dict[str, pd.DataFrame], equation: str) -> pd.DataFrame:
    rows: dict[str, dict[str, Any]] = {}
    for sample in tables["samples"][tables["samples"].equation == equation].itertuples():
        sector = sample.sector
        coefficients, statistics, stability = (
            table[(table.sector == sector) & (table.equation == equation)]
            for table in (tables["coefficients"], tables["statistics"], tables["stability"])
        )
        own = {row["term"]: row for row in coefficients.to_dict("records")}
        own |= {row.statistic: {"estimate": row.value} for row in statistics.itertuples()}
        if equation == "long_run":
            tests = tables["cointegration"][tables["cointegration"].sector == sector]
            wanted = "with_dummies" if sample.dummies else "engle_granger"
            own["adf"] = {"estimate": tests.set_index("test").statistic.get(wanted)}
        own |= {
            row.test: {"estimate": row.statistic, "stars": stars(row.asymptotic_p)}
            for row in stability.itertuples()
            if row.dummies == ("with" if sample.dummies else "without")
        }
        rows |= {f"{sector}/{name}": values for name, values in own.items()}
    return _frame(rows, ["estimate", "standard_error", "t", "stars"])


def _text(tables: dict[str, pd.DataFrame], settings: dict[str, Any]) -> pd.DataFrame:
    """The counts in the running text, each only if all that it counts over was computed."""
    counts = {}
    if tables["table1"].order.count() == len(VARIABLES):
        counts["stationary"] = (tables["table1"].order == 0).sum()
    for equation, size in zip(EQUATIONS, (0.01, settings["size"]), strict=True):
        unstable = rejecting(tables["stability"], equation, size, "asymptotic_p")
        if len(unstable) == len(SECTORS):
            counts[f"{equation}_exceptions"] = (~unstable).sum()
    if tables["accuracy"].sector.nunique() == len(SECTORS):
        counts |= forecast_counts(tables["table4"], settings["similar"])
    return _frame({name: {"count": count} for name, count in counts.items()}, ["count"])


def paper_tables(tables: dict[str, pd.DataFrame], settings: dict[str, Any]) -> dict[str, Any]:
    """Tables 1 to 4, and ``text``."""
    forecasts = {f"{r['sector']}/{r['model']}": r for r in tables["accuracy"].to_dict("records")}
    shaped = {
        "table1": _table1(tables["unit_roots"]),
        **{table: _equations(tables, equation) for equation, table in EQUATIONS.items()},
        "table4": _frame(forecasts, ["me", "mae", "rmse", "u"]),
    }
    return shaped | {"text": _text(tables | shaped, settings)}
