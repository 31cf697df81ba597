"""The paper's conclusions, tested on its own numbers, by simulation, and on each refit."""

from collections.abc import Collection, Iterator

import pandas as pd

from macroreplica.ledger.claims import Check
from macroreplica.methods.ecm.stability import NAMES
from macroreplica.methods.ecm.unit_roots import tabulated
from macroreplica.papers.extremadura import tables
from macroreplica.papers.extremadura.layout import EQUATIONS, IMPLIED, NAME, SECTORS, VARIABLES
from macroreplica.papers.extremadura.simulate import describe, short_samples
from macroreplica.papers.extremadura.tables import named
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, SIMULATED, Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)

Checks = dict[str, list[Check]]  # the parts of each claim, by its id


def _tally(key: str, passed: pd.Series, what: str) -> str:
    counts = {"passed": passed.sum(), "total": len(passed), "failed": named(passed.index[~passed])}
    return say(f"evidence.{key}", what=say(f"evidence.what.{what}"), **counts)


def _every(passed: pd.Series, what: str, expected: Collection[str] = SECTORS) -> list[Check]:
    """Something must hold for all of ``expected``; ``passed`` has those where it was tested."""
    found = []
    if len(passed):
        key = "every_but" if 0 < passed.sum() < len(passed) else "every"
        found.append(Check(passed.all(), _tally(key, passed, what)))
    if absent := [name for name in expected if name not in passed]:
        found.append(Check(None, say("evidence.untested", names=named(absent))))
    return found


def _most(passed: pd.Series, what: str) -> list[Check]:
    """Something must hold in more than half of all sectors, whatever the untested ones show."""
    half = len(SECTORS) / 2
    outcome = True if passed.sum() > half else False if (~passed).sum() > half else None
    return [Check(outcome, _tally("most", passed, what))]


def _integration(roots: pd.DataFrame, statistic: str) -> list[Check]:
    rejects = (roots[statistic] < roots.critical_5).groupby([roots.variable, roots.form]).all()
    orders = {
        name: tables.order(rejects[name, "level"], rejects[name, "difference"])
        for name in VARIABLES
        if (name, "level") in rejects.index and (name, "difference") in rejects.index
    }
    agree = pd.Series({name: d == (name != "LPRECIP") for name, d in orders.items()}, dtype=bool)
    found = _every(agree, "order", VARIABLES)
    for d in sorted({orders[name] for name in agree.index[~agree]}):
        names = [name for name in agree.index[~agree] if orders[name] == d]
        found.append(Check(False, f"I({d}){' or more' * (d == 2)}: {named(names)}."))
    return found


def _printed(size: float) -> Checks:
    tests = IMPLIED.table("cointegration", "sector").dropna()
    rejects = tests.printed_adf < tests.critical_residuals
    strict = tests.index[tests.printed_adf < tests.simulated_with_dummies]
    details = [
        say("evidence.weak", sector=SECTORS[name].title, test=test)
        for name, test in tests[~rejects].iterrows()
    ]
    details += [say("evidence.strict", passed=len(strict), total=len(tests), sectors=named(strict))]
    found = {
        "integration": _integration(IMPLIED.table("unit_roots"), "printed_t"),
        "cointegrated": [*_every(rejects, "printed_adf"), Check(True, " ".join(details))],
    }
    for equation, rows in IMPLIED.table("stability").groupby("equation"):
        stable = (rows.asymptotic_p >= size).groupby(rows.sector, sort=False).all()
        # A lost equation that fails for some number of coefficients may pass for its own.
        unknown = ~stable & rows.groupby("sector", sort=False).lost.all()
        found[f"{equation}_stable"] = _every(stable[~unknown], "printed_stable")
        if unknown.any():
            found[f"{equation}_stable"].append(Check(None, say("evidence.lost")))
    return found


def _forecasts(table4: pd.DataFrame, similar: float) -> Checks:
    if table4.empty:
        ids = ("varying_better", "varying_similar", "estimated_worse", "random_walk")
        return {name: [Check(None, say("evidence.no_forecasts"))] for name in ids}
    u, counts = tables.by_sector(table4, "u"), tables.forecast_counts(table4, similar)

    def if_whole(passed: bool, evidence: str) -> Check:
        return Check(passed if len(u) == len(SECTORS) else None, evidence)

    gaps = ", ".join(
        f"{named([name])} {share:+.0%}" for name, share in tables.varying_excess(table4).items()
    )
    better = say("evidence.better", **counts, total=len(u), identity=(u.identity < u.fixed).sum())
    alike = say("evidence.similar", **counts, total=len(u), gaps=gaps)
    others = u.drop(index="energy", errors="ignore").to_numpy() < 1
    outside = say("evidence.outside_energy", passed=others.sum(), total=others.size)
    walk = [if_whole(others.sum() > others.size / 2, outside)]
    if "energy" in u.index:
        least = u.loc["energy"].min()
        walk.append(Check(least > 1, say("evidence.energy", least=least)))
    return {
        "varying_better": [if_whole(counts["improved"] == 3, better)],
        "varying_similar": [if_whole(counts["similar"] == 2, alike)],
        "estimated_worse": _most(u.diagonal > u.identity, "estimated_worse"),
        "random_walk": walk,
    }


def _size(rates: pd.DataFrame, size: float) -> Iterator[Check]:
    for row in short_samples(rates, size).itertuples():
        shares = [getattr(row, name) for name in NAMES]
        listed = ", ".join(f"{name} {getattr(row, name):.0%}" for name in NAMES)
        passed = max(shares) - 2 * row.monte_carlo_error <= 2 * size
        text = describe(row)
        yield Check(
            passed if not passed or 2 * row.monte_carlo_error < size else None,
            f"{text[0].upper()}{text[1:]}: {listed}.",
        )


def _stability(refit: Dataset, equation: str, size: float) -> Checks:
    unstable, bootstrap = (
        tables.rejecting(refit.table("stability"), equation, size, by)
        for by in ("asymptotic_p", "bootstrap_p")
    )
    claimed = pd.Series({s: (s, equation) != ("transport", "short_run") for s in unstable.index})
    counts = say(
        "evidence.unstable",
        asymptotic=unstable.sum(),
        bootstrap=bootstrap.sum(),
        total=len(unstable),
    )
    samples = refit.rows("samples", equation=equation).set_index("sector")
    rows = refit.rows("stability", equation=equation)
    rows = rows[(rows.dummies == "with") == rows.sector.map(samples.dummies > 0)]
    stable = (rows.asymptotic_p >= size).groupby(rows.sector, sort=False).all()
    return {
        f"{equation}_unstable": [Check(True, counts), *_every(unstable == claimed, "unstable")],
        f"{equation}_stable": _every(stable, "stable"),
    }


def _cointegration(refit: Dataset, size: float, lags: int) -> Checks:
    tests = refit.table("cointegration")
    rejects = tests.statistic < tests[f"critical_{100 * size:.0f}"]

    def any_of(prefix: str) -> pd.Series:
        chosen = tests.test.map(lambda name: name.startswith(prefix)).astype(bool)
        return rejects[chosen].groupby(tests.sector, sort=False).any()

    table2, lenient = refit.table("table2", "row").estimate, {}
    for sample in refit.rows("samples", equation="long_run").itertuples():
        if (row := f"{sample.sector}/adf") in table2:
            n = sample.observations - 1 - lags
            test = tabulated(table2[row], n, "c", sample.coefficients - sample.dummies)
            lenient[sample.sector] = test.rejects(size)
    return {
        "no_cointegration": _most(~any_of("engle_granger"), "no_cointegration"),
        "gregory_hansen": _every(any_of("gregory_hansen"), "gregory_hansen"),
        "cointegrated": _every(pd.Series(lenient, dtype=bool), "adf"),
    }


def _equal_accuracy(accuracy: pd.DataFrame, size: float) -> list[Check]:
    tested = accuracy.dropna(subset="dm_p")
    if tested.empty:
        return [Check(None, say("evidence.few_forecasts"))]
    found = []
    for model in ("identity", "diagonal"):
        rows = tested[tested.model == model].set_index("sector")
        differs = rows.dm_p < size
        found += _most(~differs, model)
        for key, sign in (("evidence.better_in", -1), ("evidence.worse_in", 1)):
            if (chosen := differs & (sign * rows.dm > 0)).any():
                found.append(Check(True, say(key, sectors=named(rows.index[chosen]))))
    return found


def refitted(paper: Paper, refit: Dataset) -> Checks:
    size = paper.settings["size"]
    found = _cointegration(refit, size, paper.settings["lags"])
    found |= _forecasts(refit.table("table4", "row"), paper.settings["similar"])
    for equation in EQUATIONS:
        found |= _stability(refit, equation, size)
    return found | {
        "integration": _integration(refit.table("unit_roots"), "statistic"),
        "equal_accuracy": _equal_accuracy(refit.table("accuracy"), size),
    }


def claims(paper: Paper, ledger: pd.DataFrame) -> Iterator[dict[str, str]]:
    size, similar = paper.settings["size"], paper.settings["similar"]
    table4 = tables.printed_table(paper.published, "table4")
    found = {
        AS_PRINTED: _printed(size) | _forecasts(table4, similar),
        SIMULATED: {"test_size": list(_size(paper.table("size"), size))},
        **{refit.name: refitted(paper, refit) for refit in paper.datasets},
    }
    unprinted = [Check(None, say("evidence.unprinted", supply=say("phrases.supply")))]
    for name, claim in say.claims(size=size, similar=similar).items():
        tested = {dataset: own[name] for dataset, own in found.items() if name in own}
        for dataset, own in (tested or {AS_PRINTED: unprinted}).items():
            yield claim.on(dataset, own)
