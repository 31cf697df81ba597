"""Titles and notes of the switching model's tables and figures, free of Matplotlib."""

CAPTIONS = {
    "posterior": (
        "The posterior, and whether the chains converged",
        "Depth is the gap between the regimes, in the series' units; tau counts the periods before "
        "the break; the means of the rows on falls and regimes are probabilities. Errors are Monte "
        "Carlo errors. Converged means four chains or more, R-hat under 1.01 and both effective "
        "sample sizes over 400.",
    ),
    "periods": (
        "Posterior means by period",
        "Low, outlier, shift and last before break are probabilities.",
    ),
    "forecasts": (
        "One-step forecasts",
        "Each comes from a new fit to the earlier periods alone.",
    ),
    "accuracy": (
        "Forecast accuracy",
        "Both tests are against the mean of earlier periods. Diebold-Mariano (dm) is negative if "
        "the switching model is the better; the reality check (trc) is for the best of the three "
        "rivals.",
    ),
    "states": (
        "Outliers, mean and regimes",
        "Posterior means. In (a), a period without an outlier has Ka = 0 and Ke = 1.",
    ),
    "priors": (
        "Prior and posterior",
        "Where the two agree, the data taught nothing. The end bars hold all draws beyond them. "
        "With several series the prior shown is the first one's; only that of φ1 differs among "
        "them.",
    ),
    "traces": ("Traces", "The kept draws of each chain, one chain after another."),
}
