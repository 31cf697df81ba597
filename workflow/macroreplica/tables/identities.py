"""Identities among a regression's printed numbers. ``ledger.intervals`` carries their rounding.

``terms`` counts every estimated coefficient, the constant included.
"""


def t_ratio(estimate: float, standard_error: float) -> float:
    return estimate / standard_error


def adjusted_r_squared(r_squared: float, observations: int, terms: int) -> float:
    return 1 - (1 - r_squared) * (observations - 1) / (observations - terms)


def f_statistic(r_squared: float, observations: int, terms: int) -> float:
    """Of the hypothesis that every coefficient but the constant is zero."""
    return r_squared / (1 - r_squared) * (observations - terms) / (terms - 1)
