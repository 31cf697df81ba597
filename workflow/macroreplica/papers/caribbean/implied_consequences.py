"""What follows from the printed numbers, beyond the cells themselves."""

import numpy as np
import pandas as pd
from scipy.linalg import solve_discrete_lyapunov

from macroreplica.methods.aoki.hankel import realize
from macroreplica.methods.aoki.riccati import CovarianceModel, by_schur, spectral_radius
from macroreplica.papers.caribbean.implied_systems import Systems
from macroreplica.papers.caribbean.layout import EXAMPLES

MOVING_AVERAGE = (1, 0.1, 0.5)  # a stationary series whose one-lag model is explosive


def fifth_series(systems: Systems) -> pd.DataFrame:
    """The last two rows of Table 3's Delta0, recovered without assuming that they are alike."""
    Delta0 = systems.vectors["trinidad"].model.Delta0
    names = pd.Index([*list(EXAMPLES["trinidad"].series)[:4], "itself"], name="covariance_with")
    imports = [*Delta0[3, :4], Delta0[3, 3]]
    return pd.DataFrame({"imports": imports, "fifth_series": Delta0[4]}, names).round(4)


def _tourism(systems: Systems) -> dict[str, float]:
    model, (printed,) = systems.tourism, systems.matrices("tourism", "G")
    (A, Omega, C, Delta0), Pi = model, by_schur(model)
    G, Delta_e = model.gain(Pi), model.innovation_covariance(Pi)
    # A filter with the wrong gain misses the state by d[t+1] = (A - G* C) d[t] + (G - G*) e[t].
    miss = solve_discrete_lyapunov(A - printed @ C, (G - printed) @ Delta_e @ (G - printed).T)
    smaller = CovarianceModel(A[:1, :1], Omega[:1], C[:, :1], Delta0)
    return {
        "table1_error_variance_with_right_gain": Delta_e.item(),
        "table1_error_variance_with_printed_gain": (Delta_e + C @ miss @ C.T).item(),
        "table1_first_gain": G[0, 0],
        "table1_first_gain_with_one_state": smaller.gain(by_schur(smaller)).item(),
        "table1_asymmetry_of_absolute_A": np.abs(np.abs(A) - np.abs(A.T)).max(),
    }


def consequences(systems: Systems) -> pd.DataFrame:
    trinidad, (Pi,) = systems.vectors["trinidad"].model, systems.matrices("trinidad", "Pi")
    covariances = np.correlate(MOVING_AVERAGE, MOVING_AVERAGE, "full")[len(MOVING_AVERAGE) :]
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
        "root_for_a_moving_average": spectral_radius(realize(covariances[:, None, None], 1, 1).A),
    }
    return pd.DataFrame({"value": values}).rename_axis("quantity")
