"""Random streams that depend on the task, not on the order or place in which tasks run."""

import hashlib
import json

import numpy as np


def generator(seed: int, *task: str | int) -> np.random.Generator:
    """The stream for one task, such as ``generator(1, "bootstrap", "total", 17)``."""
    digest = hashlib.sha256(json.dumps([seed, *task]).encode()).digest()
    return np.random.default_rng(int.from_bytes(digest, "big"))


def share(count: int, part: int, parts: int) -> range:
    """One part's run of ``count`` replications, chains or blocks, each with its own stream.

    The parts in order cover ``range(count)``; some are empty if there are more parts than items.
    """
    return range(count * part // parts, count * (part + 1) // parts)
