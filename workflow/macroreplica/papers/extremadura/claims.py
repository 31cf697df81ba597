"""The paper's conclusions, tested on its own numbers, by simulation, and on each refit."""

from collections.abc import Collection, Iterator

import pandas as pd

from macroreplica.ledger.claims import Check
from macroreplica.methods.ecm.unit_roots import tabulated
from macroreplica.papers.extremadura import tables
from macroreplica.papers.extremadura.layout import (
    EQUATIONS,
    IMPLIED,
    NAME,
    NATIONAL,
    SECTORS,
    VARIABLES,
    real,
)
from macroreplica.papers.extremadura.simulate import ALL, short_samples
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


def _as_claimed(roots: pd.DataFrame, rejects: pd.Series) -> pd.Series:
    """By variable: do these decisions give the order that the paper claims?"""
    by = rejects.groupby([roots.variable, roots.form]).all()
    agree = {
        name: tables.order(by[name, "level"], by[name, "difference"]) == (name != "LPRECIP")
        for name in VARIABLES
        if (name, "level") in by.index and (name, "difference") in by.index
    }
    return pd.Series(agree, dtype=bool)


def _unless_refuted(checks: list[Check], refuted: pd.Series, key: str) -> list[Check]:
    """Let ``checks`` fail only where a test with the claim as its null rejects."""
    if refuted.any():
        return [*checks, Check(False, say(key, names=named(refuted.index[refuted])))]
    return [
        check
        if check.passed or check.passed is None
        else Check(None, say("evidence.unrefuted", found=check.evidence))
        for check in checks
    ]


def _integration(refit: Dataset, size: float) -> list[Check]:
    table1 = refit.table("table1", "row").order.dropna()
    agree = table1 == (table1.index != "LPRECIP")
    levels = refit.rows("unit_roots", form="level").query("variable != 'LPRECIP'")
    refuted = levels.set_index("variable").p <= size / (len(VARIABLES) - 1)
    return _unless_refuted(_every(agree, "order", VARIABLES), refuted, "evidence.stationary")


def _printed_integration() -> list[Check]:
    roots = IMPLIED.table("unit_roots")
    found = _every(_as_claimed(roots, roots.printed_t < roots.critical), "order", VARIABLES)
    at_five = _as_claimed(roots, roots.printed_t < roots.critical_5)
    if not at_five.all():
        found.append(Check(True, say("evidence.at_five", names=at_five.index[~at_five])))
    return found


def _printed(size: float) -> Checks:
    tests = IMPLIED.table("cointegration", "sector").dropna()
    rejects = tests.printed_adf < tests.critical_residuals
    # The paper names neither level nor table, so only missing the most lenient is a failure.
    weak = [
        Check(
            None if test.printed_adf < test.asymptotic_10 else False,
            say("evidence.weak", sector=SECTORS[name].title, test=test, size=size),
        )
        for name, test in tests[~rejects].iterrows()
    ]
    cointegrated = _every(rejects, "printed_adf")
    if weak:
        cointegrated[0] = cointegrated[0]._replace(passed=None)
    found = {"integration": _printed_integration(), "cointegrated": [*cointegrated, *weak]}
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

    behind = tables.varying_excess(table4).loc[lambda excess: excess >= 0].nsmallest(2)
    better = say("evidence.better", **counts, total=len(u), identity=(u.identity < u.fixed).sum())
    alike = say(
        "evidence.similar" if len(behind) else "evidence.none_behind",
        gaps=behind,
        sectors=named(behind.index),
    )
    others = u.drop(index="energy", errors="ignore").to_numpy() < 1
    outside = say("evidence.outside_energy", passed=others.sum(), total=others.size)
    walk = [if_whole(others.sum() > others.size / 2, outside)]
    if "energy" in u.index:
        least = u.loc["energy"].min()
        walk.append(Check(least > 1, say("evidence.energy", least=least)))
    return {
        "varying_better": [if_whole(counts["improved"] == 3, better)],
        "varying_similar": [Check(None, alike)],
        "estimated_worse": _most(u.diagonal > u.identity, "estimated_worse"),
        "random_walk": walk,
    }


def _size(rates: pd.DataFrame, size: float) -> Check:
    """The paper's errors are unknown, so only what every design shows is a verdict."""
    rows = short_samples(rates, size)
    excessive = rows[ALL] - 2 * rows.monte_carlo_error > size
    precise = (2 * rows.monte_carlo_error < size).all()
    passed = False if excessive.all() else True if precise and not excessive.any() else None
    found = say(
        "evidence.size",
        low=rows[ALL].min(),
        high=rows[ALL].max(),
        total=len(rows),
        excessive=excessive.sum(),
    )
    return Check(passed, found)


def _stability(refit: Dataset, equation: str, size: float, assumed: list[str]) -> Checks:
    """The equations of ``assumed`` sectors are ours, and say nothing of the paper's."""
    tests = refit.rows("stability", equation=equation)
    tests = tests[~tests.sector.isin(assumed)]
    unstable = tables.rejecting(tests, equation, size, "asymptotic_p")
    claimed = pd.Series({s: (s, equation) != ("transport", "short_run") for s in unstable.index})
    samples = refit.rows("samples", equation=equation).set_index("sector")
    rows = tests[(tests.dummies == "with") == tests.sector.map(samples.dummies > 0)]
    stable = (rows.asymptotic_p >= size).groupby(rows.sector, sort=False).all()
    refuted = rows[rows.test == "SupF"].set_index("sector").bootstrap_p <= size / len(SECTORS)
    return {
        f"{equation}_unstable": _every(unstable == claimed, "unstable"),
        f"{equation}_stable": _unless_refuted(_every(stable, "stable"), refuted, "evidence.breaks"),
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
            lenient[sample.sector] = test.rejects(max(tables.STAR_SIZES))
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
    found = {"integration": _integration(refit, size)}
    if refit.stem == NATIONAL:
        return found
    found |= _cointegration(refit, size, paper.settings["lags"])
    found |= _forecasts(refit.table("table4", "row"), paper.settings["similar"])
    assumed = [name for name, sector in paper.settings["sectors"].items() if sector["assumed"]]
    for equation in EQUATIONS:
        found |= _stability(refit, equation, size, assumed if equation == "short_run" else [])
    return found | {"equal_accuracy": _equal_accuracy(refit.table("accuracy"), size)}


def claims(paper: Paper, ledger: pd.DataFrame) -> Iterator[dict[str, str]]:
    size, similar = paper.settings["size"], paper.settings["similar"]
    table4 = tables.printed_table(paper.published, "table4")
    found = {
        AS_PRINTED: _printed(size) | _forecasts(table4, similar),
        SIMULATED: {"test_size": [_size(paper.table("size"), size)]},
        **{refit.name: refitted(paper, refit) for refit in real(paper.datasets)},
    }
    unprinted = [Check(None, say("evidence.unprinted", supply=say("phrases.supply")))]
    for name, claim in say.claims(size=size, similar=similar).items():
        tested = {dataset: own[name] for dataset, own in found.items() if name in own}
        for dataset, own in (tested or {AS_PRINTED: unprinted}).items():
            yield claim.on(dataset, own)
