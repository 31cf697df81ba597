"""Specification tests of a least squares fit, from statsmodels.

Breusch-Godfrey, ARCH and White are Lagrange multiplier tests, n R^2 against chi-square.
"""

import math
from collections.abc import Callable

import numpy as np

from macroreplica.methods.ecm.batches import independent
from macroreplica.methods.ecm.model import Equation

PORTMANTEAU_LAGS = 6


def fit_statistics(equation: Equation) -> dict[str, float]:
    from statsmodels.stats.stattools import durbin_watson  # slow to import

    ols = equation.ols
    return {"r2": ols.rsquared, "adjusted_r2": ols.rsquared_adj, "dw": durbin_watson(ols.resid)}


def diagnostic_pvalues(equation: Equation) -> dict[str, float]:
    """p-values by test; NaN where its auxiliary regression would have no degree of freedom.

    White's test has the regressors and their squares but no cross products, which would outnumber
    the observations of a short sample.
    """
    from statsmodels.regression.linear_model import OLS  # slow to import
    from statsmodels.stats import diagnostic
    from statsmodels.stats.stattools import jarque_bera

    # statsmodels' auxiliary regressions lose the constant beside columns that are far from 1.
    e, x = equation.ols.resid.to_numpy(), equation.ols.model.exog
    e, x = e / e.std(), x / np.abs(x).max(axis=0)
    ols = OLS(e, x).fit()
    n, k = x.shape
    white = np.hstack([x, x**2])
    white = np.linalg.qr(white[:, independent(white)]).Q
    white[:, 0] = 1  # the constant, which statsmodels looks for

    def test(coefficients: int, pvalue: Callable[[], float]) -> float:
        return float(pvalue()) if n > coefficients else math.nan

    def godfrey(lags: int) -> float:
        return test(
            k + lags, lambda: diagnostic.acorr_breusch_godfrey(ols, lags, result_object=True)[1]
        )

    def arch(lags: int) -> float:
        return test(2 * lags + 1, lambda: diagnostic.het_arch(e, lags, result_object=True)[1])

    return {
        "jarque_bera": float(jarque_bera(e)[1]),
        "breusch_godfrey_1": godfrey(1),
        "breusch_godfrey_2": godfrey(2),
        "ljung_box": test(
            PORTMANTEAU_LAGS,
            lambda: diagnostic.acorr_ljungbox(e, [PORTMANTEAU_LAGS]).lb_pvalue.iloc[0],
        ),
        "arch_1": arch(1),
        "arch_2": arch(2),
        "white": test(white.shape[1], lambda: diagnostic.het_breuschpagan(e, white)[1]),
    }
