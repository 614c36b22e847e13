"""Batches of rows on their way from Spark to Node and back. Columns go by position, since names may hold anything."""

from collections.abc import Callable, Iterable, Iterator, Sequence

import pyarrow as pa
from pyspark.ml.linalg import VectorUDT
from pyspark.sql import DataFrame
from pyspark.sql.pandas.types import to_arrow_type
from pyspark.sql.types import StructField, StructType

from errant_spark._schema import errant_schema
from errant_spark._vectors import to_lists, to_vectors

Task = Callable[[Iterable[pa.RecordBatch]], Iterable[pa.RecordBatch]]

# Node has a fixed cost for each table, which Spark's 10,000 rows would not repay.
ROWS_AT_ONCE = 2**17
BYTES_AT_ONCE = 2**24


def name_at(position: int) -> str:
    return f"c{position}"


def by_position(df: DataFrame) -> DataFrame:
    return df.toDF(*map(name_at, range(len(df.columns))))


def map_batches(df: DataFrame, task: Task, fields: Sequence[StructField]) -> DataFrame:
    """Runs a task on each partition. The result's columns are named by position."""
    renamed = [
        StructField(name_at(at), field.dataType, field.nullable, field.metadata) for at, field in enumerate(fields)
    ]
    return df.mapInArrow(task, StructType(renamed))


def batch_of(columns: Sequence[pa.Array]) -> pa.RecordBatch:
    return pa.RecordBatch.from_arrays(list(columns), names=[name_at(position) for position in range(len(columns))])


def gathered(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.Table]:
    """Tables of a good size for Node. None is empty."""
    held: list[pa.RecordBatch] = []
    rows = size = 0
    for batch in batches:
        if batch.num_rows == 0:
            continue
        held.append(batch)
        rows, size = rows + batch.num_rows, size + batch.nbytes
        if rows >= ROWS_AT_ONCE or size >= BYTES_AT_ONCE:
            yield pa.Table.from_batches(held)
            held, rows, size = [], 0, 0
    if held:
        yield pa.Table.from_batches(held)


def for_errant(table: pa.Table, fields: Sequence[StructField]) -> pa.Table:
    """Gives Spark's columns the names and types that the plan was made for."""
    schema = errant_schema(fields)
    columns = [
        to_lists(column.combine_chunks(), target)
        if isinstance(field.dataType, VectorUDT)
        else column.combine_chunks().cast(target.type)
        for column, field, target in zip(table.columns, fields, schema, strict=True)
    ]
    return pa.Table.from_arrays(columns, schema=schema)


def for_spark(table: pa.Table, fields: Sequence[StructField]) -> list[pa.Array]:
    return [
        to_vectors(column.combine_chunks(), to_arrow_type(field.dataType))
        if isinstance(field.dataType, VectorUDT)
        else column.combine_chunks().cast(to_arrow_type(field.dataType))
        for column, field in zip(table.columns, fields, strict=True)
    ]
