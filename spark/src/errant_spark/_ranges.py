"""Scores one long series in time ranges that overlap."""

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
from pyspark.ml.feature import Bucketizer
from pyspark.sql import DataFrame
from pyspark.sql import functions as F
from pyspark.sql.types import BooleanType, IntegerType, LongType, StructField

from errant_spark._batches import batch_of, for_errant, gathered, map_batches, name_at
from errant_spark._overlap import Range, plan_ranges
from errant_spark._segments import ROW, Segment, nonempty

ROWS_PER_RANGE = 2_000_000
BUCKETS_PER_RANGE = 32
IS_OWN = "__errant_is_own"
EARLIEST = np.iinfo(np.int64).min


def _marked(
    segment: Segment, reads: Sequence[int], batches: Iterable[pa.RecordBatch], positions: Sequence[int]
) -> Iterator[tuple[pa.Table, pa.Table]]:
    """Rows, and Node's marks for them. `positions` says where in the batches the columns `reads` are."""
    unmarked = pa.table({})

    def requests() -> Iterator[pa.Table]:
        nonlocal unmarked
        for unmarked in gathered(batches):
            yield for_errant(unmarked.select(positions), [segment.takes[position] for position in reads])

    if tables := nonempty(requests()):
        for marks in segment.node.stream("markTimes", tables, stage=segment.stage):
            rows, unmarked = unmarked.slice(0, marks.num_rows), unmarked.slice(marks.num_rows)
            yield rows, marks


def _survey(
    df: DataFrame, segment: Segment, split: dict[str, Any], wanted: int | None
) -> tuple[list[int], list[Range]]:
    """The times at which buckets start, and the ranges. The driver gets a sample of times and a row for each bucket."""
    reads, flag_count = split["reads"], 1 + split["carriedCount"]

    def task(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        for _, marks in _marked(segment, reads, batches, range(len(reads))):
            yield batch_of([column.combine_chunks() for column in marks.columns])

    time, *flags = map(name_at, range(1 + flag_count))
    fields = [StructField(time, LongType()), *(StructField(flag, BooleanType()) for flag in flags)]
    marks = map_batches(df.select(*map(name_at, reads)), task, fields).dropna(subset=time).persist()
    try:
        row_count = marks.count()
        count = wanted or max(df.sparkSession.sparkContext.defaultParallelism, math.ceil(row_count / ROWS_PER_RANGE))
        sample = marks.select(time).sample(min(1.0, count * BUCKETS_PER_RANGE / max(row_count, 1)), seed=1).collect()
        edges = sorted({float(row[0]) for row in sample})
        if count == 1 or not edges:
            return [], [Range(0, 0, 1, 1)]
        times = marks.groupBy(time).agg(*(F.max(flag).cast("long").alias(flag) for flag in flags))
        bucketizer = Bucketizer(splits=[-math.inf, *edges, math.inf], inputCol=time, outputCol="bucket")
        sums = np.zeros((len(edges) + 1, flag_count), np.int64)
        for bucket, *found in bucketizer.transform(times).groupBy("bucket").sum(*flags).collect():
            sums[int(bucket)] = found
    finally:
        marks.unpersist()
    cuts = (len(sums) * index // count for index in range(1, count))
    return [int(edge) for edge in edges], plan_ranges(sums[:, 0], sums[:, 1:] > 0, split["history"], cuts)


def _partition_keys(df: DataFrame, count: int) -> list[int]:
    """For each partition, a number that Spark's hash sends there. Plain range numbers would collide."""
    numbers = df.sparkSession.range(64 * count, numPartitions=1).select(F.col("id").cast("int"))
    return [row[1] for row in numbers.groupBy(F.pmod(F.hash("id"), F.lit(count))).min("id").collect()]


def transform_ranges(df: DataFrame, segment: Segment, split: dict[str, Any], range_count: int | None) -> DataFrame:
    edges, ranges = _survey(df, segment, split, range_count)
    keys, width = _partition_keys(df, len(ranges)), len(segment.takes)
    order, key = name_at(width + 1), name_at(width + 2)
    own_field = StructField(IS_OWN, BooleanType())

    def spread(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        for rows, marks in _marked(segment, split["reads"], batches, split["reads"]):
            # Rows with no time go to the first range.
            buckets = np.searchsorted(np.array(edges, np.int64), marks[0].fill_null(EARLIEST).to_numpy(), "right")
            lowest, highest = buckets.min(), buckets.max()
            for number, (first, start, end, last) in zip(keys, ranges, strict=True):
                if first > highest or last <= lowest:
                    continue
                chosen = np.flatnonzero((buckets >= first) & (buckets < last))
                *columns, numbers = (column.combine_chunks() for column in rows.take(chosen).columns)
                owned = pa.array((buckets[chosen] >= start) & (buckets[chosen] < end))
                yield batch_of([*columns, owned, numbers, pa.array(np.full(len(chosen), number, np.int32))])

    def runs(batches: Iterable[pa.RecordBatch]) -> Iterator[tuple[int, pa.RecordBatch]]:
        for batch in batches:
            numbers, starts, lengths = np.unique(batch[key].to_numpy(), return_index=True, return_counts=True)
            for number, start, length in zip(numbers, starts, lengths, strict=True):
                yield number, batch.slice(start, length).select(range(width + 1))

    def score(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        for _, run in itertools.groupby(runs(batches), lambda pair: pair[0]):
            tables = (for_errant(table, [*segment.takes, own_field]) for table in gathered(batch for _, batch in run))
            yield from segment.answers("transformWhole", tables, where=IS_OWN)

    fields = [*segment.takes, own_field, StructField(order, LongType()), StructField(key, IntegerType())]
    copies = map_batches(df.withColumn(ROW, F.monotonically_increasing_id()), spread, fields)
    return map_batches(
        copies.repartition(len(ranges), key).sortWithinPartitions(key, order).drop(order), score, segment.returns
    )
