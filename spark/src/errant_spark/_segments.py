"""Runs a part of a pipeline whose rows may be split at will, or by group. Columns here are named by position."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from pyspark.sql import DataFrame
from pyspark.sql import functions as F
from pyspark.sql.types import StructField

from errant_spark._batches import batch_of, for_errant, for_spark, gathered, map_batches, name_at
from errant_spark._node import Node

ROW = "__errant_row"
IS_REAL = "__errant_is_real"


@dataclass(frozen=True)
class Segment:
    node: Node
    stage: str
    takes: Sequence[StructField]
    returns: Sequence[StructField]

    @property
    def names(self) -> list[str]:
        return [field.name for field in self.returns]

    def answers(self, operation: str, tables: Iterable[pa.Table], where: str | None = None) -> Iterator[pa.RecordBatch]:
        for answer in self.node.stream(operation, tables, stage=self.stage, select=self.names, where=where):
            yield batch_of(for_spark(answer, self.returns))


def nonempty(tables: Iterator[pa.Table]) -> Iterator[pa.Table] | None:
    """None if there are no tables, so that an empty partition starts no Node process."""
    first = next(tables, None)
    return None if first is None else itertools.chain([first], tables)


def add_columns(df: DataFrame, segment: Segment, reads: Sequence[int]) -> DataFrame:
    """Node gets only the columns that it reads, and a number for each row, since a stage may skip rows."""

    def task(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        current = pa.table({})

        def requests() -> Iterator[pa.Table]:
            nonlocal current
            for current in gathered(batches):
                columns = for_errant(current.select(reads), [segment.takes[position] for position in reads])
                numbers = pa.array(np.arange(current.num_rows, dtype=np.int32))
                yield pa.Table.from_arrays(
                    [*columns.columns, numbers], schema=columns.schema.append(pa.field(ROW, pa.int32()))
                )

        if (tables := nonempty(requests())) is None:
            return
        # Node answers each table before it asks for the next.
        for answer in segment.node.stream("transformEach", tables, stage=segment.stage, select=[*segment.names, ROW]):
            rows = answer[ROW].to_numpy()
            is_run = len(rows) > 0 and bool(np.all(np.diff(rows) == 1))
            kept = current.slice(int(rows[0]), len(rows)) if is_run else current.take(rows)
            added = for_spark(answer.drop_columns(ROW), segment.returns)
            yield batch_of([*(column.combine_chunks() for column in kept.columns), *added])

    return map_batches(df, task, [*segment.takes, *segment.returns])


def transform_rows(df: DataFrame, segment: Segment) -> DataFrame:
    def task(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        if tables := nonempty(for_errant(table, segment.takes) for table in gathered(batches)):
            yield from segment.answers("transformEach", tables)

    return map_batches(df, task, segment.returns)


def whole_groups(df: DataFrame, keys: Sequence[int], partition_count: int | None) -> DataFrame:
    """Each group in one partition; with no keys, every row in one. Rows keep their order, which settles tied times."""
    numbered, names = df.withColumn(ROW, F.monotonically_increasing_id()), [name_at(key) for key in keys]
    if not keys:
        moved = numbered.repartition(1)
    else:
        moved = numbered.repartition(partition_count, *names) if partition_count else numbered.repartition(*names)
    return moved.sortWithinPartitions(ROW).drop(ROW)


def transform_groups(df: DataFrame, segment: Segment, keys: Sequence[int], partition_count: int | None) -> DataFrame:
    def task(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        if tables := nonempty(for_errant(table, segment.takes) for table in gathered(batches)):
            yield from segment.answers("transformWhole", tables)

    return map_batches(whole_groups(df, keys, partition_count), task, segment.returns)


def transform_all(df: DataFrame, segment: Segment) -> DataFrame:
    """Spark runs no task for no rows, though a count of them has a row. So one more row comes along, up to Python."""
    extra = df.sparkSession.range(1, numPartitions=1).select(F.lit(False).alias(IS_REAL))
    padded = df.withColumn(IS_REAL, F.lit(True)).unionByName(extra, allowMissingColumns=True)

    def task(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        real = (table.filter(table[IS_REAL]).drop_columns(IS_REAL) for table in gathered(batches))
        yield from segment.answers("transformWhole", (for_errant(table, segment.takes) for table in real))

    return map_batches(whole_groups(padded, [], None), task, segment.returns)
