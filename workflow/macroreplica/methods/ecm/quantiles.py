"""The distribution of the Dickey-Fuller t-ratio in a sample of T observations.

The 1, 5 and 10% points are MacKinnon's (2010). Six more are simulated by
``benchmarks/surfaces.py``. A p-value joins all nine by straight lines on the normal scale, so it
is below 5% exactly when the statistic is below the 5% point.
"""

from statistics import NormalDist

import numpy as np

SIZES = (0.01, 0.05, 0.1)
OTHERS = (0.001, 0.25, 0.5, 0.75, 0.9, 0.99)
# By trend and number of series: the coefficients of 1, 1 / T and 1 / T^2 in each of OTHERS.
SURFACES = {
    ("n", 1): [
        [-3.283, -1.092, -0.503, 0.213, 0.883, 2.002],
        [-5.937, 0.671, 0.792, 0.934, 1.078, 3.245],
        [-16.654, -0.024, -0.416, -0.795, 0.003, 4.806],
    ],
    ("c", 1): [
        [-4.11, -2.087, -1.569, -1.017, -0.443, 0.61],
        [-10.962, -0.1, 0.883, 1.355, 1.904, 2.393],
        [-89.799, 0.289, -0.298, 0.374, -0.671, 7.462],
    ],
    ("c", 2): [
        [-4.555, -2.57, -2.054, -1.536, -1.01, 0.104],
        [-16.651, -2.037, -0.569, 0.034, -0.06, -1.583],
        [-95.183, 0.139, 0.086, -0.807, -0.956, 0.811],
    ],
    ("c", 3): [
        [-4.959, -2.984, -2.47, -1.962, -1.482, -0.45],
        [-22.192, -3.171, -1.275, -0.378, -0.292, -1.014],
        [-101.797, -0.224, 1.472, 1.912, 2.275, 2.005],
    ],
    ("c", 4): [
        [-5.259, -3.341, -2.836, -2.335, -1.875, -0.926],
        [-29.219, -4.885, -2.092, -0.722, -0.298, -1.51],
        [-95.898, 2.824, 2.424, 2.658, 2.356, 6.2],
    ],
    ("c", 5): [
        [-5.557, -3.67, -3.163, -2.669, -2.224, -1.35],
        [-35.131, -6.354, -3.141, -1.119, -0.246, -1.208],
        [-105.914, 2.68, 4.41, 3.199, 1.995, 7.241],
    ],
    ("c", 6): [
        [-5.849, -3.963, -3.46, -2.969, -2.522, -1.703],
        [-38.137, -8.217, -4.255, -1.709, -0.78, -1.154],
        [-147.5, 5.155, 6.341, 4.413, 5.115, 8.698],
    ],
    ("ct", 1): [
        [-4.617, -2.666, -2.181, -1.702, -1.246, -0.318],
        [-13.321, -0.533, 0.931, 1.614, 2.259, 3.102],
        [-154.51, 0.375, 1.885, 2.361, 5.727, 12.262],
    ],
    ("ct", 2): [
        [-4.981, -3.035, -2.538, -2.051, -1.605, -0.686],
        [-23.726, -4.258, -2.159, -1.264, -1.425, -4.862],
        [-101.55, 1.375, 1.668, 1.394, 2.277, 13.296],
    ],
    ("ct", 3): [
        [-5.272, -3.377, -2.873, -2.386, -1.941, -1.068],
        [-31.028, -5.315, -2.768, -1.273, -1.111, -3.208],
        [-84.439, 0.336, 2.527, 1.518, 3.037, 10.434],
    ],
    ("ct", 4): [
        [-5.543, -3.686, -3.184, -2.694, -2.25, -1.399],
        [-37.806, -7.104, -3.7, -1.815, -1.198, -3.141],
        [-84.143, 4.858, 4.923, 4.646, 5.344, 15.569],
    ],
    ("ct", 5): [
        [-5.823, -3.973, -3.472, -2.983, -2.541, -1.737],
        [-43.789, -8.769, -4.829, -2.301, -1.338, -1.978],
        [-84.315, 6.559, 7.839, 6.422, 6.66, 11.207],
    ],
    ("ct", 6): [
        [-6.111, -4.243, -3.743, -3.26, -2.821, -2.034],
        [-46.748, -10.588, -5.9, -2.686, -1.424, -1.499],
        [-118.91, 9.015, 9.382, 6.157, 7.145, 10.691],
    ],
}


def critical_values(observations: int, trend: str, series: int) -> dict[float, float]:
    from statsmodels.tsa.adfvalues import tau_2010s  # slow to import

    surfaces = tau_2010s[trend][series - 1].copy()
    if (trend, series) == ("c", 2):
        surfaces[0, 2] = -22.527  # statsmodels has -33.527, which simulation rejects
    values = surfaces @ float(observations) ** -np.arange(4)
    return dict(zip(SIZES, values.tolist(), strict=True))


def pvalue(statistic: float, observations: int, trend: str, series: int) -> float:
    points = critical_values(observations, trend, series)
    low, high = min(points.values()), max(points.values())
    others = float(observations) ** -np.arange(3) @ SURFACES[trend, series]
    for share, point in zip(OTHERS, others.tolist(), strict=True):
        # Under ten observations the surfaces may cross; MacKinnon's then prevail.
        if point < low if share < SIZES[0] else point > high:
            points[share], high = point, max(point, high)
    normal, shares = NormalDist(), sorted(points)
    x, z = [points[share] for share in shares], [normal.inv_cdf(share) for share in shares]
    i = int(np.clip(np.searchsorted(x, statistic), 1, len(x) - 1))
    return normal.cdf(z[i] + (statistic - x[i]) * (z[i] - z[i - 1]) / (x[i] - x[i - 1]))
