"""What follows from the printed numbers, beyond the cells themselves."""

import numpy as np
import pandas as pd
from scipy.linalg import solve_discrete_lyapunov

from macroreplica.ledger.intervals import propagate
from macroreplica.methods.aoki.hankel import realize
from macroreplica.methods.aoki.riccati import by_schur, spectral_radius
from macroreplica.papers.caribbean.implied_systems import Systems, scalar_model
from macroreplica.papers.caribbean.layout import EXAMPLES
from macroreplica.papers.caribbean.tables import cells

MOVING_AVERAGE = (1, 0.1, 0.5)  # its model is explosive with one lag, and stable with two


def fifth_series(systems: Systems) -> pd.DataFrame:
    """The last two rows of Table 3's Delta0, recovered without assuming that they are alike."""
    Delta0 = systems.vectors["trinidad"].model.Delta0
    names = pd.Index([*list(EXAMPLES["trinidad"].series)[:4], "itself"], name="covariance_with")
    imports = [*Delta0[3, :4], Delta0[3, 3]]
    return pd.DataFrame({"imports": imports, "fifth_series": Delta0[4]}, names).round(4)


def _tourism(systems: Systems) -> dict[str, float]:
    model, (printed,) = systems.tourism, systems.matrices("tourism", "G")
    (A, _, C, _), Pi = model, by_schur(model)
    G, Delta_e = model.gain(Pi), model.innovation_covariance(Pi)
    # A filter with the wrong gain misses the state by d[t+1] = (A - G* C) d[t] + (G - G*) e[t].
    miss = solve_discrete_lyapunov(A - printed @ C, (G - printed) @ Delta_e @ (G - printed).T)

    def smaller_gain(*values: float) -> float:
        a, c, variance = np.reshape(values, (3, 1, 1))
        smaller = scalar_model(a, c, variance, systems.sign)
        return smaller.gain(by_schur(smaller)).item()

    firsts = [systems.published[cells("tourism", name)[0]] for name in ("A", "C", "Delta_0")]
    one = propagate(smaller_gain, firsts)
    return {
        "table1_error_variance_with_right_gain": Delta_e.item(),
        "table1_error_variance_with_printed_gain": (Delta_e + C @ miss @ C.T).item(),
        "table1_first_gain": G[0, 0],
        "table1_first_gain_with_one_state": float(one.value),
        "table1_rounding_of_that_gain": float(one.high - one.low) / 2,
        "table1_asymmetry_of_absolute_A": np.abs(np.abs(A) - np.abs(A.T)).max(),
    }


def _root(lags: int) -> float:
    """The largest root of the moving average's model, from its exact autocovariances."""
    covariances = np.correlate(MOVING_AVERAGE, MOVING_AVERAGE, "full")[len(MOVING_AVERAGE) :]
    terms = np.pad(covariances, (0, 2 * lags))[:, None, None]
    return round(spectral_radius(realize(terms, lags, lags, lags).A), 6)


def consequences(systems: Systems) -> pd.DataFrame:
    trinidad, (Pi,) = systems.vectors["trinidad"].model, systems.matrices("trinidad", "Pi")
    values = _tourism(systems) | {
        "table3_least_spectral_density": trinidad.lowest_spectrum(),
        "table3_least_innovation_variance": np.linalg.eigvalsh(trinidad.innovation_covariance(Pi))[
            0
        ],
        "table3_offset_of_fifth_series": np.sqrt(
            abs(trinidad.Delta0[4, 4] - trinidad.Delta0[3, 3])
        ),
        "largest_root_of_a_printed_A": max(
            spectral_radius(*systems.matrices(example, "A")) for example in EXAMPLES
        ),
        "root_for_a_moving_average": _root(1),
        "root_for_it_with_two_lags": _root(2),
    }
    return pd.DataFrame({"value": values}).rename_axis("quantity")
