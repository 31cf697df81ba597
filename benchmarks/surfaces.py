"""Simulate the Dickey-Fuller distributions: ``python -m benchmarks.surfaces``.

It prints how far MacKinnon's critical values are from the simulated ones, and then the table of
``methods/ecm/quantiles.py``. It uses none of our estimators.
"""

import numpy as np

from macroreplica.methods.arrays import Array

LENGTHS = {10: 4, 14: 4, 20: 4, 30: 4, 50: 3, 100: 2, 250: 1}  # with samples, in 100,000s
OTHERS = (0.001, 0.25, 0.5, 0.75, 0.9, 0.99)
SIZES = (0.01, 0.05, 0.1)
BLOCK, SERIES = 1000, 6


def _ratio(x: Array, terms: int) -> Array:
    change, level = np.diff(x), x[..., :-1]
    basis = np.linalg.qr(np.vander(np.arange(level.shape[-1]), terms, increasing=True)).Q
    if terms:
        change, level = (v - v @ basis @ basis.T for v in (change, level))
    xx, xy, yy = np.vecdot(level, level), np.vecdot(level, change), np.vecdot(change, change)
    return xy * np.sqrt((level.shape[-1] - terms - 1) / (xx * yy - xy**2))


def ratios(observations: int, rng: np.random.Generator) -> dict[tuple[str, int], Array]:
    """A block of t-ratios under a unit root, by trend and number of series."""
    walks = rng.standard_normal((BLOCK, SERIES, observations + 1)).cumsum(axis=-1)
    found = {("n", 1): _ratio(walks[:, 0] - walks[:, 0, :1], 0)}
    for terms, trend in enumerate(("c", "ct"), 1):
        found[trend, 1] = _ratio(walks[:, 0], terms)
        basis = np.linalg.qr(np.vander(np.arange(observations + 1), terms, increasing=True)).Q
        rest = walks - walks @ basis @ basis.T
        # Each row of this is one series' residuals on those before it.
        errors = np.linalg.inv(np.linalg.cholesky(rest @ rest.mT)) @ rest
        found |= {(trend, k + 1): _ratio(errors[:, k], 0) for k in range(1, SERIES)}
    return found


def main() -> None:
    from macroreplica.methods.ecm.quantiles import critical_values

    rng, quantiles = np.random.default_rng(0), []
    for length, samples in LENGTHS.items():
        blocks = [ratios(length, rng) for _ in range(samples * 100_000 // BLOCK)]
        draws = {key: np.concatenate([block[key] for block in blocks]) for key in blocks[0]}
        quantiles.append({key: np.quantile(x, OTHERS) for key, x in draws.items()})
        for (trend, series), x in draws.items():
            critical = critical_values(length, trend, series).values()
            gaps = np.quantile(x, SIZES) - list(critical)
            print(length, trend, series, gaps.round(3), [f"{np.mean(x < c):.4f}" for c in critical])
    powers = np.vander(1 / np.array(list(LENGTHS)), 3, increasing=True)
    for key in quantiles[0]:
        surfaces = np.linalg.lstsq(powers, np.array([each[key] for each in quantiles]))[0]
        print(f"    {key}: {surfaces.round(3).tolist()},")


if __name__ == "__main__":
    main()
