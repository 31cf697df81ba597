import numpy as np
import pytest

from macroreplica.ledger.intervals import best_joint_fit, propagate
from macroreplica.ledger.printed import Cell, Printed
from macroreplica.runtime.errors import InputError


def number(text):
    return Printed(text, "any")


@pytest.mark.parametrize(
    ("text", "bounds"),
    [
        ("0.9980", (0.99795, 0.99805)),
        ("0.998", (0.9975, 0.9985)),
        ("-13.75", (-13.755, -13.745)),
        ("40", (39.5, 40.5)),
        ("5.02E-3", (0.005015, 0.005025)),
    ],
)
def test_digits_give_the_rounding_interval(text, bounds):
    assert number(text).bounds == bounds


def test_a_true_ratio_always_lies_in_the_range_implied_by_rounded_inputs():
    for a, b in np.random.default_rng(0).uniform([-5, 0.1], [5, 2], (300, 2)):
        result = propagate(lambda x, y: x / y, [number(f"{a:.2f}"), number(f"{b:.3f}")])
        assert result.low <= a / b <= result.high
        assert result.high - result.low < 0.02 / b + 0.01 / b**2


def test_outputs_that_hold_singly_can_fail_jointly():
    inputs = [number("1.0")]

    def function(x):
        return [x, 2 * x]

    assert best_joint_fit(function, inputs, [number("1.030"), number("2.060")]) == pytest.approx(
        [0, 0], abs=1e-6
    )
    # 1.030 and 2.000/2 are both within 1.0's rounding, but x = 1.01 is the best compromise.
    assert best_joint_fit(function, inputs, [number("1.030"), number("2.000")]) == pytest.approx(
        [20, -20]
    )
    assert best_joint_fit(function, inputs, [number("1.100"), number("2.200")]) == pytest.approx(
        [50, 100]
    )


def test_a_number_that_is_absent_or_illegible_cannot_be_used(published):
    with pytest.raises(InputError, match=r"argentina\.csv: no row for table9, a, b"):
        published[Cell("table9", "a", "b")]
    with pytest.raises(InputError, match="illegible"):
        propagate(abs, [Printed("0.1", "any", legible=False)])
