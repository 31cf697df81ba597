import numpy as np
import pandas as pd
import pytest
from scipy.signal import periodogram

from macroreplica.analyses.structural.figures import spectrum


def test_spectrum_matches_scipy_and_finds_a_cycle():
    t = np.arange(201)
    e = pd.Series(np.sin(1.1 * t) + np.random.default_rng(0).standard_normal(201))
    power = spectrum(e)
    # SciPy's one-sided density is twice the periodogram.
    np.testing.assert_allclose(power.periodogram, periodogram(e)[1][1:] / 2 / e.var(ddof=0))
    assert power.density.idxmax() == pytest.approx(1.1, abs=0.06)
    assert power.density.mean() == pytest.approx(1, abs=0.02)
