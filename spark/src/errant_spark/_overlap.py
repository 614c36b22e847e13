"""Chooses time ranges, and the rows around each that its results depend on.

Time is first cut into many small buckets. A range, and its context, is a run of buckets.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class Range(NamedTuple):
    """It gives results for the buckets from `start` to before `end`, and reads those from `first` to before `last`."""

    first: int
    start: int
    end: int
    last: int


def plan_ranges(
    counts: NDArray[np.int64], has_reading: NDArray[np.bool_], history: int, cuts: Iterable[int]
) -> list[Range]:
    """`counts` has each bucket's times that take a place in a window. `has_reading` is by bucket and carried sensor."""
    before = np.concatenate([[0], np.cumsum(counts)])
    buckets = np.arange(len(counts))
    last_reading = np.maximum.accumulate(np.where(has_reading, buckets[:, None], -1), axis=0)
    # A gap of more than a window is not filled from the reading after it. This many times tell such a gap from others.
    long_gap = history + 2

    def back_from(bucket: int, times: int) -> int:
        return min(bucket, max(0, int(np.searchsorted(before, before[bucket] - times, "right")) - 1))

    def first_needed(start: int) -> int:
        window = back_from(start, history)
        carried = [int(bucket) for bucket in last_reading[window - 1] if bucket >= 0] if window > 0 else []
        return min([back_from(window, long_gap), *carried])

    def last_needed(end: int) -> int:
        return min(len(counts), int(np.searchsorted(before, before[end] + long_gap, "left")))

    starts = [0]
    for cut in cuts:
        # A context that spans whole ranges would have rows read over and over, so such ranges are joined.
        if starts[-1] < cut < len(counts) and first_needed(cut) >= starts[-1]:
            starts.append(cut)
    ends = [*starts[1:], len(counts)]
    return [Range(first_needed(start), start, end, last_needed(end)) for start, end in zip(starts, ends, strict=True)]
