"""Printing a true value as a paper does, and misprinting it."""

from dataclasses import replace
from decimal import Decimal

import numpy as np

from macroreplica.ledger.printed import Printed


def rounded(value: float, like: Printed) -> Printed:
    """The value with the decimals of ``like``, or its significant digits if it has an exponent."""
    digits = Decimal(like.text).as_tuple()
    if "e" in like.text.lower():
        return replace(like, text=f"{value:.{len(digits.digits) - 1}e}")
    return replace(like, text=f"{value:.{-int(digits.exponent)}f}")


def misprinted(number: Printed, rng: np.random.Generator) -> Printed:
    """Another number: one digit changed, two neighbours swapped or the sign lost, equally often."""
    text = number.text
    digits = [i for i, mark in enumerate(text.lower().partition("e")[0]) if mark.isdigit()]
    kinds = [
        [text[:i] + new + text[i + 1 :] for i in digits for new in "0123456789"],
        [text[:i] + text[i + 1] + text[i] + text[i + 2 :] for i in digits if i + 1 in digits],
        [text.removeprefix("-")],
    ]
    options = [own for kind in kinds if (own := [t for t in kind if float(t) != number.value])]
    chosen = options[rng.integers(len(options))]
    return replace(number, text=chosen[rng.integers(len(chosen))])
