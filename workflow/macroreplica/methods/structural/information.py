"""Standard errors of the hyperparameters, from the curvature of the likelihood at its top."""

import numpy as np

from macroreplica.methods.structural.estimate import Optimum
from macroreplica.methods.structural.model import StructuralModel
from macroreplica.methods.structural.parameters import VARIANCES
from macroreplica.methods.structural.systems import CYCLE, DAMPING

STEP = 3e-3  # of the differences, as a share of each parameter's distance from its boundary
NAMES = (*VARIANCES, "damping", "frequency")


def standard_errors(model: StructuralModel, best: Optimum) -> dict[str, float]:
    """Of those inside their range, with the others held. There are none if the top is flat."""
    centre = np.array([getattr(best.parameters, name) for name in NAMES])
    names = [name for name in model.variances if name not in best.boundary]
    if "cycle" in names:
        names += [name for name in NAMES[DAMPING:] if name not in best.boundary]
    room = np.minimum(centre, np.array([*[np.inf] * DAMPING, 1, np.pi]) - centre)
    moves = STEP * np.diag(room)[[NAMES.index(name) for name in names]]
    signs = np.array([(1, 1), (-1, -1), (1, -1), (-1, 1)])
    corners = [centre + a * moves[:, None] + b * moves for a, b in signs]
    points = np.reshape(corners, (-1, len(NAMES)))
    points[:, CYCLE] /= 1 - points[:, DAMPING] ** 2
    scales = points[:, :DAMPING].sum(axis=1)
    points[:, :DAMPING] /= scales[:, None]
    log_determinant, squares = model.terms()(points)
    costs = log_determinant + (model.n - len(model.names)) * np.log(scales / scales[0])
    costs = ((costs + squares / scales) / 2).reshape(4, len(names), len(names))
    curvature = np.tensordot(signs.prod(axis=1), costs, 1) / 4
    if not (np.isfinite(curvature).all() and np.linalg.eigvalsh(curvature)[0] > 0):
        return {}
    errors = np.sqrt(np.diag(np.linalg.inv(curvature))) * moves.sum(axis=1)
    found = dict(zip(names, errors.tolist(), strict=True))
    if "frequency" in found:
        found["period"] = found["frequency"] * best.parameters.period / best.parameters.frequency
    return found
