"""The findings in sentences. Every number in them comes from the results."""

import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.papers.caribbean.layout import AS_PRINTED, AS_RUN, EXAMPLES, RESULTS
from macroreplica.papers.caribbean.results import Refit, consequence
from macroreplica.papers.wording import listed
from macroreplica.runtime.files import read_table


def _count(rows: pd.DataFrame, *verdicts: str) -> str:
    judged = rows[~rows.verdict.isin(["illegible", "not-comparable"])]
    return f"{judged.verdict.isin(verdicts).sum()} of {len(judged)}"


def _slipped(ledger: pd.DataFrame, reading: str) -> pd.DataFrame:
    return ledger[(ledger.dataset == reading) & ledger.row.str.startswith(("G_", "Delta_e"))]


def _gain(ledger: pd.DataFrame) -> str:
    printed, run = (_slipped(ledger, r).set_index(list(Cell._fields)) for r in (AS_PRINTED, AS_RUN))
    first = printed.loc[Cell("table1", "Delta_e_tourists", "tourists")]
    return (
        f"The printed gains and innovation variances are wrong: Table 1 has {first.printed} where "
        f"its own numbers give {first.computed:.2f}. One programming slip, a work array used in "
        f"place of Pi, gives {_count(run, 'reproduced')} such entries that can be checked; the "
        f"paper's equations give {_count(printed.loc[run.index], 'reproduced')}."
    )


def _exports(ledger: pd.DataFrame, trinidad: Refit) -> str:
    text = 'Table 3\'s "exports" are imports shifted by a constant, as its own covariances show.'
    if trinidad.incomparable:
        return text
    rows = ledger[(ledger.table == "table3") & ledger.row.str.startswith(("A_", "C_"))]
    right, slipped = (
        _count(rows[rows.dataset == name], "reproduced", "close")
        for name in (trinidad.dataset.name, trinidad.dataset.as_run)
    )
    return (
        f"{text} On real data ({trinidad.dataset.name}), {slipped} entries of A and C are within "
        f"tolerance with that slip and consumption as a residual, and {right} with the series as "
        "described."
    )


def _riccati(trinidad: Refit) -> str:
    name = trinidad.dataset.name
    paper = consequence("table3_least_spectral_density") <= 0
    text = f"Table 3's own Riccati equation has {'no' if paper else 'an'} admissible solution. "
    if trinidad.failure:
        return text + f"The real series ({name}) give none, so we use a remedy, marked as such."
    return text + f"The real series ({name}) give one."


def _forecasts(refits: list[Refit]) -> str:
    rows = pd.concat([refit.table("comparison") for refit in refits])
    wins = (rows.rmse_aoki < rows.rmse_rival).groupby(rows.rival)
    return (
        "Out of sample, which the paper does not try, Aoki's method has a lower RMSE than a VAR in "
        f"{wins.sum()['var']} of {wins.size()['var']} cases (series by horizon), than Mittnik's in "
        f"{wins.sum()['mittnik']}, and than a naive rule in {wins.sum()['naive']}."
    )


def findings(ledger: pd.DataFrame, primary: list[Refit]) -> list[str]:
    trinidad = next(refit for refit in primary if refit.dataset.example == "trinidad")
    found = [_gain(ledger), _exports(ledger, trinidad), _riccati(trinidad), _forecasts(primary)]
    if other := [f"Table {r.dataset.shape.table[-1]}" for r in primary if r.incomparable]:
        found.append(f"The refits of {listed(other)} are not comparable with the paper's.")
    return found


def errors(ledger: pd.DataFrame, published: Published) -> list[str]:
    """The faults that the results show, and those of the text."""
    fifth = read_table(f"{RESULTS}/implied/fifth_series.csv").iloc[:-1]
    implied = ledger[ledger.route == "implied"].set_index(["dataset", "table", "row", "column"])
    mad, fpe = (implied.loc[AS_PRINTED, "table2", row, "money"].printed for row in ("MAD", "FPE"))
    rmse = implied.loc[AS_PRINTED, "table2", "RMSE", "money"].printed
    square = float(implied.loc[AS_PRINTED, "table1", "FPE", "tourists"].computed)
    found = [
        "All three tables print innovation variances above the series' own, which equation 5 "
        "forbids. They, and G, were computed with a work array in place of Pi: one that holds "
        "Omega - A Pi C' in its first columns and Pi A' in any others. The forecasts seem to use "
        "that G. In Table 1's model it raises the error variance from "
        f"{consequence('table1_error_variance_with_right_gain'):.1f} to "
        f"{consequence('table1_error_variance_with_printed_gain'):.1f}; the printed RMSE squared "
        f"is {square:.1f}.",
        "Table 3's fifth series is not exports. Its covariances with the other four, recovered "
        "from the table, equal those of imports to "
        f"{(fifth.imports - fifth.fifth_series).abs().max():.4f}, and its mean square is that of "
        f"imports plus the square of {consequence('table3_offset_of_fifth_series'):.2f}. That is "
        "what results if the mean of exports is taken from imports that are already centred. The "
        "constant dominates the first state, so A, C and the singular values are affected too.",
        "Table 3's Pi is the second step of an iteration that has no admissible limit. It leaves "
        "the innovation covariance an eigenvalue of "
        f"{consequence('table3_least_innovation_variance'):.2f}.",
        f"Table 2's MAD and RMSE labels are swapped: for money, a MAD of {mad} cannot exceed an "
        f"RMSE of {rmse}, and the FPE of {fpe} is the square of the first.",
    ]
    unexplained = ledger[
        (ledger.route == "implied")
        & (ledger.table == "table3")
        & ledger.verdict.isin(["close", "differs"])
        & ~ledger.index.isin(_slipped(ledger, AS_PRINTED).index)
    ]
    if len(unexplained):
        listed = [
            f"({published[Cell(r.table, r.row, r.column)].label}; {r.column.upper()}) is "
            f"{r.printed} where the rest gives {r.computed:.4f}"
            for r in unexplained.itertuples()
        ]
        found.append(
            f"Small mismatches in Table 3 may be misread digits in the scan: {', '.join(listed)}."
        )
    return [
        *found,
        "The text gives two samples for the tourists ({} and {}) and two for money ({} and {}). It "
        "also lists consumer prices, which Table 2 does not model.".format(
            *EXAMPLES["tourism"].samples, *EXAMPLES["money"].samples
        ),
    ]
