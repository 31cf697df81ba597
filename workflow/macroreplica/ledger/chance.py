"""How often a printed number would agree with ours if ours were shuffled among cells of a kind."""

from collections.abc import Sequence
from dataclasses import replace

from macroreplica.ledger.printed import Published
from macroreplica.ledger.verdicts import AGREE, Evidence, Tolerance, compare

MOST = 200  # values tried in each cell; of more, so many are taken at even steps


def chances(items: Sequence[Evidence], published: Published, tolerance: Tolerance) -> list[float]:
    """For each cell, the share of the items' values that agree with it, its own included.

    Their sum is the count expected under a random shuffle. The printed yardsticks stay in place.
    """
    donors = items[:: 1 + (len(items) - 1) // MOST]

    def agrees(item: Evidence, donor: Evidence) -> bool:
        moved = replace(
            donor,
            binding=item.binding,
            standard_error=item.standard_error,
            pvalues=item.pvalues and donor.pvalues and (item.pvalues[0], donor.pvalues[1]),
        )
        own = tolerance if moved.pvalues else replace(tolerance, same_decision=None)
        return compare(published[item.cell], moved, own)[0] in AGREE

    return [sum(agrees(item, donor) for donor in donors) / len(donors) for item in items]
